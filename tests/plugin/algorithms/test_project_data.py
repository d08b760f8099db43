"""Each kind of data that a project may hold, through `migrateproject`."""

import json
import struct
import zipfile
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis import core as q

from geodesy_toolbox.host.compat import new_field
from support.office import OLD, X, Y, box, cadastre, labelled, spots, sql, store_style
from support.paths import ROOT
from support.project_runs import (
    as_migrate_puts,
    holding,
    migrate,
    opened,
    pixels,
    refused,
    rendered,
)
from support.qgis_app import assert_close, layer, rows, save, vertices
from support.sheets import migrated, palette, placed, sheet


def points(count=3, **columns):
    return layer(spots(count), OLD, **{"n": list(range(count)), **columns})


def landed(source, count=3):
    assert source.crs().authid() == "EPSG:2177"
    assert_close(vertices(source)[:, :2], migrated(spots(count), CORRECTION=0), 1e-9)


def by_id(source):
    return dict(zip((one.id() for one in source.getFeatures()), rows(source)))


def test_a_shapefile_keeps_its_table_and_its_record_numbers(project, tmp_path):
    names = ["Żółć", "gone", "Łąka", "none", "gone"]
    path = save(points(5, word=names), tmp_path / "a.shp", encoding="windows-1250")
    data = bytearray((tmp_path / "a.dbf").read_bytes())
    header, record = struct.unpack_from("<HH", data, 8)
    data[header + record] = data[header + 4 * record] = ord("*")
    (tmp_path / "a.dbf").write_bytes(data)
    (tmp_path / "a.cpg").unlink()
    (tmp_path / "a.sbn").touch()
    (old,) = holding(project, path)
    old.setProviderEncoding("windows-1250")
    before, places = by_id(old), as_migrate_puts(old)
    result = migrate(tmp_path)
    new = opened(project, result["PROJECT"])["L0"]
    assert by_id(new) == before and list(before) == [0, 2, 3] and result.warnings == ""
    np.testing.assert_array_equal(vertices(new), places)
    copy = Path(new.source())
    assert copy.with_suffix(".dbf").read_bytes() == data
    assert sorted(p.suffix for p in copy.parent.glob("a.*")) == [
        ".dbf",
        ".prj",
        ".qix",
        ".shp",
        ".shx",
    ]
    assert q.QgsVectorLayer(str(copy)).crs().authid() == "EPSG:2177"


@pytest.mark.parametrize("ending", ["shp", "gpkg", "geojson"])
def test_angles_and_positions_keep_their_types(ending, project, tmp_path):
    columns = {
        "text": ["45,5", "north", None],
        "whole": [359, 10, None],
        "lx": [X + 1.25, 0.0, None],
        "ly": [Y + 2.5, 0.0, Y],
    }
    (old,) = holding(project, save(points(**columns), tmp_path / f"a.{ending}"))
    labelled(old, "n", LabelRotation="text", PositionX="lx", PositionY="ly")
    old.styleManager().addStyleFromLayer("other")
    labelled(old, "n", LabelRotation="whole")
    result = migrate(tmp_path)
    first, second, third = (
        [row[k] for k in columns] for row in rows(opened(project, result["PROJECT"])["L0"])
    )
    assert first[0].startswith("46,534") and first[1] == 0
    assert_close(first[2:], migrated([(X + 1.25, Y + 2.5)], CORRECTION=0)[0], 1e-6)
    assert (second, third, result.warnings) == (["north", 11, 0, 0], [None, None, None, Y], "")


def test_a_style_within_a_geopackage_and_one_on_a_view(project, tmp_path):
    cadastre(path := tmp_path / "a.gpkg")
    store_style(
        f"{path}|layername=buildings", lambda one: labelled(one, "nr", LabelRotation="secret")
    )
    (view,) = holding(project, f"{path}|subset=SELECT * FROM parcels")
    view.setCrs(project.crs())
    labelled(view, "nr", LabelRotation="angle")
    result = migrate(tmp_path)
    new = opened(project, result["PROJECT"])["L0"]
    assert (round(rows(new)[0]["angle"], 2), result.warnings) == (1.03, "")
    assert_close(vertices(new)[:1, :2], migrated([(X, Y)], CORRECTION=0), 1e-9)
    assert sql(next(tmp_path.glob("new/*/a.gpkg")), "SELECT secret FROM buildings") == [
        (1,),
        (1,),
        (2,),
    ]


