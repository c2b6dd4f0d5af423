"""The code of every finding, with its severity and its meaning, in a module for each topic.

A new finding is an entry here and a call of `Monitor.find`. docs/findings.md is written from
these modules. Codes are public: add to them, and never rename one.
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
SEVERITIES = {code: entry[0] for topic in TOPICS for code, entry in topic.CODES.items()}
