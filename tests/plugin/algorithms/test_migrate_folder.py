"""`migratefolder`: the same tree and names, which CRS each dataset gets, and what stays."""

import csv
import os
import shutil

import numpy as np
import pytest
from osgeo import gdal
from qgis import core as q

from support.archives import (
    NEW,
    OLD,
    PLACES,
    at,
    code_of,
    contents,
    corrected,
    drawing,
    inventory,
    listing,
    migrate,
    points_in,
    refused,
    scan,
    vector,
)
from support.background import open_files
from support.limits import files_limited_to
from support.office import sql
from support.qgis_app import Feedback, assert_close, run, vertices
from support.sheets import centres, control, migrated, placed, read, sheet

OWN = {"report.html", "report.csv", "transformation.json"}


@pytest.fixture
def old(tmp_path):
    (tmp_path / "old").mkdir()
    return tmp_path / "old"


def reported(folder):
    with open(folder / "new" / "report.csv", encoding="utf-8-sig", newline="") as stream:
        return {row["input"]: row for row in csv.DictReader(stream)}


def is_unchanged(folder, *names):
    before, after = contents(folder / "old"), contents(folder / "new")
    own = [one for one in before if one.startswith(names)]
    return bool(own) and all(before[one] == after.get(one) for one in own)


def test_every_kind_moves_as_its_own_run_would_into_the_same_tree(old, tmp_path):
    for district in ("Żórawina", "Kobierzyce"):
        vector(old / district / "1997" / "działki.shp")
    vector(old / "sieci.tab")
    vector(old / "sieci2.gml")
    vector(old / "ewid.gpkg", table="a")
    vector(old / "ewid.gpkg", modern := at(17, 51.1, "EPSG:2180"), "EPSG:2180", "b")
    vector(old / "nowe" / "drogi.shp", at(17, 51.1, NEW), NEW)
    drawing(old / "mapa.dxf")
    scan(old / "skan.tif")
    scan(old / "arkusz.png")
    listing(old / "wykaz.txt")
    (old / "pusty").mkdir()
    (old / "opis.pdf").write_bytes(b"%PDF-1.4 \xff")
    options = {"CONTROL": control(tmp_path), "CORRECTION": 0}
    result, new = migrate(tmp_path, SOURCE_CRS=OLD, **options), tmp_path / "new"
    expected = migrated(PLACES, **options)

    assert (result["FAILED"], result["CHANGED"], result.warnings) == (0, 0, "")
    converted = {name for name in contents(old) if name.startswith(("sieci", "arkusz"))}
    made = {"sieci.gpkg", "sieci2.gpkg", "arkusz.tif", "arkusz.tfw"}
    assert contents(new).keys() == contents(old).keys() - converted | made | OWN
    assert (new / "pusty").is_dir() and is_unchanged(tmp_path, "nowe/", "opis.pdf")
    for name in (
        "Żórawina/1997/działki.shp",
        "Kobierzyce/1997/działki.shp",
        "ewid.gpkg",
        "sieci2.gpkg",
    ):
        assert_close(points_in(new / name), expected, 1e-6)
        assert code_of(new / name) == NEW
    assert_close(points_in(new / "mapa.dxf"), expected, 1e-6)
    assert_close(points_in(new / "wykaz.txt"), expected, 5.01e-4)
    assert_close(
        points_in(new / "sieci.gpkg"), migrated(points_in(old / "sieci.tab"), **options), 1e-6
    )
    assert_close(points_in(new / "ewid.gpkg", "b"), modern, 1e-9)
    alone = run(
        "migrateraster",
        str(shutil.copy(old / "skan.tif", tmp_path)),
        OUTPUT=str(tmp_path / "a.tif"),
        **options,
    )
    for name in ("skan.tif", "arkusz.tif"):
        assert np.array_equal(read(str(new / name))[0], read(alone["OUTPUT"])[0])
        assert_close(centres(str(new / name), [0], [0]), centres(alone["OUTPUT"], [0], [0]), 1e-6)
    named = {path for row in reported(tmp_path).values() for path in row["result_files"].split("|")}
    assert named == {str(new / name) for name in contents(new).keys() - OWN}
    assert not [path for path in open_files() if str(tmp_path) in path and "/skan.tif" not in path]


