# Concepts: groups of words that mean much the same in a call, for the text classifier.
# Model-written; a word may belong to more than one concept.
partner: >-
  husband husbands wife wifes boyfriend boyfriends girlfriend girlfriends bf gf exbf exgf ex exes
  exhusband exwife exboyfriend exgirlfriend spouse spouses spousal partner partners fiance fiancee
  hubby husb lover couple dating married estranged cohabitant intimate domestic dv esposo esposa
  marido novio novia pareja expareja exnovio exnovia exesposo exesposa exfiance exfiancee newlywed
  breakup cheating jealous separated sweetheart wifey conyuge esposos novios prometido celoso
relative: >-
  mother mom moms mommy mum father dad dads daddy parent parents son sons daughter daughters dtr
  brother brothers bro sister sisters sibling siblings uncle aunt auntie cousin cousins nephew niece
  grandson granddaughter grandma grandpa grandmother grandfather stepdad stepfather stepmom
  stepmother stepson stepdaughter stepbrother stepsister inlaw inlaws family relative relatives
  madre mama padre papa hijo hija hermano hermana tio tia primo prima sobrino sobrina nieto nieta
  suegro suegra cunado cunada padrastro yerno familia mothers fathers sis bros stepparent stepchild
  stepkids grandparent grandparents grandchild grandchildren grandkids twin nephews nieces uncles
  aunts momma nana padres hijos hijas hermanos nuera madrastra hijastro familiar familiares
child: >-
  child children childs kid kids kiddo toddler toddlers baby babies infant infants newborn boy girl
  preschooler kindergartner grader stroller crib diaper diapers carseat nino nina ninos ninas bebe
  criatura chiquito chiquita kiddos tot tots preschool kindergarten childrens pediatric playpen
  bassinet nene nena bebes hijito hijita
teen: >-
  teen teens teenage teenager teenagers juvenile juveniles juv juvs juvie juvi minor minors youth
  youths youngsters adolescent adolescents underage schoolers preteen boys girls adolescente
  adolescentes menor menores jovenes muchachos chamacos highschooler highschoolers freshman
  sophomore schoolkids jv jvs juvy muchacho muchacha jovencito jovencita chavos
elderly: >-
  elderly elder elders senior seniors aged geriatric frail bedridden granny grandma grandpa
  grandmother grandfather retiree widow widower dependent walker anciano anciana viejito viejita
  abuelo abuela abuelita abuelito
homeless: >-
  homeless transient transients unhoused unsheltered houseless vagrant vagrants bum bums hobo
  drifter disheveled unkempt indigente indigentes vagabundo desamparado
staff: >-
  employee employees emp empl staff clerk clerks cashier manager mgr worker workers teller barista
  bartender waiter waitress server attendant receptionist custodian janitor associate empleado
  empleada cajero cajera gerente encargado trabajador mesero mesera coworker owner proprietor
  shopkeeper merchant barber concierge housekeeper housekeeping librarian pharmacist cook dueno
  duena empleados trabajadores
security: >-
  security guard guards bouncer bouncers doorman lp lpo prevention watchman guardia seguridad
  vigilante
customer: >-
  customer customers cust patron patrons client clients guest guests shopper diner visitor visitors
  cliente clientes huesped shoppers diners passenger passengers buyer rider pasajero comprador
officer: >-
  officer officers ofc ofcr ofcrs ofr ofcs cop cops police pd unit units patrolman detective
  detectives det policia policias oficial patrulla agente
supervisor: >-
  supervisor supv sergeant sgt sarge lieutenant lt captain commander wc chief sargento teniente jefe
other_agency: >-
  chp sheriff sheriffs deputy deputies trooper troopers probation parole marshal marshals fbi dea
  atf federal ranger rangers warden county allied agency agencies constable aoa oa alguacil sherif
  deps cdcr dps usms corrections coastguard lifeguard lifeguards bailiff neighboring statepolice
medic: >-
  medic medics paramedic paramedics ambulance amb ems emt emts amr als bls gurney stretcher
  ambulancia paramedicos
firefighter: >-
  fd firefighter firefighters fireman firemen engine ladder battalion calfire tender bomberos
  bombero
clinician: >-
  nurse rn doctor physician therapist counselor counseling clinician psychiatrist psychologist
  caseworker psych enfermera enfermero medico doctora terapeuta consejero
caregiver: >-
  caregiver caregivers caretaker aide babysitter sitter nanny guardian conservator foster daycare
  cuidador cuidadora ninera
social_services: >-
  cps cws dcfs aps welfare social protective placement mandated dss
neighbor: >-
  neighbor neighbors neighbour neighbours neighboring nbr nbrs neigh nextdoor upstairs downstairs
  hoa vecino vecina vecinos vecinas
roommate: >-
  roommate roommates roomie housemate housemates suitemate flatmate coworker coworkers colleague
  classmate acquaintance companero companera
landlord: >-
  landlord landlady tenant tenants renter renters lease rent rental deposit sublet sublease
  contractor contract invoice casero casera inquilino inquilina renta arrendador contrato
stranger: >-
  stranger strangers unknown unk unidentified unfamiliar random desconocido desconocida desconocidos
  extrano
suspect: >-
  suspect suspects susp susps offender offenders perp perpetrator assailant attacker culprit
  sospechoso sospechosa agresor assailants attackers perpetrators accomplice accomplices gunmen
  sospechosos
thief: >-
  thief thieves burglar burglars robber robbers shoplifter shoplifters intruder intruders pirate
  crook ladron ladrones ladrona ratero rateros intruso
crowd: >-
  crowd crowds group groups grp mob dozens hundreds bunch gathering gathered congregating swarm
  multitud grupo gentio monton
driver: >-
  driver drivers drvr motorist motorists driving drove drives drive wheel conductor conductora
  chofer manejando maneja conduciendo
pedestrian: >-
  pedestrian pedestrians ped peds jogger joggers runner cyclist bicyclist passerby jaywalking
  jaywalker peaton ciclista
patient: >-
  patient patients pt inpatient outpatient admitted discharged discharge paciente
prisoner: >-
  prisoner prisoners inmate inmates arrestee detainee convict jail prison booking booked
  correctional preso reo carcel prision
gang: >-
  gang gangs gangster gangsters gangbangers bangers banging rival rivals turf colors clique pandilla
  pandillas pandilleros
car: >-
  car cars vehicle vehicles veh vehs auto automobile sedan sdn suv coupe hatchback minivan van
  pickup pu pk truck trk wagon convertible 4dr 2dr 4d 2d carro carros coche vehiculo camioneta troca
  automobiles roadster crossover wrangler limo hatch beater hooptie autos vehiculos camionetas
  trokita
car_make: >-
  toyota toyt toyo honda hond ford chevy chev chevrolet nissan niss hyundai hyun kia dodge dodg jeep
  subaru suba mazda mazd bmw mercedes merz benz audi volkswagen vw volk lexus lexs acura acur
  infiniti tesla volvo gmc buick cadillac caddy chrysler chry lincoln mitsubishi mits pontiac
  porsche saturn scion jaguar rover fiat rivian toyotas hondas cadi linc pont mercury oldsmobile
  olds isuzu genesis maserati ferrari lamborghini bentley hummer saab freightliner peterbilt
  kenworth
