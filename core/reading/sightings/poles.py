"""Instrument and target heights that are missing, too large, or of no use to their rows."""

from __future__ import annotations

import numpy as np

from ...common.arrays import Floats, Ints, mask_of
from ...model.kinds import MEASURED
from .layouts.rows import Rows

# Metres: more than any tripod or prism pole.
_LONGEST_POLE = 10.0


def check_poles(rows: Rows, hi: Floats, ht: Floats, has_heights: bool) -> None:
    """`has_heights` says that the control has some, so that heights will be computed."""
    for name, heights in (("hi", hi), ("ht", ht)):
        _doubt_size(rows, name, heights)
    bare = rows.has("zenith") & (np.isnan(hi) | np.isnan(ht))
    if bare.any() and has_heights:
        rows.columns.find("heights-missing", keys=rows.keys()[bare])


def _doubt_size(rows: Rows, name: str, heights: Floats) -> None:
    """Doubt a lost decimal mark. Still larger values are doubted as millimetres."""
    size = np.nan_to_num(np.abs(heights))
    if name in rows.columns.unitless and _LONGEST_POLE < size.max() <= 100:
        tall = size > _LONGEST_POLE
        keys = rows.keys()[tall]
        rows.columns.find(
            "pole-height", column=rows.columns.title(name), keys=keys, effects=size[tall]
        )


def check_unused_poles(rows: Rows, hi: Floats, ht: Floats, setup: Ints) -> None:
    """A `dh` is from mark to mark. Beside hi and ht, it may have been meant between those."""
    monitor, gap = rows.columns.monitor, np.abs(np.nan_to_num(hi) - np.nan_to_num(ht))
    uses = np.any([rows.has(kind.name) for kind in MEASURED if kind.elevated], axis=0)
    # A levelled row among a setup's sights has that setup's hi, but no ht.
    is_inherited = np.isnan(ht) & mask_of(int(setup.max()) + 1, setup[uses])[setup]
    if (doubted := rows.has("dh") & ~rows.has("zenith") & ~is_inherited & (gap > 0)).any():
        keys = rows.keys()[doubted]
        monitor.find("heights-not-applied", keys=keys, effects=gap[doubted])
    elif not uses.any() and np.nan_to_num([hi, ht]).any():
        monitor.find("heights-not-used")
