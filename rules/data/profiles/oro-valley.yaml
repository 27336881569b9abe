# Oro Valley Police Department, Priority/Response Levels and Natures guidelines (revised January 2010).
# Codes are spelled as in the guideline's first column. docs/profiles.md says how it is read.
format: 1
title: Oro Valley Police Department
timezone: America/Phoenix

columns:
  pre_dispatch_minutes: Target from answering the call to dispatching a unit
  travel_minutes: Target from dispatch to the first unit's arrival
  total_response_minutes: Target from answering the call to the first unit's arrival
  cad_default: The priority the CAD fills in, where the guideline asks for another

priorities:
  1: {title: Emergency response, urgent: yes, pre_dispatch_minutes: 1, travel_minutes: 4, total_response_minutes: 5, means: Life is seriously threatened and injury has happened or is about to.}
  2: {title: Critical response, urgent: yes, pre_dispatch_minutes: 2, travel_minutes: 6, total_response_minutes: 8, means: "Life is or may soon be in danger, or a major property crime is under way or just over."}
  3: {title: General response, pre_dispatch_minutes: 5, travel_minutes: 10, total_response_minutes: 15, means: Police are needed and a short wait changes little.}
  4: {title: Routine response, pre_dispatch_minutes: 10, travel_minutes: 20, total_response_minutes: 30, means: A wait does not change the outcome.}
  6: {title: Information response, means: For information or broadcast; usually no unit is assigned.}
  7: {title: On sight activity, means: An officer saw it or started it.}

