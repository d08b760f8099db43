"""Scans that are placed by control points, holes in terrain models, and their height system."""

import shutil

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsPointXY, QgsRasterLayer, QgsRasterRange

from support.paths import ROOT
from support.qgis_app import assert_close, refusal, run
from support.sheets import CORNER, centres, migrated, palette, placed, read, sheet

NAME, FAULTS = "migrateraster", ROOT / "tests" / "samples" / "faults"


def place_by(path, pixels, places):
    reference = osr.SpatialReference()
    reference.ImportFromEPSG(2174)
    points = [gdal.GCP(*place, 0, *pixel) for pixel, place in zip(pixels, places)]
    gdal.Open(path, gdal.GA_Update).SetGCPs(points, reference.ExportToWkt())


def moved(source, folder, name="out.tif", **options):
    return run(NAME, source, OUTPUT=str(folder / name), **options)


@pytest.mark.parametrize(
    ("name", "metres"), [("gcp_only.tif", 0.5), ("mapinfo.tif", 2), ("ozi.map", 2)]
)
def test_samples_with_control_points(name, metres, tmp_path):
    shutil.copytree(FAULTS, tmp_path / "in")
    path = moved(str(tmp_path / "in" / name), tmp_path)["OUTPUT"]
    values, is_data = (array[0] for array in read(path))
    rows, columns = np.nonzero(is_data)
    brightness = np.maximum(values[is_data] - np.median(values[is_data]), 0)
    assert_close(
        np.average(centres(path, columns, rows), 0, brightness), (6324750, 5589750), metres
    )


@pytest.mark.parametrize("count", [4, 12])
def test_pixels_come_from_where_qgis_draws_them(count, models, tmp_path):
    """Each pixel holds its own column and row. Twelve points give a second-order polynomial."""
    source = sheet(tmp_path / "a.tif", np.indices((600, 600), float)[::-1])
    random = np.random.default_rng(1)
    pixels = np.vstack([np.indices((2, 2)).reshape(2, -1).T * 600, random.uniform(0, 600, (8, 2))])
    places = CORNER + pixels @ [[0.98, 0.1], [0.1, -0.98]] + (pixels / 150) ** 2
    places += random.normal(0, 1, places.shape)
    place_by(source, pixels[:count], places)
    result = moved(source, tmp_path)
    # QGIS has GDAL warp such a scan like this, but less exactly.
    drawn = str(tmp_path / "drawn.tif")
    gdal.Warp(drawn, source, resampleAlg="bilinear", errorThreshold=0, dstNodata=np.nan)
    shown = read(drawn)[0]
    rows, columns = random.choice(np.argwhere(((shown > 9) & (shown < 590)).all(axis=0)), 300).T
    old = centres(drawn, columns, rows)
    provider = (layer := QgsRasterLayer(source)).dataProvider()
    assert_close(
        [provider.sample(QgsPointXY(*at), 1)[0] for at in old], shown[0, rows, columns], 1.5
    )
    west, side, _, north, _, _ = gdal.Open(result["OUTPUT"]).GetGeoTransform()
    at = (migrated(old) - (west, north)) / (side, -side) - 0.5
    (column, row), (across, down) = at.astype(int).T, (at % 1).T
    new = read(result["OUTPUT"])[0]
    corner = new[:, row, column]
    found = (
        corner
        + across * (new[:, row, column + 1] - corner)
        + down * (new[:, row + 1, column] - corner)
    )
    assert_close(found, shown[:, rows, columns], 0.1)
    assert (result.warnings, layer.isValid()) == ("", True)


def test_control_points_and_holes_together(models, tmp_path):
    values = np.full((100, 100), 120, "float32")
    values[:20], values[80:] = -9999, -32768
    source = sheet(tmp_path / "a.tif", values)
    pixels = np.array([(0, 0), (100, 0), (0, 100), (100, 100)], float)
    place_by(source, pixels, CORNER + pixels * [1, -1])
    found, is_data = read(moved(source, tmp_path)["OUTPUT"])
    assert_close(found[is_data], 120, 1e-4)
    assert is_data.sum() == pytest.approx(6000, 0.01)


def test_control_points_that_fold_a_scan(models, tmp_path):
    source = sheet(tmp_path / "a.tif", np.ones((100, 100), "uint8"))
    pixels = np.indices((3, 3)).reshape(2, -1).T * 10.0 + 40
    place_by(source, pixels, CORNER + (pixels + (pixels - 50) ** 2 / 30) * [1, -1])
    assert "fold it over" in refusal(NAME, source, OUTPUT=str(tmp_path / "b.tif"))


def test_an_undeclared_placeholder(models, tmp_path):
    source = shutil.copy(FAULTS / "hole.asc", tmp_path)
    result = moved(source, tmp_path, SOURCE_CRS="EPSG:2174")
    values, is_data = read(result["OUTPUT"])
    assert_close(values[is_data], 120.5, 1e-9)
    assert (is_data.sum(), "cells of -9999" in result.warnings) == (24, True)


