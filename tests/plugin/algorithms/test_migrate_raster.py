"""Rasters land where `migrate` puts vertices, and keep what they are."""

import os

import numpy as np
import pytest
from osgeo import gdal
from pyproj import Transformer
from qgis.core import (
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtGui import QColor

from support.qgis_app import Feedback, assert_close, layer, refusal, run
from support.sheets import CORNER, centres, control, migrated, palette, placed, read, sheet

RANDOM = np.random.default_rng(5)


def moved(source, **options):
    return run("migrateraster", source, OUTPUT=source.replace(".tif", " ż.tif"), **options)


def local_control(folder):
    old = np.array([(0, 0), (900, 0), (0, -900), (900, -900), (400, -500)])
    new = old @ [[0.96, 0.28], [-0.28, 0.96]] + RANDOM.normal((6.43e6, 5.66e6), 0.05, old.shape)
    np.savetxt(folder / "local.txt", np.column_stack([range(5), old, new]), "%.3f")
    return {"CONTROL": str(folder / "local.txt"), "AXIS_ORDER": 2, "TARGET_CRS": "EPSG:2177"}


@pytest.mark.parametrize("case", ["plain", "rotated", "world file", "local", "degrees"])
def test_marks_land_where_vertices_do(case, models, tmp_path):
    spots = np.indices((6, 5)).reshape(2, -1).T * 220 + RANDOM.uniform(30, 60, (30, 2))
    across, down = (
        np.exp(-((np.arange(side) - at[:, None]) ** 2) / 8)
        for side, at in zip((1300, 1100), spots.T)
    )
    crs = "" if case == "local" else "EPSG:2174"
    where = placed(0.5, 25 * (case == "rotated"), (0, 0) if case == "local" else CORNER)
    options = local_control(tmp_path) if case == "local" else {}
    options.update({"TARGET_CRS": "EPSG:4258"} if case == "degrees" else {})
    bare = ["PROFILE=BASELINE", "TFW=YES"] * (case == "world file")
    source = sheet(tmp_path / "a.tif", np.float32(down.T @ across), where, crs * (not bare), bare)
    if bare:
        (tmp_path / "a.tif.aux.xml").unlink(missing_ok=True)
        assert "has no CRS" in refusal("migrateraster", source, OUTPUT=str(tmp_path / "b.tif"))
    result = moved(source, **options, SOURCE_CRS=crs if bare else None)
    path = result["OUTPUT"]
    assert not result.warnings
    assert os.path.exists(path.replace(".tif", ".tfw")) == bool(bare)
    west, pixel, _, north, _, height = gdal.Open(path).GetGeoTransform()
    assert case == "degrees" or (pixel, height) == (0.5, -0.5)
    image = np.nan_to_num(read(path)[0][0])
    for place in migrated(centres(source, *spots.T), crs, **options):
        column, row = ((place - (west, north)) / (pixel, height)).astype(int)
        rows, columns = np.mgrid[row - 14 : row + 15, column - 14 : column + 15].reshape(2, -1)
        found = np.average(centres(path, columns, rows), 0, image[rows, columns])
        assert_close(found, place, 0.1 * pixel)


@pytest.mark.parametrize("method", [0, 1, 2])
def test_every_pixel_follows_rough_control_points(method, models, tmp_path):
    """Each pixel holds its own column and row, so the result says where it came from."""
    options = {"CONTROL": control(tmp_path, 0.3, 400, hard=True), "INTERPOLATION": method}
    source = sheet(tmp_path / "a.tif", np.indices((1500, 1500), float)[::-1], placed(0.25))
    result = moved(source, **options, REPORT=str(tmp_path / "r.html"), RESIDUALS="memory:")
    values = read(result["OUTPUT"])[0]
    inner = np.argwhere(((values > 2) & (values < 1497)).all(axis=0))
    rows, columns = RANDOM.choice(inner, 20_000).T
    expected = migrated(centres(source, *values[:, rows, columns]), **options)
    errors = np.hypot(*(centres(result["OUTPUT"], columns, rows) - expected).T) / 0.25
    print("largest error in pixels", errors.max())
    assert errors.max() < 0.1 and result["CV_RMS"] > 0 and "G-1.10" in result["OPERATION_USED"]


@pytest.mark.parametrize("target", ["EPSG:4258", "EPSG:3035"])
@pytest.mark.parametrize(("pixel", "side"), [(10_000, 60), (30_000, 20), (100_000, 6)])
def test_pixels_so_large_that_a_tile_would_leave_the_globe(pixel, side, target, tmp_path):
    where = placed(pixel, corner=(200_000, 760_000))
    source = sheet(tmp_path / "a.tif", np.indices((side, side), float)[::-1], where, "EPSG:2180")
    result = moved(source, TARGET_CRS=target)
    values = read(result["OUTPUT"])[0]
    rows, columns = np.indices(values.shape[1:]).reshape(2, -1)
    back = Transformer.from_crs(target, "EPSG:2180", always_xy=True)
    x, y = back.transform(*centres(result["OUTPUT"], columns, rows).T)
    expected = np.array([x - where[0], where[3] - y]) / pixel - 0.5
    is_inner = ((expected > 0.6) & (expected < side - 1.6)).all(axis=0)
    assert is_inner.sum() > side and not result.warnings
    assert_close(values[:, rows, columns][:, is_inner], expected[:, is_inner], 0.1)


def drawn(path):
    """The colours of a corner and of the middle, as QGIS draws them on magenta."""
    raster, settings = QgsRasterLayer(path), QgsMapSettings()
    settings.setLayers([raster])
    settings.setBackgroundColor(QColor("#ff00ff"))
    settings.setOutputSize(QSize(101, 101))
    settings.setExtent(raster.extent())
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    return [job.renderedImage().pixelColor(at, at).name() for at in (5, 50)]


KINDS = {
    "1-bit": (1, 2, "uint8", ["NBITS=1", "COMPRESS=CCITTFAX4"], {}),
    "16 colours": (1, 16, "uint8", ["NBITS=4"], {"ColorTable": palette(16)}),
    "palette": (1, 200, "uint8", ["COMPRESS=LZW"], {"ColorTable": palette(256)}),
    "full palette": (1, 256, "uint8", ["COMPRESS=LZW"], {"ColorTable": palette(256)}),
    "grey": (1, 256, "uint8", [], {}),
    "colour": (3, 256, "uint8", [], {}),
    "alpha": (4, 256, "uint8", [], {}),
    "infrared": (4, 256, "uint8", ["PHOTOMETRIC=RGB", "ALPHA=UNSPECIFIED"], {}),
    "classes": (1, 9, "int16", [], {"NoDataValue": -1, "Description": "soil", "Scale": 2}),
    "five bands": (5, 900, "uint16", [], {}),
}


@pytest.mark.parametrize("kind", KINDS)
def test_what_a_raster_keeps(kind, models, tmp_path):
    count, codes, dtype, options, of_bands = KINDS[kind]
    values = RANDOM.integers(0, codes, (count, 60, 60)).astype(dtype)
    values[:, 20:40, 20:40], values[3:] = 1, 255
    side = 2400 if kind == "grey" else 1200  # one has tiles that lie wholly inside
    values = values.repeat(side // 60, 1).repeat(side // 60, 2)
    source = sheet(tmp_path / "a.tif", values, placed(0.5, 10), options=options, **of_bands)
    path = moved(source, RESAMPLING=3 * (kind == "palette"))["OUTPUT"]
    old, new = gdal.Open(source), gdal.Open(path)
    assert new.RasterCount == count and new.GetSpatialRef().GetAuthorityCode(None) == "2177"
    for n in range(1, count + 1):
        bands = old.GetRasterBand(n), new.GetRasterBand(n)
        for name in ("ColorInterpretation", "Description", "Scale"):
            assert len({getattr(band, f"Get{name}")() for band in bands}) == 1
        assert bands[0].DataType == bands[1].DataType
        assert bands[0].GetNoDataValue() in (None, bands[1].GetNoDataValue())
    found, is_data = read(path)
    assert is_data[0].sum() == pytest.approx(side**2, 1e-3)
    if count == 1:
        assert set(np.unique(found[is_data])) == set(np.unique(values))
    corner, middle = drawn(path)
    assert corner == "#ff00ff" != middle
    if table := old.GetRasterBand(1).GetColorTable():
        assert middle == QColor(*table.GetColorEntry(1)).name()
        assert os.path.getsize(path) < values.size / 8


@pytest.mark.parametrize(
    ("dtype", "nodata", "scale", "target"),
    [("int16", -32768, 1, ""), ("float32", -9999, 1, "EPSG:2180"), ("int32", 0, 0.01, "EPSG:2180")],
)
def test_a_terrain_model(dtype, nodata, scale, target, models, tmp_path):
    values = np.full((1100, 300), 2400 / scale, dtype)
    values[500:600, 100:200] = nodata
    crs, corner = (target, (5e5, 2e5)) if target else ("EPSG:2174", CORNER)
    where = placed(10, corner=corner)
    source = sheet(tmp_path / "a.tif", values, where, crs, NoDataValue=nodata, Scale=scale)
    path = moved(source, VERTICAL=1, TARGET_CRS=target)["OUTPUT"]
    found, is_data = (array[0] for array in read(path))
    assert set(found[~is_data]) == {nodata}
    assert is_data.sum() == pytest.approx(320_000, 1e-3)
    if target:
        assert gdal.Open(path).GetGeoTransform() == tuple(where)
        assert np.array_equal(is_data, values != nodata)
    rows, columns = RANDOM.choice(np.argwhere(is_data), 3000).T
    points, crs = (
        np.column_stack([centres(path, columns, rows), 0 * rows + 2400]),
        target or "EPSG:2177",
    )
    expected = run("migrate", layer(points, crs), VERTICAL=1, TARGET_CRS=crs).xyz[:, 2]
    print("largest error", np.abs(found[rows, columns] * scale - expected).max())
    assert_close(found[rows, columns] * scale, expected, 0.001)


def test_refusals_leave_an_earlier_result(models, tmp_path):
    values = RANDOM.integers(0, 9, (900, 900)).astype("uint8")
    good, output = sheet(tmp_path / "a.tif", values), tmp_path / "out.tif"
    cut = sheet(tmp_path / "cut.tif", values)
    os.truncate(cut, 300_000)
    named = {"TARGET_CRS": "EPSG:2180", "OPERATION": "G-1.10"}
    cases = [
        (good, {"OUTPUT": good}, "would overwrite"),
        (good, {"OUTPUT": good[:-4]}, "would overwrite"),
        (good, {"OUTPUT": str(tmp_path / "a.gpkg")}, "GeoTIFF"),
        (good, {"OUTPUT": str(tmp_path / "no" / "a.tif")}, "Could not write"),
        (good, {"RESOLUTION": "0,00001"}, "past the limit"),
        (good, {"RESOLUTION": -1}, "above 0"),
        (good, {"TARGET_CRS": "EPSG:4936"}, "geocentric"),
        (cut, {}, "could not be read"),
        (sheet(tmp_path / "b.tif", values, [0, 1, 0, 0, 0, 1]), {}, "not georeferenced"),
        (sheet(tmp_path / "c.tif", values, placed(900)), named, "domain of the global correction"),
        (sheet(tmp_path / "d.tif", values, UnitType="ft"), {"VERTICAL": 1}, "one band"),
    ]
    output.write_text("earlier")
    for source, options, cause in cases:
        assert cause in refusal("migrateraster", source, **{"OUTPUT": str(output), **options})
        assert output.read_text() == "earlier" and not list(tmp_path.glob(".*"))


def test_progress_cancel_and_stale_files(models, tmp_path):
    source = sheet(tmp_path / "a.tif", np.ones((2100, 2100), "uint8"))
    feedback, seen = Feedback(), []
    feedback.progressChanged.connect(lambda percent: (seen.append(percent), feedback.cancel()))
    assert "cancelled" in moved(source, feedback=feedback).warnings
    (tmp_path / "a.tif.aux.xml").unlink(missing_ok=True)  # QGIS's own statistics
    assert os.listdir(tmp_path) == ["a.tif"] and 0 < seen[0] < 50

    for stale in ("b.tif", "b.tfw", "b.tif.ovr", "b.tif.aux.xml"):
        (tmp_path / stale).write_text("stale")
    loading = QgsProcessingOutputLayerDefinition(str(tmp_path / "b.tif"), QgsProject.instance())
    result = run("migrateraster", source, OUTPUT=loading, RESOLUTION=5)
    assert [path.name for path in tmp_path.glob("b*")] == ["b.tif"]
    assert result.context.layerToLoadOnCompletionDetails(result["OUTPUT"]).name == "a"
    temporary = run("migrateraster", source, OUTPUT="TEMPORARY_OUTPUT", RESOLUTION=5)["OUTPUT"]
    assert gdal.Open(temporary).GetGeoTransform()[1] == 5


@pytest.mark.parametrize("bands", [1, 3])
def test_a_scan_is_moved_though_heights_are_asked_for(bands, models, tmp_path):
    colours = {"ColorTable": palette(9)} if bands == 1 else {}
    source = sheet(tmp_path / "a.tif", np.full((bands, 20, 20), 7, "uint8"), **colours)
    result = moved(source, VERTICAL=1)
    values, has_data = read(result["OUTPUT"])
    assert "nothing to convert" in result.warnings and set(values[has_data]) == {7}


def test_a_style_goes_with_its_raster(models, tmp_path):
    codes = np.arange(256, dtype="uint8").reshape(16, 16)
    scan = sheet(tmp_path / "scan.tif", codes, ColorTable=palette(256))
    plain, output, style = (
        sheet(tmp_path / "plain.tif", codes),
        tmp_path / "o.tif",
        tmp_path / "o.qml",
    )
    for source, is_styled in ((scan, True), (scan, True), (plain, False)):
        assert run("migrateraster", source, OUTPUT=str(output)).warnings == ""
        assert style.exists() == is_styled
    assert QgsRasterLayer(str(output)).saveNamedStyle(str(style))[1]
    own = style.read_text()
    assert "older style" in run("migrateraster", scan, OUTPUT=str(output)).warnings
    assert style.read_text() == own
