# How a language that callcode cannot read is recognised.

# `the first word of a letter's Unicode name: languages`. Of several languages, the first with one of its letters
# in the text is chosen, and the last has none of its own.
scripts:
  ARABIC: {Pashto: ټډړښږځڅڼې, Urdu: ٹڈڑںےہ, Kurdish: ڵڕێۆە, Farsi: پچژگکی, Arabic: ""}
  ARMENIAN: {Armenian: ""}
  BENGALI: {Bengali: ""}
  CJK: {Chinese: ""}
  CYRILLIC: {Kazakh: әғқңұһ, Mongolian: өү, Belarusian: ў, Ukrainian: іїєґ, Serbian: ђјљњћџ, Russian: ""}
  DEVANAGARI: {Hindi: ""}
  ETHIOPIC: {Amharic: ""}
  GEORGIAN: {Georgian: ""}
  GREEK: {Greek: ""}
  GUJARATI: {Gujarati: ""}
  GURMUKHI: {Punjabi: ""}
  HANGUL: {Korean: ""}
  HEBREW: {Hebrew: ""}
  HIRAGANA: {Japanese: ""}
  KANNADA: {Kannada: ""}
  KATAKANA: {Japanese: ""}
  KHMER: {Khmer: ""}
  LAO: {Lao: ""}
  MALAYALAM: {Malayalam: ""}
  MYANMAR: {Burmese: ""}
  SINHALA: {Sinhala: ""}
  TAMIL: {Tamil: ""}
  TELUGU: {Telugu: ""}
  THAI: {Thai: ""}
  TIBETAN: {Tibetan: ""}

# Languages in Latin letters whose stop words come from spaCy, by its code for each.
stop_words:
  Spanish: es
  Portuguese: pt
  French: fr
  German: de
  Italian: it
  Dutch: nl
  Polish: pl
  Romanian: ro
  Turkish: tr
  Tagalog: tl
  Vietnamese: vi
  Indonesian: id
  Albanian: sq
  Bosnian, Croatian or Serbian: hr
  Czech: cs
  Hungarian: hu
  Swedish: sv
  Finnish: fi

