"""Real input through qgis_process, from the installed zip."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import pyproj
import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterFeatureSource,
    QgsSettings,
    QgsVectorLayer,
)

from support import exact
from support.paths import ROOT, reference
from support.qgis_app import assert_close, layer, rows, run, save, vertices


def test_australian_stations(command_line, tmp_path):
    table = reference("australia_gda2020.csv")
    points = [
        (exact.unpack(row["lon_packed_dms"]), exact.unpack(row["lat_packed_dms"]), row["h"])
        for row in table
    ]
    source, output = save(layer(points, "EPSG:7844"), tmp_path / "in.gpkg"), tmp_path / "out.gpkg"
    assert command_line.run("geodesy:addecef", INPUT=source, OUTPUT=output)["FAILED"] == 0
    got = [[row[f"ecef_{axis}"] for axis in "xyz"] for row in rows(QgsVectorLayer(str(output)))]
    published = [[float(row[axis]) for axis in "XYZ"] for row in table]
    print(len(got), "stations, worst axis", np.abs(np.subtract(got, published)).max(), "m")
    assert len(got) == 109
    assert_close(got, published, 2e-4)


def test_polands_outline_there_and_back(command_line, tmp_path):
    world = QgsApplication.pkgDataPath() + "/resources/data/world_map.gpkg"
    poland = f"{world}|layername=countries|subset=NAME='Poland'"
    old, new = tmp_path / "krasowski.gpkg", tmp_path / "back.gpkg"
    there = command_line.run("geodesy:krasowskitogrs80", INPUT=poland, REVERSE="true", OUTPUT=old)
    command_line.run("geodesy:krasowskitogrs80", INPUT=old, TARGET_CRS="EPSG:4326", OUTPUT=new)
    start, middle, end = (vertices(QgsVectorLayer(str(p)))[:, :2].T for p in (poland, old, new))
    geod = pyproj.Geod(ellps="GRS80")
    print(start.shape[1], "vertices, worst", geod.inv(*start, *end)[2].max(), "m")
    assert there["OPERATION_USED"].startswith("G-1.10")
    assert geod.inv(*start, *middle)[2].min() > 100
    assert geod.inv(*start, *end)[2].max() < 1e-5


def test_an_error_is_plain_text(command_line, tmp_path):
    source = save(layer([(17, 51)]), tmp_path / "in.gpkg")
    done = command_line.call(
        "run", "geodesy:krasowskitogrs80", f"--INPUT={source}", f"--OUTPUT={tmp_path}/o.gpkg"
    )
    assert done.returncode != 0
    assert "not on Krasowski" in done.stderr
    assert "Traceback" not in done.stdout + done.stderr


@pytest.mark.one_version
def test_the_demo():
    printed = subprocess.check_output([ROOT / "scripts" / "demo.sh"], text=True)
    assert all(
        word in printed
        for word in (
            "SIGMA0",
            "Polygon ((6428",
            "ecef_x",
            "G-1.10",
            "153.12",
            "r_azimuth",
            "arc_merid",
        )
    )


def test_a_model_of_three_algorithms():
    model, wire = QgsProcessingModelAlgorithm("chain"), QgsProcessingModelChildParameterSource
    model.addModelParameter(
        QgsProcessingParameterFeatureSource("INPUT"), QgsProcessingModelParameter("INPUT")
    )
    source = wire.fromModelParameter("INPUT")
    for name in ("krasowskitogrs80", "addradii", "addecef"):
        child = QgsProcessingModelChildAlgorithm(f"geodesy:{name}")
        child.setChildId(name)
        child.addParameterSources("INPUT", [source])
        if name == "addecef":
            output = QgsProcessingModelOutput("result")
            output.setChildId(name)
            output.setChildOutputName("OUTPUT")
            child.setModelOutputs({"result": output})
        model.addChildAlgorithm(child)
        source = wire.fromChildOutput(name, "OUTPUT")
    model.updateDestinationParameters()
    key = model.destinationParameterDefinitions()[0].name()
    lat, lon, h = exact.P_KRASOWSKI
    result = run(model, layer([(lon, lat, h)], "EPSG:4179"), **{key: "memory:"})
    assert_close(result.columns("ecef_x", "ecef_y", "ecef_z", output=key), [exact.P_XYZ], 1e-3)
    assert "r_gauss" in result.output(key).fields().names()


def test_the_users_own_settings_are_neither_read_nor_written(tmp_path):
    (tmp_path / "QGIS").mkdir()
    names = ("Unknown Organization.conf", "Unknown Organization.ini", "QGIS/QGIS3.conf")
    own = "[Processing]\nConfiguration\\DefaultOutputVectorLayerExt=1\n"
    for name in names:
        (tmp_path / name).write_text(own)
    test = "tests/plugin/provider/test_translations.py::test_text_is_translated_and_names_are_not"
    environment = {**os.environ, "XDG_CONFIG_HOME": str(tmp_path)}
    subprocess.run([sys.executable, "-m", "pytest", test], cwd=ROOT, env=environment, check=True)
    assert [path.read_text() for path in tmp_path.rglob("*") if path.is_file()] == [own] * 3
    assert Path(QgsSettings().fileName()).is_relative_to(tempfile.gettempdir())
