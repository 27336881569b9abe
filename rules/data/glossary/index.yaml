# Emergency words of languages that callcode cannot read. The files are model-written; no speaker has checked them.
#
# A language's file has lines of `English: form, form`. In a form, `a/b` is either word, `a-b` is two words as one
# choice, and `*` is any letters, so `stem*` takes every ending. In a language with tones, a form that ends in `!`
# needs its accents, because without them it is another word.
# `not` holds words for "there is no", which count only right beside an incident.
# `ignored` holds phrases that contain a listed word and mean something else.

# The English that a file may use. Only these lead to a code.
incidents: >-
  gun, knife, weapon, shot, gunshots, stabbed, hitting, strangling, choking, going to kill, robbed, stolen, thief,
  breaking in, kidnapped, raped, threatening, fighting, arguing, screaming, crash, hit by a car, fire, smoke, gas leak,
  explosion, bomb, bleeding, injured, not breathing, trouble breathing, unconscious, dead, heart attack, stroke, seizure,
  fell, drowning, overdose, suicidal, missing, ambulance, loud noise, drunk, following me, smashed
# These add to an incident.
details: >-
  husband, wife, boyfriend, child, mother, father, neighbor, someone, man, me, car, house, store, door, window, wallet,
  phone, bicycle, now, just now, yesterday, last night, nobody hurt, not, ignored

# `unspaced`: no spaces between words. `tones`: accents tell words apart. `prefixes`: may be joined to any form.
# `not_follows`: "there is no" comes after the thing. `latin`: its words help to tell it from English.
# `named_as`: the language that its letters alone may suggest.
languages:
  Arabic: {prefixes: و ف ب ل ال وال بال لل عم}
  Chinese: {unspaced: true}
  Farsi: {not_follows: true, named_as: Arabic}
  French: {latin: true}
  German: {latin: true}
  Haitian Creole: {latin: true}
  Hindi: {not_follows: true}
  Hmong: {latin: true}
  Japanese: {unspaced: true, not_follows: true, named_as: Chinese}
  Korean: {not_follows: true}
  Polish: {latin: true}
  Portuguese: {latin: true}
  Punjabi: {not_follows: true}
  Russian: {}
  Somali: {latin: true, not_follows: true}
  Tagalog: {latin: true}
  Ukrainian: {named_as: Russian}
  Vietnamese: {latin: true, tones: true}
