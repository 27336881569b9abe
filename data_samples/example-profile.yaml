# A small profile for an invented agency. docs/profiles.md explains each part.
format: 1
title: Example Town Police
timezone: America/Chicago
night: {from: "22:00", to: "06:00"}

# Most urgent first.
priorities:
  1: {title: Emergency, urgent: yes}
  2: {title: Prompt}
  3: {title: Routine}

# Columns of your own, for codes and priorities.
columns:
  two_units: Two units are sent

codes:
  0100: {priority: 1, title: Violent crime in progress, two_units: yes}
  0110: {priority: 3, title: Violent crime report}
  0200: {priority: 1, title: Burglary in progress, two_units: yes}
  0210: {priority: 3, title: Burglary report}
  0300: {priority: 3, title: Theft}
  0400: {priority: 2, title: Disturbance, aliases: [DIST]}
  0410: {priority: 3, title: Noise}
  0500: {priority: 2, title: Crash}
  0510: {priority: 1, title: Crash with injuries}
  0600: {priority: 1, title: Medical or fire}
  0900: {priority: 3, title: Other}
  0990: {priority: 3, title: Case number only, administrative: yes}

situations:
  happening: {any: [{timing: [in_progress, pending]}, {minutes_under: 10}]}

shared:
  now_or_report:
    - {if: happening, code: $now, because: "It is in progress or under 10 minutes old, so it is $code."}
    - {code: $report, because: "It is 10 or more minutes old, so it is a report: $code."}

natures:
  assault, fight, robbery, carjacking, kidnapping, rape, domestic_violence, brandishing:
    {use: now_or_report, with: {now: 0100, report: 0110}}
  homicide, shooting, stabbing, drive_by, shooting_dwelling, shots_fired:
    {use: now_or_report, with: {now: 0100, report: 0110}}
  # No code fits these, so they take the closest urgent one and a person looks.
  officer_emergency, officer_shooting, agency_emergency, explosive_device: {code: 0100, review: yes}
  burglary: {use: now_or_report, with: {now: 0200, report: 0210}}
  theft, shoplifting, vehicle_burglary:
    - {if: {timing: in_progress}, code: 0300, priority: 2, because: "The theft is in progress, so it is priority 2."}
    - 0300
  disturbance, argument, trespass, domestic_dispute: 0400
  noise, loud_party, barking_dog: 0410
  collision, hit_and_run:
    - {if: {injury: yes}, code: 0510, because: Someone is hurt.}
    - 0500
  medical, overdose, suicide_attempt, structure_fire, explosion, rescue, water_rescue, aircraft_emergency: 0600

# Every nature not named above. `callcode codes --check` warns if a grave one is left to this.
otherwise: {code: 0900, review: yes}

upgrades:
  armed:
    if: [{weapon: yes}, happening]
    priority: 1
    because: A weapon is involved, so it is priority 1.

advisories:
  backup:
    flag: two_units
    say: Send two units.
  quiet_hours:
    if: {night: yes}
    codes: [0410]
    say: Quiet hours are in force.
