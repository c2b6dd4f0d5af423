"""The instrument's own coordinates, check shots, and further unknowns."""

from ..finding import DOUBT, NOTE, WARNING

CODES = {
    "instrument-agrees": (
        NOTE,
        "The instrument's coordinates differ by no more than is explained.",
    ),
    "instrument-unreduced": (NOTE, "The instrument did not reduce its distances to the grid."),
    "instrument-factor": (WARNING, "The instrument used another scale factor than the adjustment."),
    "instrument-shift": (DOUBT, "The instrument's coordinates are shifted against the result."),
    "instrument-turn": (DOUBT, "The instrument's coordinates are turned against the result."),
    "instrument-scale": (DOUBT, "The instrument's coordinates are scaled against the result."),
    "instrument-differs": (DOUBT, "Single points are not where the instrument computed them."),
    "instrument-fixed": (DOUBT, "A point that the instrument computed is held fixed."),
    "same-mark": (WARNING, "Points of different names fall on one mark. `JOIN` makes them one."),
    "points-joined": (NOTE, "Names that `JOIN` makes one point."),
    # Further unknowns
    "unknown-left-out": (WARNING, "A further unknown that the survey cannot determine."),
    "unknown-too-large": (DOUBT, "A further unknown is so large that it may hide a blunder."),
}
