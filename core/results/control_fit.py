"""The report's table of how the control fits a free adjustment."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Objects, objects
from ..common.language import listing, tr
from ..common.table import Layer
from ..diagnosis.blunders.examination import Examination
from ..diagnosis.closures.control_fit import ControlFit, Obstacle, fit_control
from ..findings.monitor import Monitor

AXES = ("east", "north", "height")


def control_fit(examination: Examination, monitor: Monitor) -> Layer | None:
    """A row for each observed known point; None if there is none.

    `d_*` is the survey less the control, and `sd_*` its standard deviation. `fits` is false for a
    point that a cause names. It is true for the others that are checked, if nothing else is wrong
    with the survey, and otherwise NULL. The property `notes` has the sentences for the table.
    """
    solution = examination.solution
    if (fit := fit_control(solution, examination.remaining, monitor)) is None:
        return None
    names, unit = solution.survey.points.names[fit.points], solution.survey.settings.length_unit
    is_explained = _fits_but_for_control(examination)
    fits = objects([(is_explained and rank > 0) or None for rank in fit.rank.max(axis=1).tolist()])
    fields = {
        "id": names,
        **{f"d_{name}": fit.misfit[:, axis] / unit.metres for axis, name in enumerate(AXES)},
        **{f"sd_{name}": fit.sd[:, axis] / unit.metres for axis, name in enumerate(AXES)},
        "fits": np.where(fit.named.any(axis=1), False, fits),
    }
    notes = _notes(fit, names)
    if fit.rank.any() and not is_explained:
        notes.append(tr("The survey as a whole does not fit, so it confirms no point."))
    return Layer(fields, properties={"unit": unit, "notes": notes, "scale": fit.scale})


def _fits_but_for_control(examination: Examination) -> bool:
    """Whether the control, or its scale, may be all that keeps the global test from passing."""
    causes, test = examination.remaining, examination.solution.global_test
    of_control = {cause.rank for cause in causes if cause.cause in ("control", "scale")}
    passes = test is None or examination.left <= test.upper
    return passes and all(cause.rank in of_control for cause in causes)


def _notes(fit: ControlFit, names: Objects) -> list[str]:
    if fit.obstacle is not None:
        reasons = {
            Obstacle.NEEDS_CONTROL: tr(
                "Without the control the observations do not tie its points together, so a free "
                "adjustment cannot check them."
            ),
            Obstacle.GROSS_ERROR: tr(
                "The observations disagree among themselves, so they cannot check the control. "
                "Mend them first."
            ),
            Obstacle.TOO_LARGE: tr("The survey is too large for this comparison."),
        }
        return [reasons[fit.obstacle]]
    notes, named = [], fit.named.any(axis=1)
    if is_shared := np.all(named | ~fit.rank.any(axis=1)):
        notes.append(tr("Too few points agree to tell which are wrong, so the misfit is shared."))
    lists = [
        (named & (not is_shared), tr("Left out of the fit, to show their whole offset")),
        (fit.rank[:, 0] == 1, tr("Checked in one direction only")),
        (~fit.rank.any(axis=1), tr("Not checked")),
    ]
    notes += [f"{label}: {listing(names[rows])}." for rows, label in lists if len(names[rows])]
    if fit.scale is not None:
        scale, sd = (1e6 * each for each in fit.scale)
        notes.append(
            tr(
                "Scale of the survey against the control: {scale:+.1f} ± {sd:.1f} ppm.",
                scale=scale,
                sd=sd,
            )
        )
        if fit.is_scaled:
            notes.append(tr("The misfits are those left after applying that scale."))
    if named.any():
        notes.append(tr("A wrong observation that only the control checks would show here too."))
    return notes
