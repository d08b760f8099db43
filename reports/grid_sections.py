"""A report's sections on an exported grid, with the commands that apply it in other programs."""

from __future__ import annotations

import re

from ..core.messages import Message
from ..crs.definition import Crs
from ..crs.grid_pipeline import gdal_options, pipeline, postgis_query
from ..host.translate import tr, translated
from .page import element, table

#: Stands in the commands for a name that a shell, SQL or PROJ might misread.
PLAIN_NAME = "grid.gsb"


def grid_sections(name: str, sha256: str, summary: Message, source: Crs, target: Crs) -> list[str]:
    """Return the blocks for the grid in a file of some name, which leads between two CRSs."""
    is_plain = re.fullmatch(r"[A-Za-z0-9_.-]+", name)
    path = "./" + (name if is_plain else PLAIN_NAME)
    text, options = pipeline(source, path, target), gdal_options(source, path, target)
    renaming = tr(
        "First rename the grid to {name}: its own name is not safe in a command.", name=PLAIN_NAME
    )
    commands = {
        tr("The PROJ pipeline takes and gives the easting or the longitude first:"): text,
        tr("For a text file with those two columns:"): f"cct -z 0 -t 0 -d 9 {text} old.txt",
        tr("For a layer:"): f"ogr2ogr new.gpkg old.shp {options}",
        tr("For a raster:"): f"gdalwarp old.tif new.tif -et 0 -r bilinear {options}",
        tr("In PostGIS, with the grid in the server's data directory:"): postgis_query(
            source, path, target
        ),
    }
    blocks = [
        element("h2", tr("Grid")),
        table((), [(tr("Name"), name), ("SHA-256", sha256)]),
        element("p", translated(summary)),
        element("h2", tr("The grid in other programs")),
        element("p", tr("Run these in the grid's folder, with the names of your own data.")),
        "" if is_plain else element("p", renaming),
    ]
    for purpose, command in commands.items():
        blocks += [element("p", purpose), element("pre", command, "command")] if command else []
    return blocks
