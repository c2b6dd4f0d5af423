"""The core's columns as fields and cells of QGIS or GDAL."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import Qgis, QgsField
from qgis.PyQt.QtCore import QMetaType, QVariant

from ...core.results.fields import BOOLEAN_FIELDS, INTEGER_FIELDS


def new_field(name: str, kind: type) -> QgsField:
    """Made the way that this version of QGIS wants."""
    modern = Qgis.QGIS_VERSION_INT >= 33800
    word = {float: "Double", int: "Int", bool: "Bool", str: "QString" if modern else "String"}[kind]
    return QgsField(name, getattr(QMetaType.Type if modern else QVariant, word))


def field_kind(name: str, column: Any) -> type:
    """Integers and booleans with empty cells come as objects, and are known by their names."""
    if column.dtype.kind in "fib":
        return {"f": float, "i": int, "b": bool}[column.dtype.kind]
    if name in BOOLEAN_FIELDS | INTEGER_FIELDS and str not in set(map(type, column)):
        return bool if name in BOOLEAN_FIELDS else int
    return str


def nullable(column: Any) -> list[Any]:
    """Python's values, with None for a number that is not finite."""
    if column.dtype.kind == "f" and not np.isfinite(column).all():
        column = np.where(np.isfinite(column), column.astype(object), None)
    return column.tolist()
