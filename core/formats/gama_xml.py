"""XML as a plain tree with line numbers. Entities are refused, so nothing expands or is fetched."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import NoReturn
from xml.parsers import expat

from ..common.errors import InputError
from ..common.language import excerpt, tr
from ..findings.monitor import Monitor


@dataclass
class Element:
    tag: str
    attributes: dict[str, str]
    line: int
    children: list[Element] = field(default_factory=list)
    text: list[str] = field(default_factory=list)

    def fail(self, remedy: str) -> NoReturn:
        raise InputError(
            tr(
                "Line {line}, element '{tag}': {remedy}",
                line=self.line,
                tag=excerpt(self.tag),
                remedy=remedy,
            )
        )

    def invalid(self, name: str) -> NoReturn:
        value = excerpt(self.attributes.get(name, ""))
        self.fail(
            tr("'{name}' is missing or not valid: '{value}'. Correct it.", name=name, value=value)
        )

    def word(self, *names: str, default: str | None = None) -> str:
        """The first of these attributes, with white space collapsed."""
        for name in names:
            if word := " ".join(self.attributes.get(name, "").split()):
                return word
        return self.invalid(names[0]) if default is None else default

    def numbers(self, name: str) -> list[float]:
        """The numbers in an attribute; in the text, if `name` is empty."""
        words = (self.attributes.get(name, "") if name else "".join(self.text)).split()
        try:
            numbers = [float(word) for word in words]
        except ValueError:
            numbers = [math.nan]
        if not all(abs(number) < 1e30 for number in numbers):
            self.invalid(name or self.tag)
        return numbers

    def optional(self, name: str) -> float | None:
        numbers = self.numbers(name)
        return self.invalid(name) if len(numbers) > 1 else next(iter(numbers), None)

    def number(self, name: str) -> float:
        number = self.optional(name)
        return self.invalid(name) if number is None else number


def parse_xml(text: str, monitor: Monitor) -> Element:
    """The root element."""
    parser = expat.ParserCreate()
    stack = [Element("", {}, 0)]

    def start(tag: str, attributes: dict[str, str]) -> None:
        monitor.step()
        element = Element(tag.rpartition(":")[2], attributes, parser.CurrentLineNumber)
        stack[-1].children.append(element)
        stack.append(element)

    def refuse(*_: object) -> NoReturn:
        raise InputError(
            tr(
                "Line {line}: entity declarations are not accepted. Write the values out.",
                line=parser.CurrentLineNumber,
            )
        )

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: stack.pop()
    parser.CharacterDataHandler = lambda data: stack[-1].text.append(data)
    parser.EntityDeclHandler = parser.SkippedEntityHandler = refuse
    try:
        parser.Parse(text.lstrip(), True)
    except (expat.ExpatError, ValueError) as error:
        raise InputError(tr("The file is not well-formed XML: {error}.", error=error)) from None
    return stack[0].children[0]
