"""Mathematics that knows nothing of wires."""