@pytest.mark.parametrize(
    ("dtype", "declared", "on_layer", "warns"),
    [
        ("float32", None, [(-5, -5), (0, 0)], False),
        ("float32", -5, [(0, 0)], False),
        ("float32", np.nan, [(np.nan, 0)], False),
        ("int16", None, [(-10, 10)], False),
        ("int16", -3.4e38, [(-10, 10)], False),
        ("float32", 0, [], True),
        ("int16", None, [(0, 0)], True),
    ],
)
@pytest.mark.parametrize("vertical", [0, 1])
def test_holes_of_several_values(dtype, declared, on_layer, warns, vertical, models, tmp_path):
    values = np.full((200, 200), 120, dtype)
    values[20:60, 20:60], values[100:140, 100:140] = 0, -9999 if warns else -5
    of_band = {} if declared is None else {"NoDataValue": declared}
    layer = QgsRasterLayer(sheet(tmp_path / "a.tif", values, placed(1, 10), **of_band))
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(*one) for one in on_layer])
    result = moved(layer, tmp_path, RESAMPLING=2, VERTICAL=vertical)
    found, is_data = read(result["OUTPUT"])
    assert_close(found[is_data], 120 + 0.167 * vertical, 0.04 * vertical + 1e-4)
    assert (is_data.sum(), bool(result.warnings)) == (pytest.approx(36800, 0.01), warns)


@pytest.mark.parametrize(
    ("dtype", "values"), [("int16", range(-1100, -900)), ("uint16", (9999, 65535, 20000))]
)
def test_values_among_others_are_no_placeholders(dtype, values, models, tmp_path):
    cells = np.resize(np.array(values, dtype), (100, 101))
    result = moved(sheet(tmp_path / "a.tif", cells), tmp_path)
    found, is_data = read(result["OUTPUT"])
    assert (set(found[is_data]), result.warnings) == (set(values), "")


@pytest.mark.parametrize("dtype", ["uint8", "int16", "uint16", "int32"])
@pytest.mark.parametrize("resampling", [0, 3])
def test_the_corners_of_whole_numbers_are_not_counted(dtype, resampling, models, tmp_path):
    cells = np.random.default_rng(1).integers(150, 255, (1100, 1100)).astype(dtype)
    source = sheet(tmp_path / "a.tif", cells, placed(1, 10))
    path = moved(source, tmp_path, RESAMPLING=resampling)["OUTPUT"]
    layer = QgsRasterLayer(path)
    lowest = layer.dataProvider().bandStatistics(1).minimumValue
    assert (layer.bandCount(), lowest) == (1, pytest.approx(150, abs=10 * resampling))
    assert read(path)[1].sum() == pytest.approx(cells.size, 1e-3)


def test_a_palettes_transparency(models, tmp_path):
    colours = palette(4)
    for code, alpha in ((1, 0), (2, 0), (3, 100)):
        colours.SetColorEntry(code, (9, 9, 9, alpha))
    plain = gdal.Open(sheet(tmp_path / "a.tif", np.uint8(np.indices((80, 80))[0] // 20)))
    coloured = gdal.GetDriverByName("MEM").CreateCopy("", plain)
    coloured.GetRasterBand(1).SetColorTable(colours)
    gdal.GetDriverByName("PNG").CreateCopy(str(tmp_path / "b.png"), coloured)
    result = moved(str(tmp_path / "b.png"), tmp_path)
    values, is_data = read(result["OUTPUT"])
    layer = QgsRasterLayer(result["OUTPUT"])
    assert (set(values[is_data]), result.warnings) == ({0, 3}, "")
    assert [one.color.alpha() for one in layer.renderer().classes() if one.value == 3] == [100]


def test_a_terrains_height_system(models, tmp_path):
    def terrain(crs, name):
        where = (
            placed(1, corner=(6428000, 5664000)) if "2177" in crs else placed(1e-5, corner=(17, 51))
        )
        return sheet(tmp_path / name, np.full((9, 9), 110, "float32"), where, crs)

    def refused(source, **options):
        return refusal(NAME, source, OUTPUT=str(tmp_path / "no.tif"), **options)

    once = moved(terrain("EPSG:2177", "a.tif"), tmp_path, VERTICAL=1)["OUTPUT"]
    passed_on = moved(once, tmp_path, "on.tif", TARGET_CRS="EPSG:2180")["OUTPUT"]
    for source in (once, passed_on, terrain("EPSG:2177+9651", "b.tif")):
        assert "already" in refused(source, VERTICAL=1)
    back = moved(once, tmp_path, "back.tif", VERTICAL=2)
    assert_close(read(back["OUTPUT"])[0], 110, 1e-4)
    old = terrain("EPSG:2177+9650", "c.tif")
    assert "Convert them with VERTICAL" in refused(old, TARGET_CRS="EPSG:9657")
    assert "declares PL-KRON86-NH" in refused(old, TARGET_CRS="EPSG:9656", VERTICAL=1)
    assert moved(old, tmp_path, "d.tif", TARGET_CRS="EPSG:9657", VERTICAL=1).warnings == ""
    assert "ellipsoidal" in refused(terrain("EPSG:9701", "e.tif"), VERTICAL=1)
