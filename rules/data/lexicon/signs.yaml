# `nature: phrases` that point to a nature by word order, which the model cannot see. A sign gives
# its nature a least chance, so that louder words around it cannot hide it.
kidnapping: >-
  drag/drags/dragged/dragging/forced/forcing/shoved/shoving/pulled/pulling/threw/throwing/stuffed/stuffing/pushed (@det) (_) (_) @target into/in (@det) (_) (_) @vehicle/trunk;
  @be (being) dragged/forced/pulled/shoved into (@det) (_) (_) @vehicle/trunk; held/holding/taken/took/kept/keeping (@det) (@target) against her/his/my/their will
carjacking: >-
  demanded/demanding/demands (@det) (@target) keys/@vehicle; give/hand (him/them) (over) (@det) keys/@vehicle;
  pulled/pulling/dragged/dragging/ordered/ordering/yanked/forced/forcing (@det) (_) @target out of (@det) (_) @vehicle
robbery: >-
  demanded/demanding/demands (@det) (@target) wallet/purse/register/till/jewelry;
  demanded and took; forcibly took/taken/removed; took/taken/taking (_) (_) (_) by force;
  @abuse/knocked (@det) @target (down) (,) and took/stole/grabbed/yanked/snatched (@det) (@target) phone/cell/wallet/purse/bag/backpack/money/cash/chain/necklace
shooting_dwelling: >-
  shot/shots/fired/firing/shooting/rounds/bullet/bullets (@be) (fired) into/through/at/struck/hit (@det) (caller/front/bedroom/kitchen) house/home/apartment/residence/duplex
hit_and_run: hit/struck/clipped/sideswiped/rear+ended (_) (_) (_) (_) (_) (_) (_) and kept going/driving; did not stop after hitting/striking
suicide_threat: >-
  going/wants/want/threatening/threatened/threatens to kill/shoot/hang/harm/hurt himself/herself/myself/themselves/self;
  about/of killing/harming himself/herself/myself/themselves
vehicle_burglary: breaking/break/broke into (@det) (neighbor/neighbors/parked) @vehicle/cars/vehicles
burglary: >-
  breaking/forcing+his+way/forcing+her+way/forcing+their+way into/in+to (@det) (_) house/home/apartment/residence/building/business/store/shop/warehouse;
  kicking/breaking/busting (@det) (front/back) door in/down; kicking/breaking/busting in/down (@det) (front/back) door
