"""Heights are converted once, labelled truly, and not made out of placeholders."""

import numpy as np
import pytest
from osgeo import ogr, osr
from qgis.core import QgsVectorLayer

from support.grids import egm96
from support.qgis_app import assert_close, layer, refusal, run, save

NAME, KEYWORD = "migrate", "GEODESY_HEIGHT_SYSTEM"
IN_1965, IN_2000, IN_DEGREES = (3724500, 5565500), (6428000, 5664000), (17, 51)
SAME = {"TARGET_CRS": "EPSG:2177"}


def point(crs, z=110, **columns):
    place = {"EPSG:2174": IN_1965, "EPSG:2177": IN_2000}.get(crs, IN_DEGREES)
    return layer([(*place, z)], crs, **columns)


@pytest.mark.parametrize("output", ["memory:", "o.gpkg"])
def test_a_result_is_not_converted_again(output, models, tmp_path):
    output = output if output == "memory:" else str(tmp_path / output)
    once = run(NAME, point("EPSG:2177"), VERTICAL=1, OUTPUT=output, **SAME)
    assert once.warnings == ""
    passed_on = run("addradii", run(NAME, once.output(), TARGET_CRS="EPSG:2180").output()).output()
    assert passed_on.metadata().keywords() == {KEYWORD: ["PL-EVRF2007-NH"]}
    for source in (once.output(), passed_on):
        assert "in PL-EVRF2007-NH already" in refusal(NAME, source, VERTICAL=1, **SAME)
    back = run(NAME, passed_on, VERTICAL=2, **SAME)
    assert_close(back.xyz, [(*IN_2000, 110)], 1e-5)
    assert back.output().metadata().keywords() == {KEYWORD: ["PL-KRON86-NH"]}


def test_a_format_that_cannot_record_it(models, tmp_path):
    result = run(NAME, point("EPSG:2177"), VERTICAL=1, OUTPUT=str(tmp_path / "o.shp"), **SAME)
    assert ("which it cannot record" in result.notes, result.warnings) == (True, "")


def test_a_converted_field_is_recognised(models):
    once = run(
        NAME, layer([IN_2000], "EPSG:2177", h=[110.0]), VERTICAL=1, HEIGHT_FIELDS="h", **SAME
    )
    assert once.output().metadata().keywords() == {}, "h is still in the old system"
    again, back = (
        run(NAME, once.output(), VERTICAL=n, HEIGHT_FIELDS="h_new", **SAME) for n in (1, 2)
    )
    assert ("h_new seems to be in PL-EVRF2007-NH" in again.warnings, back.warnings) == (True, "")


@pytest.mark.parametrize(
    ("source", "target", "vertical", "cause"),
    [
        (9657, 2177, 1, "already"),
        (9656, 2177, 2, "already"),
        (9518, 2177, 1, "its heights are in EGM2008"),
        *((code, 2177, 1, "these are ellipsoidal") for code in (4979, 4937, 9701)),
        (9656, 9657, 0, "Convert them with VERTICAL"),
        (9657, 9656, 0, "would be in PL-EVRF2007-NH, but TARGET_CRS declares PL-KRON86-NH"),
        (2177, 9656, 1, "would be in PL-EVRF2007-NH, but TARGET_CRS declares PL-KRON86-NH"),
        (9656, 9656, 1, "TARGET_CRS declares PL-KRON86-NH"),
    ],
)
def test_refusals(source, target, vertical, cause, models):
    options = {"TARGET_CRS": f"EPSG:{target}", "VERTICAL": vertical}
    assert cause in refusal(NAME, point(f"EPSG:{source}"), **options)


def test_labels_that_are_true_and_labels_that_are_in_doubt(models):
    plain = run(NAME, point("EPSG:9702"), TARGET_CRS="EPSG:9702", VERTICAL=1)
    result = run(NAME, point("EPSG:9656"), TARGET_CRS="EPSG:9657", VERTICAL=1)
    assert (result.xyz.tolist(), result.warnings) == (plain.xyz.tolist(), "")
    assert 0.128 < result.xyz[0, 2] - 110 < 0.207
    assert (
        "does not say what its own"
        in run(NAME, point("EPSG:2177"), TARGET_CRS="EPSG:9657").warnings
    )
    doubted = run(NAME, point("EPSG:2177"), TARGET_CRS="EPSG:9701", VERTICAL=1)
    assert "declares ellipsoidal heights" in doubted.warnings
    assert run(NAME, layer([IN_DEGREES], "EPSG:9656"), TARGET_CRS="EPSG:9657").warnings == ""
    relabelled = result.output()
    relabelled.setCrs(point("EPSG:9656").crs())
    assert "Check which is right" in run(NAME, relabelled, **SAME).warnings


