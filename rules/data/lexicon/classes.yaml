# Word lists that phrases name with @, and that the readers look words up in.

# Grammar
pronoun: i he she we they you it caller victim
be: am is are was were be been
never_any: like he she they that which who since and but or no not then so because while when if with without
contracted: he she it that there here what who where i you we they someone nobody everyone
open_ended: "a the with has have and or of not his her my any : for"

# Race, nationality and religion, with the colour words that double as them
group: >-
  white black brown whi wht blk brn bwn caucasian cauc anglo european african african+american afro+american afro
  hispanic hisp latino latina latinx latin latin+american chicano chicana mexican mexican+american asian asian+american
  east+asian south+asian southeast+asian oriental native native+american american+indian alaska+native alaskan+native
  indigenous indian east+indian middle+eastern mideastern middle+easterner arab arabic persian iranian iraqi afghan
  pakistani punjabi chinese japanese korean vietnamese filipino filipina hmong laotian cambodian thai pacific+islander
  islander polynesian samoan tongan hawaiian native+hawaiian puerto+rican cuban dominican salvadoran guatemalan
  honduran colombian venezuelan haitian jamaican somali ethiopian nigerian russian ukrainian armenian jewish navajo
  biracial multiracial mixed+race dark+skinned light+skinned olive+skinned fair+skinned brown+skinned dark+complected
  light+complected of+color blanco blanca blancos blancas negro negra negros negras moreno morena morenos morenas
  guero guera hispano hispana hispanos asiatico asiatica asiaticos mexicano mexicana mexicanos afroamericano
  afroamericana chino arabe indigena gringo gringa spanish italian irish turkish brazilian egyptian syrian palestinian
  israeli romanian roma bangladeshi nepali indonesian taiwanese peruvian ecuadorian nicaraguan sudanese kenyan inuit
  slavic slav serbian serb croatian bosnian albanian bulgarian hungarian czech slovak polish moldovan belarusian chechen
  georgian uzbek kazakh tajik azerbaijani kurdish kurd assyrian chaldean lebanese jordanian saudi yemeni kuwaiti moroccan
  algerian tunisian libyan berber pashtun afghani desi bengali gujarati tamil sri+lankan nepalese bhutanese tibetan uyghur
  mongolian burmese rohingya khmer lao mien malaysian malay singaporean cantonese fijian chamorro guamanian micronesian
  marshallese maori aboriginal eritrean somalian ghanaian liberian congolese ugandan rwandan senegalese cameroonian
  tanzanian zimbabwean west+african east+african north+african south+african eastern+european central+asian
  central+american south+american west+indian caribbean trinidadian guyanese creole cajun belizean panamanian costa+rican
  salvadorian bolivian chilean argentine argentinian uruguayan paraguayan mayan mixtec oaxacan latine portuguese french
  german dutch greek british scottish swedish norwegian danish finnish swiss austrian canadian australian american romani
  gypsy cherokee sioux lakota apache hopi yaqui paiute choctaw ojibwe first+nations eskimo nonwhite non+white
  ruso rusa haitiano haitiana cubano cubana salvadoreno salvadorena guatemalteco hondureno venezolano venezolana
  @faith
faith: >-
  muslim moslem islamic sunni shia shiite jewish jew hasidic orthodox orthodox+jewish sikh hindu buddhist jain bahai
  catholic roman+catholic protestant baptist methodist lutheran presbyterian episcopal pentecostal evangelical mormon lds
  amish mennonite quaker coptic jehovah+witness jehovahs+witness scientologist atheist pagan wiccan rastafarian
  musulman musulmana judio judia catolico catolica
# Groups that are named only before a word for a person, or as a motive.
other_group: >-
  christian english gay lesbian bisexual trans transgender queer nonbinary homosexual immigrant refugee foreign foreigner
  migrant undocumented
dress: >-
  hijab burka burqa niqab abaya chador turban dastaar yarmulke kippah kippa kufi keffiyeh thobe sari dashiki headscarf
  head+scarf star+of+david
