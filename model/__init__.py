"""Features, inference, the hybrid decision and model files."""
