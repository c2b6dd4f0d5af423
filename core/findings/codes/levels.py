"""Digital levels' files, and M5."""

from ..finding import DOUBT, NOTE, WARNING

CODES = {
    "level-misclosure": (NOTE, "The misclosure of a levelled loop, or between benchmarks."),
    "level-misclosure-large": (
        DOUBT,
        "A misclosure exceeds 24 mm per √km, 5 mm, and what the stated precisions allow.",
    ),
    "level-rounds-differ": (DOUBT, "A setup's two height differences are over 3 mm apart."),
    "level-start-carried": (NOTE, "A line starts from an earlier line's result."),
    "level-start-replaced": (WARNING, "A line's round starting height gives way to other lines."),
    "level-lines-apart": (WARNING, "Lines with round starting heights are not connected."),
    "level-tie-unconfirmed": (
        DOUBT,
        "Lines with different zeros share a name, which may or may not be one mark.",
    ),
    "level-length-assumed": (WARNING, "A setup has no distances to weight it by."),
    "benchmark-changed": (DOUBT, "A benchmark is typed with different heights."),
    "record-flagged": (WARNING, "The instrument marked M5 records as faulty."),
    "offsets-applied": (WARNING, "Taped offsets are applied, without their own errors."),
    "axes-assumed": (DOUBT, "Nothing in an M5 file shows whether X is north or east."),
}
