"""The starter corpus, and the models fitted on it."""
