"""A job: its inputs, settings, changes and last result. It knows no widget and no map."""

from __future__ import annotations

import hashlib
import json
import marshal
from collections.abc import Collection, Iterable, Mapping
from copy import deepcopy
from dataclasses import asdict
from datetime import datetime
from itertools import count
from pathlib import Path
from typing import Any

from ...core.common.table import Layer, Table
from ...core.findings.finding import Finding, Severity, summaries
from ...core.findings.mends import acceptance, as_json, from_stored, parse_mends
from ...core.findings.result import Result
from ...core.findings.verdict import verdict_on
from ...core.reading.columns.cells import as_text
from .changes import ABOUT_CAUSES, Change, accepted_codes
from .store import INPUTS, Store
from .tables import title_of, with_own_columns

# In a job of release 0.2.0, the setting that limits ACCEPT to some causes.
ACCEPTED_CAUSES = "ACCEPTED_CAUSES"


def _saved(findings: Iterable[Finding]) -> list[dict[str, Any]]:
    return [{**vars(each), "mends": as_json(each.mends), "values": {}} for each in findings]


def _findings(saved: list[dict[str, Any]]) -> list[Finding]:
    findings: list[Finding] = []
    for each in saved:
        read = {"severity": Severity(each["severity"]), "mends": parse_mends(each.get("mends"))}
        if findings and "is_first" not in each:  # 0.2.0 tied places together by their sentence
            read["is_first"] = each["summary"] != findings[-1].summary
        findings.append(Finding(**{**each, **read}))
    return findings


