"""Runs inside the QGIS desktop: migrates a project of QGIS 2 from its file, and a broken one."""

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


def migrate_and_open(title, **given):
    run_in_dialog(
        "migrateproject", {**given, "OUTPUT": str(FOLDER / title), "CORRECTION": 0}, title
    )
    picture(f"{title} offer")
    offer().click()
    wait(lambda: project.fileName().startswith(str(FOLDER / title)))
    picture(f"{title} opened")
    canvas, layers = iface.mapCanvas(), project.mapLayers().values()
    findings[title] = {
        "middle": list(canvas.center()),
        "crs": canvas.mapSettings().destinationCrs().authid(),
        "broken": [one.name() for one in layers if not one.isValid()],
    }


def session():
    findings["agrees"] = True
    timer = QTimer(interval=200, timeout=answer)
    timer.start()
    iface.mainWindow().resize(1300, 900)
    migrate_and_open("from the file", INPUT=str(FOLDER / "p.qgs"))
    (FOLDER / "rules.shp").unlink()
    iface.newProject(False)
    iface.addProject(str(FOLDER / "p.qgs"))
    picture("broken")
    migrate_and_open("from the open project")


play(session)
