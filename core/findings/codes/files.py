"""Survey files."""

from ..finding import DOUBT, NOTE, WARNING

CODES = {
    "file-read": (NOTE, "The format that a file was read as, and what it held."),
    "records-passed-over": (NOTE, "Comments, repeats and other records that add nothing."),
    "record-damaged": (WARNING, "Records that cannot be taken apart, and are left out."),
    "record-not-usable": (WARNING, "Records that are left out, for the reason given."),
    "record-not-read": (WARNING, "Records of a kind that the import does not read."),
    "record-cut-short": (DOUBT, "A record is cut short, and may have begun a new station."),
    "checksum-wrong": (WARNING, "The file was edited or damaged after the instrument wrote it."),
    "units-unknown": (DOUBT, "The file's units are missing or damaged, so they were guessed."),
    "feet-converted": (NOTE, "The file is in feet, which are converted to metres."),
    "foot-assumed": (
        NOTE,
        "The file does not say which foot it uses, but no value depends on it by 1 mm.",
    ),
    "foot-guessed": (
        DOUBT,
        "The file does not say which foot it uses, and it matters. Choose its CRS.",
    ),
    "feet-differ": (DOUBT, "The file and the CRS have different feet, and the CRS's is used."),
    "names-reused": (WARNING, "One name stands for several places, so the later are renamed."),
    # GNU Gama
    "gama-plane": (WARNING, "Gama's observations are in a plane, so adjust them as 'grid'."),
    "gama-ellipsoid": (NOTE, "The file names an ellipsoid, but has no zenith angles to reduce."),
    "gama-curvature-ignored": (
        DOUBT,
        "Zenith angles are not reduced to the ellipsoid that the file names.",
    ),
    "gama-antenna-heights": (DOUBT, "Vectors have antenna heights, which are not applied."),
    # Trimble JobXML
    "jobxml-grid": (NOTE, "The CRS is made from the job's own definition."),
    "jobxml-grid-unknown": (WARNING, "The job's grid cannot be made a CRS. Choose one."),
    "jobxml-axes": (DOUBT, "The job's coordinates or azimuths count from south or west."),
    "jobxml-precision": (NOTE, "The precisions that the instrument states."),
    "jobxml-without-height": (NOTE, "Sights that give no height, as in the controller."),
    "jobxml-offsets": (DOUBT, "The ellipses of points measured with an offset lack its error."),
    "jobxml-position-differs": (
        DOUBT,
        "The controller's coordinates differ from a recorded GNSS position, and are used.",
    ),
    "jobxml-not-read": (DOUBT, "Records that could have changed the result are left out."),
}
