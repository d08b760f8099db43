"""Bring i18n/*.ts in line with the source, and compile the .qm files.

A string is user-facing if it is the first argument of tr(), Message(), one of our errors or the
log's methods.
Qt's own extractor knows neither those names nor Python's implicit joining of strings.
"""

from __future__ import annotations

import ast
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree as xml

ROOT = Path(__file__).resolve().parents[1]
LANGUAGES = ("hr", "pl", "uk")
MARKERS = ("tr", "Message", "GeodesyError", "OutputError")
#: These take a finished message too.
LOG_METHODS = ("info", "warn", "omit", "lead")


def templates() -> list[str]:
    """Return the user-facing strings, in the order of the source."""
    found = []
    for package in sorted(ROOT.glob("*/__init__.py")):
        for path in sorted(package.parent.rglob("*.py")):
            nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
            calls = [node for node in nodes if isinstance(node, ast.Call) and _is_marker(node)]
            for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
                first, is_logged = call.args[0], isinstance(call.func, ast.Attribute)
                is_message = is_logged and isinstance(first, (ast.Call, ast.Attribute))
                if isinstance(first, ast.Constant):
                    found.append(str(first.value))
                elif not (isinstance(first, ast.Name) or is_message):
                    raise SystemExit(f"{path}:{call.lineno}: the template must be a plain string")
    return list(dict.fromkeys(found))


def _is_marker(call: ast.Call) -> bool:
    return getattr(call.func, "id", "") in MARKERS or getattr(call.func, "attr", "") in LOG_METHODS


def catalogue_path(language: str) -> Path:
    return ROOT / "i18n" / f"geodesy_toolbox_{language}.ts"


def read(language: str) -> dict[str, str]:
    """Return a language's translations by template; an unfinished one is empty."""
    path = catalogue_path(language)
    messages = xml.parse(path).iter("message") if path.exists() else []
    return {m.findtext("source", ""): m.findtext("translation", "") for m in messages}


def write(language: str, known: dict[str, str]) -> None:
    """Write a language's .ts file for the current source, and compile it."""
    root = xml.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = xml.SubElement(root, "context")
    xml.SubElement(context, "name").text = "GeodesyToolbox"
    for template in templates():
        message = xml.SubElement(context, "message")
        xml.SubElement(message, "source").text = template
        state = {} if known.get(template) else {"type": "unfinished"}
        xml.SubElement(message, "translation", state).text = known.get(template)
    xml.indent(root)
    path = catalogue_path(language)
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(head + xml.tostring(root, "unicode") + "\n", encoding="utf-8")
    lrelease = shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease"
    subprocess.run([lrelease, str(path)], check=True)


if __name__ == "__main__":
    for code in LANGUAGES:
        write(code, read(code))
