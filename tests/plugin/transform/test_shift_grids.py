"""SHIFT_GRID: a published grid, or one of ours, in the place of the parameter set."""

import hashlib
import shutil
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from support.background import open_files
from support.drawings import every_entity, exploded, saved
from support.grids import egm96, proj_grid
from support.project_runs import holding, migrate, opened
from support.qgis_app import assert_close, layer, refusal, run, save, vertices
from support.sheets import CORNER, centres, control, migrated, placed, read, sheet
from support.shift_grids import GRS80, KRASOWSKI, around, by_pyproj, geotiff, ntv2

GERMAN = {"TARGET_CRS": "EPSG:25832"}
POLAND = ("POLAND", "NONE", 14, 49, 20, 53, 0.25, 0.01)
TOWN = ("TOWN", "POLAND", 16.75, 51, 17.25, 51.5, 1 / 64, 0.03)
UKRAINE = ("UKRAINE", "NONE", 29, 49, 32, 52, 0.25, 0.01)


@pytest.fixture
def beta():
    return proj_grid("BETA2007.gsb")


@pytest.mark.parametrize(
    ("name", "old", "new", "place"),
    [
        ("BETA2007.gsb", "EPSG:31467", "EPSG:25832", (50, 9)),
        ("ntf_r93.gsb", "EPSG:27582", "EPSG:2154", None),
        ("nzgd2kgrid0005.gsb", "EPSG:27200", "EPSG:2193", (-41, 175.5)),
        ("CHENYX06_etrs.gsb", "EPSG:21781", "EPSG:25832", (46.9, 8)),
        ("CHENYX06.gsb", "EPSG:21781", "EPSG:2056", (46.9, 8)),
    ],
)
def test_real_grids_agree_with_pyproj_both_ways(name, old, new, place):
    grid = proj_grid(name)
    if place:
        points = around(old, *place)
        expected = by_pyproj(points, old, grid, new)
    else:  # the same CRS, with its longitudes from Greenwich and in degrees
        greenwich = "+proj=lcc +lat_1=46.8 +lat_0=46.8 +lon_0=2.33722916666667 +k_0=0.99987742 "
        greenwich += "+x_0=600000 +y_0=2200000 +ellps=clrk80ign"
        points = around(greenwich, 47, 2)
        expected = by_pyproj(points, greenwich, grid, new)
    there = run("migrate", layer(points, old), SHIFT_GRID=grid, TARGET_CRS=new)
    assert_close(there.xyz[:, :2], expected, 1e-4)
    assert not there.warnings
    assert hashlib.sha256(Path(grid).read_bytes()).hexdigest() in there["OPERATION_USED"]
    back = run("migrate", layer(expected, new), SHIFT_GRID=grid, TARGET_CRS=old)
    assert_close(back.xyz[:, :2], points, 1e-4)
    assert "true inverse" in back["OPERATION_USED"]


def test_sub_grids(tmp_path):
    grid, points = ntv2(tmp_path / "a.gsb", [POLAND, TOWN]), around(3333, 51.2, 17, 0.5, 2000)
    expected = by_pyproj(points, 3333, grid, 2177)
    coarse = by_pyproj(points, 3333, ntv2(tmp_path / "b.gsb", [POLAND]), 2177)
    assert 0.1 < np.mean(np.hypot(*(expected - coarse).T) > 0.01) < 0.5
    for path in (grid, ntv2(tmp_path / "big-endian.gsb", [POLAND, TOWN], order=">")):
        assert_close(migrated(points, "EPSG:3333", SHIFT_GRID=path), expected, 1e-4)
    back = migrated(expected, "EPSG:2177", SHIFT_GRID=grid, TARGET_CRS="EPSG:3333")
    assert_close(back, by_pyproj(expected, 2177, grid, 3333, backwards=True), 1e-4)


