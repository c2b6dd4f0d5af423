"""Every observation's standard deviation: the table's, or else its kind's default."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Bools, Floats, mask_of
from ..common.errors import InputError
from ..common.language import tr
from ..findings.monitor import Monitor
from .data_sheet import DataSheet, Extents
from .observations import Observations
from .survey import Survey


def shares_row_with_vector(observations: Observations) -> Bools:
    """Whether each observation's table row holds a GNSS vector."""
    row = observations.row
    return mask_of(int(row.max(initial=0)) + 1, row[observations.trait("in_vector")])[row]


def default_deviations(observations: Observations, sheet: DataSheet, spans: Floats) -> Floats:
    """The data sheet's value for each observation; `spans` are the sights' lengths."""
    in_vector = shares_row_with_vector(observations)
    value, route = observations.value, observations.route
    sd = np.empty(len(observations))
    for kind, index in observations.by_kind():
        extents = Extents(value[index], spans[index], route[index], in_vector[index])
        sd[index] = kind.precision.sd(sheet, extents)
    return sd * observations.sd_scale


def complete_deviations(survey: Survey, spans: Floats, monitor: Monitor) -> Floats:
    """Every observation's standard deviation; a note says which were assumed."""
    observations, settings = survey.observations, survey.settings
    assumed = np.isnan(observations.sd)
    defaults = default_deviations(observations, survey.data_sheet, spans)
    sd = np.where(assumed, defaults, observations.sd)
    if not (sd > 0).all():
        raise InputError(
            tr(
                "{observation} has no precision, and no length to derive one from. Fill in its "
                "standard deviation, or the length of the levelled line in a column 'length'.",
                observation=survey.describe(int(np.argmin(sd > 0))),
            )
        )
    sources = []
    for kind, index in observations.by_kind():
        counts = {"kind": kind.name, "count": int(assumed[index].sum()), "total": len(index)}
        sources.append(
            tr(
                "Precision of '{kind}': {precision} assumed for {count} of {total}.",
                precision=kind.precision.quoted(settings),
                **counts,
            )
            if counts["count"]
            else tr("Precision of '{kind}': from the table for all {total}.", **counts)
        )
    centring = settings.centring.strip() or "0 mm"
    if of_targets := settings.target_centring.strip():
        centring += f", {of_targets}"
    sources.append(tr("Centring of instrument and target: {value}.", value=centring))
    monitor.tell("precision-source", " ".join(sources))
    return sd
