"""One migration, made without Processing, for any number of jobs."""

import numpy as np
import pyproj
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer

from geodesy_toolbox.crs.definition import Crs
from geodesy_toolbox.host.log import Log
from geodesy_toolbox.jobs.layer_job import LayerTransformation
from geodesy_toolbox.jobs.raster_job import RasterTransformation
from geodesy_toolbox.layers.footprint import Footprint
from geodesy_toolbox.layers.output.pending_files import PendingFile
from geodesy_toolbox.layers.rasters.source_raster import SourceRaster
from geodesy_toolbox.layers.source import LayerSource, batches_of
from geodesy_toolbox.transform.chain import Points
from geodesy_toolbox.transform.fits.control_points import ControlFile
from geodesy_toolbox.transform.heights import Heights
from geodesy_toolbox.transform.migration import Migration, MigrationPlan, MigrationSettings
from geodesy_toolbox.transform.sets.given_set import named_set
from support.qgis_app import Feedback, assert_close, layer, run
from support.sheets import CORNER, control, sheet

PLACES = CORNER + np.random.default_rng(1).uniform(0, 900, (20, 2)) * [1, -1]


def made(**settings):
    crs, log = Crs.of_code("EPSG:2174"), Log(None)
    plan = MigrationPlan.find(
        MigrationSettings(**settings), crs.qgis, Footprint(crs, *PLACES.T), log
    )
    return Migration.along(plan, log)


def through(migration, points, **heights):
    """Return a layer's new vertices, and the warnings of its job."""
    old, feedback = layer(points, "EPSG:2174"), Feedback()
    source = LayerSource(old, None, log := Log(feedback))
    moving = LayerTransformation(
        source,
        migration.chain,
        migration.plan.target_crs,
        log,
        heights=Heights(source.crs, log, **heights),
    )
    batch = next(batches_of(old.getFeatures()))
    moving.job().process(batch, source)
    return np.column_stack(
        [batch.vertices.x, batch.vertices.y, batch.vertices.z]
    ), feedback.warnings


def test_on_bare_arrays_it_is_projs_operation():
    migration = made(
        target_crs=QgsCoordinateReferenceSystem("EPSG:2180"), operation=named_set("1644")
    )
    lon, lat = pyproj.Transformer.from_crs(2174, 4179, always_xy=True).transform(*PLACES.T)
    lat, lon = pyproj.Transformer.from_pipeline("EPSG:1644").transform(lat, lon)
    moved = migration.chain.forward(Points.of_rows(PLACES)).rows()
    assert_close(moved.T, pyproj.Proj("EPSG:2180")(lon, lat), 1e-6)


def test_one_fit_serves_layers_and_rasters_as_their_own_runs_would(models, tmp_path):
    table = control(tmp_path)
    migration, raised = made(control=ControlFile(table)), np.insert(PLACES, 2, 300, axis=1)
    for points, kind in ((raised, 1), (PLACES, 2), (raised, 2), (raised, 1)):
        expected = run("migrate", layer(points, "EPSG:2174"), CONTROL=table, HEIGHT_TYPE=kind).xyz
        assert_close(through(migration, points, above_sea=kind == 2)[0], expected, 0)

    scan = sheet(tmp_path / "a.tif", np.arange(900, dtype="int16").reshape(30, 30))
    file = PendingFile(str(tmp_path / "own.tif"))
    RasterTransformation(SourceRaster(QgsRasterLayer(scan)), migration, Log(None)).write(
        file, "near"
    )
    file.commit()
    run("migrateraster", scan, CONTROL=table, OUTPUT=str(tmp_path / "run.tif"))
    assert (tmp_path / "own.tif").read_bytes() == (tmp_path / "run.tif").read_bytes()


def test_each_job_gets_its_own_warnings():
    migration, stray = made(), [np.add(CORNER, (400_000, 0))]
    first, sound, again = (through(migration, points)[1] for points in (stray, PLACES, stray))
    assert "outside the area of use of EPSG:2174" in first[0]
    assert (sound, again) == ([], first)
