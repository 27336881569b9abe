# `fact: value: phrases`. A phrase that is denied or asked about counts for nothing.
# A value that ends in "?" is only suggested: it is shown and left to the model.
suspect:
  ignored: caller/victim/i/we/vehicle/car (@be) still here/there/on+scene/inside; unknown/unsure/know/sure if _ (_) (@be) still/gone/left
  present: >-
    suspect/suspects/subject/subjects (@be) (still) on scene; suspect/suspects/subject/subjects (@be) still here/there/inside/outside/present/in/at/on;
    suspect/suspects/subject (has/have/did) not left/leave; suspect : on scene
  present?: still on scene; still standing/sitting/parked; he/she/they @be still here/there/inside/outside; refusing/refuses to leave; sigue aqui
  gone: >-
    suspect/suspects/subject/subjects (:) (has/have/@be) (@adverb/since) left/fled/gone; fled; gone on arrival; left/ran/took+off on foot;
    suspect/subject/he/she/they (@be) no longer on+scene/here/there; se fue/fueron corriendo; huyo/huyeron
  gone?: took off; ran off/away; drove/sped/rode/walked off/away; he/she/they (@adverb) left; left northbound/southbound/eastbound/westbound/in/the+scene; last seen running/heading
relationship:
  partner: >-
    @parent versus @parent; @parent and (@det) @parent (@be) fighting/arguing; @parent (@adverb/@be) @abuse (my/her/his) @parent;
    my @partner and i (@be) arguing/fighting/yelling/shouting; @partner versus @partner; @partner and/, (@det) @partner (@be) (verbal/physical) arguing/fighting/disturbance/argument/dispute/fight;
    my @partner (@adverb/@be/keeps/has+been) (@adverb) @abuse me; caller @partner (@adverb/@be) @abuse her/him/caller;
    her @partner (@adverb/@be) @abuse her; his @partner (@adverb/@be) @abuse him; ./, @partner (@adverb/@be) @abuse caller/her/me;
    @partner (@adverb/@be) @abuse (his/her) @partner; he/male/man/neighbor (@adverb/@be) @abuse his @partner; she/female/woman (@adverb/@be) @abuse her @partner;
    arguing/argument/verbal/dispute/fighting/disturbance with (my/her/his) @partner; caller versus (her/his) @partner;
    mi @partner me (esta) pego/golpeo/pegando/golpeando/empujo/amenazo/ahorco
  family: >-
    my @relative and i (@be) arguing/fighting/yelling/shouting; @relative versus @relative; @relative and/, (@det) @relative (@be) (verbal/physical) arguing/fighting/disturbance/argument/dispute/fight;
    my @relative (@adverb/@be/keeps/has+been) (@adverb) @abuse me; caller @relative (@adverb/@be) @abuse her/him/caller;
    @relative (@adverb/@be) @abuse (his/her/my) @relative; brothers/sisters/siblings (@be) fighting/arguing;
    arguing/argument/verbal/dispute/fighting/disturbance with (my/her/his) @relative; caller versus (her/his) @relative;
    mi @relative me (esta) pego/golpeo/pegando/golpeando/empujo/amenazo/ahorco
bias:
  ignored: slurs his/her/their words/speech; he/she/speech/voice slurs; i/we hate crime; not _ or hate/bias related/motivated; want/wants/wanted/going/has/have/had/plans/trying to go back to your country
  "yes": >-
    because of race; hate crime/crimes/incident/speech/graffiti/symbol/symbols/related/motivated; bias crime/incident/related/motivated/motive; racially motivated; swastika/swastikas/esvastica;
    racial/racist/homophobic/ethnic/antisemitic/semitic/transphobic/religious/gay slur/slurs/epithet/epithets/graffiti; slurs; a slur; n word; burning cross; insultos racistas;
    because @pronoun @be immigrants; because of (@det) skin; go back to your/her/his/their (own) country
  yes?: racist/racial/homophobic/antisemitic/nazi/kkk/racista
referred:
  "yes": >-
    referred (@target) to (the) online/report/web/website/coplogic/telephone; referred online; advised/directed/told (@target) to file/report (_) (_) online;
    given (the) online report/reporting; directed to (the) online; transferred to (the) report writer/writers
csi:
  "yes": csi (only) request/requested/needed; request/requests/requesting/needs/need/for csi; csi only/for/to
  yes?: csi; fingerprints/prints
