"""Survey files."""

from .entry import doubt, note, warning

_FOOT_ASSUMED = (
    "The file does not say which foot it uses, so 0.3048 m is taken. For US survey feet, choose a "
    "CRS in that unit."
)
_GAMA_ELLIPSOID = "Gama's reduction to the ellipsoid is not applied."

CODES = {
    "file-read": note("Read as {format}: {control} control rows, {sightings} sightings."),
    "records-passed-over": note(),
    "record-damaged": warning(),
    "record-not-usable": warning(),
    "record-not-read": warning(),
    "record-cut-short": doubt(),
    "checksum-wrong": warning(
        "The file's checksum is wrong: it was edited or damaged. If you did not edit it, download "
        "it again."
    ),
    "units-unknown": doubt(
        grid="No grid coordinates show how the latitudes and longitudes are written, and they are "
        "read as {notation}. Compare a position with the controller's.",
        unstated="The file states no units, so metres and degrees are taken. If that is wrong, add "
        "a first line such as MO,AD0,UN2,AU0 (UN: 0 feet, 1 metres, 2 US survey feet; AU: "
        "0 degrees, 1 gon).",
        header="The file has no header, so metres, degrees and north before east are taken. Check "
        "a known point.",
    ),
    "feet-converted": note("The file's feet are converted at {metres} m each."),
    "foot-assumed": note(_FOOT_ASSUMED),
    "foot-guessed": doubt(_FOOT_ASSUMED),
    "feet-differ": doubt(
        "The file and the CRS have different feet. The CRS's foot is used for both. If the file is "
        "right, coordinates are off by 2 ppm: check the CRS."
    ),
    "names-reused": warning(
        "Some names are used again for a point elsewhere. The later points get these names, from "
        "these lines on: {names}. If they are the same points, look for a blunder."
    ),
    "gama-plane": warning("Gama's observations are reduced to a plane: adjust them as 'grid'."),
    "gama-ellipsoid": note(_GAMA_ELLIPSOID),
    "gama-curvature-ignored": doubt(_GAMA_ELLIPSOID),
    "gama-antenna-heights": doubt("As in Gama, the antenna heights of vectors are not applied."),
    "jobxml-grid": note("The CRS is the job's own definition of '{name}'."),
    "jobxml-grid-unknown": warning(
        "The job's grid, '{name}', cannot be made a CRS, so distances will not be reduced to it. "
        "Choose its CRS, if it has one."
    ),
    "jobxml-axes": doubt(
        "The job's coordinates or azimuths count from south or west. Check a known point and a "
        "known azimuth in the result."
    ),
    "jobxml-precision": note(
        "The instrument states these precisions: {values}. Enter them when you adjust."
    ),
    "jobxml-without-height": note(
        "{count} sights give no height, as in the controller: they lack an instrument or target "
        "height, or were used for the position only."
    ),
    "jobxml-offsets": doubt(
        "{points} were measured with an offset, whose error is missing from their ellipses. Give "
        "those sights standard deviations of their own."
    ),
    "jobxml-position-differs": doubt(
        "The controller puts {points} up to {gap:.2f} m from the recorded positions, and its "
        "coordinates are used. Check the job's datum on a known point."
    ),
    "jobxml-not-read": doubt(),
}
