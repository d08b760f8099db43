"""Drawings that ezdxf writes, and their geometry as ezdxf reads it."""

import math

import ezdxf
import numpy as np
from ezdxf import path as paths
from ezdxf.enums import TextEntityAlignment as Align
from ezdxf.math import OCS, Vec2, Vec3
from ezdxf.render import mleader

#: Near Wrocław.
IN_1965, IN_1992 = (3724800.0, 5565100.0), (362000.0, 363000.0)
UP, MIRRORED, TILTED = (0, 0, 1), (0, 0, -1), (0.3, -0.2, 0.9)
VERSIONS = ("R12", "R2000", "R2004", "R2007", "R2010", "R2013", "R2018")


def new_drawing(version="R2018"):
    """It has a symbol, within another that has an attribute."""
    doc = ezdxf.new(version, setup=["linetypes", "styles", "dimstyles"])
    doc.encoding = "cp1250"
    doc.layers.add("Granice_działek", color=1)
    mark = doc.blocks.new("MARK", base_point=(1, 2))
    mark.add_line((1, 2), (3.5, 2.5))
    mark.add_arc((1, 2), 1.5, 20, 250)
    pole = doc.blocks.new("POLE")
    pole.add_blockref("MARK", (1, 1), dxfattribs={"rotation": 30})
    pole.add_line((0, 0), (0, 4))
    pole.add_attdef("NR", (1, -2), dxfattribs={"height": 1.5})
    return doc


def every_entity(origin, version="R2018", normal=UP, z=0.0):
    """A map of 200 by 120 m. What is flat lies in planes with the given normal."""
    doc, ocs = new_drawing(version), OCS(normal)
    space, corner = doc.modelspace(), ocs.from_wcs((*origin, z))

    def at(x, y):
        return corner + Vec3(x, y)

    def world(x, y):
        return ocs.to_wcs(at(x, y))

    flat = {"extrusion": ocs.uz}
    _of_r12(space, at, world, flat)
    if version != "R12":
        _curves(space, at, world, flat)
        _hatches(space, at, flat)
        _annotation(doc, world, flat)
    if normal == UP:
        _dimensions(space, at, version)
    return doc


def _of_r12(space, at, world, flat):
    space.add_point(world(5, 5), dxfattribs={"layer": "Granice_działek"})
    line = space.add_line(world(10, 0), world(30, 10), dxfattribs={"color": 3})
    line.set_xdata("ACAD", [(1000, "działka 12/3"), (1010, (1, 2, 3)), (1040, 2.5)])
    space.add_circle(at(45, 5), 6, dxfattribs=flat)
    space.add_arc(at(65, 5), 8, 350, 130, dxfattribs=flat)
    space.add_solid([at(80, 0), at(90, 1), at(81, 9), at(92, 8)], dxfattribs=flat)
    space.add_trace([at(80, 12), at(90, 13), at(81, 14), at(92, 15)], dxfattribs=flat)
    space.add_3dface([world(100, 0), world(110, 0), world(110, 9), world(100, 8)])
    space.add_polyline3d([world(115, 0), world(125, 5), world(130, 0)])
    space.add_polyface().append_face([world(135, 0), world(145, 0), world(140, 9)])
    vertices = [(*at(150, 0).vec2, 0.5, 1, 0.4), (*at(165, 3).vec2, 0, 0, -0.7), at(175, 12).vec2]
    widths = {"elevation": (0, 0, at(0, 0).z), "default_start_width": 0.3}
    space.add_polyline2d(vertices, "xyseb", dxfattribs={**flat, **widths})

    space.add_text("Żółć 12/3", dxfattribs={**flat, "insert": at(5, 22), "height": 3})
    for x, align in ((45, Align.MIDDLE_CENTER), (70, Align.FIT)):
        text = space.add_text("ul. Długa", dxfattribs={**flat, "height": 2.5, "rotation": 15})
        text.set_placement(at(x, 22), at(x + 20, 26), align)
    space.add_blockref("MARK", at(100, 22), dxfattribs=flat)
    placed = {"rotation": 40, "xscale": -2, "yscale": 2}
    pole = space.add_blockref("POLE", at(115, 22), dxfattribs={**flat, **placed})
    pole.add_attrib("NR", "17", at(117, 18), dxfattribs={**flat, "height": 1.5})
    space.add_blockref("MARK", at(135, 20), dxfattribs=flat).grid((2, 4), (6, 12))


