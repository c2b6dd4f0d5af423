"""The instrument's own coordinates, check shots, and further unknowns."""

from .entry import doubt, note, warning

CODES = {
    "instrument-agrees": note(
        "The instrument's own {what} lie within {length} of the adjusted ones, as the residuals "
        "and reductions explain. Points compared: {count}."
    ),
    "instrument-unreduced": note(
        "The instrument computed with the scale 1, and the adjustment with the grid's, "
        "{scale:.6f}. The comparison of their coordinates allows for that."
    ),
    "instrument-factor": warning(
        "The instrument scaled its distances by {own:.6f}, and the adjustment by {ours:.6f}. If "
        "the control is on a grid, give it that grid's CRS, and check the mean height."
    ),
    "instrument-shift": doubt(),
    "instrument-turn": doubt(),
    "instrument-scale": doubt(),
    "instrument-differs": doubt(),
    "instrument-fixed": doubt(
        "The instrument computed {points}, but the control holds them fixed. Their errors are then "
        "missing from every ellipse that depends on them. Add the sights that gave them and make "
        "them 'approximate', or give them standard deviations."
    ),
    "same-mark": warning(),
    "points-joined": note("Joined into one point: {pairs}."),
    "unknown-left-out": warning(
        "The survey cannot determine these unknowns, so they are left out and the ellipses do not "
        "allow for them: {names}. Add known points or observations that check them."
    ),
    "unknown-too-large": doubt(
        "These estimates are larger than such errors ever are, and may hide a blunder: "
        "{estimates}. Check the known points and the units, and adjust without them."
    ),
}
