"""Which column a formula's name means, and which columns hold its precision."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator

from ..reading.columns.headers import SHAPEFILE_WIDTH, Header, match_headers, split_unit
from ..reading.columns.synonyms import SD_PREFIXES, SD_SUFFIXES, SYNONYMS

_JOINT = r"[\s_.\-]*"
_PRECISION = re.compile(r"σ|(?:sd|sigma|std(?:d?ev)?|cov|var)[\s_.(\-]", re.IGNORECASE)
_UNIT = re.compile(r"(.+?)(?:\s*[\[(][^\[\]()]+[\])]|(?:[ _/]+in)?[ _/]+[^ _/]+)")


class Lookup:
    """A formula's name has no synonyms: h is not height.

    `deviations` and `correlations` are keyed by the titles of the columns that they describe.
    `strays` are columns that look like a precision but describe nothing, and may be misspelt.
    A column among the formulas' `names` is a value: in `y = m_c * c`, m_c is no precision.
    """

    def __init__(self, titles: Iterable[str], names: Collection[str]) -> None:
        self._all = titles = list(titles)
        self._titles: dict[str, str] = {}
        # Later spellings win: the name without its unit, then in any case, then as it is.
        for spell in (_stem, _folded, str.strip):
            self._titles.update({spell(title): title for title in reversed(titles)})
        self._values = {title for name in names if (title := self.column(name))}
        self.deviations: dict[str, Header] = {}
        self.correlations: dict[frozenset[str], Header] = {}
        ranked = sorted(titles, key=lambda title: (not _is_standard(title), len(title)))
        self.strays = [title for title in ranked if not self._enter(title)]

    def column(self, name: str) -> str | None:
        return self._titles.get(name) or self._titles.get(_folded(name))

    def _enter(self, title: str) -> bool:
        """Enter a precision's column; false if it is one but cannot be used."""
        prefix, _, rest = title.strip().partition("_")
        if prefix.lower() == "rho":
            cuts = [(rest[:at], rest[at + 1 :]) for at, letter in enumerate(rest) if letter == "_"]
            for first, second in cuts if rest else [("east", "north")]:
                if (a := self.column(first)) and (b := self.column(second)):
                    self.correlations[frozenset((a, b))] = Header(title)
                    return True
            return False
        if title in self._values and not _is_standard(title):
            return True
        for owner, unit in self._owners(title.strip()):
            if owner and owner != title:
                return self.deviations.setdefault(owner, Header(title, unit)).title == title
        return title == "sd_mean" or not _PRECISION.match(title.strip())  # a field of POINTS

    def _owners(self, title: str) -> Iterator[tuple[str | None, str | None]]:
        """The columns whose standard deviation this may be, with its unit; the likeliest first."""
        unit = split_unit(title)[1]
        bare = _UNIT.fullmatch(title)
        for text in (title, *([bare[1]] if bare and unit else [])):
            for name in _described(text):
                if _is_standard(title) or self.column(name) in self._values:
                    is_name = text == title and name.lower() == unit  # as in sd_g or sd(m)
                    yield self.column(name), None if is_name else unit
        if _is_standard(title) and len(title) == SHAPEFILE_WIDTH:
            longer = [other for other in self._all if _folded(other).startswith(_folded(title[3:]))]
            yield (longer[0] if len(longer) == 1 else None), None
            return
        # As in a table of observations: sd_dist belongs to a column named distance.
        for name, headers in match_headers(sorted(self._values), SYNONYMS).items():
            own = match_headers([title], (*SYNONYMS, f"sd_{name}")).get(f"sd_{name}")
            if own and len(headers) == 1:
                yield headers[0].title, own[0].unit


def _described(text: str) -> Iterator[str]:
    """The names that a text could be the standard deviation of.

    >>> [next(_described(text)) for text in ("σc", "m_c", "sd(c)", "c stdev")]
    ['c', 'c', 'c', 'c']
    """
    patterns = [
        *(f"{_spelt(word)}{_JOINT}(.+)" for word in ("σ", *SD_PREFIXES)),
        *(f"(.+?){_JOINT}{_spelt(word)}" for word in ("σ", *SD_SUFFIXES)),
    ]
    for pattern in patterns:
        if match := re.fullmatch(pattern, text, re.IGNORECASE):
            yield re.sub(r"^\((.+)\)$", r"\1", match[1]).strip()


def _spelt(word: str) -> str:
    """A pattern for a word that may have dots or spaces in it, as in 'Std. dev.'."""
    return _JOINT.join(map(re.escape, word))


def _is_standard(title: str) -> bool:
    return title.strip().lower().startswith("sd_")


def _folded(title: str) -> str:
    return title.lower().replace(" ", "")


def _stem(title: str) -> str:
    return _folded(split_unit(title)[0])
