"""The sparse solver against dense linear algebra, on random patterns."""

import numpy as np
import pytest
from pytest import approx
from scipy import sparse

from covaria.core.engine.covariance import Covariance
from covaria.core.engine.equations import structure
from covaria.core.engine.sparse.cholesky import Factor
from covaria.core.engine.sparse.ordering import dissect
from covaria.core.findings.monitor import Monitor


def system(seed, size):
    """Near neighbours, a few hubs, a few long ties, and unknowns that have no coordinates."""
    random = np.random.default_rng(seed)
    where = random.uniform(size=(size, 2))
    near = np.argsort(np.linalg.norm(where[:, None] - where, axis=2), axis=1)[:, :4]
    near[random.random(size) < 0.3, 3] = random.integers(3)
    near[random.random(size) < 0.02, 2] = random.integers(size)
    columns = np.concatenate([near, near]).ravel()
    entries = (random.normal(size=len(columns)), (np.arange(len(columns)) // 4, columns))
    where[random.random(size) < (0, 0.5, 1)[seed % 3]] = np.nan
    return sparse.csr_matrix(entries), where


def factorise(design, where):
    pattern = (structure(design).T @ structure(design)).tocsr()
    return Factor((design.T @ design).tocsr(), dissect(pattern, where, Monitor()), Monitor())


@pytest.mark.parametrize(("seed", "size"), [(0, 5), (1, 97), (2, 400), (3, 700), (4, 700)])
def test_solves_and_covariances_match_the_dense_inverse(seed, size):
    design, where = system(seed, size)
    inverse = np.linalg.inv((design.T @ design).toarray())
    factor = factorise(design, where)
    right = np.random.default_rng(seed).normal(size=size)
    assert factor.solve(right) == approx(inverse @ right)
    covariance = Covariance(factor, np.zeros((size, 0)), np.zeros((0, size)))
    anywhere = sparse.random(300, size, min(1, 3 / size), format="csr", random_state=seed)
    for rows in (design, anywhere):
        expected = rows @ (rows @ inverse).T
        assert covariance.products(rows, rows) == approx(np.diag(expected), abs=1e-9)
        assert covariance.matrix(rows[:9], rows[4:20]) == approx(expected[:9, 4:20], abs=1e-9)


def test_a_dependent_column_is_found():
    design, where = system(3, 300)
    design = sparse.hstack([design, design[:, 10] - 2 * design[:, 200]], format="csr")
    factor = factorise(design, np.vstack([where, where[10]]))
    assert len(factor.singular) == 1
    assert factor.singular[0] in (10, 200, 300)
