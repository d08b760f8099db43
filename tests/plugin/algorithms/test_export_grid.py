"""Other programs get the result of `migrate` from the exported grid."""

import hashlib
import html
import json
import re
import shutil
import subprocess
import threading
from pathlib import Path

import numpy as np
import pyproj
import pytest
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QCoreApplication, QSize

from geodesy_toolbox.core import shift_grid
from geodesy_toolbox.host.threads import on_main_thread
from support.background import open_files
from support.qgis_app import Feedback, assert_close, layer, refusal, run, save, vertices
from support.sheets import CORNER, centres, control, migrated, placed, read, sheet

RANDOM = np.random.default_rng(7)


def area(crs="EPSG:2174", corner=CORNER, side=1000):
    (west, north), points = corner, RANDOM.uniform(0, side, (5000, 2))
    points[:4] = np.array([(0, 0), (0, 1), (1, 0), (1, 1)]) * side
    extent = f"{west},{west + side},{north - side},{north}"
    return {"SOURCE_CRS": crs, "EXTENT": extent}, corner + points * [1, -1]


def exported(folder, **options):
    return run("exportgrid", **{"OUTPUT": str(folder / "grid.gsb"), **options})


def assert_agrees(result, got, expected):
    error = np.hypot(*(got - expected).T).max()
    print("error", error, "of", result["MAX_ERROR"], re.findall("has .* apart", result.notes))
    assert error <= result["MAX_ERROR"]


CASES = [
    ("EPSG:2174", CORNER, 40_000, {}),
    ("EPSG:2177", (6.43e6, 5.66e6), 9000, {"TARGET_CRS": "EPSG:2174", "GRID_ERROR": "0,0002"}),
    ("EPSG:28406", (6.3e6, 5.6e6), 90_000, {}),
    ("EPSG:31275", (5.57e6, 5.08e6), 30_000, {}),
    ("EPSG:2065", (1.05e6, 7.4e5), 9000, {"TARGET_CRS": "EPSG:32633"}),
    ("EPSG:4807", (0.5, 52.0), 0.1, {"TARGET_CRS": "EPSG:2154"}),
    ("EPSG:26745", (2.0e6, 2.0e5), 9000, {"TARGET_CRS": "EPSG:32611"}),
]
UNCODED = (
    "PROJ:+proj=tmerc +lon_0=29.5 +x_0=4300000 +y_0=-9214.69 +ellps=krass +towgs84=25,-141,-78.5",
    (4.31e6, 5.6e6),
    9000,
    {"TARGET_CRS": "EPSG:5564", "OPERATION": "+proj=helmert +x=3 +y=-2 +z=1"},
)


@pytest.mark.parametrize(("crs", "corner", "side", "options"), CASES)
def test_pyproj_gets_our_result(crs, corner, side, options, models, tmp_path):
    given, points = area(crs, corner, side)
    folder = tmp_path / 'Łódź "a" +b'
    folder.mkdir()
    result = exported(folder, **given, **options)
    through = pyproj.Transformer.from_pipeline(result["PIPELINE"])
    expected = migrated(points, crs, TARGET_CRS=options.get("TARGET_CRS"))
    assert_agrees(result, np.column_stack(through.transform(*points.T)), expected)
    assert result["MAX_ERROR"] <= (0.0002 if "GRID_ERROR" in options else 0.001)
    assert_close(
        np.column_stack(through.transform(*expected.T, direction="INVERSE")), points, 0.004
    )


