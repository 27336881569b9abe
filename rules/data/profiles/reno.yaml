# Reno's police and fire call types. docs/profiles.md says how the document is read.
format: 1
title: Reno Police and Fire
timezone: America/Los_Angeles

priorities:
  E: {title: Emergency, urgent: yes, means: A felony in progress that may threaten life at any moment.}
  1: {title: Critical, urgent: yes, means: "A direct threat to life or property: a felony within 5 minutes or with the suspect near, a lesser crime in progress, or something that may escalate."}
  2: {title: Indirect threat, means: "Usually over, with the parties apart but perhaps still in the area."}
  3: {title: No threat, means: "Long over, a report, or a disturbance that threatens no one."}
  5: {title: Information, means: Messages and notices for police or fire personnel.}
  9: {title: Officer activity, means: "Not defined by the document, which gives it to checks, hails and tests."}

columns:
  service: Whether it is a police or a fire type
  dual: It creates a call for both police and fire
  alarm: 1 for a one-engine response and 2 for more

# A code with a range has its least urgent end as its own priority.
codes:
  911B: {priority: 1, title: "911 hang-up, business", service: police}
  911C: {priority: 1, title: "911 hang-up, cell phone", service: police}
  911P: {priority: 1, title: "911 hang-up, payphone", service: police}
  911R: {priority: 1, title: "911 hang-up, residence", service: police}
  ABVEH: {priority: 3, title: Abandoned vehicle, service: police, note: Unattended on public property for 48 hours.}
  ACC: {priority: 1, title: "Vehicle accident, known or unknown injuries", service: police, dual: yes}
  ACCP: {priority: 3, range: [1, 3], title: "Vehicle accident, injuries, medical assistance refused", service: police}
  ACCNI: {priority: 3, range: [1, 3], title: "Vehicle accident, no injuries", service: police}
  ACCEX: {priority: 1, title: "Vehicle accident, extrication needed", service: police, dual: yes}
  ALARMP: {priority: 2, range: [1, 2], title: "Intrusion alarm, structure or vehicle", service: police}
  AREACK: {priority: 9, title: Area check, service: police}
  AB: {priority: 3, range: [E, 3], title: Assault or battery, service: police}
  ADW: {priority: 3, range: [E, 3], title: Assault with a deadly weapon, service: police, note: An attempt to injure.}
  ATL: {priority: 2, title: Attempt to locate, service: police, note: "A broadcast, reckless and impaired drivers included."}
  BAIL: {priority: 5, title: Bail enforcement information, service: police}
  BDW: {priority: 3, range: [E, 3], title: Battery with a deadly weapon, service: police, dual: yes, note: The weapon caused injury.}
  BDWP: {priority: 3, range: [E, 3], title: Use of force with a weapon, service: police}
  BIO: {priority: 3, range: [1, 3], title: Biochemical hazard, service: police}
  BOMB: {priority: 1, range: [E, 1], title: Bomb threat or suspicious container, service: police, dual: yes}
  BURGC: {priority: 3, range: [E, 3], title: Commercial burglary, service: police}
  BURGR: {priority: 3, range: [E, 3], title: Residential burglary, service: police}
  BURGV: {priority: 3, range: [E, 3], title: Vehicle burglary, service: police}
  BUSCK: {priority: 9, title: Business check, service: police}
  CHILD: {priority: 3, range: [1, 3], title: Missing or found child under 12, service: police}
  CIVIL: {priority: 1, title: Civil process, service: police}
  CIVPRB: {priority: 3, range: [1, 3], title: Civil problem, service: police, note: A dispute that is no crime.}
  CUSTDY: {priority: 2, range: [1, 2], title: Person in custody, service: police, note: For a crime or in civil protective custody.}
  DOA: {priority: 1, title: Deceased person, service: police, dual: yes}
  DOAP: {priority: 1, title: "Deceased person, police only", service: police}
  DOP: {priority: 3, range: [1, 3], title: Destruction of property, service: police}
  DRTBK: {priority: 3, range: [1, 3], title: "Unsafe motorcycle, dirt bike or ATV", service: police}
  DISTR: {priority: 3, range: [1, 3], title: Disturbing the peace, service: police}
  DRAG: {priority: 3, title: Drag racing, service: police}
  DUI: {priority: 1, title: Driving under the influence, service: police}
  DRUNK: {priority: 3, range: [1, 3], title: Intoxicated pedestrian, service: police}
  EMBEZZ: {priority: 3, range: [1, 3], title: Embezzlement, service: police}
  EXTORT: {priority: 2, range: [E, 2], title: Extortion, service: police}
  FAMDST: {priority: 2, range: [E, 2], title: Family disturbance, service: police, note: "Verbal or physical, in any close relationship."}
  FIGHT: {priority: 2, range: [E, 2], title: Fight, service: police, note: Under way or about to start.}
  FLWUP: {priority: 3, range: [1, 3], title: Follow-up, service: police}
  FRAUD: {priority: 3, range: [1, 3], title: Fraud, service: police, note: "Money, services or food got by false pretenses."}
  GTA: {priority: 3, range: [1, 3], title: Stolen vehicle, service: police}
  GTAR: {priority: 3, range: [1, 3], title: Stolen vehicle recovery, service: police}
  GUN: {priority: 2, range: [1, 2], title: Gun carried or displayed suspiciously, service: police}
  HAIL: {priority: 9, title: Officer hailed, service: police}
  HOMIC: {priority: 1, range: [E, 1], title: Homicide, service: police, dual: yes}
  JUVPRB: {priority: 3, range: [2, 3], title: Juvenile problem, service: police}
  KIDNAP: {priority: 3, range: [E, 3], title: Kidnapping, service: police}
  LARC: {priority: 3, range: [1, 3], title: Larceny, service: police}
  EMS: {priority: E, title: Emergency medical services, service: fire, dual: yes}
  MENTAL: {priority: 3, range: [1, 3], title: Person mentally unable to care for themselves, service: police}
  1021: {priority: 5, title: Message for field personnel, service: police}
  MISSP: {priority: 3, range: [1, 3], title: Missing person over 12, service: police}
  NARC: {priority: 3, range: [2, 3], title: "Narcotics found, sold or used", service: police}
  1078: {priority: E, title: Officer needs emergency assistance, service: police}
  1DOWN: {priority: 1, title: Person down, service: police, dual: yes}
  1DOWNP: {priority: 1, title: "Person down, police only", service: police, note: "The document gives no priority, so it takes that of 1DOWN."}
  OTHER: {priority: 3, title: Other, service: police}
  OUTAG: {priority: 3, range: [E, 3], title: Assist outside agency, service: police}
  PKGPRB: {priority: 3, title: Parking problem, service: police}
  PARTY: {priority: 3, range: [1, 3], title: Loud party, service: police}
  POCKET: {priority: 3, range: [1, 3], title: Mini-motorcycle disturbance, service: police}
  PINFO: {priority: 5, title: Police information, service: police}
  PP: {priority: 3, title: Preserve the peace, service: police}
  PROP: {priority: 3, title: Lost or found property, service: police, note: The document gives no priority. A report with no threat is 3.}
  PROW: {priority: 1, title: Prowler, service: police}
  PS: {priority: 3, title: Public service, service: police}
  RECKDR: {priority: 3, range: [1, 3], title: Reckless driver, service: police}
  ROB: {priority: 3, range: [1, 3], title: Robbery, service: police}
  RUN: {priority: 3, title: Runaway juvenile, service: police}
  SEARCH: {priority: 3, range: [1, 3], title: Search or rescue of a missing person, service: police}
  SEX: {priority: 3, range: [E, 3], title: Sex crime, service: police}
  SHOTS: {priority: 2, range: [1, 2], title: Shots heard, service: police}
  STALLV: {priority: 3, range: [2, 3], title: Stalled vehicle, service: police}
  SS: {priority: 1, title: Subject stop, service: police}
  SUIC: {priority: 1, range: [E, 1], title: Suicide threat or attempt, service: police, dual: yes}
  SUSPC: {priority: 3, range: [1, 3], title: Suspicious circumstance, service: police}
  SUSPP: {priority: 3, range: [1, 3], title: Suspicious person, service: police}
  SUSPV: {priority: 3, range: [1, 3], title: Suspicious vehicle, service: police}
  TEST: {priority: 9, range: [E, 9], title: Test call, service: police, note: "Fire's TEST, for alarm responses, is priority E."}
  TOW: {priority: 3, title: Tow, service: police}
  T: {priority: 1, title: Traffic stop, service: police}
  TRAN: {priority: 3, title: Transport, service: police}
  TRBUNK: {priority: 1, title: Unknown trouble, service: police}
  UNWANT: {priority: 3, range: [1, 3], title: Unwanted person, service: police}
  VEHCK: {priority: 1, title: Vehicle check, service: police}
  WARANT: {priority: 3, title: Warrant arrest or search, service: police}
  WELFCK: {priority: 3, range: [1, 3], title: Welfare check, service: police}
  ALARMF: {priority: E, title: Fire alarm, service: fire}
  PLANE: {priority: E, title: Aircraft emergency, service: fire, dual: yes}
  FIRST ALARM: {priority: E, title: Fire call for one engine, service: fire, administrative: yes, note: "A level of response, not a type of incident."}
  SECOND ALARM: {priority: E, title: Fire call for more than one engine, service: fire, administrative: yes, note: "A level of response, not a type of incident."}
  ASSIST: {priority: E, title: Fire assistance with no fire, service: fire}
  BRUSH1: {priority: E, title: "Brush fire, first alarm", service: fire, dual: yes, alarm: 1}
  BRUSH2: {priority: E, title: "Brush fire, second alarm", service: fire, dual: yes, alarm: 2}
  BURN: {priority: E, title: Burn that is not permitted, service: fire}
  CARBON: {priority: E, title: Carbon monoxide detector, service: fire}
  CHIMNY: {priority: E, title: Chimney fire or ventilation problem, service: fire}
  EXP1: {priority: E, title: "Explosion in the open, first alarm", service: fire, alarm: 1}
  EXP2: {priority: E, title: "Explosion in or near a building, second alarm", service: fire, dual: yes, alarm: 2}
  RESCUE: {priority: E, title: Confined space rescue, service: fire, dual: yes}
  ELECT: {priority: E, title: Electrical problem, service: fire}
  FINFO: {priority: 5, title: Fire information, service: fire, note: The document gives no priority. Information is 5.}
  FUEL1: {priority: E, title: "Spill under 100 gallons, first alarm", service: fire, alarm: 1}
  FUEL2: {priority: E, title: "Spill over 100 gallons, second alarm", service: fire, alarm: 2}
  GARB: {priority: E, title: Garbage can or dumpster fire, service: fire}
  GAS1: {priority: E, title: "Gas leak outside, first alarm", service: fire, alarm: 1}
  GAS2: {priority: E, title: "Gas leak inside or large, second alarm", service: fire, dual: yes, alarm: 2}
  HAZ1: {priority: E, title: "Chemical spill outside, first alarm", service: fire, alarm: 1}
  HAZ2: {priority: E, title: "Chemical spill inside, second alarm", service: fire, dual: yes, alarm: 2}
  ICE: {priority: E, title: People on iced-over water, service: fire, dual: yes}
  WATER1: {priority: E, title: "Belongings at or in the water, first alarm", service: fire, dual: yes, alarm: 1}
  WATER2: {priority: E, title: "Person in distress in the water, second alarm", service: fire, dual: yes, alarm: 2}
  MUTUAL: {priority: E, title: Mutual aid to another fire agency, service: fire}
  ODOR: {priority: E, title: Suspicious odor, service: fire}
  SMOKE: {priority: E, title: Smoke sighting, service: fire, dual: yes}
  STRU1: {priority: E, title: "Structure fire reported out, first alarm", service: fire, alarm: 1}
  STRU2: {priority: E, title: "Structure fire with flames or smoke, second alarm", service: fire, dual: yes, alarm: 2}
  VEH: {priority: E, title: Vehicle smoking or on fire, service: fire}

