"""The precisions that a table states for its points, in any of their usual forms."""
