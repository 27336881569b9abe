# The situations that a drafted profile names. `says` completes "The code is for calls where".
situations:
  recent:
    if: {any: [{timing: [in_progress, pending]}, {minutes_under: 15}, {suspect: present}]}
    says: it is happening now or has just happened
  happening: {if: {any: [{timing: [in_progress, pending]}, {suspect: present}]}, says: it is still in progress}
  just_over: {if: {minutes_under: 15, suspect: gone}, says: it happened only minutes ago}
  suspect_back: {if: {minutes_at_least: 15, suspect: present}, says: the suspect of an earlier crime is there now}
  over:
    if: [{minutes_at_least: 15, suspect: gone}, {any: [{injury: ["no", unknown]}, {aid: "no"}]}]
    says: it happened earlier and is over
  long_over:
    if: [{minutes_at_least: 60}, {any: [{injury: ["no", unknown]}, {aid: "no"}]}]
    says: it happened an hour or more ago
  referred: {if: {referred: "yes"}, says: the caller was referred to make a report}
  scene_work: {if: {csi: "yes"}, says: only crime scene work is asked for}
  armed: {if: {weapon: "yes"}, says: a weapon is involved}
  unarmed: {if: {weapon: "no"}, says: no weapon is reported}
  gun: {if: {weapon_kind: gun}, says: the weapon is a gun}
  blade: {if: {weapon_kind: blade}, says: the weapon is a blade}
  shown: {if: {weapon_use: [shown, used]}, says: a weapon was shown or used}
  aggravated:
    if: {any: [{weapon_use: [shown, used]}, {severity: [serious, fatal]}]}
    says: a weapon was used or the injury is serious
  hurt: {if: {injury: "yes"}, says: someone is hurt}
  slightly_hurt: {if: {severity: minor}, says: the injury is minor}
  badly_hurt: {if: {severity: [serious, fatal]}, says: the injury is serious}
  killed: {if: {severity: fatal}, says: someone has died}
  needs_aid: {if: {aid: "yes"}, says: someone needs medical aid}
  unhurt: {if: {injury: "no"}, says: no one is hurt}
  no_known_injury: {if: {injury: ["no", unknown]}, says: no injury is reported}
  injury_unknown: {if: {injury: unknown}, says: it is not known whether anyone is hurt}
  trapped: {if: {trapped: "yes"}, says: someone is trapped}
  home: {if: {premises: home}, says: it is at a home}
  business: {if: {premises: [business, bank, public_building]}, says: it is not at a home}
  bank: {if: {premises: bank}, says: it is at a bank}
  occupied: {if: {occupied: "yes"}, says: someone is inside with the intruder}
  unoccupied: {if: {occupied: "no"}, says: no one is reported to be inside}
  outbuilding: {if: {outbuilding: "yes"}, says: it is a detached garage or shed}
  large_loss: {if: {loss_over: 950}, says: the loss is over the line for grand theft}
  small_loss: {if: {loss_at_most: 950}, says: no loss over the line for grand theft is reported}
  attempt: {if: {attempt: "yes"}, says: it was only an attempt}
  silent: {if: {silent: "yes"}, says: the alarm is silent}
  audible: {if: {silent: "no"}, says: the alarm is not reported as silent}
  violent: {if: {violent: "yes"}, says: the person is violent or combative}
  calm: {if: {violent: "no"}, says: no violence is reported}
  at_risk: {if: {at_risk: "yes"}, says: the person is at risk}
  young_child: {if: {child: "yes"}, says: it is a young child}
  graffiti: {if: {graffiti: "yes"}, says: the damage is graffiti}
  by_phone: {if: {by_phone: "yes"}, says: it was by phone or message}
  blocking: {if: {blocking: "yes"}, says: it is blocking traffic}
  payphone: {if: {phone: payphone}, says: the call came from a payphone}
  cell_phone: {if: {phone: cell}, says: no other kind of phone than a mobile is reported}
  bias: {if: {bias: "yes"}, says: a bias motive is stated}

