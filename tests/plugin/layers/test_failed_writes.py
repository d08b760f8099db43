"""A write that fails, fails the run; and a run that fails leaves things as they were."""

import os
import sqlite3
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)

from support.every_algorithm import parameters_for
from support.limits import files_limited_to
from support.qgis_app import Feedback, appending, layer, refusal, rows, run, save
from support.sheets import sheet

FORMATS = ["shp", "csv", "xlsx", "ods", "kml", "geojsonl", "geojson", "fgb", "gpkg", "sqlite"]


def points(count, crs="EPSG:4179"):
    places = np.random.default_rng(1).uniform([15, 50], [23, 54], (count, 2))
    return layer(list(places), crs, n=list(range(count)))


def files(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


# Not DXF: when a write fails, GDAL's driver can corrupt the process's memory on closing.
@pytest.mark.parametrize("suffix", [*FORMATS, "gml", "tab", "gpkg from gpkg", "gpkg from shp"])
def test_a_short_write(suffix, tmp_path):
    source = points(1200)
    if copied := suffix.partition(" from ")[2]:
        source = save(source, tmp_path / f"in.{copied}")
    folder = tmp_path / "out"
    folder.mkdir()
    output = str(folder / f"o.{suffix.split()[0]}")
    assert ("was copied" in run("krasowskitogrs80", source, OUTPUT=output).notes) == bool(copied)
    earlier = files(folder)
    size = max(map(len, earlier.values()))
    # A workbook holds the time, which changes its size by some bytes; the paths pack trees apart.
    last = size - {"xlsx": 20, "ods": 20}.get(suffix, 4096 if copied else 1)
    for limit in (size // 10, size // 2, size * 9 // 10, last):
        with files_limited_to(limit):
            message = refusal("krasowskitogrs80", source, OUTPUT=output)
        assert f"Could not write to {output}" in message
        assert files(folder) == earlier


def test_a_later_output_that_fails_takes_the_earlier_ones_back(tmp_path, postgis):
    parameters = parameters_for("localfit", tmp_path)
    shared = save(points(3), tmp_path / "shared.gpkg")
    before = set(os.listdir(tmp_path))
    for output in (
        parameters["OUTPUT"],
        f"ogr:dbname='{shared}' table=\"new\" (geom)",
        f"ogr:dbname='{tmp_path}/fresh.gpkg' table=\"new\" (geom)",
        postgis.table("taken_back"),
    ):
        failing = {"OUTPUT": output, "REPORT": str(tmp_path / "no" / "r.html")}
        assert "Could not write" in refusal("localfit", **{**parameters, **failing})
        assert set(os.listdir(tmp_path)) == before
    with closing(sqlite3.connect(shared)) as database:
        assert database.execute("SELECT table_name FROM gpkg_contents").fetchall() == [("shared",)]
    assert postgis.sql("SELECT 1 FROM pg_tables WHERE tablename = 'taken_back'") == []


def test_a_new_shapefile_leaves_no_part_of_the_old_one(tmp_path):
    output = tmp_path / "o.shp"
    run("addarcs", points(5), OUTPUT=str(output))
    (tmp_path / "o.qix").write_text("stale")
    (tmp_path / "o.qml").write_text("the user's style")
    assert len(run("addarcs", points(2), OUTPUT=str(tmp_path / "o.SHP")).rows) == 2
    endings = "cpg", "dbf", "prj", "qml", "shp", "shx"
    assert sorted(os.listdir(tmp_path)) == [f"o.{ending}" for ending in endings]


def test_a_failure_gets_the_remedy_for_its_own_cause(tmp_path, postgis):
    output = tmp_path / "later" / "o.csv"
    message = refusal("addarcs", points(500), OUTPUT=str(output))
    assert "Create its folder" in message and "disk" not in message
    output.parent.mkdir()
    with files_limited_to(1000):
        message = refusal("addarcs", points(500), OUTPUT=str(output))
    assert "Make room on the disk" in message and "folder" not in message
    assert len(run("addarcs", points(500), OUTPUT=str(output)).rows) == 500

    twins = layer([(17, 51)] * 500, n=[1] * 500)
    photos = layer([(17, 51)], kind="Point?field=photo:binary")
    for source, unfit in (
        (layer([(17, 51), None]), str(tmp_path / "o.fgb")),
        (photos, str(tmp_path / "o.shp")),
        (twins, postgis.table("unfit").replace(" table=", " key='n' table=")),
    ):
        message = refusal("addarcs", source, OUTPUT=unfit)
        # QGIS 3.22 keeps the server's reason to itself.
        assert "Write to a new GeoPackage" in message or "Try another format" in message
        assert "disk" not in message and "folder" not in message
        result = run("addarcs", source, OUTPUT=str(tmp_path / "o.gpkg"))
        assert len(result.rows) == source.featureCount()


def test_a_folder_in_the_way_is_not_replaced(tmp_path):
    (tmp_path / "o.gpkg" / "kept").mkdir(parents=True)
    assert "Could not write" in refusal("addarcs", points(1), OUTPUT=str(tmp_path / "o.gpkg"))
    assert (tmp_path / "o.gpkg" / "kept").is_dir()


def test_a_file_that_cannot_be_updated_is_not_replaced(tmp_path):
    path = Path(save(points(3), tmp_path / "shared.gpkg"))
    path.write_bytes(damaged := b"x" + path.read_bytes()[1:])
    assert "locked" in refusal("addarcs", points(1), OUTPUT=f"ogr:dbname='{path}' table=\"b\"")
    assert path.read_bytes() == damaged


def test_a_bar_in_the_name_is_refused_with_the_right_form(tmp_path):
    assert "ogr:dbname" in refusal("addarcs", points(1), OUTPUT=f"{tmp_path}/o.gpkg|layername=a")
    assert files(tmp_path) == {}


def test_cancelling_keeps_an_earlier_result(tmp_path):
    output, feedback = str(tmp_path / "o.shp"), Feedback()
    run("addarcs", points(5), OUTPUT=output)
    earlier = files(tmp_path)
    feedback.progressChanged.connect(feedback.cancel)
    assert "left as it was" in run("addarcs", points(5000), feedback, OUTPUT=output).notes
    assert files(tmp_path) == earlier


def test_the_lasting_name_is_the_one_loaded(tmp_path):
    output = QgsProcessingOutputLayerDefinition(str(tmp_path / "o"), QgsProject.instance())
    output.createOptions = {"layerName": "arcs"}
    result = run("addarcs", points(2), OUTPUT=output)
    loading = result.context.layersToLoadOnCompletion()
    assert {path: one.name for path, one in loading.items()} == {
        result["OUTPUT"]: "Points with arcs"
    }
    assert result["OUTPUT"] == f"{tmp_path}/o.gpkg|layername=arcs"
    assert len(result.rows) == 2


@pytest.mark.parametrize("kind", ["gpkg", "table", "shp", "postgis"])
def test_appending_keeps_the_old_rows(kind, tmp_path, postgis):
    output = {
        "table": f"ogr:dbname='{tmp_path}/o.gpkg' table=\"o\" (geom)",
        "postgis": postgis.table("appended"),
    }.get(kind, f"{tmp_path}/o.{kind}")
    first = run("addarcs", points(300), OUTPUT=output)
    old, stored, fields = first.rows, first["OUTPUT"], first.output().fields()
    del first
    source = save(points(1500), tmp_path / "in.gpkg")
    result = run("addarcs", source, OUTPUT=appending(output, ["n", "arc_merid"], fields=fields))
    result.results["OUTPUT"] = stored
    found = result.rows
    assert (result.warnings, found[:300]) == ("", old)
    assert [row["n"] for row in found[300:]] == list(range(1500))
    assert found[300]["arc_merid"] == old[0]["arc_merid"]


@pytest.mark.parametrize("kind", ["gpkg", "shp", "postgis"])
def test_appending_heights_to_a_flat_layer(kind, tmp_path, postgis):
    output = postgis.table("flat points") if kind == "postgis" else f"{tmp_path}/o.{kind}"
    run("addarcs", points(3), OUTPUT=output)
    source = layer([(17, 51, 100)], "EPSG:4179", n=[3])
    assert "geometry: Z." in run("addarcs", source, OUTPUT=appending(output, ["n"])).warnings


@pytest.mark.parametrize(
    ("shape", "words"),
    [
        ("MultiLineString ((17 51, 18 51), (17 52, 18 52))", "keeps each part in a row of its own"),
        ("CircularString (17 51, 18 52, 19 51)", "parts of the geometry: CircularString"),
        ("MultiLineString ((17 51, 18 51))", ""),
        ("CompoundCurve ((17 51, 18 51))", ""),
    ],
)
def test_appending_to_a_layer_of_plain_lines(shape, words, tmp_path):
    old = save(layer(["LineString (17 51, 18 51)"], n=[1]), tmp_path / "o.gpkg")
    warnings = run("addlinemetrics", layer([shape], n=[2]), OUTPUT=appending(old, ["n"])).warnings
    assert words in warnings and bool(warnings) == bool(words)


def test_appending_in_another_crs(tmp_path):
    old = save(layer([(500000, 500000)], "EPSG:2180", n=[7]), tmp_path / "o.gpkg")
    source = layer([(19, 52)], "EPSG:4179", n=[8])
    result = run("krasowskitogrs80", source, OUTPUT=appending(old, ["n"], crs="EPSG:4179"))
    assert "reprojects" in result.warnings
    expected = run("krasowskitogrs80", source, TARGET_CRS="EPSG:2180").xyz
    np.testing.assert_allclose(result.xyz[1:], expected, atol=1e-6)


def test_appending_that_fails_removes_nothing(tmp_path):
    assert "no layer" in refusal("addarcs", points(1), OUTPUT=appending(f"{tmp_path}/no.gpkg", []))
    old = save(points(300), tmp_path / "o.csv")
    with files_limited_to(os.path.getsize(old) + 100):
        message = refusal("addarcs", points(300), OUTPUT=appending(old, ["n"]))
    assert "Could not write" in message
    assert [int(row["n"]) for row in rows(QgsVectorLayer(old))[:300]] == list(range(300))


@pytest.mark.parametrize("options", [[], ["COMPRESS=LZW"]])
def test_a_short_write_of_a_raster(options, tmp_path):
    values = np.random.default_rng(1).integers(0, 255, (600, 600)).astype("uint8")
    source, folder = sheet(tmp_path / "in.tif", values, options=options), tmp_path / "out"
    folder.mkdir()
    size = os.path.getsize(run("migrateraster", source, OUTPUT=str(folder / "a.tif"))["OUTPUT"])
    before = files(folder)
    for limit in (0, 300, *range(70_000, size, 29_000), size - 3000, size - 1):
        with files_limited_to(limit):
            assert "Could not write" in refusal(
                "migrateraster", source, OUTPUT=str(folder / "a.tif")
            )
        assert files(folder) == before
