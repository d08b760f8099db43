from fractions import Fraction

import numpy as np
import pyproj
import pytest
from qgis.core import QgsCoordinateReferenceSystem

from geodesy_toolbox.core.cadastre import cadastral_distortion
from support.paths import reference
from support.qgis_app import assert_close, layer, refusal, rows, run, save

#: Near the edge of zone 6 of PL-2000, where the scale changes fastest.
CORNER = np.array([6_598_123.456, 5_664_321.789])
SQUARE = np.array([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)])


def listed(points):
    return "(" + ", ".join(f"{x!r} {y!r}" for x, y in np.asarray(points, float).tolist()) + ")"


def polygon(*rings):
    return f"Polygon ({', '.join(map(listed, rings))})"


def outline(seed, centre, radius, count):
    rng = np.random.default_rng(seed)
    turns = np.exp(2j * np.pi * (np.arange(count) + rng.uniform(0, 0.8, count)) / count)
    ring = radius * rng.uniform(0.6, 1, count) * turns
    return np.column_stack([ring.real, ring.imag])[[*range(count), 0]] + centre


def shoelace(ring):
    exact = [tuple(map(Fraction, point)) for point in np.asarray(ring, float).tolist()]
    return float(abs(sum(a * d - b * c for (a, b), (c, d) in zip(exact, exact[1:]))) / 2)


def geodesic(ring, crs="EPSG:2177"):
    own = pyproj.CRS(crs)
    shape = f"+a={own.ellipsoid.semi_major_metre} +b={own.ellipsoid.semi_minor_metre}"
    to_angles = pyproj.Transformer.from_crs(own, f"+proj=longlat {shape}", always_xy=True)
    return abs(own.get_geod().polygon_area_perimeter(*to_angles.transform(*ring.T))[0])


def in_a_table(folder, *shapes):
    """QGIS takes the type of such a layer from its first row."""
    (folder / "shapes.csv").write_text("WKT,n\n" + "".join(f'"{one}",1\n' for one in shapes))
    (folder / "shapes.prj").write_text(pyproj.CRS(2177).to_wkt("WKT1_ESRI"))
    return str(folder / "shapes.csv")


def areas(shapes, crs="EPSG:2177", kind=None, **options):
    return run("addareas", layer(shapes, crs, kind), **options)


@pytest.mark.parametrize(
    ("crs", "centre", "radius", "unit"),
    [
        ("EPSG:2177", CORNER, 80, 1),
        ("EPSG:3857", (1.9e6, 6.6e6), 130, 1),
        ("EPSG:2263", (1e6, 2e5), 260, 1200 / 3937),
        ("EPSG:5513", (1.04e6, 7.4e5), 80, 1),
        ("EPSG:4179", (17, 51), 0.001, np.nan),
        ("EPSG:4807", (1, 52), 0.001, np.nan),
        ("EPSG:4047", (17, 51), 0.001, np.nan),  # a sphere
    ],
)
def test_parcels(crs, centre, radius, unit):
    rings = [outline(seed, centre, radius, 4 + seed)[:: (-1) ** seed] for seed in range(30)]
    result = areas(list(map(polygon, rings)), crs)
    assert_close(result.columns("area_grid")[:, 0], [shoelace(r) * unit**2 for r in rings], 1e-8)
    assert_close(result.columns("area_ell")[:, 0], [geodesic(r, crs) for r in rings], 1e-3)
    assert ("area_pl" in result.rows[0]) == (crs == "EPSG:2177")
    assert (result["FAILED"], result.warnings) == (0, "")


@pytest.mark.parametrize(
    ("crs", "centre"),
    [("EPSG:2180", (5e5, 5e5)), ("EPSG:3031", (0, 0)), ("EPSG:3832", (3.34e6, -2e6))],
    ids=["Poland", "round a pole", "over the antimeridian"],
)
def test_a_province_with_holes_and_parts(crs, centre):
    main, hole = outline(1, centre, 1e5, 3000), outline(2, centre, 2e4, 300)
    island = outline(3, np.add(centre, 1.5e5), 1e4, 50)
    shape = f"MultiPolygon (({listed(main)}, {listed(hole)}), ({listed(island[::-1])}))"
    (found,) = areas([shape], crs).rows
    for name, of in (("area_grid", shoelace), ("area_ell", lambda ring: geodesic(ring, crs))):
        assert found[name] == pytest.approx(of(main) - of(hole) + of(island), rel=1e-9)


