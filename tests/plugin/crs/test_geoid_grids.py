"""Geoid grids as they are published, against PROJ's vgridshift."""

import struct

import numpy as np
import pyproj
import pytest
from osgeo import gdal
from qgis.core import QgsRasterLayer, QgsRasterRange

from support.grids import grid, proj_grid
from support.paths import reference_file
from support.qgis_app import assert_close, layer, refusal, run, save

GAP = [[40, 40, 40], [40, 40, 40], [40, 40, None]]
CLEAR, BESIDE_GAP = (10.5, 59.5), (11.5, 58.5)


def heights(points, geoid):
    result = run("convertheights", layer([(*p, 0) for p in points]), GEOID=geoid)
    return result.columns("geoid_n")[:, 0]


def vgridshift(points, path):
    lon, lat = np.transpose(points)
    proj = pyproj.Transformer.from_pipeline(f"+proj=vgridshift +grids={path} +multiplier=1")
    found = proj.transform(lon, lat, 0 * lon)[2]
    return np.where(np.isfinite(found), found, np.nan)


def add_grid(path, bands, west, north, step, **metadata):
    """Add a directory to a Geodetic TIFF; bands are values by description."""
    height, width = np.shape(next(iter(bands.values())))
    options = ["APPEND_SUBDATASET=YES"] * path.exists()
    driver = gdal.GetDriverByName("GTiff")
    dataset = driver.Create(str(path), width, height, len(bands), gdal.GDT_Float32, options)
    dataset.SetGeoTransform([west - step / 2, step, 0, north + step / 2, 0, -step])
    dataset.SetProjection(pyproj.CRS(4258).to_wkt())
    dataset.SetMetadata({"AREA_OR_POINT": "Point", **metadata})
    for number, (name, values) in enumerate(bands.items(), 1):
        dataset.GetRasterBand(number).SetDescription(name)
        dataset.GetRasterBand(number).WriteRaster(0, 0, width, height, np.float32(values).tobytes())
    return str(path)


def test_sub_grids_and_a_named_band(tmp_path):
    random, path = np.random.default_rng(1), tmp_path / "g.tif"
    # A parent, its child and grandchild, and a neighbour that overlaps it.
    for west, north, step in [(10, 54, 1), (11, 53, 0.5), (11.5, 52.5, 0.125), (13, 54, 1)]:
        bands = {"accuracy": np.zeros((5, 5)), "geoid_undulation": random.uniform(5, 110, (5, 5))}
        add_grid(path, bands, west, north, step)
    points = random.uniform([9.8, 49.8], [17.2, 54.2], (2000, 2))
    expected = vgridshift(points, path)
    assert 0 < np.isnan(expected).sum() < 500
    assert_close(heights(points, str(path)), expected, 1e-9)


def test_grids_of_other_things(tmp_path):
    point, zeros = layer([(10, 50, 0)]), np.zeros((3, 3))
    shifts = add_grid(
        tmp_path / "h.tif", {"latitude_offset": zeros, "longitude_offset": zeros}, 9, 51, 1
    )
    for path in (shifts, proj_grid("BETA2007.gsb")):
        assert "horizontal shifts" in refusal("convertheights", point, GEOID=path)
    kind = {"TYPE": "VERTICAL_OFFSET_VERTICAL_TO_VERTICAL"}
    path = add_grid(tmp_path / "v.tif", {"vertical_offset": zeros}, 9, 51, 1, **kind)
    assert "two height systems" in run("convertheights", point, GEOID=path).warnings


def with_gap(mark):
    return [[mark if value is None else value for value in row] for row in GAP]


@pytest.mark.parametrize("mark", [-88.8888, 9999, -9999, 999, -2147479936])
def test_undeclared_gaps(mark, tmp_path):
    values, gtx = with_gap(mark), tmp_path / "g.gtx"
    header = struct.pack(">4d2i", 58, 10, 1, 1, 3, 3)
    gtx.write_bytes(header + np.array(values[::-1], ">f4").tobytes())
    for path in (gtx, grid(tmp_path / "g.tif", values, 10, 60, 1)):
        assert_close(heights([CLEAR, BESIDE_GAP], str(path)), [40, np.nan], 1e-9)


def test_nodata_set_on_the_layer(tmp_path):
    raster = QgsRasterLayer(add_grid(tmp_path / "g.tif", {"": with_gap(-77.7)}, 10, 60, 1))
    raster.dataProvider().setUserNoDataValue(1, [QgsRasterRange(-77.7, -77.7)])
    assert_close(heights([CLEAR, BESIDE_GAP], raster), [40, np.nan], 1e-9)


