"""Reading call exports as agencies have them, in four steps.

1. `containers` unpacks an archive into files.
2. `tables` reads each file format as rows of text cells.
3. `layout` finds the header and gives one row a record. `layout.sheets.open_layout` runs the steps so far,
   which suit any list of records.
4. `columns` gives each column its role, and `reader` makes calls of the rows.
"""
