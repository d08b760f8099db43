"""CRSs that say something else than their data is in, and frames and places on the edge."""

import shutil
import sqlite3
import struct
from contextlib import closing

import numpy as np
import pyproj
import pytest
from qgis.core import QgsCoordinateReferenceSystem

from support.paths import ROOT
from support.qgis_app import assert_close, layer, refusal, run, save

NAME = "migrate"
KROVAK = (
    "PROJ:+proj=krovak +lat_0=49.5 +lon_0=24.83333333333333 +alpha=30.28813972222222 +k=0.9999 "
    "+ellps=bessel +units=m "
)


def at(code, lon, lat):
    crs = pyproj.CRS(code)
    to_grid = pyproj.Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True)
    return layer([to_grid.transform(lon, lat)], f"EPSG:{code}", nr=[1])


@pytest.mark.parametrize(
    ("code", "lon", "lat"),
    [(3120, 21, 50.5), (2174, 17, 51), (2175, 18.6, 50.2), (8677, 16, 45.8), (2177, 18, 51)],
)
def test_saved_as_mapinfo(code, lon, lat, models, tmp_path):
    source, options = at(code, lon, lat), {"TARGET_CRS": "EPSG:2180"} if code == 2177 else {}
    expected, table = run(NAME, source, **options).xyz[:, :2], save(source, tmp_path / "o.tab")
    found, given = run(NAME, table, **options), run(NAME, table, SOURCE_CRS=source.crs(), **options)
    for result in (found, given):
        assert_close(result.xyz[:, :2], expected, 0.02)  # the format's own rounding
    assert (f"taken as in EPSG:{code}" in found.warnings) == (code not in (8677, 2177))
    assert (given.warnings, bool(found.warnings)) == ("", code not in (8677, 2177))


@pytest.mark.parametrize(("name", "code"), [(NAME, 5564), (NAME, 9821), ("addecef", 2174)])
def test_other_grids_on_the_wrong_datum_are_named(name, code, tmp_path):
    table = save(at(code, *((17, 51) if code == 2174 else (31, 50))), tmp_path / "o.tab")
    assert f"EPSG:{code}" in run(name, table).warnings.partition("on another datum")[2]


def test_an_affine_clause(tmp_path):
    for ending in ("mif", "mid"):
        shutil.copy(ROOT / "tests" / "samples" / "faults" / f"affine.{ending}", tmp_path)
    table = save(at(28406, 31, 50), tmp_path / "o.tab")
    assert "Affine clause" not in run("addradii", table).warnings
    with open(tmp_path / "o.map", "r+b") as stream:
        stream.seek(0x200)
        stream.write(struct.pack("<BB6x6d", 1, 7, 1, 0, 1000, 0, 1, 2000))
    for path in (table, str(tmp_path / "affine.mif")):
        assert "Affine clause" in run(NAME, path).warnings


def test_a_geopackages_undefined_crs(tmp_path):
    source = at(2174, 17, 51)
    path = save(source, tmp_path / "o.gpkg")
    with closing(sqlite3.connect(path)) as database, database:
        for table in ("gpkg_geometry_columns", "gpkg_contents"):
            database.execute(f"UPDATE {table} SET srs_id = 0")
    assert all("has no CRS" in refusal(name, path) for name in (NAME, "addecef"))
    assert_close(run(NAME, path, SOURCE_CRS="EPSG:2174").xyz, run(NAME, source).xyz, 0)


