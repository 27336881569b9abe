"""One module for each group of routes, and the fields that they share."""
