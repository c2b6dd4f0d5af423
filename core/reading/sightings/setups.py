"""What the rows of a table share: a setup of the instrument, a round, a measured height."""

from __future__ import annotations

import numpy as np

from ...common.arrays import Floats, Ints, Objects, number_rows


def numbered(within: Ints, names: Objects) -> Ints:
    """A number for each name within each group, in the order of the table."""
    if len(set(names.tolist())) == 1:  # the usual case: no such column
        group, first = number_rows(within)
        return np.argsort(np.argsort(first))[group]
    numbers: dict[tuple[int, str], int] = {}
    return np.array([numbers.setdefault(key, len(numbers)) for key in zip(within.tolist(), names)])


def stated_once(sd: Floats, *measurement: Ints | Floats) -> Floats:
    """The rows that share a measurement get the largest standard deviation that any states."""
    if np.isnan(sd).all():
        return sd
    number, first = number_rows(*measurement)
    largest = np.full(len(first), -1.0)
    np.maximum.at(largest, number, np.nan_to_num(sd, nan=-1.0))
    return np.where(largest < 0, np.nan, largest)[number]