situations:
  now: {timing: [in_progress, pending]}
  on_scene: {any: [now, {suspect: present, minutes_under: 60}]}
  fresh: {any: [{minutes_at_most: 5}, {suspect: present}]}
  recent: {minutes_under: 60}
  live: {any: [on_scene, {minutes_at_most: 5}]}
  needs_aid: {aid: yes}
  armed: {weapon: yes}
  weapon_out: {weapon_use: [shown, used]}

# These rows choose a priority by the document's definitions. It is then held inside the code's range.
shared:
  past_incident:
    - {if: needs_aid, priority: 1, because: "Someone needs medical aid, so it is priority $priority."}
    - {if: recent, priority: 2, because: "Those involved may still be in the area, so it is priority $priority."}
    - {priority: 3, because: "No present threat is reported, so it is priority $priority."}
  felony:
    - {if: now, priority: 1, because: "A felony against property is in progress, so it is priority $priority."}
    - {if: fresh, priority: 1, because: "It is a felony within the last 5 minutes or with the suspect still near, so it is priority $priority."}
    - {use: past_incident}
  violent_felony:
    - {if: {any: [now, {suspect: present, minutes_at_most: 5}]}, priority: E, because: "A felony that threatens life is in progress, so it is priority $priority."}
    - {use: felony}
  lesser_crime:
    - {if: [armed, now], priority: E, because: [It is in progress., "A weapon is involved, so it is priority $priority."]}
    - {if: [armed, live], priority: 1, because: "A weapon is involved and the suspect may be near, so it is priority $priority."}
    - {if: on_scene, priority: 1, because: "It is in progress or may escalate, so it is priority $priority."}
    - {use: past_incident}
  concern:
    - {if: [armed, live], use: lesser_crime}
    - {if: [now, {any: [{injury: [no, unknown]}, {aid: no}]}], priority: 2, because: "No direct threat is reported, so it is priority $priority."}
    - {use: past_incident}
  no_threat:
    - {if: [armed, live], use: lesser_crime}
    - {if: needs_aid, use: past_incident}
    - {priority: 3, because: "No threat to life or property is reported, so it is priority $priority."}
  weapon_attack:
    - {if: needs_aid, use: violent_felony, code: BDW, because: "The weapon caused an injury that needs medics, so it is BDW."}
    - {if: {injury: yes}, use: violent_felony, code: BDWP, also: BDW, because: "A weapon was used and medics are not asked for, so it is BDWP."}
    - {if: {injury: no}, use: violent_felony, code: ADW, also: BDWP, because: "A weapon was used and no injury is reported, so it is ADW."}
    - {use: violent_felony, code: $unknown_injury, also: [ADW, BDW, BDWP]}
  weapon_assault:
    - {if: {weapon_use: used}, use: weapon_attack, with: {unknown_injury: BDWP}}
  weapon_drawn:
    - {use: weapon_assault}
    - {if: {weapon_use: shown}, use: brandishing}
  larceny:
    - {if: weapon_out, use: robbery}
    - {use: lesser_crime, code: LARC}
  break_in:
    - {if: [now, {any: [{occupied: yes}, armed]}], use: violent_felony}
    - {use: felony}
  gun_seen:
    - {if: [live, {weapon_kind: gun}], code: GUN, priority: 1, because: "Someone has a gun, so it is GUN at priority 1."}