def test_fields_that_cannot_be_turned_and_stale_records_are_named(project, tmp_path):
    columns = {"a": [1.0], "east": [X + 300], "ha": [0.81], "value": [5000.0]}
    (old,) = holding(project, layer([box(0, 0)], OLD, **columns))
    labelled(old, "a", LabelRotation="a * a")
    result = migrate(tmp_path)
    stale, styled = result.feedback.warnings
    assert "not changed: east, ha." in stale and "followed: a." in styled
    assert rows(opened(project, result["PROJECT"])["input"]) == [
        {"fid": 1, **{k: v[0] for k, v in columns.items()}}
    ]


def test_odd_geometries_in_a_geopackage(project, tmp_path):
    """Big-endian, empty, missing and lost ones, with no index, and a column called rowid."""
    options = ["SPATIAL_INDEX=NO", "GEOMETRY_NULLABLE=NO"]
    path = save(points(4, rowid=[9, 9, 8, 7]), tmp_path / "a.gpkg", options=options)
    header = b"GP\0\0" + struct.pack(">i", 2174)
    sql(
        path,
        "UPDATE a SET geom = ? WHERE fid = 1",
        header + struct.pack(">BIdd", 0, 1, *spots(1)[0]),
    )
    sql(
        path,
        "UPDATE a SET geom = ? WHERE fid = 3",
        header + struct.pack(">BIdd", 0, 1, np.inf, np.inf),
    )
    empty = b"GP\0\x11" + struct.pack("<iBIdd", 2174, 1, 1, np.nan, np.nan)
    sql(path, "UPDATE a SET geom = ? WHERE fid = 4", empty)
    holding(project, path)
    result = migrate(tmp_path)
    assert result["FAILED"] == 2 and "'L0': Feature 3 failed" in result.warnings
    blobs = [blob for (blob,) in sql(next(tmp_path.glob("new/*/a.gpkg")), "SELECT geom FROM a")]
    assert {struct.unpack_from("<i", blob, 4)[0] for blob in blobs} == {2177}
    assert [bool(blob[3] & 0x10) for blob in blobs] == [False, False, True, True]
    new = opened(project, result["PROJECT"])["L0"]
    assert_close(vertices(new)[:2, :2], migrated(spots(2), CORRECTION=0), 1e-9)

    sql(path, "UPDATE a SET geom = 'words' WHERE fid = 2")
    project.clear()
    holding(project, path)
    assert "a.gpkg: A geometry is damaged" in refused(tmp_path / "new")


def test_a_large_table_has_a_sound_index(project, tmp_path):
    places = np.array([X, Y]) + np.random.default_rng(1).uniform(0, 900, (9000, 2))
    holding(project, save(layer(places, OLD), tmp_path / "a.gpkg"))
    new = opened(project, migrate(tmp_path)["PROJECT"])["L0"]
    expected = migrated(places, CORRECTION=0)
    np.testing.assert_array_equal(vertices(new)[:, :2], expected)
    low, high = expected[0] - 100, expected[0] + 100
    inside = np.flatnonzero(((expected > low) & (expected < high)).all(axis=1)) + 1
    assert (
        sorted(one.id() for one in new.getFeatures(q.QgsRectangle(*low, *high))) == inside.tolist()
    )


def test_the_projects_word_for_a_tables_crs_counts(project, tmp_path):
    path = save(layer(spots(3), "EPSG:2180"), tmp_path / "a.gpkg")
    assigned, _ = holding(project, path, path)
    assigned.setCrs(project.crs())
    new = opened(project, migrate(tmp_path)["PROJECT"])
    landed(new["L0"])
    assert (new["L1"].source(), new["L1"].crs().authid()) == (path, "EPSG:2180")


def test_a_view_of_a_table_that_stays_becomes_a_table(project, tmp_path):
    cadastre(path := tmp_path / "a.gpkg")
    for table in ("gpkg_contents", "gpkg_geometry_columns"):
        sql(path, f"UPDATE {table} SET srs_id = -1 WHERE table_name = 'parcels'")
    (view,) = holding(project, f"{path}|layername=arable")
    expected, result = as_migrate_puts(view), migrate(tmp_path)
    np.testing.assert_array_equal(vertices(opened(project, result["PROJECT"])["L0"]), expected)
    assert "copied unchanged: parcels." in result.warnings


