"""What comes with a code: reasons, questions, alternatives and advisories."""
