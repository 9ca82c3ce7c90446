"""Finds a measurement's notches, and the line that explains them."""
