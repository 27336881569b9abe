# What a title can be about: a nature, or a wider topic. Each has patterns, parted by ";", in the words that
# words.yaml gives. A pattern's words may come in any order. "a/b" is either word and "a+b" is both, side by side.
# "a+or+b" is the two named as alternatives.
# A pattern that uses more of the title wins over one that uses part of the same words.
topics:
  homicide: homicide
  shooting: shooting; person+shot; shot victim; gunshot injury/victim; shot stabbing; gunshot stabbing; assault person shot; inprogress+shooting; activethreat
  stabbing: stabbing; shot stabbing; gunshot stabbing
  assault: assault; assault person/violation; simple assault
  fight: fight; disturbance violent; major disturbance violent; disturbance fight
  drive_by: drive+by; driveby; drive+by shooting
  shooting_dwelling: shooting/discharge/shot residence/building/occupied; shooting/discharge/shot occupied vehicle; shooting/discharge/shot occupied vehicle residence; deadly conduct
  shooting_vehicle: shooting/discharge/shot vehicle; shooting/discharge/shot unoccupied vehicle; shooting/discharge/shot unoccupied vehicle residence
  shots_fired: shot; shot discharge; discharge gun/weapon; gunshot; reckless discharge gun; shooting gun; random gunshot; discharge
  shots_heard: shot/gunshot heard/sound/sounds; shot discharge heard/sound/area; target shooting
  firearm_accident: noncriminal discharge; noncriminal shooting; noncriminal discharge gun; negligent discharge
  brandishing: brandishing; brandish; brandishing/brandish/threat/pointing/display/displayed/exhibiting weapon/gun/knife; menacing; armed encounter; disturbance armed encounter
  armed_disturbance: disturbance/disorderly/dispute weapon/gun/knife/armed
  armed_person: person weapon/gun/knife/armed; armed; open+carry; gun; knife; weapon
  concealed_weapon: concealed; ccw; concealed/carrying/carry weapon/gun; carrying concealed weapon/gun
  weapons_violation: weapon/gun violation/illegal/possession/law; illegal use/possession weapon/gun; uuw; weapon
  robbery: robbery; holdup; robbery holdup
  carjacking: carjacking; carjack; vehicle+jacking; vehicle+jack; vehicle hijacking; robbery vehicle
  kidnapping: kidnapping; child kidnapping; luring; child luring/enticement; enticement; human trafficking
  rape: rape; sexbattery
  sex_offense: sex; sexbattery; sex violation/abuse/misconduct/imposition; fondling; fondled; groping; groped; molested adult; pornography; indecent assault
  child_molestation: molest; molestation; molesting; molested; molest/molestation/molesting/molested child/juvenile/harassment; child/juvenile sex; child/juvenile sex abuse/violation; child/juvenile rape; child pornography; carnal knowledge; exposure with+child; incest
  indecent_exposure: exposure; indecent; indecent exposure; sex+in+public
  child_abuse: child/juvenile abuse/abused/assault/cruelty
  child_neglect: child/juvenile neglect/neglected/endanger/endangerment/endangering/alone/unattended/locked/welfare; child residence alone; child locked vehicle; child/juvenile abandoned; neglect; child abuse/abused neglect/neglected
  elder_abuse: elder/adult abuse/neglect/exploitation
  endangerment: endangerment; endangering; reckless endangerment/conduct
  threats: threat; extortion threat; argument threat
  harassment: harassment; harassment/threat/nuisance phone; harassment communication; harassment threat
  obscene_calls: obscene; obscene phone; obscene harassment/nuisance phone
  stalking: stalking; stalker
  extortion: extortion; blackmail; sextortion
  order_violation: restraining+order; order violation; restraining+order dv
  road_rage: road+rage; roadrage; disturbance driving
  domestic_violence: dv; domestic violent; domestic assault/fight; dv assault; corporal injury; domestic weapon/gun/knife/armed/injury; dv weapon/gun/knife/armed/injury
  domestic_dispute: domestic disturbance/dispute/argument/nonviolent; dv argument/disturbance/dispute; dv argument disturbance
  domestic: domestic
  family_violence: family assault/fight
  family_dispute: family; family disturbance/dispute/argument
  custody_dispute: custody dispute/interference/int/order/child/exchange; child+stolen; visitation; parental kidnapping; child custody dispute
  keep_peace: keep/preserve/keeping peace; standby; civil standby/escort; domestic standby; dv standby; property retrieval/exchange; peace+officer detail; clothing run
  civil_matter: civil; civil dispute; landlord; tenant; landlord/tenant dispute
  neighbor_dispute: neighbor; neighbor disturbance/dispute
  disturbance: disturbance; disorderly; yelling; major/minor disturbance; nuisance; disturbance disorderly; disturbance unknown; problem+with; mischief
  argument: argument; dispute; argument disturbance/dispute/fight
  irate_customer: customer; customer dispute/disturbance; irate; business dispute
  trespass: trespass; refusal/refusing/refuses/refuse leave; prowler trespass
  unwanted_person: unwanted; unwanted guest; removal; remove person; eject
  loitering: loitering; sleeper; sleeping; obstruct sidewalk; blocking sidewalk; sit lie
  camping: camping; camp; camper; encampment; lodging; homeless; homeless camp/camping/encampment
  panhandling: panhandling; soliciting; solicitation
  noise: noise; noise disturbance/nuisance; quiet hour; noise+or+party; party+or+noise
  loud_party: party; party noise/disturbance; party noise disturbance; social+host; noise+or+party; party+or+noise
  barking_dog: barking; bark; barking dog/animal; dog/animal noise; barking dog/animal noise/disturbance
  fireworks: firework; firework disturbance/hazard/noise/discharge
  drunk_person: drunk; drunk alcohol/drug/disorderly; drunk drug alcohol; incapacitated
  juvenile_problem: juvenile; juvenile disturbance/loitering/disorderly/nuisance/mischief; skateboarder; skateboard; skateboarding; skater; ball+game
  incorrigible_juvenile: incorrigible; truant; truancy; ungovernable; beyond control; juvenile incorrigible/truant/ungovernable; juvenile out+of+control
  juvenile_welfare: contributing; delinquency; contributing delinquency minor
  curfew: curfew
  unruly_crowd: riot; crowd; mob; disorderly crowd/group; crowd control; civil disturbance/unrest/disorderly; illegal assembly
  demonstration: demonstration; protest; rally; picket; picketing; strike; march
  gang_activity: gang
  liquor_violation: alcohol; alcohol law; open+container; drinking; drinking/alcohol juvenile/minor; minor possession; mip
  gambling: gambling; dice; gambling card
  prostitution: prostitution; soliciting/solicitation prostitution
  vice: vice
  drug_activity: drug; drug sale/sales/possession/dealing/residence/selling/deal
  littering: littering; litter; rubbish littering
  illegal_dumping: dumping; dump; garbage; trash; rubbish; dumping/littering trash/garbage/rubbish
  ordinance_violation: ordinance; smoking; vending; vendor; policy violation; urinating; urination; permit
  burglary: burglary; burglary building
  vehicle_burglary: burglary vehicle; theft/stolen from+vehicle; theft/stolen from+a+vehicle; theft vehicle part/parts/accessory/accessories/from; catalytic; catalytic theft; vehicle stripping; prowler vehicle; theft burglary vehicle; smash grab vehicle; theft from vehicle
  vehicle_tampering: tampering; tampering/tamper vehicle
  theft: theft; stolen; theft/stolen property; theft building
  shoplifting: shoplifting; theft shoplifting
  skip: defrauding; defraud; defrauding/defraud innkeeper; theft+of+service; theft+service; drive+off; driveoff; gas/fuel drive+off; gas/fuel theft; skip; fare; fail/failure pay; beer+run; alcohol+run; dine dash
  theft_from_person: pickpocket; pickpocketing; pick+pocket; snatch; snatching; purse snatch/snatching; theft from+person; robbery snatch/snatching; purse snatch/snatching robbery
  plate_theft: plate/tag stolen/theft; lost stolen plate/tag; license plate stolen/theft
  gun_theft: theft/stolen gun
  tracked_theft: tracked; tracking property; theft gps
  vehicle_theft: theft/stolen vehicle; theft/stolen motorcycle; missing vehicle
  vehicle_recovery: recovered/found vehicle; recovered+stolen vehicle; found stolen vehicle; vehicle+theft+recovered; theft+vehicle+recovered; stolen+vehicle+recovered; recovered+of stolen vehicle; recovered+theft+vehicle
  stolen_property: receive/receiving/possess/possession/sell stolen property; receive/receiving/possess/possession stolen; fencing
  embezzlement: embezzlement; embezzled; embezzle; breach trust; conversion
  fraud: fraud; identity; identity theft/fraud/false; id theft; theft fraud; card fraud/abuse; credit card; impersonation; impersonating; financial
  forgery: forgery; forged; bad/worthless/fraud check; uttering
  counterfeit: counterfeit; counterfeiting
  vandalism: vandalism; graffiti; tagger; tagging; vandalism property/vehicle
  damage: damage; damage property; damage vehicle
  accidental_damage: noncriminal damage; noncriminal damage property/vehicle
  arson: arson
  found_property: found property; found; recovered property; abandoned property; found drug/gun/weapon/bicycle; safekeeping; turn+in; recovered found property
  lost_property: lost property; lost; missing property; lost plate; lost missing property
  property: property
  shoplifter_detained: shoplifting custody/detained/held/holding/cite/hold
  person_in_custody: in+custody; prisoner; prisoner custody; holding person; citizen arrest; citizen's arrest; detained; arrest
  suspicious_person: suspicious person; investigate+person; check+person; caser; burglary/robbery/vehicle caser; suspicious person vehicle
  suspicious_circumstance: suspicious circumstance; irregular circumstance; unusual circumstance
  suspicious: suspicious
  suspicious_vehicle: suspicious vehicle; investigate+vehicle; suspicious person vehicle
  suspicious_vehicle_occupied: suspicious vehicle occupied; suspicious person+in+vehicle
  suspicious_vehicle_empty: suspicious vehicle unoccupied
  prowler: prowler
  open_door: open/unsecured/insecure/unlocked/unsecure door/building/business
  suspicious_mail: suspicious package/mail/letter/object/property/bag/substance/powder; unattended package/bag
  bomb_threat: bomb threat; bomb
  explosive_device: explosive; explosive device; bomb found/device/squad; suspicious device; explosive found
  wanted_person: warrant; warrant person/arrest/felony; parole violation; probation violation
  sex_offender: sex offender; sex offender registration; sex registrant
  escape: escape; escapee; escaped; escape/escaped prisoner; awol; walkaway; jail+break
  alarm: alarm
  burglar_alarm: burglary audible/silent; alarm burglary/intrusion/motion/audible/silent/residence/business/security/building
  holdup_alarm: alarm robbery/holdup; alarm robbery/holdup silent/business/bank; alarm bank; business+holdup; alarm panic/duress business/bank
  panic_alarm: alarm panic/duress; panic; duress; alarm panic/duress help; alarm panic/duress calling help
  panic_alarm_home: alarm panic/duress residence
  panic_alarm_vehicle: alarm panic/duress vehicle/taxi/bus
  car_alarm: alarm vehicle; alarm vehicle audible
  fire_alarm: alarm fire/smoke/waterflow/sprinkler; smoke detector; alarm water flow
  co_alarm: carbon+monoxide; co alarm/detector; carbon+monoxide alarm/detector
  alarm_notice: alarm test/cancel/cancelled/canceled/malfunction/false/misuse/information/maintenance; fire alarm test/false/malfunction
  bait_vehicle: bait vehicle
  bait_property: bait; bait property/bicycle/package; varda; varda alarm; gps device; burglary/robbery gps device
  vehicle_tracker: lojack; onstar; lojack stolen vehicle; tracking alarm/device; tracker
  gunshot_detection: shotspotter; shotspotter discharge gun; shotspotter shot/gunshot/discharge; shotspotter shot discharge
  camera_hit: lpr; alpr; plate reader; camera hit/alert; flock
  hangup: hangup; 911; 911 hangup/abandoned/incomplete/unknown/dropped; incomplete phone; incomplete call; abandoned call; unknown emergency hangup
  open_line: open+line; 911 open+line; 911 silent; silent call; unknown emergency open+line
  misdial: misdial; 911 misdial/noncriminal/misuse; pocket dial
  unknown_trouble: unknown+problem; unknown emergency; unknown circumstance; unknown nature; problem unknown; calling/call/calls for+help; person hazard
  screaming: screaming; scream; screams; calling/call/calls/cry/cries/yelling for+help
  welfare_check: welfare; check+on; attempt contact; check+person
  person_down: person down; down; slumper; slumped; over+the+wheel; over+wheel; unconscious; unresponsive
  medical: medical; injury; ambulance; injury/medical person; ambulance request/call; medical assist/emergency; noncriminal injury; industrial accident; fall; seizure; stroke; cardiac; cardiac/medical arrest; chest pain; breathing; diabetic; hemorrhage; choking; allergic; fainting; childbirth
  overdose: overdose; overdose drug/ambulance; overdose person down
  mental_crisis: mental; mental disturbance
  suicide: suicide
  suicide_threat: suicide threat/ideation; suicide+person
  suicide_attempt: suicide attempt; suicide+inprogress
  suicide_death: suicide death/completed
  mental_hold: mental hold/detention/commitment/evaluation/transport/pickup/order/petition; commitment; committal
  dead_body: death; death found/natural
  missing: missing; at+risk; missing person; missing/lost+person
  missing_adult: missing adult
  missing_child: missing/lost child/juvenile
  lost_person: missing/lost elder/hiker; search rescue; wandering; silver alert
  overdue_person: overdue
  runaway: runaway; runaway juvenile/child
  runaway_returned: runaway/missing return/returned; runaway found/recovered/cancel
  found_person: found person/child/juvenile/elder/adult; found missing; found missing person; lost found person/child
  protective_custody: protective custody; cps; child protective; child/juvenile abandoned; safe surrender
  amber_alert: amber; amber alert
  outreach: outreach; homeless outreach
  collision: accident; accident vehicle/traffic/pedestrian; accident property damage; accident vehicle/traffic property damage; traffic injury/noninjury; pedestrian struck; rollover; major/minor traffic circumstance; vehicle+vs; accident death; accident vehicle/traffic death
  hit_and_run: hitrun; hitrun accident; hitrun property damage; hitrun accident property damage; hitrun vehicle/pedestrian
  vehicle_into_building: accident/vehicle into+building; accident building
  police_collision: accident officer/city/fleet/cruiser/squad; accident officer/city vehicle
  dui: dui; drunk driving; drunk vehicle
  reckless_driving: reckless; reckless driving/vehicle; driving problem; traffic+problem
  street_racing: racing; race; drag+race; speed contest; street/drag racing; exhibition speed
  sideshow: sideshow; takeover; side+show
  dirt_bike: motorcycle; motorcycle disturbance/noise
  traffic_violation: traffic violation/enforcement; moving violation; unlicensed driving; driving suspended/revoked; expired registration; vehicle violation
  traffic: traffic; traffic circumstance
  false_plates: false/fictitious/switched plate
  traffic_hazard: hazard traffic/road/roadway/street/highway/vehicle; debris; blocking traffic/street/road/roadway/freeway/highway/lane; traffic light/signal; signal out/malfunction; signal out order; road closed/closure; runaway+vehicle
  person_in_traffic: pedestrian traffic/roadway/freeway/highway/hazard/violation; jaywalking; person in+traffic; person in+roadway
  disabled_vehicle: disabled; disabled vehicle/motorist; slide+off; vehicle ditch; motorist; assist motorist; assist disabled motorist; vehicle blocking; vehicle blocking traffic/way
  traffic_control: traffic control/direction/direct; school crossing
  parking: parking; parking vehicle/enforcement; parking traffic violation; fire lane
  blocked_driveway: driveway; blocking driveway/alley; parking driveway; vehicle blocking driveway
  abandoned_vehicle: abandoned vehicle; 72hr; 72+hour; 72hr/72+hour parking; 72hr/72+hour vehicle parking; abatement vehicle; stored vehicle
  tow: tow; tow vehicle
  private_tow: private tow; private tow vehicle/property; ppi
  repossession: repossession; repo; repossessed; repossession/repo/repossessed vehicle/tow
  vehicle_escort: escort vehicle/convoy/load/traffic/money/bank; convoy
  funeral_escort: funeral; funeral escort
  escort: escort
  fire: fire
  structure_fire: fire building/residence/business; fire residence/business building; working fire
  vehicle_fire: fire vehicle
  brush_fire: fire brush/grass/vegetation/wildland/woods/forest/field/outside/outdoor; wildfire; fire grass rubbish
  trash_fire: fire trash/dumpster/rubbish/garbage/refuse; fire grass rubbish
  chimney_fire: chimney; chimney fire
  illegal_burn: burn illegal/open/controlled; burning; fire illegal; fire illegal burn; bonfire
  smoke: smoke; smoke odor/check/investigate
  odor: odor; smell; fumes; strange odor
  explosion: explosion; blast
  gas_leak: gas leak/odor/smell/main; natural+gas; propane
  fuel_spill: fuel/oil/fluid/gasoline spill/leak
  hazmat: hazmat; hazmat spill/leak; hazard spill; spill; hazard hazmat spill
  biohazard: biohazard; biological; anthrax; needle; syringe
  electrical_hazard: wire/line/pole down/arcing; power line/outage/out; wire; transformer; electrical; electrical hazard
  aircraft_emergency: aircraft; aircraft accident/down/emergency
  rescue: rescue; entrapment; trapped; extrication; confined space; collapse; collapsed
  water_rescue: water rescue/emergency/distress; drowning; swimmer; boat distress/accident; person water; person hazard water
  fire_assist: lockout; lock+out; locked+out; vehicle lockout/unlock; elevator; elevator entrapment/rescue; lift assist; assist elder; gaining entry
  mutual_aid: mutual+assist
  public_hazard: hazard; safety hazard; hazard circumstance
  flooding: flood; flooding; water leak/main; high water; sewer
  tree_down: tree; tree/limb down
  public_works: public+works; pothole; street light; streetlight; utility; city service; road repair; sign down; facilities
  animal_problem: animal; dog; animal/dog loose/stray/large/death/injury/control/disturbance/found/lost/trapped
  vicious_animal: animal/dog vicious/dangerous/aggressive/assault/fight
  dog_bite: dog bite
  animal_bite: bite; animal bite; animal bite assault
  animal_cruelty: animal/dog cruelty/abuse/neglect/welfare
  officer_emergency: officer+request+help; officer+request+assist; officer down/emergency/distress; help+the+officer; help officer; cover+inprogress; officer+in+problem; assist officer emergency; mayday
  officer_shooting: officer shooting; ois
  officer_assist: assist officer; backup; back+up; cover; meet officer; officer cover
  officer_attacked: assault+on+an+officer; assault+on+officer; assault+on+a+officer; assault+officer; resisting; resisting arrest
  agency_emergency: assist agency/fire/ambulance emergency
  agency_assist: assist+ambulance; ambulance+assist; assist agency/fire/outside/sheriff/probation/parole; assist other/outside/another agency; assist other/o officer; agency request; fire request; fire agency request; aoa; mutual+assist
  fire_service: assist fire; fire request; fire agency request
  ambulance_service: assist+ambulance; ambulance+assist
  pursuit: pursuit; pursuit vehicle/foot/traffic; pursuit vehicle foot
  traffic_stop: traffic/vehicle stop; tstop
  subject_stop: person/pedestrian/suspicious/field/bicycle stop; field interview/contact; pedestrian check; suspicious person stop
  vehicle_check: vehicle check
  business_check: business/building/security/door check
  area_check: area/park/location/school check; foot patrol; walking beat; walk through; patrol check
  extra_patrol: patrol; extra/directed/special/close/frequent/selective patrol/watch/attention/enforcement; vacation/residence check/watch
  warrant_service: warrant service/attempt/serve/pickup
  search_warrant: search warrant; raid
  prisoner_transport: prisoner transport
  citizen_transport: transport; citizen/courtesy transport/ride; safewalk; safety escort; furnish transport
  citizen_assist: assist; assist citizen/public/person; meet; meet citizen/person; citizen contact; advice; see citizen/person; service+call; call+for+service; officer request; question
  flag_down: flagdown
  follow_up: followup
  errand: errand; delivery; pick+up; pickup; relay
  broadcast: broadcast
  information: information; noncriminal; information noncriminal
  tip: tip; intelligence
  officer_message: message; message officer; phone+call; callback
  supervisor_message: supervisor; citizen's problem; problem+against; internal affairs; commendation
  emergency_message: emergency/deliver/death message/notification
  community_event: community; community policing/meeting; special+circumstance; parade; public relations
  planned_operation: planned operation; special operation
  dui_checkpoint: checkpoint; dui checkpoint/saturation
  evidence_request: evidence; csi; crime+scene; violation+scene; prints; photos; forensic
  civil_process: civil process/papers/paper/service; eviction; subpoena; summons; paper/papers service; writ; restraining+order service/serve/issuance/notification
  bail_notice: bail; bondsman; bounty
  other_jurisdiction: referral; referred; transfer; other agency; outside agency
  false_report: false report/information
  immigration: immigration; smuggling
  test_call: test; test 911/phone/cad/call
  barricade: barricade; barricaded; barricaded suspect
  hate: hate
  any_crime: unnamedcrime
  crime_report: report; police report
  other: other; other problem/circumstance; investigate; problem; routine investigate; unknown

# A title that has one of these topics is about that alone: a robbery alarm is no robbery.
decisive: >-
  alarm_notice bait_property bait_vehicle vehicle_tracker gunshot_detection civil_process false_report sex_offender
  search_warrant amber_alert officer_attacked agency_assist agency_emergency keep_peace fire_service ambulance_service
  holdup_alarm panic_alarm_home panic_alarm_vehicle fire_alarm co_alarm car_alarm animal_cruelty animal_bite dog_bite
# These say so little that a title with an administrative word, or a penal code, is read by that.
vague: other information crime_report citizen_assist officer_message suspicious suspicious_person errand property escort
