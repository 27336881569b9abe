# What qualifies a mention. Nothing here reaches past a full stop.

# Reaches the mention that follows, across articles, adjectives and the items of a list.
before:
  plain: >-
    can not believe (that) @subject @have/@be; not only/just; no doubt; not know/realize/notice (that) @subject @have/@be; no longer @have; never mind
  unknown: >-
    unknown/undetermined/unconfirmed (on/about/for);
    unknown/unsure/unclear/uncertain/not+sure/not+know/not+known/no+idea/not+tell/not+say/unable+to+tell/not+clear/not+certain/not+confirm/not+see/unable+to+confirm/unable+to+say if/whether (or+not) (@subject) (@have/@be/needs);
    not know/sure about/of; not/unable+to confirm/verify; no word/information on; no se/sabe si (@have/esta)
  possible: >-
    possible/possibly/maybe/perhaps/probably/probable/likely/suspected/posible/posiblemente/quizas/tal+vez (@have/@be);
    may/might/could (@adverb) be/have (been/had/seen/@have); @think (that) (@subject) (may/might) @have/@be/saw/esta; creo/cree/parece que (@have/esta);
    looks/looked/sounds/sounded/seems/seemed like (@subject) (@have/@be); appears/appeared/seems/seemed/believed to be/have;
    not rule/ruled out; not deny/denied (having); implied/implying/implies/acted+like/acting+like (@subject) (@have); reaching for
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
    denies/denied/deny/denying (having/seeing/being/needing); denies/denied (that) @subject @have/@be;
    declined/declines/declining/refused/refuses/refusing
  asked: >-
    does/do/did @subject/he+or+she (@adverb) have/see/need/want/notice/show/use/get/carry/look/seem/mention; is/are/was/were @subject/anyone+else (carrying/holding/having);
    does/do/did @subject have access to;
    has/have @subject (been/seen/got); do you know if @subject @have/@be; can you see; asked/asking/ask if/whether/about (@subject) (@have/@be);
    what kind/type of; what about; anyone; alguien (esta)
  hypothetical: >-
    to/will/would/might/could/may (go) (and) get/buy/bring/grab/use/be; wish/wishes/wished @subject had; could/would have been/gotten;
    in case (of) (@subject) (@have/@be); before someone/anyone gets/is; risk of; avoid/prevent; almost/nearly (got); pretending/pretended to be/have;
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
    in the past; usually/sometimes/normally/often/always carries/has/keeps; convicted/conviction/arrested+for/arrested+last/last+month/parole+for/probation+for/caution+for/flagged+for
  hypothetical: afraid/scared/worried/fears/concerned (that) (@subject) will/would/going+to/is+going+to; what if; dreamed/dreamt; movie/game/tv/video+game about/with/where

# Marks a later line that replaces an earlier one.
turn:
  update: update/updated/correction/corrected/disregard/actually/clarifies/clarified; now says/states/advises/advising/saying/denies; turns/turned out; on call back

# Follows the mention directly.
after:
  unknown: >-
    (:/-/?/,) (@be) unknown/unsure/unclear/undetermined/unconfirmed ./,/-/at;
    unknown weapons/injuries/injury unknown/none/no/yes/:; :/? unknown/unsure/not+known/not+sure/u; (@be) not known/confirmed; status (:) unknown
  possible: >-
    and @be on his/her/the way; :/-/? possible/possibly/maybe; (@be) possible/suspected/implied ./,; (can/could) (@be) not (be/been) ruled out;
    (@be) mentioned/implied/threatened (,) (but) not/never/none seen/displayed; (,) but not/never/none seen/displayed
  negated: >-
    (involved/seen/present/reported/used/needed) (,) (,) :/? no/none/negative/n/nil/0/false/denied/not+applicable/nope/ninguna/ninguno;
    (involved/seen/present) - no/none/negative/n/0/denied ./,/-/seen/reported/known;
    (,) none/negative/denied/nil ./,/-/seen/reported/observed/noted/known; none weapons/injuries/injury; (@be) denied/declined/refused/ruled+out ./,/by/at; no tiene/hay ./,;
    (:/-/,) (@be/has/have) not/never (been) seen/involved/observed/reported/present/mentioned/displayed/shown/produced/needed/required/requested/found/located/noted/visible/necessary/sustained
  affirmed: (involved/seen/present/reported/used/needed) (,) (,) :/-/? yes/y/affirmative/true/si/minor/1/2/3; yes; (,) but @subject saw/sees/did+see one
  blank: (involved/seen/present/reported/used/needed/type/description) :/?
  historical: >-
    (_) (_) (_) (_) in the past/last+year; (_) (_) (_) (_) (_) years/year/months ago; (_) (_) (_) last year/time; history/priors; (_) (_) in @year; (_) (_) as a child/kid; (_) (_) before .
  owned: >-
    (@be/got/has+been/had+been) (also) stolen/taken/missing/lost/found/recovered/located/secured/registered/stored/surrendered;
    (@be) (kept) locked; (_) (_) in (@det) (gun/locked) safe/lockbox/cabinet/closet; at home; at his/her/their place/home; (@be) in the home/residence;
    for destruction/disposal/safekeeping/sale; collection; theft; shaped; (printed/drawn) on it/his+shirt/her+shirt; (@be) gone/vanished/disappeared/left/removed/lying
  imitation: (_) (_) (,) (but) (it) (@be/turned+out+to+be) (just/only) (a) toy/fake/replica/airsoft/lighter/prop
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
