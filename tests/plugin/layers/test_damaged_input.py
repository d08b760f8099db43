"""Input that QGIS reads only in part, or wrongly, without a word."""

import os
import sqlite3
from contextlib import closing

import pytest
from osgeo import gdal, ogr
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer

from support.qgis_app import layer, refusal, run, save


def points(count):
    return layer([(17, 51)] * count, n=list(range(count)))


@pytest.mark.parametrize(("stored", "part"), [("shp", "dbf"), ("fgb", "fgb")])
def test_a_file_that_ends_early(stored, part, tmp_path):
    path = save(points(500), tmp_path / f"in.{stored}")
    os.truncate(tmp_path / f"in.{part}", os.path.getsize(tmp_path / f"in.{part}") - 2000)
    assert "reports 500 features" in refusal("addecef", path, OUTPUT=str(tmp_path / "o.gpkg"))
    assert not (tmp_path / "o.gpkg").exists()


def test_a_geopackage_that_has_lost_rows(tmp_path):
    path = save(points(1200), tmp_path / "in.gpkg")
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("UPDATE gpkg_ogr_contents SET feature_count = 1300")
    assert "only 1200" in refusal("addecef", path, OUTPUT=str(tmp_path / "o.gpkg"))


@pytest.mark.parametrize("suffix", ["shp", "tab"])
def test_deleted_records_are_not_missing(suffix, tmp_path):
    path = save(points(5), tmp_path / f"in.{suffix}")
    options = ["AUTO_REPACK=NO"] * (suffix == "shp")
    dataset = gdal.OpenEx(path, gdal.OF_UPDATE | gdal.OF_VECTOR, open_options=options)
    dataset.GetLayer().DeleteFeature(2)
    del dataset
    result = run("addarcs", path)
    assert (len(result.rows), result.warnings) == (4, "")


def test_an_old_or_estimated_count_is_not_held_against_a_table(postgis):
    run("addarcs", points(500), OUTPUT=postgis.table("counted"))
    postgis.sql("ALTER TABLE counted SET (autovacuum_enabled = false); ANALYZE counted")
    address = postgis.table("counted").removeprefix("postgres://")
    estimated = address.replace(" table=", " estimatedmetadata=true table=")
    layers = [QgsVectorLayer(one, "counted", "postgres") for one in (address, estimated)]
    assert [one.featureCount() for one in layers] == [500, 500]
    postgis.sql("DELETE FROM counted WHERE n >= 400")
    assert [len(run("addradii", one).rows) for one in layers] == [400, 400]


@pytest.mark.parametrize("declared", [False, True])
def test_text_in_the_wrong_encoding(declared, tmp_path):
    towns = layer([(19, 52)] * 5001, town=["Warszawa"] * 5000 + ["Łódź"])
    path = save(towns, tmp_path / "in.shp", encoding="windows-1250")
    if not declared:
        os.remove(tmp_path / "in.cpg")
    result = run("addarcs", path)
    assert (result.rows[-1]["town"] == "Łódź") == declared
    assert ("town holds letters" in result.warnings) != declared


POLISH, UKRAINIAN = ["Świętokrzyska 5", "ŁĄKOWA", "Źródlana"], ["вулиця Шевченка", "Київ", "Сад"]


def without_cpg(streets, code_page, folder):
    """A shapefile whose table has the streets in a code page, and says nothing of it."""
    blanks = [f"{n}".ljust(30, "_") for n in range(len(streets))]
    path = save(layer([(19, 52)] * len(streets), street=blanks), folder / "in.shp")
    table = (folder / "in.dbf").read_bytes()
    for blank, street in zip(blanks, streets):
        table = table.replace(blank.encode(), street.encode(code_page).ljust(30))
    (folder / "in.dbf").write_bytes(table)
    os.remove(folder / "in.cpg")
    return path


@pytest.mark.parametrize(
    ("streets", "code_page"),
    [
        (POLISH, "windows-1250"),
        (POLISH, "ISO-8859-2"),
        (POLISH, "IBM852"),
        (["Čakovečka", "Đakovačka", "Šibenska"], "windows-1250"),
        (UKRAINIAN, "windows-1251"),
        (["улица Ленина", "Киев", "Сад"], "IBM866"),
    ],
)
def test_the_warning_names_the_code_page_that_reads_the_letters(streets, code_page, tmp_path):
    path = without_cpg(streets, code_page, tmp_path)
    for output in ("memory:", str(tmp_path / "copied.gpkg")):
        warnings = run("addarcs", QgsVectorLayer(path), OUTPUT=output).warnings
        assert f"write {code_page} into the file in.cpg" in warnings
    chosen = QgsVectorLayer(path)
    chosen.setProviderEncoding(code_page)
    assert code_page in chosen.dataProvider().availableEncodings()
    (tmp_path / "told").mkdir()
    told = without_cpg(streets, code_page, tmp_path / "told")
    (tmp_path / "told" / "in.cpg").write_text(code_page)
    for mended in (chosen, QgsVectorLayer(told)):
        result = run("addarcs", mended)
        assert ([row["street"] for row in result.rows], result.warnings) == (streets, "")


