# A disposition is an outcome, not a type. Case and punctuation do not matter. A single word must be a whole
# part of the disposition ("Closed / Test"); a phrase may stand anywhere in it.
version: 1
kinds:
  # Not a real call: it teaches nothing.
  test: [test, testing, tst, training, drill, exercise, void, voided, test call, test event, test incident,
         test only, test entry, cad test, system test, training call, training exercise, created in error,
         entered in error, opened in error]
  # Only the officer could know this, so a different final code does not mean that the call taker erred.
  found_on_scene: [unfounded, unf, unfound, goa, utl, qoa, "false", accidental, reclassified, gone on arrival,
                   unable to locate, quiet on arrival, false alarm, alarm malfunction, no crime, checks ok,
                   checked ok, civil matter, nothing found, on scene, false report, false complaint,
                   no police action]
  # Says how the call ended, and nothing of what it was.
  closure: [cancelled, canceled, cancel, can, duplicate, dup, closed, cleared, arrest, citation, cited,
            warning, advised, referred, report, report taken, report written, no report, no action,
            call cancelled, call canceled, duplicate call, duplicate event, cancelled by, canceled by]
# How much a call counts in training.
weights:
  history: 1.0
  confirmed: 1.5
  miscoded: 3.0
  changed_on_scene: 0.3
