"""Typed text in, finished text and figures out, for a page to place.

`door` is the way in: it hands a `form` to the function for a task, and has `conflicts` pick the
field to mark in a refusal. `migration` first rewrites an old link. `echoes` says how each field was
understood, `questions` which units a bare size may be in, and `switch` what a change of unit does
to it. `methods` and `solution` fill the results `table`, with the `worked_steps`.

`drawn` reads the choke, and `bench` its changes from the `bench_fields`. `cut` is its line on the
first screen, and `choke` its section, with the `top_view`, the `mends` and their buttons, the
`offers`. `piece`, `measurement`, `measured_plot` and `correction` check it against an analyser,
and `finding` words the outcome. `what_if`, `synthesis`, `sweep`, `picture` and `downloads` are a
section each.
"""
