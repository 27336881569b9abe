# Text that a CAD system pastes into a narrative and that gives the code away.
# Entries are regular expressions, matched whatever the case.
version: 1
# Followed by ":" or "=", wherever they stand.
labels:
  - '(?:dispatch|determinant|type|nature|incident|event|problem|final|closing|clearance|disposition) code'
  - '(?:(?:initial|original|final|new) )?(?:call|incident|event) (?:type|nature|priority)'
  - '(?:initial|original|final|new) (?:type|nature|priority|problem)'
  - 'nature of call'
  - '(?:final )?dispo(?:sition)?'
# Followed by ":" or "=", only at the start of a line: "gate code: 1234" and "gun type: rifle" are the caller's.
line_labels: [code, type, nature, priority, classification]
phrases:
  - '(?:(?:call|incident|event) )?(?:type|nature|priority)(?: code)? (?:was |has been )?(?:changed|updated|upgraded|downgraded|set) (?:from|to)'
  - '(?:call|incident|event|problem) (?:code )?(?:was |has been )?(?:changed|upgraded|downgraded) (?:from|to)'
  - 'changed (?:the )?(?:(?:call|incident|event) )?(?:type|nature|priority) (?:from|to)'
  - '(?:(?:call|incident|event) )?(?:was )?(?:reclassified|recoded|retyped) (?:as|from|to)'
# Plain text, for speed: a narrative that holds none of these is not searched. Every entry above needs one.
triggers: [":", "=", changed, updated, graded, "set to", "set from", reclassified, recoded, retyped]
