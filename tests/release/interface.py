"""The public interface as a set of one-line facts, so that an addition leaves the rest true."""

import dataclasses
import enum
import inspect
import zipfile

from qgis.core import QgsApplication, QgsProcessingParameterDefinition, QgsWkbTypes
from qgis.PyQt.QtCore import QVariant
from support import ROOT, run, sight

from covaria import core

EXAMPLES = ROOT / "examples"
FIELD_TYPES = {1: "bool", 2: "int", 4: "int", 6: "double", 10: "text"}  # by Qt's numbers
KNOWN = {"A": (0, 0), "B": (100, 0), "C": (0, 100)}


def unpacked(version, folder):
    """The folder, with the files that this release saved."""
    with zipfile.ZipFile(ROOT / "tests" / "release" / version / "saved.zip") as archive:
        archive.extractall(folder)
    return folder


def algorithms():
    provider = QgsApplication.processingRegistry().providerById("covaria")
    return {algorithm.name(): algorithm for algorithm in provider.algorithms()}


def is_optional(parameter):
    return bool(parameter.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional)


def default_of(parameter):
    value = parameter.defaultValue()
    return None if isinstance(value, QVariant) else value


def declared(algorithm):
    """Facts about an algorithm's parameters and outputs."""
    for parameter in algorithm.parameterDefinitions():
        name, kind, default = parameter.name(), parameter.type(), default_of(parameter)
        if kind == "number":
            whole = parameter.dataType() == parameter.Type.Integer
            kind, default = "integer" if whole else kind, float(default)
        yield f"parameter {name}: {kind} = {default!r}"
        if is_optional(parameter):
            yield f"parameter {name} is optional"
        if parameter.isDestination():
            yield f"parameter {name} is made by default: {parameter.createByDefault()}"
        if kind == "enum":
            for number, label in enumerate(parameter.options()):
                yield f"parameter {name} choice {number}: {label}"
    for output in algorithm.outputDefinitions():
        yield f"output {output.name()}: {output.type()}"


def required(algorithm):
    """The parameters that a script must give."""
    definitions = algorithm.parameterDefinitions()
    return {p.name() for p in definitions if not is_optional(p) and default_of(p) is None}


def inputs(name):
    """A small job for each algorithm."""
    example = {
        "CONTROL": EXAMPLES / "control.geojson",
        "OBSERVATIONS": EXAMPLES / "observations.csv",
    }
    shot = {"CONTROL": KNOWN, "OBSERVATIONS": [sight("A", "P", azimuth=45, distance=70)]}
    if name == "tolerance":
        return {"INPUT": run("polar", "RELATIVE", **shot)["RELATIVE"]}
    rays = [sight("A", "P", azimuth=45), sight("B", "P", azimuth=315)]
    circle = [sight("P", t, direction=d) for t, d in (("A", 225), ("B", 135), ("C", 315))]
    legs = [
        sight("A", "P", backsight="C", angle=45, distance=70.711),
        sight("P", "B", backsight="A", angle=270, distance=70.711),
    ]
    return {
        "average": {"INPUT": ROOT / "tests" / "data" / "static_epochs.csv"},
        "design": {
            "CONTROL": {**KNOWN, "P": (50, 50, {"role": "approximate"})},
            "OBSERVATIONS": [sight("A", "P", observe="azimuth distance")],
            "TARGET_PRECISION": "1 mm",
        },
        "ellipses": {"INPUT": EXAMPLES / "control.geojson"},
        "exportgama": {**shot, "OUTPUT": "TEMPORARY_OUTPUT"},
        "formula": {
            "INPUT": [{"b": 3, "sd_b": 0.01, "c": 5, "sd_c": 0.01}],
            "FORMULAS": "p = b * c\nq = b + c",
            "DRAWS": 100,
        },
        "gnss": {"CONTROL": KNOWN, "OBSERVATIONS": [sight("A", "P", d_east=5, d_north=7, dh=1)]},
        "importsurvey": {"INPUT": EXAMPLES / "survey.rw5"},
        "intersection": {"CONTROL": KNOWN, "OBSERVATIONS": rays},
        "measure": {**example, "FEATURES": EXAMPLES / "parcels.geojson"},
        "network": example,
        "polar": shot,
        "precisionmap": {"CONTROL": KNOWN, "CELL_SIZE": 20, "OUTPUT": "TEMPORARY_OUTPUT"},
        "resection": {"CONTROL": {**KNOWN, "A": (20, 20)}, "OBSERVATIONS": circle},
        "traverse": {"CONTROL": KNOWN, "OBSERVATIONS": legs},
    }.get(name)


def written(algorithm):
    """Facts about the layers that a run of the algorithm writes."""
    sinks = [p.name() for p in algorithm.destinationParameterDefinitions() if p.type() == "sink"]
    if not sinks:
        return
    results = run(algorithm.name(), *sinks, **inputs(algorithm.name())).results
    for name in sinks:
        if results.get(name) is not None:
            yield f"layer {name}: {QgsWkbTypes.displayString(results[name].wkbType())}"
            for field in results[name].fields():
                yield f"layer {name} field {field.name()}: {FIELD_TYPES[int(field.type())]}"


def _arguments(label, function):
    parameters = inspect.signature(function).parameters.values()
    for place, parameter in enumerate(parameters):
        name, default = parameter.name, parameter.default
        yield f"{label} takes {name}"
        if parameter.kind is not parameter.KEYWORD_ONLY:
            yield f"{label} takes {name} in place {place}"
        if name == "outputs":
            yield from (f"{label} makes {output} by default" for output in default)
        elif default is not parameter.empty:
            yield f"{label} has the default {name} = {default!r}"


def python_required(name):
    """The arguments that a call must give."""
    item = getattr(core, name)
    if not (inspect.isfunction(item) or dataclasses.is_dataclass(item) or item is core.Monitor):
        return set()
    parameters = inspect.signature(item).parameters.values()
    variadic = (inspect.Parameter.VAR_KEYWORD, inspect.Parameter.VAR_POSITIONAL)
    return {p.name for p in parameters if p.default is p.empty and p.kind not in variadic}


def python_facts(name):
    """Facts about a name in `covaria.core`, as far as docs/python-api.md describes it."""
    item = getattr(core, name)
    yield f"{name} exists"
    if inspect.isfunction(item) or dataclasses.is_dataclass(item):
        yield from _arguments(name, item)
    elif issubclass(item, enum.Enum):
        yield from (f"{name}.{member.name} = {member.value}" for member in item)
    elif issubclass(item, BaseException):
        yield from (f"{name} is a {base.__name__}" for base in item.__mro__[1:-2])
    for method in {"Table": ["from_rows"], "Layer": ["as_table"]}.get(name, []):
        yield from _arguments(f"{name}.{method}", getattr(item, method))
    if item is core.Monitor:
        for attribute in ("notes", "progress", "cancelled"):
            yield f"Monitor().{attribute} = {getattr(item(), attribute)!r}"


def finding_facts():
    """Scripts accept findings by their codes, and count the doubts among them."""
    from covaria.core.findings.codes import CATALOGUE

    return [f"{code} is a {entry.severity}" for code, entry in CATALOGUE.items()]
