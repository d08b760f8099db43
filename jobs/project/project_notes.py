"""What the log and the report say of all that a project's migration leaves."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.messages import Message, listed
from ...crs.definition import crs_label, on_ellipsoid
from ...host.log import Log
from ..datasets.source_crs import SourceCrs, is_old
from ..datasets.stored_layer import DatasetLayer, StorageKind
from ..datasets.style_fields import StyleFields
from .project_file import ProjectFile
from .project_layer import ProjectLayer


def staying(layer: ProjectLayer) -> Message:
    """Return the report's words for a layer that is not copied."""
    if layer.crs.isValid() and layer.has_geometry:
        return Message("Stays where it is, in {crs}.", crs=crs_label(layer.crs))
    return Message("Stays where it is.")


def warn_of_layers_that_stay(
    layers: Sequence[ProjectLayer], crs: SourceCrs, log: Log
) -> dict[DatasetLayer, Message]:
    """Name those that will not line up with the rest, and return the warning for each."""
    by_cause: dict[str, list[ProjectLayer]] = {}
    for layer in layers:
        if crs.holds(layer.crs):
            cause = "virtual" if layer.store is StorageKind.VIRTUAL else "fixed"
        else:
            cause = "none" if on_ellipsoid(layer.crs) is None else "old" * is_old(layer.crs)
        by_cause.setdefault(cause, []).append(layer)
    warnings = {
        "virtual": Message(
            "They are virtual layers that may not follow the moved ones. Check their queries and "
            "their CRS."
        ),
        "fixed": Message(
            "They are services, meshes or the like, which cannot be copied. QGIS draws them by its "
            "own transformation, which may be a metre or more off."
        ),
        "none": Message(
            "They have no CRS, or a local one. If they are in the source CRS, assign it to them "
            "and run this again."
        ),
        "old": Message(
            "They are on an old datum, in another CRS. Run this on the new project, with that "
            "SOURCE_CRS."
        ),
    }
    reasons: dict[DatasetLayer, Message] = {}
    for cause, text in warnings.items():
        if named := by_cause.get(cause):
            names = listed(layer.name for layer in named)
            log.warn("These layers stay: {names}. {why}", names=names, why=text)
            reasons.update(dict.fromkeys(named, text))
    return reasons


def warn_of_project(project: ProjectFile, crs: SourceCrs, log: Log) -> None:
    """Name what is in the project itself, and cannot be brought along."""
    if names := [one.name for one in project.layers if one.is_temporary and one.in_memory is None]:
        log.omit(
            "A project's file holds no features of temporary layers, so these are empty: {names}. "
            "To keep what they show, run this on the open project.",
            names=listed(names),
        )
    if project.embeds:
        log.omit(
            "Layers that are embedded from another project stay as they are. If they are in the "
            "source CRS, migrate that project, and embed them again."
        )
    if project.reads_its_folder:
        log.warn(
            "A form or an expression finds files by the project's folder, as for photos. Copy "
            "those files into the new folder."
        )
    if crs.qgis.authid() in project.quoted_crss:
        log.warn(
            "An expression names {crs}, and is not changed. Correct it if it means the CRS of a "
            "layer that has moved.",
            crs=crs.qgis.authid(),
        )


def warn_of_heights(layers: Sequence[ProjectLayer], terrains: Sequence[str], log: Log) -> None:
    """Name what may hold heights that VERTICAL does not reach: some that stay, and rasters."""
    if names := [layer.name for layer in layers if layer.has_z]:
        log.warn(
            "These layers have Z and stay, so their heights are not converted: {names}. If they "
            "should be, use 'Migrate layer'.",
            names=listed(names),
        )
    if terrains:
        log.warn(
            "These rasters may hold heights, which are not converted: {names}. If they do, name "
            "them in TERRAINS.",
            names=listed(terrains),
        )


def warn_of_styles(layers: Sequence[ProjectLayer], log: Log) -> None:
    """Name the fields for angles and positions that could not be revised."""
    for layer in layers:
        if names := [n for n in StyleFields([layer.element]).names if n not in layer.revised]:
            log.warn(
                "The style of '{layer}' takes angles or positions from fields that are joined, "
                "virtual, or in a formula that cannot be followed: {names}. They are not changed, "
                "so check its labels and symbols.",
                layer=layer.name,
                names=listed(names),
            )