def _curves(space, at, world, flat):
    vertices = [(*at(0, 40).vec2, 0.4, 0.8, 0.3), (*at(15, 45).vec2, 0, 0, -1.2), at(25, 38).vec2]
    level = {**flat, "elevation": at(0, 0).z}
    space.add_lwpolyline(vertices, dxfattribs=level)
    ring = [at(x, y).vec2 for x, y in ((30, 38), (40, 38), (38, 48))]
    space.add_lwpolyline(ring, close=True, dxfattribs={**level, "const_width": 0.5})
    major = world(8, 3) - world(0, 0)
    space.add_ellipse(world(55, 43), major, 0.4, 0.3, 4.1, dxfattribs=flat)
    space.add_ellipse(world(75, 43), major, 0.6, dxfattribs=flat)
    places = [world(90, 38), world(95, 48), world(102, 39), world(110, 46)]
    space.add_open_spline(places)
    fitted = space.add_spline([place + world(25, 0) - world(0, 0) for place in places])
    fitted.dxf.start_tangent, fitted.dxf.end_tangent = (0.6, 0.8, 0), (1, 0, 0)
    space.add_mline([world(140, 38), world(150, 46), world(160, 40)], dxfattribs=flat)
    with space.add_mesh().edit_data() as mesh:
        mesh.add_face([world(165, 38), world(175, 38), world(170, 47)])


def _hatches(space, at, flat):
    def hatch():
        made = space.add_hatch(5, dxfattribs={**flat, "elevation": (0, 0, at(0, 0).z)})
        made.set_pattern_fill("ANSI33", color=5, scale=0.5, angle=10)
        return made

    def on(x, y):
        return at(x, y).vec2

    first = hatch()
    first.paths.add_polyline_path(
        [(*on(0, 58), 0), (*on(20, 58), 0.3), (*on(20, 72), 0), on(0, 70)]
    )
    first.set_seed_points([tuple(on(10, 62))])
    for x, ccw in ((35, True), (60, False)):
        edges, ends = hatch().paths.add_edge_path(), [Vec2.from_deg_angle(a, 9) for a in (10, 160)]
        edges.add_arc(on(x, 60), 9, 10, 160, ccw=ccw)
        edges.add_line(*(on(x, 60) + end for end in ends[:: -1 if ccw else 1]))
        edges = hatch().paths.add_edge_path()
        edges.add_ellipse(on(x + 50, 62), (9, 2), 0.5, 20, 200, ccw=ccw)
    hatch().paths.add_edge_path().add_arc(on(135, 64), 7)
    edges = hatch().paths.add_edge_path()
    edges.add_spline(control_points=[on(148, 58), on(150, 72), on(162, 72), on(166, 58)])
    edges.add_line(on(166, 58), on(148, 58))
    area = space.add_mpolygon(dxfattribs={**flat, "elevation": (0, 0, at(0, 0).z)})
    offset = on(172, 58) if flat["extrusion"] in (UP, MIRRORED) else Vec2()
    area.paths.add_polyline_path([on(x, y) - offset for x, y in ((172, 58), (184, 58), (178, 70))])
    area.dxf.offset_vector = offset


def _annotation(doc, world, flat):
    space, along = doc.modelspace(), (world(4, 1) - world(0, 0)).normalize()
    for x, turn in ((0, {}), (25, {"rotation": 20}), (50, {"text_direction": along})):
        size = {"insert": world(x, 88), "char_height": 2.5, "width": 20}
        space.add_mtext("Budynek\\Pmieszkalny", dxfattribs={**flat, **size, **turn})
    space.add_leader([world(75, 80), world(82, 88), world(88, 88)])
    image = space.add_image(doc.add_image_def("skan.png", (400, 200)), world(95, 78), (20, 10))
    image.dxf.u_pixel, image.dxf.v_pixel = ((world(*to) - world(0, 0)) / 20 for to in np.eye(2))
    space.add_wipeout([world(120, 78).vec2 + to for to in Vec2.list([(0, 0), (10, 1), (6, 10)])])
    text = space.add_multileader_mtext("Standard")
    text.set_content("studnia", char_height=2)
    text.add_leader_line(mleader.ConnectionSide.left, [world(135, 78).vec2])
    text.build(world(148, 88).vec2)
    block = space.add_multileader_block("Standard")
    block.set_content("MARK", scale=2)
    block.add_leader_line(mleader.ConnectionSide.left, [world(165, 78).vec2])
    block.build(world(180, 86).vec2)


