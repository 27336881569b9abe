# The ITR (Incident, Timeframe, Response) call-code system and its Code-X list, by Rad Delaroderie.
# docs/profiles.md says how the article is read.
format: 1
title: ITR call-code system
timezone: UTC

# A code is one value of each part, in order. The last part is listed most urgent first.
parts:
  incident:
    10: Homicide
    11: Suicide
    12: Rape
    13: Shooting
    14: Stabbing / cutting
    15: Deceased person
    16: Sick / injured / unconscious
    17: Sexual (other than rape)
    18: Disturbed person
    19: Assault, other
    20: Armed robbery, business
    21: Armed robbery, person
    23: Armed robbery, bank
    25: Robbery, business
    26: Robbery, person
    28: Robbery, bank
    29: Robbery, other
    30: Burglary, business
    31: Burglary, residence
    32: Burglary, public building
    34: Burglary, other / unknown
    35: Alarm, business
    36: Alarm, residence
    37: Alarm, public building
    38: Alarm, bank
    39: Alarm, other / unknown
    40: Theft, general
    41: Theft, shoplifting
    42: Theft, vehicular
    43: Theft, from vehicle
    44: Theft, forged document
    49: Theft, other
    50: Suspicious person
    51: Prowler
    52: Person with weapon
    53: Wanted person there
    54: Missing person
    55: Investigate premises / area
    56: Investigate occupied vehicle
    57: Investigate unoccupied vehicle
    58: Damage to property
    59: Found / recovered property
    60: Fire
    61: Explosion
    62: Bomb threat
    63: Hazmat incident
    64: Public utility malfunction
    69: Other public emergency / service
    70: Traffic accident
    71: Traffic accident with injuries
    72: Hit and run
    73: DUI
    74: Abandoned vehicle
    75: Assist motorist
    76: Vehicle escort
    77: Funeral escort
    78: Traffic control
    79: Traffic, other
    80: Disturbance, general
    81: Domestic violence
    82: Drunk
    83: Fight
    84: Noise
    85: Unruly crowd
    86: Refuses to leave
    87: Person screaming
    88: Shots fired / heard
    89: Unknown disturbance, use caution
    90: Assist person
    91: Harassing phone calls
    92: Unsecured premises
    93: Animal complaint
    95: Gang-related activity
    96: Narcotics activity
    97: Other vice activity
    98: Special event detail
    99: Misc. investigation
  timeframe:
    0: earlier or time not relevant
    1: just occurred
    2: in progress
    3: about to occur
  response:
    3: {title: full emergency response, urgent: yes}
    2: {title: expedite silently, urgent: yes}
    1: expedite response
    0: routine response

situations:
  now: {timing: in_progress}
  pending: {timing: pending}
  brewing: {any: [pending, [now, {fight_brewing: yes}]]}
  just_occurred: {minutes_under: 15}
  live: {any: [now, pending, just_occurred]}
  needs_aid: {aid: yes}
  armed: {weapon: yes}
  weapon_out: {weapon_use: [shown, used]}
  danger: {any: [armed, needs_aid]}

