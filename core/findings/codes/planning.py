"""Planning and tolerances."""

from ..finding import NOTE, WARNING

CODES = {
    "sightings-blocked": (WARNING, "Planned sightings that an obstacle blocks."),
    "sightings-suggested": (NOTE, "The further sightings that help most."),
    "target-met": (NOTE, "The plan meets the target precision."),
    "target-missed": (WARNING, "The plan misses the target precision."),
    "tolerance-exceeded": (WARNING, "Points or pairs that fail the standard."),
    "tolerance-unchecked": (WARNING, "Points pass, but nothing checks their observations."),
    "not-tested": (WARNING, "Points or pairs with no precision to test."),
}
