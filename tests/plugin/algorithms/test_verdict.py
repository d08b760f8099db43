"""The verdict, and the report's account of the data."""

import csv
import hashlib
import re
import subprocess
import sys
from html import unescape
from pathlib import Path

import numpy as np
import pyproj
import pytest
from osgeo import gdal, ogr
from pyproj.transformer import TransformerGroup
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsVectorLayer

from geodesy_toolbox.core.messages import Message
from geodesy_toolbox.host.log import Log
from support.damage import parcels
from support.every_algorithm import parameters_for
from support.office import office
from support.own_reader import read
from support.paths import ROOT
from support.project_runs import holding, migrate
from support.qgis_app import Feedback, assert_close, layer, run, save, speaking, vertices

CONTROL = str(ROOT / "examples" / "control_1965_2000.txt")
PLACE = (3725000, 5565000)


def sections(path):
    """By its heading, the rows of each section's tables; and under "" the text before them."""
    html = Path(path).read_text("utf-8").partition("</h1>")[2]
    opening, *parts = html.split("<h2>")
    found = {"": unescape(re.sub(r"<[^>]*>", " ", opening)).strip()}
    for heading, _, body in (part.partition("</h2>") for part in parts):
        rows = (re.findall(r"<td[^>]*>(.*?)</td>", row, re.S) for row in body.split("<tr"))
        found[heading] = [list(map(unescape, cells)) for cells in rows if cells]
    found["Files"] = [
        [role, str(Path(unescape(folder), unescape(name))), digest]
        for role, folder, body in re.findall(
            r"<th>(Source|Result): (.*?)</th>(.*?)</table>", html, re.S
        )
        for name, digest in re.findall(r"<td>(.*?)</td><td>(.*?)</td>", body)
    ]
    return found


def reported(source, folder, **options):
    paths = {"OUTPUT": str(folder / "new.gpkg"), "REPORT": str(folder / "r.html")}
    result = run("migrate", source, **{"CORRECTION": 0, **paths, **options})
    return result, sections(result["REPORT"])


def sha256(path):
    return hashlib.sha256(Path(path).read_bytes()).hexdigest()


def test_complete(tmp_path):
    result, report = reported(parcels(7), tmp_path, CONTROL=CONTROL, TOLERANCE=0.5)
    assert result["VERDICT"] == "complete" and report[""].startswith("Complete: ")
    assert "nothing more to do" in report[""] and report["What stayed behind"] == []
    assert report["Comparison with the source"] == [["input", "7", "7", "0", "7", "35", "0"]]


def test_the_log_ends_with_the_verdict_and_the_warnings(tmp_path):
    result, _ = reported(parcels(7), tmp_path, CONTROL=CONTROL, TOLERANCE=0.001)
    ending = result.notes[result.notes.index("Incomplete: ") :].splitlines()
    (warning,) = result.warnings.splitlines()
    assert ending[1].startswith("Accuracy of the result") and "outside its tolerance" in ending[2]
    assert ending[-1] == warning


def test_many_warnings_do_not_bury_the_verdict():
    log = Log(feedback := Feedback())
    log.conclusion.append(Message("The verdict."))
    for number in range(50):
        log.warn("Warning {number}.", number=number)
    log.conclude(feedback)
    assert feedback.notes[0] == "The verdict." and feedback.notes[-1].endswith(": 44.")
    assert (len(feedback.notes), len(feedback.warnings)) == (8, 50)


@pytest.mark.parametrize(
    ("options", "is_shown"), [({}, False), ({"INTERPOLATION": 3}, True), ({"EXCLUDE": "101"}, True)]
)
def test_a_column_of_zeros_is_left_out_of_the_report(options, is_shown, tmp_path):
    result, _ = reported(parcels(1), tmp_path, CONTROL=CONTROL, **options)
    text = Path(result["REPORT"]).read_text("utf-8")
    assert ("Error in the result (m)" in text) == is_shown
    assert ("lands exactly on its given place" in text) == ("INTERPOLATION" not in options)


