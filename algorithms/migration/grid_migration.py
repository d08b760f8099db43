"""The migration's chain into a grid file."""

from __future__ import annotations

import os

import numpy as np

from ...core.messages import Message
from ...core.ntv2 import ntv2_file
from ...core.shift_grid import GridMaker
from ...crs.definition import Crs
from ...crs.projection import Projection
from ...host.translate import tr, translated
from ...layers.footprint import Footprint
from ...reports.page import element
from ...transform.jobs.grid_job import ChainShifts, check_grid_path, pipeline
from ...transform.positions import all_through
from ..base.inputs import Inputs, missing_error
from ..base.outputs import Outputs
from ..options.map_inputs import read_box
from ..options.reporting import described
from .chain_options import Migration
from .project_grid import ProjectGrid


class GridMigration:
    """Reads the parameters at once; ``run`` is the work for the background."""

    def __init__(self, inputs: Inputs) -> None:
        self._source = source = inputs.crs("SOURCE_CRS")
        self._error = inputs.positive("GRID_ERROR") or 0.0
        self._path = os.path.abspath(inputs.output_file("OUTPUT"))
        check_grid_path(self._path)
        if (box := read_box(inputs, "EXTENT", source)) is None:
            raise missing_error("EXTENT")
        self._box = box = box._replace(
            west=box.west + source.prime_meridian, east=box.east + source.prime_meridian
        )
        lon, lat = np.meshgrid(
            np.linspace(box.west, box.east, 17), np.linspace(box.south, box.north, 17)
        )
        x, y, _ = Projection(source).from_geodetic(lat.ravel(), lon.ravel(), 0 * lat.ravel())
        self._sample = np.column_stack([x, y])
        self._migration = Migration(inputs, source.qgis, Footprint(source, x, y), 0)
        self._migration.require_maps()
        self._target = target = Crs(self._migration.crs)
        self._pipeline = pipeline(source, self._path, target)
        self._project: ProjectGrid | None = None
        if inputs.switch("USE_IN_PROJECT"):
            if (project := inputs.context.project()) is None:
                inputs.log.warn(Message("There is no project, so USE_IN_PROJECT has no effect."))
            else:
                self._project = ProjectGrid(project, source, self._path, target, inputs.log)

    def run(self, outputs: Outputs) -> None:
        """Write every output."""
        source, target, log = self._source, self._target, outputs.log
        built, file = self._migration.build(log), outputs.file("OUTPUT")
        moved = all_through(built.chain, self._sample, "EXTENT", log)
        shifts = ChainShifts(source, built.chain, target, log)
        grid = GridMaker(self._box, shifts, shifts.places(built.landmarks)).within(self._error)
        file.write(ntv2_file(grid.lattice, grid.shifts, source.ellipsoid, target.ellipsoid))
        summary = Message(
            "The grid has {nodes} nodes, {spacing} apart. It departs from the transformation by "
            "at most {mm} mm.",
            nodes=" × ".join(map(str, grid.lattice.cells + 1)),
            spacing=" × ".join(f"{side:.3g}″" for side in grid.lattice.spacing),
            mm=f"{np.ceil(grid.error * 1e5) / 100:.2f}",
        )
        log.info(summary)
        outputs.results.update(MAX_ERROR=grid.error, PIPELINE=self._pipeline)
        if self._project:
            middle = len(moved) // 2
            self._project.check(file.path, self._sample[middle], moved[middle], grid.error)
            outputs.afterwards.append(self._project.install)
        own = [element("h2", tr("Grid")), element("p", translated(summary))]
        own.append(element("code", self._pipeline))
        self._migration.publish(built, outputs, described(tr("Source CRS"), "", source.qgis), own)
