"""Imports the checkout as `geodesy_toolbox`, whatever its folder is called."""

import importlib.util
import sys

from support.paths import ROOT

spec = importlib.util.spec_from_file_location("geodesy_toolbox", ROOT / "__init__.py")
sys.modules["geodesy_toolbox"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules["geodesy_toolbox"])
