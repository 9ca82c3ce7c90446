"""Reads what an analyser wrote, Touchstone or a table, into a `Measurement`.

`reading` is the way in. `text` decodes the file, and `rows` cuts it into lines that know their
numbers. A Touchstone file then goes through `touchstone_header` and `touchstone_data`, and any
other through the folder `table`. Both read their numbers with `row_numbers`, and hand their traces
to `samples`, which checks and sorts them. `faults` has the errors that any step may raise.
"""
