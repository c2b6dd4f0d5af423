"""How every algorithm ends: its findings go into the result, and the verdict into the log."""

from __future__ import annotations

import inspect
import re
from dataclasses import replace
from functools import wraps
from typing import Any, Callable, TypeVar, cast

from ..common.arrays import Ints
from ..common.language import listing, tr
from ..common.settings import Settings
from ..common.table import Table
from ..findings.codes import CATALOGUE
from ..findings.finding import Finding, Severity, summaries
from ..findings.log import Note
from ..findings.monitor import Monitor
from ..findings.result import Result
from ..findings.verdict import verdict_on
from ..reading.mending import mended_settings
from ..reading.text.totals import without_totals
from ..results.findings import findings_layer

Algorithm = TypeVar("Algorithm", bound=Callable[..., Result])


def concluded(algorithm: Algorithm) -> Algorithm:
    """For a function with the keywords `settings` and `monitor`, and perhaps `outputs`."""

    @wraps(algorithm)
    def run(*tables: Any, **options: Any) -> Result:
        monitor = options["monitor"] = options.get("monitor") or Monitor()
        settings = options["settings"] = mended_settings(options.get("settings") or Settings())
        accepted = _accepted_codes(settings.accept, monitor)
        call = inspect.signature(algorithm).bind(*tables, **options)
        try:
            inputs, kept = _drop_totals(call.arguments, monitor)
            result = algorithm(*call.args, **call.kwargs)
        except Exception:
            monitor.end(_doubts(monitor.take_findings()))  # they may well be the cause
            raise
        for layer in result.layers.values():
            if layer.source_rows is not None and kept is not None:
                layer.source_rows = kept[layer.source_rows]
        metres = settings.length_unit.metres
        result.findings = [
            replace(
                finding,
                message=_with_feature_id(finding, inputs),
                effect=None if finding.effect is None else finding.effect / metres,
                accepted=finding.accepted
                or (finding.code in accepted and finding.severity is not Severity.NOTE),
            )
            for finding in monitor.take_findings()
        ]
        doubts = result.numbers["DOUBT_COUNT"] = sum(each.is_doubt for each in result.findings)
        if "FINDINGS" in options.get("outputs", ()):
            result.layers["FINDINGS"] = findings_layer(result.findings)
        verdict = tr(
            "Verdict: {text}. Doubts: {count}.", text=verdict_on(result).text, count=doubts
        )
        monitor.end([Note(verdict, bool(doubts)), *_doubts(result.findings)])
        return result

    return cast(Algorithm, run)


def _drop_totals(
    arguments: dict[str, Any], monitor: Monitor
) -> tuple[dict[str, Table], Ints | None]:
    """The input tables by parameter, and the rows that stay of the one that outputs repeat."""
    inputs, repeated = {}, None
    for name, table in arguments.items():
        if isinstance(table, Table):
            parameter = "INPUT" if name == "table" else name.upper()
            with monitor.about(parameter):
                arguments[name], kept = without_totals(table, monitor)
            inputs[parameter] = table
            if name in ("table", "features") and len(kept) < len(table):
                repeated = kept
    return inputs, repeated


def _with_feature_id(finding: Finding, inputs: dict[str, Table]) -> str:
    """A row with no key is named by its position, which the attribute table does not show."""
    usual = inputs.get("OBSERVATIONS", inputs.get("INPUT"))
    table = inputs.get(finding.parameter or "", usual)
    key = finding.key or ""
    if table is None or not key.isdecimal() or int(key) not in (table.feature_ids or {}):
        return finding.message
    if table is not usual or any(title.lower() == "key" for title in table.columns):
        return finding.message
    feature = (table.feature_ids or {})[int(key)]
    where = tr("Row {row} has the feature id {feature}.", row=key, feature=feature)
    return f"{finding.message} {where}"


def _accepted_codes(text: str, monitor: Monitor) -> set[str]:
    codes = set(re.findall(r"[^\s,;]+", text.lower()))
    if unknown := sorted(codes - CATALOGUE.keys()):
        monitor.find("unknown-code", codes=listing(unknown), parameter="ACCEPT")
    return codes


def _doubts(findings: list[Finding]) -> list[Note]:
    """The log's lines for the doubts: the accepted ones first, so that it ends with the others."""
    doubts = [each for each in summaries(findings) if each.severity is Severity.DOUBT]
    return [
        Note(tr("Doubt [{code}]: {text}", code=each.code, text=each.summary), True)
        if each.is_doubt
        else Note(tr("Accepted [{code}]: {text}", code=each.code, text=each.summary), False)
        for each in sorted(doubts, key=lambda each: each.is_doubt)
    ]
