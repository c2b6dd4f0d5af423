"""A job's layers in the project: one group, whose layers stay from run to run."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Collection
from functools import lru_cache
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataProvider,
    QgsLayerTreeGroup,
    QgsProject,
    QgsProviderRegistry,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ...core.common.errors import InputError
from ...core.common.language import tr
from ...core.findings.result import Result
from ...processing.outputs.sinks import Output
from ...processing.styling.presentation import has_no_figures, output_style, title
from ...processing.styling.symbols import marker
from .group import MARK, job_group
from .job import Job
from .store import INPUTS

# From the top of the map down.
RESULTS = ("SCALE", "CAUSES", "POINTS", "ELLIPSES", "RELATIVE", "RECTANGLES", "RESIDUALS")
_ORDER = (*RESULTS, *INPUTS)
_LOOK = "covaria/look"
_RANDOM = re.compile(r"\{[0-9a-f-]{36}\}")


def _place(layer: Any) -> tuple[Path, str]:
    return _decoded(layer.providerType(), layer.source())


@lru_cache(maxsize=256)
def _decoded(provider: str, source: str) -> tuple[Path, str]:
    parts = QgsProviderRegistry.instance().decodeUri(provider, source)
    return Path(parts.get("path") or ""), str(parts.get("layerName") or "").upper()


def job_path(project: QgsProject) -> Path | None:
    """The project refers to its job through its layers, so both can be moved together."""
    group = job_group(project)
    places = (
        _place(node.layer()) for node in (group.findLayers() if group else ()) if node.layer()
    )
    return next((path for path, table in places if table in _ORDER), None)


def styled(result: Result, labels: dict[str, str]) -> tuple[dict[str, str], dict[str, str]]:
    """The QML style and the title of each of these outputs, as the toolbox would give them."""
    styles, titles = {}, dict(labels)
    for name, label in labels.items():
        layer = result.layers[name]
        styles[name] = output_style(name, Output(layer, None))
        if not has_no_figures(name, layer):
            titles[name] = title(name, layer) or label
    return styles, titles


class JobLayers:
    def __init__(self, job: Job) -> None:
        self._job, self._project = job, QgsProject.instance()

    def all(self) -> dict[str, QgsVectorLayer]:
        """By the name of the parameter or output, wherever the user has moved them."""
        own, found = self._job.store.path.resolve(), {}
        group = job_group(self._project)
        grouped = [node.layer() for node in group.findLayers()] if group else []
        for layer in [*self._project.mapLayers().values(), *grouped]:
            if isinstance(layer, QgsVectorLayer) and layer.providerType() == "ogr":
                path, table = _place(layer)
                if table in _ORDER and (path == self._job.store.path or path.resolve() == own):
                    found[table] = layer
        return found

    def inputs(self) -> dict[str, QgsVectorLayer]:
        return {name: layer for name, layer in self.all().items() if name in INPUTS}

    def filters(self) -> dict[str, str]:
        return {
            n: layer.subsetString() for n, layer in self.inputs().items() if layer.subsetString()
        }

    def save_edits(self) -> None:
        for layer in self.inputs().values():
            if layer.isModified() and not layer.commitChanges(False):
                raise InputError("\n".join(layer.commitErrors()))

    def show_inputs(self) -> None:
        """Load those that have rows, and are not in the project."""
        titles = (tr("Control points"), tr("Observations"), tr("Correlations"))
        present = self.all()
        for name, label in zip(INPUTS, titles):
            if name not in present and self._job.store.select(name, ["fid"]):
                layer = self._add(name, label)
                if layer.isSpatial():
                    symbol = marker("equilateral_triangle", "white", 2.6)
                    layer.setRenderer(QgsSingleSymbolRenderer(symbol))

    def reload_inputs(self, names: Collection[str] = INPUTS, anew: bool = False) -> None:
        for name, layer in self.inputs().items():
            if name not in names:
                continue
            columns = set(self._job.store.columns(name)) - {"geom"}
            self._reload(name, layer, anew or not columns <= set(layer.fields().names()))

    def show_results(self, styles: dict[str, str], made: Collection[str] = ()) -> None:
        """Without `styles`, a layer takes the one in the file."""
        titles, present = (self._job.result or {}).get("titles", {}), self.all()
        for name in RESULTS:
            layer = present.get(name)
            if name not in titles:
                if layer is not None:
                    self._project.removeMapLayer(layer.id())
                continue
            if layer is None:
                self._add(name, titles[name])
            elif name in styles:
                layer.removeSelection()
                self._reload(name, layer, name in made)
                _restyle(layer, styles[name], name in made)
                layer.setName(titles[name])

    def restore_crs(self) -> None:
        """QGIS may give a layer with no CRS that of the project. The job's own counts."""
        for name, layer in self.all().items():
            if layer.isSpatial() and layer.crs() != self._crs(name):
                layer.setCrs(self._crs(name))

    def remove(self) -> None:
        self._project.removeMapLayers([layer.id() for layer in self.all().values()])
        if (group := job_group(self._project)) is not None:
            group.removeCustomProperty(MARK)
            if not group.children():
                group.parent().removeChildNode(group)

    def _crs(self, name: str) -> QgsCoordinateReferenceSystem:
        """A GeoPackage gives a table with no CRS an undefined one, which QGIS takes for real."""
        return QgsCoordinateReferenceSystem(self._job.state["layouts"][name][1] or "")

    def _reload(self, name: str, layer: QgsVectorLayer, anew: bool) -> None:
        layer.dataProvider().reloadData()
        if anew:
            options = QgsDataProvider.ProviderOptions()
            layer.setDataSource(layer.source(), layer.name(), "ogr", options)
            layer.setCrs(self._crs(name))
            layer.crsChanged.emit()  # or the layer tree keeps its badge for a missing CRS
        layer.updateExtents()
        layer.triggerRepaint()

    def _group(self) -> QgsLayerTreeGroup:
        group = job_group(self._project)
        if group is None:
            group = self._project.layerTreeRoot().insertGroup(0, self._job.store.path.stem)
            group.setCustomProperty(MARK, True)
        return group

    def _add(self, name: str, label: str) -> QgsVectorLayer:
        options = QgsVectorLayer.LayerOptions()
        options.skipCrsValidation = True
        source = f"{self._job.store.path}|layername={name.lower()}"
        layer = QgsVectorLayer(source, label, "ogr", options)
        layer.setCrs(self._crs(name))
        group, present = self._group(), self.all()
        above = {present[n].id() for n in _ORDER[: _ORDER.index(name)] if n in present}
        places = (i for i, node in enumerate(group.children(), 1) if _layer_id(node) in above)
        node = group.insertLayer(max(places, default=0), self._project.addMapLayer(layer, False))
        node.setItemVisibilityChecked(name != "RECTANGLES")
        node.setExpanded(name in ("ELLIPSES", "RESIDUALS"))
        return layer


def _restyle(layer: QgsVectorLayer, style: str, is_new: bool) -> None:
    """Loading a style is slow, so it is skipped if it differs from the last only in random ids."""
    look = hashlib.sha256(_RANDOM.sub("", style).encode()).hexdigest()
    if is_new or layer.customProperty(_LOOK) != look:
        document = QDomDocument()
        document.setContent(style)
        layer.importNamedStyle(document)
        layer.setCustomProperty(_LOOK, look)


def _layer_id(node: Any) -> str:
    return node.layerId() if hasattr(node, "layerId") else ""
