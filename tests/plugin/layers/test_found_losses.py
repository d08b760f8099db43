"""What a format cannot hold is a warning with a field, a count and an example, and is counted."""

import pytest
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from support.damage import assert_sound, parcels
from support.own_reader import read, reads_fields_of
from support.qgis_app import layer, run

PLACE = (3725000, 5565000)
LINE = "CompoundCurve ((3725000 5565000, 3725100 5565000))"
ARC = "CompoundCurve (CircularString (3725000 5565000, 3725050 5565020, 3725100 5565000))"


def migrated(source, path):
    return run("migrate", source, OUTPUT=str(path), CORRECTION=0)


def test_an_arc_after_the_first_hundreds_of_features(tmp_path):
    result = migrated(layer([LINE] * 700 + [ARC] + [LINE], "EPSG:2174"), tmp_path / "o.shp")
    assert (result["CHANGED"], result["VERDICT"]) == (1, "incomplete")
    assert "CircularString. This affects 1 of the 702 features" in result.warnings
    assert "in feature 701," in result.warnings


def test_a_sample_has_the_features_that_are_at_risk(tmp_path):
    texts = ["short"] * 23_000
    texts[12_346] = "ż" * 200
    source = layer([PLACE] * len(texts), "EPSG:2174", note=texts)
    result = run("addarcs", source, OUTPUT=str(tmp_path / "o.shp"))
    assert "an even sample" in result.notes and result["CHANGED"] == 1
    assert "field note is too long" in result.warnings and "feature 12347" in result.warnings


@pytest.mark.parametrize("ending", ["geojson", "tab", "kml"])
def test_a_curve_with_z_is_straightened_or_named_as_lost(ending, tmp_path):
    arc = "CircularStringZ (3725000 5565000 1, 3725050 5565020 2, 3725100 5565000 3)"
    result = migrated(layer([arc], "EPSG:2174", n=[1]), tmp_path / f"o.{ending}")
    (row,) = read(result["OUTPUT"])
    is_lost = row.geometry is None or row.geometry.IsEmpty()
    assert ("have a missing geometry" if is_lost else "CircularString") in result.warnings
    assert (result["CHANGED"], result["VERDICT"]) == (1, "incomplete")


def test_null_in_a_tab(tmp_path):
    source = layer([PLACE] * 3, "EPSG:2174", floors=[None, 2, None])
    warnings = migrated(source, tmp_path / "o.tab").warnings
    assert "NULL in the field floors. This affects 2 of the 3 features" in warnings
    assert "in feature 1, floors should be NULL and is 0" in warnings


def test_multipoints_in_a_tab_become_rows_and_count_once(tmp_path):
    shape = "MultiPoint ((3725000.123 5565000), (3725010.456 5565000), (3725020.789 5565000))"
    result = migrated(layer([shape] * 2, "EPSG:2174", n=[1, 2]), tmp_path / "o.tab")
    assert ("has gained rows" in result.warnings) == (len(read(result["OUTPUT"])) == 6)
    assert all("affects 2 of the 2 features" in one for one in result.feedback.warnings)


def test_a_long_integer_and_a_time_in_a_shapefile(tmp_path):
    source = layer([PLACE] * 2, "EPSG:2174", "Point?field=big:long&field=at:datetime")
    moment = QDateTime(QDate(1998, 3, 12), QTime(10, 30), Qt.TimeSpec.UTC)
    source.dataProvider().changeAttributeValues({2: {0: 2**62 + 1, 1: moment}})
    result = migrated(source, tmp_path / "o.shp")
    values = read(result["OUTPUT"])[1].values
    assert (values["big"] != 2**62 + 1) == (f"big should be {2**62 + 1}" in result.warnings)
    assert ("10:30:00Z" not in str(values["at"])) == ("at should be" in result.warnings)
    assert result["CHANGED"] == bool(result.warnings)


@pytest.mark.parametrize(
    ("ending", "words", "changed"),
    [
        ("kml", "can hold only WGS84", 0 if reads_fields_of("kml") else 5),
        ("dxf", "are left out: nr, owner, built, share", 5),
        ("fgb", "in another order", 0),
    ],
)
def test_formats_with_a_warning_go_on_working(ending, words, changed, tmp_path):
    result = migrated(parcels(5, dimensions=""), tmp_path / f"o.{ending}")
    assert words in result.warnings and QgsVectorLayer(result["OUTPUT"]).featureCount() >= 5
    assert result["CHANGED"] == changed


@pytest.mark.parametrize("ending", ["gpkg", "shp", "sqlite", "geojson", "gml", "csv", "xlsx"])
@pytest.mark.parametrize("dimensions", ["", "Z"])
def test_a_sound_run_has_no_warning(ending, dimensions, tmp_path):
    assert_sound(migrated(parcels(30, dimensions=dimensions), tmp_path / f"o.{ending}"))
