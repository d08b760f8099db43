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

spec = importlib.util.spec_from_file_location("geodesy_toolbox", ROOT / "__init__.py")
sys.modules["geodesy_toolbox"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules["geodesy_toolbox"])
