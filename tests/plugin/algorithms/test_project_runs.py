"""What `migrateproject` chooses, leaves, converts and refuses; and runs that end early."""

import gc
import os
import re
import shutil
import socket
import subprocess
import sys
import zipfile
from pathlib import Path

import ezdxf
import numpy as np
import pytest
from osgeo import gdal
from pyproj import Geod
from qgis import core as q
from qgis.PyQt.QtCore import QLockFile, QRectF

from geodesy_toolbox.jobs.project import project_file
from support.background import end_workers, in_background, model_of, open_files
from support.limits import files_limited_to
from support.office import OLD, SPELT, VIEW, X, Y, labelled, office, spots, sql
from support.project_runs import as_migrate_puts, fingerprint, holding, migrate, opened, refused
from support.qgis_app import Feedback, assert_close, layer, refusal, rows, run, save, vertices
from support.sheets import control, migrated, read

ON_WGS84 = SPELT.partition(" +ellps")[0] + " +datum=WGS84"

IN_ITS_AREA = {
    "EPSG:3120": (4637000, 5467000),
    "EPSG:2180": (362000, 363000),
    "EPSG:5562": (4640000, 5400000),
}


def named(name, crs=OLD, places=None, **columns):
    if places is None:
        places = [IN_ITS_AREA[crs]] if crs in IN_ITS_AREA else spots(2)
    return layer(places, crs, name=name, **columns)


def test_every_spelling_moves_and_the_others_are_named(project, tmp_path):
    spellings = [OLD, SPELT, SPELT.partition(" +towgs84")[0], ON_WGS84]
    others = {"zone I": "EPSG:3120", "bare": "", "state": "EPSG:2180", "ukraine": "EPSG:5562"}
    holding(project, *(named(str(n), crs) for n, crs in enumerate(spellings)))
    for name, crs in others.items():
        (one,) = holding(
            project,
            q.QgsVectorLayer(save(named(name, crs or OLD), tmp_path / f"{name}.geojson"), name),
        )
        one.setCrs(q.QgsCoordinateReferenceSystem(crs))
    result = migrate(tmp_path)
    meant, bare, old = result.feedback.warnings
    assert "'3' has the numbers of EPSG:2174" in meant
    assert "stay: bare. They have no CRS" in bare and "stay: zone I. They are on an old" in old
    new = opened(project, result["PROJECT"])
    for name in "0123":
        np.testing.assert_array_equal(vertices(new[name]), as_migrate_puts(named(name)))
    assert {name: new[name].crs().authid() for name in others} == others


def test_sk42_is_not_ucs2000_under_the_same_numbers(project, tmp_path):
    kyiv = [(6324000, 5591000)]
    unnamed = (
        'PROJCS["z",GEOGCS["g",DATUM["unknown",SPHEROID["Krasovsky",6378245,298.3],TOWGS84[{}]],'
        'PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],'
        'PARAMETER["central_meridian",33],PARAMETER["false_easting",6500000],'
        'PARAMETER["scale_factor",1],'
        'PARAMETER["latitude_of_origin",0],PARAMETER["false_northing",0],UNIT["metre",1]]'
    )
    shifts = "23.92,-141.27,-80.9,0,0.35,0.82,-0.12", "24.322,-121.372,-75.847"
    crss = ["EPSG:28406", unnamed.format(shifts[0]), "EPSG:5564", unnamed.format(shifts[1])]
    holding(project, *(named(n, crs, kyiv) for n, crs in zip("abcd", crss)), crs="EPSG:28406")
    notes = migrate(tmp_path).notes
    assert [f"'{name}': Moved" in notes for name in "abcd"] == [True, True, False, False]


def test_a_temporary_layer_is_kept_in_any_crs(project, tmp_path):
    holding(project, named("a"), named("b", "EPSG:2180", [(290000, 365000)]))
    project.write(str(tmp_path / "p.qgz"))
    result = migrate(tmp_path)
    kept = opened(project, result["PROJECT"])["b"]
    assert (vertices(kept)[0, 0], kept.crs().authid(), result.warnings) == (290000, "EPSG:2180", "")
    from_file = migrate(tmp_path / "again", INPUT=str(tmp_path / "p.qgz"), TARGET_CRS="EPSG:2177")
    assert "these are empty: a, b." in from_file.warnings


