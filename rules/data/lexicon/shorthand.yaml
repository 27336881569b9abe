# Each entry is `plain English: the forms that mean it`. Only forms with one likely meaning belong here.
words:
  keep the peace: ktp
  attempt to contact: atc
  wrong way: ww
  associated: assoc
  additional: addtl
  management: mgmt
  urinating in public: uip
  will call back: wcb
  citizen: citz
  circumstances: circs
  downtown: dt
  fire hydrant: fh
  conversation: convo
  collisions: tcs
  attention: attn
  # People
  caller: rp r/p rps clr cllr compl comp complainant
  subject: subj sbj subjt
  subjects: subjs sbjs subs
  suspect: susp suspt
  suspects: susps
  victim: vic vict vctm
  victims: vics victs
  female: fem fml feml
  females: fems
  juvenile: juv juvie juve
  juveniles: juvs juves
  girlfriend: gf
  ex boyfriend: exbf xbf exboyfriend
  ex girlfriend: exgf xgf exgirlfriend
  ex husband: exhusband
  ex wife: exwife
  husband: husb hsb hubby
  daughter: dtr dau
  employee: emp empl
  employees: emps empls
  manager: mgr mngr
  customer: cust
  neighbor: nbr neighbour neigh nghbr
  officer: ofc ofcr offcr
  officers: ofcs ofcrs
  sergeant: sgt
  pedestrian: ped
  pedestrians: peds
  patient: pt
  passenger: psgr pax
  driver: drvr
  witness: witn
  registered owner: ro
  loss prevention: lp lpo
  year old: y/o yof yom yoa
  # Vehicles and roads
  vehicle: veh vehic vhcl
  vehicles: vehs
  truck: tk trk
  motorcycle: mc m/c mtrcycle
  trailer: trlr
  toyota: toyt toyo
  honda: hond
  chevrolet: chev chevy
  nissan: niss
  mercedes: merz
  mazda: mazd
  lexus: lexs
  volkswagen: vw volk
  hyundai: hyun
  subaru: suba
  sedan: sdn
  license: lic
  registration: reg
  traffic collision: tc t/c mva mvc mvac
  hit and run: h&r h/r hnr
  drunk driver: dui dwi oui owi ovi duii deuce
  northbound: nb n/b
  southbound: sb s/b
  eastbound: eb e/b
  westbound: wb w/b
  highway: hwy
  freeway: fwy frwy
  road: rd
  avenue: ave
  boulevard: blvd
  lane: ln
  parkway: pkwy
  intersection: intx i/s
  parking: pkg prkg
  parked: pkd prkd
  railroad: rr
  direction of travel: dot
  gray: gry grey
  blue: blu
  green: grn
  silver: sil silv slv
  gold: gld
  yellow: yel ylw
  dark: drk dk
  right shoulder: rhs
  left shoulder: lhs
  on ramp: onr onramp
  off ramp: ofr offramp
  lanes: lns
  roadway: rdwy
  blocking: blkg blkng blckg
  out of gas: oog
  big rig: bigrig
  motorcycles: mcs
  pickup truck: pktk putk
  cadillac: cadi
  mitsubishi: mits
  dodge: dodg
  maroon: mrn
  # Places
  parking lot: pklot
  in front of: ifo
  to the rear of: iro
  in the area of: iao
  across from: xfrom
  behind: beh bhnd
  between: btwn btw
  toward: twd twds towards twrds
  through: thru
  apartment: apt
  apartments: apts
  building: bldg
  business: busn biz bsns
  residence: res resd resid
  room: rm
  floor: flr
  location: loc locn
  address: addr addy
  neighborhood: nhood
  hospital: hosp
  school: schl
  company: cmpy
  department: dept
  # The call
  advised: adv advd advsd
  advises: advs
  advising: advg
  request: req rqst
  requests: reqs
  requesting: reqing reqg
  states: sts
  report: rpt rept
  reports: rpts
  reporting: rptg
  received: recd rcvd rec'd
  call back: cb callback
  voicemail: vm vmail
  message: msg
  phone: ph phn
  immediate: immed
  disconnect: disc
  hang up: hangup hu
  abandoned: aban aband abnd
  wireless 911: w911
  "911": 9-1-1
  information: info
  description: desc descr
  no further description: nfd
  no further information: nfi
  anonymous: anon
  attempt: att attm
  attempt to locate: atl
  be on the lookout: bol bolo
  check the welfare: ctw
  welfare: welf
  check: chk ck
  unable to locate: utl
  gone on arrival: goa
  assist other agency: aoa
  follow up: f/u followup
  en route: enrt enroute
  last seen: ls l/s
  last seen wearing: lsw
  update: upd updt
  reference: ref
  previous: prev
  history: hx
  private property: pp
  activation: activ
  transfer: xfer xcfer xfr
  transferred: xferd xferred xfered xfrd
  involved: invl invld invd
  continued: cont'd contd
  # Offences and conditions
  emotionally disturbed person: edp
  assault and battery: a&b
  assault and battery with a dangerous weapon: abdw
  motor vehicle: mv
  leaving the scene of a collision: lsoa
  unauthorized use of a vehicle: uumv
  order of protection: oop
  disorderly: disord
  larceny: larc
  weapon: wpn weap wep wepon
  weapons: wpns weaps weps wepons
  knife: knfe nife kife knif
  knives: knifes
  gun: gnu
  injury: inj
  injuries: injs
  injured: injd
  non injury: noninjury noninj
  gunshot wound: gsw
  gunshot wounds: gsws
  laceration: lac
  unconscious: uncon unconc unconsc uncons
  unresponsive: unresp
  ambulance: amb ambo
  overdose: od
  overdosed: od'd od'ed
  complains of: c/o
  difficulty: diff
  dead on arrival: doa
  drunk: hbd etoh intox
  under the influence: ui
  mental health: mh
  domestic violence: dv d/v
  assault with a deadly weapon: adw
  burglary: burg b&e
  suspicious: suspic
  disturbance: dist distb
  vandalism: vand
  damage: dmg
  stolen: stln
  restraining order: tro dvro epo
  warrant: wrnt
  narcotics: narc narcs
  marijuana: mj marij
  paraphernalia: paraph
  alarm: alrm alm
  audible: aud
  occupied: occupd
  unoccupied: unocc unoccd
  physical: phys
  verbal: verb vrbl
  refusing: refg
  threatening: thrtng
  # Time
  minutes: min mins mns mnts
  hours: hr hrs
  seconds: sec secs
  weeks: wk wks
  months: mos mths
  years: yr yrs
  ago: agp
  just occurred: jo j/o
  occurred: occ occd occ'd occrd occured
  occurring: occg occuring
  in progress: ip i/p inprog
  yesterday: yest yday
  tonight: tonite
  night: nite
  tomorrow: tmrw tmw
  about: approx aprox apprx appx abt approximately
  am: a.m a.m.
  pm: p.m p.m.
  oclock: o'clock
  # Small words
  with: w w/
  without: w/o w/out
  within: w/in
  because: b/c bc cuz
  unknown: unk unkn ukn
  negative: neg (-)
  "": (s) (+)
  possible: poss psbl
  possibly: possib
  not applicable: n/a
  versus: vs
  people: ppl
  someone: somebody
  anyone: anybody
  please: pls plz
  okay: ok
  extra: xtra
  going to: gonna
  want to: wanna
  can not: can't cant cannot
  will not: won't wont
  is not: ain't aint isnt
  do not: dont
  does not: doesnt
  did not: didnt
  was not: wasnt
  were not: werent
  are not: arent
  has not: hasnt
  have not: havent
  could not: couldnt
  would not: wouldnt
  he is: hes
  she is: shes
  i am: im
  they are: theyre
  there is: theres
  that is: thats
  i do not know: idk dunno
  maam: ma'am
