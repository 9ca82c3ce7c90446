"""What we write: Touchstone, SPICE, CSV, KiCad, DXF and SVG."""
