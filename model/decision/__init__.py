"""From a model's estimate and the stated facts to a code."""
