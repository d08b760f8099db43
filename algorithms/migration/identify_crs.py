"""Tell what CRS a layer, or each dataset of a folder, is in."""

from __future__ import annotations

import os
from collections import Counter
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import QgsRasterLayer, QgsVectorLayer

from ...core.messages import GeodesyError, Message
from ...crs.candidates import CrsSearch, national_search, telling_points
from ...crs.definition import Crs, without_placeholder
from ...host import compat
from ...host.log import Log
from ...host.translate import tr
from ...layers.fields import QUOTATION, TEXT, Column
from ...layers.rasters.source_raster import SourceRaster
from ...layers.source import LayerSource
from ...layers.source_info import SourceInfo
from ...layers.storage.layer_addresses import LayerAddress
from ...layers.write import NewFeatures, NewRows
from ..base import parameters as p
from ..base.algorithm import MIGRATION_TOOLS, GeodesyAlgorithm, Work
from ..base.inputs import Inputs
from ..base.outputs import LayerStyle, Outputs
from ..options.map_inputs import read_box

if TYPE_CHECKING:
    from ...jobs.archive.folder_contents import FoundFile

#: The share of the progress bar that reading the files has.
_READING = 0.8
#: A layer with fewer features is judged by all of their vertices, and not by one of each.
_FEW_FEATURES = 20
#: Pixels.
_WIDTHS = {"path": 260, "candidates": 180, "reason": 900}


class IdentifyCrs(GeodesyAlgorithm):
    ID = "identifycrs"
    GROUP = MIGRATION_TOOLS
    TITLE = Message("Recognise CRS")
    SUMMARY = Message(
        "Lists what CRS each dataset of a folder declares, and what its numbers fit. It changes "
        "nothing."
    )
    HELP = Message(
        "Give a folder, or one layer. All the systems of Poland, Ukraine and Croatia are tried, "
        "also with swapped axes and without a zone's leading digit.\n"
        "Numbers often fit several systems. The row then says so, and what would settle it. An "
        "extent in NEAR rules out most of them.\n"
        "Correct the column crs, in QGIS or in a spreadsheet, and give the table to 'Migrate "
        "whole folder' (geodesy:migratefolder)."
    )
    TAGS = Message(
        "identify,find,guess,unknown,missing,projection,crs,prj,inventory,archive,folder"
    )
    COLUMNS = (
        Column("path", TEXT, Message("the file, relative to the folder")),
        Column("layer", TEXT, Message("the layer, if the file has several")),
        Column("kind", TEXT, Message("vector, raster, drawing or list")),
        Column("declared", TEXT, Message("the CRS that the file states")),
        Column("crs", TEXT, Message("the CRS to take it in, for you to correct")),
        Column(
            "status",
            TEXT,
            Message("agrees, identified, contradicted, ambiguous, unknown or unreadable"),
        ),
        Column("candidates", QUOTATION, Message("the codes that fit, the likeliest first")),
        Column("reason", QUOTATION, Message("why, and what would settle it")),
    )

    def declare(self) -> list[Any]:
        near = tr(
            "Where the data should lie, such as your county. Every EPSG CRS of that place is then "
            "tried too."
        )
        table = tr("A table with a row for each layer, raster, drawing and coordinate list.")
        return [
            p.folder("FOLDER", tr("Folder"), tr("It is searched with all its sub-folders.")),
            p.map_layer("LAYER", tr("Or one layer"), tr("A vector layer or a raster.")),
            p.extent("NEAR", tr("Where the data lies"), near),
            p.sink("OUTPUT", tr("Inventory"), table, compat.TABLES),
        ]

    def plan(self, inputs: Inputs) -> Work:
        # On first use, to keep QGIS's start quick.
        from ...jobs.archive.folder_contents import FolderContents
        from ...jobs.archive.folder_tree import FolderTree

        log, folder = inputs.log, inputs.file("FOLDER")
        if bool(folder) == (inputs.raw("LAYER") is not None):
            raise GeodesyError("Give either FOLDER or LAYER.")
        near = read_box(inputs, "NEAR", Crs.of_code("EPSG:4326"))
        single = [] if folder else [_sampled(inputs.map_layer("LAYER"), log)]

        def work(outputs: Outputs) -> None:
            search, files = national_search() if near is None else CrsSearch(near), single
            if folder:
                tree = FolderTree(folder, log)
                files = FolderContents(tree, search).datasets(log.part(0, _READING))
                for name, cause in tree.passed_over.items():
                    log.warn("{name}: {problem}", name=name, problem=cause)
            rows = _rows(files, search, log.part(_READING, 1 - _READING))
            blocks = [NewRows(list(zip(*rows)))] if rows else []
            outputs.styles["OUTPUT"] = LayerStyle(_widen_columns)
            quiet = log.part(1, 0)
            outputs.write(
                "OUTPUT", NewFeatures(self.COLUMNS, blocks, compat.WkbType.NoGeometry, quiet)
            )

        return work


def _widen_columns(layer: Any) -> None:
    """Have the attribute table show the paths and the reasons, which a user has to read."""
    table = layer.attributeTableConfig()
    table.update(layer.fields())
    for name, width in _WIDTHS.items():
        table.setColumnWidth(layer.fields().lookupField(name), width)
    layer.setAttributeTableConfig(table)


def _sampled(layer: Any, log: Log) -> FoundFile:
    """Look at a map layer, on the main thread. It declares the CRS that it has in QGIS."""
    from ...jobs.archive.file_samples import DRAWING, RASTER, VECTOR, FoundLayer
    from ...jobs.archive.folder_contents import FoundFile

    if isinstance(layer, QgsRasterLayer):
        sheet = SourceRaster(layer)
        found = FoundLayer(RASTER, [sheet.grid.sample(5)], crs_fault=sheet.crs_fault)
    elif isinstance(layer, QgsVectorLayer):
        info = SourceInfo(layer)
        batch, points = LayerSource(layer, info, log).sample(), np.empty((0, 2))
        if batch:
            vertices = batch.vertices
            points = np.column_stack([vertices.x, vertices.y])
            firsts = vertices.first[vertices.counts > 0]
            points = points if firsts.size < _FEW_FEATURES else points[firsts]
        kind = DRAWING if info.storage == "DXF" else VECTOR
        found = FoundLayer(kind, [telling_points(points)], crs_fault=info.crs_fault)
    else:
        raise GeodesyError("LAYER must be a vector layer or a raster.")
    found.declared = without_placeholder(layer.crs())
    path = LayerAddress(layer.providerType(), layer.source()).path
    return FoundFile(os.path.basename(path) or layer.name(), (), [found])


def _rows(files: list[FoundFile], search: CrsSearch, log: Log) -> list[list[str | None]]:
    """Return the inventory's rows, and sum them up in the log."""
    from ...jobs.archive.identification import Identifier
    from ...jobs.archive.inventory import inventory_row

    identifier, rows, statuses = Identifier(search), [], Counter[str]()
    for number, file in enumerate(files):
        log.stop_if_cancelled()
        log.progress(number, len(files))
        for layer in file.layers:
            identity = identifier.identify(layer)
            rows.append([cell or None for cell in inventory_row(file, layer, identity, log)])
            statuses[identity.status] += 1
            if len(files) == 1:
                log.info("'{layer}': {text}", layer=file.label(layer), text=identity.reason)
    if rows:
        counts = ", ".join(f"{status} {count}" for status, count in statuses.most_common())
        log.info("Datasets: {count}. By status: {counts}.", count=len(rows), counts=counts)
    else:
        log.warn("The folder holds no layer, raster, drawing or coordinate list. Check FOLDER.")
    return rows
