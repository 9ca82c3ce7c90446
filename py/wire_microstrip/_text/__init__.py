"""Quantities read from text, and written as text."""