def test_neighbours_across_a_meridian_go_to_one_zone(project, tmp_path):
    west, east = (
        named("west", places=[(3689000, 5565000)]),
        named("east", places=[(3693000, 5565000)] * 2),
    )
    assert {run("migrate", one).output().crs().authid() for one in (west, east)} == {
        "EPSG:2176",
        "EPSG:2177",
    }
    holding(project, west, east)
    result = migrate(tmp_path)
    assert result.warnings.count("set TARGET_CRS") == 1
    assert {one.crs().authid() for one in opened(project, result["PROJECT"]).values()} == {
        "EPSG:2177"
    }


def test_a_local_grid_with_control_points(project, listed, tmp_path):
    table = listed("nr x_old y_old x_new y_new\n1 0 0 5660000 6430000\n2 0 900 5660900 6430000\n"
                   "3 900 900 5660900 6429100\n4 900 0 5660000 6429100\n")  # fmt: skip
    (old,) = holding(project, named("site", "", [(100, 300)], turn=[10.0]), crs="")
    labelled(old, "turn", LabelRotation="turn")
    options = {"CONTROL": table, "TARGET_CRS": "EPSG:2177", "AXIS_ORDER": 1}
    new = opened(project, migrate(tmp_path, **options)["PROJECT"])["site"]
    assert_close([*vertices(new)[0, :2], rows(new)[0]["turn"]], [6429700, 5660100, 280], 1e-6)


@pytest.mark.parametrize("shown", ["EPSG:2180", "EPSG:4326", OLD])
def test_layout_maps_keep_their_place_and_scale(shown, project, tmp_path):
    holding(project, named("a"), crs=shown)
    layout = q.QgsPrintLayout(project)
    layout.setName("sheet")
    for name, code in (("follows", ""), ("own", OLD), ("overview", "EPSG:3857")):
        item = q.QgsLayoutItemMap(layout)
        item.attemptSetSceneRect(QRectF(0, 0, 200, 150))
        item.setId(name)
        item.setCrs(q.QgsCoordinateReferenceSystem(code))
        there = q.QgsCoordinateTransform(q.QgsCoordinateReferenceSystem(OLD), item.crs(), project)
        item.zoomToExtent(there.transformBoundingBox(VIEW))
        item.setMapRotation(30 * (name == "own"))
        item.grid().setCrs(q.QgsCoordinateReferenceSystem(code))
        layout.addLayoutItem(item)
    project.layoutManager().addLayout(layout)
    scales = {name: layout.itemById(name).scale() for name in ("follows", "own", "overview")}
    if shown == "EPSG:4326":  # QGIS's scale of degrees is not that on the ground
        west, south, east, north = layout.itemById("follows").extent().toRectF().getCoords()
        latitude = (south + north) / 2
        scales["follows"] = Geod(ellps="WGS84").inv(west, latitude, east, latitude)[2] / 0.2
    opened(project, migrate(tmp_path)["PROJECT"])
    maps = {name: project.layoutManager().layoutByName("sheet").itemById(name) for name in scales}
    assert {name: one.scale() for name, one in maps.items()} == pytest.approx(scales, rel=0.003)
    assert [one.crs().authid() for one in maps.values()] == ["EPSG:2177", "EPSG:2177", "EPSG:3857"]
    middle = migrated([tuple(VIEW.center())], CORRECTION=0)[0]
    assert_close(
        [tuple(maps[name].extent().center()) for name in ("follows", "own")], [middle] * 2, 0.1
    )
    assert_close(maps["own"].mapRotation(), 30 - 1.034, 0.002)
    assert maps["own"].grid().crs().authid() == "EPSG:2177"


