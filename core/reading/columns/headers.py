"""Which column is which: standard names, their synonyms, and units in headers."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache

from ...common.quantities import ANGLE_UNITS, AREA_UNITS, LENGTH_UNITS
from .synonyms import SD_PREFIXES, SD_SUFFIXES, SYNONYMS
from .synonyms.context import IN_CONTEXT, REFERENCE_SYSTEMS

SHAPEFILE_WIDTH = 10
PACKED = "dms"
_UNITS = {*LENGTH_UNITS, *ANGLE_UNITS, *AREA_UNITS, PACKED}
_BRACKETED = re.compile(r"(.+?)\s*[\[(](?:in )?([^\[\]()]+)[\])]")
_SUFFIXED = re.compile(r"(.+?)(?:[ _/]+in)?[ _/]+([^ _/]+)")
_AXES = ("east", "north", "height")
_SYSTEMS = "|".join(REFERENCE_SYSTEMS.split())
_SYSTEM = re.compile(rf"(?:ü\.? ?|\b)(?!d\b)(?:{_SYSTEMS})(?:[ :-]?\d+[ns]?)?(?![^\W_])")
_UNNAMED = re.compile(r"(?:field[_ ]?\d+|unnamed: \d+|column ?\d+|_\d+)?", re.IGNORECASE)
NAMES = ("id", "key", "station", "target", "backsight", "setup", "round")
_LETTERS = str.maketrans(
    {"ß": "ss", "ø": "o", "æ": "a", "đ": "d", "σ": "sd", "δ": "d", "ρ": "rho", "″": '"', "′": "'"}
)


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """A name without case, accents, spaces or punctuation.

    >>> fold(" Höhe_1 "), fold("HOEHE 1")
    ('hohe1', 'hohe1')
    """
    return _without_umlauts(_letters(text).replace("\n", ""))


@cache
def folded(words: str) -> frozenset[str]:
    """Each of the words, folded. There are thousands of synonyms, so it is done in one pass."""
    return frozenset(_without_umlauts(_letters("\n".join(words.split()))).split("\n"))


def fold_pairs(firsts: Iterable[str], seconds: Iterable[str]) -> frozenset[str]:
    """Each of the first words joined to each of the second, and folded.

    >>> sorted(fold_pairs(["σ_", "Sigma "], ["East"]))
    ['sdeast', 'sigmaast']
    """
    heads, tails = (_letters("\n".join(words)).split("\n") for words in (firsts, seconds))
    lines = "\n".join(head + f"\n{head}".join(tails) for head in heads)
    return frozenset(_without_umlauts(lines).split("\n"))


def _letters(text: str) -> str:
    letters = text.lower()
    for code, plain in _LETTERS.items():
        letters = letters.replace(chr(code), plain)
    return re.sub(r"[^\w\n]", "", unicodedata.normalize("NFKD", letters)).replace("_", "")


def _without_umlauts(letters: str) -> str:
    return letters.replace("ae", "a").replace("oe", "o").replace("ue", "u")


@dataclass(frozen=True)
class Header:
    """A column as the table names it, and the unit that the name gives."""

    title: str
    unit: str | None = None


def split_unit(title: str) -> tuple[str, str | None]:
    """The name and the unit in a header such as `sd_distance [mm]` or `sd_distance_mm`.

    Whatever stands in brackets counts as a unit, so that an unknown one is not overlooked,
    unless it names a reference system or an axis.

    >>> [split_unit(title) for title in ("Lat (WGS84)", "Level (m AOD)", "Y (Rechts)")]
    [('lat', None), ('level', 'm'), ('rechts', None)]
    """
    text = " ".join(title.split()).lower().translate(_LETTERS).replace("²", "2").replace("''", '"')
    if match := _BRACKETED.fullmatch(text):
        if match[1] in ("x", "y") and fold(match[2]) in _spellings("east") | _spellings("north"):
            return match[2], None
        if match[2] in ("x", "y", "z") and any(fold(match[1]) in _spellings(n) for n in _AXES):
            return match[1], None
        remark, systems = _SYSTEM.subn("", match[2])
        if systems and not (remark := remark.strip(" ,;/")):
            return split_unit(match[1])
        inner, unit = split_unit(match[1]) if match[1][-1] in ")]" else (match[1], None)
        stem = match[1] if unit else inner
        return stem, re.sub(r"[\s.^]", "", remark).replace("dmmss", PACKED)
    if (match := _SUFFIXED.fullmatch(text)) and match[2] in _UNITS:
        return match[1], match[2]
    return text, None


@cache
def _spellings(name: str) -> frozenset[str]:
    if not name.startswith("sd_"):
        return folded(f"{name} {SYNONYMS.get(name, '')}")
    bases = _spellings(name[3:])
    return fold_pairs(SD_PREFIXES, bases) | fold_pairs(bases, SD_SUFFIXES)


def is_unit(text: str) -> bool:
    return split_unit(f"x [{text}]")[1] in _UNITS


def is_standard(title: str) -> bool:
    """Whether a word is a known name of a column."""
    return fold(split_unit(title[:200])[0]) in _standard_words()


@cache
def _standard_words() -> frozenset[str]:
    names = (*SYNONYMS, "sd_east", "sd_north", "sd_height", "sd_direction", "sd_distance")
    return frozenset().union(*map(_spellings, names))


def is_unnamed(title: str) -> bool:
    """Whether a title is one that a program gives to a column that has none."""
    return bool(_UNNAMED.fullmatch(title.strip()))


def names_points(title: str) -> bool:
    """Whether a column holds names rather than values. BS and FS may as well be staff readings."""
    word = fold(title[:200])
    return word not in ("bs", "fs") and any(word in _spellings(name) for name in NAMES)


def words_of(title: str) -> list[str]:
    """The words of a title in lower case, split at capitals too.

    >>> words_of("ESRIGNSS_numSats (2)")
    ['esrignss', 'num', 'sats']
    """
    return re.findall(r"[^\W\d_]+", re.sub("(?<=[a-z])(?=[A-Z])", " ", title).lower())


def match_headers(
    titles: Iterable[str], names: Iterable[str], chosen: Collection[str] = ()
) -> Mapping[str, list[Header]]:
    """For each standard name, the columns that fit it best. More than one is an ambiguity.

    The name itself beats a synonym, which beats a name cut to a Shapefile's ten characters.
    Last come titles that need their context, to which the `chosen` names belong.
    """
    titles, names = list(titles), list(names)
    best: dict[str, tuple[int, list[Header]]] = {}
    for title in titles:
        stem, unit = split_unit(title)
        fits = [
            (rank, name, header)
            for name in names
            for text, header in ((stem, Header(title, unit)), (title, Header(title)))
            if (rank := _rank(text, title, name)) is not None
        ]
        top = min((fit[0] for fit in fits), default=0)
        for name, header in {n: h for rank, n, h in reversed(fits) if rank == top}.items():
            if name not in best or top < best[name][0]:
                best[name] = (top, [header])
            elif top == best[name][0]:
                best[name][1].append(header)
    found = {name: headers for name, (_, headers) in best.items()}
    _add_from_context(found, titles, names, chosen)
    return found


def standard_name(title: str, names: Iterable[str]) -> str:
    """The one of `names` that a title stands for; '' if there is none."""
    return next(iter(match_headers([title], names)), "")


def titles_for(titles: Iterable[str], names: Iterable[str]) -> list[str]:
    """The titles that stand for any of these standard names."""
    return [header.title for found in match_headers(titles, names).values() for header in found]


def _add_from_context(
    found: dict[str, list[Header]],
    titles: Sequence[str],
    names: Collection[str],
    chosen: Collection[str],
) -> None:
    for rule in IN_CONTEXT:
        present = {*found, *chosen}
        if not {*rule.names} <= {*names} or present & {*rule.names, *rule.without.split()}:
            continue
        if rule.beside and not present & {*rule.beside.split()}:
            continue
        # Without an `a`, a `b` is no semi-axis.
        taken = {header.title for name in found if name != "b" for header in found[name]}
        stems = ["" if title in taken else fold(split_unit(title)[0]) for title in titles]
        words = [folded(each) for each in rule.words]
        starts = [
            at
            for at in range(len(titles) - len(words) + 1)
            if all(stem in allowed for stem, allowed in zip(stems[at:], words))
        ]
        if len(starts) == 1:
            for name, title in zip(rule.names, titles[starts[0] :]):
                found[name] = [Header(title, split_unit(title)[1])]
            if "latitude" in rule.names:
                found.pop("b", None)


def _rank(text: str, title: str, name: str) -> int | None:
    """How well `text`, the `title` or its stem, fits a standard name: 0 is best."""
    word = fold(text)
    if word == fold(name):
        return 0
    if word in _spellings(name):
        # "sdist" is a slope distance before it is the standard deviation of "dist".
        return 2 if name.startswith("sd_") else 1
    if text == title and SHAPEFILE_WIDTH in (len(title), len(title.encode())):
        if fold(name).startswith(word):
            return 3
        if any(spelling.startswith(word) for spelling in _spellings(name)):
            return 4
    return None
