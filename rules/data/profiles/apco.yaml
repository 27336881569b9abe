# Common incident types from APCO ANS 2.103.2-2019: only those that a nature leads to.
# A mapping for data exchange, not an agency.
format: 1
title: APCO common incident types
timezone: UTC

codes:
  911H: 9-1-1 Hang Up
  911OPN: 9-1-1 Open Line
  ABDUCTF: Abduction Family
  ABDUCTNF: Abduction Non-Family
  ABUSE: Abuse
  ADMIN: Administrative
  AIR: Aircraft Related Incidents
  ALIEN: Immigration
  ALMH: Panic/Duress/Hold Up Alarm
  ALRBA: Burglar Alarm-Audible
  ALRBS: Burglar Alarm - Silent
  ALRCO: Carbon Monoxide
  ALRF: Generic Fire Alarm
  ALRPANS: Panic Alarm Silent
  ALRROBS: Robbery Alarm Silent
  ALRVEH: Vehicle Alarm
  ANIMAL: Animal
  ASSAULT: Assault
  ASSIST: Assist to Other Agency or Request for Manpower
  ATL: Attempt To Locate
  BIO: Biological Threat
  BITE: Animal Bites or Attack by an Animal
  BOMB: Bomb Threat Or Investigation
  BURGLARY: Burglary
  CARJACK: Carjack
  CDX: Civil Dispute
  CITASST: Public Assistance, Citizen Standby, Public Service
  CIVIL: Civil
  CNTRFT: Counterfeit Money
  COURT: Court Order Serve
  CRIMTRAF: Criminal Traffic
  CRWD: Large, Rowdy Crowd
  CU2: Civil Unrest Non-Violent
  CURFEW: Curfew Violation
  CUST: Custodial Issues
  DEATH: Obvious Death, Found Body
  DEATHNTF: Death Notification
  DISORD: Disorderly
  DISVEH: Disabled Vehicle
  DMPX: Person Dumping Rubbish, In Progress
  DRUGS: Drugs
  DUI: DUI
  DVA: Domestic Violent
  DVNA: Domestic Non-Violent
  ELECHZD: Electrical Hazard
  ESCAPE: Escape
  EXPLOS: Explosion
  EXTORT: Extort
  FARSON: Fire Arson
  FBRUSH: Brush or Outdoor Fire
  FIGHT: Fight
  FIREWRKS: Fireworks
  FRAUD: Fraud, Bad Checks, ID Theft, Counterfeit Money
  FSMOKE: Smoke Investigation
  FSTRU: Structure Fire
  FTRASH: Trash Fire
  FVEH: Fire Vehicle
  GASLEAK: Gas or Liquid Fuel Leak
  GASLEAKI: Gas Leak Inside
  GASLEAKO: Gas Leak Outside
  HARR: Harassment
  HAZ: Wires Down, Other Natural Hazards
  HAZMAT: Hazardous Materials Incident
  HLP1: Police/Fire/EMS In Trouble
  HLP2: Police/Fire/EMS Nonemergency
  HOLD: Citizen/Security Holding Suspect
  HOMICIDE: Homicide
  HOSTAGE: Hostage
  INDECENT: Indecent
  INFO: Information
  INTOX: Intoxicated
  INVEST: Investigation
  JUV: Juvenile Offense
  LARCENY: Larceny
  LIQUOR: Liquor Violation
  MISCON: Misconduct
  MNTL: Mental Person Non-Violent
  MTLV: Mental Person Violent
  MVA: Motor Vehicle Accident, No Injury
  MVAHR: Hit & Run
  MVAINJY: Motor Vehicle Accident With Injury
  MVAUNK: Motor Vehicle Accident, Unknown Injury
  NCIC: NCIC Hit
  NCRASLTWF: Assault with Weapon
  NCRMUAIDF: Mutual Aid Fire
  NEGLECT: Neglect
  NOISE: Noise
  OD: Overdose - Accidental, Poisoning, Accidental Ingestion
  ODOR: Odor Investigation
  OPEN: Unsecured Building
  ORDERV: Order Violation
  PARKING: Parking
  PERFND: Found Person
  PERMISS: Missing Person
  PERSUSP: Suspicious Person
  PERUNCON: Unconscious Person
  PERWANT: Wanted Person
  PHANDLE: Panhandling
  PROPFND: Found Property
  PROPLOST: Lost Property
  PROPSTLN: Stolen Property
  PROW: Prowler
  PUBWKS: Public Works / Utilities
  PURSUIT: Pursuit
  RECKDRV: Reckless Driver
  REPO: Repo
  ROBBERY: Robbery
  RUNAWAY: Runaway
  SAR: Search And Rescue
  SCRM: Person Screaming
  SEXOFFNS: Sex Offense
  SHOOT: Shooting
  SHOPLIFT: Shoplifting
  SICK: Sick Person
  STABBING: Stabbing
  STDBY: Standby
  STKX: Stalking With Suspect On Scene
  SUBJSTP: Subject Stop
  SUICIDE: Suicide
  SUICTHRT: Attempt Or Threatening Suicide
  SUSP: Suspicious Incident or Circumstances
  THAZ: Traffic Hazard
  THREATS: Threats
  TOW: Tow
  TRAUMA: Traumatic Injury including Head Injury
  TRESPASS: Trespass
  TROUBLE: Unknown Type Trouble
  TSTOP: Traffic Stop
  VAG: Vagrant/Panhandler
  VANDAL: Vandalism
  VEHABND: Abandoned Vehicle
  VEHREC: Recovered Vehicle
  VEHSTLN: Stolen Vehicle
  VEHSUSP: Suspicious Vehicle
  VICE: Vice
  WARRANT: Search Warrant
  WATER: Water Incident
  WEAPON: Weapon Violation
  WELFARE: Man Down Check, Welfare Check
  XTRICATE: Confined Space Rescue, Vehicle Extrication

