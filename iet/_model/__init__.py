"""The exchange, and what it gives: states, histories and periods."""
