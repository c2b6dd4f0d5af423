"""The layers of averaged GNSS epochs."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from typing import Any

import numpy as np

from ..common import wkb
from ..common.arrays import Objects, objects
from ..common.table import Layer
from ..findings.result import Result
from ..geodesy.confidence import Confidence
from ..reading.columns.typed import Columns
from ..reading.points.epochs import Epochs
from ..results.drawing import in_order
from ..results.figures.projection import Projection
from ..results.figures.regions import Regions
from .means import Mean


def draw_means(
    columns: Columns,
    epochs: Epochs,
    names: Objects,
    means: Sequence[Mean],
    floor: float,
    projection: Projection,
    outputs: Collection[str],
) -> Result:
    """The points and their shapes, with the `floor` added to each axis in quadrature."""
    settings, frame = columns.settings, epochs.where.frame
    unit = settings.length_unit.metres
    shifts = np.array([(*mean.shift, 0.0) for mean in means])
    places = frame.moved(epochs.where.places[[mean.centre for mean in means]], shifts)
    height = np.array([mean.height for mean in means])
    places[:, 2] = np.nan_to_num(height)
    covariance = np.nan_to_num([mean.covariance for mean in means]) + floor**2 * np.eye(2)
    sd_height = np.hypot([mean.sd_height for mean in means], floor)
    where = projection.at(places)
    regions = Regions(
        where, covariance, Confidence(settings.confidence / 100), settings, projection.grid
    )
    fields = in_order(
        {
            "id": names,
            "east": where.xy[:, 0],
            "north": where.xy[:, 1],
            "height": height / unit,
            "sd_height": sd_height / unit,
            **regions.fields(),
            "epochs": np.array([len(mean.members) for mean in means]),
            "n_eff": np.array([1 / mean.noise.share for mean in means]),
            "scatter": np.array([mean.scatter for mean in means]) / unit,
            "corr_time": np.array([mean.noise.tau for mean in means], dtype=float),
            "origin": objects(["gnss"] * len(means)),
            "role": objects(["known"] * len(means)),
            # As control, a height with no standard deviation would count as exact.
            "role_h": objects(["known" if sd > 0 else "approximate" for sd in sd_height]),
            **_carried(columns, epochs, [int(mean.members[0]) for mean in means]),
        }
    )
    exaggeration = regions.exaggeration(frame.configuration(places).cartesian)
    result = Result(numbers={"WORST_A": float(fields["a"].max())})
    result.state({**projection.facts(), **regions.facts(exaggeration)}, columns.monitor)
    if {"POINTS", "REPORT"} & set(outputs):
        result.layers["POINTS"] = regions.points(fields, exaggeration)
    if "SCALE" in outputs:
        result.layers["SCALE"] = regions.scale(exaggeration)
    for name, make in (("ELLIPSES", regions.ellipses), ("RECTANGLES", regions.rectangles)):
        columns.monitor.step()
        if name in outputs:
            result.layers[name] = make(fields, exaggeration)
    return result


def _carried(columns: Columns, epochs: Epochs, firsts: list[int]) -> dict[str, Any]:
    """What describes an occupation, from its first epoch."""
    fields: dict[str, Any] = {
        name: objects([text or None for text in columns.texts(name)[firsts]])
        for name in ("code", "time", "solution", "height_is")
        if name in columns
    }
    if "len_unit" in columns:  # an imported log
        for name in ("sats", "line"):
            if name in columns.table.columns:
                cells = columns.table.columns[name]
                texts = [str(cells[row]) for row in epochs.rows[firsts]]
                whole = [text.removesuffix(".0") for text in texts]
                fields[name] = np.array([float(t) if t.isdecimal() else np.nan for t in whole])
    return fields


def removed_layer(
    columns: Columns, epochs: Epochs, reasons: Mapping[int, tuple[str, str]], projection: Projection
) -> Layer:
    """The epochs that were left out, each with its point's name and the reason."""
    order = sorted(reasons)
    xy = projection.transform(epochs.position[order]) if order else np.zeros((0, 2))
    fields = {
        "id": objects([reasons[index][0] or None for index in order]),
        "row": columns.row_numbers()[order],
        "time": objects([text or None for text in columns.texts("time")[order]]),
        "east": xy[:, 0],
        "north": xy[:, 1],
        "reason": objects([reasons[index][1] for index in order]),
    }
    return Layer(fields, "Point", wkb.points(xy), projection.grid.definition)