def test_web_layers_are_never_opened(project, tmp_path):
    """They name a port of this test's own, which counts its callers."""
    holding(project, save(named("a"), tmp_path / "a.gpkg"))
    project.write(str(tmp_path / "p.qgs"))
    project.clear()
    text = (tmp_path / "p.qgs").read_text("utf-8")
    own = text[text.index("<maplayer ") : text.index("</maplayer>") + 11]
    with socket.create_server(("127.0.0.1", 0)) as server:
        url = f"http://127.0.0.1:{server.getsockname()[1]}"
        (tmp_path / "w.xml").write_text(
            f"<GDAL_WMS><Service><ServerUrl>{url}</ServerUrl></Service></GDAL_WMS>"
        )
        sources = [
            ("WFS", f"url='{url}' typename='a'"),
            ("wms", f"url={url}&amp;layers=a"),
            ("ogr", f"{url}/a.geojson"),
        ]
        sources += [
            ("ogr", f"/vsicurl/{url}/a.gpkg"),
            ("gdal", f"/vsicurl/{url}/a.tif"),
            ("gdal", "./w.xml"),
        ]
        others = "".join(
            own.replace(">ogr<", f">{provider}<").replace("./a.gpkg", source).replace("L0", f"W{n}")
            for n, (provider, source) in enumerate(sources)
        )
        (tmp_path / "p.qgs").write_text(text.replace(own, own + others), "utf-8")
        result = migrate(tmp_path, INPUT=str(tmp_path / "p.qgs"))
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()
    assert "stay: W0, W1, W2, W3, W4, W5. They are services" in result.warnings
    assert all(
        f">{source}<" in Path(result["PROJECT"]).read_text("utf-8") for _, source in sources[:-1]
    )


def test_what_the_project_cannot_bring_along_is_named(project, tmp_path):
    (other,) = holding(project, save(named("b"), tmp_path / "b.gpkg"))
    project.layerTreeRoot().addGroup("theirs").addLayer(other)
    project.write(str(tmp_path / "other.qgs"))
    project.clear()
    (old,) = holding(project, named("a"))
    group = project.createEmbeddedGroup("theirs", str(tmp_path / "other.qgs"), [])
    project.layerTreeRoot().addChildNode(group)
    old.setMapTipTemplate("<img src='[% @project_home %]/a.jpg'>")
    old.setDisplayExpression("x(transform($geometry, 'EPSG:2174', 'EPSG:4326'))")
    result = migrate(tmp_path)
    embedded, folder, expression = result.feedback.warnings
    assert "embedded" in embedded and "Copy those files" in folder
    assert expression.startswith("The properties of the layer 'a'") and OLD in expression
    assert opened(project, result["PROJECT"])["L0"].crs().authid() == OLD


def test_entities_that_stay_are_counted_and_listed(project, tmp_path):
    drawing = ezdxf.new()
    for place in (*spots(3), (0, 0)):
        drawing.modelspace().add_point(place)
    drawing.saveas(tmp_path / "a.dxf")
    holding(project, str(tmp_path / "a.dxf"))[0].setCrs(project.crs())
    result = migrate(tmp_path)
    assert result["FAILED"] == 1
    assert "Left where they were: a.dxf" in Path(result["REPORT"]).read_text("utf-8")


def test_the_open_project_from_a_worker_and_from_the_command_line(project, command_line, tmp_path):
    path = office(project, tmp_path / "old")
    model, given = model_of(("migrateproject", {"OUTPUT": str(tmp_path / "model")}))
    assert in_background(model, **given).succeeded
    assert project.write()  # with its auxiliary storage still whole
    command_line.run("geodesy:migrateproject", OUTPUT=tmp_path / "typed", PROJECT_PATH=path)
    for folder in ("model", "typed"):
        marks = opened(project, tmp_path / folder / "office.qgz")["marks"]
        assert rows(marks)[0]["auxiliary_storage_labeling_positionx"] > 6e6


