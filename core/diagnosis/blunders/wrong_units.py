"""The unit of angles or lengths in which a hopeless survey would fit."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Callable, NamedTuple

import numpy as np

from ...common.language import tr
from ...common.settings import AngleUnit, LengthUnit, Settings
from ...engine.adjustment import adjust
from ...findings.mends import Mend, as_json
from ...findings.monitor import Monitor
from ...model.kinds import MEASURED
from ...model.survey import Survey
from ..limits import DECISIVE_RATIO, HOPELESS_SIGMA0
from ..trials import quietly
from .wording import Cause

# With more observations than this, trying each unit would take too long.
_MOST_RETRIED = 20_000
_LENGTHS = tuple(kind.name for kind in MEASURED if not (kind.angular or kind.in_vector))

# Reads the survey's tables again, with other settings.
Reader = Callable[[Settings, Monitor], Survey]
_Maker = Callable[[Monitor], Survey]


class WrongUnit(NamedTuple):
    """The cause that names the right unit, and the survey as read in that."""

    cause: Cause
    survey: Survey


def better_unit(survey: Survey, read: Reader, sigma0: float, monitor: Monitor) -> WrongUnit | None:
    """The first unit that does decisively better than this `sigma0`, if there is one."""
    if len(survey.observations) > _MOST_RETRIED:
        return None
    fits = partial(_fits, limit=min(sigma0 / DECISIVE_RATIO, HOPELESS_SIGMA0), monitor=monitor)
    for make, text, mend in _alternatives(survey, read, fits):
        if fitting := fits(make):
            offers = ((mend,),) if mend else ()
            return WrongUnit(Cause("unit", text, fitting[1], offers=offers), fitting[0])
    return None


def _fits(make: _Maker, limit: float, monitor: Monitor) -> tuple[Survey, float] | None:
    def adjusted(trial: Monitor) -> tuple[Survey, float] | None:
        sigma0 = adjust(survey := make(trial), trial).sigma0
        return (survey, sigma0) if sigma0 is not None and sigma0 < limit else None

    return quietly(adjusted, monitor)


def _scaled(survey: Survey, factor: float) -> _Maker:
    observations = survey.observations
    value = observations.value * np.where(observations.are(*_LENGTHS), factor, 1)
    return lambda _: replace(survey, observations=replace(observations, value=value))


def _alternatives(
    survey: Survey, read: Reader, fits: Callable[[_Maker], object]
) -> Iterator[tuple[_Maker, str, Mend | None]]:
    settings, observations = survey.settings, survey.observations
    for unit in AngleUnit if observations.trait("angular").any() else ():
        if unit is not settings.angle_unit:
            text = tr(
                "The angles fit as {right}, but were read as {wrong}. Change the angle unit.",
                right=unit.label,
                wrong=settings.angle_unit.label,
            )
            mend = Mend("unit", unit=unit.name.lower())
            yield partial(read, replace(settings, angle_unit=unit)), text, mend
    if not observations.are(*_LENGTHS).any():
        return

    def fitting_as(right: str) -> str:
        return tr(
            "The lengths fit as {right}, but were read as {wrong}. Change the length unit, or "
            "put the unit in the header, as in 'distance [mm]'.",
            right=right,
            wrong=settings.length_unit.label,
        )

    other = LengthUnit.FEET if settings.length_unit is LengthUnit.METRES else LengthUnit.METRES
    text, name = fitting_as(other.label), other.name.lower()
    yield partial(read, replace(settings, length_unit=other)), text, Mend("unit", unit=name)
    # Where nothing fixes the scale, shrinking the lengths by any factor hides a blunder.
    if not fits(_scaled(survey, 1 / 2000)):
        yield _scaled(survey, 1 / 1000), fitting_as(tr("millimetres")), None
        # The control may be in the right unit, and only the observations in the other.
        factor = other.metres / settings.length_unit.metres
        mend = Mend("table_unit", unit=name)
        mended = partial(read, replace(settings, mends=f"{settings.mends}{as_json([mend])}"))
        # It changes hi and ht too, and no unit that a header states, so it may not help.
        yield _scaled(survey, factor), text, mend if fits(mended) else None
