"""What the routes share: engines, keys, jobs, uploads, audit and metrics."""
