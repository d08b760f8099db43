"""What the scripts that run inside the QGIS desktop (`qgis --code`) share.

GEODESY_DESKTOP names a folder with the zip and the data. Findings go to findings.json there.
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
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import QEvent, QObject, QTimer, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QApplication, QMessageBox, QPushButton, QTextEdit
from qgis.utils import iface

FOLDER = Path(os.environ["GEODESY_DESKTOP"])
registry, project, findings = QgsApplication.processingRegistry(), QgsProject.instance(), {}


def wait(condition=None, seconds=60):
    """Serve events until a condition holds, which it must in time; without one, for a moment."""
    deadline = time.monotonic() + (seconds if condition else 0.2)
    while not (condition and condition()):
        if time.monotonic() > deadline:
            assert condition is None, f"waited {seconds} s in vain"
            return
        QgsApplication.processEvents()
        QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        time.sleep(0.01)


def picture(name):
    iface.mapCanvas().refresh()
    wait()
    wait(lambda: not iface.mapCanvas().isDrawing())
    iface.mainWindow().grab().save(str(FOLDER / f"{name}.png"))


def offer(label="Open the new project"):
    buttons = iface.messageBar().findChildren(QPushButton)
    return next((one for one in buttons if one.text() == label), None)


class Browser(QObject):
    @pyqtSlot(QUrl)
    def show(self, url):
        self.path = Path(url.toLocalFile())


def browsed(button):
    """Press a button, and return the file that it opens."""
    browser = Browser()
    QDesktopServices.setUrlHandler("file", browser, "show")
    button.click()
    QDesktopServices.unsetUrlHandler("file")
    return browser.path


def answer():
    """Say yes or no to any question, as ``findings`` has it, and note what was asked."""
    box = QApplication.activeModalWidget()
    if isinstance(box, QMessageBox):
        findings.setdefault("asked", []).append(box.text())
        names = ("Discard", "Yes") if findings.get("agrees") else ("Cancel",)
        next(filter(None, (box.button(getattr(box, name)) for name in (*names, "Ok")))).click()
    elif box is not None and not isinstance(box, BatchAlgorithmDialog):
        box.close()  # QGIS 3.22 asks how to draw PL-1992 in the old project


def dialog_for(name, parameters):
    full = name if ":" in name else f"geodesy:{name}"
    dialog = processing.createAlgorithmDialog(full, parameters)
    dialog.resize(980, 720)
    dialog.show()
    wait()
    return dialog


def wait_for_the_run(dialog):
    wait(lambda: dialog.runButton().isEnabled() and not QgsApplication.taskManager().count())


def log_of(dialog):
    return dialog.findChild(QTextEdit, "txtLog").toPlainText()


def press_run(name, parameters):
    """Run from the dialog, in its background task, and return the layers that were loaded."""
    before, dialog = set(project.mapLayers()), dialog_for(name, parameters)
    dialog.runButton().click()
    wait(lambda: set(project.mapLayers()) != before and dialog.runButton().isEnabled())
    findings.setdefault("logs", {})[name] = log_of(dialog)
    dialog.close()
    return {one.name(): one for key, one in project.mapLayers().items() if key not in before}


def run_in_dialog(name, given, title=""):
    """Run from the dialog, and keep its pictures and its log under a title."""
    dialog, title = dialog_for(name, given), title or name
    dialog.grab().save(str(FOLDER / f"{title}.png"))
    dialog.runButton().click()
    wait()
    wait_for_the_run(dialog)
    wait()
    findings.setdefault("logs", {})[title] = log_of(dialog)
    dialog.grab().save(str(FOLDER / f"{title} log.png"))
    dialog.close()


def run_batch(name, rows):
    dialog = BatchAlgorithmDialog(registry.createAlgorithmById(f"geodesy:{name}"))
    dialog.show()
    return fill_and_run(dialog, rows)


def fill_and_run(dialog, rows):
    """Fill in some cells of each row, leave the others as they are, run, and return the log."""
    panel, context = dialog.mainWidget(), processing.createContext()
    panel.checkLoadLayersOnCompletion.setChecked(True)
    while panel.batchRowCount() < len(rows):
        panel.addRow()
    for row, parameters in enumerate(rows):
        for definition in dialog.algorithm().parameterDefinitions():
            if definition.name() in parameters:
                value = parameters[definition.name()]
                column = panel.parameter_to_column[definition.name()]
                if definition.isDestination():
                    panel.tblParameters.cellWidget(row + 1, column).setValue(value)
                else:
                    panel.wrappers[row][column].setParameterValue(value, context)
    dialog.runAlgorithm()
    wait_for_the_run(dialog)
    log = log_of(dialog)
    dialog.close()
    dialog.deleteLater()
    return log


def play(session):
    """Install the plugin once QGIS is up, call the session, write its findings, and quit."""

    def whole():
        try:
            sys.excepthook = lambda *error: findings.update(
                error="".join(traceback.format_exception(*error))
            )
            pyplugin_installer.instance().installFromZipFile(str(next(FOLDER.glob("*.zip"))))
            session()
        except Exception:
            findings["error"] = traceback.format_exc()
        (FOLDER / "findings.json").write_text(json.dumps(findings))
        os._exit(0)

    faulthandler.enable(sys.__stderr__)
    QTimer.singleShot(0, whole)
