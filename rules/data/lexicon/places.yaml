# Names of streets and businesses. A name is replaced when a word in it could be read as harm, a time or a person.

# The last word of a name, and the words that can stand before the name.
street: >-
  st street avenue road boulevard lane dr drive way ct court pl parkway highway circle cir terrace trail pike loop
before_street: on at near off onto down along and
business: >-
  lounge bar grill tavern saloon pub cafe diner inn motel hotel apartments park plaza mall market salon studio gym school
  elementary church ranch brewery brewing restaurant liquor nightclub casino lodge estates mart deli pizza bakery
  campground trailhead theater cantina bistro fitness barbershop coffee burgers bbq resort taqueria bridge
before_business: at outside inside near behind in from
# After one of these the last word was not part of a name: "street racing".
not_after: fight fights brawl racing race rage patrol sweeper sweeping ranger rangers

# These make a name by themselves: "Pistol Lane", "the Midnight Lounge".
misleading: >-
  @gun @blade hatchet hammer axe tomahawk bullet arrow cannon musket gunpowder gunsmoke gunstock gunsight gunshot dead deadman
  wounded bloody broken battle massacre @time_name
# These do so only before one of `second`: "Shooting Star Lane", but not "shooting Main Street".
events: shooting shot stab hurt fire murder suicide slaughter robbers killer burnt smoking bleeding lost crash bomb last
second: >-
  star stars creek ridge hill hills river point range club lake knee barrel valley canyon mountain rock springs hollow gulch
  basin horse man oak tree bow heart hearts run pass flat flats peak bay island mill meadow view glory sun tower station
  call chance night arrow spoke wheel curve factory powder smoke harbor bone arm
times: "@time_name ago now oclock days today yesterdays fridays tuesdays"

# In text of mixed case, a run of capitalised words after one of `before_title` is a name. It is replaced if it holds
# a word of `misleading` or `title_words`. Times have capitals anyway, so they need one of `before_time_title`.
title_words: >-
  hurt injury pain blood bleeding stitches eye shooting bat bats mace ago now oclock days today yesterdays fridays tuesdays
before_title: >-
  at on in near outside inside behind from off onto named called watching playing blasting about dog cat caller officer
  sergeant deputy detective neighbor chevrolet
before_time_title: at near outside inside behind named caller
in_title: and of n placename
# Whole names that end in no such word.
names: >-
  at/outside/inside/near/behind/front+of (the) tuesday+morning/smoking+gun/minute+clinic/minute+maid
chains: ruby tuesday/tuesdays; tgi friday/fridays; 24 hour fitness; days inn
