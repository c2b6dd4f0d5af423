"""An entry in a job's history: mends from the core, an accepted doubt, or an edit by hand."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ...core.common.language import tr
from ...core.findings.mends import Mend, acceptance
from .store import Row

# The findings that stand for the rows of CAUSES.
ABOUT_CAUSES = ("cause", "wrong-unit")


@dataclass
class Change:
    """`label` is for its button, and `text` for the report. `mends` are in their stored form.

    A setting has its old value and its new one. A cell is a table, a feature id, a column, the old
    value and the new one: edits by hand have cells, and so have the mends of release 0.2.0. A
    change that `is_final` cannot be undone.
    """

    label: str
    text: str
    cells: list[list[Any]] = field(default_factory=list)
    settings: dict[str, list[Any]] = field(default_factory=dict)
    time: str = ""
    is_final: bool = False
    mends: list[dict[str, Any]] = field(default_factory=list)


def mending(*mends: Mend) -> Change:
    text = "; ".join(mend.text for mend in mends)
    return Change(mends[0].label, text, mends=[mend.stored() for mend in mends])


def accepted_codes(settings: Mapping[str, Any]) -> list[str]:
    return re.findall(r"[^\s,;]+", settings.get("ACCEPT") or "")


def accepting(settings: Mapping[str, Any], code: str, summary: str) -> Change:
    """Every doubt with this code, also later ones."""
    codes = ", ".join(dict.fromkeys([*accepted_codes(settings), code]))
    change = _acceptance(code, summary)
    change.settings["ACCEPT"] = [settings.get("ACCEPT"), codes]
    return change


def accepting_causes(code: str, causes: Sequence[Row]) -> Change:
    """These rows of CAUSES, and none that turns up later."""
    first = {cause["rank"]: cause["message"] for cause in reversed(causes)}
    change = _acceptance(code, " ".join(f"{rank}. {first[rank]}" for rank in sorted(first)))
    for cause in causes:
        mend = acceptance(*(cause[name] for name in ("cause", "key", "kind", "point", "size")))
        change.mends.append(mend.stored())
    return change


def _acceptance(code: str, summary: str) -> Change:
    text = tr("Accepted [{code}]: {text}", code=code, text=" ".join(summary.split()))
    return Change(tr("Accept"), text)
