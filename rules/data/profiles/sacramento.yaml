# Sacramento Police Department, Communications Directive 500.02 (January 2023).
# docs/profiles.md explains the format and how the directive is read.
format: 1
title: Sacramento Police Department (2023)
timezone: America/Los_Angeles
night: {from: "20:00", to: "07:00"}

priorities:
  1: {urgent: yes}
  2: {urgent: yes}
  3: {urgent: no}
  4: {urgent: no}
  5: {urgent: no}
  6: {urgent: no}
  7: {urgent: no}
  8: {urgent: no}
  9: {urgent: no}

columns:
  dispatch: The code makes an incident for dispatch, not one for referral
  unit_available: The unit may be taken off it for a more urgent call
  fire: The call taker notifies fire dispatch

codes:
  187: {priority: 2, title: Homicide, dispatch: yes, unit_available: no, note: Not entered at the service desk.}
  187C: {priority: 7, title: Homicide - CSI, dispatch: yes, unit_available: no}
  207C: {priority: 7, title: Kidnapping - CSI, dispatch: yes, unit_available: no}
  207P: {priority: 2, title: Kidnapping In Progress, dispatch: yes, unit_available: no, note: Taking anyone against their will at any age.}
  207R: {priority: 5, title: Kidnapping Report, dispatch: yes, unit_available: no}
  207T: {priority: 3, title: Kidnapping Less Than 15 Ago, dispatch: yes, unit_available: no}
  211A: {priority: 2, title: Silent Robbery Alarm, dispatch: yes, unit_available: no, note: Also a panic alarm at a business; say which in the text.}
  211C: {priority: 7, title: Robbery - CSI, dispatch: yes, unit_available: no}
  211P: {priority: 2, title: Robbery In Progress, dispatch: yes, unit_available: no, note: Force or fear is used to take property.}
  211R: {priority: 5, title: Robbery Report, dispatch: yes, unit_available: yes}
  211T: {priority: 3, title: Robbery Less Than 15 Ago, dispatch: yes, unit_available: no}
  215C: {priority: 7, title: Carjacking - CSI, dispatch: yes, unit_available: no}
  215P: {priority: 2, title: Carjacking In Progress, dispatch: yes, unit_available: no, note: Force or fear is used to take a vehicle.}
  215PA: {priority: 2, title: Carjacking In Progress - With Injuries, dispatch: yes, unit_available: no, fire: yes}
  215R: {priority: 5, title: Carjacking Report, dispatch: yes, unit_available: yes}
  215T: {priority: 3, title: Carjacking Less Than 15 Ago, dispatch: yes, unit_available: no}
  215TA: {priority: 2, title: Carjacking Less Than 15 Ago - With Injuries, dispatch: yes, unit_available: no, fire: yes}
  242C: {priority: 7, title: Misdemeanor Assault - CSI, dispatch: yes, unit_available: no}
  242P: {priority: 3, title: Misdemeanor Assault In Progress, dispatch: yes, unit_available: no, note: Unlawful force with no weapon.}
  242PA: {priority: 2, title: Misdemeanor Assault In Progress - With Minor Injuries, dispatch: yes, unit_available: no, fire: yes}
  242R: {priority: 5, title: Misdemeanor Assault Report, dispatch: no, unit_available: yes}
  242RF: {priority: 6, title: Misdemeanor Assault Report Referral, dispatch: no, unit_available: no}
  242T: {priority: 4, title: Misdemeanor Assault Less Than 15 Ago, dispatch: yes, unit_available: yes}
  242TA: {priority: 3, title: Misdemeanor Assault Time Element- With Minor Injuries, dispatch: yes, unit_available: no, fire: yes}
  243C: {priority: 7, title: Felony Battery - CSI, dispatch: yes, unit_available: no}
  243R: {priority: 5, title: "Felony Battery Report, No Weapons Involved", dispatch: yes, unit_available: yes, note: "Serious bodily injury such as a fracture, concussion, loss of consciousness or a wound needing stitches."}
  245C: {priority: 7, title: Felony Assault - CSI, dispatch: yes, unit_available: no}
  245P: {priority: 2, title: Felony Assault In Progress, dispatch: yes, unit_available: no}
  245PA: {priority: 2, title: Felony Assault In Progress - With Injuries, dispatch: yes, unit_available: no, fire: yes, note: "Any weapon is used, however slight the injury."}
  245R: {priority: 5, title: Felony Assault Report, dispatch: yes, unit_available: yes}
  245T: {priority: 3, title: Felony Assault Less Than 15 Ago, dispatch: yes, unit_available: no}
  245TA: {priority: 2, title: Felony Assault - Less Than 15 Ago - With Injuries, dispatch: yes, unit_available: no, fire: yes}
  246C: {priority: 7, title: Shooting Into Inhabited Dwelling - CSI, dispatch: yes, unit_available: no}
  246P: {priority: 2, title: Shooting Into Inhabited Dwelling In Progress, dispatch: yes, unit_available: no, note: "Any home or business, whether or not someone is inside."}
  246R: {priority: 6, title: Shooting Into Inhabited Dwelling Report, dispatch: yes, unit_available: yes}
  246T: {priority: 3, title: Shooting Into Inhabited Dwelling Less Than 15 Ago, dispatch: yes, unit_available: no}
  247C: {priority: 7, title: Shooting Into Unoccupied Vehicle - CSI, dispatch: yes, unit_available: no}
  247P: {priority: 3, title: Shooting Into Unoccupied Vehicle In Progress, dispatch: yes, unit_available: no}
  247R: {priority: 6, title: Shooting Into Unoccupied Vehicle Report, dispatch: no, unit_available: yes}
  247T: {priority: 4, title: Shooting Into Unoccupied Vehicle Less Than 15 Ago, dispatch: yes, unit_available: yes}
  261C: {priority: 7, title: Rape-CSI, dispatch: yes, unit_available: no}
  261P: {priority: 2, title: Rape In Progress, dispatch: yes, unit_available: no, note: Forcible intercourse with a victim of either sex.}
  261R: {priority: 5, title: Rape Report, dispatch: yes, unit_available: no}
  261T: {priority: 2, title: Rape Less Than 15 Ago, dispatch: yes, unit_available: no}
  273: {priority: 2, title: Child Abuse/Child Neglect In Progress, dispatch: yes, unit_available: no, note: A child is anyone under 18. Respond at once.}
  273C: {priority: 7, title: Child Abuse/Neglect - CSI, dispatch: yes, unit_available: no}
  273R: {priority: 5, title: Child Abuse/Child Neglect Report, dispatch: yes, unit_available: no, note: The child is safe and the suspect is not there.}
  273.5A: {priority: 2, title: Domestic Violence - With Injuries, dispatch: yes, unit_available: no, fire: yes, note: "Partners only. The victim needs medical aid, whenever it happened."}
  273.5C: {priority: 7, title: Domestic Violence - CSI, dispatch: yes, unit_available: no}
  273.5P: {priority: 2, title: Domestic Violence In Progress, dispatch: yes, unit_available: no, note: Both parties are on scene with no weapon.}
  273.5R: {priority: 5, title: Domestic Violence Report, dispatch: yes, unit_available: yes}
  273.5T: {priority: 3, title: Domestic Violence Less Than 15 Ago, dispatch: yes, unit_available: no}
  273.5W: {priority: 2, title: Domestic Violence In Progress Weapon Involved, dispatch: yes, unit_available: no}
  288C: {priority: 7, title: Sex Crimes - CSI, dispatch: yes, unit_available: no}
  288P: {priority: 2, title: Sex Crimes In Progress, dispatch: yes, unit_available: no, note: "Any sex crime but rape, at any age."}
  288R: {priority: 5, title: Sex Crimes Report, dispatch: yes, unit_available: no}
  288T: {priority: 3, title: Sex Crimes Less Than 15 Ago, dispatch: yes, unit_available: no}
  290: {priority: 3, title: Sex Offender/High Risk, dispatch: yes, unit_available: no}
  414: {priority: 5, title: Keep The Peace, dispatch: yes, unit_available: yes, note: Only where going back for essentials may be dangerous.}
  415: {priority: 5, title: Disturbance, dispatch: yes, unit_available: yes}
  415DV: {priority: 4, title: Disturbance - Domestic Violence, dispatch: yes, unit_available: yes, note: A verbal argument between partners.}
  415E: {priority: 5, title: Disturbance - Noise, dispatch: yes, unit_available: yes, note: Any noise at any hour.}
  415F: {priority: 5, title: Disturbance - Family, dispatch: yes, unit_available: yes, note: A verbal argument between relatives who are not partners.}
  415W: {priority: 2, title: Disturbance - Weapon, dispatch: yes, unit_available: no, note: Any weapon is involved.}
  417R: {priority: 6, title: Brandishing Report, dispatch: yes, unit_available: yes}
  417T: {priority: 4, title: Brandishing A Weapon Less Than 15 Ago, dispatch: yes, unit_available: yes, note: Already over; a weapon pointed now is 415W.}
  447C: {priority: 7, title: Arson - CSI, dispatch: yes, unit_available: no}
  447P: {priority: 3, title: Arson In Progress, dispatch: yes, unit_available: no, fire: yes}
  447R: {priority: 5, title: Arson Report, dispatch: no, unit_available: yes, note: The fire department handles it; used for its case numbers.}
  447T: {priority: 4, title: Arson Less Than 15 Ago, dispatch: yes, unit_available: yes, fire: yes}
  459A: {priority: 4, title: Silent Burglary Alarm, dispatch: yes, unit_available: yes}
  459ALM: {priority: 6, title: Burglary Report-verified, dispatch: yes, unit_available: yes, administrative: yes}
  459C: {priority: 7, title: Burglary - CSI, dispatch: yes, unit_available: no}
  459P: {priority: 3, title: Burglary In Progress, dispatch: yes, unit_available: no, note: Entry to commit a felony; force is not needed.}
  459R: {priority: 6, title: Burglary Report, dispatch: yes, unit_available: yes, note: "Covers rented storage units, but not detached garages or sheds at a home."}
  459RF: {priority: 6, title: Burglary Report Referral, dispatch: no, unit_available: no}
  459T: {priority: 4, title: Burglary Less Than 5 Ago, dispatch: yes, unit_available: yes}
  476P: {priority: 3, title: Forgery In Progress, dispatch: yes, unit_available: no, note: The suspect is on scene.}
  480: {priority: 3, title: Felony Hit & Run - With Injuries, dispatch: yes, unit_available: no, fire: yes, note: Anyone involved needs medical aid.}
  480C: {priority: 7, title: Felony Hit & Run - CSI, dispatch: yes, unit_available: no}
  480R: {priority: 5, title: Felony Hit & Run - With Injuries, dispatch: yes, unit_available: no}
  481C: {priority: 7, title: Misdemeanor Hit & Run - CSI, dispatch: yes, unit_available: no}
  481R: {priority: 6, title: Misdemeanor Hit & Run Report, dispatch: yes, unit_available: yes}
  481RF: {priority: 6, title: Misdemeanor Hit & Run Report Referral, dispatch: no, unit_available: no}
  481T: {priority: 5, title: Misdemeanor Hit & Run Less Than 5 minutes Ago, dispatch: yes, unit_available: yes}
  484C: {priority: 7, title: Petty Theft - CSI, dispatch: yes, unit_available: no}
  484LIC: {priority: 6, title: Theft Of License Plate Report, dispatch: no, unit_available: no, note: A call for service after 2000.}
  484P: {priority: 4, title: Petty Theft In Progress, dispatch: yes, unit_available: no, note: Under $950.}
  484R: {priority: 6, title: Petty Theft Report, dispatch: no, unit_available: yes}
  484REL: {priority: 6, title: Petty Theft Program, dispatch: no, unit_available: yes, note: Only for a business in the program; no unit is sent.}
  484RF: {priority: 6, title: Petty Theft Report Referral, dispatch: no, unit_available: no}
  484T: {priority: 5, title: Petty Theft Less Than 5 Ago, dispatch: no, unit_available: yes}
  487C: {priority: 7, title: Grand Theft - CSI, dispatch: yes, unit_available: no}
  487GUN: {priority: 6, title: Theft Of Gun Report, dispatch: no, unit_available: yes, note: A call for service after 2000.}
  487P: {priority: 3, title: Grand Theft In Progress, dispatch: yes, unit_available: no, note: "Over $950, or taken from the person."}
  487R: {priority: 6, title: Grand Theft Report, dispatch: no, unit_available: yes}
  487RF: {priority: 6, title: Grand Theft Report Referral, dispatch: no, unit_available: no}
  487T: {priority: 5, title: Grand Theft Less Than 5 Ago, dispatch: no, unit_available: yes}
  496: {priority: 4, title: Possession Of Stolen Property, dispatch: yes, unit_available: yes}
  496B: {priority: 3, title: SPD Bait Device Activation, dispatch: yes, unit_available: no}
  496C: {priority: 7, title: Possession Of Stolen Property - CSI, dispatch: yes, unit_available: no}
  496G: {priority: 4, title: Theft - GPS Enabled Device, dispatch: yes, unit_available: no}
  502: {priority: 3, title: Drunk Driver In Progress, dispatch: yes, unit_available: no, note: Only if the vehicle can be pinpointed; otherwise AU.}
  503B: {priority: 2, title: Bait Vehicle/GPS Activation, dispatch: yes, unit_available: no}
  503C: {priority: 7, title: Stolen Vehicle - CSI, dispatch: yes, unit_available: no}
  503P: {priority: 3, title: Stolen Vehicle In Progress, dispatch: yes, unit_available: no, note: "Boats, aircraft, tractors, motorcycles and motor homes count."}
  503REC: {priority: 6, title: Stolen Vehicle Recovery, dispatch: yes, unit_available: no, note: "Unoccupied, stationary and listed as stolen. An owner must not move it until it is released."}
  503RPT: {priority: 6, title: Stolen Vehicle Report, dispatch: yes, unit_available: yes}
  503T: {priority: 4, title: Stolen Vehicle Less Than 5 Ago, dispatch: yes, unit_available: no}
  505: {priority: 5, title: Reckless/Hazardous Driver, dispatch: yes, unit_available: no, note: Only if the vehicle can be pinpointed; otherwise a broadcast.}
  5150: {priority: 4, title: Mental Subject, dispatch: yes, unit_available: no, note: Includes a suicidal person who is not hurt.}
  5150R: {priority: 5, title: Mental Hold Only, dispatch: no, unit_available: no, note: A non-violent hold only.}
  5150V: {priority: 2, title: Violent Mental Subject, dispatch: yes, unit_available: no, note: "Causing a disturbance, a history of violence, or suicidal and armed."}
  594C: {priority: 7, title: Vandalism - CSI, dispatch: yes, unit_available: no}
  594P: {priority: 4, title: Vandalism In Progress, dispatch: yes, unit_available: no}
  594R: {priority: 6, title: Vandalism Report, dispatch: no, unit_available: yes, note: A unit goes to hate-motivated damage and to city property other than graffiti.}
  594RF: {priority: 6, title: Vandalism Report Referral, dispatch: no, unit_available: no}
  594T: {priority: 5, title: Vandalism Less Than 5 Ago, dispatch: no, unit_available: yes}
  647B: {priority: 5, title: Prostitution - Solicitation Only, dispatch: yes, unit_available: yes, note: Solicitation only; sex in public is 923P.}
  901: {priority: 5, title: Vehicle Accident - No Or Unknown Injuries, dispatch: yes, unit_available: no}
  901A: {priority: 3, title: Vehicle Accident With Injuries, dispatch: yes, unit_available: no, fire: yes}
  901AB: {priority: 3, title: Vehicle Accident Into Building - With Injuries, dispatch: yes, unit_available: no, fire: yes, note: With or without injuries; fire checks the structure.}
  901C: {priority: 7, title: Vehicle Accident - CSI, dispatch: yes, unit_available: no}
  901R: {priority: 6, title: Vehicle Accident Report, dispatch: yes, unit_available: yes, note: An injury collision whose parties have left and need no aid.}
  901RF: {priority: 6, title: Vehicle Accident Report Referral, dispatch: no, unit_available: no}
  905: {priority: 3, title: Traffic Control, dispatch: yes, unit_available: no, note: "Mostly field-initiated, or asked for by the fire department."}
  910: {priority: 3, title: Prowler, dispatch: yes, unit_available: no, note: At any hour.}
  914E: {priority: 6, title: Urgent Telephone Message, dispatch: yes, unit_available: no, note: Urgent messages for field units only.}
  914S: {priority: 6, title: Supervisory Telephone Message, dispatch: yes, unit_available: no}
  921C: {priority: 7, title: Car Clout - CSI, dispatch: yes, unit_available: no}
  921P: {priority: 3, title: Car Clout - In Progress, dispatch: yes, unit_available: no}
  921RF: {priority: 6, title: Car Clout - Report Referral, dispatch: no, unit_available: no}
  921T: {priority: 4, title: Car Clout Less Than 15 Ago, dispatch: no, unit_available: yes}
  922: {priority: 5, title: Drunk Subject, dispatch: yes, unit_available: no, note: No disturbance and no injury.}
  923P: {priority: 3, title: Indecent Exposure in Progress, dispatch: yes, unit_available: no}
  926: {priority: 4, title: Dead Body, dispatch: yes, unit_available: no, note: Only when medical aid is certainly not needed.}
  926C: {priority: 7, title: Dead Body - CSI, dispatch: yes, unit_available: no}
  927P: {priority: 3, title: Suspicious Subject/Circumstance In Progress, dispatch: yes, unit_available: no}
  927R: {priority: 5, title: Suspicious Activity Report, dispatch: yes, unit_available: yes}
  927S: {priority: 5, title: Shots Fired Less Than 15 Ago, dispatch: yes, unit_available: yes, note: Sounds of shots of unknown origin.}
  927T: {priority: 4, title: Suspicious Subject/ Circumstance Less Than 15 Ago, dispatch: yes, unit_available: yes}
  927VEH: {priority: 6, title: Suspicious Unoccupied Vehicle, dispatch: yes, unit_available: yes, note: Say why it needs police and not code enforcement.}
  927W: {priority: 2, title: Suspicious Subject/Circumstance-Weapon Involved, dispatch: yes, unit_available: no}
  928C: {priority: 7, title: Narcotic Activity - CSI, dispatch: yes, unit_available: no}
  928P: {priority: 5, title: Narcotic Activity In Progress, dispatch: yes, unit_available: yes}
  928R: {priority: 5, title: Narcotic Activity Report, dispatch: no, unit_available: yes}
  933R: {priority: 5, title: Ringing Alarm, dispatch: yes, unit_available: yes}
  940E: {priority: 5, title: Community Engagement, dispatch: yes, unit_available: yes}
  941: {priority: 5, title: Prisoner In Custody By Officer Or Citizen, dispatch: yes, unit_available: no}
  941P: {priority: 2, title: Prisoner In Custody - Felony Or 415 Involved, dispatch: yes, unit_available: no, note: "Combative, possibly combative, or held for a felony."}
  945: {priority: 3, title: Medical Aid - Clarify In Text, dispatch: yes, unit_available: no, fire: yes, note: Police and medics are needed and no combined code applies.}
  945P: {priority: 2, title: Medical Aid - Subject On Scene, dispatch: yes, unit_available: no, fire: yes, note: A violent suicidal person who is hurt.}
  952: {priority: 3, title: Incomplete Call For Police, dispatch: yes, unit_available: no, note: "A 911 call that ends early, or a call for help of unknown nature."}
  952A: {priority: 3, title: Silent Panic Alarm-Residence, dispatch: yes, unit_available: no}
  952M: {priority: 3, title: Panic from Mobile Device, dispatch: yes, unit_available: no, note: "Phone apps and other mobile duress signals, but not crash notifications."}
  952PP: {priority: 5, title: Incomplete Call From Pay Phone, dispatch: yes, unit_available: yes}
  952R: {priority: 3, title: Ringing Panic Alarm-Residence, dispatch: yes, unit_available: no}
  952V: {priority: 3, title: Panic Alarm- Vehicle, dispatch: yes, unit_available: no}
  970A: {priority: 6, title: Unoccupied Vehicle In Violation Zone, dispatch: yes, unit_available: yes, note: "Give the vehicle, plate and registration."}
  970B: {priority: 6, title: Unoccupied Vehicle Blocking Driveway, dispatch: yes, unit_available: yes, note: "Give the vehicle, plate and registration."}
  971: {priority: 4, title: Suspicious Occupied Vehicle, dispatch: yes, unit_available: yes, note: "Give the vehicle, occupants, plate and registration."}
  971W: {priority: 2, title: Suspicious Occupied Vehicle - Weapon Seen, dispatch: yes, unit_available: no}
  972: {priority: 3, title: At Risk Missing Person, dispatch: yes, unit_available: no, note: "At risk, at any hour."}
  972FAX: {priority: 6, title: Missing Person Faxed Report, dispatch: no, unit_available: yes, administrative: yes}
  972R: {priority: 6, title: Missing Person Report, dispatch: yes, unit_available: yes, note: Not at risk. Report writers 0700-2000; dispatched at other hours.}
  981: {priority: 5, title: Welfare Check, dispatch: yes, unit_available: no, note: Give the person's name and the reason.}
  983: {priority: 5, title: Check On Hazard, dispatch: yes, unit_available: no, note: Not for people.}
  992: {priority: 5, title: Transportation, dispatch: yes, unit_available: no, note: Only in limited cases.}
  992B: {priority: 9, title: Bait Deployment, dispatch: no, unit_available: no, administrative: yes}
  992E: {priority: 6, title: Errand, dispatch: yes, unit_available: yes}
  994: {priority: 3, title: Bomb Threat, dispatch: yes, unit_available: no}
  994C: {priority: 7, title: Bomb Threat - CSI, dispatch: yes, unit_available: no}
  994D: {priority: 2, title: Explosive Device, dispatch: yes, unit_available: no}
  995: {priority: 3, title: Fire Needed/Medics Needed- Clarify In Text, dispatch: yes, unit_available: no, fire: yes, note: Give the kind of fire and why police are needed.}
  996: {priority: 6, title: Found Property, dispatch: yes, unit_available: yes, note: Hazardous or identifying items only.}
  AD: {priority: 6, title: All Divisions Broadcast, dispatch: yes, unit_available: yes}
  ADV: {priority: 6, title: Advised Entry, dispatch: no, unit_available: no}
  ALARM: {priority: 9, title: Cry Wolf Generic Alarm, dispatch: yes, unit_available: no, administrative: yes, note: Carries alarm permit data; never entered for dispatch.}
  ALMADV: {priority: 5, title: Alarm Advised- Full Response, dispatch: no, unit_available: yes}
  AMBER: {priority: 2, title: Amber Alert, dispatch: yes, unit_available: no}
  ASSIST: {priority: 4, title: Assist Outside Agency/Citizen/Motorist, dispatch: yes, unit_available: yes}
  ATTPU: {priority: 4, title: Attempt Pickup/Warrant Service, dispatch: yes, unit_available: no}
  AU: {priority: 6, title: All Units Broadcast, dispatch: yes, unit_available: yes}
  AZ: {priority: 6, title: All Zone Broadcast, dispatch: yes, unit_available: yes}
  BC: {priority: 5, title: Business Check, dispatch: yes, unit_available: yes}
  BIAS: {priority: 3, title: Bias/Hate Crime Less Than 15 Ago, dispatch: yes, unit_available: no}
  BIASR: {priority: 4, title: Bias/Hate Crime Report, dispatch: yes, unit_available: no}
  C1000: {priority: 3, title: Code 1000 - Ram - Silent Robbery Alarm, dispatch: yes, unit_available: no, administrative: yes, note: "Entered by radio only, from the monitoring equipment."}
  C900: {priority: 1, title: Code 900 - Dire Emergency, dispatch: yes, unit_available: no, note: An officer is in dire emergency.}
  CALID: {priority: 7, title: CAL ID, dispatch: yes, unit_available: no, administrative: yes}
  CNTY: {priority: 6, title: Refer To Outside Agency, dispatch: no}
  CODE93: {priority: 1, title: Code 3 Cover For Other Agencies, dispatch: yes, unit_available: no, note: Another agency needs emergency cover; not for security guards.}
  CSI: {priority: 7, title: CSI Follow Up - Clarify, dispatch: yes, unit_available: no, note: When no other CSI code fits.}
  D0: {priority: 6, title: Directed Patrol - Not Available, dispatch: yes, unit_available: no}
  D0POP: {priority: 6, title: Directed Patrol Pop - Not Available, dispatch: yes, unit_available: no, administrative: yes}
  D1: {priority: 6, title: "Directed Patrol - Priority E, 1, 2", dispatch: yes, unit_available: yes}
  D1POP: {priority: 6, title: "Directed Patrol Pop - Priority E, 1, 2", dispatch: yes, unit_available: yes, administrative: yes}
  D2: {priority: 6, title: Directed Patrol - Available, dispatch: yes, unit_available: yes}
  DCR3: {priority: 3, title: Dept of Community Response (DCR)- PD Needed, dispatch: yes, unit_available: no, note: A DCR team on scene asks for police for safety.}
  DCR4: {priority: 4, title: Dept of Community Response, dispatch: no, unit_available: yes}
  DCR6: {priority: 6, title: Dept of Community Response- Report, dispatch: no, unit_available: yes}
  DCRA: {priority: 2, title: Dept of Community Response- Medical Aid, dispatch: no, unit_available: yes, fire: yes}
  DEMO: {priority: 4, title: Public Demonstration Activity, dispatch: yes, unit_available: no}
  EVLAB: {priority: 7, title: Evidence Lab, dispatch: yes, unit_available: no, administrative: yes}
  GP: {priority: 8, title: Operational Outline/Game Plan, dispatch: yes, unit_available: no}
  GPDUI: {priority: 8, title: DUI Checkpoint/Saturation Sweep, dispatch: yes, unit_available: no}
  LG: {priority: 8, title: Local Government - General, dispatch: yes, unit_available: yes}
  LGF: {priority: 8, title: Local Government Flooding, dispatch: yes, unit_available: yes}
  LGT: {priority: 8, title: Local Government Tree Down/Blocking, dispatch: yes, unit_available: yes}
  LOJACK: {priority: 3, title: LoJack Signal Activation, dispatch: yes, unit_available: no}
  NIBRS: {priority: 6, title: NIBRS Additional Report Number, dispatch: yes, unit_available: yes, administrative: yes}
  PC: {priority: 5, title: Park Check, dispatch: yes, unit_available: yes}
  PCHOLD: {priority: 4, title: Protective Custody Hold, dispatch: yes, unit_available: no, note: "A child taken into custody for safety, or help for child services."}
  POD: {priority: 4, title: POD/TAS HIT, dispatch: yes, unit_available: yes}
  POPCON: {priority: 4, title: Pop Activity - Officer Contact, dispatch: yes, unit_available: yes}
  PRSUIT: {priority: 1, title: Pursuit, dispatch: yes, unit_available: no}
  RETRO: {priority: 6, title: Retroactive Call Due To Downtime, dispatch: no, unit_available: no, administrative: yes}
  RPTNUM: {priority: 6, title: Report Number Assignment, dispatch: no, administrative: yes, note: Issues a case number on a closed incident.}
  SHOTS: {priority: 2, title: SHOTSPOTTER activation, dispatch: yes, unit_available: no}
  SPIN: {priority: 5, title: SPIN Report, dispatch: yes, unit_available: yes, administrative: yes}
  SSHOW: {priority: 5, title: Vehicle Side Show Activity, dispatch: yes, unit_available: yes}
  SSTOP: {priority: 4, title: Subject Stop, dispatch: yes, unit_available: yes}
  SUPEMP: {priority: 9, title: Supplemental Employment, dispatch: yes, unit_available: no, administrative: yes}
  TESTP: {priority: 5, title: Test Call - Do Not Dispatch, dispatch: yes}
  TIP: {priority: 3, title: Critical Incident Tip, dispatch: yes, unit_available: no, note: Priority tips.}
  TOW: {priority: 6, title: Tow Follow Up Call, dispatch: yes, unit_available: no}
  TSTOP: {priority: 4, title: Traffic Stop, dispatch: yes, unit_available: yes}

# Left in the directive's summary grid but gone from its table.
retired:
  903: {priority: 6, title: Abandoned Vehicle}
  921R: {priority: 6, title: Car Clout Report}

situations:
  now: {timing: [in_progress, pending]}
  recent: {any: [now, {minutes_under: 15}]}
  still_there: {suspect: present, minutes_under: 60}
  on_scene: {any: [now, still_there]}
  live: {any: [on_scene, {minutes_under: 15}]}
  both_there: {any: [now, {suspect: present}, {together: yes}]}
  needs_aid: {aid: yes}
  armed: {weapon: yes}
  weapon_out: {weapon_use: [shown, used]}
  csi: {csi: yes}
  collision_over: [{parties_waiting: no}, {any: [{parties_left: yes}, {minutes_at_least: 60}]}]

shared:
  crime_scene:
    - {if: csi, because: "Only crime scene work is asked for, so it is $code."}
  fifteen_minutes:
    - {use: crime_scene, code: $csi}
    - {if: now, code: $now, because: "It is in progress, so it is $code."}
    - {if: {minutes_under: 15}, code: $recent, because: "It was less than 15 minutes ago, so it is $code."}
    - {code: $report, because: "It was 15 or more minutes ago, so it is a report: $code."}
  five_minutes:
    - {use: crime_scene, code: $csi}
    - {if: now, code: $now, because: "It is in progress, so it is $code."}
    - {if: {minutes_under: 5}, code: $recent, because: "It was less than 5 minutes ago, so it is $code."}
    - {use: referral}
    - {code: $report, also: $referral, because: "It was 5 or more minutes ago, so it is a report: $code."}
  referral:
    - {if: {referred: yes}, code: $referral, also: $report, because: "The caller was referred to a report option, so it is $code."}
  injured:
    - {if: [needs_aid, now, {csi: no}], code: $now, because: [It is in progress., "Someone needs medical aid, so it is $code."]}
    - {if: [needs_aid, {minutes_under: 15, csi: no}], code: $recent, because: [It was less than 15 minutes ago., "Someone needs medical aid, so it is $code."]}
  felony_assault:
    - {use: injured, with: {now: 245PA, recent: 245TA}}
    - {if: [still_there, needs_aid, {csi: no}], code: 245PA, because: [The suspect is still there., "Someone needs medical aid, so it is 245PA."]}
    - {if: [still_there, {csi: no}], code: 245P, also: 245T, because: "The suspect is still there, so it is 245P."}
    - {use: fifteen_minutes, with: {now: 245P, recent: 245T, report: 245R, csi: 245C}}
  weapon_assault:
    - {if: {weapon_use: used}, use: felony_assault, because: "A weapon was used, which makes it a felony assault."}
  # For natures with no CSI code of their own.
  scene_or_assault:
    - {use: crime_scene, code: CSI}
    - {use: weapon_assault}
  weapon_present:
    - {if: [armed, on_scene], code: 415W, because: "A weapon is involved, so 415 becomes 415W."}
    - {if: {weapon_use: shown, minutes_under: 15}, code: 417T, also: 415W, because: [A weapon was shown., "It was less than 15 minutes ago, so it is 417T."]}
    - {if: [armed, recent], code: 415W, because: "A weapon is involved, so 415 becomes 415W."}
  battery:
    - {use: weapon_assault}
    - {if: {csi: yes, severity: [serious, fatal]}, code: 243C, because: "It is crime scene work on a battery with serious injury, so it is 243C."}
    - {use: crime_scene, code: 242C}
    - {if: [armed, on_scene], code: 415W, also: 245P, because: "A weapon is involved and its use is not reported, so it is 415W."}
    - {use: injured, with: {now: 242PA, recent: 242TA}}
    - {if: now, code: 242P, also: 415, because: "It is in progress, so it is 242P."}
    - {if: {minutes_under: 15}, code: 242T, also: 242P, because: "It was less than 15 minutes ago, so it is 242T."}
    - {if: {severity: [serious, fatal]}, code: 243R, because: "The injury is serious, which makes it a felony battery report: 243R."}
    - {use: referral, with: {report: 242R, referral: 242RF}}
    - {code: 242R, also: 242RF, because: "It was 15 or more minutes ago, so it is a report: 242R."}
  # Any kind of 415: the code is given by the nature that uses these rows.
  disorder:
    - {use: scene_or_assault}
    - {use: weapon_present}
    - {code: $code}
  partner_injury:
    - {use: crime_scene, code: 273.5C}
    - {if: needs_aid, code: 273.5A, because: "A partner needs medical aid, which is 273.5A whenever it happened."}
    - {if: [armed, both_there], code: 273.5W, because: "A weapon is involved between partners, so it is 273.5W."}
  armed_attack:
    - {if: {severity: fatal}, use: homicide}
    - {if: {relationship: partner}, use: domestic_violence}
    - {use: felony_assault}
  suspicion:
    - {if: [armed, live], code: 927W, because: "A weapon is involved, so 927 becomes 927W."}
    - {use: fifteen_minutes, with: {now: 927P, recent: 927T, report: 927R, csi: CSI}}
  theft_by_force:
    - {if: weapon_out, use: robbery, because: "A weapon was shown to take the property, which makes it a robbery."}
  grand_theft:
    - {use: five_minutes, with: {now: 487P, recent: 487T, report: 487R, referral: 487RF, csi: 487C}}
  petty_theft:
    - {use: five_minutes, with: {now: 484P, recent: 484T, report: 484R, referral: 484RF, csi: 484C}}
  sex_crime:
    - {use: fifteen_minutes, with: {now: 288P, recent: 288T, report: 288R, csi: 288C}}
  suspicious_driver:
    - {if: [armed, live], code: 971W, because: "A weapon was seen with an occupied vehicle, so it is 971W."}
  serious_hit_and_run:
    - {if: {csi: yes, injury: yes}, use: crime_scene, code: 480C}
    - {use: crime_scene, code: 481C}
    - {if: {into_building: yes}, use: vehicle_into_building, also: [481T, 480]}
    - {if: {any: [needs_aid, {trapped: yes}]}, code: 480, because: "Medical aid is needed, which makes it a felony hit and run: 480."}
    - {if: [{injury: yes}, {minutes_at_least: 5}], code: 480R, because: "Someone was hurt and medical aid is not asked for, so it is a felony report: 480R."}
  misdemeanor_hit_and_run:
    - {use: five_minutes, with: {now: 481T, recent: 481T, report: 481R, referral: 481RF, csi: 481C}}
  animal_welfare:
    - {if: {animal_in_vehicle: yes}, code: 981, also: 983, because: "An animal shut in a vehicle is checked on: 981."}
  no_code:
    - {code: ADV, review: yes, because: "The directive has no code for this. ADV logs it until a person decides."}

natures:
  # Violence and threats
  homicide:
    - {use: crime_scene, code: 187C}
    - {if: {relationship: partner}, code: 273.5A, also: [187, 245PA], because: "Call takers do not enter 187. Between partners it is 273.5A."}
    - {if: {any: [now, {suspect: present}]}, code: 245PA, also: 187, because: "Call takers do not enter 187, so it is entered as a felony assault: 245PA."}
    - {if: {minutes_under: 60}, code: 245TA, also: [187, 945], because: "Call takers do not enter 187, so it is entered as a felony assault: 245TA."}
    - {code: 945, also: [187, 245TA], because: "Call takers do not enter 187, so it is entered for police and medics: 945."}
  shooting, stabbing: {use: armed_attack}
  assault, family_violence: {use: battery}
  fight:
    - {if: [{any: [{timing: pending}, {timing: in_progress, fight_brewing: yes}]}, {injury: [no, unknown]}], use: disorder, code: 415, also: 242P}
    - {use: battery}
  drive_by:
    - {if: {injury: yes}, use: felony_assault}
    - {use: felony_assault, also: 246T}
  shooting_dwelling:
    - {use: injured, with: {now: 245PA, recent: 245TA}}
    - {use: fifteen_minutes, with: {now: 246P, recent: 246T, report: 246R, csi: 246C}}
  shooting_vehicle:
    - {use: injured, with: {now: 245PA, recent: 245TA}}
    - {use: fifteen_minutes, with: {now: 247P, recent: 247T, report: 247R, csi: 247C}}
  shots_fired:
    - {use: injured, with: {now: 245PA, recent: 245TA}}
    - {if: [live, {shooter_seen: yes}], code: 927W, also: [927S, 415W], because: "Someone was seen firing, so it is 927W."}
    - {if: on_scene, code: 927W, also: [927S, 415W], because: "Gunfire from a known place or person is 927W."}
    - {if: {shooter_seen: yes}, code: 927R, also: [927S, 927W], because: "It was 15 or more minutes ago, so it is a report: 927R."}
    - {use: shots_heard, also: 927W}
  shots_heard:
    - {use: injured, with: {now: 245PA, recent: 245TA}}
    - {if: recent, code: 927S, because: "Any report of shots of unknown origin is 927S."}
    - {code: 927S, also: 927R, because: "Any report of shots of unknown origin is 927S."}
  firearm_accident:
    - {if: needs_aid, code: 945}
    - {use: fifteen_minutes, with: {now: 927P, recent: 927T, report: 927R, csi: CSI}}
  brandishing:
    - {use: scene_or_assault}
    - {if: on_scene, code: 415W, also: 417T, because: "It is in progress, so it is 415W, not 417."}
    - {if: {minutes_under: 15}, code: 417T, also: 415W, because: "It was less than 15 minutes ago, so it is 417T."}
    - {code: 417R, because: "It was 15 or more minutes ago, so it is a report: 417R."}
  armed_person, concealed_weapon, weapons_violation:
    - {if: [live, {dispute: yes}], code: 415W, also: 927W, because: "A weapon is involved in a disturbance, so it is 415W."}
    - {if: live, code: 927W, also: 415W, because: "Someone has a weapon, so 927 becomes 927W."}
    - {code: 927R, also: 927W, because: "It was 15 or more minutes ago, so it is a report: 927R."}
  robbery:
    - {if: [still_there, {csi: no}], code: 211P, also: 211T, because: "The suspect is still there, so it is 211P."}
    - {use: fifteen_minutes, with: {now: 211P, recent: 211T, report: 211R, csi: 211C}}
  carjacking:
    - {use: injured, with: {now: 215PA, recent: 215TA}}
    - {use: fifteen_minutes, with: {now: 215P, recent: 215T, report: 215R, csi: 215C}}
  kidnapping: {use: fifteen_minutes, with: {now: 207P, recent: 207T, report: 207R, csi: 207C}}
  rape: {use: fifteen_minutes, with: {now: 261P, recent: 261T, report: 261R, csi: 261C}}
  sex_offense, child_molestation: {use: sex_crime}
  indecent_exposure:
    - {if: on_scene, code: 923P, because: "The exposure is in progress, so it is 923P."}
    - {use: sex_crime, also: 923P}
  child_abuse, child_neglect:
    - {use: crime_scene, code: 273C}
    - {if: {any: [recent, {suspect: present}, {in_danger: yes}]}, code: 273, because: "The child may still be in danger, so it is 273."}
    - {if: needs_aid, code: 273, because: "The child needs medical aid, so it is 273."}
    - {code: 273R, also: 273, because: "No present danger to the child is reported, so it is a report: 273R.", advise: Use 273R only if the child is safe and the suspect is elsewhere.}
  elder_abuse:
    - {if: {struck: yes}, use: battery, also: 981, because: "The victim was attacked, which makes it a battery."}
    - {use: scene_or_assault}
    - {use: weapon_present}
    - {if: on_scene, code: 981, also: 242P}
    - {code: 981, also: 242R}
  endangerment: {code: 981, also: 927P}
  threats:
    - {use: scene_or_assault}
    - {use: weapon_present}
    - {if: {any: [{timing: in_progress}, still_there]}, code: 415, also: 927R, because: "The person making threats is there now, so it is a disturbance."}
    - {code: 927R, also: 415, because: "A threat that has been made is taken as a report: 927R."}
  harassment:
    - {if: [on_scene, {by_phone: no}], use: disorder, code: 415, also: 927R}
    - {code: 927R, also: 415}
  obscene_calls, extortion: 927R
  stalking: {use: suspicion}
  order_violation:
    - {if: live, use: disorder, code: 415, also: [415DV, 927P]}
    - {code: 927R, also: 415}
  road_rage: [{use: scene_or_assault}, {use: weapon_present}, {code: 415, also: 505}]

  # Households and disputes
  domestic_violence:
    - {use: partner_injury}
    - {if: both_there, code: 273.5P, because: "273.5P is for partners who are both on scene, whenever the violence was."}
    - {use: fifteen_minutes, with: {now: 273.5P, recent: 273.5T, report: 273.5R, csi: 273.5C}}
  domestic_dispute:
    - {if: {csi: no}, use: partner_injury}
    - {if: [armed, recent], code: 273.5T, also: 415W, because: [A weapon was involved between partners., "It was less than 15 minutes ago, so it is 273.5T."]}
    - {code: 415DV, because: "A verbal argument between partners is 415DV."}
  family_dispute: {use: disorder, code: 415F}
  custody_dispute, incorrigible_juvenile: {use: disorder, code: 415F, also: 415}
  keep_peace: 414
  civil_matter: [{if: on_scene, use: disorder, code: 415, also: ADV}, {code: ADV, also: 415}]

  # Disorder
  disturbance, argument, irate_customer, neighbor_dispute, unruly_crowd, juvenile_problem: {use: disorder, code: 415}
  trespass, unwanted_person, loitering, camping, panhandling: {use: disorder, code: 415, also: 927P}
  noise, loud_party, barking_dog: {use: disorder, code: 415E}
  fireworks: {code: 415E, also: 415}
  drunk_person:
    - {if: {violent: yes}, use: disorder, code: 415, also: 922, because: "922 is not for a drunk person who causes a disturbance."}
    - {use: disorder, code: 922, also: 981}
  juvenile_welfare: 981
  curfew, liquor_violation, gambling, littering, ordinance_violation: 415
  demonstration: [{use: weapon_present}, DEMO]
  gang_activity: [{if: armed, use: suspicion}, {use: suspicion, also: 415}]
  prostitution: 647B
  drug_activity:
    - {use: crime_scene, code: 928C}
    - {if: [armed, live], code: 927W, also: 928P, because: "A weapon is involved, so it is 927W."}
    - {if: on_scene, code: 928P, because: "It is in progress, so it is 928P."}
    - {code: 928R, because: "Narcotic activity that is not in progress is a report: 928R."}
  illegal_dumping: [{if: now, code: 927P, also: 415}, {code: LG, also: ADV}]

  # Property
  burglary:
    - {if: {outbuilding: yes, csi: no, minutes_at_least: 5, referred: no}, code: 459RF, also: [484R, 459R], because: "459R leaves out detached garages and sheds at a home, so the report is referred."}
    - {if: [still_there, {csi: no}], code: 459P, also: 459T, because: "The suspect is still there, so it is 459P."}
    - {use: five_minutes, with: {now: 459P, recent: 459T, report: 459R, referral: 459RF, csi: 459C}}
  vehicle_burglary:
    - {use: crime_scene, code: 921C}
    - {if: now, code: 921P, because: "It is in progress, so it is 921P."}
    - {if: {minutes_under: 15}, code: 921T, because: "It was less than 15 minutes ago, so it is 921T."}
    - {code: 921RF, because: "A car clout 15 or more minutes old is referred: 921RF.", advise: Enter a broadcast as well if there is suspect information.}
  theft, skip:
    - {use: theft_by_force}
    - {if: {loss_over: 950}, use: grand_theft, because: "The loss is over $950, which makes it grand theft."}
    - {use: petty_theft}
  shoplifting:
    - {use: theft_by_force}
    - {if: {loss_over: 950}, use: theft}
    - {if: {theft_program: yes, csi: no}, code: 484REL, because: "The store is in the Petty Theft Program, so no unit is sent: 484REL."}
    - {use: petty_theft}
  theft_from_person:
    - {use: theft_by_force}
    - {use: grand_theft, because: Property taken from the person is grand theft whatever its value.}
  plate_theft: [{if: {any: [now, {minutes_under: 5}]}, use: petty_theft, also: 484LIC}, 484LIC]
  gun_theft: [{if: {any: [now, csi, {minutes_under: 5}]}, use: grand_theft, also: 487GUN}, 487GUN]
  tracked_theft: 496G
  vehicle_theft:
    - {if: weapon_out, use: carjacking, because: "A weapon was shown to take the vehicle, which makes it a carjacking."}
    - {use: crime_scene, code: 503C}
    - {if: now, code: 503P, because: "It is in progress, so it is 503P."}
    - {if: {minutes_under: 5}, code: 503T, because: "It was less than 5 minutes ago, so it is 503T."}
    - {code: 503RPT, because: "It was 5 or more minutes ago, so it is a report: 503RPT."}
  vehicle_recovery:
    - {if: [{driven: yes}, armed], code: 971W, also: 503P, because: "A weapon was seen with an occupied vehicle, so it is 971W."}
    - {if: {driven: yes}, code: 503P, also: 971, because: "The stolen vehicle is occupied or moving, so it is 503P, not 503REC."}
    - {use: crime_scene, code: 503C}
    - {code: 503REC, advise: "Use 503REC only for an unoccupied, parked vehicle that is listed as stolen. Tell an owner not to move it until it is released."}
  stolen_property: [{use: crime_scene, code: 496C}, 496]
  embezzlement: {code: 487R, also: [484R, 487RF]}
  fraud:
    - {if: {suspect: present}, use: forgery}
    - {if: now, code: 476P, also: ADV, because: "The fraud is in progress, so it is 476P."}
    - {code: 927R, also: [484R, 487R, ADV], because: "The directive has no fraud report, so it is a suspicious activity report: 927R."}
  forgery, counterfeit:
    - {if: {any: [now, {suspect: present}]}, code: 476P, because: "The suspect is on scene, so it is 476P."}
    - {code: ADV, also: 992E, because: "The suspect is not reported to be on scene, so the caller goes to the report writers.", advise: An errand (992E) may be entered to collect a document left behind.}
  vandalism:
    - {if: {city_property: yes, graffiti: no, csi: no, minutes_at_least: 5}, code: 594R, because: "Damage to city property is a dispatched report, never a referral: 594R."}
    - {use: five_minutes, with: {now: 594P, recent: 594T, report: 594R, referral: 594RF, csi: 594C}}
  accidental_damage: {code: ADV, also: 594R, because: "No crime is reported, so it is an advised entry."}
  lost_property: {use: no_code, also: 484R}
  arson: {use: fifteen_minutes, with: {now: 447P, recent: 447T, report: 447R, csi: 447C}}
  found_property:
    - {if: {plain_item: yes, hazardous_item: no}, code: ADV, also: 996, because: "996 is only for hazardous or identifying items, so this is an advised entry."}
    - {if: {hazardous_item: yes}, code: 996, because: A hazardous item is 996.}
    - {code: 996, also: ADV, advise: Use 996 only if the item is hazardous or identifies someone.}
  shoplifter_detained, person_in_custody:
    - {if: {any: [{violent: yes}, armed]}, code: 941P, because: "The prisoner is or may become combative, so 941 becomes 941P."}
    - {if: {any: [{felony: yes}, {loss_over: 950}]}, code: 941P, because: "The prisoner is held for a felony, so 941 becomes 941P."}
    - {if: {theft_program: yes}, code: 484REL, also: 941, because: "The store is in the Petty Theft Program, so no unit is sent: 484REL."}
    - 941

  # Suspicion
  suspicious_person, open_door: {use: suspicion}
  suspicious_circumstance: [{if: {container: yes}, use: suspicion, also: 994D}, {use: suspicion}]
  suspicious_vehicle_occupied: [{use: suspicious_driver}, {code: 971, also: 927P}]
  suspicious_vehicle_empty: {code: 927VEH, also: 971}
  abandoned_vehicle: {code: 927VEH, also: 970A}
  prowler:
    - {if: [armed, live], use: suspicion, also: 910}
    - {if: live, code: 910, also: 927P}
    - {code: 927R, also: 910, because: "It was 15 or more minutes ago, so it is a report: 927R."}
  suspicious_mail: {code: 927P, also: 994D}
  bomb_threat: [{use: crime_scene, code: 994C}, 994]
  explosive_device: [{use: crime_scene, code: 994C}, 994D]
  wanted_person: [{if: [armed, live], use: suspicion, also: ATTPU}, ATTPU]
  sex_offender: 290
  escape: {code: 927P, also: AU}

  # Alarms and signals
  burglar_alarm:
    - {if: {silent: yes}, code: 459A, because: "The alarm is silent, so it is 459A."}
    - {code: 933R, also: 459A, because: "The alarm is not said to be silent, so it is a ringing alarm: 933R."}
  holdup_alarm: 211A
  panic_alarm_home:
    - {if: {silent: yes}, code: 952A, because: "The panic alarm is silent, so it is 952A."}
    - {code: 952R, also: 952A, because: "The panic alarm is not said to be silent, so it is 952R."}
  panic_alarm_mobile: 952M
  panic_alarm_vehicle: 952V
  car_alarm: {code: 933R, also: 415E}
  fire_alarm, co_alarm: 995
  alarm_notice: ALMADV
  bait_vehicle: 503B
  bait_property: 496B
  vehicle_tracker: LOJACK
  gunshot_detection: SHOTS
  camera_hit: POD

  # Incomplete calls
  hangup, open_line, misdial:
    - {if: [armed, live], code: 927W, also: 952, because: "A weapon is mentioned, so it is 927W."}
    - {if: {phone: payphone}, code: 952PP, because: "It came from a pay phone, so 952 becomes 952PP."}
    - 952
  unknown_trouble, screaming: {use: hangup}

  # Welfare
  welfare_check, person_in_traffic: [{if: [armed, live], use: suspicion, also: 981}, 981]
  person_down: [{if: [armed, live], use: suspicion, also: 981}, {code: 981, also: 945}]
  medical, overdose: 945
  mental_crisis, suicide_threat:
    - {if: [needs_aid, {any: [{violent: yes}, armed]}], code: 945P, because: [The person is hurt., "They are violent or armed, so it is 945P."]}
    - {if: armed, code: 5150V, because: "The person is armed, so 5150 becomes 5150V."}
    - {if: {violent: yes}, code: 5150V, because: "The person is violent, has been before or is causing a disturbance, so 5150 becomes 5150V."}
    - {code: 5150, also: 981}
  suicide_attempt:
    - {if: {any: [{violent: yes}, armed]}, code: 945P, also: 945, because: [The person is hurt., "They are violent or armed, so it is 945P."]}
    - {code: 945, also: 945P, because: "The person has already harmed themselves, so it is 945, not 5150."}
  suicide_death, dead_body:
    - {use: crime_scene, code: 926C}
    - {if: {death_confirmed: yes}, code: 926, also: 945, because: "Death is obvious or confirmed, so it is 926."}
    - {code: 945, also: 926, because: "926 is only for a death that is beyond doubt, so it is 945."}
  mental_hold: [{if: {any: [armed, {violent: yes}]}, use: mental_crisis}, {code: 5150R, also: 5150}]
  missing_adult, runaway, overdue_person:
    - {if: {child: yes}, code: 972, because: A missing child under 12 is at risk.}
    - {if: {at_risk: yes}, code: 972, because: "The person is at risk, so it is 972 at any hour."}
    - {code: 972R, also: 972, because: "The person is not known to be at risk, so it is a report: 972R."}
  missing_child:
    - {if: {child: yes}, code: 972, because: A missing child under 12 is at risk.}
    - {code: 972, also: 972R}
  lost_person: 972
  runaway_returned: {code: 972R, also: ADV}
  runaway_located: {code: ASSIST, also: [PCHOLD, 972R]}
  found_person: [{if: {child: yes}, code: 981, also: PCHOLD}, 981]
  protective_custody: PCHOLD
  amber_alert: AMBER
  outreach:
    - {if: needs_aid, code: DCRA, because: "Medical aid is needed as well, so it is DCRA."}
    - {if: {minutes_at_least: 15}, code: DCR6, also: DCR4, because: "It is over, so it is a report: DCR6."}
    - DCR4
  outreach_backup: [{if: [armed, on_scene], use: weapon_present, also: DCR3}, {if: needs_aid, code: DCRA}, DCR3]

  # Traffic
  collision:
    - {if: {into_building: yes}, use: vehicle_into_building}
    - {use: crime_scene, code: 901C}
    - {if: {any: [needs_aid, {trapped: yes}]}, code: 901A, because: "Someone is hurt or trapped, so 901 becomes 901A."}
    - {if: {referred: yes, timing: past}, use: referral, with: {report: 901R, referral: 901RF}}
    - {if: [collision_over, {aid: no}], code: 901R, also: [901RF, 901], because: "An injury collision that is reported afterwards is 901R.", advise: Use 901R only if the parties have left and none asks for medical aid.}
    - {if: collision_over, code: 901RF, also: [901, 901R], because: "No injury is reported and 901R is only for injury collisions, so it is referred: 901RF.", advise: Enter 901 if the parties are still at the scene.}
    - {if: {aid: no}, code: 901, also: 901A, because: "Medical aid is not asked for, so it is 901."}
    - {code: 901, because: "No need for medical aid is reported, so it is 901."}
  police_collision: {use: collision}
  hit_and_run: [{use: serious_hit_and_run}, {use: misdemeanor_hit_and_run}]
  vehicle_into_building:
    - {use: crime_scene, code: 901C}
    - {code: 901AB, because: A vehicle into a building is 901AB with or without injuries.}
  dui:
    - {use: suspicious_driver}
    - {if: {any: [{unlocated: yes}, {minutes_at_least: 15}]}, code: AU, also: 502, because: "The vehicle cannot be pinpointed, so it is a broadcast."}
    - {code: 502, also: AU}
  reckless_driving:
    - {use: suspicious_driver}
    - {if: {any: [{unlocated: yes}, {minutes_at_least: 15}]}, code: AU, also: 505, because: "The vehicle cannot be pinpointed, so it is a broadcast."}
    - {code: 505, also: AU}
  street_racing: {code: 505, also: SSHOW}
  sideshow: [{use: suspicious_driver}, SSHOW]
  dirt_bike, pocket_bike: {code: 505, also: 415E}
  traffic_violation: [{if: {officer: yes}, code: TSTOP}, {code: 505, also: AU}]
  false_plates: [{if: {officer: yes}, code: TSTOP}, {code: 971, also: 927VEH}]
  traffic_hazard, public_hazard: 983
  disabled_vehicle:
    - {if: {blocking: yes}, code: 983, also: ASSIST, because: "The vehicle is in a traffic lane, so it is a hazard: 983."}
    - {code: ASSIST, also: 983}
  traffic_control, vehicle_escort, funeral_escort: 905
  parking: {code: 970A, also: 970B}
  blocked_driveway: {code: 970B, also: 970A}
  tow: TOW
  private_tow: {code: TOW, also: ADV}
  repossession: {code: ADV, also: TOW}

  # Fire, rescue and hazards
  structure_fire, vehicle_fire, brush_fire, trash_fire, chimney_fire, illegal_burn, smoke: 995
  explosion, aircraft_emergency, rescue, water_rescue, fire_assist: {code: 995, also: 945}
  gas_leak, hazmat, biohazard: {code: 995, also: 983}
  odor, fuel_spill, electrical_hazard, water_check: {code: 983, also: 995}
  ice_hazard: 981
  mutual_aid: ASSIST
  flooding: {code: LGF, also: 983}
  tree_down: {code: LGT, also: 983}
  public_works: {code: LG, also: 983}

  # Animals
  animal_problem:
    - {use: animal_welfare}
    - {code: 983, also: [ADV, CNTY], review: yes, because: "The directive has no code for animals. 983 is the nearest, if it is a hazard."}
  animal_cruelty: [{use: animal_welfare}, {use: no_code, also: [CNTY, 981]}]
  dog_bite, animal_bite: {use: no_code, also: [CNTY, 983]}

  # Police work and messages
  officer_emergency, officer_shooting: C900
  agency_emergency: CODE93
  agency_assist, citizen_assist, flag_down, civil_process: ASSIST
  pursuit: PRSUIT
  traffic_stop: TSTOP
  subject_stop: {code: SSTOP, also: POPCON}
  vehicle_check: {code: 971, also: 927VEH}
  business_check: BC
  area_check: PC
  extra_patrol: {code: D2, also: [ADV, D1, D0]}
  warrant_service, search_warrant: ATTPU
  prisoner_transport: {code: 992, also: 941}
  citizen_transport: 992
  follow_up: {code: 992E, also: ADV}
  errand: 992E
  broadcast: {code: AU, also: [AD, AZ]}
  information, bail_notice: ADV
  tip: TIP
  officer_message:
    - {if: {not_urgent: yes}, code: ADV, also: 914E, because: "914E is only for urgent messages, so this is an advised entry.", advise: Refer the message to the patrol office.}
    - {code: 914E, also: ADV, advise: Use 914E only if the message is urgent. Refer any other to the patrol office.}
  supervisor_message: 914S
  emergency_message: {code: ASSIST, also: 981}
  community_event: 940E
  planned_operation: GP
  dui_checkpoint: GPDUI
  evidence_request: CSI
  other_jurisdiction: CNTY
  false_report: 927R
  immigration: {use: no_code, also: CNTY}
  test_call: TESTP

upgrades:
  medical_aid:
    if: [needs_aid, {csi: no}]
    except_natures: [dead_body, suicide_death, test_call, other_jurisdiction, evidence_request]
    code: 945
    because: Medical aid is needed and no combined code applies, so $plain becomes 945.
  recent_bias:
    if: [{bias: yes, csi: no}, recent]
    natures: [assault, fight, shooting, stabbing, brandishing, robbery, threats, harassment, stalking,
      road_rage, disturbance, argument, irate_customer, neighbor_dispute, trespass, vandalism, arson,
      burglary, theft, shooting_dwelling, bomb_threat, suspicious_person, suspicious_circumstance,
      suspicious_mail, obscene_calls]
    code: BIAS
    wins_ties: yes
    offer_otherwise: yes
    because: A bias motive is stated, so $plain becomes BIAS.
  earlier_bias:
    if: {bias: yes, csi: no, minutes_at_least: 15}
    natures: [assault, fight, shooting, stabbing, brandishing, robbery, threats, harassment, stalking,
      road_rage, disturbance, argument, irate_customer, neighbor_dispute, trespass, vandalism, arson,
      burglary, theft, shooting_dwelling, bomb_threat, suspicious_person, suspicious_circumstance,
      suspicious_mail, obscene_calls]
    code: BIASR
    wins_ties: yes
    offer_otherwise: yes
    because: A bias motive is stated, so $plain becomes BIASR.

advisories:
  combined_code:
    flag: fire
    say: Notify Sacramento Regional Fire Dispatch.
  medics_needed:
    if: {injury: yes}
    unless: {any: [{aid: no}, {severity: fatal}, csi]}
    except_codes: [215PA, 215TA, 242PA, 242TA, 245PA, 245TA, 273.5A, 447P, 447T, 480, 901A, 901AB, 945, 945P, 995, DCRA]
    say: Someone needs medical aid. Notify Sacramento Regional Fire Dispatch.
  weapon_in_low_priority:
    if: armed
    unless: {any: [csi, {minutes_at_least: 15}]}
    priorities: [3, 4, 5, 6, 8]
    except_natures: [gun_theft, found_property, lost_property, shots_heard]
    say: A weapon is involved and this code does not show it. Consider raising the priority, and note the reason in the incident text.
  partner_weapon:
    if: armed
    codes: [273.5A]
    say: A weapon is involved as well. Say so in the incident text.
  partner_time:
    codes: [273.5A]
    say: Give the time element in the incident text.
  intruder_with_resident:
    if: {occupied: yes}
    codes: [459P]
    say: Someone is inside with the intruder. Consider raising the priority, and note the reason in the incident text.
  night_report:
    if: {night: yes}
    codes: [484LIC, 487GUN, 972R]
    say: Between 2000 and 0700 this is a call for service. Enter it for dispatch.
  day_report:
    if: {night: no}
    codes: [484LIC, 487GUN, 972R]
    say: Between 0700 and 2000 this goes to the report writers.
  hour_not_known:
    unless: {night: [yes, no]}
    codes: [484LIC, 487GUN, 972R]
    say: This goes to the report writers from 0700 to 2000, and is entered for dispatch at other hours.
  district_sergeant:
    codes: [BIAS, BIASR, DEMO, SSHOW]
    say: Advise the district sergeant.
  bias_delay:
    codes: [BIAS]
    say: Advise the watch commander if it is not dispatched within 10 minutes.
  bias_report:
    codes: [BIASR]
    say: Do not take this as a phone report. Only the watch commander may cancel it.
  bias_behind_code:
    if: {bias: yes}
    except_codes: [BIAS, BIASR]
    say: A bias motive is stated. Note it in the incident text and advise the district sergeant.
  narcotics:
    codes: [928P]
    say: Notify the sergeant before dispatch.
  city_property:
    if: {city_property: yes}
    unless: {graffiti: yes}
    codes: [594T, 594R]
    say: Send a unit whenever it happened, because city property was damaged.
  death_threat:
    natures: [threats]
    codes: [927R]
    say: A credible death threat from someone with the means is a call for service, not a referral.
  broadcast_description:
    codes: [417R, 447R]
    say: Enter an all units broadcast (AU) if there is a suspect description.
  keep_peace:
    codes: [414]
    say: Check the premise history of the destination.
  suicide_method:
    codes: [945P]
    say: Give the method in the incident text.
  prisoner_details:
    codes: [941P]
    say: Give the prisoner's name and date of birth in the incident text, if they are known.
  report_writers:
    codes: [417R, 928R]
    say: This goes to the report writers.
  business_panic:
    codes: [211A]
    say: Say in the incident text whether it is a robbery alarm or a panic alarm.
  fire_reason:
    codes: [995]
    say: Give the kind of fire or emergency, and why police are needed, in the incident text.
  killing:
    natures: [homicide]
    codes: [945]
    say: A killing is reported and this code does not show it. Consider raising the priority, and note the reason in the incident text.
  certain_death:
    codes: [926]
    say: Use 926 only if medical aid is certainly not needed. Otherwise enter 945.
