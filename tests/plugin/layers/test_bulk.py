"""The bulk path gives what the ordinary one gives, or steps aside."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path, PureWindowsPath

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsProperty,
    QgsRectangle,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)

from geodesy_toolbox.host.compat import new_field
from geodesy_toolbox.host.sql import connect, sqlite_uri
from geodesy_toolbox.layers.bulk import rtree, transfer
from support.grids import egm96
from support.qgis_app import Feedback, layer, rows, run, save

COUNT = 5000
SHAPES = {
    "point": "Point ({0} {1})",
    "point z": "PointZ ({0} {1} 7)",
    "line": "LineStringZM ({0} {1} 7 8, 18 52 9 10)",
    "polygon": "MultiPolygonZ ((({0} {1} 1, 18 52 2, 19 52 3, {0} {1} 1)))",
}


def table(folder, shape="point z", options=(), count=COUNT):
    places = np.random.default_rng(1).uniform([15, 50], [23, 54], (count, 2))
    places[7, 1] = 95
    shapes = [None if n == 3 else SHAPES[shape].format(*place) for n, place in enumerate(places)]
    columns = {
        'odd "name"; {}': [None if n % 9 else f"Łódź {n}" for n in range(count)],
        "h": ["x" if n == 11 else f"{n},5" for n in range(count)],
        "flag": [n % 2 == 0 for n in range(count)],
        "big": [2**60 + n for n in range(count)],
    }
    path = save(layer(shapes, "EPSG:4179", **columns), folder / "in ż.gpkg", "it's", options)
    edit(path, 'DELETE FROM "it\'s" WHERE rowid IN (1, 500)')
    return path


def edit(path, sql):
    gdal.ErrorReset()
    dataset = ogr.Open(path, 1)
    dataset.ExecuteSQL(sql)
    assert not gdal.GetLastErrorMsg()


def blob(wkt, order=ogr.wkbNDR):
    """A GeoPackage geometry in EPSG:4179, as an SQL literal."""
    wkb = bytes(ogr.CreateGeometryFromWkt(wkt).ExportToIsoWkb(order))
    return f"x'4750000153100000{wkb.hex()}'"


def query(path, sql):
    with closing(sqlite3.connect(path)) as database:
        found = database.execute(sql).fetchall()
    # Empty geometries count as one: QGIS writes POINT EMPTY, and POINT Z EMPTY once it read that.
    return [tuple("empty" if str(v).startswith("b'GP\\x00\\x11") else v for v in r) for r in found]


def both_ways(name, path, folder, **parameters):
    """Run by default and with the bulk path ruled out, check they agree, and return the first."""
    results = []
    for way, source in enumerate([path, QgsProcessingFeatureSourceDefinition(path, False, 10**9)]):
        (folder / str(way)).mkdir()
        results.append(run(name, source, OUTPUT=str(folder / str(way) / "o.gpkg"), **parameters))
    fast, slow = results
    assert "in bulk" not in slow.notes
    assert (fast["FAILED"], fast.warnings) == (slow["FAILED"], slow.warnings)
    for sql in (
        "SELECT * FROM o",
        "SELECT min_x, min_y, max_x, max_y, srs_id FROM gpkg_contents",
        "SELECT id FROM rtree_o_geom ORDER BY id",
        "SELECT name, sql FROM sqlite_master ORDER BY name",
    ):
        got, expected = query(fast["OUTPUT"], sql), query(slow["OUTPUT"], sql)
        # GDAL writes the extent as text, with 15 digits or so.
        assert got == ([pytest.approx(expected[0], rel=1e-14)] if "min_x" in sql else expected)
    assert query(fast["OUTPUT"], "SELECT rtreecheck('rtree_o_geom')") == [("ok",)]
    assert fast.output().featureCount() == slow.output().featureCount()
    return fast


@pytest.mark.parametrize(
    ("name", "shape", "parameters"),
    [
        ("addecef", "point", {"HEIGHT_FIELD": "h"}),
        ("adddms", "point z", {}),
        ("addradii", "point", {"AZIMUTH": "field:h"}),
        ("addgravity", "point z", {}),
        ("addlinemetrics", "line", {}),
        ("convertheights", "line", {"GEOID": egm96}),
        ("krasowskitogrs80", "point z", {"ADD_SHIFT": True}),
        ("krasowskitogrs80", "polygon", {"TARGET_CRS": "EPSG:2180"}),
    ],
)
@pytest.mark.parametrize("key", ["fid", "objectid"])
def test_same_output(name, shape, parameters, key, tmp_path):
    path = table(tmp_path, shape, [f"FID={key}"], 1200)
    parameters = {k: v() if callable(v) else v for k, v in parameters.items()}
    assert "in bulk" in both_ways(name, path, tmp_path, **parameters).notes


@pytest.mark.parametrize("chunk", [1000, rtree.CHUNK])
def test_the_index_finds_features_and_survives_edits(chunk, tmp_path, monkeypatch):
    monkeypatch.setattr(rtree, "CHUNK", chunk)
    result = both_ways("krasowskitogrs80", table(tmp_path), tmp_path)
    box, output = QgsRectangle(17, 51, 18, 52), result.output()
    placed = [f for f in output.getFeatures() if f.hasGeometry()]
    inside = {f.id() for f in placed if box.contains(f.geometry().asPoint())}
    assert {f.id() for f in output.getFeatures(QgsFeatureRequest(box))} == inside != set()
    edit(result["OUTPUT"], "DELETE FROM o WHERE fid % 3")
    edit(result["OUTPUT"], "INSERT INTO o (geom) SELECT geom FROM o")
    check = "SELECT rtreecheck('rtree_o_geom'), count(*) FROM rtree_o_geom"
    assert query(result["OUTPUT"], check) == query(
        result["OUTPUT"], "SELECT 'ok', count(geom) FROM o"
    )


@pytest.mark.parametrize(
    "sql",
    [
        'ALTER TABLE "it\'s" ADD COLUMN seen DATETIME',
        # A single polygon among multipolygons, far into the table.
        'UPDATE "it\'s" SET geom = '
        f"{blob('POLYGON Z((17 51 1,18 51 1,18 52 1,17 51 1))')} WHERE fid = 4900",
    ],
    ids=["date-time", "mixed types"],
)
def test_it_steps_aside_for_data_that_qgis_would_change(sql, tmp_path):
    path = table(tmp_path, "polygon")
    edit(path, sql)
    assert "in bulk" not in both_ways("krasowskitogrs80", path, tmp_path).notes


def test_it_steps_aside_for_expressions(tmp_path):
    result = both_ways(
        "addradii", table(tmp_path), tmp_path, AZIMUTH=QgsProperty.fromExpression("$x")
    )
    assert "in bulk" not in result.notes


@pytest.mark.parametrize("state", ["selection", "filter", "edits", "join", "virtual field"])
def test_it_steps_aside_for_what_is_not_in_the_file(state, tmp_path):
    source, other = QgsVectorLayer(table(tmp_path)), layer([(0, 0)], k=[2], extra=["joined"])
    QgsProject.instance().addMapLayers([source, other])
    given = source
    if state == "selection":
        source.selectByIds(list(range(2, 2000)))
        given = QgsProcessingFeatureSourceDefinition(source.id(), True)
    elif state == "filter":
        source.setSubsetString("fid > 100")
    elif state == "edits":
        source.startEditing()
        source.changeAttributeValue(2, source.fields().indexOf("h"), "unsaved")
    elif state == "join":
        join = QgsVectorLayerJoinInfo()
        join.setJoinLayer(other)
        join.setJoinFieldName("k")
        join.setTargetFieldName("fid")
        source.addJoin(join)
    else:
        source.addExpressionField("fid * 2", new_field("twice", int))
    result = run("addarcs", given, OUTPUT=str(tmp_path / "o.gpkg"))
    expected = rows(source)[: 1997 if state == "selection" else None]
    assert [{name: row[name] for name in expected[0]} for row in result.rows] == expected
    assert "in bulk" not in result.notes
    QgsProject.instance().removeAllMapLayers()


def test_cancelling_leaves_the_input_untouched_and_a_sound_empty_output(tmp_path):
    path, feedback = table(tmp_path), Feedback()
    before = Path(path).read_bytes()
    feedback.progressChanged.connect(feedback.cancel)
    result = run("krasowskitogrs80", path, feedback, OUTPUT=str(tmp_path / "o.gpkg"))
    assert Path(path).read_bytes() == before
    assert query(result["OUTPUT"], "PRAGMA integrity_check") == [("ok",)]
    assert result.output().isValid()
    assert result.rows == []


SHAPE = "MULTIPOLYGON Z(((17 51 1,18 51 1,18 52 1,17 51 1)))"
COLUMNS = {
    "r": "REAL",
    "i": "INTEGER",
    "m": "MEDIUMINT",
    "s": "SMALLINT",
    "b": "BOOLEAN",
    "d": "DATE",
    "t": "TEXT",
    "w": "TEXT(3)",
    "o": "BLOB",
}
ODD_VALUES = [
    *("NULL", "0", "2", "-70000", "1 << 40", "1.5", "1e300", "9e999", "x''", "x'00ff'"),
    *("''", "'n/a'", "'12,5'", "'2020-02-29'", "'2020-02-30'", "'2020-02-29T01:02:03'"),
    *("'a' || char(0) || 'b'", "CAST(x'a3f364' AS TEXT)", "char(65533)"),
]
ODD_GEOMETRIES = [
    *("7", "1.5", "'text'", "x''", "x'4750'", "x'4750000153100000'", "x'47500001531000000106'"),
    blob(SHAPE, ogr.wkbXDR),
    blob(SHAPE)[:-9] + "'",
    blob(SHAPE)[:-1] + "00'",
    blob(SHAPE)[:-1] + blob("POINT Z(17 51 1)")[18:],
    blob(SHAPE).replace("47500001", "47500011"),
    blob(SHAPE).replace("4750000153100000", "4750000000001053"),
    blob(SHAPE)[:36] + blob("POLYGON Z((17 51 1,18 51 1,18 52 1,17 51 1))", ogr.wkbXDR)[18:],
    blob(SHAPE)[:36] + blob("POLYGON((17 51,18 51,18 52,17 51))")[18:],
    blob(SHAPE)[:36] + blob("LINESTRING Z(17 51 1,18 51 1)")[18:],
    blob("MULTIPOLYGON Z EMPTY"),
    blob("MULTIPOLYGON Z(((17 51 1,18 51 1,18 52 1)))"),
    blob("MULTIPOLYGON(((17 51,18 51,18 52,17 51)))"),
]


def outcome(source, output):
    try:
        result = run("krasowskitogrs80", source, OUTPUT=str(output), HEIGHT_FIELD="r")
    except QgsProcessingException as error:
        assert "Traceback" not in str(error)
        return False, "refused"
    found = (
        query(output, "SELECT * FROM o"),
        query(output, "SELECT id FROM rtree_o_geom ORDER BY 1"),
    )
    return "in bulk" in result.notes, (result["FAILED"], result.warnings, found)


@pytest.mark.parametrize("seed", range(3))
def test_the_paths_agree_on_whatever_sqlite_lets_in(seed, tmp_path, monkeypatch):
    monkeypatch.setattr(transfer, "SMALLEST_LAYER", 1)
    sound = save(
        layer([SHAPE] * 4, "EPSG:4179", "MultiPolygonZ"),
        tmp_path / "t.gpkg",
        "t",
        ["SPATIAL_INDEX=NO"],
    )
    with closing(sqlite3.connect(sound)) as database, database:
        for name, kind in COLUMNS.items():
            database.execute(f"ALTER TABLE t ADD COLUMN {name} {kind}")
        database.execute("UPDATE t SET r = 100.5")
    random, in_bulk = np.random.default_rng(seed), 0
    changes = [f"geom = {value}" for value in ODD_GEOMETRIES[seed::3]]
    changes += [f"r = {value}" for value in ODD_VALUES[seed::3]]
    changes += [f"{random.choice([*COLUMNS])} = {random.choice(ODD_VALUES)}" for _ in range(15)]
    for number, change in enumerate(changes):
        path = str(shutil.copy(sound, tmp_path / f"{number}.gpkg"))
        with closing(sqlite3.connect(path)) as database, database:
            database.execute(f"UPDATE t SET {change} WHERE fid = {random.integers(1, 5)}")
        used, fast = outcome(path, tmp_path / "o.gpkg")
        limited = QgsProcessingFeatureSourceDefinition(path, False, 10**9)
        assert outcome(limited, tmp_path / "o.gpkg") == (False, fast), change
        in_bulk += used
    assert 0 < in_bulk < len(changes)


def test_sqlite_opens_a_unc_path(tmp_path):
    share = PureWindowsPath(r"\\server\dane 50%\proj.db")
    assert sqlite_uri(share, "ro") == "file:////server/dane%2050%25/proj.db?mode=ro"
    assert sqlite_uri(PureWindowsPath(r"C:\a#b.db"), "ro") == "file:///C:/a%23b.db?mode=ro"
    with closing(connect("/" + table(tmp_path, count=20), "ro")) as database:
        assert database.execute("SELECT count(*) FROM gpkg_contents").fetchall() == [(1,)]
