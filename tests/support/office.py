"""A made-up county office in układ 1965: its files, and the project that its staff work in."""

import sqlite3
from contextlib import closing

import ezdxf
import numpy as np
from osgeo import gdal, ogr, osr
from qgis import core as q
from qgis.PyQt.QtCore import QRectF, QSizeF
from qgis.PyQt.QtGui import QColor

from geodesy_toolbox.host.compat import new_field
from support.paths import ROOT
from support.qgis_app import layer, save
from support.sheets import CORNER, palette, placed, sheet

OLD = "EPSG:2174"
#: The south-west corner of the parcels, which lie on the sheets.
X, Y = (CORNER + np.array([100, -400])).tolist()
#: The same CRS, as a file from another program spells it.
SPELT = (
    "PROJ:+proj=sterea +lat_0=51.6708333333333 +lon_0=16.6722222222222 +k=0.9998 +x_0=3703000 "
    "+y_0=5627000 +ellps=krass +towgs84=33.4,-146.6,-76.3,-0.359,-0.053,0.844,-0.84 +units=m"
)
VIEW = q.QgsRectangle(X - 50, Y - 50, X + 350, Y + 250)
LABEL, SYMBOL = q.QgsPalLayerSettings.Property, q.QgsSymbolLayer.Property


def box(x, y, side=90):
    corners = [(0, 0), (side, 0), (side, side), (0, side), (0, 0)]
    return "POLYGON ((" + ", ".join(f"{X + x + a} {Y + y + b}" for a, b in corners) + "))"


def spots(count, z=None):
    """Points among the parcels."""
    return [(X + 20 + 45 * n, Y + 30 + 25 * n, *([] if z is None else [z])) for n in range(count)]


def sql(path, statement, *values):
    with closing(sqlite3.connect(path)) as database, database:
        return database.execute(statement, values).fetchall()


