"""The geometry of what is drawn: ellipses, rectangles and arcs in the output CRS."""
