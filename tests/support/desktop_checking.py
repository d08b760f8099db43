"""Runs inside the QGIS desktop: an incomplete migration, and the check of a delivery."""

import processing
from qgis import core as q
from qgis.PyQt.QtCore import QTimer
from qgis.utils import iface

from support.desktop_user import (
    FOLDER,
    answer,
    findings,
    offer,
    picture,
    play,
    project,
    run_in_dialog,
    wait,
)


def session():
    timer = QTimer(interval=200, timeout=answer)
    timer.start()
    iface.mainWindow().resize(1300, 900)
    sent, delivered, _ = (
        project.addMapLayer(q.QgsVectorLayer(str(FOLDER / name), name.partition(".")[0]))
        for name in ("sent.gpkg", "delivered.shp", "zone I.gpkg")
    )
    wait()
    run_in_dialog("migrateproject", {"CORRECTION": 0}, "no folder")
    scripted = processing.run("geodesy:migrateproject", {"OUTPUT": "TEMPORARY_OUTPUT"})
    findings["scripted"] = scripted["VERDICT"]
    run_in_dialog("migrateproject", {"OUTPUT": str(FOLDER / "new"), "CORRECTION": 0})
    wait(offer)
    findings["bar"] = iface.messageBar().currentItem().title()
    picture("offer")

    run_in_dialog("comparelayers", {"INPUT": sent, "RESULT": delivered})
    (table,) = project.mapLayersByName("Differences")
    findings["differences"] = [one.attributes() for one in table.getFeatures()]
    iface.showAttributeTable(table).grab().save(str(FOLDER / "table.png"))


play(session)