@pytest.mark.parametrize("name", ["o.gpkg", "o.shp"])
def test_a_files_own_compound_crs(name, models, tmp_path):
    reference, path = osr.SpatialReference(), str(tmp_path / name)
    reference.SetFromUserInput("EPSG:2177+9651")
    file = ogr.GetDriverByName("GPKG" if "gpkg" in name else "ESRI Shapefile").CreateDataSource(
        path
    )
    table = file.CreateLayer("o", reference, ogr.wkbPoint25D)
    feature = ogr.Feature(table.GetLayerDefn())
    feature.SetGeometry(ogr.CreateGeometryFromWkt("POINT Z (6428000 5664000 110)"))
    table.CreateFeature(feature)
    del feature, table, file
    assert "already" in refusal(NAME, QgsVectorLayer(path), VERTICAL=1, TARGET_CRS="EPSG:2180")
    assert "declares PL-KRON86-NH" in refusal(NAME, QgsVectorLayer(path), TARGET_CRS="EPSG:9656")


def test_ellipsoidal_heights_lose_the_system(models):
    converted = run(NAME, point("EPSG:2177"), VERTICAL=1, **SAME).output()
    result = run("convertheights", converted, GEOID=egm96(), DIRECTION=1)
    assert result.output().metadata().keywords() == {"GEODESY_HEIGHT_TYPE": ["ellipsoidal"]}


@pytest.mark.parametrize("value", [-9999, -32768, -99999, float(np.float32(-9999.99)), -3.4e38])
@pytest.mark.parametrize("options", [{}, {"VERTICAL": 1}, {"HEIGHT_TYPE": 1}])
def test_placeholders(value, options, models):
    options = {**options, "DEFAULT_HEIGHT": 200}
    result = run(NAME, layer([(*IN_1965, value), (*IN_1965, 200)], "EPSG:2174"), **options)
    assert_close(result.xyz[0, :2], result.xyz[1, :2], 1e-6)
    assert (result.xyz[0, 2], "taken to mean unknown" in result.warnings) == (value, True)


def test_placeholders_in_fields_and_in_other_algorithms(models, tmp_path):
    source = layer([IN_1965] * 2, "EPSG:2174", h=[-9999.0, 0.0])
    for options, field in [({"VERTICAL": 1}, "h_new"), ({"HEIGHT_TYPE": 1}, "h_ell")]:
        result = run(NAME, source, HEIGHT_FIELD="h", **options)
        assert_close(result.xyz[0, :2], result.xyz[1, :2], 1e-6)
        assert (result.rows[0][field], result["FAILED"]) == (-9999, 0)
    source = save(layer([(*IN_DEGREES, -9999), (*IN_DEGREES, 0)]), tmp_path / "in.gpkg")
    converted, ecef = run("convertheights", source, GEOID=egm96()), run("addecef", source)
    assert (converted.xyz[0, 2], converted.rows[0]["h_sea"]) == (-9999, None)
    assert ecef.rows[0]["ecef_z"] == ecef.rows[1]["ecef_z"]
    assert all("taken to mean unknown" in one.warnings for one in (converted, ecef))


def test_real_depths_are_no_placeholders(models):
    assert run(NAME, point("EPSG:2174", -1000.5), VERTICAL=1).warnings == ""


def test_a_flat_layer(models):
    assert "Every Z in 'input' is 0" in run(NAME, point("EPSG:2174", 0), VERTICAL=1).warnings
    coast = layer([(*IN_1965, 0), (*IN_1965, 2)], "EPSG:2174")
    assert run(NAME, coast, VERTICAL=1).warnings == ""


def test_the_other_transformations_check_the_label_too(models):
    source = run(NAME, point("EPSG:2174"), TARGET_CRS="EPSG:2174", VERTICAL=2).output()
    for name, options in [("krasowskitogrs80", {}), ("helmert", {"OPERATION": "G-1.10"})]:
        assert "declares PL-EVRF2007-NH" in refusal(name, source, TARGET_CRS="EPSG:9657", **options)
