"""GNSS files."""

from .entry import doubt, note, warning

CODES = {
    "datum-assumed": note(
        "Latitudes and longitudes are taken to be in {crs}. If the base station is in another "
        "datum, choose that geographic CRS."
    ),
    "gnss-solutions": note("Kinds of solution: {counts}."),
    "project-in-feet": note("The project is in feet, so its heights and RMS are read as feet."),
    "covariance-rounded": note(
        "The file's rounding has flattened {count} covariance matrices (lines {numbers}). Their "
        "variances are raised by the most that rounding can have taken away."
    ),
    "gnss-precision-missing": warning(
        "{count} positions have no precision, and are only approximate points (lines {numbers}). "
        "Log the receiver's error estimates too."
    ),
    "gnss-ellipse-contradicted": warning(
        receiver="At lines {lines}, the receiver's ellipse contradicts its standard deviations. "
        "Only those are used, with no correlation.",
        rms="At lines {lines}, the RMS to east and north are too small for the horizontal RMS. "
        "That is used, with the same precision in all directions.",
    ),
    "heights-above-geoid": warning(
        "The heights are above the geoid. Give the geoid height when you compute with them."
    ),
    "base-position-missing": warning(
        "The baselines come with no position of the base, so they are in a local plane."
    ),
    "pole-height-missing": doubt(
        unclear="The file does not show whether these rovers' heights are the mark's or the "
        "antenna's. For the controller's own heights, choose the job's CRS or none.",
        none="Some rovers have no pole height, so their heights are the antenna's. Add an LS "
        "record before them.",
    ),
    "vector-misses-rover": doubt(
        "The vectors at lines {numbers} do not end at their rovers' recorded positions. Check the "
        "base and the antenna heights."
    ),
    "grid-joined-to-gnss": doubt(
        "The GNSS positions have no grid coordinates, so they are projected to '{crs}', and their "
        "heights give way to typed ones. Check that they fit the known points."
    ),
    "job-grid-followed": note("The GNSS positions have the job's own coordinates, with no CRS."),
    "job-grid-differs": doubt(),
    "job-grid-not-followed": doubt(
        localised="The job is localised, but its GNSS positions follow their latitudes and "
        "longitudes. To follow the job, they need --GS records and a CRS that is not "
        "geographic.",
        unrelated="The job's coordinates are not in '{crs}'. Its GNSS positions follow their "
        "latitudes and longitudes, and do not fit its other points. Choose the job's "
        "CRS, or none for a site's own system.",
    ),
    "job-grid-changed": doubt(
        "The GNSS positions are not all in one system: some are {gap:.2f} m off. If the job was "
        "localised midway, reprocess it in the controller and export it again."
    ),
    "job-grid-scaled": doubt(
        "The job's coordinates have a scale of {ppm:+.0f} ppm, which the distances will not get. "
        "Choose the job's CRS, or none if it is scaled to the ground."
    ),
    "job-grid-unused": note("To keep the job's own grid coordinates and heights, choose its CRS."),
    "gnss-point-restated": doubt(
        "The job goes on with other coordinates for {points}, up to {gap:.2f} m from the GNSS "
        "positions that are used. Check the CRS, and whether the points were moved."
    ),
    "crs-from-file": note("The file's CRS is '{crs}'."),
    "shot-overwritten": warning(
        "Stored again, a little way off: {points}. As in the controller, the later shot "
        "counts, and lines {lines} are left out. To keep one, rename it."
    ),
    "old-vectors": note(),
    "old-vectors-unconfirmed": doubt(),
    "angles-not-in-gon": warning(
        "The file says gon (AU1), but its values show degrees, minutes and seconds, as in Nikon's "
        "export. They are read so."
    ),
    "gon-unconfirmed": doubt(
        "The angles are read in gon, as the file says (AU1), but they could be degrees, minutes "
        "and seconds, as in Nikon's export. If so, change AU1 to AU0."
    ),
    "azimuths-from-true-north": doubt(
        "Beside GNSS positions, the file's azimuths count from true north. If they are grid "
        "azimuths, add the meridian convergence to them."
    ),
}
