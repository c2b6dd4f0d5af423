"""A throw-away QGIS profile, and `qgis_process` in it."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import zipfile
from pathlib import Path
from typing import Any


class Profile:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.plugins = folder / "profiles" / "default" / "python" / "plugins"
        self.plugins.mkdir(parents=True, exist_ok=True)

    def install(self, archive: Path) -> None:
        with zipfile.ZipFile(archive) as opened:
            opened.extractall(self.plugins)
        self.call("plugins", "enable", "covaria")

    def environment(self) -> dict[str, str]:
        # QGIS looks for its Python on PATH, and needs the system's.
        return {
            **os.environ,
            "PATH": f"/usr/bin:{os.environ['PATH']}",
            "QGIS_CUSTOM_CONFIG_PATH": str(self.folder),
            "QT_QPA_PLATFORM": "offscreen",
        }

    def call(self, *arguments: str) -> str:
        # Debian 12's wrapper script passes an option that its own binary does not know.
        program = shutil.which("qgis_process.bin") or "qgis_process"
        done = subprocess.run(
            [program, *arguments],
            env=self.environment(),
            cwd=self.folder,
            capture_output=True,
            text=True,
        )
        if done.returncode:
            raise RuntimeError(f"qgis_process failed:\n{done.stdout}\n{done.stderr}")
        return done.stdout

    def run(self, algorithm: str, **parameters: object) -> dict[str, Any]:
        """Gives qgis_process's answer, with `results` and `log`."""
        pairs = [f"{name}={value}" for name, value in parameters.items()]
        answer = self.call("--json", "run", algorithm, "--", *pairs)
        return json.loads(answer[answer.index("{") :])
