"""One saved transformation serves rasters, drawings, projects, grids and comparisons, both ways."""

import hashlib
import html
import re
import shutil
from pathlib import Path

import numpy as np
import pyproj
import pytest
from qgis import core as q

from support.background import model_of
from support.drawings import every_entity, exploded, saved
from support.office import office
from support.paths import ROOT
from support.project_runs import holding, migrate, opened, refused
from support.qgis_app import assert_close, layer, refusal, run, save, vertices
from support.saved import LOCAL, PLACES, content, local_control, saving, with_z
from support.sheets import CORNER, centres, control, migrated, placed, read, sheet

INDEXES = np.indices((200, 200), float)[::-1]
HDKS = str(ROOT / "tests" / "samples" / "faults" / "control_hdks.txt")


@pytest.fixture(params=["EPSG:2174", ""], ids=["1965", "local"])
def adopted(request, models, tmp_path):
    """A file, the CRS and corner of its old data, and where its settings themselves put points."""
    crs = request.param
    options = {"CONTROL": control(tmp_path), "EXCLUDE": "7.000"} if crs else local_control(tmp_path)
    path, _ = saving(tmp_path, PLACES if crs else LOCAL, crs, **options)
    corner = CORNER + np.array([200, -200]) if crs else np.array([200.0, 800.0])
    return path, crs, corner, lambda points: migrated(points, crs, **options)


def is_named_in(report, path):
    sha256 = hashlib.sha256(Path(path).read_bytes()).hexdigest()
    return f"{Path(path).name} (SHA-256 {sha256})" in Path(report).read_text("utf-8")


def origins(source, result):
    """The places in a sheet of indexes that some pixels of a result show, and their own."""
    values = read(result)[0]
    rows, columns = np.argwhere(((values > 9) & (values < 190)).all(axis=0))[::50].T
    return centres(source, *values[:, rows, columns]), centres(result, columns, rows)


def test_a_raster(adopted, tmp_path):
    path, _, corner, truth = adopted
    old = sheet(tmp_path / "old.tif", INDEXES, placed(0.1, corner=corner), crs="")
    given = {"TRANSFORMATION": path, "REPORT": str(tmp_path / "r.html")}
    there = run("migrateraster", old, OUTPUT=str(tmp_path / "new.tif"), **given)
    before, after = origins(old, there["OUTPUT"])
    assert_close(after, truth(before), 0.01)  # a tenth of a pixel
    assert not there.warnings and is_named_in(there["REPORT"], path)
    again = {"OUTPUT": str(tmp_path / "back.tif"), **given}
    assert "turn REVERSE on" in refusal("migrateraster", there["OUTPUT"], **again)
    back = run("migrateraster", there["OUTPUT"], REVERSE=True, **again)
    assert_close(*origins(old, back["OUTPUT"]), 0.01)


def test_heights_reach_a_terrain_and_pass_over_a_scan(models, tmp_path):
    path, first = saving(tmp_path, with_z(CORNER[None] + (25, -25), 100.0), VERTICAL=1)
    for kind, expected in (("float32", first[0, 2]), ("uint8", 100)):
        old = sheet(tmp_path / f"{kind}.tif", np.full((100, 100), 100, kind))
        given = {"TRANSFORMATION": path, "OUTPUT": str(tmp_path / "new.tif")}
        there = run("migrateraster", old, **given)
        assert_close(read(there["OUTPUT"])[0][0, 50, 50], expected, 1e-4)
        given |= {"REVERSE": True, "OUTPUT": str(tmp_path / "back.tif")}
        back = run("migrateraster", there["OUTPUT"], **given)
        assert_close(read(back["OUTPUT"])[0][0, 50, 50], 100, 1e-4)
        assert not there.warnings + back.warnings


def test_a_drawing(adopted, tmp_path):
    path, _, corner, truth = adopted
    old = saved(every_entity(tuple(corner - (0, 400))), tmp_path / "old.dxf")
    new, back = str(tmp_path / "new.dxf"), str(tmp_path / "back.dxf")
    there = run("migratedxf", old, TRANSFORMATION=path, OUTPUT=new)
    assert "turn REVERSE on" in refusal("migratedxf", new, TRANSFORMATION=path, OUTPUT=back)
    home = run("migratedxf", new, TRANSFORMATION=path, REVERSE=True, OUTPUT=back)
    assert (there["VERDICT"], home["VERDICT"]) == ("complete", "complete")
    before, after, again = (np.vstack([*exploded(one).values()]) for one in (old, new, back))
    assert_close(after[:, :2], truth(before[:, :2]), 0.01)
    assert_close(again, before, 1e-4)