silent:
  ignored: silent call/line/911; line (@be/went) silent; audible voices/noise/breathing
  "yes": silent (_) (_) alarm/activation/trip/signal; alarm (:/,/-/@be) silent; ./, silent holdup/hold/panic/duress/burglary/robbery/intrusion/motion
  "no": audible (_) (_) alarm; alarm (:/,/-/@be) (still) audible/ringing/sounding/blaring; ringing alarm; ./, audible
phone:
  cell: wireless/cell/cellular/mobile (phone) (911) 911/hang+up/open+line/abandoned; hang+up/open+line/disconnect/911 from (a) cell/wireless/mobile
  payphone: payphone/pay+phone (911) 911/hang+up/open+line; hang+up/open+line/disconnect/911/call from (a/the) payphone/pay+phone
  residence: hang+up/open+line/disconnect/911 from (a) residence/residential/home+landline; residential (landline) (911) hang+up/open+line
  business: hang+up/open+line/disconnect/911 from (a) business; business (line/landline) (911) hang+up/open+line
trapped:
  "yes": >-
    trapped/pinned/stuck in/inside (@det) @vehicle/wreckage; driver/passenger/occupant/occupants (@be) (still) trapped/pinned; entrapment/extrication/entrapped; jaws of life
  yes?: trapped/pinned/atrapado/atrapada
theft_program:
  "yes": (petty) theft program
outbuilding:
  "yes": detached garage; garden/tool/backyard shed
  yes?: the/her/his/my/caller shed
attempt:
  yes?: attempted/attempt+burglary/unsuccessful; tried to; no entry (made/gained)
blocking:
  "yes": blocking (the/a/one/both/all) (left/right/center/middle/slow/fast) lane/lanes/traffic/intersection/roadway
child:
  ignored: >-
    @under_twelve/@twelve_to_seventeen @years_old @vehicle/@animal/photo/picture;
    with/has/have/left (@det) (her/his) @under_twelve/@twelve_to_seventeen @years_old; when @pronoun @be @under_twelve/@twelve_to_seventeen (@years_old)
  "yes": >-
    @under_twelve @years_old; age/aged (:) @under_twelve; he/she/who @be (only) @under_twelve ./,/and; @under_twelve month/months old;
    toddler/infant/preschooler/kindergartner; first/second/third/fourth/fifth/1st/2nd/3rd/4th/5th grader
  "no": "@twelve_to_seventeen @years_old; age/aged (:) @twelve_to_seventeen; he/she/who @be (only) @twelve_to_seventeen ./,/and"
violent:
  ignored: non (-) violent/combative
  "yes": >-
    history of (being) violence/violent/assault/assaults/assaulting/fighting/attacking; violent history/past/tendencies; combative;
    @be/gets/got/getting/becomes/became/becoming/turned (@adverb/very) violent; has/had fought/attacked/assaulted (with) (@det) officers/police/deputies/staff/@medic;
    causing/creating/making/caused/created (a) (big/loud/major) disturbance/scene; throwing/breaking/smashing/flipping (the) things/stuff/furniture/chairs/items/objects/dishes/tables;
    screaming/yelling/shouting/swinging/lunging at (the) people/customers/staff/passersby/pedestrians/patrons/neighbors/everyone/employees; punching (the) walls/holes
city_property:
  ignored: at/near/by/outside/behind/from/of (the) city hall/park/library
  "yes": >-
    city (-) (owned) property/facility/building/vehicle/truck/sign/signs/pole/poles/bench/benches/bridge/fence/pool/playground;
    city/public library/park/hall (_) (_) window/windows/door/doors/restroom/restrooms/bench/benches/fence/sign/playground/fountain/vandalized/damaged;
    window/windows/door/doors/vandalism/damage (@be) (broken/smashed/shattered) (out) at/of/to (the) city+hall/library/city+library/public+library/city+park;
    broke/broken/smashed/smashing/damaged/damaging/vandalized/bent/knocked/ripped/tore/shot/cut (out/down/over/up) (@det) (_) streetlight/streetlights/street+light/street+lights/light+pole/parking+meter/parking+meters/stop+sign/street+sign/traffic+signal/hydrant;
    streetlight/streetlights/street+light/street+lights/light+pole/parking+meter/parking+meters/stop+sign/street+sign/traffic+signal (@be) smashed/vandalized/damaged/bent/ripped/torn/cut