country: >-
  mexico china india africa asia iran iraq afghanistan pakistan syria somalia russia ukraine vietnam korea japan haiti cuba
  venezuela guatemala honduras el+salvador nigeria israel palestine yemen the+middle+east the+philippines
described: >-
  @be : looks looked appears possibly possible maybe male female man woman guy lady girl boy adult juvenile hombre
  mujer senor senora muchacho muchacha chico chica es era
after_noun: . , is was has had who with in on at and hit took stole ran left came about near outside

# Numbers that are not codes
street: >-
  st street avenue road boulevard lane dr drive way ct court pl place parkway highway circle cir terrace trail block
  broadway main calle avenida
not_in_street_name: >-
  in on at the a to from by of and with near off down up across was is he she they when while male female subject
  suspect caller vehicle hours am pm just occurred versus
before_number: $ apartment room unit suite number space at route highway bus lot building worth extension box address
after_quantity: >-
  minutes minute hours hour seconds days weeks months years ago dollars dollar bucks feet ft yards mph lbs pounds people
  subjects juveniles kids males cars vehicles shots times year minutos

# A code that could be a clock time or a house number is read as one unless the call is about the road.
before_time: about around approximately occurred happened since between from until time by and to -
after_time: "am pm today yesterday tonight this to - :"
road: >-
  vehicle vehicles collision lane lanes roadway freeway highway shoulder ramp divider sedan truck suv pickup motorcycle
  semi trailer traffic debris tow blocking versus car solo

# Sentence parts
det: a the his her their my your our its some one this that caller victim another un una el la su mi
subject: >-
  he she they i we you it anyone someone caller victim subject subjects suspect suspects male female the+subject
  the+suspect the+male the+female the+man the+guy the+person either+of+them any+of+them there
adverb: usually just also still now currently actually really even ever already apparently reportedly personally then
have: >-
  have has had having got carry carries carrying carried hold holds holding possess possessing bring brought
  in+possession+of tiene tienen tenia trae traen traia lleva llevaba porta hay habia tengo
see: >-
  see saw seen seeing observe observed notice noticed find found locate located mention mentioned report reported
  reporting reports display displayed show showed use used indicate indicated involve involved sustain sustained suffer
  suffered hear heard produce produced brandish brandished pull pulled veo vi vio vimos
think: think thinks thought believe believes believed suspects feel feels look+like seem+like appear+that creo cree
filler: >-
  a any the his her their my your some one two three four 1 2 3 4 kind type sort of sign signs evidence visible visibly
  known obvious apparent reported current old antique unloaded hidden replica other further additional actual real large big small long little huge loaded kitchen
  butcher steak pocket hunting folding bread metal wooden steel aluminum baseball semi automatic auto silver chrome gray
  heroin fentanyl opioid minor slight physical physically deadly dangerous more immediate
  mention report reports indication complaint complaints use threat with concealed possible un una unos el la ningun
  ninguna algun alguna de
listable: asleep sleeping drunk hit touched pushed assaulted sick drugs drug alcohol threats threat violence damage children kids dogs mental health drinking fire smoke hazards drogas
clause_break: but however though although except yet now today tonight because while when until pero ahora
question_tail: >-
  on him her them you there that know of or anything like at all involved present in the house home car can see did do
  any a weapon weapons gun guns knife knives hurt injured injuries anyone sir maam caller um uh oh well right now with his
  hand kind ambulance need is are he she else bleeding okay answer as far tell visible seen

# People
partner: >-
  husband wife boyfriend girlfriend fiance fiancee spouse ex ex+husband ex+wife ex+boyfriend ex+girlfriend ex+partner
  baby+daddy baby+mama domestic+partner estranged+husband estranged+wife esposo esposa marido novio novia pareja exnovio
  exesposo exnovia
parent: mother father mom dad stepfather stepmother stepdad stepmom
relative: >-
  mother father mom dad son daughter brother sister uncle aunt cousin nephew niece grandmother grandfather grandma grandpa
  grandson granddaughter stepfather stepmother stepdad stepmom stepson stepdaughter parents parent hermano hermana hijo hija
  padre madre papa mama tio tia primo prima
