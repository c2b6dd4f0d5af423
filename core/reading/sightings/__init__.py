"""Tables of observations, from any layout to a row for each sighting."""