def test_a_feature_that_never_had_a_geometry_is_no_loss(tmp_path):
    result, report = reported(layer([PLACE, None], "EPSG:2174"), tmp_path)
    assert result["VERDICT"] != "incomplete"
    assert report["Comparison with the source"][0][1:4] == ["2", "2", "1"]


def test_remarks_are_never_translated(tmp_path):
    with speaking("pl"):
        result, report = reported(layer([PLACE], "EPSG:2174"), tmp_path, VERTICAL=1)
    assert result["VERDICT"] == "remarks" and report[""].startswith("Kompletna, z uwagami")


def test_an_accepted_fit_over_lost_geometries_is_incomplete(tmp_path):
    source = layer([PLACE] * 30 + ["Point (3725000 1e999)"] * 2, "EPSG:2174")
    result, report = reported(source, tmp_path, CONTROL=CONTROL, TOLERANCE=0.5)
    assert (result["VERDICT"], result["FAILED"], result["CHANGED"]) == ("incomplete", 2, 0)
    assert report[""].startswith("Incomplete") and "What to do next" in report[""]
    ((name, cause),) = report["What stayed behind"]
    assert name == "input" and "lost their geometry: 2, since" in cause


def test_a_fit_outside_its_tolerance_is_incomplete(tmp_path):
    result, report = reported(parcels(2), tmp_path, CONTROL=CONTROL, TOLERANCE=0.001)
    assert result["VERDICT"] == "incomplete" and "outside its tolerance" in report[""]


def test_a_filter_leaves_old_data_behind(tmp_path):
    source = parcels(4)
    source.setSubsetString("built > 1001")
    result, report = reported(source, tmp_path)
    assert result["VERDICT"] == "incomplete" and "filter" in report["What stayed behind"][0][1]


def test_a_selection_is_named_and_is_no_fault(project, tmp_path):
    (source,) = holding(project, parcels(4))
    source.selectByIds([2])
    result, report = reported(QgsProcessingFeatureSourceDefinition(source.id(), True), tmp_path)
    assert result["VERDICT"] == "complete" and "Only the selected" in report["Results"][0][-1]


def test_a_value_that_the_stream_cannot_read_stays_behind(tmp_path):
    source = save(parcels(4), tmp_path / "old.gpkg")
    gdal.OpenEx(source, gdal.OF_UPDATE).ExecuteSQL("UPDATE old SET built = 'about 1900'")
    assert reported(source, tmp_path)[0]["VERDICT"] == "complete"
    result, report = reported(source, tmp_path, OUTPUT="memory:")
    assert result["VERDICT"] == "incomplete" and "built" in report["What stayed behind"][0][1]


def test_every_file_has_its_checksum(tmp_path):
    source = save(parcels(3), tmp_path / "old.shp")
    _, report = reported(source, tmp_path, OUTPUT=str(tmp_path / "new.shp"))
    assert sorted(report["Files"]) == sorted(
        [role, str(path), sha256(path)]
        for role, stem in (("Source", "old"), ("Result", "new"))
        for path in tmp_path.glob(f"{stem}.*")
    )


def test_a_file_whose_table_is_still_to_be_replaced_has_no_checksum(tmp_path):
    output = f"ogr:dbname='{tmp_path}/all.gpkg' table=\"t\" (geom)"
    ((_, path, digest),) = reported(parcels(3), tmp_path, OUTPUT=output)[1]["Files"]
    assert digest == sha256(path)
    assert reported(parcels(3), tmp_path, OUTPUT=output)[1]["Files"] == [["Result", path, "—"]]