person: >-
  @partner @relative caller victim owner stranger worker rider tenant landlord waitress waiter males females guys male female man woman men women guy lady girl boy person people someone subject
  subjects suspect child kid kids baby toddler teen juvenile friend neighbor roommate coworker clerk cashier employee
  employees staff customer customers manager guard security officer officers driver passenger pedestrian pedestrians
  cyclist bicyclist student teacher patient nurse resident transient bartender bouncer patron patrons passerby passersby
  everyone anyone hombre mujer
target: me him her them us you himself herself myself themselves each+other another other @person
victim: "@target @body he she i they who"
body: >-
  head face chest stomach abdomen back neck throat arm arms leg legs shoulder hand hands foot thigh side eye nose mouth lip
  forehead wrist wrists knee ankle hip finger ribs jaw torso belly gut cheek ear skull elbow
animal: >-
  dog dogs cat cats deer bird animal raccoon possum opossum squirrel skunk coyote puppy kitten horse cow goose duck hawk
  gull elk bear goat pig chicken snake turtle crow doe fawn pet owl rabbit seal turkey fox pigeon seagull rat perro gato
property: >-
  window windows windshield door doors lock locks glass car cars vehicle vehicles truck tire tires sign signs wall fence
  mailbox gate machine meter atm light lights streetlight camera case padlock ventana puerta

# Weapons
gun: >-
  gun guns handgun handguns pistol pistols revolver rifle rifles shotgun shotguns firearm firearms glock 9mm 9+mm ar+15 ar+-+15 ak+-+47
  ak+47 ak uzi 12+gauge twelve+gauge 20+gauge twenty+gauge thirty+aught+six aught+six thirty+thirty beretta ruger sig+sauer .38 .45 .22 .357 .380 .40 pistola pistolas escopeta arma+de+fuego fusil
blade: >-
  knife knives machete machetes sword swords dagger switchblade boxcutter razor razor+blade pocketknife cleaver shank
  katana blade cuchillo cuchillos navaja arma+blanca
club: >-
  bat bats baseball+bat crowbar tire+iron hammer sledgehammer axe ax hatchet metal+pipe lead+pipe steel+pipe golf+club
  baton metal+bar metal+rod metal+pole ice+pick bate martillo hacha
object: >-
  @club pipes bars rods hammers chains poles pipe stick sticks pole rod club board plank 2+x+4 wrench screwdriver scissors shovel rake brick bricks rock rocks
  bottle bottles glass chair stool barstool pan pot skillet belt cord chain cane skateboard lamp mug plate ashtray vase
  flashlight pool+cue cue broom branch extinguisher helmet tool object needle syringe fork lock hanger piedra piedras
  botella palo tubo silla cinturon
hit: >-
  hit hits hitting struck strikes striking beat beats beating beaten attacked attacking attacks assaulted assaulting
  smashed bashed clubbed whacked smacked whipped cracked
menace: >-
  threatened threatening threatens chased chasing chases came+at coming+at comes+at lunged+at lunging+at charged+at
  charging+at went+after going+after came+after swung+at swinging+at menacing robbed tried+to+hit trying+to+hit
  threatened+to+hit threatening+to+hit
brandish: >-
  pointed pointing points aimed aiming brandished brandishing brandishes pulled pulls pulling pulled+out pulls+out drew
  waving waved waves waiving wielding wielded swinging swung swings flashed flashing displayed displaying showed produced
  took+out taken+out taking+out takes+out whipped+out drawn raised saco apunto
vehicle: car truck vehicle suv van pickup

# Medical aid
medic: >-
  ambulance medic medics paramedic paramedics ems emt emts medical medical+aid medical+attention medical+help
  medical+assistance medical+treatment ambulancia paramedicos
hospital: hospital er emergency+room urgent+care clinic doctor

