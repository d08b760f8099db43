"""Imports run one way, and the plugin uses only what QGIS ships."""

import ast
import re
import sys

import pytest

from support.paths import ROOT

ORDER = ["core", "formats", "host", "crs", "layers", "transform", "jobs"]
ORDER += ["reports", "algorithms", "provider"]
#: Within three of those, from the bottom up. The parts of one rank do not import each other.
RANKS = {
    "transform": [
        "chain",
        "steps",
        "positions models national_grids",
        "heights fits datum_chain",
        "sets height_labels accuracy",
        "migration",
        "saved",
    ],
    "jobs": [
        "checksums measures",
        "outcome drawing_check drawing_extent",
        "verdict comparison_job layer_job raster_job drawing_job list_job grid_job",
        "datasets",
        "project archive",
    ],
    "algorithms": ["base", "options", "coordinates datums fitting geometry migration"],
}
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
    if part not in ("core", "formats"):
        allowed |= {"qgis", "osgeo"}
    found = {(str(p), name[0]) for p in SOURCES if p.parts[0] == part for name in imports(p)}
    assert found
    assert not {item for item in found if item[1] not in allowed}


@pytest.mark.parametrize("folder", RANKS)
def test_imports_within(folder):
    rank = {name: n for n, names in enumerate(RANKS[folder]) for name in names.split()}
    for path in (p for p in SOURCES if p.parts[0] == folder and p.parts[1] != "__init__.py"):
        own = path.with_suffix("").parts[1]
        used = {name[1] for name in imports(path) if name[0] == folder} - {own}
        assert all(rank[other] < rank[own] for other in used), (path, used)


def test_parameters_go_no_further_down():
    """Below algorithms/, nothing names Inputs or reads a parameter of Processing's."""
    of_a_run = re.compile(r"Inputs|Outputs|parameterAs\w+|QgsProcessing(Algorithm|Context)")
    for path in (p for p in SOURCES if p.parts[0] in ORDER[: ORDER.index("algorithms")]):
        nodes = ast.walk(ast.parse((ROOT / path).read_text(encoding="utf-8")))
        names = {getattr(node, "id", None) or getattr(node, "attr", "") for node in nodes}
        assert path.stem == "compat" or not any(map(of_a_run.fullmatch, names)), path


def asks_for_a_version(code):
    """Whether code takes any name that speaks of a version from elsewhere."""
    nodes = list(ast.walk(ast.parse(code)))
    names = {node.attr for node in nodes if isinstance(node, ast.Attribute)}
    names |= {node.name for node in nodes if isinstance(node, ast.alias)}
    calls = (node for node in nodes if isinstance(node, ast.Call))
    names |= {ast.unparse(one.args[1]) for one in calls if ast.unparse(one.func) == "getattr"}
    about = re.compile(r"(?<!con)(?<!in)version|releaseName", re.IGNORECASE)
    return any(map(about.search, names - {"program_versions"}))


@pytest.mark.parametrize(
    "code",
    [
        "Qgis.QGIS_VERSION_INT > 33000",
        "Qgis.versionInt()",
        "compat.VERSION < 33400",
        "from .compat import VERSION as V",
        "gdal.VersionInfo()",
        "getattr(gdal, '__version__')",
        "osr.GetPROJVersionMajor()",
        "QtCore.qVersion()",
        "sys.version_info",
        "sqlite3.sqlite_version",
    ],
)
def test_a_check_of_a_version_is_noticed(code):
    assert asks_for_a_version(code)


def test_versions_are_checked_in_one_place():
    checking = [p.as_posix() for p in SOURCES if asks_for_a_version((ROOT / p).read_text("utf-8"))]
    assert checking == ["host/compat.py"]


def test_every_folder_has_its_place_in_the_order():
    assert {path.parent.name for path in ROOT.glob("*/__init__.py")} == set(ORDER)


def test_chains_and_reports_know_nothing_of_features():
    links = ("chain", "plane_fit")
    chain = [p for p in SOURCES if p.parent.name == "steps" or p.stem in links]
    for path in chain + [p for p in SOURCES if p.parts[0] == "reports"]:
        assert not [name for name in imports(path) if name[0] in ("layers", "qgis")], path
    for path in chain:
        within = {name[-1] for name in imports(path) if name[0] == "transform"}
        assert within <= {p.stem for p in chain}, path


def test_no_two_modules_share_a_name():
    names = [path.stem for path in SOURCES if path.stem != "__init__"]
    assert [name for name in names if names.count(name) > 1] == []
