# What a code list's columns are called, the likeliest first. Case, spaces and punctuation do not matter.
code: [code, type code, call type code, call code, nature code, event code, incident code, cad code, radio code,
       ten code, 10 code, signal, signal code, call type id, type id, abbreviation, abbr, mnemonic, problem code,
       call type, event type, incident type, type, nature, problem, id, key, "no", number]
title: [title, name, type name, call type name, short description, code description, call type description,
        type description, nature description, event description, incident description, type text, description, desc,
        descr, meaning, label, literal, translation, text, nature of call, nature, call type, event type, incident type,
        type, problem, offense, definition]
priority: [priority, default priority, call priority, priority level, priority code, pri, prio, pty, response priority,
           response level, response, level, urgency, grade, response grade, call grade, grading, precedence]
description: [long description, definition, description, guidance, criteria, details, notes, note, comments, remarks]
active: [active, is active, enabled, in use, status]
# Values of the `active` column for a code that is no longer used.
inactive_values: ["no", "n", "false", "0", inactive, retired, disabled, obsolete, deleted]
# Values of the `priority` column that mean there is none.
no_priority: [n/a, na, nan, inf, none, "null", tbd, varies, various, unknown]
