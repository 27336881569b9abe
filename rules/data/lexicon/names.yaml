# The words around a person's name. The names themselves are in words/names.txt and words/names-also-words.txt.

# The next word is a name, whatever else it can mean.
title: mr mrs ms mister
# The same, where the next word is a listed name.
weak_title: miss dr senor senora sr sra
# A name directly after one of these is dropped: "my husband Sam hit me" reads as "my husband hit me".
role: >-
  @partner @relative caller victim suspect subject officer sergeant deputy detective witness neighbor friend roommate
  coworker employee manager clerk owner landlord tenant driver passenger patient resident student customer male female
# Words that follow a name and show that it is one.
reporting: says said states stated advised advises advising reports reported reporting called calling requests requesting dob
# Never part of a name, even after a title.
never: >-
  @be @det @pronoun and or but who with in on at of to from for by has had have not never said says states called me him
  them us is just here there what unknown idnumber placename after
# Words that are names too, but that say too much to be taken for one merely because a name stands next to them.
telling: >-
  will may hope rob hurt burns pierce blood love long short young little small sharp strong drew park parks lane wall walls
  ward key day weeks case price rush chase hunt cross ball bell best good guy hall hill hood horn house gates miles mark marks
  max page petty rich stone wood woods west bush cook church field fields dawn snow sparks waters bridges banks branch bird
  fox wolf bond booth buck gross green gray golden crystal diamond rose sun moon song hung art pat bill sue jack june april
  august savage slaughter cannon mata pena nina luna mia guerra mercado
# Inside a name, as in Al-Sayed.
particles: al el bin ibn abu von der
# An unlisted word between a name and one of these is a surname.
after_name: is was has had keeps kept just who and will came left took hit called wants threatened
