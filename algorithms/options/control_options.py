"""The parameters of a fit: the table CONTROL, or the layers SOURCE and TARGET, and their use."""

from __future__ import annotations

from ...core.messages import GeodesyError
from ...formats.lists.frame import AxisOrder, Given
from ...host import compat
from ...host.translate import tr, translated
from ...layers.common_points import PointLayer
from ...layers.job import GeometryKind
from ...transform.fits.control_points import ControlFile, ControlLayers
from ...transform.fits.plane_fit import NAMES, Interpolation
from ..base import parameters as p
from ..base.inputs import Inputs, missing_error


def table_parameters() -> list[p.Definition]:
    """CONTROL, and then AXIS_ORDER, COLUMNS and ENCODING."""
    order = axis_order_parameter()
    order.setDescription(tr("Axis order of the control points"))
    encoding = tr(
        "Such as utf-8, cp1250 or iso-8859-2. A layer's own encoding is set in Layer Properties > "
        "Source."
    )
    return [
        p.file(
            "CONTROL",
            tr("Control points"),
            tr(
                "A text table or a workbook, with columns such as nr, x_old, y_old, x_new, y_new. "
                "With no headings, the old pair comes first."
            ),
            optional=True,
        ),
        order,
        p.string(
            "COLUMNS",
            tr("Columns of the control points"),
            tr(
                "In their order. Choose from id, old_north, old_east, new_north, new_east, use (0 "
                "excludes the point), and - for any other."
            ),
        ),
        p.string("ENCODING", tr("Encoding of the control points"), encoding),
    ]


def axis_order_parameter(text: str = "") -> p.Definition:
    """AXIS_ORDER, with the help of a list that is read, unless another is given."""
    return p.choice(
        "AXIS_ORDER",
        tr("Axis order of the list"),
        text
        or tr("Automatic goes by the area of the CRS. In Poland and Ukraine, X is the northing."),
        [tr("Automatic"), tr("Northing or latitude first"), tr("Easting or longitude first")],
    )


def common_point_parameters(optional: bool = False) -> list[p.Definition]:
    """SOURCE, SOURCE_ID, TARGET, TARGET_ID and EXCLUDE."""
    ids = tr("Points with the same id are paired. The number 7 matches the text 7.")
    return [
        p.source(
            "SOURCE",
            tr("Source points"),
            tr("Common points in the old system."),
            compat.POINTS,
            optional,
        ),
        p.field("SOURCE_ID", tr("Source id field"), ids, "SOURCE", optional),
        p.source(
            "TARGET",
            tr("Target points"),
            tr("The same points in the new one."),
            compat.POINTS,
            optional,
        ),
        p.field("TARGET_ID", tr("Target id field"), ids, "TARGET", optional),
        p.string(
            "EXCLUDE",
            tr("Points to exclude"),
            tr(
                "Ids separated by commas. They stay out of the fit, and show as check points or, "
                "if they are blunders, as rejected."
            ),
        ),
    ]


def tolerance_parameter() -> p.Definition:
    """The parameter TOLERANCE."""
    text = tr("The largest acceptable residual, for the report's verdict.")
    return p.number("TOLERANCE", tr("Tolerance (m)"), text)


def interpolation_parameter(default: Interpolation | None) -> p.Definition:
    """The parameter INTERPOLATION."""
    text = tr(
        "How the fit's residuals are spread over the data. The default is Hausbrandt's correction, "
        "from the Polish guidelines G-1.10 and G-2. The report says which is best for these "
        "points. If others will need a grid, choose the spline: over a county, no grid can follow "
        "Hausbrandt's correction to 1 mm."
    )
    options = list(map(translated, NAMES.values()))
    chosen = None if default is None else int(default)
    return p.choice("INTERPOLATION", tr("Interpolation of the residuals"), text, options, chosen)


def read_control_points(inputs: Inputs) -> ControlFile | ControlLayers | None:
    """Return the control points, which must be given in one way and whole."""
    table, source, target = (inputs.raw(n) is not None for n in ("CONTROL", "SOURCE", "TARGET"))
    if source != target or (table and source):
        raise no_control_error()
    if table:
        return ControlFile(inputs.file("CONTROL"), read_list_form(inputs), inputs.raw("EXCLUDE"))
    return read_control_layers(inputs) if source else None


def read_list_form(inputs: Inputs) -> Given:
    """Return COLUMNS, ENCODING and AXIS_ORDER."""
    return Given(
        columns=inputs.text("COLUMNS"),
        encoding=inputs.text("ENCODING"),
        order=inputs.choice("AXIS_ORDER", AxisOrder),
    )


def no_control_error() -> GeodesyError:
    """Return the error for control points that are missing, or given by halves."""
    return GeodesyError("Give control points either in CONTROL, or in both SOURCE and TARGET.")


def read_control_layers(inputs: Inputs) -> ControlLayers:
    """Return SOURCE and TARGET."""
    source, target = _point_layer(inputs, "SOURCE"), _point_layer(inputs, "TARGET")
    return ControlLayers(source, target, inputs.raw("EXCLUDE"))


def _point_layer(inputs: Inputs, name: str) -> PointLayer:
    layer = inputs.source(name)
    GeometryKind.POINTS.check_layer(layer)
    field = inputs.field(f"{name}_ID", layer)
    if field is None:
        raise missing_error(f"{name}_ID")
    return PointLayer(layer, field)
