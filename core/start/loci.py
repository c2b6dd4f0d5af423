"""One point from its lines of position: rays, circles, and the arcs of a resection.

An observation between a new point and placed ones confines the new point to a curve, its line of
position or *locus*. The classic constructions are all crossings of two of them:

    ray and circle   polar point
    two rays         forward intersection
    two circles      arc section
    two arcs         resection, the problem of Snellius and Pothenot

Every locus is part of a straight line or of a circle, so one routine serves for all of these and
for their mixtures. A locus's `misfit` says how far a point lies from it, in standard deviations.
Its `anchors` are placed points that lie on it, and that cannot be the solution.

Positions are complex numbers, north + i·east.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from itertools import combinations
from typing import NamedTuple, Union

_MOST_LOCI = 8  # all pairs are crossed, so the work grows with the square of their number
# Start values carry errors of their own, so no locus counts as sharper than this, per metre.
_SLACK = 1e-4


@dataclass(frozen=True)
class Ray:
    """The locus of a bearing: the point is seen from `origin` in the unit direction `along`."""

    origin: complex
    along: complex
    sd: float = 0.0

    @property
    def anchors(self) -> tuple[complex, ...]:
        return (self.origin,)

    def misfit(self, point: complex) -> float:
        return abs(cmath.phase((point - self.origin) / self.along)) / (self.sd + _SLACK)


@dataclass(frozen=True)
class Circle:
    """The locus of a distance: the point lies at `radius` from `centre`."""

    centre: complex
    radius: float
    sd: float = 0.0
    anchors: tuple[complex, ...] = ()

    def misfit(self, point: complex) -> float:
        return abs(abs(point - self.centre) - self.radius) / (self.sd + _SLACK * self.radius)


@dataclass(frozen=True)
class Arc:
    """The locus of an angle at the point, clockwise from `first` to `second`.

    By the inscribed angle theorem (Euclid, Elements III.21), the points that see a chord under one
    angle lie on an arc over it. Its centre is half the chord times cot(angle) from the chord's
    middle.
    """

    first: complex
    second: complex
    angle: float
    sd: float

    @property
    def anchors(self) -> tuple[complex, ...]:
        return self.first, self.second

    def misfit(self, point: complex) -> float:
        seen = (self.second - point) * (self.first - point).conjugate()
        return abs(cmath.phase(seen * cmath.rect(1, -self.angle))) / (self.sd + _SLACK)


Locus = Union[Ray, Circle, Arc]
Curve = Union[Ray, Circle]  # a whole circle, or the whole line through a ray


class Failure(Enum):
    """Why lines of position fix no point.

    PARALLEL: they cut at too small an angle. BEHIND: a ray meets the other only backwards. APART: a
    circle misses the other, or only touches it. DANGER_CIRCLE: a resection's station lies on the
    circle through its targets. AMBIGUOUS: two crossings fit equally. INCONSISTENT: no crossing
    fits.
    """

    PARALLEL = auto()
    BEHIND = auto()
    APART = auto()
    DANGER_CIRCLE = auto()
    AMBIGUOUS = auto()
    INCONSISTENT = auto()


# The failures that only a wrong value can cause. The others come from the figure itself.
CONTRADICTIONS = frozenset({Failure.BEHIND, Failure.APART, Failure.INCONSISTENT})


class Fix(NamedTuple):
    """A position, the sine of its angle of cut, and a second position that fits as well."""

    point: complex
    strength: float
    rival: complex | None


def _cross(a: complex, b: complex) -> float:
    return (a.conjugate() * b).imag


def _curve(locus: Locus) -> Curve:
    if not isinstance(locus, Arc):
        return locus
    chord = locus.second - locus.first
    if abs(math.sin(locus.angle)) < 1e-6:
        return Ray(locus.first, chord / abs(chord))
    centre = locus.first + chord * (1 + 1j / math.tan(locus.angle)) / 2
    return Circle(centre, abs(centre - locus.first))


def _tangent(curve: Curve, point: complex) -> complex:
    if isinstance(curve, Ray):
        return curve.along
    return 1j * (point - curve.centre) / curve.radius


def _meet(one: Curve, other: Curve) -> list[complex]:
    """The points that two whole lines or circles have in common: none, one or two."""
    if isinstance(one, Circle):
        if isinstance(other, Ray):
            return _meet(other, one)
        base = other.centre - one.centre
        if not base:
            return []
        # The circles meet on their radical axis.
        foot = (1 + (one.radius - other.radius) * (one.radius + other.radius) / abs(base) ** 2) / 2
        smaller = min(one, other, key=lambda circle: circle.radius)
        return _meet(Ray(one.centre + foot * base, 1j * base / abs(base)), smaller)
    if isinstance(other, Ray):
        sine = _cross(one.along, other.along)
        gap = _cross(other.origin - one.origin, other.along)
        return [one.origin + one.along * gap / sine] if sine else []
    centre = (other.centre - one.origin) / one.along
    square = (other.radius - centre.imag) * (other.radius + centre.imag)
    if square < 0:
        return []
    return [one.origin + one.along * (centre.real + s * math.sqrt(square)) for s in (1, -1)]


def _crossings(one: Locus, other: Locus) -> tuple[list[complex], float] | Failure:
    """Where two loci cross, and the sine of the angle of cut.

    A ray is half a line and an arc is part of a circle, so some meetings of the whole curves are
    false. So is the target that two arcs of a resection share. These are dropped.
    """
    curves = _curve(one), _curve(other)
    shared = [anchor for anchor in one.anchors if anchor in other.anchors]
    points = _meet(*curves)
    on_both = shared or points
    strength = abs(_cross(*(_tangent(curve, on_both[0]) for curve in curves))) if on_both else 0.0
    angular = not isinstance(one, Circle) and not isinstance(other, Circle)
    # Lines that cut at less than their own uncertainty do not fix a point.
    if strength < (3 * math.hypot(one.sd, other.sd) if angular else 1e-7):
        if not angular:
            return Failure.APART
        if isinstance(one, Arc) and isinstance(other, Arc):
            return Failure.DANGER_CIRCLE
        return Failure.PARALLEL
    anchors = one.anchors + other.anchors
    reach = max((abs(point - anchor) for point in points for anchor in anchors), default=0)
    points = [
        point
        for point in points
        if all(abs(point - anchor) > 1e-6 * reach for anchor in anchors)
        and one.misfit(point) + other.misfit(point) < 10  # not on the wrong half of either curve
    ]
    if not points:
        return Failure.BEHIND if isinstance(one, Ray) else Failure.INCONSISTENT
    return points, strength


def fix_point(loci: Sequence[Locus]) -> Fix | Failure:
    """The crossing of two loci that fits all of them best.

    Every pair is tried, among a sample if there are many loci. A crossing is better the less it
    misses the other loci, and the nearer its cut is to a right angle. If its pair crosses a second
    time and the other loci cannot tell the two apart, the second is returned as the `rival`.
    """
    if len(loci) > _MOST_LOCI:
        loci = [loci[i * len(loci) // _MOST_LOCI] for i in range(_MOST_LOCI)]
    best, best_cost, failure = None, math.inf, Failure.INCONSISTENT
    for pair in combinations(loci, 2):
        crossing = _crossings(*pair)
        if isinstance(crossing, Failure):
            failure = crossing
            continue
        points, strength = crossing
        scored = [(sum(locus.misfit(point) for locus in loci), point) for point in points]
        scored.sort(key=lambda item: item[0])
        cost = scored[0][0] + 1 / strength
        if cost < best_cost:
            undecided = len(scored) > 1 and scored[1][0] < 2 * scored[0][0] + 4
            best, best_cost = Fix(scored[0][1], strength, scored[1][1] if undecided else None), cost
    return best or failure
