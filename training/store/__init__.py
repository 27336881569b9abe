"""Stored calls, corrections, models, reviews, jobs and keys."""
