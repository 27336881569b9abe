# What reports and open-data formats put around their records.
version: 1

# Regular expressions for a whole line that is no part of any call. Case and surrounding brackets do not matter.
report_lines:
  - '(@when )?page:? -?\d+( ?(of|/) ?\d+)?( @when)?'
  - '[\d,]+ @things( (affected|selected|returned|found|listed|printed|exported|in set\b.*|(in )?total))?'
  - '((grand|sub|report|page|group|daily) ?-?)?totals?( (number|no\.?|#|count))?( of)?( @things)?( for service)?( (for|in) [\w /-]+:)?[ :=]*([\d,]+( @things)?)?'
  - '(@things count|count( of @things)?|(number|no\.?|#) of @things|@things( (listed|printed|returned|found))?)[ :=]+[\d,]+'
  - '(report |date )?(printed|generated|exported|run|print|created|prepared|completion|elapsed|execution)( (on|at|date|time))*:?( by:? [\w.@\\-]+( [\w.]+)?( on| at)?)? @when( by:? [\w.@\\-]+( [\w.]+)?)?( page \d+( of \d+)?)?'
  - '(report )?(printed|generated|exported|prepared|run) by:? [\w.@\\-]+'
  - 'report (printed|generated|exported|prepared|run) .*'
  - 'end of (report|file|data|list|export|listing)'
  - '(confidential|for official use only|law enforcement (sensitive|use only))( ?[-:,/] ?.*)?'
report_line_parts:
  things: 'rows?|row\(s\)|records?|record\(s\)|calls|incidents|events|cfs|entries'
  when: '(\w+day,? )?([a-z]{3,9}\.? \d\d?,? \d{4}|\d+[-/. ]\w+[-/. ]\d+|\d+:\d+)([-+\d:.,TZ ]|\b[ap]m\b|\bat\b|\b[a-z]{1,2}[sd]t\b)*'
# How such a line may open, where it stands in the place of an id or a time.
report_line_openings:
  - '((grand|sub|report|page|group|daily) ?-?)?totals?\b(?![-_]?\w)'
  - '(printed|generated|exported|prepared|run (date|by|on|time)|report (date|run|generated|printed|criteria)|page)[ :]'
  - '(count|sum|average|source|disclaimer|filters?|criteria|parameters?|applied filters)(:| of |$)'
  - '(end of|copyright|©|confidential)'
# Wording that marks a file's last lines as its footer, where they could also be the end of a narrative.
footer_wording:
  - '\bnot (for|to be) (public |further )?(releas|distribut|disseminat|disclos)'
  - '\bdo not (distribute|disseminate|redistribute)|\b(internal|official|departmental) use\b'
  - '\bunauthori[sz]ed (use|disclosure|distribution|dissemination|release)\b.*\b(prohibited|violat)'
  - 'all rights reserved|©|\bcopyright \d|\bcjis\b|\bpublic records? (act|request|law)|\bpowered by\b'
  - '^(note: )?(this|these|the|all)? ?(data|extract|export|listing|figures|statistics) (is|are|may|reflects?|includes?|excludes?|as of)\b'
  - '^this (report|document|file|list|log) (is|was|contains|may|does|includes|reflects)\b'
  - '\bsubject to (change|revision)|\bfor informational purposes|\bno warrant(y|ies)\b'
  - '^(report|data|records|query) (\w+ )?(produced|compiled|extracted|provided|supplied|executed|run)\b'
  - '^(produced|compiled|extracted|downloaded|retrieved|prepared|generated|exported) (by|from|on|for)\b'
  - '^(city|county|town|village) of \w+( \w+)?$'
  - '^((?!(at|to|in|by|of|ifo|near|from|with|the|outside)\b)[\w.]+ ){1,3}(police department|sheriff.?s office|(records|crime analysis) (unit|division|bureau|section))( ?[-|,] .*)?$'
  - '\bpage \d+ of \d+|\b(cad|rms)\b.* v(ersion )?\d+\.\d|^(https?://|www\.)\S+$|\.(rpt|rdl)$'

# The key under which GeoJSON, ArcGIS, OpenDataSoft and Elasticsearch keep a record's own fields...
record_wrappers: [properties, attributes, fields, _source]
# ...and the keys beside it that are dropped.
around_records: [type, id, geometry, bbox, _index, _type, _id, _score, datasetid, recordid, record_timestamp]
# Keys whose content describes the data and holds no records.
metadata_keys: [meta, metadata, schema, crs, links, _links, geometry, spatialReference, fieldAliases]
# Keys of a list that names the columns of rows given as arrays, and the keys that hold each name.
column_lists: [columns, fields, header, headers, cols, column_names, columnnames, names]
column_name_keys: [name, label, title, fieldName, id]
# XML elements that take their column's name from a `name` attribute.
field_elements: [field, column, col, cell, property, attribute, value, data, simpledata]