natures:
  homicide: {use: violent_felony, code: HOMIC}
  shooting, stabbing: {use: weapon_attack, with: {unknown_injury: BDW}}
  assault: [{use: weapon_drawn}, {use: lesser_crime, code: AB}]
  fight:
    - {if: {minutes_at_least: 60}, use: assault, also: FIGHT}
    - {if: {timing: past}, use: weapon_assault}
    - {use: lesser_crime, code: FIGHT}
  drive_by, shooting_dwelling: {use: weapon_attack, with: {unknown_injury: ADW}}
  shooting_vehicle:
    - {if: {injury: yes}, use: shooting}
    - {if: live, use: shots_fired, also: DOP}
    - {use: past_incident, code: DOP, also: SHOTS}
  shots_fired, shots_heard, gunshot_detection:
    - {if: needs_aid, use: shooting}
    - {if: live, code: SHOTS, priority: 1, because: "The shooter may still be near, so it is priority 1."}
    - {use: past_incident, code: SHOTS}
  firearm_accident: [{if: needs_aid, code: EMS, also: BDW}, {use: lesser_crime, code: SHOTS, also: GUN}]
  brandishing: [{use: weapon_assault}, {use: violent_felony, code: ADW, also: GUN}]
  armed_person, concealed_weapon, weapons_violation:
    - {if: {weapon_kind: [blade, other], minutes_under: 60}, use: lesser_crime, code: SUSPP}
    - {if: [now, {weapon_kind: [blade, other]}], use: lesser_crime, code: SUSPP}
    - {use: lesser_crime, code: GUN, also: SUSPP}
  robbery, carjacking: {use: violent_felony, code: ROB}
  kidnapping: {use: violent_felony, code: KIDNAP}
  rape, child_molestation: {use: violent_felony, code: SEX}
  sex_offense, indecent_exposure: {use: lesser_crime, code: SEX}
  child_abuse, elder_abuse: {use: lesser_crime, code: AB, also: [WELFCK, FAMDST]}
  child_neglect, endangerment, protective_custody: {use: lesser_crime, code: WELFCK}
  threats: [{use: weapon_drawn}, {use: lesser_crime, code: DISTR, also: [AB, SUSPC]}]
  harassment, obscene_calls: {use: no_threat, code: DISTR, also: SUSPC}
  stalking: {use: lesser_crime, code: SUSPP, also: SUSPC}
  extortion: [{if: armed, use: lesser_crime, code: EXTORT}, {use: concern, code: EXTORT}]
  order_violation: {use: lesser_crime, code: FAMDST, also: [UNWANT, OTHER]}
  road_rage: [{use: weapon_drawn}, {use: lesser_crime, code: DISTR, also: RECKDR}]

  domestic_violence, family_violence:
    - {if: [now, needs_aid], use: violent_felony, code: FAMDST}
    - {use: domestic_dispute}
  domestic_dispute, family_dispute:
    - {if: [{timing: past}, {any: [{suspect: present}, {together: yes}]}], code: FAMDST, priority: 1, because: "The parties are together and it may escalate, so it is priority 1."}
    - {use: lesser_crime, code: FAMDST}
  custody_dispute: {use: concern, code: CIVPRB, also: FAMDST}
  keep_peace: PP
  civil_matter: {use: no_threat, code: CIVPRB}
  neighbor_dispute: [{use: weapon_drawn}, {use: lesser_crime, code: DISTR, also: CIVPRB}]

  disturbance, argument, irate_customer, unruly_crowd: [{use: weapon_drawn}, {use: lesser_crime, code: DISTR}]
  trespass: [{use: weapon_drawn}, {use: lesser_crime, code: UNWANT}]
  unwanted_person: [{use: weapon_drawn}, {use: concern, code: UNWANT}]
  loitering, camping, panhandling: {use: no_threat, code: UNWANT, also: SUSPP}
  noise, barking_dog, fireworks, demonstration: {use: no_threat, code: DISTR}
  loud_party: {use: no_threat, code: PARTY}
  drunk_person: {use: concern, code: DRUNK}
  juvenile_problem, curfew, juvenile_welfare: {use: no_threat, code: JUVPRB}
  incorrigible_juvenile: {use: concern, code: JUVPRB}
  gang_activity, prostitution, gambling, illegal_dumping, open_door, immigration: {use: concern, code: SUSPC}
  liquor_violation: {use: no_threat, code: DRUNK, also: OTHER}
  drug_activity: [{use: gun_seen}, {use: concern, code: NARC}]
  littering, ordinance_violation, false_report: OTHER

  burglary:
    - {if: {premises: [business, bank, public_building]}, use: break_in, code: BURGC}
    - {if: {premises: home}, use: break_in, code: BURGR}
    - {use: break_in, code: BURGC, also: BURGR}
  vehicle_burglary: {use: break_in, code: BURGV}
  theft, shoplifting, theft_from_person, plate_theft, tracked_theft, bait_property: {use: larceny}
  gun_theft: {use: felony, code: LARC}
  skip: [{if: weapon_out, use: robbery}, {use: lesser_crime, code: FRAUD, also: LARC}]
  vehicle_theft, bait_vehicle, vehicle_tracker: [{if: weapon_out, use: robbery}, {use: felony, code: GTA}]
  vehicle_recovery:
    - {if: {driven: yes}, code: GTAR, priority: 1, also: GTA, because: "The stolen vehicle is occupied or moving, so it is priority 1."}
    - {use: no_threat, code: GTAR}
  stolen_property: {use: concern, code: SUSPC, also: [PROP, LARC]}
  embezzlement: {use: no_threat, code: EMBEZZ}
  fraud, forgery, counterfeit: {use: lesser_crime, code: FRAUD}
  vandalism: {use: lesser_crime, code: DOP}
  accidental_damage: {use: no_threat, code: CIVPRB, also: DOP}
  arson: [{if: live, code: STRU2, also: DOP, review: yes, because: The fire may still be burning. Choose the fire type for what is alight.}, {use: felony, code: DOP}]
  found_property:
    - {if: {drugs: yes}, code: NARC, also: PROP, because: "Found narcotics are NARC, at priority 3."}
    - {code: PROP, also: NARC}
  lost_property: PROP
  shoplifter_detained, person_in_custody:
    - {if: {any: [{violent: yes}, armed, needs_aid]}, code: CUSTDY, priority: 1, because: "The detention is or may turn violent, so it is priority 1."}
    - {code: CUSTDY, because: "No threat from the detained person is reported, so it is priority 2."}

  suspicious_person, sex_offender: [{use: gun_seen}, {use: concern, code: SUSPP}]
  suspicious_circumstance, suspicious_mail:
    - {if: {powder: yes}, code: BIO, priority: 1, also: SUSPC, because: "An unknown substance in the mail is a direct threat, so it is BIO at priority 1."}
    - {if: {container: yes}, code: BOMB, also: SUSPC, because: "A suspicious container is BOMB, at priority 1."}
    - {use: concern, code: SUSPC}
  suspicious_vehicle_occupied, false_plates: [{use: gun_seen}, {use: concern, code: SUSPV}]
  suspicious_vehicle_empty: {use: no_threat, code: SUSPV}
  prowler: PROW
  bomb_threat: {use: lesser_crime, code: BOMB}
  explosive_device: {use: violent_felony, code: BOMB}
  wanted_person, warrant_service, search_warrant: WARANT
  escape, camera_hit, broadcast, amber_alert: ATL

  burglar_alarm:
    - {if: {silent: yes}, code: ALARMP, priority: 1, because: "A silent alarm may be a crime in progress, so it is priority 1."}
    - {code: ALARMP, because: "An unverified alarm is an indirect threat to property, so it is priority 2."}
  holdup_alarm, panic_alarm_home, panic_alarm_mobile, panic_alarm_vehicle:
    {code: ALARMP, priority: 1, because: "A holdup or panic alarm may mean a threat to life, so it is priority 1."}
  car_alarm: {code: ALARMP, also: DISTR, because: "A car alarm is an indirect threat to property, so it is priority 2."}
  fire_alarm: ALARMF
  co_alarm: CARBON
  alarm_notice: {code: PINFO, also: [ALARMP, FINFO]}

  hangup, open_line, misdial:
    - {if: {phone: business}, code: 911B, because: The call came from a business.}
    - {if: {phone: residence}, code: 911R, because: The call came from a residence.}
    - {if: {phone: payphone}, code: 911P, because: The call came from a payphone.}
    - 911C
  unknown_trouble, screaming: TRBUNK

  welfare_check, outreach: {use: concern, code: WELFCK}
  person_in_traffic: {use: lesser_crime, code: WELFCK}
  person_down: [{if: {any: [{injury: no}, {aid: no}]}, code: 1DOWNP, also: 1DOWN, because: "No need for medics is reported, so it is police only."}, 1DOWN]
  medical, overdose: EMS
  mental_crisis:
    - {if: {violent: yes}, use: lesser_crime, code: MENTAL}
    - {use: concern, code: MENTAL}
  mental_hold: {use: no_threat, code: MENTAL}
  suicide_threat:
    - {if: {any: [armed, needs_aid]}, code: SUIC, priority: E, because: "The person has the means or is hurt, so it is priority E."}
    - {code: SUIC, because: "A suicide threat is a direct threat to life, so it is priority 1."}
  suicide_attempt: {code: SUIC, priority: E, because: "An attempt is an imminent threat to life, so it is priority E."}
  suicide_death: {use: dead_body, also: SUIC}
  dead_body:
    - {if: {death_confirmed: yes}, code: DOAP, also: DOA, because: "Death is obvious or confirmed, so it is police only."}
    - {code: DOA, also: DOAP}
  missing_adult, overdue_person:
    - {if: {at_risk: yes}, code: MISSP, priority: 1, because: "The person is at risk, so it is priority 1."}
    - {code: MISSP, because: "No threat to the person is known, so it is priority 3."}
  missing_child:
    - {if: {child: yes}, code: CHILD, priority: 1, because: "A missing child under 12 is in direct danger, so it is CHILD at priority 1."}
    - {code: MISSP, priority: 2, also: CHILD, because: "The child is not said to be under 12, so it is MISSP at priority 2."}
  lost_person:
    - {if: {child: yes}, use: missing_child, also: SEARCH}
    - {code: SEARCH, priority: 1, also: MISSP, because: "A lost person is in direct danger, so it is priority 1."}
  runaway: [{if: {child: yes}, use: missing_child, also: RUN}, RUN]
  runaway_located: RUN
  runaway_returned: {use: no_threat, code: FLWUP, also: RUN}
  found_person:
    - {if: {child: yes}, code: CHILD, priority: 2, because: "A child under 12 is found, so it is CHILD at priority 2."}
    - {use: concern, code: WELFCK}

  collision, vehicle_into_building, police_collision, hit_and_run:
    - {if: {trapped: yes}, code: ACCEX, because: "Someone is trapped, so extrication is needed."}
    - {if: [{aid: no}, {any: [now, recent]}], code: ACCP, priority: 1, because: "Someone is hurt and medical aid is not asked for, so it is ACCP at priority 1."}
    - {if: {aid: no}, use: concern, code: ACCP, because: "Someone was hurt and medical aid is not asked for, so it is ACCP."}
    - {if: {any: [{injury: no}, {injury: unknown, minutes_at_least: 60}]}, use: concern, code: ACCNI, because: "No injury is reported, so it is ACCNI."}
    - {code: ACC, because: "Injuries are known or not ruled out, so it is ACC."}
  dui: [{if: {unlocated: yes}, code: ATL, also: DUI, because: "The vehicle cannot be pinpointed, so it is a broadcast."}, {code: DUI, also: ATL}]
  reckless_driving:
    - {use: gun_seen}
    - {if: {unlocated: yes}, code: ATL, also: RECKDR, because: "The vehicle cannot be pinpointed, so it is a broadcast."}
    - {use: lesser_crime, code: RECKDR, also: ATL}
  street_racing: DRAG
  sideshow: {use: lesser_crime, code: RECKDR, also: DRAG}
  dirt_bike: {use: lesser_crime, code: DRTBK}
  pocket_bike: {use: no_threat, code: POCKET}
  traffic_violation: [{if: {officer: yes}, code: T}, {use: no_threat, code: RECKDR, also: OTHER}]
  traffic_hazard, tree_down:
    - {if: {lines_down: yes}, code: ELECT}
    - {code: OTHER, also: [STALLV, PS], review: yes, because: No call type covers an object in the road.}
  disabled_vehicle:
    - {if: {blocking: yes}, code: STALLV, priority: 2, because: "The vehicle is in a traffic lane, so it is priority 2."}
    - {code: STALLV, because: "The vehicle is not said to be in a traffic lane, so it is priority 3."}
  traffic_control, vehicle_escort, funeral_escort, citizen_assist, emergency_message, errand: PS
  parking, blocked_driveway: PKGPRB
  abandoned_vehicle: ABVEH
  tow: TOW
  private_tow, repossession: {code: PINFO, also: TOW}

  structure_fire:
    - {if: {timing: past}, code: STRU1, also: STRU2, because: "The fire is not said to be still burning, so it is a first alarm."}
    - {code: STRU2, because: "The fire is not reported out, so it is a second alarm."}
  vehicle_fire: VEH
  brush_fire:
    - {if: {large: yes}, code: BRUSH2, because: "The fire needs more than one engine, so it is a second alarm."}
    - {code: BRUSH1, because: "The fire is not said to be large or spreading, so it is a first alarm."}
  trash_fire: GARB
  chimney_fire: CHIMNY
  illegal_burn: BURN
  smoke: SMOKE
  odor: ODOR
  explosion:
    - {if: {indoors: yes}, code: EXP2, because: "It is in or near a building, so it is a second alarm."}
    - {code: EXP1, because: "It is not said to be in or near a building, so it is a first alarm."}
  gas_leak:
    - {if: {any: [{indoors: yes}, {large: yes}]}, code: GAS2, because: "The leak is indoors or large, so it is a second alarm."}
    - {code: GAS1, because: "The leak is not said to be indoors or large, so it is a first alarm."}
  fuel_spill:
    - {if: {large: yes}, code: FUEL2, because: "The spill is large, so it is a second alarm. The line is 100 gallons."}
    - {code: FUEL1, because: "The spill is not said to be over 100 gallons, so it is a first alarm."}
  hazmat:
    - {if: {indoors: yes}, code: HAZ2, because: "The spill is indoors, so it is a second alarm."}
    - {code: HAZ1, because: "The spill is not said to be indoors, so it is a first alarm."}
  biohazard: {use: lesser_crime, code: BIO}
  electrical_hazard: ELECT
  aircraft_emergency: PLANE
  rescue: RESCUE
  water_rescue: WATER2
  water_check: WATER1
  ice_hazard: ICE
  fire_assist: ASSIST
  mutual_aid: MUTUAL
  flooding: {code: ASSIST, also: PS}
  public_hazard, public_works: {code: PS, also: OTHER}

  animal_problem, animal_cruelty: {code: OTHER, review: yes, because: No call type covers animals.}
  dog_bite, animal_bite: [{if: needs_aid, code: EMS}, {use: animal_problem}]

  officer_emergency, officer_shooting: 1078
  agency_emergency: {code: OUTAG, priority: E, because: "Another agency needs urgent cover, so it is priority E."}
  outreach_backup: {use: lesser_crime, code: OUTAG}
  agency_assist, other_jurisdiction: {use: no_threat, code: OUTAG}
  pursuit: {code: T, also: 1078, review: yes, because: No call type covers a pursuit.}
  traffic_stop: T
  subject_stop: SS
  vehicle_check: VEHCK
  business_check: {code: BUSCK, also: AREACK}
  area_check, extra_patrol: AREACK
  prisoner_transport, citizen_transport: TRAN
  flag_down: HAIL
  follow_up, evidence_request, tip: {use: no_threat, code: FLWUP}
  information, community_event, planned_operation, dui_checkpoint: {code: PINFO, also: FINFO}
  officer_message, supervisor_message: 1021
  civil_process: CIVIL
  bail_notice: BAIL
  test_call:
    - {if: {fire_test: yes}, code: TEST, priority: E, because: A test of a fire alarm response is priority E.}
    - {code: TEST, because: A police test call is priority 9.}

