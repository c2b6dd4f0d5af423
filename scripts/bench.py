"""The benchmark: bench.py [CASE ...]. Each case runs in a process of its own.

A case is shape-size, with -earth for the Earth frame, -quality for RESIDUALS and RELATIVE, and
-blunders for ten spoiled observations that the run must remove. The release takes turns with it.
Times run from reading the GeoPackages to having written POINTS and ELLIPSES to GeoPackages.
"""

from __future__ import annotations

import functools
import importlib
import json
import math
import os
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from checkout import ROOT, import_covaria, running_qgis

RELEASE = "3b804a3"
MOST_TURNS, ENOUGH_SECONDS = 5, 10
AWKWARD = ("traverse-5000", "rovers-50000", "resections-5000", "free-10000")
CASES = (
    *("load", "small-20", "grid-1024", "grid-2500", "grid-2500-blunders", "grid-10000"),
    *("grid-10000-quality", "grid-100000", "shots-10000", "shots-100000"),
    *("ellipses-100000", "formula-100000", "map-1000000", *AWKWARD),
    *(f"{case}-earth" for case in ("small-20", "grid-10000", "shots-100000", *AWKWARD)),
)
STAGES = (
    ("read", "processing.run", "Run._read"),
    ("parse", "core.algorithms.compute", "read_survey"),
    ("start", "core.engine.adjustment", "find_start"),
    ("solve", "core.engine.adjustment", "Adjustment.solve"),
    ("draw", "core.algorithms.compute", "draw"),
    ("write", "processing.run", "Run.write"),
)


@dataclass
class Timing:
    """One run. `peers` are the seconds that other programs took for the same work."""

    seconds: float
    processor_seconds: float
    remarks: str = ""
    peers: dict[str, float] = field(default_factory=dict)


def save(path: Path, columns: dict[str, Any], points: Any = None) -> str:
    from bench_cases import CRS, ORIGIN
    from osgeo import ogr, osr

    reference = osr.SpatialReference()
    reference.SetFromUserInput(CRS)
    store = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    table = store.CreateLayer(path.stem, reference, ogr.wkbNone if points is None else ogr.wkbPoint)
    for name, column in columns.items():
        table.CreateField(
            ogr.FieldDefn(name, ogr.OFTReal if column.dtype.kind == "f" else ogr.OFTString)
        )
    table.StartTransaction()
    for row, cells in enumerate(zip(*(column.tolist() for column in columns.values()))):
        feature = ogr.Feature(table.GetLayerDefn())
        for index, cell in enumerate(cells):
            feature.SetField(index, cell)
        if points is not None:
            at = ORIGIN + points[row]
            feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POINT({at.imag:.6f} {at.real:.6f})"))
        table.CreateFeature(feature)
    table.CommitTransaction()
    return str(path)


def timed(algorithm: str, **parameters: Any) -> tuple[dict[str, Any], Timing]:
    """Run, and describe the time by stage and the longest time that Cancel would have waited."""
    import processing

    spent: dict[str, float] = {}
    checks, originals = [time.perf_counter(), 0.0], []

    def wrap(module: str, path: str, after: Any) -> None:
        owner: Any = importlib.import_module(f"covaria.{module}")
        *classes, name = path.split(".")
        owner = functools.reduce(getattr, classes, owner)
        original = getattr(owner, name)

        def wrapper(*arguments: Any, **options: Any) -> Any:
            start = time.perf_counter()
            try:
                return original(*arguments, **options)
            finally:
                after(start, time.perf_counter())

        originals.append((owner, name, original))
        setattr(owner, name, wrapper)

    def add(stage: str, start: float, end: float) -> None:
        spent[stage] = spent.get(stage, 0) + end - start
        if stage == "read":  # reading and writing ask QGIS's feedback, every 2000 features
            checks[0] = end

    def checked(_: float, now: float) -> None:
        checks[:] = now, max(checks[1], now - checks[0])

    is_release = os.environ["BENCH_PLUGIN"] != str(ROOT)  # its modules lie elsewhere
    styling = "processing.presentation" if is_release else "processing.styling.presentation"
    for module in ("core.api", "processing.run", styling):  # loading is left out of the time
        importlib.import_module(f"covaria.{module}")
    if not is_release:
        for stage, module, path in STAGES:
            wrap(module, path, functools.partial(add, stage))
        wrap("core.findings.monitor", "Monitor.step", checked)
    processor = time.process_time()
    start = checks[0] = time.perf_counter()
    results = processing.run(algorithm, parameters)
    total, processor = time.perf_counter() - start, time.process_time() - processor
    for owner, name, original in originals:
        setattr(owner, name, original)
    memory = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    stages = " ".join(f"{stage} {seconds:.2f}" for stage, seconds in spent.items())
    detail = f" [{stages}; cancel ≤ {checks[1]:.1f}]" if spent else ""
    return results, Timing(total, processor, f"{memory:.0f} MB{detail}")


