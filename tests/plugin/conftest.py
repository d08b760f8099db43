"""Starts QGIS once, in a throwaway profile, with the plugin loaded."""

import os
import shutil
import tempfile

import pytest

PROFILE = tempfile.TemporaryDirectory(prefix="geodesy-tests-")
os.environ.update(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=PROFILE.name)
ALIVE = []


@pytest.fixture(scope="session", autouse=True)
def plugin():
    from qgis.analysis import QgsNativeAlgorithms
    from qgis.core import QgsApplication, QgsSettings
    from qgis.PyQt.QtCore import QSettings

    import geodesy_toolbox

    # Windows and macOS have no XDG folders.
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, PROFILE.name)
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


@pytest.fixture(scope="session")
def postgis():
    from support.postgis import Postgis

    server = Postgis()
    yield server
    server.stop()


@pytest.fixture(autouse=True)
def no_downloads(plugin, monkeypatch):
    """Whatever a test does, it cannot reach the real addresses."""
    from geodesy_toolbox.transform.models import published

    assert published.folder().startswith(PROFILE.name)
    nowhere = [model._replace(address=f"file:///absent/{model.name}") for model in published.MODELS]
    monkeypatch.setattr(published, "MODELS", nowhere)
    yield
    shutil.rmtree(published.folder(), ignore_errors=True)


@pytest.fixture(scope="session")
def model_files(tmp_path_factory):
    from support.models import published_files

    return published_files(tmp_path_factory.mktemp("published"))


@pytest.fixture
def models(model_files):
    """Poland's models, installed for one test."""
    from support.qgis_app import run

    return run("installmodels", SOURCE=str(model_files))["FOLDER"]


@pytest.fixture
def project():
    from qgis.core import QgsCoordinateTransformContext, QgsProject

    yield QgsProject.instance()
    QgsProject.instance().clear()
    QgsProject.instance().setTransformContext(QgsCoordinateTransformContext())


@pytest.fixture
def listed(tmp_path):
    """Writes a coordinate list, and returns its path."""

    def write(content, encoding="utf-8"):
        path = tmp_path / "list.txt"
        path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        return str(path)

    return write
