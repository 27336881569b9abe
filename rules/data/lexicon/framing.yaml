# Framing says how a call came in, from whom and where, and who was sent. It says nothing of the incident, so
# the starter model does not see it. These are normalised words. A clause is framing if all its words are in
# these lists and one is from `anchors` or `calling`, or if all are from `bare`.
anchors: >-
  bye goodbye anonymous backing 911 311 wph voip ani ali tty tdd sms rebid wireless cellular landline switchboard
  nonemergency emerg wrls incoming inbound transfer transferred transferring relay relayed forwarded routed patched
  conferenced received logged dispatch dispatcher dispatchers communications psap operator opr op taker console mdt
  mdc cad assigned enroute ack acknowledged acknowledges copy copies copied roger notified address cross intersection
  verified name named spelled spell spells spelling callback reachable reached further narrative narr remarks hello
  thank thanks ahead exactly happened happening repeat recorded emergency anonymously eom entered comment interpreter
  moment reach
calling: >-
  call calls called calling phoned rang dialed dialled telephoned texted dispatched responded responding respond sent
# What follows one of these is the incident.
telling: reports reported reporting advised advises advising states stated stating say says said told relays indicates indicated
# These lead into the incident only before one of `links`: "report of", but not "report only".
nouns: report complaint word reference notified
links: of that for about regarding concerning to
bare: >-
  caller complainant person idnumber anonymous third second party is am this the a at my number unit units apartment
  suite building floor location contact via per cell business admin non line direct phase text source phone en route
  hi hey um uh desk position entry log following according to road er ah oh hm mm okay ok alright right so well listen
  please sir maam and gate code will meet ch channel declines declined refuses sector zone grid district inc incident
  event src txt
neutral: >-
  session opened matches hear read yes yeah work day night ph loc mobile telephone lines administrative main digit
  overflow queue origin class service method type language residence passed handed taken took take receive receiving
  came come comes got created added updated update noted note notes summary comments initial original details detail
  info information nothing no end follows case id center centre answering point terminal station department
  headquarters office agency county city town state regional neighboring sheriff police highway patrol radio system
  officer officers deputy deputies sergeant supervisor shift primary secondary aware located given gave gives giving
  provided confirmed listed corner block near nearest area vicinity lot north south east west street avenue boulevard
  drive court placename first last contacted back remain identified callers male female man woman resident citizen
  passerby witness individual multiple several another all go tell what where which how hold stay again good morning
  afternoon evening nine one two three four five six seven eight ten zero it its me we us our you your her his their
  are was were be been has have had do does did can could would or from by on in through with as also then there chp
# In a call about the line itself, how it came in is the incident: with one of these, a clause that has one of
# `line_words` is kept.
about_the_line: >-
  hang hung hangup hangups abandoned disconnect disconnected dropped misdial misdialed pocket butt accidental accidentally
  mistake static silent silence voicemail answer busy deactivated open rustling background test testing
line_words: 911 cell wireless landline line phone back callback
