"""Packs the plugin as the ZIP that QGIS installs: python3 package.py FOLDER"""

from __future__ import annotations

import configparser
import sys
import zipfile
from pathlib import Path

from checkout import ROOT

CONTENTS = (
    *("__init__.py", "metadata.txt", "LICENSE", "README.md"),
    *("core", "plugin", "processing", "i18n", "docs", "examples"),
)


def build(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"covaria-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for name in CONTENTS:
            for path in sorted([ROOT / name, *(ROOT / name).rglob("*")]):
                if path.is_file() and "__pycache__" not in path.parts:
                    archive.write(path, Path("covaria", path.relative_to(ROOT)))
    return target


if __name__ == "__main__":
    print(build(Path(sys.argv[1])))
