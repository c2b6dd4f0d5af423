"""The catalogue: each finding's code, severity and sentence, in a module for each topic.

A new finding is an entry here, a call of `Monitor.find`, and a line in docs/findings.md. Codes are
public: add to them, and never rename one.
"""

from . import (
    files,
    fit,
    formulas,
    geoid,
    gnss_files,
    levels,
    network,
    planning,
    plausibility,
    positions,
    sightings,
    tables,
    total_stations,
    witnesses,
)

TOPICS = (
    tables,
    sightings,
    plausibility,
    positions,
    network,
    geoid,
    fit,
    formulas,
    planning,
    files,
    total_stations,
    levels,
    gnss_files,
    witnesses,
)
CATALOGUE = {code: entry for topic in TOPICS for code, entry in topic.CODES.items()}