def test_a_geotiff_of_projs(beta, tmp_path):
    grid, points = geotiff(tmp_path / "de.tif", beta, 4314, 4258), around(31467, 50, 9)
    expected = by_pyproj(points, 31467, beta, 25832)
    assert_close(migrated(points, "EPSG:31467", SHIFT_GRID=grid, **GERMAN), expected, 1e-4)
    back = migrated(expected, "EPSG:25832", SHIFT_GRID=grid, TARGET_CRS="EPSG:31467")
    assert_close(back, points, 1e-4)
    austrian = layer(around(31255, 47.8, 13), "EPSG:31255")
    said = run("migrate", austrian, SHIFT_GRID=grid, TARGET_CRS="EPSG:25833").warnings
    assert "is defined for the datum Deutsches Hauptdreiecksnetz" in said


def test_other_ellipsoids_are_refused(beta, tmp_path):
    for grid in (beta, geotiff(tmp_path / "de.tif", beta, 4314, 4258)):
        said = refusal("migrate", layer([CORNER], "EPSG:2174"), SHIFT_GRID=grid)
        assert "SHIFT_GRID" in said and "Bessel" in said and "Krasowski" in said
    german = layer(around(31467, 50, 9), "EPSG:31467")
    assert "Krasowski" in refusal("migrate", german, SHIFT_GRID=beta, TARGET_CRS="EPSG:3333")
    assert "geocentric" in refusal("migrate", german, SHIFT_GRID=beta, TARGET_CRS="EPSG:4936")


def test_a_point_outside_fails_and_gets_no_other_shift(beta):
    for old, new in (("EPSG:4314", "EPSG:4258"), ("EPSG:4258", "EPSG:4314")):
        given = layer([(9, 50), (20, 50), (9, 46.9), (9.1, 50)], old)
        result = run("migrate", given, SHIFT_GRID=beta, TARGET_CRS=new)
        has_geometry = [one.hasGeometry() for one in result.output().getFeatures()]
        assert has_geometry == [True, False, False, True] and result["VERDICT"] == "incomplete"
        assert "outside the grid BETA2007.gsb" in result.warnings


def test_a_point_that_came_from_just_outside_fails_on_the_way_back(tmp_path):
    grid = ntv2(tmp_path / "a.gsb", [POLAND])
    edge = layer([(19.9995, 51), (19.99, 51)], "EPSG:4258")
    assert run("migrate", edge, SHIFT_GRID=grid, TARGET_CRS="EPSG:4179")["FAILED"] == 1


def test_the_direction_between_two_datums_on_one_ellipsoid(tmp_path):
    ends, old = (KRASOWSKI, KRASOWSKI), around(28406, 50.4, 30.6)
    nameless = ntv2(tmp_path / "a.gsb", [UKRAINE], ends)
    named = ntv2(tmp_path / "b.gsb", [UKRAINE], ends, ("SK-42", "UCS2000"))
    new = by_pyproj(old, 28406, named, 5564)
    for grid in (nameless, named):
        there = run("migrate", layer(old, "EPSG:28406"), SHIFT_GRID=grid)
        assert_close(there.xyz[:, :2], new, 1e-4)
        assert "REVERSE" not in there.warnings
    back = {"source": layer(new, "EPSG:5564"), "TARGET_CRS": "EPSG:28406"}
    assert_close(run("migrate", SHIFT_GRID=named, **back).xyz[:, :2], old, 1e-4)
    assert "turn REVERSE on" in run("migrate", SHIFT_GRID=nameless, **back).warnings
    assert_close(run("migrate", SHIFT_GRID=nameless, REVERSE=True, **back).xyz[:, :2], old, 1e-4)
    said = refusal("migrate", layer(old, "EPSG:28406"), SHIFT_GRID=named, REVERSE=True)
    assert "Turn REVERSE off" in said


