"""Command line, HTTP and web page."""
