"""Typed text in, finished text and figures out, for a page to place. `door` is the way in."""
