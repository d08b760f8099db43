"""The parameter REF_ELLIPSOID."""

from __future__ import annotations

from ...core.catalogue import CATALOGUE
from ...core.ellipsoid import Ellipsoid
from ...core.messages import ParameterId, errors_named
from ...crs.definition import Crs
from ...crs.ellipsoid_names import named_ellipsoid
from ...host.translate import tr
from ..base import parameters as p
from ..base.inputs import Inputs


def ellipsoid_parameter(label: str = "") -> p.Definition:
    """Return the definition. It is not called ELLIPSOID because qgis_process takes that name."""
    return p.string(
        "REF_ELLIPSOID",
        label or tr("Ellipsoid, if not that of the CRS"),
        tr("In a script or a model: a name such as GRS80 or Krasowski, EPSG:7024, or +a=… +rf=…."),
        hints=[entry.ellipsoid.name for entry in CATALOGUE],
    )


def given_ellipsoid(inputs: Inputs) -> Ellipsoid | None:
    """Return the ellipsoid in the parameter, if there is one."""
    text = inputs.text("REF_ELLIPSOID")
    with errors_named(ParameterId("REF_ELLIPSOID")):
        return named_ellipsoid(text) if text else None


def read_ellipsoid(inputs: Inputs, crs: Crs) -> Ellipsoid:
    """Return the ellipsoid to work on, and name it in the log."""
    ellipsoid = given_ellipsoid(inputs) or crs.ellipsoid
    inputs.log.info(
        "Ellipsoid: {name}, a = {a} m, 1/f = {rf}.",
        name=ellipsoid.name,
        a=f"{ellipsoid.semimajor_axis:.12g}",
        rf=f"{ellipsoid.inverse_flattening:.12g}",
    )
    if not ellipsoid.same_shape(crs.ellipsoid):
        inputs.log.warn(
            "The CRS is on {own}. Its latitudes and longitudes are used on {name} as they "
            "are, which is not a datum transformation.",
            own=crs.ellipsoid.name,
            name=ellipsoid.name,
        )
    return ellipsoid
