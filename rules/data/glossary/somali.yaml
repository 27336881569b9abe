gun: qori, qoriga, qoryo, bastoolad*, bistoolad*, buntuq*
knife: mindi*, middi*, toorey*, tooray*
weapon: hub, hubaysan, hubeysan
shot: toog*, xabbad/xabad ku dhac*
gunshots: rasaas*, xabbad*, xabad, xabado
stabbed: mindi/toorey ku dhuft*, mindi/toorey lagu dhuft*, muday, mudday, wareemay
hitting: garaac*, dilaya*, dhuft*, feer*, weerar*, dharbaax*
strangling: ceej*, cunaha qabt*
choking: margad*, saxday
going to kill: dili, dilo
robbed: la i dhacay, lay dhacay, dhac, boob*, iga dhacay/dafay
stolen: xaday, xaden, xadeen, xadday, xadaya*, xatooyo
thief: tuug*
breaking in: jabsa*, jabin*/jebin*/jabiy* albaab*, soo galay/galaya*/jabiyay
kidnapped: afduub*
raped: kufs*
threatening: hanjab*
fighting: dagaal*, is dilaya*
arguing: murm*, muran
screaming: qayl*, qeyl*
crash: shil, shilka, isku dhac*
hit by a car: jiiray, jiidhay, gaari ku dhuftay
fire: dab, dabka, guban*, gubt*, holac*
smoke: qiiq*
gas leak: gaas*
explosion: qarax*
bomb: bam, bambo
bleeding: dhiig*
injured: dhaawac*, jabay, jabtay
not breathing: ma neefsan*/neefsad*, neefsanayn/neefsaneyn, neefsan maayo/mayso
trouble breathing: neefsan kar*/la*, ma neefsan kar*, neefta, neeftu
unconscious: miyir beel*/daboolm*/la*, suux*, ma toos*/kac*
dead: dhint*, meyd*, mayd*
heart attack: wadna*, wadne*, laab xanuun
stroke: faalig*
seizure: qalal*, qallal*
fell: kufay, kuftay, dhulka ku dhac*
drowning: qarq*, hafan*
overdose: daawo/kiniin/kaniini badan, sumoob*
suicidal: is dil/dilo/disho/dili, isdil*, naftiisa/nafteeda goy*/jar*, is daldal*
missing: maqan*, lumay, luntay, la waay*/la'yahay/la'dahay
ambulance: ambalaas*, aambalaas*
loud noise: buuq*, sawaxan*
drunk: sakhraan*
following me: daba socda*
smashed: burburi*, jabiyay, jebiyay
husband: ninkayg*, ninkeyg*, seyg*
wife: xaas*
child: ilma*, ilmo, cunug*, wiil*, gabadh*, gabar*, carruur*
mother: hooy*
father: aab*
neighbor: deris*, daris*, jaar*
someone: qof
man: nin, niman
me: aniga, i
car: gaari*, gaadhi*, baabuur*
house: guri*
store: dukaan*
door: albaab*
window: daaqad*, dariishad*
wallet: boors*
phone: telefoon*, taleefan*
bicycle: baaskiil*
now: hadda, imminka
just now: hadda uun, dhawaan
yesterday: shalay
last night: xalay
nobody hurt: qofna ma dhaawac*, dhaawac ma jiro
not: ma jiro/haysto/wato
ignored: dhiig kar*
