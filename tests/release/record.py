"""Writes interface.txt and saved.zip from a release's checkout, in the folder of its version.

    QT_QPA_PLATFORM=offscreen .venv/bin/python tests/release/record.py CHECKOUT

Release 0.1.0 is commit 3b804a3, and 0.2.0 is 95cfcdb. Never point it at later code to make a test
pass: the files stand for what users have.
"""

import configparser
import shutil
import sys
import tempfile
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent


def write_interface(path, version):
    """A line per fact; after the tab, the algorithms that it holds for, `python` or `findings`."""
    import interface

    from covaria import core

    owners = {}
    for name, algorithm in sorted(interface.algorithms().items()):
        for fact in (*interface.declared(algorithm), *interface.written(algorithm)):
            owners.setdefault(fact, []).append(name)
        for parameter in sorted(interface.required(algorithm)):
            owners.setdefault(f"requires {parameter}", []).append(name)
    for name in core.__all__:
        needs = [f"requires {name}.{argument}" for argument in interface.python_required(name)]
        for fact in (*interface.python_facts(name), *needs):
            owners[fact] = ["python"]
    if version != "0.1.0":  # which had no codes
        owners.update({fact: ["findings"] for fact in interface.finding_facts()})
    lines = [f"{fact}\t{' '.join(names)}\n" for fact, names in sorted(owners.items())]
    path.write_text("".join(lines), encoding="utf-8")


def write_files(folder, checkout):
    """A stands on the central meridian, known to 5 cm; P and Q lie 100 m and 200 m east of it."""
    from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsGeometry, QgsProject
    from support import TABLES, run, sight

    from covaria.plugin.survey_tables import create_tables

    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:25833"))
    tables = create_tables(folder / "survey.gpkg")
    east = {"azimuth": "90°00'00\"", "use": 1}
    rows = (
        [{"id": "A", "role": "known", "sd_east": 0.05, "sd_north": 0.05}],
        [
            sight("A", "P", **{**east, "use": 0}, distance=7),
            sight("A", "P", **east, distance=100, sd_distance=0.01),
            sight("A", "P", **east, distance=100, sd_distance=0.01),
            sight("A", "Q", **east, distance=200, sd_distance=0.005),
        ],
        [{"a": "2.distance", "b": "3.distance", "rho": 0.5}],
    )
    for table, content in zip(tables, rows):
        for values in content:
            feature = QgsFeature(table.fields())
            for name, value in values.items():
                feature[name] = value
            if table.isSpatial():
                feature.setGeometry(QgsGeometry.fromWkt("POINT(500000 5000000)"))
            assert table.dataProvider().addFeatures([feature])[0]
    run(
        "polar",
        **dict(zip(TABLES, tables)),
        PAIRS=[sight("P", "Q")],
        POINTS=folder / "points.gpkg",
        POINT_CORRELATIONS=folder / "correlations.csv",
        RELATIVE=folder / "relative.shp",
    )
    QgsProject.instance().clear()
    for model in (checkout / "processing" / "models").glob("*.model3"):
        shutil.copy(model, folder)


def write_imported(folder):
    """The tables of a job in US survey feet with no CRS. A is at (1000, 5000), and C and D lie
    200 ft and 100 ft from it, at 90° and 45°30'."""
    from support import TABLES, run

    (file := folder / "feet.rw5").write_text(
        "MO,AD0,UN2,SF1.00000000,EC0,EO0.0,AU0\n"
        "SP,PNB,N 5300.0000,E 1000.0000,EL100.0000\n"
        "OC,OPA,N 5000.0000,E 1000.0000,EL100.000\n"
        "LS,HI5.000,HR5.000\n"
        "BK,OPA,BPB,BS0.0000,BC0.0000\n"
        "BD,OPA,FPB,AR0.0000,ZE90.0000,SD300.000\n"
        "SS,OPA,FPC,AR90.0000,ZE90.0000,SD200.000\n"
        "SS,OPA,FPD,AR45.3000,ZE90.0000,SD100.000\n"
    )
    run("importsurvey", INPUT=file, **{n: folder / f"imported_{n.lower()}.gpkg" for n in TABLES})
    file.unlink()


def write_job(folder, checkout):
    """The tutorial's job with its project: a doubt is accepted, and the five blunders mended."""
    from qgis.core import QgsProject
    from qgis.gui import QgsMapCanvas
    from qgis.PyQt.QtWidgets import QApplication

    from covaria.core.findings.mends import parse_mends
    from covaria.plugin.panel import changes
    from covaria.plugin.panel.review import Review

    review = Review(QgsMapCanvas())

    def settle():
        while review.runner.is_busy:
            QApplication.processEvents()
        assert not review.error, review.error

    file = shutil.copy(checkout / "examples" / "field.rw5", folder)
    precisions = {"DIRECTION_PRECISION": '5"', "DISTANCE_PRECISION": "3 mm + 2 ppm"}
    options = {"INPUT": file, "SOURCE_CRS": "EPSG:25833"}
    review.import_file(options, folder / "job.gpkg", {**precisions, "CENTRING": "1 mm"})
    settle()
    job = review.job
    with job.store.open() as tables:  # a column of one's own gives a doubt that no mend clears
        tables.execute('ALTER TABLE "observations" ADD COLUMN "offset" REAL')
        tables.execute('UPDATE "observations" SET "offset" = 0.25 WHERE "key" = 3')
    review.layers.reload_inputs(anew=True)
    review.adjust()
    settle()
    [doubt] = [each for each in job.findings if each.code == "column-not-read"]
    review.apply(changes.accepting(job.settings, doubt.code, doubt.summary))
    settle()
    for _ in range(5):
        review.apply(changes.mending(*parse_mends(job.store.rows("CAUSES")[0]["mend"])))
        settle()
    review.remember(title={"JOB": "Parcels 41 and 42"})
    QgsProject.instance().write(str(folder / "job.qgz"))
    QgsProject.instance().clear()
    Path(file).unlink()


def main(checkout):
    sys.dont_write_bytecode = True
    sys.path += [str(checkout / "scripts"), str(checkout / "tests")]
    from checkout import running_qgis

    metadata = configparser.ConfigParser()
    metadata.read(checkout / "metadata.txt")
    version = metadata["general"]["version"]
    (HERE / version).mkdir(exist_ok=True)
    with running_qgis(), tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_interface(HERE / version / "interface.txt", version)
        write_files(folder, checkout)
        if version != "0.1.0":
            write_imported(folder)
            write_job(folder, checkout)
        with zipfile.ZipFile(HERE / version / "saved.zip", "w", zipfile.ZIP_DEFLATED) as archive:
            for path in sorted(folder.iterdir()):
                archive.write(path, path.name)


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
