"""The output CAUSES, and each observation's part in them."""

from __future__ import annotations

import json
from dataclasses import replace
from typing import Any

import numpy as np

from ..common import wkb
from ..common.arrays import Objects, objects
from ..common.table import Layer
from ..diagnosis.blunders.examination import Examination
from ..diagnosis.blunders.removal import identities
from ..diagnosis.blunders.wording import Cause
from ..findings.mends import as_json
from ..model.observations import Observations
from .drawing import Drawing

_COMMON = ("constant", "scale", "unit")


def causes_layer(examination: Examination, drawing: Drawing) -> Layer:
    """A point for each cause: at the wrong point or station, or in the middle of the sight."""
    remaining = examination.remaining
    causes = [*remaining, *(replace(cause, offers=()) for cause in examination.resolved)]

    def column(name: str) -> Objects:
        return objects([getattr(cause, name) for cause in causes])

    fields: dict[str, Any] = {
        "rank": column("rank").astype(np.int64),
        **{name: column(name) for name in ("cause", "key", "kind", "point")},
        "size": column("size").astype(float),
        "unit": column("unit"),
        "sigma0": column("sigma0").astype(float),
        "message": column("message"),
        "keys": objects([_keys(cause) for cause in causes]),
        "removed": np.arange(len(causes)) >= len(remaining),
        "mend": objects([_offer(cause, 0) for cause in causes]),
        "other_mend": objects([_offer(cause, 1) for cause in causes]),
    }
    xy = np.full((len(causes), 2), np.nan)
    for place, cause in zip(xy, causes):
        ends = drawing.where.xy[list(cause.where)]
        if len(ends := ends[np.isfinite(ends[:, 0])]):
            place[:] = ends.mean(axis=0)
    return Layer(fields, "Point", wkb.points(xy), drawing.crs)


def _offer(cause: Cause, number: int) -> str | None:
    return as_json(cause.offers[number]) if number < len(cause.offers) else None


def _keys(cause: Cause) -> str | None:
    """The rows that hold the error, as a JSON list: a key may have any character in it."""
    if cause.observations is None or cause.key is None:
        return None
    return json.dumps(list(dict.fromkeys(cause.observations.key)), ensure_ascii=False)


def cause_ranks(causes: list[Cause], observations: Observations) -> Objects:
    """The rank of each observation's cause; 0 if it has none, and None if there is no cause."""
    if not causes:
        return np.full(len(observations), None, dtype=object)
    ranks, numbers = np.zeros(len(observations), dtype=np.int64), identities(observations)
    for cause in reversed(causes):
        # The sights to a wrong fixed point are good, and so are those that share one error.
        is_own = cause.key is not None and cause.cause not in _COMMON
        if cause.observations is not None and is_own:
            ranks[np.isin(numbers, identities(cause.observations))] = cause.rank
    return ranks.astype(object)