# Words that a caller is likely to use, without accents.
words:
  Spanish: >-
    ayuda ayudenme auxilio socorro favor policia vengan venga manden rapido esposo marido hijo hija vecino vecinos carro coche
    troca casa calle puerta ventana hombre mujer nino nina tiene tienen tengo esta estan estoy hay quiere quiero puedo puede
    dice fue fueron dio hizo vino cayo duele muerto herido alguien afuera adentro anoche y el la los las un una mi me se lo le
  Portuguese: >-
    ajuda ajudem socorro favor policia venham rapido marido mulher homem filho filha irmao irma mae pai vizinho vizinha carro casa rua
    porta janela faca arma roubaram roubou roubado assalto assaltado batendo bateu sangrando sangue fogo incendio acidente ferido ferida
    alguem ontem noite agora preciso ambulancia consigo consegue respirar caiu chao crianca entrou tentando briga gritando tiro tiros
    desmaiou desmaiada machucado ameacando invadiu pegando barulho alguma aconteceu de do da um uma e o
  French: >-
    aide aidez secours police venez vite plait mari femme homme fils fille frere soeur mere pere voisin voisine voisins voiture maison rue
    porte fenetre couteau arme vole volee voleur cambriolage frappe battu saigne sang feu incendie accident blesse blessee quelqu hier
    soir nuit besoin ambulance respire tombe tombee enfant essaie entrer bagarre crie coups menace bruit appartement peur qu est ai ete
  German: >-
    hilfe helfen bitte polizei schnell kommen mann frau sohn tochter bruder schwester mutter vater nachbar nachbarn auto haus wohnung
    strasse tur fenster messer waffe gestohlen einbrecher eingebrochen schlagt geschlagen blutet blut feuer brennt unfall verletzt jemand
    gestern nacht brauche brauchen krankenwagen atmet bewusstlos gefallen kind schusse bedroht laut angst fahrrad
  Italian: >-
    aiuto aiutatemi favore polizia venite presto marito moglie uomo donna figlio figlia fratello sorella vicino macchina casa strada porta
    coltello rubato ladro picchia picchiando sangue fuoco incendio incidente ferito qualcuno ieri notte bisogno ambulanza respira caduto
  Dutch: politie snel alstublieft vrouw buurman huis straat deur mes gestolen inbreker slaat bloed brand ongeluk gewond iemand gisteren
  Polish: >-
    pomocy prosze policja policje szybko maz zona syn corka sasiad samochod dom domu ulicy drzwi noz nozem ukradl ukradli bije krew pozar
    wypadek ranny ktos wczoraj karetka karetke oddycha wlamal potrzebuje mojego mojej moja babcia dziadek brat siostra
  Romanian: ajutor rog politia repede sotul sotia meu mea vecinul masina casa usa cutit furat bate sange foc accident ranit cineva ambulanta
  Turkish: >-
    imdat yardim edin lutfen polis cabuk kocam karim oglum kizim komsu araba arabam ev evime evde kapi bicak silah calindi hirsiz dovuyor
    kan yangin kaza yarali biri ambulans nefes var yok
  Tagalog: >-
    tulong tulungan saklolo po pulis bilis bilisan asawa anak kapatid nanay tatay lola lolo kapitbahay kotse sasakyan bahay kalye pinto
    kutsilyo baril ninakaw nanakaw magnanakaw sinasaktan sinaktan binubugbog sinaksak binaril dugo dumudugo sunog nasusunog aksidente
    nasugatan lalaki babae bata tao taong kagabi kahapon kailangan ambulansya makahinga humihinga nahimatay pumasok away labas loob niyo
    ninyo yung si mo ba naman lang pa wala walang namin dito
  Vietnamese: >-
    giup cuu voi lam on canh sat nhanh len chong vo con trai gai anh chi em ba me bo ong hang xom xe nha duong cua dao sung trom cuop cap
    mat danh dam ban mau chay lua tai nan thuong nguoi toi hom qua dem can goi khong tho ngat xiu nga tiem dang bi xin dot nhap doa giet
  Haitian Creole: >-
    ede anmwe sekou tanpri souple lapolis polis vini vit mari madanm pitit fre manman papa vwazen machin kay lakay lari pot kouto zam vole
    bat frape san senyen dife aksidan blese moun gen genyen yon mwen li nou yo ap nan pa ki ak pou se sa la te ye swa kounye kounya bezwen
    anbilans respire ka kapab tonbe timoun antre goumen tire rele touye neg fanm gason voye deyo andedan vle fe kase
  Hmong: >-
    kuv koj nws peb nej lawv tus lub cov ib muaj tsis yog thiab rau ntawm hauv nyob mus los tuaj ua tau lawm tab tom thov pab sai txiv poj
    niam menyuam nyuam tub ntxhais neeg tsev tsheb riam phom nyiag sab ntaus tua ntshav hluav taws kub hnyiab mob raug ceev xwm nag hmo xav
    pa heev no ntawd nkag qhov rooj sib tsoo yuav li dab tsi twg leej
  Somali: >-
    fadlan caawi caawiya caawimaad booliis booliiska boliiska degdeg dhaqso ninkayga ninkeyga xaaskayga wiilkayga gabadhayda hooyo hooyaday
    aabo aabahay deriska gaari gaariga gaarigayga baabuur guri guriga gurigayga albaabka mindi toorey qori bastoolad xaday tuug garaacaya
    dilaya dilay dhiig dab gubanaya shil dhaawac qof nin naag ilmo xalay hadda baahan baahanahay neefsan waa waxaa waxaan wuxuu waxay ayaa
    baa ayuu oo iyo ku ka la soo ma aan uu ay wax jira haysta galay dhacay yahay aniga ii
  Swahili: >-
    msaada nisaidie saidia tafadhali polisi haraka mume mke wangu yangu langu mtoto mama baba jirani gari nyumba nyumbani mlango kisu bunduki
    mwizi wezi imeibiwa limeibiwa ananipiga damu moto ajali mtu watu jana usiku sasa nahitaji kuna na ya wa kwa ni katika ana hawezi sana nje
  Indonesian: tolong polisi cepat suami istri anak tetangga mobil rumah pintu pisau dicuri pencuri memukul darah kebakaran kecelakaan orang
  Samoan: >-
    fesoasoani faamolemole leoleo vave tane toalua tama teine fale taavale naifi fana gaoi gaoia fasi toto afi manua tagata ua le lou lau o
    ma mai ia se loo ou matou lo
  Hindi: >-
    madad bachao kripya jaldi aao aaiye bhejo mera meri mere mujhe pati patni beta beti bhai padosi gaadi gadi ghar darwaza chaku bandook chori
    chor maar raha rahi rahe khoon aag lagi koi aadmi kal raat abhi hai hain nahi nahin mein ko ki ka ke se ho gaya gayi tha aur karo kijiye saans
  Russian: >-
    pomogite pozhaluysta pozhalujsta politsiya bystro muzh zhena moy moya menya mne mashina mashinu dom dome nozh ukrali byot krov pozhar
    kto chelovek vchera seychas nuzhna skoraya ne na on ona eto chto
