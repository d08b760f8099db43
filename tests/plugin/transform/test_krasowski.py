import numpy as np
import pyproj
import pytest

from support import exact
from support.paths import reference
from support.qgis_app import assert_close, layer, refusal, run, save, vertices

NAME = "krasowskitogrs80"
OLD = tuple(np.array(exact.CONTROL_KRASOWSKI)[[1, 0, 2]])
NEW = (16, 50, 300)
#: G-1.10's seven numbers, which agree with its matrices to 0.1 mm.
PIPELINE = pyproj.Transformer.from_pipeline(
    "+proj=pipeline +step +proj=cart +ellps=krass +step +inv +proj=helmert +x=-33.4297 "
    "+y=146.5746 +z=76.2865 +rx=-0.35867 +ry=-0.05283 +rz=0.84354 +s=0.8407728 "
    "+convention=coordinate_frame +step +inv +proj=cart +ellps=GRS80"
)


def assert_same_place(got, expected, metres):
    assert_close(got[:, :2], np.asarray(expected)[:, :2], metres / 111000)


def test_control_point_both_ways():
    there = run(NAME, layer([OLD], "EPSG:4179"))
    assert_same_place(there.xyz, [NEW], 1e-4)
    assert_close(there.xyz[0, 2], 300, 2e-4)
    assert (there.output().crs().authid(), there.warnings) == ("EPSG:4258", "")
    for fact in ("G-1.10", "-33.4297", "coordinate frame", "Accuracy: 1 m"):
        assert fact in there["OPERATION_USED"]
    assert there["OPERATION_USED"].removesuffix(" Accuracy: 1 m.") in there.notes
    back = run(NAME, layer([NEW]), REVERSE=True)
    assert_same_place(back.xyz, [OLD], 1e-4)
    assert_close(back.xyz[0, 2], OLD[2], 2e-4)
    assert back.output().crs().authid() == "EPSG:4179"


@pytest.mark.parametrize(
    "wkt",
    [
        "PointZM (17 51 100 7)",
        "PointM (17 51 7)",
        "MultiPointZ ((17 51 1),(18 52 2))",
        "LineStringM (17 51 7, 18 52 8)",
        "PolygonZ ((17 51 1, 19 51 2, 19 53 3, 17 51 1),(18 51.2 1, 18.5 51.2 1, 18.5 52 1, 18 51.2 1))",  # noqa: E501
        "Polygon ((17 51, 18 52, 18 51, 17 52, 17 51))",
        "MultiPolygon (((17 51, 18 51, 18 52, 17 51)),((20 51, 21 51, 21 52, 20 51)))",
        "CompoundCurveZ (CircularStringZ (17 51 1, 18 52 2, 19 51 3),(19 51 3, 20 51 4))",
        "MultiSurface (CurvePolygon (CircularString (17 51, 18 52, 19 51, 18 50, 17 51)))",
        "GeometryCollection (Point (17 51),GeometryCollection (LineString (17 51, 18 52)))",
        "TriangleZ ((17 51 1, 18 51 2, 18 52 3, 17 51 1))",
    ],
)
def test_every_geometry_type(wkt):
    source = layer([wkt, None, wkt], "EPSG:4179")
    result = run(NAME, source)
    x, y, z = vertices(source).T
    expected = np.transpose(PIPELINE.transform(x, y, np.nan_to_num(z)))
    assert_same_place(result.xyz, expected, 2e-4)
    assert_close(result.xyz[:, 2], expected[:, 2] + 0 * z, 2e-4)
    before, after = (next(one.getFeatures()).geometry() for one in (source, result.output()))
    assert after.wkbType() == before.wkbType()
    assert_close([v.m() for v in after.vertices()], [v.m() for v in before.vertices()], 0)
    assert (result["FAILED"], len(result.rows)) == (1, 3)


def test_one_bad_vertex_takes_the_whole_geometry():
    lines = layer(["LineString (17 51, 18 95)", "LineString (17 51, 18 52)"], "EPSG:4179")
    features = run(NAME, lines).output().getFeatures()
    assert [feature.hasGeometry() for feature in features] == [False, True]


def test_a_height_field_goes_to_h_ell():
    result = run(NAME, layer([(*OLD[:2], 5)], "EPSG:4179", h=[float(OLD[2])]), HEIGHT_FIELD="h")
    assert_close(result.columns("h", "h_ell"), [[OLD[2], 300]], 2e-4)
    assert result.xyz[0, 2] == 5


@pytest.mark.parametrize("point", [(3720000, 5560000), (3720000, 5560000, 1500)])
@pytest.mark.parametrize("target", ["EPSG:2177", "EPSG:2180", "EPSG:3035"])
def test_sea_level_heights_are_kept_and_the_round_trip_closes(point, target):
    source = layer([point], "EPSG:2174")
    there = run(NAME, source, TARGET_CRS=target)
    assert_close(there.xyz[:, 2], vertices(source)[:, 2], 0)
    back = run(NAME, there.output(), TARGET_CRS="EPSG:2174", REVERSE=True)
    assert_close(back.xyz, vertices(source), 1e-6)


