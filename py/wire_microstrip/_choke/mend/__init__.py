"""Mending a choke whose copper is etched: what can be changed, the search, and its words."""