def survey_case(shape: str, size: int, flags: list[str], folder: Path) -> Timing:
    import numpy as np
    import processing
    from bench_cases import ORIGIN, SHAPES, spoil
    from qgis.core import QgsVectorLayer

    survey = SHAPES[shape](size)
    known = {"id": survey.control.astype(str), "role": np.full(len(survey.control), survey.role)}
    observations = survey.observe("earth" in flags)
    spoiled = spoil(observations, 10) if "blunders" in flags else set()
    inputs = {
        "CONTROL": save(folder / "control.gpkg", known, survey.truth[survey.control]),
        "OBSERVATIONS": save(folder / "observations.gpkg", observations),
        "MEASURED_ON": int("earth" not in flags),
    }
    wanted = ["POINTS", "ELLIPSES"] + ["RESIDUALS", "RELATIVE"] * ("quality" in flags)
    if spoiled:
        inputs.update(REMOVE_BLUNDERS=True, REMOVED="memory:")
    if shape == "small":  # a user's reruns: the libraries are loaded by then
        processing.run("covaria:polar", {**inputs, "ELLIPSES": str(folder / "first.gpkg")})
    outputs = {name: str(folder / f"{name}.gpkg") for name in wanted}
    results, timing = timed(f"covaria:{survey.algorithm}", **inputs, **outputs)
    names = ("id", "east", "north", "a")
    rows = np.array(
        [[f[n] for n in names] for f in QgsVectorLayer(outputs["POINTS"]).getFeatures()],
        dtype=float,
    )
    error = np.abs(rows[:, 2] + 1j * rows[:, 1] - ORIGIN - survey.truth[rows[:, 0].astype(int)])
    worst = float((error / (rows[:, 3] + 1e-5)).max())
    if len(rows) != len(survey.truth) or not worst < 6 or (results["SIGMA0"] or 0) > 1.5:
        raise SystemExit(f"wrong: {len(rows)} points, error {worst:.1f} a, σ₀ {results['SIGMA0']}")
    if spoiled:
        removed = {(f["station"], f["target"], f["kind"]) for f in results["REMOVED"].getFeatures()}
        if removed != spoiled:
            raise SystemExit(f"wrong: removed {removed - spoiled}, kept {spoiled - removed}")
    timing.remarks += f" largest error {worst:.1f} a"
    suits_gama = not flags and shape in ("grid", "shots") and size <= 10_000
    if suits_gama and os.environ.get("BENCH_GAMA") and shutil.which("gama-local"):
        processing.run("covaria:exportgama", {**inputs, "OUTPUT": str(folder / "network.gkf")})
        start = time.perf_counter()
        done = subprocess.run(
            ["gama-local", "network.gkf", "--text", "gama.txt"], cwd=folder, capture_output=True
        )
        timing.peers["gama-local" + " (failed)" * bool(done.returncode)] = (
            time.perf_counter() - start
        )
    return timing


def table_case(shape: str, size: int, folder: Path) -> Timing:
    import numpy as np
    from qgis.core import QgsVectorLayer

    random, output = np.random.default_rng(1), str(folder / "output.gpkg")
    if shape == "map":
        known = save(
            folder / "control.gpkg",
            {"id": np.array(list("ABCD"))},
            np.array([0, 600j, 500, 450 + 550j]),
        )
        extent, cell = "499700,500900,4999700,5000900", 1200 / size**0.5
        given = {"CONTROL": known, "METHOD": 3, "EXTENT": extent, "CELL_SIZE": cell}
        return timed("covaria:precisionmap", **given, OUTPUT=str(folder / "map.tif"))[1]
    a, b = random.uniform(0.02, 0.04, size), random.uniform(0.005, 0.02, size)
    columns = {
        "a": a,
        "b": b,
        "azimuth": random.uniform(0, 180, size),
        "sd_a": a / 100,
        "sd_b": b / 100,
    }
    points = save(folder / "input.gpkg", columns, random.uniform(0, 20_000, (size, 2)) @ (1, 1j))
    if shape == "formula":
        formulas = "c = hypot(a, b)\nt = atan2(a, b)\nh = c * sin(t)"
        timing = timed(
            "covaria:formula", INPUT=points, FORMULAS=formulas, ANGLES="t", OUTPUT=output
        )[1]
        field, expected = "sd_h", a / 100
    else:
        timing = timed("covaria:ellipses", INPUT=points, ELLIPSES=output)[1]
        field, expected = "a", a
    if not np.allclose(
        [feature[field] for feature in QgsVectorLayer(output).getFeatures()], expected
    ):
        raise SystemExit(f"wrong values in {field}")
    return timing


