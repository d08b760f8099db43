"""Runs inside the QGIS desktop (`qgis --code`): uses the plugin as a person would.

GEODESY_DESKTOP names a folder with the zip and the data. Findings go to findings.json there, and
a screenshot of each dialog beside it.
"""

import faulthandler
import json
import os
import sys
import time
import traceback
from pathlib import Path

import processing
import pyplugin_installer
from processing.gui.AlgorithmExecutor import execute_in_place_run
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from qgis import utils
from qgis.core import (
    QgsApplication,
    QgsExpression,
    QgsFeature,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QComboBox, QDialogButtonBox, QGroupBox, QTextEdit

FOLDER, PACKAGE = Path(os.environ["GEODESY_DESKTOP"]), "geodesy_toolbox"
registry, project, findings = QgsApplication.processingRegistry(), QgsProject.instance(), {}


def wait(condition=None, seconds=60):
    deadline = time.monotonic() + (seconds if condition else 0.2)
    while time.monotonic() < deadline and not (condition and condition()):
        QgsApplication.processEvents()
        time.sleep(0.01)


def traces():
    functions = [f.name() for f in QgsExpression.Functions() if f.name().startswith("geodesy_")]
    modules = [name for name in sys.modules if name.startswith(PACKAGE)]
    providers = any(map(registry.providerById, ("geodesy", "geodesyexamples")))
    return [providers, bool(functions), bool(modules)]


def add(name):
    return project.addMapLayer(QgsVectorLayer(str(FOLDER / f"{name}.geojson"), name))


def dialog_for(name, parameters):
    dialog = processing.createAlgorithmDialog(f"geodesy:{name}", parameters)
    dialog.resize(980, 720)
    dialog.show()
    wait()
    return dialog


def press_run(name, parameters):
    """Run from the dialog, in its background task, and return the layers that were loaded."""
    before, dialog = set(project.mapLayers()), dialog_for(name, parameters)
    dialog.runButton().click()
    wait(lambda: set(project.mapLayers()) != before and dialog.runButton().isEnabled())
    findings.setdefault("logs", {})[name] = dialog.findChild(QTextEdit, "txtLog").toPlainText()
    dialog.close()
    return {one.name(): one for key, one in project.mapLayers().items() if key not in before}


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
    findings["residual style"] = loaded["Residuals"].renderer().type()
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


def look_at_the_examples():
    models = [one.create() for one in registry.providerById("geodesyexamples").algorithms()]
    findings["examples"] = sorted(
        [p.name() for p in model.parameterDefinitions() if not p.isDestination()]
        for model in models
        if model.canExecute()[0] and model.destinationParameterDefinitions()
    )


def run_a_batch(points):
    dialog = BatchAlgorithmDialog(registry.createAlgorithmById("geodesy:addecef"))
    dialog.show()
    panel, outputs = dialog.mainWidget(), [FOLDER / f"batch{n}.gpkg" for n in range(2)]
    while panel.batchRowCount() < 2:
        panel.addRow()
    for row, output in enumerate(outputs):
        panel.wrappers[row][0].setParameterValue(points.id(), processing.createContext())
        panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column["OUTPUT"]).setValue(
            str(output)
        )
    dialog.runAlgorithm()
    wait(lambda: outputs[1].exists() and dialog.runButton().isEnabled())
    findings["batch"] = [QgsVectorLayer(str(path)).featureCount() for path in outputs]
    dialog.close()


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
    try:
        sys.excepthook = lambda *error: findings.update(
            error="".join(traceback.format_exception(*error))
        )
        pyplugin_installer.instance().installFromZipFile(str(next(FOLDER.glob("*.zip"))))
        findings["installed"] = traces()
        points = add("krasowski_points")
        open_every_dialog()
        moved = run_from_dialogs(points)
        run_the_other_migrations()
        look_at_the_examples()
        run_a_batch(points)
        edit_in_place(moved)
        utils.unloadPlugin(PACKAGE)
        findings["unloaded"] = traces()
        utils.loadPlugin(PACKAGE)
        utils.startPlugin(PACKAGE)
        findings["reloaded"] = traces()
        findings["after reloading"] = list(press_run("addecef", {"INPUT": points}))
    except Exception:
        findings["error"] = traceback.format_exc()
    (FOLDER / "findings.json").write_text(json.dumps(findings))
    os._exit(0)


faulthandler.enable(sys.__stderr__)
QTimer.singleShot(0, session)