def test_no_code_page_is_named_for_letters_that_none_reads(tmp_path):
    warnings = run("addarcs", without_cpg(["Straße", "Müller"], "cp1252", tmp_path)).warnings
    assert "street holds letters" in warnings and "read as words" not in warnings


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite"])
def test_text_in_a_column_of_numbers(suffix, tmp_path):
    path = save(layer([(0, 0)] * 5, h=[1.0] * 5), tmp_path / f"t.{suffix}")
    dataset = ogr.Open(path, 1)
    for row, text in enumerate(["12,5", "n/a", "", "7 m"], 1):
        dataset.ExecuteSQL(f"UPDATE t SET h = '{text}' WHERE rowid = {row}")
    del dataset
    source = QgsVectorLayer(path)
    source.setCrs(points(1).crs())
    result = run("addecef", source, HEIGHT_FIELD="h")
    assert [row["h"] for row in result.rows] == [12.5, None, None, None, 1]
    assert (result.rows[0]["ecef_x"], result["FAILED"]) == (6378149.5, 3)
    assert "not of its type" in result.warnings

    QgsProject.instance().addMapLayer(source)
    source.startEditing()
    source.changeAttributeValue(2, source.fields().indexOf("h"), 3.0)
    source.selectByIds([2, 4])
    chosen = QgsProcessingFeatureSourceDefinition(source.id(), True)
    assert {row["h"] for row in run("addecef", chosen, HEIGHT_FIELD="h").rows} == {3, None}
    source.rollBack()
    QgsProject.instance().removeAllMapLayers()


@pytest.mark.parametrize(
    ("change", "warning"),
    [
        ("town = 'Łódź'", ""),
        ("town = printf('%.5000c', 'ż')", ""),
        ("town = CAST(x'a3f3649f' AS TEXT)", "town holds letters"),
        ("town = CAST(x'b3' AS TEXT)", "town holds letters"),
        ("text = char(65533)", "text holds letters"),
        ("town = printf('%.5000c', 'a') || char(65533)", "town holds letters"),
        ("n = 'n/a'", "n holds values that are not of its type"),
        ("n = 1.5", "n holds values that are not of its type"),
    ],
)
@pytest.mark.parametrize("row", [-5, 4096, 4097, 10**12])
def test_one_damaged_value_anywhere_in_a_geopackage(row, change, warning, tmp_path):
    """The table is screened as a whole, some thousand rows at a time."""
    columns = {"town": ["Kraków", None] * 2100, "text": [""] * 4200, "n": [1] * 4200}
    source = layer([(19, 52)] * 4200, **columns)
    path = save(source, tmp_path / "t.gpkg", options=["SPATIAL_INDEX=NO"])
    with closing(sqlite3.connect(path)) as database, database:
        database.execute(f"UPDATE t SET {change}, fid = ? WHERE fid = ?", [row, row % 4200 or 1])
    found = run("addarcs", path).warnings
    assert warning in found and bool(found) == bool(warning)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "csv", ""])
@pytest.mark.parametrize(
    ("flat", "rich"),
    [
        ("Point (17 51)", "Point ZM (17 51 100 7)"),
        ("LineString (17 51, 18 51)", "LineString ZM (17 51 100 7, 18 51 100 7)"),
    ],
)
def test_z_and_m_that_the_layers_type_lacks_are_kept_or_named(flat, rich, suffix, tmp_path):
    (tmp_path / "in.csv").write_text("WKT,n\n" + f'"{flat}",1\n' * 200 + f'"{rich}",2\n')
    source = str(tmp_path / "in.gpkg")
    gdal.VectorTranslate(source, str(tmp_path / "in.csv"), options="-a_srs EPSG:4258 -select n")
    output = str(tmp_path / f"out.{suffix}") if suffix else "memory:"
    result = run("krasowskitogrs80", source, OUTPUT=output, REVERSE=True)
    last = list(result.output().getFeatures())[-1].geometry().asWkt()
    is_kept = suffix in ("", "gpkg") or (suffix == "csv" and "Line" in flat)
    assert ("ZM" in last) == is_kept
    for name in "ZM":
        assert (f"parts of the geometry: {name}." in result.warnings) != is_kept
