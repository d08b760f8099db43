"""A project's layers whose numbers are not in the CRS that they claim."""

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer, QgsVectorLayer

from support.drawings import new_drawing, saved
from support.project_runs import as_migrate_puts, holding, migrate, opened, refused
from support.qgis_app import assert_close, layer, run, save, vertices
from support.sheets import placed, sheet

IN_1965, IN_2000 = (3724000, 5564000), (6427886, 5663695)
KINDS = ["shp", "gpkg", "geojson", "memory", "tif"]


def stored(kind, place, crs, folder):
    """A layer called 'odd'."""
    path = folder / f"odd.{kind}"
    if kind == "memory":
        return layer([place], crs, name="odd")
    if kind == "tif":
        sheet(path, np.ones((9, 9), "uint8"), placed(corner=np.array(place)), crs=crs)
        return QgsRasterLayer(str(path), "odd")
    if kind == "dxf":
        doc = new_drawing()
        doc.modelspace().add_point(place)
        saved(doc, path)
    else:
        save(layer([place], crs, n=[1]), path)
    odd = QgsVectorLayer(str(path), "odd")
    odd.setCrs(QgsCoordinateReferenceSystem(crs))
    return odd


@pytest.mark.parametrize(
    ("kind", "place", "declared", "true"),
    [
        *((kind, IN_2000, "EPSG:2174", "EPSG:2177") for kind in (*KINDS, "dxf")),
        *((kind, IN_1965, "EPSG:2177", "EPSG:2174") for kind in KINDS),
    ],
)
def test_it_stays_whole_and_is_told_its_crs(kind, place, declared, true, project, tmp_path, models):
    good = layer([IN_1965], "EPSG:2174", name="good")
    _, odd = holding(project, good, stored(kind, place, declared, tmp_path))
    before, expected = odd.extent(), as_migrate_puts(good, CORRECTION=1)
    result = migrate(tmp_path, CORRECTION=1)
    (warning,) = result.feedback.warnings
    assert warning.startswith("'odd' is left as it is.") and f"they fit {true}" in warning
    assert result["FAILED"] == 0
    layers = opened(project, result["PROJECT"])
    assert layers["odd"].crs().authid() == declared and layers["odd"].extent() == before
    assert_close(vertices(layers["good"])[:, :2], expected[:, :2], 1e-9)


def test_beside_a_sound_table_of_its_geopackage(project, tmp_path, models):
    path = save(layer([IN_1965], "EPSG:2174"), tmp_path / "both.gpkg", "good")
    for table in ("odd", "unused"):
        output = f"ogr:dbname='{path}' table=\"{table}\" (geom)"
        run("adddms", layer([IN_2000], "EPSG:2174"), OUTPUT=output)
    holding(project, *(QgsVectorLayer(f"{path}|layername={n}", n) for n in ("good", "odd")))
    result = migrate(tmp_path, CORRECTION=1)
    assert ["they fit EPSG:2177" in text for text in result.feedback.warnings] == [True, True]
    layers = opened(project, result["PROJECT"])
    unused = QgsVectorLayer(layers["good"].source().replace("=good", "=unused"))
    for one in (layers["odd"], unused):
        assert one.crs().authid() == "EPSG:2174" and tuple(vertices(one)[0, :2]) == IN_2000
    assert layers["good"].crs().authid() == "EPSG:2177"


@pytest.mark.parametrize("source", [None, "EPSG:2174"])
def test_where_nothing_else_could_move_the_refusal_names_the_crs(source, project, tmp_path):
    (odd,) = holding(project, stored("shp", IN_1965, "EPSG:2177", tmp_path))
    assert "they fit EPSG:2174" in refused(tmp_path, SOURCE_CRS=source)
    odd.setCrs(QgsCoordinateReferenceSystem("EPSG:2174"))
    assert not migrate(tmp_path, SOURCE_CRS=source).warnings


def test_no_false_alarm(project, tmp_path):
    europe = layer([(-1500000, -400000), (-900000, 100000), (2e6, 2e6)], "EPSG:2180", name="Europe")
    beyond_the_zone = layer([(3900000, 5564000)], "EPSG:2174", name="beyond")
    with_a_stray = layer([IN_1965, IN_1965, (0, 0)], "EPSG:2174", name="stray")
    holding(project, europe, beyond_the_zone, with_a_stray)
    assert "left as it is" not in migrate(tmp_path, TARGET_CRS="EPSG:2177").warnings


def test_a_drawing_in_millimetres_keeps_its_own_advice(project, tmp_path):
    in_millimetres = tuple(1000 * value for value in IN_1965)
    holding(project, stored("dxf", in_millimetres, "EPSG:2174", tmp_path))
    assert "Scale it by 0.001" in refused(tmp_path)
