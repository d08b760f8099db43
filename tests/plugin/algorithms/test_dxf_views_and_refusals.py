"""migratedxf: what stays, how the drawing opens, and what is refused."""

import math
from pathlib import Path

import numpy as np
import pyproj
import pytest
from ezdxf.math import Vec2, Vec3
from qgis.core import QgsCoordinateReferenceSystem

from support.drawings import IN_1965, IN_1992, every_entity, exploded, new_drawing, saved
from support.dxf_runs import FACTOR, TO_2000, by_proj, control, from_local, local_grid, migrated
from support.qgis_app import assert_close, layer, refusal, run

NAME = "migratedxf"
FROM_1965 = {"SOURCE_CRS": "EPSG:2174", "CORRECTION": 0}


def record(path, handle):
    """An entity's bytes."""
    records = Path(path).read_bytes().split(b"\n  0\n")
    return next(one for one in records if f"\n  5\n{handle}\n".encode() in one)


@pytest.mark.parametrize("version", ["R12", "R2000", "R2018"])
def test_definitions_and_paper_space_stay(version, tmp_path):
    doc = every_entity(IN_1992, version)
    paper = doc.layout("Layout1")
    title = paper.add_blockref("POLE", IN_1992)
    kept = [title, title.add_attrib("NR", "1", IN_1992), paper.add_line(IN_1992, (0, 0))]
    dimension = paper.add_linear_dim(IN_1992, IN_1992, np.add(IN_1992, 9)).render().dimension
    kept += [dimension, *dimension.get_geometry_block(), *doc.blocks["MARK"], *doc.blocks["POLE"]]
    result, _ = migrated(doc, tmp_path, **TO_2000)
    assert (result["FAILED"], result.warnings) == (0, "")
    for handle in (one.dxf.handle for one in kept):
        assert record(result["OUTPUT"], handle) == record(tmp_path / "old.dxf", handle)


@pytest.mark.parametrize(
    ("origin", "options"),
    [(IN_1965, FROM_1965), (IN_1965, {"SOURCE_CRS": "EPSG:2174"}), (IN_1992, TO_2000)],
)
def test_what_cannot_move_stays_and_is_named(origin, options, tmp_path, models):
    doc = every_entity(origin, "R2004")
    space = doc.modelspace()
    legend = [space.add_text(f"{n}", dxfattribs={"insert": (5, n)}) for n in range(200)]
    legend.append(space.add_linear_dim((0, 5), (0, 0), (9, 0)).render().dimension)
    legend.append(space.add_line(origin, (0, 0)))
    body = space.add_3dsolid(dxfattribs={"layer": "Bryły"})
    body.sat = ["700 0 1 0"]
    report = tmp_path / "report.html"
    result, _ = migrated(doc, tmp_path, REPORT=str(report), **options)

    assert result["FAILED"] == 203
    for one in [body, *legend[-3:], *legend[-2].get_geometry_block()]:
        assert record(result["OUTPUT"], one.dxf.handle) == record(
            tmp_path / "old.dxf", one.dxf.handle
        )
    assert f"3DSOLID on the layer 'Bryły' (handle '{body.dxf.handle}'" in result.warnings
    assert "203 (200 TEXT, 1 DIMENSION, 1 LINE, 1 3DSOLID)" in result.warnings
    assert len(result.feedback.warnings) == 12
    text = report.read_text("utf-8")
    assert all(f"<td>{one.dxf.handle}</td>" in text for one in [body, *legend])


def test_an_external_reference_at_the_origin(tmp_path):
    doc = every_entity(IN_1992, "R12")
    doc.add_xref_def("sasiad.dxf", "SASIAD")
    handle = doc.modelspace().add_blockref("SASIAD", (0, 0)).dxf.handle
    result, _ = migrated(doc, tmp_path, **TO_2000)
    assert (
        result["FAILED"] == 1 and f"INSERT on the layer '0' (handle '{handle}'" in result.warnings
    )


