"""Weighted control rows as GNSS occupations: their names, their centring, and too many of them."""

from __future__ import annotations

import numpy as np

from ...common.arrays import Bools, Floats, Ints, Objects
from ..columns.typed import Columns

# More rows of one point than this are a receiver's epochs, not visits to the mark.
MOST_OCCUPATIONS = 10


def repeats(point: Ints, among: Bools) -> Ints:
    """For each row, how many of these rows its point has; 0 for the other rows."""
    return np.bincount(point[among], minlength=len(point))[point] * among


def numbered(columns: Columns) -> Objects:
    """Each row's name with its number, such as `G@3`."""
    return columns.texts("id") + "@" + columns.row_numbers().astype(str).astype(object)


def row_keys(columns: Columns, repeated: Bools) -> Objects:
    """Each row's `key`, or else its name, with the row's number if the name is `repeated`."""
    keys = columns.texts("key")
    default = columns.texts("id")
    if repeated.any():
        default[repeated] = numbered(columns)[repeated]
    return np.where(keys == "", default, keys)


def occupation_numbers(point: Ints, count: Ints, is_occupation: Bools) -> Ints:
    """A number for each centring of an antenna, or −1. The epochs of a point share one."""
    number = np.where(count > MOST_OCCUPATIONS, point, len(point) + np.arange(len(point)))
    return np.where(is_occupation, number, -1)


def check_epochs(columns: Columns, count: Ints, sd: Floats) -> None:
    """Doubt a mean of so many rows that their errors cannot be independent."""
    many = count > MOST_OCCUPATIONS
    if many.any():
        names = list(dict.fromkeys(columns.texts("id")[many]))
        columns.find(
            "many-repeats",
            count=int(count.max()),
            factor=np.sqrt(count.max()),
            points=names,
            effect=float(np.median(sd[many, :2].max(axis=1))),
        )
