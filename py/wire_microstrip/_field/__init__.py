"""The field of the cross-section, and the lossy line that follows from it.

`solver` is the way in. `layers` turns a `Line` into a stack of dielectrics, `reflection` says how
that stack and a lid reflect a plane wave, and `harmonics` has the waves about the wire and the
nodes for their integrals. `static` solves the field at DC from those. At a frequency,
`mode_equation` is the condition for a guided wave, and `mode_search` finds its root.
`interpolation` fills in a sweep from a few solves, and `propagation` adds the loss. `potential`
turns the static solution into a picture. docs/methods.md derives it all.
"""
