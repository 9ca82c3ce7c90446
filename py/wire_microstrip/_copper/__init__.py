"""The copper around the wire. Each part gives its outlines and its circuit from the same sizes.

`board` is the laminate as the copper sees it, with the fitted `terms`. The signal comes along the
`through` line, and enters the wire at the `junction`. The wire reaches an `end`, which declares
each `size` that it has: a `via`, a `capacitor`, or a `stub` (`radial_stub`, `open_stub`).
`by_name` lists the ends. They are made of `strips`, `holes` and `chips`, and the bias leaves by
the `feed`. Circuits are the chain matrices of `network`. Shapes are `outlines`, which `layout`
puts together.
"""
