"""Runs inside the QGIS desktop: uses the plugin as a person would, and pictures each dialog."""

import sys

import processing
from processing.gui.AlgorithmExecutor import execute_in_place_run
from qgis import utils
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsFeature,
    QgsPalLayerSettings,
    QgsProcessingException,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QComboBox, QDialogButtonBox, QGroupBox

from support.desktop_user import (
    FOLDER,
    dialog_for,
    findings,
    log_of,
    play,
    press_run,
    project,
    registry,
    wait,
)

PACKAGE = "geodesy_toolbox"


def traces():
    functions = [f.name() for f in QgsExpression.Functions() if f.name().startswith("geodesy_")]
    modules = [name for name in sys.modules if name.startswith(PACKAGE)]
    providers = any(map(registry.providerById, ("geodesy", "geodesyexamples")))
    return [providers, bool(functions), bool(modules)]


def add(name):
    path = next(path for path in FOLDER.glob(f"{name}.*") if path.suffix in (".geojson", ".shp"))
    return project.addMapLayer(QgsVectorLayer(str(path), name))


def open_every_dialog():
    findings["dialogs"] = []
    for algorithm in registry.providerById("geodesy").algorithms():
        dialog = dialog_for(algorithm.name(), {})
        dialog.grab().save(str(FOLDER / f"{algorithm.name()}.png"))
        dialog.findChild(QGroupBox, "grpAdvanced").setProperty("collapsed", False)
        dialog.resize(980, 1350)
        wait()
        dialog.grab().save(str(FOLDER / f"{algorithm.name()}-advanced.png"))
        if algorithm.name() == "addecef":
            boxes = dialog.findChildren(QComboBox)
            findings["drop-down"] = any(box.findText("Krasowski") > 0 for box in boxes)
        if dialog.buttonBox().button(QDialogButtonBox.StandardButton.Help).isVisible():
            findings["dialogs"].append(algorithm.name())
        dialog.close()


def run_from_dialogs(points):
    moved = press_run("krasowskitogrs80", {"INPUT": points})["Transformed"]
    findings["height"] = next(moved.getFeatures()).geometry().constGet().z()
    radii = press_run("addradii", {"INPUT": points})["Points with radii"]
    findings["azimuth left unset"] = "r_azimuth" not in radii.fields().names()
    findings["helmert"] = list(press_run("helmert", {"INPUT": points, "OPERATION": "EPSG:1644"}))
    findings["graticule"] = press_run("creategraticule", {})["Graticule"].featureCount()
    common = {"SOURCE": add("control_1965"), "TARGET": add("control_2000")}
    loaded = press_run(
        "localfit", {"INPUT": add("parcels_1965"), "SOURCE_ID": "nr", "TARGET_ID": "nr", **common}
    )
    findings["residual style"] = loaded["Residuals: parcels_1965"].renderer().type()
    parcels = add("parcels_1965")
    parcels.renderer().symbol().setColor(QColor("#123456"))
    table = str(FOLDER / "control_1965_2000.txt")
    migrated = press_run("migrate", {"INPUT": parcels, "CONTROL": table})["parcels_1965"]
    findings["migrated"] = [migrated.crs().authid(), migrated.renderer().symbol().color().name()]
    return moved


def run_the_other_migrations():
    sheet = project.addMapLayer(QgsRasterLayer(str(FOLDER / "sheet.tif"), "sheet"))
    findings["raster"] = press_run("migrateraster", {"INPUT": sheet})["sheet"].crs().authid()
    extent = "3724500,3725500,5564500,5565500 [EPSG:2174]"
    given = {"SOURCE_CRS": "EPSG:2174", "EXTENT": extent, "USE_IN_PROJECT": True}
    dialog = dialog_for("exportgrid", given)
    dialog.runButton().click()
    wait(lambda: "hgridshift" in str(project.transformContext().coordinateOperations()), 20)
    findings["grid"] = "hgridshift" in str(project.transformContext().coordinateOperations())
    wait(dialog.runButton().isEnabled)
    dialog.close()
    try:
        processing.run("geodesy:importcoordinates", {"TEXT": "1 2.5 3.5", "OUTPUT": "memory:"})
    except QgsProcessingException as error:
        findings["label"] = str(error).rpartition("set ")[2]


