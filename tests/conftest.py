"""Imports the checkout as `geodesy_toolbox`, and keeps the user's own settings out of the tests."""

import importlib.util
import os
import sys
import tempfile

from support.paths import ROOT

# Qt keeps settings under these folders whatever QGIS's profile is. Child processes inherit them.
SETTINGS = tempfile.TemporaryDirectory(prefix="geodesy-settings-")
for kind in ("CONFIG_HOME", "CONFIG_DIRS", "DATA_HOME", "CACHE_HOME"):
    os.environ[f"XDG_{kind}"] = os.path.join(SETTINGS.name, kind.lower())
for name in [name for name in os.environ if name.startswith("PG")]:
    del os.environ[name]
# The programs that tests start belong with this Python's QGIS, and download nothing.
os.environ["PATH"] = os.pathsep.join([os.path.dirname(sys.executable), os.environ["PATH"]])
os.environ.update(PYTHON=sys.executable, PROJ_NETWORK="OFF")
os.environ.update(GML_DOWNLOAD_SCHEMA="NO", GML_DOWNLOAD_WFS_SCHEMA="NO")
# Two suites run at once on two cores, where OpenBLAS's threads only wait for each other.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

spec = importlib.util.spec_from_file_location("geodesy_toolbox", ROOT / "__init__.py")
sys.modules["geodesy_toolbox"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules["geodesy_toolbox"])
