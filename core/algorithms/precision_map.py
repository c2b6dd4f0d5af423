"""A raster of the precision that a new point would have, and ellipses on a coarse lattice."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from ..common.arrays import Floats, Ints, batches
from ..common.errors import InputError, NetworkError
from ..common.language import tr
from ..common.settings import MapMethod, Settings, method_labels
from ..common.table import Raster, Table
from ..engine.adjustment import adjust
from ..findings.monitor import Monitor, Trial
from ..findings.result import Result
from ..geodesy.confidence import semi_axes
from ..planning.obstacles import Obstacles
from ..planning.prediction import Prediction
from ..reading.survey import read_survey
from ..results.drawing import Drawing
from ..results.figures.regions import Regions, round_down
from ..start.values import mean_height
from .conclusion import concluded

MOST_CELLS = 16_000_000
_TILE = 20_000
_CELLS_ACROSS = 500
_LONE_POINT_REACH = 500.0


@dataclass(frozen=True)
class MapOptions:
    """The parameters of `precisionmap`, in lower case; 0 is automatic, or no limit.

    `extent` (x min, y min, x max, y max) and `cell_size` are in the output CRS; the ranges are in
    the length unit. `lattice` is the number of ellipses along the longer side.
    """

    method: MapMethod = MapMethod.POLAR
    extent: tuple[float, float, float, float] | None = None
    cell_size: float = 0.0
    min_range: float = 0.0
    max_range: float = 0.0
    lattice: int = 15


@concluded
def precision_map(
    control: Table,
    options: MapOptions | None = None,
    *,
    obstacles: Table | None = None,
    settings: Settings | None = None,
    outputs: Collection[str] = ("OUTPUT",),
    monitor: Monitor | None = None,
) -> Result:
    """The `precisionmap` algorithm; the raster is `rasters["OUTPUT"]`."""
    options, monitor = options or MapOptions(), monitor or Monitor()
    survey = read_survey(control, None, None, settings, monitor)
    with monitor.part(0, 0.02):
        solution = adjust(survey, Trial(monitor))  # its findings would be about a network
    drawing = Drawing(solution, monitor)
    settings, frame, projection = survey.settings, solution.frame, drawing.projection
    metres = settings.length_unit.metres
    limits = options.min_range * metres, options.max_range * metres or math.inf
    known = drawing.solution.determined[:, 0]
    walls = Obstacles(obstacles, frame, drawing.places[np.argmax(known)], monitor)
    prediction = Prediction(drawing.solution, MapMethod(options.method), limits, walls, monitor)
    extent = np.array(options.extent) if options.extent else _around(drawing, prediction, limits[1])
    box = extent.reshape(2, 2)

    def at(xy: Floats) -> tuple[Floats, Floats]:
        places = frame.places(
            projection.transform.inverse(xy), np.full(len(xy), mean_height(survey))
        )
        return places, prediction.covariance(places)

    result = Result()
    facts = {
        tr("Method"): method_labels()[options.method],
        **projection.facts(),
        tr("Direction precision"): settings.direction_precision,
        tr("Distance precision"): settings.distance_precision,
        tr("GNSS precision"): settings.gnss_precision,
        tr("Centring"): settings.centring,
    }
    if {"OUTPUT", "REPORT"} & set(outputs):
        size = options.cell_size or float(np.ptp(box, axis=0).max()) / _CELLS_ACROSS
        width, height = _shape(box, size)
        bands = np.empty((3, height * width), dtype=np.float32)
        for tile in batches(height * width, _TILE):
            monitor.step(0.02 + 0.96 * tile.start / (height * width))
            a, b, _ = semi_axes(at(_centres(box, size, width, np.arange(tile.start, tile.stop)))[1])
            bands[:, tile] = np.array([a, b, np.hypot(a, b)]) / metres
        if np.isnan(bands[0]).all():
            raise NetworkError(
                tr(
                    "No point can be determined in this extent. Check it, the ranges and the "
                    "obstacles."
                )
            )
        origin = float(box[0, 0]), float(box[1, 1])
        result.rasters["OUTPUT"] = Raster(
            bands.reshape(3, height, width),
            ("a", "b", "helmert"),
            origin,
            size,
            drawing.crs,
            settings.length_unit,
        )
        result.numbers = {
            "BEST_A": float(np.nanmin(bands[0])),
            "WORST_A": float(np.nanmax(bands[0])),
        }
    if {"ELLIPSES", "RECTANGLES"} & set(outputs):
        size = float(np.ptp(box, axis=0).max()) / max(options.lattice, 1)
        width, height = _shape(box, size)
        places, covariance = at(_centres(box, size, width, np.arange(width * height)))
        found = ~np.isnan(covariance[:, 0, 0])
        regions = Regions(
            projection.at(places[found]),
            covariance[found],
            drawing.confidence,
            settings,
            drawing.projection.grid,
        )
        fields = {
            "east": regions.where.xy[:, 0],
            "north": regions.where.xy[:, 1],
            **regions.fields(),
        }
        exaggeration, fitting = _lattice_scale(regions, size)
        for name, make in (("ELLIPSES", regions.ellipses), ("RECTANGLES", regions.rectangles)):
            result.layers[name] = make(fields, exaggeration)
            result.layers[name].properties["lattice"] = fitting
        facts.update(regions.facts(exaggeration))
    result.state(facts, monitor)
    return result


def _around(drawing: Drawing, prediction: Prediction, reach: float) -> Floats:
    """An extent with the control in its middle."""
    cartesian = prediction.frame.configuration(prediction.places).cartesian
    spread = float(np.linalg.norm(np.ptp(cartesian, axis=0)))
    margin = reach if math.isfinite(reach) else 0.7 * spread or _LONE_POINT_REACH
    where = drawing.projection.at(prediction.places)
    step = margin * np.linalg.norm(where.jacobian, axis=2)
    return np.array([(where.xy - step).min(axis=0), (where.xy + step).max(axis=0)]).ravel()


def _shape(box: Floats, size: float) -> tuple[int, int]:
    counts = np.ceil((box[1] - box[0]) / size - 1e-9) if size > 0 else np.zeros(2)
    if not (counts.min() >= 1 and counts.prod() <= MOST_CELLS):
        raise InputError(
            tr(
                "The map would have {count:.0f} cells; it can have 1 to {limit}. Change the cell "
                "size or the extent.",
                count=counts.prod(),
                limit=MOST_CELLS,
            )
        )
    return int(counts[0]), int(counts[1])


def _centres(box: Floats, size: float, width: int, cells: Ints) -> Floats:
    row, column = np.divmod(cells, width)
    return np.column_stack([box[0, 0] + (column + 0.5) * size, box[1, 1] - (row + 0.5) * size])


def _lattice_scale(regions: Regions, size: float) -> tuple[float, float]:
    """An exaggeration at which most ellipses fit their cell, and the millimetres that then do."""
    if not len(regions.covariance):
        return 1.0, 0.0
    major = semi_axes(regions.covariance)[0] * regions.confidence.factor
    room = 0.75 * size / np.median(np.linalg.norm(regions.where.jacobian, axis=2))
    exaggeration = regions.settings.exaggeration or max(
        1.0, round_down(room / np.percentile(major, 70))
    )
    return exaggeration, float(1000 * room / exaggeration)
