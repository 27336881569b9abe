# The words of code titles. Lists are parted by ";". Plurals, words cut short, words without their vowels and
# small typing errors are read without being listed.

# What a title is taken to say: what agencies write for it.
spellings:
  "": with or without weapon; with or without weapons; w or w/o weapons; with or w/o wpns; with or w/o weapons; specify type; all types; any type; any weapon; in the; of the; at the; report of; susp gone; susp goa; suspect gone; suspect goa; susp left; suspect left
  "911 silent": silent 999; silent 000; silent 112
  "911 abandoned": abandoned 999; abandoned 000; abandoned 112
  "911": 9-1-1; e911; e-911; 911 call; 911 calls; ani/ali; 999 call; 999 calls; 000 call; 111 call; 112 call
  abandoned: aband; abnd; aban; abandon; abdn; abandonment; derelict; junk; junked; inoperable; desertion; deserted
  accident: acc; accid; acci; acdt; collision; coll; colln; crash; wreck; mva; mvc; mvac; tc; t/c; t/a; fender bender; auto x; traffic incident w; traffic incident with; traffic/transportation incident; rtc; rta
  accident injury: pi accident; accpi; pia; mvai
  accident noninjury: pd accident; pdo; accpd; accident pd; acc pd
  activethreat: active threat; active assailant; active attacker
  agency: agcy; agy; agt; jurisdiction; department; dept
  aggravated: agg; aggr; aggrav; felonious
  aggravated assault: adw; awdw; abdw; f/a; assault with deadly weapon; assault with a deadly weapon; assault w/ deadly weapon; assault deadly weapon; malicious wounding; gbh; grievous bodily harm
  aircraft: airplane; plane; aviation; helicopter
  alarm: alm; alr; alrm; alar
  alcohol: liquor; liq; etoh; alc; beer; abc
  ambulance: amb; ambo; ems; medic; medics; paramedic; combined event
  animal: anml; anim; livestock; wildlife; cat; cattle; snake; coyote
  argument: verbal; quarrel; arguing; argue
  assault: aslt; asslt; assl; asault; battery; batt; btry; a/b; a&b; assault and battery; assault & battery; assault/battery; assaulted; beating; beaten; attack; abh; actual bodily harm; violence against the person; violence against person
  assist: asst; assistance; assisting; aid; ast; assista
  attempt: att; attempted; attmpt; atmpt; attp
  audible: aud; ringing; ringer; local
  bicycle: bike; bicyclist; scooter; micro mobility device; micromobility
  blocking: blockage; blocked; obstruction; obstructing; obstruct; blkg; blk; disruption
  broadcast: all units information; all units info; all units inf; au info; informational broadcasts; bolo; bol; be on the lookout; be on the look out; lookout; look out; all units; all unit; a/u; bulletin; apb; attempt to locate; attempt-locate; atl
  building: bldg; structure; struct; premise; premises
  burglary: burg; burgl; brg; bur; burglar; b&e; b & e; b and e; b/e; breaking and entering; breaking & entering; break and enter; break in; break-in; breakin; breaking in; housebreaking; unlawful entry; illegal entry
  burglary occupied: hot prowl; home invasion; intruder
  business: busn; bsn; biz; commercial; comm; com; coml; comml; store; nonresidence; non-residence; non residential; non res; of bus
  caser: casing
  check: chk; ck; chck; check out
  child: children; chld; infant; baby; tender years; tender age; toddler
  circumstance: circ; circs; cir; circum; activity; act; situation; incident; event; occurrence; condition; cond
  citizen: citz; ctzn; public service; complainant
  costrecovery: cost recovery
  cruelty: cruel
  custody: custodial
  damage: dmg; dam; damg; damaged; dest; destruction
  death: dead; doa; dob; deceased; corpse; coroner; coroners; coroner's; dead body; body found; expired person; unattended death
  disabled: stalled; stall; stranded; broken down; breakdown
  discharge: discharging; discharged; firing; fired; disch
  disorderly: disord; doc; dc person; unruly; disorder; disorderly conduct; belligerent
  dispute: disagreement; disp
  disturbance: dist; distb; disturb; distrb; dstrb; disturbing; disturbing peace; disturbing the peace; dist peace; disturb peace; breach of peace; breach of the peace; public peace violation; dtp; asb; antisocial behaviour; anti social behaviour; antisocial behavior; anti social behavior; rowdy
  dog: canine; dogs
  domestic: dom; domes; spousal; spouse; intimate partner; domestic related
  dumping: fly tipping; flytipping
  dv: domestic violence; d/v; domestic viol; dom viol; dom vio; domestic vio; domestic abuse; family violence; ipv
  door: window; gate
  driving: driver; drv; drvg; driv; operation; operator
  drug: narc; narco; narcotic; narcotics; controlled substance; controlled substances; controlled narc; cds; marijuana; cannabis; dope; paraphernalia; cocaine; heroin; meth; vcsa
  drunk: intoxicated; intox; intoxication; inebriate; inebriated; drunkenness; under the influence; under influence; impaired; detox
  dui: dwi; owi; ovi; oui; duii; dwai; driving while intoxicated; driving under the influence; driving under influence; driving while under influence; driving while impaired; drink drive; drink driving; drink driver; drug driving
  elder: elderly; elder adult; senior; senile; dependent adult; vulnerable adult; dementia; alzheimer; alzheimers; invalid
  emergency: emer; emerg; emrg; urgent
  explosive: ordnance; ied; incendiary
  exposure: exposing; exposed; exposer; expo; flasher; indecency; nude; nudity; naked; lewd; lewdness; lascivious; obscenity
  family: fam
  felony: fel; felo
  fight: fighting; affray; altercation; brawl; mutual combat
  fire: fd
  firework: fire works; fire work; firecracker; firecrackers; firewks
  flagdown: flag down; flagged down; citizen flag
  followup: follow up; follow-up; f/u; supplement; supplemental; additional info; additional information
  found: fnd; located; recovered found
  fraud: scam; scams; swindle; bunco; con game; deceptive practice; deception; false pretense; false pretenses; flim flam; larceny by trick
  from: f/; frm
  gun: firearm; firearms; handgun; rifle; shotgun; pistol
  gunshot: gun shot; gun shots; gunfire; gun fire; gunshots
  hangup: hang up; hang-up; hang ups; hung up; disconnect; disconnected; h/u
  harassment: harass; harassing; harrassment; harrass; annoying; annoy; harrassing; bullying
  hate: bias; hate crime
  hazard: haz; hzrd; hazardous; unsafe; danger
  hazmat: haz mat; haz-mat; hzmat; hazardous material; hazardous materials; haz materials; chemical; hazardous liquid; hazardous spill
  hitrun: hit and run; hit & run; hit&run; hit/run; hit-run; hit run; h&r; h & r; h/r; hit and ru; hit n run; hit skip; hit/skip; leaving the scene; leaving scene; left scene; hit-and-run
  holdup: hold up; hold-up
  homeless: transient; vagrant; vagrancy; unhoused; unsheltered
  homicide: murder; manslaughter; killing
  illegal: ill; illeg; unlawful; unauthorized; unauth; prohibited; improper
  information: info; inf; informational; fyi
  injury: known or unknown injuries; inj; injured; injuries; injs; personal injury; pi; hurt; wound; wounded; bodily injury; trauma; traumatic
  inprogress: susp now; suspect now; ip; i/p; i.p.; in progress; in prog; in progr; in-progress; inprog; inp; prog; progress; occurring now; occurring; active; now; on scene; ongoing; in pro
  investigate: investigation; invest; inv; investigat
  justoccurred: just; jo; j/o; jh; j/h; just occurred; just occ; just occd; just ocrd; just occured; just happened; just prior; just left; recent; fresh
  juvenile: juv; juve; juvie; youth; youths; teen; kids; minors; a minor; underage
  kidnapping: kidnap; abduction; abducted; abduct; false imprisonment; unlawful restraint; hostage; kidnapped
  knife: blade; edged weapon; bladed article; bladed weapon
  loitering: loiter; loiterer; congregating
  medical: med; sick; illness; ill person; medical aid; sick person
  mental: mentally; mentally ill; mental health; psych; psychiatric; edp; emotionally disturbed; emotional; mentally disturbed; disturbed; cit; crisis; behavioral; behavioral health; insane; demented; baker act; abnormal behavior
  missing: miss; msg person; mp; misper
  misdemeanor: misd; nonfelony; non felony; non felo
  motorcycle: atv; dirt bike; dirtbike; off road; ohv; minibike; snowmobile
  neighbor: neighbour; neigh; nbr; neighborhood
  noise: noisy; loud; music; stereo
  noncriminal: non criminal; non-criminal; non crime; no crime; accidental
  noninjury: no or unknown injuries; no or unknown injury; no/unk inj; non injury; non inj; no injury; no injuries; no inj; non injuries; without injury; without injuries; w/o injury; w/o injuries; w/o inj; property damage only; damage only; noninj; not injured
  nonurgent: non urgent; non emergency; non emergent; not urgent; non priority
  nonviolent: non violent; not violent; no violence; non-violent
  occupied: occ; occp; occpd; occp'd; occup; inhabited
  officer: ofc; ofcr; offcr; deputy; police; pd; peace officer; personnel; leo; law enforcement; trooper
  ordinance: ord; municipal code; muni code; city code; code enforcement; code violation; bylaw; by-law; quality of life; muni
  other: oth; othr; misc; miscellaneous; unclassified; all other; general
  outbuilding: outbldg; shed; garage/shed; detached garage; out building; barn
  overdose: od; poisoning; poison; ingestion; drug od
  panhandling: panhandler; begging; beggar; solicitor; peddler; peddling; panhandle
  parking: pkg; prkg; parked; parker; park viol
  pedestrian: ped
  payphone: pay phone; pay phones; pay phns; payfone
  person: subj; subject; sub; prs; prsn; pers; per; persn; individual; man; male; people; one; someone; patient
  phone: telephone; ph; tx; telecommunication; telephonic; electronic; text; online; internet
  problem: prob; prb; trouble; trbl; issue; complaint; compl; cmplnt; complnt; concern; matter
  property: prop; prp; article; item; goods
  prostitution: prostitute; prost; pros; pandering
  prowler: prowling; peeping tom; peeper; peeping; voyeur; voyeurism; window peeper
  pursuit: chase; eluding; evading; fleeing; failure to yield
  rape: sexual assault; sex assault; sex aslt; sexual aslt; criminal assault; criminal aslt; criminal sexual conduct; csc; criminal sexual assault; sodomy; raped
  reckless: wreckless; reck; erratic; careless; aggressive driving; aggressive driver; unsafe driving; speeding; speeder; wrong way; wrong-way
  recovered: recovery; recover; recov; rec; recvd
  report: rpt; rept; rep; rprt; cold; past; delayed; belated; late; prior; earlier; occurred earlier; not in progress; nip; not in prog; already occurred; over with; after the fact; significant delay; delay; old; previous; prev; paper call
  request: req; requested; rqst; needs; needed; need; wants; want officer
  residence: res; resd; resid; residential; home; house; hse; dwelling; dwell; habitation; apartment; apt
  restraining order: 209a; tro; ppo; dvro; pfa; protective order; protection order; order of protection; court order; no contact order; stay away order; injunction; vpo; order protection
  robbery: rob; robb; robbed; mugging; stickup; stick up
  runaway: run away; run-away; rnwy
  sexbattery: sexual battery; sex battery; sexual batt; sex batt
  sex: sexual; sexually
  shooting: shooter; gsw; shot at
  shoplifting: shoplift; shoplifter; retail theft; retail fraud; shop lift; shoplft; retail
  shotspotter: shot spotter; shot-spotter; gunshot detection; gunfire detection; soundthinking
  stabbing: stab; stabbed; cutting; cut; knifing; slashing; penetrating
  standby: stand by; stand-by
  stolen: stln; stl; stealing; steal
  suicide: suicidal; self harm; jumper
  suspect there: suspect on scene; susp there; suspect present; susp on scene; suspect there now; susp there now
  suspicious: susp; sus; suspic; suspicion
  theft: larceny; larc; thft; theift; thief
  theft vehicle: gta; uumv; udaa; uuv; mvt; joyriding; joyride; grand theft auto; unauthorized use of vehicle; unauthorized use of motor vehicle; unauthorized use of a vehicle; unauthorized use of a motor vehicle; vehicle taken without consent; omvwoc; twoc; taking without consent
  burglary vehicle: bmv; bfmv; btfv; tfmv; tfa; lfa; car prowl; vehicle prowl; auto prowl; car clout; entering auto; carbreak; car break
  threat: threatening; threaten; threatened; intimidation; terroristic; terrorizing; scare
  tow: towed; towing; impound; impounded; wrecker; tow truck
  traffic: traf; trf; traff; tfc; trfc
  transport: transportation; convey; conveyance; xport
  trespass: trespassing; trespasser; tresp; tres; tresspass; tresspassing; squatter; criminal trespass
  unarmed: not armed; no weapon; no weapons; without weapon; w/o weapon; w/o weapons; strong arm; strongarm; strong-arm; strong armed; no wpn; no wpns
  unknown: unk; unkn; ukn; no detail; no details; undetermined
  unnamedcrime inprogress: crime in progress; crimes in progress
  unoccupied: unocc; unoccpd; vacant; occupant away; not occupied
  unwanted: undesirable; unwelcome
  vandalism: vand; vandal; malicious mischief; criminal mischief; mal mischief; mal misch; crim mis; crim mischief; criminal damage; malicious destruction; malicious damage; mdop; destruction of property; property destruction; criminal damaging; injury to property; defacing
  vehicle: veh; vehs; vhcl; auto; autos; automobile; car; motor vehicle; motor veh; mv; m/v; vehicular; truck
  violation: viol; vio; violate; violating; offense; offence; infraction; crime
  violent: violence; with violence; w/ violence; combative; physical
  warrant: warr; wrnt; wrt; attachment; capias; fugitive; wanted; wntd; want
  weapon: wpn; wpns; weap; wep; weapons; deadly weapon; offensive weapon
  welfare: well being; well-being; wellbeing; wellness; welf; wel; welck; concern for safety; concern for welfare; concern for person; fear for welfare; person of concern; student of concern
  with: w/; w
  without: w/o; wo
  yelling: shouting

