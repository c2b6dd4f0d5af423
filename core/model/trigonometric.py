"""Trigonometric levelling: zenith angles and distances as height differences.

Between points that have positions, a zenith angle has its own equation. Where an end can have no
position, the angle and its distance say only how much higher the target is, so that is observed in
their place, with the covariance that they give it.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import sparse

from ..common.arrays import Bools, Floats, Ints, Sparse, components, mask_of, number_rows
from ..common.language import listing, tr
from ..common.settings import CentringModel, MeasuredOn
from ..findings.monitor import Monitor
from ..geodesy.area import EARTH_RADIUS
from .kinds import code_of
from .observations import Observations
from .precision import default_deviations
from .survey import Role, Survey
from .unplaceable import unplaceable

GROUP = "trigonometric"
_STEEPEST = 0.02  # sin z; nearer the vertical, a horizontal distance gives no height


def rise(zenith: Floats, length: Floats, is_slope: Bools, curvature: float, k: float) -> Floats:
    """The target's height above the instrument: about s·cos z + (1 − k)·d²/2R.

    Refraction lessens z by k·γ/2, where γ is the angle between the two verticals. The level surface
    half way is tilted by γ/2, so the chord climbs from it at the angle 90° − z + (1 − k)·γ/2.

    >>> level = np.array([np.pi / 2])
    >>> round(float(rise(level, np.array([1000.0]), np.array([True]), 1 / 6371e3, 0.13)[0]), 4)
    0.0683
    """
    zenith = np.pi - np.abs(np.pi - zenith)  # as in face one
    gamma = curvature * length * np.where(is_slope, np.sin(zenith), 1)
    climb = np.pi / 2 - zenith + (1 - k) * gamma / 2
    return length * np.where(is_slope, np.sin(climb), np.tan(climb))


def with_trigonometric_heights(survey: Survey, monitor: Monitor) -> Survey:
    """The survey with a `dh` for each zenith angle that can serve in no other way."""
    given = survey.observations
    if not given.are("zenith").any():
        return survey
    lost = unplaceable(survey)
    chosen = given.are("zenith") & ~given.within(~lost)
    if not chosen.any():
        return survey
    zenith, length, its_zenith = _with_lengths(survey, np.flatnonzero(chosen))
    if not len(zenith):
        return survey
    kept = np.flatnonzero(~_replaced(survey, zenith, length))

    # Heights refer to a level surface, CRS or not. But positions with no CRS lie in a plane,
    # which is flat for all sights, or they would contradict each other.
    across = given.trait("horizontal") & ~given.trait("control") & given.within(~lost)
    is_flat = not survey.grid.is_on_earth and (across.any() or survey.points.has_position.any())
    is_curved = survey.settings.measured_on is MeasuredOn.GROUND and not is_flat
    curvature, k = is_curved / EARTH_RADIUS, survey.settings.refraction
    is_slope, borrowed = given.are("slope")[length], its_zenith != zenith

    def rises(angle: Floats, distance: Floats, other_angle: Floats) -> Floats:
        level = distance * np.where(is_slope & borrowed, np.abs(np.sin(other_angle)), 1)
        return rise(angle, level, is_slope & ~borrowed, curvature, k)

    sources = np.stack([zenith, length, its_zenith])
    values = given.value[sources]
    steps = np.diag([1e-7, 1e-4, 1e-7])[:, :, None]
    slopes = np.stack([(rises(*values + s) - rises(*values - s)) / (2 * s.sum()) for s in steps])
    sd, correlation = _propagated(survey, kept, sources, slopes)
    sights, nothing = given[zenith], np.zeros(len(zenith))
    poles = sights.hi - sights.ht
    made = replace(
        sights,
        kind=np.full(len(zenith), code_of("dh")),
        value=rises(*values) + poles,
        sd=sd,
        hi=nothing,
        ht=nothing,
        sd_hi=nothing,
        sd_ht=nothing,
        face_two=np.zeros(len(zenith), dtype=bool),
        route=values[1],
        guess=given.guess[length],
        other=rises(values[0], given.other[length], values[2]) + poles,
        group=np.where(sights.group == "", GROUP, sights.group),
    )
    _tell(survey, made, is_curved, monitor)
    joined = Observations.joined([given[kept], made])
    order = np.argsort(np.append(kept, zenith))
    return replace(survey, observations=joined[order], correlation=correlation[order][:, order])


def _replaced(survey: Survey, zenith: Ints, length: Ints) -> Bools:
    """The observations that the height differences stand in for.

    A distance stays if other observations may still place both its ends, which would then ignore
    it. It shares its error with the height difference, through the correlation of `_propagated`.
    """
    given = survey.observations
    distances = mask_of(len(given), length) | np.isin(given.row, given.row[zenith])
    distances &= given.trait("length")
    others = given.trait("horizontal") & ~distances & ~given.are("zenith")
    in_plane = given.touched(len(survey.points), others) | survey.points.has_position
    return mask_of(len(given), zenith) | (distances & ~given.within(in_plane))


def _with_lengths(survey: Survey, zenith: Ints) -> tuple[Ints, Ints, Ints]:
    """Those zenith angles that carry a known height, each one's distance, and that one's angle.

    A row with no distance borrows one from the same line, as the back sight of a reciprocal pair.
    """
    given, count = survey.observations, len(survey.points)
    in_row = np.full(int(given.row.max()) + 1, -1)
    for name in ("distance", "slope"):
        in_row[given.row[given.are(name)]] = np.flatnonzero(given.are(name))
    line = number_rows(*np.sort([given.station, given.target], axis=0))[0]
    angle_in_row = np.full(len(in_row), -1)
    angle_in_row[given.row[zenith]] = zenith
    lenders = given.are("distance") | (given.are("slope") & (angle_in_row[given.row] >= 0))
    on_line = np.full(len(given), -1)
    on_line[line[lenders]] = np.flatnonzero(lenders)
    own = in_row[given.row[zenith]]
    length = np.where(own >= 0, own, on_line[line[zenith]])
    serves = (own >= 0) & given.are("slope")[own]
    serves |= (length >= 0) & (np.abs(np.sin(given.value[zenith])) > _STEEPEST)

    carrying = given.trait("carries_height")
    carrying[zenith[~serves]] = False
    part = components(count, given.station[carrying], given.target[carrying])
    serves &= mask_of(count, part[survey.points.role[:, 1] >= Role.DATUM])[
        part[given.station[zenith]]
    ]
    zenith, length = zenith[serves], length[serves]
    return (
        zenith,
        length,
        np.where(given.are("slope")[length], angle_in_row[given.row[length]], zenith),
    )


def _propagated(survey: Survey, kept: Ints, sources: Ints, slopes: Floats) -> tuple[Floats, Sparse]:
    """The height differences' standard deviations, and the correlations of `kept` and them.

    `slopes` are the derivatives by the observations in `sources`, with a column for each.
    """
    given, count = survey.observations, sources.shape[1]
    defaults = default_deviations(given, survey.data_sheet, np.zeros(len(given)))
    sd = np.where(np.isnan(given.sd), defaults, given.sd)
    new = len(kept) + np.arange(count)
    entries = (
        np.append(np.ones(len(kept)), slopes * sd[sources]),
        (np.append(np.arange(len(kept)), np.tile(new, 3)), np.append(kept, sources)),
    )
    mapping = sparse.csr_matrix(entries, shape=(len(kept) + count, len(given)))
    covariance = mapping @ (sparse.identity(len(given)) + survey.correlation) @ mapping.T
    sights = given[sources[0]]
    # Sights share the error of a measured height as they do where they have positions.
    alone = np.arange(count) * (survey.settings.centring_model == CentringModel.INDEPENDENT)
    for shared_by, stated in (
        ((sights.setup, sights.hi), sights.sd_hi),
        ((sights.setup, sights.target, sights.ht), sights.sd_ht),
    ):
        measurement, first = number_rows(*shared_by, alone)
        deviation = np.where(np.isnan(stated), survey.data_sheet.height, stated)[first]
        entries = (deviation[measurement], (new, measurement))
        taped = sparse.csr_matrix(entries, shape=(len(kept) + count, count))
        covariance = covariance + taped @ taped.T
    deviations = np.sqrt(covariance.diagonal())
    unit = sparse.diags(1 / deviations)
    upper = sparse.triu(unit @ covariance @ unit, 1)
    correlation = sparse.csr_matrix(upper + upper.T)
    correlation.eliminate_zeros()
    return deviations[new], correlation


def _tell(survey: Survey, made: Observations, is_curved: bool, monitor: Monitor) -> None:
    settings, longest = survey.settings, float(made.route.max())
    if is_curved:
        remark = tr(
            "Curvature and refraction ({k:g}) are applied. A coefficient wrong by 0.1 changes the "
            "longest sight by {size:.1f} mm, which cancels only in reciprocal or balanced sights.",
            k=settings.refraction,
            size=100 * longest**2 / (2 * EARTH_RADIUS),
        )
    else:
        remark = tr("In a plane, curvature and refraction are not applied.")
    monitor.find("trigonometric-levelling", remark=remark, keys=made.key)
    drop = (1 - settings.refraction) * made.route**2 / (2 * EARTH_RADIUS)
    if (
        not is_curved
        and settings.measured_on is MeasuredOn.GROUND
        and (far := drop > made.sd).any()
    ):
        monitor.find(
            "levelling-in-plane",
            "levelling",
            size=1000 * drop[far].max(),
            keys=made.key[far],
            effects=drop[far],
        )
    if settings.estimate:
        monitor.find("levelling-not-corrected", rows=listing(made.key), parameter="ESTIMATE")
