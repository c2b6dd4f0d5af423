"""Writes docs/reference.md from the source. A test keeps it in step."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from importlib import import_module
from typing import Any

from checkout import ROOT, running_qgis

INTRODUCTION = """# Reference

The provider's id is `covaria`. Each parameter stands with its label, if that differs from its name,
and its default or choices. Choices are numbered from 0, and the first is the default. Every output
is optional. A result is a number or a truth value, for scripts and models.
`FIELD_<COLUMN>` parameters, such as `FIELD_STATION`, pick a [column](tables.md) that is not found
by its name. This page is written by `scripts/reference.py`."""
FIELDS = """## Output fields

Lengths are in the length unit. `bearing` and an observed angle are in the angle unit, and their
errors in arcseconds or mgon. `status` is `fixed`, `weighted`, `datum` or `new`.
[Method](method.md) and [Checking a result](checks.md) define the values."""

# The page that explains each algorithm.
PAGES = {
    "average": "gnss.md#averaging-epochs",
    "design": "planning.md#network-design",
    "ellipses": "tables.md#points-with-their-own-precision",
    "exportgama": "other-programs.md#gnu-gama",
    "formula": "propagation.md#formulas",
    "gnss": "worked-examples.md#gnss-baseline",
    "importsurvey": "file-formats.md",
    "intersection": "worked-examples.md#forward-intersection",
    "measure": "propagation.md#lengths-and-areas",
    "network": "networks.md",
    "polar": "worked-examples.md#polar-point",
    "precisionmap": "planning.md#precision-maps",
    "resection": "worked-examples.md#resection",
    "tolerance": "checks.md#tolerances",
    "traverse": "checks.md#traverses",
}


def spells_out(name: str, label: str) -> bool:
    return label.lower() == name.lower().replace("_", " ")


def entry(parameter: Any) -> str:
    default = parameter.defaultValue()
    if parameter.type() == "enum":
        shown = "; ".join(parameter.options())
    elif parameter.isDestination():
        shown = "output"
    else:
        shown = "" if default is None else f"`{default}`"
    line = f"- `{parameter.name()}`"
    if not spells_out(parameter.name(), parameter.description()):
        line += f" *{parameter.description()}*"
    if shown:
        line += f" ({shown})"
    return f"{line}: {parameter.help()}"


def entries(algorithm: Any) -> dict[str, str]:
    """The name of each parameter and result, by the line that describes it."""
    parameters = [p for p in algorithm.parameterDefinitions() if not p.name().startswith("FIELD_")]
    found = {entry(p): p.name() for p in parameters}
    for output in algorithm.outputDefinitions():
        if output.name() not in found.values():
            found[f"- `{output.name()}` (result): {output.description()}."] = output.name()
    return found


def listed(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def sharing(algorithm: str, shared: dict[str, list[str]]) -> str:
    """Which shared entries an algorithm has: by name, or as they differ from another's."""
    own = shared[algorithm]
    ways = [f"Its shared parameters are {listed(own)}."]
    for model in ("network", "ellipses"):
        if algorithm in ("network", model):
            break
        more = listed(name for name in own if name not in shared[model])
        fewer = listed(name for name in shared[model] if name not in own)
        differences = (more and f", with {more}") + (fewer and f", but without {fewer}")
        ways.append(f"Its shared parameters are those of `{model}`{differences}.")
    return min(ways, key=len)


def fields_section() -> str:
    aliases = import_module("covaria.core.results.fields").aliases()
    plain = [name for name, alias in aliases.items() if spells_out(name, alias)]
    lines = [f"- `{name}`: {alias}" for name, alias in aliases.items() if name not in plain]
    return "\n\n".join([FIELDS, "\n".join(lines), f"These are labelled by name: {listed(plain)}."])


def page() -> str:
    from qgis.core import QgsApplication

    provider = QgsApplication.processingRegistry().providerById("covaria")
    algorithms = {a.name(): a for a in sorted(provider.algorithms(), key=lambda a: a.name())}
    lines = {name: entries(algorithm) for name, algorithm in algorithms.items()}
    uses = Counter(item for own in lines.values() for item in own.items())
    # Of the lines for one name, only the commonest is shared, so that the name stays unambiguous.
    commonest = {name: line for (line, name), count in reversed(uses.most_common()) if count > 1}
    common = [line for line, name in uses if commonest.get(name) == line]
    shared = {name: [own[line] for line in own if line in common] for name, own in lines.items()}
    parts = [INTRODUCTION, "## Shared parameters", "\n".join(common)]
    for name, algorithm in algorithms.items():
        parts += [
            f"## `{name}`: {algorithm.displayName()}",
            f"{algorithm.explanation()[0]} [Read more]({PAGES[name]}).",
            sharing(name, shared),
            "\n".join(line for line in lines[name] if line not in common),
        ]
    return "\n\n".join(filter(None, [*parts, fields_section()])) + "\n"


if __name__ == "__main__":
    with running_qgis():
        (ROOT / "docs" / "reference.md").write_text(page(), encoding="utf-8")
