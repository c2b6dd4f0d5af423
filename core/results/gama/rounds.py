"""Correlated rounds of directions as angles, for programs with one orientation to a group.

A round's n directions and its orientation say exactly what n − 1 differences between them say, if
these keep their covariance.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import sparse

from ...common.arrays import Groups, components, number_rows
from ...model.kinds import code_of
from .reduction import Reduced


def with_angles_for_rounds(reduced: Reduced) -> Reduced:
    """Only rounds that are correlated with another change. One with a single target stays."""
    given, count = reduced.observations, len(reduced.observations)
    directions = np.flatnonzero(given.are("direction"))
    own, leader = number_rows(given.round[directions])
    links = reduced.covariance.tocoo()
    tail = np.concatenate([links.row.astype(np.int64), directions])
    head = np.concatenate([links.col.astype(np.int64), directions[leader][own]])
    block = components(count, tail, head)[directions[leader]]
    rounds, back, kept = Groups(own, len(leader)), np.full(count, -1), np.ones(count, dtype=bool)
    for number in np.flatnonzero(np.bincount(block)[block] > 1).tolist():
        members = directions[rounds[number]]
        elsewhere = given.target[members] != given.target[members[0]]
        if elsewhere.any():
            # An angle needs two targets, so a repeated first sight counts from another.
            back[members] = np.where(elsewhere, members[0], members[elsewhere][0])
            kept[members[0]] = False
    if kept.all():
        return reduced
    is_angle = back >= 0
    entries = (np.ones(is_angle.sum()), (np.flatnonzero(is_angle), back[is_angle]))
    mapping = (sparse.identity(count) - sparse.csr_matrix(entries, shape=(count, count))).tocsr()
    made = replace(
        given,
        kind=np.where(is_angle, code_of("angle"), given.kind),
        backsight=np.where(is_angle, given.target[back], given.backsight),
        value=np.where(is_angle, (mapping @ given.value) % (2 * np.pi), given.value),
    )
    covariance = sparse.csr_matrix(mapping[kept] @ reduced.covariance @ mapping[kept].T)
    return Reduced(made[kept], covariance, reduced.places)
