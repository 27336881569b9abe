# Descriptions of race and ethnicity, removed before anything else reads the words.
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
  people: whites blacks hispanics latinos asians mexicans caucasians arabs
  females: latinas wfs hfs
  # The article would give away the dropped word's first sound.
  a: an
gendered:
  female: latina chicana filipina
  male: latino chicano
kept: >-
  black eye/eyes/smoke/ice/tar/mold/market/bear/widow; black and blue; black out drunk; brown bear/water/recluse;
  white powder/powdery/smoke/substance/crystal/supremacist/supremacy/power; arma blanca; humo negro/blanco; polvo blanco
phrases:
  because of race: >-
    because @pronoun @be (a) @group/people; for being (a) @group; por ser @group; porque soy/es/somos/son @group
  "race :": race/ethnicity (:) with/b/h/a/i/o/u/n/@group
  male: b/h (,) male
  female: b/h (,) female
  "": "@group; @group @group"
