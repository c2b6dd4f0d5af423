"""Values that look as if they were meant otherwise than they were read.

Each suspicion comes with the values that the other reading would give. If the survey fits those
clearly worse, redundancy has confirmed the reading, and there is no doubt.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...common.arrays import Bools, Floats, number_rows
from ...common.language import listing, tr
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
    """The `chosen` observations may really have the `other` values."""

    code: str
    text: str
    chosen: Bools
    other: Floats
    parameter: str = "OBSERVATIONS"


def check_readings(reliability: Reliability, monitor: Monitor, has_wrong_unit: bool) -> None:
    """If the survey is known to have a wrong unit, the signs of that are not told again."""
    solution = reliability.solution
    survey, observations = solution.survey, solution.survey.observations
    suspicions = [*_guesses(survey)]
    if not has_wrong_unit:
        suspicions += [*_zeniths(survey), *_packed(survey), *_radians(survey)]
        suspicions += [*_lengths(survey), *_rises(survey)]
    for code, text, chosen, other, parameter in suspicions:
        values = np.where(chosen, other, observations.value)
        if _rules_out(solution, values, monitor):
            continue
        ends = solution.configuration.cartesian[[observations.station, observations.target]]
        change = np.abs(values - observations.value)
        chord = 2 * np.abs(np.sin(change / 2)) * np.linalg.norm(ends[1] - ends[0], axis=1)
        effects = np.where(observations.trait("angular"), chord, change)[chosen]
        monitor.find(
            code, text, parameter=parameter, keys=observations.key[chosen], effects=effects
        )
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
        text = tr(
            "The distances beside zenith angles are read as horizontal, but their header does not "
            "say so. Name the column 'slope' if they are slope distances, and 'HD' if they are not."
        )
        yield Suspicion("slope-or-horizontal", text, chosen, observations.other)
    if (chosen := matters & (observations.guess == Guess.LEG)).any():
        text = tr(
            "Each distance of the traverse sheet is taken to lead to the next station, but may as "
            "well come from the one before. Write each on a row between its two stations."
        )
        yield Suspicion("legs-unclear", text, chosen, observations.other)


def _zeniths(survey: Survey) -> Iterator[Suspicion]:
    """Sights are mostly near level: 90 in degrees, 100 in gon."""
    observations, unit = survey.observations, survey.settings.angle_unit
    chosen, value = observations.are("zenith"), observations.value
    if not chosen.any():
        return
    zenith = np.arccos(np.cos(value[chosen]))
    if np.median(np.sin(zenith)) < 0.5:
        text = tr(
            "Most sights point nearly straight up or down. If the angles count from the horizon, "
            "the points are far off: subtract each from a right angle, to get its zenith angle."
        )
        level = np.arccos(np.sin(value))
        yield Suspicion(
            "vertical-angles",
            text,
            chosen,
            np.where(observations.face_two, 2 * np.pi - level, level),
        )
    if "zenith" not in survey.unitless or unit is AngleUnit.RADIANS:
        return
    typical = float(np.median(zenith)) / unit.radians
    other, level_at = (AngleUnit.DEGREES, 90) if unit is AngleUnit.GON else (AngleUnit.GON, 100)
    # One or two steep sights are common, so they must come closer to the mark.
    if abs(typical - level_at) < min(len(zenith), 3):
        text = tr(
            "The zenith angles lie around {level}, which is level in {right}, but were "
            "read as {wrong}. Check the angle unit.",
            level=level_at,
            right=other.label,
            wrong=unit.label,
        )
        angles = observations.trait("angular") & _unitless(survey)
        factor = DEGREE / GON if unit is AngleUnit.GON else GON / DEGREE
        yield Suspicion("zenith-unit", text, angles, value * factor, "ANGLE_UNIT")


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
        text = tr(
            "None of the {count} angles has digits that would be minutes or seconds above 59, so "
            "they look like packed D.MMSS, but were read as decimal degrees. Change the angle "
            "unit, or put the unit in the header, as in 'direction [deg]'.",
            count=int(chosen.sum()),
        )
        yield Suspicion("packed-angles", text, chosen, unpack(degrees) * DEGREE, "ANGLE_UNIT")


def _radians(survey: Survey) -> Iterator[Suspicion]:
    """Sights seldom all lie within 6.28 degrees of zero, and then fill that fan."""
    observations, unit = survey.observations, survey.settings.angle_unit
    chosen = observations.trait("angular") & _unitless(survey)
    if unit not in (AngleUnit.DEGREES, AngleUnit.GON) or not chosen.any():
        return
    written = observations.value / unit.radians
    sizes = np.unique(np.abs(written[chosen]))
    if np.count_nonzero(sizes % 0.5 > 1e-9) > 2 and 1 < sizes[-1] <= 2 * np.pi:
        text = tr(
            "No angle is above 6.28, so they look like radians, but were read as {wrong}. Change "
            "the angle unit, or put the unit in the header, as in 'direction [deg]'.",
            wrong=unit.label,
        )
        yield Suspicion("radian-angles", text, chosen, written, "ANGLE_UNIT")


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
            text = tr(
                "A sight of {length} is hardly possible (rows {rows}). Check the decimal mark, or "
                "put the unit in the header, as in 'distance [mm]' or 'distance [m]'.",
                length=f"{value[chosen][0] / unit.metres:.10g} {unit.symbol}",
                rows=listing(observations.key[chosen]),
            )
            yield Suspicion("sight-length", text, chosen, value * factor)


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
        text = tr(
            "{columns}: these look like millimetres, but were read as {wrong}. If they are, "
            "put the unit in the header, as in 'dh [mm]'.",
            columns="dh",
            wrong=survey.settings.length_unit.label,
        )
        yield Suspicion("millimetres", text, chosen, observations.value / 1000)


def _check_faces(reliability: Reliability, monitor: Monitor) -> None:
    """A guessed face is confirmed if more than the sight's own repetitions check it."""
    solution = reliability.solution
    observations = solution.survey.observations
    unsure = observations.guess == Guess.FACE
    if unsure.any() and (solution.sigma0 or 0) < FAIR_SIGMA0:
        sight = number_rows(observations.round, observations.target, observations.kind)[0]
        spare = np.bincount(sight, reliability.redundancy) - (np.bincount(sight) - 1)
        unsure &= ~(spare[sight] > 0.01)
    if unsure.any():
        monitor.find(
            "face-unclear",
            tr(
                "Nothing settles which face rows {rows} are in, so their targets may be half a "
                "turn off. Write 1 or 2 in a column 'face' for every row of the setup, with the "
                "readings as the instrument showed them.",
                rows=listing(observations.key[unsure]),
            ),
            parameter="OBSERVATIONS",
            keys=observations.key[unsure],
        )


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
            "precision-in-degrees",
            tr(
                "The angles of rows {rows} have standard deviations below 0.05″, so the ellipses "
                "may be far too small. Put the unit in the header, as in 'sd_direction [deg]'.",
                rows=listing(dict.fromkeys(observations.key[tiny])),
            ),
            parameter="OBSERVATIONS",
            keys=observations.key[tiny],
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
            tr(
                "{columns}: these look like millimetres, but were read as {wrong}. If they are, "
                "put the unit in the header, as in 'sd_distance [mm]'.",
                columns=listing(large),
                wrong=survey.settings.length_unit.label,
            ),
            parameter="OBSERVATIONS",
        )
