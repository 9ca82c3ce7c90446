"""The bias choke: its sizes, its response, and what is said of it.

`design` is the way in. `circuit` joins the junction, the wire and the far end, and `cut` gives
that circuit a spacing; `range`, `bow` and `current` hold its limits. `response` solves a
cut over frequency, `features` marks its matches and notches, and `evaluation` gathers those into
`figures`, of which `choke` makes the public class. `what_if` moves one input at a time.

For a choke that exists, `built` pairs it with the next board that `redesign` finds, and `mend`
searches for changes at the bench, each with its `conditions`.

The rest is words: `sizes` and `report` for the figures, `verdict`, `remedy` and `cautions` for the
advice, `measured_verdict` for a choke that was measured, and `printout` for the table of them all.
"""