def arc(radius, start, end, count=3):
    angles = np.radians(np.linspace(start, end, count))
    return CORNER + radius * np.column_stack([np.cos(angles), np.sin(angles)])


@pytest.mark.parametrize("way", [1, -1])
@pytest.mark.parametrize("sweep", [20, 180, 300])
@pytest.mark.parametrize(("radius", "tolerance"), [(60, 1e-3), (8e4, 1)])
def test_a_sector_of_a_ring_has_a_convex_and_a_concave_arc(radius, tolerance, sweep, way):
    start, end = 10, 10 + way * sweep
    outer, inner = arc(radius, start, end), arc(radius / 2, end, start)
    members = [f"CircularString {listed(outer)}", listed([outer[-1], inner[0]])]
    members += [f"CircularString {listed(inner)}", listed([inner[-1], outer[0]])]
    (found,) = areas([f"CurvePolygon (CompoundCurve ({', '.join(members)}))"]).rows
    expected = 0.75 * np.pi * radius**2 * sweep / 360
    assert found["area_grid"] == pytest.approx(expected, rel=1e-9)
    # The error of chords falls as the square of their length, so two cuts give the limit.
    fine, coarse = (
        geodesic(np.vstack([arc(radius, start, end, n + 1), arc(radius / 2, end, start, n + 1)]))
        for n in (2000, 1000)
    )
    assert_close(found["area_ell"], (4 * fine - coarse) / 3, tolerance)


def test_whole_circles_as_a_part_and_as_a_hole():
    circle = f"CircularString {listed(np.add(CORNER, [(10, 0), (-10, 0), (10, 0)]))}"
    holed = f"CurvePolygon ({listed(CORNER - 50 + 100 * SQUARE)}, {circle})"
    shapes = [f"MultiSurface (CurvePolygon ({circle}))", f"MultiSurface ({holed})"]
    found = areas(shapes).columns("area_grid", "area_ell")
    expected = np.array([100 * np.pi, 1e4 - 100 * np.pi])
    assert_close(found[:, 0], expected, 1e-6)
    assert_close(found[:, 1], expected * geodesic(CORNER - 50 + 100 * SQUARE) / 1e4, 1e-3)


@pytest.mark.parametrize("rise", [0, 1e-9, 1e-6, 0.01, 0.05])
def test_a_flat_arc_adds_what_a_parabola_would(rise):
    start, middle, end, corner = np.add(CORNER, [(0, 0), (50, -rise), (100, 0), (0, 100)])
    members = f"CircularString {listed([start, middle, end])}, {listed([end, corner, start])}"
    found = areas([f"CurvePolygon (CompoundCurve ({members}))"]).rows[0]
    straight = np.array([start, end, corner, start])
    assert_close(found["area_grid"], shoelace(straight) + 200 / 3 * rise, 1e-6)
    assert_close(found["area_ell"], found["area_grid"] * geodesic(straight) / 5000, 1e-3)


@pytest.mark.parametrize("kind", ["TIN Z", "PolyhedralSurface Z", "MultiPolygon Z"])
def test_faces_with_heights_count_by_their_plan(kind, tmp_path):
    faces = CORNER + 100 * SQUARE[[[0, 1, 2, 0], [0, 2, 3, 0]]]
    rings = (", ".join(f"{x} {y} {x % 7}" for x, y in face) for face in faces)
    shape = f"{kind} ({', '.join(f'(({ring}))' for ring in rings)})"
    (found,) = run("addareas", in_a_table(tmp_path, shape)).rows
    assert_close(found["area_grid"], 1e4, 1e-6)
    assert_close(found["area_ell"], geodesic(CORNER + 100 * SQUARE), 1e-3)