# Words in a title that limit its code to a situation.
#   words   patterns, as in topics.yaml
#   fits    the situations that the words can mean, each with what it adds to the code's score. The first is exact.
#   else    what it takes from the score when the call is in none of them
#   topics  the words mean this only in titles of these topics
# Of those with the same `group`, a title has only the first that it matches.
# The words of these groups name a topic only in a title that has no other: "ARMED", "INJURY", "REPORT".
weak: [time, weapon, injury, violent]
qualifiers:
  - {group: time, words: suspect+there, fits: {suspect_back: 0.4}, else: 1.4}
  - {group: time, words: inprogress justoccurred, fits: {recent: 0.3}, else: 0.7}
  - {group: time, words: justoccurred report, fits: {over: 0.25, just_over: 0.3}, else: 0.7}
  - {group: time, words: inprogress, fits: {happening: 0.35, recent: 0.25}, else: 0.7}
  - {group: time, words: justoccurred, fits: {just_over: 0.35, recent: 0.2}, else: 0.7}
  - {group: time, words: report, topics: collision, fits: {long_over: 0.55}, else: 0.8}
  - {group: time, words: report, fits: {over: 0.3}, else: 0.8}
  - {group: weapon, words: unarmed, fits: {unarmed: 0.2}, else: 1.0}
  - {group: weapon, words: gun knife, topics: armed_person brandishing armed_disturbance, fits: {}, else: 0}
  - {group: weapon, words: gun knife, fits: {armed: 0.6}, else: 1.8}
  - {group: weapon, words: gun, topics: &armed domestic_violence armed_person brandishing armed_disturbance, fits: {gun: 0.7, armed: -0.3}, else: 1.2}
  - {group: weapon, words: knife, topics: *armed, fits: {blade: 0.7, armed: -0.4}, else: 1.2}
  - {group: weapon, words: armed; weapon, topics: domestic_violence, fits: {armed: 0.6}, else: 1.8}
  - {group: weapon, words: gun; gun weapon/armed/aggravated, fits: {gun: 0.7, armed: -0.3}, else: 1.9}
  - {group: weapon, words: knife; knife weapon/armed/aggravated, fits: {blade: 0.7, armed: -0.4}, else: 1.9}
  - {group: weapon, words: armed; weapon; armed weapon, fits: {armed: 0.6}, else: 1.8}
  - {group: weapon, words: aggravated, topics: robbery carjacking burglary, fits: {armed: 0.55}, else: 1.0}
  - {group: weapon, words: aggravated; felony, topics: assault domestic_violence fight, fits: {aggravated: 0.6}, else: 1.8}
  - {group: weapon, words: aggravated, fits: {aggravated: 0.3}, else: 0.4}
  - {group: injury, words: noninjury; property damage, topics: &crashes collision hit_and_run police_collision vehicle_into_building, fits: &unhurt {unhurt: 0.5, no_known_injury: 0.3}, else: 1.2}
  - {group: injury, words: noninjury, fits: *unhurt, else: 1.2}
  - {group: injury, words: unknown injury; unknown, topics: *crashes, fits: {injury_unknown: 0.4}, else: 0.9}
  - {group: injury, words: fatal; fatality; fatal injury, fits: {killed: 0.8}, else: 2.5}
  - {group: injury, words: death injury, topics: *crashes, fits: {hurt: 0.5}, else: 1.2}
  - {group: injury, words: death, topics: collision hit_and_run shooting stabbing, fits: {killed: 0.8}, else: 2.5}
  - {group: injury, words: entrapment; trapped; pinned; extrication, topics: *crashes, fits: {trapped: 0.75}, else: 2.0}
  - {group: injury, words: serious/major/severe/great/critical injury, fits: {badly_hurt: 0.7, hurt: -0.1}, else: 1.3}
  - {group: injury, words: minor/slight injury, fits: {slightly_hurt: 0.7, hurt: 0.3}, else: 1.2}
  - {group: injury, words: injury, fits: &hurt {hurt: 0.5}, else: 1.2}
  - {group: injury, words: injury, topics: collision domestic_violence, fits: *hurt, else: 1.2}
  - {group: injury, words: major; felony; serious, topics: collision hit_and_run dui police_collision, fits: *hurt, else: 1.2}
  - {group: injury, words: minor, topics: *crashes, fits: *unhurt, else: 1.2}
  - {group: injury, words: ambulance, fits: {needs_aid: 0.45}, else: 1.2}
  - {group: place, words: outbuilding; garage, topics: burglary, fits: {outbuilding: 0.45}, else: 1.9}
  - {group: place, words: bank, topics: robbery holdup_alarm burglar_alarm burglary, fits: {bank: 0.35}, else: 1.2}
  - {group: place, words: residence business, fits: {}, else: 0}
  - {group: place, words: residence, topics: burglar_alarm burglary robbery, fits: {home: 0.3}, else: 0.7}
  - {group: place, words: business, topics: burglar_alarm burglary robbery, fits: {business: 0.3}, else: 0.75}
  - {group: place, words: residence, fits: {home: 0.3}, else: 0.7}
  - {group: place, words: business, fits: {business: 0.3}, else: 0.75}
  - {group: occupied, words: occupied, topics: burglary robbery, fits: {occupied: 0.5}, else: 1.0}
  - {group: occupied, words: unoccupied, topics: burglary, fits: {unoccupied: 0.1}, else: 0.7}
  - {group: loss, words: grand; felony; over, topics: &thefts theft shoplifting theft_from_person skip, fits: {large_loss: 0.3}, else: 0.9}
  - {group: loss, words: petty; petit; under; petty/petit under, topics: *thefts, fits: {small_loss: 0.05}, else: 0.7}
  - {group: attempt, words: attempt, fits: {attempt: 0.3}, else: 1.9}
  - {group: alarm, words: silent audible, topics: &alarms burglar_alarm holdup_alarm panic_alarm_home, fits: {}, else: 0}
  - {group: alarm, words: silent, topics: *alarms, fits: {silent: 0.3}, else: 0.7}
  - {group: alarm, words: audible, topics: *alarms, fits: {audible: 0.1}, else: 0.6}
  - {group: violent, words: nonviolent, fits: {calm: 0.1}, else: 0.7}
  - {group: violent, words: violent; violent emergency; dangerous, fits: {violent: 0.4, armed: 0.35}, else: 0.9}
  - {group: risk, words: critical; endangered; risk; serious; mental; mental handicap; suspicious, topics: missing missing_adult missing_child runaway lost_person, fits: {at_risk: 0.4}, else: 0.9}
  - {group: child, words: child, topics: kidnapping missing_child found_person, fits: {young_child: 0.3}, else: 0.5}
  - {group: referred, words: referral; referred, fits: {referred: 0.3}, else: 0.3}
  - {group: scene_work, words: csi, fits: {scene_work: 0.8}, else: 2.0}
  - {group: graffiti, words: graffiti; tagger; tagging, topics: vandalism, fits: {graffiti: 0.35}, else: 1.0}
  - {group: phone, words: payphone, fits: {payphone: 0.3}, else: 1.0}
  - {group: phone, words: cell; cellular; wireless; mobile; cell phone, topics: hangup open_line misdial, fits: {cell_phone: 0.1}, else: 0.7}
  - {group: phone, words: phone, topics: harassment threats, fits: {by_phone: 0.3}, else: 0.9}
  - {group: blocking, words: blocking, topics: disabled_vehicle, fits: {blocking: 0.3}, else: 0.7}
