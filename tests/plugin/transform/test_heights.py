"""convertheights, and GEOID in the other algorithms."""

import numpy as np
import pyproj
import pytest

from support.grids import egm96, grid
from support.paths import reference_file
from support.qgis_app import assert_close, layer, refusal, run, vertices
from support.sheets import sheet

NAME = "convertheights"


@pytest.fixture
def forty(tmp_path):
    """N = 40 m over Poland."""
    return grid(tmp_path / "forty.tif", np.full((3, 3), 40), 10, 60, 10)


def geoid_heights(points, path, crs="EPSG:4326"):
    return run(NAME, layer(points, crs), GEOID=path).columns("geoid_n")[:, 0]


def test_egm96_against_vgridshift():
    edges = [(180, 10), (-180, 10), (179.9, -33), (-179.99, 5), (0, 90), (12, -90), (359.9, 1)]
    lon, lat = np.vstack([np.random.default_rng(1).uniform(-1, 1, (3000, 2)) * [180, 90], edges]).T
    proj = pyproj.Transformer.from_pipeline(f"+proj=vgridshift +grids={egm96()} +multiplier=1")
    n = proj.transform(lon, lat, 0 * lon)[2]
    source = layer(np.column_stack([lon, lat, 100 + 0 * lon]), "EPSG:4326")
    result = run(NAME, source, GEOID=egm96())
    print("EGM96 worst", np.abs(result.columns("geoid_n")[:, 0] - n).max(), "m")
    assert_close(result.columns("geoid_n", "h_ell", "h_sea").T, [n, 100 + 0 * n, 100 - n], 1e-4)
    assert_close(result.xyz[:, 2], 100 - n, 1e-4)
    assert_close(
        run(NAME, result.output(), GEOID=egm96(), DIRECTION=1).xyz, vertices(source), 1e-12
    )


def test_scale_offset_nodata_and_edges(tmp_path):
    values = [[100, 200, -9999], [300, 800, 500]]
    path = grid(tmp_path / "g.tif", values, 10, 51, 1, nodata=-9999, scale=0.01, offset=30)
    points = [(10.25, 50.5), (11, 51), (12, 50), (11.5, 50.5), (9.9, 50.5), (10, 51.01), (50, 0)]
    assert_close(geoid_heights(points, path), [32.75, 32, 35, *[np.nan] * 4], 1e-12)


def test_grids_from_0_to_360_and_across_the_antimeridian(tmp_path):
    globe = grid(tmp_path / "globe.tif", [[0, 10, 20, 30]] * 3, 0, 90, 90)
    assert_close(geoid_heights([(-45, 0), (-135, 0), (315, 0)], globe), [15, 25, 15], 1e-12)
    pacific = grid(tmp_path / "pacific.tif", [[1, 2, 3]] * 2, 179, 1, 1)
    assert_close(
        geoid_heights([(-179.5, 0), (179.5, 0), (0, 0)], pacific), [2.5, 1.5, np.nan], 1e-12
    )


def test_a_projected_grid_of_several_tiles(tmp_path):
    rows, columns = np.mgrid[:600, :700]
    path = grid(tmp_path / "g.tif", 0.01 * columns + 0.02 * rows, 2e5, 7e5, 500, crs=2180)
    x, y = np.random.default_rng(2).uniform([2e5, 4.01e5], [5.49e5, 7e5], (2000, 2)).T
    points = np.transpose(pyproj.Transformer.from_crs(2180, 4258, always_xy=True).transform(x, y))
    expected = 0.01 * (x - 2e5) / 500 + 0.02 * (7e5 - y) / 500
    assert_close(geoid_heights(points, path, "EPSG:4258"), expected, 1e-9)


def test_any_geometry(forty):
    lines = layer(["LineStringZM (17 51 100 1, 18 52 50 2)", "LineStringZM (17 51 1 1, 0 0 1 1)"])
    result = run(NAME, lines, GEOID=forty)
    shapes = [feature.geometry().asWkt(6) for feature in result.output().getFeatures()]
    assert [s.replace(" Z", "Z") for s in shapes] == ["LineStringZM (17 51 60 1, 18 52 10 2)", ""]
    assert (result["FAILED"], result.output().fields().count()) == (1, 0)
    assert "outside the geoid grid" in result.warnings
    several = run(NAME, layer(["MultiPointZ ((17 51 100),(18 52 50))"]), GEOID=forty)
    assert_close(several.xyz[:, 2], [60, 10], 1e-12)