def test_files_of_one_name_do_not_collide(project, tmp_path):
    paths = []
    for number, name in enumerate(
        ("a/x/roads.gpkg", "b/x/roads.gpkg", "a/x/roads.geojson", "c/X/Roads.gpkg")
    ):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        paths.append(save(points(number + 1), tmp_path / name))
    holding(project, *paths)
    new = opened(project, migrate(tmp_path)["PROJECT"])
    for number in range(4):
        landed(new[f"L{number}"], number + 1)
    assert len(list(tmp_path.glob("new/*/[rR]oads.gpkg"))) == 4


def other_format(kind, folder, postgis):
    source = points(fid=["a", "a", "b"], geom=[1.5, 2.5, 3.5])
    if kind == "memory":
        source.dataProvider().addFeatures([next(source.getFeatures())])
        source.dataProvider().deleteFeatures([1])
        source.dataProvider().deleteFeatures([4])
        source.dataProvider().addFeatures([next(points(1, fid=["a"], geom=[1.5]).getFeatures())])
        return source
    if kind == "text":
        lines = "".join(f"{n};a;{x};{y}\n" for n, (x, y) in enumerate(spots(3)))
        (folder / "a ż.txt").write_text("n;fid;e;m\n" + lines)
        uri = f"{(folder / 'a ż.txt').as_uri()}?delimiter=;&xField=e&yField=m&crs={OLD}"
        return q.QgsVectorLayer(uri, "input", "delimitedtext")
    if kind == "postgis":
        values = ", ".join(
            f"({7 * n}, {n}, 'a', ST_Point({x}, {y}))" for n, (x, y) in enumerate(spots(3))
        )
        postgis.sql("DROP TABLE IF EXISTS office")
        postgis.sql("CREATE TABLE office (id int PRIMARY KEY, n int, fid text, g geometry)")
        postgis.sql(
            f"INSERT INTO office VALUES {values}; UPDATE office SET g = ST_SetSRID(g, 2174)"
        )
        return q.QgsVectorLayer(
            f'{postgis.address()} srid=2174 type=Point table="office" (g)', "input", "postgres"
        )
    if kind == "spatialite":
        path = save(source, folder / "a.sqlite", dataset_options=["SPATIALITE=YES"])
        return q.QgsVectorLayer(f"dbname='{path}' table=\"a\" (geometry)", "input", "spatialite")
    if kind == "zip":
        save(source, folder / "a.shp")
        with zipfile.ZipFile(folder / "a.zip", "w") as archive:
            for ending in ("shp", "shx", "dbf", "prj"):
                archive.write(folder / f"a.{ending}", f"a.{ending}")
        return q.QgsVectorLayer(f"/vsizip/{folder}/a.zip/a.shp", "input")
    return q.QgsVectorLayer(
        save(points(geom=[1.5, 2.5, 3.5]) if kind == "gml" else source, folder / f"a.{kind}"),
        "input",
    )


@pytest.mark.parametrize(
    "kind", ["memory", "text", "postgis", "spatialite", "zip", "tab", "gml", "fgb"]
)
def test_other_formats_go_into_a_geopackage(kind, project, tmp_path, postgis):
    (old,) = holding(project, other_format(kind, tmp_path, postgis))
    old.setCrs(project.crs())
    before = by_id(old)
    expected = dict(zip(before, as_migrate_puts(old)))
    assert old.setSubsetString('"n" > 0')
    project.write(str(tmp_path / "p.qgs"))
    result = migrate(tmp_path)
    assert result.warnings == "" or kind == "text"  # whose coordinates are fields
    assert "Stored in a GeoPackage" in Path(result["REPORT"]).read_text("utf-8")
    assert not [
        path for path in Path(result["OUTPUT"]).glob("*.*") if b"s3cret" in path.read_bytes()
    ]
    new = opened(project, result["PROJECT"])["input"]
    assert (new.storageType(), len(rows(new))) == ("GPKG", 2)
    new.setSubsetString("")
    assert {
        key: {name: row[name] for name in before[key]} for key, row in by_id(new).items()
    } == before
    np.testing.assert_array_equal(vertices(new), [expected[key] for key in sorted(before)])