class Job:
    """`settings` are parameters of `covaria:network`, and `options` those of the import."""

    def __init__(self, path: Path, state: dict[str, Any] | None = None) -> None:
        self.store = Store(path)
        self.state = self.store.state() if state is None else state
        self._digest = ""
        self._inputs: dict[str, tuple[list[str], list[Any]]] = {}

    @classmethod
    def create(cls, path: Path, settings: dict[str, Any], sources: list[str]) -> Job:
        """Its file is made by `take_inputs`."""
        return cls(path, {"settings": settings, "sources": sources, "changes": [], "title": {}})

    @property
    def settings(self) -> dict[str, Any]:
        return dict(self.state["settings"])

    @property
    def options(self) -> dict[str, Any]:
        return dict(self.state.get("options", {}))

    @property
    def own_crs(self) -> str:
        """That of the control table, if it has one."""
        geometry, crs, _ = self.state["layouts"]["CONTROL"]
        return (geometry and crs) or ""

    @property
    def crs(self) -> str:
        return self.own_crs or str(self.settings.get("CONTROL_CRS", ""))

    @property
    def changes(self) -> list[Change]:
        return [Change(**each) for each in self.state["changes"]]

    def parameters(self) -> dict[str, Any]:
        """The settings, with the mends of all changes as MENDS."""
        settings = self.settings
        mends = [from_stored(each) for change in self.changes for each in change.mends]
        causes, codes = settings.pop(ACCEPTED_CAUSES, None), accepted_codes(settings)
        if causes is not None and set(codes).intersection(ABOUT_CAUSES):
            settings["ACCEPT"] = ", ".join(code for code in codes if code not in ABOUT_CAUSES)
            mends += [acceptance(*cause) for cause in causes]
        return {**settings, "MENDS": as_json(mends)}

    @property
    def lacks_offers(self) -> bool:
        """Whether the result has something to mend, but is from a release that stored no mends."""
        found = self.result["findings"] if self.result else []
        mendable = (*ABOUT_CAUSES, "same-mark")
        return any(f["code"] in mendable and not f["accepted"] and "mends" not in f for f in found)

    @property
    def result(self) -> dict[str, Any] | None:
        """The last run's `tone`, `verdict`, `numbers`, `findings` and layers' `titles`."""
        return self.state.get("result")

    @property
    def input_findings(self) -> list[Finding]:
        return _findings(self.state["found"])

    @property
    def findings(self) -> list[Finding]:
        """Each at its first place; before the first run, those of the import."""
        return _findings(self.result["findings"]) if self.result else summaries(self.input_findings)

    def title(self, table: str, name: str) -> str:
        """What an input table calls the column with this standard name."""
        titles, chosen = self.store.columns(table), self.settings.get(f"FIELD_{name.upper()}")
        return str(chosen if chosen in titles else title_of(name, table, titles) or name)

    def _texts(self, table: str, title: str) -> dict[int, str]:
        return {fid: as_text(cell) for fid, cell in self.store.select(table, ["fid", title])}

    def features(self, table: str, name: str, among: Collection[str]) -> list[int]:
        """The ids of the features that have one of these texts in the column `name`."""
        texts = self._texts(table, self.title(table, name))
        return [feature for feature, text in texts.items() if text in among]

    def forget_inputs(self) -> None:
        """To be called when something else may have written to them."""
        self._digest = ""

    @property
    def digest(self) -> str:
        """Changes with any cell of the inputs."""
        if not self._digest:
            self._inputs = self.store.inputs()
            self._digest = hashlib.sha256(marshal.dumps(self._inputs, 2)).hexdigest()
        return self._digest

    def observations(self, name: str) -> Table:
        """As `digest` last read them, so ask for that first. Their layer would be much slower."""
        titles, rows = self._inputs["OBSERVATIONS"]
        return Table(dict(zip(titles, zip(*rows))), name)

    @property
    def is_as_read(self) -> bool:
        return bool(self.digest == self.state.get("read"))

    def fingerprint(self, filters: Mapping[str, str]) -> str:
        """All that a result depends on. `filters` are those of the input layers."""
        mends = [each for change in self.changes for each in change.mends]
        return json.dumps([self.digest, self.settings, filters, *mends], sort_keys=True)

    def remember(self, cells: list[list[Any]] | None = None, **entries: Any) -> None:
        state = {**self.state, **deepcopy(entries)}
        self.store.save(state, cells or ())
        self.state = state
        if cells:
            self.forget_inputs()

    def take_inputs(self, read: Result, options: dict[str, Any]) -> None:
        layers = {name: with_own_columns(name, read.layers[name]) for name in INPUTS}
        state = {**self.state, "options": options, "found": _saved(read.findings)}
        self.store.write(layers, {}, state)
        self.state = state
        self.forget_inputs()
        self.remember(read=self.digest)

    def take_result(
        self,
        result: Result,
        layers: dict[str, Layer],
        styles: dict[str, str],
        titles: dict[str, str],
        fingerprint: str,
    ) -> set[str]:
        """Returns the tables whose columns have changed."""
        tone, verdict = verdict_on(result)
        kept = {
            "tone": tone,
            "verdict": verdict,
            "numbers": {
                name: getattr(n, "item", lambda n=n: n)() for name, n in result.numbers.items()
            },
            "findings": _saved(summaries(result.findings)),
            "titles": titles,
            "unit": int(result.layers["POINTS"].properties["unit"]),
            "fingerprint": fingerprint,
        }
        state = {**self.state, "result": kept}
        made = self.store.write(layers, styles, state)
        self.state = state
        return made

    def give_keys(self) -> None:
        """Rows that were added or copied by hand get a new key, which then stays with them."""
        title, seen, cells = self.title("OBSERVATIONS", "key"), {""}, []
        keys = self._texts("OBSERVATIONS", title)
        unused = count(1 + max((int(key) for key in keys.values() if key.isdecimal()), default=0))
        for feature, key in keys.items():
            if key in seen:
                cells.append(["OBSERVATIONS", feature, title, str(next(unused))])
            seen.add(key)
        if cells:
            self.remember(cells)

    def record(self, change: Change) -> None:
        change.time = datetime.now().astimezone().strftime("%Y-%m-%d %H:%M")
        settings = {**self.settings, **{name: new for name, (_, new) in change.settings.items()}}
        self.remember(settings=settings, changes=[*self.state["changes"], asdict(change)])

    @property
    def undoable(self) -> int | None:
        """The number of the last change that can be taken back."""
        return max((n for n, each in enumerate(self.changes) if not each.is_final), default=None)

    def undo(self, number: int) -> None:
        """Take back a change, but not what has been set otherwise since."""
        change, settings, saved = self.changes[number], self.settings, self.state["changes"]
        for name, (old, new) in change.settings.items():
            if settings.get(name) == new:
                settings[name] = old
        # As texts, since a column may have turned a value into its own type.
        held = {place: self._texts(*place) for place in {(c[0], c[2]) for c in change.cells}}
        cells = [
            [table, feature, column, old]
            for table, feature, column, old, new in change.cells
            if held[table, column].get(feature) == as_text(new)
        ]
        settings = {name: value for name, value in settings.items() if value is not None}
        self.remember(cells, settings=settings, changes=saved[:number] + saved[number + 1 :])
