"""Each auxiliary unknown's column of A, against the physical change that it stands for."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import sparse
from scipy.spatial.transform import Rotation

from covaria.core import Settings
from covaria.core.common.arrays import apply_transposed, wrap
from covaria.core.engine.equations import Equations
from covaria.core.findings.monitor import Monitor
from covaria.core.geodesy.crs import Grid
from covaria.core.geodesy.frames import Earth
from covaria.core.model.data_sheet import DataSheet
from covaria.core.model.observations import Observations
from covaria.core.model.survey import Survey
from covaria.core.model.systematic import SYSTEMATICS
from covaria.core.planning.plan import error_free
from covaria.core.reading.points.control import no_control

GRID = Grid("EPSG:32633")
FRAME = Earth(GRID, 45, 0.13)
RANDOM = np.random.default_rng(1)
PLACES = FRAME.places(RANDOM.normal((6e5, 5.2e6), 400, (6, 2)), RANDOM.normal(900, 150, 6))
KINDS = ("direction", "angle", "distance", "slope", "zenith", "dx", "dy", "dz")
STATION = np.arange(6)
SIGHTS = Observations.joined(
    [
        Observations.of(
            kind,
            STATION,
            (STATION + 1) % 6,
            backsight=(STATION + 3) % 6 if kind == "angle" else -1,
            hi=1.5 * (kind in KINDS[3:]),
            ht=1.8 * (kind in KINDS[3:]),
            face_two=(STATION % 2 == 1) & (kind == "zenith"),
        )
        for kind in KINDS
    ]
)
TRUE = error_free(SIGHTS, FRAME, PLACES).value
BASELINES = SIGHTS.trait("geocentric")


def column(name):
    """The sum of the columns of all unknowns of this name."""
    settings = Settings(height_precision="2 mm")
    points = no_control(settings).points.extended(np.array(list("ABCDEF"), dtype=object))
    none = sparse.csr_matrix((len(TRUE),) * 2)
    sheet = DataSheet.parse(settings)
    survey = Survey(points, replace(SIGHTS, value=TRUE), none, GRID, sheet, settings)
    systematic = [each.auxiliary for each in SYSTEMATICS]
    equations = Equations(survey, np.ones(6, dtype=bool), None, systematic)
    design = equations.linearise(FRAME.configuration(PLACES), np.zeros(equations.size), Monitor())
    (block,) = (block for block in equations.blocks if name in block.auxiliary.names)
    names = block.auxiliary.names
    own = block.own[names.index(name) :: len(names)]
    return design.design[: len(TRUE), own].toarray().sum(axis=1)


def raised(name, size):
    heights = getattr(SIGHTS, name) + size * SIGHTS.trait("elevated")
    return error_free(replace(SIGHTS, **{name: heights}), FRAME, PLACES).value


def rotated(axis, size):
    """The measured baselines, which the rotation takes to the true ones. The first ends at 1."""
    turn = Rotation.from_rotvec(-size * FRAME.configuration(PLACES).axes[1, axis])
    values = TRUE.copy()
    values[BASELINES] = turn.apply(TRUE[BASELINES].reshape(3, -1).T).T.ravel()
    return values


def tilted(axis, size):
    """Lift the points onto a sloping geoid, and level the instruments to it."""
    flat = FRAME.configuration(PLACES)
    uphill, up = flat.axes[0, axis], flat.axes[:, 2]
    cartesian = (
        flat.cartesian + size * up * ((flat.cartesian - flat.cartesian[0]) @ uphill)[:, None]
    )
    turn = Rotation.from_rotvec(size * np.cross(uphill, up)).as_matrix()
    axes = np.stack([apply_transposed(turn.swapaxes(1, 2), flat.axes[:, i]) for i in range(3)], 1)
    values = TRUE.copy()
    for kind, index in SIGHTS.by_kind():
        sights = SIGHTS[index].sights(replace(flat, cartesian=cartesian, axes=axes))
        values[index] = kind.equation(sights).value
    return values


MEASURED = {
    "scale": lambda size: TRUE / (1 + size * SIGHTS.are("distance", "slope")),
    "constant": lambda size: TRUE - size * SIGHTS.are("distance", "slope"),
    "index": lambda size: TRUE - size * SIGHTS.are("zenith"),
    "refraction": lambda size: error_free(SIGHTS, Earth(GRID, 45, 0.13 + size), PLACES).value,
    "baseline_scale": lambda size: TRUE / (1 + size * BASELINES),
    "rotation_e": lambda size: rotated(0, size),
    "rotation_n": lambda size: rotated(1, size),
    "rotation_up": lambda size: rotated(2, size),
    "tilt_e": lambda size: tilted(0, size),
    "tilt_n": lambda size: tilted(1, size),
    "hi": lambda size: raised("hi", size),
    "ht": lambda size: raised("ht", size),
}


@pytest.mark.parametrize("name", MEASURED)
def test_derivatives(name):
    step = 0.01 if name in ("hi", "ht", "refraction", "constant") else 1e-5
    numeric = wrap(MEASURED[name](step) - MEASURED[name](-step)) / (2 * step)
    # In metres at the target. The tilt's equation neglects the heights of tripods.
    metres = np.where(SIGHTS.trait("angular"), 500, 1)
    tolerance = 5e-3 if name.startswith("tilt") else 1e-5
    error = np.abs((numeric - column(name)) * metres).max()
    assert error < tolerance * np.abs(numeric * metres).max()
