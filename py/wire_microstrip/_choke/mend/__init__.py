"""Mending a choke whose copper is etched.

`changes` says what a hand can change, and `wires` names a wire as it is sold. `search` climbs the
`ladders` of settings, and has `trials` work out the choke for each. `steps` and `advice` word a
mend that is on offer, `state` one that was taken, and `values` the other chips that would do.
"""
