"""Circular arcs between a map and degrees, where three moved points make another curve."""

import numpy as np
import pyproj
import pytest
from osgeo import ogr
from qgis.core import QgsGeometry, QgsVectorLayer

from support.project_runs import holding, migrate, opened
from support.qgis_app import assert_close, layer, rows, run, save, vertices

X, Y, R = 6428000, 5664000, 100
CIRCLE = f"CircularString ({X - R} {Y}, {X + R} {Y}, {X - R} {Y})"
QUARTER = f"{X + R} {Y}, {X + 60} {Y + 80}, {X} {Y + R}"
TO_DEGREES = pyproj.Transformer.from_crs(2177, 9702, always_xy=True)
SAID = "Circular arcs are replaced"


def in_degrees(wkt, crs="EPSG:2177", target="EPSG:9702", **options):
    return run("migrate", layer([wkt], crs), TARGET_CRS=target, **options)


def from_the_circle(points):
    """The metres by which some points, and the middles between them, miss the circle."""
    lon, lat = np.vstack([points, (points[1:] + points[:-1]) / 2])[:, :2].T
    x, y = TO_DEGREES.transform(lon, lat, direction="INVERSE")
    return np.abs(np.hypot(x - X, y - Y) - R).max()


def test_a_circle_keeps_its_area_by_default():
    wkt = "CurvePolygon (CircularString (3723900 5564000, 3724100 5564000, 3723900 5564000))"
    result = run("krasowskitogrs80", layer([wkt], "EPSG:2174"))
    ring = 3724000 + 5564000j + R * np.exp(1j * np.linspace(0, 2 * np.pi, 20_000))
    by_proj = pyproj.Transformer.from_crs(2174, 4258, always_xy=True).transform(
        ring.real, ring.imag
    )
    measure = pyproj.Geod(ellps="GRS80").polygon_area_perimeter
    area, perimeter = measure(*by_proj)
    assert_close(measure(*result.xyz[:, :2].T)[0], area, 0.001 * perimeter)
    assert SAID in result.warnings


@pytest.mark.parametrize(
    "wkt",
    [
        CIRCLE,
        f"CompoundCurve (CircularString ({QUARTER}))",
        f"CompoundCurve (CircularString ({X + R} {Y}, {X - 80} {Y - 60}, {X} {Y + R}))",
        f"MultiCurve ({CIRCLE})",
        f"MultiSurface (CurvePolygon ({CIRCLE}))",
    ],
)
def test_within_a_millimetre_and_in_the_layers_own_type(wkt, tmp_path):
    result = in_degrees(wkt, OUTPUT=str(tmp_path / "o.gpkg"))
    (feature,) = result.output().getFeatures()
    assert feature.geometry().wkbType() == QgsGeometry.fromWkt(wkt).wkbType()
    assert from_the_circle(result.xyz) < 0.001
    drawn = ogr.CreateGeometryFromWkb(bytes(feature.geometry().asWkb())).GetLinearGeometry()
    assert from_the_circle(vertices(layer([drawn.ExportToIsoWkt()]))) < 0.001
    assert [SAID in text for text in result.feedback.warnings] == [True]


def test_the_way_round_and_z_and_m():
    arc = f"{X + R} {Y} 10 0, {X - R} {Y} 30 2, {X} {Y - R} 50 4"
    result = in_degrees(f"CompoundCurveZM (CircularStringZM ({arc}))")
    (feature,) = result.output().getFeatures()
    lon, lat, z, m = np.transpose(
        [(v.x(), v.y(), v.z(), v.m()) for v in feature.geometry().vertices()]
    )
    x, y = TO_DEGREES.transform(lon, lat, direction="INVERSE")
    turned = np.degrees(np.unwrap(np.arctan2(y - Y, x - X)))
    assert_close(z, np.interp(turned, [0, 180, 270], [10, 30, 50]), 1e-6)
    assert_close(m, (z - 10) / 10, 1e-9)


def test_neighbours_share_their_arc_and_straight_parts_stay():
    back = ", ".join(QUARTER.split(", ")[::-1])
    there = in_degrees(f"CompoundCurve (({X} {Y}, {X + R} {Y}), CircularString ({QUARTER}))").xyz
    assert (
        there[:0:-1, :2] == in_degrees(f"CompoundCurve (CircularString ({back}))").xyz[:, :2]
    ).all()


def test_a_small_arc_in_degrees_keeps_its_shape_on_the_map():
    wkt = "CompoundCurve (CircularString (17.000001 51, 17 51.000001, 16.999999 51))"
    points = in_degrees(wkt, "EPSG:9702", "EPSG:2177").xyz[:, :2]
    lon, lat = TO_DEGREES.transform(*((points[1:] + points[:-1]) / 2).T)
    assert len(points) > 10
    assert np.abs(np.hypot(lon - 17, lat - 51) - 1e-6).max() < 0.001 / 111_000


@pytest.mark.parametrize("middle", [f"{X + 50} {Y}", f"{X + 50} {Y + 1e-7}", f"{X} {Y}"])
def test_an_arc_that_is_straight(middle):
    result = in_degrees(f"CompoundCurve (CircularString ({X} {Y}, {middle}, {X + R} {Y}))")
    x, y = TO_DEGREES.transform(*result.xyz[:, :2].T, direction="INVERSE")
    assert_close(y, Y, 1e-6)
    assert result["FAILED"] == 0 and np.all(np.diff(x) > -1e-6)


def test_between_projections_and_without_arcs_nothing_changes():
    result = in_degrees(CIRCLE, target="EPSG:2180")
    assert len(result.xyz) == 3 and not result.warnings
    result = in_degrees(f"CompoundCurve (({X} {Y}, {X + R} {Y}))")
    assert len(result.xyz) == 2 and not result.warnings


@pytest.mark.parametrize("stored", ["memory", "gpkg"])
def test_many_circles_in_a_project_keep_their_rows(stored, project, tmp_path):
    places = [X + 10 * n for n in range(400)]
    circles = [
        f"CurvePolygon (CircularString ({x - R} {Y}, {x + R} {Y}, {x - R} {Y}))" for x in places
    ]
    source = layer([*circles, None], "EPSG:2177", name="L0", east=[*places, 0])
    if stored == "gpkg":
        source = QgsVectorLayer(save(source, tmp_path / "circles.gpkg"), "L0")
    holding(project, source)
    result = migrate(tmp_path, SOURCE_CRS="EPSG:2177", TARGET_CRS="EPSG:9702")
    assert SAID in result.warnings
    moved = opened(project, result["PROJECT"])["L0"]
    assert [row["east"] for row in rows(moved)] == [*places, 0]
    starts = vertices(moved).reshape(400, -1, 3)[:, 0, :2]
    assert_close(
        starts, np.transpose(TO_DEGREES.transform(np.subtract(places, R), [Y] * 400)), 1e-9
    )
    assert from_the_circle(vertices(moved).reshape(400, -1, 3)[0]) < 0.001


def test_an_arc_with_absurd_numbers_fails_alone():
    absurd = "CompoundCurve (CircularString (-1e308 1e308, 0 1e308, 1e308 -1e308))"
    source = layer([absurd, *[f"CompoundCurve (CircularString ({QUARTER}))"] * 2], "EPSG:2177")
    assert run("migrate", source, TARGET_CRS="EPSG:9702")["FAILED"] == 1
