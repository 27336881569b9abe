# For each nature, the topics whose codes it takes when no title names it, nearest first. Those before "|" cover
# it. Those after are only the nearest, so the match is doubtful and needs review. "a=b" are equally near.
# After its own list, a nature tries the lists of the topics in it, and then `last`.
nearest:
  homicide: shooting assault | stabbing dead_body
  shooting: assault | shots_fired homicide brandishing armed_person medical
  stabbing: assault | shooting any_crime fight brandishing armed_person medical
  assault: fight | disturbance any_crime
  fight: assault disturbance | argument
  drive_by: shooting_dwelling shooting shots_fired | assault
  shooting_dwelling: shots_fired | shooting shooting_vehicle weapons_violation vandalism
  shooting_vehicle: shots_fired shooting_dwelling | vandalism weapons_violation
  shots_fired: shots_heard weapons_violation | shooting armed_person
  shots_heard: shots_fired weapons_violation | shooting suspicious_circumstance suspicious
  firearm_accident: shots_fired | shooting weapons_violation medical
  brandishing: armed_disturbance armed_person weapons_violation | assault disturbance threats
  armed_person: weapons_violation suspicious_person=concealed_weapon armed_disturbance | brandishing disturbance
  concealed_weapon: weapons_violation armed_person | suspicious_person
  weapons_violation: concealed_weapon armed_person | suspicious_circumstance
  robbery: "| theft_from_person assault any_crime theft"
  carjacking: robbery | assault vehicle_theft
  kidnapping: "| any_crime barricade unknown_trouble assault missing_child missing"
  rape: sex_offense | assault any_crime
  sex_offense: rape | assault indecent_exposure
  child_molestation: sex_offense rape child_abuse | assault
  indecent_exposure: sex_offense | disturbance suspicious_person
  child_abuse: child_neglect assault | family_violence welfare_check
  child_neglect: protective_custody child_abuse welfare_check | juvenile_problem
  elder_abuse: welfare_check | assault
  endangerment: "| suspicious_circumstance public_hazard disturbance"
  threats: harassment | disturbance
  harassment: threats obscene_calls | disturbance
  obscene_calls: harassment | threats
  stalking: harassment | threats suspicious_person
  extortion: fraud threats | theft
  order_violation: "| domestic domestic_dispute domestic_violence harassment disturbance"
  road_rage: reckless_driving disturbance | traffic
  domestic_violence: domestic assault=domestic_dispute family_violence | family_dispute fight
  domestic_dispute: domestic family_dispute domestic_violence argument disturbance
  family_violence: domestic_violence=domestic assault family_dispute | fight
  family_dispute: domestic_dispute=domestic argument disturbance
  custody_dispute: civil_matter | family_dispute domestic citizen_assist
  keep_peace: civil_matter citizen_assist | escort disturbance
  civil_matter: argument citizen_assist | keep_peace disturbance
  neighbor_dispute: argument disturbance | civil_matter
  disturbance: argument | fight suspicious_person
  argument: disturbance | fight
  irate_customer: disturbance argument
  trespass: unwanted_person | disturbance loitering
  unwanted_person: trespass disturbance | loitering
  loitering: trespass unwanted_person camping suspicious_person | disturbance
  camping: loitering trespass ordinance_violation | suspicious_person
  panhandling: loitering disturbance ordinance_violation
  noise: disturbance loud_party
  loud_party: noise disturbance
  barking_dog: noise=animal_problem disturbance
  fireworks: noise ordinance_violation disturbance
  drunk_person: liquor_violation disturbance | welfare_check
  juvenile_problem: disturbance | loitering
  incorrigible_juvenile: juvenile_problem family_dispute | disturbance
  juvenile_welfare: juvenile_problem welfare_check | child_neglect
  curfew: juvenile_problem ordinance_violation | suspicious_person
  unruly_crowd: disturbance demonstration fight
  demonstration: unruly_crowd | disturbance
  gang_activity: suspicious_person disturbance
  liquor_violation: drunk_person ordinance_violation | disturbance
  gambling: vice | ordinance_violation suspicious_circumstance
  prostitution: vice | sex_offense suspicious_person
  drug_activity: vice | suspicious_person
  littering: illegal_dumping ordinance_violation
  illegal_dumping: littering ordinance_violation | public_works
  ordinance_violation: "| other disturbance"
  burglary: "| theft prowler any_crime trespass"
  vehicle_burglary: burglary_of_anything vehicle_tampering theft burglary
  theft: "| shoplifting stolen_property burglary"
  shoplifting: theft
  skip: theft fraud
  theft_from_person: theft robbery
  plate_theft: theft | lost_property
  gun_theft: theft
  tracked_theft: theft | follow_up
  vehicle_theft: theft
  vehicle_recovery: vehicle_theft | found_property abandoned_vehicle suspicious_vehicle
  stolen_property: theft | suspicious_circumstance
  embezzlement: theft fraud
  fraud: forgery theft
  forgery: fraud counterfeit | theft
  counterfeit: forgery fraud
  vandalism: damage | disturbance any_crime
  accidental_damage: damage | vandalism information
  arson: fire structure_fire | vandalism
  found_property: property lost_property | citizen_assist
  lost_property: property | found_property citizen_assist
  shoplifter_detained: shoplifting=person_in_custody theft
  person_in_custody: "| citizen_assist disturbance"
  suspicious_person: suspicious suspicious_circumstance | prowler
  suspicious_circumstance: suspicious suspicious_person | unknown_trouble
  suspicious_vehicle_occupied: suspicious_vehicle suspicious_person=suspicious suspicious_circumstance
  suspicious_vehicle_empty: suspicious_vehicle suspicious suspicious_circumstance | abandoned_vehicle
  prowler: suspicious_person suspicious trespass
  open_door: suspicious_circumstance suspicious business_check | burglary
  suspicious_mail: suspicious_circumstance suspicious | explosive_device
  bomb_threat: explosive_device | threats suspicious_mail suspicious_circumstance
  explosive_device: bomb_threat suspicious_mail | explosion hazmat suspicious_circumstance
  wanted_person: warrant_service | suspicious_person broadcast
  sex_offender: "| suspicious_person sex_offense"
  escape: wanted_person | broadcast
  burglar_alarm: alarm | burglary
  holdup_alarm: panic_alarm burglar_alarm=alarm | panic_alarm_home robbery
  panic_alarm_home: panic_alarm holdup_alarm burglar_alarm=alarm | unknown_trouble
  panic_alarm_mobile: panic_alarm panic_alarm_home | unknown_trouble holdup_alarm alarm welfare_check
  panic_alarm_vehicle: panic_alarm | unknown_trouble holdup_alarm alarm welfare_check
  car_alarm: alarm burglar_alarm noise
  fire_alarm: fire alarm | structure_fire burglar_alarm
  co_alarm: fire_alarm gas_leak | alarm hazmat
  alarm_notice: burglar_alarm=alarm information
  bait_vehicle: bait_property vehicle_tracker vehicle_theft
  bait_property: theft | alarm
  vehicle_tracker: vehicle_theft | vehicle_recovery
  gunshot_detection: shots_fired shots_heard
  camera_hit: "| broadcast information suspicious_vehicle"
  hangup: open_line unknown_trouble | welfare_check
  open_line: hangup unknown_trouble | welfare_check
  misdial: hangup open_line | information
  unknown_trouble: screaming suspicious_circumstance welfare_check | hangup disturbance
  screaming: unknown_trouble suspicious_circumstance disturbance | welfare_check
  welfare_check: "| citizen_assist person_down suspicious_circumstance"
  person_down: welfare_check medical ambulance_service
  medical: person_down ambulance_service | agency_assist welfare_check
  overdose: medical person_down ambulance_service | suicide_attempt drug_activity drunk_person welfare_check
  mental_crisis: mental_hold welfare_check | disturbance
  suicide_threat: suicide suicide_attempt mental_crisis | welfare_check
  suicide_attempt: suicide suicide_threat mental_crisis | medical overdose
  suicide_death: suicide dead_body | suicide_attempt
  mental_hold: mental_crisis | citizen_transport
  dead_body: "| medical person_down welfare_check"
  missing_adult: missing | welfare_check broadcast
  missing_child: missing runaway | missing_adult welfare_check any_crime
  lost_person: missing missing_adult | welfare_check
  overdue_person: missing missing_adult welfare_check
  runaway: missing_child missing juvenile_problem
  runaway_returned: found_person runaway follow_up | missing
  runaway_located: found_person runaway runaway_returned | agency_assist
  found_person: welfare_check | missing
  protective_custody: child_neglect | agency_assist welfare_check
  amber_alert: broadcast | kidnapping missing_child
  outreach: camping welfare_check | citizen_assist
  outreach_backup: agency_assist | disturbance
  collision: "| traffic hit_and_run traffic_hazard"
  hit_and_run: collision
  vehicle_into_building: collision
  police_collision: collision
  dui: reckless_driving traffic_violation traffic | drunk_person
  reckless_driving: traffic_violation traffic | street_racing traffic_hazard
  street_racing: reckless_driving traffic_violation traffic
  sideshow: street_racing reckless_driving traffic_violation
  dirt_bike: reckless_driving traffic_violation traffic | noise
  pocket_bike: dirt_bike reckless_driving traffic_violation traffic | noise
  traffic_violation: traffic reckless_driving | traffic_stop
  false_plates: traffic_violation | suspicious_vehicle
  traffic_hazard: public_hazard traffic | disabled_vehicle traffic_control
  person_in_traffic: traffic_hazard welfare_check public_hazard
  disabled_vehicle: traffic_hazard citizen_assist traffic
  traffic_control: traffic traffic_hazard
  parking: traffic_violation traffic | blocked_driveway disabled_vehicle abandoned_vehicle
  blocked_driveway: parking | disabled_vehicle traffic_hazard
  abandoned_vehicle: parking | suspicious_vehicle tow
  tow: private_tow | parking abandoned_vehicle
  private_tow: tow repossession | information
  repossession: private_tow tow | information
  vehicle_escort: escort traffic_control
  funeral_escort: escort vehicle_escort traffic_control
  structure_fire: fire fire_service | arson fire_alarm agency_assist public_hazard medical
  vehicle_fire: fire fire_service | structure_fire fire_alarm traffic_hazard
  brush_fire: fire trash_fire fire_service | structure_fire fire_alarm
  trash_fire: fire brush_fire fire_service | structure_fire fire_alarm
  chimney_fire: structure_fire fire fire_service | fire_alarm
  illegal_burn: fire trash_fire | ordinance_violation
  smoke: fire fire_service | structure_fire fire_alarm odor
  odor: gas_leak smoke | suspicious_circumstance hazmat
  explosion: "| explosive_device fire structure_fire fire_service bomb_threat"
  gas_leak: hazmat odor public_hazard | fire fire_service
  fuel_spill: hazmat traffic_hazard public_hazard
  hazmat: public_hazard | gas_leak fire
  biohazard: hazmat public_hazard
  electrical_hazard: public_hazard traffic_hazard | fire public_works
  aircraft_emergency: "| rescue fire collision"
  rescue: "| medical fire fire_service agency_assist"
  water_rescue: rescue | medical person_down fire
  water_check: suspicious_circumstance | water_rescue found_property
  ice_hazard: public_hazard | water_rescue welfare_check
  fire_assist: citizen_assist fire_service | agency_assist
  mutual_aid: agency_assist | fire
  public_hazard: traffic_hazard public_works | suspicious_circumstance
  flooding: public_hazard public_works traffic_hazard
  tree_down: public_hazard=traffic_hazard public_works
  public_works: public_hazard | traffic_hazard information
  animal_problem: "| vicious_animal animal_cruelty"
  dog_bite: animal_bite vicious_animal animal_problem | medical
  animal_bite: vicious_animal dog_bite animal_problem | medical
  animal_cruelty: animal_problem | vicious_animal
  officer_emergency: officer_assist | officer_attacked agency_assist unknown_trouble
  officer_shooting: officer_emergency shooting | shots_fired
  agency_emergency: officer_emergency agency_assist | officer_assist unknown_trouble
  agency_assist: officer_assist mutual_aid | citizen_assist
  pursuit: "| officer_emergency officer_assist traffic_stop reckless_driving"
  traffic_stop: traffic_violation traffic
  subject_stop: suspicious_person
  vehicle_check: suspicious_vehicle suspicious_vehicle_empty | traffic_stop
  business_check: area_check extra_patrol
  area_check: extra_patrol business_check
  extra_patrol: area_check business_check | information
  warrant_service: wanted_person
  search_warrant: warrant_service wanted_person
  prisoner_transport: citizen_transport person_in_custody
  citizen_transport: escort citizen_assist
  citizen_assist: other | information
  flag_down: citizen_assist
  follow_up: "| information citizen_assist"
  errand: "| other citizen_assist"
  broadcast: information
  information: other | broadcast citizen_assist
  tip: information | follow_up
  officer_message: information | citizen_assist
  supervisor_message: officer_message | information citizen_assist
  emergency_message: officer_message citizen_assist | welfare_check
  community_event: "| extra_patrol information"
  planned_operation: information
  dui_checkpoint: "| traffic_control extra_patrol dui"
  evidence_request: follow_up
  civil_process: civil_matter | keep_peace
  bail_notice: information | wanted_person
  other_jurisdiction: information agency_assist
  false_report: "| information fraud"
  immigration: "| information suspicious_circumstance"
  test_call: information
