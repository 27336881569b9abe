"""The HTTP server. `app` lists the routes, and `routing` shows how to add one."""
