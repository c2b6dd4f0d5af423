"""The parameters and outputs that several algorithms share, each with its help."""
