"""Export the migration as an NTv2 grid, for other programs and for drawing on the fly."""

from __future__ import annotations

import hashlib
import math
import os
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingUtils,
    QgsRectangle,
)

from ...core.arrays import Array
from ...core.bounding_box import BoundingBox
from ...core.messages import GeodesyError, LocalisedNumber, Message, listed
from ...core.ntv2 import ntv2_file
from ...core.shift_grid import ShiftGrid
from ...crs.definition import Crs, on_ellipsoid, without_placeholder
from ...crs.grid_file import grid_end
from ...crs.grid_pipeline import check_grid_path, pipeline
from ...crs.projection import Projection
from ...host.log import Log
from ...host.threads import from_main_thread, on_main_thread
from ...host.translate import tr
from ...jobs.datasets.source_crs import SourceCrs, is_old
from ...jobs.datasets.stored_layer import DATA_PROVIDERS
from ...jobs.grid_job import compare_grid, shift_grid
from ...layers.footprint import Footprint
from ...reports.grid_sections import grid_sections
from ...reports.run_report import described
from ...transform.positions import all_through
from ...transform.saved.saved_transformation import SavedTransformation
from ..base import parameters as p
from ..base.algorithm import MIGRATION_TOOLS, GeodesyAlgorithm, Work
from ..base.inputs import Inputs
from ..base.outputs import Outputs
from ..options.fit_outputs import fit_outputs
from ..options.map_inputs import in_degrees, read_box
from .chain_options import (
    migration_parameters,
    project_crs_parameter,
    saving_parameter,
)
from .migration_run import MigrationRun
from .project_memory import sent_by_qgis

#: Metres that a point may miss by, beyond the error of the grid itself.
SLACK = 0.001


class ExportGrid(GeodesyAlgorithm):
    ID = "exportgrid"
    GROUP = MIGRATION_TOOLS
    TITLE = Message("Save migration as NTv2 grid")
    SUMMARY = Message("Writes what 'Migrate layer' does as a grid that other programs can use.")
    HELP = Message(
        "The grid holds the datum shift, the corrections and the fit. CAD programs, PostGIS, GDAL "
        "and field controllers get the same result with it, within the error that is reported."
    )
    TAGS = Message("ntv2,gsb,grid,export,proj,pipeline,cad,postgis,on the fly,1965,2000")

    def declare(self) -> list[Any]:
        error = tr("How far the grid may depart from the transformation. It decides the spacing.")
        extent = tr("What the grid must cover. By default, the project's layers in the source CRS.")
        use = tr("The project then draws and reprojects the old layers through the grid.")
        return [
            project_crs_parameter(),
            p.extent("EXTENT", tr("Extent"), extent),
            *migration_parameters(),
            *p.advanced(p.number("GRID_ERROR", tr("Error of the grid (m)"), error, 0.001)),
            p.switch("USE_IN_PROJECT", tr("Use the grid in this project"), use),
            p.file_output("OUTPUT", tr("Grid"), tr("An NTv2 file."), "NTv2 (*.gsb)"),
            *fit_outputs(),
            saving_parameter(),
            QgsProcessingOutputNumber("MAX_ERROR", tr("Largest error of the grid (m)")),
            QgsProcessingOutputString("PIPELINE", tr("PROJ string")),
        ]

    def plan(self, inputs: Inputs) -> Work:
        run, log = MigrationRun(inputs), inputs.log
        source, box = read_grid_area(inputs, run)
        error = inputs.positive("GRID_ERROR") or 0.0
        path = os.path.abspath(inputs.output_file("OUTPUT"))
        check_grid_path(path)
        sample = _mesh(box, source)
        plan = run.plan(source.qgis, Footprint(source, *sample.T))
        plan.require_maps()
        target = Crs(plan.target_crs)
        text, project = pipeline(source, path, target), _project(inputs, source, path, target)
        if project:
            run.projects = [one.without_operations() for one in run.projects]

        def work(outputs: Outputs) -> None:
            migration, file = run.migration(plan, outputs), outputs.file("OUTPUT")
            moved = all_through(migration.chain, sample, "EXTENT", log)
            grid = shift_grid(migration, box, error, log)
            content = ntv2_file(grid.lattice, grid.shifts, grid_end(source), grid_end(target))
            file.write(content)
            compare_grid(file, content, grid, log)
            log.info(_summary(grid))
            outputs.results.update(MAX_ERROR=grid.error, PIPELINE=text)
            if project:
                middle = len(sample) // 2
                project.check(file.path, sample[middle], moved[middle], grid.error)
                outputs.afterwards.append(project.install)
            name, sha256 = outputs.label("OUTPUT"), hashlib.sha256(content).hexdigest()
            own = grid_sections(name, sha256, _summary(grid), source, target)
            data = described(tr("Source CRS"), "", source.qgis)
            run.publish(migration, outputs, data=data, own=own)

        return work


