"""A key that is not the first field. Some builds of QGIS then shift the values by a column."""

import re
import sqlite3
from contextlib import closing

import pytest
from osgeo import ogr
from qgis.core import QgsProcessingOutputLayerDefinition

from support.own_reader import read
from support.paths import ROOT
from support.qgis_app import appending, layer, run, save

LATE_FID = str(ROOT / "tests" / "samples" / "faults" / "late_fid.geojson")
OWNERS = [(7, "Ala", 501), (8, "Ola", 502)]


def table(path):
    return f"ogr:dbname='{path}' table=\"t\" (geom)"


def columns(path, *names):
    return [tuple(row.values[name] for name in names) for row in read(path)]


@pytest.mark.parametrize("address", [str, table])
def test_the_sample(address, tmp_path):
    path = tmp_path / "t.gpkg"
    assert run("migrate", LATE_FID, CORRECTION=0, OUTPUT=address(path)).warnings == ""
    assert columns(path, "fid", "owner", "area") == OWNERS


@pytest.mark.parametrize("address", [str, table])
def test_a_large_table_whose_own_key_has_another_name(address, tmp_path):
    count, path = 1500, tmp_path / "t.gpkg"
    values = {"owner": [f"o{n}" for n in range(count)], "fid": list(range(5, count + 5))}
    source = save(
        layer([(17, 51)] * count, owner=values["owner"]), tmp_path / "a.gpkg", "a", ["FID=id"]
    )
    dataset = ogr.Open(source, 1)
    dataset.ExecuteSQL("ALTER TABLE a ADD COLUMN fid INTEGER")
    dataset.ExecuteSQL("UPDATE a SET fid = id + 4")
    del dataset
    assert run("addarcs", source, OUTPUT=address(path)).warnings == ""
    expected = list(zip(range(1, count + 1), values["owner"], values["fid"]))
    assert columns(path, "id", "owner", "fid") == expected


@pytest.mark.parametrize("address", [str, table])
def test_a_field_whose_alias_is_the_keys_name(address, project, tmp_path):
    source, path = layer([(17, 51)], owner=["Ala"], number=[7], area=[501]), tmp_path / "t.gpkg"
    source.setFieldAlias(1, "FID")
    run("addarcs", source, OUTPUT=address(path))
    assert columns(path, "number", "owner", "area") == OWNERS[:1]


def test_a_key_that_the_layer_options_name(tmp_path):
    output = QgsProcessingOutputLayerDefinition(table(tmp_path / "t.gpkg"))
    output.createOptions = {"layerOptions": ["FID=area"]}
    run("addarcs", LATE_FID, OUTPUT=output)
    assert columns(tmp_path / "t.gpkg", "fid", "owner", "area") == OWNERS


@pytest.mark.parametrize("address", [str, table])
def test_appending_to_a_table_whose_key_is_last(address, tmp_path):
    path = save(layer([], "EPSG:2174", "PointZ"), tmp_path / "t.gpkg", "t", ["SPATIAL_INDEX=NO"])
    with closing(sqlite3.connect(path)) as database:
        database.executescript(
            "DROP TABLE t; DROP TABLE gpkg_ogr_contents; "
            "CREATE TABLE t (area INTEGER, geom POINT, owner TEXT, fid INTEGER PRIMARY KEY)"
        )
    result = run("addarcs", LATE_FID, OUTPUT=appending(address(path), ["fid", "owner", "area"]))
    assert columns(path, "owner", "area") == [row[1:] for row in OWNERS]
    assert (columns(path, "fid") == [(7,), (8,)]) != ("fid should be 7 and is 1" in result.warnings)


def test_postgis_with_its_key_last(postgis):
    output = postgis.table("late").replace(" table=", " key='fid' table=")
    asked, expected = "SELECT fid, owner, area FROM late ORDER BY fid", ["7|Ala|501", "8|Ola|502"]
    run("addarcs", LATE_FID, OUTPUT=output)
    assert postgis.sql(asked) == expected
    postgis.sql("DROP TABLE late")
    postgis.sql(
        "CREATE TABLE late (area int, geom geometry(PointZ, 2174), owner text, fid int PRIMARY KEY)"
    )
    assert (
        run("addarcs", LATE_FID, OUTPUT=appending(output, ["fid", "owner", "area"])).warnings == ""
    )
    assert postgis.sql(asked) == expected


@pytest.mark.parametrize("key", ["Nr", "n", "absent", "Nr,n", '"n","Nr"'])
def test_any_key_in_postgis(key, postgis):
    source = layer([(17, 51)] * 2, town=["a", "b"], Nr=["12/1", "12/2"], n=[7.0, 8.0])
    output = postgis.table("keyed").replace(" table=", f" key='{key}' table=")
    postgis.sql("DROP TABLE IF EXISTS keyed")
    for _ in ("new", "replaced"):
        result = run("addarcs", source, OUTPUT=output)
        assert (len(result.rows), result.warnings) == (2, "")
        found = postgis.sql('SELECT town, "Nr", n FROM keyed ORDER BY town')
        assert found == ["a|12/1|7", "b|12/2|8"]
    asked = "SELECT pg_get_constraintdef(oid) FROM pg_constraint WHERE conrelid = 'keyed'::regclass"
    asked += " AND contype <> 'n'"  # since version 18, a key's NOT NULL is listed too
    assert [re.sub('[" ]', "", one) for one in postgis.sql(asked)] == [
        f"PRIMARYKEY({key})".replace('"', "")
    ]
    assert "geodesy" not in str(result.rows)


def test_sqlite_keeps_an_ogc_fid_where_it_always_has(tmp_path):
    path = tmp_path / "t.sqlite"
    result = run("addarcs", layer([(17, 51)], owner=["Ala"], ogc_fid=[7]), OUTPUT=str(path))
    assert columns(path, "ogc_fid0", "owner") == [(7, "Ala")] and "ogc_fid0" in result.warnings
