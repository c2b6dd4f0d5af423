"""Small ways to build layers, run an algorithm through Processing, and read what it wrote."""

import math
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QVariant

from covaria.processing.outputs.field_types import new_field

ROOT = Path(__file__).resolve().parents[1]
GON, PACKED, RADIANS = 1, 2, 3
FEET, US_FEET = 1, 2
GRID = 1
A_POSTERIORI = 1
ARCSECOND = math.radians(1 / 3600)


def layer(rows, geometry="None", crs=None, name="table"):
    """A memory layer from dictionaries; the key "wkt" holds the geometry."""
    titles = [title for title in dict.fromkeys(k for row in rows for k in row) if title != "wkt"]
    made = QgsVectorLayer(geometry, name, "memory")
    made.setCrs(QgsCoordinateReferenceSystem(crs) if crs else QgsCoordinateReferenceSystem())

    texts = {t for t in titles if any(isinstance(row.get(t), str) for row in rows)}
    made.dataProvider().addAttributes([new_field(t, str if t in texts else float) for t in titles])
    made.updateFields()
    features = []
    for row in rows:
        features.append(QgsFeature())
        features[-1].setAttributes(
            [None if row.get(t) is None else (str if t in texts else float)(row[t]) for t in titles]
        )
        if row.get("wkt"):
            features[-1].setGeometry(QgsGeometry.fromWkt(row["wkt"]))
    assert made.dataProvider().addFeatures(features)[0]
    return made


def control(points, crs=None):
    """From {name: (east, north)} or {name: (east, north, {further columns})}."""
    rows = [
        {"id": name, "wkt": f"POINT({float(p[0])!r} {float(p[1])!r})", **(p[2] if p[2:] else {})}
        for name, p in points.items()
    ]
    return layer(rows, "Point", crs, "control")


def sight(station, target, **values):
    return {"station": station, "target": target, **values}


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.infos, self.warnings = [], []

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)


def rows_of(source):
    if isinstance(source, (str, Path)):
        source = QgsVectorLayer(str(source))
    names = source.fields().names()
    return [
        {
            **{n: None if isinstance(v, QVariant) else v for n, v in zip(names, f.attributes())},
            "geometry": f.geometry(),
        }
        for f in source.getFeatures()
    ]


class Outcome:
    def __init__(self, results, log):
        self.results = results
        self.log, self.warnings = "\n".join(log.infos + log.warnings), "\n".join(log.warnings)

    def __getitem__(self, name):
        return self.results[name]

    def rows(self, name):
        return rows_of(self.results[name])

    def by_id(self, name="POINTS"):
        return {row["id"]: row for row in self.rows(name)}

    def point(self, name):
        return self.by_id()[name]

    def found(self, code):
        """The findings with this code."""
        return [row for row in self.rows("FINDINGS") if row["code"] == code]

    def places(self, code, field="point"):
        """Where the findings with this code point to."""
        return [row[field] for row in self.found(code)]

    def codes(self, *severities):
        """The codes of the findings that are so grave; by default, of the warnings and doubts."""
        wanted = severities or ("warning", "doubt")
        return {row["code"] for row in self.rows("FINDINGS") if row["severity"] in wanted}

    @property
    def doubts(self):
        return self.codes("doubt")

    def reason(self, name):
        return self.by_id("REJECTED")[name]["reason"]


def run(algorithm, *extra, **parameters):
    """Run with the usual outputs and the `extra` ones in memory. Lists of rows become layers."""
    import processing

    definition = QgsApplication.processingRegistry().algorithmById(f"covaria:{algorithm}")
    usual = ("POINTS", "ELLIPSES", "RECTANGLES", "REJECTED", "OUTPUT", "FINDINGS")
    given = {name: "memory:" for name in (*usual, *extra) if definition.parameterDefinition(name)}
    for name, value in parameters.items():
        assert definition.parameterDefinition(name), name
        if isinstance(value, list) and value and isinstance(value[0], dict):
            value = layer(value, name=name.lower())
        given[name] = control(value) if isinstance(value, dict) else value
        if isinstance(value, Path):
            given[name] = str(value)
    log = Log()
    return Outcome(processing.run(f"covaria:{algorithm}", given, feedback=log), log)


def refusal(algorithm, *extra, **parameters):
    """The message with which the algorithm refuses to run."""
    with pytest.raises(QgsProcessingException) as caught:
        run(algorithm, *extra, **parameters)
    assert "Traceback" not in str(caught.value)
    return str(caught.value)


def covariance(row):
    cov = row["rho"] * row["sd_east"] * row["sd_north"]
    return np.array([[row["sd_east"] ** 2, cov], [cov, row["sd_north"] ** 2]])


def position(row):
    return np.array([row["east"], row["north"]])


def ring(row):
    return np.array([(v.x(), v.y()) for v in row["geometry"].vertices()])


def azimuth(start, end):
    """Degrees from grid north, between two (east, north) pairs."""
    return math.degrees(math.atan2(end[0] - start[0], end[1] - start[1])) % 360


def distance(start, end):
    return math.hypot(end[0] - start[0], end[1] - start[1])


def jacobian(function, values, step=1e-6):
    """Central differences: the tests' own derivatives, independent of the engine's."""
    values = np.array(values, dtype=float)
    columns = [
        (np.array(function(*(values + d))) - np.array(function(*(values - d)))) / (2 * step)
        for d in step * np.eye(len(values))
    ]
    return np.array(columns).T


TABLES = ("CONTROL", "OBSERVATIONS", "CORRELATIONS")


def imported(path, **parameters):
    return run("importsurvey", *TABLES, INPUT=path, **parameters)


def adjust_file(path, *extra, algorithm="network", options=(), **parameters):
    """Import a file and adjust it, with nothing in between."""
    tables = imported(path, **dict(options))
    return run(algorithm, *extra, **{name: tables[name] for name in TABLES}, **parameters)
