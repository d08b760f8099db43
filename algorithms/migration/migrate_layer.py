"""Migrate a layer: the plugin's front door."""

from __future__ import annotations

from typing import Any

from ...core.messages import Message
from ...host.translate import tr
from ...layers.geometry_kinds import GeometryKind
from ...transform.jobs.layer_job import HEIGHT_COLUMN, NEW_HEIGHT
from ..base import parameters as p
from ..base.algorithm import MIGRATION, GeodesyAlgorithm, Work
from ..base.features import failed_output, input_parameter, output_parameter, prefix_parameter
from ..base.inputs import Inputs
from ..options.fit_outputs import fit_outputs
from ..options.height_options import height_parameters
from .chain_options import migration_parameters, vertical_parameter
from .layer_migration import LayerMigration


class MigrateLayer(GeodesyAlgorithm):
    ID = "migrate"
    GROUP = MIGRATION
    TITLE = Message("Migrate layer")
    SUMMARY = Message("Moves an old layer into the national grid, or any other CRS, in one step.")
    HELP = Message(
        "With only a layer, it goes to PL-2000, UCS-2000 or HTRS96/TM, by the best published "
        "parameters and, for układ 1965, the official correction. With control points it finishes "
        "with a fit, and the layer may be in a local grid with no CRS.\n"
        "The result keeps the layer's name and style. The log lists every step."
    )
    TAGS = Message(
        "migrate,transform,reproject,1965,1992,2000,pl-2000,sk-42,sk-63,ucs-2000,hdks,htrs96,"
        "control points,kron86,evrf2007"
    )
    COLUMNS = (HEIGHT_COLUMN, NEW_HEIGHT)

    def declare(self) -> list[Any]:
        text = tr("Attributes that hold such heights. Each gets a new field, NAME_new.")
        return [
            input_parameter(GeometryKind.ANY),
            *migration_parameters(),
            vertical_parameter(),
            p.field("HEIGHT_FIELDS", tr("Fields with heights"), text, several=True),
            *height_parameters(),
            *p.advanced(prefix_parameter()),
            output_parameter(Message("Migrated")),
            *fit_outputs(),
            failed_output(),
        ]

    def plan(self, inputs: Inputs) -> Work:
        return LayerMigration(inputs).run
