"""The adjustment with the weights and the control that the settings ask for."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np

from ..common.settings import Variance
from ..findings.monitor import Monitor, Trial
from ..model import scaling
from ..model.survey import Survey
from .adjustment import adjust
from .components import by_group
from .holding import hold_control
from .solution import Solution


def fit(survey: Survey, monitor: Monitor, with_marks: bool = True) -> Solution:
    """Scale the GNSS precisions, adjust (again and again, if by group), and hold the control."""
    survey = with_gnss_scale(survey, monitor, with_marks)
    with monitor.part(0, 0.8 if survey.settings.hold_control else 1):
        solution = with_groups(survey, monitor, with_marks) or adjust(survey, monitor, with_marks)
    return with_control_held(solution, monitor)


def with_groups(survey: Survey, monitor: Monitor, with_marks: bool = True) -> Solution | None:
    """The solution with variances by group; None unless the settings ask for that."""
    if survey.settings.variance is not Variance.BY_GROUP:
        return None
    return by_group(survey, partial(adjust, with_marks=with_marks), monitor)


def with_control_held(solution: Solution, monitor: Monitor) -> Solution:
    if not solution.survey.settings.hold_control:
        return solution
    with monitor.part(0.8, 1):
        return hold_control(solution, monitor)


def with_gnss_scale(survey: Survey, monitor: Monitor, with_marks: bool = True) -> Survey:
    """The survey with `DataSheet.gnss_scale` applied and struck off, so that it acts only once."""
    horizontal, vertical = survey.data_sheet.gnss_scale
    if horizontal == vertical == 1:
        return survey
    observations = survey.observations
    gnss = scaling.of_vectors(observations) | scaling.of_occupations(observations)
    factors = np.where(gnss, np.where(scaling.points_up(observations), vertical, horizontal), 1.0)
    # The data sheet's values are scaled already, but for the vertical of a geocentric vector.
    stated, geocentric = ~np.isnan(observations.sd), observations.trait("geocentric")
    survey = scaling.scaled(survey, np.where(stated, np.where(geocentric, horizontal, factors), 1))
    survey = replace(survey, data_sheet=replace(survey.data_sheet, gnss_scale=(1.0, 1.0)))
    stretch = np.where(geocentric, factors / horizontal, 1)
    if scaling.is_uneven(observations, stretch):
        with monitor.part(0, 0):  # only to learn where up is
            configuration = adjust(survey, Trial(monitor), with_marks).configuration
        survey = scaling.scaled(survey, stretch, configuration)
    if gnss.any():
        monitor.find(
            "gnss-scaled",
            count=int(gnss.sum()),
            horizontal=horizontal,
            vertical=vertical,
            parameter="GNSS_SCALE",
        )
    else:
        monitor.find("gnss-scale-unused", parameter="GNSS_SCALE")
    return survey