car_model: >-
  camry corolla prius tacoma tundra rav4 4runner sienna highlander civic accord crv odyssey f150
  f250 mustang explorer fusion expedition silverado tahoe suburban malibu impala camaro corvette
  equinox altima sentra maxima pathfinder elantra sonata optima sorento charger challenger durango
  wrangler outback forester impreza jetta passat escalade yukon sprinter avalon yaris sequoia
  ridgeline pilot taurus focus bronco econoline cruze sierra denali trailblazer rogue frontier
  murano versa xterra tucson accent sportage forte caravan dakota cherokee crosstrek legacy wrx
  miata beetle tiguan eclipse lancer
big_vehicle: >-
  semi rig rigs trailer trailers tractor tanker flatbed bus buses forklift uhaul oversize oversized
  convoy camion trailero remolque autobus
rv: >-
  rv rvs motorhome motorhomes camper campers winnebago airstream campervan
bike: >-
  bike bikes bicycle bicycles ebike ebikes scooter scooters escooter skateboard longboard bmx trek
  schwinn specialized cannondale rack racks bicicleta bici patineta patin cycle tricycle trike
  unicycle hoverboard segway onewheel fixie micromobility handlebars saddle bicicletas
motorcycle: >-
  motorcycle motorcycles mc motorbike motorcyclist moped harley yamaha kawasaki ducati suzuki vespa
  biker bikers moto motos motocicleta
offroad: >-
  dirtbike dirtbikes dirt atv atvs quad quads utv offroad motocross wheeler wheelers wheelie
  wheelies minibike minibikes gokart kart cuatrimoto cuatrimotos
car_part: >-
  catalytic converter converters muffler exhaust tire tires rim rims wheels hubcap hubcaps bumper
  fender windshield mirror hood tailgate headlight headlights taillight wiper wipers antenna panel
  catalizador convertidor llanta llantas rines parabrisas defensa espejo battery spoiler grille
  emblem sunroof axle lugnuts lugs hitch radiator transmission taillights headlamp mofle bateria
car_interior: >-
  glovebox glove console dashboard dash trunk backseat seat ignition steering column stereo visor
  cajuela guantera asiento volante
plate: >-
  plate plates lic license tag tags tabs registration reg vin dmv placa placas matricula
boat: >-
  boat boats kayak kayaks canoe paddleboard surfboard sailboat jetski raft dinghy vessel paddle
  lancha bote barco
aircraft: >-
  plane planes airplane aircraft jet cessna helicopter helo glider paraglider pilot runway airport
  cockpit mayday avion avioneta helicoptero aeropuerto
transit: >-
  train trolley tram subway metra metro amtrak platform railroad tracks shuttle taxi cab uber lyft
  rideshare tren vias
valuables: >-
  wallet wallets purse purses handbag backpack backpacks bag bags briefcase luggage suitcase jewelry
  necklace ring bracelet earrings rolex belongings valuables keys sunglasses jacket cartera
  billetera bolsa bolso mochila joyas cadena anillo reloj llaves pertenencias wristwatch earring
  rings necklaces gold diamond diamonds heirloom pouch tote duffel satchel pocketbook coat shoes
  sneakers eyeglasses helmet umbrella textbook textbooks laundry maleta collar aretes pulsera
  chamarra
electronics: >-
  laptop laptops computer computers macbook ipad tablet iphone cellphone airpods earbuds headphones
  camera tv television xbox playstation nintendo ipod projector electronics kindle computadora
  celular tableta audifonos tele phone phones smartphone samsung android macbooks ipads iphones
  chromebook monitor monitors printer gopro drone smartwatch headset charger calculator
tools: >-
  tools tool toolbox drill saw generator compressor mower lawnmower copper equipment dewalt makita
  herramienta herramientas taladro cobre ladder welder trimmer sander wrenches machinery materials
  scaffolding milwaukee ryobi
money: >-
  money cash dollars bucks bills funds savings register till coins currency payment dinero efectivo
  dolares plata lana feria dollar paycheck wages tips jar cashbox safe thousand billete billetes
  monedas
merchandise: >-
  merchandise merch product products goods groceries cosmetics makeup clothing clothes perfume
  razors detergent candy snacks shelf shelves aisle checkout unpaid receipt mercancia productos
  items item apparel jeans fragrance fragrances cologne formula steaks sodas chips toiletries legos
  handbags fitting articulos ropa
parcel: >-
  package packages pkg parcel parcels mail mailbox mailroom envelope letter delivery delivered
  amazon fedex usps paquete paquetes correo buzon carta
document: >-
  passport id identification document documents paperwork papers certificate permit deed title
  signature transcript diploma pasaporte documentos papeles licencia firma
card_payment: >-
  credit debit card cards visa mastercard charges transaction transactions account accounts acct
  zelle venmo paypal cashapp bitcoin crypto giftcard wired withdrawal withdrawals purchases ebt ssn
  tarjeta tarjetas cuenta cargos transferencia amex discover debited charged overdraft banking
  routing pin giftcards moneygram westernunion ethereum wiring refund reimbursement credito debito
door_window: >-
  door doors dr window windows wndw slider screen screens gate gates doorknob knob handle handles
  deadbolt latch frame skylight pane puerta puertas ventana ventanas porton vidrio chapa doorframe
  doorjamb jamb shutter shutters hatch hinge hinges panes storefront glass sill windowsill
  mosquitero vidrios cristales
lock: >-
  lock locks locked padlock padlocked chained cable ulock secured lockbox candado cerradura
unsecured: >-
  unlocked unsecured unsecure unattended ajar propped unlatched open opened abierta abierto
alarm: >-
  alarm alarms alrm alm audible aud siren activation activations activated tripped sounding beeping
  chirping alarma alarmas sirena sonando pitando
alarm_zone: >-
  zone zones zn motion motions perimeter interior entry exit glassbreak sensor sensors keypad tamper
  rollup pir intrusion beam overhead sensores movimiento zona mot perim intr detector contact
  contacts multiple general burglar burg shock vibration partition disarm disarmed
alarm_company: >-
  adt vivint simplisafe brinks monitoring keyholder keyholders responsible subscriber passcode
  password premise operator monitoreo
panic: >-
  panic duress holdup silent button pendant fob sos panico boton
fire_detector: >-
  detector detectors waterflow sprinkler sprinklers pull strobes strobe supervisory duct annunciator
  detectores
monoxide: >-
  monoxide carbon ppm monoxido carbono
tracker: >-
  gps tracker tracking tracked airtag airtags tile ping pings pinging pinged lojack onstar findmy
  beacon rastreador rastreando localizador
police_tech: >-
  flock alpr lpr reader shotspotter bait decoy hotlist acoustic
