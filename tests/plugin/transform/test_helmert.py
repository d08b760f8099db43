import numpy as np
import pyproj
import pytest

from support.exact import P_XYZ
from support.paths import reference
from support.qgis_app import assert_close, layer, refusal, run, save, vertices

ZAGREB = (15.98, 45.81, 120)
CROATIA = {"TX": 551.7, "TY": 162.9, "TZ": 467.9, "RX": 6.04, "RY": 1.96, "RZ": -11.38}
CROATIA.update(SCALE=-4.82, CONVENTION=0, TARGET_CRS="EPSG:4258")
CROATIA_STRING = "+towgs84=551.7,162.9,467.9,6.04,1.96,-11.38,-4.82"


def zagreb(crs="EPSG:3906"):
    return layer([ZAGREB], crs)


def geocentric(xyz, **parameters):
    return run("helmert", layer([xyz], "EPSG:4978"), TARGET_CRS="EPSG:4978", **parameters)


def test_published_examples():
    keys = {"tx": "x", "ty": "y", "tz": "z", "s_ppm": "s", "t0": "t_epoch"}
    keys.update({f"r{a}_arcsec": f"r{a}" for a in "xyz"} | {f"dt{a}": f"d{a}" for a in "xyz"})
    keys.update({key: key for key in ("drx", "dry", "drz", "ds", "px", "py", "pz", "convention")})
    table = reference("helmert_examples.csv")
    assert len(table) == 17
    for row in table:
        words = [f"+{key}={row[column]}" for column, key in keys.items() if row[column]]
        words += ["+proj=molobadekas" if row["px"] else "+proj=helmert"]
        words += ["+exact"] * (row["matrix"] == "exact")
        start, end = ([float(row[f"{side}_{a}"]) for a in "XYZ"] for side in ("src", "dst"))
        result = geocentric(start, OPERATION=" ".join(words), EPOCH=row["t"] or None)
        assert_close(result.xyz, [end], float(row["tol_m"]))
        assert result.warnings == ""


@pytest.mark.parametrize(
    "parameters", [CROATIA, {"OPERATION": "EPSG:3963"}, {"OPERATION": CROATIA_STRING}]
)
def test_three_ways_to_give_croatias_set(parameters):
    proj = pyproj.Transformer.from_pipeline(
        "+proj=pipeline +step +proj=cart +ellps=bessel +step +proj=helmert +x=551.7 +y=162.9 "
        "+z=467.9 +rx=6.04 +ry=1.96 +rz=-11.38 +s=-4.82 +convention=position_vector "
        "+step +inv +proj=cart +ellps=GRS80"
    )
    result = run("helmert", zagreb(), **{"TARGET_CRS": "EPSG:4258", **parameters})
    assert_close((result.xyz[0] - proj.transform(*ZAGREB)) * [1e5, 1e5, 1], 0, 1e-6)
    assert "position vector" in result["OPERATION_USED"]
    assert "EPSG's sets" not in result.warnings


@pytest.mark.parametrize("operation", ["EPSG:3963", CROATIA_STRING])
@pytest.mark.parametrize("reverse", [False, True])
def test_the_crss_imply_the_direction(operation, reverse):
    source = layer([(5576000, 5074000)], "EPSG:8677")
    there = run("helmert", source, OPERATION=operation, TARGET_CRS="EPSG:3765")
    back = run(
        "helmert", there.output(), OPERATION=operation, TARGET_CRS="EPSG:8677", REVERSE=reverse
    )
    assert_close(back.xyz, vertices(source), 1e-6)
    assert "as its true inverse" in back["OPERATION_USED"]


def test_datums_on_one_ellipsoid_imply_it_too():
    gda94, gda2020 = (
        (-4052051.7643, 4212836.2017, -2545106.0245),
        (-4052052.7379, 4212835.9897, -2545104.5898),
    )
    result = run("helmert", layer([gda2020], "EPSG:7842"), OPERATION="8048", TARGET_CRS="EPSG:4348")
    assert_close(result.xyz, [gda94], 1e-4)


def test_g110_is_the_same_in_both_algorithms():
    source = layer([(3720000, 5560000, 200)], "EPSG:2174")
    ours = run("helmert", source, OPERATION="g-1.10", TARGET_CRS="EPSG:2177")
    assert_close(ours.xyz, run("krasowskitogrs80", source, TARGET_CRS="EPSG:2177").xyz, 0)


def test_wgs84_passes_for_grs80():
    null = run("helmert", layer([(12, 45, 7)], "EPSG:4670"), OPERATION="EPSG:1099")
    assert_close(null.xyz, [(12, 45, 7)], 1e-8)
    assert_close(null.xyz[0, 1], 45, 1e-13)
    targets = [
        run("helmert", zagreb(), OPERATION="3963", TARGET_CRS=f"EPSG:{c}") for c in (4258, 4326)
    ]
    assert_close(targets[0].xyz, targets[1].xyz, 0)


