"""Answering an EIDO: the same document, with the suggestion in it."""