def test_a_checksum_leaves_an_open_database_its_locks(tmp_path):
    """Without them, another program that closed the file would delete its log."""
    source = save(parcels(3), tmp_path / "old.gpkg")
    held = gdal.OpenEx(source, gdal.OF_VECTOR | gdal.OF_UPDATE)
    held.ReleaseResultSet(held.ExecuteSQL("PRAGMA journal_mode = WAL"))
    held.ExecuteSQL("CREATE TABLE notes (text)")
    files = reported(source, tmp_path)[1]["Files"]
    visit = f"import sqlite3; sqlite3.connect({source!r}).execute('PRAGMA schema_version')"
    subprocess.run([sys.executable, "-c", visit], check=True)
    assert Path(source + "-wal").exists()
    assert files[:2] == [["Source", path, sha256(path)] for path in (source, source + "-wal")]


def test_the_movement_is_that_between_the_results_with_and_without_the_fit(tmp_path):
    source = parcels(300)
    result, report = reported(source, tmp_path, CONTROL=CONTROL, OPERATION="EPSG:1644")
    group = TransformerGroup(2174, 2177, always_xy=True)
    to_2000 = next(one for one in group.transformers if "to ETRS89 (1)" in one.description)
    old, new = vertices(source)[:, :2], result.xyz[:, :2]
    distances = np.hypot(*(new.T - to_2000.transform(*old.T)))
    ((_, *figures),) = report["Movement"]
    expected = [*old[0, ::-1], *new[0, ::-1], distances.min(), distances.mean(), distances.max()]
    assert_close(np.array(figures, float), expected, 0.0015)


CIRCLE = "CurvePolygon (CircularString (3725000 5565000, 3725080 5565000, 3725000 5565000))"


@pytest.mark.parametrize("kind", ["rings", "parts and holes", "circles"])
def test_areas_agree_with_gdals(kind, tmp_path):
    sides = np.random.default_rng(1).uniform(20, 300, 200)
    corners = np.array([(0, 0), (0, 1), (1, 1.2), (1, 0), (0, 0)])
    rings = (", ".join(f"{x} {y}" for x, y in corners * side + PLACE) for side in sides)
    shapes = [f"Polygon (({ring}))" for ring in rings] if kind == "rings" else [CIRCLE] * 200
    made = parcels(200) if kind == "parts and holes" else layer([*shapes, None], "EPSG:2174")
    source = save(made, tmp_path / "old.gpkg")
    result, report = reported(source, tmp_path)
    old, new = (
        np.array([ogr.Geometry.GetArea(row.geometry) for row in read(path)[: len(shapes)]])
        for path in (source, result["OUTPUT"])
    )
    ((_, *figures),) = report["Areas"]
    changed = np.sum(np.rint(old) != np.rint(new))
    expected = [old.size, old.sum(), new.sum(), new.sum() - old.sum(), changed]
    assert_close(np.array(figures, float), expected, 0.006)
    assert "Areas change, though the ground does not" in Path(result["REPORT"]).read_text("utf-8")


def test_areas_in_degrees_are_on_the_ellipsoid(tmp_path):
    source = layer(["Polygon ((17 51, 17 51.01, 17.01 51.01, 17 51))"], "EPSG:4179")
    area, _ = pyproj.Geod(ellps="krass").polygon_area_perimeter([17, 17, 17.01], [51, 51.01, 51.01])
    assert_close(float(reported(source, tmp_path)[1]["Areas"][0][2]), abs(area), 0.006)


def test_a_drawings_entities_by_layer_and_type(tmp_path, models):
    import ezdxf

    given = parameters_for("migratedxf", tmp_path)
    result = run("migratedxf", **given)
    rows = sections(result["REPORT"])["Entities in both files, by layer"]
    drawing = ezdxf.readfile(result["OUTPUT"])
    drawn = [*drawing.modelspace(), *drawing.layout()]
    kinds = [(one.dxf.layer, one.dxftype()) for one in drawn]
    assert rows == [[*kind, *[str(kinds.count(kind))] * 2] for kind in sorted(set(kinds))]
    assert (result["VERDICT"] == "incomplete") == bool(result["FAILED"])