def one(case: str) -> None:
    """Run a case with the plugin in the folder BENCH_PLUGIN, and print its timing as JSON."""
    shape, *rest = case.split("-")
    with running_qgis(with_plugin=False), tempfile.TemporaryDirectory() as scratch:
        start, processor = time.perf_counter(), time.process_time()
        plugin = import_covaria(Path(os.environ["BENCH_PLUGIN"])).classFactory(None)
        plugin.initProcessing()
        timing = Timing(time.perf_counter() - start, time.process_time() - processor)
        if shape in ("ellipses", "formula", "map"):
            timing = table_case(shape, int(rest[0]), Path(scratch))
        elif shape != "load":
            timing = survey_case(shape, int(rest[0]), rest[1:], Path(scratch))
        print(json.dumps(asdict(timing)), flush=True)
        plugin.unload()


def unpack_release() -> Path | None:
    folder = ROOT / "build" / f"release-{RELEASE}"
    command = ["git", "archive", RELEASE]
    archive = (
        subprocess.run(command, cwd=ROOT, capture_output=True) if shutil.which("git") else None
    )
    if not archive or archive.returncode:
        print(f"No comparison with the release: commit {RELEASE} is not in a git history here.")
        return None
    folder.mkdir(parents=True, exist_ok=True)
    subprocess.run(["tar", "-x", "-C", str(folder)], input=archive.stdout, check=True)
    return folder


def take_turns(case: str, plugins: list[Path]) -> list[Timing]:
    """The best run of each plugin, with its peers' best. A short case is run several times."""
    runs: list[list[Timing]] = [[] for _ in plugins]
    while len(runs[0]) < MOST_TURNS and sum(run.seconds for run in runs[0]) < ENOUGH_SECONDS:
        for plugin, own in zip(plugins, runs):
            gama = "once" if plugin == ROOT and not own else ""
            done = subprocess.run(
                [sys.executable, __file__, "--one", case],
                env={**os.environ, "BENCH_PLUGIN": str(plugin), "BENCH_GAMA": gama},
                stdout=subprocess.PIPE,
                check=True,
            )
            own.append(Timing(**json.loads(done.stdout.splitlines()[-1])))
    return [
        Timing(
            min(run.seconds for run in own),
            min(run.processor_seconds for run in own),
            min(own, key=lambda run: run.seconds).remarks,
            {peer: min(run.peers.get(peer, math.inf) for run in own) for peer in own[0].peers},
        )
        for own in runs
    ]


def ratio(timing: Timing, other: Timing, name: str) -> str:
    return (
        f"{timing.seconds / other.seconds:.2f} × {name} ({other.seconds:.3f} s; "
        f"processor {timing.processor_seconds / other.processor_seconds:.2f} ×)"
    )


def report(case: str, plugins: list[Path]) -> str:
    """The release cannot tell blunders from chance, so their case stands against a plain run."""
    if case.endswith("-blunders"):
        [timing], [plain] = (take_turns(each, [ROOT]) for each in (case, case.rpartition("-")[0]))
        ratios = [ratio(timing, plain, "a plain run")]
    else:
        timing, *released = take_turns(case, plugins)
        ratios = [ratio(timing, other, "the release") for other in released]
    ratios += [f"{timing.seconds / s:.2f} × {peer} ({s:.2f} s)" for peer, s in timing.peers.items()]
    return ", ".join(filter(None, [f"{timing.seconds:.3f} s", *ratios, timing.remarks]))


def main(cases: Sequence[str]) -> bool:
    """Whether any case failed."""
    plugins, failed = list(filter(None, [ROOT, unpack_release()])), False
    # Users have compiled modules, as QGIS writes them on the first start.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    for plugin in plugins:
        compiling = [sys.executable, "-m", "compileall", "-q", "core", "plugin", "processing"]
        subprocess.run(compiling, cwd=plugin, check=True)
    for case in cases:
        try:
            text = report(case, plugins)
        except subprocess.CalledProcessError:
            text, failed = "FAILED", True
        print(f"{case:22} {text}", flush=True)
    return failed


if __name__ == "__main__":
    if sys.argv[1:2] == ["--one"]:
        one(sys.argv[2])
    else:
        sys.exit(main(sys.argv[1:] or CASES))
