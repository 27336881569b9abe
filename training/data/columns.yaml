# Usual headers for each role, best first. Case, spaces and punctuation do not matter.
version: 1
names:
  id: [id, call id, call number, call no, call num, cad event number, cad number, cad no, cad id,
       cad incident number, event number, event no, event num, event id, incident number, incident num,
       incident no, incident nbr, incident id, inc num, inc no, master incident number, cfs number, cfs id, cfs no,
       case number, case no, case num, case id, report number, report no, record id, reference number]
  received_at: [received at, received date time, date time received, call received, call date time, received,
                time received, received time, date received, received date, original time queued, date time,
                call date, call time, create date time, created at, created, create date, create time,
                entry date time, reported at, reported date time, date time reported, date reported,
                reported date, report date, reported, time reported, timestamp, incident date time,
                incident date, incident time, event date, event time, date, time]
  narrative: [narrative, call narrative, cad narrative, incident narrative, narratives, call comments, call notes,
              cad notes, cad comments, call remarks, dispatcher notes, dispatch notes, remarks, remark, comments,
              comment, notes, note, transcript, call text, synopsis, summary, text, details, description,
              call description, incident description, event description, message]
  code: [code, type code, initial type code, initial call type, initial type, original call type, original type,
         entered code, call type code, incident type code, incident code, call code, nature code, event code,
         incident type, event type, call type, nature, call nature, nature of call, incident nature, problem,
         type, signal, offense code, offense, classification, category, incident, label]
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
                      event description, message]
# A header holding one of these words is never taken for the narrative by its content alone...
not_narrative: [address, location, street, block, intersection, name, place, unit, officer, type, nature,
                offense, disposition, clearance, title, evidence, reason, question, advisor]
# ...nor for the time the call was received.
not_received_at: [birth, dob, arriv, clear, close, dispatch, route, scene, updat, modif, occur, review, export]
# What database tools write for an empty cell.
empty_cells: ["NULL", '\N', "(null)", "#N/A"]