advisories:
  dual:
    flag: dual
    say: This is a dual type. It creates a call for both police and fire.
  medical_call:
    codes: [EMS]
    say: >-
      Transfer the caller to REMSA. Fire also responds to breathing or heart trouble, chest pain, choking,
      stroke, seizure, fainting or altered consciousness, bleeding, burns, trauma, falls with injury,
      electrocution, industrial accidents, overdose, allergic, diabetic or pregnancy problems, carbon monoxide
      or chemical exposure, a death, a person down, several victims, a patient of 12 or under, and any
      unknown problem. Otherwise enter no fire call unless someone asks for one.
  medics_needed:
    if: {injury: yes}
    unless: {aid: no}
    except_codes: [EMS]
    say: An injury meets the criteria for a fire response. Transfer the caller to REMSA and see that fire has a call.
  suicide_threat:
    natures: [suicide_threat]
    say: Sierra Fire responds to a suicide threat only if it is credible and the person has the means.
  abandoned_vehicle:
    codes: [ABVEH]
    say: Use ABVEH only for a vehicle left on public property for 48 hours.
  robbery_in_progress:
    if: now
    codes: [ROB]
    say: The table stops ROB at priority 1, but the definitions give a robbery in progress as an example of E. Consider E.
  weapon_in_low_priority:
    if: armed
    unless: {minutes_at_least: 15}
    priorities: [2, 3, 5, 9]
    except_natures: [gun_theft, found_property, lost_property, shots_heard]
    say: A weapon is involved and this priority does not show it. Tell the responding units.

