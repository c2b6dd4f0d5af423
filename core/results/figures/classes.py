"""Size classes and their colours, shared by the map's styles and the report."""

from __future__ import annotations

import numpy as np

from ...common.arrays import Floats
from ...common.table import Raster
from .regions import round_down

# Light to dark, so that the order survives a grey print and colour blindness.
# A colour stands for the same millimetres on every map.
_SIZE_COLOURS = {
    1: "#fdf6c3",
    2: "#fbe887",
    5: "#f7d154",
    10: "#f5a54a",
    20: "#e8703f",
    50: "#c7384a",
    100: "#86216b",
    1000: "#4b1d6b",
    np.inf: "#1f1440",
}
_MAP_COLOURS = (
    "#e9f5db",
    "#cfe8a9",
    "#f3eb9a",
    "#fbd27c",
    "#f7a962",
    "#ea7b52",
    "#cb4f53",
    "#8e2f62",
)
_STEPS = (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)

SizeClass = tuple[float, str, str]  # upper limit in millimetres, colour, label


def ellipse_classes(sizes: Floats, symbol: str = "a") -> list[SizeClass]:
    """The fixed classes, from that of the smallest of these millimetres to that of the largest.

    >>> [text for _, _, text in ellipse_classes(np.array([5.1, 5.6, 12.0]))]
    ['a ≤ 10 mm', 'a = 10 – 20 mm']
    """
    sizes = sizes[np.isfinite(sizes)]
    least, top = (float(sizes.min()), float(sizes.max())) if len(sizes) else (0.0, 0.0)
    classes: list[SizeClass] = []
    for limit, colour in _SIZE_COLOURS.items():
        if limit < least:
            continue
        high = float(limit) if limit < np.inf else round_down(3 * top)
        span = f"= {classes[-1][0]:.10g} –" if classes else "≤"
        classes.append((high, colour, f"{symbol} {span} {high:.10g} mm"))
        if high > top * (1 + 1e-9):  # with room for the rounding of a stored value
            break
    return classes


def raster_classes(raster: Raster) -> list[SizeClass]:
    """Classes of a in equal ratios, since a spans orders of magnitude. The last is open."""
    values = raster.bands[0][~np.isnan(raster.bands[0])]
    low, high = (
        np.percentile(values[:: 1 + len(values) // 200_000], [2, 94]) * raster.unit.metres * 1000
    )
    limits = sorted({_round_up(v) for v in np.geomspace(low, high, len(_MAP_COLOURS))[1:]})
    labels = [f"a ≤ {limit:g} mm" for limit in limits] + [f"a > {limits[-1]:g} mm"]
    picks = np.linspace(0, len(_MAP_COLOURS) - 1, len(labels))
    return list(zip([*limits, np.inf], [_MAP_COLOURS[round(pick)] for pick in picks], labels))


def _round_up(value: float) -> float:
    power = 10.0 ** np.floor(np.log10(value))
    return float(next(step * power for step in _STEPS if step * power >= value * (1 - 1e-9)))
