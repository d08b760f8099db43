"""Maps and layouts show the same things in the same places, before and after."""

import shutil

import numpy as np
import pytest
from qgis import core as q
from qgis.PyQt.QtCore import QPointF, QSizeF, Qt
from qgis.PyQt.QtGui import QColor, QImage

from geodesy_toolbox.host.compat import VERSION
from support.office import OLD, SPELT, SYMBOL, VIEW, X, Y, box, labelled, office, spots
from support.project_runs import (
    GRID_TURN,
    add_layout,
    differing,
    holding,
    ink,
    migrate,
    opened,
    printed,
    rendered,
    reprinted,
)
from support.qgis_app import assert_close, layer, rows, save
from support.sheets import migrated, placed, sheet

MAP_UNITS = q.QgsUnitTypes.RenderUnit.RenderMapUnits
PROPERTY = q.QgsLayoutObject.DataDefinedProperty


def village(project, folder, shown=OLD, **columns):
    """Four labelled points in a shapefile, whose layer is returned, and a layout's map."""
    points = layer(spots(4), OLD, name="points", nr=[f"point {n}" for n in "ABCD"], **columns)
    (points,) = holding(project, save(points, folder / "points.shp"), crs=shown)
    points.renderer().symbol().setColor(QColor("black"))
    return points, add_layout(project)


def in_map_units(points, metre):
    """Give it symbols and labels of some metres on the ground."""
    symbol = points.renderer().symbol()
    symbol.setSizeUnit(MAP_UNITS)
    symbol.setSize(14 * metre)
    ring = q.QgsSimpleMarkerSymbolLayer.create({"color": "0,0,0,0", "size_unit": "MapUnit"})
    ring.setDataDefinedProperty(SYMBOL.PropertySize, q.QgsProperty.fromField("wide"))
    symbol.appendSymbolLayer(ring)
    labelled(points, "nr")
    settings = points.labeling().settings()
    text = settings.format()
    text.setSizeUnit(MAP_UNITS)
    text.setSize(12 * metre)
    settings.setFormat(text)
    points.labeling().setSettings(settings)


def limit_to(points, scale):
    points.setScaleBasedVisibility(True)
    points.setMinimumScale(scale * 1.1)
    points.setMaximumScale(scale / 1.1)


@pytest.mark.parametrize("own", ["", "EPSG:3857"])
def test_web_mercator_shows_the_same_ground(own, project, tmp_path):
    points, shown = village(project, tmp_path, "EPSG:3857", wide=[40.0] * 4)
    shown.setCrs(q.QgsCoordinateReferenceSystem(own))
    in_map_units(points, 1.6)
    limit_to(points, shown.scale())
    shown.grid().setEnabled(True)
    shown.grid().setGridLineWidth(1)
    shown.grid().setIntervalX(200)
    shown.grid().setIntervalY(200)
    width = shown.extent().width()
    *pages, result = reprinted(project, tmp_path, turn=0.798)
    # A line that is half a pixel away has other greys along its edges.
    threshold = QImage.Format.Format_Mono, Qt.ImageConversionFlag.ThresholdDither
    before, after = (page.convertToFormat(*threshold) for page in pages)
    assert differing(before, after) < 0.0001 < 0.01 < ink(before) and not result.warnings
    new = project.layoutManager().printLayouts()[0].itemById("map")
    assert new.crs().authid() == "EPSG:2177"
    assert new.extent().width() / width == pytest.approx(np.cos(np.radians(51.1)), rel=0.005)


def test_degrees_keep_their_graticule_and_their_symbols(project, tmp_path):
    points, shown = village(project, tmp_path, "EPSG:4326", wide=[25 / 70_000] * 4)
    in_map_units(points, 1 / 70_000)
    limit_to(points, shown.scale())
    bare = ink(printed(project))
    shown.grid().setEnabled(True)
    shown.grid().setIntervalX(0.001)
    shown.grid().setIntervalY(0.001)
    before, after, result = reprinted(project, tmp_path, turn=0)
    grid = project.layoutManager().printLayouts()[0].itemById("map").grid()
    assert (grid.crs().authid(), grid.intervalX(), result.warnings) == ("EPSG:4326", 0.001, "")
    assert 0.6 < ink(after) / ink(before) < 1  # a degree of latitude is now longer on the page
    grid.setEnabled(False)
    assert ink(printed(project)) == pytest.approx(bare, rel=0.1)


