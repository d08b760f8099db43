"""ALL_ZONES: all data on the source's datum goes to one target, by one fit."""

import json

import numpy as np
import pytest
from pyproj import Transformer
from qgis import core as q

from support import archives
from support.archives import at, drawing, listing, points_in, scan, vector
from support.project_runs import add_layout, holding, migrate, opened
from support.qgis_app import assert_close, layer, refusal, run, vertices
from support.sheets import migrated

FIVE, SIX, TARGET = "EPSG:8677", "EPSG:8678", "EPSG:3765"
#: On the meridian between the two zones of HDKS.
BORDER = 16.5, 45.9
#: What the old network is off by, in metres, beside some noise.
OFFSET = np.array([0.8, -0.5])


def both_zones(count=12, spread=0.05):
    return at(*BORDER, FIVE, count, spread), at(*BORDER, SIX, count, spread)


@pytest.fixture
def table(tmp_path):
    """Control points, each with its old coordinates in the zone that it lies in."""
    five, six = both_zones(16, 0.1)
    is_west = five[:, 0] < at(*BORDER, FIVE, 1, 0)[0, 0]
    noise = np.random.default_rng(2).uniform(-0.02, 0.02, five.shape)
    new = migrated(five, FIVE) + OFFSET + noise
    old = np.where(is_west[:, None], five, six)
    assert 3 < is_west.sum() < 13
    header = "nr north_old east_old north_new east_new"
    rows = np.column_stack([np.arange(16), old[:, ::-1], new[:, ::-1]])
    np.savetxt(tmp_path / "c.txt", rows, ["%d", *["%.6f"] * 4], header=header, comments="")
    return str(tmp_path / "c.txt"), five, six, new


def test_the_warning_about_another_zone_names_the_parameter(project, tmp_path):
    five, six = both_zones()
    holding(project, layer(five, FIVE, name="5"), layer(six, SIX, name="6"), crs=FIVE)
    result = migrate(tmp_path)
    assert result["VERDICT"] == "incomplete" and "ALL_ZONES" in result.warnings


@pytest.mark.parametrize("spelling", [SIX, "EPSG:31276", "EPSG:3908", "EPSG:3906"])
def test_points_that_coincide_across_two_zones_still_do(project, tmp_path, table, spelling):
    control, five, six, new = table
    if spelling == "EPSG:3906":
        six = np.column_stack(Transformer.from_crs(SIX, spelling, always_xy=True).transform(*six.T))
    layers = (
        layer(five, FIVE, name="5"),
        layer(six, spelling, name="6"),
        layer(new, TARGET, name="new"),
    )
    holding(project, *layers, crs=TARGET)
    result = migrate(tmp_path, ALL_ZONES=True, CONTROL=control)
    assert (result["VERDICT"], result.warnings, result["SIGMA0"] < 0.03) == ("complete", "", True)
    moved = opened(project, result["PROJECT"])
    for name in ("5", "6", "new"):  # Hausbrandt's correction takes a control point to its place
        assert moved[name].crs().authid() == TARGET
        assert_close(vertices(moved[name])[:, :2], new, 1e-5)
    assert "Control points in HDKS" in (tmp_path / "new" / "report.html").read_text("utf-8")


def test_the_places_of_a_project_follow_from_their_own_zones(project, tmp_path):
    five, six = both_zones()
    holding(
        project,
        layer(five, FIVE, name="5"),
        layer(five, FIVE, name="5b"),
        layer(six, SIX, name="6"),
        crs=SIX,
    )
    box = q.QgsRectangle(*(six[0] - 50), *(six[0] + 50))
    add_layout(project, box, SIX)
    bookmark = q.QgsBookmark()
    own = q.QgsRectangle(*(five[0] - 50), *(five[0] + 50))
    bookmark.setExtent(q.QgsReferencedRectangle(own, q.QgsCoordinateReferenceSystem(FIVE)))
    project.bookmarkManager().addBookmark(bookmark)
    result = migrate(tmp_path, ALL_ZONES=True)
    opened(project, result["PROJECT"])
    shown = project.layoutManager().printLayouts()[0].itemById("map")
    for extent in (shown.extent(), project.bookmarkManager().bookmarks()[0].extent()):
        assert_close(tuple(extent.center()), migrated(five[:1], FIVE)[0], 1e-3)
    assert result["VERDICT"] != "incomplete" and project.crs().authid() == TARGET


