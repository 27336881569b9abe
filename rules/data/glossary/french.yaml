gun: pistolet*, fusil*, revolver, flingue, arme à feu
knife: couteau*, machette, poignard
weapon: arme, armes, armée, armés
shot: tiré sur/dessus, par balle, reçu/pris une balle
gunshots: coup/coups de feu, fusillade, tirs
stabbed: poignardé*, poignarder, coup/coups de couteau
hitting: frapp*, battu*, bat, tabass*, agress*, gifl*, coup/coups de poing
strangling: étrangl*
choking: s'étouffe, s'étouffer
going to kill: tuer
robbed: braqu*, arraché*, dépouill*, racket*, main armée
stolen: volé*, vol, voler
thief: voleur*, cambrioleur*
breaking in: cambriol*, effraction, forcé/force/forcer/défonc* la/ma porte, essaie/essaye d'entrer, entré chez/dans, introduit
kidnapped: enlevé*, enlèvement, kidnapp*
raped: viol, violé, violée, violer, agression sexuelle
threatening: menac*
fighting: bagarre*, se battent/battre
arguing: disput*, engueul*
screaming: crie, crient, cris, crier, hurl*
crash: accident*, collision, percuté*, accrochage, carambolage
hit by a car: renversé*, écrasé*
fire: feu, incendie, brûle, flammes
smoke: fumée
gas leak: odeur/fuite de gaz, sent le gaz
explosion: explos*
bomb: bombe
bleeding: sang, saign*
injured: blessé*, blessure*
not breathing: respire plus/pas, arrêté de respirer
trouble breathing: mal/pas/plus à respirer, peut/peux pas/plus respirer
unconscious: inconscient*, évanoui*, perdu/sans connaissance, réveille pas/plus, répond plus, malaise
dead: mort, morte, cadavre
heart attack: crise/arrêt cardiaque, infarctus, poitrine
stroke: avc
seizure: convuls*, épilep*
fell: tombé*, chute
drowning: noie, noyé*, noyade
overdose: overdose, surdose, empoisonn*, trop/plein de médicaments/cachets/pilules
suicidal: suicid*, se tuer, me suicider, pendu*, se pendre, veut/veux mourir, en finir
missing: dispar*, pas rentré*, introuvable
ambulance: ambulance, samu
loud noise: bruit*, tapage, vacarme, trop fort/forte
drunk: ivre, saoul*, bourré*
following me: me suit
smashed: cassé*, brisé*, vandalis*
husband: mari, conjoint
wife: ma/sa femme, épouse
boyfriend: copain, petit ami
child: enfant*, fils, fille, bébé
mother: mère, maman
father: père, papa
neighbor: voisin*
someone: quelqu'un
man: homme*
me: me, moi
car: voiture*
house: maison, appartement, chez moi
store: magasin, boutique
door: porte
window: fenêtre, vitre
wallet: portefeuille, sac
phone: téléphone, portable
bicycle: vélo
now: maintenant, en ce moment, en train
just now: vient/viens/viennent de, à l'instant
yesterday: hier
last night: hier soir, cette nuit, nuit dernière
nobody hurt: personne n'est blessé, pas de blessé*, pas blessé*
not: pas de/d, sans, aucun, aucune
ignored: feu rouge/vert, feu d'artifice, frappe à la/ma porte