gun: >-
  gun guns handgun handguns pistol pistols revolver rifle rifles shotgun shotguns firearm firearms
  glock ar15 ak ak47 9mm caliber semiautomatic strap strapped gunpoint gunman holster holstered
  beretta ruger sig uzi pistola pistolas arma armas escopeta fusil cuete hg sidearm carbine sawed
  semiauto automatic derringer magnum gauge glocks uzis smith wesson remington mossberg colt blicky
  gat silencer suppressor escopetas
ammunition: >-
  bullet bullets ammo ammunition casing casings shell shells round rounds magazine magazines
  cartridge cartridges slug projectile bala balas casquillos municiones
imitation_gun: >-
  bb pellet airsoft paintball replica toy orbeez nerf slingshot balines juguete
blade: >-
  knife knives machete machetes blade blades razor boxcutter cutter switchblade pocketknife dagger
  sword katana hatchet axe ax cleaver scissors shank knifepoint icepick cuchillo cuchillos navaja
  punal tijeras hacha knifes bayonet bowie stiletto scalpel sickle spear tomahawk swords daggers
  hatchets shiv exacto cuchilla filero daga espada
blunt_object: >-
  bat bats pipe crowbar hammer club stick sticks rock rocks brick bricks wrench shovel baton
  knuckles rebar plank cane bottle bate tubo martillo palo piedra piedras ladrillo botella fierro
  pipes sledgehammer mallet tireiron prybar screwdriver nunchucks bludgeon rod 2x4 cinderblock
  golfclub hammers clubs bottles garrote varilla
spray_weapon: >-
  mace maced pepper peppersprayed taser tased tazed tazer stun pimienta
weapon: >-
  weapon weapons wpn wpns weap armed waistband armado armada armados
explosive: >-
  bomb bombs grenade grenades dynamite explosive explosives ied ordnance detonator detonate fuse
  ticking timer c4 blasting molotov bomba granada explosivo dinamita
firework: >-
  firework fireworks firecracker firecrackers m80 m80s rockets sparklers mortars roman pyrotechnics
  cohetes cuetes petardos artificiales pirotecnia
drug: >-
  drug drugs narcotic narcotics narco dope meth methamphetamine crystal heroin fentanyl fent fetty
  cocaine coke crack ecstasy mdma molly lsd shrooms mushrooms pcp ketamine opioid opioids opiates
  nitrous whippets droga drogas cristal cocaina heroina fentanilo amphetamine amphetamines benzos
  opium morphine codeine ghb rohypnol psilocybin hallucinogen kratom fentynal fentanol herion blues
  controlled 11350 11377 11364 perico chiva
cannabis: >-
  marijuana weed cannabis mj pot thc joint joints blunt edible edibles bong hash dabs marihuana mota
  hierba
paraphernalia: >-
  paraphernalia needle needles syringe syringes foil baggie baggies bindle bindles tourniquet scale
  snorting injecting jeringa jeringas agujas inyectando
dealing: >-
  dealing dealer dealers deal deals selling sells sales buyers pushing slinging peddling vendiendo
  venden vende
medication: >-
  pill pills medication medications meds medicine prescription rx tylenol ibuprofen aspirin advil
  xanax oxy oxycodone percocet vicodin adderall ambien benadryl antidepressants insulin tablets
  pastillas pildoras medicina medicamento medicamentos receta acetaminophen painkillers hydrocodone
  oxycontin norco valium klonopin ativan seroquel lithium zoloft prozac lexapro trazodone gabapentin
  methadone suboxone melatonin capsules dose dosage
alcohol: >-
  alcohol alcoholic beer beers liquor vodka whiskey tequila rum wine booze keg seltzer drinking
  drank drinks beverages container etoh cerveza cervezas licor vino tomando bebiendo chelas whisky
  gin bourbon brandy champagne cocktail cocktails malt modelo corona budweiser coors hennessy flask
  tallboy sixpack caguama trago tragos
tobacco: >-
  cigarette cigarettes cigar cigars vape vapes vaping tobacco nicotine hookah smokers cigarro
  cigarros fumando
head_part: >-
  head face eye eyes nose mouth lip jaw cheek forehead ear teeth tooth chin skull hair neck throat
  cabeza cara ojo nariz boca cuello pelo scalp temple eyebrow lips facial eyelid tongue labio frente
  oreja diente dientes garganta
body_part: >-
  arm arms leg legs hand finger fingers thumb wrist elbow shoulder knee ankle toe hip ribs stomach
  abdomen chest torso thigh calf spine brazo pierna mano dedo rodilla tobillo cadera pecho espalda
  estomago hombro hands knees ankles shoulders forearm shin heel toes pelvis rib collarbone tailbone
  belly gut limb brazos piernas manos pie tobillos costillas panza muneca
private_part: >-
  penis genitals genitalia privates crotch groin breast breasts buttocks butt vagina dick boobs
  nipple underwear skirt pene genitales senos nalgas
dog: >-
  dog dogs puppy puppies pup pitbull pitbulls pit shepherd rottweiler husky labrador chihuahua
  terrier bulldog doberman retriever poodle mutt canine leash unleashed perro perros perra perrito
  cachorro doggy doggie hound mastiff boxer beagle malinois akita dachshund pug corgi collie huskies
  rottweilers k9 perritos
pet: >-
  cat cats kitten kittens pet pets rabbit parrot hamster animal animals stray strays feral gato
  gatos gatito mascota animales
wildlife: >-
  coyote coyotes raccoon raccoons skunk possum opossum deer bear lion cougar bobcat fox squirrel rat
  rats snake rattlesnake rattler bird birds hawk owl seagull duck ducks goose geese turkey seal bees
  wasp spider scorpion wildlife vibora serpiente culebra mapache zorrillo venado oso abejas racoon
  racoons skunks possums squirrels bats snakes crow crows pigeon pigeons gull pelican heron
  hummingbird fawn elk moose boar gopher mice mouse rodent lizard turtle alligator otter wasps
  hornets bee hive stingray jellyfish pajaro rata tlacuache
livestock: >-
  horse horses cow cows cattle bull goat goats sheep pig pigs chicken chickens rooster roosters
  donkey livestock caballo caballos vaca vacas chivo gallo gallos gallinas
debris: >-
  debris mattress mattresses couch sofa furniture pallet pallets lumber plywood gravel nails tread
  cones boulder obstruction appliances refrigerator fridge escombros colchon muebles sillon ladder
  shards rubble sandbags cargo cone plank bucket tarp screws carcass tablas vidrios
trash: >-
  trash garbage rubbish litter junk waste dumpster dumpsters bin bins trashcan recycling wrappers
  basura basurero contenedor
chemical: >-
  chemical chemicals acid chlorine ammonia bleach mercury solvent pesticide toxic corrosive
  hazardous hazmat fumes vapor drum drums formaldehyde nitrogen radioactive quimico quimicos acido
  cloro amoniaco toxico sulfuric hydrochloric nitric caustic lye peroxide acetone ether benzene
  cyanide asbestos refrigerant freon helium reagent flammable insecticide herbicide vapors lab
  laboratory powder polvo
