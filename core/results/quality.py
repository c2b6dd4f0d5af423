"""The layers that judge a network: residuals, and relative ellipses."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..common import wkb
from ..common.arrays import Bools, Floats, Ints, apply, number_rows, objects, propagate
from ..common.table import Layer, Table
from ..diagnosis.blunders.removal import Removal
from ..diagnosis.limits import CRITICAL_W
from .drawing import Drawing
from .figures.regions import Regions
from .spans import Spans, at_confidence
from .units import error_units, shown_angles

_RELATIVE_FIELDS = ("a", "b", "azimuth", "a_conf", "b_conf", "confidence", "radius")


def residuals(drawing: Drawing) -> Layer:
    """Residuals are adjusted less observed. `sd` is the observation's, a priori."""
    solution, reliability, settings = drawing.solution, drawing.reliability, drawing.settings
    observations, names = drawing.survey.observations, drawing.survey.points.names
    angular = observations.trait("angular")
    unit = error_units(angular, settings)
    observed = drawing.lengths(observations.value)
    observed[angular] = shown_angles(observations.value[angular], settings.angle_unit)
    for axis, name in enumerate(("east", "north")):
        given = observations.are(name)
        observed[given] = observations.origin[given, axis]
    symbols = objects([settings.length_unit.symbol, settings.angle_unit.small_symbol])
    fields = {
        "key": observations.key,
        "station": names[observations.station],
        "target": names[observations.target],
        "kind": observations.kind_names(),
        "observed": observed,
        "residual": solution.residuals[: len(observations)] / unit,
        "sd": observations.sd / unit,
        "unit": symbols[angular.astype(int)],
        "redundancy": reliability.redundancy,
        "w": reliability.w,
        "mdb": reliability.mdb / unit,
        "effect": drawing.lengths(reliability.effect),
        "suspect": np.nan_to_num(np.abs(reliability.w)) > CRITICAL_W,
    }
    if drawing.survey.planned:
        fields.update(residual=np.full(len(unit), np.nan), w=np.full(len(unit), np.nan))
    xy = drawing.where.xy
    end = np.where(observations.trait("control")[:, None], np.nan, xy[observations.target])
    properties = {
        "unit": settings.length_unit,
        "crowd": drawing.regions.crowd,
        "anchors": _anchors(xy, observations.station, observations.target),
    }
    shapes = wkb.lines(xy[observations.station], end)
    return Layer(fields, "LineString", shapes, drawing.crs, None, properties)


def _anchors(xy: Floats, station: Ints, target: Ints) -> Floats:
    """Where a row belongs on the map if it has no line: at whichever end has a position."""
    return np.where(np.isfinite(xy[station]), xy[station], xy[target])


def removals(removed: list[Removal]) -> Layer:
    """The output REMOVED."""
    fields = {name: objects([getattr(one, name) for one in removed]) for name in Removal._fields}
    return Layer({**fields, "w": fields["w"].astype(float)})


def _pairs(drawing: Drawing, wanted: Table | None) -> tuple[Ints, Ints]:
    """The pairs asked for, and the observed ones that can move; each once.

    Levelled pairs count as observed where no position is adjusted.
    """
    solution, observations = drawing.solution, drawing.survey.observations
    _, first, second = observations.legs(observations.trait("horizontal"))
    moves = solution.equations.coordinate[:, 0] >= 0
    shown = (moves[first] | moves[second]) & solution.determined[second, 0]
    first, second = first[shown], second[shown]
    if not len(first):
        levelled = observations.trait("carries_height") & ~solution.equations.without_heights
        _, first, second = observations.legs(levelled)
        moves = solution.equations.coordinate[:, 2] >= 0
        shown = moves[first] | moves[second]
        first, second = first[shown], second[shown]
    if wanted is not None:
        start, end, _ = drawing.paths(wanted, benchmarks=wanted.shapes is None).segments()
        first, second = np.concatenate([start, first]), np.concatenate([end, second])
    once = np.sort(number_rows(np.minimum(first, second), np.maximum(first, second))[1])
    return first[once], second[once]


def relative(drawing: Drawing, wanted: Table | None = None) -> Layer:
    """Relative ellipses and height differences. Without positions, only the latter."""
    first, second = _pairs(drawing, wanted)
    placed = drawing.solution.determined[first, 0] & drawing.solution.determined[second, 0]
    order = np.argsort(~placed, kind="stable")
    first, second, count = first[order], second[order], int(placed.sum())
    layer = relative_between(drawing, first[:count], second[:count])
    if count < len(first):
        _add_levelled(layer, drawing, first[count:], second[count:])
    layer.fields.update(Spans(drawing, first, second).height_fields())
    layer.fields.update(at_confidence(drawing, layer.fields))
    return layer


def _both_checked(drawing: Drawing, first: Ints, second: Ints) -> Bools:
    """Whether both ends are checked; a fixed point counts as such."""
    sound = np.array([flag is not False for flag in drawing.checked], dtype=bool)
    return sound[first] & sound[second]


def _add_levelled(layer: Layer, drawing: Drawing, first: Ints, second: Ints) -> None:
    """Further rows, with no shape and nothing horizontal."""
    names, count = drawing.survey.points.names, len(first)
    added = {
        "station": names[first],
        "target": names[second],
        "checked": _both_checked(drawing, first, second),
        **{n: drawing.fields[n][:1].repeat(count) for n in ("confidence", "dof", "len_unit")},
    }
    for name, cells in layer.fields.items():
        layer.fields[name] = np.concatenate([cells, added.get(name, np.full(count, np.nan))])
    layer.shapes = [*(layer.shapes or []), *[None] * count]
    anchors = _anchors(drawing.where.xy, first, second)
    layer.properties["anchors"] = np.concatenate([layer.properties["anchors"], anchors])


def relative_between(drawing: Drawing, first: Ints, second: Ints) -> Layer:
    """The ellipse of second less first, drawn at the midpoint. Two fixed points have no shape."""
    solution, names = drawing.solution, drawing.survey.points.names
    covariance = solution.relative_covariance(first, second) * solution.variance_factor
    configuration = solution.configuration
    chord = configuration.cartesian[second] - configuration.cartesian[first]
    half = apply(configuration.axes[first], chord) / 2
    middle = solution.frame.moved(configuration.places[first], half)
    turn = solution.frame.configuration(middle).axes[:, :2] @ np.swapaxes(
        configuration.axes[first, :2], 1, 2
    )
    where = drawing.projection.at(middle)
    regions = Regions(
        where,
        propagate(turn, covariance),
        drawing.confidence,
        drawing.settings,
        drawing.projection.grid,
    )
    shape, spans = regions.fields(), Spans(drawing, first, second)
    fields: dict[str, Any] = {
        "station": names[first],
        "target": names[second],
        **{name: shape[name] for name in _RELATIVE_FIELDS},
        **spans.length_fields(),
        **spans.bearing_fields(),
        "checked": _both_checked(drawing, first, second),
        **dict(zip(("from_east", "from_north"), drawing.where.xy[first].T)),
        **dict(zip(("to_east", "to_north"), drawing.where.xy[second].T)),
        "dof": shape["dof"],
        "len_unit": shape["len_unit"],
        "exagg": np.full(len(first), drawing.exaggeration),
    }
    drawn = regions.ellipses({}, drawing.exaggeration)
    shapes = np.full(len(first), None, dtype=object)
    shapes[regions.uncertain] = objects(drawn.shapes or [])
    properties = {**drawn.properties, "anchors": where.xy, "crowd": drawing.regions.crowd}
    return Layer(fields, "Polygon", shapes.tolist(), drawing.crs, None, properties)
