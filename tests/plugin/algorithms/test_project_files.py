"""Projects as other versions of QGIS write them, and CRSs as other programs spell them."""

import re
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from qgis import core as q

from geodesy_toolbox.host.dom import parsed, serialised
from geodesy_toolbox.jobs.datasets.source_crs import SourceCrs
from support.office import OLD, SPELT, VIEW, X, Y, from_qgis_2, spots
from support.project_runs import (
    GRID_TURN,
    as_migrate_puts,
    differing,
    holding,
    ink,
    migrate,
    opened,
    printed,
)
from support.qgis_app import assert_close, layer, rows, save, vertices
from support.sheets import migrated

ROUNDED = SPELT.replace("51.6708333333333", "51.670833333").replace("722222222222", "72222222")


def saved_project(project, folder):
    holding(project, save(layer(spots(3), OLD, n=[1, 2, 3]), folder / "a.shp"))
    assert project.write(str(folder / "p.qgs"))
    project.clear()
    return folder / "p.qgs"


@pytest.mark.parametrize(
    ("source", "other", "is_same"),
    [
        ("EPSG:2154", "IGNF:LAMB93", True),  # the parallels in another order
        ("EPSG:27561", "IGNF:LAMB1", True),  # a rounded scale
        ("EPSG:27572", "ESRI:102582", True),  # longitudes from Greenwich
        ("EPSG:8677", "EPSG:31275", True),
        (OLD, ROUNDED, True),
        (OLD, SPELT.replace("+x_0=3703000", "+x_0=3703000.01"), False),
        (OLD, SPELT.replace("sterea", "stere"), False),
        ("EPSG:8677", "EPSG:8678", False),
        ("EPSG:28406", "EPSG:5564", False),
    ],
)
def test_spellings_of_one_crs(source, other, is_same):
    crss = list(map(q.QgsCoordinateReferenceSystem, (source, other)))
    assert [SourceCrs(a).holds(b) for a, b in (crss, crss[::-1])] == [is_same] * 2


def test_a_layer_in_another_spelling_moves(project, tmp_path):
    paris = layer([(652000, 6862000)], "IGNF:LAMB93", name="paris")
    expected = as_migrate_puts(paris, TARGET_CRS="EPSG:3949")
    holding(project, paris, crs="IGNF:LAMB93")
    result = migrate(tmp_path, SOURCE_CRS="EPSG:2154", TARGET_CRS="EPSG:3949")
    assert_close(
        vertices(opened(project, result["PROJECT"])["paris"])[:, :2], expected[:, :2], 1e-6
    )


def test_no_control_character_reaches_the_parser():
    """Qt 6's parser refuses them, as Python's does."""
    marks = [chr(code) for code in range(32) if chr(code) not in "\t\n\r"]
    marks += [form.format(ord(one)) for one in marks for form in ("&#{};", "&#x{:x};")]
    text = '<a b="{0}">{0}</a>'.format("|".join(marks))
    document = parsed(text)
    assert ElementTree.fromstring(document.toString()).tag == "a"
    assert serialised(document).strip() == text


def test_a_control_character_is_kept(project, tmp_path):
    path = saved_project(project, tmp_path)
    path.write_text(path.read_text("utf-8").replace('value="circle"', 'value="\x01"'), "utf-8")
    result = migrate(tmp_path, INPUT=str(path))
    assert 'value="\x01"' in Path(result["PROJECT"]).read_text("utf-8") and not result.warnings


def as_qgis_4_names_them(entry):
    for one in entry:
        if one.tag != "value":
            as_qgis_4_names_them(one)
    entry.set("name", entry.tag)
    entry.tag = "properties"


