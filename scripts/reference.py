"""Writes docs/reference.md and docs/findings.md from the source. A test keeps them in step."""

from __future__ import annotations

from collections import Counter
from importlib import import_module
from typing import Any

from checkout import ROOT, running_qgis

INTRODUCTION = """# Reference

The provider's id is `covaria`. Choices are numbered from 0 in the order given, and the first is the
default. Every output is optional. [Tables](tables.md) describes the input columns.

`FIELD_<COLUMN>` parameters, such as `FIELD_STATION`, pick a column that is not found by its name.
This page is written by `scripts/reference.py`."""
HEADER = "| Name | Label | Default or choices | Meaning |\n|---|---|---|---|"
FIELDS = """## Output fields

Names have at most ten characters, so that they survive a Shapefile. Lengths are in the length
unit. `bearing` and an observed angle are in the angle unit, and their errors in arcseconds or mgon.
`status` is `fixed`, `weighted`, `datum` or `new`.
[Method](method.md) and [Networks](networks.md) define the values.

| Field | Meaning |
|---|---|"""

FINDINGS = """# Findings

Whatever an algorithm has to say about your data is a *finding*. The log, the report and the output
`FINDINGS` show the same list.

| Severity | Meaning |
|---|---|
| `note` | A decision that Covaria took, such as how it read a column. |
| `warning` | Something is left out or weak, but the ellipses are honest. |
| `doubt` | Results may be wrong by more than their ellipses. Settle it before you sign. |

The log ends with the verdict and the doubts. A doubt also appears above the map, and keeps the
report from being green. `DOUBT_COUNT` counts the rows of `FINDINGS` that are doubts, so a model
can stop on it. Once you have checked a doubt and the data are right, put its code into `ACCEPT`;
separate several by commas. It then stops counting, and the report lists it as accepted.

`FINDINGS` has a row for each place, up to 1,000 for one line of the log. Beside `code`,
`severity`, `message` and `accepted`, it says where to look: the input (`parameter`), the row
(`key`), the `point`, or the `line` of a file. `effect` is how far results may be off, in the
length unit, if that is known.

Codes are the same in every language, and are never renamed. This page is written by
`scripts/reference.py`."""


def findings_page() -> str:
    parts = [FINDINGS]
    for topic in import_module("covaria.core.findings.codes").TOPICS:
        rows = [f"| `{code}` | {grade} | {text} |" for code, (grade, text) in topic.CODES.items()]
        heading = f"## {topic.__doc__.rstrip('.')}\n\n| Code | Severity | Meaning |\n|---|---|---|"
        parts.append("\n".join([heading, *rows]))
    return "\n\n".join(parts) + "\n"


def row(parameter: Any) -> str:
    default = parameter.defaultValue()
    if parameter.type() == "enum":
        shown = "; ".join(parameter.options())
    elif parameter.isDestination():
        shown = "output"
    else:
        shown = "" if default is None else f"`{default}`"
    return f"| `{parameter.name()}` | {parameter.description()} | {shown} | {parameter.help()} |"


def page() -> str:
    from qgis.core import QgsApplication

    provider = QgsApplication.processingRegistry().providerById("covaria")
    algorithms = sorted(provider.algorithms(), key=lambda algorithm: algorithm.name())
    rows = {
        algorithm: {
            p.name(): row(p)
            for p in algorithm.parameterDefinitions()
            if not p.name().startswith("FIELD_")
        }
        for algorithm in algorithms
    }
    uses = Counter(text for own in rows.values() for text in own.values())
    shared = {text: None for text, count in uses.items() if count > 4}
    parts = [INTRODUCTION, "\n".join(["## Shared parameters\n", HEADER, *shared])]
    for algorithm, own in rows.items():
        parts.append(f"## `{algorithm.name()}`: {algorithm.displayName()}")
        parts += algorithm.explanation()
        if names := [f"`{name}`" for name, text in own.items() if text in shared]:
            parts.append(f"Shared parameters: {', '.join(names)}.")
        if special := [text for text in own.values() if text not in shared]:
            parts.append("\n".join([HEADER, *special]))
        numbers = [o for o in algorithm.outputDefinitions() if o.name() not in own]
        if numbers:
            parts.append(
                "Numbers: " + "; ".join(f"`{o.name()}`: {o.description()}" for o in numbers) + "."
            )
    aliases = import_module("covaria.core.results.fields").aliases()
    parts.append(
        "\n".join([FIELDS, *(f"| `{name}` | {alias} |" for name, alias in aliases.items())])
    )
    return "\n\n".join(parts) + "\n"


if __name__ == "__main__":
    with running_qgis():
        (ROOT / "docs" / "reference.md").write_text(page(), encoding="utf-8")
        (ROOT / "docs" / "findings.md").write_text(findings_page(), encoding="utf-8")
