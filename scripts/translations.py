"""Brings i18n/*.ts in step with the source, and compiles them. New texts are left unfinished."""

from __future__ import annotations

import ast
import shutil
import subprocess
from importlib import import_module
from pathlib import Path
from xml.etree import ElementTree

from checkout import ROOT, import_covaria

LANGUAGES = ("da", "de", "hr", "sl")
NOTICE = "Machine-translated. Corrections from surveyors are welcome."


def catalogue(language: str) -> Path:
    return ROOT / "i18n" / f"covaria_{language}.ts"


def source_texts() -> list[str]:
    """The sentences of the findings, and the literal first argument of every other call of `tr`."""
    import_covaria()
    catalogue = import_module("covaria.core.findings.codes").CATALOGUE
    texts = {
        text: None for entry in catalogue.values() for text in entry.sentences.values() if text
    }
    for path in sorted(
        p for part in ("core", "plugin", "processing") for p in (ROOT / part).rglob("*.py")
    ):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr":
                if path.name == "monitor.py":
                    continue
                texts[ast.literal_eval(node.args[0])] = None
    return sorted(texts)


def read(language: str) -> dict[str, str]:
    """The finished translations."""
    if not catalogue(language).exists():
        return {}
    return {
        message.findtext("source", ""): message.findtext("translation", "")
        for message in ElementTree.parse(catalogue(language)).iter("message")
        if message.find("translation[@type]") is None
    }


def write(language: str, translations: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=language)
    root.append(ElementTree.Comment(f" {NOTICE} "))
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "Covaria"
    for text in source_texts():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if translations.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translations.get(text)
    ElementTree.indent(root, " ")
    header = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    catalogue(language).write_text(
        header + ElementTree.tostring(root, "unicode") + "\n", encoding="utf-8"
    )


if __name__ == "__main__":
    compiler = shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease"
    for code in LANGUAGES:
        write(code, read(code))
        subprocess.run([compiler, str(catalogue(code))], check=True)
