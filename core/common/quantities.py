"""Numbers, lengths and angles as people type them.

The functions raise ValueError with a remedy; the caller knows the layer, row and column.
"""

from __future__ import annotations

import math
import re
import unicodedata
from dataclasses import dataclass

import numpy as np

from .arrays import Floats
from .language import tr
from .settings import ARCSECOND, FOOT, GON, US_FOOT

DEGREE = math.pi / 180


def _spellings(*units: tuple[str, float]) -> dict[str, float]:
    return {name: size for names, size in units for name in names.split()}


LENGTH_UNITS = _spellings(
    ("m metre metres meter meters", 1.0),
    ("mm", 1e-3),
    ("cm", 1e-2),
    ("dm", 0.1),
    ("km", 1e3),
    ("ft feet foot ift '", FOOT),
    ("ftus usft sft", US_FOOT),
)
ANGLE_UNITS = _spellings(
    ("° deg degree degrees grader stupnjevi stopinje", DEGREE),
    ("gon g grads gons", GON),
    ("mgon", GON / 1e3),
    ("cc", GON / 1e4),
    ("rad radians", 1.0),
    ("mrad", 1e-3),
    ("mil mils", math.pi / 3200),
    ("' min arcmin", 60 * ARCSECOND),
    ('" sec sek arcsec', ARCSECOND),
)
AREA_UNITS = _spellings(("m2", 1.0), ("mm2", 1e-6), ("cm2", 1e-4), ("ft2", FOOT**2))

