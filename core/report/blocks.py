"""The blocks of a report, which HTML and PDF both set. Their texts are plain."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple, Union

INK, GREY, RULE, RED = "#1d2b3a", "#5b6875", "#c9d1d9", "#b3121f"


class Heading(NamedTuple):
    text: str
    level: int = 2


class Paragraph(NamedTuple):
    text: str


class Facts(NamedTuple):
    """Texts by their labels."""

    pairs: Mapping[str, str]


class Bullets(NamedTuple):
    texts: Sequence[str]


class Causes(NamedTuple):
    """Ranks and messages, the best first. Causes that fit alike share a rank."""

    ranked: Sequence[tuple[int, str]]


class Listing(NamedTuple):
    """Finished cells. `marked` rows stand out, and a group begins at each of `starts`."""

    titles: Sequence[str]
    is_text: Sequence[bool]
    rows: Sequence[Sequence[str]]
    marked: frozenset[int] = frozenset()
    starts: frozenset[int] = frozenset()


class Picture(NamedTuple):
    """SVG Tiny, as both browsers and Qt draw it, with the colour and text of each legend entry."""

    svg: str
    legend: Sequence[tuple[str, str]] = ()


class Signature(NamedTuple):
    """A line to write on for each label."""

    labels: Sequence[str]


class VerdictBox(NamedTuple):
    """The verdict and its grounds, in a frame. `tone` is "good", "poor" or "plain"."""

    tone: str
    heading: str
    blocks: Sequence[Block]


class Fold(NamedTuple):
    """On the screen it opens at a click on `label`. In print it is open, under its `caption`."""

    label: str
    caption: str
    blocks: Sequence[Block]


Block = Union[
    Heading, Paragraph, Facts, Bullets, Causes, Listing, Picture, Signature, VerdictBox, Fold
]


class Report(NamedTuple):
    """Each printed page has the `job` and `page_label`, with its {page} and {pages} filled in."""

    title: str
    job: str
    page_label: str
    blocks: Sequence[Block]
