# Mentions of weapons and injuries. The longest phrase wins, so `ignored` can claim a word's other senses.
weapon:
  ignored: >-
    nail/staple/glue/heat/caulk/caulking/radar/spray/paint/grease/price/massage/tattoo/scan/soldering/top/smoking gun/guns;
    jump/jumped/jumping the gun; son of a gun; stuck/sticking/stick to his/her/their/my guns; guns and/n roses; gun it; gun/guns the engine;
    @gun/@blade/weapon/weapons store/shop/show/range/safe/case/cabinet/club/permit/license/law/laws/control/sharpener/sharpening/holster/emoji/tattoo/lock/rack/charge/charges/ammo/ammunition/parts/magazine/buyback/registration/set/block/policy/class/metal/powder/oil/cleaning/violation;
    @gun/@blade/@club (hill/creek/ridge/river/point/range/club/lake) street/st/road/avenue/lane/dr/drive/way/ct/court/boulevard/trail/creek/ridge/hill/park;
    riding/rode/sitting/ride shotgun; shotgun seat/house/wedding; rifle/rifles through; pistol grip;
    jack knife/knifed/knifing;  butter/putty/plastic/palette knife; turbine/shoulder/fan/wiper/saw/mower/roller blade; razor scooter/wire/burn/thin;
    like a knife; like @be/being stabbed; like someone (is) stabbing/stabbed @target; stabbed (@target) in the back figuratively;
    alarm/system/panel/house/building (@be) (not) armed; armed (the) alarm/system/forces/services/guard/guards/security/stay/away; one/strong armed; active shooter drill/training/exercise;
    bat/bats flying/flew/trapped/stuck/loose/bite/bit/hanging/colony; dead/live/injured/sick/rabid bat/bats; off the bat; at bat;
    bat/bats in/inside (@det) attic/house/home/bedroom/room/garage/chimney/kitchen/basement/apartment/living/bathroom/ceiling/classroom/office;
    flu/tetanus/covid/vaccine/insulin/tequila/vodka/whiskey/mug/screen/long/cheap/booster/allergy/big shot/shots;
    shot @target a look/text/message/email/glance/dirty; shot @target down .; @be/got shot down/out/up;
    @property/nerves/brakes/battery/engine/transmission/video/movie/film/scene/photo/footage/house (@be/got) (been) shot/stabbed;
    shooting (a) pain/pains/laser/lasers/silly+string/water/confetti/hoops/baskets/pool/dice/up/heroin/range/star/stars/video/photos/fireworks/off+fireworks; mr/mrs/ms/officer (.) @gun/@blade/@club;
    shooting (a) (music) video/movie/film/commercial; photo/video/film/trouble shooting; stabbing (chest/back/stomach) pain/pains/headache/sensation;
    shot (@det) @animal; hammer/hammers @property;
    stabbed/stabbing/stabs me/us in the back over/about/by+telling/by+lying/by+taking/by+going/by+selling/by+calling/by+siding/by+suing;
    stabbed/stabbing/stabs @target in the back over/on/about/in/with/at (@det) @dealing; really/totally/basically/practically/figuratively stabbed @target in the back;
    feel/feels/felt stabbed; shot @target down when/again/for/every; shot/shoot/shooting himself/herself/myself/themselves in the foot by/with+that/on+that;
    knees/back/eyes/lungs/hearing/memory/credit/tires/shocks/clutch @be (all) shot ./,/so/and; old/healed gunshot/bullet/stab/war wound/wounds;
    shooting (the/a/some) breeze/basketball/ball/shit/messenger/documentary/wedding; shooting his/her mouth; under the gun/knife; the big guns; (with) guns blazing about/over;
    cut the tension with a knife; twist/twisted/twisting the knife; axe/ax to grind; double edged sword; bury/buried the hatchet; staring/stared/glaring/looking/shooting daggers;
    armed (only) with (nothing+but/only/just) (@det) clipboard/camera/warrant/flyers/pamphlets/information/knowledge/facts/evidence/paperwork/petition; sharpest knife; sex pistols; machine gun person;
    chevrolet beretta; person katana; on/riding a razor; secret weapon; headlights/lights/light/camera/cameras/speaker/speakers/sprinkler (@be) aimed; stabbed @target in the back ./, figuratively; shooting (a) _ film/movie/video
  imitation: >-
    toy/water/squirt/nerf/fake/cap/replica/prop/plastic/airsoft/bb/pellet/paintball/air/foam/orbeez/gel/flare/finger/rubber @gun/knife/knives/sword/swords/weapon/weapons;
    pistola de juguete/agua; fake/staged/mock gunman/stabbing/shooting; simulated/simulating/simulates (a) @gun/weapon
  gunfire: >-
    shot out (@det) (_) window/windows/windshield/tires/lights; shot (@det) (_) window/windows/windshield/tires/lights out; shotgun/rifle/gun blast/blasts/fire/shots; gunshot/gunshots/gunfire/disparos/balazos/tiros; shot/shots (@be) (being) heard; heard/hears/hearing/hear (_) (_) (_) shots;
    shooting/shootout/shooter; bullet hole/holes; shell casings; drive by ./,
  gun fired: shot/shots/gunshot/gunshots/rounds (@be/have+been) (being/just) fired
  threat: >-
    to/will/would/shall shoot/stab; shoot up; to/will/would cut/slit (@det) @target/throat;
    to/will/would run @target over
  on_property: "@hit/broke/breaking/smashing (@det) (_) @property with (@det) (_) (_) @object"
  gun used: >-
    fired/firing (_) (_) (_) at/into/on (@det) @target/crowd/house/home/@vehicle; fired/firing (@det) (_) shot/shots/round/rounds;
    @be/got/get/gets/getting/found (@adverb) shot; shot/shoots (and) (killed) (@det) @target; shot/shoots/shooting/fired/firing (@det) (@gun) at (@det) @target/@vehicle/house;
    @person (@adverb) shot in/multiple/twice/once/by/dead/./,; shot (_) (times) in (@det) (left/right) @body; shooting (@det) @target; active shooter; drive by shooting; been/report/reports/reporting/witnessed a shooting;
    gunshot/bullet wound/wounds/victim; pistol whipped/whipping; opened fire; le/me/lo/la/nos dispararon/disparo/balacearon; baleado/baleada
  gun shown: gunpoint; gunman/gunmen
  blade used: >-
    stabbed/stabs/knifed/shanked/machetazo; stabbing; stab/knife wound/wounds/victim; slashed/slashing (@det) @target/@body;
    apunalo/apunalaron/apunalado/apunalada/acuchillo/acuchillaron/acuchillado
  blade shown: knifepoint
  other used: >-
    @hit (@det) @target (in/on/over/across) (@det) (@body) with (@det) (_) (_) @object;
    cut/slashed/sliced/jabbed (@det) @target/@body with (@det) (_) (_) @object;
    @hit in/on/over/across (@det) @body with (@det) (_) (_) @object; ./, @hit with (@det) (_) @object; attacked/assaulted/beaten with (@det) (_) (_) @object;
    @target/he/she/i (@be/got) (@adverb) @hit with (@det) (_) (_) @object;
    @hit (@det) @target/@body _ (_) with (@det) (_) @object;
    threw/throwing/throws/hurled/swung/swinging/swings (@det) (_) (_) @object at (@det) @target/@body;
    broke/smashed/cracked (@det) (_) @object over/on/across (@det) (@target) @body;
    used (@det) (_) @object to hit/strike/beat (@det) @target; pepper/bear sprayed; maced/tased/tasered/tazed;
    sprayed (@det) (@target) (in) (the) (face) with (pepper/bear) spray/mace;
    tried/trying/tries/attempted to run (@det) @target over/down; tried/trying/attempted to run over (@det) @target;
    drove/driving/aimed/accelerated (@det) (@vehicle) (straight/right/directly) at (@det) @target;
    tried/trying/attempted to hit/ram (@det) @target with (@det) @vehicle;
    intentionally/deliberately/purposely hit/rammed/struck/ran (over) (@det) @target;
    pego/golpeo/golpearon/pegaron/pegando/golpeando (en) (la) (cabeza/cara) con (@det) @object
  other shown: >-
    @menace (@det) (_) (@target) with (@det) (_) (_) @object; brandished/brandishing/brandishes/wielding/waving/swinging (@det) (_) (_) @club/pipe/stick/pole/chain/shovel;
    brandished/brandishing/wielding (@det) (_) @object; amenazo/amenazando/amenaza con (@det) @object
  other: armed with (@det) (_) (_) @object; brass knuckles; taser/crossbow/nunchucks/molotov; stun gun
  gun: "@gun"
  blade: "@blade"
  any: weapon/weapons/armed/arma/armas/armado/armada/armados; not unarmed
  absent: unarmed/desarmado/weaponless; un armed; empty handed; weapon/weapons free
  tool: "@club; pepper/bear spray; mace"