def test_a_folder_and_its_saved_transformation_serve_every_zone(tmp_path, table):
    control, five, six, new = table
    old, folder = tmp_path / "old", tmp_path / "new"
    vector(old / "5.shp", five, FIVE)
    vector(old / "6.gpkg", six, SIX)
    drawing(old / "6.dxf", six)
    listing(old / "6.txt", six)
    scan(old / "6.tif", six[0], SIX)
    inventory = archives.corrected(tmp_path / "i.csv", {"6.dxf": SIX, "6.txt": SIX})
    result = archives.migrate(tmp_path, SOURCE_CRS=FIVE, CONTROL=control, INVENTORY=inventory)
    assert (result["VERDICT"], result.warnings) == ("complete", "")
    for name in ("5.shp", "6.gpkg", "6.dxf", "6.txt"):
        assert_close(points_in(folder / name), new, 1.1e-3 if name == "6.txt" else 1e-5)

    saved = {"TRANSFORMATION": str(folder / "transformation.json")}
    late = run("migrate", layer(six, SIX), CONTROL=control, **saved)
    assert_close(late.xyz[:, :2], new, 1e-5)
    assert run("comparelayers", layer(six, SIX), RESULT=late.output(), **saved)["CHANGED"] == 0
    for zone, points in ((None, five), (SIX, six)):
        assert_close(migrated(new, TARGET, REVERSE=True, TARGET_CRS=zone, **saved), points, 1e-5)
    assert "is not in EPSG:8677" in refusal(
        "migrate", layer(archives.PLACES, archives.OLD), **saved
    )


def test_without_it_a_folder_leaves_the_other_zone(tmp_path):
    five, six = both_zones()
    vector(tmp_path / "old" / "5.shp", five, FIVE)
    vector(tmp_path / "old" / "6.shp", six, SIX)
    result = archives.migrate(tmp_path, SOURCE_CRS=FIVE, ALL_ZONES=False)
    assert result["VERDICT"] == "incomplete" and "turn ALL_ZONES on" in result.warnings
    saved = tmp_path / "new" / "transformation.json"
    assert "all_zones" not in json.loads(saved.read_text("utf-8"))["source"]
    assert "is not in" in refusal("migrate", layer(six, SIX), TRANSFORMATION=str(saved))


def test_each_zone_of_1965_gets_its_own_correction_now_and_later(tmp_path, models):
    data = {
        code: at(17, lat, code)
        for code, lat in (("EPSG:3330", 52.3), ("EPSG:2173", 52.5), ("EPSG:2174", 52.2))
    }
    for code in ("EPSG:3330", "EPSG:2173"):
        vector(tmp_path / "old" / f"{code[5:]}.shp", data[code], code)
    archives.migrate(tmp_path, SOURCE_CRS="EPSG:3330", CORRECTION=2)
    assert_close(
        points_in(tmp_path / "new" / "2173.shp"),
        migrated(data["EPSG:2173"], "EPSG:2173", CORRECTION=1),
        1e-6,
    )
    late = migrated(data["EPSG:2174"], TRANSFORMATION=str(tmp_path / "new" / "transformation.json"))
    assert_close(late, migrated(data["EPSG:2174"], CORRECTION=1), 1e-6)
    assert np.abs(late - migrated(data["EPSG:2174"], CORRECTION=0)).max() > 0.05


def test_a_mapinfo_spelling_of_the_source_is_no_other_zone(tmp_path):
    before, saved = str(vector(tmp_path / "a.tab")), str(tmp_path / "t.json")
    after = run("migrate", before, CORRECTION=0, SAVE_TRANSFORMATION=saved).output()
    assert run("comparelayers", before, RESULT=after, TRANSFORMATION=saved)["CHANGED"] == 0


def test_a_folder_warns_of_the_missing_correction_of_another_zone(tmp_path):
    vector(tmp_path / "old" / "1942.shp", at(17, 51.1, "EPSG:3330"), "EPSG:3330")
    vector(tmp_path / "old" / "1965.shp")
    result = archives.migrate(tmp_path, SOURCE_CRS="EPSG:3330", CORRECTION=2)
    assert result["VERDICT"] == "remarks" and "is not installed" in result.warnings
