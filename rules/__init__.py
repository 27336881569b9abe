"""Normalising, facts and profiles: everything that needs no trained model."""
