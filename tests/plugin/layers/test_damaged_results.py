"""The comparison can fail: results are damaged before it looks, and nothing is replaced."""

import re
import sqlite3
from contextlib import closing

import pytest
from osgeo import gdal
from qgis.core import Qgis, QgsFields, QgsProcessingException, QgsProcessingFeatureSourceDefinition

from geodesy_toolbox.jobs.datasets import geopackages, shapefiles
from geodesy_toolbox.layers.output.schema import OutputSchema
from support.damage import DAMAGES, assert_sound, before_the_comparison, damage, parcels
from support.own_reader import read
from support.project_runs import fingerprint, holding, refused
from support.qgis_app import Feedback, layer, refusal, run, save

DIFFERS = "does not read back as it was written"
#: The input's ending, and the output's. The first two are copied, and the others streamed.
ROUTES = [("gpkg", "gpkg"), ("shp", "gpkg"), ("sqlite", "gpkg"), ("", "gpkg"), ("gpkg", "shp")]
ROUTES += [("gpkg", "sqlite"), ("gpkg", "geojson")]


def source_in(ending, folder, count=40, dimensions="ZM"):
    made = parcels(count, dimensions=dimensions)
    return save(made, folder / f"in.{ending}") if ending else made


@pytest.mark.parametrize("name", DAMAGES)
@pytest.mark.parametrize(("given", "ending"), ROUTES)
def test_damage_fails_a_migration(given, ending, name, tmp_path, monkeypatch):
    is_geojson = ending == "geojson"
    if is_geojson and name == "an M changes":
        name = "a Z changes"
    source = source_in(given, tmp_path, dimensions="Z" if is_geojson else "ZM")
    options = {"OUTPUT": str(tmp_path / f"out.{ending}"), "CORRECTION": 0}
    sound = run("migrate", source, **options)
    assert_sound(sound)
    assert "all its 40 features were compared" in sound.notes
    earlier = fingerprint(tmp_path)
    before_the_comparison(monkeypatch, lambda file: damage(file.path, name))
    assert DIFFERS in refusal("migrate", source, **options)
    assert fingerprint(tmp_path) == earlier


def test_the_message_says_what_differed(tmp_path, monkeypatch):
    before_the_comparison(monkeypatch, lambda file: damage(file.path, "a number changes", 6))
    message = refusal("migrate", source_in("gpkg", tmp_path), OUTPUT=str(tmp_path / "o.gpkg"))
    assert "in feature 7, built should be 1006 and is 1007" in message


@pytest.mark.parametrize("name", DAMAGES)
@pytest.mark.parametrize("ending", ["gpkg", "shp"])
def test_damage_fails_a_project(ending, name, project, tmp_path, monkeypatch):
    holding(project, source_in(ending, tmp_path))
    record, copy = geopackages.record_in_geopackage, shapefiles._NewShapes._copy_other_parts
    monkeypatch.setattr(
        geopackages, "record_in_geopackage", lambda path, *a: damage(path, name) or record(path, *a)
    )
    monkeypatch.setattr(
        shapefiles._NewShapes,
        "_copy_other_parts",
        lambda self, **given: copy(self, **given) or damage(self._new, name),
    )
    assert DIFFERS in refused(tmp_path)


def test_damage_to_a_table_that_does_not_move(project, tmp_path, monkeypatch):
    path = source_in("gpkg", tmp_path)
    owners = save(layer([None] * 3, kind="None", name_=list("abc")), tmp_path / "owners.csv")
    gdal.VectorTranslate(path, owners, accessMode="update")
    holding(project, f"{path}|layername=in")

    def damaged(path, records):
        with closing(sqlite3.connect(path)) as database, database:
            return database.execute("UPDATE owners SET name_ = 'x' WHERE fid = 2")

    monkeypatch.setattr(geopackages, "record_in_geopackage", damaged)
    assert "row 2 is not that of the source" in refused(tmp_path)


