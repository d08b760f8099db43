"""Inside the QGIS desktop: finds algorithms, fields and buttons by the words that the manual uses.

``findings`` gets the words that were read, and each run's log and warnings.
"""

import re
from html import unescape

import processing
from qgis.gui import QgsProcessingToolboxTreeView
from qgis.PyQt.QtWidgets import QGroupBox, QTextEdit
from qgis.utils import iface

from support.desktop_user import (
    FOLDER,
    dialog_for,
    findings,
    log_of,
    project,
    wait,
    wait_for_the_run,
)

#: Warnings and errors, which the log colours.
ALARMS = re.compile(r"color:#(?:b85a20|ff0000);\">([^<]+)")


def shown(words):
    """Return the manual's words as this language shows them."""
    from geodesy_toolbox.host.translate import localised

    findings.setdefault("read", []).append(words)
    return localised(words)


def in_the_toolbox(title):
    """Type a title into the toolbox's search, and return the algorithm that has it."""
    tree = iface.mainWindow().findChild(QgsProcessingToolboxTreeView)
    tree.setFilterString(title)
    model, branches = tree.model(), [tree.rootIndex()]
    for branch in branches:
        if branch.data() == title and tree.algorithmForIndex(branch):
            return tree.algorithmForIndex(branch).id()
        branches += [model.index(row, 0, branch) for row in range(model.rowCount(branch))]
    raise LookupError(title)


class Form:
    """An algorithm's dialog, opened with a layer chosen in the panel."""

    def __init__(self, title, layer=None):
        if layer is not None:
            iface.setActiveLayer(layer)
        name = title if title.startswith("native:") else in_the_toolbox(shown(title))
        self.dialog = dialog_for(name, {})
        self.advanced = self.dialog.findChild(QGroupBox, "grpAdvanced")
        self.advanced.setProperty("collapsed", True)

    def open_advanced(self):
        shown("Advanced parameters")
        self.advanced.setProperty("collapsed", False)
        wait()
        return self

    def fill(self, label, value):
        """Set the field with this label, which must be in sight."""
        self.dialog.showParameters()
        text = shown(label)
        definitions = self.dialog.algorithm().parameterDefinitions()
        (name,) = (one.name() for one in definitions if one.description() == text)
        wrapper = self.dialog.mainWidget().wrappers[name]
        assert wrapper.wrappedWidget().isVisible(), label
        wrapper.setParameterValue(value, processing.createContext())
        return self

    def run(self, step, closes=True):
        """Press Run, and return the layers that were loaded, but for the residuals."""
        wait()
        self.dialog.grab().save(str(FOLDER / f"{step}.png"))
        before, log = set(project.mapLayers()), self.dialog.findChild(QTextEdit, "txtLog")
        log.clear()
        self.dialog.runButton().click()
        wait_for_the_run(self.dialog)
        wait()
        self.dialog.grab().save(str(FOLDER / f"{step} log.png"))
        findings.setdefault("logs", {})[step] = log_of(self.dialog)
        assert self.dialog.wasExecuted(), step
        if alarms := ALARMS.findall(log.toHtml()):
            findings.setdefault("warnings", {})[step] = list(dict.fromkeys(map(unescape, alarms)))
        if closes:
            self.dialog.close()
        before.add(self.dialog.results().get("RESIDUALS"))
        return [one for key, one in project.mapLayers().items() if key not in before]
