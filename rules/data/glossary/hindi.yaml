gun: बंदूक*, बन्दूक*, पिस्तौल, पिस्टल, bandook, banduk
knife: चाकू, छुर*, chaku, chaaku
weapon: हथियार*, तलवार, hathiyar
shot: गोली मार*/लग*, goli maar*/mar*/lag*
gunshots: गोली/गोलियां/गोलियों चल*/की, गोलीबारी, फायरिंग, goli chal*
stabbed: चाकू/छुरा मार*/घोंप*/लग*, चाकू से मार*/वार/हमला, chaku maar*/mar*
hitting: मार रह*, मारा, मारता, पीट*, पिटाई, हमला, maar rah*, peet*
strangling: गला दबा*/घोंट*, gala daba*
choking: गले में फंस*/अटक*
going to kill: मार डाल*/देगा/देंगे, जान से, jaan se, maar dal*/dega
robbed: लूट*, छीन*, डकैती, chheen*
stolen: चोरी, चुरा*, chori, chura*
thief: चोर, चोरों, chor
breaking in: घुस*, ताला/दरवाजा तोड*/टूट*, ghus*
kidnapped: अपहरण, अगवा, किडनैप, उठा ले, उठाकर ले, agwa
raped: बलात्कार, रेप, दुष्कर्म, balatkar
threatening: धमक*, dhamk*
fighting: लडाई, लड रह*, मारपीट, ladai
arguing: झगड*, बहस, jhagd*
screaming: चिल्ला*, चीख*
crash: दुर्घटना, एक्सीडेंट, टक्कर, हादसा, टकरा*, takkar
hit by a car: कुचल*
fire: आग, जल रह*, aag
smoke: धुआं, धुएं, dhuan
gas leak: गैस
explosion: धमाका, विस्फोट
bomb: बम
bleeding: खून, khoon
injured: घायल, चोट*, जख्म*, ghayal, chot
not breathing: सांस नहीं/बंद/रुक*, saans/sans nahi*
trouble breathing: सांस लेने में, सांस फूल*, दम घुट*
unconscious: बेहोश*, होश नहीं, होश में नहीं, उठ नहीं रह*, behosh
dead: मर गया/गई/गए, लाश, मौत
heart attack: दिल का दौरा, हार्ट अटैक, सीने/छाती में
stroke: लकवा
seizure: मिर्गी, दौरा
fell: गिर*
drowning: डूब*
overdose: ओवरडोज, जहर, गोलियां खा*, नींद की गोल*, zeher
suicidal: आत्महत्या, खुदकुशी, फांसी, जान दे*, मरना चाह*, khudkushi
missing: लापता, गायब, गुम, खो गया/गई, नहीं मिल रह*, मिल नहीं रह*, lapata, gayab
ambulance: एम्बुलेंस, एंबुलेंस, ऐम्बुलेंस
loud noise: शोर*, तेज आवाज/संगीत/गाने
drunk: नशे, शराब*
following me: पीछा
smashed: तोड*
husband: पति, pati
wife: पत्नी, बीवी, patni, biwi
boyfriend: बॉयफ्रेंड
child: बच्च*, बेटा, बेटी, बेटे, beta, beti
mother: मां, मम्मी, माता*
father: पिता*, पापा
neighbor: पडोस*, padosi
someone: कोई, किसी, koi
man: आदमी, aadmi
me: मुझे, mujhe
car: गाडी, कार, gaadi
house: घर, मकान, ghar
store: दुकान
door: दरवाज*
window: खिडकी, शीशा
wallet: बटुआ, पर्स
phone: फोन, मोबाइल
bicycle: साइकिल
now: अभी, abhi
just now: अभी अभी
yesterday: कल
last night: कल रात, kal raat
nobody hurt: कोई घायल नहीं, चोट नहीं
not: नहीं है
ignored: गिरफ्तार*
