"""The constants of a level ellipsoid."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...core.catalogue import GRS80
from ...core.constants_table import CONSTANTS
from ...core.ellipsoid import Ellipsoid
from ...core.level import LevelEllipsoid
from ...core.messages import GeodesyError, Message, ParameterId, errors_named
from ...host import compat
from ...host.translate import spelt, tr, translated
from ...layers.fields import TEXT, Column, Unit
from ...layers.write import NewFeatures, NewRows
from ...reports.page import element, number, page, table
from ..base import parameters as p
from ..base.algorithm import GEOMETRY, GeodesyAlgorithm, Work
from ..base.features import output_parameter
from ..base.inputs import Inputs
from ..base.outputs import Outputs
from ..options.ellipsoid_option import ellipsoid_parameter, given_ellipsoid
from .gravity_options import gravity_parameters, read_level

BUILDERS = {
    "INVERSE_FLATTENING": Ellipsoid.from_inverse_flattening,
    "B": Ellipsoid.from_axes,
    "E2": Ellipsoid.from_eccentricity_squared,
}


class EllipsoidParameters(GeodesyAlgorithm):
    ID = "ellipsoidparameters"
    GROUP = GEOMETRY
    TITLE = Message("Ellipsoid parameters")
    SUMMARY = Message("Lists the geometric and physical constants of a level ellipsoid.")
    HELP = Message(
        "Choose an ellipsoid, or define one under Advanced by its semi-major axis and exactly one "
        "of 1/f, b, e² and J2. With neither, it is GRS80. Each value is also an output, for models."
    )
    TAGS = Message("level ellipsoid,constants,flattening,eccentricity,j2,normal gravity,paramet")
    COLUMNS = (
        Column("symbol", TEXT, Message("also the name of the output")),
        Column("name", TEXT, Message("what it is")),
        Column("value", Unit("", 60, 32), Message("NULL for the 1/f of a sphere")),
        Column("unit", TEXT, Message("empty for a pure number")),
    )

    def declare(self) -> list[Any]:
        shape = tr("Give exactly one of the four, together with the semi-major axis.")
        return [
            ellipsoid_parameter(tr("Ellipsoid")),
            *p.advanced(
                p.string("A", tr("Semi-major axis a (m)"), tr("For an ellipsoid of your own.")),
                p.string("INVERSE_FLATTENING", tr("Inverse flattening 1/f (0 is a sphere)"), shape),
                p.string("B", tr("Semi-minor axis b (m)"), shape),
                p.string("E2", tr("First eccentricity squared"), shape),
                p.string("J2", tr("Dynamic form factor"), shape),
            ),
            *gravity_parameters(),
            output_parameter(self.TITLE, compat.TABLES),
            p.report(),
            *(QgsProcessingOutputNumber(c.symbol, translated(c.name)) for c in CONSTANTS),
        ]

    def plan(self, inputs: Inputs) -> Work:
        level = _read(inputs)
        rows = [(c.symbol, translated(c.name), c.value(level), c.unit) for c in CONSTANTS]

        def work(outputs: Outputs) -> None:
            block = [NewRows(list(zip(*rows)))]
            outputs.write(
                "OUTPUT", NewFeatures(self.COLUMNS, block, compat.WkbType.NoGeometry, outputs.log)
            )
            for symbol, _, value, _ in rows:
                outputs.results[symbol] = value if math.isfinite(value) else None
            if outputs.wanted("REPORT"):
                header = tr("Symbol"), tr("Quantity"), tr("Value"), tr("Unit"), tr("Output")
                cells = [
                    (
                        constant.printed,
                        name,
                        number(value, ".12g").replace("inf", "∞"),
                        spelt(unit),
                        symbol,
                    )
                    for constant, (symbol, name, value, unit) in zip(CONSTANTS, rows)
                ]
                about = element("p", level.shape.name)
                outputs.report(page(self.displayName(), about, table(header, cells, [2])))

        return work


def _read(inputs: Inputs) -> LevelEllipsoid:
    named, a = given_ellipsoid(inputs), inputs.optional_number("A")
    given = [name for name in (*BUILDERS, "J2") if inputs.text(name)]
    if a is None and not given:
        inputs.log.info("Ellipsoid: {name}.", name=(named or GRS80).name)
        return read_level(inputs, named or GRS80)
    if named or a is None or len(given) != 1:
        raise GeodesyError(
            "Give either REF_ELLIPSOID, or A with exactly one of INVERSE_FLATTENING, B, E2 and "
            "J2. Given now: {names}.",
            names=", ".join(["REF_ELLIPSOID"] * bool(named) + ["A"] * (a is not None) + given),
        )
    name, value = given[0], inputs.number(given[0])
    with errors_named("A"):
        sphere = Ellipsoid("", a, 0.0)
    if name == "J2":
        level = read_level(inputs, sphere)
        return LevelEllipsoid.from_j2(a, value, level.gm, level.omega)
    with errors_named(ParameterId(name)):
        shape = BUILDERS[name](f"A = {a!r}, {name} = {value!r}", a, value)
    return read_level(inputs, shape)
