"""What a computation has found, as data. The log, the report and FINDINGS are views of it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from enum import Enum
from typing import Any

from .mends import Offer


class Severity(str, Enum):
    """A note is a decision. With a warning something is left out or weak, but the ellipses are
    honest. With a doubt, results may be wrong by more than their ellipses."""

    NOTE = "note"
    WARNING = "warning"
    DOUBT = "doubt"

    def __str__(self) -> str:
        return self.value


@dataclass(frozen=True)
class Finding:
    """One thing found, at one place.

    `code` is stable and English; `message` says what was seen, what it costs and what to do.
    `summary` is the log's sentence for all the places where the same was found. `parameter`, `key`
    (of a row), `point` and `line` (of a file) say where to look. `effect` is how far results may be
    off: in metres on a `Monitor`, and in the length unit in a `Result`. The places of one finding
    follow each other. The one that `is_first` stands for them all, and has the `mends` on offer.
    `values` are those that fill the catalogue's sentence.
    """

    code: str
    severity: Severity
    message: str
    summary: str
    parameter: str | None = None
    key: str | None = None
    point: str | None = None
    line: int | None = None
    effect: float | None = None
    accepted: bool = False
    mends: Offer = ()
    is_first: bool = True
    values: Mapping[str, Any] = field(default_factory=dict, compare=False)

    @property
    def is_doubt(self) -> bool:
        """Whether it is a doubt that still stands."""
        return self.severity is Severity.DOUBT and not self.accepted


def summaries(findings: Iterable[Finding]) -> list[Finding]:
    """Each finding once, at its first place."""
    return [each for each in findings if each.is_first]


def grouped(findings: Iterable[Finding]) -> list[tuple[Finding, ...]]:
    """Each finding with all its places."""
    groups: list[list[Finding]] = []
    for each in findings:
        if each.is_first:
            groups.append([])
        groups[-1].append(each)
    return [tuple(places) for places in groups]