@pytest.mark.parametrize("form", ["ntv2", "geotiff", "release 1.2"])
def test_our_own_grid_is_not_corrected_twice(form, models, tmp_path):
    (west, north), options = CORNER, {"CONTROL": control(tmp_path), "INTERPOLATION": 2}
    area = {"SOURCE_CRS": "EPSG:2174", "EXTENT": f"{west},{west + 900},{north - 900},{north}"}
    grid = run("exportgrid", OUTPUT=str(tmp_path / "own.gsb"), **area, **options)["OUTPUT"]
    points = CORNER + np.random.default_rng(1).uniform(0, 900, (200, 2)) * [1, -1]
    expected = by_pyproj(points, 2174, grid, 2177)
    if form == "geotiff":
        grid = geotiff(tmp_path / "own.tif", grid, 4179, 4258, grid_name="GEODESY")
    elif form == "release 1.2":  # which named the ellipsoids
        content = Path(grid).read_bytes().replace(b"EPSG2174", b"Krasowsk")
        Path(grid).write_bytes(content.replace(b"EPSG2177", b"GRS80   "))
    for correction in (0, 1, 2):
        result = run("migrate", layer(points, "EPSG:2174"), SHIFT_GRID=grid, CORRECTION=correction)
        assert_close(result.xyz[:, :2], expected, 1e-4)
        assert not result.warnings and "not applied again" in result.notes
    assert_close(expected, migrated(points, **options), 0.001)
    back = migrated(expected, "EPSG:2177", SHIFT_GRID=grid, TARGET_CRS="EPSG:2174")
    assert_close(back, points, 1e-4)
    if form == "ntv2":
        other = layer(around(3333, 51.1, 16.98, 0.001), "EPSG:3333")
        assert "was saved for EPSG:2174" in refusal("migrate", other, SHIFT_GRID=grid)


def test_another_grid_takes_the_correction_only_knowingly(models, tmp_path):
    grid, points = ntv2(tmp_path / "a.gsb", [POLAND]), layer([CORNER], "EPSG:2174")
    plain, on, unsaid = (run("migrate", points, SHIFT_GRID=grid, CORRECTION=n) for n in range(3))
    assert_close(plain.xyz[:, :2], by_pyproj([CORNER], 2174, grid, 2177), 1e-4)
    assert "global correction" in on["OPERATION_USED"] and not (plain.warnings or on.warnings)
    assert "applied as well as the grid" in unsaid.warnings


def test_control_points_follow_it(beta, tmp_path):
    old = around(31467, 50, 9, 0.05, 40)
    new = by_pyproj(old, 31467, beta, 25832) + np.array([0.3, -0.2])
    rows = np.column_stack([range(8), old[:8], new[:8]])
    np.savetxt(table := tmp_path / "c.txt", rows, "%d" + " %.5f" * 4)
    options = {"CONTROL": str(table), "AXIS_ORDER": 2, "SHIFT_GRID": beta, **GERMAN}
    assert_close(migrated(old, "EPSG:31467", **options), new, 1e-4)


def test_heights(beta):
    points = np.column_stack([around(31467, 50, 9, count=5), np.arange(5) * 400])
    given = {"source": layer(points, "EPSG:31467"), "SHIFT_GRID": beta}
    result = run("migrate", **given, **GERMAN)
    assert_close(result.xyz[:, :2], by_pyproj(points[:, :2], 31467, beta, 25832), 1e-4)
    assert_close(result.xyz[:, 2], points[:, 2], 0)
    assert not result.warnings
    assert "holds no heights" in run("migrate", **given, **GERMAN, HEIGHT_TYPE=1).warnings
    raised = run("migrate", **given, TARGET_CRS="EPSG:4937", GEOID=egm96())
    assert_close(raised.xyz[:, 2], points[:, 2] + 48, 1)


def test_a_drawing(beta, tmp_path):
    old = saved(every_entity((3500000, 5540000)), tmp_path / "old.dxf")
    options = {"SHIFT_GRID": beta, "SOURCE_CRS": "EPSG:31467", **GERMAN}
    new = run("migratedxf", old, OUTPUT=str(tmp_path / "new.dxf"), **options)["OUTPUT"]
    before, after = (np.vstack([*exploded(one).values()])[:, :2] for one in (old, new))
    assert_close(after, by_pyproj(before, 31467, beta, 25832), 1e-4)