biological: >-
  biohazard biological anthrax ricin infectious pathogen sharps contaminated specimen virus bodily
  biologico infeccioso
gas: >-
  gas propane methane butane sulfur eggs meter hissing mercaptan socalgas propano
fuel: >-
  fuel gasoline diesel oil petrol kerosene hydraulic coolant antifreeze sheen gallons gasolina
  aceite combustible
electrical: >-
  wire wires powerline powerlines transformer arcing arc sparking sparks electrical electric voltage
  outage breaker outlet pge edison cables transformador chispas electrico electricity electrocuted
  electrocution shocked buzzing sizzling wiring conduit substation utility fusebox blackout sdge
  comed cortocircuito apagon
tree: >-
  tree trees limb limbs branch branches oak pine eucalyptus palm uprooted arbol arboles rama ramas
  trunk redwood maple sycamore elm cypress fronds stump toppled tronco palmera
vegetation: >-
  brush grass weeds vegetation hillside field wildland wildfire acre acres shrubs mulch leaves pasto
  zacate maleza monte cerro matorral
street_fixture: >-
  pothole potholes streetlight streetlights lamp signal signals stoplight hydrant manhole sewer
  drain gutter sign signs guardrail pole bollard sinkhole bache semaforo poste alcantarilla hidrante
camp_gear: >-
  tent tents tarp tarps encampment encampments camp camps camping camped campsite bedding blanket
  blankets cardboard cart carts makeshift carpa carpas campamento acampando cobijas
disguise: >-
  mask masks masked ski balaclava hooded gloves bandana flashlight flashlights mascara encapuchado
  pasamontanas linterna
home: >-
  home homes house houses residence resd res residential apartment apt apartments condo townhouse
  duplex dorm bedroom kitchen livingroom dwelling casa apartamento departamento recamara cocina
  hogar domicilio townhome cottage bungalow cabin studio dormitory household homeowner resident
  residents bedrooms attic sala cuarto vivienda depa
yard: >-
  yard backyard sideyard porch patio balcony deck fence bushes hedge garden lawn doorstep doorbell
  jardin yarda cerca barda porche
outbuilding: >-
  garage shed sheds carport barn storage outbuilding workshop basement cochera garaje bodega
  cobertizo
store: >-
  store stores shop market supermarket grocery retail mall walmart target costco cvs walgreens
  safeway vons ralphs macys kohls sephora ulta lowes depot pharmacy bookstore convenience minimart
  tienda mercado supermercado farmacia retailer boutique outlet bodega kroger albertsons aldi
  traderjoes walgreen riteaid nordstrom marshalls tjmaxx ross bestbuy autozone chevron arco exxon
  mobil gasolinera licoreria
business: >-
  business businesses busn biz commercial office offices warehouse suite factory dealership salon
  laundromat company negocio oficina almacen fabrica
restaurant: >-
  restaurant cafe cafeteria diner starbucks mcdonalds dennys pizzeria taqueria deli bakery meal tab
  dine dined restaurante comida restaurants eatery coffeehouse chipotle wendys ihop buffet drivethru
  dining bistro
bar: >-
  bar bars pub tavern nightclub saloon brewery lounge cantina antro discoteca
bank: >-
  bank banks atm teller vault chase wells fargo citibank bofa banco boveda
lodging: >-
  hotel motel inn hostel airbnb shelter albergue refugio
school: >-
  school schools campus classroom class teacher principal student students elementary college
  university professor library gym escuela maestro maestra estudiante clase dorms lecture auditorium
  faculty academy preschool schoolyard recess colegio prepa secundaria primaria universidad
park: >-
  park parks playground trail trails trailhead plaza picnic greenbelt bench benches skatepark canyon
  parque sendero banca
road: >-
  road roadway rd street lane lanes ln intersection highway hwy freeway fwy ramp onramp offramp
  median crosswalk traffic overpass interstate calle carretera autopista carril cruce trafico avenue
  ave blvd boulevard expressway parkway roundabout underpass shoulder divider centerline calzada
  avenida
direction: >-
  northbound southbound eastbound westbound nb sb eb wb heading headed toward towards twd twds dot
  rumbo hacia
parking: >-
  parked parking pkd prkd plot stall space spot curb handicap handicapped placard loading reserved
  estacionado estacionada estacionamiento parqueado parks doubleparked meter meters permit curbside
  estacionados estaciono
driveway: >-
  driveway driveways drvwy dway drwy apron entrada cochera
doorway: >-
  doorway alcove entryway entrance stairwell stairs vestibule lobby hallway restroom restrooms
  bathroom breezeway sidewalk banqueta acera pasillo bano escaleras
water: >-
  river lake creek ocean sea pond canal reservoir bay harbor pier dock beach shore surf waves pool
  lagoon marina rio lago mar playa alberca piscina muelle stream riverbank riverbed shoreline
  seawall jetty breakwater tide offshore wharf levee aqueduct spillway arroyo presa laguna
height: >-
  bridge ledge roof rooftop cliff cliffs railing overpass tower edge bluff puente techo azotea
  barranco
confined_space: >-
  trench shaft tank silo culvert tunnel cave crawlspace pit excavation cistern confined zanja pozo
  tanque
hospital: >-
  hospital hosp er clinic emergency ward icu triage infirmary hospice nursing clinica urgencias
elevator: >-
  elevator elevators escalator floors elevador ascensor
chimney: >-
  chimney flue fireplace woodstove stovepipe creosote damper chimenea
appliance: >-
  stove oven microwave dryer furnace heater toaster cooking burner grease popcorn estufa horno
  secadora calenton
take: >-
  steal steals stole stolen stealing stoln stln theft thefts larceny take takes took taken taking
  swiped swipe lifted jacked boosted pilfered removed 484 487 488 robo robaron robado robada robando
  robar llevaron llevo hurto thieves stealling stoled nabbed nicked pocketed ripped looted purloined
  siphoned siphoning thieving theif robbed roban robaba quitaron quito
rob: >-
  rob robs robbed robbing robbery mugged mugging mugger stickup holdup strongarm demanded demanding
  demands gunpoint knifepoint 211 asalto asaltaron asaltando asaltante atraco robberies robber
  robbers muggers muggings heist asaltar asaltantes
carjack: >-
  carjack carjacked carjacking carjacker carjackers hijacked 215
snatch: >-
  snatch snatched snatching snatcher pickpocket pickpocketed pickpocketing yanked plucked bumped
  arrebato arrebataron carterista jalo
shoplift: >-
  shoplift shoplifted shoplifting shoplifter shoplifters concealed concealing stuffing stuffed
  pocketed paying pushout 4595 pagar escondio
force_entry: >-
  pried pry prying jimmied jimmy forced breakin burglary burglarized burglarizing burg broke
  breaking entered climbed climbing crawled breached 459 forzaron forzada forzando metieron metio
  entraron breakins burglaries burgled burglarize intrusion intruder invasion prybar prymarks
  unforced forcible forcibly entering meterse metiendo forzar
