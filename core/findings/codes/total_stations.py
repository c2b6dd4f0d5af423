"""Total-station files."""

from ..finding import DOUBT, NOTE, WARNING

CODES = {
    "east-north-swapped": (DOUBT, "The backsights contradict the header's order of coordinates."),
    "corrections-not-applied": (
        WARNING,
        "The file states corrections or a scale factor, which are not applied.",
    ),
    "station-named": (NOTE, "The file names no station, and `STATION` is used."),
    "station-unnamed": (WARNING, "The file names no station for some sights."),
    "station-inferred": (
        WARNING,
        "The targets' coordinates show an unrecorded station on a stored point.",
    ),
    "station-from-height": (
        DOUBT,
        "A name with only an instrument height is taken as a new station.",
    ),
    "station-held": (
        DOUBT,
        "A station that the instrument computed is held fixed, without its errors.",
    ),
    "station-coordinates-repeated": (
        DOUBT,
        "A station has another's coordinates, which are not used for it.",
    ),
    "station-dummy": (
        WARNING,
        "A station has dummy or rough coordinates, so it is computed as a free station.",
    ),
    "station-misplaced": (
        DOUBT,
        "Two known targets contradict a station's coordinates, so it is computed from them.",
    ),
    "records-repeated": (WARNING, "Sights that were downloaded twice count once."),
    "setup-abandoned": (WARNING, "A setup that was made again with other values is left out."),
    "sights-misfit-station": (DOUBT, "The targets' coordinates do not fit their station."),
    "known-point-changed": (DOUBT, "A known point's coordinates change, and the latest are used."),
    "height-entered-later": (
        NOTE,
        "A known point has a height of 0 at first, and then a real one.",
    ),
    "coordinates-unconfirmed": (
        DOUBT,
        "A measured point gets coordinates that its sights do not confirm.",
    ),
    "backsight-contradicted": (DOUBT, "A backsight's azimuth contradicts the coordinates."),
    "circle-assumed-unchanged": (
        DOUBT,
        "A station is recorded again with no backsight, and keeps its orientation.",
    ),
    "circle-defines-north": (NOTE, "One known station and its oriented circle are the datum."),
    "orientation-error-left-out": (
        DOUBT,
        "Readings are taken as azimuths, without the error of the orientation.",
    ),
    "first-setup-unoriented": (WARNING, "The first setup sights no known point."),
    "dh-without-zenith": (
        DOUBT,
        "A total station's height differences would be weighted as levelling.",
    ),
    # Leica GSI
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
