"""estimatehelmert and localfit."""

import math
import subprocess

import numpy as np
import pyproj
import pytest
from qgis.core import QgsProcessingOutputLayerDefinition, QgsProject, QgsRenderContext

from support.paths import reference
from support.qgis_app import assert_close, layer, refusal, rows, run, vertices

SQUARE = np.array([(0, 0), (1000, 0), (1000, 800), (0, 900), (400, 500)]) + np.array(
    [3.72e6, 5.56e6]
)
MOVED = SQUARE + np.array([2.7e6, 1e5]) + np.random.default_rng(1).normal(0, 0.05, SQUARE.shape)


def pair(source, target, crs=("", ""), ids=None, **columns):
    ids = ids or [str(n) for n in range(len(source))]
    return {
        "SOURCE": layer(source, crs[0], name="old", id=ids, **columns),
        "TARGET": layer(target, crs[1], name="new", id=ids),
        "SOURCE_ID": "id",
        "TARGET_ID": "id",
        "RESIDUALS": "memory:",
    }


def plane(source=SQUARE, target=MOVED, **options):
    return pair(source, target, ("EPSG:2174", "EPSG:2177"), **options)


def reference_sides(name):
    table = reference(name)
    return [
        np.array([[float(r[f"{s}_{a}"]) for a in "XYZ"] for r in table]) for s in ("src", "dst")
    ]


def numbers(result, names):
    return [result[name] for name in names.split()]


def test_stuttgart():
    source, target = reference_sides("stuttgart7.csv")
    points = pair(source, target, ("EPSG:4978", "EPSG:4978"))
    result = run("estimatehelmert", **points)
    assert_close(
        numbers(result, "TX TY TZ SIGMA0"), [641.880425, 68.655346, 416.398185, 0.077234], 1e-6
    )
    assert_close(numbers(result, "RX RY RZ"), [0.9985, -0.8937, -0.9931], 5e-5)
    assert_close(result["SCALE"], 5.58252, 5e-6)
    assert (result["DOF"], result.warnings) == (14, "")
    assert_close(run("estimatehelmert", **points, CONVENTION=1)["RX"], -0.9985, 5e-5)

    residuals = result.columns("v_x", "v_y", "v_z", output="RESIDUALS")
    applied = run(
        "helmert", points["SOURCE"], OPERATION=result["OPERATION"], TARGET_CRS="EPSG:4978"
    )
    lines = "".join(" ".join(map(str, point)) + " 0\n" for point in source)
    cct = subprocess.check_output(
        ["cct", "-d", "8", *result["OPERATION"].split()], input=lines, text=True
    )
    assert_close(applied.xyz, target - residuals, 1e-7)
    assert_close(np.loadtxt(cct.splitlines())[:, :3], target - residuals, 1e-7)

    origin = " ".join(f"+{axis}_0={value}" for axis, value in zip("XYZ", target[0]))
    topocentric = pyproj.Transformer.from_pipeline(f"+proj=topocentric +ellps=WGS84 {origin}")
    local = result.columns("v_east", "v_north", "v_up", output="RESIDUALS")[0]
    assert_close(local, topocentric.transform(*(target[0] + residuals[0])), 1e-8)
    assert_close(vertices(result.output("RESIDUALS"))[0, :2], (9.08, 48.79), 0.01)


def test_a_large_rotation_without_a_crs():
    result = run("estimatehelmert", **pair(*reference_sides("large_rotation_4pt.csv")))
    expected = [10233.825815, 6549.968292, 720.878860, 0.061189]
    assert_close(numbers(result, "TX TY TZ SIGMA0"), expected, 1e-6)
    assert_close(1 + result["SCALE"] * 1e-6, 0.94995694024, 1e-11)


