"""What is set aside as grossly wrong, and the survey that remains."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ....common.arrays import Bools, Ints, any_in_row, mask_of, number_rows
from ....model.observations import Observations
from ....model.survey import Role, Survey


def rows_of(observations: Observations) -> Ints:
    """A number for each row of the tables. A control point's coordinates count as one row."""
    control = observations.trait("control")
    return number_rows(control, np.where(control, observations.target, observations.row))[0]


@dataclass(frozen=True)
class Aside:
    """Some of a survey's `observations`, and for each point whether its known position and its
    known height are `freed`."""

    observations: Bools
    freed: Bools

    @classmethod
    def of(cls, survey: Survey, observations: Ints | None = None) -> Aside:
        chosen = () if observations is None else (observations,)
        freed = np.zeros((len(survey.points), 2), dtype=bool)
        return cls(mask_of(len(survey.observations), *chosen), freed)

    def __or__(self, other: Aside) -> Aside:
        return Aside(self.observations | other.observations, self.freed | other.freed)

    def __sub__(self, other: Aside) -> Aside:
        return Aside(self.observations & ~other.observations, self.freed & ~other.freed)

    def __bool__(self) -> bool:
        return bool(self.observations.any() or self.freed.any())

    def gross(self, survey: Survey) -> Bools:
        """The observations, with the given coordinates of the weighted points that are freed."""
        observations = survey.observations
        freed = self.freed[observations.target, observations.trait("vertical").astype(int)]
        return self.observations | (observations.trait("control") & freed)

    def rest(self, survey: Survey) -> Survey:
        """The survey without them. What was known of a freed point is only approximate."""
        points = survey.points
        role = np.where(self.freed, Role.APPROXIMATE, points.role)
        points = replace(points, role=role, in_datum=points.in_datum & ~self.freed)
        return replace(survey.keeping(~self.gross(survey)), points=points)

    def runs(self, survey: Survey) -> Ints:
        """For each observation, the number of its run of spoiled rows; 0 if its row is sound.

        A run is unbroken, and of one setup. It need not be all of that: a setup under a wrong
        name joins the one that has the name by right.
        """
        observations = survey.observations
        row = rows_of(observations)
        first = np.unique(row, return_index=True)[1]
        setup = np.where(observations.trait("line_of_sight"), observations.setup, -1)[first]
        spoiled = mask_of(len(first), row[self.observations])
        goes_on = np.append(False, spoiled[:-1] & (np.diff(setup) == 0)) & (setup >= 0)
        return np.where(spoiled, np.cumsum(spoiled & ~goes_on), 0)[row]

    def completed(self, survey: Survey) -> Aside:
        """With all of each run that is nearly all wrong: the rest of it fits only by chance."""
        run = self.runs(survey)
        mostly = 3 * np.bincount(run, self.observations) > 2 * np.bincount(run)
        return Aside(self.observations | mostly[run], self.freed)

    def has_setup(self, survey: Survey) -> bool:
        """Whether some run has several rows."""
        rows = np.unique(rows_of(survey.observations)[self.observations])
        return len(rows) > int(self.runs(survey).max())

    def errors(self, survey: Survey) -> int:
        """A row, the rows of a setup and a known point each count as one."""
        return int(self.runs(survey).max() + any_in_row(self.freed).sum())
