gun: pistolet*, strzelb*, karabin*, broń, bronią
knife: nóż, nożem, noża
weapon: uzbrojon*, siekier*, maczet*
shot: postrzel*, zastrzel*, strzelił*
gunshots: strzał*, strzela*
stabbed: dźgn*, zadźga*, ugodz*, pchnął nożem
hitting: bije, biją, pobi*, uderzył*, kopie, zaatakowa*
strangling: dusi, dusił*, udusi*
choking: zadławi*, dławi*, krztusi*
going to kill: zabije, zabić
robbed: napad*, obrabowa*, rabun*, wyrwał*
stolen: ukrad*, skradz*, kradzie*, kradn*, okrad*
thief: złodziej*
breaking in: włam*, wyważ*, wdarł*, próbuje wejść
kidnapped: porwa*, uprowadz*
raped: zgwałc*, gwałt, gwałci
threatening: grozi*, groźb*, grożą
fighting: bójk*, biją się, się biją
arguing: kłót*, kłóc*, awantur*
screaming: krzy*
crash: wypad*, zderz*, stłuczk*, kolizj*, dachowa*
hit by a car: potrąc*
fire: pożar*, pali się, się pali, ogień, płonie, podpal*
smoke: dym*
gas leak: czuć/ulatnia gaz, zapach/wyciek gazu
explosion: wybuch*
bomb: bomb*
bleeding: krew, krwi*, krwaw*, krwot*
injured: rann*, zranion*, złama*, poparz*
not breathing: nie oddycha*, przestał* oddychać
trouble breathing: nie może/mogę oddychać, dusi się, się dusi, duszno*
unconscious: nieprzytomn*, zemdla*, stracił* przytomność, nie reaguje
dead: nie żyje, martw*, zwłoki
heart attack: zawał*, atak serca, w klatce
stroke: udar*, wylew
seizure: drgawk*, padaczk*
fell: upadł*, spadł*
drowning: tonie, utoną*, topi się
overdose: przedawk*, zatru*, dużo tabletek
suicidal: samobój*, się zabić/zabije, zabić się, powiesi*
missing: zagin*, znikn*, nie wrócił*
ambulance: karetk*, pogotowi*
loud noise: hałas*, głośn*
drunk: pijan*
following me: śledzi, idzie za mną
smashed: wybił*, rozbił*, zniszcz*
husband: mąż, męża
wife: żona, żonę
boyfriend: mój chłopak
child: dzieck*, dzieci, syn, syna, córk*
mother: mama, matk*
father: tata, ojciec
neighbor: sąsi*
someone: ktoś
man: mężczyzn*, facet*
me: mnie
car: samoch*, auto
house: dom, domu, mieszkani*
store: sklep*
door: drzwi*
window: okno, szybę
wallet: portfel*, torebk*
phone: telefon*
bicycle: rower*
now: teraz
just now: przed chwilą
yesterday: wczoraj
last night: wczoraj w nocy, zeszłej nocy
nobody hurt: nikt nie jest ranny, nie ma rannych
not: nie ma, bez
ignored: krzyż*, krzysztof*, martwi*