@pytest.mark.parametrize("stored", ["memory", "shp"])
def test_transpol_points(stored, tmp_path):
    for number, row in enumerate(reference("transpol_krasowski_to_1965.csv")):
        crs = {"1": "EPSG:3120", "4": "EPSG:2174"}[row["zone"]]
        plane = layer([(row["y65_east"], row["x65_north"])], crs)
        source = plane if stored == "memory" else save(plane, tmp_path / f"{number}.shp")
        geographic = run(NAME, layer([(row["kras_lon"], row["kras_lat"])], "EPSG:4179"))
        assert_same_place(run(NAME, source).xyz, geographic.xyz, 1e-5)
        back = run(NAME, geographic.output(), REVERSE=True, TARGET_CRS=crs)
        assert_close(back.xyz, vertices(plane), 1e-5)


def test_zone_five_is_gauss_kruger():
    lon, lat = pyproj.Transformer.from_crs(2175, 4179, always_xy=True).transform(240000, 880000)
    result = run(NAME, layer([(240000, 880000)], "EPSG:2175"))
    assert_same_place(result.xyz, [PIPELINE.transform(lon, lat, 0)], 2e-4)


def test_the_misprinted_zone_one():
    assert "EPSG:3120" in run(NAME, layer([(4637000, 5647000)], "EPSG:2171")).warnings


def test_shift_fields():
    result = run(NAME, layer([OLD], "EPSG:4179"), ADD_SHIFT=True)
    new = pyproj.Transformer.from_pipeline("+proj=cart +ellps=GRS80").transform(*NEW)
    old = pyproj.Transformer.from_pipeline("+proj=cart +ellps=krass").transform(*OLD)
    geod, shift = pyproj.Geod(ellps="krass"), np.subtract(new, old)
    north, east = -geod.inv(*OLD[:2], OLD[0], 50)[2], -geod.inv(*OLD[:2], 16, OLD[1])[2]
    got = result.columns("d_x", "d_y", "d_z", "d_3d", "d_north", "d_east", "d_h")[0]
    assert_close(got, [*shift, np.linalg.norm(shift), north, east, 300 - OLD[2]], 2e-4)


@pytest.mark.parametrize(
    ("crs", "point", "code", "target"),
    [
        ("EPSG:4284", (21, 52.2), "G-1.10", "EPSG:4258"),  # Warsaw
        ("EPSG:4284", (24.03, 49.84), "EPSG:15865", "EPSG:4326"),  # Lviv, in Poland's box
        ("EPSG:5561", (24.03, 49.84), "EPSG:7817", "EPSG:8997"),
        ("EPSG:4178", (13.4, 52.5), "EPSG:1775", "EPSG:4258"),  # Berlin
        ("PROJ:+proj=longlat +ellps=krass +towgs84=1,2,3", (17, 51), "G-1.10", "EPSG:4258"),
    ],
)
def test_choice_of_the_set(crs, point, code, target):
    result = run(NAME, layer([point], crs))
    assert result["OPERATION_USED"].startswith(code)
    assert result.output().crs().authid() == target
    back = run(NAME, result.output(), REVERSE=True, TARGET_CRS=crs)
    assert_same_place(back.xyz, [point], 1e-6)


def test_romania():
    """Newer EPSG data publishes the same numbers once more, for Romania's own frame."""
    result = run(NAME, layer([(26.1, 44.4)], "EPSG:4179"))
    code = result["OPERATION_USED"].split(",")[0]
    assert code in ("EPSG:15994", "EPSG:11781")
    target = pyproj.crs.CoordinateOperation.from_epsg(code[5:]).to_json_dict()["target_crs"]["id"]
    assert result.output().crs().authid() == f"EPSG:{target['code']}"
    lat, lon = pyproj.Transformer.from_pipeline("EPSG:15994").transform(44.4, 26.1)
    assert_same_place(result.xyz, [(lon, lat)], 1e-6)
    back = run(NAME, result.output(), REVERSE=True, TARGET_CRS="EPSG:4179")
    assert_same_place(back.xyz, [(26.1, 44.4)], 1e-6)


def test_a_stray_point_gets_a_warning_and_does_not_change_the_choice():
    result = run(NAME, layer([(17, 51), (18, 52), (0, 0)], "EPSG:4179"))
    assert result["OPERATION_USED"].startswith("G-1.10")
    assert result.warnings.count("outside the area of use") == 1


@pytest.mark.parametrize(
    ("crs", "point", "parameters", "remedy"),
    [
        ("EPSG:4258", (17, 51), {}, "REVERSE"),
        ("EPSG:4312", (17, 47), {}, "Helmert transformation"),
        ("EPSG:4179", (17, 51), {"REVERSE": True}, "REVERSE"),
        ("EPSG:4179", (17, 51), {"REVERSE": "perhaps"}, "true or false"),
        ("EPSG:4179", (17, 51), {"TARGET_CRS": "EPSG:2174"}, "TARGET_CRS"),
        ("EPSG:4179", (17, 51), {"TARGET_CRS": "EPSG:999999"}, "TARGET_CRS"),
        ("EPSG:4179", (17, 51), {"OPERATION": "EPSG:3963"}, "Bessel"),
        ("EPSG:4179", (130, -25), {}, "OPERATION"),
        ("PROJ:+proj=longlat +ellps=krass", (30.5, 50.4), {}, "names no datum"),
    ],
)
def test_refusals(crs, point, parameters, remedy):
    assert remedy in refusal(NAME, layer([point], crs), **parameters)


def test_shift_fields_are_for_points():
    result = run(NAME, layer(["LineString (17 51, 18 52)"], "EPSG:4179"), ADD_SHIFT=True)
    assert (result.rows, "ADD_SHIFT is for points" in result.warnings) == ([{}], True)
