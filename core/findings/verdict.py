"""The verdict on a whole result, with which the log ends and the report begins."""

from __future__ import annotations

from typing import Literal, NamedTuple

from ..common.language import tr
from .finding import Severity
from .result import Result

_SHORTFALLS = ("SUSPECT", "MISSED", "UNMATCHED", "FAILED", "UNTESTED", "REJECTED")


class Verdict(NamedTuple):
    """The `tone` is good only if a test was passed, and there is no doubt and no warning."""

    tone: Literal["good", "plain", "poor"]
    text: str


def verdict_on(result: Result) -> Verdict:
    numbers, findings = result.numbers, result.findings
    if any(finding.is_doubt for finding in findings):
        return Verdict("poor", tr("In doubt"))
    if numbers.get("PASSED") is False:
        return Verdict("poor", tr("Failed"))
    accepted = {finding.code for finding in findings if finding.accepted}
    warnings = [f for f in findings if f.severity is Severity.WARNING and not f.accepted]
    if warnings and any(numbers.get(f"{name}_COUNT") for name in _SHORTFALLS):
        return Verdict("poor", tr("Needs attention"))
    if warnings:
        return Verdict("plain", tr("Computed, with warnings"))
    if accepted:
        return Verdict("plain", tr("Computed, with accepted findings"))
    if numbers.get("PASSED", numbers.get("TEST_PASSED")):
        return Verdict("good", tr("Passed"))
    return Verdict("plain", tr("Computed"))
