"""Models that go beyond the paper, each a module of its own."""
