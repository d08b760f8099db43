"""The county office, from its file and from the open project, and then worked with."""

import shutil
from pathlib import Path

import numpy as np
import pyproj
import pytest
from osgeo import gdal
from qgis import core as q

from support.office import OLD, VIEW, X, Y, office, sql
from support.project_runs import (
    as_migrate_puts,
    differing,
    fingerprint,
    migrate,
    opened,
    printed,
    rendered,
)
from support.qgis_app import assert_close, rows, run, vertices
from support.sheets import control, migrated, read

VECTORS = ("parcels", "buildings", "arable", "marks", "roads north", "roads south", "trees")


def grid_turn():
    """Degrees clockwise, from pyproj: where the old grid's north points in the new one."""
    x, y = pyproj.Transformer.from_crs(OLD, 2177, always_xy=True).transform([X, X], [Y, Y + 100])
    return np.degrees(np.arctan2(x[1] - x[0], y[1] - y[0]))


@pytest.fixture(params=["file.qgz", "file.qgs", "open.qgz", "open.qgs"])
def given(request, project, tmp_path):
    """The parameters that name the office, which is open unless they do."""
    way, ending = request.param.split(".")
    path = office(project, tmp_path / "old", ending)
    if way == "file":
        project.clear()
    return {"INPUT": path} if way == "file" else {}


def test_the_office_goes_on_working_elsewhere(given, project, tmp_path):
    before, state = fingerprint(tmp_path / "old"), (project.fileName(), project.isDirty())
    result = migrate(tmp_path, **given)
    assert (result.warnings, result["FAILED"]) == ("", 0)
    assert (project.fileName(), project.isDirty()) == state
    assert fingerprint(tmp_path / "old") == before
    assert Path(result["REPORT"]).parent == Path(result["PROJECT"]).parent == tmp_path / "new"

    name = Path(result["PROJECT"]).name
    ids = {key: one.id() for key, one in opened(project, tmp_path / "old" / name).items()}
    project.clear()
    shutil.move(tmp_path / "new", tmp_path / "old" / "north" / "carried")
    layers = opened(project, tmp_path / "old" / "north" / "carried" / name)
    assert {key: one.id() for key, one in layers.items()} == ids
    assert [key for key, one in layers.items() if "carried" not in one.source()] == ["state"]
    crss = {key: one.crs().authid() for key, one in layers.items()}
    stay = {"state": "EPSG:2180", "modern": "EPSG:2180", "owners": "", "taxes": ""}
    assert crss == {**dict.fromkeys(ids, "EPSG:2177"), **stay}
    assert (project.crs().authid(), project.ellipsoid()) == ("EPSG:2177", "EPSG:7019")

    parcels, first = layers["parcels"], layers["parcels"].getFeature(10)
    assert (
        str(first["taxes_tax"]) == "120"
        and "taxes_tax" not in parcels.dataProvider().fields().names()
    )
    assert_close(first["middle"], migrated([(X + 45, Y + 45)], CORRECTION=0)[0, 0], 1e-3)
    owners = project.relationManager().relation("owned").getRelatedFeatures(first)
    assert [one["owner"] for one in owners] == ["Gmina"]
    assert [one.name() for one in parcels.actions().actions()] == ["Extract"]
    assert "plain" in parcels.styleManager().styles() and parcels.listStylesInDatabase()[0] == 1
    assert project.mapThemeCollection().mapThemes() == ["all"]
    assert len(project.layerTreeRoot().findGroup("drawing").findLayers()) == 2
    assert rows(layers["roads north"]) == [{"street": "Źródlana"}]
    for key in ("buildings", "trees"):
        assert len(rows(layers[key])) == 2
        layers[key].setSubsetString("")
        assert len(rows(layers[key])) == 3
    layout = project.layoutManager().layoutByName("sheet")
    assert layout.atlas().updateFeatures() == 6
    assert Path(layout.itemById("logo").picturePath()) == tmp_path / "old" / "logo.png"


def test_the_map_and_the_layout_look_as_they_did(given, project, tmp_path):
    result = migrate(tmp_path, **given)
    opened(project, tmp_path / "old" / Path(result["PROJECT"]).name)
    old_maps, old_page = [rendered(project, zoom=zoom) for zoom in (1, 2)], printed(project)
    scale = project.layoutManager().layoutByName("sheet").itemById("map").scale()
    opened(project, result["PROJECT"])
    for zoom, old in enumerate(old_maps, 1):
        assert differing(old, rendered(project, -grid_turn(), zoom)) < 0.001
        assert differing(old, rendered(project, 0, zoom)) > 0.003  # so the test can tell
    shown = project.layoutManager().layoutByName("sheet").itemById("map")
    assert (shown.scale(), shown.mapRotation()) == (pytest.approx(scale, rel=1e-9), 0)
    shown.setMapRotation(-grid_turn())
    assert differing(old_page, printed(project)) < 0.001


def test_everything_lands_where_its_own_run_puts_it(project, models, tmp_path):
    path = office(project, tmp_path / "old")
    chain = {"CONTROL": control(tmp_path), "EXCLUDE": "3.000", "CORRECTION": 1}
    old = opened(project, path)
    expected = {name: as_migrate_puts(old[name], **chain) for name in VECTORS}
    arcs = f"{tmp_path}/old/data/cadastre.gpkg|layername=archive"
    expected["archive"] = as_migrate_puts(arcs, **chain)
    for name in ("scan", "terrain"):
        run("migrateraster", old[name], OUTPUT=str(tmp_path / f"{name}.tif"), **chain)
    drawing = {"INPUT": str(tmp_path / "old/data/base.dxf"), "SOURCE_CRS": OLD}
    run("migratedxf", OUTPUT=str(tmp_path / "base.dxf"), **drawing, **chain)

    result = migrate(tmp_path, INPUT=path, **chain)
    new = opened(project, result["PROJECT"])
    new["archive"] = q.QgsVectorLayer(arcs.replace("/old/", "/new/"))
    for name, places in expected.items():
        np.testing.assert_array_equal(vertices(new[name]), places, name)
    for name in ("scan", "terrain"):
        own, alone = new[name].source(), str(tmp_path / f"{name}.tif")
        np.testing.assert_array_equal(read(own)[0], read(alone)[0])
        assert gdal.Open(own).GetGeoTransform() == gdal.Open(alone).GetGeoTransform()
    assert (tmp_path / "new/data/base.dxf").read_bytes() == (tmp_path / "base.dxf").read_bytes()
    assert result["DOF"] == 2 * 24 - 4


