"""Outputs are written aside, and take the place of earlier results only when all are whole."""

from __future__ import annotations

import os
import shutil
import tempfile
import uuid
from collections.abc import Iterator
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Any

from ...core.common.errors import InputError
from ...core.common.language import tr
from .destinations import Place
from .gdal_writing import unwritable, write_failure
from .geopackage import drop_table, rename_table, save_style, transaction

# Bytes of disk that are held back while a table waits: even removing it needs room for a journal.
_RESERVE = 1 << 19


class Staging:
    """Files wait in a hidden folder beside their place, so that moving them is only a renaming.

    A table of an existing GeoPackage waits in that file, under another name. Leaving the `with`
    block removes whatever `commit` has not put in place.
    """

    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}
        self._tables: dict[str, dict[str, str]] = {}
        self._styles: dict[str, dict[str, str]] = {}
        self._reserves = ExitStack()

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, *_: object) -> None:
        self._reserves.close()
        for folder in self._folders.values():
            shutil.rmtree(folder, ignore_errors=True)
        for path, tables in self._tables.items():
            with suppress(InputError), transaction(path) as file:
                for waiting in tables.values():
                    drop_table(file, waiting)

    def file(self, path: str) -> str:
        """Where to write the file that is meant for `path`."""
        target = Path(path)
        if target.is_dir() and target.suffix.lower() != ".gdb":
            raise unwritable(tr("'{file}' is a folder. Give the name of a file.", file=path))
        if target.exists() and not os.access(target, os.W_OK):
            raise unwritable(tr("'{file}' is read-only. Choose another file.", file=path))
        if target not in self._folders:
            # Not `mkdtemp`: on Windows, a file inherits its permissions from its first folder.
            folder = target.parent / f".covaria-{uuid.uuid4().hex[:12]}"
            try:
                folder.mkdir()
            except OSError as error:
                raise write_failure(f"{target.parent}: {error.strerror}") from None
            self._folders[target] = folder
        return str(self._folders[target] / target.name)

    def table(self, place: Place) -> Place:
        """Where to write a table of a GeoPackage."""
        if not os.path.exists(place.path):
            return Place(self.file(place.path), place.table)
        with suppress(OSError):
            reserve = tempfile.TemporaryFile(buffering=0, dir=Path(place.path).parent)  # noqa: SIM115
            self._reserves.enter_context(reserve).write(bytes(_RESERVE))
        waiting = f"covaria_{uuid.uuid4().hex[:12]}"
        self._tables.setdefault(place.path, {})[place.table] = waiting
        return Place(place.path, waiting)

    def style(self, place: Place, style: str) -> None:
        """Have `commit` save this QML in a database, for the table that ends up with this name."""
        self._styles.setdefault(place.path, {})[place.table] = style

    def commit(self) -> None:
        """Put everything in its place, or else put back what was there."""
        for path in self._styles.keys() - self._tables.keys():
            with transaction(path) as file:  # closed before it is moved
                self._finish(file, path)
        self._reserves.close()
        moved: list[tuple[Path, Path]] = []
        try:
            with ExitStack() as transactions:
                for path in self._tables:
                    self._finish(transactions.enter_context(transaction(path)), path)
                for target, folder in self._folders.items():
                    for source, destination in _moves(target, folder):
                        os.replace(source, destination)
                        moved.append((source, destination))
        except BaseException:
            # The earlier files lie in the hidden folders. If moving them back fails too, those
            # must not be deleted, so they are forgotten until it has succeeded.
            folders, self._folders = self._folders, {}
            for source, destination in reversed(moved):
                os.replace(destination, source)
            self._folders = folders
            raise
        self._tables = {}

    def _finish(self, file: Any, path: str) -> None:
        for name, waiting in self._tables.get(path, {}).items():
            rename_table(file, waiting, name)
        for name, style in self._styles.get(path, {}).items():
            save_style(file, name, style)


def _moves(target: Path, folder: Path) -> Iterator[tuple[Path, Path]]:
    """From and to. All earlier files go aside first, or a stale index would spoil the new ones."""
    new = {part: target.parent / part.name for part in folder.iterdir()}
    earlier = folder / uuid.uuid4().hex[:8]
    for part, place in new.items():
        if place.is_file():
            with suppress(OSError):  # not every disk has permissions
                shutil.copymode(place, part)
    for old in (*Place(str(target)).files(), *new.values()):
        if os.path.lexists(old) and (old == target or not old.is_dir()):
            earlier.mkdir(exist_ok=True)
            yield old, earlier / old.name
    yield from new.items()
