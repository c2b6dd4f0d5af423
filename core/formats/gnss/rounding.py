"""Covariance matrices that a file's few decimals have made singular, or slightly impossible."""

from __future__ import annotations

from collections.abc import Iterable
from decimal import Decimal

import numpy as np

from ...common.arrays import Bools, Floats
from ...common.language import listing
from ..field_tables import FieldTables

_THIN = 0.1  # a variance below this share of the rounding error is no more than that error


def half_step(numbers: Iterable[str]) -> float:
    """The most by which numbers that were printed alike are rounded.

    >>> half_step(["0.25", "1.5", "0"])
    0.005
    """
    return 10.0 ** min(int(Decimal(text).as_tuple().exponent) for text in numbers) / 2


def widened(covariances: Floats, errors: Floats) -> tuple[Floats, Bools]:
    """3×3 matrices, with those made wider that rounding has flattened; and which those are.

    `errors` has the most by which each element is rounded. Adding each row's sum of them to its
    variance gives a matrix that is in no direction smaller than the unrounded one (Gershgorin).
    So it is safe to use; and if even that is not positive definite, rounding is not the cause.
    """
    margins = errors.sum(axis=-1)[..., None] * np.eye(3)
    is_flat = np.linalg.eigvalsh(covariances - _THIN * margins)[..., 0] <= 0
    is_possible = np.linalg.eigvalsh(covariances + margins)[..., 0] > 0
    # Beside variances far above the rounding, a zero means that none is known.
    variances = np.diagonal(covariances, axis1=-2, axis2=-1)
    is_stated = (variances.min(axis=-1) > 0) | (variances.max(axis=-1) < 10 * errors.max((-2, -1)))
    chosen = is_flat & is_possible & is_stated & (variances.max(axis=-1) > 0)
    return covariances + margins * chosen[..., None, None], chosen


def report_widened(lines: list[int], tables: FieldTables) -> None:
    if lines:
        tables.monitor.find(
            "covariance-rounded", count=len(lines), numbers=listing(lines, 12), lines=lines[:1]
        )
