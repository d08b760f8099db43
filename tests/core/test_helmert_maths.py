import numpy as np
import pyproj
import pytest

from geodesy_toolbox import core
from geodesy_toolbox.core.helmert_text import format_operation, parse_operation
from support.exact import P_XYZ


def random_set(rng, turn, matrix):
    return core.Helmert(
        tuple(rng.uniform(-800, 800, 3)),
        tuple(rng.uniform(-turn, turn, 3)),
        rng.uniform(-50, 50),
        core.Convention(rng.integers(2)),
        matrix,
    )


@pytest.mark.parametrize("matrix", core.Matrix)
def test_the_inverse_is_true(matrix):
    rng = np.random.default_rng(1)
    for _ in range(100):
        helmert, xyz = (
            random_set(rng, 10 ** rng.uniform(0, 5.5), matrix),
            rng.normal(0, 4e6, (3, 9)),
        )
        back = helmert.inverse().apply(*helmert.apply(*xyz))
        np.testing.assert_allclose(back, xyz, rtol=0, atol=2e-8)


@pytest.mark.parametrize("matrix", [core.Matrix.SMALL_ANGLE, core.Matrix.EXACT_PROJ])
def test_strings_mean_the_same_to_proj(matrix):
    rng = np.random.default_rng(2)
    for _ in range(50):
        helmert = random_set(rng, 10 ** rng.uniform(0, 5.5), matrix)
        text = format_operation(helmert)
        expected = pyproj.Transformer.from_pipeline(text).transform(*P_XYZ)
        np.testing.assert_allclose(helmert.apply(*P_XYZ), expected, rtol=0, atol=2e-8)
        assert parse_operation(text).helmert == helmert


def test_muszynskis_matrix_is_three_turns_in_his_order():
    steps = " ".join(
        f"+step +proj=helmert +exact +convention=coordinate_frame +{turn}"
        for turn in ("rz=30000", "ry=-20000", "rx=10000")
    )
    expected = pyproj.Transformer.from_pipeline(f"+proj=pipeline {steps}").transform(*P_XYZ)
    helmert = core.Helmert(
        rotation=(1e4, -2e4, 3e4),
        convention=core.Convention.COORDINATE_FRAME,
        matrix=core.Matrix.EXACT_XYZ,
    )
    np.testing.assert_allclose(helmert.apply(*P_XYZ), expected, rtol=0, atol=1e-8)


def test_datum_round_trips():
    rng = np.random.default_rng(3)
    for _ in range(30):
        helmert = random_set(rng, 20, core.Matrix.SMALL_ANGLE)
        shift = core.DatumShift(core.BESSEL, helmert.affine(), core.GRS80)
        start = rng.uniform([-90, -180, -1e3], [90, 180, 9e3], (200, 3)).T
        back = shift.inverse().apply(*shift.apply(*start))
        ends = [core.geodetic_to_ecef(*points, core.BESSEL) for points in (start, back)]
        np.testing.assert_allclose(*ends, rtol=0, atol=2e-8)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("+proj=helmert +rx=1", "convention"),
        ("+proj=helmert +rx=1 +convention=sideways", "convention"),
        ("+proj=helmert +tx=1", r"\+tx"),
        ("+proj=helmert +x=1 +x=2", "twice"),
        ("+proj=helmert +x=", "not a number"),
        ("+proj=helmert +dx=1", "t_epoch"),
        ("+proj=helmert +s=-1000000", "SCALE"),
        ("+proj=hgridshift +grids=a.tif", "in SHIFT_GRID"),
        ("+proj=affine +xoff=1", "not a Helmert"),
        ("+towgs84=1,2,3,4", "3 or 7"),
        ("+proj=helmert " + " " * 5000, "longer"),
    ],
)
def test_faulty_strings(text, cause):
    with pytest.raises(core.GeodesyError, match=cause):
        parse_operation(text)
