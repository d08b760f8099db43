"""Layers that are missing, broken or refused stay as they are, and the rest moves."""

import csv
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis import core as q

from support.office import OLD, X, Y, office, spots, sql
from support.project_runs import as_migrate_puts, holding, migrate, refused
from support.qgis_app import layer, save, vertices
from support.sheets import placed, sheet


def layers_of(project, path):
    project.clear()
    project.read(str(path))
    return {one.name(): one for one in project.mapLayers().values()}


def left_in_the_report(result):
    with open(Path(result["OUTPUT"], "report.csv"), encoding="utf-8-sig") as stream:
        return {row["input"] for row in csv.DictReader(stream) if row["stayed_behind"]}


def test_broken_layers_share_one_warning(project, tmp_path):
    path, data = office(project, tmp_path / "old"), tmp_path / "old" / "data"
    project.clear()
    for name in ("scan.tif", "state.gpkg"):
        (data / name).write_text("words")
    for name in ("marks.shp", "taxes.csv"):
        (data / name).unlink()
    sql(data / "cadastre.gpkg", "DROP VIEW arable")
    sql(data / "cadastre.gpkg", "DROP TABLE buildings")
    broken = {"scan", "state", "marks", "taxes", "arable", "buildings"}

    result = migrate(tmp_path, INPUT=path)
    (warning,) = result.feedback.warnings
    assert set(warning.partition("as they are: ")[2].partition(".")[0].split(", ")) == broken
    assert result["VERDICT"] == "incomplete" and left_in_the_report(result) == broken
    new = layers_of(project, result["PROJECT"])
    assert {name for name, one in new.items() if not one.isValid()} == broken
    assert all(new[name].source().startswith(str(data)) for name in broken)
    crss = [new[name].crs().authid() for name in ("marks", "parcels", "terrain")]
    assert crss == [OLD, "EPSG:2177", "EPSG:2177"]


def test_a_table_that_its_database_has_lost(project, tmp_path):
    path = save(layer(spots(2), OLD, n=[1, 2]), tmp_path / "a.sqlite", "kept")
    gdal.VectorTranslate(path, path, accessMode="update", layerName="lost")
    expected = as_migrate_puts(
        holding(project, *(f"{path}|layername={n}" for n in ("kept", "lost")))[0]
    )
    project.write(str(tmp_path / "p.qgs"))
    project.clear()
    gdal.OpenEx(path, gdal.OF_UPDATE).ExecuteSQL("DELLAYER:lost")
    result = migrate(tmp_path, INPUT=str(tmp_path / "p.qgs"))
    assert "as they are: L1." in result.warnings
    np.testing.assert_array_equal(vertices(layers_of(project, result["PROJECT"])["L0"]), expected)


def test_missing_layers_do_not_choose_the_source_crs(project, tmp_path):
    lost = [save(layer([(4637000, 5467000)], "EPSG:3120"), tmp_path / f"{n}.geojson") for n in "ab"]
    holding(project, *lost, save(layer(spots(2), OLD), tmp_path / "c.geojson"))
    project.write(str(tmp_path / "p.qgs"))
    project.clear()
    for path in lost:
        Path(path).unlink()
    assert "'L2': Moved" in migrate(tmp_path, INPUT=str(tmp_path / "p.qgs")).notes
    (tmp_path / "c.geojson").unlink()
    message = refused(tmp_path / "again", INPUT=str(tmp_path / "p.qgs"))
    assert message.startswith("Nothing in the project can be moved. These layers are missing")


def unplaced(path):
    gdal.GetDriverByName("GTiff").Create(str(path), 9, 9).FlushCache()


def cut_short(path):
    sheet(path, np.ones((900, 900), "uint8"), placed(1, corner=(X, Y)))
    path.write_bytes(path.read_bytes()[: path.stat().st_size // 2])


@pytest.mark.parametrize(
    ("make", "cause"), [(unplaced, "georeferenced"), (cut_short, "not be read")]
)
def test_a_raster_that_its_own_algorithm_refuses(make, cause, project, tmp_path):
    make(tmp_path / "scan.tif")
    (scan,) = holding(project, q.QgsRasterLayer(str(tmp_path / "scan.tif"), "scan"))
    scan.setCrs(project.crs())
    assert cause in refused(tmp_path, TARGET_CRS="EPSG:2177")
    holding(project, layer(spots(2), OLD, name="points"))
    result = migrate(tmp_path)
    (warning,) = result.feedback.warnings
    assert warning.startswith("'scan' is left as it is.") and cause in warning
    assert result["VERDICT"] == "incomplete" and left_in_the_report(result) == {"scan"}
    written = {one.name for one in Path(result["OUTPUT"]).rglob("*")}
    assert not [name for name in written if name.startswith(("scan", ".geodesy"))]
    new = layers_of(project, result["PROJECT"])["scan"]
    assert (new.source(), new.crs().authid()) == (str(tmp_path / "scan.tif"), OLD)


def test_a_drawing_cannot_go_into_degrees(project, tmp_path):
    result = migrate(tmp_path, INPUT=office(project, tmp_path / "old"), TARGET_CRS="EPSG:4258")
    assert "which is not projected" in result.warnings
    assert left_in_the_report(result) == {"base lines", "base points"}


def test_a_geopackage_that_was_once_empty(project, tmp_path):
    """Older GDAL leaves a table in its list, and newer GDAL takes that away."""
    path = save(layer(spots(2), OLD), tmp_path / "a.gpkg")
    sql(path, "CREATE TABLE ogr_empty_table (fid INTEGER PRIMARY KEY, geom GEOMETRY)")
    listed = "gpkg_contents (table_name, data_type, srs_id)"
    sql(path, f"INSERT INTO {listed} VALUES ('ogr_empty_table', 'features', 0)")
    sql(
        path,
        "INSERT INTO gpkg_geometry_columns VALUES ('ogr_empty_table', 'geom', 'GEOMETRY', 0, 0, 0)",
    )
    holding(project, f"{path}|layername=a")
    assert migrate(tmp_path)["VERDICT"] == "complete"


def test_a_shapefile_that_is_cut_short_stays(project, tmp_path):
    whole, cut = (save(layer(spots(40), OLD), tmp_path / f"{name}.shp") for name in "ab")
    Path(cut).write_bytes(Path(cut).read_bytes()[:-280])
    holding(project, whole, cut)
    result = migrate(tmp_path)
    assert result["VERDICT"] == "incomplete" and "cut short: 10 of its shapes" in result.warnings
