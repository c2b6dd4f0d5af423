"""The decimals that an attribute table shows. The stored values keep all of theirs."""

from __future__ import annotations

import math

from qgis.core import QgsEditorWidgetSetup, QgsVectorLayer

from ...core.common.arrays import Floats
from ...core.common.table import Layer

_COORDINATES = ("east", "north", "from_east", "from_north", "to_east", "to_north")
_DECIMALS = {
    **dict.fromkeys((*_COORDINATES, "height", "h_ell", "length", "dh"), 4),
    **dict.fromkeys(("observed", "bearing"), 5),
    **dict.fromkeys(("rho", "redundancy", "ratio"), 3),
    **dict.fromkeys(("w", "area"), 2),
    **dict.fromkeys(("azimuth", "coverage", "share", "gain", "cut", "ppm"), 1),
}
_EXACT = ("confidence", "exagg", "value")
_MOST = 12  # decimals


def decimals(name: str, values: Floats, geographic: bool = False, exact: bool = False) -> int:
    """By the field's name, or else for three digits of its median. `exact` rounds no value."""
    if name in _DECIMALS and not exact:
        return 9 if geographic and name in _COORDINATES else _DECIMALS[name]
    sample = values if exact else values[:: 1 + len(values) // 200]
    sizes = sorted(abs(value) for value in sample.tolist() if value and math.isfinite(value))
    if exact or name in _EXACT:
        fits = (n for n in range(_MOST) if all(round(size, n) == size for size in sizes))
        return next(fits, _MOST if exact else 6)
    if not sizes:
        return 4
    return min(max(2 - math.floor(math.log10(sizes[len(sizes) // 2])), 1), 8)


def show_digits(layer: QgsVectorLayer, data: Layer, is_input: bool) -> None:
    """A form would store what it shows, so rounded results are locked, and inputs not rounded."""
    fields, form, geographic = layer.fields(), layer.editFormConfig(), layer.crs().isGeographic()
    for name, values in data.fields.items():
        if values.dtype.kind != "f" or (index := fields.lookupField(name)) < 0:
            continue
        if is_input and name not in _COORDINATES:
            continue
        shown = decimals(name, values, geographic, is_input)
        options = {"Precision": max(shown, 9 if geographic else 4) if is_input else shown}
        limits = {"Min": -1e15, "Max": 1e15, "AllowNull": True}
        layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Range", {**options, **limits}))
        form.setReadOnly(index, not is_input)
    layer.setEditFormConfig(form)
