# How a call taker notes why a priority was changed. Entries are regular expressions for whole words,
# matched whatever the case.
version: 1
# A sentence with one of these speaks of the priority...
mentions:
  - 'priority|prio|pri|prty|priorit(?:ized|ised)'
  - '(?:up|down)grad(?:e|ed|ing)'
  - '(?:raised|lowered|bumped|dropped|increased|reduced|made|entered)(?: \w+){0,3} p-?\d'
  - 'p-?\d (?:due|per|because|for|since)'
  - '(?:per|by order of|approved by) (?:the )?(?:sgt|sergeant|lt|lieutenant|supervisor|supv|sup|watch commander|wc)'
# ...and gives a reason if it has other words than these.
bare: >-
  priority|prio|pri|prty|(?:up|down)grad\w+|raised|lowered|bumped|dropped|increased|reduced|changed|updated|set|call|incident|event|was|has|been|the|from|to|up|down|a|p-?\d
