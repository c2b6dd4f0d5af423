"""Trimble JobXML."""

from ..finding import DOUBT, NOTE, WARNING

CODES = {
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