ransack: >-
  ransacked ransacking rummaged rummaging rifled rifling tossed drawers strewn revuelto esculcaron
  esculcando
tamper: >-
  tamper tampered tampering jiggling jiggled rattling testing fiddling messing hotwire hotwired
  cutters grinder slimjim sawzall manipulando
strike: >-
  hit hits hitting punch punched punches punching slap slapped slaps slapping kick kicked kicks
  kicking beat beats beating beaten struck strike strikes striking smacked socked decked headbutted
  stomped whipped battered battery assault assaulted assaulting attack attacked attacking jumped 242
  243 245 pego pega pegando pegaron golpeo golpea golpeando golpearon golpes pateo cachetada ataco
  agredio pummeled pounded clobbered bashed clubbed whacked walloped backhanded kneed swung
  suckerpunched pistolwhipped hitted batter assaults assualt assualted attacks thrashed roughed
  golpe golpear pegarle pateando patadas punetazo madrazos
shove: >-
  push pushed pushes pushing shove shoved shoves shoving grabbed grabbing dragged dragging tackled
  slammed pinned spit spat spitting scratched elbowed empujo empujando agarro arrastro escupio
  jaloneo grabs grab pulled yanking wrestled restraining pinched pinching twisting poked spits
  clawed empujon empujones jalando rasguno
strangle: >-
  strangle strangled strangling strangulation choke choked chokes choking chokehold smothered
  suffocate headlock ahorco ahorcando estrangulo asfixiar
fight: >-
  fight fights fighting fought brawl brawling fistfight scuffle melee wrestling swinging blows fists
  physical mutual squaring altercation 415f 415p pelea peleando pelean pleito trancazos fighters
  brawls scuffling tussle tussling grappling rumble punches wrestle fite peleas pelearon peleandose
  rina bronca
shoot: >-
  shoot shoots shooting shot shooter shooters gsw gunshot gunned wounded disparo dispararon
  disparando balearon baleado balazo tiroteo balacera shootings shootout gunshots gsws grazed sniper
  246 disparar dispara baleada balazos
gunfire: >-
  shots gunshots gunfire fired firing pops popping bangs volley discharged discharge disparos
  balazos tiros detonaciones
stab: >-
  stab stabs stabbed stabbing slashed slashing slash sliced knifed shanked puncture apunalado
  apunalo apunalaron acuchillado punalada navajazo stabbings slashes impaled gashed stabed knifing
  cuchillada apunalar acuchillaron navajeado
brandish: >-
  brandish brandished brandishing brandishes pointed pointing aimed aiming waving waved flashed
  displayed displaying wielding racked drew 417 apunto apuntando saco
kill: >-
  kill kills killed killing murder murdered murdering homicide slain executed 187 matar mato mataron
  matarme asesinado asesinato
threaten: >-
  threat threats threaten threatens threatened threatening intimidate intimidated intimidating
  intimidation menacing 422 amenaza amenazas amenazo amenazando amenazaron threatning threatend
  threatining menaced menace terrorizing vowed warned amenazar amenazado amenazada amenazante
harass: >-
  harass harassed harasses harassing harassment bothering bothers pestering annoying taunting
  bullying bullied heckling catcalling unwanted 653m acoso acosando acosa molestando molesta
  hostigando harrass harrassed harrassing harrassment haras harasser bothered badgering hounding
  teasing mocking insults insulting bully bullies cyberbullying prank acosador acosada hostigamiento
stalk: >-
  stalk stalks stalked stalking stalker follow follows followed following tailing watching obsessed
  6469 siguiendo sigue persigue acechando vigilando
extort: >-
  blackmail blackmailed blackmailing extort extorted extorting extortion sextortion ransom
  ransomware nudes unless 518 chantaje chantajeando extorsion extorsionando
abduct: >-
  kidnap kidnapped kidnapping kidnapper abduct abducted abduction hostage hostages captive tied
  bound gagged lure lured luring 207 236 secuestro secuestrado secuestrada secuestraron rehen
  amarrado encerrada
abuse: >-
  abuse abused abuses abusing abusive mistreated mistreating cruelty cruel welts spanked belt shaken
  maltrato maltratando maltrata abuso
neglect: >-
  neglect neglected neglecting unsupervised alone unfed starving starved malnourished emaciated
  filthy soiled bedsores squalor descuido descuidado solos abandonados desnutrido
yell: >-
  yell yells yelled yelling shout shouts shouted shouting hollering cursing cussing swearing
  profanity profanities obscenities ranting berating grita gritando grito insultando groserias
  yellin hollered cursed cussed curses swore rant rants raving expletives berated gritan gritar
  gritaba maldiciendo
scream: >-
  scream screams screamed screaming shriek shrieking wailing bloodcurdling cries gritos auxilio
  socorro
cry: >-
  cry crying cried sobbing tears hysterical distraught weeping upset frantic llorando llora llanto
argue: >-
  argue argues argued arguing argument arguments dispute disputes disagreement quarrel quarreling
  bickering verbal feud 415v discutiendo discusion discuten alegando disputa argueing arguement
  squabble squabbling spat disputing feuding confrontation discutir discutieron discusiones
disorderly: >-
  disorderly disturbance disturbing disruptive unruly belligerent aggressive combative hostile
  agitated irate angry furious rowdy confrontational accosting tantrum 415 agresivo agresiva enojado
  enojada escandalo alterado erratic enraged raging rampage irritated boisterous unhinged disorder
  commotion ruckus scene disturb disturbed disrupting lunging furioso violento alboroto relajo
throw: >-
  throw throws threw thrown throwing hurled hurling flung chucking flipping aventando avento tirando
  lanzando
refuse: >-
  refuse refuses refused refusing refusal wont uncooperative unwilling ignoring ignores niega nego
  rehusa
leave: >-
  leave leaving vacate removed ejected escorted moved irse salir vaya vayan
trespass: >-
  trespass trespassed trespasser trespassers trespassing tresp banned barred 86d unauthorized
  squatter squatters squatting admonished 602 traspasando invadiendo prohibido trespasses tresspass
  tresspassing tresspasser trespassng squat unwelcome evicted restricted barring ban
loiter: >-
  loiter loiters loitered loitering loiterer loiterers lingering hanging sitting lounging milling
  loafing merodeando vagando sentado loitring lingers linger hangs hangout congregate idle sentados
  parado
beg: >-
  panhandle panhandling panhandler panhandlers beg begs begging beggar soliciting solicitor
  solicitors donations spare limosna mendigando pidiendo
lurk: >-
  lurk lurks lurked lurking prowl prowling prowler creeping sneaking casing scoping skulking hiding
  crouching circling pacing footsteps rondando escondido merodeador prowlers prowled creep creeper
  crept sneak sneaky cased snooping snoop shadow lurker ronda escondiendose
peek: >-
  peek peeks peeked peeking peep peeping peeper peering peered staring spying binoculars voyeur
  asomando asomandose espiando mirando