def test_a_height_field(forty):
    result = run(
        NAME, layer([(17, 51, 1)], h=["100,5"]), GEOID=forty, HEIGHT_FIELD="h", DIRECTION=1
    )
    assert_close(result.columns("h_sea", "h_ell"), [[100.5, 140.5]], 1e-12)
    assert result.xyz[0, 2] == 1


def test_refusals(forty, tmp_path):
    assert "Set Z value" in refusal(NAME, layer(["LineString (17 51, 18 52)"]), GEOID=forty)
    bare = grid(tmp_path / "bare.tif", [[1, 1], [1, 1]], 0, 0, 1, crs=None)
    assert "no CRS" in refusal(NAME, layer([(0, 0, 0)]), GEOID=bare)


def test_warnings(forty, tmp_path):
    terrain = grid(tmp_path / "terrain.tif", np.full((3, 3), 900), 10, 60, 10)
    assert "not terrain" in run(NAME, layer([(17, 51, 0)]), GEOID=terrain).warnings
    assert "tens of metres" in run(NAME, layer([(17, 51, 0)], "EPSG:4179"), GEOID=forty).warnings
    assert "not used" in run("addecef", layer([(17, 51, 0)]), GEOID=forty).warnings


def test_geoid_in_addecef(forty):
    result = run("addecef", layer([(17, 51, 100), (0, 0, 0)]), GEOID=forty, HEIGHT_TYPE=2)
    expected = pyproj.Transformer.from_pipeline("+proj=cart +ellps=GRS80").transform(17, 51, 140)
    assert_close(result.columns("ecef_x", "ecef_y", "ecef_z"), [expected, [np.nan] * 3], 1e-8)


def test_in_a_transformation_n_counts_from_the_grids_ellipsoid(forty):
    # The control point is 300 m above GRS80, so 260 m above this geoid.
    old = (16 + 6.268112 / 3600, 50 + 1.343186 / 3600, 260)
    options = {"GEOID": forty, "HEIGHT_TYPE": 2}
    there = run("krasowskitogrs80", layer([old], "EPSG:4179"), **options)
    assert_close(there.xyz, [(16, 50, 260)], 2e-6 / 3600)
    assert_close(run("krasowskitogrs80", there.output(), REVERSE=True, **options).xyz, [old], 1e-11)


@pytest.mark.parametrize("target", ["EPSG:4937", "EPSG:9701"])
@pytest.mark.parametrize("name", ["migrate", "krasowskitogrs80"])
def test_heights_above_sea_level_to_a_crs_with_ellipsoidal_ones(name, target):
    kron86 = str(reference_file("poland/pl_gugik_geoid2011-PL-KRON86-NH.tif"))
    source = layer([(3724000, 5564000, 100)], "EPSG:2174", H=[200.0])
    options = {"TARGET_CRS": target, "CORRECTION": 0}
    kept = run(name, source, **options)
    assert kept.xyz[0, 2] == 100
    assert "Z stays a height above sea level" in kept.warnings and "GEOID" in kept.warnings
    converted = run(name, source, GEOID=kron86, **options)
    assert_close(converted.xyz[0, 2], 140.464, 5e-4)
    assert not converted.warnings and not converted.output().metadata().keywords()
    assert_close(converted.xyz[:, :2], kept.xyz[:, :2], 1e-8)
    from_field = run(name, source, GEOID=kron86, HEIGHT_FIELD="H", **options)
    assert_close(from_field.columns("h_ell"), [[240.464]], 5e-4)
    assert from_field.xyz[0, 2] == 100 and "Z stays a height" in from_field.warnings


def test_the_same_on_one_datum_and_not_for_flat_layers_or_targets(forty):
    source = layer([(6428000, 5664000, 100), (6428000, 5664000, -9999)], "EPSG:2177")
    for target, heights in (("EPSG:9701", [140, -9999]), ("EPSG:9702", [100, -9999])):
        result = run("migrate", source, TARGET_CRS=target, GEOID=forty)
        assert_close(result.xyz[:, 2], heights, 1e-6)
        assert "Z stays" not in result.warnings
    flat = layer([(6428000, 5664000)], "EPSG:2177")
    assert not run("migrate", flat, TARGET_CRS="EPSG:9701").warnings


@pytest.mark.parametrize("target", ["EPSG:9701", "EPSG:9702"])
def test_a_terrain_model_to_a_crs_with_ellipsoidal_heights(target, tmp_path):
    terrain = sheet(tmp_path / "in.tif", np.full((9, 9), 120, "float32"))
    options = {"TARGET_CRS": target, "CORRECTION": 0, "OUTPUT": str(tmp_path / "o.tif")}
    said = run("migrateraster", terrain, **options).warnings
    assert ("declares ellipsoidal heights" in said) == (target == "EPSG:9701")
