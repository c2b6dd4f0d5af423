"""The report's verdict: the tests, the causes and the doubts."""

from __future__ import annotations

import numpy as np

from ..common.language import listing, tr
from ..common.table import Layer
from ..findings.finding import Finding, Severity, summaries
from ..findings.result import Result
from ..findings.verdict import verdict_on
from ..results.blame import remaining_causes
from .blocks import Block, Bullets, Causes, Facts, Fold, Heading, VerdictBox
from .tables import natural_key

# The findings that a named cause explains.
_SYMPTOMS = ("suspect-observations",)


def verdict(result: Result) -> VerdictBox:
    numbers, layers = result.numbers, result.layers
    lines: dict[str, str] = {}
    if "PASSED" in numbers:
        lines[tr("Verdict")] = tr("passed") if numbers["PASSED"] else tr("failed")
    if (passed := numbers.get("TEST_PASSED")) is not None:
        outcome = tr("passed") if passed else tr("failed")
        lines[tr("Global test")] = (
            f"{outcome}: σ₀ = {numbers['SIGMA0']:.3f}, r = {numbers['REDUNDANCY']}"
        )
    elif numbers.get("REDUNDANCY") == 0:
        lines[tr("Global test")] = tr("There is no redundancy: nothing checks these observations.")
    if "POINTS" in layers:
        fields = layers["POINTS"].fields
        if worst := _worst_point(layers["POINTS"]):
            lines[tr("Worst point")] = worst
        if unchecked := [n for n, c in zip(fields["id"], fields.get("checked", ())) if c is False]:
            lines[tr("Not checked")] = _counted(unchecked)
    counts = {
        "SUSPECT_COUNT": tr("Number of suspect observations"),
        "MISSED_COUNT": tr("Number of points that miss the target"),
        "UNMATCHED_COUNT": tr("Number of features not measured"),
        "FAILED_COUNT": tr("Number that fail"),
        "UNTESTED_COUNT": tr("Number not tested"),
    }
    lines.update(
        {label: str(numbers[n]) for n, label in counts.items() if numbers.get(n) is not None}
    )
    if numbers.get("REMOVED_COUNT"):
        lines[tr("Removed blunders")] = str(numbers["REMOVED_COUNT"])
    if count := sum(each.accepted for each in summaries(result.findings)):
        lines[tr("Accepted")] = str(count)
    if "REJECTED" in layers:
        lines[tr("Rejected points")] = _counted(layers["REJECTED"].fields["id"].tolist())
    tone, heading = verdict_on(result)
    return VerdictBox(tone, heading, [*_causes(result), Facts(lines), *_findings(result)])


def _worst_point(points: Layer) -> str:
    """The largest ellipse, or in a survey of heights the widest interval; '' if there is none."""
    fields, scale = points.fields, 1000 * points.properties["unit"].metres
    if (major := np.nan_to_num(fields["a_conf"])).any():
        worst = int(np.argmax(major))
        size = f"{scale * major[worst]:.1f} × {scale * fields['b_conf'][worst]:.1f}"
    elif (half := np.nan_to_num(fields.get("h_conf", np.zeros(0)))).any():
        worst = int(np.argmax(half))
        size = f"±{scale * half[worst]:.1f}"
    else:
        return ""
    return f"{fields['id'][worst]}: {size} mm ({fields['confidence'][worst]:g} %)"


def _counted(names: list[str]) -> str:
    """The count comes first, or a point named 132 would pass for one."""
    return f"{len(names)} ({listing(sorted(names, key=natural_key))})" if names else tr("none")


def _causes(result: Result) -> list[Block]:
    if not (causes := remaining_causes(result.layers.get("CAUSES"))):
        return []
    return [Causes(sorted(zip(causes["rank"].tolist(), causes["message"]), key=lambda row: row[0]))]


def _findings(result: Result) -> list[Block]:
    """The doubts, then the warnings; each with its code."""
    found = [each for each in summaries(result.findings) if each.severity is not Severity.NOTE]
    symptoms = []
    if remaining_causes(result.layers.get("CAUSES")):
        symptoms = [each for each in found if each.code in _SYMPTOMS and not each.accepted]
        told = [each for each in found if each.code == "cause" and not each.accepted]
        found = [each for each in found if each not in symptoms + told]
    groups = {
        tr("Doubts"): [each for each in found if each.is_doubt],
        tr("Warnings"): [each for each in found if not (each.is_doubt or each.accepted)],
    }
    blocks: list[Block] = []
    for title, members in groups.items():
        if members:
            blocks += [Heading(title, 3), _listed(members)]
    if symptoms:
        title = tr("Suspect observations")
        blocks.append(Fold(title, title, [_listed(symptoms)]))
    return blocks


def accepted(result: Result) -> list[Block]:
    """The findings that the user has accepted, under their heading."""
    found = [each for each in summaries(result.findings) if each.accepted]
    return [Heading(tr("Accepted"), 3), _listed(found)] if found else []


def _listed(findings: list[Finding]) -> Bullets:
    return Bullets([f"{each.summary} [{each.code}]" for each in findings])
