"""Runs inside the QGIS desktop: an incomplete migration, and the check of a delivery."""

from qgis import core as q
from qgis.PyQt.QtCore import QTimer
from qgis.utils import iface

from support.desktop_user import (
    FOLDER,
    answer,
    dialog_for,
    findings,
    log_of,
    offer,
    picture,
    play,
    project,
    wait,
    wait_for_the_run,
)


def run_in_dialog(name, given):
    dialog = dialog_for(name, given)
    dialog.grab().save(str(FOLDER / f"{name}.png"))
    dialog.runButton().click()
    wait()
    wait_for_the_run(dialog)
    wait()
    findings.setdefault("logs", {})[name] = log_of(dialog)
    dialog.grab().save(str(FOLDER / f"{name} log.png"))
    dialog.close()


def session():
    timer = QTimer(interval=200, timeout=answer)
    timer.start()
    iface.mainWindow().resize(1300, 900)
    sent, delivered, _ = (
        project.addMapLayer(q.QgsVectorLayer(str(FOLDER / name), name.partition(".")[0]))
        for name in ("sent.gpkg", "delivered.shp", "zone I.gpkg")
    )
    wait()
    run_in_dialog("migrateproject", {"OUTPUT": str(FOLDER / "new"), "CORRECTION": 0})
    wait(offer)
    findings["bar"] = iface.messageBar().currentItem().title()
    picture("offer")

    run_in_dialog("comparelayers", {"INPUT": sent, "RESULT": delivered})
    (table,) = project.mapLayersByName("Differences")
    findings["differences"] = [one.attributes() for one in table.getFeatures()]
    iface.showAttributeTable(table).grab().save(str(FOLDER / "table.png"))


play(session)