@pytest.mark.parametrize(("hard", "wanted"), [(False, 0.001), (True, 0.03)])
@pytest.mark.parametrize("method", [0, 1, 2])
def test_the_error_holds_around_control_points(method, hard, wanted, models, tmp_path):
    given, points = area()
    options = {"CONTROL": control(tmp_path, hard=hard), "INTERPOLATION": method}
    near = np.loadtxt(options["CONTROL"])[:, 2:0:-1].repeat(300, axis=0)
    near += RANDOM.normal(size=near.shape) * RANDOM.uniform(0, 3, (len(near), 1)) ** 2
    points = np.vstack([points, near[(np.abs(near - CORNER - (500, -500)) < 500).all(axis=1)]])
    result = exported(
        tmp_path, **given, **options, GRID_ERROR=wanted, REPORT=str(tmp_path / "r.html")
    )
    got = pyproj.Transformer.from_pipeline(result["PIPELINE"]).transform(*points.T)
    assert_agrees(result, np.column_stack(got), migrated(points, **options))
    assert result["MAX_ERROR"] <= wanted and (hard or not result.warnings)
    assert "hgridshift" in (tmp_path / "r.html").read_text("utf-8")


def commands_of(result):
    """The commands in a report, by their first words."""
    page = Path(result["REPORT"]).read_text("utf-8")
    found = map(html.unescape, re.findall('<pre class="command">(.*?)</pre>', page, re.DOTALL))
    return {command.split()[0]: command for command in found}


def in_shell(command, folder):
    return subprocess.check_output(command, shell=True, cwd=folder, text=True)


def exported_with_report(folder, crs, corner, side, options):
    given, points = area(crs, corner, side)
    result = exported(folder, **given, **options, REPORT=str(folder / "r.html"))
    return result, points[:300], as_migrated(points[:300], crs, options)


def as_migrated(points, crs, options):
    return migrated(points, crs, **{key: options.get(key) for key in ("TARGET_CRS", "OPERATION")})


@pytest.mark.parametrize(("crs", "corner", "side", "options"), [*CASES, UNCODED])
def test_the_reports_commands(crs, corner, side, options, models, tmp_path):
    result, points, expected = exported_with_report(tmp_path, crs, corner, side, options)
    commands = commands_of(result)
    assert str(tmp_path) not in "".join(commands.values())
    np.savetxt(tmp_path / "old.txt", points, "%.10f")
    got = np.loadtxt(in_shell(commands["cct"], tmp_path).splitlines())[:, :2]
    assert_agrees(result, got, expected)

    save(layer(points, crs), tmp_path / "old.shp")
    in_shell(commands["ogr2ogr"], tmp_path)
    assert_agrees(result, vertices(QgsVectorLayer(str(tmp_path / "new.gpkg")))[:, :2], expected)

    where = placed(side / 500, corner=corner)
    source = sheet(
        tmp_path / "old.tif", np.indices((500, 500), float)[::-1], where, crs.removeprefix("PROJ:")
    )
    in_shell(commands["gdalwarp"].replace(" -r ", " -wo XSCALE=1 -wo YSCALE=1 -r "), tmp_path)
    values = read(str(tmp_path / "new.tif"))[0]
    rows, columns = np.argwhere(((values > 9) & (values < 490)).all(axis=0))[::50].T
    old = centres(source, *values[:, rows, columns])
    expected = as_migrated(old, crs, options)
    assert_agrees(result, centres(str(tmp_path / "new.tif"), columns, rows), expected)


@pytest.mark.parametrize(("crs", "corner", "side", "options"), [*CASES, UNCODED])
def test_the_reports_query(crs, corner, side, options, postgis, models, tmp_path):
    name = f"grid{corner[0]:.0f}.gsb"  # the server keeps a grid open by its name
    options = {**options, "OUTPUT": str(tmp_path / name)}
    result, points, expected = exported_with_report(tmp_path, crs, corner, side, options)
    query = commands_of(result).get("SELECT")
    assert (query is None) == (crs == "EPSG:4807")  # which is in grads
    if query:
        shutil.copyfile(result["OUTPUT"], postgis.folder / "data" / name)
        rows = ", ".join(f"(ST_Point({x}, {y}))" for x, y in points)
        table = f"WITH parcels(geom) AS (VALUES {rows})"
        lines = postgis.sql(f"{table} SELECT ST_X(g), ST_Y(g) FROM ({query[:-1]}) AS moved(g)")
        assert_agrees(result, np.loadtxt(lines, delimiter="|"), expected)