def test_a_sound_run_is_complete_and_can_be_repeated_and_undone(old, tmp_path):
    vector(old / "a.shp")
    listing(old / "b.txt")
    first = migrate(tmp_path, SOURCE_CRS=OLD, CONTROL=control(tmp_path))
    assert (first["VERDICT"], first.warnings) == ("complete", "")
    saved = str(tmp_path / "new" / "transformation.json")
    again = migrate(tmp_path, TRANSFORMATION=saved, OUTPUT=str(tmp_path / "again"))
    assert again["VERDICT"] == "complete"
    assert contents(tmp_path / "again")["b.txt"] == contents(tmp_path / "new")["b.txt"]
    back = tmp_path / "back"
    result = run(
        "migratefolder", str(tmp_path / "new"), TRANSFORMATION=saved, REVERSE=True, OUTPUT=str(back)
    )
    assert result["VERDICT"] == "complete" and code_of(back / "a.shp") == OLD
    assert_close(points_in(back / "a.shp"), PLACES, 1e-5)
    assert_close(points_in(back / "b.txt"), PLACES, 1.01e-3)
    assert (back / "report_old.html").read_bytes() == (
        tmp_path / "new" / "report.html"
    ).read_bytes()


def test_the_inventory_comes_first_then_the_declared_crs_then_source_crs(old, tmp_path):
    zone_three = at(16.9, 52.5, "EPSG:2173")
    vector(old / "listed.shp", zone_three, "")
    vector(old / "overruled.shp", at(17, 51.1, NEW), "EPSG:3330")
    vector(old / "declared.shp", zone_three, "EPSG:2173")
    vector(old / "bare.shp", crs="")
    vector(old / "wrong.shp", crs=NEW)
    table = corrected(
        tmp_path / "i.csv", {"listed.shp": "2173", "overruled.shp": NEW, "bare.shp": ""}
    )
    result = migrate(tmp_path, INVENTORY=table, SOURCE_CRS=OLD, TARGET_CRS=NEW)
    for name in ("listed.shp", "declared.shp"):
        own = migrated(zone_three, "EPSG:2173", TARGET_CRS=NEW, CORRECTION=0)
        assert_close(points_in(tmp_path / "new" / name), own, 1e-6)
    for name in ("bare.shp", "wrong.shp"):
        assert_close(points_in(tmp_path / "new" / name), migrated(PLACES, CORRECTION=0), 1e-6)
    assert is_unchanged(tmp_path, "overruled") and result["VERDICT"] == "remarks"
    (warning,) = result.feedback.warnings
    assert warning.startswith("'wrong.shp': It declares EPSG:2177")


def test_data_in_doubt_is_copied_unchanged_with_its_candidates(old, tmp_path):
    kyiv = at(30.9, 50.45, "EPSG:28406")
    vector(old / "sure.shp", kyiv, "EPSG:28406")
    vector(old / "either.shp", kyiv, "")
    vector(old / "poland.shp", crs="")
    vector(old / "croatia.shp", at(16, 45.8, "EPSG:8677"), "EPSG:8677")
    vector(old / "slip.shp", crs="")
    vector(old / "swapped.shp", kyiv[:, ::-1], "")
    table = corrected(tmp_path / "i.csv", {"slip.shp": "EPSG:28405", "swapped.shp": "EPSG:28406"})
    result = migrate(tmp_path, SOURCE_CRS="EPSG:28406", INVENTORY=table)
    assert (
        result["VERDICT"] == "incomplete" and code_of(tmp_path / "new" / "sure.shp") == "EPSG:5564"
    )
    assert is_unchanged(tmp_path, "either", "poland", "croatia", "slip", "swapped")
    causes = {name: row["stayed_behind"] for name, row in reported(tmp_path).items()}
    assert "fit both EPSG:28406 and the target" in causes["either.shp"]
    assert "EPSG:2174" in causes["poland.shp"] and "another old datum" in causes["croatia.shp"]
    assert "EPSG:2174" in causes["slip.shp"] and "Swap X and Y" in causes["swapped.shp"]
    assert all(f"'{name}'" in result.warnings for name in causes if name != "sure.shp")


def test_a_modern_label_on_numbers_of_the_source_is_in_doubt(old, tmp_path):
    vector(old / "a.shp")
    vector(old / "web.shp", crs="EPSG:3857")
    result = migrate(tmp_path)
    assert result["VERDICT"] == "incomplete" and "fit EPSG:2174 too" in result.warnings


