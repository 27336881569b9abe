"""The monthly QA report: `counts` and `drift` work it out, `report` words it, and `files` writes it."""
