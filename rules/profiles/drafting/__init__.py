"""Drafts a profile from an agency's list of codes and titles."""