def test_the_geopackage_is_whole(project, tmp_path):
    migrate(tmp_path, INPUT=office(project, tmp_path / "old"))
    old, new = (tmp_path / side / "data" / "cadastre.gpkg" for side in ("old", "new"))
    for asked in (
        "SELECT type, name, sql FROM sqlite_master ORDER BY name",
        "SELECT fid, nr, use FROM parcels",
        *(
            f"SELECT * FROM {name}"
            for name in ("owners", "modern", "layer_styles", "gpkg_data_columns")
        ),
        *(
            f"SELECT * FROM {name}"
            for name in ("gpkg_data_column_constraints", "gpkg_ogr_contents")
        ),
    ):
        assert sql(new, asked) == sql(old, asked) != [], asked
    labels = dict(sql(new, "SELECT table_name, srs_id FROM gpkg_geometry_columns"))
    assert labels == {
        **dict.fromkeys(("parcels", "buildings", "archive", "arable"), 2177),
        "modern": 2180,
    }
    assert (
        sql(new, "PRAGMA integrity_check")
        == sql(new, "SELECT rtreecheck('rtree_parcels_geom')")
        == [("ok",)]
    )

    arc = q.QgsVectorLayer(f"{new}|layername=archive")
    boxes = arc.extent(), next(arc.getFeatures()).geometry().boundingBox()
    assert boxes[0].toString(3) == boxes[1].toString(3)
    parcels = q.QgsVectorLayer(f"{new}|layername=parcels")
    with q.edit(parcels):
        parcels.translateFeature(10, 5000, 0)
    far = parcels.getFeature(10).geometry().boundingBox()
    assert [one.id() for one in parcels.getFeatures(far)] == [10]


def test_labels_and_symbols_turn_with_the_grid(given, project, tmp_path):
    layers, turn = opened(project, migrate(tmp_path, **given)["PROJECT"]), grid_turn()
    assert abs(turn) > 1
    assert_close(
        [row["angle"] for row in rows(layers["parcels"])], (np.arange(6) * 30 - turn) % 360, 1e-3
    )
    marks = rows(layers["marks"])
    assert_close([row["turn"] for row in marks], (np.array([0, 45, 200, 359.5]) + turn) % 360, 1e-3)
    assert [row["H"] for row in marks] == [110.5, 111.25, None, 9]
    keys = [
        f"auxiliary_storage_labeling_{key}" for key in ("positionx", "positiony", "labelrotation")
    ]
    pinned, turned, untouched = ([row[key] for key in keys] for row in marks[:3])
    assert_close(pinned, [*migrated([(X + 40, Y + 60)], CORRECTION=0)[0], 10 + turn], 1e-3)
    assert (turned, untouched) == ([None, None, pytest.approx(90 + turn, abs=1e-3)], [None] * 3)


def test_bookmarks_and_annotations(given, project, tmp_path):
    opened(project, migrate(tmp_path, **given)["PROJECT"])
    middle, note, marker = migrated(
        [tuple(VIEW.center()), (X + 50, Y + 50), (X + 250, Y + 220)], CORRECTION=0
    )
    extent = project.bookmarkManager().bookmarks()[0].extent()
    assert_close([*extent.center(), extent.width(), extent.height()], [*middle, 400, 300], 1e-6)
    items = {item.type(): item for item in project.mainAnnotationLayer().items().values()}
    anchors = [
        (one.mapPosition(), one.mapPositionCrs())
        for one in project.annotationManager().annotations()
    ]
    # Newer QGIS turns a balloon into an item of the layer as it reads it.
    anchor, crs = (anchors or [(items["recttext"].calloutAnchor().asPoint(), project.crs())])[0]
    assert_close(tuple(anchor), note, 1e-6)
    assert_close(tuple(items["marker"].geometry()), marker, 1e-6)
    assert_close(items["pointtext"].angle(), 20 + grid_turn(), 1e-3)
    crss = extent.crs(), crs, project.mainAnnotationLayer().crs()
    assert {one.authid() for one in crss} == {"EPSG:2177"}


def test_the_report_lists_every_input(project, tmp_path):
    result = migrate(tmp_path, INPUT=office(project, tmp_path / "old"))
    html = Path(result["REPORT"]).read_text("utf-8").replace(' class="number"', "")
    for cells in (
        ("buildings", "data/cadastre.gpkg, buildings", 3, 0, "Moved."),
        ("marks", "data/marks.shp", 4, 0, "Moved. Angles turned: turn."),
        (
            "trees",
            "data/trees.gpkg, trees",
            3,
            0,
            "Moved. Stored in a GeoPackage, in place of its own format.",
        ),
        ("owners", "data/cadastre.gpkg, owners", 2, "—", "Copied unchanged."),
        ("state", "—", "—", "—", "Stays where it is, in EPSG:2180."),
    ):
        assert "".join(f"<td>{cell}</td>" for cell in cells) in html
    assert all(one.name() in html for one in project.mapLayers().values())
