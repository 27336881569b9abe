# What qualifies a mention. Nothing here reaches past a full stop.

# Reaches the mention that follows, across articles, adjectives and the items of a list.
before:
  plain: >-
    can not believe (that) @subject @have/@be; not only/just; no doubt; not know/realize/notice (that) @subject @have/@be; no longer @have; never mind;
    not afraid/scared/hesitate to use; not (even) get/take/wrestle/pry the/his/her; not+sure/not+know/unknown/unsure/not+tell (what) kind/type/caliber of; not/never (yet) fired/fire/firing/pointed/point/pointing
  unknown: >-
    unknown/undetermined/unconfirmed (on/about/for);
    unknown/unsure/unclear/uncertain/not+sure/not+know/not+known/no+idea/not+tell/not+say/unable+to+tell/not+clear/not+certain/not+confirm/not+see/unable+to+confirm/unable+to+say if/whether (or+not) (@subject) (@have/@be/needs);
    not know/sure about/of; not/unable+to confirm/verify; no word/information on; no se/sabe si (@have/esta)
  possible: >-
    possible/possibly/maybe/perhaps/probably/probable/likely/suspected/posible/posiblemente/quizas/tal+vez (@have/@be);
    may/might/could (@adverb) be/have (been/had/seen/@have); @think (that) (@subject) (may/might) @have/@be/saw/esta; creo/cree/parece que (@have/esta);
    looks/looked/sounds/sounded/seems/seemed like (@subject) (@have/@be); appears/appeared/seems/seemed/believed to be/have;
    thought (that) (a) @subject/@person; like it is; not rule/ruled out; not/never deny/denied/denying (having); not/never deny/denied/denying (that) @subject @have/@be; implied/implying/implies/acted+like/acting+like (@subject) (@have); reaching for
  negated: >-
    no/without/non/zero/0/negative/nil/neither/nor/sin/ni/not/never; negative for/on/of; not @adverb; free/absence/clear of; no longer;
    not/never/without/neither/nor (@adverb) @have/@see/@be/get/need/needs/want/require/requesting/touched; no (known) access to;
    no/nunca (le) tiene/tienen/tenia/trae/traen/traia/lleva/llevaba/porta/hay/hubo/habia/tengo/veo/vi/vio/vimos/esta/estoy/estan/estamos/estaba/necesita/necesito/quiere/quiero;
    not @have access to; not appear/appears/seem/seems/look/believed/thought/known/reported (to) (be/have); not @think/say/true (that) (@subject) (@have/@be/needs/need);
    no evidence/indication/sign/signs/reason+to+believe/reason+to+think (that) @subject @have/@be; nothing to suggest/indicate (@subject) (@have/@be);
    nothing suggests/indicates/resembling; unable to see/locate/find; not been seen with; not @have/@see anything like/resembling;
    no people/students/kids/children/passengers/occupants/employees/customers/pedestrians/officers/parties/others (@be);
    never said/claimed @subject @have/@be; doubts/doubt @subject @have/@be; not aware of; unaware of; no need for; ruled out;
    not/never see/saw/seen @target (@have/with);
    nobody/none/neither/nadie/ninguno (else/party/one/driver/of+them/here) (@adverb) (@have/@see/@be/got/has+been/is+been/needs/appears/seems/esta/resulto/salio) (to+be);
    none/neither (of) (the/them/us) (@person/occupant/occupants/children/passengers/riders/students/drivers/parties) (@be/claiming/reporting); no @person/occupant (@be);
    nobody is got; nobody (ever) put/pulled/pointed/held/showed; nobody (has/is) said anything about; nobody gets/held; not yet; negative needs;
    denies/denied/deny/denying (having/seeing/being/needing); denies/denied (that) @subject @have/@be;
    declined/declines/declining/refused/refuses/refusing
  asked: >-
    does/do/did @subject/he+or+she (@adverb) have/see/need/want/notice/show/use/get/carry/look/seem/mention; is/are/was/were @subject/anyone+else (carrying/holding/having);
    does/do/did @subject have access to;
    has/have @subject (been/seen/got); do you know if @subject @have/@be; can you see; asked/asking/ask if/whether/about (@subject) (@have/@be);
    what kind/type of; what about; anyone; alguien (esta)
  hypothetical: >-
    to/will/would/might/could/may (go) (and) get/buy/bring/grab/use/be; should; wish/wishes/wished @subject had; could/would have been/gotten;
    in case (of) (@subject) (@have/@be); before someone/anyone gets/is; risk of; avoid/prevent; almost/nearly (got/had); pretending/pretended to be/have;
    if/unless/whether/si (@subject) (@adverb) (@have/@be/@see/gets/get/needs/pulls/brings);
    if/should @subject return/returns/come+back/comes+back/show+up/shows+up with
  owned: >-
    posted/offering; owns/own/owned/keeps/kept/collects/registered/sells/selling/sold/bought/purchased/inherited/cleaning; access to; permit for; to carry;
    stole/stolen/steal/stealing/theft+of/missing/lost/found/finds/located/discovered/recovered/abandoned/discarded/robaron/encontre;
    turn/turning/turned/hand in; surrender/surrendering/dispose+of/disposal+of; picture/photo/drawing/tattoo/pictures/photos of; loss (is/:/of)
  harmless: playing/play/plays/practicing/working/cutting/chopping/cooking/slicing/fixing (_) (_) with
  shown: "@brandish; @menace (@det) (@target) with; amenazo/amenazando/amenaza con"
  used: "@hit/cut/slashed/sliced/cutting (@det) @target (in/on/over/across) (@det) (@body) with; fired/firing/fires"
  carried: "except (for); other than; besides; apart/aside from; @have; @have/with (a) stolen; using; grabbed/grabs/picked+up/armed+with/con"
  wanted: >-
    need/needs/needed/needing/request/requests/requesting/requested/send/sending/wants/want/get/start/roll/call/called/asking+for/necesito/necesita/necesitamos/manden/mande/envien (me/us)

