"""The contextual encoder: its base model, its set-up on a user's machine, and the recipe that trains it."""
