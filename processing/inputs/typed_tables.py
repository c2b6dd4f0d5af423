"""Keeps the tables of *New survey tables* in order while they are edited.

A layer is known by a custom property, which is saved with its style and in the project. What is
edited without the plugin is not kept in step; the adjustment then doubts rows that disagree.
"""

from __future__ import annotations

import math
from typing import Any, Callable

from qgis.core import (
    QgsExpressionContextUtils,
    QgsFeatureRequest,
    QgsGeometry,
    QgsMapLayer,
    QgsPointXY,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject

MARK = "covaria/typed"
LAST_KEY = "covaria_last_key"
_AXES = ("east", "north")
_Correction = tuple[Callable[[int], None], int]


def decimals(layer: QgsVectorLayer) -> int:
    """Of a coordinate, for a tenth of a millimetre."""
    return 9 if layer.crs().isGeographic() else 4


class TypedTables(QObject):
    """Attaches a `_Keeper` to each such layer of the project."""

    def __init__(self, project: QgsProject) -> None:
        super().__init__()
        project.layersAdded.connect(self._adopt)
        self._keepers: list[_Keeper] = []
        self._adopt(list(project.mapLayers().values()))

    def _adopt(self, layers: list[QgsMapLayer]) -> None:
        self._keepers = [each for each in self._keepers if not sip.isdeleted(each)]
        self._keepers += [_Keeper(layer) for layer in layers if layer.customProperty(MARK)]

    def remove(self) -> None:
        for each in (*self._keepers, self):
            if not sip.isdeleted(each):
                sip.delete(each)


class _Keeper(QObject):
    """Keeps a point and its east and north columns equal, and gives no key out twice.

    It acts only within an edit command, since Undo and Redo replay its changes by themselves.
    """

    def __init__(self, layer: QgsVectorLayer) -> None:
        super().__init__(layer)
        self._is_writing = False
        self._added: list[int] = []
        layer.attributeValueChanged.connect(self._typed)
        layer.geometryChanged.connect(self._moved)
        layer.featureAdded.connect(self._note_added)
        layer.editCommandEnded.connect(self._complete_added)
        layer.editCommandDestroyed.connect(self._forget_added)
        layer.editingStarted.connect(self._note_keys)

    @property
    def _layer(self) -> QgsVectorLayer:
        return self.parent()

    def _follows(self) -> bool:
        return self._layer.isEditCommandActive() and not self._is_writing and self._has_axes()

    def _has_axes(self) -> bool:
        return self._layer.isSpatial() and set(_AXES) <= set(self._layer.fields().names())

    def _typed(self, row: int, column: int, _: Any) -> None:
        if self._follows() and self._layer.fields().at(column).name() in _AXES:
            self._move_point(row)

    def _moved(self, row: int, _: QgsGeometry) -> None:
        if self._follows():
            self._fill_columns(row)

    def _note_added(self, row: int) -> None:
        if self._layer.isEditCommandActive():
            self._added.append(row)  # changing it before its command ends would break Undo

    def _forget_added(self) -> None:
        self._added = []

    def _complete_added(self) -> None:
        layer = self._layer
        added = [row for row in self._added if layer.getFeature(row).isValid()]
        self._added = []
        if not added:
            return
        find = self._position_corrections if self._has_axes() else self._key_corrections
        if corrections := find(added):
            layer.beginEditCommand("Covaria")
            for correct, row in corrections:
                correct(row)
            layer.endEditCommand()
        self._note_keys()

    def _position_corrections(self, added: list[int]) -> list[_Correction]:
        corrections: list[_Correction] = []
        for row in added:
            typed, drawn = self._columns(row), self._point(row)
            if drawn is None:
                corrections += [(self._move_point, row)] if typed else []
            elif typed is None or math.dist(typed, drawn) > 10 ** -decimals(self._layer):
                # A pasted or duplicated row brings along the numbers of another place.
                corrections.append(
                    (self._move_point if typed and self._in_form() else self._fill_columns, row)
                )
        return corrections

    def _key_corrections(self, added: list[int]) -> list[_Correction]:
        """QGIS numbers a duplicate after the highest key, which may be that of a deleted row."""
        keys, new, last = self._keys(), set(added), self._last_key()
        highest = max((key for row, key in keys.items() if row not in new), default=0)
        self._note_keys()
        return [(self._renumber, row) for row in added if highest < keys.get(row, 0) <= last]

    def _keys(self) -> dict[int, int]:
        if self._layer.isSpatial() or (column := self._index("key")) < 0:
            return {}
        rows = self._layer.getFeatures(QgsFeatureRequest().setSubsetOfAttributes([column]))
        return {row.id(): row[column] for row in rows if isinstance(row[column], int)}

    def _last_key(self) -> int:
        last = str(QgsExpressionContextUtils.layerScope(self._layer).variable(LAST_KEY))
        return int(last) if last.isdecimal() else 0

    def _note_keys(self) -> None:
        """So that a new row does not inherit the key, and the correlations, of a deleted one."""
        if (key := max(self._keys().values(), default=0)) > self._last_key():
            QgsExpressionContextUtils.setLayerVariable(self._layer, LAST_KEY, str(key))

    def _renumber(self, row: int) -> None:
        key = self._last_key() + 1
        self._layer.changeAttributeValue(row, self._index("key"), key)
        QgsExpressionContextUtils.setLayerVariable(self._layer, LAST_KEY, str(key))

    def _in_form(self) -> bool:
        """Whether a new row of this layer is being typed into a form."""
        from qgis.gui import QgsAttributeEditorContext, QgsAttributeForm
        from qgis.PyQt.QtWidgets import QApplication

        # Python is not told the class of a form that QGIS made.
        widgets = [each for each in QApplication.allWidgets() if each.inherits("QgsAttributeForm")]
        forms: list[Any] = [sip.cast(each, QgsAttributeForm) for each in widgets]
        return any(
            form.isVisible()
            and form.layer() is self._layer
            and form.mode() == QgsAttributeEditorContext.Mode.AddFeatureMode
            for form in forms
        )

    def _index(self, name: str) -> int:
        return int(self._layer.fields().indexOf(name))

    def _columns(self, row: int) -> tuple[float, float] | None:
        feature = self._layer.getFeature(row)
        try:
            east, north = (float(feature[name]) for name in _AXES)
        except (KeyError, TypeError, ValueError):
            return None
        return (east, north) if math.isfinite(east + north) else None

    def _point(self, row: int) -> tuple[float, float] | None:
        geometry = self._layer.getFeature(row).geometry()
        return None if geometry.isEmpty() else (geometry.vertexAt(0).x(), geometry.vertexAt(0).y())

    def _move_point(self, row: int) -> None:
        """Put the point where the columns say. If either is empty, the row has no point."""
        typed = self._columns(row)
        if typed == self._point(row):
            return
        self._is_writing = True
        try:
            point = QgsGeometry.fromPointXY(QgsPointXY(*typed)) if typed else QgsGeometry()
            self._layer.changeGeometry(row, point)
        finally:
            self._is_writing = False
        self._layer.triggerRepaint()

    def _fill_columns(self, row: int) -> None:
        drawn, digits = self._point(row), decimals(self._layer)
        self._is_writing = True
        try:
            for axis, name in enumerate(_AXES):
                value = round(drawn[axis], digits) if drawn else None
                self._layer.changeAttributeValue(row, self._index(name), value)
        finally:
            self._is_writing = False
