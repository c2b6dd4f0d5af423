"""An adjusted survey."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import special

from ..common.arrays import Bools, Floats, Ints, Sparse, apply
from ..common.settings import GlobalTest, Variance
from ..geodesy.frames import Configuration, Frame
from ..model.survey import Role, Survey
from .covariance import Covariance
from .equations import Equations
from .weights import Weights

GLOBAL_SIGNIFICANCE = 0.05


class Share(NamedTuple):
    """A group of observations: its part of the redundancy, and its variance factor."""

    redundancy: float
    factor: float


class Bounds(NamedTuple):
    """The global test: σ₀ passes from `lower` to `upper`."""

    sigma0: float
    lower: float
    upper: float


@dataclass(frozen=True)
class Solution:
    """Places and covariance of a survey's points. `survey` has only the observations used.

    `rejected` gives the reason for each point, by index, whose position or height was asked for
    but is not determined. `residuals` are adjusted less observed. `values` has the auxiliary
    unknowns at their columns.

    `components` are the groups whose variance was estimated, and `fitted_squares` their weighted
    squares; `survey` and `covariance` include their factors. With held control, the places, values
    and covariance are the held ones, and all else is as `before_holding`.
    """

    survey: Survey
    equations: Equations
    weights: Weights
    configuration: Configuration
    design: Sparse
    residuals: Floats
    covariance: Covariance
    defect: int
    iterations: int
    values: Floats
    rejected: dict[int, str] = field(default_factory=dict)
    components: dict[str, Share] = field(default_factory=dict)
    fitted_squares: float = 0.0
    before_holding: Solution | None = None

    @property
    def weighted(self) -> Solution:
        """The least-squares solution itself, to which the residuals and tests belong."""
        return self.before_holding or self

    @property
    def frame(self) -> Frame:
        return self.configuration.frame

    @property
    def redundancy(self) -> int:
        return int(self.equations.rows - self.equations.size + self.defect)

    @cached_property
    def squares(self) -> float:
        """vᵀPv, the weighted sum of the squared residuals."""
        return float(np.sum((self.weights.whitening @ self.residuals) ** 2))

    @cached_property
    def sigma0(self) -> float | None:
        """The a posteriori standard deviation of unit weight, over the a priori one."""
        if not self.redundancy or self.survey.planned:
            return None
        return float(np.sqrt(self.squares / self.redundancy))

    def sigma0_limit(self, probability: float) -> float:
        """The σ₀ that is exceeded with this probability if the precisions are right."""
        return float(np.sqrt(special.chdtri(self.redundancy, probability) / self.redundancy))

    @property
    def global_test(self) -> Bounds | None:
        """Of the observations whose variance was not estimated by group: the others always fit."""
        redundancy = self.redundancy - sum(share.redundancy for share in self.components.values())
        if self.sigma0 is None or redundancy < 1:
            return None
        sigma0 = self.sigma0
        if self.components:
            squares = self.squares - self.fitted_squares
            sigma0 = float(np.sqrt(max(squares, 0) / redundancy))
        tail = GLOBAL_SIGNIFICANCE / 2
        two_sided = self.survey.settings.test is GlobalTest.TWO_SIDED
        chances = (1 - tail, tail) if two_sided else (1.0, GLOBAL_SIGNIFICANCE)
        lower, upper = np.sqrt(special.chdtri(redundancy, chances) / redundancy).tolist()
        return Bounds(sigma0, lower, upper)

    @property
    def test_passed(self) -> bool | None:
        """Whether the residuals agree with the precisions. With `components` it can only fail."""
        if (test := self.global_test) is None:
            return None
        passed = test.lower <= test.sigma0 <= test.upper
        return None if passed and self.components else passed

    @property
    def degrees_of_freedom(self) -> int | None:
        """The redundancy behind the variance in use; None if that is a priori.

        By group it is the smallest group's, which is safe for a point that rests on that alone.
        """
        if self.components:
            return int(min(share.redundancy for share in self.components.values()))
        estimated = self.survey.settings.variance is Variance.A_POSTERIORI
        return self.redundancy if estimated and self.redundancy else None

    @property
    def variance_factor(self) -> float:
        """What the variances of `covariance` are multiplied by."""
        if self.sigma0 is None or self.components or not self.degrees_of_freedom:
            return 1.0
        return self.sigma0**2

    @cached_property
    def determined(self) -> Bools:
        """Whether each point's position, and its height, is fixed or adjusted."""
        adjusted = self.equations.involved.copy()
        adjusted[self.equations.marks, 0] = False
        return adjusted | (self.survey.points.role == Role.FIXED)

    @property
    def is_new(self) -> Bools:
        """Whether each point's position comes from the observations alone."""
        return self.determined[:, 0] & (self.survey.points.role[:, 0] < Role.WEIGHTED)

    def at_height_zero(self, points: Ints | Bools) -> Floats:
        """Cartesian coordinates of these points, between which distances are horizontal."""
        return self.frame.configuration(self.configuration.places[points] * (1, 1, 0)).cartesian

    @cached_property
    def point_covariance(self) -> Floats:
        """Each point's a priori 2×2 covariance, in ground metres east and north."""
        points = np.arange(len(self.survey.points))
        return self.covariance.blocks(*(self.coordinate_rows(points, axis) for axis in (0, 1)))

    @cached_property
    def height_variance(self) -> Floats:
        rows = self.coordinate_rows(np.arange(len(self.survey.points)), 2)
        return self.covariance.blocks(rows)[:, 0, 0]

    def response(self, errors: Floats) -> tuple[Floats, Floats]:
        """What these errors in the observations would do, to first order: each point's shift
        east, north and up, and the part of each error that would show as a residual."""
        error = np.append(errors, np.zeros(self.equations.rows - len(errors)))
        change: Floats = np.zeros(self.equations.size)
        if len(change):
            right = self.design.T @ self.weights.weigh(error)
            change = self.covariance.times(right[:, None])[:, 0]
        shifts = self.equations.shifts(change) * self.determined[:, [0, 0, 1]]
        return shifts, error - self.design @ change

    def coordinate_rows(self, points: Ints, axis: int) -> Sparse:
        """The rows that pick one coordinate of each point from the unknowns."""
        return self.equations.rows_of(points, np.tile(np.eye(3)[axis], (len(points), 1)))

    def relative_covariance(self, first: Ints, second: Ints) -> Floats:
        """The a priori 2×2 covariance of second less first, in the first point's axes."""
        axes = self.configuration.axes
        rows = [
            self.equations.rows_of(second, apply(axes[second], axes[first, axis])[:, :2])
            - self.coordinate_rows(first, axis)
            for axis in (0, 1)
        ]
        return self.covariance.blocks(*rows)