officer:
  "no": >-
    caller/owner/manager/resident/citizen/employee/clerk/keyholder (@be) (called/phoned/calling) (and/to) requests/requesting/requested/request/asks/asking/asked/ask/wants/would+like (for/that) (a/an/the) (officer/officers/unit/police) (to) (do/make) (a/an) (business/area/park/premise/premises/security/building) check;
    can/could (you+have/you+send) someone/somebody/an+officer/you (to) (go) (by/and) check (on) my/our business/store/shop/office/restaurant
graffiti:
  "yes": graffiti/grafiti/tagged/tagging; spray (-) paint/painted/painting; spraypainted
animal_in_vehicle:
  ignored: dead @animal; @animal in (@det) (_) for pickup
  "yes": >-
    @animal/puppies/pet/pets (@be) (left/locked/shut/trapped/stuck/panting) (alone/unattended) in/inside (of) (@det) (_) (_) @vehicle/sedan;
    left/locked (@det) (_) @animal/puppies/pet in/inside (@det) (_) (_) @vehicle/sedan; @vehicle/sedan with (@det) (_) (_) (_) @animal/puppies (locked/left/shut) in/inside
container:
  "yes": >-
    suspicious/suspect/unattended/abandoned/unclaimed/strange (looking) (_) (_) @container; @container (bag) (@be) (left) unattended;
    @container (bag) (that) (@be) ticking/beeping; @container (bag) with wires; @container (bag) (that) looks/seems suspicious
death_confirmed:
  "yes": >-
    decomposed/decomposing/decomposition/decomp/decaying/skeletal/skeleton/mummified/dismembered/decapitated/rigor/lividity/bloated; human remains/bones/skull;
    cold (to+the+touch) and/, stiff; stiff and/, cold; obvious/obviously/clearly (been) dead/death/deceased/dead+on+arrival; pronounced; hospice; expected/unattended death;
    corpse; ice cold; frozen stiff; beyond (any) help; maggots; dnr; not (to) resuscitate; frio/fria y tieso/tiesa; medical examiner; coroner case;
    dead/deceased/gone for (_) (_) (_) days/weeks; police only; coroner (@be) on+scene/requests/requesting/requested;
    fire/fd/@medic/nurse/doctor (department/crew) (@be) (on+scene/o+,+s) (and/,) (has/have) confirms/confirmed/confirming/confirm;
    fire/fd (department/crew) (@be) on+scene/o+,+s (,) (_) (_) (_) (_) (_) death/deceased/body/dead/dead+on+arrival
driven:
  ignored: occupied/occupants (:/-) no/none/unknown; @be driven/driving (by/past) (and) saw/found/spotted
  "yes": >-
    occupied; occupant/occupants (@be) inside/in; @person (@be) (sitting/sleeping/asleep) in/inside (of) it/the+driver+seat;
    @person (@be) (sitting/sleeping/asleep) (in/inside) behind the wheel; @person (@be) sitting/sleeping/asleep in/inside (@det) (stolen) @vehicle;
    being driven; @person (@be) driving it; driving (@det) (caller) stolen @vehicle; rolling stolen; following (@det) stolen @vehicle
fight_brewing:
  "yes": >-
    about/going/ready/fixing to (get+into+a/start+a/have+a) fight/brawl; about/going/ready to come+to+blows/throw+punches/throw+hands/start+fighting/start+swinging;
    fight/brawl (@be) (about/going/ready) to start/happen/occur/begin/break+out; fight/brawl (@be/looks/seems) brewing/imminent; squaring off/up;
    challenging (@target) (each+other) to (a) fight
  "no": "@be/now/started (now) fighting/punching/brawling/hitting; fight broke out; @be/now/started (now) throwing/trading punches/blows"
fire_test:
  "yes": >-
    fire (department/dispatch/station/alarm/side) (_) (_) test/testing; test/testing (call) (of/for) (the/a) fire/station/alarm+response/alarm+responses
hazardous_item:
  "yes": >-
    found/finds/located/discovered/turning+in (@det) (_) (_) (_) @gun/@blade/ammunition/ammo/bullet/bullets/needle/needles/syringe/syringes/drugs/narcotics/meth/heroin/cocaine/fentanyl/pills/chemicals;
    @gun/@blade/ammunition/ammo/bullet/bullets/needle/needles/syringe/syringes/drugs/narcotics (@be) found/located/discovered