def test_a_project_both_ways(adopted, project, tmp_path):
    path, crs, corner, truth = adopted
    points = corner + np.array([(0, 0), (300, -200)])
    files = [save(layer(points, own), tmp_path / f"{n}.shp") for n, own in enumerate((crs, ""))]
    scan = sheet(tmp_path / "scan.tif", INDEXES, placed(2, corner=corner), crs=crs)
    holding(project, *files, q.QgsRasterLayer(scan, "scan"), crs=crs)
    there = migrate(tmp_path, TRANSFORMATION=path, CORRECTION=2)
    assert there["VERDICT"] == "complete" and is_named_in(there["REPORT"], path)
    assert (tmp_path / "new" / "transformation.json").read_bytes() == Path(path).read_bytes()
    layers = opened(project, there["PROJECT"])
    for name in ("L0", "L1"):
        assert_close(vertices(layers[name])[:, :2], truth(points), 1e-8)
    assert "turn REVERSE on" in refused(tmp_path / "home", TRANSFORMATION=path)
    back = migrate(tmp_path / "home", TRANSFORMATION=path, REVERSE=True, CORRECTION=2)
    layers = opened(project, back["PROJECT"])
    assert_close(vertices(layers["L0"])[:, :2], points, 1e-5)
    assert (back["VERDICT"], project.crs().authid(), layers["L1"].crs().authid()) == (
        "complete",
        crs,
        crs,
    )


def test_a_project_remembers(models, project, tmp_path):
    office(project, tmp_path)
    options = {"CONTROL": control(tmp_path), "EXCLUDE": "7.000", "CORRECTION": 1}
    result = migrate(tmp_path, **options, SAVE_TRANSFORMATION=str(tmp_path / "copy.json"))
    shutil.move(tmp_path / "new", tmp_path / "moved")
    path = str(tmp_path / "moved" / "transformation.json")
    assert content(path) == content(result["SAVE_TRANSFORMATION"])
    opened(project, tmp_path / "moved" / "office.qgz")
    assert project.write()  # QGIS keeps the record
    opened(project, tmp_path / "moved" / "office.qgz")

    late = layer(PLACES, "EPSG:2174")
    assert f"by the saved transformation {path}, and this run" in run("migrate", late).warnings
    right = run("migrate", late, TRANSFORMATION=str(tmp_path / "copy.json"))
    assert not right.warnings
    assert path in run("migrate", right.output(), TARGET_CRS="EPSG:2174").warnings
    assert path in run("migrate", late, TRANSFORMATION=saving(tmp_path)[0]).warnings
    assert not run("migrate", late, TARGET_CRS="EPSG:2180").warnings
    Path(path).unlink()
    assert f"{path}, which cannot be read now" in run("migrate", late).warnings
    project.clear()
    assert_close(right.xyz[:, :2], migrated(PLACES, **options), 1e-9)


def test_a_project_in_input_remembers_too(project, tmp_path):
    holding(project, save(layer(PLACES, "EPSG:2174"), tmp_path / "a.gpkg"))
    first = migrate(tmp_path)
    assert first["SAVE_TRANSFORMATION"] == str(tmp_path / "new" / "transformation.json")
    project.clear()
    way_back = {"INPUT": first["PROJECT"], "SOURCE_CRS": "EPSG:2177", "TARGET_CRS": "EPSG:2174"}
    assert first["SAVE_TRANSFORMATION"] in migrate(tmp_path / "back", **way_back).warnings


def test_no_other_output_takes_the_files_name(project, tmp_path):
    holding(project, save(layer(PLACES, "EPSG:2174"), tmp_path / "a.gpkg"))
    for output, name in (("REPORT", "transformation.json"), ("SAVE_TRANSFORMATION", "report.csv")):
        taken = {output: str(tmp_path / "new" / name)}
        assert f"needs the name {name} itself" in refused(tmp_path, **taken)


def test_the_projects_own_transformation(project, tmp_path):
    (old,) = holding(project, layer([(5575000, 5074000)], "EPSG:8677"), crs="EPSG:3765")
    assert not run("migrate", old).warnings
    options = {"SOURCE_CRS": "EPSG:8677", "EXTENT": "5574000,5576000,5073000,5075000"}
    options |= {"OUTPUT": str(tmp_path / "g.gsb"), "USE_IN_PROJECT": True}
    run("exportgrid", **options)
    assert not run("exportgrid", **options, CONTROL=HDKS).warnings  # which replaces that one
    drawn = q.QgsCoordinateTransform(old.crs(), project.crs(), project).transform(5575000, 5074000)
    ours = run("migrate", old)
    assert_close(np.hypot(*(ours.xyz[0, :2] - list(drawn))), 0.72, 0.005)
    assert "draws this data up to 0.72 m from where this run puts it" in ours.warnings
    assert "0.72 m" in run("migrate", ours.output(), TARGET_CRS="EPSG:8677").warnings
    assert not run("migrate", old, CONTROL=HDKS).warnings
    assert not run("migrate", old, SHIFT_GRID=options["OUTPUT"]).warnings


