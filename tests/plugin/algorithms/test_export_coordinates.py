"""What exportcoordinates writes, importcoordinates reads back."""

import csv
from pathlib import Path

import numpy as np
import pytest

from geodesy_toolbox.layers.coordinate_lists import exporting
from support.qgis_app import assert_close, layer, refusal, run, save

NAME = "exportcoordinates"
TEXTS = [
    "007",
    "=1+1",
    "-5",
    "-a",
    "@x",
    "'=1",
    "#1",
    "// a",
    "Razem",
    'a "b"',
    "a;b,c",
    "Łódź (m)",
    "1.50",
    "N",
    "a|b",
]


def exported(source, folder, **options):
    return Path(run(NAME, source, OUTPUT=str(folder / "out.txt"), **options)["OUTPUT"])


@pytest.mark.parametrize("order", range(3))
@pytest.mark.parametrize("separator", range(4))
@pytest.mark.parametrize(
    ("crs", "centre"),
    [
        ("EPSG:2180", (4.6e5, 3.6e5)),
        ("EPSG:4326", (17, 51)),
        ("EPSG:4807", (1, 52)),
        ("", (90, 80)),
    ],
)
def test_round_trip(crs, centre, separator, order, tmp_path):
    points = np.random.default_rng(1).random((len(TEXTS), 3)).round(3) + np.array([*centre, -3])
    source = layer(points, crs, nr=TEXTS, x=TEXTS[::-1], y=[None, *TEXTS[1:]], height=TEXTS)
    path = exported(
        source,
        tmp_path,
        ID_FIELD="nr",
        FIELDS=["x", "y", "height"],
        SEPARATOR=separator,
        AXIS_ORDER=order,
    )
    again = run("importcoordinates", str(path), CRS=crs, AXIS_ORDER=0 if crs else order or 2)
    assert_close(again.xyz, points, 1e-9)
    found = [
        [row[k] for k in ("point_id", "attr_x", "attr_y", "attr_height")] for row in again.rows
    ]
    assert found == list(map(list, zip(TEXTS, TEXTS[::-1], [None, *TEXTS[1:]], TEXTS)))
    assert not again.warnings


def test_no_cell_is_a_formula(tmp_path):
    source = layer([(6.4e6, 5.6e6)] * len(TEXTS), "EPSG:2177", **{"=nr": TEXTS})
    path = exported(source, tmp_path, ID_FIELD="=nr", FIELDS="=nr", SEPARATOR=2)
    cells = {cell for row in csv.reader(path.read_text("utf-8").splitlines()) for cell in row}
    assert {cell for cell in cells if cell.startswith(tuple("=+-@"))} == {"-5"}


@pytest.mark.parametrize(
    ("crs", "line"),
    [("EPSG:2177", "1 2.0 1.0"), ("EPSG:3765", "1 1.0 2.0"), ("EPSG:4258", "1 2.0 1.0")],
)
def test_the_order_is_the_crss_own(crs, line, tmp_path):
    source = save(layer([(1, 2)], crs), tmp_path / "in.shp")
    assert exported(source, tmp_path, DECIMALS=1, HEADER=False).read_text().splitlines() == [line]


def test_shared_vertices_are_written_once(tmp_path, monkeypatch):
    shapes = ["Polygon ((0 0, 9 0, 9 9, 0 0))", None, "Polygon ((9 0, 19 0, 9 9.0001, 9 0))"]
    source = layer(shapes, "EPSG:3765", nr=["12/1", "x", "12/2"])
    result = run(NAME, source, OUTPUT=str(tmp_path / "a.txt"), ID_FIELD="nr", DECIMALS=0)
    lines = ["nr X(east) Y(north)", "12/1_1 0 0", "12/1_2 9 0", "12/1_3 9 9", "12/2_1 19 0"]
    assert (Path(result["OUTPUT"]).read_text().splitlines(), result["FAILED"]) == (lines, 1)
    assert exported(source, tmp_path).read_text().splitlines()[-1] == "4 19.000 0.000"
    monkeypatch.setattr(exporting, "MAX_VERTICES", 3)
    assert "over 3 vertices" in refusal(NAME, source, OUTPUT=result["OUTPUT"])
    assert Path(result["OUTPUT"]).read_text().splitlines() == lines