def test_the_report_names_the_grid_and_keeps_its_name_out_of_commands(tmp_path):
    name = "a $(b) 'c' <d>.gsb"
    result = exported(
        tmp_path, **area()[0], OUTPUT=str(tmp_path / name), REPORT=str(tmp_path / "r.html")
    )
    page = (tmp_path / "r.html").read_text("utf-8")
    assert html.escape(name) in page and "First rename the grid to grid.gsb" in page
    assert hashlib.sha256((tmp_path / name).read_bytes()).hexdigest() in page
    assert f"at most {np.ceil(result['MAX_ERROR'] * 1e5) / 100:.2f} mm" in page
    assert all("./grid.gsb" in one and "$" not in one for one in commands_of(result).values())
    about = gdal.Info(result["OUTPUT"], format="json")
    assert about["driverShortName"] == "NTv2" and "6378245" in json.dumps(about["metadata"])


def test_the_project_draws_through_it(project, models, tmp_path):
    given, points = area()
    old = QgsVectorLayer(save(layer(points[:200], "EPSG:2174"), tmp_path / "old.shp"))
    project.addMapLayer(old)
    assert "Set the project's CRS" in exported(tmp_path, **given, USE_IN_PROJECT=True).warnings
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:2180"))
    for options in ({}, {"CONTROL": control(tmp_path)}):  # the second replaces the file
        result = exported(tmp_path, **given, **options, USE_IN_PROJECT=True)
        assert not result.warnings
        expected = migrated(migrated(points[:200], **options), "EPSG:2177", TARGET_CRS="EPSG:2180")
        on_the_fly = QgsCoordinateTransform(old.crs(), project.crs(), project)
        assert_agrees(
            result, np.array([list(on_the_fly.transform(*p)) for p in points[:200]]), expected
        )
    settings = QgsMapSettings()
    settings.setLayers([old])
    settings.setDestinationCrs(project.crs())
    settings.setTransformContext(project.transformContext())
    settings.setOutputSize(QSize(51, 51))
    middle = expected.mean(axis=0)
    settings.setExtent(QgsRectangle(*(middle - 20_000), *(middle + 20_000)))  # far past the grid
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    assert job.renderedImage().pixelColor(25, 25).name() != "#ffffff"
    with pytest.raises(QgsCsException):
        on_the_fly.transform(*(CORNER + 9000))


