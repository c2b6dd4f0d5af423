"""Observations as people lay them out: each module turns one layout into the standard rows."""
