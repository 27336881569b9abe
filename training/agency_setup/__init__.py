"""Sets up an agency from its code list, and changes the profile that results."""