def test_a_hidden_attribute_at_the_origin(tmp_path):
    doc = new_drawing()
    symbol = doc.modelspace().add_blockref("POLE", IN_1992)
    symbol.add_attrib("NR", "17", (0, 0)).is_invisible = True
    result, new = migrated(doc, tmp_path, **TO_2000)
    assert (result["FAILED"], result.warnings) == (0, "")
    assert_close(new.modelspace()[0].dxf.insert.vec2, by_proj([IN_1992])[0], 1e-6)


def test_a_proxy_whose_names_are_markup(tmp_path):
    path = Path(saved(every_entity(IN_1992, "R12"), tmp_path / "a.dxf"))
    proxy = b"\nENTITIES\n  0\nACAD_PROXY_ENTITY\n  8\n<b>{x}\\U+0416\n 10\n1\n 20\n2\n"
    path.write_bytes(path.read_bytes().replace(b"\nENTITIES\n", proxy))
    outputs = {"OUTPUT": str(tmp_path / "b.dxf"), "REPORT": str(tmp_path / "b.html")}
    result = run(NAME, str(path), **TO_2000, **outputs)
    line = path.read_bytes().split(b"\n").index(b"ACAD_PROXY_ENTITY")
    assert f"ACAD_PROXY_ENTITY on the layer '<b>{{x}}Ж' (handle '', line {line})" in result.warnings
    assert proxy in Path(result["OUTPUT"]).read_bytes()
    assert "<b>" not in Path(result["REPORT"]).read_text("utf-8")


@pytest.mark.parametrize("version", ["R12", "R2018"])
@pytest.mark.parametrize("is_on_content", [True, False])
def test_it_opens_on_its_content(is_on_content, version, tmp_path):
    doc, looked_at = every_entity(IN_1992, version), np.add(IN_1992, (40, 30))
    doc.modelspace().add_point((3, 4))
    doc.modelspace().dxf.limmin, doc.modelspace().dxf.limmax = IN_1992, tuple(looked_at)
    if is_on_content:
        doc.set_modelspace_vport(50, looked_at)
    camera = {"center": (10, 20), "target": (*IN_1992, 0), "direction": (0, 0, 1)}
    doc.views.new("Rynek", dxfattribs=camera)
    _, new = migrated(doc, tmp_path, **TO_2000)

    content = np.vstack(list(exploded(tmp_path / "new.dxf").values())[:-1])
    box = np.array([content.min(axis=0), content.max(axis=0)])
    assert_close([new.header["$EXTMIN"], new.header["$EXTMAX"]], box, 3)
    assert_close(new.header["$LIMMIN"], by_proj([IN_1992])[0], 1)
    if version != "R12":
        assert new.modelspace().dxf.extmin == new.header["$EXTMIN"]
    port, view = new.viewports.get("*Active")[0].dxf, new.views.get("Rynek").dxf
    if is_on_content:
        assert_close([*port.center.vec2, port.height], [*by_proj([looked_at])[0], 50], 1e-6)
    else:
        assert_close(port.center.vec2, box.mean(axis=0)[:2], 3)
        assert 190 < port.height < 250
    assert_close((view.center + view.target).vec2, by_proj([np.add(IN_1992, (10, 20))])[0], 1e-6)


def read_view_of_r12(port, path):
    """ezdxf writes this form, and does not read it."""
    values = record(path, port.dxf.handle).partition(b"MVIEW\n")[2].split()[5::2]
    numbers, dxf = list(map(float, values[:10])), port.dxf
    dxf.view_target_point, dxf.view_direction_vector = numbers[:3], numbers[3:6]
    dxf.view_twist_angle, dxf.view_height, *dxf.view_center_point = numbers[6:]


def on_paper(port, point):
    """Where a viewport shows a point, by the DXF Reference's display coordinates."""
    dxf, eye = port.dxf, Vec3(port.dxf.view_direction_vector).normalize()
    right = Vec3(1, 0) if eye.z == 1 else Vec3(0, 0, 1).cross(eye).normalize()
    relative = Vec3(point) - dxf.view_target_point
    seen = Vec2(relative.dot(right), relative.dot(eye.cross(right)))
    seen = seen.rotate(math.radians(dxf.view_twist_angle)) - Vec2(dxf.view_center_point)
    return Vec2(dxf.center) + seen * dxf.height / dxf.view_height


