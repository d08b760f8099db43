"""The parameters that name a Helmert set, and say how it is applied."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputString

from ...core.messages import Message, ParameterId, errors_named
from ...core.parameter_set import ParameterSet
from ...host.translate import tr, translated
from ...transform.accuracy import Accuracy
from ...transform.chain import Chain
from ...transform.models.poland import Correction
from ...transform.sets.given_set import named_set
from ..base import parameters as p
from ..base.inputs import Inputs

NUMBERS = ("TX", "TY", "TZ", "RX", "RY", "RZ", "SCALE")


def convention_parameter(default: int | None) -> p.Definition:
    """The parameter CONVENTION."""
    return p.choice(
        "CONVENTION",
        tr("Rotation convention"),
        tr("The two give the same rotations opposite signs. +towgs84 is position vector."),
        [tr("Position vector"), tr("Coordinate frame")],
        default,
    )


def epoch_parameter() -> p.Definition:
    """The parameter EPOCH."""
    text = tr(
        "When they were measured, as a decimal year such as 2024.5. It matters in a frame that "
        "drifts, such as ITRF2014."
    )
    return p.number("EPOCH", tr("Epoch of the coordinates"), text)


def correction_parameter(default: Correction) -> p.Definition:
    """The parameter CORRECTION."""
    return p.choice(
        "CORRECTION",
        tr("Global correction of układ 1965"),
        tr("Real maps and registers need it. 'Set up national models' installs it."),
        [tr("Off"), tr("On"), tr("On, if it is installed")],
        int(default),
    )


def operation_parameter() -> p.Definition:
    """The parameter OPERATION, where a set can be found without it."""
    text = tr(
        "The published Helmert parameters that link the old datum to the new. Leave it empty to "
        "have the best ones chosen. Or type G-1.10, an EPSG code such as EPSG:15865, or a PROJ "
        "string."
    )
    return p.string("OPERATION", tr("Datum shift parameters"), text)


def operation_output() -> Any:
    """The output OPERATION_USED."""
    return QgsProcessingOutputString("OPERATION_USED", tr("Operation used"))


def operation_used(chain: Chain, accuracy: Accuracy) -> dict[str, str]:
    """Return the value of OPERATION_USED: the steps that move points, and their one accuracy."""
    sentences = [*chain.operations(), Message("Accuracy: {accuracy}.", accuracy=accuracy.figure)]
    return {"OPERATION_USED": " ".join(map(translated, sentences))}


def given_operation(inputs: Inputs) -> ParameterSet | None:
    """Return the set in OPERATION, if there is one."""
    text = inputs.text("OPERATION")
    with errors_named(ParameterId("OPERATION")):
        return named_set(text) if text else None
