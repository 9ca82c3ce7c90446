"""The copper around the wire. Each part gives its outlines and its circuit from the same sizes."""