@pytest.mark.parametrize("version", ["R12", "R2018"])
def test_a_layout_looks_as_it_did(version, tmp_path):
    doc = every_entity((0, 0), version)
    paper = doc.layout("Layout1") if version == "R12" else doc.layouts.new("Arkusz")
    paper.page_setup()
    paper.add_viewport((150, 100), (200, 150), (90, 60), 75)
    paper.add_viewport((150, 100), (200, 150), (9, 6), 75).update_dxf_attribs(
        {"view_target_point": (50, 40, 0), "view_twist_angle": 30}
    )
    paper.add_viewport((150, 100), (200, 150), (90, 60), 75).dxf.view_direction_vector = (1, -1, 1)
    result, new = migrated(doc, tmp_path, **local_grid(tmp_path))

    (own, *before), (_, *after) = (one.query("VIEWPORT") for one in (paper, new.layout(paper.name)))
    assert record(result["OUTPUT"], own.dxf.handle) == record(tmp_path / "old.dxf", own.dxf.handle)
    assert len(after) == 3
    for old, moved in zip(before, after):
        if version == "R12":
            read_view_of_r12(moved, result["OUTPUT"])
        assert moved.dxf.view_height == 75
        for point in ((0, 0), (120, 30)):
            # The paper keeps its scale, so the map on it grows with the grid's.
            expected = Vec2(150, 100).lerp(on_paper(old, point), abs(FACTOR))
            assert_close(on_paper(moved, from_local([point])[0]), expected, 1e-5)


def test_warnings_of_what_is_not_rewritten(tmp_path):
    doc = every_entity((0, 0))
    doc.modelspace().new_geodata()
    path = Path(saved(doc, tmp_path / "old.dxf"))
    context = b"\nOBJECTS\n  0\nACDB_MTEXTOBJECTCONTEXTDATA_CLASS\n"
    path.write_bytes(path.read_bytes().replace(b"\nOBJECTS\n", context))
    feet = np.array([(-300, -300), (500, -250), (450, 400), (-280, 380)])
    options = control(tmp_path, feet, from_local(feet * 0.3048))
    result = run(NAME, str(path), OUTPUT=str(tmp_path / "new.dxf"), **options)
    for words in ("geographic location", "ANNORESET", "is scaled by 0.3057"):
        assert words in result.warnings


def test_an_empty_drawing(tmp_path):
    result, _ = migrated(new_drawing(), tmp_path, **TO_2000)
    assert "nothing in its model space" in result.warnings
    assert (tmp_path / "new.dxf").read_bytes() == (tmp_path / "old.dxf").read_bytes()


def refused(path, **parameters):
    """The message of a run that leaves an older result as it was, and nothing else behind."""
    output = Path(path).with_name("kept.dxf")
    output.write_text("older")
    before = set(output.parent.iterdir())
    message = refusal(NAME, str(path), **{"OUTPUT": str(output), **parameters})
    assert (output.read_text(), set(output.parent.iterdir())) == ("older", before)
    return message


def test_other_files(tmp_path):
    doc = every_entity(IN_1992)
    doc.saveas(tmp_path / "binary.dxf", fmt="bin")
    whole = Path(saved(doc, tmp_path / "whole.dxf")).read_bytes()
    contents = {
        "a.dwg": b"AC1032\0\0\0",
        "a.txt": b"1 2 3\n",
        "empty": b"",
        "cut.dxf": whole[:-9999],
    }
    for name, content in contents.items():
        (tmp_path / name).write_bytes(content)
    for name, words in (
        ("binary.dxf", "is a binary DXF. Save the drawing as an ASCII DXF"),
        ("a.dwg", "is a DWG drawing. Save the drawing as an ASCII DXF"),
        ("a.txt", "is not a DXF drawing"),
        ("empty", "is not a DXF drawing"),
        ("cut.dxf", "is cut short"),
        ("absent.dxf", "Could not read"),
    ):
        assert words in refused(tmp_path / name, **TO_2000)


