"""Which outputs share a file: they may clash, and must not be open at the same time."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping
from concurrent.futures import Future, ThreadPoolExecutor, wait
from itertools import combinations
from typing import Any

from qgis.core import QgsFeatureSink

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


class Closer(ThreadPoolExecutor):
    """Closing a GeoPackage builds its spatial index, so the next file is written meanwhile."""

    def __init__(self) -> None:
        super().__init__(max_workers=1)
        self._closing: dict[str, Future[None]] = {}

    def close(self, held: list[QgsFeatureSink], destination: str) -> None:
        """`held` has the last reference to the sink, which closes when that goes."""
        if file := _geopackage(destination):
            self._closing[file] = self.submit(held.clear)
        else:
            held.clear()

    def make_way_for(self, destination: Any) -> None:
        """Wait, unless the next layer clearly goes to a GeoPackage of its own."""
        file = _geopackage(destination)
        if not file or file in self._closing:
            wait(self._closing.values())


def _geopackage(destination: Any) -> str:
    """The file, if the destination is a whole GeoPackage."""
    path, table = _file_and_table(destination) or ("", "")
    return path.lower() if path.lower().endswith(".gpkg") and not table else ""
