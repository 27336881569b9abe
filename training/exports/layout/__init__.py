"""Finds the header in a table, and one row for each record under it."""
