"""Dialogs for some of an algorithm's parameters, made of QGIS's own widgets."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
)
from qgis.gui import QgsFieldComboBox, QgsGui, QgsProcessingGui, QgsProcessingParameterWidgetContext
from qgis.PyQt.QtCore import QVariant
from qgis.PyQt.QtWidgets import (
    QAbstractButton,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLabel,
    QScrollArea,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...processing.inputs.sources import crs_text


def crs_name(crs: QgsCoordinateReferenceSystem) -> str:
    return crs.authid() if crs.authid().startswith("EPSG:") else crs_text(crs) or ""


class ParameterDialog(QDialog):
    """Each widget has its parameter's name. `tables` are the layers that field pickers list."""

    def __init__(
        self,
        parent: QWidget,
        title: str,
        definitions: Sequence[Any],
        values: Mapping[str, Any],
        tables: Mapping[str, Any] | None = None,
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setObjectName("parameters")
        self._definitions = [definition.clone() for definition in definitions]
        self._context, surroundings = QgsProcessingContext(), QgsProcessingParameterWidgetContext()
        self._context.setProject(QgsProject.instance())
        surroundings.setProject(QgsProject.instance())
        self.wrappers: dict[str, Any] = {}
        body = QWidget()
        self.form = QFormLayout(body)
        self.form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        for definition in self._definitions:
            name = definition.name()
            wrapper = self.wrappers[name] = _wrapper(definition, tables or {})
            wrapper.setWidgetContext(surroundings)
            widget = wrapper.createWrappedWidget(self._context)
            widget.setObjectName(name)
            if definition.type() == "source":
                _offer_whole_layers(widget)
            wrapper.setParameterValue(values.get(name, definition.defaultValue()), self._context)
            if (label := wrapper.createWrappedLabel()) is None:
                self.form.addRow(widget)
            else:
                label.setText(definition.description())
                self.form.addRow(label, widget)
        scroll = QScrollArea(widgetResizable=True, frameShape=QScrollArea.Shape.NoFrame)
        scroll.setWidget(body)
        standard = QDialogButtonBox.StandardButton
        self.buttons = QDialogButtonBox(standard.Ok | standard.Cancel)
        self.buttons.button(standard.Ok).setObjectName("ok")
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(scroll)
        layout.addWidget(self.buttons)
        hint = body.sizeHint()
        self.resize(max(hint.width() + 60, 520), min(hint.height() + 80, 680))
        self.finished.connect(self.deleteLater)

    def values(self) -> dict[str, Any]:
        """Those that are set and differ from their defaults, in a form that can be saved."""
        values = {}
        for definition in self._definitions:
            value = _plain(self.wrappers[definition.name()].parameterValue(), definition)
            if value not in (None, "", [], definition.defaultValue()):
                values[definition.name()] = value
        return values


def _offer_whole_layers(widget: QWidget) -> None:
    """Hide QGIS's choices of a selection, a limit and iterating. Browsing for a file stays."""
    for choice in widget.findChildren(QAbstractButton):
        if not (isinstance(choice, QToolButton) and choice.menu()):
            choice.hide()


def _wrapper(definition: Any, tables: Mapping[str, Any]) -> Any:
    registry, standard = QgsGui.processingGuiRegistry(), QgsProcessingGui.WidgetType.Standard
    if definition.type() == "field":
        return _FieldPicker(definition, tables.get(definition.parentLayerParameterName()))
    return registry.createParameterWidgetWrapper(definition, standard)


class _FieldPicker:
    """QGIS's own lists the fields of another widget's layer, and the job's tables have none."""

    def __init__(self, definition: Any, layer: Any) -> None:
        self._box = QgsFieldComboBox()
        self._box.setAllowEmptyFieldName(True)
        self._box.setLayer(layer)
        self._box.setToolTip(definition.toolTip())

    def setWidgetContext(self, _: Any) -> None:
        """It needs none."""

    def createWrappedWidget(self, _: Any) -> QWidget:
        return self._box

    def createWrappedLabel(self) -> QWidget:
        return QLabel()

    def setParameterValue(self, value: Any, _: Any) -> None:
        self._box.setField(value or "")

    def parameterValue(self) -> str:
        return str(self._box.currentField())


def _plain(value: Any, definition: Any) -> Any:
    if isinstance(value, QVariant):
        return None
    if isinstance(value, QgsCoordinateReferenceSystem):
        return crs_name(value)
    if isinstance(value, QgsProcessingFeatureSourceDefinition):  # a job takes whole layers
        value = value.source.staticValue()
    if definition.type() in ("source", "raster"):
        layer = value if isinstance(value, QgsMapLayer) else QgsProject.instance().mapLayer(value)
        if layer is not None:  # a raster's file is found again in any project
            return layer.source() if layer.providerType() == "gdal" else layer.id()
    return value
