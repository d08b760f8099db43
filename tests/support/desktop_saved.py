"""Runs inside the QGIS desktop: a project is migrated, and a month later more data arrives."""

import shutil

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
    run_batch,
    run_in_dialog,
    wait,
)


def session():
    timer = QTimer(interval=200, timeout=answer)
    timer.start()
    findings["agrees"] = True
    iface.mainWindow().resize(1300, 900)
    iface.addProject(str(FOLDER / "examples" / "office_1965.qgz"))
    wait()
    control = str(FOLDER / "examples" / "control_1965_2000.txt")
    run_in_dialog("migrateproject", {"CONTROL": control, "OUTPUT": str(FOLDER / "new")})
    wait(offer)
    offer().click()
    wait(lambda: project.crs().authid() == "EPSG:2177")

    saved = {"TRANSFORMATION": str(FOLDER / "new" / "transformation.json")}
    path = shutil.copy(FOLDER / "examples" / "parcels_1965.geojson", FOLDER / "late.geojson")
    late = project.addMapLayer(q.QgsVectorLayer(str(path), "late"))
    run_in_dialog("migrate", {"INPUT": late, "OUTPUT": str(FOLDER / "off.gpkg")}, "forgotten")
    run_in_dialog("migrate", {"INPUT": late, "OUTPUT": str(FOLDER / "on.gpkg"), **saved}, "late")
    picture("late layer")
    moved, back = str(FOLDER / "on.gpkg"), str(FOLDER / "back.gpkg")
    run_in_dialog("migrate", {"INPUT": moved, **saved}, "wrong way")
    rows = [
        {"INPUT": moved, "OUTPUT": back, "REVERSE": True, **saved},
        {"INPUT": str(path), "OUTPUT": str(FOLDER / "batch.gpkg"), **saved},
    ]
    findings["batch"] = run_batch("migrate", rows)
    for name in ("off", "batch"):
        given = {"INPUT": late, "RESULT": str(FOLDER / f"{name}.gpkg"), **saved}
        run_in_dialog("comparelayers", given, name)
    grid = {"OUTPUT": str(FOLDER / "county.gsb"), "REPORT": str(FOLDER / "grid.html")}
    run_in_dialog("exportgrid", {**grid, "GRID_ERROR": 0.005, **saved})


play(session)
