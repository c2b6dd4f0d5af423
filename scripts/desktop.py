"""Follows the tutorial in the real QGIS desktop, under Xvfb in a new profile: desktop.py FOLDER

It leaves a screenshot of each step, in English and in German, and fails if a step does.
"""

from __future__ import annotations

import subprocess
import sys
import tempfile
from pathlib import Path

import package
from scratch_profile import Profile

# No news feed and no version check: the pass needs no network.
SETTINGS = """[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
[locale]
overrideFlag=true
userLocale={language}
"""


def follow(language: str, folder: Path) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        profile = Profile(Path(scratch))
        settings = profile.plugins.parents[1] / "QGIS" / "QGIS3.ini"
        settings.parent.mkdir()
        settings.write_text(SETTINGS.format(language=language))
        outcome = folder / f"{language}.txt"
        outcome.write_text("QGIS ended before the pass did")
        environment = {
            **profile.environment(),
            "QT_QPA_PLATFORM": "xcb",
            "COVARIA_ZIP": str(package.build(Path(scratch))),
            "COVARIA_OUTCOME": str(outcome),
        }
        screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1400x900x24"]
        steps = Path(__file__).with_name("desktop_steps.py").resolve()
        qgis = [
            "qgis",
            "--nologo",
            "--noversioncheck",
            "--profiles-path",
            scratch,
            "--code",
            str(steps),
        ]
        subprocess.run([*screen, *qgis], env=environment, cwd=scratch, timeout=600, check=False)
    if outcome.read_text() != "passed":
        sys.exit(f"{language}: {outcome.read_text()}")
    print(f"{language}: passed; the screenshots are in {folder}")


if __name__ == "__main__":
    target = Path(sys.argv[1]).resolve()
    target.mkdir(parents=True, exist_ok=True)
    for code in sys.argv[2:] or ("en", "de"):
        follow(code, target)
