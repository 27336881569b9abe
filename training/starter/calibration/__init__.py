"""Fitting the starter model's confidence and review threshold, on calls written apart from the corpus."""
