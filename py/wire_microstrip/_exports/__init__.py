"""The files that we write. `by_extension` picks one by its name, and each starts with a `header`.

`touchstone` and `spice` are for a circuit simulator, and `csv` is a sweep for a spreadsheet.
For a board, `artwork` gathers the copper's outlines, which `kicad`, `dxf` and `svg` only format.
The footprint also has `rule_areas`, where no other copper may go.
"""
