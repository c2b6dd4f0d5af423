"""Writing through GDAL so that no failure goes unseen. Each one becomes an `InputError`."""

from __future__ import annotations

import re
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from osgeo import gdal

from ...core.common.errors import InputError
from ...core.common.language import tr


def unwritable(reason: object) -> InputError:
    return InputError(tr("An output could not be written: {error}", error=reason))


def write_failure(reason: object) -> InputError:
    """For a reason that the system or a library gives, which names no remedy."""
    remedy = tr(
        "If the disk is full, make room. If another program has the file open, close it. Then try "
        "again."
    )
    cause = re.sub(r"(?s)sqlite3_\w+\(.*\) failed: ", "", str(reason))  # which quotes pages of SQL
    return unwritable(f"{cause.rstrip('. ')}. {remedy}")


@contextmanager
def failures_seen() -> Iterator[list[str]]:
    """Collects GDAL's failures in this thread, and raises the first as the block ends.

    A file is closed by a destructor, which has no other way to tell of one.
    """
    failures: list[str] = []

    def note(level: int, _: int, message: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(message)

    gdal.PushErrorHandler(note)
    try:
        yield failures
    except RuntimeError as error:  # GDAL raises instead, if another plugin has asked it to
        failures.append(str(error))
    finally:
        gdal.PopErrorHandler()
    if failures:
        raise write_failure(failures[0])


def checked(made: Any) -> Any:
    """What GDAL has made or found; it gives None for a failure."""
    if made is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    return made


@contextmanager
def through_memory(path: str) -> Iterator[str]:
    """A path in GDAL's memory. What the block writes there is then copied to the real folder.

    Most of GDAL's drivers do not notice a full disk, and Python does.
    """
    folder, target = f"/vsimem/covaria-{uuid.uuid4().hex}", Path(path)
    gdal.Mkdir(folder, 0o700)
    try:
        yield f"{folder}/{target.name}"
        for name in gdal.ReadDirRecursive(folder) or ():
            if name.endswith("/"):
                (target.parent / name).mkdir()
            else:
                _copy_out(f"{folder}/{name}", target.parent / name)
    finally:
        gdal.RmdirRecursive(folder)


def _copy_out(name: str, target: Path) -> None:
    source = gdal.VSIFOpenL(name, "rb")
    try:
        with target.open("wb") as file:
            while chunk := gdal.VSIFReadL(1, 1 << 20, source):
                file.write(chunk)
    finally:
        gdal.VSIFCloseL(source)
