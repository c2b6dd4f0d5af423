"""Where a computation reports to whoever started it."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from itertools import islice, zip_longest
from typing import Any

from ..common.language import listing, tr
from ..common.progress import Progress
from .codes import CATALOGUE
from .finding import Finding, Severity, grouped
from .log import Log
from .mends import Offer

# A finding names at most this many places, so that a large survey's table stays readable.
MOST_PLACES = 1000
# A sentence's placeholder, the places that it lists, and how many of them.
_LISTS = (("rows", "keys", 8), ("points", "points", 8), ("lines", "lines", 20))
_ABOUT = ("parameter", "keys", "points", "lines", "messages", "effect", "effects", "mends")


class Monitor(Progress, Log):
    """Collects the findings of a computation, beside its progress and its log."""

    def __init__(self) -> None:
        Progress.__init__(self)
        Log.__init__(self)
        self._found: dict[tuple[Finding, ...], None] = {}  # a set that keeps its order
        self._said: set[tuple[str, ...]] = set()
        self._parameter: str | None = None

    def find(self, code: str, wording: str = "", /, **given: Any) -> None:
        """Record a finding in the catalogue's sentence for it, with the values that are `given`.

        A `remark` follows it. The keywords of `tell` say where it is, and the sentence's `{rows}`,
        `{points}` and `{lines}` list those places; if there is none, nothing is found. The same
        values count once, at the first places.
        """
        sentence, remark = CATALOGUE[code].sentences[wording], given.pop("remark", "")
        about = {name: given.pop(name) for name in _ABOUT if name in given}
        for placeholder, name, most in _LISTS:
            if f"{{{placeholder}}}" in sentence and placeholder not in given:
                if not (places := list(about[name])):
                    return
                about[name], given[placeholder] = places, listing(dict.fromkeys(places), most)
        if (said := (code, wording, remark, *map(str, given.values()))) not in self._said:
            self._said.add(said)
            self.tell(code, f"{tr(sentence, **given)} {remark}".rstrip(), values=given, **about)

    def tell(
        self,
        code: str,
        text: str,
        *,
        parameter: str | None = None,
        keys: Iterable[Any] = (),
        points: Iterable[Any] = (),
        lines: Iterable[Any] = (),
        messages: Iterable[str] = (),
        effect: float | None = None,
        effects: Iterable[float] = (),
        mends: Offer = (),
        accepted: bool = False,
        values: Mapping[str, Any] | None = None,
    ) -> None:
        """Record a finding in words of its own: a line of the log, and a row for each place.

        `keys`, `points` and `lines` run side by side. So do `messages` and `effects`, where the
        places differ in them. Effects are in metres. The `mends` are for all places together.
        """
        places = list(islice(zip_longest(keys, points, lines, messages, effects), MOST_PLACES))
        rows: list[Finding] = []
        for key, point, line, message, own in places or [(None,) * 5]:
            size = effect if own is None else own
            rows.append(
                Finding(
                    code,
                    CATALOGUE[code].severity,
                    message or text,
                    text,
                    parameter or self._parameter,
                    None if key is None else str(key),
                    None if point is None else str(point),
                    None if line is None else int(line),
                    float(size) if size is not None and math.isfinite(size) else None,
                    accepted,
                    () if rows else mends,
                    is_first=not rows,
                    values=values or {},
                )
            )
        self.adopt(rows)

    def adopt(self, findings: Iterable[Finding]) -> None:
        """Record what a trial or an earlier run has found. What is found twice counts once."""
        for places in grouped(findings):
            if places not in self._found and places[0].severity is not Severity.DOUBT:
                self.log(places[0].summary, places[0].severity is Severity.WARNING)
            self._found[places] = None

    @property
    def findings(self) -> list[Finding]:
        """Those of the computation that is under way."""
        return [finding for places in self._found for finding in places]

    def take_findings(self) -> list[Finding]:
        """Hand the findings over, and start afresh for the next computation."""
        findings, self._found, self._said = self.findings, {}, set()
        return findings

    @contextmanager
    def about(self, parameter: str) -> Iterator[None]:
        """Let the enclosed findings point to this parameter, unless they name another."""
        outer, self._parameter = self._parameter, parameter
        try:
            yield
        finally:
            self._parameter = outer


class Trial(Monitor):
    """For work that may be thrown away. It moves the progress of the `outer` monitor, and stops
    with it, but its findings stay here until that one adopts them."""

    def __init__(self, outer: Monitor) -> None:
        super().__init__()
        self._outer, self._parameter = outer, outer._parameter

    def step(self, fraction: float = 0.0) -> None:
        self._outer.step(fraction)

    def part(self, start: float, end: float) -> Any:
        return self._outer.part(start, end)
