"""The kinds of observation: for each, its equation, its default precision and its traits.

A new kind is an equation and an entry in `KINDS`. Its columns, residuals and reliability follow.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import partial
from typing import Callable, Literal

import numpy as np

from ..common.arrays import Floats, apply, remainder
from . import data_sheet
from .sights import Linear, Sights


def bearing(sights: Sights) -> Linear:
    """atan2(east, north) in the station's horizon."""
    east, north, _ = sights.vector.T
    gradient = np.column_stack([north, -east, 0 * east]) / sights.level_length[:, None] ** 2
    return sights.of_vector(np.arctan2(east, north), gradient)


def level_distance(sights: Sights) -> Linear:
    """The arc between the two verticals at the mean height of the ends; in the plane, hypot."""
    level, curvature = sights.level_length, sights.curvature
    # In units of the station's distance from the centre of curvature, the target lies
    # `across` to the side of that centre and `along` above it.
    across, along = curvature * level, 1 + curvature * sights.vector[:, 2]
    radius = np.hypot(across, along)
    arc = level / radius / np.sinc(np.arctan2(across, along) / np.pi)
    mean_radius = (1 + radius) / 2
    by_level = mean_radius * along / radius**2 + arc * curvature * across / (2 * radius)
    gradient = sights.vector * (by_level / level)[:, None]
    gradient[:, 2] = arc * curvature * along / (2 * radius) - mean_radius * across / radius**2
    return sights.of_vector(arc * mean_radius, gradient)


def _direction(sights: Sights) -> Linear:
    linear = bearing(sights)
    return linear._replace(value=linear.value + np.pi * sights.face_two)


def _angle(sights: Sights) -> Linear:
    fore, back = bearing(sights), bearing(replace(sights, target=sights.backsight))
    return Linear(fore.value - back.value, fore.station - back.station, fore.target, -back.target)


def _azimuth(true: bool, sights: Sights) -> Linear:
    linear = _direction(sights)
    north, gradient = sights.configuration.north(sights.station, true)
    return Linear(linear.value - north, linear.station - gradient, linear.target)


def _slope(sights: Sights) -> Linear:
    length = np.maximum(np.linalg.norm(sights.chord, axis=1), 1e-12)
    return sights.of_chord(length, sights.chord / length[:, None])


def _zenith(sights: Sights) -> Linear:
    """atan2(level, up), less the refraction angle k·level/2R; face two counts from 2π down."""
    level, up = sights.level_length, sights.vector[:, 2]
    bending = sights.configuration.frame.refraction * sights.curvature / 2
    square = level**2 + up**2
    gradient = sights.vector * ((up / square - bending) / level)[:, None]
    gradient[:, 2] = -level / square
    sign = np.where(sights.face_two, -1.0, 1.0)
    value = remainder(sign * (np.arctan2(level, up) - bending * level), 2 * np.pi)
    return sights.of_vector(value, sign[:, None] * gradient)


def _unit_vectors(count: int, axis: int) -> Floats:
    return np.tile(np.eye(3)[axis], (count, 1))


def _height_difference(sights: Sights) -> Linear:
    height = sights.configuration.places[:, 2]
    up = _unit_vectors(len(sights.target), 2)
    return Linear(height[sights.target] - height[sights.station] + sights.ht, -up, up)


def _grid_difference(axis: int, sights: Sights) -> Linear:
    if not sights.configuration.frame.has_grid:
        # A vector's east and north are the ellipsoid's, as no instrument is levelled for it.
        sights = replace(sights, configuration=replace(sights.configuration, is_deflected=False))
        return sights.of_vector(sights.vector[:, axis], _unit_vectors(len(sights.target), axis))
    start, by_station = sights.configuration.on_grid(sights.station)
    end, by_target = sights.configuration.on_grid(sights.target)
    return Linear((end - start)[:, axis], -by_station[:, axis], by_target[:, axis])


def _baseline(axis: int, sights: Sights) -> Linear:
    return sights.of_chord(sights.chord[:, axis], _unit_vectors(len(sights.target), axis))


def _position(axis: int, sights: Sights) -> Linear:
    """How far the point lies from its given position, along grid east or north, on the ground."""
    frame = sights.configuration.frame
    given = frame.places(sights.origin, sights.configuration.places[sights.target, 2])
    origin = frame.configuration(given)
    along = np.einsum("ni,nij->nj", frame.grid_axes(given)[:, axis], origin.axes[:, :2])
    offset = sights.configuration.cartesian[sights.target] - origin.cartesian
    by_point = apply(sights.configuration.tangents[sights.target], along)
    return Linear((along * offset).sum(axis=1), 0 * along, by_point)


