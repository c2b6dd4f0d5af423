"""Confidence regions of a 2×2 covariance matrix [[east, cov], [cov, north]]."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import special

from ..common.arrays import Floats, batches, inverses, remainder

ELLIPSE_SEGMENTS = 72
# An ellipse whose variances differ by less than this share is a circle.
_ROUND = 1e-6
# The steps in b/a at which `Confidence.circle` solves for the radius.
_RADIUS_TABLE = 2048


def semi_axes(covariance: Floats) -> tuple[Floats, Floats, Floats]:
    """The standard semi-axes a and b, and the azimuth of a in radians, from 0 to below π.

    >>> a, b, azimuth = semi_axes(np.array([[[9.0, 0.0], [0.0, 4.0]]]))
    >>> float(a[0]), float(b[0]), float(np.degrees(azimuth[0]))
    (3.0, 2.0, 90.0)
    """
    east, north, cov = covariance[:, 0, 0], covariance[:, 1, 1], covariance[:, 0, 1]
    mean, half_gap = (east + north) / 2, np.hypot((north - east) / 2, cov)
    azimuth = remainder(np.arctan2(2 * cov, north - east) / 2, np.pi)
    # A circle has no azimuth, and rounding must not turn 0° into 180°.
    azimuth[(half_gap <= _ROUND * mean) | (azimuth > np.pi - 1e-8)] = 0
    return np.sqrt(mean + half_gap), np.sqrt(np.maximum(mean - half_gap, 0)), azimuth


def principal_axes(azimuth: Floats) -> Floats:
    """Unit vectors along a and b, as rows of east and north."""
    sin, cos = np.sin(azimuth), np.cos(azimuth)
    return np.stack([sin, cos, -cos, sin], axis=1).reshape(-1, 2, 2)


def from_semi_axes(a: Floats, b: Floats, azimuth: Floats) -> Floats:
    """The covariance matrix of a standard ellipse."""
    scaled = principal_axes(azimuth) * np.column_stack([a, b])[:, :, None]
    return np.swapaxes(scaled, 1, 2) @ scaled


def from_deviations(east: Floats, north: Floats, rho: Floats) -> Floats:
    """The covariance matrix of two standard deviations and their correlation."""
    cov = rho * east * north
    return np.stack([east**2, cov, cov, north**2], axis=1).reshape(-1, 2, 2)


def correlation(covariance: Floats) -> Floats:
    """The correlation coefficient; 0 where either variance is 0."""
    product = np.sqrt(covariance[:, 0, 0] * covariance[:, 1, 1])
    return np.clip(covariance[:, 0, 1] / np.where(product > 0, product, np.inf), -1, 1)


@dataclass(frozen=True)
class Confidence:
    """A probability, and the degrees of freedom of the variance if it is an estimate.

    >>> round(Confidence(0.95).factor, 5), round(Confidence(0.95, 3).factor, 3)
    (2.44775, 4.371)
    """

    probability: float
    freedom: int | None = None

    @property
    def factor(self) -> float:
        """The scale of the standard ellipse that holds the probability: √χ²₂ or √(2 F₂,ᵣ)."""
        square = -2 * np.log1p(-self.probability)
        if self.freedom:
            square = self.freedom * np.expm1(square / self.freedom)
        return float(np.sqrt(square))

    @property
    def linear_factor(self) -> float:
        """The same for one quantity, such as a height: the normal quantile, or Student's t.

        >>> round(Confidence(0.95).linear_factor, 3), round(Confidence(0.95, 3).linear_factor, 3)
        (1.96, 3.182)
        """
        below = (1 + self.probability) / 2
        return float(special.stdtrit(self.freedom, below) if self.freedom else special.ndtri(below))

    def within(self, square: Floats) -> Floats:
        """The probability inside the ellipse whose factor has this square."""
        if self.freedom:
            square = self.freedom * np.log1p(square / self.freedom)
        return -np.expm1(-square / 2)

    def circle(self, a: Floats, b: Floats) -> Floats:
        """The radius of the circle that holds the probability.

        Along the direction θ of the whitened plane, the circle of radius r has the squared
        factor r² / (a² cos²θ + b² sin²θ); the probability is the mean over θ. That is solved for
        r/a at the steps of a fine table in b/a, and interpolated.
        """
        position = np.nan_to_num(b / np.where(a > 0, a, np.inf)) * _RADIUS_TABLE
        nodes = np.unique(np.concatenate([np.floor(position), np.ceil(position), [0]]))
        cos2 = np.cos((np.arange(96) + 0.5) * np.pi / 192) ** 2
        spread = cos2 + np.outer((nodes / _RADIUS_TABLE) ** 2, 1 - cos2)
        # The probability is concave in r², so Newton's steps rise to it from the limit b = 0.
        square = np.full(len(nodes), self.linear_factor**2)
        for _ in range(50):
            squares = square[:, None] / spread
            within = self.within(squares)
            density = (1 - within) / (2 * spread)
            if self.freedom:
                density /= 1 + squares / self.freedom
            step = (self.probability - within.mean(axis=1)) / density.mean(axis=1)
            square += step
            if not (np.abs(step) > 1e-6 * square).any():
                break
        return a * np.interp(position, nodes, np.sqrt(square))

    def coverage(self, rho: Floats) -> Floats:
        """The probability inside a parallelogram that touches the confidence ellipse.

        `rho` is the correlation between the errors across its two pairs of sides. Whitened, it is
        a rhombus around a circle, and a side at the angle θ from its normal has the factor t/cos θ.
        """
        nodes, weights = np.polynomial.legendre.leggauss(24)
        distinct, index = np.unique(np.round(np.abs(rho), 6), return_inverse=True)
        total = np.zeros(len(distinct))
        for batch in batches(len(distinct), 20_000):
            corner = np.arccos(distinct[batch]) / 2
            for half in (corner, np.pi / 2 - corner):
                inside = self.within((self.factor / np.cos(np.outer(half, nodes + 1) / 2)) ** 2)
                total[batch] += half * (inside @ weights) / np.pi
        return total[index]


def ellipse_axes(covariance: Floats) -> Floats:
    """The standard ellipse's semi-axes as vectors, in columns: it maps a circle to the ellipse."""
    a, b, azimuth = semi_axes(covariance)
    return np.swapaxes(principal_axes(azimuth), 1, 2) * np.column_stack([a, b])[:, None, :]


def parallelogram_axes(covariance: Floats, normals: Floats) -> tuple[Floats, Floats]:
    """For the bands with these normals (rows) that touch the standard ellipse: the matrix that
    maps a square to their crossing, and the correlation across them."""
    across = normals @ covariance @ np.swapaxes(normals, 1, 2)
    across[:, [0, 1], [0, 1]] = np.maximum(across[:, [0, 1], [0, 1]], 0)
    widths = np.sqrt(across[:, [0, 1], [0, 1]])
    return inverses(normals) * widths[:, None, :], correlation(across)


def unit_circle() -> Floats:
    """A closed ring, as columns. Its vertices include the ends of both axes."""
    angle = np.arange(ELLIPSE_SEGMENTS + 1) % ELLIPSE_SEGMENTS * 2 * np.pi / ELLIPSE_SEGMENTS
    return np.array([np.cos(angle), np.sin(angle)])


def unit_square() -> Floats:
    return np.array([[1.0, -1, -1, 1, 1], [1, 1, -1, -1, 1]])
