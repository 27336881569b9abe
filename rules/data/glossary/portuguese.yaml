gun: arma, armas, armado*, revólver, pistola, espingarda
knife: faca, facão, canivete
weapon: machado, taco de beisebol
shot: balead*, atirou, atiraram, levou um tiro
gunshots: tiro, tiros, tiroteio, disparo*, atirando
stabbed: esfaque*, facada*
hitting: batendo, bateu em/na-minha-cara/nela/nele, me bateu/bate, espanc*, agred*, agress*, soco*, apanhando
strangling: estrangul*, enforcando, esgan*
choking: engasg*
going to kill: matar, matando
robbed: assalt*
stolen: roub*, furt*, levaram
thief: ladrão, ladrões, bandido*
breaking in: arromb*, invadi*, invasão, invasor*, tentando entrar, entrou/entraram na minha
kidnapped: sequestr*, rapt*
raped: estupr*, violada, abusou
threatening: ameaç*
fighting: briga*, porrada*
arguing: discut*, discussão
screaming: grit*
crash: acidente, batida, colisão, capot*, bateu/bateram o/no carro, bateu/bateram no meu carro, carro* bateu/bateram
hit by a car: atropel*
fire: fogo, incêndio, chamas, queimando
smoke: fumaça, fumo
gas leak: cheiro/vazamento/fuga de gás
explosion: explosão, explodiu
bomb: bomba
bleeding: sangue, sangr*
injured: ferid*, machuc*, ferimento*
not breathing: não respira, não está/tá respirando, não está a respirar, parou de respirar, sem respirar/pulso
trouble breathing: falta de ar, não consegue/consigo respirar, dificuldade para/de/em respirar
unconscious: desmai*, inconsciente, desacordad*, não acorda/responde
dead: morto, morta, morreu, cadáver
heart attack: infart*, enfart*, ataque cardíaco, dor no peito
stroke: derrame, avc
seizure: convuls*
fell: caiu, caí
drowning: afog*
overdose: overdose, envenen*, muitos remédios/comprimidos
suicidal: suicid*, se/me matar, matar-se, se enforc*/jogar, quer/quero morrer
missing: desaparec*, sumiu, sumid*, não voltou
ambulance: ambulância
loud noise: barulh*, som/música alto/alta, som/música muito alto/alta
drunk: bêbad*, embriagad*
following me: me seguindo/perseguindo
smashed: quebr*
husband: marido, esposo
wife: esposa, minha mulher
boyfriend: namorado
child: filho*, filha*, criança*, bebê
mother: mãe
father: pai
neighbor: vizinh*
someone: alguém
man: homem, homens
me: me, mim
car: carro*
house: casa, apartamento
store: loja, mercado
door: porta
window: janela, vidro
wallet: carteira, bolsa
phone: celular, telemóvel
bicycle: bicicleta
now: agora
just now: acabou/acabaram/acabei de, agora mesmo/há-pouco
yesterday: ontem
last night: ontem à/de noite, noite passada
nobody hurt: ninguém se machucou/feriu, ninguém ferido, ninguém está/ficou ferido, sem feridos
not: sem, não tem/há
ignored: bomba de gasolina, batendo na/à porta
