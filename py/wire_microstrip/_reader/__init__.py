"""Reads what an analyser wrote, Touchstone or a table, into a `Measurement`."""
