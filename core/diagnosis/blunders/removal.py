"""Removal of blunders: the observations of each cause that is beyond dispute."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...common.arrays import Ints
from ...common.language import listing, tr
from ...findings.monitor import Monitor
from ...model.kinds import KINDS
from ...model.observations import Observations
from ...model.scaling import of_vectors
from ...model.survey import Survey
from ..reliability import Reliability
from .wording import Cause

_IN_THE_SIGHTS = ("observation", "name", "face", "station", "height")


class Removal(NamedTuple):
    key: str
    station: str
    target: str
    kind: str
    w: float


def identities(observations: Observations) -> Ints:
    """A number by which an observation is known again in any selection from its survey."""
    return observations.row * len(KINDS) + observations.kind


def objection(rivals: list[Cause]) -> str | None:
    """Why nothing may be removed for the causes of one rank, if so."""
    if any(cause.cause == "control" for cause in rivals):
        return tr("control is never removed, nor are good sights to fit it")
    if any(cause.cause not in _IN_THE_SIGHTS for cause in rivals):
        return tr("the error is common to all observations of a kind")
    if any(cause.cause == "station" and cause.point is None for cause in rivals):
        return tr("the sights are good, and their station needs a name of its own")
    rows = {frozenset(c.observations.row.tolist()) for c in rivals if c.observations is not None}
    if len(rows) > 1:
        return tr("the redundancy cannot tell which of them is wrong")
    return None


def without(survey: Survey, causes: list[Cause]) -> tuple[Survey, list[Removal]]:
    """Take out the observations that these causes spoil. A vector's components fail together."""
    observations, names = survey.observations, survey.points.names
    numbers, in_vector = identities(observations), of_vectors(observations)
    keep, removed = np.ones(len(observations), dtype=bool), []
    for cause in causes:
        if cause.observations is None:
            continue
        w = dict(zip(identities(cause.observations).tolist(), cause.w.tolist()))
        doomed = np.isin(numbers, list(w))
        doomed |= in_vector & np.isin(observations.row, observations.row[doomed & in_vector])
        gone, worst = observations[doomed & keep], float(cause.w[np.argmax(np.abs(cause.w))])
        values = [w.get(number, worst) for number in identities(gone).tolist()]
        columns = gone.key, names[gone.station], names[gone.target], gone.kind_names(), values
        removed += [Removal(*row) for row in zip(*columns)]
        keep &= ~doomed
    return survey.keeping(keep), removed


def report_removals(removed: list[Removal], monitor: Monitor) -> None:
    def told(*some: Removal) -> str:
        texts = (f"{r.key}.{r.kind} ({r.station} → {r.target}), w = {r.w:.1f}" for r in some)
        return tr("Removed as a blunder: {observations}.", observations="; ".join(texts))

    if removed:
        keys = [each.key for each in removed]
        monitor.tell("blunders-removed", told(*removed), keys=keys, messages=map(told, removed))


def check_rest(before: Reliability, after: Reliability, monitor: Monitor) -> None:
    """Several removals can use up the redundancy, and then any observations would fit."""
    checked = identities(before.solution.survey.observations)[~before.uncontrolled]
    observations = after.solution.survey.observations
    if len(bare := observations[after.uncontrolled & np.isin(identities(observations), checked)]):
        monitor.find("removal-unconfirmed", observations=listing(bare.labels()), keys=bare.key[:1])


def report_stop(rivals: list[Cause], monitor: Monitor) -> None:
    reason = objection(rivals) or tr("too much is wrong, so check the units and the precisions")
    places = [
        ".".join(filter(None, (c.key, c.kind))) if c.key else c.point or c.cause for c in rivals
    ]
    monitor.find(
        "removal-stopped",
        observations=listing(dict.fromkeys(places)),
        reason=reason,
        keys=[cause.key for cause in rivals],
        points=[cause.point for cause in rivals],
    )
