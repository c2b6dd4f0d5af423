"""What a header says about a precision: which axis or figure it is, and at what confidence."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache

from ...common.errors import InputError
from ...common.language import listing, tr
from ...common.settings import AccuracyIs
from ...common.table import Table
from ...geodesy.confidence import Confidence
from ..columns.headers import Header, fold, fold_pairs, folded, match_headers, split_unit
from ..columns.synonyms import precisions as words

_AXES = ("sd_east", "sd_north", "sd_height")
NAMES = (*_AXES, "sd_en", "a", "b", "confidence", "accuracy", "accuracy_v")
_FILLER = r"(?:[ _]*(?:confidence|conf|c[il])(?![a-z])\.?)?"
_PERCENT = re.compile(
    r"(?:(?<![a-z])at[ _]|@ ?)?(?<![\d.])(?:(\d\d(?:[.,]\d+)?)[ _]?(?:%|pct|percent)"
    r"|(50|68|90|95|99)(?![\d.]))" + _FILLER
)
_MULTIPLE = re.compile(r"(?<![a-z\d.])([123])[ _-]?(?:σ|sigma)")
_TWO_DIMENSIONAL_RMS = re.compile(r"2d[ _-]+rms")  # radial, or a careless 2DRMS


@dataclass(frozen=True)
class Level:
    """How many standard deviations a value spans: a probability in percent, or a multiple.

    >>> round(Level(95).factor(1), 3), round(Level(95).factor(2), 3), Level(multiple=2).factor(2)
    (1.96, 2.448, 2.0)
    """

    percent: float = 0.0
    multiple: float = 1.0

    def factor(self, dimensions: int, freedom: int | None = None) -> float:
        """For an interval along one axis, or for an ellipse or a circle in two."""
        if not self.percent:
            return float(self.multiple)
        confidence = Confidence(self.percent / 100, freedom)
        return confidence.factor if dimensions == 2 else confidence.linear_factor


@dataclass(frozen=True)
class Stated:
    """A column's header, taken apart. `plain` is its title without the `level`."""

    title: str
    plain: str
    level: Level | None

    @classmethod
    def of(cls, title: str) -> Stated:
        """Find a confidence in a title.

        >>> stated = Stated.of("SDLAT (mm, 95 %)")
        >>> stated.stem, stated.header.unit, stated.level.percent
        ('sdlat', 'mm', 95.0)
        """
        text = title.lower()
        if (match := _PERCENT.search(text)) and (match[1] or match[2]).strip("0.,"):
            level = Level(float((match[1] or match[2]).replace(",", ".")))
        elif match := _MULTIPLE.search(text):
            level = Level(multiple=float(match[1]))
        else:
            return cls(title, title, None)
        before, after = text[: match.start()], text[match.end() :]
        if match.re is _MULTIPLE and not re.search(r"sd|sig|std|rms|σ|[\[(]", before + after):
            before += "sd"  # in '2sigma_east', the word also says what the column holds
        text = re.sub(r"(?<=[\[(])[ ,;]+|[ ,;]+(?=[\])])", "", before + after)
        return cls(title, re.sub(r"\(\)|\[\]", "", text).strip(" _-"), level)

    @property
    def header(self) -> Header:
        return Header(self.title, split_unit(self.plain)[1])

    @property
    def stem(self) -> str:
        return fold(split_unit(self.plain)[0])

    @property
    def meaning(self) -> AccuracyIs | Level | None:
        """What it says of a single horizontal figure; a `Level` stands for a radius."""
        if self.level and self.level.percent:
            return self.level
        if _TWO_DIMENSIONAL_RMS.search(self.plain.lower()):
            return None
        said = {
            AccuracyIs.RADIAL_RMS: words.RADIAL_RMS,
            AccuracyIs.TWICE_RMS: words.TWICE_RMS,
            AccuracyIs.RADIUS_50: words.MEDIAN_RADIUS,
        }
        return next((meaning for meaning in said if self.stem in folded(said[meaning])), None)

    @property
    def is_figure(self) -> bool:
        """Whether it is one figure for both horizontal axes."""
        named = folded(f"{words.RADIAL_RMS} {words.TWICE_RMS} {words.MEDIAN_RADIUS}")
        radius = self.stem in ("r", "ce", "radius") and self.meaning is not None
        return radius or self.stem in named or self.stem in _accuracies(horizontal=True)


