"""Measuring a model on calls whose codes are known."""
