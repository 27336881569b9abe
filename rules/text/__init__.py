"""Tokens, normalising and the word lists."""
