gun: phom
knife: riam
weapon: riam phom
shot: raug tua/phom, tua raug, phom tua
gunshots: tua phom, suab phom, phom nrov
stabbed: nkaug, riam hlais/chob
hitting: ntaus, ncaws
strangling: zawm/nyem caj pas/dab
choking: daig caj pas
going to kill: tua, yuav tua
robbed: txeeb, txhav
stolen: nyiag
thief: tub sab
breaking in: tsoo/tsuj/rhuav qhov rooj, nkag los/rau/hauv, tsoo tsev
kidnapped: zij, nyiag menyuam, nyiag me nyuam
raped: mos, yuam deev/pw
threatening: hem, hawv
fighting: sib ntaus/tua
arguing: sib ceg/cav
screaming: qw
crash: sib tsoo/nraus, tsheb tsoo/ntxeev, tsoo tsheb
hit by a car: raug tsheb tsoo
fire: kub hnyiab/tsev, hluav taws, tsev kub
smoke: pa taws, ncho pa, pa ncho
gas leak: tsw roj/gas
explosion: tawg nrov
bomb: foob pob
bleeding: ntshav
injured: raug mob, lov tes/taw/ceg/npab
not breathing: tsis ua pa, tu pa
trouble breathing: ua tsis taus/tau pa, ua pa tsis taus/tau/nto, txog siav
unconscious: tsaus muag, tsis feeb/xeev/tsim/nco-qab-lawm, tsis hnov qab lawm, looj hlias
dead: tuag, tu siav
heart attack: mob plawv/hauv-siab, plawv nres
stroke: hlab ntsha tawg
seizure: qaug dab peg
fell: ntog, vau, poob ntaiv
drowning: poob dej/deg
overdose: noj tshuaj ntau, noj tshuaj ntau dhau, noj yeeb
suicidal: tua tus kheej, tua nws/kuv tus kheej, xav tuag, dai tuag/caj-dab, yuam tuag, noj tshuaj tuag
missing: ploj, nrhiav tsis tau/pom, tsis los tsev
ambulance: tsheb thauj/tos neeg mob, tsheb thauj mob
loud noise: nrov
drunk: qaug cawv/cawm
following me: raws/caum kuv
smashed: tsoo tawg, ntaus tawg
husband: kuv tus txiv
wife: kuv tus poj niam
boyfriend: hluas nraug
child: menyuam, me nyuam, tus tub/ntxhais
mother: kuv niam
father: kuv txiv
neighbor: neeg zej zog, neeg nyob ze, ib sab tsev
someone: neeg, leej twg
man: txiv neej
me: kuv
car: tsheb
house: tsev
store: khw
door: qhov rooj
window: qhov rais
wallet: hnab nyiaj
phone: xov tooj
bicycle: tsheb kauj vab, luv thij
now: tam sim no, tab tom
just now: nyuam qhuav
yesterday: nag hmo
last night: hmo ua ntej
nobody hurt: tsis muaj neeg/leej-twg raug mob, tsis raug mob
not: tsis muaj
ignored: ntshav siab/qab-zib, ntaus xov tooj, mos liab
