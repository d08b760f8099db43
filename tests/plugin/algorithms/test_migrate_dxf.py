"""migratedxf: every entity's geometry, as ezdxf reads it, against pyproj and against migrate."""

import re

import ezdxf
import numpy as np
import pytest
from ezdxf.math import OCS, Vec3
from qgis.core import QgsGeometry, QgsPoint, QgsVectorLayer

from support.drawings import (
    IN_1965,
    IN_1992,
    MIRRORED,
    TILTED,
    UP,
    VERSIONS,
    every_entity,
    exploded,
    new_drawing,
)
from support.dxf_runs import FACTOR, TO_2000, by_proj, control, from_local, local_grid, migrated
from support.qgis_app import assert_close, layer, run


def assert_follows(folder, truth, tolerance, z_tolerance=1e-9):
    old, new = exploded(folder / "old.dxf"), exploded(folder / "new.dxf")
    assert list(old) == list(new)
    for key, points in old.items():
        assert np.abs(new[key][:, :2] - truth(points)).max() < tolerance, key
        assert np.abs(new[key][:, 2] - points[:, 2]).max() < z_tolerance, key


@pytest.mark.parametrize("normal", [UP, MIRRORED])
@pytest.mark.parametrize("version", VERSIONS)
def test_every_entity(version, normal, tmp_path):
    result, new = migrated(every_entity(IN_1992, version, normal), tmp_path, **TO_2000)
    assert (result["FAILED"], result.warnings) == (0, "")
    assert_follows(tmp_path, by_proj, 1e-5)
    audit = new.audit()
    assert (audit.errors, len(audit.fixes)) == (
        [],
        len(ezdxf.readfile(tmp_path / "old.dxf").audit().fixes),
    )


@pytest.mark.parametrize("normal", [UP, MIRRORED])
@pytest.mark.parametrize("version", ["R12", "R2018"])
def test_a_local_grid(version, normal, tmp_path):
    result, _ = migrated(every_entity((0, 0), version, normal), tmp_path, **local_grid(tmp_path))
    assert (result["FAILED"], result.warnings) == (0, "")
    assert_follows(tmp_path, from_local, 1e-6)


@pytest.mark.parametrize("normal", [TILTED, (0.001, 0.002, 1), (0.001, 0.002, -1), (0, 1, 0)])
def test_planes_that_lean(normal, tmp_path):
    result, _ = migrated(every_entity(IN_1992, normal=normal, z=120), tmp_path, **TO_2000)
    assert (result["FAILED"], result.warnings) == (0, "")
    # A shape is scaled evenly, by 0.0004, and so is its height.
    assert_follows(tmp_path, by_proj, 0.004, z_tolerance=0.01)


def bent_network(folder):
    """Control points in and around the map, with residuals of centimetres."""
    chance = np.random.default_rng(1)
    old = np.vstack([chance.uniform(-50, 250, (8, 2)), [(-99, -99), (300, -99), (99, 300)]])
    old += IN_1965
    new = run("migrate", layer(old, "EPSG:2174")).xyz[:, :2] + chance.normal(0, 0.03, old.shape)
    return {**control(folder, old, new), "SOURCE_CRS": "EPSG:2174"}


def by_migrate(points, **parameters):
    return run("migrate", layer(np.asarray(points), "EPSG:2174"), **parameters).xyz


