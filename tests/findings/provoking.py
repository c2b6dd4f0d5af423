"""Small surveys for the public API, and ways to read what it finds in them. Needs no QGIS."""

from field_files import saved

from covaria.core import ImportOptions, Settings, Table, compute, import_survey

KNOWN = [{"id": "A", "east": 0, "north": 0}, {"id": "B", "east": 0, "north": 100}]
SHOT = {"station": "A", "target": "P", "azimuth": 90, "distance": 100}


def row(station, target, **values):
    return {"station": station, "target": target, **values}


def table(rows, crs=None):
    return None if rows is None else Table(Table.from_rows(rows).columns, crs=crs)


def computed(rows, control=KNOWN, method="network", crs=None, **settings):
    return compute(method, table(control, crs), table(rows), settings=Settings(**settings))


def read_file(folder, lines, **options):
    return import_survey(saved(folder, lines), ImportOptions(**options))


def replaced(lines, old, new):
    assert any(old in line for line in lines)
    return [line.replace(old, new) for line in lines]


def found(result, code):
    """The findings with this code, of a `Result` or a `Monitor`."""
    return [finding for finding in result.findings if finding.code == code]


def places(result, code, field):
    return [getattr(finding, field) for finding in found(result, code)]


def said(result, code):
    """The one sentence that the log has for this code."""
    (sentence,) = {finding.summary for finding in found(result, code)}
    return sentence
