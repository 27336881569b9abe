"""Transcripts of recordings, and which call each belongs to. Speech recognition is in serve/audio."""