def test_vertical(project, models, tmp_path):
    path, names = office(project, tmp_path / "old"), {"HEIGHT_FIELDS": "h", "TERRAINS": "terrain"}
    old = opened(project, path)
    alone = run("migrate", old["marks"], VERTICAL=1, HEIGHT_FIELDS="H", CORRECTION=0)
    places, heights = alone.xyz, alone.columns("H_new")[:, 0]
    places[:, :2] = as_migrate_puts(layer(vertices(old["marks"])[:, :2], OLD))[:, :2]
    run("migrateraster", old["terrain"], VERTICAL=1, CORRECTION=0, OUTPUT=str(tmp_path / "t.tif"))
    result = migrate(tmp_path, VERTICAL=1, **names)
    assert result.warnings == ""
    assert [
        line.split("'")[1]
        for line in result.feedback.notes
        if "': " in line and "converted" in line
    ] == ["marks", "terrain"]
    new = opened(project, result["PROJECT"])
    # The quasigeoids are read at the height 0 too, 3 mm from where the layer's own run reads them.
    moved = vertices(new["marks"])
    np.testing.assert_array_equal(moved[:, :2], places[:, :2])
    assert_close(moved[:, 2], places[:, 2], 1e-8)
    assert_close(np.array([row["H_new"] for row in rows(new["marks"])], float), heights, 1e-8)
    assert rows(new["marks"])[0]["H"] == 110.5 and not vertices(new["roads north"])[:, 2].any()
    np.testing.assert_array_equal(
        read(new["terrain"].source())[0], read(str(tmp_path / "t.tif"))[0]
    )
    assert "already" in refusal("migrate", new["marks"], VERTICAL=1)  # the project records it

    again = migrate(tmp_path / "again", SOURCE_CRS="EPSG:2177", VERTICAL=1)
    assert "'marks': Moved. Its heights were in PL-EVRF2007-NH already" in again.notes
    assert "may hold heights, which are not converted: terrain" in again.warnings
    np.testing.assert_array_equal(vertices(opened(project, again["PROJECT"])["marks"]), moved)


@pytest.mark.parametrize("ending", ["gpkg", "geojson"])
def test_a_height_field_of_a_flat_layer(ending, project, models, tmp_path):
    flat = save(named("a", places=spots(2, 0), H=[100.0, None]), tmp_path / f"a.{ending}")
    other = save(named("b", "EPSG:2177", [(6428000, 5664000, 9)]), tmp_path / "b.gpkg")
    labelled(holding(project, flat, other)[0], "H")
    result = migrate(tmp_path, VERTICAL=1, HEIGHT_FIELDS=["H"])
    stays, labels = result.feedback.warnings
    assert "are not converted: L1." in stays and "'L0': Its labels show the old heights" in labels
    new = opened(project, result["PROJECT"])["L0"]
    assert [row["H_new"] for row in rows(new)] == [pytest.approx(100.17, abs=0.04), None]
    assert not vertices(new)[:, 2].any() and not new.metadata().keywords("GEODESY_HEIGHT_SYSTEM")


def test_refusals_come_before_anything_is_written(project, models, tmp_path):
    assert "No project with layers is open" in refused(tmp_path)
    path = office(project, tmp_path / "old")
    before, data = fingerprint(tmp_path / "old"), tmp_path / "old" / "data"
    for words, options in {
        "no layer that moves has a field 'Q'": {"VERTICAL": 1, "HEIGHT_FIELDS": "H; Q"},
        "'marks' is none of the raster layers": {"VERTICAL": 1, "TERRAINS": "marks"},
        "no data in EPSG:2175": {"SOURCE_CRS": "EPSG:2175"},
        "nothing to do": {"TARGET_CRS": OLD},
        "RESIDUALS would overwrite INPUT": {
            "CONTROL": control(tmp_path),
            "RESIDUALS": str(data / "cadastre.gpkg"),
        },
        "REPORT would overwrite INPUT": {"REPORT": path},
        "is not an empty folder": {"OUTPUT": str(data)},
        "not an empty folder. Choose": {"OUTPUT": control(tmp_path)},
    }.items():
        assert words in refused(tmp_path, **options)
    marks = project.mapLayersByName("marks")[0]
    marks.startEditing()
    marks.deleteFeature(0)
    for options in ({}, {"INPUT": path}):
        assert "unsaved edits: marks." in refused(tmp_path, **options)
    marks.rollBack()
    assert fingerprint(tmp_path / "old") == before


def test_a_source_crs_that_cannot_be_told(project, tmp_path):
    holding(project, named("a", "EPSG:2180"), crs="EPSG:2180")
    assert "No layer of the project is on an old datum" in refused(tmp_path)
    holding(project, named("b"), named("c", "EPSG:2175"), crs="EPSG:2180")
    assert "one of EPSG:2174, EPSG:2175" in refused(tmp_path)


