"""Text from a file's bytes, whichever way it was saved."""

from __future__ import annotations

import codecs
import re
from contextlib import suppress
from pathlib import Path

from ...common.errors import InputError
from ...common.language import listing, tr
from ...findings.monitor import Monitor

LARGEST_FILE = 500_000_000
MOST_ROWS = 5_000_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""")
# What surveyors' files hold beyond ASCII, under each legacy code page.
_LIKELY = {
    "cp1252": "°º´’”–±²§äöüßÄÖÜæøåÆØÅéàçñáíóúêô",
    "cp1250": "°´’”–±§äöüßÄÖÜčćšžđČĆŠŽĐáíéýěůúőűłąęśż",
    "cp850": "°äöüßÄÖÜæøåÆØÅéàç",
    "mac_roman": "°äöüßÄÖÜæøåÆØÅéàç",
}
# Names that QGIS offers, from Qt and ICU, and that Python spells otherwise.
_ALIASES = {
    "appleroman": "mac_roman",
    "macce": "mac_latin2",
    "maccentraleurroman": "mac_latin2",
    "macukraine": "mac_cyrillic",
    "windows31j": "cp932",
    "iso88596i": "iso8859_6",
    "iso88598i": "iso8859_8",
    "iso10646ucs2": "utf-16",
    "iso10646ucs4": "utf-32",
}


def read_text(path: Path, encoding: str, monitor: Monitor) -> str:
    """A file's text, with every line ending as a line feed. `encoding` may be empty."""
    try:
        if path.stat().st_size > LARGEST_FILE:
            raise InputError(
                tr(
                    "'{file}' is larger than the limit of {limit} MB. Split it.",
                    file=path.name,
                    limit=LARGEST_FILE // 1_000_000,
                )
            )
        data = path.read_bytes()
    except OSError as error:
        raise unreadable(path.name, error.strerror) from None
    text = decode(data, path.name, encoding, monitor)
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a\0")
    check_rows(text.count("\n"), path.name)
    return text


def unreadable(name: str, reason: object) -> InputError:
    return InputError(tr("'{file}' cannot be read: {error}.", file=name, error=reason))


def check_rows(count: int, name: str) -> None:
    if count > MOST_ROWS:
        raise InputError(
            tr(
                "'{table}' has more rows than the limit of {limit}. Split it.",
                table=name,
                limit=MOST_ROWS,
            )
        )


def codec_of(encoding: str) -> str:
    """Python's name for an encoding, which may be spelt as in Qt.

    >>> [codec_of(name) for name in ("Apple Roman", "IBM 850", "windows-874")]
    ['mac-roman', 'cp850', 'cp874']
    """
    bare = re.sub(r"[\W_]", "", re.sub("^x-", "", encoding.lower()))
    page = re.sub(r"^(?:windows|ibm|cp|ms)0*(?=\d+$)", "cp", bare)
    for name in (_ALIASES.get(bare, encoding), page, re.sub("^mac", "mac_", bare)):
        with suppress(LookupError, ValueError):
            return codecs.lookup(name).name
    return encoding


def decode(data: bytes, name: str, encoding: str, monitor: Monitor) -> str:
    """By the byte-order mark, the user's choice, an XML declaration, UTF-8, or else a guess."""
    if encoding.strip().lower() == "system":  # QGIS's word for no choice
        encoding = ""
    marked = next((codec for mark, codec in _MARKS if data.startswith(mark)), None)
    start = data[:2000]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if not marked and abs(odd - even) > len(start) // 4:
        marked = "utf-16-le" if odd > even else "utf-16-be"
    declared = _DECLARED.match(start)
    stated = marked or encoding.strip() or (declared[1].decode() if declared else "")
    try:
        return data.decode(codec_of(stated or "utf-8")).lstrip("\ufeff")
    except (LookupError, ValueError):
        if marked or encoding.strip():
            raise InputError(
                tr(
                    "'{file}' is not valid text in {encoding}. Save it as UTF-8.",
                    file=name,
                    encoding=stated,
                )
            ) from None
    guess = _likeliest_codec(data[:2_000_000])
    text = data.decode(guess, "replace")
    words = dict.fromkeys(re.findall(r"\w*[^\W\x00-\x7f]\w*", text[:200_000]))
    monitor.find(
        "encoding-guessed" if words else "encoding-assumed",
        file=name,
        encoding=guess,
        words=listing(words, 5) or "°",
    )
    return text


def _likeliest_codec(data: bytes) -> str:
    """For bytes that are not valid UTF-8, by those of them that lie beyond ASCII."""
    beyond = bytes(byte for byte in data if byte > 127)
    if len(beyond) > 3 * data.decode("utf-8", "replace").count("\ufffd"):
        return "utf-8"  # but for a few stray bytes
    if sum(map(len, re.findall(rb"[\xc0-\xff]{3,}", data))) > 0.7 * len(beyond):
        return "cp1251"  # whole words beyond ASCII are Cyrillic
    scores = {
        codec: sum(letter in letters for letter in beyond.decode(codec, "replace"))
        for codec, letters in _LIKELY.items()
    }
    return max(scores, key=scores.__getitem__)