# Expanded unless the number is an address, an amount or a range of time.
codes:
  homicide: "187"
  kidnapping: "207"
  robbery: 211 211p 211r
  robbery alarm: 211a 211s
  carjacking: "215"
  assault: "240"
  battery: "242"
  assault with a deadly weapon: 245 245p 245r
  assault with a deadly weapon needs ambulance: 245a
  shooting into a dwelling: "246"
  rape: "261"
  domestic violence: "273.5"
  child abuse: 273a 273d
  child molestation: "288"
  indecent exposure: "314"
  illegal dumping: "374"
  disturbance: "415"
  verbal disturbance: 415v
  family disturbance: 415f
  domestic disturbance: 415dv
  disturbance with weapon: 415w
  brandishing a weapon: "417"
  criminal threats: "422"
  arson: "451"
  burglary: 459 459p 459r
  burglary alarm: 459a
  silent burglary alarm: 459s
  shoplifting: "459.5"
  forgery: "470"
  petty theft: 484 488
  grand theft: "487"
  stolen property: "496"
  embezzlement: "503"
  identity theft: "530.5"
  vandalism: "594"
  trespassing: 602 602l
  disorderly conduct: "647"
  drunk in public: 647f
  prostitution: 647b
  illegal lodging: 647e
  annoying calls: 653m
  attempted: "664"
  mental health hold: "5150"
  stolen vehicle: "10851"
  vehicle tampering: "10852"
  drug possession: 11350 11377
  under the influence of drugs: "11550"
  injury hit and run: "20001"
  hit and run: "20002"
  speeding: "22350"
  illegal parking: "22500"
  reckless driving: "23103"
  street racing: "23109"
  drunk driver: "23152"
  acknowledged: 10-4
  in custody: 10-15
  location: 10-20
  phone call: 10-21 1021
  cancel: 10-22 1022
  registration check: 10-28
  warrant check: 10-29
  suspicious person: 10-66
  prowler: 10-70
  on scene: 10-97 1097
  finished: 10-98
  take a report: 11-10
  abandoned vehicle: 11-24 1124
  traffic hazard: 11-25 1125
  disabled vehicle: 11-26 1126
  needs ambulance: 11-41 1141
  no ambulance needed: 11-42
  dead body: 11-44 1144
  collision ambulance en route: 11-79 1179
  collision with major injury: 11-80 1180
  collision with minor injury: 11-81 1181
  collision no injury: 11-82 1182
  collision unknown injury: 11-83 1183
  traffic control: 11-84 1184
  tow truck: 11-85 1185
  meet: 11-98 1198
  officer needs help: 11-99
  code 2: c2
  code 3: c3
  code 4: c4
  9mm: 9mm
