import doctest
import importlib
import pkgutil

from geodesy_toolbox import core, formats


def test_examples_in_docstrings():
    names = [
        module.name
        for package in (core, formats)
        for module in pkgutil.walk_packages(package.__path__, package.__name__ + ".")
    ]
    results = [doctest.testmod(importlib.import_module(name)) for name in names]
    assert sum(result.attempted for result in results) > 5
    assert sum(result.failed for result in results) == 0
