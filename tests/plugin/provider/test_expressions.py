import mpmath as mp
import pyproj
import pytest
from qgis.core import QgsExpression, QgsExpressionContext, QgsExpressionContextUtils

from geodesy_toolbox import core
from geodesy_toolbox.host.compat import is_null
from geodesy_toolbox.provider.expressions import SPECS
from support import exact
from support.qgis_app import assert_close, layer, run

M, N = exact.radii(51, core.KRASOWSKI)
X, Y, Z = exact.ecef(51, 17, 150, core.KRASOWSKI)
R = N * mp.cos(exact.rad(51))


def evaluate(text, source=None):
    scopes = QgsExpressionContextUtils.globalProjectLayerScopes(source)
    expression = QgsExpression(text)
    value = expression.evaluate(QgsExpressionContext(scopes))
    return expression.parserErrorString() or expression.evalErrorString() or value


@pytest.mark.parametrize(
    ("call", "expected"),
    [
        ("ecef_x(51, 17, 150)", X),
        ("ecef_y('51°N', '17:00:00', '150,0')", Y),
        ("ecef_z(h:=150, lat:=51, lon:=17)", Z),
        ("meridian_radius(51)", M),
        ("prime_vertical_radius(51)", N),
        ("gaussian_radius(51)", mp.sqrt(M * N)),
        ("parallel_radius(51)", R),
        ("geocentric_radius(51)", mp.norm(exact.ecef(51, 0, 0, core.KRASOWSKI))),
        ("azimuth_radius(51, 45)", 2 / (1 / M + 1 / N)),
        ("meridian_arc(0, 90, 'WGS84')", 10001965.7293127228),
        ("parallel_arc(51, 179, -179)", R * mp.radians(2)),
        ("normal_gravity(45, 0, 'EPSG:7019')", 9.806199203),
        ("parse_angle('-0:30:36')", -0.51),
        ("parse_angle(51.3, 3)", 51.5),
    ],
)
@pytest.mark.parametrize("crs", ["EPSG:2174", "PROJ:+proj=longlat +a=6378245 +rf=298.3"])
def test_values_on_the_layers_ellipsoid(call, expected, crs):
    assert abs(evaluate(f"geodesy_{call}", layer([(0, 0)], crs)) - expected) < 1e-8


def test_null_and_errors():
    assert is_null(evaluate("geodesy_meridian_radius(NULL, 'GRS80')"))
    assert "not a latitude" in evaluate("geodesy_meridian_radius(91, 'GRS80')")
    assert "name the ellipsoid" in evaluate("geodesy_meridian_radius(51)")
    assert "60 or more" in evaluate("geodesy_parse_angle('1 61')")
    assert "from 0 to 5" in evaluate("geodesy_parse_angle('1', 9)")


def test_each_is_in_the_group_with_a_working_example():
    functions = {f.name(): f for f in QgsExpression.Functions() if f.group() == "Geodesy"}
    assert len(functions) == len(SPECS)
    for spec in SPECS:
        assert str(spec.summary) in functions[f"geodesy_{spec.name}"].helpText()
        assert isinstance(evaluate(f"geodesy_{spec.name}({spec.example})"), float)


def test_in_the_field_calculator():
    options = {"FIELD_NAME": "n", "FORMULA": "geodesy_prime_vertical_radius($y)"}
    result = run("native:fieldcalculator", layer([(17, 51)], "EPSG:4179"), **options)
    assert abs(result.rows[0]["n"] - N) < 1e-8


@pytest.mark.parametrize("crs", ["EPSG:2177", "EPSG:28404", "EPSG:31281", "EPSG:4936"])
def test_latitude_and_longitude_of_a_geometry(crs):
    own = pyproj.CRS(crs)
    shape = f"+a={own.ellipsoid.semi_major_metre} +rf={own.ellipsoid.inverse_flattening}"
    place = pyproj.Transformer.from_crs(f"+proj=longlat {shape}", own, always_xy=True)
    source = layer([place.transform(17, 50, 0), None], crs)
    context = source.createExpressionContext()
    both = QgsExpression("array(geodesy_longitude($geometry), geodesy_latitude($geometry))")
    found = []
    for feature in source.getFeatures():
        context.setFeature(feature)
        found.append(both.evaluate(context))
        assert not both.hasEvalError()
    assert_close(found[0], (17, 50), 1e-10)
    assert not any(found[1])
    for text, cause in (("1", "must be a geometry"), ("make_point(1, 2)", "name the CRS")):
        wrong = QgsExpression(f"geodesy_latitude({text})")
        wrong.evaluate()
        assert cause in wrong.evalErrorString()


@pytest.mark.parametrize(
    ("crs", "x", "y"), [("EPSG:2177", 6598000, 5664000), ("EPSG:2174", 3860000, 5500000)]
)
def test_scales_and_areas_are_those_of_the_algorithms(crs, x, y):
    fields = {
        "scale_factor($geometry)": "scale_mer",
        "meridian_scale($geometry)": "scale_mer",
        "parallel_scale($geometry)": "scale_par",
        "distortion($geometry)": "distortion",
        "convergence($geometry)": "converge",
        "combined_scale($geometry, 500)": "scale_comb",
        "grid_area($geometry)": "area_grid",
        "ellipsoidal_area($geometry)": "area_ell",
        "cadastral_area($geometry)": "area_pl",
    }
    circle = f"CurvePolygon (CircularString ({x - 90} {y}, {x + 90} {y}, {x - 90} {y}))"
    source = layer([circle, None], crs)
    expected = run("addareas", source).rows[0]
    expected |= run("addscalefactor", layer([(x, y, 500)], crs)).rows[0]
    for call, field in fields.items():
        result = run("native:fieldcalculator", source, FIELD_NAME="v", FORMULA=f"geodesy_{call}")
        found = [row["v"] for row in result.rows]
        assert found == [
            pytest.approx(expected.get(field), rel=1e-9, abs=1e-6 * ("dist" in call)),
            None,
        ]


def test_what_has_no_scale_or_no_area():
    assert "'Reproject layer'" in evaluate("geodesy_convergence(make_point(1, 2), 'EPSG:4258')")
    assert "make_polygon" in evaluate("geodesy_grid_area(make_point(1, 2), 'EPSG:2177')")
    for shape in ("Polygon EMPTY", "Polygon ((0 0, 2 2, 2 0, 0 1, 0 0))"):
        assert is_null(evaluate(f"geodesy_ellipsoidal_area(geom_from_wkt('{shape}'), 'EPSG:4258')"))


def test_the_two_scales_of_an_equal_area_projection():
    factors, (x, y) = pyproj.Proj(3035).get_factors(10, 70), pyproj.Proj(3035)(10, 70)
    names = ("meridian_scale", "parallel_scale", "scale_factor")
    found = [evaluate(f"geodesy_{name}(make_point({x}, {y}), 'EPSG:3035')") for name in names]
    assert_close(found, [factors.meridional_scale, factors.parallel_scale, 1], 5e-9)
