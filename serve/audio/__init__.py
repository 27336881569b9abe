"""Recordings: decoding, speech recognition, and suggestions from what was heard."""
