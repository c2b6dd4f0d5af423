"""What the catalogue says of one code."""

from __future__ import annotations

from typing import NamedTuple

from ..finding import Severity


class Entry(NamedTuple):
    """`sentences` are by the name of their wording, which is '' where there is only one.

    A finding with none is put together from parts where it is found: see `Monitor.tell`.
    """

    severity: Severity
    sentences: dict[str, str]


def note(sentence: str = "", **wordings: str) -> Entry:
    return Entry(Severity.NOTE, wordings or {"": sentence})


def warning(sentence: str = "", **wordings: str) -> Entry:
    return note(sentence, **wordings)._replace(severity=Severity.WARNING)


def doubt(sentence: str = "", **wordings: str) -> Entry:
    return note(sentence, **wordings)._replace(severity=Severity.DOUBT)