# Penal, vehicle and radio codes. In a title they are read as these words; alone they are a doubtful reading,
# because agencies differ. The penal codes are California's and the ten-codes are APCO's of 1974.
numbers:
  aggravated assault: 245
  abandoned vehicle: 1124; 11-24; 22651
  accident: 901; 10-50; 1183; 11-83
  accident minor injury: 1181; 11-81
  accident noninjury: 902; 1182; 11-82
  accident serious injury: 1180; 11-80
  alarm: 933; 10-90
  ambulance request: 10-52; 1141; 11-41
  animal: 905; 10-11
  arson: 451; 447
  assault: 240; 242; 243
  assist motorist: 10-46; 1126; 11-26
  bomb threat: 10-89
  brandishing: 417
  burglary: 459
  carjacking: 215
  child abuse: 273a; 273d
  child molestation: 288; 647.6
  concealed weapon: 12025; 25400
  cruelty animal: 597
  death: 926; 10-79; 1144; 11-44
  defrauding innkeeper: 537
  disturbance: 415; 10-15
  domestic problem: 10-16
  dv: 273.5
  drug: 11350; 11377; 11550
  drunk: 647f; 390; 10-56
  dui: 23152; 23153; 502; 10-55
  elder abuse: 368
  escape: 4532; 10-98
  escort: 10-59
  exposure: 314
  extortion: 518
  felony hitrun: 20001; 480
  fight: 10-10
  fire: 904; 10-70
  forgery: 470; 476
  grand theft: 487
  harassment phone: 653m
  hitrun: 20002; 481; 10-57
  homicide: 187
  kidnapping: 207; 209
  meet citizen: 10-17
  mental: 5150; 10-96
  officer emergency: 999; 1199; 11-99; 10-33
  parking: 586; 22500
  person gun: 10-32
  petty theft: 488
  prostitution: 647b
  prowler: 10-14; 11-7
  pursuit: 10-80
  racing: 23109; 10-94
  rape: 261
  receive stolen property: 496
  reckless driving: 23103; 505
  restraining order violation: 273.6; 166.4
  riot: 404; 10-34
  robbery: 211
  shooting into residence: 246
  stalking: 646.9
  suspicious vehicle: 10-37
  theft: 484
  theft vehicle: 10851; 503
  threat: 422
  tow: 10-51; 1185; 11-85
  traffic control: 10-58; 1184; 11-84
  traffic hazard: 10-53; 1125; 11-25
  trespass: 602
  vandalism: 594
  vehicle tampering: 10852
