"""Both faces in rows of their own: which circle readings are half a turn off.

A zenith angle above half a turn says so. Failing that, the column `face` does, and failing that,
a second reading to the same target.
"""

from __future__ import annotations

import numpy as np

from ....common.arrays import Bools, Floats, Ints, number_rows, remainder
from ...columns.synonyms.sightings import FACE_ONE, FACE_TWO
from .rows import Rows

_FACES = {**dict.fromkeys(FACE_ONE, 1), **dict.fromkeys(FACE_TWO, 2), "1.0": 1, "2.0": 2}
_BOTH = ("1+2", "I+II", "0", "both", "mean")
_ALLOWED = "1, 2, I, II, L, R, FL, FR"
# Two readings are opposite if they miss half a turn by less than a tenth of a degree.
_OPPOSITE = -np.cos(np.radians(0.1))


def reversed_by_zenith(zenith: Floats) -> Bools:
    """Whether each zenith angle is above half a turn, and so read in face two."""
    return remainder(zenith, 2 * np.pi) > np.pi


def index_signs(rows: Rows, zenith: Floats) -> Ints:
    """How the index error enters each zenith angle: 0 in a mean, −1 if reduced from face two."""
    if "index_sign" in rows.given:
        return np.asarray(rows.given["index_sign"], dtype=np.int64)
    label = rows.columns.choices("face", {**dict.fromkeys(_BOTH, 3), **_FACES, "0": 1}, 1, _ALLOWED)
    return np.where(reversed_by_zenith(zenith), 1, np.array([1, 1, -1, 0])[label])


def second_face(
    rows: Rows, name: str, reading: Floats, zenith: Floats, setup: Ints, target: Ints
) -> tuple[Bools, Bools]:
    """Whether each reading of this kind is in face two, and whether that is only a guess."""
    label = rows.columns.choices("face", {**dict.fromkeys(_BOTH, 0), **_FACES}, 0, _ALLOWED)
    second, unsure = reversed_by_zenith(zenith), np.zeros(len(rows), dtype=bool)
    index = np.flatnonzero(~np.isnan(reading))
    if not len(index):
        return second, unsure
    # `stated` is the face, 1 or 2, or 0 where nothing tells. Each reading is compared with a
    # `reference` to the same target: one in face one, else one in face two, else the first.
    stated = np.where(second, 2, np.where(label > 0, label, ~np.isnan(zenith)))
    index = index[np.argsort(np.array([2, 0, 1])[stated[index]], kind="stable")]
    sight, first = number_rows(setup[index], target[index])
    reference = np.arange(len(rows))
    reference[index] = index[first[sight]]
    agreement = np.cos(reading - reading[reference])

    labelled = (label == 2) & ~second & ~np.isnan(reading)
    paired = labelled & (stated[reference] == 1)
    if paired.any():
        # Some books label face two, but write it down reduced to face one.
        votes = np.bincount(setup[paired], -agreement[paired], setup.max() + 1)
        second |= labelled & (np.where(votes == 0, votes.sum(), votes) > 0)[setup]
    else:
        second |= labelled & np.isnan(zenith)
        mixed = np.isin(setup, setup[(stated < 2) & ~np.isnan(reading)])
        unsure |= labelled & (mixed & ~np.isnan(zenith) | (name != "direction"))

    bare = (stated == 0) & ~np.isnan(reading)
    opposite = bare & (agreement < _OPPOSITE)
    second |= opposite & ~second[reference]
    second |= bare & (agreement > -_OPPOSITE) & second[reference]
    if opposite.any():
        keys = rows.keys()[opposite]
        rows.columns.find("face-inferred", keys=keys)
        # Once the telescope has been turned, the first reading to a target may be in either face.
        turned = np.full(setup.max() + 1, len(rows))
        np.minimum.at(turned, setup[opposite], np.flatnonzero(opposite))
        unsure |= bare & (stated[reference] == 0) & (reference > turned[setup])
        if name != "direction":  # either of two opposite bearings may be the back bearing
            unsure |= opposite & (stated[reference] == 0)
    if name == "direction":
        ones, twos = (np.bincount(setup, stated == face) for face in (1, 2))
        unsure |= bare & (stated[reference] == 0) & ((twos > 0) & (ones == 0))[setup]
    return second, unsure
