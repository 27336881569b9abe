# Sacramento's older type code table, stated as its differences from 2023.
format: 1
title: Sacramento Police Department (earlier table)
extends: sacramento

codes:
  415PH: {priority: 5, title: Disturbance - Aggressive Pan Handling, dispatch: yes, unit_available: yes}
  903: {dispatch: yes, unit_available: yes, note: Mostly field-initiated; call takers usually refer these to code enforcement.}
  921R: {dispatch: no, unit_available: yes}
  921T: {title: Car Clout Less Than 5 Ago}
  496G: {priority: 3, unit_available: yes}
  923P: {priority: 5}
  952R: {priority: 2}
  995: {priority: 2, title: Fire Needed - Non Structure Fire - No Medical Aid}
  447P: {title: Arson In Progress - With Injuries}
  945P: {title: Medical Aid - Suspect On Scene}
  417R: {dispatch: no}
  459R: {note: Five or more minutes ago.}
  487P: {note: Over $950.}
  594R: {note: A unit goes only to hate-motivated damage.}
  481T: {note: "Needs a plate and a driver who can be identified, a hazard, or the vehicle left behind."}
  TIP: {unit_available: yes, note: Only while the tip phone bank is active.}
  996: {note: Non-hazardous items only.}
  215T: {unit_available: yes}
  242PA: {unit_available: yes}
  242TA: {unit_available: yes}
  243R: {unit_available: no}
  245T: {unit_available: yes}
  246T: {unit_available: yes}
  273.5T: {unit_available: yes}
  415DV: {unit_available: no}
  496B: {unit_available: yes}
  971: {unit_available: no}

# Codes added since, each with the older code that takes its calls.
dropped:
  459ALM: none
  914S: 914E
  921RF: none
  940E: D1
  952M: 952
  992B: none
  ALMADV: ADV
  BIAS: none
  BIASR: none
  CALID: none
  DCR3: ASSIST
  DCR4: none
  DCR6: none
  DCRA: 945
  DEMO: 415
  NIBRS: none
  PC: D1
  POD: 971
  POPCON: none
  SHOTS: 927S
  SPIN: none
  SSHOW: 505

natures:
  panhandling: {use: disorder, code: 415PH}
  abandoned_vehicle: {code: 903, also: 927VEH}
  burglary:
    - {if: [still_there, {csi: no}], code: 459P, also: 459T, because: "The suspect is still there, so it is 459P."}
    - {use: five_minutes, with: {now: 459P, recent: 459T, report: 459R, referral: 459RF, csi: 459C}}
  vandalism:
    - {if: {bias: yes, csi: no, minutes_at_least: 5}, code: 594R, because: "Damage with a hate motive is a dispatched report, never a referral: 594R."}
    - {use: five_minutes, with: {now: 594P, recent: 594T, report: 594R, referral: 594RF, csi: 594C}}
  vehicle_burglary:
    - {use: crime_scene, code: 921C}
    - {if: now, code: 921P, because: "It is in progress, so it is 921P."}
    - {if: {minutes_under: 5}, code: 921T, because: "It was less than 5 minutes ago, so it is 921T."}
    - {code: 921R, because: "It was 5 or more minutes ago, so it is a report: 921R.", advise: "If there is suspect information, enter a broadcast and an advised entry for the report writers."}
  theft_from_person: {use: theft}
  hit_and_run:
    - {use: serious_hit_and_run}
    - {if: {left_at_scene: yes}, use: misdemeanor_hit_and_run}
    - {if: {untraceable: yes, referred: no}, code: AU, also: 481RF, because: "481T and 481R need a plate and a driver who can be identified, a hazard or the vehicle left behind, so it is a broadcast.", advise: Give counter or mail-out report information.}
    - {use: misdemeanor_hit_and_run, advise: "Use 481T or 481R only with a full or partial plate and a driver who can be identified, a hazard, or the vehicle left behind. Otherwise enter a broadcast."}
  found_property:
    - {if: {hazardous_item: yes}, code: 983, also: [996, 992E], because: "996 is only for items that are not hazardous, so it is a hazard check: 983."}
    - {code: 996, advise: Use 996 only if the item is not hazardous.}
  outreach: {code: 981, also: 415}

upgrades:
  recent_bias: none
  earlier_bias: none

advisories:
  bias_behind_code: none
  city_property: none
  hate_vandalism:
    if: {bias: yes}
    natures: [vandalism]
    say: Send a unit whenever it happened, because the damage has a hate motive.
  death_threat:
    natures: [threats]
    codes: [927R]
    say: Any credible threat from someone with the means is a call for service, not a referral.
