"""Runs the example survey through qgis_process, and makes a project and a map: demo.py FOLDER"""

from __future__ import annotations

import shutil
import sys
import tempfile
from pathlib import Path

import package
from map_sheet import MapSheet, plain_polygons
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from scratch_profile import Profile

EXAMPLES = package.ROOT / "examples"
LAYERS = ("POINTS", "ELLIPSES", "RECTANGLES")


def compute(scratch: Path, store: Path) -> None:
    profile = Profile(scratch)
    profile.install(package.build(scratch))
    answer = profile.run(
        "covaria:polar",
        CONTROL=EXAMPLES / "control.geojson",
        OBSERVATIONS=EXAMPLES / "observations.csv",
        DIRECTION_PRECISION='5"',
        CENTRING="1 mm",
        MEAN_HEIGHT=300,
        **{name: f"ogr:dbname='{store}' table=\"{name.lower()}\" (geom)" for name in LAYERS},
    )
    print("\n".join(answer["log"].get("info", []) + answer["log"].get("warning", [])))


def draw(folder: Path, store: Path) -> None:
    layers = [QgsVectorLayer(f"{store}|layername={n.lower()}", n.capitalize()) for n in LAYERS]
    sample = next(layers[1].getFeatures())
    for layer in layers[1:3]:
        layer.setName(f"{layer.name()} {sample['confidence']:g} %, ×{sample['exagg']:g}")
    for name, fill in (("buildings", "#d9d4cc"), ("parcels", "#f1f5ea")):
        copy = shutil.copy(EXAMPLES / f"{name}.geojson", folder)
        layers.append(plain_polygons(QgsVectorLayer(str(copy), name.capitalize()), fill))
    project = QgsProject.instance()
    sheet = MapSheet(project, layers, "Example survey")
    sheet.export(folder / "demo.png")
    project.write(str(folder / "demo.qgz"))
    project.clear()


def main(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    store = folder / "demo.gpkg"
    store.unlink(missing_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        compute(Path(scratch), store)
        application = QgsApplication([], False, scratch)
        application.initQgis()
        draw(folder, store)
        application.exitQgis()
    print("\nWritten:", *(folder / f"demo.{s}" for s in ("gpkg", "qgz", "png")), sep="\n  ")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
