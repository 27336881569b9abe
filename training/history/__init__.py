"""Fitting an agency's own model, retraining it, and the gate that a new one must pass."""
