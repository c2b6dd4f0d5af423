"""Which observations a map or a report should hold responsible."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..common.arrays import Floats
from ..common.table import Layer


def named_ranks(residuals: Layer) -> Floats | None:
    """The rank of each observation's cause, 0 for none; None if no cause is named at all."""
    ranks = np.array(residuals.fields.get("rank", ()), dtype=float)
    return None if np.isnan(ranks).all() else np.nan_to_num(ranks)


def remaining_causes(causes: Layer | None) -> dict[str, Any]:
    """The fields of the causes that were not removed; empty if there is none."""
    if causes is None or causes.fields["removed"].all():
        return {}
    return {name: cells[~causes.fields["removed"]] for name, cells in causes.fields.items()}
