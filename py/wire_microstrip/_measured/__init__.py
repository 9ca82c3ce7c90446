"""Finds the gap, or the εr, that explains what an analyser saw of a piece of the wire.

`measurement` holds the analyser's data, and `piece` models the wire that was measured. `choice`
picks the trace to fit: `traces` lists the ways to read each, `wild` leaves out stray samples,
`notches` finds the notches, and `screening` refuses a curve that is not the piece's, with
`coarseness` to tell whether the sweep has too few points. `explanation` fits them:
`order` numbers the notches, `search` finds the line that puts them there, `uncertainty` says how
far to trust it, and `fit_warnings` words the doubts.

A piece that is a `choke` must also have its `low_notch` where it is due, on the range that
`choke_sweep` asks for. If not, `far_end` looks for the chip or stub that would explain it. `fit`
runs all this, and `trust` adds the doubts that take a knowledge of the board. `return_loss` reads
the match straight from the file.
"""
