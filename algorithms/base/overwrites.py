"""The refusal of an output that would harm an input, or another output."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator
from typing import Any

from ...core.messages import GeodesyError, ParameterId
from ...layers.storage.addresses import Address, File
from ...layers.storage.destination import TEMPORARY, resolve
from ...layers.storage.layer_addresses import addresses_of, reading
from .inputs import Inputs


def refuse_overwrites(inputs: Inputs, also_read: Iterable[tuple[str, Address]] = ()) -> None:
    """Raise before anything is written. ``also_read`` is what an input leads to, with its name."""
    used = list(also_read)
    definitions = inputs.algorithm.parameterDefinitions()
    for definition in sorted(definitions, key=lambda one: one.isDestination()):
        name, writes = definition.name(), definition.isDestination()
        addresses = list(written(inputs, name) if writes else _read(inputs, definition))
        for other, taken in used if writes else ():
            if any(map(taken.harmed_by, addresses)):
                raise GeodesyError(
                    "{output} would overwrite {input} ({path}). Choose another file or table.",
                    output=ParameterId(name),
                    input=ParameterId(other),
                    path=taken.label,
                )
        if writes and not inputs.appends(name):
            _refuse_edited(inputs, name, addresses)
        used += [(name, address) for address in addresses]


def _refuse_edited(inputs: Inputs, name: str, addresses: list[Address]) -> None:
    project = inputs.context.project()
    layers = project.mapLayers().values() if project is not None else ()
    for layer in reading((layer for layer in layers if layer.isEditable()), addresses):
        raise GeodesyError(
            "{output} would replace the data of '{layer}', which is being edited. Stop editing "
            "it, or choose another file or table.",
            output=ParameterId(name),
            layer=layer.name(),
        )


def _read(inputs: Inputs, definition: Any) -> Iterator[Address]:
    name = definition.name()
    if definition.type() == "file":
        if path := inputs.file(name):
            yield File(path)
    elif definition.type() in ("source", "raster", "layer") and (layer := inputs.layer(name)):
        yield from addresses_of(layer)
    elif definition.type() in ("source", "raster") and os.path.isfile(inputs.text(name)):  # text
        yield File(inputs.text(name))


def written(inputs: Inputs, name: str) -> Iterator[Address]:
    """Yield all that an output may touch."""
    text = inputs.destination(name)
    if inputs.algorithm.parameterDefinition(name).type() != "sink":
        if text not in TEMPORARY:
            yield from map(File, {text, inputs.output_file(name)})
        return
    if address := resolve(text).address:
        yield address
        # QGIS would write a.dbf.shp for a.dbf, but whoever names an input did not mean that.
        if os.path.isfile(named := text.partition("|")[0]):
            yield File(named)