suspicious: >-
  suspicious suspiciously strange strangely odd oddly weird unusual sketchy shady creepy fishy
  sospechoso sospechosa raro rara
knock: >-
  knock knocks knocked knocking pounding banging ringing doorbell tocando toca
sleep: >-
  sleep sleeps slept sleeping asleep sleeper sleepers napping snoring dozing durmiendo dormido
  dormida duerme
lying: >-
  lying laying slumped sprawled facedown motionless hunched curled prone ground tirado tirada
  acostado acostada suelo
flee: >-
  fled flee flees fleeing ran running bolted sped escaped getaway goa gone huyo huyeron corrio
  corrieron fuga escapo fleed dashed sprinted darted vanished absconded utl huyendo huir corriendo
  escaparon
chase: >-
  chase chased chasing chases pursuit pursuing pursued evading eluding yield yielding bailed 2800
  persecucion persiguiendo
escape: >-
  escape escaped escapee absconded absconder awol eloped elopement walkaway fugitive fugo profugo
  fugitivo
detain: >-
  detained detaining detain custody holding apprehended caught handcuffed cuffed cuffs restrained
  arrest arrested arresting detenido detenida arrestado esposado
warrant: >-
  warrant warrants wanted wrnt bench extradition parolee fugitive captura buscado
court_order: >-
  restraining tro epo dvro ro order orders injunction protection stayaway violating violated
  violation 2736 166 restriccion alejamiento orden violando
custody: >-
  custody visitation exchange custodial coparent divorce standby custodia visitas divorcio
legal_process: >-
  subpoena summons eviction evicted evict evicting writ serve served serving levy civil court
  attorney desalojo citatorio demanda corte
bail: >-
  bail bondsman bondsmen bond bonds bounty surety fianza
crash: >-
  crash crashed crashes crashing collision collided accident wreck wrecked tc mva mvc rearended
  tboned sideswiped sideswipe rollover overturned flipped clipped airbag airbags totaled pileup
  fender bender vs 1179 1180 1181 1182 1183 choque choco chocaron chocado accidente volcado volteo
  atropello atropellado atropellaron collide colliding collisions accidents wrecks rearend tbone
  headon sideswiping scraped backed rammed rolled spun jackknifed ejected noninjury chocar choques
  estrello volcadura
hit_run: >-
  hitandrun hnr 20001 20002 fuga
swerve: >-
  swerve swerved swerves swerving weaving weave drifting straddling veering erratic erratically
  zigzag zigzagueando culebreando
speed: >-
  speed speeding speeds speeder speeders reckless recklessly mph tailgating flying fast 23103
  velocidad rapido imprudente
race: >-
  race races racing racers drag revving 23109 carreras arrancones
stunt: >-
  donuts doughnuts burnouts burnout sideshow takeover spinning drifting stunts screeching peeling
  trompos donas
impaired_driving: >-
  dui dwi owi deuce 23152 impaired sobriety breathalyzer checkpoint
breakdown: >-
  stalled stall disabled flat overheated overheating breakdown jumpstart jump hazards flashers
  inoperable aaa 1126 descompuesto descompuso ponchada ponchado varado averiado stalling stalls
  blowout breakdowns broken disable hazard steaming descompuesta
block: >-
  block blocks blocked blocking blkg obstructing obstructed impeding bloqueando bloquea tapando
  estorbando
abandoned: >-
  abandoned aband abandon unmoved cobwebs dusty expired junker derelict 72 72hr 1124 abandonado
  abandonada
tow: >-
  tow tows towed towing impound impounded wrecker ppi 22651 22658 1185 grua remolcado corralon
repossess: >-
  repo repod repoed repossess repossessed repossession repossessing lienholder lender finance
  embargo embargado
escort: >-
  escort escorts escorting ride courtesy transport transporting motorcade escolta acompanar aventon
funeral: >-
  funeral procession hearse cemetery mortuary burial memorial casket mourners cortejo panteon
  entierro
burn: >-
  fire fires flame flames flaming burn burns burned burnt burning ablaze blaze engulfed smoldering
  embers charred scorched extinguished extinguisher 904 fuego incendio llamas quemando quema quemado
  lumbre ardiendo afire alight aflame blazing inferno flareup smolder smouldering singed melted
  melting ashes sparks incendiando quemandose quemaron incendios
ignite: >-
  arson arsonist ignited igniting lit lighting torched torching lighter matches accelerant doused
  firebomb 451 prendio prendieron prendiendo incendiaron
open_burn: >-
  bonfire campfire firepit warming barbecue bbq grill barrel fogata hoguera
smoke: >-
  smoke smoky smoking haze hazy plume billowing column humo humareda
smell: >-
  smell smells smelled smelling odor odors odour stench stink stinks stinky foul rotten reeks
  pungent olor huele apesta peste
explode: >-
  explosion explosions explode exploded exploding blast boom blew blown detonated exploto estallido
  estallo
leak: >-
  leak leaks leaked leaking spill spills spilled spilling dripping seeping ruptured puddle fuga
  derrame goteando derramado
flood: >-
  flood floods flooded flooding water gushing burst overflowing overflow geyser sewage clogged
  submerged inundacion inundado inundando agua tuberia
drown: >-
  drown drowned drowning swimmer swimmers swimming surfer capsized overboard underwater current
  riptide swept flailing adrift floating ahogando ahogado ahogandose nadador
ice: >-
  ice icy frozen skating hielo congelado
trapped: >-
  trapped stuck pinned wedged entrapped entrapment extrication buried caved atrapado atrapada
  atorado atorada prensado
lockout: >-
  lockout locksmith unlock unlocking lockedout cerrajero
damage: >-
  damage damaged damages damaging vandal vandals vandalism vandalized vandalizing smashed smashing
  shattered busted broken cracked dented keyed egged punctured destroyed destroying ripped mischief
  594 dano danos danaron rompio rompieron quebraron rayaron destrozaron vandalismo smash shatter
  shattering breaks dent dents scratch scratches scratched gouged bent defacing trashed wrecked
  slashed deflated egging vandalised vandalize vand destruction roto rota rotos quebrado danado
  poncharon rompiendo
graffiti: >-
  graffiti grafitti graffitti tagging tagged tagger taggers spraypaint spraypainted spray paint
  painted marker sharpie etched scrawled defaced stickers grafiti pintaron pintando rayando
  graffitied tags tag spraying spraypainting stencil stenciled moniker scribbled markings etching
  carved chalk aerosol rayones pintas
dump: >-
  dump dumps dumped dumping discarded unloading littering littered tiraron botaron
accidental: >-
  accidental accidentally accidently acc mistake mistakenly inadvertently inadvertent unintentional
  unintentionally error oops accidentalmente equivocacion equivoque querer
deliberate: >-
  deliberately intentionally intentional purposely purpose maliciously willfully proposito adrede
