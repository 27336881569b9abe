# Usual headers for each role, best first. Case, spaces and punctuation do not matter.
version: 1
names:
  id: [id, call id, call number, call no, call num, cad event number, cad number, cad no, cad id,
       cad incident number, event number, event no, event num, event id, incident number, incident num,
       incident no, incident nbr, incident id, inc num, inc no, master incident number, cfs number, cfs id, cfs no,
       case number, case no, case num, case id, report number, report no, log number, log id, dispatch number,
       record id, reference number]
  received_at: [received at, received date time, date time received, call received, call date time, received,
                time received, received time, date received, received date, original time queued, date time,
                call date, call time, create date time, created at, created, create date, create time,
                entry date time, reported at, reported date time, date time reported, date reported,
                reported date, report date, reported, time reported, timestamp, incident date time,
                incident date, incident time, event date, event time, ad ts, date, time]
  narrative: [narrative, call narrative, cad narrative, incident narrative, narratives, call comments, call notes,
              cad notes, cad comments, call remarks, dispatcher notes, dispatch notes, remarks, remark, comments,
              comment, notes, note, transcript, call text, synopsis, summary, text, details, description,
              call description, incident description, event description, message, detail, narr, call log, log entry]
  code: [code, type code, initial type code, initial call type, initial type, original call type, original type,
         entered code, call type code, incident type code, incident code, call code, nature code, event code,
         incident type, event type, call type, nature, call nature, nature of call, incident nature, problem,
         type, tycod, signal, offense code, offense, classification, category, incident, label]
  priority: [priority, initial priority, original priority, call priority, priority code, priority level,
             priority number, incident priority, event priority, pri, prio]
  final_code: [final code, final type code, final call type, final incident type, final type, final nature,
               corrected code, correct code, closing type, close type, closing call type]
  disposition: [disposition, final disposition, call disposition, disposition description, disposition text,
                disposition code, dispo, disp, action taken, event clearance description, clearance description,
                clearance code, clearance, outcome, resolution]
  call_taker: [call taker, call taker id, call taker name, taken by, received by, entered by, operator,
               operator id, telecommunicator, dispatcher]
  reason: [reason, correction reason, priority reason, priority change reason, change reason, override reason]
  reviewer: [reviewer, reviewed by, corrected by, who]
  selected_by: [selected by]
# Headers that some systems use for a code's title; they are the narrative only if the text varies.
doubtful_narratives: [summary, text, details, description, call description, incident description,
                      event description, message, detail, call log, log entry]
# A header holding one of these words is never taken for the narrative by its content alone...
not_narrative: [address, location, street, block, intersection, name, place, unit, officer, type, nature,
                offense, disposition, clearance, title, evidence, reason, question, advisor]
# ...nor for the time the call was received.
not_received_at: [birth, dob, arriv, clear, close, dispatch, route, scene, updat, modif, occur, review, export]
# ...nor for the id...
not_id: [phone, tel, callback, contact, parcel, coord,
         badge, unit, officer, operator, user, taker, employee, zip, postal, beat, district, sector,
         zone, block, street, house, address, apt, seq, line, comment, note, plate, vin, license, serial, agency,
         station, tract, grid, page, priority, type, code, statute, person, caller, object, row, year, date, time]
# ...nor for the code.
not_code: [address, location, street, name, unit, officer, beat, district, sector, zone, zip, status, source, day]
# Words that leave a usual header's meaning as it is, as in "Type of Incident" or "Log Time".
neutral_words: [of, the, for, w, with, year, call, calls, incident, event, log, cad, cfs, police, service, "911",
                dispatch, initial, original, master, full, local, info, information, data, details, report,
                record, entry, was, when, at, and, description, desc, dt, dttm, value]
# The last word of a header that names an id, as in "Log Num".
id_words: [number, num, "no", nbr, nr, id, ref]
# Headers that hold the id in some systems and the code in others.
id_or_code: [incident, event, call, case, cfs, log, report, ref, reference]
# Words that number the columns of one narrative, as in "Remarks Line 2" or "Comments (cont)".
part_words: [line, part, initial, original, first, second, a, b, c, d]
# Words that make a column more of the narrative before it, as in "Additional Notes".
continuing_words: [cont, contd, continued, additional, addl, more, extra, overflow, further, supplemental]
# Short forms in headers.
abbreviations: {rcvd: received, recd: received, recv: received, recvd: received, rcv: received, tm: time,
                rptd: reported, evt: event, inci: incident, cmt: comment, cmts: comments, cmnt: comment,
                rmk: remark, rmks: remarks}
# Headers of what a call has once, and its further comments do not have.
call_details: [address, location, street, intersection, beat, district, sector, zone, priority, pri]
# Headers that tools make up, whose numbers do not make them parts of one narrative.
made_up_names: [textbox, expr, field, column, col, var, unnamed, f, v, x]
# How a call came in. A "Call Type" of these is not the type code.
channels: ["911", e911, "911 call", phone, telephone, "telephone other not 911", phone call, cell, wireless,
           landline, voip, radio, walk in, walkin, counter, in person, on view, onview, officer, officer initiated,
           self initiated, field, field initiated, citizen, mdt, mdc, text, text message, email, online, web,
           non emergency, emergency, admin, admin line, alarm call not police alarm, dispatched]
# What is typed where there is no id. So is an id of nothing but zeros, or of four or more nines.
no_id: [na, none, "null", nil, unknown, unk, tbd, pending, no case, no report, not assigned, unassigned, nan]
# What database tools write for an empty cell.
empty_cells: ["NULL", '\N', "(null)", "#N/A"]