def test_the_regulations_distortion_is_geonets():
    for row in reference("poland/geonet_scale_2000.csv"):
        place = float(row["x_north"]), float(row["y_east"]), int(row["y_east"][0])
        assert_close(cadastral_distortion(*place), float(row["distortion_cm_per_km"]), 0.001)


def test_the_cadastral_area_is_reduced_at_the_mean_of_the_points_each_counted_once():
    """The means are GEONET's points. Counting the corner twice would show as 100 m² or more."""
    corners = np.array([(6000, 0), (6000, 0), (-3000, 900), (-3000, -900), (6000, 0)])
    for row in reference("poland/geonet_scale_2000.csv"):
        ring = np.add(corners, (float(row["y_east"]), float(row["x_north"])))
        (found,) = areas([polygon(ring)], f"EPSG:{row['epsg']}").rows
        m = 1 + float(row["distortion_cm_per_km"]) * 1e-5
        assert found["area_pl"] == pytest.approx(8.1e6 * (2 - m**2), rel=2e-8)


@pytest.mark.parametrize("form", ["WKT1_ESRI", "proj", "compound"])
def test_pl_2000_however_it_is_spelt(form):
    own = QgsCoordinateReferenceSystem("EPSG:2177")
    text = {
        "WKT1_ESRI": "WKT:" + pyproj.CRS(2177).to_wkt("WKT1_ESRI"),
        "proj": f"PROJ:{own.toProj()}",
        "compound": "WKT:" + pyproj.CRS("EPSG:2177+9651").to_wkt(),
    }[form]
    (found,) = areas([polygon(CORNER + 100 * SQUARE)], text).rows
    assert_close(found["area_pl"], geodesic(CORNER + 100 * SQUARE), 1e-3)


def test_in_1965_the_areas_differ_by_the_square_of_the_official_scale():
    middle = np.array([3_860_000, 5_500_000])
    (found,) = areas([polygon(middle - 200 + 400 * SQUARE)], "EPSG:2174").rows
    scale = run("addscalefactor", layer([middle], "EPSG:2174")).rows[0]["scale_mer"]
    assert_close(found["area_ell"], 160_000 / scale**2, 1e-3)


def test_an_outline_with_no_one_area_fails_and_a_harmless_fault_does_not():
    def ring(*points):
        return CORNER + np.array(points)

    square = CORNER + 100 * SQUARE
    shapes = [
        polygon(ring((0, 0), (100, 100), (100, 0), (0, 50), (0, 0))),
        polygon(square, square + 200),
        None,
        polygon(ring((0, 0), (100, 0), (150, 0), (100, 0), (100, 100), (0, 100), (0, 0))),
        polygon(ring((0, 0), (10, 20), (20, 10), *(100 * SQUARE))),
    ]
    result = areas(shapes)
    assert_close(result.columns("area_grid")[:, 0], [np.nan] * 3 + [1e4, 1e4 - 150], 1e-6)
    assert result["FAILED"] == 3
    assert result.warnings.count("Run 'Fix geometries'") == 2
    assert [f.geometry().asWkb() for f in result.output().getFeatures()] == [
        f.geometry().asWkb() for f in layer(shapes).getFeatures()
    ]


def test_a_copied_file_gives_the_same(tmp_path):
    shapes = [polygon(outline(seed, CORNER, 50, 6)) for seed in range(1000)] + [None]
    source = save(layer(shapes, "EPSG:2177"), tmp_path / "parcels.gpkg")
    copied = run("addareas", source, OUTPUT=str(tmp_path / "areas.gpkg"))
    assert "was copied" in copied.notes
    assert rows(copied.output()) == run("addareas", source).rows


@pytest.mark.parametrize("shape", ["Point (17 51)", "LineString (17 51, 18 51, 18 52, 17 51)"])
def test_points_and_lines_are_refused(shape, tmp_path):
    for source in (layer([shape]), in_a_table(tmp_path, polygon(CORNER + SQUARE), shape)):
        assert "'Lines to polygons'" in refusal("addareas", source)
