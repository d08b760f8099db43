"""What the log and the report say of all that a project's migration leaves."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.messages import listed
from ...host.log import Log
from ..datasets.style_fields import StyleFields
from ..datasets.style_formulas import AUXILIARY
from .project_file import ProjectFile
from .project_layer import ProjectLayer


def warn_of_project(project: ProjectFile, log: Log) -> None:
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


def warn_of_heights(layers: Sequence[ProjectLayer], log: Log) -> None:
    """Name those of the layers that stay which have heights that VERTICAL does not reach."""
    if names := [layer.name for layer in layers if layer.has_z]:
        log.warn(
            "These layers have Z and stay, so their heights are not converted: {names}. If they "
            "should be, use 'Migrate layer'.",
            names=listed(names),
        )


def warn_of_styles(layers: Sequence[ProjectLayer], log: Log) -> None:
    """Name the fields for angles and positions that could not be revised."""
    for layer in layers:
        kept = (name for name in StyleFields(layer.styles).names if name not in layer.revised)
        # A style that was copied from another layer may name auxiliary fields that are not there.
        if names := [n for n in kept if n in layer.auxiliary_fields or not n.startswith(AUXILIARY)]:
            log.warn(
                "The style of '{layer}' takes angles or positions from fields that are joined, "
                "virtual, or in a formula that cannot be followed: {names}. They are not changed, "
                "so check its labels and symbols.",
                layer=layer.name,
                names=listed(names),
            )
