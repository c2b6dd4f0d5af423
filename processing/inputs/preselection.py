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
    """Not by `featureCount`, which may be unknown, or slow."""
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


def _candidates(project: QgsProject, active: QgsVectorLayer | None) -> list[QgsVectorLayer]:
    """The best first: with rows, active, in the active layer's file, and high in the tree."""
    layers = [node.layer() for node in project.layerTreeRoot().findLayers()]
    layers = [each for each in layers if isinstance(each, QgsVectorLayer) and _is_input(each)]
    return sorted(
        (each for each in layers if _has(each, "id", "station", "target", "rho")),
        key=lambda each: (not _has_rows(each), each is not active, _file(each) != _file(active)),
    )


def _is_correlations(layer: QgsVectorLayer) -> bool:
    names = set(map(str.lower, layer.fields().names()))
    return {"a", "b", "rho"} <= names and not layer.isSpatial() and _has_rows(layer)


def _choose_layers(
    layers: list[QgsVectorLayer], algorithm: str
) -> dict[str, QgsVectorLayer | None]:
    """The first observations, and the control and correlations that go with them."""
    observations = next((each for each in layers if _is_sightings(each, algorithm)), None)
    others, file = [each for each in layers if each is not observations], _file(observations)
    control = max(
        filter(_control_rank, others),
        key=lambda each: (_file(each) == file, _has_rows(each), _control_rank(each)),
        default=None,
    )
    # Keys are mere row numbers, so another survey's correlations would be applied unnoticed.
    is_one_survey = len({_file(each) for each in layers if _is_sightings(each, "")}) == 1
    correlations = (
        each
        for each in filter(_is_correlations, others)
        if each is not control and (is_one_survey or _file(each) == file)
    )
    return {
        "CONTROL": control,
        "OBSERVATIONS": observations,
        "CORRELATIONS": None if observations is None else next(correlations, None),
    }


def preselect(algorithm: QgsProcessingAlgorithm) -> None:
    if algorithm.parameterDefinition("CONTROL") is None:
        return
    layers = _candidates(QgsProject.instance(), iface.activeLayer() if iface else None)
    for name, layer in _choose_layers(layers, algorithm.name()).items():
        if (parameter := algorithm.parameterDefinition(name)) is None:
            continue
        is_optional = bool(parameter.flags() & Parameter.Flag.FlagOptional)
        if layer is not None and (_has_rows(layer) or not is_optional):
            parameter.setGuiDefaultValueOverride(layer.id())
        elif not is_optional:  # or QGIS would offer any layer
            parameter.setGuiDefaultValueOverride(tr("Choose a layer"))
