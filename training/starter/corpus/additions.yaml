# Clauses that the build adds to some lines, so that word of a weapon or an injury does not hide the incident.
# Each group gives the natures that stay what they are with such a clause, and clauses under their tags.
- natures: >-
    assault fight robbery carjacking kidnapping rape sex_offense child_abuse elder_abuse domestic_violence
    family_violence brandishing road_rage burglary vehicle_burglary vehicle_theft theft_from_person shoplifter_detained
    person_in_custody arson vandalism prowler collision hit_and_run vehicle_into_building structure_fire vehicle_fire
    explosion drive_by shooting_dwelling officer_emergency unruly_crowd disturbance holdup_alarm
  clauses:
    hurt:
      - she is bleeding
      - he's hurt
      - victim has a cut on the head
      - someone is injured
      - RP NEEDS MEDICS
      - one person hurt, send an ambulance
      - VICT C/O PAIN TO ARM
      - her nose is bleeding
      - there is blood on his face
      - caller is injured and wants an ambulance
      - MEDICAL REQ
      - he thinks his wrist is sprained
    serious:
      - victim is unconscious
      - he is bleeding badly
      - she's on the ground and not responding
      - ONE DOWN W/ HEAD INJ
      - his leg looks broken
- natures: >-
    fight robbery carjacking kidnapping rape domestic_violence domestic_dispute family_violence family_dispute threats
    road_rage disturbance argument irate_customer trespass neighbor_dispute burglary vehicle_burglary vehicle_theft
    prowler suspicious_vehicle_occupied drug_activity mental_crisis suicide_threat order_violation stalking
    shoplifter_detained wanted_person vandalism drunk_person unruly_crowd
  clauses:
    gun: [he has a gun, SUBJ IS ARMED W/ HANDGUN, one of them has a pistol, caller saw a gun in his waistband, she's got a gun, RIFLE SEEN]
    blade: [he has a knife, SUBJ HAS A KNIFE, she is holding a knife, one is carrying a machete, knife seen]
    object: [he has a bat, SUBJ HOLDING A METAL PIPE, she's carrying a hammer]
