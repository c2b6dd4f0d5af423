"""Which column of a table is which, and its cells as numbers, angles and names."""
