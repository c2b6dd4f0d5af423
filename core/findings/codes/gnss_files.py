"""GNSS files."""

from ..finding import DOUBT, NOTE, WARNING

CODES = {
    "datum-assumed": (NOTE, "The datum that latitudes and longitudes are taken to be in."),
    "gnss-solutions": (NOTE, "How many positions are fixed, float or of another kind."),
    "project-in-feet": (NOTE, "An Emlid project is in feet, and so are its heights and RMS."),
    "covariance-rounded": (NOTE, "Covariances that rounding made singular are slightly widened."),
    "gnss-precision-missing": (WARNING, "Positions with no precision are only approximate points."),
    "gnss-ellipse-contradicted": (
        WARNING,
        "A receiver's ellipse contradicts its standard deviations, and is not used.",
    ),
    "heights-above-geoid": (WARNING, "The file's GNSS heights are not ellipsoidal."),
    "base-position-missing": (WARNING, "Baselines have no base position, so they stay local."),
    "pole-height-missing": (
        DOUBT,
        "Rovers have no pole height, so their heights are the antenna's.",
    ),
    "vector-misses-rover": (DOUBT, "A vector does not end at its rover's recorded position."),
    "grid-joined-to-gnss": (
        DOUBT,
        "GNSS positions are projected to join grid points, and may not agree.",
    ),
    "job-grid-followed": (
        NOTE,
        "GNSS positions have the coordinates that the controller gave them.",
    ),
    "job-grid-differs": (
        DOUBT,
        "The job's coordinates differ from the CRS's, for no stated reason.",
    ),
    "job-grid-not-followed": (DOUBT, "The job's coordinates cannot be followed in this CRS."),
    "job-grid-changed": (DOUBT, "The job's GNSS positions are not all in one system."),
    "job-grid-scaled": (
        DOUBT,
        "The job's coordinates have a scale that the distances will not get.",
    ),
    "job-grid-unused": (NOTE, "With no CRS, a GNSS job is given in longitude and latitude."),
    "gnss-point-restated": (DOUBT, "The job goes on with other coordinates for a GNSS point."),
    "crs-from-file": (NOTE, "The CRS is the one that the file names."),
    "shot-overwritten": (WARNING, "A point was stored again nearby, and the later shot is used."),
    "old-vectors": (NOTE, "Vectors have standard deviations and correlations, not covariances."),
    "old-vectors-unconfirmed": (
        DOUBT,
        "Only the program's version shows how to read the vectors' precisions.",
    ),
    "angles-not-in-gon": (WARNING, "An RW5 file says gon, but its values show degrees."),
    "gon-unconfirmed": (DOUBT, "An RW5 file says gon, but its values could be degrees."),
    "azimuths-from-true-north": (
        DOUBT,
        "Beside GNSS positions, azimuths count from true north, not grid north.",
    ),
}
