"""The README's examples and the example project, from the zip: every value is its source's."""

import pytest

from support.desktop import on_the_desktop
from support.net import MOVED, layers_of
from support.own_reader import differences, read
from support.paths import ROOT

EXAMPLES = ROOT / "examples"
CONTROL = EXAMPLES / "control_1965_2000.txt"


def without_geometry(rows):
    return [row._replace(geometry=None) for row in rows]


def check_results(folder):
    before, points = read(EXAMPLES / "krasowski_points.geojson"), read(folder / "points.gpkg")
    assert differences(without_geometry(before), without_geometry(points), "name") == []
    # The figures of the README's table.
    added = [points[0].values[name] for name in ("ecef_x", "r_merid", "arc_paral")]
    assert added == pytest.approx([3837326.27, 6374179.75, 1189700.70], abs=0.005)

    parcels = read(EXAMPLES / "parcels_1965.geojson")
    assert differences(parcels, read(folder / "parcels_2000.gpkg"), "parcel", **MOVED) == []

    after = layers_of(folder / "office" / "office_1965.qgz")
    cadastre = read(EXAMPLES / "cadastre_1965.geojson")
    assert differences(parcels, cadastre[:2], "parcel") == []
    assert differences(cadastre, after["parcels"], "parcel", **MOVED) == []
    for name, label in (("buildings", "building"), ("names", "name")):
        source = read(EXAMPLES / f"{name}_1965.geojson")
        assert differences(source, after[name], label, **MOVED) == []
    assert differences(read(EXAMPLES / "land_use.csv"), after["land use"], "parcel") == []
    assert without_geometry(read(EXAMPLES / "map_1965.dxf")) == without_geometry(after["base map"])
    # The labels turn with the grid, whose north differs by about a degree.
    houses = read(EXAMPLES / "houses_1965.geojson")
    turned = differences(houses, after["house numbers"], "number", **MOVED)
    assert [one.subject for one in turned] == ["angle"] * len(houses)
    turns = [(one.before - one.after) % 360 for one in turned]
    assert turns == pytest.approx([1.04] * len(houses), abs=0.02)


def test_in_qgis_process(command_line, tmp_path):
    model = {
        "POINTS": EXAMPLES / "krasowski_points.geojson",
        "arcs:points": tmp_path / "points.gpkg",
    }
    command_line.run(EXAMPLES / "krasowski_ecef_radii_arcs.model3", **model)
    for name, source, output in (
        ("migrate", "parcels_1965.geojson", "parcels_2000.gpkg"),
        ("migrateproject", "office_1965.qgz", "office"),
    ):
        given = {"INPUT": EXAMPLES / source, "CONTROL": CONTROL, "OUTPUT": tmp_path / output}
        command_line.run(f"geodesy:{name}", **given)
    check_results(tmp_path)


def test_in_the_desktop(tmp_path):
    assert "warnings" not in on_the_desktop("desktop_examples.py", tmp_path)
    check_results(tmp_path)
