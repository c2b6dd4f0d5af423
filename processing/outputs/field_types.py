"""Fields, made the way that each QGIS version wants."""

from __future__ import annotations

from qgis.core import Qgis, QgsField
from qgis.PyQt.QtCore import QMetaType, QVariant


def new_field(name: str, kind: type) -> QgsField:
    modern = Qgis.QGIS_VERSION_INT >= 33800
    word = {float: "Double", int: "Int", bool: "Bool", str: "QString" if modern else "String"}[kind]
    return QgsField(name, getattr(QMetaType.Type if modern else QVariant, word))
