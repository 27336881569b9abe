"""Reading NENA's Emergency Incident Data Object (EIDO), from a file or over HTTP."""