def cadastre(path):
    """A GeoPackage with gaps in its fids, constraints, a domain, a view, and unused tables."""
    data = gdal.GetDriverByName("GPKG").Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
    uses = {"R": "arable", "B": "built-up"}
    data.AddFieldDomain(ogr.CreateCodedFieldDomain("use", "", ogr.OFTString, ogr.OFSTNone, uses))

    def table(name, kind, features, code=2174, **fields):
        reference = osr.SpatialReference()
        reference.ImportFromEPSG(code)
        made = data.CreateLayer(name, None if kind == ogr.wkbNone else reference, kind)
        for key, field_type in fields.items():
            field = ogr.FieldDefn(key, field_type)
            field.SetUnique(name == "parcels" and key == "nr")
            field.SetNullable(key != "nr")
            field.SetDomainName("use" * (key == "use"))
            made.CreateField(field)
        for number, (shape, *values) in enumerate(features):
            feature = ogr.Feature(made.GetLayerDefn())
            feature.SetFID(10 + 3 * number)
            if shape:
                feature.SetGeometry(ogr.CreateGeometryFromWkt(shape))
            for position, value in enumerate(values):
                feature.SetField(position, value)
            made.CreateFeature(feature)

    text, real = ogr.OFTString, ogr.OFTReal
    plots = [
        (box(100 * (n % 3), 100 * (n // 3)), f"{n + 1}/2", "RB"[n % 2], 30.0 * n) for n in range(6)
    ]
    table("parcels", ogr.wkbPolygon, plots, nr=text, use=text, angle=real)
    houses = [(box(100 * n + 10, 10, 20), f"{n + 1}/2", int(n == 2)) for n in range(3)]
    table("buildings", ogr.wkbPolygon, houses, nr=text, secret=ogr.OFTInteger)
    table(
        "owners",
        ogr.wkbNone,
        [(None, "1/2", "Gmina"), (None, "2/2", "Powiat")],
        nr=text,
        owner=text,
    )
    arc = f"CIRCULARSTRING ({X} {Y}, {X + 50} {Y + 50}, {X + 80} {Y - 40})"
    table("archive", ogr.wkbCircularString, [(arc,)])
    table("modern", ogr.wkbPoint, [("POINT (290000 365000)",)], code=2180)
    data.ExecuteSQL("CREATE VIEW arable AS SELECT fid, geom, nr FROM parcels WHERE use = 'R'")
    data = None
    columns = "table_name, data_type, srs_id"
    sql(path, f"INSERT INTO gpkg_contents ({columns}) VALUES ('arable', 'features', 2174)")
    sql(path, "INSERT INTO gpkg_geometry_columns VALUES ('arable', 'geom', 'POLYGON', 2174, 0, 0)")
    sql(
        path,
        "CREATE TRIGGER stamp AFTER UPDATE ON buildings BEGIN UPDATE owners SET owner = '?'; END",
    )


def store_style(uri, style=None):
    """On a layer of its own: in QGIS 3.22, others that have the file open would lose it."""
    stored = q.QgsVectorLayer(uri)
    if style:
        style(stored)
    stored.saveStyleToDatabase("plain", "", False, "")


def write_files(folder):
    for name in ("data", "north", "south"):
        (folder / name).mkdir(parents=True)
    cadastre(folder / "data" / "cadastre.gpkg")
    store_style(f"{folder}/data/cadastre.gpkg|layername=parcels")
    marks = layer(
        spots(4, 110.5),
        OLD,
        nr=list("abcd"),
        H=[110.5, 111.25, None, 9.0],
        turn=[0.0, 45, 200, 359.5],
    )
    save(marks, folder / "data" / "marks.shp")
    for name, y in (("north", 195), ("south", -5)):
        road = f"LineStringZ ({X} {Y + y} 0, {X + 300} {Y + y + 2} 0)"
        roads = layer([road], SPELT, name=name, street=["Źródlana"])
        save(roads, folder / name / "roads.shp", encoding="windows-1250")
    save(
        layer(spots(3), OLD, kind="Point", tree=["oak", "ash", "elm"]),
        folder / "data" / "trees.geojson",
    )
    (folder / "data" / "taxes.csv").write_text("nr,tax\n1/2,120\n2/2,340\n")
    save(layer([(290000, 365000)], "EPSG:2180"), folder / "data" / "state.gpkg")
    stripes = (np.indices((400, 500)).sum(axis=0) // 60 % 3 * 100).astype("uint8")
    sheet(
        folder / "data" / "scan.tif",
        stripes,
        placed(1, corner=(X - 100, Y + 300)),
        ColorTable=palette(201),
    )
    heights = 100 + np.indices((40, 50)).sum(axis=0).astype("float32")
    sheet(folder / "data" / "terrain.tif", heights, placed(8, corner=(X - 50, Y + 260)))
    drawing = ezdxf.new()
    drawing.modelspace().add_lwpolyline(
        [(X + 110, Y + 110), (X + 180, Y + 120), (X + 180, Y + 170)]
    )
    drawing.modelspace().add_text("barn", dxfattribs={"insert": (X + 120, Y + 140), "height": 6})
    drawing.saveas(folder / "data" / "base.dxf")
    gdal.Translate(str(folder / "logo.png"), str(folder / "data" / "scan.tif"), width=20, height=20)


def labelled(source, field, **properties):
    """Label a layer. ``properties`` are expressions, by the names of QGIS's keys."""
    labels = q.QgsPalLayerSettings()
    labels.fieldName = field
    for key, text in properties.items():
        labels.dataDefinedProperties().setProperty(
            getattr(LABEL, key), q.QgsProperty.fromExpression(text)
        )
    source.setLabeling(q.QgsVectorLayerSimpleLabeling(labels))
    source.setLabelsEnabled(True)


def add_layers(project, folder):
    data, gpkg = folder / "data", f"{folder}/data/cadastre.gpkg|layername="
    sources = {
        "terrain": data / "terrain.tif",
        "scan": data / "scan.tif",
        **{name: gpkg + name for name in ("parcels", "buildings", "owners", "arable", "modern")},
        "marks": data / "marks.shp",
        "roads north": folder / "north" / "roads.shp",
        "roads south": folder / "south" / "roads.shp",
        "trees": data / "trees.geojson",
        "taxes": data / "taxes.csv",
        "state": data / "state.gpkg",
        "base lines": f"{data}/base.dxf|layername=entities|geometrytype=LineString",
        "base points": f"{data}/base.dxf|layername=entities|geometrytype=Point",
    }
    layers = {}
    for name, source in sources.items():
        kind = q.QgsRasterLayer if str(source).endswith(".tif") else q.QgsVectorLayer
        layers[name] = project.addMapLayer(kind(str(source), name), not name.startswith("base"))
        if name.startswith("base"):
            layers[name].setCrs(q.QgsCoordinateReferenceSystem(OLD))
    group = project.layerTreeRoot().insertGroup(0, "drawing")
    for name in ("base lines", "base points"):
        group.addLayer(layers[name])
    return layers


def wire_up(project, layers):
    """A filter, a join, a relation, a virtual field, an action, styles, labels and a theme."""
    parcels, marks = layers["parcels"], layers["marks"]
    layers["buildings"].setSubsetString('"secret" = 0')
    layers["trees"].setSubsetString("\"tree\" != 'elm'")
    join = q.QgsVectorLayerJoinInfo()
    join.setJoinLayer(layers["taxes"])
    join.setJoinFieldName("nr")
    join.setTargetFieldName("nr")
    parcels.addJoin(join)
    relation = q.QgsRelation(q.QgsRelationContext(project))
    relation.setId("owned")
    relation.setName("owned")
    relation.setReferencedLayer(parcels.id())
    relation.setReferencingLayer(layers["owners"].id())
    relation.addFieldPair("nr", "nr")
    project.relationManager().addRelation(relation)
    parcels.addExpressionField("x(centroid($geometry))", new_field("middle", float))
    parcels.actions().addAction(q.QgsAction(q.QgsAction.Generic, "Extract", "echo [% nr %]"))

    parcels.renderer().symbol().setColor(QColor(250, 240, 200, 120))
    parcels.styleManager().addStyleFromLayer("plain")
    labelled(parcels, "nr", LabelRotation='360 - "angle"')
    arrow = q.QgsMarkerSymbol.createSimple({"name": "arrow", "size": "8"})
    arrow.setDataDefinedAngle(q.QgsProperty.fromField("turn"))
    marks.renderer().setSymbol(arrow)

    labelled(marks, "nr")
    storage = project.auxiliaryStorage().createAuxiliaryLayer(marks.fields().field("nr"), marks)
    marks.setAuxiliaryLayer(storage)
    for key in (LABEL.PositionX, LABEL.PositionY, LABEL.LabelRotation):
        q.QgsAuxiliaryLayer.createProperty(key, marks)
    for values in (["a", X + 40, Y + 60, 10.0], ["b", None, None, 90.0]):
        pinned = q.QgsFeature(storage.fields())
        for name, value in zip(storage.fields().names()[-4:], values):
            pinned[name] = value
        assert storage.addFeature(pinned)
    assert storage.save()

    root = project.layerTreeRoot()
    state = q.QgsMapThemeCollection.createThemeFromCurrentState(root, q.QgsLayerTreeModel(root))
    project.mapThemeCollection().insert("all", state)


def add_places(project, layers, folder):
    """The view, a bookmark, annotations, and a layout at 1:2000 with an atlas."""
    view = q.QgsReferencedRectangle(VIEW, project.crs())
    project.viewSettings().setDefaultViewExtent(view)
    bookmark = q.QgsBookmark()
    bookmark.setName("village")
    bookmark.setExtent(view)
    project.bookmarkManager().addBookmark(bookmark)

    note = q.QgsTextAnnotation()
    note.setMapPosition(q.QgsPointXY(X + 50, Y + 50))
    note.setMapPositionCrs(project.crs())
    note.setFrameSizeMm(QSizeF(10, 5))
    project.annotationManager().addAnnotation(note)
    drawn = project.mainAnnotationLayer()
    drawn.setCrs(project.crs())
    drawn.addItem(q.QgsAnnotationMarkerItem(q.QgsPoint(X + 250, Y + 220)))
    plot = q.QgsPolygon()
    plot.fromWkt(box(300, 0, 30))
    drawn.addItem(q.QgsAnnotationPolygonItem(plot))
    text = q.QgsAnnotationPointTextItem("well", q.QgsPointXY(X + 150, Y + 220))
    text.setAngle(20)
    drawn.addItem(text)

    layout = q.QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName("sheet")
    shown = q.QgsLayoutItemMap(layout)
    shown.attemptSetSceneRect(QRectF(10, 10, 200, 150))
    shown.setExtent(VIEW)
    shown.setId("map")
    layout.addLayoutItem(shown)
    logo = q.QgsLayoutItemPicture(layout)
    logo.attemptSetSceneRect(QRectF(220, 10, 40, 40))
    logo.setPicturePath(str(folder / "logo.png"))
    logo.setId("logo")
    layout.addLayoutItem(logo)
    layout.atlas().setCoverageLayer(layers["parcels"])
    layout.atlas().setEnabled(True)
    project.layoutManager().addLayout(layout)


def office(project, folder, ending="qgz"):
    """Fill a project, save it in the folder, and return its path."""
    write_files(folder)
    project.setCrs(q.QgsCoordinateReferenceSystem(OLD))
    project.setEllipsoid("EPSG:7024")
    layers = add_layers(project, folder)
    wire_up(project, layers)
    add_places(project, layers, folder)
    assert project.write(str(folder / f"office.{ending}"))
    return project.fileName()


def from_qgis_2(folder, shown, projections):
    """A made-up project in the forms of QGIS 2. One of its paths lacks the usual dot."""
    columns = {"nr": list("abc"), "lx": [X + 250.0] * 3, "ly": [Y + 50.0, Y + 100, Y + 150]}
    for name, places in (("marks", spots(3)), ("rules", spots(6)[3:])):
        save(
            layer(places, OLD, **columns, arrow=[40.0] * 3, text=[20.0] * 3), folder / f"{name}.shp"
        )
    crss = {
        key: q.QgsCoordinateReferenceSystem(one)
        for key, one in {"old": OLD, "shown": shown}.items()
    }
    held = "<spatialrefsys><srsid>{}</srsid><authid>{}</authid></spatialrefsys>"
    values = {key: held.format(crs.srsid(), crs.authid()) for key, crs in crss.items()}
    values.update(west=VIEW.xMinimum(), south=VIEW.yMinimum(), x=X + 30, y=Y + 180)
    values.update(east=VIEW.xMaximum(), north=VIEW.yMaximum(), srsid=crss["old"].srsid())
    text = (ROOT / "tests" / "samples" / "qgis_2.qgs").read_text("utf-8")
    (folder / "p.qgs").write_text(text.format(projections=projections, **values), "utf-8")
    return str(folder / "p.qgs")
