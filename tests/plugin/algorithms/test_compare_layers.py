"""`comparelayers`: the check of a delivery."""

import csv
import hashlib
from pathlib import Path

import pytest
from qgis.core import QgsVectorLayer

from support.damage import DAMAGES, damage, parcels
from support.qgis_app import layer, refusal, run, save

NAME = "comparelayers"


def points(ids, crs="EPSG:2177", shift=0.0, **columns):
    return layer([(6428000 + n + shift, 5664000) for n in ids], crs, **columns, nr=list(ids))


def differences(before, after, **options):
    result = run(NAME, before, RESULT=after, **options)
    return result, [tuple(row.values())[-4:] for row in result.rows]


@pytest.mark.parametrize("ending", ["gpkg", "shp", "sqlite", "geojson", "gml"])
def test_a_faithful_copy_in_another_format(ending, tmp_path):
    before = save(parcels(30, dimensions="Z"), tmp_path / "before.gpkg")
    result, rows = differences(before, save(parcels(30, dimensions="Z"), tmp_path / f"a.{ending}"))
    assert (rows, result["CHANGED"], result.warnings) == ([], 0, "")


@pytest.mark.parametrize("name", DAMAGES)
def test_every_damage_is_found(name, tmp_path):
    before, after = (save(parcels(30), tmp_path / f"{stem}.gpkg") for stem in "ab")
    damage(after, name, 11)
    result, rows = differences(before, after, MAX_ERROR=0.0005)
    expected = {"a row is doubled": {"31"}}.get(
        name, {"11", "12"} if "two rows" in name else {"12"}
    )
    assert {row[0] for row in rows} == expected and result["CHANGED"] == len(expected)
    assert "The layers differ" in result.warnings


def test_changed_missing_and_extra_features_by_a_key():
    before = points([1, 2, 3, 4], owner=["Nowak", "Kowal", None, "Łoś"])
    after = points([5, 4, 3, 1], owner=["Nowy", "Los", "", "Nowak"])
    result, rows = differences(before, after, KEY="nr")
    assert rows == [
        ("2", None, "present", "missing"),
        ("3", "owner", None, ""),
        ("4", "owner", "Łoś", "Los"),
        ("5", None, "missing", "present"),
    ]
    assert result["CHANGED"] == 4 and "changed: 2; missing: 1; extra: 1" in result.warnings
    assert result.output().fields().names() == ["feature", "field", "before", "after"]


def test_without_a_key_the_order_pairs_them():
    result, rows = differences(points([1, 2, 3]), points([1, 3, 2]))
    assert "by their order" in result.notes and result["CHANGED"] == 2
    assert [row for row in rows if row[1] == "nr"] == [("2", "nr", "2", "3"), ("3", "nr", "3", "2")]


def test_a_geopackages_key_pairs_them_and_is_no_data_beside_another(tmp_path):
    before = save(points([1, 2, 3], fid=[10, 20, 30]), tmp_path / "a.gpkg")
    after = save(points([3, 1, 2], fid=[30, 10, 20]), tmp_path / "b.shp")
    result, rows = differences(before, after)
    assert rows == [] and "paired by the field fid" in result.notes
    assert differences(before, save(points([3, 1, 2]), tmp_path / "c.gpkg"), KEY="nr")[1] == []


@pytest.mark.parametrize(
    ("shift", "tolerance", "changed"),
    [(9e-4, None, 0), (11e-4, None, 2), (0.04, 0.05, 0), (1e-6, 0, 2)],
)
def test_the_tolerance(shift, tolerance, changed):
    result, rows = differences(points([1, 2]), points([1, 2], shift=shift), MAX_ERROR=tolerance)
    assert result["CHANGED"] == changed and [row[1] for row in rows] == ["$geometry"] * changed


def test_the_tolerance_is_in_metres_in_any_crs():
    def changed(crs, place, step):
        moved = layer([(place[0], place[1] + step)], crs)
        return differences(layer([place], crs), moved)[0]["CHANGED"]

    assert [changed("EPSG:4258", (17, 51), step) for step in (8e-9, 1e-8)] == [0, 1]
    assert [changed("EPSG:2263", (1e6, 2e5), feet) for feet in (0.003, 0.004)] == [0, 1]


def test_in_two_crss_all_but_the_positions_is_compared(tmp_path):
    before = save(parcels(30), tmp_path / "a.gpkg")
    after = run("migrate", before, OUTPUT=str(tmp_path / "b.gpkg"))["OUTPUT"]
    result, rows = differences(before, after)
    assert rows == [] and "positions were not compared" in result.warnings
    damage(after, "a hole is gone", 3)
    damage(after, "a geometry is gone", 5)
    damage(after, "a number changes", 7)
    found = [row[:2] for row in differences(before, after)[1]]
    assert found == [("4", "$geometry"), ("6", "$geometry"), ("8", "built")]


def test_fields_that_are_cut_short_lost_or_added(tmp_path):
    before = points([1, 2], owner_surname=["a", "b"], lost=["x", None], code=["007", "8"])
    after = points([1, 2], OWNER_SURNAME=["a", "b"], added=[1, 2], code=[7.0, 8.0])
    result, rows = differences(before, save(after, tmp_path / "b.shp"))
    assert rows == [("1", "lost", "x", None), ("1", "code", "007", "7.0")]
    assert "count as lost: lost." in result.warnings and "not compared: added." in result.notes


def test_a_key_that_repeats():
    before, after = points([1, 1], owner=["a", "b"]), points([1, 1], owner=["b", "a"])
    result, rows = differences(before, after, KEY="nr")
    assert rows == [] and "same value in several features" in result.warnings


def test_refusals(tmp_path):
    assert "no field 'nr'" in refusal(NAME, points([1]), RESULT=layer([(17, 51)], n=[1]), KEY="nr")
    assert "negative" in refusal(NAME, points([1]), RESULT=points([1]), MAX_ERROR=-1)
    after = save(points([1]), tmp_path / "b.gpkg")
    assert "RESULT" in refusal(NAME, points([1]), RESULT=after, OUTPUT=after)
    assert QgsVectorLayer(after).fields().names() == ["fid", "nr"]


@pytest.mark.parametrize("ending", ["csv", "shp", "gpkg"])
def test_long_and_dangerous_text_in_the_table_and_the_report(ending, tmp_path):
    before = save(points([1, 2], note=["=1+1", "界" * 300 + "a"]), tmp_path / "a.gpkg")
    after = points([1, 2], note=["<script>", "界" * 300 + "b"])
    paths = {"OUTPUT": str(tmp_path / f"o.{ending}"), "REPORT": str(tmp_path / "r.html")}
    result, rows = differences(before, after, **paths)
    assert [row[2][-1] + row[3][-1] for row in rows] == ["1>", "ab"]
    html = Path(result["REPORT"]).read_text("utf-8")
    assert "&lt;script&gt;" in html and "<script>" not in html
    assert hashlib.sha256(Path(before).read_bytes()).hexdigest() in html
    if ending == "csv":
        with open(paths["OUTPUT"], encoding="utf-8-sig", newline="") as stream:
            assert next(csv.DictReader(stream))["before"] == "'=1+1"