deceive: >-
  scam scams scammed scammer scammers fraud fraudulent fraudulently defrauded phishing spoofed
  impersonating impersonated posing pretending claiming tricked conned swindled duped hacked
  identity deceptive irs skimmer 530 5305 estafa estafaron estafador fraude engano enganaron
  identidad scamming frauds fraudster con imposter impostor impersonation impersonator pretended
  posed claimed phony spoof spoofing catfished sweepstakes lottery unauthorized compromised
  deception estafas estafando estafado fraudulento
fake: >-
  fake fakes forged forgery forging counterfeit counterfeits bogus phony altered falsified
  fictitious washed watermark 470 476 falso falsa falsos falsificado falsificada
embezzle: >-
  embezzle embezzled embezzling embezzlement misappropriated skimming entrusted bookkeeper treasurer
  audit payroll voids deposits 503 desfalco malversacion
lie: >-
  lied lies fabricated recanted hoax staged swatting untrue mintio mentira invento
sexual_assault: >-
  rape raped rapes raping rapist sodomized sodomy intercourse penetrated penetration nonconsensual
  consent roofied drugged sart 261 violacion violada violaron violo violar
sexual_touch: >-
  grope groped gropes groping fondle fondled fondling molest molested molesting molestation touched
  touching inappropriately inappropriate kissed rubbed upskirt 288 2434 manoseo manoseando toco
  tocamientos molests molester molestor groper fondles caressed caressing kissing rubbing grinding
  pinched inapropriately manosear manoseaba abusaron
sexual: >-
  sex sexual sexually explicit lewd obscene vulgar porn pornography pornographic moaning sexting
  grooming sexo sexuales obsceno obscenas
expose: >-
  expose exposed exposes exposing exposure indecent flasher flashing masturbate masturbated
  masturbating masturbation naked nude nudity pantsless topless unclothed streaking jerking 314
  desnudo desnuda encuerado masturbando masturbandose exhibiendo exhibitionist mooning mooned
  genitals masterbating masterbate masturbates pleasuring undressed undressing disrobing stripping
  streaker desnudos encuerada
excrete: >-
  urinate urinated urinating peeing pee pissing urine defecating defecated pooping feces poop
  orinando defecando
prostitution: >-
  prostitute prostitutes prostitution hooker hookers pimp pimping johns brothel streetwalker
  propositioned 647b prostituta prostitutas prostitucion burdel
gamble: >-
  gambling gamble dice craps poker betting bets wagers slot slots casino bookie apuestas apostando
  dados
registrant: >-
  registrant 290 megans pedophile predator registered pedofilo
suicide: >-
  suicide suicidal ideation ideations si goodbye die hopeless worthless noose suicidio suicida
  suicidarse suicidarme matarse morir morirse suicidial sucidal suicde suicides jumper lethal
  farewell suicido
self_harm: >-
  cutting wrists slit selfharm harm harming hanged hung himself herself myself themselves overdosed
  cortandose venas ahorcarse colgo
overdose: >-
  overdose overdosed overdosing od odd oding narcan naloxone ingested swallowed poisoned poisoning
  poison nodding foaming sobredosis envenenado intoxicacion trago
delusion: >-
  delusional delusions hallucinating hallucinations paranoid paranoia voices psychosis psychotic
  manic rambling incoherent nonsensical nonsense mumbling gibberish demons aliens alucinando
  delirando voces incoherencias delusion hallucination hallucinate hallucinates mania ranting
  babbling muttering irrational bizarre imaginary conspiracy implanted possessed devil
  unintelligible alucinaciones paranoico delirios
mental_illness: >-
  mental mentally schizophrenia schizophrenic bipolar ptsd psychiatric depression depressed anxiety
  crisis breakdown episode unmedicated disturbed 5150 5585 edp esquizofrenia esquizofrenico
  depresion deprimido ansiedad psiquiatrico
confused: >-
  dementia alzheimers alzheimer confused disoriented wandered wandering wanders memory forgetful
  autistic autism nonverbal demencia confundido confundida desorientado desorientada autista
drunk: >-
  drunk drunken intoxicated intox intoxication inebriated hbd wasted hammered plastered tipsy
  slurring slurred stumbling staggering swaying 647f 390 borracho borracha borrachos ebrio ebria
  tomado tambaleando drunks drunkenness inebriate intoxicate buzzed sloshed smashed blackout
  unsteady wobbly stumbled stumble staggered dip borrachito borrachera ebrios pedo
high: >-
  high stoned tweaking tweaker tweakers influence strung 11550 drogado drogada drogandose
symptom: >-
  pain pains dizzy dizziness nausea nauseous vomiting vomited puking fever sick ill illness weak
  weakness lightheaded faint headache migraine rash cramps diarrhea dehydrated shaking dolor mareado
  mareada vomitando fiebre enfermo enferma vomit vomits nauseated dizzyness numb numbness tingling
  chills cough coughing flu infection palpitations clammy pale sweating vertigo ache aches lethargic
  unwell exhaustion nosebleed mareo mareos vomito debil calentura
acute_illness: >-
  seizure seizures seizing convulsing convulsions stroke cardiac heart diabetic diabetes asthma
  allergic anaphylaxis epipen labor contractions pregnant breathing breath breathe wheezing cpr aed
  convulsion convulsiones infarto corazon respirar respira embarazada parto epileptic epilepsy
  anaphylactic choking gasping sob dyspnea hyperventilating hypoglycemic hypothermia heatstroke
  pulse pulseless agonal cyanotic copd inhaler miscarriage aneurysm derrame asma diabetico ataque
unconscious: >-
  unconscious unresponsive uncon unconcious fainted fainting collapsed passed syncope limp blacked
  inconsciente desmayo desmayado desmayada unconsciousness consciousness unresp nonresponsive
  unconscience comatose knocked faints collapse collapses desmayarse desvanecio
injury: >-
  injury injuries injured inj hurt hurts wound wounds laceration lacerated cut gash bruise bruises
  bruised bruising swollen swelling sprained twisted fracture fractured dislocated concussion
  abrasion stitches herido herida heridos lastimado lastimada golpeado moretones injure injuring
  injs lacerations cuts gashes scrape scrapes scraped abrasions contusion sprain fractures welt lump
  bump burns splinter trauma wounded heridas lesion lesiones lesionado fractura cortada moreton
  hinchado
blood: >-
  blood bloody bleeding bleed bleeds bled bloodied hemorrhaging sangre sangrando ensangrentado
fall: >-
  fell fall falls fallen falling slipped tripped tumbled cayo caida resbalo tropezo
dead: >-
  dead deceased died death doa corpse body remains lifeless stiff rigor lividity decomposing
  decomposed decomp coroner skeletal 1144 muerto muerta cadaver fallecio fallecido murio dying
  expired decedent cadavers corpses bones skull maggots unattended morgue muertos muerte fallecida
  difunto
bite: >-
  bite bites bit bitten biting nipped mauled mauling stung rabies mordio mordida mordedura mordido
  pico
bark: >-
  bark barks barked barking howling howls yapping whining yelping ladrando ladra ladridos aullando