# Covers the rest of its clause, up to a few words.
ahead:
  historical: >-
    history (of); known to (carry/have/be); known for; used to; previously/prior+arrest/prior+arrests/prior+call/prior+calls/priors/previous+call/previous+calls/previous+incident/formerly/last+time/last+year/years+ago;
    in the past; (back) in @year i/he/she/we/they/my/his/her/caller/victim; when i/he/she @be (a) kid/child/teenager/young/younger/little; during the war;
    recovering/recovered/healing from; scar/scars from; survivor of; usually/sometimes/normally/often/always carries/has/keeps; convicted/conviction/arrested+for/arrested+last/last+month/parole+for/probation+for/caution+for/flagged+for
  hypothetical: afraid/scared/worried/fears/concerned (that) (@subject) will/would/going+to/is+going+to; what if; dreamed/dreamt; movie/game/tv/video+game about/with/where

# Marks a later line that replaces an earlier one.
turn:
  update: update/updated/correction/corrected/disregard/actually/clarifies/clarified; now says/states/advises/advising/saying/denies; turns/turned out; on call back

# After such a line, one of these shows that a weapon may have been something else.
revision:
  revision: >-
    it/they/that @be (just/only/actually/really) a/his/her/locked/toys/fake; its (just/only) a; turned/turns out; toy/toys/replica/airsoft/prop/props/film/filming/mistaken/mistake/unfounded;
    closer look; orange tip; false alarm

# Casts doubt on a denial later in its clause.
denial:
  doubted: >-
    not/never/nobody/unable+to/no+reason+to/no+way+to/no+basis+to/nothing (_) (_) (_) @asserting (me/us/you); not exactly/entirely/completely/quite/necessarily/totally; hardly; far from;
    no guarantee/proof/confirmation/way+to+know/way+of+knowing; unknown/unsure/unclear if/whether; false/untrue/a+lie that; lied/lying/lies about/that;
    is not that/like/as+if/as+though; so far as to say; doubt/doubts/doubtful; hard/impossible/too+early to say/tell/know; wrong to say; nobody said/confirmed/can+say; hope/hoping
  # These hold the denial's own word.
  always: not without; never (_) (_) (_) without; not (_) (_) anywhere/home without
  # A claim that the caller goes on to dispute.
  claimed: claims/claimed/claiming/insists/insisted/swears/swore; he says/said/keeps+saying
  disputed: but i/we/caller (can/could) see/saw/sees/hear/heard/doubt; but i/we/caller do/does not believe; but he/she is lying

# Opens a question. It counts only in a sentence that ends with a question mark.
question:
  # "Why is he pointing a gun?" takes the gun for granted.
  ignored: why/where/how/what does/did/is/are/was/were/has/have he/she/they/it/there/you; is/are he/she/they/there still
  question: >-
    does/did/is/are/was/were/has/have he/she/they/it/anyone/there; did/do you see/say/need/have/want/hear+any/know+if/think; are/were/have you;
    who @be/got

