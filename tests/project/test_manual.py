"""The manual agrees with the product."""

import csv
import doctest
import re

import reference
from qgis.core import QgsApplication
from support import ROOT, run, sight

from covaria import core
from covaria.core.findings.codes import CATALOGUE
from covaria.core.reading.points.control import CONTROL_COLUMNS
from covaria.core.reading.sightings.observations import OBSERVATION_COLUMNS
from covaria.core.results.fields import aliases
from covaria.plugin.example import PARAMETERS

DOCS = ROOT / "docs"


def text(name):
    return (DOCS / name).read_text(encoding="utf-8")


def test_the_reference_is_current():
    assert text("reference.md") == reference.page(), "run scripts/reference.py"


def test_every_input_column_is_described():
    names = {
        *CONTROL_COLUMNS,
        *(name for name in OBSERVATION_COLUMNS if not name.startswith("sd_")),
    }
    pages = text("tables.md") + text("field-books.md")
    assert {name for name in names if f"`{name}`" not in pages} == set()


def test_every_output_field_is_listed_and_fits_a_shapefile():
    more = (
        "RELATIVE",
        "RESIDUALS",
        "BUDGET",
        "SCALE",
        "SUGGESTIONS",
        "BLOCKED",
        "POINT_CORRELATIONS",
    )
    known = {"A": (0, 0), "P": (50, 50, {"role": "approximate"})}
    plan = [sight("A", "P", observe="azimuth distance")]
    outcome = run("design", *more, CONTROL=known, OBSERVATIONS=plan, TARGET_PRECISION="1 mm")
    names = {
        n for output in (*more, "RECTANGLES", "REJECTED") for n in outcome[output].fields().names()
    }
    assert names - aliases().keys() == set()
    assert [name for name in aliases() if len(name) > 10] == ["significant"]  # in a plain table


def test_the_python_api_page():
    assert doctest.testfile(
        str(DOCS / "python-api.md"), module_relative=False, encoding="utf-8"
    ) == (0, 7)
    assert [name for name in core.__all__ if name not in text("python-api.md")] == []
    assert all(getattr(core, name) for name in core.__all__)


def test_links_lead_somewhere():
    for page in [ROOT / "README.md", *DOCS.glob("*.md")]:
        for target in re.findall(r"\]\(([^)#:]+)\)", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), (page.name, target)


def test_the_tutorials_figure_in_the_toolbox():
    examples = ROOT / "examples"
    with (examples / "observations.csv").open() as file:
        rows = list(csv.DictReader(file))
    given = {"CONTROL": examples / "control.geojson", **PARAMETERS}
    clean = run("network", OBSERVATIONS=rows, **given)
    assert f"σ₀ = {clean['SIGMA0']:.3f}" in text("tutorial.md")
    assert not clean.codes()


def test_each_algorithms_parameters_and_results_can_be_looked_up():
    _, shared, *sections = text("reference.md").split("\n## ")
    parts = {section.split("`")[1]: section for section in sections}

    def inherited(name):
        sentence = re.search("Its shared parameters are (.*)", parts[name])[1]
        having, _, lacking = sentence.partition("without")
        names = set(re.findall(r"`([A-Z]\w*)`", having))
        for model in re.findall(r"those of `(\w+)`", having):
            names |= inherited(model)
        return names - set(re.findall(r"`(\w+)`", lacking))

    def described(section):
        return re.findall(r"^- `(\w+)`", section, re.MULTILINE)

    assert len(described(shared)) == len(set(described(shared)))
    for algorithm in QgsApplication.processingRegistry().providerById("covaria").algorithms():
        name = algorithm.name()
        real = [*algorithm.parameterDefinitions(), *algorithm.outputDefinitions()]
        expected = {each.name() for each in real if not each.name().startswith("FIELD_")}
        assert inherited(name) <= set(described(shared))
        assert sorted([*inherited(name), *described(parts[name])]) == sorted(expected), name


def test_the_index_leads_to_every_page():
    linked = set(re.findall(r"\]\(([\w-]+\.md)\)", text("index.md")))
    assert linked == {page.name for page in DOCS.glob("*.md")} - {"index.md"}


def test_every_code_is_explained_with_its_severity():
    listed = re.findall(r"^- `([a-z0-9-]+)` \((\w+)\): .+", text("findings.md"), re.MULTILINE)
    assert sorted(listed) == sorted((code, entry.severity) for code, entry in CATALOGUE.items())
