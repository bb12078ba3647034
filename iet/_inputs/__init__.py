"""Orders and numbers: read as people type them, checked, and held exactly."""
