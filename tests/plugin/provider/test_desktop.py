"""The QGIS desktop under Xvfb, from "Install from ZIP" to unloading."""

import re
import shutil

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from geodesy_toolbox.provider.provider import ALGORITHMS
from support.damage import damage, parcels
from support.desktop import on_the_desktop
from support.grids import grid
from support.office import OLD, VIEW, from_qgis_2, office
from support.paths import ROOT
from support.qgis_app import assert_close, layer, save, vertices
from support.sheets import control, migrated, sheet


def test_a_session_on_the_desktop(tmp_path):
    for path in (ROOT / "examples").glob("*.*"):
        shutil.copy(path, tmp_path)
    grid(tmp_path / "forty.tif", np.full((3, 3), 40), 10, 60, 10)
    sheet(tmp_path / "sheet.tif", np.ones((50, 50), "uint8"))
    findings = on_the_desktop("desktop_session.py", tmp_path)
    logs = findings.pop("logs")
    assert "G-1.10" in logs["krasowskitogrs80"]
    assert "Entities moved: 10" in logs["migratedxf"]
    assert sorted(findings.pop("dialogs")) == sorted(one.ID for one in ALGORITHMS)
    reduced, changed = findings.pop("areas")
    assert_close(reduced, [0, 0], 1e-3)
    assert_close(changed, [0, 0], 2e-5)
    drawn, expected, crss_live = findings.pop("labels")
    assert_close(*([list(map(float, t.split())) for t in texts] for texts in (drawn, expected)), 0)
    assert crss_live
    assert findings == {
        "installed": [True] * 3,
        "drop-down": True,
        "height": pytest.approx(153.126, abs=2e-3),
        "azimuth left unset": True,
        "helmert": ["Transformed"],
        "graticule": 18 * 36,
        "residual style": "categorizedSymbol",
        "migrated": ["EPSG:2177", "#123456"],
        "raster": "EPSG:2177",
        "grid": True,
        "drawing": [10, pytest.approx(0, abs=1e-6)],
        "label": "“Axis order of the list”.",
        "examples": [
            ["LAYER", "OLD", "NEW", "ID"],
            ["LIST", "GEOID"],
            ["PARCELS", "OLD", "NEW", "ID"],
            ["POINTS"],
        ],
        "in place": [pytest.approx(113.126, abs=2e-3), True],
        "unloaded": [False] * 3,
        "reloaded": [True] * 3,
        "after reloading": ["Points with ECEF"],
    }


def test_the_office_is_migrated_opened_and_worked_with(project, tmp_path):
    office(project, tmp_path / "old")
    project.clear()
    table, before = control(tmp_path), (tmp_path / "old" / "office.qgz").read_bytes()
    findings = on_the_desktop("desktop_office.py", tmp_path)
    assert "'sketch': Moved." in findings.pop("logs")
    settings = (tmp_path / "profiles" / "default" / "QGIS" / "QGIS3.ini").read_text()
    assert len(set(re.findall(r"=(\S*office\.qgz)", settings))) == 2  # the recent projects
    assert (tmp_path / "old" / "office.qgz").read_bytes() == before
    (*old_middle, old_pixel), (*middle, pixel) = findings.pop("old view"), findings.pop("new view")
    assert_close(middle, migrated([old_middle], CONTROL=table, CORRECTION=0)[0], 1e-3)
    assert pixel == pytest.approx(old_pixel, rel=0.01)
    assert findings == {
        "asks": [True, True],
        "as it was": [True] * 3,
        "report": True,
        "opened": True,
        "still offered": False,
        "view of the edit": 2,
        "crss": [["EPSG:2177", True]] * 4,
        "within": 2,
        "valid": [True],
    }


def test_a_project_of_qgis_2_on_the_desktop(tmp_path):
    from_qgis_2(tmp_path, OLD, 1)
    findings = on_the_desktop("desktop_old_project.py", tmp_path)
    middle = migrated([tuple(VIEW.center())], CORRECTION=0)[0]
    for title, broken in (("from the file", []), ("from the open project", ["rules"])):
        assert_close(findings[title].pop("middle"), middle, 1e-3)
        assert findings[title] == {"crs": "EPSG:2177", "broken": broken}
        assert "still of the old system: “Układ 1965”" in findings["logs"][title]
    assert "stay as they are: rules." in findings["logs"]["from the open project"]


def test_an_incomplete_migration_and_a_delivery_on_the_desktop(tmp_path):
    sent = save(parcels(20, dimensions=""), tmp_path / "sent.gpkg")
    damage(save(QgsVectorLayer(sent), tmp_path / "delivered.shp"), "a letter changes", 4)
    save(layer([(4550000, 5460000)], "EPSG:3120"), tmp_path / "zone I.gpkg")
    findings = on_the_desktop("desktop_checking.py", tmp_path)
    (question,) = findings["asked"]  # for a folder, which a script need not name
    assert "“New folder”" in question and "Results" not in findings["logs"]["no folder"]
    assert findings["scripted"] == "incomplete" and "incomplete" in findings["bar"]
    ending = findings["logs"]["migrateproject"].partition("project' finished")[2].strip()
    assert ending.startswith("Incomplete: ") and "These layers stay: zone I" in ending
    assert findings["differences"] == [["5", "owner", "Żółć 4", "Zółć 4"]]


def test_a_late_layer_and_the_way_back_on_the_desktop(tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    logs = on_the_desktop("desktop_saved.py", tmp_path)["logs"]
    assert "transformation.json, and this run does not use it" in logs["forgotten"]
    assert "does not use it" not in logs["late"] and "agree within 0.1 mm" in logs["late"]
    assert "is in EPSG:2177 already" in logs["wrong way"]
    assert "The layers differ" in logs["off"] and "No difference was found" in logs["batch"]
    late, back = (QgsVectorLayer(str(tmp_path / name)) for name in ("late.geojson", "back.gpkg"))
    assert_close(vertices(back)[:, :2], vertices(late)[:, :2], 1e-5)
    assert "./county.gsb" in (tmp_path / "grid.html").read_text("utf-8")
