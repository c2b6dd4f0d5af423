"""Planning and tolerances."""

from .entry import note, warning

CODES = {
    "sightings-blocked": warning("Blocked by obstacles, and left out: {sightings}."),
    "sightings-suggested": note("The further sightings that would help most: {sightings}."),
    "target-met": note("Every point meets the target precision."),
    "target-missed": warning("These points miss the target precision: {names}."),
    "tolerance-exceeded": warning("Beyond the tolerance: {names}."),
    "tolerance-unchecked": warning(
        "Within the tolerance, but not checked by any redundancy: {points}."
    ),
    "not-tested": warning(
        rows="Not tested, having no precision: {points}.",
        sides="These sides have no relative ellipse, and are not tested: {pairs}. Adjust again "
        "with the parcels as further pairs.",
    ),
}
