"""Naming, styling and ordering the layers that a run has written."""

from __future__ import annotations

from collections.abc import Collection
from pathlib import Path
from typing import ClassVar

import numpy as np
from qgis import utils
from qgis.core import (
    QgsDataProvider,
    QgsMapLayer,
    QgsMemoryProviderUtils,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtXml import QDomDocument

from ...core.common.language import tr
from ...core.common.table import Layer
from ...core.findings.result import Result
from ...core.results.fields import aliases
from ..outputs.destinations import Place
from ..outputs.rasters import styled_raster
from ..outputs.sinks import Output, crs_of, opened
from .digits import show_digits
from .drawing import halt_drawing
from .grouping import RunGroup
from .magnification import Magnification
from .map_tips import map_tip
from .point_styles import is_levelling
from .styles import STYLES, as_qml

# From the top of the map down; tables come last.
STACK = (
    "OUTPUT",
    "SCALE",
    "CAUSES",
    "POINTS",
    "CONTROL",
    "SUGGESTIONS",
    "BLOCKED",
    "ELLIPSES",
    "RELATIVE",
    "RECTANGLES",
    "RESIDUALS",
)
_INPUTS = ("CONTROL", "OBSERVATIONS", "CORRELATIONS")


def title(name: str, layer: Layer, project: QgsProject | None = None) -> str | None:
    """A name that says how to read the shapes, such as "Ellipses 95 %, ×2000"."""
    kinds = {
        "ELLIPSES": tr("Ellipses"),
        "RECTANGLES": tr("Rectangles"),
        "RELATIVE": tr("Relative ellipses"),
    }
    properties = layer.properties
    if name == "POINTS" and is_levelling(layer):
        text = f"{tr('Heights')} {properties['confidence']:g} %"
        if unplaced := int(np.isnan(layer.fields["east"]).sum()):
            text += ", " + tr("{count} without a position", count=unplaced)
        return text
    if name not in kinds:
        return None
    if len(layer) and not any(layer.shapes or ()):
        return tr("Height differences") if "dh" in layer.fields else None
    suffix = Magnification.of(project or QgsProject.instance()).suffix(properties["exaggeration"])
    return f"{kinds[name]} {properties['confidence']:g} %{suffix}"


def _group_name(result: Result, written: dict[str, str], inputs: list[Place]) -> str:
    """After the one file that holds the outputs, the inputs' files, or the kind of run."""
    files = {destination.split("|")[0] for destination in written.values() if "|" in destination}
    if len(files) != 1:
        files = {place.path for place in inputs if place.path}
    stems = ", ".join(sorted({Path(file).stem for file in files})[:2])
    kinds = {"PASSED": tr("Tolerance"), "REDUNDANCY": tr("Adjustment")}
    subject = stems or next((kinds[key] for key in kinds if key in result.numbers), "")
    return f"Covaria: {subject}" if subject else "Covaria"


def present(
    result: Result,
    written: dict[str, str],
    context: QgsProcessingContext,
    appended: Collection[str],
    inputs: list[Place],
) -> None:
    """Style the temporary layers, and the files that will be loaded. The `Writer` saves styles.

    The `appended` outputs went into layers of the user's, which keep their look.
    """
    # The steps of a model share one group.
    earlier = [details.postProcessor() for details in context.layersToLoadOnCompletion().values()]
    groups = (other.group for other in earlier if isinstance(other, _Stacker))
    group = next(groups, None) or RunGroup(_group_name(result, written, inputs))
    for name, destination in written.items():
        if name in appended:
            _keep_name(destination, context)
            continue
        is_loaded = context.willLoadLayerOnCompletion(destination)
        data, style = result.layers.get(name), None
        held = context.getMapLayer(destination)
        # A layer from a file shows it as an earlier run left it, so it gets its style on loading.
        if held is not None and held.providerType() not in ("ogr", "gdal") and data is not None:
            style_output(held, name, data)
        elif not is_loaded or (style := _styled_file(result, name, destination)) is None:
            continue
        if is_loaded:
            _arrange_loading(name, data, destination, context, group, style)


def _styled_file(result: Result, name: str, destination: str) -> QgsMapLayer | None:
    if name in result.rasters:
        return styled_raster(destination, result.rasters[name])
    if name in result.layers and (layer := opened(destination)) is not None:
        style_output(layer, name, result.layers[name])
        return layer
    return None


def _arrange_loading(
    name: str,
    data: Layer | None,
    destination: str,
    context: QgsProcessingContext,
    group: RunGroup,
    style: QgsMapLayer | None,
) -> None:
    """Give an output its title, its place in the group, and the look of the layer `style`."""
    details = context.layerToLoadOnCompletionDetails(destination)
    project = details.project or QgsProject.instance()
    is_shown, depth = group.expect(project, destination), len(STACK)
    if data is not None:
        if has_no_figures(name, data) and not is_shown:
            _do_not_load(destination, context)
            return
        if label := title(name, data, project):
            details.name, details.forceName = label, True
        depth = STACK.index(name) if name in STACK else depth
    if hasattr(details, "layerSortKey"):  # since QGIS 3.32
        details.layerSortKey = len(STACK) - depth
    # Even QGIS 3.40 reverses that order when a layer is selected in the panel.
    details.setPostProcessor(_Stacker(group, depth, style))


def has_no_figures(name: str, data: Layer) -> bool:
    """As for the ellipses of a levelling network."""
    return name in ("ELLIPSES", "RECTANGLES", "SCALE") and not len(data)


def _do_not_load(destination: str, context: QgsProcessingContext) -> None:
    """The output is still written."""
    loaded = context.layersToLoadOnCompletion()
    del loaded[destination]
    context.setLayersToLoadOnCompletion(loaded)


def style_output(layer: QgsVectorLayer, name: str, data: Layer) -> None:
    """Give a layer the look of the output `name`."""
    names = aliases()
    known = {**names, **data.properties.get("aliases", {})}
    for field in data.fields.keys() & known.keys():
        layer.setFieldAlias(layer.fields().lookupField(field), known[field])
    if not data.crs or data.properties.get("epoch"):  # what some providers do not keep
        layer.setCrs(crs_of(data))
    show_digits(layer, data, is_input=name in _INPUTS)
    style = STYLES.get("TOLERANCE" if "verdict" in data.properties else name)
    if style and layer.isSpatial():
        style(layer, data)
        layer.setMapTipTemplate(map_tip(data, names))


def output_style(name: str, output: Output) -> str:
    """The look of the output `name` as QML."""
    layer = QgsMemoryProviderUtils.createMemoryLayer("", output.fields, output.wkb_type, output.crs)
    style_output(layer, name, output.layer)
    return as_qml(layer)


def _keep_name(destination: str, context: QgsProcessingContext) -> None:
    """QGIS names a layer after its output, even one that is in the project already."""
    if not context.willLoadLayerOnCompletion(destination):
        return
    layer = QgsProcessingUtils.mapLayerFromString(destination, context, False)
    if layer is None:
        if (layer := QgsProcessingUtils.mapLayerFromString(destination, context)) is not None:
            layer.loadDefaultStyle()
    elif context.temporaryLayerStore().mapLayer(layer.id()) is None:
        details = context.layerToLoadOnCompletionDetails(destination)
        details.name, details.forceName = layer.name(), True


class _Stacker(QgsProcessingLayerPostProcessorInterface):
    """Groups one run's layers, and styles those from files, which QGIS loads without a style."""

    # QGIS owns a post-processor but does not keep its Python object alive, so this list does.
    _waiting: ClassVar[list[_Stacker]] = []

    def __init__(self, group: RunGroup, depth: int, styled: QgsMapLayer | None) -> None:
        super().__init__()
        self.group, self._depth = group, depth
        self._style: QDomDocument | None = None
        if styled is not None:
            self._style, self._crs = QDomDocument(), styled.crs()
            styled.exportNamedStyle(self._style)
        self._waiting[:] = [other for other in self._waiting if not sip.isdeleted(other)][-200:]
        self._waiting.append(self)

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, _: QgsProcessingFeedback
    ) -> None:
        if self._style is not None:
            # If the project has this file from an earlier run, QGIS hands over that layer.
            if utils.iface is not None:
                halt_drawing(utils.iface.mapCanvas())
            options = QgsDataProvider.ProviderOptions()
            layer.setDataSource(layer.source(), layer.name(), layer.providerType(), options)
            layer.reload()
            layer.setCrs(self._crs)
            layer.importNamedStyle(self._style)
            layer.triggerRepaint()
        self.group.add(context.project() or QgsProject.instance(), layer, self._depth)