codes:
  C12 1031: {priority: 1, title: Assault in progress}
  Carjacking: {priority: 1, title: Carjacking}
  1016P: {priority: 1, title: Domestic violence - physical}
  1016: {priority: 1, title: Family fight, note: Fighting is heard and its nature is not known.}
  1010: {priority: 1, title: Fight in progress}
  C998: {priority: 1, title: Officer involved shooting}
  C999: {priority: 1, title: Officer needs emergency assistance}
  Poss 1010: {priority: 1, title: Possible fight in progress, note: The caller cannot see it.}
  C19: {priority: 1, title: Armed robbery, note: In progress or just occurred; the weapon may be only implied.}
  Shooting: {priority: 1, title: Shooting, note: "In progress or just occurred, with a victim."}
  1090SFH: {priority: 1, title: Silent financial holdup alarm}
  UNKNOWN PROBLEM: {priority: 1, title: Unknown problem, note: Includes screams on the line.}

  911 HANGUP: {priority: 2, title: 911 hangup}
  911 OPEN LINE: {priority: 2, title: 911 open line}
  AWDW: {priority: 2, cad_default: 3, title: Assault with a deadly weapon, note: A vehicle counts as a weapon.}
  AIRCRAFT DOWN: {priority: 2, title: Aircraft down}
  1090H: {priority: 2, title: Holdup alarm, note: A business other than a financial institution.}
  1090SH: {priority: 2, title: Silent holdup alarm, note: A business other than a financial institution.}
  1090SB: {priority: 2, title: "Alarm - silent, business"}
  1090SR: {priority: 2, title: "Alarm - silent, residential", note: Includes panic buttons.}
  1078OA: {priority: 2, title: Backup other agency}
  1089: {priority: 2, cad_default: 3, title: Bomb threat}
  C15 1031: {priority: 2, title: Burglary in progress, note: An attached shed counts.}
  1016V: {priority: 2, title: Domestic dispute - verbal}
  DRIVE BY: {priority: 2, title: Drive by shooting}
  1010 Brewing: {priority: 2, title: Fight brewing}
  1050 1057: {priority: 2, title: Hit & run accident - unknown injuries}
  1052 1057: {priority: 2, title: Hit & run accident - with injuries}
  1053 1057: {priority: 2, title: Hit & run accident - fatality}
  C11: {priority: 2, title: Homicide}
  MAN DOWN: {priority: 2, title: Man down}
  MISSING CHILD: {priority: 2, cad_default: 3, title: Missing child}
  C14 JUST: {priority: 2, title: "Rape, just occurred"}
  SHOTS FIRED: {priority: 2, title: Shots fired, note: Seen or very close; not distant or rural shots.}
  C1103 ATT: {priority: 2, title: Suicide attempt}
  C1103 THREATS: {priority: 2, title: Suicide threats}
  1014: {priority: 2, title: Prowler, note: Includes peeping.}
  1050: {priority: 2, title: "Traffic accident, unknown injuries"}
  1052: {priority: 2, title: "Traffic accident, with injuries"}
  1053: {priority: 2, title: "Traffic accident, fatality"}
  C1803 1031: {priority: 2, cad_default: 3, title: Vehicle theft in progress}

  1011: {priority: 3, title: Animal problem, note: A barking dog is DTP.}
  C14: {priority: 3, title: Rape}
  C14 ATT: {priority: 3, title: Attempted sexual assault}
  DOG BITE: {priority: 3, title: Dog bite}
  1016S: {priority: 3, title: Domestic violence - parties separated, note: Another room or the other side of a door is not separated.}
  1070: {priority: 3, title: Fire}
  1070S: {priority: 3, title: Fire - structure}
  1070B: {priority: 3, title: Fire - brush}
  1070V: {priority: 3, title: Fire - vehicle}
  Firearm Accident: {priority: 3, title: Firearm accident}
  HAZMAT: {priority: 3, title: Hazardous materials}
  1051: {priority: 3, title: Traffic accident - no injuries}
  1057: {priority: 3, title: Hit & run accident, note: Property damage and the vehicle has left.}
  1051 1057: {priority: 3, title: "Hit & run accident, no injuries"}
  Incorrigible Juvenile: {priority: 3, title: Incorrigible juvenile}
  Irate person: {priority: 3, title: Irate person}
  KIDNAP: {priority: 3, title: Kidnapping}
  OD: {priority: 3, title: Overdose, note: Deliberate or accidental.}
  C19 PAST: {priority: 3, title: Robbery - past}
  PUBLIC HAZARD: {priority: 3, title: Public hazard, note: "Lines down, flooding, gas leaks and the like."}
  RFU: {priority: 3, title: Rescue follow-up, note: An officer attends a medical run to rule out a crime.}
  ROAD RAGE: {priority: 3, title: Road rage}
  SEARCH: {priority: 3, title: Search for lost or missing person}
  C1103: {priority: 3, title: Suicide}
  C18 1026: {priority: 3, title: "Theft, with suspect detained"}
  C18 1031: {priority: 3, title: Theft in progress}
  TRAFFIC HAZARD: {priority: 3, title: Traffic hazard}
  VAGRANCY: {priority: 3, title: Vagrancy, note: Loitering often fits better.}
  C16 1031: {priority: 3, title: Vandalism in progress}

  1090AR: {priority: 4, title: Alarm audible - residential}
  1090: {priority: 4, title: Alarm, note: Not known to be silent or audible.}
  Alarm Violation: {priority: 4, title: Alarm violation, administrative: yes}
  Animal bite: {priority: 4, title: Animal bite other than a dog bite}
  Animal Cruelty: {priority: 4, title: Animal cruelty}
  C17: {priority: 4, title: Arson}
  C12: {priority: 4, title: Assault}
  Assist OA: {priority: 4, title: Assist other agency}
  C15: {priority: 4, title: Burglary, note: Neither in progress nor just occurred.}
  C15 ATT: {priority: 4, title: Burglary attempt}
  CHILD ABUSE: {priority: 4, title: Child abuse}
  C1410: {priority: 4, title: Child molestation}
  Child Neglect: {priority: 4, title: Child neglect}
  Civil Matter: {priority: 4, title: Civil matter}
  Counterfeiting: {priority: 4, title: Counterfeiting}
  Custodial Interference: {priority: 4, title: Custodial interference}
  C900: {priority: 4, title: Dead body}
  1064: {priority: 4, title: Deliver emergency message}
  DTP: {priority: 4, title: Disturbing the peace, note: "Music, parties and barking dogs."}
  Embezzlement: {priority: 4, title: Embezzlement}
  Endangerment: {priority: 4, title: Endangerment}
  Fireworks: {priority: 4, title: Fireworks}
  Forgery: {priority: 4, title: Forgery}
  Found child: {priority: 4, title: Found child}
  Found person: {priority: 4, title: Found person}
  Found property: {priority: 4, title: Found property}
  Fraud: {priority: 4, title: Fraud, note: Usually a telephone report.}
  Harassment: {priority: 4, title: Harassment}
  HWM: {priority: 4, title: "Health, welfare and morals", note: Concerns juveniles.}
  Illegal Burn: {priority: 4, title: Illegal burn}
  Illegal Dumping: {priority: 4, title: Illegal dumping}
  Illegal Parking: {priority: 4, title: Illegal parking, note: Not for a private parking space.}
  Illegal Shooting: {priority: 4, title: Illegal shooting}
  C309: {priority: 4, title: Illegal shooting or shots heard}
  Shots Heard: {priority: 4, title: Shots heard, note: "Distant, with no clear threat."}
  Indecent Exposu: {priority: 4, title: Indecent exposure, aliases: [Indecent Exposure]}
  1056: {priority: 4, title: Intoxicated person}
  1098: {priority: 4, title: Jail or prison escape}
  Juvenile Problem: {priority: 4, title: Juvenile problem}
  KTP: {priority: 4, title: Keep the peace}
  Loitering: {priority: 4, title: Loitering}
  Lost Person: {priority: 4, title: Lost person}
  Lost Property: {priority: 4, title: Lost property}
  Missing Person: {priority: 4, title: Missing person}
  C181: {priority: 4, title: Drugs or narcotics}
  Neighbor Prob: {priority: 4, title: Neighbor problem}
  Obscene 1021: {priority: 4, title: Obscene phone calls}
  Open door: {priority: 4, title: Open door}
  Overdue Party: {priority: 4, title: Overdue party}
  1091: {priority: 4, title: Prisoner transport}
  C693: {priority: 4, title: Reckless driving}
  C1803R: {priority: 4, title: Recovered stolen vehicle}
  C8: {priority: 4, title: Runaway juvenile, note: The location is always the juvenile's home.}
  C8 LOC: {priority: 4, title: "Runaway juvenile, located", note: Entered by another agency.}
  C8 RET: {priority: 4, title: "Runaway juvenile, returned"}
  Sex Offenses: {priority: 4, title: Sex offenses}
  SKIP: {priority: 4, cad_default: 6, title: Skip, note: Gas or beer taken without paying.}
  STALKING: {priority: 4, title: Stalking}
  C1803: {priority: 4, title: Stolen vehicle}
  STRONG ARM: {priority: 4, title: Strong arm robbery - no weapon, note: Includes purse snatching.}
  SUSP ACT: {priority: 4, title: Suspicious activity}
  C81: {priority: 4, title: Suspicious person}
  1037: {priority: 4, title: Suspicious vehicle}
  SUSP MAIL: {priority: 4, title: Suspicious mail}
  C18: {priority: 4, title: Theft}
  C18 ATT: {priority: 4, title: Theft attempt}
  THREATS: {priority: 4, title: Threats}
  1050 PAST: {priority: 4, title: "Traffic accident - past, unknown injuries"}
  1051 PAST: {priority: 4, title: "Traffic accident - past, no injuries"}
  1052 PAST: {priority: 4, title: "Traffic accident - past, with injuries"}
  TRESPASS: {priority: 4, title: Trespass, note: The person has been asked to leave.}
  POSS UDA: {priority: 4, title: Possible undocumented alien}
  UNWANTED PERSON: {priority: 4, title: Unwanted person, note: The person has not been asked to leave.}
  C16: {priority: 4, title: Vandalism}
  VIOL COURT ORDE: {priority: 4, title: Violation of court order, aliases: [VIOL COURT ORDER]}
  CHECK WELFARE: {priority: 4, title: Check welfare, note: Includes 911 misdials.}
  ADULT ABUSE: {priority: 4, title: Adult abuse}

  PPR: {priority: 6, title: Private property removal}
  REPO: {priority: 6, title: Repossessed vehicle}
  ATL: {priority: 6, title: Attempt to locate}

  C1401: {priority: 7, title: Abandoned vehicle}
  1080: {priority: 7, title: Chase/pursuit}
  CCW: {priority: 7, title: Carrying a concealed weapon}
  CURFEW: {priority: 7, title: Juvenile curfew violation}
  DISORDERLY COND: {priority: 7, title: Disorderly conduct}
  1055: {priority: 7, title: DUI}
  FALSE REPORTING: {priority: 7, title: False reporting}
  FICTITIOUS PLAT: {priority: 7, title: Fictitious license plate, aliases: [FICTITIOUS PLATE]}
  GAMBLING: {priority: 7, title: Illegal gambling}
  LITTERING: {priority: 7, title: Littering}
  LIQUOR LAWS: {priority: 7, title: Liquor law violation}
  MISC OFCR: {priority: 7, title: Miscellaneous officer}
  MISC PUB: {priority: 7, title: Miscellaneous public}
  OTHER FELONIES: {priority: 7, title: Other felonies}
  OTHER MISD: {priority: 7, title: Other misdemeanors}
  C950: {priority: 7, title: Patrol car accident - unknown injuries}
  C951: {priority: 7, title: Patrol car accident - no injuries}
  C952: {priority: 7, title: Patrol car accident - with injuries}
  C953: {priority: 7, title: Patrol car accident - fatality}
  PROSTITUTION: {priority: 7, title: Commercialized sex}
  1046: {priority: 7, title: Public assist}
  SEARCH WARRANT: {priority: 7, title: Search warrant service}
  STOLEN PROPERTY: {priority: 7, title: Possession of stolen property}
  TRAF: {priority: 7, title: Traffic stop}
  VORDL: {priority: 7, title: Violation of road and driving laws}
  1088: {priority: 7, title: Wanted person/warrant}
  WEAPONS VIOL: {priority: 7, title: Weapons violation}

situations:
  now: {timing: [in_progress, pending]}
  just_occurred: {minutes_under: 15}
  on_scene: {any: [now, {suspect: present, minutes_under: 60}]}
  live: {any: [on_scene, just_occurred]}
  not_separated: {any: [now, {suspect: present}, {together: yes}]}
  brewing: {any: [{timing: pending}, {timing: in_progress, fight_brewing: yes}]}
  well_after: {minutes_at_least: 60}
  needs_aid: {aid: yes}
  armed: {weapon: yes}
  weapon_out: {weapon_use: [shown, used]}

shared:
  # A priority 7 nature keeps 7 only when an officer came upon it.
  on_sight:
    - {if: {officer: yes}, priority: 7, because: "An officer came upon it, so it keeps priority 7."}
    - {if: [armed, live], priority: $armed, because: [A call that is phoned in cannot keep priority 7., "A weapon is involved, so it is priority $priority."]}
    - {if: live, priority: $live, because: "A call that is phoned in cannot keep priority 7, so it is priority $priority."}
    - {priority: 4, because: "A call that is phoned in cannot keep priority 7, so it is priority 4."}
  phoned_routine: {use: on_sight, with: {armed: 2, live: 4}}
  phoned_general: {use: on_sight, with: {armed: 2, live: 3}}
  phoned_critical: {use: on_sight, with: {armed: 2, live: 2}}
  # The guideline's notes ask for an upgrade by danger, injury and how near the suspect is.
  victim_at_risk:
    - {if: on_scene, priority: 2, because: "The suspect is with or near the victim, so it is upgraded to priority 2."}
    - {if: needs_aid, priority: 2, because: "The victim needs medical aid, so it is upgraded to priority 2."}
    - {if: just_occurred, priority: 3, because: "It just occurred, so it is upgraded to priority 3."}
    - {code: $code}
  abuse:
    - {if: {any: [{in_danger: yes}, {suspect: present}]}, priority: 2, because: "The suspect can get to the victim, so it is upgraded to priority 2."}
    - {use: victim_at_risk}
  deadly_weapon:
    - {if: now, code: AWDW, priority: 1, also: C12 1031, because: "The attack is in progress, so AWDW is upgraded to priority 1."}
    - {if: [live, {severity: [serious, fatal]}], code: AWDW, priority: 1, because: "The injury is serious, so AWDW is upgraded to priority 1."}
    - {if: live, code: AWDW, because: "The suspect may be near, so AWDW is priority 2, not its default 3."}
    - {if: needs_aid, code: AWDW, because: "Someone is hurt, so AWDW is priority 2, not its default 3."}
    - {code: AWDW, priority: 3, because: "No present danger or need for aid is reported, so AWDW keeps its default priority 3."}
  weapon_assault:
    - {if: {weapon_use: used}, use: deadly_weapon}
  theft_rows:
    - {if: weapon_out, use: robbery}
    - {if: now, code: C18 1031, because: "The theft is in progress, so it is C18 1031."}
    - {if: {attempt: yes}, code: C18 ATT, because: "It reads as an attempt, so it is C18 ATT."}
    - C18
  public_urination:
    - {if: {urinating: yes, any: [{weapon: no}, {officer: yes}]}, code: Indecent Exposu, because: The guideline counts urinating in public as indecent exposure.}
  hot_vehicle:
    - {if: {animal_in_vehicle: yes}, code: 1011, also: Animal Cruelty, because: An animal shut in a vehicle is an animal problem.}
  downed_lines:
    - {if: {lines_down: yes}, use: electrical_hazard}
  separated:
    - {if: needs_aid, code: 1016S, priority: 2, also: 1016P, because: "Someone needs medical aid, so 1016S is upgraded to priority 2."}
    - {if: [armed, just_occurred], code: 1016S, priority: 2, because: "A weapon could make it worse, so 1016S is upgraded to priority 2."}
    - {code: 1016S, because: "The parties are not reported to be together, so it is 1016S.", advise: "Use 1016S only if the parties are far apart. Another room, or the other side of a door, is not separated."}

natures:
  homicide: C11
  shooting:
    - {if: {any: [live, needs_aid]}, code: Shooting, because: Someone has been shot or shot at.}
    - {use: deadly_weapon, also: Shooting}
  stabbing: {use: deadly_weapon}
  assault:
    - {use: weapon_assault}
    - {if: now, code: C12 1031, because: "The assault is in progress, so it is C12 1031."}
    - {use: victim_at_risk, code: C12}
  fight:
    - {if: [brewing, {weapon: no}], code: 1010 Brewing, also: 1010, because: A fight is about to start.}
    - {if: brewing, code: 1010 Brewing, priority: 1, also: 1010, because: [A fight is about to start., "A weapon is involved, so it is upgraded to priority 1."]}
    - {if: [now, {heard_only: yes}], code: Poss 1010, because: The fight is reported as heard.}
    - {if: now, code: 1010, because: The fight is in progress.}
    - {use: assault, also: 1010}
  drive_by:
    - {if: {injury: yes}, code: DRIVE BY, priority: 1, also: Shooting, because: "There is a gunshot victim, so DRIVE BY is upgraded to priority 1."}
    - DRIVE BY
  shooting_dwelling, shooting_vehicle:
    - {if: {injury: yes}, use: shooting}
    - {if: live, code: SHOTS FIRED}
    - {code: C16, also: [Illegal Shooting, SHOTS FIRED], because: "No injury or present danger is reported, so it is a damage report."}
  shots_fired: [{if: needs_aid, use: shooting}, SHOTS FIRED]
  shots_heard: [{if: needs_aid, use: shooting}, {code: Shots Heard, also: [Illegal Shooting, C309]}]
  firearm_accident:
    - {if: {severity: [serious, fatal]}, code: Firearm Accident, priority: 1, because: "Someone is badly hurt, so it is upgraded to priority 1."}
    - {if: {injury: yes}, code: Firearm Accident, priority: 2, because: "Someone is hurt, so it is upgraded to priority 2."}
    - Firearm Accident
  brandishing:
    - {use: weapon_assault}
    - {if: {any: [live, needs_aid]}, code: AWDW, also: WEAPONS VIOL, because: "The armed suspect may be near, so AWDW is priority 2, not its default 3."}
    - {use: deadly_weapon, also: THREATS}
  armed_person: {use: phoned_critical, code: WEAPONS VIOL, also: C81}
  concealed_weapon: {use: phoned_general, code: CCW}
  weapons_violation: {use: phoned_general, code: WEAPONS VIOL}
  robbery:
    - {if: [armed, live], code: C19, because: An armed robbery in progress or just occurred is C19.}
    - {if: [armed, needs_aid], code: C19 PAST, priority: 2, because: "The victim needs medical aid, so it is upgraded to priority 2."}
    - {if: armed, code: C19 PAST, because: "Considerable time has passed, so it is C19 PAST."}
    - {if: just_occurred, code: STRONG ARM, priority: 2, because: "No weapon is reported and the suspect may still be near, so STRONG ARM is upgraded to priority 2."}
    - {use: victim_at_risk, code: STRONG ARM}
  theft_from_person: [{if: weapon_out, use: robbery}, {if: live, use: victim_at_risk, code: STRONG ARM, also: C18}, {code: C18, also: STRONG ARM}]
  carjacking: Carjacking
  kidnapping:
    - {if: on_scene, code: KIDNAP, priority: 1, because: "It is in progress, so it is upgraded to priority 1."}
    - {if: {any: [just_occurred, needs_aid]}, code: KIDNAP, priority: 2, because: "The suspect may be near or someone is hurt, so it is upgraded to priority 2."}
    - KIDNAP
  rape:
    - {if: now, code: C14 JUST, priority: 1, because: "It is in progress, so it is upgraded to priority 1."}
    - {if: [{attempt: yes}, {any: [live, needs_aid]}], code: C14 ATT, priority: 2, also: C14 JUST, because: "The suspect may be near or the victim is hurt, so it is upgraded to priority 2."}
    - {if: {attempt: yes}, code: C14 ATT}
    - {if: {minutes_under: 60}, code: C14 JUST, because: It just occurred and the suspect may still be near.}
    - {if: {child: yes}, use: child_molestation, also: C14}
    - {use: abuse, code: C14}
  sex_offense: {use: abuse, code: Sex Offenses}
  child_molestation: {use: abuse, code: C1410}
  indecent_exposure: Indecent Exposu
  child_abuse:
    - {if: now, code: CHILD ABUSE, priority: 1, because: "The abuse is in progress, so it is upgraded to priority 1."}
    - {use: abuse, code: CHILD ABUSE}
  child_neglect: Child Neglect
  elder_abuse: [{if: {struck: yes}, use: victim_at_risk, code: ADULT ABUSE, also: C12}, ADULT ABUSE]
  endangerment: Endangerment
  threats:
    - {if: [weapon_out, live], use: brandishing}
    - {if: on_scene, code: THREATS, priority: 2, because: "The threat is immediate, so it is upgraded to priority 2."}
    - THREATS
  harassment: Harassment
  obscene_calls: Obscene 1021
  stalking:
    - {if: {any: [now, {suspect: present}]}, code: STALKING, priority: 2, because: "The suspect is at the victim's location, so it is upgraded to priority 2."}
    - STALKING
  extortion: {use: phoned_routine, code: OTHER FELONIES, also: [THREATS, Fraud]}
  order_violation: VIOL COURT ORDE
  road_rage: {code: ROAD RAGE, also: ATL}

  domestic_violence, family_violence:
    - {if: [not_separated, {heard_only: yes}], code: 1016, also: 1016P, because: "The fight is only heard, so it is 1016."}
    - {if: not_separated, code: 1016P, because: "It is physical and the parties are not separated, so it is 1016P."}
    - {use: separated}
  domestic_dispute, family_dispute:
    - {if: [not_separated, {any: [weapon_out, needs_aid]}], use: domestic_violence}
    - {if: [not_separated, {heard_only: yes}], code: 1016, also: 1016V, because: "The dispute is only heard and may be physical, so it is 1016."}
    - {if: not_separated, code: 1016V, because: "No violence is reported and the parties are not separated, so it is 1016V."}
    - {use: separated}
  custody_dispute:
    - {if: [armed, on_scene], code: Custodial Interference, priority: 2, because: "A confrontation with a weapon is likely, so it is upgraded to priority 2."}
    - {code: Custodial Interference, advise: Upgrade the priority if a confrontation is under way or likely.}
  keep_peace: KTP
  civil_matter: Civil Matter
  neighbor_dispute: Neighbor Prob

  disturbance: [{use: public_urination}, {use: phoned_general, code: DISORDERLY COND, also: [DTP, Irate person]}]
  argument: {use: phoned_general, code: DISORDERLY COND, also: [DTP, 1010 Brewing]}
  unruly_crowd: {use: phoned_critical, code: DISORDERLY COND, also: DTP}
  irate_customer: Irate person
  trespass: TRESPASS
  unwanted_person: UNWANTED PERSON
  loitering: [{use: public_urination}, Loitering]
  camping, panhandling: [{use: public_urination}, {code: VAGRANCY, also: Loitering}]
  noise, loud_party, barking_dog: DTP
  fireworks: Fireworks
  drunk_person: [{use: public_urination}, 1056]
  juvenile_problem: Juvenile Problem
  incorrigible_juvenile: Incorrigible Juvenile
  juvenile_welfare: HWM
  curfew: {use: phoned_routine, code: CURFEW}
  demonstration, community_event: {use: phoned_routine, code: MISC PUB}
  gang_activity, suspicious_circumstance: SUSP ACT
  liquor_violation: {use: phoned_routine, code: LIQUOR LAWS}
  gambling: {use: phoned_routine, code: GAMBLING}
  prostitution: {use: phoned_routine, code: PROSTITUTION}
  drug_activity: C181
  littering: [{use: public_urination}, {use: phoned_routine, code: LITTERING}]
  illegal_dumping: Illegal Dumping
  ordinance_violation: [{use: public_urination}, {use: phoned_routine, code: OTHER MISD}]

  burglary:
    - {if: [on_scene, {any: [{occupied: yes}, armed]}], code: C15 1031, priority: 1, because: "Life is at risk from an intruder who is armed or inside with someone, so it is upgraded to priority 1."}
    - {if: now, code: C15 1031, because: The burglary is in progress.}
    - {if: {any: [on_scene, {minutes_under: 5}]}, code: C15 1031, also: C15, because: "The burglary just occurred, and C15 is only for older ones."}
    - {if: {attempt: yes}, code: C15 ATT, because: "It reads as an attempt, so it is C15 ATT."}
    - C15
  vehicle_burglary: [{if: now, use: theft_rows, also: C15 1031}, {use: theft_rows, also: C15}]
  theft, shoplifting, plate_theft, tracked_theft: {use: theft_rows}
  gun_theft: [{if: now, code: C18 1031}, C18]
  skip:
    - {if: weapon_out, use: robbery}
    - {if: {any: [now, {minutes_under: 5}]}, code: SKIP, priority: 3, because: "The skip just occurred, so it is upgraded to priority 3."}
    - {code: SKIP, because: "A skip is dispatched at priority 4, not its default 6."}
  vehicle_theft:
    - {if: weapon_out, use: carjacking}
    - {if: now, code: C1803 1031, because: "The theft is in progress, so it is priority 2, not its default 3."}
    - {code: C1803, advise: Confirm that the vehicle was not towed or repossessed.}
  vehicle_recovery:
    - {if: {driven: yes}, code: C1803 1031, also: [C1803R, 1037], because: "The stolen vehicle is occupied or moving, so it is a theft in progress."}
    - C1803R
  stolen_property: {use: phoned_routine, code: STOLEN PROPERTY}
  embezzlement: Embezzlement
  fraud: Fraud
  forgery: Forgery
  counterfeit: Counterfeiting
  vandalism: [{if: now, code: C16 1031, because: The vandalism is in progress.}, C16]
  accidental_damage: {code: Civil Matter, also: C16}
  arson: [{if: live, code: 1070, also: C17, because: A fire that may still be burning is entered as a fire; arson is determined later.}, C17]
  found_property: Found property
  lost_property: Lost Property
  shoplifter_detained:
    - {if: {any: [{violent: yes}, armed]}, code: C18 1026, priority: 2, because: "The detained suspect is a hazard, so it is upgraded to priority 2."}
    - C18 1026
  person_in_custody: {use: phoned_general, code: OTHER MISD, also: C18 1026}

  suspicious_person, sex_offender: [{use: public_urination}, {code: C81, also: SUSP ACT}]
  suspicious_vehicle_occupied, suspicious_vehicle_empty: {code: 1037, also: SUSP ACT}
  prowler: 1014
  open_door: Open door
  suspicious_mail: SUSP MAIL
  bomb_threat, explosive_device: {code: 1089, because: "A bomb call is priority 2, not its default 3."}
  wanted_person: {use: phoned_general, code: 1088}
  escape: 1098

  burglar_alarm:
    - {if: {silent: yes, premises: home}, code: 1090SR, because: It is a silent alarm at a home.}
    - {if: {silent: yes}, code: 1090SB, because: It is a silent alarm at a business.}
    - {if: {premises: home}, code: 1090AR, also: 1090}
    - {code: 1090, also: 1090AR}
  holdup_alarm:
    - {if: {premises: bank}, code: 1090SFH, because: The holdup alarm is at a financial institution.}
    - {if: {silent: yes}, code: 1090SH, also: [1090H, 1090SB]}
    - {code: 1090H, also: [1090SH, 1090SB]}
  panic_alarm_home, panic_alarm_mobile, panic_alarm_vehicle: 1090SR
  car_alarm: {code: 1090, also: DTP}
  fire_alarm, co_alarm: {code: 1070, also: 1090}
  alarm_notice: {code: 1090, priority: 6, because: The alarm is passed on for information only.}
  bait_vehicle, vehicle_tracker: {code: C1803 1031, review: yes}
  bait_property: {code: C18 1031, review: yes}
  gunshot_detection: {code: SHOTS FIRED, also: Shots Heard}
  camera_hit, broadcast, amber_alert: ATL

  hangup: 911 HANGUP
  open_line: 911 OPEN LINE
  misdial: {code: CHECK WELFARE, because: A 911 misdial is entered as a welfare check.}
  unknown_trouble, screaming: UNKNOWN PROBLEM

  welfare_check, mental_crisis, mental_hold, outreach: [{use: hot_vehicle}, CHECK WELFARE]
  person_down: MAN DOWN
  medical, rescue, water_rescue: RFU
  overdose: OD
  suicide_threat: C1103 THREATS
  suicide_attempt: C1103 ATT
  suicide_death: C1103
  dead_body: C900
  missing_adult: [{if: {at_risk: yes}, code: Missing Person, also: SEARCH}, {code: Missing Person, also: Overdue Party}]
  missing_child: {code: MISSING CHILD, because: "Any missing child is priority 2, not the default 3."}
  lost_person: [{if: {child: yes}, use: missing_child, also: [SEARCH, Lost Person]}, {code: SEARCH, also: Lost Person}]
  overdue_person: Overdue Party
  runaway:
    - {if: {child: yes}, code: MISSING CHILD, also: C8, because: "C8 is usually for children over 12, and any missing child is priority 2."}
    - {code: C8, advise: Enter the juvenile's home as the location.}
  runaway_returned: C8 RET
  runaway_located: C8 LOC
  found_person: [{if: {child: yes}, code: Found child, also: Found person}, Found person]
  protective_custody: {code: Child Neglect, also: [HWM, Assist OA]}

  collision, vehicle_into_building:
    - {if: {severity: fatal}, code: 1053, because: Someone has died.}
    - {if: [well_after, {aid: no, trapped: no}], code: 1052 PAST, because: The injury accident is reported well after the fact.}
    - {if: {any: [{injury: yes}, {trapped: yes}]}, code: 1052, because: Someone is hurt or trapped.}
    - {if: [well_after, {injury: no}], code: 1051 PAST, because: [It is reported well after the fact., No injury is reported.]}
    - {if: well_after, code: 1050 PAST, also: 1051 PAST, because: It is reported well after the fact.}
    - {if: {injury: no}, code: 1051, because: No injury is reported.}
    - {code: 1050, because: It is not known whether anyone is hurt.}
  hit_and_run:
    - {if: {severity: fatal}, code: 1053 1057, because: Someone has died.}
    - {if: {any: [{injury: yes}, {trapped: yes}]}, code: 1052 1057, because: Someone is hurt or trapped.}
    - {if: [live, {injury: no}], code: 1051 1057, also: 1057, because: No injury is reported.}
    - {if: live, code: 1050 1057, also: 1057, because: It is not known whether anyone is hurt.}
    - {code: 1057, also: 1051 1057, because: Only property damage is reported.}
  police_collision:
    - {if: {severity: fatal}, use: phoned_critical, code: C953}
    - {if: {injury: yes}, use: phoned_critical, code: C952}
    - {if: {injury: no}, use: phoned_general, code: C951}
    - {use: phoned_critical, code: C950}
  dui: [{if: {unlocated: yes}, use: phoned_general, code: 1055, also: ATL}, {use: phoned_critical, code: 1055, also: ATL}]
  reckless_driving, street_racing, sideshow, dirt_bike, pocket_bike: {code: C693, also: ATL}
  traffic_violation: {use: phoned_routine, code: VORDL}
  false_plates: {use: phoned_routine, code: FICTITIOUS PLAT}
  traffic_hazard, traffic_control: [{use: downed_lines}, TRAFFIC HAZARD]
  person_in_traffic: {code: TRAFFIC HAZARD, also: CHECK WELFARE}
  disabled_vehicle:
    - {if: {blocking: yes}, code: TRAFFIC HAZARD, because: The vehicle is in a traffic lane.}
    - {use: phoned_routine, code: 1046, also: TRAFFIC HAZARD}
  parking:
    - {if: {private_space: yes}, code: Civil Matter, priority: 6, also: [PPR, Illegal Parking], review: yes, because: "Parking law does not reach a private space, so no unit is sent."}
    - Illegal Parking
  blocked_driveway: Illegal Parking
  abandoned_vehicle: {use: phoned_routine, code: C1401}
  private_tow: PPR
  repossession: REPO
  vehicle_escort, funeral_escort, citizen_transport, citizen_assist, fire_assist: {use: phoned_routine, code: 1046}

  structure_fire, chimney_fire: {code: 1070S, also: 1070}
  vehicle_fire: {code: 1070V, also: 1070}
  brush_fire: {code: 1070B, also: 1070}
  trash_fire, smoke: 1070
  illegal_burn: Illegal Burn
  explosion: {code: PUBLIC HAZARD, priority: 2, also: 1070, because: "An explosion is a significant threat to the public, so it is upgraded to priority 2."}
  gas_leak:
    - {if: {large: yes}, code: PUBLIC HAZARD, priority: 2, also: HAZMAT, because: "A large leak is a significant threat to the public, so it is upgraded to priority 2."}
    - {code: PUBLIC HAZARD, also: HAZMAT}
  fuel_spill, hazmat, biohazard: {code: HAZMAT, also: PUBLIC HAZARD}
  electrical_hazard:
    - {if: {any: [{live_wires: yes}, needs_aid]}, code: PUBLIC HAZARD, priority: 2, because: "The wires are a significant threat to the public, so it is upgraded to priority 2."}
    - PUBLIC HAZARD
  odor, ice_hazard, public_hazard, flooding: PUBLIC HAZARD
  tree_down: [{use: downed_lines}, {code: TRAFFIC HAZARD, also: PUBLIC HAZARD}]
  aircraft_emergency: AIRCRAFT DOWN
  water_check: SUSP ACT

  animal_problem: 1011
  dog_bite:
    - {if: {severity: [serious, fatal]}, code: DOG BITE, priority: 2, because: "The bite is serious, so it is upgraded to priority 2."}
    - DOG BITE
  animal_bite: Animal bite
  animal_cruelty: [{use: hot_vehicle}, {code: Animal Cruelty, also: 1011}]

  officer_emergency: C999
  officer_shooting: C998
  agency_emergency, outreach_backup: 1078OA
  agency_assist, mutual_aid, other_jurisdiction: Assist OA
  pursuit: {use: phoned_critical, code: 1080}
  traffic_stop: TRAF
  subject_stop: {code: MISC OFCR, also: C81}
  vehicle_check: {use: phoned_routine, code: MISC OFCR, also: 1037}
  business_check, area_check, errand, evidence_request, tow: {use: phoned_routine, code: MISC OFCR}
  planned_operation, dui_checkpoint: MISC OFCR
  flag_down: 1046
  warrant_service: 1088
  search_warrant: SEARCH WARRANT
  prisoner_transport: 1091
  extra_patrol, follow_up, tip, officer_message, supervisor_message: {use: phoned_routine, code: MISC PUB}
  public_works: [{use: downed_lines}, {use: phoned_routine, code: MISC PUB}]
  information, bail_notice, test_call: {code: MISC PUB, priority: 6, because: It is for information only.}
  emergency_message: 1064
  civil_process: Civil Matter
  false_report: {use: phoned_routine, code: FALSE REPORTING}
  immigration: POSS UDA

upgrades:
  weapon_drawn:
    if: [weapon_out, live]
    natures: [road_rage, neighbor_dispute, irate_customer, trespass, unwanted_person, loitering, camping,
      panhandling, juvenile_problem, drunk_person, civil_matter, keep_peace, harassment, order_violation,
      elder_abuse, suspicious_person, suspicious_vehicle_occupied, loud_party, gang_activity]
    code: AWDW
    because: A weapon has been shown or used and the suspect may be near, so $plain becomes AWDW.

advisories:
  medics_needed:
    if: {injury: yes}
    unless: {any: [{aid: no}, {severity: fatal}]}
    except_codes: [OD, RFU, AIRCRAFT DOWN]
    say: Someone needs medical aid. Start an ambulance.
  medical_call:
    codes: [OD, RFU]
    say: Start medical help if it is not already on its way.
  fire_and_medical:
    codes: [AIRCRAFT DOWN]
    say: Notify fire and medical at once.
  fire:
    codes: [1070, 1070S, 1070B, 1070V]
    say: The fire department has the primary response. Make sure it is notified.
  danger_in_low_priority:
    if: {any: [armed, needs_aid]}
    unless: {minutes_at_least: 15}
    priorities: [3, 4, 6, 7]
    except_natures: [gun_theft, found_property, lost_property, shots_heard]
    say: A weapon or an injury is involved. The guideline lets you upgrade the priority.
  life_at_risk:
    natures: [child_neglect, elder_abuse, mental_crisis, rescue, water_rescue, structure_fire, escape, pursuit]
    unless: {timing: past}
    priorities: [3, 4, 7]
    say: Upgrade the priority if a life is in danger now.
  public_threat:
    codes: [PUBLIC HAZARD]
    priorities: [3]
    say: Upgrade the priority if the threat to the public is significant.
  victim_safety:
    codes: [C1410, Sex Offenses]
    priorities: [3, 4]
    say: Upgrade the priority if the victim is in danger now.
  civil_confrontation:
    natures: [civil_matter]
    say: Send an officer if the parties may confront each other.
  bank_alarm:
    codes: [1090SFH]
    say: Follow the bank robbery response procedure.
  small_gas_skip:
    if: {loss_at_most: 10}
    codes: [SKIP]
    say: A gas skip of $10 or less is reported only with a good vehicle description.
  neutral_location:
    codes: [KTP]
    say: Have the caller wait at a neutral place, and put that place in the call notes.
  suspicious_mail:
    codes: [SUSP MAIL]
    say: Tell the caller not to handle it.
