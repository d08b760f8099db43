"""Remakes docs/screenshot.png: the example project after its migration, and the report's top.

    PYTHONPATH=tests scripts/test_in_conda.sh qgis-3.44 -m support.desktop_screenshot

That starts the QGIS desktop, which runs this file again, to play the session.
"""

import os
import shutil
import tempfile
from pathlib import Path

from support.desktop import on_the_desktop
from support.paths import ROOT


def session():
    from qgis.gui import QgsProcessingToolboxTreeView
    from qgis.PyQt.QtCore import Qt, QTimer, QUrl
    from qgis.PyQt.QtWebKitWidgets import QWebView
    from qgis.PyQt.QtWidgets import QDockWidget, QToolBar
    from qgis.utils import iface

    from support import desktop_user as user

    user.findings["agrees"] = True
    timer = QTimer(interval=200, timeout=user.answer)
    timer.start()
    examples, new = ROOT / "examples", user.FOLDER / "office_2000"
    iface.addProject(str(examples / "office_1965.qgz"))
    given = {"CONTROL": str(examples / "control_1965_2000.txt"), "OUTPUT": str(new)}
    user.run_in_dialog("migrateproject", given)
    user.wait(user.offer)
    user.offer().click()
    user.wait(lambda: Path(user.project.fileName()).parent == new)
    iface.messageBar().clearWidgets()

    window, canvas = iface.mainWindow(), iface.mapCanvas()
    for bar in window.findChildren(QToolBar, options=Qt.FindDirectChildrenOnly):
        bar.setVisible(
            bar in (iface.fileToolBar(), iface.mapNavToolToolBar(), iface.attributesToolBar())
        )
    layers, toolbox = (window.findChild(QDockWidget, n) for n in ("Layers", "ProcessingToolbox"))
    for dock in window.findChildren(QDockWidget):
        dock.setVisible(dock in (layers, toolbox))
    # The plugin opens its report in the browser; a dock brings it into the picture.
    report, page = QDockWidget("report.html"), QWebView()
    page.setZoomFactor(0.75)
    page.setHtml((new / "report.html").read_text("utf-8"), QUrl())
    page.page().mainFrame().setScrollBarPolicy(Qt.Horizontal, Qt.ScrollBarAlwaysOff)
    report.setWidget(page)
    window.addDockWidget(Qt.RightDockWidgetArea, toolbox)
    window.splitDockWidget(toolbox, report, Qt.Vertical)
    window.resize(1240, 650)
    user.wait()
    window.resizeDocks([layers, toolbox], [185, 350], Qt.Horizontal)
    window.resizeDocks([toolbox, report], [354, 200], Qt.Vertical)
    user.wait()

    tree = toolbox.findChild(QgsProcessingToolboxTreeView)
    model, name = tree.model(), user.registry.providerById("geodesy").name()
    (ours,) = model.match(model.index(0, 0), Qt.DisplayRole, name, 1, Qt.MatchExactly)
    tree.collapseAll()
    tree.expand(ours)
    tree.expand(model.index(0, 0, ours))
    tree.scrollTo(ours, tree.PositionAtTop)

    iface.setActiveLayer(user.project.mapLayersByName("parcels")[0])
    canvas.setCenter(iface.activeLayer().extent().center())
    canvas.zoomScale(2200)
    user.picture("screenshot")


if "GEODESY_DESKTOP" in os.environ:
    from support.desktop_user import play

    play(session)
elif __name__ == "__main__":
    os.environ["QT_FONT_DPI"] = "96"  # or Qt scales the window by Xvfb's 100 dpi
    # Not in /tmp, whose layers QGIS marks as temporary.
    with tempfile.TemporaryDirectory(dir="/var/tmp") as folder:
        print(on_the_desktop(Path(__file__).name, Path(folder))["logs"]["migrateproject"])
        shutil.copy(Path(folder) / "screenshot.png", ROOT / "docs")