# What parties do to each other, and what goes on in a call in progress
abuse: >-
  @hit punched punching punches slapped slapping choked choking strangled strangling pushed pushing shoved shoving kicked
  kicking grabbed stabbed shot bit headbutted dragged threatened threatening yelling+at screaming+at abusing
ongoing: >-
  fighting arguing yelling screaming hitting beating punching kicking breaking prying banging pounding chasing following
  attacking choking stealing smashing climbing trying ringing sounding blasting racing swerving happening occurring going+on
  hotwiring jimmying vandalizing slashing assaulting strangling raping stomping kidnapping shoplifting lighting waving
  refusing threatening spraying tagging loading stabbing shooting firing robbing dragging pulling pushing shoving slapping
  strangling grabbing taking forcing demanding pointing aiming waving swinging throwing groping exposing raping wrestling
  struggling crawling rummaging ransacking cutting rolling selling dealing peeking lurking
  jumping keying slashing ramming being

# Time
year: >-
  1940 1941 1942 1943 1944 1945 1946 1947 1948 1949 1950 1951 1952 1953 1954 1955 1956 1957 1958 1959 1960 1961 1962
  1963 1964 1965 1966 1967 1968 1969 1970 1971 1972 1973 1974 1975 1976 1977 1978 1979 1980 1981 1982 1983 1984 1985
  1986 1987 1988 1989 1990 1991 1992 1993 1994 1995 1996 1997 1998 1999 2000 2001 2002 2003 2004 2005 2006 2007 2008
  2009 2010 2011 2012 2013 2014 2015 2016 2017 2018 2019 2020 2021 2022 2023 2024 2025 2026
near_clock: >-
  . , - ? : and when by to in on at while but the he she they i caller victim suspect subject male female today tonight
  yesterday last this no from with a unknown someone his her my was it or

# Lists and answers
bystander: "@partner @relative friend passenger passengers victim child baby pedestrian"
exception: but except however other besides aside although though pero
harm_verb: shot stabbed stabs hit struck beat threw swung pointed he she was is got been
list_end: seen reported involved observed noted mentioned present per at
denial: no not never without non nobody negative denies denied nothing sin
doubt: if whether unknown possible possibly maybe might may unsure

# Near these, a bat or a hammer is a tool and a gun may be someone's property.
tool_work: >-
  window windows windshield lock locks glass tire tires mailbox padlock slashed slashing pry prying pried broke break breaking smashed smashing forced playing kids practice game softball working
  construction fixing stole stolen attic animal
weapon_as_property: >-
  stole stolen theft taken took missing found lost loss burglarized owns destruction disposal surrender robaron vanished
# Near these it is a weapon all the same.
confrontation: robbed robbery robbing threatened threatening carjacked carjacking mugged demanded fight fighting suicidal

# Around a number
in_amount: >-
  a and or to of half quarter quarters third thirds point medio couple few several hundred full whole good un una unos unas y o de media cuarto par
  pocos pocas varios varias
before_clock: at about around occurred happened between time las from t
before_label_number: $ apartment room unit suite number space route highway bus building code age
not_a_loss: >-
  owes owed owe bail fine ticket rent reward demanding demanded demands asking wants wanted offering offered ransom
  deductible counterfeit fake
total: total totaling totalling altogether combined

# Choosing the incident's time
time_break: . , and but then now today tonight because y pero
happened: >-
  occurred happened stolen stole taken took theft burglary burglarized broken broke robbed robbery mugged carjacked snatched
  hit struck punched slapped pushed shoved choked kicked beat assaulted attacked stabbed shot raped threatened smashed damaged
  vandalized keyed slashed tagged cut pried forced egged crashed collision scammed lost fled robaron robo pego golpeo
correction: update correction actually corrected
# With one of these the trouble may not be over, whatever time is given.
still_open: remains refusing refuses vanished disappeared yet now inside still currently again missing keeps ahora todavia sigue
question_opener: is are was were does did do has have any
speaker: anything he she they i we you it there this anyone
denial_filler: >-
  a any the one is was are be been it to of believe believed think appear appears seem considered sign signs indication
  evidence use used using known apparent has have yet in

