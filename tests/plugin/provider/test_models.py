"""The example models, through qgis_process."""

import numpy as np
import pyproj
from qgis.core import QgsVectorLayer

from geodesy_toolbox.core import GRS80
from support.exact import P_GRS80, P_XYZ, radii
from support.grids import egm96
from support.paths import ROOT
from support.qgis_app import assert_close, rows, vertices

EXAMPLES = ROOT / "examples"


def test_parcels_from_1965_to_2000(command_line, tmp_path):
    new = EXAMPLES / "control_2000.geojson"
    command_line.run(
        EXAMPLES / "parcels_1965_to_2000.model3",
        PARCELS=EXAMPLES / "parcels_1965.geojson",
        OLD=EXAMPLES / "control_1965.geojson",
        NEW=new,
        ID="nr",
        **{"fit:parcels": tmp_path / "o.gpkg", "fit:report": tmp_path / "r.html"},
    )
    parcels = QgsVectorLayer(str(tmp_path / "o.gpkg"))
    # The first corner is control point 105.
    assert_close(vertices(parcels)[0], vertices(QgsVectorLayer(str(new)))[4], 0)
    assert parcels.crs().authid() == "EPSG:2177"
    assert "<svg" in (tmp_path / "r.html").read_text("utf-8")


def test_a_gnss_list_to_heights_and_gravity(command_line, tmp_path):
    command_line.run(
        EXAMPLES / "gnss_heights_and_gravity.model3",
        LIST=EXAMPLES / "gnss_xyz.txt",
        GEOID=egm96(),
        **{"heights:points": tmp_path / "o.gpkg"},
    )
    first = rows(QgsVectorLayer(str(tmp_path / "o.gpkg")))[0]
    lon, lat, h = 16.9888568611, 51.11216175, 153.126
    above_sea = pyproj.Transformer.from_pipeline(f"+proj=vgridshift +grids={egm96()}")
    assert_close(first["h_sea"], above_sea.transform(lon, lat, h)[2], 2e-4)
    # The series formula of GRS80, good to 0.1 mGal, and the free-air gradient.
    s1, s2 = np.sin(np.radians([lat, 2 * lat])) ** 2
    assert_close(
        first["gamma_h"], 9.780327 * (1 + 0.0053024 * s1 - 5.8e-6 * s2) - 3.086e-6 * h, 1e-6
    )


def test_estimating_a_helmert_and_applying_it(command_line, tmp_path):
    old, new = EXAMPLES / "control_hdks.geojson", EXAMPLES / "control_htrs96.geojson"
    command_line.run(
        EXAMPLES / "estimate_and_apply_helmert.model3",
        LAYER=old,
        OLD=old,
        NEW=new,
        ID="nr",
        **{"apply:layer": tmp_path / "o.gpkg", "estimate:report": tmp_path / "r.html"},
    )
    moved, given = (vertices(QgsVectorLayer(str(path))) for path in (tmp_path / "o.gpkg", new))
    assert_close(moved[:, :2], given[:, :2], 0.06)  # three times the noise in the example


def test_the_readmes_figures_are_the_models_and_pyprojs(command_line, tmp_path):
    command_line.run(
        EXAMPLES / "krasowski_ecef_radii_arcs.model3",
        POINTS=EXAMPLES / "krasowski_points.geojson",
        **{"arcs:points": tmp_path / "o.gpkg"},
    )
    result = QgsVectorLayer(str(tmp_path / "o.gpkg"))
    lon, lat, _ = pyproj.Transformer.from_crs(4936, 4937, always_xy=True).transform(*P_XYZ)
    meridian, prime = map(float, radii(lat, GRS80))
    expected = {
        **dict(zip(("ecef_x", "ecef_y", "ecef_z"), P_XYZ)),
        "r_merid": meridian,
        "r_prime": prime,
        "arc_merid": pyproj.Geod(ellps="GRS80").inv(0, 0, 0, lat)[2],
        "arc_paral": prime * np.cos(np.radians(lat)) * np.radians(lon),
    }
    assert_close([rows(result)[0][name] for name in expected], list(expected.values()), 1e-3)
    assert_close(vertices(result)[0, 1::-1], P_GRS80[:2], 0.00005 / 3600)
    readme = (ROOT / "README.md").read_text("utf-8")
    assert [name for name, value in expected.items() if f"`{name}` {value:.2f}" not in readme] == []