def test_files_that_are_no_projects(tmp_path, monkeypatch):
    with zipfile.ZipFile(tmp_path / "empty.qgz", "w") as archive:
        archive.writestr("a.txt", "x" * 5000)
    contents = {
        "a.qgs": "<qgis><projectlayers>",
        "b.qgz": "PK words",
        "c.qgs": "<qgis/>",
        "d.txt": "",
    }
    for name, text in contents.items():
        (tmp_path / name).write_text(text)
    for name in (*contents, "empty.qgz"):
        assert "is not a QGIS project" in refused(tmp_path, INPUT=str(tmp_path / name))
    assert "Could not read" in refused(tmp_path, INPUT=str(tmp_path / "absent.qgz"))
    monkeypatch.setattr(project_file, "LARGEST", 4000)
    assert "over 1 GB" in refused(tmp_path, INPUT=str(tmp_path / "empty.qgz"))


def test_other_outputs_may_go_into_the_folder(project, tmp_path):
    holding(project, named("a"))
    (tmp_path / "new").mkdir()
    paths = {"RESIDUALS": str(tmp_path / "new/layers.gpkg"), "REPORT": str(tmp_path / "r.html")}
    result = migrate(tmp_path, CONTROL=control(tmp_path), **paths)
    assert len(rows(result.output("RESIDUALS"))) == 25 and (tmp_path / "r.html").exists()
    assert len(rows(opened(project, result["PROJECT"])["a"])) == 2
    assert not list(tmp_path.glob("new/*.html")) and not list(tmp_path.rglob(".geodesy*"))


def test_progress_covers_the_job_and_any_cancel_leaves_nothing(project, tmp_path):
    path, seen, feedback = office(project, tmp_path / "old"), [], Feedback()
    feedback.progressChanged.connect(seen.append)
    migrate(tmp_path / "whole", INPUT=path, feedback=feedback)
    assert seen == sorted(seen) and len(set(seen)) > 15 and seen[-1] == pytest.approx(100)
    for limit in seen[::4] + seen[-1:]:
        stopping = Feedback()
        stopping.progressChanged.connect(
            lambda at, one=stopping, end=limit: at >= end and one.cancel()
        )
        assert migrate(tmp_path / "part", INPUT=path, feedback=stopping).results == {}
        assert not (tmp_path / "part").exists()


@pytest.mark.parametrize("room", [100, 20_000, 150_000, 200_000])
def test_a_full_disk_leaves_nothing(room, project, tmp_path):
    path = office(project, tmp_path / "old", "qgs")
    project.clear()
    sql(tmp_path / "old/data/cadastre.gpkg", "PRAGMA journal_mode = DELETE")  # a WAL needs room
    with files_limited_to(room):
        assert "Could not write" in refused(tmp_path, INPUT=path)


def test_no_file_stays_open_however_many_there_are(project, tmp_path):
    endings = ("gpkg", "shp", "geojson") * 4
    holding(project, *(save(named("a"), tmp_path / f"a{n}.{e}") for n, e in enumerate(endings)))
    project.write(str(tmp_path / "p.qgz"))
    project.clear()
    end_workers()
    counts, feedback = [], Feedback()
    feedback.progressChanged.connect(lambda _: counts.append(len(open_files(tmp_path))))
    gc.disable()
    try:
        migrate(tmp_path, INPUT=str(tmp_path / "p.qgz"), feedback=feedback)
    finally:
        gc.enable()
    assert max(counts) <= 10 and open_files(tmp_path) == []


@pytest.mark.parametrize("ending", ["gpkg", "sqlite"])
def test_heights_past_a_first_feature_that_has_none(ending, project, models, tmp_path):
    lines = f"WKT,n\nPOINT ({X} {Y}),1\nPOINT Z ({X} {Y} 100),2\n"
    (tmp_path / "a.csv").write_text(lines)
    path = str(tmp_path / f"a.{ending}")
    gdal.VectorTranslate(
        path, str(tmp_path / "a.csv"), dstSRS=OLD, reproject=False, selectFields=["n"]
    )
    holding(project, path)
    copy = gdal.OpenEx(str(next(Path(migrate(tmp_path, VERTICAL=1)["OUTPUT"]).rglob("a.gpkg"))))
    heights = [feature.GetGeometryRef().GetZ() for feature in copy.GetLayer(0)]
    assert heights == [0, pytest.approx(100.17, abs=0.04)]


