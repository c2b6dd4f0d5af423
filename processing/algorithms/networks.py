"""Whole networks and traverses."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...core.common.language import tr
from ..parameters import common
from ..parameters.common import Parameter, advanced
from .setups import GNSS_PICKERS, TOTAL_STATION_PICKERS, Setup


class Network(Setup):
    identifier = "network"
    section = "networks"
    pickers = tuple(dict.fromkeys(TOTAL_STATION_PICKERS + GNSS_PICKERS))

    def displayName(self) -> str:
        return tr("Network adjustment")

    def explanation(self) -> list[str]:
        return [
            tr("Adjusts any mix of observations by least squares, in position and height."),
            tr(
                "Directions, angles, azimuths, distances, zenith angles, levelling and GNSS "
                "vectors can share one table. Start values are found automatically."
            ),
            tr(
                "Control points are fixed, or weighted if they have standard deviations. For a "
                "free network give them the role 'datum', or give no control at all."
            ),
            tr(
                "Read the log first: it has the global test and the suspect observations. The "
                "residuals layer shows them on the map."
            ),
        ]

    def tables(self) -> list[Parameter]:
        return [common.control(optional=True), common.observations(optional=True)]

    def precisions(self) -> list[Parameter]:
        zenith, levelling = common.vertical_precisions()
        return [*common.instrument(), levelling, common.gnss_precision(), advanced(zenith)]


class Traverse(Setup):
    identifier = "traverse"
    section = "networks"

    def displayName(self) -> str:
        return tr("Traverse")

    def explanation(self) -> list[str]:
        return [
            tr("Adjusts a traverse by least squares, and reports its misclosures."),
            tr(
                "Give the angle or the directions at each station, and the length of each leg, in "
                "any order. The traverse runs between known points or in a loop, with or without "
                "orientation at its ends. Side shots are computed too."
            ),
            tr(
                "Each misclosure comes with the standard deviation that the precisions predict. "
                "More than three times that points to a blunder."
            ),
        ]

    def declare(self) -> list[Any]:
        labels = {
            "ANGULAR_MISCLOSURE": tr("Angular misclosure"),
            "SD_ANGULAR": tr("Predicted angular misclosure"),
            "LINEAR_MISCLOSURE": tr("Linear misclosure"),
            "SD_LINEAR": tr("Predicted linear misclosure"),
            "RATIO": tr("N of the ratio 1:N"),
            "TRAVERSE_LENGTH": tr("Length of the traverse"),
        }
        return [*super().declare(), *(QgsProcessingOutputNumber(*item) for item in labels.items())]
