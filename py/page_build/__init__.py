"""The steps that build.py calls. Not part of the wheel."""
