"""A shapefile that is damaged in the middle stays behind, or makes a layer's run incomplete."""

import struct

import numpy as np
import pytest
from osgeo import ogr

from geodesy_toolbox.formats.shapefile import count_damaged
from support import archives, project_runs
from support.office import OLD, box
from support.qgis_app import layer, run, save

#: The ending of the file, the place within the fourth record, and what is written there.
DAMAGE = {
    "zeros": (".shp", 0, bytes(136)),
    "noise": (".shp", 0, b"\xa7" * 136),
    "a wrong count": (".shp", 48, struct.pack("<I", 9999)),
    "a blank in the index": (".shx", 0, bytes(8)),
}
NAMED = "b.shp is damaged or cut short: 1 of its"


@pytest.fixture(params=DAMAGE)
def files(request, tmp_path):
    (tmp_path / "old").mkdir()
    boxes = layer([box(100 * number, 0) for number in range(9)], OLD)
    paths = [save(boxes, tmp_path / "old" / f"{name}.shp") for name in "ab"]
    ending, offset, content = DAMAGE[request.param]
    with open(tmp_path / "old" / f"b{ending}", "r+b") as stream:
        stream.seek(100 + 3 * (136 if ending == ".shp" else 8) + offset)
        stream.write(content)
    return paths


def test_in_a_project(files, project, tmp_path):
    project_runs.holding(project, *files)
    result = project_runs.migrate(tmp_path)
    assert result["VERDICT"] == "incomplete" and NAMED in result.warnings
    assert [one.name for one in (tmp_path / "new").rglob("*.shp")] == ["a.shp"]


def test_as_a_single_layer(files):
    sound, damaged = (run("migrate", path, CORRECTION=0) for path in files)
    assert (sound["VERDICT"], damaged["VERDICT"]) == ("complete", "incomplete")
    assert NAMED in damaged.warnings


def test_in_a_folder(files, tmp_path):
    result = archives.migrate(tmp_path)
    assert result["VERDICT"] == "incomplete" and NAMED in result.warnings
    old, new = (archives.contents(tmp_path / name) for name in ("old", "new"))
    assert old["b.shp"] == new["b.shp"] and old["a.shp"] != new["a.shp"]


@pytest.mark.parametrize("dimensions", ["", "Z", "M", "ZM"])
@pytest.mark.parametrize("kind", ["POINT", "MULTIPOINT", "ARC", "POLYGON", "MULTIPATCH"])
def test_sound_shapes_and_missing_ones_are_no_damage(kind, dimensions, tmp_path):
    ring = "0 0 1, 0 1 1, 1 1 1, 0 0 1"
    texts = {"POINT": "POINT (1 2)", "MULTIPOINT": f"MULTIPOINT ({ring})"}
    texts["ARC"] = f"MULTILINESTRING (({ring}), ({ring}))"
    shape = ogr.CreateGeometryFromWkt(texts.get(kind, f"POLYGON (({ring}))"))
    path, index = str(tmp_path / "a.shp"), str(tmp_path / "a.shx")
    data = ogr.GetDriverByName("ESRI Shapefile").CreateDataSource(path)
    name = kind if kind == "MULTIPATCH" else kind + dimensions
    table = data.CreateLayer("a", options=[f"SHPT={name}"])
    for geometry in (shape, None, shape, None):
        feature = ogr.Feature(table.GetLayerDefn())
        feature.SetGeometry(geometry)
        table.CreateFeature(feature)
    del table, data
    with open(index, "ab") as stream:  # padding, past the length that the header gives
        stream.write(bytes(64))
    assert count_damaged(path, index) == 0
    with open(path, "r+b") as stream:  # an editor may blank a shape, and leave it its room
        stream.seek(2 * int(np.fromfile(index, ">u4", offset=100)[0]) + 8)
        stream.write(bytes(4))
    assert count_damaged(path, index) == 0