# Follows the mention directly.
after:
  unknown: >-
    (:/-/?/,) (@be) unknown/unsure/unclear/undetermined/unconfirmed ./,/-/at;
    unknown weapons/injuries/injury unknown/none/no/yes/:; :/? unknown/unsure/not+known/not+sure/u; (@be) not known/confirmed; status (:/@be) unknown
  possible: >-
    (,) or what ?; and @be on his/her/the way; :/-/? possible/possibly/maybe; (@be) possible/suspected/implied ./,; (can/could) (@be) not (be/been) ruled out;
    (@be) mentioned/implied/threatened (,) (but) not/never/none seen/displayed; (,) but not/never/none seen/displayed
  negated: >-
    (involved/seen/present/reported/used/needed) (,) (,) :/? no/none/negative/n/nil/0/false/denied/not+applicable/nope/ninguna/ninguno;
    (involved/seen/present) - no/none/negative/n/0/denied ./,/-/seen/reported/known;
    (,) none/negative/denied/nil ./,/-/seen/reported/observed/noted/known; none weapons/injuries/injury; (@be) denied/declined/refused/ruled+out ./,/by/at; no tiene/hay ./,;
    (:/-/,) (@be/has/have) not/never (been) seen/involved/observed/reported/present/mentioned/displayed/shown/produced/needed/required/requested/found/located/noted/visible/necessary/sustained
  affirmed: (involved/seen/present/reported/used/needed) (,) (,) :/-/? yes/y/affirmative/true/si/minor/1/2/3; yes; (,) but @subject saw/sees/did+see one
  blank: (involved/seen/present/reported/used/needed/type/description) :/?
  historical: >-
    (_) (_) (_) (_) in the past/last+year; (_) (_) (_) (_) (_) years/year/months ago; (_) (_) (_) last year/time; history/priors;
    (_) (_) (_) (_) (back) in @year @after_history; (_) (_) (_) in/during @war @after_history; (_) (_) (_) last winter/summer/spring/fall; (_) (_) (_) decades ago;
    (_) (_) (_) in the 60/70/80/90 s; (_) (_) (_) when i/he/she @be (a) kid/child/teenager/young/younger/little; (_) (_) as a child/kid; (_) (_) before .
  owned: >-
    (@be/got/has+been/had+been) (also) stolen/taken/missing/lost/found/recovered/located/secured/registered/stored/surrendered;
    (@be) (kept) locked; (_) (_) in (@det) (gun/locked) safe/lockbox/cabinet/closet; at home; at his/her/their place/home; (@be) in the home/residence;
    (,) but @subject sold/pawned/got+rid+of it/them; for destruction/disposal/safekeeping/sale; collection; theft; shaped; (printed/drawn) on it/his+shirt/her+shirt; (@be) gone/vanished/disappeared/left/removed/lying
  imitation: (,) (sorry/wait/actually) (,) no/sorry/wait (,) it @be (just/only) a/his/her _ ./,; (_) (_) (,) (but) (it) (@be/turned+out+to+be) (just/only) (a) toy/fake/replica/airsoft/lighter/prop
  harmless: >-
    to pry/break/smash/open/force/cut/fix/chop/slash/puncture; on/at/against (@det) (_) @property; (and) (@be) breaking/smashing/prying/hitting (@det) (_) @property
  used: (@be) used on/to+hit/to+stab; went off
  shown: >-
    (@be) pointed/displayed/brandished/drawn/shown/pulled/wielding; to (@det) (@target) @body; at (@det) @target;
    (,) and/then (@be) (@adverb) @brandish it; (,) and/then (@be) @menace (@det) @target (with+it)
  carried: (@be) in/on (@det) hand/hands/waistband/pocket/belt/lap/hip; (@be) seen/involved/observed/visible; on him/her/them; away from
  wanted: (@be) needed/requested/required/en+route/responding/dispatched/started/rolling/code+3/on+the+way/on+scene

# Answers a question that was asked aloud.
answer:
  unknown: i/we (really) do/did/can/could not know/tell/see; (i) (am) not sure; unknown; no se; no idea/clue; no i do not know; no one/answer; nobody is/will
  possible: maybe/possibly/probably; i think so; he/she/they might/may; creo que si
  negated: >-
    no/nope/none/negative/nah/nothing; nobody ./,; no one ./,; not that i; i do not think so; no i do not think so; no i/we did/do/can not see
  affirmed: yes/yeah/yep/yup/si/affirmative; uh huh; he/she/they does/do/is/are ./,