def test_names_that_differ_in_capitals_alone_are_two_datasets(old, tmp_path):
    vector(old / "a.shp")
    if (old / "A.shp").exists():
        pytest.skip("this disk does not tell capitals apart")
    vector(old / "A.shp", PLACES[:2])
    scan(old / "b.tif")
    shutil.copy(old / "b.tif", old / "b.TIF")
    assert migrate(tmp_path)["VERDICT"] == "complete"
    assert contents(tmp_path / "new").keys() == contents(old).keys() | OWN
    assert [len(points_in(tmp_path / "new" / name)) for name in ("a.shp", "A.shp")] == [3, 2]


def test_only_a_named_source_stands_for_files_that_have_no_crs(old, tmp_path):
    vector(old / "bare.shp", crs="")
    assert "Set SOURCE_CRS" in (text := refused(tmp_path)) and "EPSG:2174" in text
    vector(old / "a.shp")
    assert migrate(tmp_path)["VERDICT"] == "incomplete" and is_unchanged(tmp_path, "bare")


def test_a_local_grid_moves_by_its_control_points(old, tmp_path):
    local = np.array([(12000, 31000), (12900, 31050), (12850, 31900), (12020, 31800.0)])
    new = np.add(local, (6416000, 5633000))
    table = np.column_stack([range(4), local[:, ::-1], new[:, ::-1]])
    np.savetxt(tmp_path / "c.txt", table, "%.3f", header="nr x_old y_old x_new y_new", comments="")
    vector(old / "a.shp", local + 5, "")
    vector(old / "modern.shp", new, "")
    result = migrate(tmp_path, CONTROL=str(tmp_path / "c.txt"), TARGET_CRS=NEW)
    assert_close(points_in(tmp_path / "new" / "a.shp"), new + 5, 1e-6)
    assert is_unchanged(tmp_path, "modern") and "'modern.shp'" in result.warnings


def test_each_table_of_a_geopackage_has_its_own_fate(old, tmp_path):
    path = vector(old / "a.gpkg", crs="", table="bare")
    vector(path, elsewhere := at(30.5, 50.45, "EPSG:28406"), "", "doubtful")
    sql(path, "CREATE VIEW shown AS SELECT * FROM bare")
    sql(
        path,
        "INSERT INTO gpkg_contents (table_name, data_type, srs_id) VALUES ('shown', 'features', 0)",
    )
    sql(path, "INSERT INTO gpkg_geometry_columns VALUES ('shown', 'geom', 'POINT', 0, 0, 0)")
    result, new = migrate(tmp_path, SOURCE_CRS=OLD), tmp_path / "new" / "a.gpkg"
    for table in ("bare", "shown"):
        assert_close(points_in(new, table), migrated(PLACES, CORRECTION=0), 1e-6)
        assert code_of(new, table) == NEW
    assert_close(points_in(new, "doubtful"), elsewhere, 1e-9)
    (warning,) = result.feedback.warnings
    assert warning.startswith("'a.gpkg, doubtful'") and result["VERDICT"] == "incomplete"


def test_a_drawing_with_a_prj_gets_a_new_one(old, tmp_path):
    vector(tmp_path / "x.shp").with_suffix(".prj").rename(
        drawing(old / "a.dxf").with_suffix(".prj")
    )
    assert migrate(tmp_path)["VERDICT"] == "complete"
    assert inventory(tmp_path / "new")["a.dxf"]["declared"] == NEW


def test_a_table_of_control_points_is_not_rewritten(old, tmp_path):
    vector(old / "a.shp")
    table = control(old)
    shutil.copy(table, old / "other.txt")
    result = migrate(tmp_path, SOURCE_CRS=OLD, CONTROL=table)
    assert is_unchanged(tmp_path, "control.txt", "other.txt")
    assert "several pairs" in result.warnings and "'control.txt'" not in result.warnings


def test_eastings_without_the_zone_digit_move_by_the_inventory(old, tmp_path):
    points = at(16, 45.8, "EPSG:8677")
    vector(old / "a.shp", points - (5e6, 0), "")
    migrate(tmp_path, INVENTORY=corrected(tmp_path / "i.csv", {"a.shp": "EPSG:8677"}))
    assert_close(points_in(tmp_path / "new" / "a.shp"), migrated(points, "EPSG:8677"), 1e-6)