def _mesh(box: BoundingBox, crs: Crs) -> Array:
    """Return points all over a box, as rows in a CRS."""
    lon, lat = np.meshgrid(
        np.linspace(box.west, box.east, 17), np.linspace(box.south, box.north, 17)
    )
    x, y, _ = Projection(crs).from_geodetic(lat.ravel(), lon.ravel(), 0 * lat.ravel())
    return np.column_stack([x, y])


def _project(inputs: Inputs, source: Crs, path: str, target: Crs) -> ProjectGrid | None:
    if not inputs.switch("USE_IN_PROJECT"):
        return None
    if (project := inputs.context.project()) is None:
        inputs.log.warn("There is no project, so USE_IN_PROJECT has no effect.")
        return None
    return ProjectGrid(project, source, path, target, inputs.log)


def _summary(grid: ShiftGrid) -> Message:
    return Message(
        "The grid has {nodes} nodes, {spacing} apart. It departs from the transformation by at "
        "most {mm} mm.",
        nodes=" × ".join(map(str, grid.lattice.cells + 1)),
        spacing=LocalisedNumber(" × ".join(f"{side:.3g}″" for side in grid.lattice.spacing)),
        mm=LocalisedNumber(f"{np.ceil(grid.error * 1e5) / 100:.2f}"),
    )


class _Layer(NamedTuple):
    name: str
    crs: Any
    extent: QgsRectangle


def read_grid_area(inputs: Inputs, run: MigrationRun) -> tuple[Crs, BoundingBox]:
    """Return the source CRS, and the extent in degrees from Greenwich."""
    source = _source_crs(inputs, run)
    box = read_box(inputs, "EXTENT", source) or _around_layers(inputs, source, run.saved)
    meridian = source.prime_meridian
    return source, box._replace(west=box.west + meridian, east=box.east + meridian)


def _source_crs(inputs: Inputs, run: MigrationRun) -> Crs:
    if run.saved and not all(map(on_ellipsoid, (run.saved.start, run.saved.end))):
        raise GeodesyError(
            "A grid shifts latitudes and longitudes, and {name} is for a local grid, which has "
            "none. Hand on that file itself, or the report of its fit.",
            name=run.saved.file.name,
        )
    if (given := inputs.any_crs("SOURCE_CRS")) is not None:
        run.require_start(given, "SOURCE_CRS")
        return Crs(given)
    if run.saved:
        return Crs(run.saved.start)
    crss = [layer.crs for layer in _layers(inputs)]
    if not any(map(is_old, crss)):
        raise GeodesyError("The project has no layer on an old datum. Set SOURCE_CRS.")
    return Crs(SourceCrs.most_used(crss, inputs.context.project().crs(), has_control=False))


