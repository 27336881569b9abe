gun: pistole*, gewehr*, schusswaffe*, revolver
knife: messer, küchenmesser
weapon: waffe*, bewaffnet*, axt
shot: angeschossen, erschossen, schusswunde*
gunshots: schuss, schüsse*, schießt, schießen, geschossen, schießerei
stabbed: gestochen, erstochen, niedergestochen, eingestochen, sticht, messerstich*, messerstecherei
hitting: schlägt, geschlagen, zusammengeschlagen, verprügel*, angegriffen, getreten
strangling: würgt, gewürgt, erwürg*
choking: verschluckt, erstick*
going to kill: umbringen, umzubringen, töten, bringt mich um
robbed: überfall*, ausgeraubt, beraubt, raub*, entrissen
stolen: gestohlen, geklaut, bestohlen, diebstahl, klaut, stiehlt
thief: dieb, diebe
breaking in: einbr*, eingebrochen, einzubrechen, aufgebrochen, eingedrungen, bricht ein
kidnapped: entführ*, verschleppt
raped: vergewaltig*, missbraucht
threatening: droh*, bedroh*, gedroht
fighting: schlägerei, prügel*, schlagen sich
arguing: streit*
screaming: schreit, schreie*, geschrei
crash: unfall, autounfall, verkehrsunfall, zusammengestoßen, zusammenstoß, aufgefahren
hit by a car: angefahren, überfahren
fire: feuer, brennt, brennen, brand, flammen
smoke: rauch, qualm*
gas leak: gasgeruch, nach gas
explosion: explo*
bomb: bombe
bleeding: blut, blutet, blute, bluten, blutung*
injured: verletz*, schwerverletzt*, gebrochen
not breathing: atmet nicht, keine atmung, kein/keinen puls, nicht mehr atmet, atemstillstand
trouble breathing: keine/schlecht/kaum luft, atemnot, nicht atmen
unconscious: bewusstlos*, ohnmächtig, nicht ansprechbar, zusammengebrochen, wacht/reagiert nicht
dead: tot, leiche, gestorben
heart attack: herzinfarkt, herzanfall, brustschmerz*
stroke: schlaganfall
seizure: krampf*, epilep*
fell: gestürzt, gefallen, hingefallen
drowning: ertrink*, ertrunken
overdose: überdosis, vergift*, viele tabletten
suicidal: selbstmord*, suizid*, sich umbringen/umzubringen, das leben nehmen, erhängt, will sterben
missing: vermiss*, verschwunden, nicht nach hause
ambulance: krankenwagen, rettungswagen, notarzt
loud noise: lärm*, laut, laute, ruhestörung, krach
drunk: betrunken*, besoffen*
following me: verfolg*, folgt mir
smashed: eingeschlagen, zerstört, beschädigt
husband: mein/meinem/meinen mann, ehemann
wife: meine/seine frau, ehefrau
boyfriend: mein freund, ex-freund
child: kind, kinder, sohn, tochter
mother: mutter
father: vater
neighbor: nachbar*
someone: jemand
man: mann, männer
me: mich, mir
car: auto, autos, wagen
house: haus, wohnung
store: laden, geschäft
door: tür, haustür
window: fenster, scheibe
wallet: geldbörse, geldbeutel, portemonnaie, handtasche
phone: handy
bicycle: fahrrad
now: jetzt, gerade
just now: gerade eben, soeben
yesterday: gestern
last night: letzte/gestern/heute nacht, gestern abend
nobody hurt: niemand verletzt, niemand ist/wurde verletzt, keine verletzten, nicht verletzt
not: kein, keine, keinen, ohne