def test_the_published_plane_fit():
    table = np.array([list(row.values())[1:] for row in reference("plane_gislab.csv")], dtype=float)
    points = plane(table[:, :2], table[:, 2:4])
    result = run("localfit", layer([(0, 0)], "EPSG:2174"), HAUSBRANDT=False, **points)
    factor, angle = 1 + result["SCALE"] * 1e-6, math.radians(result["ROTATION"])
    assert_close(
        [factor * math.cos(angle), factor * math.sin(angle)], [0.99978799, -0.02728978], 1e-8
    )
    assert_close(result.xyz[0, :2], [82135.407, 87128.144], 1e-3)
    assert_close(result.columns("v_east", "v_north", output="RESIDUALS"), table[:, 4:], 1e-3)


def test_three_parameters_and_weights():
    points = pair([(0, 0, 0), (9, 0, 0)], [(1, 2, 3), (14, 2, 3)], w=["3", "1,0"])
    result = run("estimatehelmert", **points, MODEL=1, WEIGHT_FIELD="w")
    assert_close(numbers(result, "TX TY TZ RX SCALE SIGMA0 SD_TX"), [2, 2, 3, 0, 0, 2, 1], 1e-14)
    assert result["OPERATION"] == "+proj=helmert +x=2.0 +y=2.0 +z=3.0"


def test_a_fit_between_map_coordinates_is_what_helmert_applies():
    points = plane()
    result = run("estimatehelmert", **points)
    assert "has no heights" in result.warnings
    moved = run("helmert", points["SOURCE"], OPERATION=result["OPERATION"], TARGET_CRS="EPSG:2177")
    lengths = np.hypot(*result.columns("v_north", "v_east", output="RESIDUALS").T)
    assert_close(np.hypot(*(MOVED - moved.xyz[:, :2]).T), lengths, 1e-5)


def test_common_points_land_exactly_and_shared_vertices_stay_shared():
    corner, edge = "3720400 5560500 7 8", "3720333.333 5560111.111 7 8"
    rings = [
        f"PolygonZM (({corner}, {edge}, {3720000 + n / 7} 5560300 7 8, {corner}))"
        for n in range(5000)
    ]
    result = run("localfit", layer(rings, "EPSG:2174"), **plane())
    moved = result.xyz.reshape(-1, 4, 3)
    assert np.all(moved[:, 0] == [*MOVED[4], 7])
    assert np.all(moved[:, 1] == moved[0, 1])
    assert (result.output().crs().authid(), result.warnings) == ("EPSG:2177", "")


def test_feet_are_no_change_of_scale():
    points = pair(SQUARE * 3937 / 1200, SQUARE, ("EPSG:2263", "EPSG:32118"))
    result = run("localfit", points["SOURCE"], **points)
    assert_close(result["SCALE"], 0, 1e-5)


def test_data_outside_the_hull():
    assert "hull" in run("localfit", layer([(3722000, 5560000)], "EPSG:2174"), **plane()).warnings


def blundered(**options):
    rng = np.random.default_rng(2)
    source = SQUARE[0] + rng.uniform(0, 2000, (12, 2))
    target = rng.normal(source + np.array([2.7e6, 1e5]), 0.01)
    target[4, 1] += 0.8
    points = plane(source, target, **options)
    return {"INPUT": points["SOURCE"], **points}


@pytest.mark.parametrize("name", ["localfit", "estimatehelmert"])
def test_a_blunder_is_flagged_and_can_become_a_check_point(name):
    result = run(name, **blundered())
    assert [row["point_id"] for row in rows(result.output("RESIDUALS")) if row["suspect"]] == ["4"]
    assert (result["SUSPECTS"], result["SIGMA0"] > 0.1) == ("4", True)
    again = run(name, **blundered(), EXCLUDE="4; 7")
    check = rows(again.output("RESIDUALS"))[4]
    assert (check["excluded"], check["suspect"], again["SIGMA0"] < 0.02) == (True, False, True)
    assert check["v_north"] == pytest.approx(0.8, abs=0.04)


