"""Drawings that other programs write, and what the log advises for them."""

import re

import ezdxf
import numpy as np
import pyproj
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer

from support.drawings import IN_1965, every_entity, new_drawing, saved
from support.dxf_runs import FACTOR, from_local, local_grid, migrated
from support.grids import proj_grid
from support.paths import ROOT
from support.project_runs import as_migrate_puts, holding, migrate
from support.qgis_app import assert_close, layer, run

FAULTS = ROOT / "tests" / "samples" / "faults"
FROM_1965 = {"SOURCE_CRS": "EPSG:2174", "CORRECTION": 0}


def places_in(path):
    """The first point of each record, read without a CAD library, which drops stray records."""
    lines = [line.strip() for line in path.read_text().splitlines()]
    tags = list(zip(lines[::2], lines[1::2]))
    return np.transpose([[float(v) for code, v in tags if code == axis] for axis in ("10", "20")])


def moved(name, folder, crs):
    output = folder / "new.dxf"
    result = run("migratedxf", str(FAULTS / name), SOURCE_CRS=crs, CORRECTION=0, OUTPUT=str(output))
    return result, places_in(output)


def test_points_above_each_other_stay_so(tmp_path):
    _, (line, point) = moved("coincident.dxf", tmp_path, "EPSG:3120")
    assert list(line) == list(point)
    assert_close(point, as_migrate_puts(layer([(4554500, 5320000)], "EPSG:3120"))[0, :2], 1e-6)


def test_a_vertex_without_its_polyline_moves(tmp_path):
    result, (vertex, point) = moved("stray_vertex.dxf", tmp_path, "EPSG:2174")
    assert list(vertex) == list(point) and vertex[0] > 6e6
    assert "Entities moved: 2." in result.notes


@pytest.mark.parametrize("stray", ["VERTEX", "ATTRIB"])
def test_a_stray_record_does_not_share_the_fate_of_the_one_before(stray, tmp_path):
    tags = f"0 SECTION 2 ENTITIES 0 POINT 67 1 10 5 20 5 0 {stray} 10 3724000 20 5564000"
    (tmp_path / "old.dxf").write_text("\n".join([*f"{tags} 0 ENDSEC 0 EOF".split(), ""]))
    _, (on_paper, record) = moved(tmp_path / "old.dxf", tmp_path, "EPSG:2174")
    assert list(on_paper) == [5, 5] and record[0] > 6e6


def test_the_matrix_of_a_multileaders_block(tmp_path):
    def block_of(doc):
        return next(one.context.block for one in doc.query("MULTILEADER") if one.context.block)

    doc = every_entity((0, 0))
    block = block_of(doc)
    block.matrix44 = ezdxf.math.Matrix44.translate(*block.insert)
    _, new = migrated(doc, tmp_path, **local_grid(tmp_path))
    matrix = block_of(new).matrix44
    assert_close([tuple(matrix.origin)[:2]], from_local([tuple(block.insert)]), 1e-6)
    assert_close(tuple(matrix.ux), (FACTOR.real, FACTOR.imag, 0), 1e-6)
    assert_close(tuple(matrix.uy), (-FACTOR.imag, FACTOR.real, 0), 1e-6)


@pytest.mark.parametrize("form", ["points", "lines", "trees"])
def test_grid_crosses(form, tmp_path):
    doc = new_drawing()
    for x, y in np.indices((4, 3)).reshape(2, -1).T * 50 + IN_1965:
        if form == "lines":
            doc.modelspace().add_line((x - 1.25, y), (x + 1.25, y))
            doc.modelspace().add_line((x, y - 1.25), (x, y + 1.25))
        else:
            doc.modelspace().add_point((x, y) if form == "points" else (x + 3.17, y + 8.02))
    result, _ = migrated(doc, tmp_path, **FROM_1965)
    assert ("grid crosses" in result.warnings) == (form != "trees")


def test_the_advice_where_epsg_has_a_grid_can_be_followed(tmp_path):
    place, doc = np.array([3500000.0, 5540000.0]), new_drawing()
    doc.modelspace().add_point(place)
    crss = {"SOURCE_CRS": "EPSG:31467", "TARGET_CRS": "EPSG:25832"}
    result, _ = migrated(doc, tmp_path, **crss)
    assert "more accurate grid" in result.warnings and "SHIFT_GRID" in result.warnings
    assert re.search(r"get its file, \S+\.(gsb|tif),", result.warnings)

    by_grid = pyproj.Transformer.from_pipeline(
        "+proj=pipeline +step +inv +proj=tmerc +lon_0=9 +x_0=3500000 +ellps=bessel "
        f"+step +proj=hgridshift +grids={proj_grid('BETA2007.gsb')} "
        "+step +proj=utm +zone=32 +ellps=GRS80"
    )
    result, drawing = migrated(doc, tmp_path, SHIFT_GRID=proj_grid("BETA2007.gsb"), **crss)
    assert not result.warnings
    assert_close(tuple(drawing.modelspace()[0].dxf.location)[:2], by_grid.transform(*place), 1e-4)


def test_no_grid_is_good_to_0_m():
    """Newer EPSG data gives the Dutch grid an accuracy of 0."""
    said = run("migrate", layer([(155000, 463000)], "EPSG:28992"), TARGET_CRS="EPSG:25831").warnings
    assert "more accurate grid" in said and "SHIFT_GRID" in said
    assert "good to 0 m" not in said


def test_a_project_gives_its_drawing_the_new_crs_itself(project, tmp_path):
    doc = new_drawing()
    doc.modelspace().add_point(IN_1965)
    drawing = QgsVectorLayer(saved(doc, tmp_path / "map.dxf"), "map")
    drawing.setCrs(QgsCoordinateReferenceSystem("EPSG:2174"))
    holding(project, drawing)
    assert "assign" not in migrate(tmp_path).notes
