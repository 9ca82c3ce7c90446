"""Quantities read from text, and written as text.

`quantities` is the way in: it holds a number or a text to the input's `limits`. For a text, `typed`
has `phrases` take off the words around the value, and `numerals` read its number. Then `units`,
`gauges` or `metals` give its size. `doubts` tells when another unit was probably meant.
`formatting` goes the other way, from a value to its text.
"""
