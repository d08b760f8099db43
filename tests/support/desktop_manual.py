"""Runs inside the QGIS desktop: follows the how-to. In English all of it, else a country's part."""

import os
import re
from pathlib import Path

from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from qgis import core as q
from qgis.PyQt.QtCore import QTimer
from qgis.utils import iface

from support.desktop_reader import Form, shown
from support.desktop_user import (
    FOLDER,
    answer,
    browsed,
    fill_and_run,
    findings,
    offer,
    picture,
    play,
    project,
    wait,
)

EXAMPLES = Path(q.QgsApplication.qgisSettingsDirPath()) / "python/plugins/geodesy_toolbox/examples"
ID_FIELD = "Id field, in both layers of control points"
#: Layers by the names under which their coordinates and fields are found in the end.
kept = {}


def own(name):
    return str(FOLDER / name)


def add(path):
    kind = q.QgsRasterLayer if Path(path).suffix == ".tif" else q.QgsVectorLayer
    return project.addMapLayer(kind(str(path), Path(path).stem))


def work_on():
    """After a pause, reproject each result with QGIS's own tool; then record it."""
    from support.background import end_workers, transforms
    from support.qgis_app import rows, vertices

    end_workers()
    for name, layer in kept.items():
        (moved,) = Form("native:reprojectlayer", layer).run(f"{name} reprojected")
        end_workers()
        assert moved.featureCount() == layer.featureCount()
        assert transforms(layer.crs()) and transforms(moved.crs()), name
        findings[name] = {
            "crs": layer.crs().authid(),
            "xyz": vertices(layer).tolist(),
            "rows": rows(layer),
        }
    kept.clear()


def first_jobs():
    result = points = add(EXAMPLES / "krasowski_points.geojson")
    for title in (
        "Krasowski to GRS80",
        "Add ECEF coordinates",
        "Add radii of curvature",
        "Add meridian and parallel arcs",
    ):
        (result,) = Form(title, result).run(title)
    kept["first jobs"] = result
    (kept["chained"],) = Form("Krasowski to GRS80, with ECEF, radii and arcs", points).run("model")


def offers():
    """What the message bar says of migrated projects, and whether it warns."""
    items = [one for one in iface.messageBar().items() if one.text().endswith(".qgz")]
    names = {getattr(q.Qgis.MessageLevel, one): one for one in ("Success", "Warning", "Critical")}
    return [[one.text(), names.get(one.level())] for one in items]


def migrate_the_project():
    """The table has a mistake, which the first report names."""
    Form("Set up national models").fill("Take the files from", own("models")).run("models")
    iface.addProject(str(EXAMPLES / "office_1965.qgz"))
    add(own("benchmarks.shp")), add(own("terrain.tif"))
    form = Form("Migrate a whole project").fill("Control points", own("mistaken.txt"))
    form.fill("Tolerance (m)", 0.1).fill("Target CRS", "EPSG:2177")
    form.open_advanced().fill("Polish height system", 1)
    form.fill("Height fields to convert", "H").fill("Terrain models to convert", "terrain")
    form.fill("New folder", own("first")).run("first project", closes=False)
    findings["offers"] = [offers()]
    findings["first report"] = browsed(offer(shown("Report"))).parent.name
    form.fill("Points to exclude", form.dialog.results()["SUSPECTS"])
    findings["suspects"] = form.dialog.results()["SUSPECTS"]
    form.fill("New folder", own("second")).run("second project")
    findings["offers"].append(offers())
    picture("offer")
    offer(shown("Open the new project")).click()
    wait(lambda: Path(project.fileName()).parent == FOLDER / "second")
    picture("new project")
    for name in ("parcels", "benchmarks"):
        (kept[name],) = project.mapLayersByName(name)
    exporter = q.QgsLayoutExporter(project.layoutManager().layouts()[0])
    findings["printed"] = exporter.renderPageToImage(0, dpi=80).save(own("extract.png"))


def migrate_later_data():
    parcels = add(EXAMPLES / "parcels_1965.geojson")
    saved = "Saved transformation", own("second/transformation.json")
    (kept["later"],) = Form("Migrate layer", parcels).fill(*saved).run("later layer")
    form = Form("Migrate layer", kept["later"]).fill(*saved).fill("Reverse", True)
    (kept["back"],) = form.run("way back")
    form = Form("Migrate raster", add(own("terrain.tif"))).fill(*saved)
    findings["raster"] = form.run("later raster")[0].crs().authid()
    form = Form("Migrate whole CAD drawing").fill(*saved)
    form.fill("Drawing", str(EXAMPLES / "map_1965.dxf"))
    form.fill("Migrated", own("map_2000.dxf")).run("later drawing")
    findings["drawing"] = add(own("map_2000.dxf")).featureCount() > 0

    shared = {"TRANSFORMATION": saved[1]}
    inputs = [parcels, add(own("benchmarks.shp")), add(own("empty.shp"))]
    rows = [{"INPUT": one.id(), "OUTPUT": own(f"{one.name()}.gpkg"), **shared} for one in inputs]

    def batch():
        (dialog,) = iface.mainWindow().findChildren(BatchAlgorithmDialog)
        wait()
        dialog.grab().save(own("batch.png"))
        findings["logs"]["batch"] = fill_and_run(dialog, rows)

    form = Form("Migrate layer")
    shown("Run as Batch Process")
    QTimer.singleShot(500, batch)  # the button returns when the batch's dialog closes
    form.dialog.runAsBatchButton.click()
    layers = [q.QgsVectorLayer(row["OUTPUT"]) for row in rows]
    findings["batch"] = [[one.featureCount(), one.crs().authid()] for one in layers]


