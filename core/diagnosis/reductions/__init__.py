"""Checks of the reductions: scale, heights, the geoid, and the datum of a free network."""