def test_a_filter_that_sqlite_cannot_follow_is_named(project, tmp_path):
    (old,) = holding(project, points())
    old.setSubsetString("$x > 0 AND n > 0")
    result = migrate(tmp_path)
    assert "shows all its features" in result.warnings and "$x > 0" in result.warnings
    landed(opened(project, result["PROJECT"])["input"])


def test_a_file_of_several_layers_and_of_mixed_types_moves_whole(project, tmp_path):
    (tmp_path / "a.csv").write_text(f'WKT,n\n"POINT ({X} {Y})",1\n"{box(0, 0)}",2\n')
    path = str(tmp_path / "a.sqlite")
    gdal.VectorTranslate(
        path, str(tmp_path / "a.csv"), dstSRS=OLD, reproject=False, selectFields=["n"]
    )
    gdal.VectorTranslate(path, save(points(), tmp_path / "b.gpkg"), accessMode="update")
    holding(project, *(f"{path}|layername=a|geometrytype={kind}" for kind in ("Point", "Polygon")))
    new = opened(project, migrate(tmp_path)["PROJECT"])
    assert [[row["n"] for row in rows(new[name])] for name in ("L0", "L1")] == [["1"], ["2"]]
    landed(q.QgsVectorLayer(new["L0"].source().partition("|")[0] + "|layername=b"))


def test_virtual_layers_follow_or_are_named(project, tmp_path):
    holding(project, save(points(), tmp_path / "a.gpkg"))
    queries = {
        "follows": "SELECT * FROM L0",
        "made": f"SELECT make_point({X}, {Y}) AS geometry FROM L0",
    }
    for name, query in queries.items():
        definition = q.QgsVirtualLayerDefinition()
        definition.setQuery(query)
        (virtual,) = holding(project, q.QgsVectorLayer(definition.toString(), name, "virtual"))
        virtual.setCrs(project.crs())
    result = migrate(tmp_path)
    assert result.warnings.startswith("These layers stay: made. They are virtual")
    new = opened(project, result["PROJECT"])
    landed(new["follows"])
    assert new["made"].crs().authid() == OLD


