"""Outputs that would overwrite each other."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping
from itertools import combinations
from typing import Any

from ..core.errors import InputError
from ..core.language import tr

_TABLE = re.compile(r"""ogr:dbname='(.+)' table="(.+?)"|(.+)\|layername=([^|]+)""")


def _file_and_table(destination: Any) -> tuple[str, str] | None:
    """A plain path has no table: writing to it replaces the whole file."""
    if not isinstance(destination, str):
        return None
    if match := _TABLE.match(destination):
        path, table = (part for part in match.groups() if part)
    elif os.path.splitext(destination)[1] and not re.match(r"\w\w+:", destination):
        path, table = destination, ""
    else:
        return None
    return os.path.normcase(os.path.realpath(path)), table.lower()


def refuse_clashes(destinations: Mapping[str, Any]) -> None:
    """`destinations` are the parameters' values, by their labels."""
    places = {label: place for label, d in destinations.items() if (place := _file_and_table(d))}
    for (first, a), (second, b) in combinations(sorted(places.items()), 2):
        if a[0] == b[0] and (a[1] == b[1] or not a[1] or not b[1]):
            raise InputError(
                tr(
                    "'{first}' and '{second}' would overwrite each other. Give each its own file, "
                    "or its own layer with 'Save to GeoPackage'.",
                    first=first,
                    second=second,
                )
            )