_LOOKALIKES = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑‒", "-"),
        **dict.fromkeys("º˚⁰∘ᵒ", "°"),
        **dict.fromkeys("′’‘´`ʹʼ", "'"),
        **dict.fromkeys("″”“„ʺ˝¨", '"'),
        **dict.fromkeys("\u200b\ufeff\u200e\u200f", None),
    }
)
_PART = r"(\d+(?:[.,]\d*)?)"
_QUANTITY = re.compile(r"([+-]? ?[.,]?\d(?:[\d.,]|[ '](?=\d))*(?:e[+-]?\d+)?) ?([a-z°'\"]+2?)?")
_SEXAGESIMAL = re.compile(
    rf"([+-]?) ?(\d+)(?: ?(?:°|deg|[do*^:-]) ?| ){_PART}"
    rf"(?:(?: ?(?:'|min|[m:-]) ?| ){_PART} ?(?:\"|sec|s)?| ?(?:'|min|m)?)"
)
_QUADRANT = re.compile(r"([ns]) ?(\d.*?) ?([ew])")
_HEMISPHERE = re.compile(r"([nsew]?) ?(\d.*?) ?([nsew]?)")
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([., '])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d*)?")
_PLAIN = re.compile(r"[+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?")
# Characters. Longer texts are refused, which bounds the time that the patterns take.
_LONGEST = 100


def normalised(text: str) -> str:
    """Lower case, single spaces, and one sign for all that stand for − ° ′ ″."""
    text = unicodedata.normalize("NFKC", text.translate(_LOOKALIKES))
    return " ".join(text.lower().replace("''", '"').split())


def parse_number(text: str, decimal: str | None = None) -> float:
    """A number with a decimal point or comma, and perhaps grouped thousands.

    `decimal` is the mark that the rest of the table uses, if known. It settles what 1,234 means.

    >>> parse_number("1 234,5"), parse_number("1,234", decimal=".")
    (1234.5, 1234.0)
    """
    text = re.sub(r"^([+-]) ", r"\1", text)
    grouped = _GROUPED.fullmatch(text)
    if grouped and _PLAIN.fullmatch(text):
        if decimal is None and grouped[1] == ",":
            raise ValueError(
                tr(
                    "The comma may mark decimals or thousands. Write the number with a decimal "
                    "point."
                )
            )
        if decimal in (None, grouped[1]):
            grouped = None
    if grouped:
        text = text.replace(grouped[1], "")
    if not _PLAIN.fullmatch(text) or not math.isfinite(value := float(text.replace(",", "."))):
        raise ValueError(tr("It is not a number. Correct it, or leave the cell empty."))
    return value


def parse_quantity(
    text: str, units: dict[str, float], decimal: str | None = None
) -> tuple[float, float | None]:
    """A number, and the size of the unit written after it (None without one).

    >>> parse_quantity("20 mm", LENGTH_UNITS)
    (20.0, 0.001)
    """
    match = _QUANTITY.fullmatch(normalised(text).lstrip("±").strip()[: _LONGEST + 1])
    if not match or len(match[0]) > _LONGEST:
        raise ValueError(tr("It is not a number. Correct it, or leave the cell empty."))
    value = parse_number(match[1], decimal)
    if match[2] is None:
        return value, None
    if match[2] not in units:
        raise ValueError(
            tr("'{unit}' is not a unit that fits here. Correct or remove it.", unit=match[2])
        )
    return value, units[match[2]]


def parse_angle(text: str, packed: bool = False) -> tuple[float, float | None]:
    """Like `parse_quantity`, also for degrees, minutes and seconds and for quadrant bearings.

    `packed` says that a bearing with no unit, as in S45.3015W, is in D.MMSS.

    >>> parse_angle("S 45°30' E")[0], parse_angle("-30-15-00")[0]
    (134.5, -30.25)
    """
    text = normalised(text)[: _LONGEST + 1]
    if quadrant := _QUADRANT.fullmatch(text):
        value, unit = parse_angle(quadrant[2])
        if unit is not None:
            value *= unit / DEGREE
        elif packed:
            value = float(unpack(np.array([value]))[0])
            if math.isnan(value):
                raise ValueError(tr("Minutes and seconds must be below 60. Correct the angle."))
        else:
            raise ValueError(
                tr(
                    "Write the bearing with its units, as in N 45°30' E or N 45.5° E. If it is "
                    "packed D.MMSS, choose that angle unit."
                )
            )
        if value > 90 + 1e-9:
            raise ValueError(tr("A quadrant bearing is at most 90°. Correct it."))
        value = value if quadrant[1] == "n" else 180 - value
        return (value if quadrant[3] == "e" else 360 - value), DEGREE
    if len(text) <= _LONGEST and (parts := _SEXAGESIMAL.fullmatch(text)):
        minutes, seconds = (float((part or "0").replace(",", ".")) for part in parts.group(3, 4))
        if minutes >= 60 or seconds > 60 or (parts[4] and not parts[3].isdigit()):
            raise ValueError(tr("Minutes and seconds must be below 60. Correct the angle."))
        value = int(parts[2]) + minutes / 60 + seconds / 3600
        return (-value if parts[1] == "-" else value), DEGREE
    # No angle reaches a thousand, so a lone comma marks decimals.
    return parse_quantity(text, ANGLE_UNITS, _own_mark(text))


def parse_geographic(text: str, packed: bool = False) -> tuple[float, float | None]:
    """Like `parse_angle`, for a latitude or longitude that may name its hemisphere.

    >>> parse_geographic("33°30' S")[0], parse_geographic("W 70.25")[0]
    (-33.5, -70.25)
    """
    sided = _HEMISPHERE.fullmatch(normalised(text)[: _LONGEST + 1])
    if not sided or bool(sided[1]) == bool(sided[3]) or re.search(r"m ?[\d.,]+s$", sided[0]):
        return parse_angle(text, packed)
    value, unit = parse_angle(sided[2])
    return (-value if (sided[1] or sided[3]) in "sw" else value), unit


def parse_gon(text: str) -> tuple[float, float | None]:
    """Like `parse_angle`, where numbers apart might be gon, c and cc rather than degrees."""
    if re.fullmatch(r"[+-]? ?\d+(?: [\d.,]+)+", normalised(text)):
        raise ValueError(
            tr("Write gon as one number, as in 100.5020, or degrees with their signs.")
        )
    return parse_angle(text)


def unpack(packed: Floats) -> Floats:
    """Degrees from D.MMSS; NaN where minutes or seconds pass 60.

    >>> unpack(np.array([10.3, -0.0036])).tolist()
    [10.5, -0.01]
    """
    # Whole numbers recover the typed digits, which 10.3 = 10.29999… would not.
    digits = np.round(np.abs(packed) * 1e11)
    with np.errstate(invalid="ignore"):  # NumPy 1.20 warns of empty cells
        degrees, rest = np.divmod(digits, 1e11)
        minutes, seconds = np.divmod(rest, 1e9)
    value = np.sign(packed) * (degrees + minutes / 60 + seconds / 3600e7)
    return np.where((minutes < 60) & (seconds <= 60e7), value, np.nan)


def pack(degrees: Floats) -> Floats:
    """D.MMSS from degrees."""
    with np.errstate(invalid="ignore"):
        whole, rest = np.divmod(np.round(np.abs(degrees) * 3600e6), 3600e6)
        minutes, seconds = np.divmod(rest, 60e6)
    return np.sign(degrees) * (whole + minutes / 100 + seconds / 1e10)


@dataclass(frozen=True)
class LengthPrecision:
    """A standard deviation of `constant` metres plus `ppm` millionths of the length."""

    constant: float
    ppm: float = 0.0

    def at(self, length: Floats) -> Floats:
        return self.constant + self.ppm * 1e-6 * length

    @classmethod
    def parse(cls, text: str) -> LengthPrecision:
        """Read a data sheet's value. A bare number is refused: it could be mm or m.

        >>> LengthPrecision.parse("±(2 mm + 1,5 ppm)")
        LengthPrecision(constant=0.002, ppm=1.5)
        """
        constant = ppm = 0.0
        for term in re.sub("[()±]", "", text).split("+"):
            value, unit = parse_quantity(term, {**LENGTH_UNITS, "ppm": 0.0}, _own_mark(term))
            if value < 0 or (unit is None and value):
                raise ValueError(tr("Give a positive number with its unit."))
            if unit:
                constant += value * unit
            else:
                ppm += value
        return cls(constant, ppm)


def parse_angle_precision(text: str) -> float:
    """Radians from a data sheet's value, such as 3" or 1 mgon."""
    value, unit = parse_quantity(text, ANGLE_UNITS, _own_mark(text))
    if value <= 0 or unit is None:
        raise ValueError(tr("Give a positive number with its unit."))
    return value * unit


def _own_mark(text: str) -> str:
    return "," if "," in text else "."
