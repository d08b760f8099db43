"""A file that is copied into a GeoPackage gives what the stream does, and keeps what it loses."""

import json
import sqlite3
from contextlib import closing
from pathlib import Path, PureWindowsPath

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import (
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsProperty,
    QgsRectangle,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)
from qgis.PyQt.QtCore import QByteArray

from geodesy_toolbox.host.compat import new_field
from geodesy_toolbox.host.sql import connect, sqlite_uri
from geodesy_toolbox.layers.geopackage import rtree
from support.awkward_layers import FORMATS, awkward_layer
from support.grids import egm96
from support.own_reader import read
from support.paths import ROOT
from support.qgis_app import Feedback, layer, rows, run, save

COUNT, COPIED = 5000, "was copied"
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
        return database.execute(sql).fetchall()


def content(path):
    """Older QGIS's writer gives a feature without geometry an empty one."""
    return [
        (
            row.values,
            None if not row.geometry or row.geometry.IsEmpty() else row.geometry.ExportToIsoWkb(),
        )
        for row in read(path)
    ]


def both_ways(name, path, folder, **parameters):
    """Run by default and streamed, check they agree, and return the first."""
    results = []
    for way, source in enumerate([path, QgsProcessingFeatureSourceDefinition(path, False, 10**9)]):
        (folder / str(way)).mkdir()
        results.append(run(name, source, OUTPUT=str(folder / str(way) / "o.gpkg"), **parameters))
    fast, slow = results
    assert COPIED not in slow.notes
    assert (fast["FAILED"], fast.warnings) == (slow["FAILED"], slow.warnings)
    assert content(fast["OUTPUT"]) == content(slow["OUTPUT"])
    for sql in (
        "SELECT column_name, geometry_type_name, srs_id FROM gpkg_geometry_columns",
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
@pytest.mark.parametrize("kind", ["fid", "objectid", "shp", "sqlite"])
def test_same_output(name, shape, parameters, kind, tmp_path):
    path = table(tmp_path, shape, [f"FID={kind}"] * (kind == "objectid"), 600)
    if kind in ("shp", "sqlite"):
        path = save(QgsVectorLayer(path), tmp_path / f"other.{kind}")
    parameters = {k: v() if callable(v) else v for k, v in parameters.items()}
    assert COPIED in both_ways(name, path, tmp_path, **parameters).notes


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


def test_expressions_are_streamed(tmp_path):
    result = both_ways(
        "addradii", table(tmp_path), tmp_path, AZIMUTH=QgsProperty.fromExpression("$x")
    )
    assert COPIED not in result.notes


@pytest.mark.parametrize("state", ["selection", "filter", "edits", "join", "virtual field"])
def test_what_is_not_in_the_file_is_streamed(state, tmp_path):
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
    assert COPIED not in result.notes
    QgsProject.instance().removeAllMapLayers()


@pytest.mark.parametrize("kind", ["gpkg", "shp"])
def test_cancelling_leaves_the_input_untouched_and_a_sound_output(kind, tmp_path):
    path, feedback = save(QgsVectorLayer(table(tmp_path)), tmp_path / f"in.{kind}"), Feedback()
    before = Path(path).read_bytes()
    feedback.progressChanged.connect(feedback.cancel)
    result = run("krasowskitogrs80", path, feedback, OUTPUT=str(tmp_path / "o.gpkg"))
    assert Path(path).read_bytes() == before
    assert query(result["OUTPUT"], "PRAGMA integrity_check") == [("ok",)]
    assert len(result.rows) == result.output().featureCount() < COUNT - 2
    assert not list(tmp_path.glob(".geodesy*")) and not list(tmp_path.glob("tmp*"))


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


def odd_table(folder, count):
    shapes = layer([SHAPE] * count, "EPSG:4179", "MultiPolygonZ")
    return save(shapes, folder / "t.gpkg", "t", ["SPATIAL_INDEX=NO"])


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite"])
def test_whatever_sqlite_lets_into_a_column_arrives_as_it_is(suffix, tmp_path):
    values = [*ODD_VALUES, "'12.03.1998'", "4610136600", "0.0049"]
    if suffix == "sqlite":  # GDAL reads its text and dates, and what it cannot read is restored
        values = [
            one for one in values if one[0] != "x" and "2020" not in one and "char(0)" not in one
        ]
    path = save(layer([(17, 51)] * len(values), "EPSG:4179"), tmp_path / f"t.{suffix}", "t")
    names = [name for name in COLUMNS if suffix == "gpkg" or name in "rimst"]
    for name in names:
        edit(path, f"ALTER TABLE t ADD COLUMN {name} {COLUMNS[name]}")
        for row, value in enumerate(values, 1):
            edit(path, f"UPDATE t SET {name} = {value} WHERE rowid = {row}")
    result = run("krasowskitogrs80", path, OUTPUT=str(tmp_path / "o.gpkg"))
    for name in names:
        value = f"CASE typeof({name}) WHEN 'text' THEN hex({name}) ELSE {name} END"
        asked = f"SELECT typeof({name}), {value} FROM "
        before, after = query(path, asked + "t"), query(result["OUTPUT"], asked + "o")
        # Bytes that are no UTF-8 become U+FFFD, with a warning.
        changed = [old for old, new in zip(before, after, strict=True) if old != new]
        assert changed in ([], [("text", "A3F364")]), name
        assert not changed or f"{name} holds letters" in result.warnings


@pytest.mark.parametrize("geometry", ODD_GEOMETRIES)
def test_an_odd_geometry_moves_or_is_counted(geometry, tmp_path):
    path = odd_table(tmp_path, 3)
    with closing(sqlite3.connect(path)) as database, database:
        database.execute(f"UPDATE t SET geom = {geometry} WHERE fid = 2")
    result = run("krasowskitogrs80", path, OUTPUT=str(tmp_path / "o.gpkg"))
    first, odd, last = (row.geometry for row in read(result["OUTPUT"]))
    assert first.Equals(last) and COPIED in result.notes
    if odd is None or odd.IsEmpty():  # GDAL refuses a line among polygons, which still moves
        assert ("Feature 2 failed" in result.warnings) != ("01ea03" in geometry)
    else:  # each begins at the same vertex, some at another height
        assert odd.GetEnvelope()[0] == pytest.approx(first.GetEnvelope()[0], abs=1e-4)
    assert query(result["OUTPUT"], "SELECT count(*) FROM rtree_o_geom") == [(3 - result["FAILED"],)]


def test_sqlite_opens_a_unc_path(tmp_path):
    share = PureWindowsPath(r"\\server\dane 50%\proj.db")
    assert sqlite_uri(share, "ro") == "file:////server/dane%2050%25/proj.db?mode=ro"
    assert sqlite_uri(PureWindowsPath(r"C:\a#b.db"), "ro") == "file:///C:/a%23b.db?mode=ro"
    with closing(connect("/" + table(tmp_path, count=20), "ro")) as database:
        assert database.execute("SELECT count(*) FROM gpkg_contents").fetchall() == [(1,)]


FAULTS = ROOT / "tests" / "samples" / "faults"


def geojson(folder, properties, geometries=None):
    geometries = geometries or [{"type": "Point", "coordinates": [17, 51]}] * len(properties)
    features = [
        {"type": "Feature", "properties": values, "geometry": geometry}
        for values, geometry in zip(properties, geometries)
    ]
    (folder / "in.geojson").write_text(
        json.dumps({"type": "FeatureCollection", "features": features})
    )
    return str(folder / "in.geojson")


def either_way(path, is_streamed):
    return QgsProcessingFeatureSourceDefinition(path, False, 10**9) if is_streamed else path


@pytest.mark.parametrize("is_streamed", [False, True])
def test_digits_past_the_declared_decimals(is_streamed, tmp_path):
    source = layer([(17, 51)], kind="Point?field=share:double(10,2)")
    path = save(source, tmp_path / "in.shp")
    table = (tmp_path / "in.dbf").read_bytes()
    (tmp_path / "in.dbf").write_bytes(table[:-7] + b"0.0049" + table[-1:])
    (tmp_path / "in.dbf").write_bytes((tmp_path / "in.dbf").read_bytes().replace(b"*", b" "))
    result = run("addarcs", either_way(path, is_streamed), OUTPUT=str(tmp_path / "o.gpkg"))
    assert query(result["OUTPUT"], "SELECT share FROM o") == [(0.0049,)]


@pytest.mark.parametrize("is_streamed", [False, True])
def test_a_z_that_only_later_features_have(is_streamed, tmp_path):
    lines = "POINT (17 51),1\n" * 5000 + "POINT ZM (17 51 100 7),2\n"
    (tmp_path / "in.csv").write_text("WKT,n\n" + lines)
    source = QgsVectorLayer(str(tmp_path / "in.csv"))
    source.setCrs(layer([(0, 0)]).crs())
    if is_streamed:
        source.setSubsetString("n <> '0'")
    result = run("addarcs", source, OUTPUT=str(tmp_path / "o.gpkg"))
    shapes = [
        one.GetGeometryRef().ExportToIsoWkt()
        for one in gdal.OpenEx(result["OUTPUT"]).ExecuteSQL("SELECT * FROM o")
    ]
    assert shapes[-2:] == ["POINT (17 51)", "POINT ZM (17 51 100 7)"] and len(shapes) == 5001
    assert (COPIED in result.notes) != is_streamed and result["CHANGED"] == 0
    assert [row.values["n"] for row in read(result["OUTPUT"])[-2:]] == ["1", "2"]


def test_zones_milliseconds_and_lists(tmp_path):
    times = ["2024-05-01T12:30:15.250+02:00", "1998-03-12T23:59:59.500Z"]
    path = geojson(
        tmp_path, [{"seen": one, "sheets": [1, 2], "words": ["a,b", "ż"]} for one in times]
    )
    result = run("addarcs", path, OUTPUT=str(tmp_path / "o.gpkg"))
    found = query(result["OUTPUT"], "SELECT seen, sheets, words FROM o")
    assert [(seen, *map(json.loads, lists)) for seen, *lists in found] == [
        (one, [1, 2], ["a,b", "ż"]) for one in times
    ]


@pytest.mark.parametrize("output", ["memory:", "o.gpkg", "o.shp"])
@pytest.mark.parametrize("is_streamed", [False, True])
def test_a_column_of_numbers_and_text(output, is_streamed, tmp_path):
    output = output if ":" in output else str(tmp_path / output)
    source = either_way(str(FAULTS / "mixed_column.geojson"), is_streamed)
    result = run("migrate", source, CORRECTION=0, OUTPUT=output)
    assert ([row["nr"] for row in result.rows], result.warnings) == (["12", "12/1", "13"], "")


def test_ids_that_repeat_or_come_in_no_order(tmp_path):
    path = geojson(tmp_path, [{"id": n, "t": t} for n, t in zip((7, 2, 7), "abc")])
    result = run("addarcs", path, OUTPUT=str(tmp_path / "o.gpkg"))
    assert query(result["OUTPUT"], "SELECT fid, id, t FROM o") == [
        (1, 7, "a"),
        (2, 2, "b"),
        (3, 7, "c"),
    ]
    assert COPIED in result.notes


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite"])
@pytest.mark.parametrize("output", ["memory:", "o.gpkg"])
def test_a_polish_date_and_a_long_number(suffix, output, tmp_path):
    path = save(layer([(17, 51)]), tmp_path / f"t.{suffix}")
    edit(path, "ALTER TABLE t ADD COLUMN entered DATE")
    edit(path, f"ALTER TABLE t ADD COLUMN teryt {'MEDIUMINT' if suffix == 'gpkg' else 'INTEGER'}")
    edit(path, "UPDATE t SET entered = '12.03.1998', teryt = 4610136600")
    result = run("addarcs", path, OUTPUT=output if ":" in output else str(tmp_path / output))
    assert result.rows[0]["teryt"] == 4610136600
    if ":" in output:
        assert "entered holds values that are not of its type" in result.warnings
    else:
        assert query(result["OUTPUT"], "SELECT entered FROM o") == [("12.03.1998",)]
        assert result.warnings == ""


@pytest.mark.parametrize("suffix", ["shp", "csv"])
@pytest.mark.parametrize("encoding", ["windows-1250", "UTF-8"])
def test_the_layers_encoding_and_crs_count(suffix, encoding, tmp_path):
    source = layer([(17, 51)] * 2, "EPSG:4326", obręb=["Łódź", "a"])
    path = save(
        source,
        tmp_path / f"in.{suffix}",
        options=["GEOMETRY=AS_WKT"] * (suffix == "csv"),
        encoding="windows-1250",
    )
    (tmp_path / "in.cpg").write_text("1251")
    source = QgsVectorLayer(path)
    source.setProviderEncoding(encoding)
    source.setCrs(layer([(0, 0)], "EPSG:4179").crs())
    result = run("addarcs", source, OUTPUT=str(tmp_path / "o.gpkg"))
    shown = rows(source)
    assert [{name: row[name] for name in shown[0]} for row in result.rows] == shown
    assert (
        (shown[0].get("obręb") == "Łódź")
        == (encoding != "UTF-8")
        != ("holds letters" in result.warnings)
    )
    assert result.output().crs().authid() == "EPSG:4179" and COPIED in result.notes


def test_arcs_stay_in_the_output_and_in_its_index(tmp_path):
    arc = "CIRCULARSTRING (17 51,17.6 51.8,19 51)"
    path = save(layer([arc], kind="CompoundCurve"), tmp_path / "in.gpkg")
    result = both_ways("addlinemetrics", path, tmp_path)
    (row,) = read(result["OUTPUT"])
    assert arc in row.geometry.ExportToIsoWkt() and COPIED in result.notes
    assert query(result["OUTPUT"], "SELECT maxy FROM rtree_o_geom")[0][0] > 51.85


@pytest.mark.parametrize("kind", sorted(FORMATS.keys() - {"postgis", "memory", "xlsx"}))
@pytest.mark.parametrize("trait", ["plain", "parts", "no geometry", "lists"])
def test_every_kind_of_file_is_copied(trait, kind, tmp_path):
    source, _ = awkward_layer(trait, kind, tmp_path, None)
    assert COPIED in run("migrate", source, CORRECTION=0, OUTPUT=str(tmp_path / "o.gpkg")).notes


def test_fields_named_like_those_of_gdals_copy(tmp_path):
    path = save(layer([(17, 51)], c1=["first"], c0=["second"]), tmp_path / "in.fgb")
    result = run("addarcs", path, OUTPUT=str(tmp_path / "o.gpkg"))
    assert query(result["OUTPUT"], "SELECT c1, c0 FROM o") == [("first", "second")]
    assert COPIED in result.notes


def test_a_binary_value_beside_a_late_z_is_kept_or_named(tmp_path):
    source = layer([(17, 51), (17, 51, 100)], kind="Point?field=photo:binary")
    source.dataProvider().changeAttributeValues({2: {0: QByteArray(b"\0\1")}})
    source.dataProvider().changeGeometryValues({2: QgsGeometry.fromWkt("PointZ (17 51 100)")})
    result = run("addarcs", source, OUTPUT=str(tmp_path / "o.gpkg"))
    late = read(result["OUTPUT"])[1]
    assert late.geometry.GetZ() == 100
    assert late.values["photo"] == b"\0\1" or "values of the field photo" in result.warnings
