"""What an analyser wrote: Touchstone or a table, as far as a `Measurement`."""