def test_a_map_in_degrees_that_loses_its_top_is_named(project, tmp_path):
    _, shown = village(project, tmp_path, "EPSG:4326")
    shown.moveContent(0, -40)
    (warning,) = migrate(tmp_path).feedback.warnings
    assert warning.startswith("The item 'map' of the layout 'sheet': It keeps its width")


def test_data_in_degrees_gets_a_graticule_on_the_new_datum(project, tmp_path):
    holding(project, layer([(30.5, 50.4), (30.51, 50.401)], "EPSG:4284"), crs="EPSG:4284")
    grid = add_layout(project, q.QgsRectangle(30.49, 50.39, 30.52, 50.41), "EPSG:4284").grid()
    grid.setIntervalX(0.01)
    opened(project, migrate(tmp_path)["PROJECT"])
    grid = project.layoutManager().printLayouts()[0].itemById("map").grid()
    assert (grid.crs().authid(), grid.intervalX()) == ("EPSG:5561", 0.01)


def test_a_grid_in_metres_on_a_map_that_goes_into_degrees(project, tmp_path):
    points, shown = village(project, tmp_path, wide=[25.0] * 4)
    in_map_units(points, 1)
    shown.grid().setIntervalX(100)
    new = opened(project, migrate(tmp_path, TARGET_CRS="EPSG:4258")["PROJECT"])["L0"]
    grid = project.layoutManager().printLayouts()[0].itemById("map").grid()
    sizes = [
        grid.intervalX(),
        new.renderer().symbol()[0].size(),
        new.labeling().settings().format().size(),
    ]
    assert np.multiply(sizes, 70_000) == pytest.approx([100, 14, 12], rel=0.01)


def test_an_annotation_on_the_frame_stays_there(project, tmp_path):
    village(project, tmp_path)
    note = q.QgsTextAnnotation()
    note.setHasFixedMapPosition(False)
    note.setRelativePosition(QPointF(0.6, 0.7))
    note.setFrameSizeMm(QSizeF(40, 20))
    note.fillSymbol().setColor(QColor("black"))
    project.annotationManager().addAnnotation(note)
    project.mainAnnotationLayer().setCrs(project.crs())
    project.write(str(tmp_path / "old.qgs"))
    opened(project, tmp_path / "old.qgs")  # which makes it an item of the annotation layer
    assert len(project.mainAnnotationLayer().items()) == (VERSION >= 34000)
    project.layoutManager().printLayouts()[0].itemById("map").setLayers(
        [project.mainAnnotationLayer()]
    )
    before, after, result = reprinted(project, tmp_path, turn=0)
    assert differing(before, after) < 0.001 < 0.01 < ink(before) and not result.warnings


PINNED = {"x": [X + 300.0] * 4, "y": [Y + 40.0 * n for n in range(4)], "turn": [20.0] * 4}


def pin_labels(points):
    labelled(points, "nr", PositionX="x", PositionY="y", LabelRotation="turn")


def test_a_layouts_locked_styles(project, tmp_path):
    points, shown = village(project, tmp_path, **PINNED)
    picture = np.full((3, 200, 300), 200, "uint8")
    picture[:, 0, :256] = np.arange(256)  # so no value is free for NoData
    path = sheet(tmp_path / "scan.tif", picture, placed(1, corner=(X, Y + 200)))
    (scan,) = holding(project, q.QgsRasterLayer(path, "scan"))
    pin_labels(points)
    styles = {one.id(): q.QgsMapLayerStyle() for one in (points, scan)}
    for one in (points, scan):
        styles[one.id()].readFromLayer(one)
    points.setLabeling(None)
    shown.setLayers([points, scan])
    shown.setKeepLayerSet(True)
    shown.setKeepLayerStyles(True)
    shown.setLayerStyleOverrides({key: style.xmlData() for key, style in styles.items()})
    before, after, result = reprinted(project, tmp_path)
    assert differing(before, after) < 0.0005 and not result.warnings
    assert "Positions moved: x, y." in result.notes