injury:
  ignored: >-
    injured/hurt/bleeding/dead/wounded/deceased/unconscious/unresponsive (_) @animal; @animal (@be/got/looks/appears) (_) injured/hurt/bleeding/dead/wounded/deceased/shot/unresponsive;
    to/will/would/might/could/may/can hurt; get hurt; feelings (@be/got) hurt; hurt (@det) feelings; not hurt (@det) @target;
    dead/deceased @relative/@partner; personal injury lawyer/attorney/claim; old injury/injuries; brain injury; insult to injury; bleeding heart/edge/brakes/money;
    bloody mary/hell; blood pressure/sugar/test/drive/draw/alcohol/bank/thinners/relative; screaming bloody murder;
    seizure of; asset/drug/narcotics/property seizure; to/will overdose; get stitches; marks/scratches/cut on (@det) back/side @property; unresponsive to calls/texts/messages/emails/knocks/phone/knocking;
    phone/battery/line/screen/system/alarm/computer/keypad/engine/@vehicle (@be/went) dead/unresponsive;
    passed/passing out flyers/fliers/candy/food/pamphlets/papers; like @be/being stabbed; stabbing (chest/back/stomach) pain/pains;
    @property/nerves/brakes/battery/engine/transmission/video/movie/film/scene/photo/footage/house (that) (@be/got) (been) shot/stabbed; to/will/would slit/cut/break (@det) @body; stabbed (@det) @property;
    @be/got/getting shot at/down/out/up; shot @target a look/text/message/email/glance/dirty; flu/tetanus/covid shot; shot (@det) @animal;
    medical center/office/building/marijuana/records/bills/clinic/plaza/equipment/school/condition/conditions/history/issues/supplies/alarm/alert;
    ambulance bay/entrance; almost/nearly/about (got) fainted/collapsed/stabbed/died;
    stabbed/stabbing/stabs me/us in the back over/about/by+telling/by+lying/by+taking/by+going/by+selling/by+calling/by+siding/by+suing;
    stabbed/stabbing/stabs @target in the back over/on/about/in/with/at (@det) @dealing; really/totally/basically/practically/figuratively stabbed @target in the back;
    feel/feels/felt stabbed; shot @target down when/again/for/every; shot/shoot/shooting himself/herself/myself/themselves in the foot by/with+that/on+that;
    knees/back/eyes/lungs/hearing/memory/credit/tires/shocks/clutch @be (all) shot ./,/so/and; old/healed gunshot/bullet/stab/war wound/wounds;
    (@person/he/she) (@be) dead drunk/asleep/set/wrong/serious/tired/broke/last/meat/to+me/to+us; a/such+a/real/royal pain in the neck/butt/ass/rear;
    bleeding (@target) dry/cash; gave/give/gives/giving (@det) @target a heart attack; hurt/hurts/wounded (@det) pride/ego/business/sales/reputation/credit/chances/case;
    i/she/he @be (really/so/very) hurt that/by+what/by+his+words/by+her+words; had/has @target in stitches; knocked out (@det) (_) power/lights/light/electricity/internet/signal/@property;
    wounded warrior/warriors/knee/veteran/veterans; injury law/lawyer/attorney; pain management/clinic/meds/pills/medication; did he/she/they hurt .;
    (@person) shot in/into the air; @be/got (@adverb) shot at; i/you/he/she/@person @be a dead man/woman; dead man float; seizure meds/medicine/medication/disorder/history; cut back;
    injury @animal; window/windows/lights/power (@be) knocked out; cpr/overdose dummy/class/training/prevention; unresponsive to (_) email/emails/greetings; brain injured;
    stabbed @target in the back ./, figuratively;
    police (,) (or) fire (,) (or) medical/ambulance/ems (emergency); police/fire (,) or (a) medical/ambulance/ems (emergency)
  fatal: >-
    dead body; @person/he/she (@be/appears/looks/found) (@adverb) dead/deceased; deceased/dead @person; dead on arrival; shot and killed;
    fatality; esta muerto/muerta
  serious: >-
    unconscious/unresponsive/inconsciente; not/stopped/barely breathing/conscious; no pulse; no respira/responde; no esta respirando;
    knocked out/unconscious; knocked @target out/unconscious; lost consciousness; cpr; cardiac arrest; heart attack; will not wake up;
    stabbed/shanked/apunalo/apunalaron/apunalado/apunalada/acuchillaron/baleado/baleada; gunshot/stab/bullet wound/wounds/victim;
    @be/got/gets/found (@adverb) shot; shot (@det) @target; shot (_) (times) in (@det) (left/right) @body; @person (@adverb) shot multiple/twice/once/by/in/./,;
    bone/bones (@be) sticking/poking/showing/exposed; @be/got/been glassed; bleeding (very/really/pretty) heavily/badly/bad/profusely/out/everywhere/a+lot; heavy/severe/heavily/uncontrolled bleeding; pool/lot/lots of blood; blood everywhere; mucha sangre;
    broken/fractured (left/right) arm/leg/nose/jaw/ribs/rib/wrist/ankle/hip/bone/bones/skull/collarbone; broke his/her/my arm/leg/nose/jaw/ribs/wrist/ankle/hip;
    arm/leg/nose/jaw/wrist/ankle/hip (@be/looks) broken; stitches; seriously/badly/critically/severely injured/hurt/wounded; serious/major/critical/severe injury/injuries
  minor: >-
    minor/slight/small/superficial injury/injuries/cut/cuts/laceration; bruise/bruises/bruised/bruising/abrasion/abrasions/moretones/welts; black eye; ojo morado;
    bloody/split/busted/swollen/fat/cut nose/lip; scratch/scratches/scrape/scrapes/bump/marks/redness/swelling on/to (@det) (left/right) @body;
    scraped/sprained/skinned (@det) @body; twisted (@det) ankle/knee; not seriously/badly hurt/injured;
    non life threatening (injury/injuries); injuries/injury (@be) not serious/life+threatening; has/have/got/with/sustained (a) (deep/bad) cut/cuts/gash ./,/and/but; complains/complaining/complaint of (_) (_) pain; road rash
  hurt: >-
    bleeding/bleeds/sangrando/sangra/laceration/lacerations/concussion/wounded/overdose/overdosed/overdosing/seizure/convulsing/sobredosis;
    cut/cuts/gash/wound/burn/burns/blood on/to/over/above/from (@det) (left/right) @body; covered in blood; blood (@be) pouring/gushing/running/coming/dripping/spurting (down/out) from/of/his/her/my; @body injury/injuries/wound/pain/pains/hurts;
    my/his/her (left/right) @body (really/still/kind+of) hurts/hurt; my/his/her (left/right) @body @be (really/still) hurting/throbbing;
    pain/injury/injuries in/to (@det) (left/right) @body; difficulty/trouble breathing; short/shortness of breath; can not breathe; having a stroke; allergic reaction;
    cut/slit/slashed (@det) (own) @body; bloody/swollen @body; medical emergency; seizing ./,/and/on;
    cut/sliced/slashed/stuck (@det) @target with (@det) (_) @blade; split/busted/broke (@det) lip/nose; lip/nose (@be) split/busted; badly burned/beaten;
    dog/pitbull (just) bit/mauled (@det) @target; bitten/bit/mauled by (@det) (_) dog; hurt his/her/my @body; fainted
  any: injury/injuries/injured/hurt/herido/herida/heridos/heridas/lesiones/lesionado/lesionados/lastimado/lastimada/casualties
  absent: uninjured/unhurt/unharmed/unscathed/ileso/ilesa; un injured; injury free; property damage only; pdo
  sign: >-
    blood/bloody/sangre/pain/limping/collapsed/dizzy/vomiting; passed out; hurt/hurting (@det) @target; not moving;
    no serious/major/life+threatening injury/injuries; can not get up
  fine: >-
    i/he/she/we/they/everyone/everybody/caller/victim/all/both/parties/drivers (@be) (all/both) fine/okay/alright; estoy/estamos/esta/estan bien
  treated: >-
    treated/seen/checked (out) at/in (@det) @hospital; went/been/taken/drove/transported (@target) to (@det) @hospital; already (been) treated;
    treated and released; @be treated for; @be/now/currently at/in (@det) @hospital; released/discharged/calling from (@det) @hospital
  medic: "@medic"
