"""Any Helmert transformation."""

from __future__ import annotations

from typing import Any

from ...core.helmert import Convention, Helmert, Matrix
from ...core.messages import GeodesyError, Message
from ...core.parameter_set import ParameterSet
from ...crs.definition import Crs
from ...host.translate import spelt, tr
from ...layers.footprint import Footprint
from ...transform.sets.given_set import at_epoch
from ...transform.sets.set_search import sets_between
from ..base import parameters as p
from ..base.inputs import Inputs
from ..options.set_options import NUMBERS, convention_parameter, epoch_parameter, given_operation
from .transformation import Transformation


class HelmertTransformation(Transformation):
    ID = "helmert"
    TITLE = Message("Helmert transformation")
    SUMMARY = Message("Moves a layer to another datum, by EPSG's parameters or your own.")
    HELP = Message(
        "Choose published parameters in OPERATION, or type your own seven numbers under Advanced "
        "parameters. Those from EPSG run in the direction that the two CRSs imply.\n"
        "Ellipsoidal heights are transformed. Heights above sea level are kept."
    )
    TAGS = Message("datum,transform,seven parameters,bursa-wolf,molodensky-badekas,towgs84,itrf")
    OUTPUT_NAME = Message("Transformed")

    def set_options(self) -> list[Any]:
        shift, turn = tr("In metres."), tr("In arc-seconds. Rotations need a convention.")
        operation = p.string(
            "OPERATION",
            tr("Datum shift parameters"),
            tr("G-1.10, EPSG:3963, +proj=helmert …, +proj=molobadekas … or +towgs84=…."),
        )
        return [
            operation,
            *p.advanced(
                epoch_parameter(),
                *(
                    p.number(f"T{axis}", tr("Translation {axis} (m)", axis=axis), shift, decimals=6)
                    for axis in "XYZ"
                ),
                *(
                    p.number(f"R{axis}", tr("Rotation {axis} (″)", axis=axis), turn, decimals=8)
                    for axis in "XYZ"
                ),
                p.number(
                    "SCALE",
                    tr("Scale change (ppm)"),
                    tr("In parts per million: the factor 0.99999057 is -9.43."),
                    decimals=8,
                ),
                convention_parameter(None),
                p.choice(
                    "MATRIX",
                    tr("Rotation matrix"),
                    tr("Use the one that the parameters were estimated with."),
                    [tr("Small-angle"), tr("Exact, as in PROJ"), tr("Exact, Rx·Ry·Rz")],
                ),
            ),
        ]

    def parameter_set(
        self, inputs: Inputs, target: Crs | None, footprint: Footprint
    ) -> ParameterSet:
        numbers = [inputs.optional_number(name) for name in NUMBERS]
        parameters = given_operation(inputs)
        convention = inputs.choice("CONVENTION", Convention) if inputs.text("CONVENTION") else None
        matrix = inputs.choice("MATRIX", Matrix)
        if any(numbers) if parameters else numbers.count(None) == len(numbers):
            raise GeodesyError(
                "Give either OPERATION or the numbers TX to SCALE: one of the two. {hint}",
                hint=_suggestions(target, footprint) if target and not parameters else "",
            )
        if parameters is None:
            tx, ty, tz, rx, ry, rz, scale = (number or 0.0 for number in numbers)
            helmert = Helmert((tx, ty, tz), (rx, ry, rz), scale, convention, matrix)
            parameters = ParameterSet("TX…SCALE", Message("Parameters as typed"), helmert)
        elif matrix or convention not in (None, parameters.helmert.convention):
            inputs.log.warn("CONVENTION and MATRIX are ignored: the set in OPERATION has its own.")
        return at_epoch(parameters, inputs.optional_number("EPOCH"), inputs.log)


def _suggestions(target: Crs, footprint: Footprint) -> Message:
    sets = [
        f"{found.origin} ({found.area.name if found.area else '—'}"
        + (")" if found.accuracy is None else f", {spelt(f'{found.accuracy:g} m')})")
        for found in sets_between(footprint.crs, target, footprint)[:6]
    ]
    if not sets:
        return Message("EPSG has no Helmert set between these datums where the data lies.")
    return Message(
        "These sets fit the CRSs and the data, the best first: {sets}.", sets="; ".join(sets)
    )