@pytest.mark.parametrize(
    ("unit", "code"),
    [("feet", "ft"), ("ftUS", "us-ft"), ("us-ft", "us-ft"), ("centimetre", "cm"), ("Meters", "m")],
)
def test_units(unit, code, tmp_path):
    path = grid(tmp_path / "g.tif", np.full((3, 3), 120), 10, 60, 1, unit=unit)
    proj = pyproj.Transformer.from_pipeline(f"+proj=unitconvert +z_in={code} +z_out=m")
    assert_close(heights([CLEAR], path), [proj.transform(0, 0, 120)[2]], 1e-9)


def test_an_unknown_unit(tmp_path):
    path = grid(tmp_path / "g.tif", np.full((3, 3), 120), 10, 60, 1, unit="sazhen")
    assert "'sazhen'" in refusal("convertheights", layer([(*CLEAR, 0)]), GEOID=path)


@pytest.fixture(scope="module")
def polish():
    """GUGiK's model near Świnoujście, where it is not a rectangle, as latitude, longitude, N."""
    path = reference_file("poland/pl_gugik_geoid2011-PL-KRON86-NH.tif")
    dataset = gdal.Open(str(path))
    n = np.frombuffer(dataset.ReadRaster(0, 60, 60, 60), np.float32).reshape(60, 60)
    rows, columns = np.mgrid[60:120, :60]
    nodes = np.column_stack(
        [(54.88 - rows / 100).ravel(), (14.05 + columns / 100).ravel(), n.ravel()]
    )
    assert 0 < (nodes[:, 2] < 0).mean() < 1
    return path, nodes


@pytest.mark.parametrize(
    ("header", "row", "gap", "encoding"),
    [
        ("Model quasi-geoidy 2011\nWysokości 0.01°\n\nB L dzeta", "{0} {1} {2}", None, "cp1250"),
        ("", "{0}\t{1}\t{2}", 0, "utf-16"),
        ("lat,lon,N,sigma", "{0},{1},{2},0.01", 9999, "utf-8-sig"),
        ("53.69 54.28 14.05 14.64 0.01 0.01\nlon; lat; N", "{1};{0};{2}", None, "decimal comma"),
    ],
)
def test_text_grids(header, row, gap, encoding, polish, tmp_path):
    tiff, nodes = polish
    lines = [
        row.format(f"{lat:.2f}", f"{lon:.2f}", f"{n if n > 0 else gap:.7f}")
        for lat, lon, n in nodes
        if n > 0 or gap is not None
    ]
    text, path = "\r\n".join([header, *lines, ""]), tmp_path / "geoida.txt"
    comma = encoding == "decimal comma"
    path.write_bytes(text.replace(".", ",").encode() if comma else text.encode(encoding))
    points = np.random.default_rng(1).uniform([14.05, 53.69], [14.64, 54.28], (300, 2))
    found, from_tiff = heights(points, str(path)), heights(points, str(tiff))
    assert_close(found, from_tiff, 1e-6)
    known = np.isfinite(found)
    assert 50 < known.sum() < 300
    assert_close(found[known], vgridshift(points[known], tiff), 1e-6)


def test_a_text_grid_that_gdal_opens_and_that_has_rounded_coordinates(tmp_path, command_line):
    path = tmp_path / "g.xyz"
    nodes = [(50 + i / 60, 17 + j / 40) for i in range(200) for j in range(3)]
    path.write_text("".join(f"{b:.4f} {l:.4f} {b - l:.6f}\n" for b, l in nodes))  # noqa: E741
    assert_close(heights([(17.03, 52.01)], str(path)), [34.98], 1e-4)
    path.write_text("".join(f"{b} {l} {b - l}\n" for l in (16, 18) for b in (50, 52)))  # noqa: E741
    assert_close(heights([(17, 51.5)], str(path)), [34.5], 1e-9)
    path.write_text("A title\n\n50 16 1\n50 18 1\n52 16 1\n52 18 1\n52 20 1\n")
    source = save(layer([(17, 51, 0)]), tmp_path / "in.gpkg")
    options = {"INPUT": source, "GEOID": path, "OUTPUT": tmp_path / "o.gpkg"}
    assert command_line.run("geodesy:convertheights", **options)["FAILED"] == 0


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("just words", "no rows"),
        ("50 17 1\n50 18 1\n51 17 1\n51 1x8 1\n", "line 4"),
        ("50 17 1\n50.13 17.7 1\n51 19 1\n50.471 17.29 1\n", "not on a regular grid"),
        ("50 17 1\n50 18 1\n51 17 1\n51 18 1\n50 17 2\n", "two values"),
        ("5500000 6500000 1\n5500100 6500100 1\n", "not degrees"),
    ],
)
def test_text_that_is_no_grid(text, cause, tmp_path):
    (tmp_path / "g.txt").write_text(text)
    assert cause in refusal("convertheights", layer([(17, 51, 0)]), GEOID=str(tmp_path / "g.txt"))