in_danger:
  ignored: caller/i/we lives/live with; no longer lives/living/stays; used to live
  "yes": >-
    still lives/living/stays/staying with/in/at/there; suspect/he/abuser/who/stepfather/stepdad/uncle/boyfriend lives in (the) (same) home/house/apartment;
    suspect/he/abuser/who lives with her/him/them/us/the+child/the+victim; @be (home) alone with him/the+suspect;
    child/girl/boy/victim/she/he/daughter/son @be (still) (home/there) with (him/the+suspect) (right) now;
    going/goes/go/returning/returns/due (back/home) to (_) (_) (_) tonight/today/this+weekend/after+school;
    has/have (still) access to (@det) child/children/victim/her/him; @be (still/currently) in danger
into_building:
  ignored: >-
    into (@det) (_) @building parking/lot/driveway/sign/fence/mailbox/yard/gate/bus/van/truck/zone;
    @vehicle/driver (_) into (@det) (_) @building parking/lot/driveway/sign/fence/mailbox/yard/gate/bus/van/truck/zone;
    crashed/plowed/slammed/smashed/rammed/crash/collision (_) (_) into/through (@det) (_) @building parking/lot/driveway/sign/fence/mailbox/yard/gate/bus/van/truck/zone;
    @vehicle hit/struck/versus (@det) (_) @building parking/lot/driveway/sign/fence/mailbox/yard/gate/bus/van/truck/zone;
    @vehicle (_) into (@det) (_) garage
  "yes": >-
    crashed/crashes/crashing/plowed/slammed/rammed/crash/collision (@det) (@vehicle) into/through (the+front+of/the+side+of/the+wall+of) (@det) (_) @building;
    @vehicle (@adverb/has) (drove/driven/went/gone/came/come/ran/backed/rolled/smashed) into/through (the+front+of/the+side+of/the+wall+of) (@det) (_) @building;
    @vehicle (@adverb) hit/struck/versus (the+front+of/the+side+of/the+wall+of) (@det) (_) @building; drove/driven (@det) @vehicle through/into the front/wall/window/side of (@det) (_) @building
left_at_scene:
  "yes": >-
    left/abandoned/leaving/ditched (@det) @vehicle (behind) (at/on/in) (the) scene/behind/there; abandoned/ditched (@det) @vehicle; @vehicle (@be) left/abandoned at/on (the) scene;
    fled/ran/left (the+scene) (off/away) on foot; debris/glass/fluid/fuel/oil/pole (@be) (all) in/on/across/over (the) road/roadway/street/lane/lanes;
    blocking (the/a/one/both) lane/lanes/traffic/intersection/road/roadway
lines_down:
  "yes": >-
    @wires (@be) (_) down/downed/hanging/dangling/lying/laying/fell/fallen/snapped; lines (@be) down; downed/fallen (_) @wires/line/lines;
    took/brought/knocked/pulled/taking/bringing down/out (@det) (_) @wires/lines
live_wires:
  "yes": >-
    live/energized @wires/line/lines; sparking/arcing/sparks/energized; @wires/line/lines @be (still) live/hot;
    @wires/line/lines (@be) (down/lying/laying) on/across/over/in/near (top+of) (@det) (_) @vehicle/playground/sidewalk/school/puddle/water/fence/bus
not_urgent:
  "yes": >-
    not/non/nothing (-) urgent; no rush/hurry; can wait; routine message; at his/her/their convenience; low priority;
    when/whenever he/she/they gets/get/has/have a chance/moment/minute
parties_left:
  "yes": >-
    both/all/everyone/everybody/we/parties/drivers (parties/drivers/vehicles/cars) (have/has/had) (@adverb/since/both/all) left; both/all/everyone/we (parties/drivers) went/drove home;
    caller/i/she/he/driver @be (now/back) (at) home; calling from (the) home/hospital; @be (now) at the hospital/front+counter; no longer at/on (the) scene
parties_waiting:
  "yes": still (_) at/on (the) scene; still waiting/blocking; @be standing by; we @be still here
plain_item:
  ignored: found at/in/on/near/by/under (@det) (_) ball/toy/coat/clothing/shoes/jacket
  "yes": >-
    found (@det) (_) (_) (_) umbrella/jacket/coat/sweater/sweatshirt/hat/scarf/glove/gloves/shoes/clothes/clothing/toy/ball/sunglasses/blanket/towel/water+bottle/lunchbox;
    nothing identifying/identifiable/hazardous; no identifying (_) marks/information/items; no name/id/identification on/in/inside
  "no": keys/prescription/prescriptions/wallet/purse/passport/license/phone/laptop/checkbook/credit+card/debit+card/serial+number/@gun/@blade/ammunition/needle/needles/drugs/pills
