"""The precision of each point of a layer, however the layer states it."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np

from ...common.arrays import Bools, Floats, mask_of
from ...common.errors import InputError
from ...common.language import listing, tr
from ...common.settings import AccuracyIs
from ..columns.cells import filled, loose_number
from ..columns.headers import Header, fold, is_unnamed
from ..columns.typed import Columns
from .doubts import check_confidence, check_degrees, check_height, check_size, is_own_output
from .forms import (
    AXES,
    COVARIANCE_COLUMNS,
    DEVIATIONS,
    FIGURE,
    FORMS,
    RADII,
    Form,
    figure_factor,
    is_blank,
    read_form,
)
from .headers import NAMES, Level, Stated, find_precisions

PRECISION_COLUMNS = (*COVARIANCE_COLUMNS, "len_unit")
_CROSS = ("rho", "cov_en", "sd_en")
_SAMPLE = 2000
_STATUSES = ("fixed", "datum", "weighted", "new")
# Unread columns that could be a cross term, an axis, or a height's precision.
_LIKE_CROSS = re.compile(
    r"(rho|[ck]ov(ar\w*)?|corr(el\w*)?|kor+el\w*|sd|sigma|s|q|c)(xy|yx|en|ne|eastnorth|northeast)"
    r"|rho|[ck]ov(ari\w*)?|(cor|kor?)rela\w*"
)
_LIKE_AXIS = re.compile(r"(sd|sigma|std\w*|rms|s|m)[xy]|[xy](sd|sigma|std\w*|rms)")
_LIKE_HEIGHT = re.compile(r"(sd|sigma|std)\w*(height|hoh|elev)\w*")


class Precisions(NamedTuple):
    """Standard values for each row, in metres along grid east and north. NaN is none.

    `unknown` marks the rows that state nothing, or 0; the other rows with NaN are incomplete.
    `sources` are the titles of the columns that were read.
    """

    covariance: Floats
    sd_height: Floats
    unknown: Bools
    sources: list[str]


def read_precisions(
    columns: Columns, freedom: int | None = None, oriented: bool = True, required: bool = True
) -> Precisions:
    """Each row takes the first form that it fills in, and a single figure comes last.

    `freedom` is that of the confidence factors in the input. Unless the ellipses must be
    `oriented`, semi-axes need no azimuth. Unless precisions are `required`, a table with no
    columns for them gives NaN.
    """
    reader = _Reader(columns, freedom, oriented)
    if reader.needs_meaning or (required and not reader.forms):
        raise reader.refusal()
    precisions = reader.read()
    columns.mark_used(*precisions.sources)
    return precisions


def exact_rows(columns: Columns) -> Bools:
    """Where a precision of 0 is meant: at the fixed points of an adjustment, and between them."""
    table = columns.table
    if not is_own_output(table):
        return np.zeros(len(columns), dtype=bool)
    own = Columns(table, ("status", "station", "target"), columns.settings, columns.monitor)
    own.rows = columns.rows
    if all(name in own and fold(own.title(name)) == name for name in ("station", "target")):
        return np.ones(len(columns), dtype=bool)
    return np.array([status in _STATUSES for status in own.texts("status")], dtype=bool)


def report_unread(columns: Columns, precisions: Precisions) -> None:
    """Doubt the unread columns whose titles look like a part of the precision that is missing."""
    if is_own_output(columns.table):
        return
    covariance = precisions.covariance[np.isfinite(precisions.covariance).all(axis=(1, 2))]
    lacking = {
        _LIKE_CROSS: not covariance[:, 0, 1].any(),
        _LIKE_AXIS: (covariance[:, 0, 0] == covariance[:, 1, 1]).all(),
        _LIKE_HEIGHT: np.isnan(precisions.sd_height).all(),
    }
    missed = []
    for title, cells in columns.table.columns.items():
        stem = Stated.of(title).stem
        if title not in precisions.sources and any(
            lacks and like.fullmatch(stem) for like, lacks in lacking.items()
        ):
            numbers = [loose_number(cell) for cell in filled(cells, _SAMPLE)]
            missed += [title] if np.nan_to_num(numbers).any() else []
        if not is_unnamed(title):
            columns.mark_used(title)
    if missed:
        columns.find("column-not-read", "formulas", columns=listing(missed))
    columns.report()


class _Reader:
    """Finds the columns, works out what each spans, and reads them."""

    def __init__(self, outer: Columns, freedom: int | None, oriented: bool) -> None:
        self.settings, self.monitor, self.freedom = outer.settings, outer.monitor, freedom
        picked = dict(self.settings.control_fields)
        self.stated = find_precisions(outer.table, picked)
        self.is_picked = "accuracy" in picked
        self._take_figure_from_axes()
        chosen: dict[str, str | Header] = {n: t for n, t in picked.items() if n not in NAMES}
        chosen.update({name: stated.header for name, stated in self.stated.items()})
        # The coordinates help to tell a decimal comma.
        names = [name for name in (*PRECISION_COLUMNS, "east", "north") if name not in NAMES]
        self.columns = Columns(outer.table, names, self.settings, self.monitor, chosen)
        self.columns.rows = outer.rows
        forms = [*FORMS] if oriented else [AXES[:2], *FORMS[:-1]]
        self.forms = [form for form in forms if all(name in self.columns for name in form)]
        self.meaning: AccuracyIs | Level | None = None
        if "accuracy" in self.stated:
            self.meaning = self.settings.accuracy_is or self.stated["accuracy"].meaning
        if self.meaning is not None:
            self.forms.insert(0 if self.is_picked else len(self.forms), FIGURE)

    def _take_figure_from_axes(self) -> None:
        """One column that is picked for both axes may be a radial figure, and is read as such."""
        for pair in (DEVIATIONS, AXES[:2]):
            first, second = (self.stated.get(name) for name in pair)
            for stated in filter(None, (first, second)):
                radial = stated.is_figure and stated.meaning is not None
                if first == second and (radial or self.settings.accuracy_is):
                    self.stated = {n: each for n, each in self.stated.items() if n not in pair}
                    self.stated["accuracy"], self.is_picked = stated, True
                elif radial and pair == DEVIATIONS:
                    raise InputError(
                        tr(
                            "'{column}' is one figure for both axes. Choose it as the column with "
                            "one horizontal accuracy, and not for east or north.",
                            column=stated.title,
                        )
                    )

    def read(self) -> Precisions:
        columns, rows = self.columns, self.columns.rows
        factors = {name: self._factor(name) for name in self.stated}
        exact = exact_rows(columns)
        covariance = np.full((len(rows), 2, 2), np.nan)
        unknown = np.ones(len(rows), dtype=bool)
        used: dict[Form, Bools] = {}
        for form in self.forms:
            vacant = np.flatnonzero(np.isnan(covariance).any(axis=(1, 2)))
            columns.rows = rows[vacant]
            read = read_form(columns, form, factors)
            size = np.trace(read, axis1=1, axis2=2)
            good = (size > 0) | ((size == 0) & exact[vacant] & (form[0] in ("sd_east", "a")))
            good &= np.isfinite(read).all(axis=(1, 2))
            covariance[vacant[good]] = read[good]
            unknown[vacant[good]] = False
            unknown[vacant] &= (size == 0) | is_blank(columns, form)
            if good.any():
                used[form] = mask_of(len(rows), vacant[good])
        columns.rows = rows

        height = self._height_column()
        sd_height = columns.lengths(height) / factors.get(height, 1)
        sd_height[(sd_height < 0) | ((sd_height == 0) & ~exact)] = np.nan
        for form, mask in used.items():
            self._tell(form, int(mask.sum()), factors.get(form[0], 1))
            per_axis = form == DEVIATIONS or (form == FIGURE and self._is_per_axis)
            if form[0] in factors:
                dimensions = 1 if per_axis else 2
                check_confidence(columns, form, mask, factors[form[0]], dimensions, self.freedom)
            if form == DEVIATIONS:
                check_degrees(columns, covariance[mask])
            is_radius = form == FIGURE and self._radius is not None
            check_size(columns, form, mask, covariance, factors.get(form[0], 1), is_radius)
        check_height(columns, height, sd_height, covariance)
        self._check_choices(list(used))
        names = [*(name for form in self.forms for name in form), *_CROSS, height, "confidence"]
        sources = [columns.title(name) for name in names if name in columns]
        return Precisions(covariance, sd_height, unknown, sources)

    @property
    def needs_meaning(self) -> bool:
        """Whether the precision rests on a single figure of which nothing says what it is."""
        is_bare = "accuracy" in self.stated and self.meaning is None
        return is_bare and (self.is_picked or not self.forms)

    @property
    def _is_per_axis(self) -> bool:
        return self.meaning is AccuracyIs.PER_AXIS

    @property
    def _radius(self) -> Level | None:
        """The probability of the single figure, if that is a radius."""
        if isinstance(self.meaning, AccuracyIs):
            return RADII.get(self.meaning)
        return self.meaning

    def _height_column(self) -> str:
        """A bare vertical accuracy serves only once it is known what the horizontal one is."""
        vertical = self.stated.get("accuracy_v")
        if "sd_height" not in self.stated and vertical and (vertical.level or self.meaning):
            return "accuracy_v"
        return "sd_height"

    def _factor(self, name: str) -> float:
        """How many standard deviations the values of a column span."""
        own = self.stated[name].level
        level = own or Level(self.settings.input_confidence)
        if name == "accuracy" and self.meaning is not None and not self._is_per_axis:
            is_rms = self.meaning is AccuracyIs.RADIAL_RMS
            return figure_factor(self.meaning) * (level.multiple if is_rms else 1)
        if name == "accuracy_v" and own is None and not self._is_per_axis:
            twice = self.meaning is AccuracyIs.TWICE_RMS
            level = self._radius or Level(multiple=2 if twice else 1)
        return level.factor(2 if name in AXES else 1, self.freedom)

    def _tell(self, form: Form, count: int, factor: float) -> None:
        cross = [name for name in _CROSS if name in self.columns and form == DEVIATIONS]
        titles = listing(self.columns.title(name) for name in (*form, *cross[:1]))
        text = tr("Precision of {count} points from: {columns}.", count=count, columns=titles)
        if form == FIGURE and self.meaning is not None:
            if isinstance(self.meaning, Level):
                label = tr("{percent:g} % radius", percent=self.meaning.percent)
            else:
                label = self.meaning.label
            text += " " + tr("It is read as: {meaning}.", meaning=label)
        if factor != 1:
            text += " " + tr("The values are divided by {factor:.3f}.", factor=factor)
        self.monitor.tell("precision-source", text)

    def _check_choices(self, used: list[Form]) -> None:
        """The dialog's choices that had no effect, or that overrule a header."""
        choice, percent = self.settings.accuracy_is, self.settings.input_confidence
        if choice and FIGURE not in used:
            self.monitor.find(
                "choice-not-applied", "accuracy", choice=choice.label, parameter="ACCURACY_IS"
            )
        elif choice and (said := self.stated["accuracy"].meaning) is not None:
            ratio = figure_factor(choice) / figure_factor(said)
            if ratio > 1.1:
                self.monitor.find(
                    "accuracy-overruled",
                    column=self.stated["accuracy"].title,
                    choice=choice.label,
                    ratio=ratio,
                    parameter="ACCURACY_IS",
                )
        if percent and not all(self._is_at(form, Level(percent)) for form in used):
            self.monitor.find(
                "choice-not-applied", "confidence", percent=percent, parameter="INPUT_CONFIDENCE"
            )

    def _is_at(self, form: Form, level: Level) -> bool:
        if form == FIGURE and not self._is_per_axis:
            return self._radius == level
        return form[0] in self.stated and self.stated[form[0]].level in (None, level)

    def refusal(self) -> InputError:
        table = self.columns.table
        sets = tr(
            "'{table}' needs one of these sets of columns: {sets}. Its columns are: {columns}.",
            table=table.name,
            sets="; ".join(listing(form) for form in FORMS),
            columns=listing(table.columns, 30),
        )
        if "accuracy" not in self.stated:
            other = tr("Or choose a column with one horizontal accuracy, and say what it is.")
            return InputError(f"{sets} {other}")
        question = tr(
            "The header '{column}' does not say what kind of accuracy it is, and programs differ "
            "by a factor of up to 2.8. Say so under 'That accuracy is' (ACCURACY_IS): a 68 % "
            "radius for a phone's own receiver, or a standard deviation per axis for QField or "
            "Mergin Maps with an external one.",
            column=self.stated["accuracy"].title,
        )
        otherwise = "" if self.is_picked else " " + tr("Otherwise: {remedy}", remedy=sets)
        return InputError(question + otherwise)