def _around_layers(inputs: Inputs, crs: Crs, saved: SavedTransformation | None) -> BoundingBox:
    source = SourceCrs(crs.qgis)
    layers = [layer for layer in _layers(inputs) if source.holds(layer.crs)]
    boxes = [layer.extent.toRectF().getCoords() for layer in layers]
    if layers:
        names = listed(sorted(layer.name for layer in layers))
        inputs.log.info("EXTENT is that of these layers: {names}.", names=names)
    if saved:
        inputs.log.info("EXTENT takes in the proof points of {name}.", name=saved.file.name)
        places, _ = saved.places
        boxes.append((*places.min(axis=0), *places.max(axis=0)))
    if not boxes:
        raise GeodesyError("The project has no data in {crs}. Set EXTENT.", crs=crs.label)
    west, south, east, north = zip(*boxes)
    whole = QgsRectangle(min(west), min(south), max(east), max(north))
    return in_degrees(whole, crs, crs, "EXTENT")


def _layers(inputs: Inputs) -> list[_Layer]:
    project = inputs.context.project()
    return [] if project is None else from_main_thread(partial(_with_data, project))


def _with_data(project: Any) -> list[_Layer]:
    """A service is left out: it may cover a whole country."""
    return [
        _Layer(layer.name(), without_placeholder(layer.crs()), layer.extent())
        for layer in project.mapLayers().values()
        if layer.providerType() in DATA_PROVIDERS and not layer.extent().isNull()
    ]


class ProjectGrid:
    """The open project's use of an exported grid, which begins once the file is in its place."""

    def __init__(self, project: Any, source: Crs, path: str, target: Crs, log: Log) -> None:
        self._project, self._path = project, path
        self._context = project.transformContext()
        if QgsProcessingUtils.tempFolder().replace("\\", "/") in path.replace("\\", "/"):
            log.warn("The grid is a temporary file, which the project will lose. Save it.")
        # QGIS picks an operation by the exact pair of CRSs, and a shapefile spells its own way.
        layers = [on_ellipsoid(layer.crs()) for layer in project.mapLayers().values()]
        olds = [source, *(crs for crs in layers if crs and crs.same_as(source))]
        news, shown = [target], on_ellipsoid(project.crs())
        if shown and shown.same_datum(target) and not (shown.geocentric or shown.same_as(source)):
            news.append(shown)
        elif not (shown and shown.same_as(source)):
            log.warn("Set the project's CRS to {crs} to draw through the grid.", crs=target.label)
        self._target = target
        self._pairs = [(old, new) for old in olds for new in news]

    def check(self, path: str, start: Array, end: Array, error: float) -> None:
        """Send a point through QGIS, with the grid at a path, and compare with the chain.

        Where PROJ cannot open a grid, QGIS takes a shift of its own without a word.
        """
        context = self._with_grid(QgsCoordinateTransformContext(self._context), path)
        place = Projection(self._target).to_geodetic(end[:1], end[1:], end[:1])
        for old, new in self._pairs:
            x, y, _ = Projection(new).from_geodetic(*place)
            (sent,) = sent_by_qgis(start[None], old.qgis, new.qgis, context)
            if not math.dist(sent, (x[0], y[0])) * new.rough_unit <= error + SLACK:
                raise GeodesyError(
                    "QGIS cannot use a grid at {path}, so nothing was changed. Choose a folder and "
                    "a name for OUTPUT with plain Latin letters and digits, and no spaces.",
                    path=self._path,
                )

    def install(self) -> None:
        """Change the project."""
        on_main_thread(self._set_operations)

    def _set_operations(self) -> None:
        QgsCoordinateTransform.invalidateCache()  # it may hold an earlier file of this name
        self._project.setTransformContext(
            self._with_grid(self._project.transformContext(), self._path)
        )
        self._project.setDirty(True)

    def _with_grid(self, context: Any, path: str) -> Any:
        for old, new in self._pairs:
            context.removeCoordinateOperation(new.qgis, old.qgis)
            # With a fallback, data outside the grid would land metres off.
            context.addCoordinateOperation(old.qgis, new.qgis, pipeline(old, path, new), False)
        return context
