"""The starter corpus, exports, fitting, evaluation, review and stored calls."""
