"""A result carries its height type where it can, and warns where it cannot."""

import pytest
from osgeo import ogr

from support.grids import egm96
from support.qgis_app import assert_close, layer, run, save

NAME = "krasowskitogrs80"
POINT = (3720000, 5560000, 200)


@pytest.mark.parametrize("kind", ["memory", "file", "table", "copied"])
def test_there_and_back_by_default(kind, tmp_path):
    source, path = (
        layer([POINT], "EPSG:2174"),
        tmp_path / "o.gpkg",
    )
    output = {"memory": "memory:", "table": f"ogr:dbname='{path}' table=\"t\" (geom)"}
    source = save(source, tmp_path / "in.gpkg") if kind == "copied" else source
    there = run(NAME, source, OUTPUT=output.get(kind, str(path)))
    assert ("was copied" in there.notes, there.warnings) == (kind == "copied", "")
    between = run("addradii", there.output(), OUTPUT=str(tmp_path / "radii.gpkg"))
    back = run(NAME, between["OUTPUT"], REVERSE=True, TARGET_CRS="EPSG:2174")
    assert_close(back.xyz[0], POINT, 1e-6)
    assert back.output().metadata().keywords() == {}


def test_the_parameter_overrules_the_record():
    there = run(NAME, layer([POINT], "EPSG:2174"))
    back = run(NAME, there.output(), REVERSE=True, TARGET_CRS="EPSG:2174", HEIGHT_TYPE=1)
    # Krasowski lies some 38 m above GRS80 around Wrocław (Muszyński's example).
    assert_close(back.xyz[0, 2], 200 - (153.126 - 115.043), 0.5)
    assert back.output().metadata().keywords() == {"GEODESY_HEIGHT_TYPE": ["ellipsoidal"]}


def test_the_stored_form(tmp_path):
    path = save(layer([(17, 51, 200)]), tmp_path / "in.gpkg")
    dataset = ogr.Open(path, 1)
    dataset.GetLayer().SetMetadataItem("GEODESY_HEIGHT_TYPE", "above sea level")
    del dataset
    assert run(NAME, path, REVERSE=True).xyz[0, 2] == 200
    assert "Check DIRECTION" in run("convertheights", path, GEOID=egm96()).warnings


def test_a_format_without_metadata_warns(tmp_path):
    warned = run(NAME, layer([POINT], "EPSG:2174"), OUTPUT=str(tmp_path / "a.shp")).warnings
    assert "are above sea level" in warned
    assert run(NAME, layer([POINT[:2]], "EPSG:2174"), OUTPUT=str(tmp_path / "b.shp")).warnings == ""


def test_converted_heights_are_not_mistaken_afterwards():
    at_sea = run("convertheights", layer([(17, 51, 200)]), GEOID=egm96())
    assert "above sea level" in run("addecef", at_sea.output()).notes


def test_convertheights_without_heights():
    flat = layer([(17, 51)], h=[120.0])
    assert "has no heights" in run("convertheights", flat, GEOID=egm96()).warnings
    for given in ({"HEIGHT_FIELD": "h"}, {"DEFAULT_HEIGHT": 120}):
        assert run("convertheights", flat, GEOID=egm96(), **given).warnings == ""