last: other citizen_assist information crime_report suspicious_circumstance suspicious disturbance
# The same for a grave nature, which tries these before any catch-all.
last_when_grave: unknown_trouble person_down medical screaming barricade assault fight shooting

# In a situation, these natures prefer another topic's code to a plain one of their own.
preferred:
  - {in: [shown, recent], topic: brandishing, natures: &quarrels disturbance argument irate_customer neighbor_dispute threats road_rage trespass unwanted_person}
  - {in: [armed, recent], topic: armed_disturbance, natures: *quarrels}
  - {in: [armed, recent], topic: armed_person, natures: *quarrels}
  - {in: [attempt], topic: vehicle_tampering, natures: vehicle_burglary}
  - {in: [armed, recent], topic: armed_person, natures: suspicious_person loitering prowler camping drunk_person gang_activity juvenile_problem}
  - {in: [aggravated], topic: assault, natures: fight}
  - {in: [armed, recent], topic: armed_disturbance, natures: fight}
  - {in: [bias], topic: hate, natures: threats harassment vandalism disturbance argument neighbor_dispute}
  - {in: [needs_aid], topic: medical, natures: drunk_person welfare_check accidental_damage fire_assist}

# What is so in every call of a nature, as far as a code's title is concerned.
implied:
  shooting drive_by officer_shooting: {weapon: "yes", weapon_kind: gun, weapon_use: used}
  stabbing: {weapon: "yes", weapon_kind: blade, weapon_use: used}
  homicide: {injury: "yes", severity: fatal}
  brandishing: {weapon: "yes", weapon_use: shown}
  armed_person concealed_weapon: {weapon: "yes"}
  shots_fired shooting_dwelling shooting_vehicle: {weapon: "yes", weapon_kind: gun}
  holdup_alarm panic_alarm_home panic_alarm_mobile: {silent: "yes"}
  suicide_attempt: {attempt: "yes", violent: "yes"}
  lost_person: {at_risk: "yes"}
  missing_child: {at_risk: "yes"}
  theft_from_person: {premises: other}
  domestic_violence family_violence: {violent: "yes"}

