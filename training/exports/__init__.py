"""Reading call exports as agencies have them."""
