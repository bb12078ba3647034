"""Graded homework for the three-week module, as nbgrader assignments.

The instructor's kit ships this folder as `homework`, so it imports nothing from the
book's other tools.
"""
