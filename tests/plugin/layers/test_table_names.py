"""Tables whose names are not ASCII, with GDAL raising its errors, as it does in the desktop."""

import pytest
from osgeo import gdal, ogr

from support.office import sql
from support.project_runs import holding, migrate
from support.qgis_app import layer, run, save

NAME = "Działki ż"


@pytest.fixture(autouse=True)
def raising_gdal():
    were_on = gdal.GetUseExceptions()
    for module in (gdal, ogr):
        module.UseExceptions()
    yield
    for module in () if were_on else (ogr, gdal):
        module.DontUseExceptions()


def stored(path, *columns):
    return sql(path, f'SELECT {", ".join(columns)} FROM "{NAME}"')


@pytest.fixture
def parcels(tmp_path):
    source = layer([(3725000, 5565000, 100)] * 2, "EPSG:2174", h=[1.5, 2.5])
    return save(source, tmp_path / "old.gpkg", NAME, ["SPATIAL_INDEX=NO"])


@pytest.mark.parametrize("ending", ["gpkg", "sqlite"])
def test_written_and_replaced(ending, parcels, tmp_path):
    path = tmp_path / f"new.{ending}"
    output = f"ogr:dbname='{path}' table=\"{NAME}\" (geom)"
    for _ in ("new", "replaced"):
        run("migrate", parcels, CORRECTION=0, OUTPUT=output)
        assert stored(path, "h") == [(1.5,), (2.5,)]
    assert run("ellipsoidparameters", OUTPUT=output).warnings == ""
    assert len(stored(path, "value")) == 33


def test_text_among_its_numbers_is_still_found(parcels):
    sql(parcels, f"UPDATE \"{NAME}\" SET h = '12,5' WHERE fid = 1")
    assert [row["h"] for row in run("addarcs", parcels).rows] == [12.5, 2.5]


def test_its_heights_are_recorded_and_read(tmp_path):
    source, output = layer([(17, 51, 1)], "EPSG:4179"), str(tmp_path / f"{NAME}.gpkg")
    assert run("krasowskitogrs80", source, TARGET_CRS="EPSG:2180", OUTPUT=output).warnings == ""
    assert run("addecef", output).warnings == ""  # heights above sea level would need a geoid


def test_in_a_project(parcels, project, tmp_path):
    holding(project, parcels, layer([(3725000, 5565000)], "EPSG:2174", name=NAME, h=[3.5]))
    result = migrate(tmp_path)
    assert result.warnings == ""
    assert stored(tmp_path / "new" / tmp_path.name / "old.gpkg", "h") == [(1.5,), (2.5,)]
    assert stored(tmp_path / "new" / "layers.gpkg", "h") == [(3.5,)]