@pytest.mark.parametrize("chain", ["published", "Hausbrandt", "triangulation"])
def test_vertices_land_where_migrate_puts_them(chain, tmp_path, models):
    options = {"SOURCE_CRS": "EPSG:2174", "VERTICAL": 1}
    if chain != "published":
        options |= {**bent_network(tmp_path), "INTERPOLATION": int(chain == "triangulation")}
    result, _ = migrated(every_entity(IN_1965, z=230), tmp_path, **options)
    assert (result["FAILED"], result.warnings) == (0, "")
    old, new = exploded(tmp_path / "old.dxf"), exploded(tmp_path / "new.dxf")
    exact = ("POINT", "LINE", "3DFACE", "SOLID", "TRACE", "MESH", "LEADER", "CIRCLE")
    # A rigid shape cannot follow an interpolation, but it can a smooth chain.
    rigid = [([kind for _, kind in old], 1e-4)] if chain == "published" else []
    for wanted, tolerance in [(exact, 1e-7), *rigid]:
        keys = [key for key in old if key[1] in wanted and old[key][:, 2].all()]
        before, after = (np.vstack([one[key] for key in keys]) for one in (old, new))
        at_height_zero = by_migrate(before * (1, 1, 0), **options)
        assert_close(after[:, :2], at_height_zero[:, :2], tolerance)
        assert_close(after[:, 2], by_migrate(before, **options)[:, 2], tolerance)
        assert np.all(np.abs(after[:, 2] - before[:, 2]) > 0.1)


@pytest.mark.parametrize("normal", [UP, MIRRORED])
def test_curves_still_meet_their_lines(normal, tmp_path):
    doc, ocs = new_drawing(), OCS(normal)
    space, flat = doc.modelspace(), {"extrusion": normal}
    centre = Vec3(IN_1965) + Vec3(100, 60)
    curves = [
        space.add_arc(ocs.from_wcs(centre), 70, 10, 200, dxfattribs=flat),
        space.add_arc(ocs.from_wcs(centre), 70, 10, 9.99, dxfattribs=flat),
        space.add_arc(ocs.from_wcs(centre - (0, 9e5)), 9e5, 89.997, 90.003, dxfattribs=flat),
        space.add_ellipse(centre, (80, 20), 0.5, 0.4, 3.9, dxfattribs=flat),
    ]
    for curve in curves:
        space.add_line(curve.start_point, curve.end_point)
    for ccw in (True, False):
        edges = space.add_hatch(dxfattribs=flat).paths.add_edge_path()
        arc = edges.add_arc(ocs.from_wcs(centre).vec2, 70, 10, 200, ccw=ccw)
        edges.add_line(arc.start_point, arc.end_point)
        ellipse = edges.add_ellipse(ocs.from_wcs(centre).vec2, (80, 20), 0.5, 25, 230, ccw=ccw)
        edges.add_line(ellipse.start_point, ellipse.end_point)
    _, new = migrated(doc, tmp_path, **bent_network(tmp_path))

    space = new.modelspace()
    edges = [edge for hatch in space.query("HATCH") for edge in hatch.paths[0].edges]
    lines = [(line.dxf.start, line.dxf.end) for line in space.query("LINE")]
    lines += [(edge.start, edge.end) for edge in edges[1::2]]
    ends = [(one.start_point, one.end_point) for one in [*space.query("ARC ELLIPSE"), *edges[::2]]]
    assert len(ends) == 8
    assert_close([Vec3.list(pair) for pair in ends], [Vec3.list(pair) for pair in lines], 1e-6)


@pytest.mark.parametrize("normal", [UP, MIRRORED])
def test_sizes_and_patterns(normal, tmp_path):
    _, new = migrated(every_entity((0, 0), normal=normal), tmp_path, **local_grid(tmp_path))
    before, after = ezdxf.readfile(tmp_path / "old.dxf").modelspace(), new.modelspace()

    def sizes(space):
        line, (open_one, ring) = space.query("POLYLINE")[2], space.query("LWPOLYLINE")
        found = [space.query("CIRCLE")[0].dxf.radius, ring.dxf.const_width, *open_one[0][2:4]]
        found += [line.dxf.default_start_width, line[0].dxf.end_width]
        hatch = space.query("HATCH")[0]
        return np.array(
            [*found, hatch.dxf.pattern_scale, *hatch.pattern.lines[1].dash_length_items]
        )

    assert_close(sizes(after), sizes(before) * abs(FACTOR), 1e-8)
    turn = np.angle(FACTOR, deg=True) * normal[2]
    for old, moved in zip(before.query("HATCH"), after.query("HATCH")):
        assert moved.dxf.pattern_angle == pytest.approx((old.dxf.pattern_angle + turn) % 360)
        for lines in zip(old.pattern.lines, moved.pattern.lines):
            places = [Vec3.list([one.base_point, one.base_point + one.offset]) for one in lines]
            first, second = (list(old.ocs().points_to_wcs(one)) for one in places)
            assert_close(np.array(second)[:, :2], from_local(first), 1e-5)
            assert lines[1].angle == pytest.approx((lines[0].angle + turn) % 360)


