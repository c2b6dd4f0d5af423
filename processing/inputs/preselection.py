"""Which of the project's layers a dialog starts with. Scripts and models never come here."""

from __future__ import annotations

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingAlgorithm,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter
from qgis.utils import iface

from ...core.common.language import tr
from ...core.reading.columns.headers import match_headers

_VECTORS = ("dx", "d_east")
_MEASURED = ("direction", "angle", "azimuth", "true_az", "distance", "slope", "zenith", "dh")
# Each result that could pass for an input has one of these sets of fields.
_RESULTS = ({"a_conf"}, {"exagg"}, {"checked"}, {"redundancy"}, {"rank", "cause"}, {"gain"})


def _has(layer: QgsVectorLayer, *names: str) -> set[str]:
    """Those of the standard columns that the layer has, under whatever name."""
    return set(match_headers([name for name in layer.fields().names() if name != "fid"], names))


def _has_rows(layer: QgsVectorLayer) -> bool:
    """A count may be unknown, or slow."""
    return any(True for _ in layer.getFeatures(QgsFeatureRequest().setLimit(1)))


def _is_input(layer: QgsVectorLayer) -> bool:
    names = set(layer.fields().names())
    return layer.isValid() and not any(fields <= names for fields in _RESULTS)


def _is_sightings(layer: QgsVectorLayer, algorithm: str) -> bool:
    if algorithm == "design":
        return "observe" in map(str.lower, layer.fields().names())
    measured = _VECTORS if algorithm == "gnss" else _MEASURED + _VECTORS
    return bool(_has(layer, "station", "target") and _has(layer, *measured))


def _control_rank(layer: QgsVectorLayer) -> int:
    """0 if it cannot be control, and highest if it states roles."""
    found = _has(layer, "id", "east", "north", "latitude", "height", "role")
    is_points = layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
    is_placed = is_points or (not layer.isSpatial() and bool(found - {"id", "role"}))
    if "id" not in found or not is_placed or _is_sightings(layer, ""):
        return 0
    return 1 + ("role" in found)


def _file(layer: QgsVectorLayer | None) -> str | None:
    return None if layer is None else str(layer.source().split("|")[0])


def choose_layers(
    project: QgsProject, algorithm: str, active: QgsVectorLayer | None = None
) -> dict[str, QgsVectorLayer | None]:
    """One survey's tables: those with rows, of the active layer's file, or highest in the tree."""
    layers = [node.layer() for node in project.layerTreeRoot().findLayers()]
    layers = [each for each in layers if isinstance(each, QgsVectorLayer) and _is_input(each)]
    layers = [each for each in layers if _has(each, "id", "station", "target", "rho")]
    layers.sort(
        key=lambda each: (not _has_rows(each), each is not active, _file(each) != _file(active))
    )
    sightings = [each for each in layers if _is_sightings(each, algorithm)]
    observations = next(iter(sightings), None)
    ranks = {each: _control_rank(each) for each in layers if each is not observations}
    control = max(
        (each for each in ranks if ranks[each]),
        key=lambda each: (
            _file(each) == _file(observations),
            _has_rows(each),
            ranks[each],
        ),
        default=None,
    )
    # Another survey's correlations would apply without a sign, since keys are mere numbers.
    surveys = {_file(each) for each in layers if _is_sightings(each, "")}
    correlations = [
        each
        for each in layers
        if {"a", "b", "rho"} <= set(map(str.lower, each.fields().names()))
        and not each.isSpatial()
        and _has_rows(each)
        and each not in (control, observations)
        and observations is not None
        and (_file(each) == _file(observations) or len(surveys) == 1)
    ]
    return {
        "CONTROL": control,
        "OBSERVATIONS": observations,
        "CORRELATIONS": next(iter(correlations), None),
    }


def preselect(algorithm: QgsProcessingAlgorithm) -> None:
    if algorithm.parameterDefinition("CONTROL") is None:
        return
    active = iface.activeLayer() if iface else None
    for name, layer in choose_layers(QgsProject.instance(), algorithm.name(), active).items():
        if (parameter := algorithm.parameterDefinition(name)) is None:
            continue
        is_optional = bool(parameter.flags() & Parameter.Flag.FlagOptional)
        if layer is not None and (_has_rows(layer) or not is_optional):
            parameter.setGuiDefaultValueOverride(layer.id())
        elif not is_optional:  # or QGIS would offer any layer
            parameter.setGuiDefaultValueOverride(tr("Choose a layer"))
