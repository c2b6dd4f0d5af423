"""Standard deviations from the instrument's data sheet, for observations that state none."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace
from typing import Callable, NamedTuple, TypeVar

import numpy as np

from ..common.arrays import Bools, Floats
from ..common.errors import InputError
from ..common.language import excerpt, tr
from ..common.quantities import LengthPrecision, parse_angle_precision
from ..common.settings import Settings

T = TypeVar("T")


def parse_setting(label: str, text: str, parse: Callable[[str], T], example: str) -> T:
    """Parse a parameter's text, or say which parameter is wrong and how it should look."""
    try:
        return parse(text)
    except ValueError:
        raise InputError(
            tr(
                "{parameter}: '{value}' is not usable. Give a positive number with its unit, "
                "such as {example}.",
                parameter=label,
                value=excerpt(text),
                example=example,
            )
        ) from None


def positive_length(text: str) -> LengthPrecision:
    """Read a length with or without ppm, and refuse 0."""
    precision = LengthPrecision.parse(text)
    if not precision.constant + precision.ppm:
        raise ValueError(text)
    return precision


def constant_length(text: str) -> float:
    """Read a length in metres, and refuse ppm."""
    precision = LengthPrecision.parse(text)
    if precision.ppm:
        raise ValueError(text)
    return precision.constant


def _per_root_km(text: str) -> float:
    text = text.split("/")[0] if text.replace(")", "").rstrip().endswith("km") else text
    return constant_length(text) or positive_length(text).constant


def _length(label: str, text: str) -> float:
    """A standard deviation that may be left empty, for none."""
    return parse_setting(label, text.strip() or "0", constant_length, "1 mm")


def _gnss_scale(text: str) -> tuple[float, float]:
    """Horizontal and vertical. A comma between digits is a decimal mark.

    >>> _gnss_scale("1,5"), _gnss_scale("2, 3"), _gnss_scale("")
    ((1.5, 1.5), (2.0, 3.0), (1.0, 1.0))
    """
    try:
        words = re.split(r"\s*;\s*|,?\s+", text.strip() or "1")
        factors = [float(word.replace(",", ".")) for word in words]
    except ValueError:
        factors = []
    if len(factors) not in (1, 2) or not all(0.001 <= factor <= 1000 for factor in factors):
        raise InputError(
            tr(
                "The factor on GNSS precisions, '{value}', is not usable. Give one number from "
                "0.001 to 1000, or horizontal and vertical as in '2 3'.",
                value=excerpt(text),
            )
        )
    return factors[0], factors[-1]


@dataclass(frozen=True)
class DataSheet:
    """Standard deviations in radians and metres; `levelling` is for one kilometre.

    `gnss` includes the horizontal factor on GNSS precisions, and a vector's `dh` has `gnss_height`
    times that. `gnss_scale` has the factors that the survey's own values are still to get.
    """

    direction: float
    zenith: float
    distance: LengthPrecision
    gnss: LengthPrecision
    levelling: float
    centring: float
    target_centring: float
    height: float
    control: float
    gnss_height: float = 2.0
    gnss_scale: tuple[float, float] = (1.0, 1.0)

    @classmethod
    def parse(cls, settings: Settings) -> DataSheet:
        angle, length = '3", 1 mgon, 10 cc', "2 mm + 2 ppm"
        direction = settings.direction_precision
        zenith = settings.zenith_precision.strip() or direction
        horizontal, vertical = _gnss_scale(settings.gnss_scale)
        gnss = parse_setting(tr("GNSS precision"), settings.gnss_precision, positive_length, length)
        return cls(
            parse_setting(tr("Direction precision"), direction, parse_angle_precision, angle),
            parse_setting(tr("Zenith angle precision"), zenith, parse_angle_precision, angle),
            parse_setting(
                tr("Distance precision"), settings.distance_precision, positive_length, length
            ),
            replace(gnss, constant=gnss.constant * horizontal, ppm=gnss.ppm * horizontal),
            parse_setting(
                tr("Levelling precision per √km"),
                settings.levelling_precision,
                _per_root_km,
                "1 mm",
            ),
            _length(tr("Centring"), settings.centring),
            _length(
                tr("Centring of targets"), settings.target_centring.strip() or settings.centring
            ),
            _length(tr("Precision of instrument and target heights"), settings.height_precision),
            _length(tr("Precision of known points"), settings.control_precision),
            2 * vertical / horizontal,
            (horizontal, vertical),
        )


class Extents(NamedTuple):
    """What an observation's precision can depend on; lengths are in metres.

    `span` is the distance between its points, and `route` the length of a levelled line, NaN if
    none is given. `in_vector` says that its row also holds a GNSS vector.
    """

    value: Floats
    span: Floats
    route: Floats
    in_vector: Bools


class DefaultPrecision(NamedTuple):
    """The standard deviation of an observation that states none, and how the log quotes it."""

    sd: Callable[[DataSheet, Extents], Floats | float]
    quoted: Callable[[Settings], str]


def _of_height_difference(sheet: DataSheet, extents: Extents) -> Floats:
    """Levelling errors add up with the root of the route. GNSS is half as good in height."""
    route = np.where(np.isnan(extents.route), extents.span, extents.route)
    levelled = sheet.levelling * np.sqrt(route / 1000)
    return np.where(extents.in_vector, sheet.gnss_height * sheet.gnss.at(extents.span), levelled)


OF_DIRECTION = DefaultPrecision(
    lambda sheet, _: sheet.direction, lambda settings: settings.direction_precision
)
OF_ANGLE = DefaultPrecision(  # the difference of two directions
    lambda sheet, _: sheet.direction * math.sqrt(2),
    lambda settings: f"√2 × {settings.direction_precision}",
)
OF_ZENITH = DefaultPrecision(
    lambda sheet, _: sheet.zenith,
    lambda settings: settings.zenith_precision.strip() or settings.direction_precision,
)
OF_DISTANCE = DefaultPrecision(
    lambda sheet, extents: sheet.distance.at(extents.value),
    lambda settings: settings.distance_precision,
)
OF_VECTOR = DefaultPrecision(
    lambda sheet, extents: sheet.gnss.at(extents.span), lambda settings: settings.gnss_precision
)
OF_HEIGHT_DIFFERENCE = DefaultPrecision(
    _of_height_difference,
    lambda settings: tr(
        "{levelling} per √km, or 2 × ({gnss}) in a GNSS vector",
        levelling=settings.levelling_precision,
        gnss=settings.gnss_precision,
    ),
)
NO_DEFAULT = DefaultPrecision(lambda *_: math.nan, lambda _: "")
