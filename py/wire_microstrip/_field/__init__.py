"""The field of the cross-section, and the lossy line that follows from it."""
