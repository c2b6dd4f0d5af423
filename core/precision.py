"""Standard deviations from the instrument's data sheet, for observations that state none."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable, TypeVar

import numpy as np

from .arrays import Floats, mask_of
from .errors import InputError
from .kinds import BASELINE, PLANE_VECTOR
from .language import excerpt, tr
from .monitor import Monitor
from .quantities import LengthPrecision, parse_angle_precision
from .settings import Settings
from .survey import Observations, Survey

T = TypeVar("T")


def parse_setting(label: str, text: str, parse: Callable[[str], T], example: str) -> T:
    """Parse a parameter's text, or say which parameter is wrong and how it should look."""
    try:
        return parse(text)
    except ValueError:
        raise InputError(
            tr(
                "{parameter}: '{value}' is not usable. Give a positive figure with its unit, "
                "such as {example}.",
                parameter=label,
                value=excerpt(text),
                example=example,
            )
        ) from None


def positive_length(text: str) -> LengthPrecision:
    precision = LengthPrecision.parse(text)
    if not precision.constant + precision.ppm:
        raise ValueError(text)
    return precision


def constant_length(text: str) -> float:
    precision = LengthPrecision.parse(text)
    if precision.ppm:
        raise ValueError(text)
    return precision.constant


def _per_root_km(text: str) -> float:
    text = text.split("/")[0] if text.replace(")", "").rstrip().endswith("km") else text
    return constant_length(text) or positive_length(text).constant


@dataclass(frozen=True)
class DataSheet:
    """Standard deviations in radians and metres; `levelling` is for one kilometre."""

    direction: float
    zenith: float
    distance: LengthPrecision
    gnss: LengthPrecision
    levelling: float
    centring: float

    @classmethod
    def parse(cls, settings: Settings) -> DataSheet:
        angle, length = '3", 1 mgon, 10 cc', "2 mm + 2 ppm"
        direction = settings.direction_precision
        zenith = settings.zenith_precision.strip() or direction
        return cls(
            parse_setting(tr("Direction precision"), direction, parse_angle_precision, angle),
            parse_setting(tr("Zenith angle precision"), zenith, parse_angle_precision, angle),
            parse_setting(
                tr("Distance precision"), settings.distance_precision, positive_length, length
            ),
            parse_setting(tr("GNSS precision"), settings.gnss_precision, positive_length, length),
            parse_setting(
                tr("Levelling precision per √km"),
                settings.levelling_precision,
                _per_root_km,
                "1 mm",
            ),
            parse_setting(
                tr("Centring"), settings.centring.strip() or "0", constant_length, "1 mm"
            ),
        )

    def deviations(self, observations: Observations, spans: Floats) -> Floats:
        """The data sheet's figure for each observation; `spans` are the sights' lengths."""
        sd = np.full(len(observations), self.direction)
        sd[observations.are("angle")] *= math.sqrt(2)
        sd[observations.are("zenith")] = self.zenith
        distance = observations.are("distance", "slope")
        sd[distance] = self.distance.at(observations.value[distance])
        vector = observations.are(*PLANE_VECTOR, *BASELINE)
        sd[vector] = self.gnss.at(spans[vector])
        dh = observations.are("dh")
        route = np.where(np.isnan(observations.route), spans, observations.route)[dh]
        by_gnss = mask_of(int(observations.row.max(initial=0)) + 1, observations.row[vector])
        sd[dh] = np.where(
            by_gnss[observations.row[dh]],
            2 * self.gnss.at(spans[dh]),
            self.levelling * np.sqrt(route / 1000),
        )
        return sd


def complete_deviations(survey: Survey, spans: Floats, monitor: Monitor) -> Floats:
    """Every observation's standard deviation; the log says which were assumed."""
    observations, settings = survey.observations, survey.settings
    assumed = np.isnan(observations.sd)
    sd = np.where(assumed, survey.data_sheet.deviations(observations, spans), observations.sd)
    if not (sd > 0).all():
        raise InputError(
            tr(
                "{observation} has no precision, and no length to derive one from. Fill in its "
                "standard deviation, or the length of the levelled line in a column 'length'.",
                observation=survey.describe(int(np.argmin(sd > 0))),
            )
        )
    sources = {
        "angle": f"√2 × {settings.direction_precision}",
        "zenith": settings.zenith_precision.strip() or settings.direction_precision,
        "dh": tr(
            "{levelling} per √km, or 2 × ({gnss}) in a GNSS vector",
            levelling=settings.levelling_precision,
            gnss=settings.gnss_precision,
        ),
        **dict.fromkeys(("distance", "slope"), settings.distance_precision),
        **dict.fromkeys((*PLANE_VECTOR, *BASELINE), settings.gnss_precision),
    }
    for kind, index in observations.by_kind():
        count = int(assumed[index].sum())
        if count:
            monitor.info(
                tr(
                    "Precision of '{kind}': {precision} assumed for {count} of {total}.",
                    kind=kind.name,
                    precision=sources.get(kind.name, settings.direction_precision),
                    count=count,
                    total=len(index),
                )
            )
        else:
            monitor.info(
                tr(
                    "Precision of '{kind}': from the table for all {total}.",
                    kind=kind.name,
                    total=len(index),
                )
            )
    monitor.info(
        tr("Centring of instrument and target: {value}.", value=settings.centring.strip() or "0 mm")
    )
    return sd
