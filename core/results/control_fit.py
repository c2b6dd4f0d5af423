"""The report's table of how the control fits a free adjustment."""

from __future__ import annotations

import numpy as np

from ..common.arrays import Objects, objects
from ..common.language import listing, tr
from ..common.table import Layer
from ..diagnosis.closures.control_fit import ControlFit, Obstacle, fit_control
from ..engine.solution import Solution
from ..findings.monitor import Monitor

AXES = ("east", "north", "height")


def control_fit(solution: Solution, monitor: Monitor) -> Layer | None:
    """A row for each observed known point; None if there is none.

    `d_*` is the survey less the control, and `sd_*` its standard deviation. `ratio` is the test
    value over its limit. `fits` is NULL where nothing is checked. The property `notes` has the
    sentences that go with the table.
    """
    if (fit := fit_control(solution, monitor)) is None:
        return None
    names, unit = solution.survey.points.names[fit.points], solution.survey.settings.length_unit
    ratio = np.fmax(*fit.ratio.T)
    fields = {
        "id": names,
        **{f"d_{name}": fit.misfit[:, axis] / unit.metres for axis, name in enumerate(AXES)},
        **{f"sd_{name}": fit.sd[:, axis] / unit.metres for axis, name in enumerate(AXES)},
        "ratio": ratio,
        "fits": objects([None if np.isnan(each) else each <= 1 for each in ratio.tolist()]),
    }
    return Layer(fields, properties={"unit": unit, "notes": _notes(fit, names), "scale": fit.scale})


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
    notes = []
    if fit.no_majority:
        notes.append(tr("Too few points agree to tell which are wrong, so the misfit is shared."))
    lists = [
        (fit.left_out.any(axis=1), tr("Left out of the fit, to show their whole offset")),
        *((rows, tr("Any one of these may be the wrong one")) for rows in fit.alike),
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
    if (np.nan_to_num(fit.ratio) > 1).any():
        notes.append(tr("A wrong observation that only the control checks would show here too."))
    return notes
