"""Drawings, rasters, grids and lists are read back, and damage to them fails the run."""

import random
import re
import struct
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal

from geodesy_toolbox.algorithms.migration import export_grid
from geodesy_toolbox.jobs import drawing_check, raster_job
from geodesy_toolbox.layers.coordinate_lists.exporting import ListExport
from geodesy_toolbox.layers.rasters.raster_check import RasterCheck
from support.every_algorithm import parameters_for
from support.qgis_app import layer, refusal, run

DIFFERS = "does not read back as it was written"


def before(monkeypatch, owner, name, change):
    """Call a function first, with the same arguments, whenever one of the plugin's is called."""
    real = getattr(owner, name)
    monkeypatch.setattr(owner, name, lambda *given: [change(*given), real(*given)][1])


def working(name, folder):
    given = parameters_for(name, folder)
    unwanted = ("VERTICAL", "RESIDUALS", "SOURCE", "TARGET", "SOURCE_ID", "TARGET_ID")
    given = {key: value for key, value in given.items() if key not in unwanted}
    return {**given, "CORRECTION": 0} if "REPORT" in given else given


def _of_tag(code, change):
    def damage(lines, chance):
        start = lines.index(b"ENTITIES")
        row = chance.choice([n for n in range(start + 1, start + 2000, 2) if int(lines[n]) == code])
        lines[row : row + 2] = change(*lines[row : row + 2])

    return damage


DRAWING_DAMAGES = {
    "another layer": _of_tag(8, lambda code, value: [code, b"X" * len(value)]),
    "another type": _of_tag(0, lambda code, value: [code, value[::-1]]),
    "a digit": _of_tag(10, lambda code, value: [code, b"%d" % (9 - int(value[:1])) + value[1:]]),
    "another code": _of_tag(20, lambda code, value: [b" 21", value]),
    "a tag is gone": _of_tag(5, lambda code, value: []),
    "the end is gone": lambda lines, chance: lines.__delitem__(slice(-3, None)),
    "more at the end": lambda lines, chance: lines.append(b"0"),
}


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("name", DRAWING_DAMAGES)
def test_a_damaged_drawing(name, seed, tmp_path, monkeypatch):
    def damage(check, result, progress):
        lines = Path(result.name).read_bytes().split(b"\n")
        DRAWING_DAMAGES[name](lines, random.Random(seed))
        Path(result.name).write_bytes(b"\n".join(lines))

    given = working("migratedxf", tmp_path)
    before(monkeypatch, drawing_check.DrawingCheck, "compare", damage)
    assert DIFFERS in refusal("migratedxf", **given) and not Path(given["OUTPUT"]).exists()


def _shifted(dataset):
    west, *rest = dataset.GetGeoTransform()
    dataset.SetGeoTransform([west + 0.01, *rest])


def _flipped(dataset):
    band, size = dataset.GetRasterBand(1), (dataset.RasterXSize, dataset.RasterYSize)
    values = np.frombuffer(band.ReadRaster(), "float32").reshape(size[::-1])
    band.WriteRaster(0, 0, *size, values[::-1].tobytes())


RASTER_DAMAGES = {
    "shifted": _shifted,
    "flipped": _flipped,
    "blank": lambda dataset: dataset.GetRasterBand(1).Fill(float("nan")),
    "other NoData": lambda dataset: dataset.GetRasterBand(1).SetNoDataValue(5),
}


@pytest.mark.parametrize("name", RASTER_DAMAGES)
def test_a_damaged_raster(name, tmp_path, monkeypatch):
    given = working("migrateraster", tmp_path)
    sound = run("migrateraster", **given)
    assert sound["VERDICT"] == "complete" and "pixels was compared" in sound.notes
    earlier = Path(given["OUTPUT"]).read_bytes()

    def damage(check, path, *_):
        RASTER_DAMAGES[name](gdal.Open(path, gdal.GA_Update))

    before(monkeypatch, RasterCheck, "compare", damage)
    assert DIFFERS in refusal("migrateraster", **given)
    assert Path(given["OUTPUT"]).read_bytes() == earlier


@pytest.mark.parametrize("name", ["flipped", "blank"])
def test_a_raster_that_was_wrong_before_it_was_written(name, tmp_path, monkeypatch):
    """It reads back as it was computed, so only its source can tell."""
    before(monkeypatch, RasterCheck, "note", lambda *given: RASTER_DAMAGES[name](given[-1]))
    assert "the pixel in column" in refusal("migrateraster", **working("migrateraster", tmp_path))


def test_a_raster_that_loses_its_crs(tmp_path, monkeypatch):
    def damage(check, path, *_):
        gdal.Open(path, gdal.GA_Update).SetProjection("EPSG:2176")

    before(monkeypatch, raster_job.RasterCheck, "compare", damage)
    assert "reads back in" in run("migrateraster", **working("migrateraster", tmp_path)).warnings


@pytest.mark.parametrize("place", [15 * 16 + 8, 22 * 16, -32])
def test_a_damaged_grid(place, tmp_path, monkeypatch):
    """Its southern edge, its first node and its last."""
    given = working("exportgrid", tmp_path)
    assert re.search(r"all its \d+ nodes were compared", run("exportgrid", **given).notes)

    def damage(file, *_):
        data, form = bytearray(Path(file.path).read_bytes()), "<f" if place % 16 == 0 else "<d"
        struct.pack_into(form, data, place, struct.unpack_from(form, data, place)[0] + 0.01)
        Path(file.path).write_bytes(data)

    before(monkeypatch, export_grid, "compare_grid", damage)
    assert DIFFERS in refusal("exportgrid", **given)


@pytest.mark.parametrize(
    ("old", "new"), [("900.000", "900.001"), ("Ż3", "Ż4"), ("\r\nŻ2", ""), ("Ż4", "\r\nŻ4")]
)
def test_a_damaged_list(old, new, tmp_path, monkeypatch):
    def damage(export, file, *_):
        path = Path(file.path)
        path.write_bytes(path.read_bytes().replace(old.encode(), new.encode(), 1))

    before(monkeypatch, ListExport, "_compare", damage)
    given = working("exportcoordinates", tmp_path)
    assert DIFFERS in refusal("exportcoordinates", ID_FIELD="id", **given)


@pytest.mark.parametrize("separator", range(4))
def test_a_list_keeps_awkward_text_and_names_a_line_break(separator, tmp_path):
    texts = ['say "a, b"; c', "=1+1", "'=2", "", None, " padded ", "total", "two\nlines"]
    source = layer([(17, 51)] * len(texts), note=texts)
    given = {"FIELDS": ["note"], "SEPARATOR": separator, "OUTPUT": str(tmp_path / "o.txt")}
    (warning,) = run("exportcoordinates", source, **given).feedback.warnings
    assert "field note. This affects 1 of the 8" in warning and "'two lines'" in warning
