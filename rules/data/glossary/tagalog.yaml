gun: baril, pistola
knife: kutsilyo*, patalim, itak, balisong, gulok
weapon: armas, sandata, armado*
shot: binaril, nabaril, binabaril, pinagbabaril, tinamaan ng bala
gunshots: putok, putukan, barilan, nagpaputok, nagpapaputok, namamaril, nagbabarilan
stabbed: saksak*, sinaksak, nasaksak, sinasaksak, pinagsasaksak, nanaksak, tinaga
hitting: bugbog*, binubugbog, binugbog, nambubugbog, sinasaktan, sinaktan, nananakit, sinuntok, sinusuntok, sinampal, hinampas, pinapalo, sinipa
strangling: sinakal, sinasakal
choking: nabulunan, nabubulunan
going to kill: papatayin, patayin, papatay, pinapatay
robbed: holdap*, hinoldap, naholdap, hinoholdap, nangholdap, hinablot, inagaw
stolen: nakaw*, ninakaw*, nanakaw*, ninanakaw*, nagnakaw, nagnanakaw, nadukutan, kinarnap
thief: magnanakaw, kawatan
breaking in: nanloob, nilooban, pinasok, pumasok, pumapasok, nakapasok, akyat bahay, sinisira ang pinto
kidnapped: dinukot, kinidnap, nakidnap, tinangay
raped: ginahasa, ginagahasa, nagahasa, gahasain, hinalay, nirape
threatening: nagbabanta, nagbanta, pinagbabantaan, pinagbantaan, binantaan, tinatakot, tinutukan
fighting: suntukan, nagsusuntukan, nag-aaway, nagkakagulo, rambol, may away/gulo
arguing: nagtatalo, nagsisigawan
screaming: sumisigaw, sigaw, tumitili
crash: aksidente, naaksidente, bangga*, nabangga, nagbanggaan, bumangga, binangga, tumaob
hit by a car: nasagasaan, sinagasaan, nabundol
fire: sunog, nasusunog, nasunog, apoy, umaapoy, nagliliyab
smoke: usok, umuusok, mausok
gas leak: amoy gas
explosion: sumabog, pagsabog
bomb: bomba
bleeding: dugo*, dumudugo, nagdurugo, duguan
injured: sugat*, nasugatan, nasaktan, nabali*, napaso
not breathing: hindi/di humihinga, hindi/di na/po/siya humihinga, hindi na/po siya/po/na humihinga, walang pulso/hininga
trouble breathing: makahinga, hirap/nahihirapan* huminga
unconscious: nahimatay, hinimatay, walang/ng malay, magising, gumigising
dead: patay na, bangkay, namatay
heart attack: atake/inatake/inaatake sa puso, dibdib
stroke: na-stroke
seizure: kombulsyon, kinukumbulsyon, nangingisay
fell: nahulog, nadulas, natumba, nadapa
drowning: nalulunod, nalunod
overdose: na-overdose, nalason, lason, maraming gamot/tableta
suicidal: magpakamatay, magpapakamatay, nagpakamatay, nagbigti, magbibigti, naglaslas, tatalon
missing: nawawala*, mahanap, hindi pa umuuwi
ambulance: ambulansya, ambulansiya
loud noise: ingay, maingay, nag-iingay, lakas/malakas ng/ang/na tugtog/musika/karaoke
drunk: lasing*
following me: sinusundan, sumusunod
smashed: binasag, sinira, winasak
husband: asawa, mister ko
wife: misis ko
boyfriend: nobyo, kasintahan
child: anak, bata, batang, sanggol
mother: nanay, ina
father: tatay, ama
neighbor: kapitbahay
someone: may tao/taong
man: lalaki*
me: ako, akong
car: kotse*, sasakyan*
house: bahay
store: tindahan
door: pinto, pintuan
window: bintana
wallet: pitaka
phone: telepono, selpon
bicycle: bisikleta
now: ngayon
just now: kanina/ngayon lang
yesterday: kahapon
last night: kagabi
nobody hurt: walang nasaktan/nasugatan/sugatan
not: walang, wala siyang/silang
