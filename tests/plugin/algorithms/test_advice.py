"""A refusal names its real cause, and each remedy that it gives leads to the right result."""

import re

import numpy as np
import pyproj
import pytest
from qgis.core import QgsCoordinateReferenceSystem

from support.drawings import new_drawing, saved
from support.paths import ROOT
from support.qgis_app import assert_close, layer, refusal, run
from support.sheets import placed, sheet

FAULTS = ROOT / "tests" / "samples" / "faults"
CORNERS = np.array([(-1000, -900), (-950, 1000), (1000, -1000), (1100, 950), (100, 50)])
IN_1965, IN_2000 = np.array([3724000, 5564000]), np.array([6427886, 5663695])
SK63 = "+proj=tmerc +lon_0=29.5 +x_0=3300000 +y_0=-9214.688 +ellps=krass +towgs84=21,-124,-82"
OFF = {"CORRECTION": 0}


def by_proj(source, target, points):
    transformer = pyproj.Transformer.from_crs(source, target, always_xy=True)
    return np.column_stack(transformer.transform(*np.atleast_2d(points).T))


@pytest.fixture
def table(listed):
    def write(first, second, header=""):
        rows = enumerate(np.hstack([first[:, ::-1], second[:, ::-1]]), 1)
        lines = (f"P{n} {' '.join(f'{value:.4f}' for value in row)}" for n, row in rows)
        return listed("\n".join([header, *lines]))

    return write


def named(pattern, message):
    return re.search(pattern, message)[1]


@pytest.mark.parametrize("spelling", ["+towgs84", "prj"])
def test_sk_63_with_no_known_datum(spelling):
    crs, code, place = QgsCoordinateReferenceSystem.fromProj(SK63), 7827, (3370000, 5580000)
    if spelling == "prj":
        crs = QgsCoordinateReferenceSystem.fromWkt((FAULTS / "sk63_pulkovo.prj").read_text())
        code, place = 7828, (4270000, 5470000)
    source = layer([place], crs)
    for target, name in ((5564, None), (4326, "EPSG:4326")):
        message = refusal("migrate", source, TARGET_CRS=name)
        assert "WGS84" not in message and ("TARGET_CRS is empty" in message) == (name is None)
        operation = named(r"OPERATION: (EPSG:\d+) \(Pulkovo 1942\)", message)
        result = run("migrate", source, TARGET_CRS=name, OPERATION=operation)
        lat, lon = by_proj(code, 4284, place)[0, ::-1]
        lat, lon = pyproj.Transformer.from_pipeline(operation).transform(lat, lon)
        expected = by_proj(pyproj.CRS(target).geodetic_crs, target, (lon, lat))
        assert_close(result.xyz[:, :2], expected, 1e-7 if name else 0.003)


def test_a_shift_of_its_own_where_no_set_leads_to_the_target():
    crs = QgsCoordinateReferenceSystem.fromProj("+proj=longlat +ellps=clrk66 +towgs84=11,22,33")
    source = layer([(30.5, 50.4)], crs)
    message = refusal("migrate", source)
    options = {"TARGET_CRS": named(r"set to (EPSG:\d+)", message)}
    options["OPERATION"] = named(r"OPERATION to (\S+)", message)
    assert run("migrate", run("migrate", source, **options).output())["FAILED"] == 0


def test_the_way_by_wgs84_is_advised_only_where_there_is_one():
    source = layer([(7.5, 47.6)], "EPSG:4314")
    assert "by way of WGS84" in refusal("migrate", source, TARGET_CRS="EPSG:4149")
    halfway = run("migrate", source, TARGET_CRS="EPSG:4326").output()
    assert run("migrate", halfway, TARGET_CRS="EPSG:4149")["FAILED"] == 0
    assert "by way of WGS84" not in refusal("migrate", source, TARGET_CRS="EPSG:4301")


@pytest.mark.parametrize("target", [None, "EPSG:2177", "EPSG:4258"])
@pytest.mark.parametrize("name", ["migrate", "localfit"])
def test_control_points_in_degrees(name, target):
    source, path = layer([IN_1965], "EPSG:2174"), str(FAULTS / "control_in_degrees.txt")
    message = refusal(name, source, CONTROL=path, TARGET_CRS=target)
    assert "B, L are in degrees" in message and "TARGET_CRS" not in message
    first, second = re.findall(r"id,\S+", message)
    old = run("importcoordinates", path, CRS="EPSG:2174", COLUMNS=first).output()
    new = run("importcoordinates", path, CRS="EPSG:4258", COLUMNS=second).output()
    layers = {"SOURCE": old, "SOURCE_ID": "point_id", "TARGET_ID": "point_id"}

    message = refusal(name, source, TARGET=new, TARGET_CRS=target, **layers)
    assert "in degrees" in message and "'Migrate layer'" in message and "TARGET_CRS" not in message
    result = run(name, source, TARGET=run("migrate", new).output(), **layers)
    assert_close(result.xyz[:, :2], by_proj(2174, 2177, IN_1965), 0.1)


@pytest.mark.parametrize("header", ["", "nr X_old Y_old X_new Y_new"])
@pytest.mark.parametrize(
    ("source", "target", "place"), [(2177, 2174, IN_2000), (28406, 9821, (6290000, 5560000))]
)
def test_control_points_that_do_not_lead_to_the_default_target(
    source, target, place, header, table
):
    old, data = place + CORNERS, layer([place], f"EPSG:{source}")
    control = table(old, by_proj(source, target, old), header)
    message = refusal("migrate", data, CONTROL=control)
    assert named(r"(EPSG:\d+)", message) == f"EPSG:{target}"
    result = run("migrate", data, CONTROL=control, TARGET_CRS=f"EPSG:{target}", **OFF)
    assert_close(result.xyz[:, :2], by_proj(source, target, place), 0.002)


