"""The general propagation law Σyy = J Σxx Jᵀ, for any formulas over a table."""

from __future__ import annotations

import re
from collections.abc import Collection
from itertools import combinations
from typing import Any

import numpy as np

from ..common import wkb
from ..common.arrays import Floats, any_in_row, batches, objects, wrap
from ..common.errors import InputError
from ..common.language import listing, tr
from ..common.settings import AngleUnit, Settings
from ..common.table import Layer, Table
from ..findings.monitor import Monitor
from ..findings.result import Result
from ..formulas.evaluation import Dual, check_angles, evaluate, inputs_of
from ..formulas.inputs import Inputs
from ..formulas.parser import parse
from ..geodesy.crs import Grid
from ..reading.columns.typed import require_rows
from ..results.shares import budget_rows, stacked
from ..results.units import shown_angles
from .conclusion import concluded

FEWEST_DRAWS, MOST_DRAWS, MOST_SAMPLES = 100, 1_000_000, 200_000_000
MOST_CORRELATED = 50
_CELLS = 2_000_000


@concluded
def formula(
    table: Table,
    formulas: str,
    angles: str = "",
    draws: int = 0,
    seed: int = 1,
    *,
    settings: Settings | None = None,
    outputs: Collection[str] = ("OUTPUT",),
    monitor: Monitor | None = None,
) -> Result:
    """The `formula` algorithm. `angles` lists the names that are angles, with commas between."""
    settings, monitor = settings or Settings(), monitor or Monitor()
    require_rows(table)
    if draws and not (FEWEST_DRAWS <= draws <= MOST_DRAWS and draws * len(table) <= MOST_SAMPLES):
        raise InputError(
            tr(
                "Monte Carlo takes {fewest} to {most} draws, and at most {samples} over all rows. "
                "Change the draws, or select fewer rows.",
                fewest=FEWEST_DRAWS,
                most=MOST_DRAWS,
                samples=MOST_SAMPLES,
            )
        )
    model = _Model(table, formulas, angles, settings, monitor)
    random = np.random.default_rng(seed)
    width = len(model.inputs.names) + len(model.names)
    parts, budgets, with_budget = [], [], bool({"BUDGET", "REPORT"} & set(outputs))
    for rows in batches(len(table), max(1, _CELLS // (width * max(width, draws)))):
        monitor.step(rows.start / len(table))
        fields, budget = model.batch(rows, draws, random, with_budget)
        parts.append(fields)
        budgets.append(budget)
    fields = stacked(parts)
    result = Result()
    result.state(
        {
            tr("Formulas"): "; ".join(filter(None, map(str.strip, formulas.splitlines()))),
            tr("Angle unit"): settings.angle_unit.label,
            tr("Length unit"): settings.length_unit.label,
        },
        monitor,
    )
    result.numbers["REJECTED_COUNT"] = model.remarks(fields, draws)
    # The user's names stand for themselves, whatever they mean in other outputs.
    output = Layer(
        fields, None, None, table.crs, np.arange(len(table)), {"aliases": dict.fromkeys(fields, "")}
    )
    if {"east", "north"} <= set(model.names):
        output.geometry_type = "Point"
        output.shapes = wkb.points(np.column_stack([fields["east"], fields["north"]]))
    else:
        output.geometry_type = "input"
    result.layers["OUTPUT"] = output
    output.properties["labels"] = model.row_numbers
    if with_budget:
        result.layers["BUDGET"] = result.layers["REPORT_BUDGET"] = Layer(stacked(budgets))
    return result


def _warn_of_other_unit(grid: Grid, settings: Settings, monitor: Monitor) -> None:
    unit = settings.length_unit
    if grid.definition and (grid.is_geographic or abs(grid.unit / unit.metres - 1) > 1e-3):
        monitor.find(
            "crs-unit", "formulas", unit=unit.label, crs=grid.name, parameter="LENGTH_UNIT"
        )


class _Model:
    """Parsed formulas with their inputs. `names` are the results that are written."""

    def __init__(
        self, table: Table, text: str, angles: str, settings: Settings, monitor: Monitor
    ) -> None:
        self.table, self.settings, self.monitor = table, settings, monitor
        self.formulas = parse(text)
        self.names = [each.name for each in self.formulas if not each.name.startswith("_")]
        self.angles = set(re.findall(r"[^\s,;]+", angles))
        lines = inputs_of(self.formulas)
        if unknown := self.angles - {*lines, *table.columns, *(f.name for f in self.formulas)}:
            raise InputError(
                tr(
                    "'Angles' lists {names}, which the formulas do not use. Check the spelling.",
                    names=listing(sorted(unknown)),
                )
            )
        if settings.angle_unit is not AngleUnit.RADIANS:
            radians = [n for n in check_angles(self.formulas, self.angles) if n in self.names]
            if radians:
                monitor.find("results-in-radians", names=listing(radians), parameter="ANGLES")
        if len(self.names) > MOST_CORRELATED:
            monitor.find("correlations-limited", limit=MOST_CORRELATED, parameter="FORMULAS")
        if {"east", "north"} & {*lines, *self.names}:
            _warn_of_other_unit(Grid(table.crs), settings, monitor)
        with monitor.about("INPUT"):
            self.inputs = Inputs(table, lines, self.angles, settings, monitor)
        self.row_numbers = np.array([table.row_number(row) for row in range(len(table))])
        small = settings.angle_unit.small_radians
        self._unit, self._input_unit = (
            np.array([small if name in self.angles else 1.0 for name in names])
            for names in (self.names, self.inputs.names)
        )

    def batch(
        self, rows: slice, draws: int, random: np.random.Generator, with_budget: bool
    ) -> tuple[dict[str, Any], dict[str, Any]]:
        """The fields of OUTPUT and of BUDGET for these rows."""
        inputs = self.inputs
        given, sd, correlation = inputs.values[rows], inputs.sd[rows], inputs.correlation(rows)
        seeds = {
            n: Dual(given[:, i], {n: 1.0} if sd[:, i].any() else {})
            for i, n in enumerate(inputs.names)
        }
        results = evaluate(self.formulas, seeds, self.monitor)
        values = np.empty((len(given), len(self.names)))
        jacobian = np.zeros((*values.shape, len(inputs.names)))
        for k, name in enumerate(self.names):
            values[:, k] = results[name].value
            for source, partial in results[name].partials.items():
                i = inputs.names.index(source)
                jacobian[:, k, i] = np.where(sd[:, i] > 0, partial, 0)
        values[~(np.abs(jacobian) < 1e130).all(axis=2)] = np.nan
        jacobian[np.isnan(values)] = 0
        with_inputs = jacobian @ (correlation * sd[:, :, None] * sd[:, None, :])
        covariance = with_inputs @ np.swapaxes(jacobian, 1, 2)
        spread = np.sqrt(np.maximum(np.diagonal(covariance, axis1=1, axis2=2), 0)) + 0 * values

        fields = {}
        for k, name in enumerate(self.names):
            fields[name] = self._shown(name, values[:, k])
            self._add(fields, f"sd_{name}", spread[:, k] / self._unit[k])
        for (j, a), (k, b) in combinations(enumerate(self.names[:MOST_CORRELATED]), 2):
            product = spread[:, j] * spread[:, k]
            rho = np.clip(covariance[:, j, k] / np.where(product == 0, np.inf, product), -1, 1)
            self._add(fields, f"rho_{a}_{b}", rho)
            if {a, b} == {"east", "north"}:
                self._add(fields, "rho", rho)
        if draws:
            self._simulate(fields, given, sd, correlation, values, spread, draws, random)
        if not with_budget:
            return fields, {}
        shape = (values.size, len(inputs.names))
        budget = budget_rows(
            np.tile(objects(self.names), len(given)),
            objects(inputs.names),
            (jacobian * self._input_unit / self._unit[:, None]).reshape(shape),
            (with_inputs / self._input_unit / self._unit[:, None]).reshape(shape),
            np.repeat(sd / self._input_unit, len(self.names), axis=0),
        )
        return fields, {
            "row": self.row_numbers[rows][budget.pop("index") // len(self.names)],
            **budget,
        }

    def _add(self, fields: dict[str, Any], name: str, column: Any) -> None:
        if name in fields or name.lower() in map(str.lower, self.names):
            raise InputError(
                tr("Two output fields would be named '{name}'. Rename a result.", name=name)
            )
        fields[name] = column

    def _shown(self, name: str, values: Floats) -> Floats:
        return shown_angles(values, self.settings.angle_unit) if name in self.angles else values

    def _simulate(
        self,
        fields: dict[str, Any],
        given: Floats,
        sd: Floats,
        correlation: Floats,
        values: Floats,
        spread: Floats,
        draws: int,
        random: np.random.Generator,
    ) -> None:
        """Add the simulated mean and standard deviation, and whether they contradict the linear."""
        eigenvalues, vectors = np.linalg.eigh(correlation)  # unlike Cholesky, fine with rho = ±1
        roots = sd[:, :, None] * vectors * np.sqrt(np.maximum(eigenvalues, 0))[:, None, :]
        sums = np.zeros((3, *values.shape))
        for part in batches(draws, max(1, _CELLS // max(given.size, 1))):
            samples = given[:, :, None] + roots @ random.normal(
                size=(*given.shape, part.stop - part.start)
            )
            seeds = {name: Dual(samples[:, i], {}) for i, name in enumerate(self.inputs.names)}
            results = evaluate(self.formulas, seeds, self.monitor)
            for k, name in enumerate(self.names):
                error = results[name].value - values[:, k, None] + np.zeros(part.stop - part.start)
                error = np.clip(wrap(error) if name in self.angles else error, -1e130, 1e130)
                sums[:, :, k] += [
                    np.nansum(term, axis=1) for term in (0 * error + 1, error, error**2)
                ]
        count = np.where(sums[0] > 1, sums[0], np.nan)
        bias = sums[1] / count
        scatter = np.sqrt(np.maximum(sums[2] - count * bias**2, 0) / (count - 1))
        # Each limit is the allowed difference plus four times the simulation's own noise.
        rounding = 1e-12 * np.abs(values)
        doubtful = np.abs(bias) > spread * (0.1 + 4 / np.sqrt(draws)) + rounding
        doubtful |= np.abs(scatter - spread) > spread * (0.05 + 4 / np.sqrt(2 * draws)) + rounding
        doubtful |= sums[0] < 0.999 * draws
        for k, name in enumerate(self.names):
            self._add(fields, f"mc_{name}", self._shown(name, values[:, k] + bias[:, k]))
            self._add(fields, f"mcsd_{name}", scatter[:, k] / self._unit[k])
            self._add(fields, f"nl_{name}", doubtful[:, k] & ~np.isnan(values[:, k]))

    def remarks(self, fields: dict[str, Any], draws: int) -> int:
        """Warn of rows without a result, and of non-linear ones. Gives the number of the former."""
        empty = any_in_row(np.isnan(self.inputs.values))
        failed = np.zeros(len(empty), dtype=bool)
        for name in self.names:
            missing = np.isnan(fields[name])
            failed |= missing
            for rows, text in (
                (missing & empty, tr("an input is empty")),
                (missing & ~empty, tr("a function is outside its domain, or has no derivative")),
            ):
                self.monitor.find("no-result", name=name, reason=text, keys=self.row_numbers[rows])
            if draws and fields[f"nl_{name}"].any():
                self.monitor.find(
                    "non-linear", "formulas", name=name, keys=self.row_numbers[fields[f"nl_{name}"]]
                )
        return int(failed.sum())