def _dimensions(space, at, version):
    style = {"dimstyle": "Standard", "override": {"dimtxt": 2, "dimasz": 1.5}}
    made = [
        space.add_linear_dim(at(0, 110), at(0, 102), at(25, 104), **style),
        space.add_linear_dim(at(40, 100), at(32, 100), at(34, 115), angle=90, **style),
        space.add_aligned_dim(at(48, 100), at(68, 108), 4, **style),
        space.add_radius_dim(at(82, 106), radius=7, angle=40, **style),
        space.add_diameter_dim(at(105, 106), radius=7, angle=40, **style),
        space.add_angular_dim_3p(at(132, 110), at(120, 100), at(130, 101), at(122, 110), **style),
    ]
    if version != "R12":
        made += [space.add_arc_dim_cra(at(150, 100), 10, 20, 100, 3, **style)]
    for dimension in made:
        dimension.render()


def saved(doc, path):
    doc.saveas(path)
    return str(path)


def exploded(path):
    """By handle and type: the points that draw each entity of the model space, in the world."""
    space = ezdxf.readfile(path).modelspace()
    return {(one.dxf.handle, one.dxftype()): np.array(list(_points(one))) for one in space}


def _points(entity):
    kind, dxf = entity.dxftype(), entity.dxf
    if kind == "INSERT":
        for cell in entity.multi_insert() if entity.mcount > 1 else [entity]:
            yield from (point for part in cell.virtual_entities() for point in _points(part))
        yield from (point for part in entity.attribs for point in _points(part))
    elif kind in ("DIMENSION", "ARC_DIMENSION", "MULTILEADER", "MLINE"):
        yield from (point for part in entity.virtual_entities() for point in _points(part))
        yield from (dxf.get(name) for name in ("defpoint", "defpoint2") if _is_set(dxf, name))
    elif kind in ("TEXT", "ATTRIB"):
        right = Vec3.from_deg_angle(dxf.rotation, dxf.height)
        places = [dxf.insert, dxf.insert + right, dxf.insert + right.orthogonal()]
        yield from entity.ocs().points_to_wcs([*places, dxf.get("align_point", dxf.insert)])
    elif kind == "MTEXT":
        right = entity.get_text_direction().normalize()
        yield from (dxf.insert + right * size for size in (0, dxf.char_height, dxf.get("width", 0)))
    elif kind in ("HATCH", "MPOLYGON"):
        yield from _hatch_points(entity)
    elif kind in ("IMAGE", "WIPEOUT"):
        yield from entity.boundary_path_wcs()
    elif kind == "CIRCLE":  # its own points start due east, so they do not turn with it
        yield entity.ocs().to_wcs(dxf.center)
    else:
        yield from _curve_points(entity)


def _is_set(dxf, name):
    return dxf.is_supported(name) and any(dxf.get(name, ()))


def _curve_points(entity):
    kind, dxf = entity.dxftype(), entity.dxf
    if kind == "POINT":
        return [dxf.location]
    if kind in ("LEADER", "MESH"):
        return map(Vec3, entity.vertices)
    if kind == "POLYLINE" and entity.is_poly_face_mesh:
        return [vertex.dxf.location for vertex in entity.vertices if not vertex.is_face_record]
    if kind == "SPLINE":
        points = Vec3.list([*entity.control_points, *entity.fit_points])
        tangent = Vec3(dxf.get("start_tangent", (0, 0, 0))) * points[0].distance(points[1])
        return [*points, points[0] + tangent]
    if kind == "ARC":
        return entity.vertices(entity.angles(7))
    if kind == "ELLIPSE":
        return entity.vertices(entity.params(7))
    return paths.make_path(entity).control_vertices()


def _hatch_points(hatch):
    ocs, elevation = hatch.ocs(), hatch.dxf.elevation.z
    offset = hatch.dxf.offset_vector if hatch.dxftype() == "MPOLYGON" else Vec3()
    places = list(hatch.seeds)
    for loop in hatch.paths:
        places += [Vec2(vertex) + offset for vertex in getattr(loop, "vertices", ())]
        for edge in getattr(loop, "edges", ()):
            places += _edge_points(edge)
    return [ocs.to_wcs((*Vec2(place), elevation)) for place in places]


def _edge_points(edge):
    if hasattr(edge, "radius"):
        angles = np.linspace(edge.start_angle, edge.end_angle, 5)
        return [edge.center + Vec2.from_deg_angle(angle, edge.radius) for angle in angles]
    if hasattr(edge, "major_axis"):
        params = [edge.start_param, math.pi / 2, edge.end_param]
        return list(edge.construction_tool().vertices(params))
    return edge.control_points if hasattr(edge, "control_points") else [edge.start, edge.end]
