"""A real PostGIS, as input and as output."""

import json

import pytest
from qgis.core import QgsProcessingContext, QgsProcessingException

from support.postgis import PASSWORD
from support.qgis_app import Feedback, algorithm, appending, assert_close, layer, refusal, run, save

VALUES = [{"a": [1, "ż", None]}, [1, 2], "x", 3, None]


@pytest.fixture(scope="module")
def parcels(postgis):
    postgis.sql(
        "CREATE TABLE kyiv (id serial PRIMARY KEY, info jsonb, tags int[], area numeric(10, 3), "
        "geom geometry(Point, 5561))"
    )
    for value in VALUES:
        info = "NULL" if value is None else f"'{json.dumps(value)}'"
        point = "'SRID=5561;POINT(30.5 50.4)'"
        postgis.sql(f"INSERT INTO kyiv VALUES (DEFAULT, {info}, '{{1,2}}', 12.345, {point})")
    return postgis.table("kyiv")


def test_from_table_to_table(postgis, parcels):
    result = run("krasowskitogrs80", parcels, OUTPUT=postgis.table("it's new"))
    assert (result.output().crs().authid(), result.warnings) == ("EPSG:8997", "")
    assert_close(result.xyz, run("krasowskitogrs80", layer([(30.5, 50.4)] * 5, "EPSG:5561")).xyz, 0)
    asked = "SELECT id, info, pg_typeof(info), tags, area FROM {} ORDER BY id"
    assert postgis.sql(asked.format('"it\'s new"')) == postgis.sql(asked.format("kyiv"))
    assert postgis.sql('SELECT DISTINCT ST_SRID(geom) FROM "it\'s new"') == ["8997"]


@pytest.mark.parametrize("output", ["memory:", "o.gpkg", "o.shp", "o.csv"])
def test_json_and_arrays_to_other_formats(output, parcels, tmp_path):
    text = output if ":" in output else str(tmp_path / output)
    found = run("krasowskitogrs80", parcels, OUTPUT=text).rows
    assert [json.loads(row["info"] or "null") for row in found] == VALUES
    assert "1" in str(found[0]["tags"]) and "2" in str(found[0]["tags"])


def test_a_crs_that_the_database_lacks(postgis):
    target = "PROJ:+proj=tmerc +lon_0=16.5 +ellps=GRS80"
    source, output = layer([(17, 51)], "EPSG:4179"), postgis.table("custom")
    result = run("krasowskitogrs80", source, TARGET_CRS=target, OUTPUT=output)
    assert "does not keep its CRS" in result.warnings
    assert PASSWORD not in result.warnings


def test_tables_without_geometry(postgis):
    output = postgis.table("flat").removesuffix(" (geom)")
    result = run("krasowskitogrs80", layer([(17, 51)], "EPSG:4179"), OUTPUT=output)
    assert_close(result.columns("lon", "lat"), [[17, 51]], 0.002)
    run("ellipsoidparameters", OUTPUT=postgis.table("constants"))
    assert postgis.sql("SELECT count(*) FROM constants") == ["33"]


@pytest.mark.parametrize("count", [2, 500], ids=["on closing", "on the way"])
def test_rows_that_the_server_refuses(count, postgis):
    output = postgis.table("twins").replace(" table=", " key='n' table=")
    feedback, context = Feedback(), QgsProcessingContext()
    context.setFeedback(feedback)
    parameters = {"INPUT": layer([(17, 51)] * count, n=[1] * count), "OUTPUT": output}
    with pytest.raises(QgsProcessingException, match=r"Could not write to gis\.public\.twins") as e:
        algorithm("addarcs").run(parameters, context, feedback, {}, False)
    assert "s3cret" not in str([e.value, feedback.errors, feedback.warnings, feedback.notes])
    assert postgis.sql("SELECT 1 FROM pg_tables WHERE tablename = 'twins'") == []


def test_no_message_holds_the_password(postgis):
    lost = postgis.table("t").replace('"public"', '"nowhere"')
    for parameters in ({"OUTPUT": lost}, {"GEOID": lost}, {"REF_ELLIPSOID": lost}):
        assert "s3cret" not in refusal("addecef", layer([(17, 51)]), **parameters)


@pytest.mark.parametrize("store", ["postgis", "spatialite"])
def test_an_attribute_named_like_the_geometry(store, postgis, tmp_path):
    source, output = layer([(17, 51)], geom=["kept"]), postgis.table("with geom")
    if store == "spatialite":
        path = save(source, tmp_path / "a.sqlite", dataset_options=["SPATIALITE=YES"])
        output = f"spatialite://dbname='{path}' table=\"b\" (GEOM)"
    result = run("addarcs", source, OUTPUT=output)
    assert result.rows[0]["geom_2"] == "kept" and "geom_2" in result.warnings
    assert_close(result.xyz[0, :2], [17, 51], 0)


def test_postgresql_tells_names_apart_by_case(postgis):
    result = run(
        "addarcs", layer([(17, 51)], GEOM=["a"], n=[1], N=[2]), OUTPUT=postgis.table("case")
    )
    assert (postgis.sql('SELECT "GEOM", n, "N" FROM "case"'), result.warnings) == (["a|1|2"], "")


@pytest.mark.parametrize("values", [["'00ff'"], ["'89504e47'"] * 2, ["'00ff'", "NULL", "'5c78'"]])
def test_blobs_into_a_new_table_and_an_old_one(values, postgis):
    """QGIS takes one way for values that are all alike, and another for the rest."""
    rows = ", ".join(f"({n}, decode({text}, 'hex'))" for n, text in enumerate(values))
    postgis.sql(
        "DROP TABLE IF EXISTS photos; CREATE TABLE photos (n int PRIMARY KEY, photo bytea, "
        "geom geometry(Point, 4258) DEFAULT 'SRID=4258;POINT(17 51)'); "
        f"INSERT INTO photos VALUES {rows}"
    )
    asked, output = "SELECT n, photo, pg_typeof(photo) FROM {} ORDER BY n", postgis.table("copied")
    run("addarcs", postgis.table("photos"), OUTPUT=output)
    assert postgis.sql(asked.format("copied")) == postgis.sql(asked.format("photos"))
    postgis.sql("TRUNCATE copied")
    run("addarcs", postgis.table("photos"), OUTPUT=appending(output, ["n", "photo"]))
    assert postgis.sql(asked.format("copied")) == postgis.sql(asked.format("photos"))
