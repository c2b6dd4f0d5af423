"""Start values: approximate positions and heights, found from the observations."""