@pytest.mark.parametrize("ending", ["csv", "gpkg", "xlsx", "ods", ""])
def test_the_inventory_goes_in_as_it_came_out(old, tmp_path, ending):
    vector(old / "=a, b" / "żółć.shp", crs="")
    for name in ("007", "7"):
        vector(old / "two.gpkg", crs="", table=name)
    output = str(tmp_path / f"i.{ending}") if ending else "memory:"
    made = run("identifycrs", FOLDER=str(old), NEAR="16.8,17.2,51,51.2 [EPSG:4326]", OUTPUT=output)
    result = migrate(tmp_path, INVENTORY=made["OUTPUT"] if ending else made.output())
    assert (made.warnings, result["VERDICT"], result.warnings) == ("", "complete", "")
    assert code_of(tmp_path / "new" / "two.gpkg", "007") == NEW


@pytest.mark.parametrize(
    "text",
    [
        "sep=;\r\nInventory of 1997\r\n\r\nPATH ;Layer;CRS;note\r\nŻ\\A.SHP;;2174,0;x\r\n;;;\r\n",
        "crs\tpath\n epsg: 2174 \t./ż/a.shp\n",
        'path,crs\nż/a.shp,"2,174"\n',
        "path|crs\nż/a.shp|EPSG:2174 - Pulkovo 1942(58) / Poland zone IV\n",
    ],
)
@pytest.mark.parametrize("encoding", ["cp1250", "utf-8-sig", "utf-16"])
def test_the_inventory_as_spreadsheets_save_it(old, tmp_path, text, encoding):
    vector(old / "ż" / "a.shp", crs="")
    (tmp_path / "i.txt").write_bytes(text.encode(encoding))
    assert migrate(tmp_path, INVENTORY=str(tmp_path / "i.txt"))["VERDICT"] == "complete"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("file,system\na.shp,2174\n", "columns path and crs"),
        ("path,crs\na.shp,układ 65\n", "Line 2: 'układ 65' is not one CRS"),
        ('path,crs\na.shp,"EPSG:2174, EPSG:3333"\n', "is not one CRS"),
        ("path,crs\na.shp,2174 or 3333\n", "is not one CRS"),
        ("path,crs\na.shp,2174\na.shp,3333\n", "lines 2 and 3"),
        ("path,crs\nb.shp,2174\n", "None of its rows"),
    ],
)
def test_a_bad_inventory_is_refused(old, tmp_path, text, words):
    vector(old / "a.shp")
    (tmp_path / "i.csv").write_text(text, "utf-8")
    assert words in refused(tmp_path, INVENTORY=str(tmp_path / "i.csv"))


def test_a_row_that_names_no_dataset_gets_a_warning(old, tmp_path):
    vector(old / "a.shp")
    table = corrected(tmp_path / "i.csv", {"a.shp": OLD, "gone.shp": OLD})
    assert "3: gone.shp" in migrate(tmp_path, INVENTORY=table).warnings


def test_one_bad_file_never_stops_the_rest(old, tmp_path):
    many = at(17, 51.1, OLD, 3000)
    cut = vector(old / "cut.shp", many)  # GDAL opens it, and reads its last shapes as empty
    cut.write_bytes(cut.read_bytes()[:-40000])
    rows_lost = vector(old / "rows.shp", many).with_suffix(".dbf")  # it fails as it is written
    rows_lost.write_bytes(rows_lost.read_bytes()[:-4000])
    torn = drawing(old / "torn.dxf")
    torn.write_bytes(torn.read_bytes()[:-2000])
    short = scan(old / "short.tif")
    short.write_bytes(short.read_bytes()[:-900])
    vector(old / "no_index.shp").with_suffix(".shx").unlink()
    vector(old / "a|b.shp")
    for name in ("empty.gpkg", "empty.tab", "empty.geojson", "plan.dwg"):
        (old / name).write_bytes(b"!table\n")
    vector(old / "z.shp")
    result = migrate(tmp_path, SOURCE_CRS=OLD)
    bad = ("cut", "rows", "torn", "short", "no_index", "a|b", "empty", "plan")
    assert result["VERDICT"] == "incomplete" and is_unchanged(tmp_path, *bad)
    assert all(f"'{name}" in result.warnings for name in bad)
    assert contents(tmp_path / "new").keys() == contents(old).keys() | OWN
    assert code_of(tmp_path / "new" / "z.shp") == NEW


