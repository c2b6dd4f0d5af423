"""The catalogue: each finding's code, severity and sentence, in a module for each topic.

A new finding is an entry here, a call of `Monitor.find`, and a line in docs/findings.md. Codes are
public: add to them, and never rename one.
"""

from . import adjustment, files, plausibility, tables

TOPICS = (tables, plausibility, adjustment, files)
CATALOGUE = {code: entry for topic in TOPICS for code, entry in topic.CODES.items()}
