"""The trained models, their features and their files."""
