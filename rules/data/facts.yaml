# The facts that turn a nature into a code. A fact with no `values` is "yes" or "no".
#   means     what it says about the call
#   always    it matters for every nature; otherwise natures.yaml says where it does
#   given     it has a meaning only when these other facts hold
#   default   its value in a corpus line that does not tag it (default: "no")
#   question  what a call taker asks to settle it; without one it is never asked
#   phrases   how to say that a code assumes a value (default for yes: `means`)
#   mentioned_by  a pattern for the profile reasons that speak of it, which are left out while it is only assumed
timing:
  means: Whether the incident is going on, over, or yet to happen
  values: [in_progress, past, pending]
  always: true
  question: Is it happening now?
  phrases: {in_progress: it is happening now, past: it is over, pending: it is about to happen}
  mentioned_by: &time minute|hour|ago|progress|now|just|over|earlier|still|on scene|there|left|recent|occur|happen|going on|close by|delay|cold
minutes:
  means: Minutes since the incident
  numeric: true
  always: true
  given: {timing: past}
  question: How long ago did it happen?
  phrases: {under: "it happened less than {:.0f} minutes ago", from: "it happened {:.0f} or more minutes ago"}
  mentioned_by: *time
weapon:
  means: A weapon is part of the incident
  always: true
  question: Is there a weapon?
  phrases: {"yes": there is a weapon}
  mentioned_by: weapon|armed|gun|firearm|knife
weapon_kind:
  means: The kind of weapon
  values: [gun, blade, other]
  always: true
  given: {weapon: "yes"}
  question: What kind of weapon is it?
  phrases: {gun: the weapon is a gun, blade: the weapon is a blade, other: the weapon is no gun or blade}
  mentioned_by: gun|firearm|knife|blade
weapon_use:
  means: Whether the weapon was only carried, shown to frighten, or used on someone
  values: [carried, shown, used]
  default: carried
  always: true
  given: {weapon: "yes"}
  question: Was the weapon shown or used?
  phrases: {shown: the weapon was shown, used: the weapon was used}
  mentioned_by: used|shown|pointed|brandish|display|threat
injury:
  means: Someone is hurt or needs medical aid
  values: ["yes", "no", unknown]
  default: unknown
  always: true
  question: Is anyone hurt?
  phrases: {"yes": someone is hurt, "no": no one is hurt}
  mentioned_by: hurt|injur|aid|medic|ambulance|harm
severity:
  means: How bad the injury is (serious is unconscious, broken bones, stitches, heavy bleeding)
  values: [minor, serious, fatal]
  always: true
  given: {injury: "yes"}
  question: How badly are they hurt?
  phrases: {serious: the injury is serious, fatal: someone has died}
  mentioned_by: serious|fatal|dead|died|life
aid:
  means: The injured person needs medics now (no if refused, or already treated or at hospital)
  default: "yes"
  always: true
  given: {injury: "yes"}
  question: Do they need an ambulance?
  phrases: {"no": no ambulance is needed}
  mentioned_by: aid|medic|ambulance
suspect:
  means: Whether the suspect is still at the scene
  values: [present, gone]
  default: gone
  always: true
  given: {timing: past}
  question: Is the suspect still there?
  phrases: {present: the suspect is still there}
  mentioned_by: still|on scene|there|present|close by
bias: {means: "A hate or bias motive is stated", always: true}
referred: {means: "The caller was referred to report writers or online reporting", always: true}
csi: {means: "The call asks only for crime scene work on a known offense", always: true}
officer: {means: "An officer came upon it; no one phoned it in", always: true}
relationship:
  means: What suspect and victim are to each other
  values: [partner, family, other]
  default: other
  question: How do they know each other?
  phrases: {partner: they are or were partners, family: they are relatives}
  mentioned_by: partner|famil|relative|domestic
loss:
  means: Dollars lost
  numeric: true
  question: What is it worth?
  phrases: {under: "the loss is under ${:,.0f}", from: "the loss is ${:,.0f} or more"}
  mentioned_by: loss|worth|value|\d+
premises:
  means: The kind of place
  values: [home, business, bank, public_building, other]
  default: other
  question: What kind of place is it?
  phrases: {home: it is a home, business: it is a business, bank: it is a bank, public_building: it is a public building}
phone:
  means: The kind of line a 911 call came from
  values: [cell, residence, business, payphone]
  default: cell
  question: What kind of phone is it?