@pytest.mark.parametrize("shown", [OLD, "EPSG:2177", "EPSG:2180"])
def test_labels_turn_as_the_picture_does(shown, project, tmp_path):
    points, _ = village(project, tmp_path, shown, **PINNED)
    pin_labels(points)
    text = q.QgsAnnotationPointTextItem("well", q.QgsPointXY(X + 150, Y + 220))
    text.setAngle(20)
    project.mainAnnotationLayer().setCrs(q.QgsCoordinateReferenceSystem(OLD))
    project.mainAnnotationLayer().addItem(text)
    # The convergences of the meridians here: 0.236°, -0.798° and -1.576°.
    turn = {OLD: GRID_TURN, "EPSG:2177": 0, "EPSG:2180": -0.778}[shown]
    before, after, result = reprinted(project, tmp_path, turn=turn)
    assert differing(before, after) < 0.0003 and not result.warnings
    (text,) = project.mainAnnotationLayer().items().values()
    angles = [rows(project.mapLayersByName("L0")[0])[0]["turn"], text.angle()]
    assert_close(angles, [20 + turn] * 2, 0.01)


SHEETS = {
    "w": [X - 20.0, X + 60],
    "s": [Y + 0.0, Y + 40],
    "e": [X + 140.0, X + 220],
    "n": [Y + 120.0, Y + 160],
    "turn": [0.0, 30.0],
}
SIDES = {"MapXMin": "w", "MapYMin": "s", "MapXMax": "e", "MapYMax": "n"}


def atlas_of(project, folder, formulas, shape=True):
    _, item = village(project, folder)
    geometries, kind = ([box(0, 0, 5)] * 2, "Polygon") if shape else ([None] * 2, "None")
    index = save(layer(geometries, OLD, kind, **SHEETS), folder / "index.gpkg")
    index = project.addMapLayer(q.QgsVectorLayer(index, "index"), False)
    atlas = project.layoutManager().printLayouts()[0].atlas()
    atlas.setCoverageLayer(index)
    atlas.setEnabled(True)
    for key, text in formulas.items():
        formula = q.QgsProperty.fromExpression(text)
        item.dataDefinedProperties().setProperty(getattr(PROPERTY, key), formula)


def second_page(project):
    layout = project.layoutManager().printLayouts()[0]
    assert layout.atlas().beginRender() and layout.atlas().seekTo(1)
    shown = layout.itemById("map")
    shown.refreshDataDefinedProperty()
    page, extent = printed(project), q.QgsRectangle(shown.extent())
    layout.atlas().endRender()
    return page, extent, shown.crs().authid()


@pytest.mark.parametrize(
    "formulas",
    [
        SIDES,
        {key: f"attribute(@atlas_feature, '{name}')" for key, name in SIDES.items()},
        {"MapXMin": "w - 40", "MapYMin": "s - 30", "MapXMax": "w + 120", "MapYMax": "s + 90"},
    ],
)
def test_an_atlas_whose_fields_place_its_map(formulas, project, tmp_path):
    atlas_of(project, tmp_path, {**formulas, "MapRotation": "turn"})
    before, old, _ = second_page(project)
    result = migrate(tmp_path)
    opened(project, result["PROJECT"])
    after, new, crs = second_page(project)
    is_box = formulas["MapXMin"] != "w - 40"
    assert crs == "EPSG:2177" and new.width() == pytest.approx(old.width())
    assert_close(
        tuple(new.center()),
        migrated([tuple(old.center())], CORRECTION=0)[0],
        0.001 if is_box else 1,
    )
    assert not is_box or (differing(before, after) == 0 < ink(before) and not result.warnings)


@pytest.mark.parametrize("kind", ["formula", "no geometry"])
def test_an_atlas_that_cannot_follow_keeps_its_crs(kind, project, tmp_path):
    if kind == "formula":
        atlas_of(project, tmp_path, {**SIDES, "MapXMin": "(w + e) / 2 - 80"})
    else:
        atlas_of(project, tmp_path, SIDES, shape=False)
    before, *_ = second_page(project)
    result = migrate(tmp_path)
    opened(project, result["PROJECT"])
    after, _, crs = second_page(project)
    assert crs == OLD and differing(before, after) == 0 < ink(before)
    assert "'map' of the layout 'sheet': Its extent comes from values that" in result.warnings