def poland():
    migrate_the_project()
    migrate_later_data()
    parcels = add(EXAMPLES / "parcels_1965.geojson")
    form = Form("Parcels from układ 1965 to 2000", parcels)
    form.fill("Control points in układ 1965", add(EXAMPLES / "control_1965.geojson"))
    form.fill("Control points in układ 2000", add(EXAMPLES / "control_2000.geojson"))
    (kept["fitted"],) = form.fill(ID_FIELD, "nr").run("fit")

    (old,) = Form("Add areas", parcels).run("old areas")
    (moved,) = Form("Migrate layer", old).run("moved areas")
    form = Form("Add areas", moved).open_advanced()
    (kept["areas"],) = form.fill("Field prefix", "new_").run("new areas")
    (houses,) = project.mapLayersByName("house numbers")
    (kept["scales"],) = Form("Add scale factor and convergence", houses).run("scales")


def archive():
    """The first run shows what a user gets who does not correct the inventory."""
    iface.newProject(False)
    parcels = add(EXAMPLES / "parcels_1965.geojson")
    project.setCrs(parcels.crs())
    form = Form("Recognise CRS").fill("Folder", str(EXAMPLES / "archive_1965"))
    (table,) = form.fill("Where the data lies", parcels).run("inventory")
    findings["statuses"] = {one["path"]: one["status"] for one in table.getFeatures()}
    shown_table = iface.showAttributeTable(table)
    shown_table.resize(1300, 400)
    wait()
    shown_table.grab().save(own("inventory table.png"))
    shown_table.close()
    form = Form("Migrate whole folder").fill("Old folder", str(EXAMPLES / "archive_1965"))
    form.fill("Inventory", table).fill("Control points", str(EXAMPLES / "control_1965_2000.txt"))
    form.fill("New folder", own("archive first")).run("first archive", closes=False)
    (doubtful,) = (one for one in table.getFeatures() if one["status"] == "ambiguous")
    table.startEditing()
    table.changeAttributeValue(doubtful.id(), table.fields().lookupField("crs"), "EPSG:2177")
    form.fill("New folder", own("archive")).run("archive")
    table.commitChanges()
    findings["archive"] = [
        browsed(offer(shown(one))).name for one in ("Report", "Open the new folder")
    ]
    for name in (
        "south/sheet.tif",
        "south/1997/parcels.shp",
        "south/wells.shp",
        "surveys_2015/roads.shp",
        "north/1997/parcels.shp",
    ):
        kept[name] = add(own(f"archive/{name}"))
    project.setCrs(kept.pop("south/sheet.tif").crs())
    iface.mapCanvas().setExtent(kept["south/wells.shp"].extent().buffered(250))
    picture("archive on the map")
    iface.messageBar().clearWidgets()


def ukraine():
    form = Form("Import coordinate list").fill(
        "Coordinate list", str(EXAMPLES / "list_ukraine.txt")
    )
    (points,) = form.fill("CRS", "EPSG:4284").run("import")
    (kept["ucs"],) = Form("Migrate layer", points).run("ucs")
    form = Form("Migrate layer", add(own("sk63.shp"))).fill("Target CRS", "EPSG:9864")
    (kept["regional"],) = form.fill("Control points", own("kyiv.txt")).run("regional")
    (kept["itrf"],) = Form("Krasowski to GRS80", kept["ucs"]).run("itrf")


def croatia():
    points = add(EXAMPLES / "control_hdks.geojson")
    form = Form("Migrate layer", points)
    (kept["national"],) = form.run("national", closes=False)
    form.fill("Control points", own("zagreb.txt")).fill("Report", own("zagreb.html"))
    form.run("zagreb", closes=False)
    (kept["zagreb"],) = form.fill("Interpolation of the residuals", 2).run("interpolated")
    form = Form("Estimate and apply a Helmert transformation", points)
    form.fill("Control points on the old datum", points)
    form.fill("Control points on the new datum", add(EXAMPLES / "control_htrs96.geojson"))
    (kept["seven"],) = form.fill(ID_FIELD, "nr").run("seven")
    Form("Migrate a whole project").fill("All zones of the datum", True).dialog.close()


def the_rest():
    form = Form("GNSS list to heights and gravity").fill("Geoid grid", own("egm96.gtx"))
    form.fill("List of X, Y, Z in ETRS89", str(EXAMPLES / "gnss_xyz.txt"))
    (kept["stations"],) = form.run("stations")

    text = (EXAMPLES.parent / "docs" / "how-to.md").read_text("utf-8")
    for number, formula in enumerate(re.findall(r"`(geodesy_[^`]*\))`", text)):
        field = q.QgsField(kept["areas"].fields().field("area_ell"))
        field.setName(f"formula{number}")
        kept["areas"].addExpressionField(formula, field)

    form = Form("Create graticule cells").fill("CRS", "EPSG:4258")
    form.fill("Extent", "14,24.2,49,55 [EPSG:4258]").fill("Snap to whole steps", True)
    form.fill("Latitude step", "0°20'").fill("Longitude step", "0°30'")
    findings["sheets"] = form.run("sheets")[0].featureCount()
    Form("Ellipsoid parameters").run("constants")


def session():
    findings["agrees"] = True
    timer = QTimer(interval=200, timeout=answer)
    timer.start()
    iface.mainWindow().resize(1300, 900)
    wait()
    sittings = {
        "en": [first_jobs, work_on, poland, ukraine, croatia, the_rest, work_on, archive],
        "pl": [poland],
        "uk": [ukraine],
        "hr": [croatia],
    }
    for part in [*sittings[os.environ["GEODESY_LANGUAGE"]], work_on]:
        part()
    picture("end")


play(session)