SCANS = {
    "paletted": lambda path: sheet(
        path, np.ones((300, 400), "uint8"), WHERE, ColorTable=palette(2)
    ),
    "every code": lambda path: sheet(path, CODES, WHERE, ColorTable=palette(256)),
    "grey": lambda path: sheet(path, CODES, WHERE),
    "colour": lambda path: sheet(path, np.array([CODES, CODES[::-1], CODES // 2]), WHERE),
    "rotated": lambda path: sheet(path, np.array([CODES] * 3), placed(1, 10, (X - 50, Y + 250))),
}
WHERE = placed(1, corner=(X - 50, Y + 250))
CODES = (np.indices((300, 400))[1] * 256 // 400).astype("uint8")


@pytest.mark.parametrize("kind", SCANS)
def test_a_scan_keeps_its_look_and_has_no_corners(kind, project, tmp_path):
    holding(project, q.QgsRasterLayer(SCANS[kind](tmp_path / "a.tif"), "scan"))
    view = q.QgsRectangle(X - 250, Y - 200, X + 550, Y + 400)
    project.viewSettings().setDefaultViewExtent(q.QgsReferencedRectangle(view, project.crs()))
    before = pixels(rendered(project))
    opened(project, migrate(tmp_path)["PROJECT"])
    after = pixels(rendered(project, -1.0344))
    if kind == "rotated":  # QGIS itself may draw the old one's corners black
        before[(before == 0).all(axis=2) & (after == 255).all(axis=2)] = 255
    assert np.mean(np.abs(before - after).max(axis=2) > 8) < 0.003


@pytest.mark.parametrize("ending", ["shp", "gpkg", "fgb"])
def test_measures_and_empty_layers(ending, project, tmp_path):
    line = f"MultiLineStringZM (({X} {Y} 5 6, {X + 9} {Y} 7 8))"
    sources = {"line": layer([line], OLD, n=[1]), "empty": layer([], OLD, "Polygon", n=[])}
    holding(project, *(save(one, tmp_path / f"{name}.{ending}") for name, one in sources.items()))
    result = migrate(tmp_path)
    new = opened(project, result["PROJECT"])
    (feature,) = new["L0"].getFeatures()
    assert [(v.z(), v.m()) for v in feature.geometry().vertices()] == [(5, 6), (7, 8)]
    assert (rows(new["L1"]), new["L1"].dataProvider().crs().authid()) == ([], "EPSG:2177")


def test_the_walls_of_a_multipatch(project, tmp_path):
    wall = f"MultiPolygonZ ((({X} {Y} 0, {X + 9} {Y} 0, {X + 9} {Y} 5, {X} {Y} 5, {X} {Y} 0)))"
    path = save(layer([wall], OLD, n=[1]), tmp_path / "a.shp", options=["SHPT=MULTIPATCH"])
    expected = vertices(holding(project, path)[0])
    expected[:, :2] = as_migrate_puts(layer(expected[:, :2], OLD))[:, :2]
    new = opened(project, migrate(tmp_path)["PROJECT"])["L0"]
    np.testing.assert_array_equal(vertices(new), expected)
    assert Path(new.source()).read_bytes()[32] == 31


def test_a_raster_within_a_geopackage(project, tmp_path):
    scan = SCANS["grey"](tmp_path / "a.tif")
    path = save(points(), tmp_path / "a.gpkg")
    gdal.Translate(path, scan, creationOptions=["APPEND_SUBDATASET=YES", "RASTER_TABLE=sheet"])
    holding(project, f"{path}|layername=a", q.QgsRasterLayer(f"GPKG:{path}:sheet", "sheet"))
    result = migrate(tmp_path)
    assert "within a.gpkg are copied unchanged: sheet." in result.warnings
    new = opened(project, result["PROJECT"])["sheet"]
    assert Path(new.source()).name == "sheet.tif" and new.extent().xMinimum() > 6e6


def test_a_position_that_its_field_cannot_hold(project, tmp_path):
    old = layer([], OLD, "Point")
    old.dataProvider().addAttributes([new_field(name, float, 3, 0) for name in "xy"])
    old.updateFields()
    feature = q.QgsFeature(old.fields())
    feature.setAttributes([100.0, 200.0])
    feature.setGeometry(q.QgsGeometry.fromWkt(f"Point ({X} {Y})"))
    old.dataProvider().addFeatures([feature])
    labelled(holding(project, save(old, tmp_path / "a.shp"))[0], "x", PositionX="x", PositionY="y")
    assert "The field x is too narrow" in refused(tmp_path, TARGET_CRS="EPSG:2177", CORRECTION=0)


@pytest.mark.parametrize("kind", ["csv", "postgis"])
def test_z_and_m_that_a_layers_type_does_not_have(kind, project, tmp_path, postgis):
    shapes = [f"POINT ({X} {Y})", f"POINT Z ({X} {Y} 5)", f"POINT ZM ({X} {Y} 6 7)"]
    (tmp_path / "a.csv").write_text("WKT,n\n" + "".join(f"{shape},1\n" for shape in shapes))
    old = q.QgsVectorLayer(str(tmp_path / "a.csv"), "a")
    if kind == "postgis":
        values = ", ".join(f"({n}, 'SRID=2174;{shape}')" for n, shape in enumerate(shapes))
        postgis.sql("CREATE TABLE loose (id int PRIMARY KEY, g geometry)")
        postgis.sql(f"INSERT INTO loose VALUES {values}")
        uri = f'{postgis.address()} srid=2174 type=Point table="loose" (g)'
        old = q.QgsVectorLayer(uri, "a", "postgres")
    holding(project, old)[0].setCrs(project.crs())
    before = [(v.z(), v.m()) for one in old.getFeatures() for v in one.geometry().vertices()]
    copy = gdal.OpenEx(str(next(Path(migrate(tmp_path)["OUTPUT"]).rglob("*.gpkg"))))
    points = (q.QgsGeometry.fromWkt(f.GetGeometryRef().ExportToIsoWkt()) for f in copy.GetLayer(0))
    np.testing.assert_array_equal(
        [(v.z(), v.m()) for one in points for v in one.vertices()], before
    )
    assert before[2] == (6, 7)


@pytest.mark.parametrize("kind", ["memory", "postgis"])
def test_values_of_every_type(kind, project, tmp_path, postgis):
    columns = (
        "d date, t timestamp, b boolean, big bigint, x numeric(8, 2), raw bytea, j jsonb, s text"
    )
    values = """'2020-02-29', '2020-02-29 10:11:12', true, 2 ^ 40, 1.25, 'ab', '{"a": 1}', 'ż'"""
    postgis.sql(
        f"CREATE TABLE kinds_{kind} (id text PRIMARY KEY, {columns}, g geometry(Point, 2174))"
    )
    postgis.sql(f"INSERT INTO kinds_{kind} VALUES ('p', {values}, 'SRID=2174;POINT ({X} {Y})')")
    postgis.sql(f"INSERT INTO kinds_{kind} (id, g) SELECT 'q', g FROM kinds_{kind}")
    old = q.QgsVectorLayer(f'{postgis.address()} table="kinds_{kind}" (g)', "a", "postgres")
    (old,) = holding(project, old.materialize(q.QgsFeatureRequest()) if kind == "memory" else old)
    before = rows(old)
    (new,) = opened(project, migrate(tmp_path)["PROJECT"]).values()
    for was, now in zip(before, rows(new), strict=True):
        now["j"] = json.loads(now["j"]) if isinstance(now["j"], str) else now["j"]
        assert {name: now[name] for name in was} == was


def test_a_table_whose_name_has_other_capitals_and_needs_quotes(project, tmp_path):
    path = save(points(), tmp_path / "a.gpkg", table='Old "x" it\'s')
    for table in ("gpkg_contents", "gpkg_geometry_columns"):
        sql(path, f"UPDATE {table} SET table_name = lower(table_name)")
    holding(project, path)
    new = opened(project, migrate(tmp_path)["PROJECT"])["L0"]
    landed(new)
    assert new.dataProvider().crs() == new.crs() and len(list(new.getFeatures(new.extent()))) == 3


def test_points_above_each_other_stay_so_in_a_project(project, tmp_path):
    low, high = layer([(X, Y)], OLD, name="low"), layer([(X, Y, 850)], OLD, name="high")
    holding(project, low, high)
    alone, flat = as_migrate_puts(high), as_migrate_puts(low)
    assert 0.015 < np.hypot(*(alone - flat)[0, :2]) < 0.025
    layers = opened(project, migrate(tmp_path)["PROJECT"])
    assert_close(vertices(layers["low"])[:, :2], flat[:, :2], 1e-9)
    assert_close(vertices(layers["high"]), [(*flat[0, :2], 850)], 1e-9)


FAULTS = ROOT / "tests" / "samples" / "faults"


def copy_of(result):
    return str(next(Path(result["OUTPUT"]).rglob("*.gpkg")))


def test_a_geojson_whose_id_repeats(project, tmp_path):
    holding(project, str(FAULTS / "repeated_id.geojson"))
    result = migrate(tmp_path)
    found = rows(opened(project, result["PROJECT"])["L0"])
    assert [(row["id"], row["t"]) for row in found] == [(1, "a"), (2, "b"), (1, "c")]
    assert result.warnings == ""


@pytest.mark.parametrize("provider", ["ogr", "spatialite"])
def test_all_that_a_spatialite_file_holds(provider, project, tmp_path):
    path = save(points(), tmp_path / "a.sqlite", dataset_options=["SPATIALITE=YES"])
    dataset = gdal.OpenEx(path, gdal.OF_UPDATE | gdal.OF_VECTOR)
    for step in (
        "ALTER TABLE a ADD COLUMN entered DATE",
        "SELECT AddGeometryColumn('a', 'label_at', 2174, 'POINT', 'XY')",
        f"UPDATE a SET entered = '12.03.1998', label_at = MakePoint({X + 5}, {Y}, 2174)",
        "CREATE TABLE owners (teryt INTEGER, name TEXT)",
        "INSERT INTO owners VALUES (4610136600, 'Łąka')",
        "CREATE VIEW broken AS SELECT * FROM gone",
    ):
        if (answer := dataset.ExecuteSQL(step)) is not None:
            dataset.ReleaseResultSet(answer)
    del dataset
    uri = f"{path}|layername=a" if provider == "ogr" else f"dbname='{path}' table=\"a\" (geometry)"
    holding(project, q.QgsVectorLayer(uri, "a", provider))
    result = migrate(tmp_path)
    landed(opened(project, result["PROJECT"])["a"])
    copy = copy_of(result)
    assert sql(copy, "SELECT table_name FROM gpkg_contents ORDER BY 1") == [
        ("a",),
        ("a_label_at",),
        ("owners",),
    ]
    assert sql(copy, "SELECT DISTINCT entered FROM a") == [("12.03.1998",)]
    assert sql(copy, "SELECT teryt, name FROM owners") == [(4610136600, "Łąka")]
    assert rows(q.QgsVectorLayer(f"{copy}|layername=owners"))[0]["teryt"] == 4610136600
    second = vertices(q.QgsVectorLayer(f"{copy}|layername=a_label_at"))[:, :2]
    assert_close(second, migrated([(X + 5, Y)] * 3, CORRECTION=0), 1e-9)
    assert ["a.sqlite, broken' cannot be opened" in one for one in result.feedback.warnings] == [
        True
    ]


def test_a_second_geometry_that_cannot_be_kept_is_named(project, tmp_path):
    (tmp_path / "a.csv").write_text(f"_WKTa,_WKTb,n\nPOINT ({X} {Y}),POINT ({X + 5} {Y}),1\n")
    path = str(tmp_path / "a.gml")
    gdal.VectorTranslate(
        path, str(tmp_path / "a.csv"), options=f"-a_srs {OLD} -select n,geom__WKTa,geom__WKTb"
    )
    holding(project, path)[0].setCrs(project.crs())
    assert "not in the copy: geom__WKTb." in migrate(tmp_path).warnings


def test_the_domains_of_a_file_geodatabase(project, tmp_path):
    path = str(tmp_path / "a.gdb")
    dataset = gdal.VectorTranslate(path, save(points(), tmp_path / "a.shp"), format="OpenFileGDB")
    uses = {"1": "arable", "2": "łąka"}
    dataset.AddFieldDomain(
        ogr.CreateCodedFieldDomain("uses", "", ogr.OFTInteger, ogr.OFSTNone, uses)
    )
    field = ogr.FieldDefn("use", ogr.OFTInteger)
    field.SetDomainName("uses")
    dataset.GetLayer(0).CreateField(field)
    del dataset
    holding(project, path)[0].setCrs(project.crs())
    result = migrate(tmp_path)
    copy = gdal.OpenEx(copy_of(result))
    assert {f.GetName(): f.GetDomainName() for f in copy.GetLayer(0).schema}["use"] == "uses"
    assert (copy.GetFieldDomain("uses").GetEnumeration(), result.warnings) == (uses, "")


@pytest.mark.parametrize("ending", ["mif", "tab"])
def test_mapinfo_texts_and_pens_are_kept_and_drawn(ending, project, tmp_path):
    path = str(FAULTS / "labels.mif")
    if ending == "tab":
        path = gdal.VectorTranslate(str(tmp_path / "labels.tab"), path).GetDescription()
    for one in holding(
        project, *(f"{path}|geometrytype={kind}" for kind in ("Point", "LineString"))
    ):
        one.setCrs(project.crs())
    view = q.QgsRectangle(3724990, 5564990, 3725070, 5565050)
    project.viewSettings().setDefaultViewExtent(q.QgsReferencedRectangle(view, project.crs()))
    result = migrate(tmp_path)
    new = opened(project, result["PROJECT"])
    (text,), (line, _) = rows(new["L0"]), rows(new["L1"])
    here, north = migrated([(3725000, 5565000), (3725000, 5565001)], CORRECTION=0)
    turn = np.degrees(np.arctan2(*(north - here)))
    assert (text["text"], line["text"], result.warnings) == ("ul. Polna 12", None, "")
    assert text["text_angle"] == pytest.approx(30 - turn, abs=0.001)
    assert line["OGR_STYLE"].startswith("PEN(w:3px,c:#ff0000")
    labelled_map = pixels(rendered(project))
    assert np.sum((labelled_map == (0, 0, 255)).all(axis=2)) > 500  # red, as blue, green, red
    new["L0"].setLabelsEnabled(False)
    down, right = np.nonzero((labelled_map != pixels(rendered(project))).any(axis=2))
    assert np.degrees(np.arctan(-np.polyfit(right, down, 1)[0])) == pytest.approx(30 - turn, abs=3)
