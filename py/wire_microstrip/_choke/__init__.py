"""The bias choke: its circuit, its design, its response, and the report of its figures."""