def test_a_raster_and_a_project(beta, project, tmp_path):
    corner, options = np.array([3500000.0, 5540000.0]), {"SHIFT_GRID": beta, **GERMAN}
    values = np.indices((200, 200), float)[::-1]
    source = sheet(tmp_path / "old.tif", values, placed(2, corner=corner), "EPSG:31467")
    moved = run("migrateraster", source, OUTPUT=str(tmp_path / "new.tif"), **options)["OUTPUT"]
    found = read(moved)[0]
    rows, columns = np.argwhere(((found > 9) & (found < 190)).all(axis=0))[::50].T
    expected = by_pyproj(centres(source, *found[:, rows, columns]), 31467, beta, 25832)
    assert_close(centres(moved, columns, rows), expected, 0.2)

    points = around(31467, 50, 9)
    stored = QgsVectorLayer(save(layer(points, "EPSG:31467"), tmp_path / "a.gpkg"), "a")
    holding(project, stored, crs="EPSG:31467")
    result = migrate(tmp_path, **options)
    assert result["VERDICT"] == "complete"
    moved = vertices(opened(project, result["PROJECT"])["a"])[:, :2]
    assert_close(moved, by_pyproj(points, 31467, beta, 25832), 1e-4)


def test_any_path_and_a_grid_that_is_replaced(tmp_path):
    (folder := tmp_path / 'a = b, "Łódź"; #1 +step').mkdir()
    points = around(3333, 51.2, 17)
    for number, parts in enumerate(([POLAND], [POLAND, TOWN])):
        plain = ntv2(tmp_path / f"{number}.gsb", parts)
        grid = str(shutil.copyfile(plain, folder / "@a,b.gsb"))
        found = migrated(points, "EPSG:3333", SHIFT_GRID=grid)
        assert open_files(folder) == []
        assert_close(found, by_pyproj(points, 3333, plain, 2177), 1e-4)


def test_what_is_no_grid_is_refused(beta, tmp_path):
    whole, tiff = Path(beta).read_bytes(), Path(geotiff(tmp_path / "a.tif", beta, 4314, 4258))
    german = {"source": layer(around(31467, 50, 9), "EPSG:31467"), **GERMAN}
    picture = Path(sheet(tmp_path / "scan.tif", np.ones((2, 9, 9), "float32"), crs="EPSG:4314"))
    minutes = whole.replace(b"SECONDS", b"MINUTES")
    cut = whole[:200], whole[:-4000], tiff.read_bytes()[:-9000]
    for content in (b"", b"1 2 3", *cut, minutes, picture.read_bytes()):
        (tmp_path / "bad.gsb").write_bytes(content)
        said = refusal("migrate", SHIFT_GRID=str(tmp_path / "bad.gsb"), **german)
        assert "is no grid of shifts" in said, content[:20]
    assert "is no grid" in refusal("migrate", SHIFT_GRID=egm96(), **german)
    assert "Could not read" in refusal("migrate", SHIFT_GRID=str(tmp_path / "no.gsb"), **german)
    with open(tmp_path / "huge.gsb", "wb") as stream:
        stream.truncate(3 << 30)
    assert "over 2 GB" in refusal("migrate", SHIFT_GRID=str(tmp_path / "huge.gsb"), **german)


def test_settings_that_do_not_go_with_a_grid(beta, tmp_path):
    german = {"source": layer(around(31467, 50, 9), "EPSG:31467"), **GERMAN}
    assert "not both" in refusal("migrate", SHIFT_GRID=beta, OPERATION="EPSG:1776", **german)
    for text in ("EPSG:15948", beta):
        assert "in SHIFT_GRID" in refusal("migrate", OPERATION=text, **german)
    local = {"CONTROL": control(tmp_path), "TARGET_CRS": "EPSG:2177"}
    assert "local grid" in refusal("migrate", layer([CORNER], ""), SHIFT_GRID=beta, **local)


def test_a_header_without_ellipsoids(tmp_path):
    grid = ntv2(tmp_path / "a.gsb", [POLAND], ((0.0, 0.0), GRS80))
    points = around(3333, 51.2, 17)
    found = migrated(points, "EPSG:3333", SHIFT_GRID=grid)
    assert_close(found, by_pyproj(points, 3333, grid, 2177), 1e-4)