def _height(sights: Sights) -> Linear:
    up = _unit_vectors(len(sights.target), 2)
    return Linear(sights.configuration.places[sights.target, 2], 0 * up, up)


Trait = Literal[
    "angular",
    "horizontal",
    "vertical",
    "carries_height",
    "elevated",
    "orients",
    "scales",
    "non_linear",
    "line_of_sight",
    "bearing",
    "on_circle",
    "has_backsight",
    "length",
    "in_vector",
    "geocentric",
    "control",
]


@dataclass(frozen=True)
class Kind:
    """A kind of observation, named as its column. Other code asks for traits, not for names.

    angular: it is an angle, not a length.
    horizontal, vertical: it depends on the positions, on the heights.
    carries_height: it takes a height from one point to the other.
    elevated: it runs from the instrument height to the target height.
    orients, scales: it fixes the rotation, the scale of a network.
    non_linear: its derivatives change markedly as a point moves across the sight.
    line_of_sight: the two points must see each other.
    bearing: it is a horizontal angle, from whichever zero.
    on_circle: that zero is the horizontal circle's, and unknown.
    has_backsight: that zero is the line to a third point.
    length: it is the length of the line, and so positive.
    components: the kinds that are measured with it as one vector, itself among them.
    geocentric: it is along an axis of the Earth.
    control: it is a coordinate of a weighted control point.
    """

    name: str
    equation: Callable[[Sights], Linear]
    precision: data_sheet.DefaultPrecision
    angular: bool = False
    horizontal: bool = True
    vertical: bool = False
    carries_height: bool = False
    elevated: bool = False
    orients: bool = False
    scales: bool = False
    non_linear: bool = False
    line_of_sight: bool = False
    bearing: bool = False
    on_circle: bool = False
    has_backsight: bool = False
    length: bool = False
    components: tuple[str, ...] = ()
    geocentric: bool = False
    control: bool = False

    @property
    def in_vector(self) -> bool:
        return bool(self.components)

    @property
    def together(self) -> tuple[str, ...]:
        """The kinds that are planned, and that fail, together with this one."""
        return self.components or (self.name,)


PLANE_VECTOR = ("d_east", "d_north")
BASELINE = ("dx", "dy", "dz")
_sighted = partial(Kind, line_of_sight=True)
_bearing = partial(_sighted, angular=True, bearing=True, non_linear=True)
_length = partial(_sighted, length=True, scales=True, non_linear=True)
_vector = partial(Kind, precision=data_sheet.OF_VECTOR, orients=True, scales=True)
_coordinate = partial(Kind, precision=data_sheet.NO_DEFAULT, control=True)
KINDS = (
    _bearing("direction", _direction, data_sheet.OF_DIRECTION, on_circle=True),
    _bearing("angle", _angle, data_sheet.OF_ANGLE, has_backsight=True),
    _bearing("azimuth", partial(_azimuth, False), data_sheet.OF_DIRECTION, orients=True),
    _bearing("true_az", partial(_azimuth, True), data_sheet.OF_DIRECTION, orients=True),
    _length("distance", level_distance, data_sheet.OF_DISTANCE),
    _length("slope", _slope, data_sheet.OF_DISTANCE, vertical=True, elevated=True),
    _sighted(
        "zenith",
        _zenith,
        data_sheet.OF_ZENITH,
        angular=True,
        vertical=True,
        carries_height=True,
        elevated=True,
    ),
    *(
        _vector(name, partial(_grid_difference, axis), components=PLANE_VECTOR)
        for axis, name in enumerate(PLANE_VECTOR)
    ),
    Kind(
        "dh",
        _height_difference,
        data_sheet.OF_HEIGHT_DIFFERENCE,
        horizontal=False,
        vertical=True,
        carries_height=True,
    ),
    *(
        _vector(
            name,
            partial(_baseline, axis),
            components=BASELINE,
            geocentric=True,
            vertical=True,
            carries_height=True,
            elevated=True,
        )
        for axis, name in enumerate(BASELINE)
    ),
    _coordinate("east", partial(_position, 0)),
    _coordinate("north", partial(_position, 1)),
    _coordinate("height", _height, horizontal=False, vertical=True),
)
MEASURED = tuple(kind for kind in KINDS if not kind.control)


def code_of(name: str) -> int:
    """A kind's place in `KINDS`, by which observations refer to it."""
    return [kind.name for kind in KINDS].index(name)


def kind_named(name: str) -> Kind:
    return KINDS[code_of(name)]
