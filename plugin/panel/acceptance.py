"""All causes share a code, but whoever accepts them accepts only those that are on the screen."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from ...core.findings.result import Result
from .store import Row

ABOUT_CAUSES = ("cause", "wrong-unit")
ACCEPTED_CAUSES = "ACCEPTED_CAUSES"  # a setting of the job that is no parameter
_NAMED_BY = ("cause", "key", "kind", "point")
_GROWTH = 2  # an error that has grown more than this is another error


def described(causes: Iterable[Row]) -> list[list[Any]]:
    """What is wrong and where, and last by how much."""
    return [
        [*(cause[name] or "" for name in _NAMED_BY), _size(cause)]
        for cause in causes
        if not cause["removed"]
    ]


def _size(cause: Row) -> float:
    size = abs(float(cause["size"] or 0))
    return size if size > 0 else 0.0  # not NaN


def doubt_new_causes(result: Result, accepted: list[list[Any]]) -> None:
    """The doubt stands again unless each rank has a cause among the `accepted`."""
    if "CAUSES" not in result.layers:
        return
    fields = result.layers["CAUSES"].fields
    rows = [dict(zip(fields, row)) for row in zip(*(each.tolist() for each in fields.values()))]
    ranks = {row["rank"] for row in rows if not row["removed"]}
    for row in rows:
        for *what, size in described([row]):
            if any(what == old[:-1] and size <= _GROWTH * old[-1] for old in accepted):
                ranks.discard(row["rank"])
    if ranks:
        result.findings = [
            replace(each, accepted=False) if each.code in ABOUT_CAUSES else each
            for each in result.findings
        ]
        result.numbers["DOUBT_COUNT"] = sum(each.is_doubt for each in result.findings)
