gun: zam, revòlvè, fizi, pistolè
knife: kouto, manchèt, ponya
weapon: baton
shot: pran bal, pran yon bal, tire l/li/m/mwen/sou, tire yon
gunshots: tire, kout zam/bal
stabbed: ponyade, kout kouto/manchèt, djage
hitting: bat, frape, kale, kalote, kout pwen/pye
strangling: trangle, toufe m/mwen
choking: toufe
going to kill: touye, tiye, tuye
robbed: brake, dechèpiye, rache
stolen: vòlè, vòl, vòlò
thief: yon vòlè, bandi
breaking in: kase/kraze/defonse/fòse pòt/kay, antre lakay, antre nan kay, eseye antre
kidnapped: kidnap*, anlve
raped: vyole, kadejak, vyòl
threatening: menas*
fighting: goumen, batay
arguing: joure, diskite, fè kont
screaming: rele anmwe*, ap rele
crash: aksidan, machin frape/chavire
hit by a car: machin frape l/li/m/yon
fire: dife, boule, ensandi
smoke: lafimen
gas leak: sant/odè gaz
explosion: eksplo*
bomb: bonm
bleeding: senyen, anpil/pèdi/bay/benyen-ak san, san ap koule
injured: blese
not breathing: pa respire, pa ap respire, pap respire, sispann respire, pa gen souf
trouble breathing: pa ka/kapab respire, souf kout, mal pou respire
unconscious: endispoze, pèdi/san konesans, pa reponn/reveye, pa ka leve
dead: mouri, kadav
heart attack: kriz kadyak/kè, pwatrin
stroke: estwòk, konjesyon
seizure: kriz, malkadi
fell: tonbe
drowning: nwaye, neye
overdose: twòp/anpil grenn/medikaman/dwòg, pwazon, anpwazone
suicidal: touye/tiye tèt, swisid*, vle mouri, pann tèt
missing: disparèt, pèdi, pa ka jwenn, poko tounen/rantre
ambulance: anbilans
loud noise: bri, twò fò
drunk: tafyatè, li sou
following me: swiv mwen/m
smashed: kraze
husband: mari
wife: madanm
boyfriend: mennaj
child: pitit, timoun, bebe, tibebe
mother: manman
father: papa
neighbor: vwazen, vwazin
someone: moun
man: nèg, mesye, gason
me: mwen
car: machin
house: kay, lakay
store: magazen, boutik
door: pòt
window: fenèt, vit
wallet: bous, valiz
phone: telefòn
bicycle: bisiklèt, bekàn
now: kounye a, kounya, kounyeya
just now: fèk, sot
yesterday: yè
last night: yè swa, yèswa
nobody hurt: pèsonn pa blese, pa gen moun ki blese, pa blese
not: pa gen
ignored: ap rele pou/paske/nou/ou, vini vit, fè vit