# Under these penal codes, a title of this topic takes the calls of another as well.
wider_by_law: {459: {burglary: burglary_of_anything}}
# Letters after such a number.
endings: {pc: "", vc: "", r: report, rpt: report, p: inprogress, ip: inprogress, jo: justoccurred, w: weapon, v: violent}

# These say nothing about which calls a code takes.
fillers: >-
  a an the of to for by in on at and or with into from re ref regarding about is has as only call type other any
  all person problem circumstance violation request investigate simple misdemeanor criminal illegal possible poss
  related case check public service officer citizen response unit routine general adult property area eval
  activation dispatched conduct use under nonurgent etc no non not complaint police made taken seen observed
  unknown involving involved degree level code signal party priority pri alpha bravo charlie unnamedcrime
# A title with one of these takes only some calls of its kind, and the model cannot tell which.
narrowing: >-
  school campus construction female handicapped handicap gang freeway fwy highway interstate harbor
  vessel boat marine airport transit bus taxi train railroad city county state federal vip atm coin utility utilities
  recyclable mail copper metal scrap computer witness hospital shelter jail park oversized exterior card identity
  credit license unlicensed suspended registration expired bicycle ticket laser firework tow border
  dockless equipment temperature parole probation gps rx prescription charity charities skateboarder ball foot
  domestic juvenile elder child animal vehicle package dv delta echo host landlord tenant customer smoking