loose: >-
  loose roaming stray unrestrained suelto sueltos callejero
missing: >-
  missing disappeared vanished whereabouts misper mp unaccounted desaparecido desaparecida
  desaparecio mising disappearance disappear misplaced unlocated desaparecidos desaparicion
lost: >-
  lost lose losing misplaced mislaid dropped forgot loss perdi perdio perdido perdida extraviado
  extravio olvide
runaway: >-
  runaway runaways raj snuck sneaked packed 601 fugo escapo huyo
defiant: >-
  defiant incorrigible disobeying disobedient obey truant truancy ditching rebellious disrespectful
  curfew grounded rebelde desobediente obedece
overdue: >-
  overdue late expected supposed due arrived tarde retrasado llegado
found: >-
  found finds finder located recovered recovery discovered safekeeping turned surrendered disposal
  encontre encontro encontrado encontrada encontramos hallado recuperado find finding locate
  locating discover discovering recover unclaimed turnin handed encontraron halle hallaron
returned: >-
  returned returning back reunited regreso volvio
worry: >-
  worried worry worries concerned concern concerns welfare wellbeing wellness unreachable answering
  unanswered preocupado preocupada preocupa bienestar contesta worrying concerning worrisome checkup
  checkin unheard uncharacteristic preocupados preocupacion
afraid: >-
  afraid scared frightened terrified fear fears fearful unsafe uncomfortable nervous miedo asustado
  asustada temor
loud: >-
  loud loudly noise noises noisy blasting blaring booming thumping volume racket stomping quiet
  ruido ruidos ruidoso fuerte volumen louder loudest noisey deafening blast blares pounding banging
  slamming rumbling vibrating excessive ruidosos ruidosa escandaloso
music: >-
  music bass stereo speaker speakers band drums drumming guitar karaoke singing dj subwoofer
  amplified radio musica bocina bocinas banda cantando songs song rap techno mariachi piano trumpet
  drum drummer boombox amplifier loudspeaker microphone subwoofers corridos canciones
party: >-
  party parties partying partiers partygoers kegger rager frat fraternity sorority pong celebration
  birthday fiesta fiestas pachanga parranda partyers housewarming quinceanera reception wedding rave
  kickback gettogether pregame afterparty reventon
machinery: >-
  construction jackhammer blower chainsaw hammering drilling machinery idling compressor
  construccion maquinaria
horn: >-
  horn honk honks honked honking claxon pitando
protest: >-
  protest protests protesters protestors protesting demonstration demonstrators rally picket
  picketing picketers march marching marchers chanting banners bullhorn megaphone protesta
  manifestacion manifestantes marcha huelga
riot: >-
  riot riots rioting rioters looting looters stampede disperse barricades storming disturbios motin
  saqueo
event: >-
  event events parade festival fair concert ceremony fundraiser presentation marathon graduation
  booth meeting evento desfile feria
hang_up: >-
  hangup hangups hung hang disconnect disconnected disconnects disconnection disc immed immediate
  abandoned callback cb voicemail vm colgo colgaron corto hangs hanging hu hup hngup disconn
  disconected abandon redial redialed callbacks recontact cuelga colgando
open_line: >-
  static rustling muffled background silence shuffling tones breathing line estatica silencio
misdial: >-
  misdial misdialed misdialled pocket dial dialed dialing butt pocketdial buttdial marque marco
phone_line: >-
  911 wireless cell landline voip payphone pbx ani ali phase wph2 deactivated uninitialized telefono
message: >-
  text texts texted texting email emails emailed emailing message messages messaging voicemails
  calls dm dms mensaje mensajes llamadas correos
online: >-
  online internet website instagram facebook snapchat tiktok twitter discord whatsapp craigslist
  marketplace offerup ebay tinder app posted posts redes
recording: >-
  video videos photo photos pictures filming filmed recording recorded photographing footage
  surveillance cctv fotos grabando camara
evidence: >-
  evidence prints fingerprints latent latents dna swab swabs csi forensic processing photographs
  huellas evidencia
follow_up: >-
  followup fu supplemental supplement supp additional addl update case previous prior ref reference
  serial seguimiento caso
advice: >-
  advice advise question questions inquiry inquiring speak talk directions guidance 1021 consejo
  pregunta preguntas hablar
complaint: >-
  complaint complain complaining rude misconduct unprofessional commend commendation grievance queja
  quejarse
information: >-
  information info fyi informational documentation documented document log logged notification
  notify notice informacion aviso
lookout: >-
  bolo bol atl apb lookout broadcast bulletin teletype amber boletin alerta
tip: >-
  tip tips tipster anonymous informant crimestoppers reward lead overheard pista anonimo anonima
patrol: >-
  patrol patrols patrolling extra directed drivebys presence vacation walkthrough checks proactive
  patrullaje rondas patrullar
backup: >-
  backup cover urgent expedite code3 c3 1199 999 resisting struggling refuerzos
assist: >-
  assist assistance assisting aid request requesting requests req asistencia apoyo
outreach: >-
  outreach services resources housing navigator voucher responders crt recursos servicios
traffic_offense: >-
  suspended unlicensed uninsured insurance citation cited cite ticket infraction seatbelt tint uturn
  14601 12500 22450 multa infraccion
ordinance: >-
  ordinance municipal muni vendor vendors vending unpermitted permit flyers posting peddler
  ambulante permiso ordenanza
operation: >-
  operation operations sting undercover plainclothes stakeout swat raid deconfliction tactical
  operativo redada cateo
test: >-
  test tests testing tested drill technician tech maintenance training prueba probando simulacro
cancel: >-
  cancel cancelled canceled cancellation disregard reset restored 1022 cancelar cancelada cancelado
jurisdiction: >-
  jurisdiction transferred transfer xfer referred unincorporated limits relayed jurisdiccion
  transferida
smuggling: >-
  smuggling smuggled smuggler smugglers immigration border panga contrabando inmigracion frontera
bias: >-
  slur slurs racist racial homophobic antisemitic transphobic hate swastika epithets bigoted racista
  odio
attempt: >-
  attempt attempted attempting attempts att tried tries trying unsuccessful failed intento
  intentando intentaron trato tratando trataron
denial: >-
  no not none neg negative denies denied without never nobody nothing ningun ninguna nadie nada sin
now_words: >-
  now currently still ongoing progress ip active actively presently continuing ahora ahorita todavia
just_words: >-
  just jo moments seconds minute minutes min mins acaba acaban acabo recien minutos
earlier_words: >-
  earlier yesterday overnight ago sometime cold delayed belated past previously weekend occurred
  occd between ayer anoche antier pasado pasada
long_time: >-
  days weeks months years week month dias semanas meses semana
repeated: >-
  again repeatedly repeated constantly continually continuously keeps daily nightly chronic
  recurring nonstop always siempre constantemente diario
future_words: >-
  tomorrow tonight upcoming planned planning scheduled later soon manana planeado
heard: >-
  hear hears heard hearing sounds sounded sound audible oigo oye escucho escucha escuche escucharon
