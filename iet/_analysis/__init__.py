"""Questions about many exchanges, or about one exchange in the long run."""
