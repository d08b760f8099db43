"""The QGIS desktop under Xvfb, from "Install from ZIP" to unloading."""

import json
import os
import shutil
import subprocess
import sys

import numpy as np
import pytest

from geodesy_toolbox.provider.provider import ALGORITHMS
from support.grids import grid
from support.paths import ROOT, missing
from support.sheets import sheet

#: Keeps QGIS off the network.
SETTINGS = r"""
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
[app]
news-feed\items\httpsfeedqgisorg\disabled=true
plugin_installer\checkOnStart=false
[plugin-manager]
automatically-check-for-updates=false
[qgis]
checkVersion=false
[PythonPlugins]
processing=true
"""


def test_a_session_on_the_desktop(tmp_path):
    if not shutil.which("xvfb-run"):
        missing("xvfb-run is absent: install xvfb")
    subprocess.run([sys.executable, ROOT / "scripts" / "build_zip.py", tmp_path], check=True)
    for path in (ROOT / "examples").iterdir():
        shutil.copy(path, tmp_path)
    grid(tmp_path / "forty.tif", np.full((3, 3), 40), 10, 60, 10)
    sheet(tmp_path / "sheet.tif", np.ones((50, 50), "uint8"))
    settings = tmp_path / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir(parents=True)
    settings.write_text(SETTINGS)
    environment = {
        **os.environ,
        "GEODESY_DESKTOP": str(tmp_path),
        "QGIS_CUSTOM_CONFIG_PATH": str(tmp_path),
        "QT_QPA_PLATFORM": "xcb",
        "PATH": "/usr/bin:" + os.environ["PATH"],
    }
    # timeout runs within xvfb-run, so that a hung QGIS does not leave the server behind.
    command = ["xvfb-run", "-a", "-s", "-screen 0 1400x1400x24", "timeout", "400", "qgis"]
    command += ["--nologo", "--noversioncheck", "--lang", "en", "--profiles-path", tmp_path]
    command += ["--code", ROOT / "tests" / "support" / "desktop_session.py"]
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr

    findings = json.loads((tmp_path / "findings.json").read_text())
    logs = findings.pop("logs", {})
    assert "error" not in findings, (findings["error"], logs)
    assert "G-1.10" in logs["krasowskitogrs80"]
    assert sorted(findings.pop("dialogs")) == sorted(one.ID for one in ALGORITHMS)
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
        "label": "“Axis order of the list”.",
        "examples": [
            ["LAYER", "OLD", "NEW", "ID"],
            ["LIST", "GEOID"],
            ["PARCELS", "OLD", "NEW", "ID"],
        ],
        "batch": [2, 2],
        "in place": [pytest.approx(113.126, abs=2e-3), True],
        "unloaded": [False] * 3,
        "reloaded": [True] * 3,
        "after reloading": ["Points with ECEF"],
    }
