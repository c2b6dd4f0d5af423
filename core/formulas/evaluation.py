"""Formulas over columns, with forward automatic differentiation."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import Any, NamedTuple

import numpy as np

from ..common.language import tr
from ..findings.monitor import Monitor
from .operations import FUNCTIONS, GIVE_ANGLES, OPERATORS, TAKE_ANGLES
from .parser import Formula, fail

_OPERATIONS = {**OPERATORS, **FUNCTIONS}


class Dual(NamedTuple):
    """A value, and its derivatives by the inputs that it depends on."""

    value: Any
    partials: dict[str, Any]


def inputs_of(formulas: list[Formula]) -> dict[str, int]:
    """The names that no earlier line defines, each with the line that first uses it."""
    inputs: dict[str, int] = {}
    defined: set[str] = set()
    for formula in formulas:
        for step in formula.steps:
            if step.kind == "name" and step.word not in defined:
                inputs.setdefault(step.word, formula.line)
        defined.add(formula.name)
    return inputs


def _arguments(stack: list[Any], word: str) -> list[Any]:
    return [stack.pop() for _ in _OPERATIONS[word].partials][::-1]


def evaluate(
    formulas: list[Formula], inputs: Mapping[str, Dual], monitor: Monitor
) -> dict[str, Dual]:
    """Every result. Outside a function's domain it is NaN, and so is all that uses it."""
    results: dict[str, Dual] = {}
    with np.errstate(all="ignore"):
        for formula in formulas:
            monitor.step()
            stack: list[Dual] = []
            for step in formula.steps:
                if step.kind == "name":
                    stack.append(results[step.word] if step.word in results else inputs[step.word])
                elif step.kind == "operation":
                    stack.append(_applied(step.word, _arguments(stack, step.word)))
                else:
                    stack.append(Dual(np.float64(step.value), {}))
            results[formula.name] = stack.pop()
    return results


def _applied(word: str, arguments: list[Dual]) -> Dual:
    operation, values = _OPERATIONS[word], [argument.value for argument in arguments]
    result = operation.value(*values)
    # NaN⁰ is 1 and atan(1/0) is finite, but neither is a result.
    result = np.where(np.isfinite(result + 0 * sum(values)), result, np.nan)
    partials: dict[str, Any] = {}
    for argument, partial in zip(arguments, operation.partials):
        slope = partial(result, *values) if argument.partials else 0.0
        for name, inner in argument.partials.items():
            partials[name] = partials.get(name, 0.0) + slope * inner
    return Dual(result, partials)


def check_angles(formulas: list[Formula], angles: Collection[str]) -> list[str]:
    """Refuse the two mistakes that would pass degrees or gon as radians without a sign.

    They are an undeclared column in a sine, and a bare number added to an angle. Gives the
    results that are angles but are not declared so.
    """
    known: dict[str, tuple[str, str]] = {}
    for formula in formulas:
        stack: list[tuple[str, str]] = []  # what each value is, and the word that makes it so
        for kind, word, value in formula.steps:
            if kind == "name":
                stack.append(known.get(word, ("angle" if word in angles else "column", word)))
            elif kind != "operation":
                stack.append(("other" if word == "pi" or not value else kind, word))
            else:
                given = _arguments(stack, word)
                is_reciprocal = word == "/" and given[0][0] == "number"
                arguments = dict(given[1:] if is_reciprocal else given)
                stack.append(_combined(formula.line, word, arguments))
        known[formula.name] = ("angle", formula.name) if formula.name in angles else stack.pop()
    return [name for name, (kind, _) in known.items() if kind == "angle" and name not in angles]


def _combined(line: int, word: str, arguments: dict[str, str]) -> tuple[str, str]:
    additive = word in ("+", "-", "negative")
    if word in TAKE_ANGLES or (additive and "angle" in arguments):
        if "column" in arguments:
            fail(line, arguments["column"], tr("This is used as an angle. List it under 'Angles'."))
        if "number" in arguments:
            fail(line, arguments["number"], tr("Give this angle its unit, as in 200 gon or 180°."))
    # Half or twice an angle is one too; any other factor may be a conversion to radians.
    if word in ("*", "/") and arguments.get("number") in ("0.5", "2", "2.0", "3", "4"):
        for kind in {"angle", "column"} & arguments.keys():
            return kind, arguments[kind]
    if word in GIVE_ANGLES:
        return "angle", word
    for kind in ("angle", "column", "number") if additive else ():
        if kind in arguments:
            return kind, arguments[kind]
    return "other", word
