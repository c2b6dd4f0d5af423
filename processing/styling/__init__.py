"""How the results look on the map and in the layer tree."""
