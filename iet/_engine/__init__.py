"""Exact integer machinery. It checks nothing: the layers above it validate."""
