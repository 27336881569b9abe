"""QA review: which coded calls are worth a second look."""