def test_a_rotated_dimension_measures_the_same_again(tmp_path):
    _, new = migrated(every_entity((0, 0)), tmp_path, **local_grid(tmp_path))
    measured = [one.get_measurement() for one in new.modelspace().query("DIMENSION")[:2]]
    assert_close(measured, np.array([25, 15]) * abs(FACTOR), 1e-6)


def test_dimensions_that_share_a_block_or_are_mirrored(tmp_path):
    doc = new_drawing()
    space, corner = doc.modelspace(), Vec3(IN_1992)

    def dimension(origin, **attributes):
        made = (
            space.add_linear_dim(origin + Vec3(0, 9), origin, origin + Vec3(25, 2))
            .render()
            .dimension
        )
        made.update_dxf_attribs(attributes)
        return made

    first = dimension(corner)
    copy = dimension(corner + Vec3(800, 0), geometry=first.dxf.geometry, insert=(800, 0))
    at_origin = dimension(Vec3(), insert=corner)
    mirrored = dimension(Vec3(-corner.x, corner.y), extrusion=MIRRORED)
    for name in ("defpoint", "defpoint2", "defpoint3"):
        at_origin.dxf.set(name, first.dxf.get(name))
        mirrored.dxf.set(name, mirrored.ocs().to_wcs(mirrored.dxf.get(name)))
    for one in (copy, at_origin):
        one.dxf.text_midpoint = first.dxf.text_midpoint
    result, new = migrated(doc, tmp_path, **TO_2000)

    def lines(drawing):
        for one in drawing.modelspace():
            for line in one.get_geometry_block().query("LINE"):
                yield one.ocs().to_wcs(line.dxf.start + one.dxf.get("insert", Vec3()))

    assert (result["FAILED"], result.warnings) == (0, "")
    assert_close(np.array(list(lines(new)))[:, :2], by_proj(list(lines(doc))), 1e-4)


def test_a_map_in_a_block_at_the_origin(tmp_path):
    """Its heights are not scaled with it."""
    doc = new_drawing()
    doc.blocks.new("MAP").add_line((*IN_1992, 300), np.add((*IN_1992, 310), (90, 60, 0)))
    doc.blocks.new("SHEET").add_blockref("MAP", (0, 0))
    doc.modelspace().add_blockref("SHEET", (0, 0))
    result, _ = migrated(doc, tmp_path, **TO_2000)
    assert (result["FAILED"], result.warnings) == (0, "")
    assert_follows(tmp_path, by_proj, 1e-4)


@pytest.mark.parametrize("side", [500, 2000, 5000, 20_000])
@pytest.mark.parametrize("form", ["block", "array", "image"])
def test_a_large_block_is_warned_of_if_it_misses(form, side, tmp_path):
    doc = new_drawing()
    space = doc.modelspace()
    if form == "block":
        doc.blocks.new("MAP").add_polyline3d(np.array([(0, 0), (1, 0), (1, 1), (0, 1)]) * side / 2)
        one = space.add_blockref("MAP", IN_1992).set_scale(2)
    elif form == "array":
        one = space.add_blockref("MARK", IN_1992).grid((3, 3), (side / 2, side / 2))
    else:
        one = space.add_image(doc.add_image_def("a.png", (10**7, 10**7)), IN_1992, (side, side))
    result, _ = migrated(doc, tmp_path, **TO_2000)
    (old,), (new,) = (exploded(tmp_path / name).values() for name in ("old.dxf", "new.dxf"))
    miss = np.hypot(*(new[:, :2] - by_proj(old)).T).max()
    assert (miss > 0.01) == (side > 2000)
    stated = re.findall(rf"handle '{one.dxf.handle}'.* so large .* ([\d.]+) m off", result.warnings)
    assert list(map(float, stated)) == pytest.approx([miss] * (side > 2000), abs=0.002)


