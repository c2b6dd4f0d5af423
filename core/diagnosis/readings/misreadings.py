"""Values that look as if they were meant otherwise than they were read.

Each suspicion comes with the values that the other reading would give. If the survey fits those
clearly worse, redundancy has confirmed the reading, and there is no doubt.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...common.arrays import Bools, Floats, number_rows
from ...common.language import listing
from ...common.quantities import DEGREE, unpack
from ...common.settings import GON, AngleUnit
from ...engine.solution import Solution
from ...findings.monitor import Monitor
from ...model.kinds import KINDS, MEASURED
from ...model.observations import Guess
from ...model.survey import Survey
from ..limits import CLEAR_SQUARES, FAIR_SIGMA0
from ..reliability import Reliability
from ..trials import adjusted_quietly

# Decimal degrees are doubted if they look packed by no more than this chance.
_RARE = 0.003
# No instrument reads an angle to 0.05″.
_FINEST_ANGLE = np.radians(0.05 / 3600)
# Metres: a sight that few instruments reach, and one that none does.
_LONG_SIGHT, _ABSURD_SIGHT = 3_000.0, 100_000.0


class Suspicion(NamedTuple):
    """The `chosen` observations may really have the `other` values. The rest is for the finding."""

    code: str
    chosen: Bools
    other: Floats
    values: Mapping[str, object] = {}
    parameter: str = "OBSERVATIONS"
    wording: str = ""


def check_readings(reliability: Reliability, monitor: Monitor, has_wrong_unit: bool) -> None:
    """If the survey is known to have a wrong unit, the signs of that are not told again."""
    solution = reliability.solution
    survey, observations = solution.survey, solution.survey.observations
    suspicions = [*_guesses(survey)]
    if not has_wrong_unit:
        suspicions += [*_zeniths(survey), *_packed(survey), *_radians(survey)]
        suspicions += [*_lengths(survey), *_rises(survey)]
    for code, chosen, other, values, parameter, wording in suspicions:
        meant = np.where(chosen, other, observations.value)
        if _rules_out(solution, meant, monitor):
            continue
        spans = solution.configuration.distances(observations.station, observations.target)
        change = np.abs(meant - observations.value)
        chord = 2 * np.abs(np.sin(change / 2)) * spans
        effects = np.where(observations.trait("angular"), chord, change)[chosen]
        keys = observations.key[chosen]
        monitor.find(code, wording, parameter=parameter, keys=keys, effects=effects, **values)
    _check_faces(reliability, monitor)


def _rules_out(solution: Solution, values: Floats, monitor: Monitor) -> bool:
    """Whether the survey fits clearly worse with these values."""
    if solution.sigma0 is None:
        return False
    survey = solution.survey
    changed = replace(survey, observations=replace(survey.observations, value=values))
    if (other := adjusted_quietly(changed, monitor)) is None:
        return solution.sigma0 < FAIR_SIGMA0
    return other.squares - solution.squares > CLEAR_SQUARES * max(1, solution.sigma0**2)


def _unitless(survey: Survey) -> Bools:
    return np.array([kind.name in survey.unitless for kind in KINDS])[survey.observations.kind]


def _guesses(survey: Survey) -> Iterator[Suspicion]:
    observations = survey.observations
    matters = np.abs(observations.other - observations.value) > observations.sd
    if (chosen := matters & (observations.guess == Guess.SLOPE)).any():
        yield Suspicion("slope-or-horizontal", chosen, observations.other)
    if (chosen := matters & (observations.guess == Guess.LEG)).any():
        yield Suspicion("legs-unclear", chosen, observations.other)


def _zeniths(survey: Survey) -> Iterator[Suspicion]:
    """Sights are mostly near level: 90 in degrees, 100 in gon."""
    observations, unit = survey.observations, survey.settings.angle_unit
    chosen, value = observations.are("zenith"), observations.value
    if not chosen.any():
        return
    zenith = np.arccos(np.cos(value[chosen]))
    if np.median(np.sin(zenith)) < 0.5:
        level = np.arccos(np.sin(value))
        level = np.where(observations.face_two, 2 * np.pi - level, level)
        yield Suspicion("vertical-angles", chosen, level)
    if "zenith" not in survey.unitless or unit is AngleUnit.RADIANS:
        return
    typical = float(np.median(zenith)) / unit.radians
    other, level_at = (AngleUnit.DEGREES, 90) if unit is AngleUnit.GON else (AngleUnit.GON, 100)
    # One or two steep sights are common, so they must come closer to the mark.
    if abs(typical - level_at) < min(len(zenith), 3):
        values = {"level": level_at, "right": other.label, "wrong": unit.label}
        angles = observations.trait("angular") & _unitless(survey)
        factor = DEGREE / GON if unit is AngleUnit.GON else GON / DEGREE
        yield Suspicion("zenith-unit", angles, value * factor, values, "ANGLE_UNIT")


def chance_of_packed(degrees: Floats) -> float:
    """The probability that decimal degrees have no 'minutes' or 'seconds' above 59 by chance.

    Each pair of digits passes six times in ten. Angles near a round value are no evidence.

    >>> round(chance_of_packed(np.array([10.1728, 30.5, 90.0004])), 2)
    0.36
    """
    digits = np.round(np.abs(degrees) % 1 * 1e8)
    minutes, seconds = np.divmod(digits, 1e6)
    if (seconds >= 6e5).any() or ((minutes >= 60) & (minutes < 100)).any():
        return 1.0
    telling = np.where(seconds == 0, minutes % 5 != 0, minutes % 25 != 0)
    # Both faces of a sight, and its repetitions, share their minutes.
    first = np.unique(
        (np.floor(np.abs(degrees)) % 180 * 100 + minutes)[telling], return_index=True
    )[1]
    return float(0.6 ** (len(first) + np.count_nonzero(seconds[telling][first])))


def _packed(survey: Survey) -> Iterator[Suspicion]:
    observations = survey.observations
    chosen = observations.trait("angular") & _unitless(survey)
    degrees = np.where(chosen, observations.value / DEGREE, 0)
    if survey.settings.angle_unit is AngleUnit.DEGREES and chance_of_packed(degrees) < _RARE:
        values = {"count": int(chosen.sum())}
        yield Suspicion("packed-angles", chosen, unpack(degrees) * DEGREE, values, "ANGLE_UNIT")


def _radians(survey: Survey) -> Iterator[Suspicion]:
    """Sights seldom all lie within 6.28 degrees of zero, and then fill that fan."""
    observations, unit = survey.observations, survey.settings.angle_unit
    chosen = observations.trait("angular") & _unitless(survey)
    if unit not in (AngleUnit.DEGREES, AngleUnit.GON) or not chosen.any():
        return
    written = observations.value / unit.radians
    sizes = np.unique(np.abs(written[chosen]))
    if np.count_nonzero(sizes % 0.5 > 1e-9) > 2 and 1 < sizes[-1] <= 2 * np.pi:
        values = {"wrong": unit.label}
        yield Suspicion("radian-angles", chosen, written, values, "ANGLE_UNIT")


def _are_whole(values: Floats, survey: Survey) -> Bools:
    numbers = values / survey.settings.length_unit.metres
    return np.abs(numbers - np.round(numbers)) < 1e-6


def _lengths(survey: Survey) -> Iterator[Suspicion]:
    observations, unit = survey.observations, survey.settings.length_unit
    lengths, value = observations.trait("length") & _unitless(survey), observations.value
    if not lengths.any():
        return
    typical = np.median(value[lengths])
    # Millimetres come as whole numbers, and a lost decimal point stands out from the rest.
    odd = _are_whole(value[lengths], survey).all() and typical > _LONG_SIGHT
    odd = odd | (value > 100 * value[lengths].min()) & _are_whole(value, survey)
    long = lengths & ((value > _ABSURD_SIGHT) | (odd & (value > _LONG_SIGHT)))
    short = lengths & (typical < unit.metres) & (value[lengths].max() < 3 * unit.metres)
    for chosen, factor in ((long, 1e-3), (short, 1e3)):
        if chosen.any():
            values = {"length": f"{value[chosen][0] / unit.metres:.10g} {unit.symbol}"}
            yield Suspicion("sight-length", chosen, value * factor, values)


def _rises(survey: Survey) -> Iterator[Suspicion]:
    """A line of levels does not climb by more than its length, nor by hundreds of whole metres."""
    observations = survey.observations
    chosen = observations.are("dh") & _unitless(survey)
    rise = np.abs(observations.value[chosen])
    if not len(rise):
        return
    large = rise > 30
    steep = (large & (rise > observations.route[chosen])).mean() >= 0.5
    if steep or (_are_whole(rise, survey).all() and np.median(rise) > 100):
        values = {"columns": "dh", "wrong": survey.settings.length_unit.label}
        yield Suspicion("millimetres", chosen, observations.value / 1000, values, wording="rises")


def _check_faces(reliability: Reliability, monitor: Monitor) -> None:
    """A guessed face is confirmed if more than the sight's own repetitions check it."""
    solution = reliability.solution
    observations = solution.survey.observations
    unsure = observations.guess == Guess.FACE
    if unsure.any() and (solution.sigma0 or 0) < FAIR_SIGMA0:
        sight = number_rows(observations.round, observations.target, observations.kind)[0]
        spare = np.bincount(sight, reliability.redundancy) - (np.bincount(sight) - 1)
        unsure &= ~(spare[sight] > 0.01)
    monitor.find("face-unclear", parameter="OBSERVATIONS", keys=observations.key[unsure])