def test_a_dynamic_frame():
    source, options = layer([(18, 51)], "EPSG:9000"), {"TARGET_CRS": "EPSG:2177"}
    xyz = pyproj.Transformer.from_crs(7912, 7789).transform(51, 18, 0)
    xyz = pyproj.Transformer.from_pipeline("EPSG:8405").transform(*xyz, 2025)[:3]
    lat, lon, _ = pyproj.Transformer.from_crs(7930, 7931).transform(*xyz)
    expected = pyproj.Proj("EPSG:2177")(lon, lat)
    result = run(NAME, source, EPOCH=2025, **options)
    assert_close(result.xyz[0, :2], expected, 1e-4)
    back = run(NAME, result.output(), EPOCH=2025, TARGET_CRS="EPSG:9000")
    assert_close(back.xyz[0, :2], (18, 51), 1e-9)
    assert (result.warnings, back.warnings) == ("", "")
    assert "Set EPOCH" in run(NAME, source, **options).warnings
    loose = run(NAME, source, EPOCH=2025, TARGET_CRS="EPSG:4326")
    assert_close(loose.xyz[0, :2], (18, 51), 1e-6)
    assert loose.warnings == ""
    for code in (9990, 9057, 8999):  # EPSG links some of them only in its newer data
        other = run(NAME, layer([(18, 51)], f"EPSG:{code}"), EPOCH=2025, **options)
        assert (np.abs(other.xyz[0, :2] - expected).max() < 0.02) != ("drift" in other.warnings)


@pytest.mark.parametrize(
    ("old", "current", "lon", "lat"),
    [(31276, 8678, 17.648, 43.054), (31275, 8677, 16.375, 45.073), (31275, 8677, 14.647, 45.596)],
    ids=["Metković", "Dvor", "Čabar"],
)
def test_croatian_border_towns(old, current, lon, lat):
    expected = run(NAME, at(current, lon, lat), OPERATION="EPSG:3963", TARGET_CRS="EPSG:3765")
    for code in (old, current):
        source = at(code, lon, lat)
        result = run(NAME, source)
        back = run(NAME, result.output(), TARGET_CRS=source.crs())
        assert_close(result.xyz, expected.xyz, 1e-4)
        assert_close(back.xyz[0, :2], list(next(source.getFeatures()).geometry().asPoint()), 1e-4)
        assert (result.warnings, back.warnings) == ("", "")
        assert "If the data is in Croatia" in run(NAME, source, TARGET_CRS="EPSG:4258").warnings


def test_a_county_that_overhangs_its_zone(models):
    source = at(2174, 16.5 - 0.394, 51)
    assert "If its county is in EPSG:2177" in run(NAME, source).warnings
    assert run(NAME, source, TARGET_CRS="EPSG:2177").warnings == ""
    assert run(NAME, at(2174, 16.05, 51)).warnings == ""
    assert "may go to EPSG:5564" in run(NAME, at(28405, 29.8, 50)).warnings
    assert "may go to" not in run(NAME, at(28405, 29.5, 50)).warnings


def test_the_advice_for_a_proj_string_can_be_followed():
    def in_prague(shift):
        return layer([(-743000, -1043000)], QgsCoordinateReferenceSystem(KROVAK + shift))

    own, options = "+towgs84=542.5,89.2,456.9,5.517,2.275,5.516,6.96", {"TARGET_CRS": "EPSG:4326"}
    advice = refusal(NAME, in_prague(own), **options).rpartition("OPERATION to ")[2]
    by_proj = pyproj.Transformer.from_crs(KROVAK[5:] + own, 4326, always_xy=True)
    result = run(NAME, in_prague(own), OPERATION=advice, **options)
    assert_close(result.xyz[0, :2], by_proj.transform(-743000, -1043000), 1e-8)
    published = run(NAME, in_prague("+towgs84=570.8,85.7,462.8,4.998,1.587,5.261,3.56"), **options)
    assert "its +towgs84 is that of System of the Unified" in published.notes


def test_a_withdrawn_crs_names_its_successor():
    old, new = layer([(500000, 500000)], "EPSG:31700"), layer([(25, 46)])
    assert "EPSG:3844" in refusal(NAME, old, TARGET_CRS="EPSG:4258")
    assert "EPSG:3844" in refusal(NAME, new, TARGET_CRS="EPSG:31700")


def test_modern_frames_have_no_borders():
    assert run(NAME, layer([(18.63, 49.75)], "EPSG:4326"), TARGET_CRS="EPSG:4258").warnings == ""