def test_names_that_would_collide_lose_nothing(old, tmp_path):
    for name in ("a.tab", "a.mif", "b.tab", "b.gpkg", "UPPER.shp"):
        vector(old / name)
    for part in old.glob("UPPER.*"):
        part.rename(part.with_suffix(part.suffix.upper()))
    scan(old / "c.png")
    scan(old / "c.tif")
    for name in ("report.html", ".lock", ".old/x.doc", "b.qml"):
        (old / name).parent.mkdir(exist_ok=True)
        (old / name).write_text(name)
    migrate(tmp_path, SOURCE_CRS=OLD)
    new = tmp_path / "new"
    for name in ("a.gpkg", "a_tab.gpkg", "b.gpkg", "b_tab.gpkg", "c.tif", "c_png.tif", "UPPER.SHP"):
        assert code_of(new / name) == NEW
    assert {one.name for one in new.glob("UPPER.*")} == {one.name for one in old.glob("UPPER.*")}
    kept = {
        "report_old.html": "report.html",
        ".lock_old": ".lock",
        ".old_old/x.doc": ".old/x.doc",
        "b.qml": "b.qml",
    }
    assert {name: (new / name).read_text() for name in kept} == kept


def test_databases_that_change_when_they_are_opened_are_not_touched(old, tmp_path):
    logged = vector(old / "logged.gpkg")
    gdal.VectorTranslate(
        str(old / "lite.sqlite"), str(logged), datasetCreationOptions=["SPATIALITE=YES"]
    )
    sql(old / "lite.sqlite", "DELETE FROM geometry_columns_statistics")
    sql(logged, "PRAGMA journal_mode = WAL")
    (old / "logged.qml").write_text("<qgis/>")
    assert migrate(tmp_path)["VERDICT"] == "complete"
    assert contents(tmp_path / "new").keys() == {"logged.gpkg", "logged.qml", "lite.gpkg", *OWN}
    assert "logged.qml" in reported(tmp_path)["logged.gpkg"]["source_files"]
    for name in ("logged.gpkg", "lite.gpkg"):
        assert_close(points_in(tmp_path / "new" / name), migrated(PLACES, CORRECTION=0), 1e-6)


def test_projects_are_copied_and_named(old, tmp_path):
    vector(old / "a.shp")
    (old / "gmina.qgz").write_bytes(b"PK")
    result = migrate(tmp_path)
    assert result["VERDICT"] == "remarks" and is_unchanged(tmp_path, "gmina")
    assert "gmina.qgz" in result.warnings and "geodesy:migrateproject" in result.warnings


def test_links_are_not_followed_out_of_the_folder(old, tmp_path):
    vector(old / "in" / "a.shp")
    outside = vector(tmp_path / "outside" / "secret.shp")
    (old / "out").symlink_to(outside.parent)
    (old / "loop").symlink_to(old / "in")
    (old / "in" / "up").symlink_to(old)
    (old / "dead.txt").symlink_to(tmp_path / "nothing")
    half = vector(old / "half.shp").with_suffix(".dbf")
    half.unlink()
    half.symlink_to(outside.with_suffix(".dbf"))
    os.mkfifo(old / "pipe.txt")
    assert list(inventory(old)) == ["half.shp", "in/a.shp"]
    result = run("migratefolder", str(old), OUTPUT=str(new := tmp_path / "new"), CORRECTION=0)
    assert result["VERDICT"] == "incomplete"
    for name in ("out", "dead.txt", "half.dbf", "pipe.txt"):
        assert not os.path.lexists(new / name) and f"'{name}'" in result.warnings
    assert (new / "loop").resolve() == new / "in" and (new / "in" / "up").resolve() == new


def test_outputs_inside_the_input_are_refused(old, tmp_path):
    vector(old / "a.shp")
    (tmp_path / "alias").symlink_to(old)
    before = contents(old)
    for name, path in (
        ("OUTPUT", old / "new"),
        ("OUTPUT", tmp_path / "alias" / "n"),
        ("REPORT", old / "r.html"),
    ):
        assert f"{name} is inside the old folder" in refused(tmp_path, **{name: str(path)})
    assert contents(old) == before and sorted(os.listdir(old)) == sorted(before)


