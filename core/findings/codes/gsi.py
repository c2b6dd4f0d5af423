"""Leica GSI."""

from ..finding import DOUBT, NOTE, WARNING

CODES = {
    "station-code-unlisted": (
        DOUBT,
        "Code blocks look like stations, but their code is not among the station codes.",
    ),
    "station-code-unconfirmed": (
        DOUBT,
        "Code blocks are read as stations, but may be feature codes.",
    ),
    "station-unrecorded": (DOUBT, "The instrument seems to have moved with no station record."),
    "station-corrected": (WARNING, "A station is put where its targets' coordinates show it."),
    "backsight-turned": (NOTE, "A backsight in face two is recorded with the reading of face one."),
}