private_space:
  "yes": >-
    in my/our/her/his/caller/their (own/assigned/reserved/private/numbered) (parking) space/spot/stall; assigned/reserved/private (parking) space/spot/stall/lot;
    parked on private property
  "no": handicap/handicapped/disabled/placard/fire+lane/hydrant
shooter_seen:
  ignored: >-
    heard/hear/hears/hearing/sounds+like/sounded+like (@det) (@person) (@be) firing/fired/shooting/shoot/fire/discharge/discharging/let/letting;
    shot/shots/rounds/@gun (@be) (being) fired/discharged
  "yes": >-
    firing/fired/fires/fire/shooting/shoot/discharged/discharging/discharge/emptied/emptying (off) a/an/his/her/their/the (_) @gun/weapon;
    firing/shooting/discharging (off) guns/handguns/pistols/rifles/shotguns/firearms;
    @person/gunman/he/she/they (@be/@adverb) (_) (_) firing/fired/fires/shooting/let+off/letting+off (@det) (_) (_) shots/rounds/round/shot/twice/once;
    firing/fired/fires/shooting/shot in/into/at the air/ground/sky;
    saw/see/sees/seen/watched/watching/observed (@det) (_) (@person/him/them) (@be) firing/shooting/shoot; saw/see/sees (the) shooter/gunman;
    shooter/gunman (@be) (still) standing/outside/wearing/described
struck:
  "yes": >-
    @hit/punched/punching/punches/slapped/slapping/slaps/choked/choking/strangled/pushed/pushing/shoved/shoving/shoves/kicked/kicking/kicks/battered (@det) (_) (_) (_) (_) @target/@body;
    @be/being/been/gets/got hit/struck/beaten/punched/slapped/choked/pushed/shoved/kicked/assaulted/attacked/battered; battery on/of; physical abuse; physically abused/abusing
together:
  ignored: >-
    kid/kids/child/children/baby/neighbors (@be) (asleep/sleeping) in (the) next/other/another room;
    @partner/he/she @be in the kitchen/bedroom/bathroom/garage/house/apartment when/yesterday/last/earlier
  "yes": >-
    @partner/@parent/he/she/suspect/male/female is (now/still/just/right) (asleep/sleeping/sitting) in (the/a) next/other/another/different/living room;
    @partner/he/she/suspect is (now/still/just/right) (asleep/sleeping) downstairs/upstairs; @partner/he/she/suspect is (now/still) (asleep/sleeping) in the kitchen/bedroom/garage/basement/house/apartment;
    @partner/he/suspect in (the) next/other/another room; in separate/different rooms; @partner/he/she/suspect (is) still here/home/inside/in+the+house/in+house/in+the+apartment/at+the+house;
    both (parties) (are) (still) on+scene/home/here/inside; both (parties) (are) (still) in/at (the) house/home/apartment/residence;
    @partner/he/she/suspect (is) (now/still/right) outside/at (the/my/her) (front/bedroom/bathroom) door; banging/pounding on (the/my/her) (front/bedroom/bathroom) door;
    locked (myself/herself/himself) in (the/my/her/a) bathroom/bedroom/closet
untraceable:
  ignored: no plate/plates on
  "yes": >-
    no/unknown/negative (license) plate/plates; did/could/can not get/see/read/catch (a/the/his/her/their) (license) plate/plates/driver;
    can/could/would not identify/id/describe/recognize (the) driver/him/her; unable to identify/id/describe (the) driver;
    no suspect/driver/vehicle information/description; no witnesses/description
urinating:
  "yes": urinating/urinated/urinates/urination/peeing/peed/pissing/orinando; relieving/relieved himself/herself; taking/took a leak/piss
dispute:
  ignored: not/never (@be) threatening/bothering/arguing; no threats/disturbance; threatening no one/nobody; threatening nobody; non (-) threatening
  "yes": threatening/threatened/threatens/dispute/disturbance/argument/arguing/altercation/fight/fighting/confrontation/chasing
drugs:
  "yes": >-
    drugs/narcotics/meth/methamphetamine/heroin/cocaine/fentanyl/marijuana/paraphernalia/bindle/bindles; crack/meth/glass pipe;
    bag/baggie/baggies of (_) powder/crystals/pills/rocks/weed
powder:
  "yes": powder/powdery/anthrax/ricin; unknown/strange/white/granular substance
