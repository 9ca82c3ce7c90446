"""The bias choke: its parts, its response and its design."""
