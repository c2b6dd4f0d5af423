"""The words of a line of Leica GSI, which total stations and digital levels both write.

A word is an index, a few flags that end in the unit, a sign and a value: `31..06+00123456` is word
31, a slope distance, in tenths of a millimetre. Format files and editors do not keep to the
columns, so a word is found by its heading and runs to the next one.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from ..common.language import tr
from .field_tables import FieldTables
from .values import Damaged, packed, sexagesimal

# Names and remarks may hold blanks, digits and signs too. So a heading without its usual dots must
# begin the line or have a full value after it, and so must one with no blank before it.
_HEADING = re.compile(
    r"""(?:
        (?<![^\s*])(?: \d\d(?=[\d.]{0,3}\.)[\d.]{4}[+-]
                     | \d\d[\d.]{0,6}[+-](?=\S{8})
                     | \d\d\d?\.\.[\d.]{0,3}[+-] )
        | (?:^|(?<=\*))\d\d[\d.]{0,6}[+-]
        | \d\d(?:\.[\d.]|\d\.)[\d.]{2}[+-](?=[^\s.]{8})
    )""",
    re.VERBOSE | re.ASCII,
)
_BROKEN_HEADING = re.compile(r"\s(?:\S{0,7}(?:\.\.|\d{8})|\d\d\.\d{0,3}[+-]?$)")
_DIGITS = re.compile(r"(\d{1,20})(?:[.,](\d{0,12}))?", re.ASCII)
_NUMBERED = ("11", "41")  # a line number follows these, in place of flags
_LENGTH_UNIT = re.compile(r"(?<![^\s*])(?:3[1-3]|8[1-8])[\d.][\d.]{2}([01678])[+-]")
_ANGLE_UNIT = re.compile(r"(?<![^\s*])2[12]\.[\d.]{2}([2-5])[+-]")
_DECIMALS = {"0": 3, "1": 3, "6": 4, "7": 4, "8": 5, "2": 5, "3": 5, "5": 4}
_METRES, _FEET = ("0", "6", "8"), ("1", "7")
_DEGREES = {"2": 0.9, "3": 1.0, "5": 360 / 6400}
_FILLER = " \t*\x00\x02\x03\x04\x1a\ufeff"


class Word(NamedTuple):
    """`origin` and `unit` are digits, or empty where the heading has none."""

    number: str
    origin: str
    unit: str
    sign: str
    value: str
    written: str


class Units(NamedTuple):
    """The unit digits for words that lack their own; empty where the file has several or none."""

    length: str = ""
    angle: str = ""

    @classmethod
    def of(cls, text: str) -> Units:
        found = (set(pattern.findall(text)) for pattern in (_LENGTH_UNIT, _ANGLE_UNIT))
        return cls(*(units.pop() if len(units) == 1 else "" for units in found))


def in_feet(text: str) -> bool:
    return any(unit in _FEET for unit in set(_LENGTH_UNIT.findall(text)))


def split(record: str) -> list[Word]:
    """The words of a line; none if it does not begin with one.

    >>> [(w.number, w.unit, w.value) for w in split("*110001+PT 1  86..+500 331.08-00001234")]
    [('11', '', 'PT 1'), ('86', '', '500'), ('331', '8', '00001234')]
    """
    record = record.strip(_FILLER + "\r")
    headings = list(_HEADING.finditer(record))
    if not headings or headings[0].start():
        return []
    words = []
    for heading, end in zip(headings, [*(h.start() for h in headings[1:]), len(record)]):
        head, sign = heading[0][:-1], heading[0][-1]
        written = record[heading.start() : end].rstrip(_FILLER)
        index = head[:2] if head[:2] in _NUMBERED else head[:3].rstrip(".")
        flags = ".." if index in _NUMBERED else ".." + head[len(index) :]
        origin, unit = flags[-2].strip("."), flags[-1].strip(".")
        words.append(Word(index, origin, unit, sign, written[len(head) + 1 :].strip(), written))
    return words


def records(line: str) -> Iterator[str]:
    """The records of a line: several, if line ends were lost."""
    words = split(line)
    # Word 41 may be a sight's code. It begins a record where it has a line number.
    starts = [
        i
        for i, word in enumerate(words)
        if i and (word.number == "11" or (word.number == "41" and word.written[:6].isdigit()))
    ]
    if not starts or words[0].number not in _NUMBERED:
        yield line
        return
    for start, end in zip([0, *starts], [*starts, len(words)]):
        yield " ".join(word.written for word in words[start:end])


class Words:
    """A record's words, by index. A word of dashes, or with no value, counts as absent.

    A word is only judged when its value is asked for; then `Damaged` names it.
    """

    def __init__(self, record: str, tables: FieldTables, units: Units | None = None) -> None:
        self._record, self._tables, self._units = record, tables, units or Units()
        self._words: dict[str, Word] = {}
        self._twice: set[str] = set()
        for word in split(record):
            if self._words.setdefault(word.number, word).value != word.value:
                self._twice.add(word.number)

    def __bool__(self) -> bool:
        return bool(self._words)

    def __getitem__(self, index: str) -> Word:
        return self._words[index]

    def __contains__(self, index: str) -> bool:
        word = self._words.get(index)
        return word is not None and bool(word.value) and not re.fullmatch("0*-{2,}", word.value)

    def text(self, index: str) -> str:
        """A name or a remark, without the zeros that fill it out; empty if absent."""
        return (self[index].value.lstrip("0 ") or "0") if index in self else ""

    def origin(self, index: str) -> str:
        """0, 2 or 3 for measured, 1 for typed, 4 for computed; empty if unstated."""
        return self[index].origin if index in self else ""

    def fault(self, index: str, reason: str) -> Damaged:
        """The error for a record that is lost through this word."""
        text = tr("word {index} {reason}. Correct it, or delete it", index=index, reason=reason)
        return Damaged(text, "record-damaged")

    def check(self) -> None:
        """Raise `Damaged` if the record breaks off in its first word, or has a broken heading.

        The word behind such a heading would pass for a part of the name or remark before it.
        """
        words, width = list(self._words.values()), 16 if "*" in self._record[:3] else 8
        if not words and len(self._record) > 24:  # longer than one word of GSI-16
            raise self.fault("11", tr("is missing"))
        for word in words:
            if len(word.value) > width and _BROKEN_HEADING.search(word.value):
                raise self.fault(word.number, tr("is followed by a broken word"))
        if len(words) > 1 and words[-1].number in ("42", "43", "44"):
            value = words[-1].value
            if 1 < len(value) < len(words[0].value) and value[0] == "0" and value.isalnum():
                raise self.fault(words[-1].number, tr("is cut short"))
        if not words or (
            len(words) == 1 and words[0].number == "11" and len(words[0].value) < width
        ):
            reason = tr(
                "the record is cut short. If it began a new station, the sights after it have the "
                "wrong one. Correct it, or delete it"
            )
            raise Damaged(reason, "record-cut-short")

    def length(self, index: str) -> float | None:
        """Metres.

        Format files that show tenths of a millimetre keep the value in thousandths and add a
        decimal point: `4670.2` is 4.6702 m. People who edit a file type whole units: `4.670`.
        """
        if index not in self:
            return None
        whole, decimals = self._digits(index)
        unit = self[index].unit
        # Some programs copy an angle's flags to the heights of instrument and target.
        if not unit or (index in ("87", "88") and unit in "2345"):
            unit = self._unit_beside(index) or self._units.length
        if unit not in (*_METRES, *_FEET):
            raise self.fault(index, tr("has no unit of length"))
        value = float(f"{self[index].sign}{whole}.{decimals or 0}")
        if decimals is None:
            value /= 10 ** _DECIMALS[unit]
        elif len(decimals) < 3 and value and not (index in ("87", "88") and abs(value) < 20):
            # Under 300 mm is no sight, so such a distance may as well be typed in metres.
            too_short = index in ("31", "32") and value < 300
            if too_short or len(decimals) not in (1, _DECIMALS[unit] - 3):
                raise self.fault(index, tr("has a decimal point that leaves its unit unclear"))
            value = round(value / 1000, 9)
        return value * self._tables.foot if unit in _FEET else value

    def angle(self, index: str) -> float | None:
        """Degrees. In unit 4, `11605157`, `1160515.7` and `116.05157` are all 116°05′15.7″."""
        if index not in self:
            return None
        (whole, decimals), sign = self._digits(index), self[index].sign
        unit = self[index].unit or self._units.angle
        if unit in _DEGREES:
            value = float(f"{sign}{whole}.{decimals or 0}")
            value /= 10 ** _DECIMALS[unit] if decimals is None else 1
            value = round(value * _DEGREES[unit], 12)
        elif unit == "4":
            try:
                value = _sexagesimal(sign, whole, decimals)
            except Damaged:
                raise self.fault(index, tr("is not in degrees, minutes and seconds")) from None
        else:
            raise self.fault(index, tr("has no unit of angle"))
        if abs(value) > 360:
            raise self.fault(index, tr("is more than a full circle"))
        return value

    def _digits(self, index: str) -> tuple[str, str | None]:
        if index in self._twice:
            raise self.fault(index, tr("is there twice, with different values"))
        match = _DIGITS.fullmatch(self[index].value)
        if not match:
            raise self.fault(index, tr("is not a number"))
        if self._is_cut_short(self[index]):
            raise self.fault(index, tr("is cut short"))
        return match[1], match[2]

    def _is_cut_short(self, word: Word) -> bool:
        """Digits lost from the end of a line make a value ten times too small, or more.

        A value that was typed short has no zeros in front, or is short like its neighbours.
        """
        *others, last = self._words.values()
        widths = {len(other.value) for other in others if other.number not in _NUMBERED}
        width = min(widths or {len(other.value) for other in others} or {0})
        return (
            word is last
            and width in (8, 16)
            and len(word.value) < width
            and (word.value[0] == "0" or width == 8)
            and word.value.isdigit()
        )

    def _unit_beside(self, index: str) -> str:
        """The unit of the other coordinates of the same point, or else of the whole record."""
        group = next((g for g in (("81", "82", "83"), ("84", "85", "86")) if index in g), ())
        units = {self[other].unit for other in group if other in self} - {""}
        return units.pop() if len(units) == 1 else Units.of(self._record).length


def _sexagesimal(sign: str, whole: str, decimals: str | None) -> float:
    if decimals is None:
        whole, decimals = whole[:-1], whole[-1]
    elif len(decimals) > 2 and int(whole) <= 360:
        return packed(f"{sign}{int(whole)}.{decimals}")
    whole = whole.lstrip("0").zfill(5)
    return sexagesimal(sign + whole[:-4], int(whole[-4:-2]), float(f"{whole[-2:]}.{decimals}0"))