def _check_angular_precisions(survey: Survey, monitor: Monitor) -> None:
    """Bare standard deviations count in arcseconds or mgon, which is easily overlooked."""
    observations = survey.observations
    names = [k.name for k in MEASURED if k.angular and f"sd_{k.name}" in survey.unitless]
    if not names:
        return
    tiny = observations.are(*names) & (observations.sd < _FINEST_ANGLE)
    # A tiny standard deviation is also the usual way to hold one bearing of a network.
    holds = tiny.sum() == 1 and observations.are("azimuth", "true_az")[tiny].all()
    if tiny.any() and not (holds and len(observations) > 2):
        monitor.find(
            "precision-in-degrees", "angles", parameter="OBSERVATIONS", keys=observations.key[tiny]
        )


def check_magnitudes(reliability: Reliability, monitor: Monitor) -> None:
    """Precisions and heights whose size shows a wrong unit, even where the observations fit."""
    survey = reliability.solution.survey
    observations = survey.observations
    _check_angular_precisions(survey, monitor)
    factors = reliability.variance_factors()
    large = []
    for kind, index in observations.by_kind():
        typical = np.median(observations.sd[index]) / survey.settings.length_unit.metres
        # GNSS positions can really be metres off, so there only tiny residuals tell.
        tiny = factors.get(kind.name, (0, 1))[1] < 1e-4
        guessed = kind.control or f"sd_{kind.name}" in survey.unitless
        is_plain_length = not (kind.control or kind.in_vector)
        if guessed and not kind.angular and typical >= 0.5 and (tiny or is_plain_length):
            large.append(f"sd_{kind.name}")
    if np.abs([observations.hi, observations.ht]).max(initial=0) > 100:
        large.append("hi, ht")
    if large:
        monitor.find(
            "millimetres",
            "sightings",
            columns=listing(large),
            wrong=survey.settings.length_unit.label,
            parameter="OBSERVATIONS",
        )
