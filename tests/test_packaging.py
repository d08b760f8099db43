"""The zip for QGIS, and the core for pip. Both are tried outside the checkout."""

import configparser
import os
import shutil
import subprocess
import sys
import zipfile

import pytest
import tomllib

from support.paths import ROOT

pytestmark = pytest.mark.one_version

PUBLISHING = {
    "EMAIL": "someone@example.org",
    "HOMEPAGE": "https://example.org/a%20b",
    "REPOSITORY": "https://example.org/code",
    "TRACKER": "https://example.org/issues",
}


@pytest.fixture
def checkout(tmp_path):
    """A copy, under another name, so that building leaves nothing in the real one."""
    ignored = shutil.ignore_patterns(".*", "__pycache__", "build", "dist", "*.egg-info")
    return shutil.copytree(ROOT, tmp_path / "some-clone", ignore=ignored)


def test_the_zip_meets_the_plugin_repositorys_rules(checkout):
    variables = [f"{name}={value}" for name, value in PUBLISHING.items()]
    subprocess.run(["make", "zip", *variables], cwd=checkout, check=True)
    version = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["version"]
    archive = zipfile.ZipFile(checkout / "dist" / f"geodesy_toolbox-{version}.zip")
    names = {name.removeprefix("geodesy_toolbox/") for name in archive.namelist()}
    assert all(name.startswith("geodesy_toolbox/") for name in archive.namelist())
    assert {"__init__.py", "LICENSE", "i18n/geodesy_toolbox_uk.qm"} <= names
    assert not [n for n in names if n.endswith(".pyc") or n.startswith(("tests", "scripts", "."))]

    metadata = configparser.ConfigParser()
    metadata.read_string(archive.read("geodesy_toolbox/metadata.txt").decode())
    general = metadata["general"]
    assert all(general[key] for key in ("name", "description", "about", "author"))
    assert {key: general[key] for key in PUBLISHING} == PUBLISHING
    assert (general["qgisMaximumVersion"], general["hasProcessingProvider"]) == ("4.99", "yes")
    assert "supportsQt6" not in general
    assert general["icon"] in names


@pytest.mark.parametrize("through_git", [False, True])
def test_pip_gives_the_core_with_numpy_alone(through_git, checkout, tmp_path):
    if through_git:
        identity = ["-c", "user.name=test", "-c", "user.email=test@example.org"]
        for step in (["init"], ["add", "."], [*identity, "commit", "-m", "test"]):
            subprocess.run(["git", *step], cwd=checkout, check=True, capture_output=True)
    site, wanted = tmp_path / "site", f"git+{checkout.as_uri()}" if through_git else "."
    offline = ["--no-index", "--no-deps", "--no-build-isolation", "--target", site]
    subprocess.run(
        [sys.executable, "-m", "pip", "install", *offline, wanted], cwd=checkout, check=True
    )

    metadata = next(site.glob("*.dist-info/METADATA")).read_text("utf-8").splitlines()
    needs = [line for line in metadata if line.startswith("Requires-Dist")]
    assert ["numpy" in line for line in needs] == [True]
    installed, source = (
        {p.relative_to(folder) for p in folder.glob("core/**/*.py")}
        for folder in (site / "geodesy_toolbox", ROOT)
    )
    assert installed == source
    script = (
        "import sys; sys.modules.update(qgis=None, osgeo=None, pyproj=None, PyQt5=None)\n"
        "from geodesy_toolbox import core\n"
        "print(core.geodetic_to_ecef(0, 0, 0, core.KRASOWSKI)[0])"
    )
    environment = {**os.environ, "PYTHONPATH": str(site)}
    printed = subprocess.check_output([sys.executable, "-c", script], cwd=site, env=environment)
    assert float(printed) == 6378245
