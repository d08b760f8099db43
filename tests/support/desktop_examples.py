"""Runs inside the QGIS desktop: the README's examples and the example project, from the zip."""

from qgis.core import QgsApplication, QgsVectorLayer
from qgis.PyQt.QtCore import QTimer
from qgis.utils import iface

from support.desktop_user import FOLDER, answer, findings, offer, picture, play, project, wait


def session():
    from support.desktop_reader import Form

    examples = QgsApplication.qgisSettingsDirPath() + "python/plugins/geodesy_toolbox/examples/"
    findings["agrees"] = True
    timer = QTimer(interval=200, timeout=answer)
    timer.start()
    control = examples + "control_1965_2000.txt"

    points = project.addMapLayer(QgsVectorLayer(examples + "krasowski_points.geojson", "points"))
    form = Form("Krasowski to GRS80, with ECEF, radii and arcs", points)
    form.fill("points", str(FOLDER / "points.gpkg")).run("model")

    iface.addProject(examples + "office_1965.qgz")
    parcels = project.addMapLayer(QgsVectorLayer(examples + "parcels_1965.geojson", "two parcels"))
    form = Form("Migrate layer", parcels)
    form.fill("Control points", control).fill("Migrated", str(FOLDER / "parcels_2000.gpkg"))
    project.removeMapLayers([form.run("layer")[0].id(), parcels.id()])

    form = Form("Migrate a whole project").fill("Control points", control)
    form.fill("New folder", str(FOLDER / "office")).run("project")
    offer().click()
    wait(lambda: project.fileName().startswith(str(FOLDER / "office")))
    picture("new project")
    table = iface.showAttributeTable(project.mapLayersByName("land use")[0])
    wait()
    table.grab().save(str(FOLDER / "land use.png"))


play(session)
