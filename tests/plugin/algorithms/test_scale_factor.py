import mpmath as mp
import numpy as np
import pyproj
import pytest

from geodesy_toolbox import core
from support import exact
from support.grids import grid
from support.paths import reference
from support.qgis_app import assert_close, layer, refusal, run

FIELDS = ("scale_mer", "scale_par", "converge")


def scale(points, crs, **options):
    return run("addscalefactor", layer(list(points), crs), **{"HEIGHT_TYPE": 1, **options})


def projected(crs, lon, lat):
    own = pyproj.CRS(crs)
    shape = f"+a={own.ellipsoid.semi_major_metre} +b={own.ellipsoid.semi_minor_metre}"
    to_map = pyproj.Transformer.from_crs(f"+proj=longlat {shape}", own, always_xy=True)
    return np.column_stack(to_map.transform(lon, lat))


def test_geonets_values():
    for row in reference("poland/geonet_scale_2000.csv"):
        result = scale([(row["y_east"], row["x_north"])], f"EPSG:{row['epsg']}")
        distortion, convergence = result.columns("distortion", "converge")[0]
        assert_close(distortion, float(row["distortion_cm_per_km"]), 0.005)
        assert_close(convergence / 0.9, float(row["convergence_gon"]), 1e-5)


@pytest.mark.parametrize(
    ("crs", "lon", "lat", "peer"),
    [
        ("EPSG:2180", 22, 50, None),
        ("EPSG:32734", 20, -33, None),
        ("EPSG:2154", 7, 44, None),  # Lambert's conic
        ("EPSG:3395", 179.5, 70, None),
        ("EPSG:3413", 100, 80, None),  # polar, with both axes to the south
        ("EPSG:32761", -120, -85, None),  # polar, with the northing first
        ("EPSG:3035", 30, 65, None),  # equal-area, as are the next two
        ("EPSG:5070", -120, 45, None),
        ("ESRI:54008", 100, 50, None),
        ("EPSG:3068", 14, 52.5, None),  # Cassini
        ("EPSG:2263", -73, 40.8, "EPSG:32118"),  # feet
        ("EPSG:2053", 29.7, -26, "+proj=tmerc +lon_0=29 +ellps=WGS84"),  # west, south
        ("EPSG:5513", 14, 50, "EPSG:5514"),  # south, west
        ("EPSG:31281", 11, 47, "EPSG:31254"),  # from Ferro
    ],
)
def test_pyprojs_factors(crs, lon, lat, peer):
    """The peer is the same projection in metres, with x to the east and y to the north."""
    lon, lat = (np.random.default_rng(1).uniform(-0.4, 0.4, (20, 2)) + np.array([lon, lat])).T
    factors = pyproj.Proj(peer or crs).get_factors(lon, lat)
    h, k = factors.meridional_scale, factors.parallel_scale
    result = scale(projected(crs, lon, lat), crs)
    assert_close(result.columns(*FIELDS[:2]), np.column_stack([h, k]), 5e-9)
    assert_close(result.columns("converge")[:, 0], factors.meridian_convergence, 5e-7)
    assert_close(result.columns("distortion")[:, 0], (np.sqrt(h * k) - 1) * 1e5, 5e-4)


def test_web_mercator_is_measured_on_the_ellipsoid_and_over_the_antimeridian():
    m, n = exact.radii(60, core.WGS84)
    expected = [float(2 * 6378137 / m), float(2 * 6378137 / n), 0]
    result = scale(projected("EPSG:3857", [10, 180, -179.99999], [60] * 3), "EPSG:3857")
    assert_close(result.columns(*FIELDS), [expected] * 3, 1e-9)


@pytest.mark.parametrize(("code", "number"), [(3120, 1), (2172, 2), (2173, 3), (2174, 4)])
def test_the_official_projection_of_1965(code, number):
    """G-1.10's w = m0·D·tan(z/D) multiplies Gauss-Krüger's scale by w′ = m0/cos²(z/D)."""
    zone = core.ZONES_1965[number]
    gauss = pyproj.Proj(proj="tmerc", lat_0=zone.latitude, lon_0=zone.longitude, ellps="krass")
    lon, lat = zone.longitude + 2.2, zone.latitude - 1.2
    (east, north), factors = gauss(lon, lat), gauss.get_factors(lon, lat)
    diameter = 2 * float(mp.sqrt(mp.fprod(exact.radii(zone.latitude, core.KRASOWSKI))))
    z = (north + 1j * east) / diameter
    w, slope = 0.9998 * diameter * np.tan(z), 0.9998 / np.cos(z) ** 2
    result = scale([(zone.false_easting + w.imag, zone.false_northing + w.real)], f"EPSG:{code}")
    expected = factors.meridional_scale * abs(slope)
    assert_close(result.columns(*FIELDS[:2]), [[expected] * 2], 5e-10)
    turned = factors.meridian_convergence - np.angle(slope, deg=True)
    assert_close(result.columns("converge"), turned, 5e-8)
    assert abs(pyproj.Proj(code).get_factors(lon, lat).meridional_scale - expected) > 1e-8
    assert "official formula" in result.notes


def test_the_combined_scale_takes_heights_by_the_shared_rules(tmp_path):
    x, y = projected("EPSG:2177", [18], [51])[0]
    radius = float(mp.sqrt(mp.fprod(exact.radii(51, core.GRS80))))
    geoid = grid(tmp_path / "forty.tif", np.full((3, 3), 40), 10, 60, 10)
    source = layer([(x, y, 900)] * 2, "EPSG:2177", H=["100,5", None])
    for options, h in (
        ({"HEIGHT_TYPE": 1}, 900),
        ({"GEOID": geoid}, 940),
        ({"GEOID": geoid, "HEIGHT_FIELD": "H"}, 140.5),
        ({}, 900),
    ):
        result = run("addscalefactor", source, **options)
        assert_close(result.rows[0]["scale_comb"], 0.999923 * radius / (radius + h), 5e-10)
        assert result["FAILED"] == ("HEIGHT_FIELD" in options)
        assert ("Give a GEOID" in result.warnings) == (not options)


def test_a_pole_has_a_scale_and_no_convergence():
    result = scale([(2e6, 2e6)], "EPSG:32661")
    assert_close(result.columns(*FIELDS), [[0.994, 0.994, np.nan]], 1e-9)
    assert (result["FAILED"], result.warnings) == (0, "")


@pytest.mark.parametrize("crs", ["ESRI:54009", "EPSG:4087", "EPSG:8857"])
def test_the_edge_of_a_world_map_gives_no_number(crs):
    result = scale([*projected(crs, [20, 20], [90, 30]), None], crs)
    assert [row["scale_mer"] is None for row in result.rows] == [True, False, True]
    assert result["FAILED"] == 2


@pytest.mark.parametrize("crs", ["EPSG:4258", "EPSG:4936"])
def test_a_crs_without_a_projection_is_refused(crs):
    assert "Run 'Reproject layer'" in refusal("addscalefactor", layer([(17, 51, 0)], crs))