@pytest.mark.parametrize("count", [1, 200])
def test_the_project_gives_the_crs_and_the_extent(count, project, models, tmp_path):
    assert "Set SOURCE_CRS" in refusal("exportgrid", OUTPUT=str(tmp_path / "grid.gsb"))
    points = area(side=9000)[1][:count]
    for name, crs, places in (
        ("west", "EPSG:2174", points[: count // 2 + 1]),
        ("east", "EPSG:2174", points[count // 2 :]),
        ("empty", "EPSG:2174", []),
        ("other zone", "EPSG:2173", [(3.5e6, 6e6)]),
        ("modern", "EPSG:2180", [(7e5, 7e5)]),
    ):
        project.addMapLayer(layer(places, crs, "Point", name=name))
    result = exported(tmp_path)
    assert "these layers: east, west." in result.notes and not result.warnings
    through = pyproj.Transformer.from_pipeline(result["PIPELINE"]).transform(*points.T)
    assert_agrees(result, np.column_stack(through), migrated(points))
    assert "layers: other zone." in exported(tmp_path, SOURCE_CRS="EPSG:2173").notes
    given = {"SOURCE_CRS": "EPSG:2172", "OUTPUT": str(tmp_path / "grid.gsb")}
    assert "no data in EPSG:2172. Set EXTENT" in refusal("exportgrid", **given)


def test_a_grid_that_qgis_cannot_open(project, models, tmp_path):
    given, points = area()
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:2177"))
    for name in ("a = b", "Šibenik Łódź"):
        (tmp_path / name).mkdir()
    output = str(tmp_path / "a = b" / "grid.gsb")
    assert "cannot use a grid" in refusal("exportgrid", **given, OUTPUT=output, USE_IN_PROJECT=True)
    assert not list(tmp_path.glob("a*/*")) and not project.transformContext().coordinateOperations()

    result = exported(tmp_path / "Šibenik Łódź", **given, USE_IN_PROJECT=True)
    assert open_files(tmp_path) == []
    old = QgsCoordinateReferenceSystem("EPSG:2174")
    found = QgsCoordinateTransform(old, project.crs(), project).transform(*points[0])
    assert_agrees(result, np.array([list(found)]), migrated(points[:1]))


def test_the_project_is_changed_on_the_main_thread():
    threads = []
    worker = threading.Thread(
        target=on_main_thread, args=[lambda: threads.append(threading.get_ident())]
    )
    worker.start()
    worker.join()
    QCoreApplication.processEvents()
    assert threads == [threading.get_ident()]


def test_refusals_and_cancel(models, tmp_path):
    given, output = area()[0], tmp_path / "grid.gsb"
    output.write_text("earlier")
    for options, cause in (
        (
            {**area(side=600_000)[0], "TARGET_CRS": "EPSG:2180", "OPERATION": "G-1.10"},
            "domain of the global correction",
        ),
        ({"GRID_ERROR": 0}, "above 0"),
        ({"OUTPUT": str(tmp_path / "a,b.gsb")}, "a comma"),
        ({"OUTPUT": str(tmp_path / "no" / "a.gsb")}, "Could not write"),
        ({"GRID_ERROR": 1e-7}, "set GRID_ERROR to 0.0000"),
    ):
        assert cause in refusal("exportgrid", **{**given, "OUTPUT": str(output), **options})
    feedback = Feedback()
    feedback.pushInfo = lambda text: "From latitude" in text and feedback.cancel()
    assert "cancelled" in exported(tmp_path, **given, feedback=feedback).warnings
    assert output.read_text() == "earlier" and len(list(tmp_path.iterdir())) == 1


@pytest.mark.parametrize("method", [0, 1])
def test_the_error_that_a_refusal_offers_is_possible(method, models, tmp_path, monkeypatch):
    monkeypatch.setattr(shift_grid, "MAX_LEVEL", 16)  # for a quick test
    options = {**area()[0], "CONTROL": control(tmp_path), "INTERPOLATION": method}
    text = refusal("exportgrid", **options, OUTPUT=str(tmp_path / "a.gsb"), GRID_ERROR=1e-5)
    offered = re.search(r"GRID_ERROR to (\S+)", text)[1]
    assert exported(tmp_path, **options, GRID_ERROR=offered)["MAX_ERROR"] <= float(offered)


def test_a_county_is_refused_with_the_methods_that_would_do(tmp_path, monkeypatch):
    monkeypatch.setattr(shift_grid, "MAX_LEVEL", 16)  # for a quick test
    random = np.random.default_rng(1)
    old = CORNER + random.uniform(0, 9000, (300, 2)) * [1, -1]
    new = migrated(old) + 0.3 * np.sin(old / 3000) + random.normal(0, 0.02, old.shape)
    table = tmp_path / "control.txt"
    np.savetxt(table, np.column_stack([range(300), old[:, ::-1], new[:, ::-1]]), "%d" + " %.3f" * 4)
    options = {**area(side=9000)[0], "CONTROL": str(table), "OUTPUT": str(tmp_path / "a.gsb")}
    text = refusal("exportgrid", **options)
    assert "a bump at each control point" in text
    assert "set to “Thin-plate spline” (2) / “No interpolation” (3)." in text
    for method in (2, 3):
        assert run("exportgrid", **options, INTERPOLATION=method)["MAX_ERROR"] <= 0.001
    assert "a crease" in refusal("exportgrid", **options, INTERPOLATION=1)
    assert "INTERPOLATION" not in refusal("exportgrid", **options, GRID_ERROR=1e-7)