lists:
  dispositions:
    916: 9-1-6 misdial received on 9-1-1
    AC: Advised/complied
    BC: Broadcasted
    CBC: Cancelled by complainant
    CIV: Civil problem
    CJT: Coroner jurisdiction terminated
    CPC: Civil protective custody
    DHC: Dispatch handled call
    DNC: Did not call 9-1-1
    FAL: False alarm
    FI: Field interview
    FLW: Follow up
    GOA: Gone on arrival
    HOJ: Handled by other jurisdiction
    INF: Information received/given
    JUV: Juvenile playing on 9-1-1
    LEP: Limited english proficiency
    MC: Misdemeanor citation
    NA: No action taken
    OK: Checks ok
    OTH: Other
    PC: Parking citation
    PS: Public service
    RTF: Report to follow
    RSC: Refused to sign complaint
    RTD: Referred to desk
    SAS: Settled at scene
    SNA: Supervisor no action
    TC: Traffic citation
    TOW: Vehicle towed
    TST: Test
    UNF: Unfounded
    UNK: Unknown disposition
    UTC: Unable to contact
    UTL: Unable to locate
    UTR: Unable to resolve
    WAR: Warning issued
  areas:
    RP: Reno Police
    RC: Reno Central
    RN: Reno North
    RS: Reno South
    RSEC: Reno Secondary
    WC: Washoe County
    WN: Washoe North
    WS: Washoe South
    WW: Washoe White
    TM: Truckee Meadows Community College
    UN: University of Nevada, Reno
    RF: Reno Fire Department
    SF: Sierra Fire Protection District
    TMF: Truckee Meadows Fire
    TMV: Truckee Meadows Volunteers
    NDF: Nevada Division of Forestry
  beats:
    1: Black Springs, Cold Springs, Grand View Terrace, Horizon Hills, Panther Valley, Red Rock, Silver Knolls, West side of 395 to Stead.
    2: Antelope Valley, Golden Valley, Lemmon Valley, Adjacent west side of un-annexed 395.
    3: Sun Valley
    4: Palomino Valley, Patrick, Pyramid Lake Hwy from Sparks City Limits, Spanish Springs, Thisby/Derby Dam, Warm Springs, Winnemucca Ranch Rd.
    5: Caughlin Ranch, Del Curto, Mayberry Dr., Mogul, Verdi/W 4th, Woodland Dr., Areas West of Virginia&McCarran
    6: Callahan Ranch Road, Foothill, Galena, Lakeside, Mt. Rose Corridor, Montreux, South Hills, South Reno City limits to Towne Dr.
    7: Geiger Grade, Hidden Valley, Toll Road Area, Virginia Foothills, Truckee River Corridor
    8: Andrew Ln, Bowers Mansion, Franktown Rd., New/Old Washoe City, Pleasant Valley, Rhodes Rd., Steamboat, Via Bianca Trailer Park, Washoe Lake Park, Washoe Valley to Carson Lake
