"""The group of a job's layers. It is looked for in every project, so nothing heavy is imported."""

from __future__ import annotations

from qgis.core import QgsLayerTreeGroup, QgsProject

MARK = "covaria/job"


def job_group(project: QgsProject) -> QgsLayerTreeGroup | None:
    groups = project.layerTreeRoot().findGroups(True)
    return next((group for group in groups if group.customProperty(MARK)), None)