@pytest.mark.parametrize(
    ("origin", "words"),
    [
        (IN_1965[::-1], "fits EPSG:2174 only with X and Y swapped"),
        (np.multiply(IN_1965, 1000), "fits EPSG:2174 only if it is in millimetres"),
        (np.multiply(IN_1965, 100), "only if it is in centimetres"),
        ((6432000, 5664000), "That fits EPSG:2177"),
        ((500, 500), "For a local grid, leave SOURCE_CRS empty"),
    ],
)
def test_numbers_that_do_not_fit_the_crs(origin, words, tmp_path):
    doc = every_entity(origin, "R12")
    doc.modelspace().add_point((0, 0))
    assert words in refused(saved(doc, tmp_path / "a.dxf"), **FROM_1965)


@pytest.mark.parametrize(
    ("origin", "words"), [((2e4, 5e4), "swapped"), ((5e7, 2e7), "millimetres")]
)
def test_numbers_that_do_not_fit_the_control_points(origin, words, tmp_path):
    old = np.add([(-300, -300), (500, -250), (450, 400), (-280, 380)], (5e4, 2e4))
    options = control(tmp_path, old, from_local(old))
    assert words in refused(saved(every_entity(origin, "R12"), tmp_path / "a.dxf"), **options)


def test_bad_parameters(tmp_path):
    path = saved(every_entity(IN_1992, "R12", z=100), tmp_path / "a.dxf")
    for options, words in (
        ({"SOURCE_CRS": None}, "Set SOURCE_CRS"),
        ({"SOURCE_CRS": "EPSG:4258"}, "SOURCE_CRS is EPSG:4258, which is not projected"),
        ({"TARGET_CRS": "EPSG:4978"}, "TARGET_CRS is EPSG:4978, which is not projected"),
        ({"OUTPUT": str(tmp_path / "b.dwg")}, "End its name with .dxf"),
        ({"OUTPUT": path}, "OUTPUT would overwrite INPUT"),
    ):
        assert words in refused(path, **{**TO_2000, **options})


def test_heights_that_are_converted_already(tmp_path, models):
    heights = pyproj.CRS("EPSG:2180+9651").to_wkt()
    path = saved(every_entity(IN_1992, "R12", z=100), tmp_path / "a.dxf")
    crs = QgsCoordinateReferenceSystem.fromWkt(heights)
    if "9651" not in crs.toWkt():
        pytest.skip("this QGIS keeps no heights in a CRS that has no code")
    assert "already" in refused(path, SOURCE_CRS=crs, TARGET_CRS="EPSG:2177", VERTICAL=1)


def test_axes_that_mirror(tmp_path):
    path = saved(every_entity((-743000, -1043000), "R12"), tmp_path / "praha.dxf")
    assert "mirror images" in refused(path, SOURCE_CRS="EPSG:5514", TARGET_CRS="EPSG:5513")


def test_migrate_names_it(tmp_path):
    path = saved(every_entity(IN_1992, "R12"), tmp_path / "a.dxf")
    points, output = layer([IN_1992], "EPSG:2180"), {"OUTPUT": str(tmp_path / "b.dxf")}
    for source, options in ((f"{path}|geometrytype=Point", {}), (points, output)):
        result = run("migrate", source, **TO_2000, **options)
        assert (
            "may lose symbols, text" in result.warnings and "geodesy:migratedxf" in result.warnings
        )
    assert run("migrate", points, **TO_2000).warnings == ""


def test_what_cannot_be_turned_in_a_plane_that_leans(tmp_path):
    doc, leaning = new_drawing(), {"extrusion": (0, 0.6, 0.8)}
    space = doc.modelspace()
    dimension = space.add_linear_dim((0, 5), (0, 0), (9, 0)).render().dimension
    dimension.update_dxf_attribs(leaning)
    area = space.add_mpolygon(dxfattribs={**leaning, "offset_vector": (5, 5)})
    area.paths.add_polyline_path([(0, 0), (9, 0), (0, 9)])
    result, _ = migrated(doc, tmp_path, **local_grid(tmp_path))
    assert result["FAILED"] == result.warnings.count("its plane is not level") == 2
    assert (tmp_path / "new.dxf").read_bytes() == (tmp_path / "old.dxf").read_bytes()
