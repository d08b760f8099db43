"""What is there already is replaced only by a run that succeeds, or the run is refused at once."""

import os
import sqlite3
import threading
from contextlib import closing

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsFeatureRequest,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from support.background import in_background, open_files, start_task, wait_until
from support.every_algorithm import parameters_for
from support.qgis_app import Feedback, layer, refusal, rows, run, save, vertices
from support.sheets import sheet

STORES = ["gpkg", "gpkg by its name", "sqlite", "spatialite", "spatialite's own", "postgis"]


def points(count):
    return layer([(17 + n / 1e4, 51) for n in range(count)], n=list(range(count)))


class StorageKind:
    """A database with the tables 'other' and 'old', and the output that names the second."""

    def __init__(self, kind, folder, postgis):
        self._postgis = postgis if kind == "postgis" else None
        if self._postgis:
            postgis.sql("DROP SCHEMA IF EXISTS store CASCADE; CREATE SCHEMA store")
            self.output = postgis.table("old").replace('"public"', '"store"')
        else:
            self.path = folder / ("old.gpkg" if "gpkg" in kind else "old.sqlite")
            save(
                points(1), self.path, "other", dataset_options=["SPATIALITE=YES"] * ("spa" in kind)
            )
            provider = "spatialite://" if "own" in kind else "ogr:"
            self.output = f"{provider}dbname='{self.path}' table=\"old\" (geom)"
            self.output = f"ogr:{self.path}" if "name" in kind else self.output
        self.made = run("addarcs", points(3), OUTPUT=self.output)["OUTPUT"]

    def sql(self, statement):
        if self._postgis:
            return self._postgis.sql(f"SET search_path = store, public; {statement}")
        with closing(sqlite3.connect(self.path)) as database, database:
            return [str(row[0]) for row in database.execute(statement)]

    def state(self):
        """The names of all its tables, indexes and triggers, and the rows of 'old'."""
        names = "SELECT relname FROM pg_class WHERE relnamespace = 'store'::regnamespace"
        names = names if self._postgis else "SELECT name FROM sqlite_master"
        return sorted(self.sql(names)), self.sql("SELECT n FROM old ORDER BY n")


@pytest.fixture(params=STORES)
def store(request, tmp_path, postgis):
    return StorageKind(request.param, tmp_path, postgis)


def test_a_table_is_replaced_whole(store):
    names, _ = store.state()
    result = run("addarcs", points(5), OUTPUT=store.output)
    assert store.state() == (names, list("01234"))
    assert (result["OUTPUT"], result.warnings) == (store.made, "")
    near = QgsFeatureRequest(QgsRectangle(17.00035, 50, 18, 52))
    assert [feature["n"] for feature in result.output().getFeatures(near)] == [4]


def test_a_table_outlasts_a_run_that_fails_or_is_cancelled(store, tmp_path):
    (tmp_path / "data").mkdir()
    before, parameters = store.state(), parameters_for("localfit", tmp_path / "data")
    parameters["OUTPUT"], folder = store.output, tmp_path / "reports"
    parameters["REPORT"] = str(folder / "r.html")
    assert "Could not write" in refusal("localfit", **parameters)
    assert store.state() == before

    folder.mkdir()
    feedback = Feedback()
    feedback.progressChanged.connect(lambda _: folder.exists() and folder.rmdir())
    assert "Could not write" in refusal("localfit", feedback=feedback, **parameters)
    assert store.state() == before

    feedback = Feedback()
    feedback.progressChanged.connect(feedback.cancel)
    assert "left as it was" in run("addarcs", points(5000), feedback, OUTPUT=store.output).notes
    assert store.state() == before


def test_a_view_of_the_table(store):
    store.sql("CREATE VIEW seen AS SELECT n FROM old")
    if store.output.startswith("postgres"):
        feedback = Feedback()
        message = refusal("addarcs", points(5), feedback=feedback, OUTPUT=store.output)
        assert "view store.seen depends" in message and not feedback.progress()
        assert store.sql("SELECT count(*) FROM seen") == ["3"]
    else:
        run("addarcs", points(5), OUTPUT=store.output)
        assert store.sql("SELECT count(*) FROM seen") == ["5"]


@pytest.mark.parametrize("name", ["a;b -- c", "Łódź 1", "OLD"])
def test_awkward_names_and_the_record_of_heights(name, tmp_path, postgis):
    path = save(points(1), tmp_path / "a.gpkg", "old")
    for output in (f"ogr:dbname='{path}' table=\"{name}\" (geom)", postgis.table(name)):
        for count in (1, 2):
            source = layer([(17, 51, 1)] * count, "EPSG:4179")
            result = run("krasowskitogrs80", source, TARGET_CRS="EPSG:2180", OUTPUT=output)
            assert len(result.rows) == count
    stored = gdal.OpenEx(path)
    assert stored.GetLayer(name).GetMetadataItem("GEODESY_HEIGHT_TYPE") == "ellipsoidal"


def test_a_raster_table_of_that_name_is_not_dropped(tmp_path):
    path = str(tmp_path / "a.gpkg")
    raster = gdal.GetDriverByName("GPKG").Create(path, 2, 2, 1, options=["RASTER_TABLE=scan"])
    raster.SetGeoTransform([0, 1, 0, 0, 0, -1])
    del raster
    refusal("addarcs", points(1), OUTPUT=f"ogr:dbname='{path}' table=\"scan\" (geom)")
    assert gdal.Open(f"GPKG:{path}:scan").RasterXSize == 2