def test_flat_entities_stay_flat(tmp_path, models):
    doc = every_entity(IN_1965)
    options = {"SOURCE_CRS": "EPSG:2174", "VERTICAL": 1}
    result, _ = migrated(doc, tmp_path, **options)
    assert ["nothing to convert" in text for text in result.feedback.warnings] == [True]

    x, y = IN_1965
    doc.modelspace().add_polyline3d([(x, y, z) for z in (0, 120, -9999, 5e6)])
    doc.blocks.new("SPOT").add_point((0, 0, 120))
    doc.modelspace().add_blockref("SPOT", IN_1965)
    result, _ = migrated(doc, tmp_path, **options)
    *flat, line, spot = exploded(result["OUTPUT"]).values()
    assert not np.vstack(flat)[:, 2].any()
    east, north, gain = by_migrate([(x, y, 0)], **options)[0]
    assert_close(line[:, 2], [0, 120 + gain, -9999, 5e6], 1e-9)
    assert_close(line[:, :2], [(east, north)] * 4, 1e-7)
    assert spot[0, 2] == 120 and "heights within its block are not converted" in result.warnings
    assert "Some heights are -9999" in result.warnings


def test_ordinates_and_an_angle_between_lines(tmp_path):
    """An ordinate measures from 0,0, which is not on the map."""
    doc, corner = new_drawing(), Vec3(IN_1992)
    space, (east, north) = doc.modelspace(), (corner + Vec3(20, 1), corner + Vec3(2, 20))
    space.add_ordinate_x_dim(corner, (0, 9)).render()
    space.add_angular_dim_2l(corner + Vec3(9, 9), (corner, east), (corner, north)).render()
    result, new = migrated(doc, tmp_path, **TO_2000)
    assert (result["FAILED"], result.warnings) == (0, "")
    (ordinate, angle), old_angle = new.modelspace(), space[1].dxf
    assert_close(ordinate.get_measurement().vec2, by_proj([corner])[0], 1e-6)
    names = ("defpoint", "defpoint2", "defpoint3", "defpoint4", "defpoint5")
    moved = [angle.dxf.get(name).vec2 for name in names]
    assert_close(moved, by_proj([old_angle.get(name) for name in names]), 1e-6)


def test_a_scan_may_be_a_pixel_off(tmp_path):
    doc = new_drawing()
    doc.modelspace().add_image(doc.add_image_def("a.png", (5000, 5000)), IN_1992, (5000, 5000))
    assert migrated(doc, tmp_path, **TO_2000)[0].warnings == ""


@pytest.mark.parametrize("normal", [UP, MIRRORED])
def test_gdal_sees_the_same(normal, tmp_path):
    migrated(every_entity(IN_1992, normal=normal), tmp_path, **TO_2000)

    def shapes(name, kind):
        source = QgsVectorLayer(f"{tmp_path / name}|geometrytype={kind}")
        # GDAL does not turn a wipeout's boundary with its axes.
        return [f.geometry() for f in source.getFeatures() if "Wipeout" not in str(f["SubClasses"])]

    for kind in ("Point", "LineString", "Polygon"):
        old, new = shapes("old.dxf", kind), shapes("new.dxf", kind)
        assert len(old) == len(new) > 5
        for before, after in zip(old, new):
            expected = by_proj([(vertex.x(), vertex.y()) for vertex in before.vertices()])
            misses = [after.distance(QgsGeometry(QgsPoint(*place))) for place in expected]
            # GDAL cuts curves into chords of 4°, which lie up to 6 mm inside these.
            assert max(misses) < 0.006, after.asWkt(2)[:99]