# These rows add the timeframe and the response mode to an incident number.
shared:
  report:
    - {if: [needs_aid, {severity: [minor, serious]}], code: "${incident}01", because: "Someone needs medical aid: expedite (1)."}
    - {code: "${incident}00", because: "Nothing urgent is reported, so it is a routine call ending in 00."}
  emergency:
    - {if: pending, code: "${incident}33", also: "${incident}31", because: "It is about to occur (3) and life is at risk: full emergency response (3)."}
    - {if: now, code: "${incident}23", because: "It is in progress (2) and life is at risk: full emergency response (3)."}
    - {if: just_occurred, code: "${incident}13", also: "${incident}11", because: "It just occurred (1) and life is at risk: full emergency response (3)."}
    - {use: report}
  expedite:
    - {if: danger, use: emergency}
    - {if: pending, code: "${incident}31", because: "It is about to occur (3), and arriving soon may prevent it: expedite (1)."}
    - {if: now, code: "${incident}21", also: "${incident}20", because: "It is in progress (2) with no known threat to life: expedite (1)."}
    - {if: just_occurred, code: "${incident}11", also: "${incident}10", because: "It just occurred (1) and those involved may be near: expedite (1)."}
    - {use: report}
  violence:
    - {if: now, use: emergency, also: "${incident}21"}
    - {use: expedite}
  silent:
    - {if: needs_aid, use: emergency}
    - {if: pending, code: "${incident}32", because: "It is about to occur (3) and sirens would warn the suspect: expedite silently (2)."}
    - {if: now, code: "${incident}22", because: "It is in progress (2) and sirens would warn the suspect: expedite silently (2)."}
    - {if: just_occurred, code: "${incident}11", because: "It just occurred (1) and the suspect may be near: expedite (1)."}
    - {use: report}
  standing:
    - {if: danger, use: expedite}
    - {if: now, code: "${incident}20", also: "${incident}00", because: "It is going on (2) and nothing urgent is reported: routine response (0)."}
    - {if: just_occurred, code: "${incident}10", also: "${incident}00", because: "It just occurred (1) and nothing urgent is reported: routine response (0)."}
    - {use: report}
  nuisance:
    - {if: danger, use: expedite}
    - {use: routine}
  routine:
    - {if: needs_aid, use: emergency}
    - {if: now, use: report, also: "${incident}20"}
    - {use: report}
  # A crash or a blast is over by the time it is reported, even while its scene is live.
  sudden_emergency:
    - {if: live, code: "${incident}13", also: "${incident}23", because: "It just occurred (1) and life is at risk: full emergency response (3)."}
    - {use: report}
  sudden:
    - {if: needs_aid, use: sudden_emergency}
    - {if: live, code: "${incident}$digits", also: ["${incident}10", "${incident}11", "${incident}00"], because: "It just occurred (1)."}
    - {use: report}
  alarm:
    - {if: {premises: business}, use: alarm_mode, with: {incident: 35}}
    - {if: {premises: home}, use: alarm_mode, with: {incident: 36}}
    - {if: {premises: public_building}, use: alarm_mode, with: {incident: 37}}
    - {if: {premises: bank}, use: alarm_mode, with: {incident: 38}}
    - {use: alarm_mode, with: {incident: 39}}
  alarm_mode:
    - {if: {silent: yes}, use: silent}
    - {use: expedite, also: ["${incident}22", "${incident}00"]}
  armed_robbery:
    - {if: {premises: bank}, use: silent, with: {incident: 23}}
    - {if: {premises: business}, use: silent, with: {incident: 20}}
    - {use: silent, with: {incident: 21}}
  weapon_attack:
    - {if: {weapon_use: used, weapon_kind: gun}, use: emergency, with: {incident: 13}}
    - {if: {weapon_use: used, weapon_kind: blade}, use: emergency, with: {incident: 14}}

