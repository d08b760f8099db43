import dataclasses
import pickle

import pyproj
import pytest

from geodesy_toolbox import core


@pytest.mark.parametrize("entry", [e for e in core.CATALOGUE if e.epsg], ids=lambda e: str(e.epsg))
def test_catalogue_agrees_with_epsg(entry):
    official = pyproj.crs.Ellipsoid.from_epsg(entry.epsg)
    assert entry.ellipsoid.semimajor_axis == official.semi_major_metre
    assert abs(entry.ellipsoid.semiminor_axis - official.semi_minor_metre) < 2e-9
    assert core.find_ellipsoid(f"epsg:{entry.epsg}") is entry.ellipsoid


@pytest.mark.parametrize(
    "text",
    [
        "Krasowski",
        "KRASSOVSKY",
        "krass",
        "Krassowsky 1940",
        "Krassowski (1940)",
        "Красовського",
        "+ellps=krass",
        "+a=6378245 +rf=298,3",
        "+a=6378245 +b=6356863.01877",
        "a = 6378245 es=0.006693421623",
    ],
)
def test_ways_to_name_krasowski(text):
    assert core.find_ellipsoid(text).same_shape(core.KRASOWSKI, 1e-5)


@pytest.mark.parametrize(
    "text", ["+a=1", "+a=0 +rf=298", "+a=5 +b=6", "+a=6e6 +rf=x", "+a=6e6 +rf=298 +b=1", "a=1 a=2"]
)
def test_faulty_definitions(text):
    with pytest.raises(core.GeodesyError):
        core.find_ellipsoid(text)


def test_frozen():
    with pytest.raises(dataclasses.FrozenInstanceError):
        core.GRS80.flattening = 0


def test_errors_cross_process_boundaries():
    error = core.GeodesyError("'{text}' is bad.", text="{braces}")
    assert str(pickle.loads(pickle.dumps(error))) == "'{braces}' is bad."