def test_damage_to_a_table_on_a_server(postgis, monkeypatch):
    output = postgis.table("damaged")
    assert run("migrate", parcels(9), OUTPUT=output, CORRECTION=0)["VERDICT"] == "complete"
    change = """UPDATE "{}" SET owner = 'x' WHERE built = 1004"""
    before_the_comparison(monkeypatch, lambda table: postgis.sql(change.format(table.uri.table())))
    assert "owner should be 'Żółć 4' and is 'x'" in refusal("migrate", parcels(5), OUTPUT=output)
    assert postgis.sql("SELECT count(*) FROM damaged") == ["9"]


def test_mapinfo_explains_a_centimetre_and_not_a_metre(tmp_path, monkeypatch):
    source, output = (
        layer([(3725000.123, 5565000.456)] * 2, "EPSG:2174", n=[1, 2]),
        tmp_path / "o.tab",
    )
    rounded = run("migrate", source, OUTPUT=str(output))
    assert (rounded["CHANGED"], rounded["VERDICT"]) == (2, "incomplete")

    def moved(file):
        dataset = gdal.OpenEx(file.path, gdal.OF_VECTOR | gdal.OF_UPDATE)
        point = (feature := dataset.GetLayer().GetFeature(2)).GetGeometryRef()
        point.SetPoint_2D(0, point.GetX() + 1, point.GetY())
        dataset.GetLayer().SetFeature(feature)

    before_the_comparison(monkeypatch, moved)
    assert DIFFERS in refusal("migrate", source, OUTPUT=str(output))


def test_the_column_shift_of_a_key_that_is_not_first(tmp_path, monkeypatch):
    """Only some builds shift the values. On those the run must fail, and on the others be right."""

    def as_given(schema):
        return QgsFields(schema.fields)

    monkeypatch.setattr(OutputSchema, "written_fields", property(as_given))
    columns = {"owner": ["Nowak", "Kowal"], "area": [10, 20], "fid": [7, 8], "town": ["a", "b"]}
    source, output = layer([(3725000, 5565000)] * 2, "EPSG:2174", **columns), tmp_path / "o.gpkg"
    try:
        run("migrate", source, OUTPUT=str(output))
    except QgsProcessingException as error:
        assert DIFFERS in str(error) and not output.exists()
    else:
        assert Qgis.QGIS_VERSION_INT != 34407, "this build is known to shift them"
        assert [row.values["owner"] for row in read(output)] == columns["owner"]


@pytest.fixture(scope="module")
def many(tmp_path_factory):
    count, path = 25_000, tmp_path_factory.mktemp("many") / "in.gpkg"
    places = [(3725000 + n % 500, 5565000 + n // 500) for n in range(count)]
    return save(layer(places, "EPSG:2174", built=list(range(count))), path)


@pytest.mark.parametrize("is_streamed", [False, True])
@pytest.mark.parametrize("row", [0, 24_999])
def test_a_sample_has_both_ends(row, is_streamed, many, tmp_path, monkeypatch):
    source = QgsProcessingFeatureSourceDefinition(many, False, 10**9) if is_streamed else many
    options = {"OUTPUT": str(tmp_path / "o.gpkg")}
    notes = run("addarcs", source, **options).notes
    assert 5000 <= int(re.search(r"an even sample of (\d+) of its 25000", notes)[1]) <= 10_010
    before_the_comparison(monkeypatch, lambda file: damage(file.path, "a number changes", row))
    assert f"built should be {row} and is {row + 1}" in refusal("addarcs", source, **options)


def test_a_migration_compares_all_unless_it_is_temporary(many, tmp_path, monkeypatch):
    assert "an even sample" in run("migrate", many).notes
    before_the_comparison(monkeypatch, lambda file: damage(file.path, "a number changes", 12_346))
    assert "should be 12346" in refusal("migrate", many, OUTPUT=str(tmp_path / "o.gpkg"))


def test_cancelling_the_comparison(many, tmp_path):
    output, feedback = save(parcels(3), tmp_path / "o.gpkg"), Feedback()
    reached = []
    feedback.progressChanged.connect(reached.append)
    feedback.progressChanged.connect(lambda percent: percent > 82 and feedback.cancel())
    result = run("migrate", many, feedback=feedback, OUTPUT=output)
    assert reached == sorted(reached) and 82 < reached[-1] < 90
    assert result["VERDICT"] == "incomplete" and "were compared" not in result.notes
    assert len(read(output)) == 3
