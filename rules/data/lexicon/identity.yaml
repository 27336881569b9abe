# Descriptions of race, nationality and religion, removed before anything else reads the words.
# The groups themselves are the list `group` in classes.yaml.
words:
  male adult: wma bma hma ama oma ima nma mma uma w/ma b/ma h/ma a/ma o/ma i/ma w/m/a b/m/a h/m/a a/m/a i/m/a o/m/a mwa mba mha
  female adult: wfa bfa hfa afa ofa ifa nfa ufa w/fa b/fa h/fa a/fa o/fa i/fa w/f/a b/f/a h/f/a a/f/a i/f/a o/f/a fwa fba fha
  male juvenile: wmj bmj hmj amj omj imj nmj umj w/mj b/mj h/mj a/mj o/mj i/mj w/m/j b/m/j h/m/j a/m/j i/m/j o/m/j mwj mbj mhj
  female juvenile: wfj bfj hfj afj ofj ifj nfj ufj w/fj b/fj h/fj a/fj o/fj i/fj w/f/j b/f/j h/f/j a/f/j i/f/j o/f/j fwj fbj fhj
  male adults: wmas bmas hmas amas
  female adults: wfas bfas hfas afas
  male juveniles: wmjs bmjs hmjs amjs
  female juveniles: wfjs bfjs hfjs afjs
  male: wm bm hm w/m b/m h/m a/m i/m o/m
  female: wf hf af w/f b/f h/f a/f i/f o/f
  males: wms bms hms
  # A marker that `phrases` turns into a motive or into "people".
  groupmembers: whites blacks hispanics latinos asians mexicans caucasians arabs muslims moslems jews sikhs hindus buddhists christians catholics mormons
    africans indians russians ukrainians slavs armenians koreans filipinos somalis haitians cubans afghans iranians iraqis
    pakistanis palestinians israelis syrians venezuelans guatemalans salvadorans hondurans samoans tongans gypsies
    europeans americans germans italians nigerians ethiopians natives
  females: latinas wfs hfs
  # The article would give away the dropped word's first sound.
  a: an
# BF is a boyfriend or a description of a female. The first of these lists that applies decides.
bf:
  partner_after: her my his your their ex former current caller victim @relative moms sisters daughters friends new old
  description_after: a unknown is two three four both several another other one suspect subject 1 2 3 4 5 6
  description_before: >-
    adult adults juvenile juveniles wearing last teens tall short heavy thin slim late early mid shirt hoodie jacket
    dress top pants jeans hair braids red blue green gray pink yellow purple orange
  couple: girlfriend her me my she he him his caller victim versus domestic couple verbal
gendered:
  female: latina chicana filipina
  male: latino chicano
kept: >-
  black eye/eyes/smoke/ice/tar/mold/market/bear/widow; black and blue; black out drunk; brown bear/water/recluse;
  white powder/powdery/smoke/substance/crystal/supremacist/supremacy/power; arma blanca; humo negro/blanco; polvo blanco;
  nail/shoe polish; german shepherd/shepherds; french fries/door/doors; native plant/plants; greek life/row/house
phrases:
  because of race: >-
    because he/she/i/we/they/you/caller/victim/@person @be/looks/look/looked (a) (@group) @group/@other_group/groupmembers/people; for being (a) (@group) @group/@other_group/groupmembers/people;
    because (he/she/they) thought/think/thinks/believed (that) he/she/i/we/they/caller/victim @be (a) @group/@other_group/groupmembers/people;
    because of (@det) (@group) race/religion/faith/ethnicity/nationality/accent/heritage/skin+color/sexual+orientation/@dress;
    because he/she/i/we/they/caller/victim (@be) wear/wears/wearing/wore (@det) @dress; for wearing (@det) @dress;
    because he/she/i/we/they/caller/victim @be from @country; por ser @group/gay; porque soy/es/somos/son @group/gay
  hate speech: >-
    @group/groupmembers (people/families) (should/must) go+home/go+back/get+out/not+welcome/are+not+welcome/die;
    no @group/groupmembers (people) allowed/welcome/wanted; kill/death+to (all) (the) @group/groupmembers (people) ./,/on/was
  hate motivated: hates/hate/hated/hating (all) @group/@other_group people/men/women/families/neighbors; hates/hate/hated/hating (all) (the) groupmembers
  racist: anti (-) @group/@other_group/semitic; antisemitic/islamophobic/xenophobic
  racial slurs: "@group slur/slurs"
  to go back to your country: to go back to @country
  religious center: "@faith (community/cultural) center"
  speak language: speak/speaks/speaking (only) @group/english
  "race :": race/ethnicity/religion/nationality (:) with/b/h/a/i/o/u/n/@group
  male: b/h (,) male
  female: b/h (,) female
  headscarf: "@dress"
  people: groupmembers
  "": >-
    @group; @group @group; @group/english speaking/speaker; of @group descent/origin/appearance/heritage;
    with (a) (thick/heavy/strong) @group accent; in/wearing/with (a) (@group/blue/red/green/gray/pink/orange) @dress
  # Only the first word of these goes.
  before person: "@other_group @person/couple/family/teens/teenager/teenagers/students/juveniles/kids/dude"
