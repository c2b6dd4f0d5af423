"""Covaria: error ellipses and variance propagation for surveyors. This is QGIS's entry point."""

from typing import Any


def classFactory(iface: Any) -> Any:
    from .plugin.life_cycle import CovariaPlugin

    return CovariaPlugin(iface)
