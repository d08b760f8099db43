"""Runs inside the QGIS desktop: migrates the open office, takes the offer, and works on."""

import processing
from qgis import core as q
from qgis.PyQt.QtCore import QTimer
from qgis.utils import iface

from support.desktop_user import (
    FOLDER,
    answer,
    browsed,
    dialog_for,
    findings,
    log_of,
    offer,
    picture,
    play,
    project,
    wait,
)


def view():
    canvas = iface.mapCanvas()
    return [*canvas.center(), canvas.mapUnitsPerPixel()]


def take_the_offer(agrees):
    findings.update(agrees=agrees, asked=[])
    offer().click()
    wait(lambda: findings["asked"], 20)
    for _ in range(10):
        wait()
    return len(findings.pop("asked")) > 0 and findings.pop("agrees") == agrees


def work_on(layers):
    """Edit, save, use QGIS's own tools on a worker, and open the project again."""
    from support.background import end_workers, in_background, transforms

    parcels = layers["parcels"]
    with q.edit(parcels):
        parcels.changeAttributeValue(10, parcels.fields().lookupField("use"), "B")
    findings["view of the edit"] = len(list(layers["arable"].getFeatures()))
    done = in_background("native:buffer", INPUT=layers["marks"], DISTANCE=1, OUTPUT="memory:")
    end_workers()
    crss = [project.crs(), done.output().crs(), *(layers[n].crs() for n in ("scan", "sketch"))]
    findings["crss"] = [[crs.authid(), transforms(crs)] for crs in crss]
    within = {
        "INPUT": layers["sketch"],
        "INTERSECT": parcels,
        "PREDICATE": [6],
        "OUTPUT": "memory:",
    }
    findings["within"] = processing.run("native:extractbylocation", within)["OUTPUT"].featureCount()
    iface.actionSaveProject().trigger()
    iface.addProject(project.fileName())
    findings["valid"] = sorted({one.isValid() for one in project.mapLayers().values()})


def session():
    from support.office import OLD, VIEW, spots
    from support.qgis_app import layer

    timer = QTimer(interval=200, timeout=answer)
    timer.start()
    old = str(FOLDER / "old" / "office.qgz")
    iface.mainWindow().resize(1300, 900)
    iface.addProject(old)
    project.addMapLayer(layer(spots(2), OLD, name="sketch"))  # and so it is not saved
    wait()
    iface.mapCanvas().setExtent(VIEW)
    picture("before")

    given = {"CONTROL": str(FOLDER / "control.txt"), "OUTPUT": str(FOLDER / "new"), "CORRECTION": 0}
    dialog, count = dialog_for("migrateproject", given), len(project.mapLayers())
    dialog.grab().save(str(FOLDER / "dialog.png"))
    dialog.runButton().click()
    wait(lambda: offer() and dialog.runButton().isEnabled())
    findings["logs"] = log_of(dialog)
    dialog.grab().save(str(FOLDER / "log.png"))
    dialog.close()
    picture("offer")
    findings["old view"] = view()
    findings["report"] = browsed(offer("Report")) == FOLDER / "new" / "report.html"
    findings["asks"] = [take_the_offer(False)]
    findings["as it was"] = [
        project.fileName() == old,
        project.isDirty(),
        len(project.mapLayers()) == count,
    ]

    findings["asks"].append(take_the_offer(True))
    findings["opened"] = project.fileName() == str(FOLDER / "new" / "office.qgz")
    picture("after")
    findings["new view"], findings["still offered"] = view(), offer() is not None
    work_on({one.name(): one for one in project.mapLayers().values()})


play(session)
