"""Reads an analyser's CSV, or any other table, by what its header says.

`finding` cuts the file into tables, and `settings` trims the lines around each one's samples.
`cells` matches a header's names to the cells of a row, `names` tells what each name means, and
`columns` ties each column to its frequencies and its trace. `parts` reads the columns' numbers, and
`values` makes complex values of them. `traces` runs those steps and picks the traces to keep:
`unnamed` judges any that has no name, and `passed_over` words the notes on the rest.

If the file is refused, `advice` looks for a header to offer. It takes the sweep of a file with no
header from `bare`, and what can be told of each column from `loose`.
"""