@pytest.mark.parametrize("reverse", [False, True])
def test_a_grid_needs_no_other_setting(reverse, models, project, tmp_path):
    path, first = saving(tmp_path, CONTROL=control(tmp_path), INTERPOLATION=2, VERTICAL=1)
    holding(project, layer(PLACES[:2], "EPSG:2174"))  # the grid must cover more than this
    given = {"OUTPUT": str(tmp_path / "g.gsb"), "REPORT": str(tmp_path / "r.html")}
    result = run("exportgrid", TRANSFORMATION=path, REVERSE=reverse, **given)
    start, end = (PLACES, first[:, :2])[:: -1 if reverse else 1]
    got = pyproj.Transformer.from_pipeline(result["PIPELINE"]).transform(*start.T)
    assert_close(np.column_stack(got), end, 0.001)
    assert not result.warnings and is_named_in(result["REPORT"], path)
    other = "EPSG:2174" if reverse else "EPSG:2177"
    given |= {"TRANSFORMATION": path, "REVERSE": reverse, "SOURCE_CRS": other}
    assert "turn REVERSE" in refusal("exportgrid", **given)


def test_a_local_grid_has_a_pipeline_and_no_grid(tmp_path):
    options = {**local_control(tmp_path), "REPORT": str(tmp_path / "r.html")}
    path, first = saving(tmp_path, LOCAL, "", **options, INTERPOLATION=3)
    page = html.unescape((tmp_path / "r.html").read_text("utf-8"))
    pipeline = re.search(r"<code>(\+proj=pipeline.*?)</code>", page)[1]
    got = pyproj.Transformer.from_pipeline(pipeline).transform(*LOCAL.T)
    assert_close(np.column_stack(got), first[:, :2], 1e-8)
    assert is_named_in(options["REPORT"], path)
    given = {"TRANSFORMATION": path, "OUTPUT": str(tmp_path / "g.gsb")}
    assert "t.json is for a local grid" in refusal("exportgrid", **given)
    saving(tmp_path, LOCAL, "", **options)
    page = html.unescape((tmp_path / "r.html").read_text("utf-8"))
    assert "+proj" not in page and "no NTv2 grid can follow Hausbrandt's correction" in page


def test_a_comparison_across_the_two_crss(adopted, tmp_path):
    path, crs, corner, truth = adopted
    points = corner + np.array([(0, 0), (100, -50), (200, -300), (300, -100)])
    delivered = truth(points) + np.array([(0, 0), (0.0004, 0), (0.003, 0), (0, 0)])
    before, after = layer(with_z(points), crs), layer(with_z(delivered), "EPSG:2177")
    for pair in ((before, after), (after, before), (layer(with_z(delivered), ""), before)):
        given = {"RESULT": pair[1], "TRANSFORMATION": path, "REPORT": str(tmp_path / "r.html")}
        result = run("comparelayers", pair[0], **given)
        assert [(row["feature"], row["field"]) for row in result.rows] == [("3", "$geometry")]
        assert is_named_in(result["REPORT"], path)
    given = {"RESULT": layer(delivered, "EPSG:2180"), "TRANSFORMATION": path}
    assert "and EPSG:2177, and the layers are in" in refusal("comparelayers", before, **given)


def test_a_comparison_follows_heights_arcs_and_failures(models, tmp_path):
    path, _ = saving(tmp_path, VERTICAL=1, TARGET_CRS="EPSG:4258")
    x, y = CORNER
    arcs = [f"CircularStringZ({x} {y} 90, {x + n} {y + n} 91, {x + 2 * n} {y} 92)" for n in (5, 9)]
    before = layer([*arcs, None], "EPSG:2174")
    after = run("migrate", before, TRANSFORMATION=path).output()
    assert run("comparelayers", before, RESULT=after, TRANSFORMATION=path)["CHANGED"] == 0
    unraised = run("migrate", before, TARGET_CRS="EPSG:4258").output()
    assert run("comparelayers", before, RESULT=unraised, TRANSFORMATION=path)["CHANGED"] == 2
    stray = layer([tuple(CORNER), (1, 2)], "EPSG:2174")
    moved = run("migrate", stray, TRANSFORMATION=path).output()
    assert run("comparelayers", stray, RESULT=moved, TRANSFORMATION=path)["CHANGED"] == 1


def test_a_model_goes_there_and_back(adopted, tmp_path):
    path, crs, corner, _ = adopted
    old = save(layer([tuple(corner)], crs), tmp_path / "old.shp")
    back = {"TRANSFORMATION": path, "REVERSE": True, "OUTPUT": str(tmp_path / "back.shp")}
    model, given = model_of(("migrate", {"INPUT": old, "TRANSFORMATION": path}), ("migrate", back))
    run(model, **given)
    assert_close(vertices(q.QgsVectorLayer(back["OUTPUT"]))[0, :2], corner, 1e-5)
