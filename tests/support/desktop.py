"""The QGIS desktop under Xvfb, in a throwaway profile, with a script that plays the user."""

import json
import os
import shutil
import subprocess
import sys

from support.paths import ROOT, missing

#: Keeps QGIS off the network.
SETTINGS = r"""
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
[app]
news-feed\items\httpsfeedqgisorg\disabled=true
plugin_installer\checkOnStart=false
[plugin-manager]
automatically-check-for-updates=false
[fonts]
downloadMissingFonts=false
[qgis]
checkVersion=false
[PythonPlugins]
processing=true
"""


def on_the_desktop(script, folder, language="en"):
    """Run a script of support/, with the plugin's zip in the folder, and return its findings."""
    if not shutil.which("xvfb-run"):
        missing("xvfb-run is absent: install xvfb")
    subprocess.run([sys.executable, ROOT / "scripts" / "build_zip.py", folder], check=True)
    settings = folder / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir(parents=True)
    settings.write_text(SETTINGS)
    environment = {
        **os.environ,
        "GEODESY_DESKTOP": str(folder),
        "GEODESY_LANGUAGE": language,
        "QGIS_CUSTOM_CONFIG_PATH": str(folder),
        "QT_QPA_PLATFORM": "xcb",
        "PYTHONPATH": os.pathsep.join(filter(None, [str(ROOT / "tests"), os.getenv("PYTHONPATH")])),
    }
    # timeout runs within xvfb-run, so that a hung QGIS does not leave the server behind.
    command = ["xvfb-run", "-a", "-s", "-screen 0 1400x1400x24", "timeout", "400", "qgis"]
    command += ["--nologo", "--noversioncheck", "--lang", language, "--profiles-path", folder]
    command += ["--code", ROOT / "tests" / "support" / script]
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    findings = json.loads((folder / "findings.json").read_text())
    assert "error" not in findings, (findings["error"], findings.get("logs"))
    return findings