def test_an_atlas_that_asks_its_geometry_follows_by_itself(project, tmp_path):
    formulas = {"MapXMin": "x_min(@atlas_geometry)", "MapYMin": "y_min(@atlas_geometry)"}
    atlas_of(project, tmp_path, formulas)
    opened(project, migrate(tmp_path)["PROJECT"])
    _, extent, crs = second_page(project)
    corner = migrated([(X, Y)], CORRECTION=0)[0]
    assert crs == "EPSG:2177"
    assert_close([extent.xMinimum(), extent.yMinimum()], corner, 0.2)


@pytest.mark.skipif(VERSION < 33000, reason="layouts have had elevation profiles since QGIS 3.30")
def test_an_elevation_profile_follows(project, tmp_path):
    _, shown = village(project, tmp_path)
    profile, ends = q.QgsLayoutItemElevationProfile(shown.layout()), spots(2)
    profile.setId("profile")
    profile.setCrs(project.crs())
    profile.setProfileCurve(q.QgsLineString([q.QgsPoint(*end) for end in ends]))
    shown.layout().addLayoutItem(profile)
    opened(project, migrate(tmp_path)["PROJECT"])
    profile = project.layoutManager().printLayouts()[0].itemById("profile")
    curve = [(one.x(), one.y()) for one in profile.profileCurve().vertices()]
    assert profile.crs().authid() == "EPSG:2177"
    assert_close(curve, migrated(ends, CORRECTION=0), 1e-6)


def test_a_label_that_was_turned_by_hand_in_the_target_crs(project, tmp_path):
    office(project, tmp_path / "old")
    project.setCrs(q.QgsCoordinateReferenceSystem("EPSG:2177"))
    result = migrate(tmp_path)
    first = rows(opened(project, result["PROJECT"])["marks"])[0]
    assert first["auxiliary_storage_labeling_labelrotation"] == 10 and not result.warnings
    assert first["auxiliary_storage_labeling_positionx"] > 6e6


def in_mercator(project, points, folder):
    project.setCrs(q.QgsCoordinateReferenceSystem("EPSG:3857"))
    in_map_units(points, 1.6)
    return 0.798


def by_a_default_style(project, points, folder):
    pin_labels(points)
    points.saveNamedStyle(str(folder / "points.qml"))
    points.setLabeling(None)


def within_a_virtual_layer(project, points, folder):
    definition = q.QgsVirtualLayerDefinition()
    definition.addSource("a", points.source(), "ogr")
    definition.setQuery("SELECT nr, buffer(geometry, 12) AS geometry FROM a")
    (query,) = holding(project, q.QgsVectorLayer(definition.toString(), "query", "virtual"))
    query.renderer().symbol().setColor(QColor("black"))


def beside_a_missing_layer(project, points, folder):
    holding(project, q.QgsVectorLayer(str(folder / "lost.shp"), "lost"))


def spelt_another_way(project, points, folder):
    holding(project, layer([(X + 200, Y + 200)], SPELT.replace("8333333333", "83333")))


@pytest.mark.parametrize(
    "kind",
    [
        in_mercator,
        by_a_default_style,
        within_a_virtual_layer,
        beside_a_missing_layer,
        spelt_another_way,
    ],
)
def test_the_map_itself(kind, project, tmp_path):
    """The old files are gone by the time that the new map is drawn."""

    def drawn(name, rotation):
        if kind is by_a_default_style:
            assert project.mapLayersByName("L0")[0].loadDefaultStyle()[1]
        image = rendered(project, rotation)
        image.save(str(tmp_path / f"{name}.png"))
        return image

    (tmp_path / "old").mkdir()
    points, _ = village(project, tmp_path / "old", wide=[40.0] * 4, **PINNED)
    turn = kind(project, points, tmp_path / "old") or GRID_TURN
    there = q.QgsCoordinateTransform(q.QgsCoordinateReferenceSystem(OLD), project.crs(), project)
    view = q.QgsReferencedRectangle(there.transformBoundingBox(VIEW), project.crs())
    project.viewSettings().setDefaultViewExtent(view)
    result, before = migrate(tmp_path), drawn("before", 0)
    project.clear()
    shutil.rmtree(tmp_path / "old")
    project.read(result["PROJECT"])
    assert differing(before, drawn("after", -turn)) < 0.1 * ink(before) > 0