def test_control_points_that_lead_to_a_local_grid(table):
    data, control = layer([IN_1965], "EPSG:2174"), table(IN_1965 + CORNERS, CORNERS + 5000)
    message = refusal("migrate", data, CONTROL=control)
    assert "EPSG" not in message and "'Local fit to common points'" in message
    assert_close(run("localfit", data, CONTROL=control).xyz[:, :2], [(5000, 5000)], 1e-6)


@pytest.mark.parametrize("others", [1, 3])
def test_control_points_in_two_zones(others, table):
    place = by_proj(3765, 8677, (500000, 5040000))[0]
    old, new = place + CORNERS, by_proj(8677, 3765, place + CORNERS)
    mixed = np.vstack([by_proj(8677, 8678, old[:others]), old[others:]])
    data, control = layer([place], "EPSG:8677"), table(mixed, new)
    if others == 1:
        said = run("migrate", data, CONTROL=control).warnings
        assert "Line 2 of the control points is not used" in said
    else:
        said = refusal("migrate", data, CONTROL=control)
        assert "begin with P1, P2, P3 do not" in said
    assert "EPSG:8678" in said and "velocities" not in said
    result = run("migrate", data, CONTROL=table(old[others:], new[others:]))
    assert_close(result.xyz[:, :2], by_proj(8677, 3765, place), 0.002)


def test_pairs_that_look_swapped(table):
    place = by_proj(2177, 3330, IN_2000)[0]
    data = layer([place], "EPSG:3330")
    control = table(IN_2000 + CORNERS, by_proj(2177, 3330, IN_2000 + CORNERS))
    said = run("migrate", data, CONTROL=control).warnings
    assert "The pairs look swapped" in said and "order of the axes" not in said
    result = run("migrate", data, CONTROL=control, COLUMNS=named(r"(id,\S+)\.", said))
    assert not result.warnings
    assert_close(result.xyz[:, :2], [IN_2000], 0.002)
    astray = table(place + CORNERS, IN_2000 + CORNERS + 300)
    assert "swapped" not in run("migrate", data, CONTROL=astray).warnings


@pytest.mark.parametrize("name", ["migrate", "localfit", "migrateraster", "migratedxf"])
def test_data_with_no_crs_that_is_not_in_the_system_of_the_old_points(name, table, tmp_path):
    old = IN_1965 + CORNERS
    options = {"CONTROL": table(old, by_proj(2174, 2177, old)), "TARGET_CRS": "EPSG:2177"}
    data, output = layer([IN_2000], ""), tmp_path / "o.gpkg"
    if name == "migrateraster":
        data = sheet(tmp_path / "in.tif", np.ones((9, 9), "uint8"), placed(corner=IN_2000), crs="")
        output = tmp_path / "o.tif"
    elif name == "migratedxf":
        doc, output = new_drawing(), tmp_path / "o.dxf"
        doc.modelspace().add_point(IN_2000.tolist())
        data = saved(doc, tmp_path / "in.dxf")
    message = refusal(name, data, OUTPUT=str(output), **options)
    assert "far outside the area of EPSG:2177" in message and "fit EPSG:2177" in message
    assert not output.exists()


@pytest.mark.parametrize(
    ("place", "true", "declared"),
    [
        *((IN_2000, 2177, code) for code in (2174, 3120, 2175, 2178, 2180, 4326, 8677)),
        *((IN_1965, 2174, code) for code in (2177, 2180, 4326)),
        ((5575000, 5074000), 8677, 3765),
    ],
)
def test_a_wrong_prj(place, true, declared):
    message = refusal("migrate", layer([place], f"EPSG:{declared}"))
    assert "TARGET_CRS" not in message and "OPERATION" not in message
    assert named(r"they fit (EPSG:\d+)", message) == f"EPSG:{true}"
    degrees = pyproj.CRS(true).geodetic_crs
    result = run("migrate", layer([place], f"EPSG:{true}"), TARGET_CRS=degrees.to_string(), **OFF)
    assert_close(result.xyz[:, :2], by_proj(true, degrees, place), 1e-6)


def test_features_that_the_correction_drops_are_told_their_crs(models):
    result = run("migrate", layer([IN_1965, IN_1965 + 9, IN_2000], "EPSG:2174"))
    assert result["FAILED"] == 1 and "they fit EPSG:2177" in result.warnings


def test_codes_that_stand_where_heights_would():
    text = "1 5564000.12 3724000.34 701\n2 5564010.12 3724010.34 702"
    for header in ("", "nr X Y\n"):
        said = run("importcoordinates", TEXT=header + text, CRS="EPSG:2174").warnings
        assert "column 4 holds whole numbers, and is read as the height" in said
    result = run("importcoordinates", TEXT=text, CRS="EPSG:2174", COLUMNS="id,north,east,-")
    assert not result.warnings and [row["field_4"] for row in result.rows] == ["701", "702"]
    assert not run("importcoordinates", TEXT="nr X Y H\n" + text, CRS="EPSG:2174").warnings


@pytest.mark.parametrize("options", [{}, {"AXIS_ORDER": 1}])
def test_latitudes_and_longitudes_need_a_crs(options):
    text = "nr B L\n1 51.123456 17.654321"
    message = refusal("importcoordinates", TEXT=text, **options)
    result = run("importcoordinates", TEXT=text, CRS=named(r"(EPSG:\d+)", message), **options)
    assert_close(result.xyz[:, :2], [(17.654321, 51.123456)], 0)
