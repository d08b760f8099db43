import doctest
import importlib
import pkgutil

from geodesy_toolbox import core


def test_examples_in_docstrings():
    names = [m.name for m in pkgutil.walk_packages(core.__path__, core.__name__ + ".")]
    results = [doctest.testmod(importlib.import_module(name)) for name in names]
    assert sum(result.attempted for result in results) > 5
    assert sum(result.failed for result in results) == 0
