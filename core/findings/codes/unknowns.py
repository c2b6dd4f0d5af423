"""Further unknowns."""

from ..finding import DOUBT, WARNING

CODES = {
    "unknown-left-out": (WARNING, "A further unknown that the survey cannot determine."),
    "unknown-too-large": (DOUBT, "A further unknown is so large that it may hide a blunder."),
}
