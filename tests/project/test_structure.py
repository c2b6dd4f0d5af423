"""The source keeps the shape that docs/architecture.md describes."""

import ast
import shutil
import subprocess
import sys
from itertools import product
from string import Formatter

from checkout import ROOT

from covaria.core.findings.codes import CATALOGUE, TOPICS

# A room imports only from the floors below its own.
FLOORS = (
    "common",
    "findings",
    "geodesy",
    "model",
    "reading",
    "formats formulas",
    "start",
    "engine",
    "diagnosis",
    "results",
    "report planning averaging",
    "algorithms",
    "api",
)
FLOOR = {room: number for number, rooms in enumerate(FLOORS) for room in rooms.split()}
CORE = ROOT / "core"
SOURCE = [path for top in ("core", "plugin", "processing") for path in (ROOT / top).rglob("*.py")]
ALL_TREES = {path: ast.parse(path.read_text(encoding="utf-8")) for path in SOURCE}
TREES = {path: tree for path, tree in ALL_TREES.items() if CORE in path.parents}


def imported(path):
    """The files of the source that a file imports, be it only for their types."""
    for node in ast.walk(ALL_TREES[path]):
        if isinstance(node, ast.ImportFrom) and node.level:
            base = path.parents[node.level - 1].joinpath(*(node.module or "").split("."))
            for alias in node.names:
                own = (base / f"{alias.name}.py", base / alias.name / "__init__.py")
                tried = (*own, base.with_suffix(".py"), base / "__init__.py")
                yield next(file for file in tried if file in ALL_TREES)


def room(path):
    return path.relative_to(CORE).with_suffix("").parts[0]


def test_imports_run_one_way():
    for path in set(TREES) - {CORE / "__init__.py"}:
        for other in imported(path):
            assert room(other) == room(path) or FLOOR[room(other)] < FLOOR[room(path)], (
                path,
                other,
            )


def test_no_modules_import_each_other():
    left = {path: set(imported(path)) for path in ALL_TREES}
    while leaves := [path for path, needs in left.items() if not needs & left.keys()]:
        left = {path: needs for path, needs in left.items() if path not in leaves}
    assert not left


def test_the_architecture_page_names_every_room():
    page = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
    assert [name for name in FLOOR if f"`{name}" not in page] == []


def test_every_code_is_declared_once_and_used():
    assert sum(len(topic.CODES) for topic in TOPICS) == len(CATALOGUE)
    sources = [tree for path, tree in TREES.items() if path.parent != CORE / "findings" / "codes"]
    sources += [ast.parse(p.read_text(encoding="utf-8")) for p in ROOT.glob("processing/**/*.py")]
    nodes = [node for tree in sources for node in ast.walk(tree)]
    texts = {node.value for node in nodes if isinstance(node, ast.Constant)}
    assert CATALOGUE.keys() - texts == set()


def literals(node):
    """The texts that an expression can be; none if it is computed."""
    if isinstance(node, ast.IfExp):
        return [*literals(node.body), *literals(node.orelse)]
    return [node.value] if isinstance(node, ast.Constant) else []


def test_every_finding_is_given_what_its_sentence_needs():
    paths = [*CORE.rglob("*.py"), *ROOT.glob("processing/**/*.py")]
    nodes = [node for path in paths for node in ast.walk(ast.parse(path.read_text("utf-8")))]
    checked = 0
    for call in (node for node in nodes if isinstance(node, ast.Call) and node.args):
        name = ast.unparse(call.func)
        is_at = name.endswith("find_at")
        of_table = name.endswith("columns.find") or name == "self.find"
        if not (is_at or of_table or name.endswith("monitor.find")):
            continue
        if not all(k.arg for k in call.keywords):
            continue
        given = {k.arg for k in call.keywords} | ({"points", "lines"} if is_at else set())
        given |= {"table"} if of_table else set()
        given |= {"rows"} if "keys" in given else set()
        wordings = literals(call.args[1 + is_at]) if len(call.args) > 1 + is_at else [""]
        for code, wording in product(literals(call.args[0]), wordings):
            sentence = CATALOGUE[code].sentences[wording]
            assert sentence and {f[1] for f in Formatter().parse(sentence) if f[1]} <= given, code
            checked += 1
    assert checked > 200


def with_one_edit(tmp_path, file, old, new, rows):
    """The new point's north and its standard deviation, from a copy of the core with one edit."""
    copy = tmp_path / "covaria" / "core"
    shutil.copytree(CORE, copy)
    source = (copy / file).read_text(encoding="utf-8")
    assert source.count(old) == 1
    (copy / file).write_text(source.replace(old, new), encoding="utf-8")
    script = f"""
from covaria.core import Table, compute
known = Table({{"id": ["A", "B"], "east": [0, 0], "north": [0, 1000]}})
fields = compute("network", known, Table.from_rows({rows!r})).layers["POINTS"].fields
print(fields["north"][-1], fields["sd_north"][-1])
"""
    printed = subprocess.check_output([sys.executable, "-c", script], cwd=tmp_path, text=True)
    return [float(word) for word in printed.split()]


def test_a_new_unknown_touches_one_place(tmp_path):
    scale = """Auxiliary(
        ("tape",),
        applies=lambda survey, _: survey.observations.trait("length"),
        derivative=lambda at: at.value[:, None],
    ), """
    rows = [  # with a tape that reads 100 ppm long
        {"station": "A", "target": "B", "distance": 1000.1},
        {"station": "A", "target": "P", "azimuth": 0, "distance": 500.05},
    ]
    start = "AUXILIARIES = ("
    north, _ = with_one_edit(tmp_path, "model/unknowns.py", start, start + scale, rows)
    assert abs(north - 500) < 1e-5


def test_a_new_kind_touches_one_place(tmp_path):
    kind = '_length("taped", level_distance, data_sheet.DefaultPrecision(lambda *_: 0.02, str)),'
    rows = [{"station": "A", "target": "P", "azimuth": 0, "taped": 40}]
    start = "\nKINDS = ("
    north, sd = with_one_edit(tmp_path, "model/kinds.py", start, start + kind, rows)
    assert abs(north - 40) < 1e-9
    assert abs(sd - 0.02) < 1e-9


def test_every_code_is_named_in_a_test():
    """The release tests do not count: they list every code without provoking any."""
    files = [p for p in ROOT.glob("tests/**/*.py") if ROOT / "tests" / "release" not in p.parents]
    nodes = [node for p in files for node in ast.walk(ast.parse(p.read_text(encoding="utf-8")))]
    texts = {node.value for node in nodes if isinstance(node, ast.Constant)}
    assert CATALOGUE.keys() - texts == set()
