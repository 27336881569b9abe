# Words for amounts, with the least and the most that each can mean.
numbers: {one: 1, two: 2, three: 3, four: 4, five: 5, six: 6, seven: 7, eight: 8, nine: 9, ten: 10, eleven: 11,
  twelve: 12, thirteen: 13, fourteen: 14, fifteen: 15, sixteen: 16, seventeen: 17, eighteen: 18, nineteen: 19,
  twenty: 20, thirty: 30, forty: 40, fourty: 40, fifty: 50, sixty: 60, seventy: 70, eighty: 80, ninety: 90,
  uno: 1, dos: 2, tres: 3, cuatro: 4, cinco: 5, seis: 6, siete: 7, ocho: 8, nueve: 9, diez: 10, doce: 12, quince: 15,
  veinte: 20, veinticinco: 25, treinta: 30, cuarenta: 40, cincuenta: 50, cien: 100, doscientos: 200, quinientos: 500}
multipliers: {hundred: 100, thousand: 1000, grand: 1000, k: 1000, mil: 1000, million: 1000000}
vague_amounts:
  1 1: a/un/una
  2 3: (a) couple (of); un par de
  2 4: (a) few; unos/unas (pocos/pocas)
  3 10: several/varios/varias
# Minutes in each unit.
units:
  0.0166667: second seconds s segundos
  1: minute minutes m mn minuto minutos
  60: hour hours h hora horas
  1440: day days night nights d dia dias
  10080: week weeks semana semanas
  43200: month months mo mes meses
  525600: year years ano anos
months: january/jan february/feb march/mar april/apr may june/jun july/jul august/aug september/sep/sept october/oct november/nov december/dec
weekdays: monday/lunes tuesday/martes wednesday/miercoles thursday/jueves friday/viernes saturday/sabado sunday/domingo