# Life may be at risk, so these must never fall to a routine catch-all.
grave: >-
  shooting stabbing homicide kidnapping drive_by officer_shooting officer_emergency rape robbery carjacking
  brandishing domestic_violence shots_fired shooting_dwelling suicide_attempt overdose structure_fire explosion
  explosive_device water_rescue rescue aircraft_emergency agency_emergency
# The commonest kinds of call in patrol work, by which doubts are put in order after the grave ones.
common: >-
  disturbance suspicious_person welfare_check burglar_alarm hangup collision theft trespass noise domestic_dispute
  medical parking mental_crisis citizen_assist traffic_hazard burglary vehicle_theft vehicle_burglary vandalism assault
  suspicious_circumstance suspicious_vehicle_occupied loitering reckless_driving hit_and_run shoplifting threats
  harassment fraud fight armed_person suicide_threat missing_child missing_adult person_down dead_body order_violation
  animal_problem drug_activity follow_up found_property lost_property civil_matter agency_assist abandoned_vehicle
  disabled_vehicle dui drunk_person camping child_abuse child_neglect unknown_trouble runaway keep_peace fire_alarm
# Where a priority must be assumed, these are not urgent unless someone is hurt.
never_urgent: >-
  hangup open_line misdial burglar_alarm car_alarm alarm_notice traffic_stop subject_stop vehicle_check theft
  shoplifting vandalism forgery fraud counterfeit embezzlement skip plate_theft collision hit_and_run bait_property
# Where every priority must be assumed, these are urgent while they are going on, as the grave ones are.
urgent_when_live: >-
  burglary assault fight family_violence child_abuse child_molestation suicide_threat missing_child person_down
  screaming holdup_alarm panic_alarm_home panic_alarm_mobile panic_alarm_vehicle arson bomb_threat gas_leak pursuit