@pytest.mark.parametrize("output", ["RESIDUALS", "REPORT"])
def test_every_destination_is_checked_before_the_work(output, tmp_path, postgis):
    parameters = parameters_for("migrate", tmp_path)
    nowhere = [str(tmp_path / "no" / "o.gpkg"), str(tmp_path)]
    if output == "RESIDUALS":
        nowhere = [nowhere[0], f"ogr:dbname='{nowhere[0]}' table=\"a\" (geom)"]
        nowhere.append(postgis.table("a").replace('"public"', '"absent"'))
    for text in nowhere:
        feedback = Feedback()
        message = refusal("migrate", feedback=feedback, **{**parameters, output: text})
        assert "Could not write" in message and not feedback.progress()


@pytest.fixture
def as_on_windows(monkeypatch):
    """A file that is open cannot be moved."""
    rename = os.rename

    def unless_open(start, end):
        if open_files(start):
            raise PermissionError(13, "The file is being used by another process")
        rename(start, end)

    monkeypatch.setattr(os, "rename", unless_open)


@pytest.mark.parametrize("name", ["o.gpkg", "o.shp"])
@pytest.mark.parametrize("when", ["before", "meanwhile"])
def test_a_file_that_is_loaded(when, name, tmp_path, as_on_windows):
    output, feedback, loaded = save(points(3), tmp_path / name), Feedback(), []
    feedback.progressChanged.connect(lambda _: loaded.append(QgsVectorLayer(output)))
    if when == "before":
        loaded.append(QgsVectorLayer(output))
    message = refusal("addarcs", points(5), feedback=feedback, OUTPUT=output)
    assert "Remove its layer from the project" in message and "disk" not in message
    assert bool(feedback.progress()) == (when == "meanwhile")
    assert len(rows(loaded.pop())) == 3 and not list(tmp_path.glob("*geodesy*"))
    loaded.clear()
    assert len(run("addarcs", points(5), OUTPUT=output).rows) == 5


def test_two_runs_into_one_geopackage(tmp_path):
    first, second = (f"ogr:dbname='{tmp_path}/a.gpkg' table=\"{n}\" (geom)" for n in "ab")
    feedback, is_under_way, may_end = Feedback(), threading.Event(), threading.Event()
    feedback.progressChanged.connect(
        lambda _: (is_under_way.set(), may_end.wait(60)), Qt.ConnectionType.DirectConnection
    )
    source = points(3)
    running = start_task("addarcs", feedback, INPUT=source, OUTPUT=first)
    wait_until(is_under_way.is_set)
    try:
        message = refusal("addarcs", points(1), OUTPUT=second)
    finally:
        may_end.set()
        wait_until(lambda: hasattr(running, "succeeded"))
    assert "another run" in message and "disk" not in message
    assert (len(running.rows), len(run("addarcs", points(1), OUTPUT=second).rows)) == (3, 1)


@pytest.mark.parametrize("lock", ["IMMEDIATE", "EXCLUSIVE"])
def test_another_program_is_writing(lock, tmp_path):
    path = save(points(3), tmp_path / "a.gpkg")
    with closing(sqlite3.connect(path, isolation_level=None)) as other:
        other.execute(f"BEGIN {lock}")
        message = refusal("addarcs", points(1), OUTPUT=f"ogr:dbname='{path}' table=\"b\" (geom)")
    assert "another run or program" in message and "disk" not in message
    assert len(rows(QgsVectorLayer(path))) == 3


@pytest.mark.parametrize("output", ["o.gpkg", "o.shp", "o.geojson", "table", "postgis"])
def test_a_loaded_layer_shows_the_new_result(output, project, tmp_path, postgis):
    tables = {"table": f"ogr:dbname='{tmp_path}/a.gpkg' table=\"t\" (geom)"}
    text = {**tables, "postgis": postgis.table("shown")}.get(output, str(tmp_path / output))
    first = run("addarcs", points(3), OUTPUT=text)
    twins = [project.addMapLayer(first.output().clone()) for _ in range(2)]
    twins[0].renderer().symbol().setColor(QColor("#123456"))
    assert len(rows(twins[0])) == len(rows(twins[1])) == 3
    del first
    joined, join = project.addMapLayer(points(2)), QgsVectorLayerJoinInfo()
    join.setJoinLayer(twins[0])
    join.setJoinFieldName("n")
    join.setTargetFieldName("n")
    assert joined.addJoin(join)

    source = layer([(5e5, 5e5)] * 5, "EPSG:2180")
    assert in_background("addradii", INPUT=source, OUTPUT=text).succeeded
    for shown in twins:
        assert (shown.featureCount(), shown.crs().authid()) == (5, "EPSG:2180")
        assert vertices(shown)[:, 0].tolist() == [5e5] * 5 and rows(shown)[0]["r_merid"] > 6e6
    assert twins[0].renderer().symbol().color().name() == "#123456" and joined.featureCount() == 2

    assert twins[1].startEditing()
    assert "being edited" in refusal("addarcs", points(1), OUTPUT=text)
    twins[1].rollBack()


def test_a_loaded_raster_shows_the_new_result(project, tmp_path):
    source, output = sheet(tmp_path / "a.tif", np.ones((9, 9), "float32")), str(tmp_path / "o.tif")
    shown = project.addMapLayer(
        QgsRasterLayer(run("migrateraster", source, OUTPUT=output)["OUTPUT"])
    )
    run("migrateraster", source, OUTPUT=output, TARGET_CRS="EPSG:2180")
    assert shown.crs().authid() == "EPSG:2180" and shown.extent().xMinimum() < 1e6
