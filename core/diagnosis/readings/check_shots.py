"""Check shots: points of different names that fall on one mark. Joined, they check the survey."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ...common.arrays import Bools, Floats, Ints, components, mask_of
from ...common.language import tr
from ...engine.solution import Solution
from ...findings.mends import Mend
from ...findings.monitor import Monitor
from ...geodesy.confidence import semi_axes
from ...model.joining import written
from ...model.survey import Role

# Metres. Two points are one mark within this and three standard deviations, up to the limit.
_NEAR, _FARTHEST = 0.03, 0.5
# A pair counts if chance would give so close a one in fewer than this share of such surveys.
_CHANCE = 0.05
_NEIGHBOURS, _MOST_PAIRS = 12, 200


def check_marks(solution: Solution, monitor: Monitor) -> None:
    """Name the points that fall on one mark, and offer to join them."""
    survey = solution.survey
    points, observations = survey.points, survey.observations
    shown = np.flatnonzero(solution.determined[:, 0])
    if survey.planned or len(shown) < 2:
        return
    fixed = points.role[:, 0] == Role.FIXED
    is_mark = fixed | mask_of(len(points), observations.station[~observations.trait("control")])
    first, second, gap = _close_pairs(solution, shown, is_mark)
    monitor.step()
    if not len(first):
        return
    keep = _within_precision(solution, first, second, gap)
    first, second = first[keep], second[keep]
    group = components(len(points), first, second)
    _, station, far = observations.legs(np.ones(len(observations), dtype=bool))
    distinct = mask_of(len(points), group[station[group[station] == group[far]]])
    members = np.unique([first, second])
    members = members[~distinct[group[members]]]
    # The name that stays is the best known, or else the earliest. Control that the survey does not
    # use is offered apart: it may be a copy of the survey's own result, stored under a new name.
    unused = fixed & ~observations.touched(len(points))
    rank = (~is_mark[members], -points.role[members, 0], unused[members], group[members])
    members = members[np.lexsort(rank)]
    stays = members[np.searchsorted(group[members], group[members])]
    if (goes := (members != stays) & ~fixed[members]).any():
        text = tr(
            "Points of different names fall on one mark. If they are check shots, they check "
            "nothing until they are joined."
        )
        _offer(solution, text, members[goes], stays[goes], monitor)
    if (holds := unused[members] & ~fixed[stays]).any():
        text = tr(
            "Points fall on control that no sighting names. Join them only if that control was "
            "not computed from this survey, or the ellipses will be too small."
        )
        _offer(solution, text, stays[holds], members[holds], monitor)


def _offer(solution: Solution, text: str, goes: Ints, stays: Ints, monitor: Monitor) -> None:
    goes, stays = goes[:_MOST_PAIRS], stays[:_MOST_PAIRS]
    names, unit = solution.survey.points.names, solution.survey.settings.length_unit
    gaps = np.linalg.norm(solution.at_height_zero(goes) - solution.at_height_zero(stays), axis=1)
    pairs = list(zip(names[goes], names[stays]))
    remedy = tr(
        "They are up to {gap:.3f} {unit} apart. Add this to 'Points to join' (JOIN): {text}",
        gap=gaps.max() / unit.metres,
        unit=unit.symbol,
        text=", ".join(f"{written(a)}={written(b)}" for a, b in pairs),
    )
    monitor.tell(
        "same-mark",
        f"{text} {remedy}",
        parameter="JOIN",
        points=names[goes],
        effects=gaps,
        mends=tuple(Mend("join", old=a, new=b) for a, b in pairs),
    )


def _close_pairs(solution: Solution, shown: Ints, is_mark: Bools) -> tuple[Ints, Ints, Floats]:
    """Neighbours that are much closer than the density of points around them would make them.

    Among points with the density ρ, one has another within r by a chance of πr²ρ. Stations and
    known points are few, so a pair with one of them needs to be less striking than two details.
    """
    level = solution.at_height_zero(shown)
    tree = cKDTree(level, balanced_tree=False)
    nearest = np.asarray(tree.query(level, 2, distance_upper_bound=_FARTHEST)[0])[:, 1]
    close = np.flatnonzero(np.isfinite(nearest))
    if not len(close):
        return close, close, np.zeros(0)
    count = min(_NEIGHBOURS + 1, len(shown))
    distance, neighbour = (np.asarray(each) for each in tree.query(level[close], count))
    row, rank = np.nonzero((distance < _FARTHEST) & (neighbour != close[:, None]))
    first, second, gap = shown[close[row]], shown[neighbour[row, rank]], distance[row, rank]
    farthest = distance[row, -1] if len(shown) > _NEIGHBOURS else np.inf
    trials = np.where(is_mark[first] | is_mark[second], is_mark[shown].sum(), len(shown))
    chance = trials * _NEIGHBOURS * (np.maximum(gap, 0.002) / np.maximum(farthest, 1e-9)) ** 2
    keep = chance < _CHANCE
    return first[keep], second[keep], gap[keep]


def _within_precision(solution: Solution, first: Ints, second: Ints, gap: Floats) -> Bools:
    height = solution.configuration.places[:, 2]
    levelled = solution.determined[first, 1] & solution.determined[second, 1]
    apart = np.abs(height[first] - height[second])
    rise = np.where(levelled, apart, 0)
    sd_height = np.sqrt(solution.height_variance)
    major = semi_axes(solution.point_covariance)[0]
    # The relative error is at most the sum of the two, so most pairs need no closer look.
    keep = (gap <= _NEAR + 3 * (major[first] + major[second])) & (
        rise <= _NEAR + 3 * (sd_height[first] + sd_height[second])
    )
    # Without a known height, zenith angles still tell a wall's top from its foot.
    keep &= solution.determined[first, 1] | solution.determined[second, 1] | (apart < _FARTHEST)
    unsure = np.flatnonzero(keep & (np.maximum(gap, rise) > _NEAR))
    if len(unsure):
        a, b = first[unsure], second[unsure]
        across = semi_axes(solution.relative_covariance(a, b))[0]
        rows = solution.coordinate_rows(a, 2) - solution.coordinate_rows(b, 2)
        up = np.sqrt(solution.covariance.blocks(rows)[:, 0, 0])
        keep[unsure] = (gap[unsure] <= _NEAR + 3 * across) & (rise[unsure] <= _NEAR + 3 * up)
    return keep
