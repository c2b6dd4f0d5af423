"""The standard rows, a sighting each, as a view of the table that the user wrote."""

from __future__ import annotations

import re
from typing import Any

import numpy as np

from ....common.arrays import Bools, Floats, Objects
from ....common.language import listing, tr
from ....model.kinds import MEASURED
from ...columns.cells import as_text
from ...columns.headers import fold, standard_name, titles_for
from ...columns.synonyms.sightings import PAIRED
from ...columns.typed import Columns

_NOTHING = ("", "0", "no", "none", "false", "nein", "nej", "ne")
_TOGETHER = {kind.name: kind.together for kind in MEASURED}
_OMITTABLE = (*_TOGETHER, *(f"{name}_{face}" for name in PAIRED for face in "12"))


class Rows:
    """Standard columns: those that a layout has worked out are `given`, the rest are the table's.

    Each row stems from one row of the table, whose key and number it keeps. Several may stem from
    the same.
    """

    def __init__(self, columns: Columns) -> None:
        self.columns = columns
        self.given: dict[str, Any] = {}
        self.codes: dict[str, str] = {}

    def __contains__(self, name: str) -> bool:
        return name in self.given or name in self.columns

    def __len__(self) -> int:
        return len(self.columns)

    def take(self, selection: Any) -> None:
        """Go on with these rows: a mask, or indices that may repeat."""
        self.columns.keep(selection)
        self.given = {name: column[selection] for name, column in self.given.items()}

    def keys(self) -> Objects:
        return self.columns.names_or_numbers("key")

    def texts(self, name: str) -> Objects:
        return self.given[name] if name in self.given else self.columns.texts(name)

    def angles(self, name: str) -> Floats:
        return self.given[name] if name in self.given else self.columns.angles(name)

    def lengths(self, name: str) -> Floats:
        return self.given[name] if name in self.given else self.columns.lengths(name)

    def has(self, name: str) -> Bools:
        """Which rows have a value of this kind, once it has been read into `given`."""
        return ~np.isnan(self.given.get(name, self.blank()))

    def note_codes(self, names: Objects) -> None:
        """Where a row is a point, by these `names`, its code belongs to that point."""
        table = self.columns.table
        title = self.columns.settings.observation_fields.get("code")
        if title not in table.columns:
            title = next(iter(titles_for(table.columns, ("code",))), None)
        if title is not None and not self.columns.is_read(title):
            for name, row in zip(names.tolist(), self.columns.rows.tolist()):
                if code := as_text(table.columns[title][row]):
                    self.codes.setdefault(name, code)

    def omitted(self) -> dict[str, Bools]:
        """For each column that `omit` names, the rows that leave it out."""
        if "omit" not in self.columns:
            return {}
        texts = self.columns.texts("omit")
        masks: dict[str, Bools] = {}
        for text in dict.fromkeys(texts.tolist()):
            for name in self._named_in(text, texts):
                masks[name] = masks.get(name, False) | (texts == text)
        return masks

    def _named_in(self, text: str, texts: Objects) -> list[str]:
        names: list[str] = []
        for piece in re.split(r"[,;+/|&]", text):
            if fold(piece) in _NOTHING:
                continue
            whole = self._column_called(piece.strip())
            found = [whole] if whole else [self._column_called(word) for word in piece.split()]
            self.columns.refuse(
                "omit",
                (texts == text) & (not all(found)),
                tr(
                    "Name the columns to leave out of this row, among: {names}. To leave out the "
                    "whole row, empty this cell and write 0 in a column 'use'.",
                    names=listing(name for name in _OMITTABLE if name in self),
                ),
            )
            names += [part for name in found for part in _TOGETHER.get(name, (name,))]
        return names

    def _column_called(self, word: str) -> str:
        """The standard name for the table's own title or for any synonym; '' if there is none."""
        for name in _OMITTABLE:
            if name in self.columns and fold(self.columns.title(name)) == fold(word):
                return name
        return standard_name(word, _OMITTABLE)

    def blank(self) -> Floats:
        """A column of NaN."""
        return np.full(len(self), np.nan)