def test_a_geocentric_target_gains_z():
    result = run("helmert", layer([(90, 0)]), TX=0, DEFAULT_HEIGHT=3, TARGET_CRS="EPSG:4936")
    assert_close(result.xyz, [(0, 6378140, 0)], 1e-8)


def test_a_ring_on_the_antimeridian_does_not_tear():
    square = layer(["Polygon ((179 0, 180 0, 180 1, 179 0))"])
    assert run("helmert", square, TY=-100, TARGET_CRS="EPSG:4258").xyz[:, 0].min() > 179


def test_a_decimal_comma_on_the_command_line(command_line, tmp_path):
    source = save(layer([P_XYZ], "EPSG:4978"), tmp_path / "in.gpkg")
    results = command_line.run(
        "geodesy:helmert",
        INPUT=source,
        SCALE="0,84",
        TARGET_CRS="EPSG:4978",
        OUTPUT=tmp_path / "o.gpkg",
    )
    assert "scale 0.84 ppm" in results["OPERATION_USED"]
    assert_close(geocentric(P_XYZ, SCALE="0,84").xyz[0], np.multiply(P_XYZ, 1 + 0.84e-6), 1e-8)


@pytest.mark.parametrize(
    ("changes", "warning"),
    [
        ({"SCALE": 0.99999057}, "give -9.43"),
        ({"SCALE": 1.0000035}, "give 3.5"),
        ({"SCALE": -4.82e-6}, "give -4.82"),
        ({"RX": 2.9e-5, "RY": 9.5e-6, "RZ": -5.5e-5}, "radians"),
        ({"CONVENTION": 1}, "check CONVENTION"),
        ({"REVERSE": True}, "check REVERSE"),
        ({"TX": 23.9, "TY": -141.3, "TZ": -80.9}, "for these two datums"),
    ],
)
def test_likely_mistakes_in_typed_numbers(changes, warning):
    assert warning in run("helmert", zagreb(), **{**CROATIA, **changes}).warnings


def test_the_error_of_the_small_angle_matrix_is_stated():
    text = "+proj=helmert +rz=100 +convention=position_vector"
    small, exact = (
        pyproj.Transformer.from_pipeline(text + end).transform(*P_XYZ) for end in ("", " +exact")
    )
    error = np.linalg.norm(np.subtract(small, exact))
    assert f"{error:.3f} m" in geocentric(P_XYZ, RZ=100, CONVENTION=0).warnings
    assert geocentric(P_XYZ, RZ=100, CONVENTION=0, MATRIX=1).warnings == ""
    assert geocentric(P_XYZ, RZ=5, CONVENTION=0).warnings == ""


@pytest.mark.parametrize(
    ("point", "crs", "operation", "warning"),
    [
        ((10, 50), "EPSG:3906", "EPSG:3963", "outside the area of use"),
        (ZAGREB, "EPSG:4314", "EPSG:3963", "taken as the same"),
        (ZAGREB, "EPSG:4312", "EPSG:1306", "deprecated"),
    ],
)
def test_doubtful_use_of_a_published_set(point, crs, operation, warning):
    assert warning in run("helmert", layer([point], crs), OPERATION=operation).warnings


@pytest.mark.parametrize(
    ("crs", "parameters", "cause"),
    [
        ("EPSG:3906", {**CROATIA, "CONVENTION": None}, "turns the axes"),
        ("EPSG:3906", {**CROATIA, "RX": "6.04.1"}, "RX"),
        ("EPSG:3906", {**CROATIA, "OPERATION": "EPSG:3963"}, "one of the two"),
        ("EPSG:3906", {**CROATIA, "TARGET_CRS": None}, "TARGET_CRS"),
        ("EPSG:3906", {}, "one of the two"),
        ("EPSG:4179", {"OPERATION": "EPSG:3963"}, "Krasowski"),
        ("EPSG:3906", {"OPERATION": "EPSG:3963", "TARGET_CRS": "EPSG:4179"}, "Krasowski"),
        ("EPSG:3906", {"OPERATION": "EPSG:3963", "REVERSE": True}, "Turn REVERSE off"),
        ("EPSG:4314", {"OPERATION": "EPSG:15948"}, "give that in SHIFT_GRID"),
        ("EPSG:4807", {"OPERATION": "EPSG:8094"}, "NTF (Paris) to WGS 84"),
        ("EPSG:4312", {"OPERATION": "EPSG:1471"}, "wrong unit"),
        ("EPSG:4258", {"OPERATION": "EPSG:4258"}, "not that of a CRS"),
        ("EPSG:9000", {"OPERATION": "EPSG:8049"}, "EPOCH"),
        ("EPSG:9000", {"OPERATION": "EPSG:8049", "EPOCH": 24}, "EPOCH"),
    ],
)
def test_refusals(crs, parameters, cause):
    assert cause in refusal("helmert", zagreb(crs), **parameters)
