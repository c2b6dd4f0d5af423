"""Tables of points: the control, GNSS epochs, and paths through points."""
