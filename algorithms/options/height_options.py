"""The parameters HEIGHT_FIELD, DEFAULT_HEIGHT, HEIGHT_TYPE and GEOID."""

from __future__ import annotations

from ...core.messages import GeodesyError, ParameterId, listed
from ...host.translate import tr
from ...layers.field_meanings import likely_height_fields
from ...layers.height_record import HeightType
from ...layers.source import Source
from ...transform.heights import Heights, is_above_sea
from ..base import parameters as p
from ..base.inputs import Inputs


def height_field_parameter(
    name: str = "HEIGHT_FIELD", layer: str = "INPUT", label: str = ""
) -> p.Definition:
    """The parameter HEIGHT_FIELD, or its like for a second layer."""
    text = tr("The one attribute that holds each feature's own height, in metres.")
    return p.field(name, label or tr("Height field, instead of Z"), text, layer)


def default_height_parameter() -> p.Definition:
    """The parameter DEFAULT_HEIGHT."""
    text = tr("Used where there is neither a height field nor Z.")
    return p.number("DEFAULT_HEIGHT", tr("Default height (m)"), text, 0.0)


def geoid_parameter(optional: bool = True) -> p.Definition:
    """The parameter GEOID."""
    text = tr(
        "A raster of geoid heights N, or text with rows of latitude, longitude and N. A height "
        "above sea level H becomes h = H + N."
    )
    return p.grid("GEOID", tr("Geoid grid"), text, optional)


def height_parameters(layer: str = "INPUT") -> list[p.Definition]:
    """Return the four definitions. All but the first, HEIGHT_FIELD, are under 'Advanced'."""
    others = p.advanced(
        default_height_parameter(),
        p.choice(
            "HEIGHT_TYPE",
            tr("Height type"),
            tr(
                "Automatic means the type that the layer records, else above sea level in a "
                "projected or compound CRS, else ellipsoidal."
            ),
            [tr("Automatic"), tr("Ellipsoidal"), tr("Above sea level")],
        ),
        geoid_parameter(),
    )
    return [height_field_parameter(layer=layer), *others]


def warn_of_unused_heights(inputs: Inputs, source: Source, parameter: str = "HEIGHT_FIELD") -> bool:
    """Name the fields that seem to hold a flat layer's heights, and tell whether there are any."""
    is_settled = inputs.text(parameter) or inputs.number("DEFAULT_HEIGHT")
    names = [] if is_settled else likely_height_fields(source)
    if names:
        inputs.log.warn(
            "'{layer}' has no heights in Z, so the result is that of a height of 0 m. These "
            "fields look like its heights: {names}. To use one, choose it in {parameter}.",
            layer=source.name,
            names=listed(names),
            parameter=ParameterId(parameter),
        )
    return bool(names)


def read_heights(
    inputs: Inputs,
    source: Source,
    *,
    field_parameter: str = "HEIGHT_FIELD",
    kind: HeightType | None = None,
    are_needed: bool = True,
) -> Heights:
    """Return the layer's heights, and say in the log what they are taken for.

    Unless they ``are_needed`` for the result, as in most transformations, a flat layer is sound.
    """
    crs, log, kind = source.crs, inputs.log, kind or inputs.choice("HEIGHT_TYPE", HeightType)
    field, geoid = inputs.field(field_parameter, source), inputs.geoid()
    if crs.geocentric and (field or kind is HeightType.ABOVE_SEA):
        raise GeodesyError(
            "A geocentric layer's X, Y and Z fix its heights. Leave HEIGHT_FIELD and HEIGHT_TYPE "
            "unset."
        )
    above_sea = (
        is_above_sea(source) if kind is HeightType.AUTOMATIC else kind is HeightType.ABOVE_SEA
    )
    default = inputs.number("DEFAULT_HEIGHT")
    heights = Heights(crs, log, field=field, default=default, above_sea=above_sea, geoid=geoid)
    if are_needed and not crs.geocentric:
        warn_of_unused_heights(inputs, source, field_parameter)
    if not heights.are_given(source.has_z):
        return heights
    if above_sea:
        log.info("Heights are taken as above sea level.")
    else:
        log.info("Heights are taken as ellipsoidal.")
    if geoid and not above_sea:
        log.warn(
            "GEOID is not used, since the heights are taken as ellipsoidal. Set HEIGHT_TYPE "
            "if they are above sea level."
        )
    if crs.projected and crs.unit != "metre" and not (crs.compound or field) and source.has_z:
        log.warn("The CRS is not in metres and has no vertical unit. Z is read as metres.")
    return heights
