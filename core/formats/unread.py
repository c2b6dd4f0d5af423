"""Formats that are known by their signs but not read, and what to export in their place."""

from __future__ import annotations

import re
from contextlib import suppress
from pathlib import Path

from ..common.errors import InputError
from ..common.language import tr

_JOBXML = "JobXML (.jxl)"
# Each format's name, the formats that its programs can export and Covaria reads, and its signs.
_FORMATS = (
    ("Trimble DC", _JOBXML, r"\A\s*00..SC V\d"),
    ("LandXML", f"GSI / RW5 / {_JOBXML}", r"\A\s*(?:<[?!][^<]*)*<(?:\w+:)?LandXML\b"),
    ("GVX", "", r"\A\s*(?:<[?!][^<]*)*<(?:\w+:)?GVX\b"),
    ("SINEX", "", r"\A\s*%=SNX"),
    (
        "Nikon RAW",
        "SDR33",
        r"(?i)\A\s*CO,[^\n]*raw data|^CO,(?:Nikon|Dist Units:)|^ST,[^,\n]*,,[^,\n]*,,",
    ),
    ("Topcon GTS-7", "SDR33 / RW5", r"^(?:STN +[^\s,]+, ?[\d.]+|UNITS +[MF],[DG])"),
    ("Topcon GTS-6", "SDR33 / RW5", r"_\+[^_\n]{1,20}_ ?[?<RW]|\A\W{0,3}_'[^\n]{0,40}_\("),
    ("Geodimeter", f"{_JOBXML} / M5", r"\A(?:\s*\d\d?=.*\n){4}"),
    ("Leica IDEX", "GSI", r"\A\s*HEADER\s+VERSION\b"),
    (
        "STAR*NET",
        "",
        r"(?i)^[ \t]*(?:\.(?:units|order|2d|3d|sep|delta)\b"
        r"|(?:[ADMVL]|DV|SS) +\w+-\w+(?:-\w+)? +-?\d|(?:DB|TB) +\w+[^\n]*\n\s*(?:D[MN]|T) )",
    ),
)


def refuse_binary_job(path: Path) -> None:
    """Trimble's own job is not text, so it is recognised before the file is decoded."""
    with suppress(OSError), path.open("rb") as file:
        if re.match(rb"Trimble [\w ]+ Journal\0", file.read(64)):
            raise _refusal(path, "Trimble Job", _JOBXML)


def refuse_if_known(path: Path, text: str) -> None:
    """Name the format of a file that no reader has recognised, if its signs tell."""
    for name, exports, signs in _FORMATS:
        if re.search(signs, text[:20_000], re.MULTILINE):
            raise _refusal(path, name, exports)


def _refusal(path: Path, name: str, exports: str) -> InputError:
    if exports:
        remedy = tr("Export the job as {formats}.", formats=exports)
    elif name == "STAR*NET":
        remedy = tr("Import the instrument's own file, or put the observations in a table.")
    else:
        remedy = tr("Export the positions or vectors with their covariances as a CSV table.")
    text = tr(
        "'{file}' is in the format {format}, which is not read. {remedy}",
        file=path.name,
        format=name,
        remedy=remedy,
    )
    return InputError(text)
