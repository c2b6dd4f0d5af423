"""Misclosures: of levelling loops, of traverses, and of the control."""