def test_too_little_room_is_refused_before_the_work(old, tmp_path):
    vector(old / "a.shp")
    with open(old / "huge.bin", "wb") as stream:  # which takes no room itself
        stream.truncate(shutil.disk_usage(old).free + (1 << 30))
    assert "needs at least" in refused(tmp_path)


def test_a_failed_or_cancelled_run_leaves_no_folder(old, tmp_path):
    vector(old / "a.shp", at(17, 51.1, OLD, 4000))
    vector(old / "b.shp")
    with files_limited_to(50_000):
        assert "Make room" in refused(tmp_path)
    feedback = Feedback()
    feedback.progressChanged.connect(lambda share: share > 50 and feedback.cancel())
    migrate(tmp_path, feedback=feedback)
    assert not (tmp_path / "new").exists()


def test_the_bar_moves_by_bytes(old, tmp_path):
    vector(old / "a.shp")
    (old / "large.bin").write_bytes(bytes(20 << 20))
    feedback, shares = Feedback(), []
    feedback.progressChanged.connect(shares.append)
    migrate(tmp_path, feedback=feedback)
    assert shares == sorted(shares) and np.diff(shares).max() < 10 and shares[-1] > 99


def test_nothing_to_move_is_refused(old, tmp_path):
    vector(old / "a.shp", at(17, 51.1, NEW), NEW)
    assert "no data in EPSG:2174" in refused(tmp_path, SOURCE_CRS=OLD)


def test_unsaved_edits_are_refused(project, old, tmp_path):
    shown = project.addMapLayer(q.QgsVectorLayer(str(vector(old / "a.shp")), "edited"))
    shown.startEditing()
    shown.deleteFeature(0)
    assert "unsaved edits: edited" in refused(tmp_path)
    shown.rollBack()


@pytest.mark.parametrize(("kind", "is_named"), [("int16", True), ("uint8", False)])
def test_a_terrain_in_whole_metres_is_not_passed_over(kind, is_named, old, tmp_path, models):
    sheet(old / "nmt.tif", np.full((9, 9), 120, kind), placed(5, corner=PLACES[0]))
    result = migrate(tmp_path, SOURCE_CRS=OLD, VERTICAL=1)
    assert ("may hold heights" in result.warnings) == is_named


def test_heights_are_converted_once(old, tmp_path, models):
    with_z = np.column_stack([PLACES, [120, 121, 122]])
    vector(old / "a.gpkg", with_z)
    vector(old / "c.geojson", with_z)
    (old / "b.txt").write_text(
        "".join(f"{n} {y} {x} {z:.3f}\n" for n, (x, y, z) in enumerate(with_z))
        + "9 5565000.1 3725000.1\n"
    )
    sheet(old / "nmt.tif", np.full((9, 9), 120, "float32"), placed(5, corner=PLACES[0]))
    result = migrate(tmp_path, SOURCE_CRS=OLD, VERTICAL=1, TERRAINS="nmt")
    new = tmp_path / "new"
    alone = run("migrate", shutil.copy(old / "a.gpkg", tmp_path), VERTICAL=1, CORRECTION=0).xyz
    alone[:, :2] = migrated(PLACES, CORRECTION=0)  # a folder's points are placed at the height 0
    assert (result["VERDICT"], result.warnings) == ("complete", "") and abs(
        alone[0, 2] - 120
    ) > 0.05
    assert_close(vertices(q.QgsVectorLayer(str(new / "a.gpkg"))), alone, 1e-6)
    assert_close(np.loadtxt(new / "b.txt", max_rows=3)[:, 3], alone[:, 2], 5.01e-4)
    values, has_data = read(str(new / "nmt.tif"))
    assert_close(values[has_data], alone[0, 2], 0.002)
    run(
        "migratefolder",
        str(new),
        SOURCE_CRS=NEW,
        TARGET_CRS=NEW,
        VERTICAL=1,
        OUTPUT=str(tmp_path / "2"),
    )
    for name in ("a.gpkg", "c.gpkg"):
        assert_close(vertices(q.QgsVectorLayer(str(tmp_path / "2" / name))), alone, 1e-6)
    assert "TERRAINS: 'x'" in refused(tmp_path / "2", INPUT=str(old), VERTICAL=1, TERRAINS="x")
