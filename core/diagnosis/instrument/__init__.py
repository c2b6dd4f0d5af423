"""The coordinates that the instrument computed, as a witness to the adjusted ones."""
