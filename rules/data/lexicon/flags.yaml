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
