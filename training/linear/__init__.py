"""Fitting a linear model, for the starter and for an agency alike."""
