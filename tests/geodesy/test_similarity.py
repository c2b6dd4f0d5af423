"""The fit in the plane, against general least-squares solvers."""

import numpy as np
import pytest
from pytest import approx
from scipy.spatial.transform import Rotation

from covaria.core.geodesy.similarity import fit_similarity


def figures(seed):
    """A figure, and a noisy image of it with any turn, a scale, and a grid's large coordinates."""
    random = np.random.default_rng(seed)
    source, noise = random.normal(size=(2, random.integers(2, 12), 2)) @ (1, 1j)
    factor = random.uniform(0.5, 2) * np.exp(1j * random.uniform(-np.pi, np.pi))
    return 100 * source, 5e6 + 5e5j + factor * 100 * source + noise


@pytest.mark.parametrize("seed", range(20))
def test_a_similarity_is_the_least_squares_solution_for_four_parameters(seed):
    source, target = figures(seed)
    x, y, one = source.real, source.imag, np.ones(len(source))
    design = np.block([[np.c_[x, -y, one, 0 * one]], [np.c_[y, x, 0 * one, one]]])
    a, b, *shift = np.linalg.lstsq(design, np.r_[target.real, target.imag], rcond=None)[0]
    fit = fit_similarity(source, target)
    assert fit.factor == approx(complex(a, b), abs=1e-8)
    assert fit(0) == approx(complex(*shift), abs=1e-6, rel=0)


@pytest.mark.parametrize("seed", range(20))
def test_a_rigid_fit_is_the_rotation_of_kabsch(seed):
    source, target = figures(seed)
    # A common vertical keeps the rotation in the plane.
    ends = [z - z.mean() for z in (target, source)]
    vectors = [np.r_[np.c_[z.real, z.imag, 0 * z.real], [[0, 0, 1e3]]] for z in ends]
    cos, sin = Rotation.align_vectors(*vectors)[0].as_matrix()[:2, 0]
    fit = fit_similarity(source, target, rigid=True)
    assert fit.factor == approx(complex(cos, sin), abs=1e-9)
    assert fit(source).mean() == approx(target.mean(), abs=1e-6, rel=0)


@pytest.mark.parametrize("rigid", [False, True])
def test_a_single_point_is_only_shifted(rigid):
    assert fit_similarity(np.array([1j]), np.array([5 + 0j]), rigid)(2j) == 5 + 1j
