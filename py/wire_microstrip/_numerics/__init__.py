"""Mathematics that knows nothing of wires.

`steps` lets a long calculation pause. `roots` searches along one variable and `grid` over several,
and `bessel` has the functions that the field solver needs.
"""