# What a new clause begins with, after "and" or "when"
clause_subject: he she they i we you it there someone nobody caller victim suspect subject my the+suspect the+victim the+caller
time_name: monday tuesday wednesday thursday friday saturday sunday midnight noon morning evening night yesterday tomorrow minute hour week
# Next to one of these a weekday is part of a name or a habit, not a date.
before_no_day: a every each next at outside caller named
after_no_day: "@street school market person placename"
# What an incident leaves behind, for someone to find later
aftermath: >-
  stolen gone missing taken broken broken+into smashed shattered damaged damage vandalized vandalism slashed keyed scratched dented
  ransacked burglarized burglary pried forced kicked+in cut graffiti tagged egged rummaged hacked theft fraudulent unauthorized pry+marks
short_while: minute minutes seconds moments right just shortly soon

# Who the parties are
kin: "@partner @relative"
belonging: >-
  @person @animal @property house home apartment phone purse stuff things lawyer boss new family friends boyfriends child children
quarrel: arguing fighting yelling shouting argument dispute fight
male: he man male guy boy men males
female: she woman female lady girl women females
hostile: >-
  @abuse @menace attack assault battery targeted targeting target harassed harassing harassment bullied bullying jumped spit spat
  spitting insulted insulting yelled yelling screamed screaming cursed cursing names slur slurs threat threats threaten kill hurt hate hates
  vandalized vandalism smashed keyed slashed tagged painted graffiti egged burned fire threw throwing damaged broke followed picked picking harm knocked
  did doing done happened ataco atacaron golpeo golpearon pego pegaron insulto insultaron amenazo amenazaron
suspicion: suspicious scared nervous worried uncomfortable uneasy afraid belong concerned sketchy

# After a year or a war, these show that it is not a house number, a model year or part of a name.
after_history: . , - and so but when now that which i he she they we my his her has have is was it during while with in
war: vietnam nam iraq afghanistan korea kuwait combat the+war the+army the+marines the+navy the+military the+service desert+storm

# Denials
denied_in_lists: weapon weapons guns firearms knives injury injuries armas heridos lesiones
never_in_list: "@pronoun @be has have had with but just only maybe possible possibly unknown sure know if reason shirt shoes"
before_denial: >-
  @pronoun @be @person that if whether there has have had does do did the his her their my for sure certain really yet about
  to you anyone also

# What people "stab each other in the back" over
dealing: deal house will estate inheritance promotion business contract divorce custody lawsuit meeting vote work office
# With one of these, "shots fired" may have been something else.
not_gunfire: fireworks firework firecrackers firecracker backfire backfiring backfired transformer cohetes candles
asserting: >-
  confirm confirmed confirms verify verified say says saying said state stated sure certain positive convinced confident promise guarantee
  swear assume presume conclude true correct accurate the+case mean means imply claim claiming believe think know tell telling clear bet
  prove proves suggest suggests suggesting pretend buy trust established

# Criteria that the agencies' documents name
under_twelve: 1 2 3 4 5 6 7 8 9 10 11 one two three four five six seven eight nine ten eleven
twelve_to_seventeen: 12 13 14 15 16 17 twelve thirteen fourteen fifteen sixteen seventeen
years_old: year+old years+old -+year+old -+year+-+old year+-+old yo yom yof years+of+age anos
building: >-
  building house home residence apartment apartments store storefront shop business restaurant school church bank garage
  office bakery cafe pharmacy market hotel motel condo duplex warehouse library salon living+room
container: package parcel bag backpack suitcase briefcase duffel box container cooler canister luggage pressure+cooker
wires: >-
  powerline powerlines power+line power+lines power+pole power+poles utility+pole utility+line utility+lines wire wires
  electric+line electric+lines electrical+line electrical+lines
spill: spill spills spilled spilling spilt leak leaks leaked leaking ruptured pouring dumped released overflowed lost
volume_holder: tank tanks tanker drum drums barrel barrels truck container capacity
