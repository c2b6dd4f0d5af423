"""A run's layers as one ordered group of the layer tree."""

from __future__ import annotations

from pathlib import Path
from uuid import uuid4

from qgis.core import QgsLayerTreeGroup, QgsMapLayer, QgsProject, QgsProviderRegistry

_TOKEN, _GIVEN_NAME = "covaria/run", "covaria/name"


def _place(provider: str, source: str) -> tuple[Path, str] | None:
    """The file and the table. A file's only table is usually called as the file is."""
    if provider not in ("ogr", "gdal"):
        return None
    parts = QgsProviderRegistry.instance().decodeUri(provider, source)
    path = Path(parts.get("path") or source)
    return path.resolve(), parts.get("layerName") or path.stem


def _run_groups(root: QgsLayerTreeGroup) -> list[QgsLayerTreeGroup]:
    return [group for group in root.findGroups(True) if group.customProperty(_TOKEN)]


class RunGroup:
    """A run that writes to the files of an earlier one takes over its group."""

    def __init__(self, name: str) -> None:
        self._name, self._token = name, uuid4().hex
        self._depths: dict[str, int] = {}
        self._earlier: dict[tuple[Path, str] | None, str] = {}

    def expect(self, project: QgsProject, destination: str) -> bool:
        """Call it before loading. If an earlier run's layer shows this file, join its group."""
        groups = _run_groups(project.layerTreeRoot())
        place = _place("ogr", destination) if groups else None
        for group in groups:
            for layer in filter(None, (node.layer() for node in group.findLayers())):
                if _place(layer.providerType(), layer.source()) == place:
                    self._token, self._earlier[place] = group.customProperty(_TOKEN), layer.id()
                    return True
        return False

    def add(self, project: QgsProject, layer: QgsMapLayer, depth: int) -> None:
        """Move a loaded layer into the group, below those of lesser `depth`."""
        root = project.layerTreeRoot()
        node = root.findLayer(layer.id())
        if node is None:
            return
        earlier = self._earlier.get(_place(layer.providerType(), layer.source()))
        group = self._group(root, node.parent())
        self._depths[layer.id()] = depth
        if earlier == layer.id():  # it stays where the user has it
            return
        nodes = group.children()
        depths = [self._depths.get(getattr(n, "layerId", str)(), -1) for n in nodes]
        position = next((i for i, other in enumerate(depths) if other > depth), len(nodes))
        # The clone goes in first: a layer that leaves the tree altogether also leaves the project.
        clone = node.clone()
        group.insertChildNode(position, clone)
        node.parent().removeChildNode(node)
        clone.setExpanded(False)  # the panel unfolds a legend only when this changes
        clone.setExpanded(True)
        if earlier:
            project.removeMapLayer(earlier)

    def _group(self, root: QgsLayerTreeGroup, parent: QgsLayerTreeGroup) -> QgsLayerTreeGroup:
        groups = _run_groups(root)
        group = next((each for each in groups if each.customProperty(_TOKEN) == self._token), None)
        if group is None:
            while parent.customProperty(_TOKEN):  # QGIS loads beside the selected layer
                parent = parent.parent()
            group = parent.insertGroup(0, "")
            group.setCustomProperty(_TOKEN, self._token)
        if group.name() == group.customProperty(_GIVEN_NAME, ""):  # not renamed by the user
            taken = {each.name() for each in groups if each is not group}
            names = (self._name, *(f"{self._name} ({n})" for n in range(2, len(taken) + 2)))
            group.setName(next(name for name in names if name not in taken))
            group.setCustomProperty(_GIVEN_NAME, group.name())
        return group
