"""Starts QGIS once, in a throwaway profile, with the plugin loaded."""

import os
import tempfile

import pytest

PROFILE = tempfile.TemporaryDirectory(prefix="geodesy-tests-")
os.environ.update(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=PROFILE.name)
ALIVE = []


@pytest.fixture(scope="session", autouse=True)
def plugin():
    from qgis.analysis import QgsNativeAlgorithms
    from qgis.core import QgsApplication, QgsSettings

    import geodesy_toolbox

    app = QgsApplication([], False, PROFILE.name)
    app.initQgis()
    QgsSettings().setValue("locale/overrideFlag", True)
    QgsSettings().setValue("locale/userLocale", "en_US")
    ALIVE.extend([app, QgsNativeAlgorithms()])
    app.processingRegistry().addProvider(ALIVE[-1])
    loaded = geodesy_toolbox.classFactory(None)
    loaded.initProcessing()
    yield loaded
    loaded.unload()


@pytest.fixture(scope="session")
def command_line(tmp_path_factory):
    from support.command_line import CommandLine

    return CommandLine(tmp_path_factory.mktemp("profile"))