@cache
def _paired(first: str, second: str) -> frozenset[str]:
    """Each word of one list before and after each of the other."""
    return fold_pairs(first.split(), second.split()) | fold_pairs(second.split(), first.split())


@cache
def _accuracies(horizontal: bool) -> frozenset[str]:
    """Titles such as 'horizontal accuracy' that do not say what kind it is, with apps' prefixes."""
    sides = words.HORIZONTAL_SIDES if horizontal else words.VERTICAL_SIDES
    names = _paired(words.ACCURACY_WORDS, sides)
    if horizontal:
        names |= folded(words.ACCURACY_WORDS)
        names |= _paired(words.RECEIVER_MARKS, "hz hor horiz horizontal xy 2d pos position lage")
    own = names | {"hrms" if horizontal else "vrms"}
    return names | {app + name for app in folded(words.APP_PREFIXES) for name in own}


def _is_beside_vertical(stated: Stated, stems: set[str]) -> bool:
    """Whether the h of a name such as `sd_h` is for horizontal, as `sd_v` beside it shows."""
    marked = stated.stem in _paired(words.RECEIVER_MARKS, "h")
    return marked and stated.stem.replace("h", "v") in stems


def _fit(stated: Stated, stems: set[str]) -> tuple[str, int] | None:
    """The standard name of a column, and how well it fits: 0 is best."""
    stem = stated.stem
    if stated.is_figure or _is_beside_vertical(stated, stems):
        return "accuracy", int(stated.meaning is None)
    for name in (*_AXES, "a", "b", "confidence"):
        if stem == fold(name):
            return name, 0
    for name, axes in words.RECEIVER_AXES.items():
        if stem in _paired(words.RECEIVER_MARKS, axes) - {"sign"}:
            return name, 1
    for name, others in words.OTHER_NAMES.items():
        if stem in folded(others):
            return name, 2
    if stem in _accuracies(horizontal=False):
        return "accuracy_v", 0
    if stem == "rmsh":
        return "sd_height", 3
    # The coordinates' names are offered too: otherwise 'Rechtswert' would match 'Rechtswert SD',
    # cut to a Shapefile's ten characters.
    matched = match_headers([stated.plain], (*_AXES, "id", "east", "north", "height"))
    return next(((name, 3) for name in matched if name in _AXES), None)


def find_precisions(table: Table, picked: Mapping[str, str]) -> dict[str, Stated]:
    """The column for each of `NAMES` that the table has. The user's `picked` titles come first."""
    titles = {
        name: title if title in table.columns else title.strip() for name, title in picked.items()
    }
    free = [Stated.of(title) for title in table.columns if title not in titles.values()]
    stems = {Stated.of(title).stem for title in table.columns}
    fits: dict[str, dict[tuple[bool, int], list[Stated]]] = {}
    for stated in free:
        if (fit := _fit(stated, stems)) and fit[0] not in titles:
            scaled = stated.level is not None and fit[0] != "accuracy"
            fits.setdefault(fit[0], {}).setdefault((scaled, fit[1]), []).append(stated)
    found = {name: Stated.of(title) for name, title in titles.items() if name in NAMES}
    for name, ranks in fits.items():
        found[name], *rivals = ranks[min(ranks)]
        if rivals and name in (*_AXES, "a", "b") and rivals[0].level == found[name].level:
            _refuse_rivals(table, name, (stated.title for stated in ranks[min(ranks)]))
    return found


def _refuse_rivals(table: Table, name: str, titles: Iterable[str]) -> None:
    cells = {title: list(map(str, table.columns[title])) for title in titles}
    if any(column != next(iter(cells.values())) for column in cells.values()):
        raise InputError(
            tr(
                "In '{table}', the columns {columns} could each be '{name}'. Give the right one "
                "that name.",
                table=table.name,
                columns=listing(cells),
                name=name,
            )
        )