def test_the_properties_of_qgis_4(project, tmp_path):
    sides = [VIEW.xMinimum(), VIEW.yMinimum(), VIEW.xMaximum(), VIEW.yMaximum()]
    project.setCrs(q.QgsCoordinateReferenceSystem(OLD))
    project.setEllipsoid("EPSG:7024")
    project.writeEntryBool("Paths", "/Absolute", True)
    project.writeEntry("WMSExtent", "/", list(map(repr, sides)))
    tree = ElementTree.parse(path := saved_project(project, tmp_path))
    as_qgis_4_names_them(tree.find("properties"))
    tree.getroot().set("version", "4.0.0-Norrköping")
    tree.write(path, "utf-8")

    result = migrate(tmp_path, INPUT=str(path))
    properties = ElementTree.parse(result["PROJECT"]).find("properties")

    def entry(*names):
        return properties.find("/".join(f"properties[@name='{name}']" for name in names))

    assert {one.tag for one in properties.iter()} == {"properties", "value"}
    assert entry("Measure", "Ellipsoid").text == "EPSG:7019"
    assert entry("Paths", "Absolute").text == "false"
    assert entry("geodesy", "transformation").text == "transformation.json"
    middle = np.reshape([float(one.text) for one in entry("WMSExtent")], (2, 2)).mean(axis=0)
    assert_close(middle, migrated([tuple(VIEW.center())], CORRECTION=0)[0], 0.01)
    back = migrate(
        tmp_path / "back", INPUT=result["PROJECT"], SOURCE_CRS="EPSG:2177", TARGET_CRS=OLD
    )
    assert re.search("migrated by the saved transformation .*transformation.json", back.warnings)


def test_a_project_of_qgis_2_prints_as_it_did(project, tmp_path, monkeypatch):
    path = from_qgis_2(tmp_path, OLD, 1)
    with monkeypatch.context() as desktop:
        desktop.chdir(tmp_path)
        opened(project, path)
        before = printed(project)
        project.clear()
    result = migrate(tmp_path, INPUT=path)
    (warning,) = result.feedback.warnings
    assert warning.startswith("The item 'Układ 1965, strefa IV' of the layout 'sheet': Something")
    new = opened(project, result["PROJECT"])
    assert (project.crs().authid(), project.ellipsoid()) == ("EPSG:2177", "EPSG:7019")
    project.layoutManager().printLayouts()[0].itemById("map").setMapRotation(-GRID_TURN)
    after = printed(project)
    for name, page in (("before", before), ("after", after)):
        page.save(str(tmp_path / f"{name}.png"))
    assert differing(before, after) < 0.0005 < 0.005 < ink(before)
    pinned = migrated([(X + 250, Y + 50)], CORRECTION=0)[0]
    for first in (rows(new[name])[0] for name in ("marks", "rules")):
        values = [first[name] for name in ("arrow", "text", "lx", "ly")]
        assert_close(values, [40 + GRID_TURN, 20 - GRID_TURN, *pinned], 0.002)


@pytest.mark.parametrize(("shown", "projections"), [(OLD, 1), ("EPSG:4326", 0)])
def test_a_project_of_qgis_2_keeps_its_view(shown, projections, project, tmp_path):
    """With reprojection off, its view is in the numbers of its layers, whatever CRS it names."""
    result = migrate(tmp_path, INPUT=from_qgis_2(tmp_path, shown, projections))
    middle = migrated([tuple(VIEW.center())], CORRECTION=0)[0]
    canvas = ElementTree.parse(result["PROJECT"]).find("mapcanvas")
    sides = np.reshape([float(side.text) for side in canvas.find("extent")], (2, 2))
    assert_close([sides.mean(axis=0), sides[1] - sides[0]], [middle, (400, 300)], 1e-6)
    opened(project, result["PROJECT"])
    (bookmark,) = project.bookmarkManager().bookmarks()
    assert_close(tuple(bookmark.extent().center()), middle, 1e-3)
    assert project.crs().authid() == bookmark.extent().crs().authid() == "EPSG:2177"
    assert OLD not in Path(result["PROJECT"]).read_text("utf-8")


def test_a_project_that_had_no_crs_gets_one(project, tmp_path):
    holding(project, layer(spots(2), OLD), crs="")
    opened(project, migrate(tmp_path)["PROJECT"])
    assert project.crs().authid() == "EPSG:2177"
