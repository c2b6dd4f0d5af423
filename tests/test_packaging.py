"""The ways of installing Covaria, each used from outside the checkout."""

import os
import shutil
import subprocess
import sys

import package
import pytest
from pytest import approx
from scratch_profile import Profile
from support import ROOT, rows_of


def copy_of_checkout(target):
    """What a clone holds, also where the tests run from an export without git's own files."""
    skipped = shutil.ignore_patterns(".git", ".venv", "build", "dist", "__pycache__", ".*_cache")
    return shutil.copytree(ROOT, target, ignore=skipped)


@pytest.mark.parametrize("way", ["zip", "clone"])
def test_polar_runs_in_a_new_profile(tmp_path, way):
    profile = Profile(tmp_path / "profile")
    if way == "zip":
        profile.install(package.build(tmp_path))
    else:
        copy_of_checkout(profile.plugins / "covaria-main")
        profile.call("plugins", "enable", "covaria-main")
    profile.run(
        "covaria:polar",
        CONTROL=ROOT / "examples" / "control.geojson",
        OBSERVATIONS=ROOT / "examples" / "observations.csv",
        POINTS=tmp_path / "points.gpkg",
    )
    corner = next(row for row in rows_of(tmp_path / "points.gpkg") if row["id"] == "101")
    assert (corner["east"], corner["north"]) == approx((468_044, 5_104_068), abs=0.01)


def test_pip_installs_a_core_that_needs_no_qgis(tmp_path):
    source, target = copy_of_checkout(tmp_path / "source"), tmp_path / "site"
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--no-deps", "--target"]
    subprocess.run([*pip, str(target), str(source)], check=True)
    installed = {p.relative_to(target / "covaria") for p in (target / "covaria").rglob("*.py")}
    assert installed == {p.relative_to(ROOT) for p in (ROOT / "core").rglob("*.py")}
    script = """
import sys
sys.modules["qgis"] = sys.modules["PyQt5"] = None
from covaria.core import Table, compute
control = Table({"id": ["A"], "east": [0], "north": [0]})
rows = Table({"station": ["A"], "target": ["P"], "azimuth": [90], "distance": [1000]})
print(round(compute("polar", control, rows).layers["POINTS"].fields["sd_east"][1], 9))
"""
    environment = {**os.environ, "PYTHONPATH": str(target)}
    done = subprocess.run(
        [sys.executable, "-c", script],
        env=environment,
        cwd=tmp_path,
        capture_output=True,
        text=True,
    )
    assert done.stdout.strip() == "0.004", done.stderr


def test_the_two_version_numbers_agree():
    version = (ROOT / "metadata.txt").read_text().split("\nversion=")[1].split()[0]
    assert f'version = "{version}"' in (ROOT / "pyproject.toml").read_text()