natures:
  homicide: {use: emergency, with: {incident: 10}}
  shooting, drive_by, officer_shooting: {use: emergency, with: {incident: 13}}
  firearm_accident: [{if: {injury: yes}, use: shooting}, {use: shots_heard}]
  stabbing: {use: emergency, with: {incident: 14}}
  assault: [{use: weapon_attack}, {use: violence, with: {incident: 19}}]
  child_abuse, elder_abuse, kidnapping: {use: violence, with: {incident: 19}}
  fight:
    - {if: [brewing, danger], code: 8333, also: 8331, because: "It is about to occur (3) and life is at risk: full emergency response (3)."}
    - {if: brewing, code: 8331, because: "It is about to occur (3), and arriving soon may prevent it: expedite (1)."}
    - {use: expedite, with: {incident: 83}, also: 8323}
  shooting_dwelling, shooting_vehicle, shots_fired:
    - {if: needs_aid, use: shooting}
    - {use: violence, with: {incident: 88}}
  shots_heard, gunshot_detection:
    - {if: needs_aid, use: shooting}
    - {use: sudden, with: {incident: 88, digits: 11}}
  brandishing: {use: violence, with: {incident: 52}}
  armed_person, concealed_weapon:
    - {if: weapon_out, use: brandishing}
    - {if: [now, {injury: [no, unknown]}], code: 5221, also: [5222, 5223], because: "Someone is armed (2) and no threat is reported: expedite (1)."}
    - {use: silent, with: {incident: 52}}
  weapons_violation: {use: standing, with: {incident: 52}}
  robbery:
    - {if: armed, use: armed_robbery}
    - {if: {premises: bank}, use: silent, with: {incident: 28}}
    - {if: {premises: business}, use: silent, with: {incident: 25}}
    - {use: silent, with: {incident: 26}}
  carjacking: [{if: armed, use: silent, with: {incident: 21}}, {use: silent, with: {incident: 29}}]
  rape: {use: violence, with: {incident: 12}}
  sex_offense, child_molestation, indecent_exposure: {use: expedite, with: {incident: 17}}
  suicide_threat:
    - {if: [danger, now], use: emergency, with: {incident: 11}}
    - {if: [danger, live], code: 1133, because: "A suicide may be about to occur (3) and the means are at hand: full emergency response (3)."}
    - {if: live, code: 1131, also: [1133, 1121], because: "A suicide may be about to occur (3): expedite (1)."}
    - {use: report, with: {incident: 11}}
  suicide_attempt: {use: emergency, with: {incident: 11}}
  suicide_death: {code: 1100, also: [1111, 1500]}
  dead_body: {code: 1500, also: 1501}
  medical, overdose: {use: emergency, with: {incident: 16}}
  person_down: {use: expedite, with: {incident: 16}}
  dog_bite, animal_bite, animal_problem, animal_cruelty: {use: routine, with: {incident: 93}}
  mental_crisis:
    - {if: {violent: yes}, use: expedite, with: {incident: 18}}
    - {use: standing, with: {incident: 18}}
  mental_hold: {use: routine, with: {incident: 18}}
  burglary:
    - {if: {premises: [business, bank]}, use: silent, with: {incident: 30}}
    - {if: {premises: home}, use: silent, with: {incident: 31}}
    - {if: {premises: public_building}, use: silent, with: {incident: 32}}
    - {use: silent, with: {incident: 34}}
  burglar_alarm: {use: alarm}
  holdup_alarm:
    - {if: {premises: bank}, use: silent, with: {incident: 38}}
    - {if: {premises: public_building}, use: silent, with: {incident: 37}}
    - {use: silent, with: {incident: 35}}
  panic_alarm_home: {use: silent, with: {incident: 36}}
  panic_alarm_mobile, panic_alarm_vehicle: {use: expedite, with: {incident: 39}}
  car_alarm, alarm_notice: {use: routine, with: {incident: 39}}
  theft, theft_from_person, tracked_theft, bait_property: {use: expedite, with: {incident: 40}}
  gun_theft: {use: silent, with: {incident: 40}}
  shoplifting: {use: expedite, with: {incident: 41}}
  shoplifter_detained:
    - {if: {violent: yes}, use: expedite, with: {incident: 41}}
    - {use: standing, with: {incident: 41}}
  vehicle_theft, bait_vehicle, vehicle_tracker: {use: expedite, with: {incident: 42}}
  vehicle_burglary, plate_theft: {use: silent, with: {incident: 43}}
  forgery, counterfeit: {use: expedite, with: {incident: 44}}
  skip: {use: expedite, with: {incident: 49}}
  fraud, embezzlement, extortion, stolen_property: {use: routine, with: {incident: 49}}
  suspicious_person, stalking, sex_offender, loitering, subject_stop: {use: standing, with: {incident: 50}}
  prowler: {use: silent, with: {incident: 51}}
  wanted_person: {use: silent, with: {incident: 53}}
  escape: {use: expedite, with: {incident: 53}}
  warrant_service: {use: routine, with: {incident: 53}}
  missing_adult, overdue_person, runaway:
    - {if: {at_risk: yes}, code: 5401, also: [5400, 5411], because: "The person is at risk: expedite (1)."}
    - {use: routine, with: {incident: 54}}
  missing_child, lost_person, amber_alert:
    - {if: now, code: 5421, also: [5401, 5411], because: "A vulnerable person is being looked for now (2): expedite (1)."}
    - {if: just_occurred, code: 5411, also: 5400, because: "A vulnerable person has just gone missing (1): expedite (1)."}
    - {code: 5401, also: [5400, 5411], because: "A vulnerable person is missing: expedite (1)."}
  runaway_returned, runaway_located: {use: routine, with: {incident: 54}}
  suspicious_circumstance, suspicious_mail, water_check: {use: standing, with: {incident: 55}}
  business_check, area_check, extra_patrol, search_warrant: {use: routine, with: {incident: 55}}
  suspicious_vehicle_occupied, camera_hit: {use: standing, with: {incident: 56}}
  suspicious_vehicle_empty, vehicle_check: {use: routine, with: {incident: 57}}
  vandalism: {use: expedite, with: {incident: 58}}
  accidental_damage: {use: routine, with: {incident: 58}}
  found_property, lost_property, vehicle_recovery: {use: routine, with: {incident: 59}}
  structure_fire, vehicle_fire, brush_fire, chimney_fire, arson: {use: violence, with: {incident: 60}}
  trash_fire, smoke, fire_alarm: {use: expedite, with: {incident: 60}}
  illegal_burn: {use: nuisance, with: {incident: 60}}
  explosion: {use: sudden_emergency, with: {incident: 61}}
  bomb_threat, explosive_device:
    - {if: live, code: 6231, also: [6232, 6221], because: "A blast may occur (3): expedite (1)."}
    - {use: report, with: {incident: 62}}
  hazmat, biohazard, fuel_spill, gas_leak, co_alarm: {use: expedite, with: {incident: 63}}
  electrical_hazard: {use: expedite, with: {incident: 64}}
  flooding, public_works: {use: routine, with: {incident: 64}}
  aircraft_emergency, rescue, water_rescue, officer_emergency, agency_emergency: {use: emergency, with: {incident: 69}}
  ice_hazard, mutual_aid, outreach_backup: {use: expedite, with: {incident: 69}}
  odor, public_hazard, tree_down: {use: routine, with: {incident: 69}}
  collision, vehicle_into_building, police_collision:
    - {if: {aid: no, trapped: no}, use: sudden, with: {incident: 71, digits: 11}}
    - {if: {any: [{injury: yes}, {trapped: yes}]}, use: sudden_emergency, with: {incident: 71}}
    - {if: {injury: no}, use: sudden, with: {incident: 70, digits: 10}}
    - {use: sudden, with: {incident: 70, digits: 11}}
  hit_and_run: {use: sudden, with: {incident: 72, digits: 11}}
  dui: {use: expedite, with: {incident: 73}}
  abandoned_vehicle: {use: routine, with: {incident: 74}}
  disabled_vehicle: {use: routine, with: {incident: 75}}
  vehicle_escort: {use: routine, with: {incident: 76}}
  funeral_escort: {use: routine, with: {incident: 77}}
  traffic_control, dui_checkpoint: {use: routine, with: {incident: 78}}
  reckless_driving, street_racing, sideshow, road_rage, person_in_traffic: {use: expedite, with: {incident: 79}}
  pursuit: {use: emergency, with: {incident: 79}}
  traffic_hazard, dirt_bike, pocket_bike: {use: standing, with: {incident: 79}}
  traffic_violation, false_plates, parking, blocked_driveway, tow, private_tow, repossession, traffic_stop: {use: routine, with: {incident: 79}}
  disturbance, argument, irate_customer, threats, order_violation: {use: expedite, with: {incident: 80}}
  neighbor_dispute, juvenile_problem, incorrigible_juvenile, panhandling, custody_dispute: {use: standing, with: {incident: 80}}
  domestic_violence, family_violence: {use: violence, with: {incident: 81}}
  domestic_dispute, family_dispute: {use: expedite, with: {incident: 81}}
  drunk_person: {use: standing, with: {incident: 82}}
  noise, loud_party, barking_dog, fireworks: {use: nuisance, with: {incident: 84}}
  unruly_crowd: {use: expedite, with: {incident: 85}}
  trespass, unwanted_person, camping: {use: standing, with: {incident: 86}}
  screaming: {use: violence, with: {incident: 87}}
  unknown_trouble, hangup, open_line: {use: expedite, with: {incident: 89}}
  child_neglect, endangerment: {use: expedite, with: {incident: 90}}
  welfare_check, found_person, protective_custody, juvenile_welfare, outreach, keep_peace, civil_matter: {use: routine, with: {incident: 90}}
  citizen_assist, citizen_transport, flag_down, emergency_message, fire_assist, misdial: {use: routine, with: {incident: 90}}
  harassment: [{if: {by_phone: yes}, use: obscene_calls}, {use: standing, with: {incident: 80}, also: 9100}]
  obscene_calls: {use: routine, with: {incident: 91}}
  open_door: {use: routine, with: {incident: 92}}
  gang_activity: {use: standing, with: {incident: 95}}
  drug_activity: {use: standing, with: {incident: 96}}
  prostitution, gambling, liquor_violation: {use: nuisance, with: {incident: 97}}
  community_event, demonstration, planned_operation: {use: routine, with: {incident: 98}}
  person_in_custody, curfew, illegal_dumping: {use: nuisance, with: {incident: 99}}
  littering, ordinance_violation, false_report, immigration, follow_up, errand, evidence_request, tip: {use: routine, with: {incident: 99}}
  agency_assist, prisoner_transport, civil_process, bail_notice, other_jurisdiction, broadcast: {use: routine, with: {incident: 99}}
  information, officer_message, supervisor_message, test_call: {use: routine, with: {incident: 99}}

