"""What the plugin asks of GDAL. These need no QGIS, so `make test-gdal33` runs them on GDAL 3.3."""

import ast
import threading
import warnings

import pytest
from osgeo import gdal, ogr, osr

from geodesy_toolbox.host.gdal_calls import Dataset, count_by_reading, gdal_options
from support.paths import ROOT

SOURCES = [path for package in ROOT.glob("*/__init__.py") for path in package.parent.rglob("*.py")]
MODULES = {"gdal": gdal, "ogr": ogr, "osr": osr}
#: The plugin goes on without these.
OPTIONAL = {"GetArrowStreamAsNumPy", "GetThreadLocalConfigOption", "SetThreadLocalConfigOption"}


def gdal_names(path):
    """Each name of GDAL's that a file uses, and the module that it is in; None for a method."""
    nodes = list(ast.walk(ast.parse(path.read_text("utf-8"))))
    imported = {node.asname or node.name for node in nodes if isinstance(node, ast.alias)}
    called = {node.func for node in nodes if isinstance(node, ast.Call)}
    for node in (node for node in nodes if isinstance(node, ast.Attribute)):
        owner = ast.unparse(node.value)
        if owner in MODULES:
            yield node.attr, MODULES[owner]
        # Only GDAL's methods begin with a capital. What an import has under one is a class.
        elif node in called and node.attr[0].isupper() and owner.split(".")[0] not in imported:
            yield node.attr, None


def test_this_gdal_has_every_name_that_the_plugin_uses():
    classes = [one for module in MODULES.values() for one in vars(module).values()]
    methods = {name for one in classes if isinstance(one, type) for name in dir(one)}
    used = {item for path in SOURCES for item in gdal_names(path)}
    assert {("Warp", gdal), ("OFSTJSON", ogr), ("ExecuteSQL", None)} <= used
    absent = {name for name, module in used if name not in (dir(module) if module else methods)}
    assert absent <= OPTIONAL


def test_this_python_compiles_the_plugin():
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert all(compile(path.read_bytes(), path, "exec") for path in SOURCES)


def test_a_dataset_is_opened_counted_and_asked(tmp_path):
    (tmp_path / "a.csv").write_text("n,town\n1,Łódź\n2,Київ\n", "utf-8")
    with Dataset(str(tmp_path / "a.csv")) as dataset:
        assert count_by_reading(dataset.layer()) == 2
        assert dataset.query("SELECT town FROM a WHERE n = '2'") == [("Київ",)]


@pytest.mark.parametrize("as_in_3_3", [False, True])
def test_options_hold_for_their_block_alone(as_in_3_3, monkeypatch):
    for name in OPTIONAL if as_in_3_3 else ():
        monkeypatch.delattr(gdal, name, raising=False)
    seen = []

    def another_run():
        with gdal_options(GEODESY_TRIAL="second"):
            seen.append(gdal.GetConfigOption("GEODESY_TRIAL"))

    other = threading.Thread(target=another_run)
    with pytest.raises(KeyError), gdal_options(GEODESY_TRIAL="first"):
        other.start()
        other.join(0.1)
        seen.append(gdal.GetConfigOption("GEODESY_TRIAL"))
        raise KeyError
    other.join()
    assert (sorted(seen), gdal.GetConfigOption("GEODESY_TRIAL")) == (["first", "second"], None)