phrases:
  # What makes an amount of time an elapsed time. It is on the side the label names.
  elapsed:
    before: >-
      (or+so) ago/atras/back+./back+,/prior+./prior+,/delay/delayed/time+delay/time+lapse+./time+lapse+,; (or+so) prior to (the/this) call/calling;
      (or+so) before (the/this/caller/i/she/he) call/calling/called; (have/has) passed/elapsed; since it/this/that/he/she/they/the+suspect/suspect happened/occurred/left/fled/took+off/drove+off/ran+off; tl ./,
    after: hace (como/aproximadamente) (unos/unas); time lapse/delay/elapsed/element (:/of/is/-) (about); elapsed (time) (:); tl (:); delay/delayed (:/of)
    answer: it is/has only been (about/like/maybe); how long ago (did/was) (it/this/that/he/she/they) (happen/leave/occur) (?) (caller/a) (:) (about/maybe/like); when :/? (about)
    # These count from the time before them. With none, "earlier" counts from the call.
    later: later; after that/this; despues
    sooner: earlier; before/prior+to that; before then
    within: within (the) last/past; within the; occurred/happened (with) in the last/past

  # The least and the most minutes that a phrase can mean.
  span:
    ignored: just broke up; i/we just left/took; just took (@det) meds/medication/medicine/picture/photo/video; just hit (@det) button
    1440 1440: this/same time yesterday; yesterday at/around this time; yesterday at the same time
    2880 2880: (the) day before yesterday; anteayer/antier
    10080 10080: this/same time last week
    0 2: >-
      just occurred/happened/now; moments/moment/seconds ago; just (got/been) robbed/stole/stolen/snatched/mugged/carjacked/assaulted/attacked/punched/hit/stabbed/shot/took/broke/smashed/crashed/rear+ended/witnessed;
      just left/fled/ran+off/ran+out/ran+away/drove+off/took+off; acaba/acaban de pasar/robar/robarme/ocurrir/irse/chocar/asaltar; hace un momento/momentito
    2 4: minutes ago; hace (unos) (pocos) minutos
    5 45: a (little/short) while/bit ago; not long ago; hace un rato/ratito; hace rato
    120 720: hours ago; hace horas
    30 720: earlier today/tonight
    2880 10080: days ago; the other day/night; hace dias; night before last; earlier this week
    1440 10080: over the weekend; last/past weekend
    4320 20160: last week; la semana pasada
    20160 86400: last month; weeks ago; el mes pasado
    86400 1051200: last year; months ago

  # Hours from today's midnight at which a part of a day starts and ends, then the minutes to assume with no clock.
  day:
    -24 0 720 2880: yesterday/ayer
    -24 -12 1080 2880: yesterday morning
    -12 -6 720 2160: yesterday afternoon
    -7 0 360 1800: yesterday evening/night; last evening
    -6 4 360 1440: last night; anoche; @happened/sometime (_) (_) (_) overnight; overnight @happened; during the night
    0 12 60 720: this morning/am; esta manana
    12 18 60 480: this afternoon

  # A time in the same clause as one of these is not the incident's.
  aside:
    background: >-
      broke/broken/split up; moved in/out/here/away/to/back; divorced/separated/married/met/dated/evicted/hired/born/diagnosed/bought/purchased/installed/ordered/renewed/expired/paroled/released/discharged/quit;
      reported stolen/taken; talked/spoke to/with; history/previous/previously/priors/similar; last time; same thing; @be/got fired/served/arrested/trespassed/warned/issued; order (@be) granted/filed;
      got/came/arrived/returned/get (back) home/back; woke/wakes up; noticed/discovered/realized; called/calling/phoned (911/earlier/about); ate/surgery; had a baby;
      store/shop/business/daycare/office/we closed; died; burned down; onset; last spoke/talked; tags/registration from; told/advised/warned (@det) @target (off/to+leave/to+go) (home);
      took (@det) meds/medication/medicine; lost (@det) job; passed away; got out of jail/prison; also happened; officers/police (@be/came) out/here/there
    continuing: since/desde/started/began/starting/every/until/til/for+the/all; has/have been
    future: >-
      will/eta/due/expected/scheduled/opens/closes/open/close/tomorrow/appointment/available/supposed+to/going+to/plans/planned/planning/next/starts/leaves; call back

  # A clock time or a day beside one of these says when the call came in, not when the incident happened.
  reporting:
    sent: >-
      officer/officers/police/deputies/deputy/units/crews/firefighters/troopers (@be) responded/dispatched/sent/called/summoned/alerted/notified/flagged/arrived;
      @be dispatched; received (_) (_) (_) call/calls/report/reports; call/calls/report/reports (@be) came+in/received; called/phoned/telephoned/contacted (the) police/911/dispatch
    told: >-
      caller/callers/resident/residents/witness/witnesses/neighbors/victim/employee/staff/person reported/reports/reporting/called/advised/stated/states; @be reported

  # Wording that shows an incident to be over and cold, and wording that overrules it.
  cold:
    ignored: >-
      found/located (@det) (own) stolen _; patrol/patrols/checks (for) overnight; will be (_) (_) overnight;
      overnight campers/parking/guest/guests/shift/camping/shelter/bag/delivery/staff/security; stay/stays/staying/parked/parking/camping/sleeping (_) overnight;
      wants/want/needs/need/like/requesting to report; lobby of (the) hotel/apartment/building/hospital/bank
    cold: >-
      overnight; cold report/call/case/theft/burglary/crime/assault/robbery/battery/vandalism/stolen/hit+and+run/petty/grand/vehicle/auto; after the fact;
      past/late/delayed/belated (reported) report/reporting/reported/theft/burglary/larceny/assault/robbery/vandalism/break+in/hit+and+run; for (a) report only; report only;
      want/wants/wanted/wanting/need/needs/needed/request/requests/requesting/requested/would+like/asking+for/looking (to) (file/make/get/do) (a) (police/written/incident/insurance/theft) report/case+number/report+number;
      to file/make (a) (police) report/complaint; for (the/her/his/my) insurance; for documentation; wants/want/needs/like (it/this) documented/on+record;
      at/in/to (the) front counter; at/in/to (the) police/pd/station/precinct lobby/counter/desk; walk/walked/came in/into/to (the) station/precinct/pd; walk in report; counter/desk/station report;
      came/got/returned/arrived/went/walked/woke/return/returning (back/home/out/outside/up/in) (home/to/from) (@det) (_) (and/to) find/found/discover/discovered/noticed (that) (@det) (_) (_) (_) (@be/had+been/has+been) @aftermath;
      found/discovered/noticed/realized/finds/discovers (out) (that) (@det) (_) (_) (_) (@be/had+been/has+been) @aftermath; found/discovered/noticed (that) someone had/has;
      @aftermath (_) (_) (_) (,) (@be) found/discovered/noticed; when (_) (_) came/got/returned (back/home/out) (,) (@det) (_) (_) @be @aftermath;
      while (@subject) (@be) away/on+vacation/out+of+town/at+work/in+class; sometime between/during/since/over/after; at (a) unknown time; unknown time (of) occurrence; left unattended (_) (_) (_) (@be) stolen/taken/gone;
      quiero/quiere/necesito (hacer/poner/levantar) un/una reporte/denuncia; cuando llegue/regrese/desperte (_) (_) (_) (_) (ya) no estaba; durante la noche
    live: >-
      is/are/am (@adverb) @ongoing; still inside/here/there/outside/in/on+scene; someone/man/male/person/subject/suspect/intruder/stranger (@be) (still) inside/in+the+house/in+my+house;
      may/might/could (still) be inside; unknown/sure/know if (_) (_) (still) inside/in; hear/hears/hearing someone/noise/noises/voices/footsteps; right now

  timing:
    ignored: work/construction/investigation/report/cpr in progress; call/calling/called back (right) now; what @be going+on/happening (right) now
    past: not in progress; no longer @ongoing; not @ongoing (right) now/anymore; cold report/call/theft/burglary; already over; @be over now; after the fact
    in_progress: >-
      in progress; still/currently/actively (outside/inside/there) @ongoing; @ongoing (_) (_) (_) (_) (_) (_) (_) right now; @ongoing (_) (_) (_) (_) (_) (_) now ./,;
      @ongoing (_) (_) (_) (_) (_) (_) at this moment/minute; still at it; it is (all) happening; happening/occurring/going+on/fighting/arguing now;
      is/are/am now @ongoing; as we speak; still going (off); en este momento; esta pasando; sigue/siguen peleando/gritando/golpeando; back (again) (right) now; @be back again
    pending: about to fight; planning/plans/planned to fight/rob/attack; going to fight
