"""Databases that change when they are opened, through `migrateproject`."""

import pytest
from osgeo import gdal
from qgis import core as q

from support.archives import NEW, OLD, PLACES, at, contents, points_in, vector
from support.office import sql
from support.project_runs import holding, migrate
from support.qgis_app import assert_close
from support.sheets import migrated


def saved_and_closed(project, folder, *layers):
    holding(project, *layers)
    project.write(str(folder / "old" / "p.qgs"))
    project.clear()
    q.QgsApplication.processEvents()


def migrate_untouched(folder):
    before = contents(folder / "old", times=True)
    assert migrate(folder, INPUT=str(folder / "old" / "p.qgs"))["VERDICT"] == "complete"
    assert contents(folder / "old", times=True) == before
    assert_close(points_in(folder / "new" / "a.gpkg"), migrated(PLACES, CORRECTION=0), 1e-6)


@pytest.mark.parametrize("provider", ["ogr", "spatialite"])
def test_spatialite_files_get_no_statistics(provider, project, tmp_path):
    paths, sources = [tmp_path / "old" / name for name in ("a.sqlite", "modern.db")], []
    (tmp_path / "old").mkdir()
    for path, points, crs in zip(paths, (PLACES, at(17, 51, NEW)), (OLD, NEW)):
        plain = vector(tmp_path / f"{path.stem}.gpkg", points, crs, "a")
        gdal.VectorTranslate(str(path), str(plain), options="-f SQLite -dsco SPATIALITE=YES")
        sources.append(str(path) if provider == "ogr" else f"dbname='{path}' table=\"a\" (geom)")
    saved_and_closed(project, tmp_path, *(q.QgsVectorLayer(one, "a", provider) for one in sources))
    for path in paths:
        sql(path, "DELETE FROM geometry_columns_statistics")
    migrate_untouched(tmp_path)


def test_nothing_is_left_beside_geopackages_with_a_write_ahead_log(project, tmp_path):
    old = tmp_path / "old"
    paths = vector(old / "a.gpkg"), vector(old / "modern.gpkg", at(17, 51, NEW), NEW)
    saved_and_closed(project, tmp_path, *map(str, paths))
    for path in paths:
        sql(path, "PRAGMA journal_mode = WAL")
    migrate_untouched(tmp_path)