natures:
  homicide: HOMICIDE
  shooting, drive_by, shooting_dwelling, shooting_vehicle, shots_fired, shots_heard, gunshot_detection, firearm_accident: SHOOT
  stabbing: STABBING
  assault: [{if: {weapon_use: used}, code: NCRASLTWF}, ASSAULT]
  fight: FIGHT
  brandishing, armed_person, concealed_weapon, weapons_violation: WEAPON
  robbery: ROBBERY
  carjacking: CARJACK
  kidnapping: {code: ABDUCTNF, also: [ABDUCTF, HOSTAGE]}
  rape, sex_offense, child_molestation: SEXOFFNS
  indecent_exposure: INDECENT
  child_abuse, elder_abuse: ABUSE
  child_neglect, endangerment, protective_custody: NEGLECT
  threats: THREATS
  harassment, obscene_calls: HARR
  stalking: [{if: {any: [{timing: in_progress}, {suspect: present}]}, code: STKX}, HARR]
  extortion: EXTORT
  order_violation: ORDERV
  domestic_violence, family_violence: DVA
  domestic_dispute, family_dispute: [{if: {any: [{weapon_use: [shown, used]}, {injury: yes}]}, code: DVA}, DVNA]
  custody_dispute: CUST
  keep_peace, citizen_assist, citizen_transport, flag_down, fire_assist, vehicle_escort, funeral_escort, outreach: CITASST
  civil_matter, accidental_damage: CIVIL
  neighbor_dispute: CDX
  disturbance, argument, irate_customer, road_rage: DISORD
  trespass, unwanted_person: TRESPASS
  loitering, camping: VAG
  panhandling: PHANDLE
  noise, loud_party, barking_dog: NOISE
  fireworks: FIREWRKS
  drunk_person: INTOX
  juvenile_problem, incorrigible_juvenile, juvenile_welfare: JUV
  curfew: CURFEW
  unruly_crowd: CRWD
  demonstration: CU2
  liquor_violation: LIQUOR
  gambling, prostitution: VICE
  drug_activity: DRUGS
  littering, illegal_dumping: DMPX
  ordinance_violation: MISCON
  burglary: BURGLARY
  vehicle_burglary, theft, skip, theft_from_person, plate_theft, gun_theft, tracked_theft, bait_property: LARCENY
  shoplifting: SHOPLIFT
  vehicle_theft, bait_vehicle, vehicle_tracker: VEHSTLN
  vehicle_recovery: VEHREC
  stolen_property: PROPSTLN
  embezzlement, fraud, forgery: FRAUD
  counterfeit: CNTRFT
  vandalism: VANDAL
  arson: FARSON
  found_property: PROPFND
  lost_property: PROPLOST
  shoplifter_detained, person_in_custody: HOLD
  suspicious_person, sex_offender: PERSUSP
  suspicious_circumstance, suspicious_mail, gang_activity: SUSP
  suspicious_vehicle_occupied, suspicious_vehicle_empty, vehicle_check: VEHSUSP
  prowler: PROW
  open_door: OPEN
  bomb_threat, explosive_device: BOMB
  wanted_person, warrant_service: PERWANT
  escape: ESCAPE
  burglar_alarm: [{if: {silent: yes}, code: ALRBS}, ALRBA]
  holdup_alarm: [{if: {silent: yes}, code: ALRROBS}, ALMH]
  panic_alarm_home, panic_alarm_mobile, panic_alarm_vehicle: [{if: {silent: yes}, code: ALRPANS}, ALMH]
  car_alarm: ALRVEH
  fire_alarm: ALRF
  co_alarm: ALRCO
  camera_hit: NCIC
  hangup, misdial: 911H
  open_line: 911OPN
  unknown_trouble: TROUBLE
  screaming: SCRM
  welfare_check, person_down: WELFARE
  medical: {code: SICK, also: [TRAUMA, PERUNCON]}
  overdose: OD
  mental_crisis, mental_hold: [{if: {any: [{violent: yes}, {weapon: yes}]}, code: MTLV}, MNTL]
  suicide_threat, suicide_attempt: SUICTHRT
  suicide_death: SUICIDE
  dead_body: DEATH
  missing_adult, missing_child, overdue_person, amber_alert: PERMISS
  lost_person: SAR
  runaway: RUNAWAY
  runaway_returned, runaway_located, found_person: PERFND
  collision, vehicle_into_building, police_collision:
    - {if: {trapped: yes}, code: XTRICATE}
    - {if: {injury: yes}, code: MVAINJY}
    - {if: {injury: no}, code: MVA}
    - MVAUNK
  hit_and_run: MVAHR
  dui: DUI
  reckless_driving, street_racing, sideshow, dirt_bike, pocket_bike: RECKDRV
  traffic_violation, false_plates: CRIMTRAF
  traffic_hazard, person_in_traffic, traffic_control: THAZ
  disabled_vehicle: DISVEH
  parking, blocked_driveway: PARKING
  abandoned_vehicle: VEHABND
  tow, private_tow: TOW
  repossession: REPO
  structure_fire, chimney_fire: FSTRU
  vehicle_fire: FVEH
  brush_fire, illegal_burn: FBRUSH
  trash_fire: FTRASH
  smoke: FSMOKE
  odor: ODOR
  explosion: EXPLOS
  gas_leak: [{if: {indoors: yes}, code: GASLEAKI}, GASLEAKO]
  fuel_spill: [{if: {large: yes}, code: HAZMAT}, GASLEAK]
  hazmat: HAZMAT
  biohazard: BIO
  electrical_hazard: ELECHZD
  aircraft_emergency: AIR
  rescue: XTRICATE
  water_rescue, water_check, ice_hazard: WATER
  mutual_aid: NCRMUAIDF
  public_hazard, flooding, tree_down: HAZ
  public_works: PUBWKS
  animal_problem, animal_cruelty: ANIMAL
  dog_bite, animal_bite: BITE
  officer_emergency, officer_shooting, agency_emergency: HLP1
  outreach_backup: HLP2
  agency_assist, other_jurisdiction: ASSIST
  pursuit: PURSUIT
  traffic_stop, dui_checkpoint: TSTOP
  subject_stop: SUBJSTP
  business_check, area_check, extra_patrol, follow_up, evidence_request, false_report: INVEST
  search_warrant: WARRANT
  prisoner_transport, errand, officer_message, supervisor_message, planned_operation, test_call: ADMIN
  broadcast: ATL
  information, tip, alarm_notice, bail_notice: INFO
  emergency_message: DEATHNTF
  community_event: STDBY
  civil_process: COURT
  immigration: ALIEN