# These name a topic, but only some of its calls, so a plainer title of the same topic leads.
specific: >-
  skateboarder skateboard skateboarding skater ball caser seizure stroke cardiac chest breathing diabetic hemorrhage
  choking allergic fainting childbirth fall industrial smoking vending vendor urinating urination permit identity card
  impersonation catalytic luring enticement trafficking pornography truant truancy parole probation
  unlicensed suspended revoked expired sleeping sleeper homeless elevator lockout needle syringe anthrax resisting
  hostage sexbattery death stray loose crossing pothole streetlight raid detention commitment pickup activethreat
# Beside another topic, these only say more about it: a domestic theft is a theft.
modifiers: >-
  dv domestic gang juvenile information phone call pickup other agency traffic vice hazard damage armed gun weapon
  knife mental arrest prisoner patrol escort drunk sex fire soliciting solicitation medical tow alarm down referral referred
  csi
# Another way to log or bill a kind of call that has its own code.
variants: >-
  costrecovery broadcast tru pse secondary teleserve telephone+reporting desk+report walk+in onview on+view officer+initiated
  self+initiated field+initiated advised duplicate nondisp no+response test historical log
# With no kind of call in the title, these mean that no caller's narrative leads to it.
administrative: >-
  meal lunch break relief court training meeting roll briefing shift duty detail assignment assigned administrative
  admin out+of+service station office desk garage fuel wash maintenance repair paperwork writing paper number
  appointment stakeout surveillance staging swat post beat log remark callback radio employee overtime leave
  background livescan fingerprint notification liaison deployment k9 range inspection downtime down+time busy
  available unavailable cancel cancelled canceled duplicate error void cite citation sample visit counter hotline
  in+service acknowledged acknowledge acknowledgement
# Priorities that are words, most urgent first.
priority_order: emergency critical immediate highest urgent high priority prompt medium normal routine low lowest
