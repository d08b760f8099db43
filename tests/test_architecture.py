"""Imports run one way, and the plugin uses only what QGIS ships."""

import ast
import sys

import pytest

from support.paths import ROOT

ORDER = ["core", "host", "crs", "layers", "transform", "reports", "algorithms", "provider"]
SOURCES = [path.relative_to(ROOT) for name in ORDER for path in (ROOT / name).rglob("*.py")]


def imports(path):
    """Each imported module as a list of names, with relative ones resolved within the plugin."""
    for node in ast.walk(ast.parse((ROOT / path).read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = list(path.parts[: -node.level]) if node.level else []
            yield [*base, *(node.module or node.names[0].name).split(".")]


@pytest.mark.parametrize("part", ORDER)
def test_imports(part):
    allowed = {*ORDER[: ORDER.index(part) + 1], "numpy", *sys.stdlib_module_names}
    if part != "core":
        allowed |= {"qgis", "osgeo"}
    found = {(str(p), name[0]) for p in SOURCES if p.parts[0] == part for name in imports(p)}
    assert found
    assert not {item for item in found if item[1] not in allowed}


def test_versions_are_checked_in_one_place():
    checking = [p.as_posix() for p in SOURCES if "QGIS_VERSION" in (ROOT / p).read_text("utf-8")]
    assert checking == ["host/compat.py"]


def test_every_folder_has_its_place_in_the_order():
    assert {path.parent.name for path in ROOT.glob("*/__init__.py")} == set(ORDER)


def test_chains_and_reports_know_nothing_of_features():
    chain = [p for p in SOURCES if p.parent.name == "steps" or p.stem in ("chain", "interpolation")]
    for path in chain + [p for p in SOURCES if p.parts[0] == "reports"]:
        assert not [name for name in imports(path) if name[0] in ("layers", "qgis")], path
    for path in chain:
        within = {name[1] for name in imports(path) if name[0] == "transform"}
        assert within <= {"chain", "steps", "interpolation"}, path


def test_no_two_modules_share_a_name():
    names = [path.stem for path in SOURCES if path.stem != "__init__"]
    assert [name for name in names if names.count(name) > 1] == []