attempt: {means: "It was tried and did not succeed", question: "Was it only an attempt?"}
at_risk: {means: "The missing person is at risk by age, illness, disability, suicide risk or foul play", question: "Is the person at risk?"}
blocking: {means: "The vehicle is in a traffic lane", question: "Is it blocking traffic?"}
by_phone: {means: "It was by phone call or message", question: "Was it by phone or message?"}
child: {means: "The person is a child under 12", question: "Is it a child under 12?"}
city_property: {means: "City property was damaged, other than by graffiti", question: "Is it city property?"}
felony: {means: "The person is held for a felony", question: "Are they held for a felony?"}
heard_only: {means: "The caller only hears it and cannot tell what is going on"}
indoors: {means: "It is inside a building or close enough to threaten one", question: "Is it in or next to a building?"}
large: {means: "It is large or spreading: more than one engine, over 100 gallons, a main", question: "Is it large or spreading?"}
occupied: {means: "The caller or another resident is inside with the intruder", question: "Is anyone else inside?"}
outbuilding: {means: "It is a detached garage or shed at a home", question: "Is it a detached garage or shed?"}
silent: {means: "The alarm is silent", question: "Is the alarm silent?"}
theft_program: {means: "The store is in the agency's petty theft program"}
trapped: {means: "Someone is trapped in a vehicle", question: "Is anyone trapped?"}
unlocated: {means: "The vehicle is gone and cannot be pinpointed", question: "Has the caller lost sight of the vehicle?"}
violent: {means: "The person is combative, causing a disturbance or has a history of violence", question: "Are they violent or combative?"}
# The corpus tags none of the facts from here to `night`: only a rule or an answer makes one "yes".
animal_in_vehicle: {means: "An animal is shut in a parked vehicle", question: "Is an animal shut in a vehicle?"}
container: {means: "A bag, box or other container is suspicious or unattended", question: "Is it a bag, box or container?"}
death_confirmed: {means: "Death is obvious or was pronounced, so no medics are needed", question: "Is it certain that no medics are needed?"}
dispute: {means: "The armed person is in a quarrel or is threatening someone", question: "Are they arguing with or threatening anyone?"}
driven: {means: "The stolen vehicle is occupied or moving", question: "Is anyone in the vehicle?"}
drugs: {means: "What was found is drugs or their equipment", question: "Is it drugs?"}
fight_brewing: {means: "A fight is about to start", question: "Is a fight about to start?"}
fire_test: {means: "It is a test of a fire alarm response", question: "Is it a fire test?"}
graffiti: {means: "The damage is graffiti", question: "Is it graffiti?"}
hazardous_item: {means: "What was found is a weapon, ammunition, drugs or another hazard", question: "Is the item hazardous?"}
in_danger: {means: "The suspect lives with the victim or will soon have them alone", question: "Can the suspect get to the victim?"}
into_building: {means: "A vehicle struck a building", question: "Did it hit a building?"}
left_at_scene: {means: "The driver who fled left the vehicle or a hazard behind", question: "Was the vehicle or a hazard left at the scene?"}
lines_down: {means: "Power lines or poles are down", question: "Are any lines down?"}
live_wires: {means: "Wires are live, sparking or on something that people may touch", question: "Are the wires live or sparking?"}
not_urgent: {means: "The message can wait", question: "Can the message wait?"}
parties_left: {means: "Those in the collision have left the scene", question: "Have they left the scene?"}
parties_waiting: {means: "Those in the collision are still at the scene", question: "Are they still at the scene?"}
plain_item: {means: "What was found is harmless and identifies no one", question: "Is it harmless, with nothing to identify its owner?"}
powder: {means: "The mail holds a powder or another unknown substance", question: "Is there any powder or substance?"}
private_space: {means: "The vehicle is in someone's own parking space on private property", question: "Is it a private parking space?"}
shooter_seen: {means: "Someone was seen firing", question: "Did anyone see who was shooting?"}
struck: {means: "The victim was hit, shoved or otherwise attacked", question: "Were they hit or shoved?"}
together: {means: "Both parties are at the home, even in different rooms or on either side of a door", question: "Are they both still there?"}
untraceable: {means: "There is no plate, or the driver who fled cannot be identified", question: "Is the plate or the driver unknown?"}
urinating: {means: "Someone is urinating in public", question: "Are they urinating in public?"}
night: {means: "The call came in during the profile's night hours", always: true, from_clock: true}
