"""Other names for the standard columns: English, German, Danish, Croatian and Slovenian, in turn.

Case, accents, spaces and punctuation do not count.
"""

from . import epochs, points, precisions, sightings
from .precisions import SD_PREFIXES, SD_SUFFIXES
from .sightings import LEFT, RIGHT

__all__ = ["LEFT", "RIGHT", "SD_PREFIXES", "SD_SUFFIXES", "SYNONYMS"]
SYNONYMS = {**points.SYNONYMS, **sightings.SYNONYMS, **precisions.SYNONYMS, **epochs.SYNONYMS}
