"""GNSS files: a reader per format collects `Fix`es, which become weighted control points."""