def migrate_a_drawing():
    """The result is opened, given its CRS, and laid over the same parcels moved as a layer."""
    output, table = FOLDER / "map_2000.dxf", str(FOLDER / "control_1965_2000.txt")
    given = {"INPUT": str(FOLDER / "map_1965.dxf"), "SOURCE_CRS": "EPSG:2174", "CONTROL": table}
    dialog = dialog_for("migratedxf", {**given, "OUTPUT": str(output)})
    dialog.runButton().click()
    wait(lambda: output.exists() and dialog.runButton().isEnabled())
    findings["logs"]["migratedxf"] = log_of(dialog)
    dialog.close()
    drawing = project.addMapLayer(QgsVectorLayer(f"{output}|geometrytype=LineString", "map"))
    drawing.setCrs(QgsCoordinateReferenceSystem("EPSG:2177"))
    drawing.setSubsetString("Layer = 'PARCELS'")
    parcels = press_run("migrate", {"INPUT": add("parcels_1965"), "CONTROL": table})["parcels_1965"]
    there = {"TARGET_CRS": "EPSG:2180", "OUTPUT": "memory:"}
    corners = []
    for one in (drawing, parcels):
        moved = processing.run("native:reprojectlayer", {"INPUT": one, **there})["OUTPUT"]
        corners.append([v for f in moved.getFeatures() for v in f.geometry().vertices()])
    findings["drawing"] = [len(corners[0]), max(a.distance(b) for a, b in zip(*corners))]


def compare_areas():
    """Before and after a migration; then as labels, which are drawn on threads that end."""
    from support.background import end_workers, transforms  # it needs the plugin

    old = press_run("addareas", {"INPUT": add("parcels_1965")})["Polygons with areas"]
    moved = next(iter(press_run("migrate", {"INPUT": old}).values()))
    new = press_run("addareas", {"INPUT": moved, "PREFIX": "n_"})["Polygons with areas"]
    middles = processing.runAndLoadResults("native:centroids", {"INPUT": new, "OUTPUT": "memory:"})
    scaled = press_run("addscalefactor", {"INPUT": middles["OUTPUT"]})["Points with scale"]
    findings["areas"] = [
        [
            one["n_area_grid"] / one["scale_mer"] ** 2 - one["n_area_pl"]
            for one in scaled.getFeatures()
        ],
        [one["n_area_ell"] / one["area_ell"] - 1 for one in scaled.getFeatures()],
    ]
    QgsCoordinateReferenceSystem.invalidateCache()
    labels, canvas = QgsPalLayerSettings(), utils.iface.mapCanvas()
    labels.isExpression = True
    labels.fieldName = (
        "round(geodesy_cadastral_area($geometry), 2) || ' ' "
        "|| round(geodesy_distortion($geometry), 3)"
    )
    new.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    new.setLabelsEnabled(True)
    canvas.setDestinationCrs(new.crs())
    canvas.setExtent(new.extent().buffered(20))
    canvas.refresh()
    wait()
    wait(lambda: not canvas.isDrawing())
    shown = canvas.labelingResults().labelsWithinRect(canvas.extent())
    drawn = {one.labelText for one in shown if one.layerID == new.id()}
    expected = {f"{f['n_area_pl']:.2f} {f['distortion']:.3f}" for f in scaled.getFeatures()}
    utils.iface.mainWindow().grab().save(str(FOLDER / "areas.png"))
    end_workers()
    zones = [QgsCoordinateReferenceSystem(f"EPSG:{code}") for code in range(2176, 2180)]
    findings["labels"] = [
        sorted(drawn),
        sorted(expected),
        all(map(transforms, [new.crs(), *zones])),
    ]


def look_at_the_examples():
    models = [one.create() for one in registry.providerById("geodesyexamples").algorithms()]
    findings["examples"] = sorted(
        [p.name() for p in model.parameterDefinitions() if not p.isDestination()]
        for model in models
        if model.canExecute()[0] and model.destinationParameterDefinitions()
    )


def edit_in_place(layer):
    layer.dataProvider().addFeatures([QgsFeature(layer.fields())])  # one that must fail
    ids = layer.allFeatureIds()
    algorithm = registry.createAlgorithmById("geodesy:convertheights")
    execute_in_place_run(
        algorithm, {"INPUT": layer, "GEOID": str(FOLDER / "forty.tif")}, raise_exceptions=True
    )
    height = next(layer.getFeatures()).geometry().constGet().z()
    findings["in place"] = [height, sorted(layer.allFeatureIds()) == sorted(ids)]
    layer.rollBack()


def session():
    findings["installed"] = traces()
    points = add("krasowski_points")
    open_every_dialog()
    moved = run_from_dialogs(points)
    run_the_other_migrations()
    migrate_a_drawing()
    compare_areas()
    look_at_the_examples()
    edit_in_place(moved)
    utils.unloadPlugin(PACKAGE)
    findings["unloaded"] = traces()
    utils.loadPlugin(PACKAGE)
    utils.startPlugin(PACKAGE)
    findings["reloaded"] = traces()
    findings["after reloading"] = list(press_run("addecef", {"INPUT": points}))


play(session)
