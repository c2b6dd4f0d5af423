"""Writes reports as PDF and opens the manual under PyQt6: python pyqt6_run.py FOLDER

pyqt6.sh calls it. The PDFs and a picture of the manual are left in the folder.
"""

from __future__ import annotations

import importlib
import re
import sys
import tempfile
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import numpy as np
import pypdfium2
from checkout import ROOT, import_covaria
from PyQt6.QtCore import QUrl
from PyQt6.QtWidgets import QApplication


def load(name: str) -> Any:
    return importlib.import_module(f"covaria.{name}")


def results() -> dict[str, Any]:
    """One with a drawn map and long tables, and one with a raster."""
    core = load("core")
    control = core.Table({"id": ["A", "B", "C"], "east": [0, 300, 150], "north": [0, 0, 250]})
    shots = [
        {"station": "A", "target": f"P{n}", "azimuth": 2 * n, "distance": 50 + 5 * n}
        for n in range(40)
    ]
    return {
        "polar": core.compute("polar", control, core.Table.from_rows(shots), outputs=["REPORT"]),
        "map": core.precision_map(control, outputs=["REPORT"]),
    }


def check_pdf(result: Any, path: Path) -> None:
    report = load("core.report.document").describe(result, "Report", load("core").Monitor())
    feedback = SimpleNamespace(isCanceled=lambda: False, setProgress=lambda _: None)
    path.write_bytes(load("processing.outputs.pdf.printing").as_pdf(report, feedback, (0, 100)))
    pdf, coloured = pypdfium2.PdfDocument(path), 0
    for number, page in enumerate(pdf, 1):
        assert f"Page {number} of {len(pdf)}" in " ".join(
            page.get_textpage().get_text_range().split()
        )
        coloured += (np.ptp(page.render().to_numpy()[..., :3], axis=2) > 60).sum()
    assert coloured > 2000, f"{path} lacks its map"


def check_manual(folder: Path) -> None:
    manual, pages = load("processing.help.manual"), load("processing.help.manual_pages")
    window = manual.show("index.md")
    for path in (ROOT / "docs").glob("*.md"):
        window.open(path.name)
        last = re.findall(r"\w+", path.read_text(encoding="utf-8").splitlines()[0])[-1]
        assert last in window.text.document().firstBlock().text(), f"{path} lacks its heading"
    window.query.setText("ellipse")
    window.query.returnPressed.emit()
    window.follow(QUrl("results.md#colours"))
    assert window.text.extraSelections(), "what was searched for is not marked"
    window.back.trigger()
    assert window.text.toPlainText().startswith("ellipse")
    window.open(manual.link_to("polar").removeprefix(f"{manual.SCHEME}:"))
    assert window.text.verticalScrollBar().value(), "the page is not at its anchor"
    window.grab().save(str(folder / "manual.png"))
    manual.close()
    with tempfile.TemporaryDirectory() as scratch:
        html = (pages.web_pages(Path(scratch)) / "results.html").read_text(encoding="utf-8")
    assert re.search("Consolas[^>]*>exagg<", html), "code lacks its font"


if __name__ == "__main__":
    for part in ("QtCore", "QtGui", "QtSvg", "QtWidgets"):
        sys.modules[f"qgis.PyQt.{part}"] = importlib.import_module(f"PyQt6.{part}")
    # These two are imported, but not used by what runs here.
    unused: Any = SimpleNamespace(QgsProcessingFeedback=None, QgsProcessingUtils=None)
    sys.modules["qgis.core"] = unused
    application, folder = QApplication([]), Path(sys.argv[1])
    import_covaria()
    for name, result in results().items():
        check_pdf(result, folder / f"{name}.pdf")
    check_manual(folder)
    print("The PDF reports and the manual work under PyQt6.")