def test_the_residual_layer_loads_styled():
    wanted = QgsProcessingOutputLayerDefinition("memory:", QgsProject.instance())
    result = run("localfit", **{**blundered(), "RESIDUALS": wanted})
    residuals = result.output("RESIDUALS")
    details = result.context.layerToLoadOnCompletionDetails(result["RESIDUALS"])
    details.postProcessor().postProcessLayer(residuals, result.context, result.feedback)
    renderer, drawing = residuals.renderer(), QgsRenderContext()
    renderer.startRender(drawing, residuals.fields())
    sizes = []
    for feature in residuals.getFeatures():
        drawing.expressionContext().setFeature(feature)
        sizes.append(renderer.symbolForFeature(feature, drawing).size())
    renderer.stopRender(drawing)
    assert sizes[4] > 2 * max(sizes[:4] + sizes[5:])


@pytest.mark.parametrize("name", ["localfit", "estimatehelmert"])
def test_the_report_is_self_contained_and_escaped(name, tmp_path):
    points = blundered(ids=[f"<script>{n}&" for n in range(12)])
    points["TARGET"].setName("<b>new</b>")
    run(name, **points, REPORT=str(tmp_path / "r.html"))
    html = (tmp_path / "r.html").read_text("utf-8")
    for text in ("<svg", "EPSG:2177", "ppm", "&lt;script&gt;4&amp;", "&lt;b&gt;new", "Residuals: "):
        assert text in html
    assert not any(text in html for text in ("<script", "<b>", "src=", "href="))


def test_no_redundancy(tmp_path):
    points = plane(SQUARE[:2], MOVED[:2])
    result = run("localfit", points["SOURCE"], **points, REPORT=str(tmp_path / "r.html"))
    assert result["SIGMA0"] is None
    assert "no more coordinates than parameters" in (tmp_path / "r.html").read_text("utf-8")


def test_numbers_match_text_and_unmatched_ids_are_listed():
    points = {
        **plane(),
        "SOURCE": layer(SQUARE, "EPSG:2174", id=[7.0, 8.0, 9.0, 10.0, None]),
        "TARGET": layer(MOVED, "EPSG:2177", id=["7", " 8", "9", "010", "x"]),
    }
    result = run("localfit", points["SOURCE"], **points)
    assert [row["point_id"] for row in rows(result.output("RESIDUALS"))] == ["7", "8", "9"]
    assert all(text in result.warnings for text in (": 10.", "010, x", "it has no id"))


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: plane(SQUARE[:1], MOVED[:1]), "Too few"),
        (lambda: {**plane(), "EXCLUDE": "0,1,2,3,4"}, "Too few"),
        (lambda: {**plane(), "EXCLUDE": "1, 77"}, "77"),
        (lambda: plane(SQUARE * 0, MOVED), "coincide"),
        (lambda: plane(SQUARE[[0, 1, 2, 3, 3]], MOVED), "coincide in SOURCE"),
        (lambda: plane(ids=list("abcdd")), "'d' is a duplicate"),
        (
            lambda: {**plane(), "TARGET": layer(MOVED, "EPSG:2177", id=list("abcde"))},
            "no ids in common",
        ),
        (lambda: plane(SQUARE, MOVED[:, ::-1]), "swapped"),
        (lambda: pair(SQUARE, MOVED / 1e5, ("EPSG:2174", "EPSG:4258")), "geographic"),
        (lambda: pair(SQUARE, MOVED, ("EPSG:2173", "EPSG:2177")), "different CRSs"),
        (lambda: pair(SQUARE, MOVED, ("EPSG:2174", "")), "no CRS"),
    ],
)
def test_refusals_in_the_plane(make, cause):
    assert cause in refusal("localfit", layer(SQUARE, "EPSG:2174"), **make())


def test_refusals_in_space():
    line = np.outer([0, 1, 2, 5], [100, 200, 300])
    cloud = np.random.default_rng(3).uniform(0, 1000, (6, 3))
    assert "collinear" in refusal("estimatehelmert", **pair(line, line + 1))
    assert "Too few" in refusal("estimatehelmert", **pair(cloud[:2], cloud[:2]))
    assert "swapped" in refusal("estimatehelmert", **pair(cloud, cloud[:, [1, 0, 2]]))
