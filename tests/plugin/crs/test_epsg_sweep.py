"""Every current EPSG Helmert set against PROJ's own reading of the database."""

import re

import numpy as np
import pyproj
import pytest

from geodesy_toolbox import core
from geodesy_toolbox.crs import epsg
from support.qgis_app import layer, refusal

EPOCH = 2024.5


def helmert_step(operation):
    """PROJ's whole pipeline would pass the height around a 2D set, so take its Helmert step."""
    if operation.method_name.startswith("Time-specific"):
        # PROJ cannot run these, so its reading of their parameters is put together here.
        si = [p.value * p.unit_conversion_factor for p in operation.params]
        values = [*si[:3], *np.degrees(si[3:6]) * 3600, si[6] * 1e6]
        words = " ".join(
            f"+{k}={v}" for k, v in zip(["x", "y", "z", "rx", "ry", "rz", "s"], values)
        )
        convention = "_".join(operation.method_name.lower().split()[1:3])
        return f"+proj=helmert {words} +convention={convention}"
    step = re.search(r"\+proj=(helmert|molobadekas).*?(?= \+step|$)", operation.to_proj4())
    return step[0] if step else "+proj=noop"  # PROJ drops a step that does nothing


def test_every_set_at_the_centre_of_its_area():
    worst, sets = 0.0, epsg.current_sets()
    for found in sets:
        operation = pyproj.crs.CoordinateOperation.from_epsg(found.code.removeprefix("EPSG:"))
        ends = [operation.to_json_dict()[key] for key in ("source_crs", "target_crs")]
        source, target = (pyproj.CRS.from_json_dict(end).ellipsoid for end in ends)
        proj = pyproj.Transformer.from_pipeline(
            f"+proj=pipeline +step +proj=cart +a={source.semi_major_metre} "
            f"+b={source.semi_minor_metre} +step {helmert_step(operation)} "
            f"+step +inv +proj=cart +a={target.semi_major_metre} +b={target.semi_minor_metre}"
        )
        area = found.area
        lat, lon = (area.south + area.north) / 2, area.west + area.width / 2
        expected_lon, expected_lat, expected_h, _ = proj.transform(lon, lat, 100, EPOCH)

        affine = found.helmert.at_epoch(EPOCH).affine()
        shift = core.DatumShift(found.source.ellipsoid, affine, found.target.ellipsoid)
        got = core.geodetic_to_ecef(*shift.apply(lat, lon, 100))
        error = np.linalg.norm(
            np.subtract(got, core.geodetic_to_ecef(expected_lat, expected_lon, expected_h))
        )
        assert error < 1e-4, found.code
        worst = max(worst, error)
    print(len(sets), "sets, worst", worst, "m")
    assert len(sets) > 1300


def test_a_set_that_ends_in_a_site_system_is_refused():
    if "10905" not in pyproj.get_codes("EPSG", "TRANSFORMATION"):
        pytest.skip("this EPSG data has no such set")
    point = layer([(10.67, 52.13)])
    assert "geodetic datum" in refusal("helmert", point, OPERATION="10905", TARGET_CRS="EPSG:4258")