def test_a_damaged_project_never_ends_in_a_traceback(project, tmp_path):
    path = Path(office(project, tmp_path / "old", "qgs"))
    project.clear()
    text, random = path.read_text("utf-8"), np.random.default_rng(25)
    telling = r"(?:datasource|provider|wkt|authid|xmin|rotation|id)>([^<]+)<"
    telling += r'|(?:extent|wkt|xmin|x|angle|mapPosX|mapRotation|key|type|alphaBand)="([^"]+)"'
    spans = [found.span(found.lastindex) for found in re.finditer(telling, text)]
    spans = [span for span in spans if text[span[0] : span[1]] not in ("QString", "Map")]
    migrated_with = []
    for trial in range(int(os.environ.get("TRIALS", 8))):
        damaged, count = text, (2, 6, 12, 25)[trial % 4]
        for index in sorted(random.choice(len(spans), count, replace=False), reverse=True):
            start, end = spans[index]
            damaged = (
                damaged[:start] + random.choice(["", "nan", "1e308", "-1", "ż{}"]) + damaged[end:]
            )
        path.write_text(damaged, "utf-8")
        try:
            result = migrate(tmp_path / str(trial), INPUT=str(path))
        except q.QgsProcessingException as error:
            assert "Traceback" not in str(error) and not (tmp_path / str(trial)).exists()
        else:
            assert "EPSG:2177" in Path(result["PROJECT"]).read_text("utf-8")
            migrated_with.append(count)
    # A refusal comes before most of the work, so it alone would try little of the code.
    assert len(migrated_with) >= 2, migrated_with


@pytest.mark.parametrize("name", [".DS_Store", "Thumbs.db", "desktop.ini"])
def test_a_folder_that_a_file_browser_has_shown_is_empty(name, project, tmp_path):
    holding(project, named("a"))
    (tmp_path / "new").mkdir()
    (tmp_path / "new" / name).write_text("as it was")
    assert len(rows(opened(project, migrate(tmp_path)["PROJECT"])["a"])) == 2
    assert (tmp_path / "new" / name).read_text() == "as it was"


def killed_run(folder):
    """Leave what a run into a folder does when it is killed, and return its hidden folder."""
    script = (
        "import os, sys; from qgis.PyQt.QtCore import QLockFile\n"
        "lock = QLockFile(sys.argv[1]); lock.lock(); os._exit(0)"
    )
    hidden = folder / ".geodesy-0123abcd"
    hidden.mkdir(parents=True)
    (hidden / "half.gpkg").write_text("half")
    subprocess.run([sys.executable, "-c", script, str(hidden / ".lock")], check=True)
    return hidden


def test_a_rerun_clears_what_a_killed_run_left(project, tmp_path):
    (source,) = holding(project, layer(spots(3), OLD))
    in_folder, beside_file = killed_run(tmp_path / "new"), killed_run(tmp_path)
    assert migrate(tmp_path).warnings == "" and not in_folder.exists()
    run("addarcs", source, OUTPUT=str(tmp_path / "o.gpkg"))
    assert not beside_file.exists()


@pytest.mark.parametrize("doubt", ["at work", "no lock", "another computer", "older files"])
def test_a_hidden_folder_that_may_be_needed_is_named(doubt, project, tmp_path):
    holding(project, layer(spots(3), OLD))
    hidden = killed_run(tmp_path / "new")
    lock = QLockFile(str(hidden / ".lock"))
    if doubt == "at work":
        assert lock.tryLock(0)
    elif doubt == "no lock":
        (hidden / ".lock").unlink()
    elif doubt == "another computer":
        (hidden / ".lock").write_text("999999\nqgis\nelsewhere\n0123\n4567\n")
    else:
        (hidden / ".old").mkdir()
    assert f"the hidden folder {hidden.name}," in refusal(
        "migrateproject", OUTPUT=str(tmp_path / "new")
    )
    assert (hidden / "half.gpkg").exists()
    shutil.rmtree(hidden)
    assert migrate(tmp_path).warnings == ""
