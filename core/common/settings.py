"""The choices that govern a computation. The order of each enumeration is public."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from enum import IntEnum
from typing import TYPE_CHECKING

from .errors import InputError
from .language import tr

if TYPE_CHECKING:
    from .geoid_grid import GeoidGrid

ARCSECOND = math.pi / 648_000
GON = math.pi / 200
FOOT = 0.3048
US_FOOT = 1200 / 3937


class MeasuredOn(IntEnum):
    GROUND = 0
    GRID = 1


class AngleUnit(IntEnum):
    DEGREES = 0
    GON = 1
    PACKED = 2
    RADIANS = 3

    @property
    def radians(self) -> float:
        """The size of one unit; of one degree for packed D.MMSS."""
        return (math.pi / 180, GON, math.pi / 180, 1.0)[self]

    @property
    def small_radians(self) -> float:
        """The size of the unit of standard deviations and residuals."""
        return GON / 1000 if self is AngleUnit.GON else ARCSECOND

    @property
    def small_symbol(self) -> str:
        return "mgon" if self is AngleUnit.GON else "″"

    @property
    def label(self) -> str:
        return (tr("degrees"), tr("gon"), tr("packed D.MMSS"), tr("radians"))[self]


class LengthUnit(IntEnum):
    METRES = 0
    FEET = 1
    US_FEET = 2

    @property
    def metres(self) -> float:
        return (1.0, FOOT, US_FOOT)[self]

    @property
    def symbol(self) -> str:
        return ("m", "ft", "ftUS")[self]

    @property
    def label(self) -> str:
        return (tr("metres"), tr("feet"), tr("US survey feet"))[self]


class Variance(IntEnum):
    A_PRIORI = 0
    A_POSTERIORI = 1
    BY_GROUP = 2


class Estimate(IntEnum):
    """What an adjustment can estimate besides coordinates and orientations."""

    SCALE = 0
    CONSTANT = 1
    INDEX = 2
    REFRACTION = 3
    GEOID_TILT = 4
    BASELINE_FRAME = 5

    @property
    def label(self) -> str:
        return (
            tr("distance scale"),
            tr("additive constant"),
            tr("zenith index error"),
            tr("refraction"),
            tr("geoid tilt"),
            tr("baseline rotation and scale"),
        )[self]


class CentringModel(IntEnum):
    SHARED = 0
    INDEPENDENT = 1


class GlobalTest(IntEnum):
    ONE_SIDED = 0
    TWO_SIDED = 1


class Rectangle(IntEnum):
    GRID = 0
    PRINCIPAL = 1
    OBSERVATIONS = 2


class AccuracyIs(IntEnum):
    """What a receiver's single figure of horizontal accuracy stands for."""

    AS_HEADER = 0
    PER_AXIS = 1
    RADIAL_RMS = 2
    TWICE_RMS = 3
    RADIUS_50 = 4
    RADIUS_68 = 5
    RADIUS_95 = 6

    @property
    def label(self) -> str:
        return (
            tr("as its header says"),
            tr("standard deviation per axis"),
            tr("radial RMS"),
            "2DRMS",
            tr("50 % radius"),
            tr("68 % radius"),
            tr("95 % radius"),
        )[self]


class MapMethod(IntEnum):
    POLAR = 0
    FORWARD_INTERSECTION = 1
    ARC_SECTION = 2
    RESECTION = 3
    FREE_STATION = 4
    GNSS = 5


def method_labels() -> list[str]:
    """In the order of `MapMethod`."""
    return [
        tr("polar"),
        tr("forward intersection"),
        tr("arc section"),
        tr("resection"),
        tr("free station"),
        "GNSS",
    ]


@dataclass(frozen=True)
class Operation:
    """A coordinate operation: its PROJ pipeline, and what the EPSG register says of it.

    `accuracy` is in metres. `area` is where it is meant for: west, south, east and north in
    degrees.
    """

    pipeline: str
    name: str = ""
    accuracy: float | None = None
    area: tuple[float, float, float, float] | None = None

    @property
    def is_ballpark(self) -> bool:
        """Whether it takes two datums for one, for want of any known relation between them."""
        return "ballpark geo" in self.name.lower()  # geographic or geocentric; not vertical


@dataclass(frozen=True)
class Settings:
    """The algorithms' parameters, under the same names in lower case.

    Heights are in `length_unit`. A CRS is any text that pyproj understands. `operation` is a PROJ
    pipeline (a text or an `Operation`) from the control's CRS to `target_crs`, or the other way
    with `operation_reversed`. `epoch` is the decimal year at which it is evaluated.
    `control_fields` and `observation_fields` map a column's standard name to the table's own.
    `join` names points that are one, as in `101=1, CHK5=5`; the name after each `=` stays.
    `mends` are the lists in fields `mend`, one after the other, as JSON text.
    """

    measured_on: MeasuredOn = MeasuredOn.GROUND
    mean_height: float = 0.0
    geoid_height: float = 0.0
    refraction: float = 0.13
    angle_unit: AngleUnit = AngleUnit.DEGREES
    length_unit: LengthUnit = LengthUnit.METRES
    direction_precision: str = '3"'
    zenith_precision: str = ""
    distance_precision: str = "2 mm + 2 ppm"
    gnss_precision: str = "10 mm + 1 ppm"
    levelling_precision: str = "1 mm"
    centring: str = "0 mm"
    snap: str = "5 cm"
    confidence: float = 95.0
    variance: Variance = Variance.A_PRIORI
    remove_blunders: bool = False
    exaggeration: float = 0.0
    rectangle: Rectangle = Rectangle.GRID
    target_crs: str | None = None
    operation: Operation | str | None = None
    operation_reversed: bool = False
    control_fields: dict[str, str] = field(default_factory=dict)
    observation_fields: dict[str, str] = field(default_factory=dict)
    epoch: float | None = None
    accept: str = ""
    accuracy_is: AccuracyIs = AccuracyIs.AS_HEADER
    input_confidence: float = 0.0
    join: str = ""
    geoid: GeoidGrid | None = None
    deflections: bool = True
    estimate: tuple[Estimate, ...] = ()
    height_precision: str = ""
    target_centring: str = ""
    centring_model: CentringModel = CentringModel.SHARED
    gnss_scale: str = ""
    control_precision: str = ""
    hold_control: bool = False
    test: GlobalTest = GlobalTest.ONE_SIDED
    mends: str = ""

    def __post_init__(self) -> None:
        if not 1 <= self.confidence < 100:
            raise InputError(
                tr(
                    "The confidence {value} is not usable. Give a percentage from 1 to below 100, "
                    "such as 95.",
                    value=self.confidence,
                )
            )
        if self.input_confidence and not 1 <= self.input_confidence < 100:
            raise InputError(
                tr(
                    "The confidence of the input, {value}, is not usable. Give a percentage such "
                    "as 95, or 0 for standard values.",
                    value=self.input_confidence,
                )
            )
        if not 0 <= self.exaggeration < math.inf:
            raise InputError(tr("The exaggeration must be positive, or 0 for an automatic one."))
