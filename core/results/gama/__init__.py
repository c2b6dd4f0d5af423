"""The export to GNU Gama."""
