"""The algorithms. Each declares its parameters and calls the core."""
