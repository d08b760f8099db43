"""Where the project and the outside reference data are."""

import csv
import os
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
REFERENCE = ROOT.parent / "shared" / "reference"


def missing(reason):
    """Skip the test, or fail it in CI, where nothing may be absent."""
    (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(reason)


def reference_file(name):
    if not (REFERENCE / name).exists():
        missing(f"the reference file ../shared/reference/{name} is absent")
    return REFERENCE / name


def reference(name):
    """The rows of a reference table."""
    with open(reference_file(name), encoding="utf-8") as stream:
        return list(csv.DictReader(stream))
