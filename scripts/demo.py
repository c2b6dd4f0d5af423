"""Runs the example survey through qgis_process, and makes a project and a map: demo.py FOLDER"""

from __future__ import annotations

import sys
import tempfile
from importlib import import_module
from pathlib import Path
from typing import Any

import package
from checkout import running_qgis
from map_sheet import MapSheet
from qgis.core import QgsProject, QgsVectorLayer
from scratch_profile import Profile

TITLES = {
    "SCALE": "Ellipse scale bar",
    "POINTS": "Points",
    "ELLIPSES": "Ellipses",
    "RECTANGLES": "Rectangles",
    "RESIDUALS": "Sights",
}


def compute(example: Any, store: Path) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        profile = Profile(Path(scratch))
        profile.install(package.build(Path(scratch)))
        answer = profile.run(
            "covaria:network",
            CONTROL=example.FOLDER / "control.geojson",
            OBSERVATIONS=example.FOLDER / "observations.csv",
            REPORT=store.with_suffix(".html"),
            **example.PARAMETERS,
            **{name: f"ogr:dbname='{store}' table=\"{name.lower()}\" (geom)" for name in TITLES},
        )
    print("\n".join(answer["log"].get("info", []) + answer["log"].get("warning", [])))


def draw(example: Any, store: Path) -> None:
    layers = [
        QgsVectorLayer(f"{store}|layername={name.lower()}", title) for name, title in TITLES.items()
    ]
    sample = next(layers[2].getFeatures())
    for layer in layers[2:4]:
        layer.setName(f"{layer.name()} {sample['confidence']:g} %, ×{sample['exagg']:g}")
    inputs = example.example_layers(store.parent / "input")
    project = QgsProject.instance()
    sheet = MapSheet(project, [*layers, inputs["buildings"], inputs["parcels"]], "Example survey")
    sheet.export(store.with_suffix(".png"))
    project.write(str(store.with_suffix(".qgz")))


def main(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    store = folder / "demo.gpkg"
    store.unlink(missing_ok=True)
    example = import_module("covaria.plugin.example")
    compute(example, store)
    draw(example, store)
    print(
        "\nWritten:",
        *(store.with_suffix(s) for s in (".gpkg", ".qgz", ".png", ".html")),
        sep="\n  ",
    )


if __name__ == "__main__":
    with running_qgis():
        main(Path(sys.argv[1]).resolve())
