"""The findings as a table."""

from __future__ import annotations

import numpy as np

from ..common.arrays import objects
from ..common.language import tr
from ..common.table import Layer
from ..findings.finding import Finding, Severity
from ..findings.mends import as_json


def findings_layer(findings: list[Finding]) -> Layer:
    """The gravest first, and among those the ones with the largest known effect."""
    gravity = list(Severity)
    ranked = sorted(findings, key=lambda f: (-gravity.index(f.severity), -(f.effect or 0)))
    texts = ("message", "parameter", "key", "point", "line")
    return Layer(
        {
            "code": objects([each.code for each in ranked]),
            "severity": objects([each.severity.value for each in ranked]),
            **{name: objects([getattr(each, name) for each in ranked]) for name in texts},
            "effect": np.array([each.effect for each in ranked], dtype=float),
            "accepted": np.array([each.accepted for each in ranked], dtype=bool),
            "mend": objects([as_json(each.mends) for each in ranked]),
        },
        properties={"aliases": {"effect": tr("Possible error")}},
    )
