"""All that a computation gives."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ..common.table import Layer, Raster
from .finding import Finding
from .monitor import Monitor


@dataclass
class Result:
    """Layers, numbers and files' texts by output name, the settings they rest on, and findings."""

    layers: dict[str, Layer] = field(default_factory=dict)
    numbers: dict[str, Any] = field(default_factory=dict)
    facts: dict[str, str] = field(default_factory=dict)
    rasters: dict[str, Raster] = field(default_factory=dict)
    files: dict[str, str] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)

    def state(self, facts: Mapping[str, str], monitor: Monitor) -> None:
        """Record settings that the result depends on, and log them."""
        self.facts.update(facts)
        for label, text in facts.items():
            monitor.log(f"{label}: {text}")