phrases:
  boyfriend: boy friend
  in the center divider: in/into/onto (the) cd
  in the cd player: in/into (the) cd player/case/drive
  hit the center divider: hit/struck (the) cd
  versus center divider: versus cd
  on right shoulder: on/to (the) rs
  in the parking lot: in the plot
  pickup truck: pk truck; pu truck
  versus pickup: versus pk
  out of vehicle: oo vehicle
  involved in: inv in
  northbound: no bound
  girlfriend: girl friend
  left against medical advice: left male adult .
  in progress: in prog
  gunshot: gun shot
  gunshots: gun shots
  handgun: hand gun
  shotgun: shot gun
  gunpoint: gun point
  knifepoint: knife point
  boxcutter: box cutter/cutters
  crowbar: crow/pry bar
  nobody: no one/body
  "911": nine one one
  phone call: 10 21
  hace una hora y media: hace hora y media
  # A form's prompt is not its answer.
  "": (,) y/yes ,/or n/no ,
# `meaning: [form, the words it may follow]`. Anywhere else the form means something else.
after:
  pickup: [pk, ford chevrolet dodge toyota nissan gmc ram red blue gray silver green gold dark tan a the]
  sedan: [sd, ford chevrolet dodge toyota nissan honda red blue gray silver green gold dark tan versus]
# A word one typing slip away from one of these is read as that word...
repaired: >-
  weapon weapons knife knives pistol handgun firearm shotgun machete revolver gunpoint gunshot gunshots brandishing
  brandished stabbed bleeding injured injury injuries unconscious unresponsive ambulance paramedics breathing seizure
  overdose minutes minute yesterday occurred boyfriend girlfriend husband threatening threatened suspicious burglary
  robbery vandalism trespassing suicidal vehicle accident collision harassing assault assaulted shoplifting
  disturbance unknown possible possibly negative screaming transient refusing hispanic caucasian african
# ...unless it is a word itself.
never_repaired: >-
  forearm forearms africa vesicle suicidar knifed knaves piston pistols pistola pistil machetes revolve revolved revolves brandishes stubbed stabled stabber
  swabbed slabbed scabbed breeding blending bleeping bleeting insured inured injure injurer injures injurias
  ambulancia breaching minuet minuto minutos threatens occurrent burglars burglar robber robbers rubbery suicida
  vehiculo accidente occident colision assaults streaming screening creaming scramming refuting refueling reusing
  refuging negativo posible vandalismo africano africana hispania paramedic paramedicos