advisories:
  medics_needed:
    if: {injury: yes}
    unless: {any: [{aid: no}, {severity: fatal}]}
    say: Someone needs medical aid. Send an ambulance (Code 44).
  weapon:
    if: armed
    unless: {minutes_at_least: 15}
    except_natures: [gun_theft, found_property, lost_property]
    say: A weapon is involved. Tell units to use caution (Code 99).

lists:
  code-x:
    0: Assist unit, nonemergency
    1: Assist unit, expedite
    2: Assist unit, expedite silently
    3: Assist unit, full emergency response
    4: No further assistance needed
    5: Emergency is terminated
    6: On special detail
    7: Arrived at scene
    8: In service, available
    9: Repeat transmission
    10: Busy, available for call
    11: Gas / vehicle maintenance
    12: Personal (eat, etc.)
    13: In court
    14: Report writing
    15: On follow-up
    16: Traffic violator
    17: End of shift
    18: Respond quickly
    19: What is your status?
    20: What is your location
    21: Phone (as given)
    22: Disregard last transmission
    23: Come / en route to HQ
    24: Come / en route to (as given)
    25: Return to previous location
    26: Meet officer
    27: No further assistance needed
    28: Check vehicle tag/registration
    29: Check if stolen
    30: Check person / warrants
    31: Check if no such address / location
    32: Suspect in custody
    33: To jail with suspect / prisoner
    34: Transport person
    35: Transport property
    36: Correct time
    40: Contact / send owner
    42: Contact / send supervisor
    43: Contact / send wrecker
    44: Contact / send EMS/ambulance
    45: Contact / send fire dept.
    50: Standby, emergency traffic only
    51: Resume normal traffic
    55: Improper radio traffic
    61: Switch to channel 1 (if applicable)
    62: Switch to channel 2 (if applicable)
    63: Switch to channel 3 (if applicable)
    64: Switch to channel 4 (if applicable)
    65: Switch to channel 5 (if applicable)
    66: Switch to channel 6 (if applicable)
    67: Switch to channel 7 (if applicable)
    68: Switch to channel 8 (if applicable)
    69: Switch to channel 9 (if applicable)
    70: Outstanding felony warrant
    71: Outstanding misdemeanor warrant
    72: Outstanding city /municipal warrant
    75: Are you secure for confidential info?
    81: Radio test
    82: Receiving well
    83: Receiving poorly
    85: Local network down
    86: State network down
    87: NCIC down
    90: In vehicle pursuit
    91: In foot pursuit
    99: Use caution
    100: Officer down