def table_of(result):
    with open(Path(result["OUTPUT"], "report.csv"), encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def test_a_projects_table_has_the_reports_rows_and_text_stays_text(project, tmp_path):
    paths = [save(parcels(5), tmp_path / name) for name in ("a.gpkg", "b.shp", "c.sqlite")]
    names = ["=cmd|' /C calc'!A0", 'a;@b, "c"', "<b>Łąki</b>"]
    holding(project, *map(QgsVectorLayer, paths, names))
    result = migrate(tmp_path, CONTROL=CONTROL)
    assert (result["VERDICT"], result["CHANGED"]) == ("complete", 0)
    report, rows = sections(result["REPORT"]), table_of(result)
    assert {row["input"] for row in rows} == {"'" + names[0], 'a;\'@b, "c"', names[2]}
    counts = [list(row.values())[3:9] for row in rows]
    assert counts == [row[1:] for row in report["Comparison with the source"]]
    assert {row[0] for row in report["Areas"]} == set(names)
    for row, side in ((row, side) for row in rows for side in ("source", "result")):
        files, digests = (row[f"{side}_{part}"].split("|") for part in ("files", "sha256"))
        listed = {(path, digest) for _, path, digest in report["Files"]}
        assert set(zip(files, digests)) <= listed
        assert side == "source" or list(map(sha256, files)) == digests


def test_a_warning_of_many_layers_is_printed_once(project, tmp_path):
    far = layer([(3745000, 5565000)], "EPSG:2174")
    holding(project, *(save(far, tmp_path / f"{n}.gpkg") for n in range(3)))
    result = migrate(tmp_path, CONTROL=CONTROL)
    opening = sections(result["REPORT"])[""]
    assert (result.warnings.count("the hull"), opening.count("the hull")) == (3, 1)
    assert "layers concerned (3): " in opening and all(f"L{n}" in opening for n in range(3))


def test_a_layer_on_another_old_datum_stays_behind(project, tmp_path):
    other = QgsVectorLayer(
        save(layer([(4550000, 5460000)], "EPSG:3120"), tmp_path / "b.gpkg"), "III"
    )
    modern = QgsVectorLayer(save(layer([(17, 51)]), tmp_path / "c.gpkg"), "GNSS")
    holding(project, save(parcels(2), tmp_path / "a.gpkg"), modern)
    assert migrate(tmp_path / "first")["VERDICT"] == "complete"
    holding(project, other)
    result = migrate(tmp_path, SOURCE_CRS="EPSG:2174")
    ((name, cause),) = sections(result["REPORT"])["What stayed behind"]
    assert (result["VERDICT"], name) == ("incomplete", "III") and "old datum" in cause
    assert [row["input"] for row in table_of(result) if row["stayed_behind"]] == ["III"]


def test_a_projects_relations_joins_and_layouts(project, tmp_path):
    office(project, tmp_path)
    layers = project.mapLayers().values()
    joins = sum(len(one.vectorJoins()) for one in layers if isinstance(one, QgsVectorLayer))
    parts = project.relationManager().relations(), project.layoutManager().layouts()
    joins -= sum(bool(getattr(one, "auxiliaryLayer", bool)()) for one in layers)  # QGIS's own
    counts = {"Layers": len(layers), "Relations": len(parts[0]), "Joins": joins}
    counts["Layouts"] = len(parts[1])
    assert min(counts.values()) > 0
    rows = sections(migrate(tmp_path)["REPORT"])["Project"]
    assert rows == [[name, str(count), str(count)] for name, count in counts.items()]


def test_a_result_that_cannot_be_read_back_is_not_called_complete(tmp_path):
    """GDAL writes PostgreSQL's dumps, and cannot open them."""
    result = run("migrate", parcels(2), CORRECTION=0, OUTPUT=str(tmp_path / "dump.sql"))
    assert result["VERDICT"] == "incomplete" and "cannot be read back" in result.warnings
