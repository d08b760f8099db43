"""Nothing is lost, nothing is overwritten, and failures are counted."""

import numpy as np
import pytest
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject

from support.qgis_app import Feedback, assert_close, layer, refusal, run


def test_failed_features_stay_and_the_first_ten_are_named():
    shapes = [(17, 51), None, (17, 91), "Point EMPTY", *[(17, 51)] * 12]
    result = run("addecef", layer(shapes, h=["1"] * 4 + [None, "abc", "inf"] * 4), HEIGHT_FIELD="h")
    assert np.isnan(result.columns("ecef_x")[:, 0]).tolist() == [False] + [True] * 15
    assert result["FAILED"] == 15
    named = [line for line in result.feedback.warnings if line.startswith("Feature ")]
    assert len(named) == 10
    assert "Feature 2 failed: it has no geometry" in named[0]
    assert "past 90°" in named[1]
    assert "h is NULL or not a number" in named[3]


def test_order_survives_many_batches():
    lon = np.random.default_rng(1).uniform(-180, 180, 9000)
    result = run("addarcs", layer([(x, 0) for x in lon], n=np.arange(9000)))
    assert result.columns("n")[:, 0].tolist() == list(range(9000))
    assert_close(result.columns("arc_paral")[:, 0], 6378137 * np.radians(lon), 1e-8)
    assert result.feedback.progress() == 100


def test_existing_fields_are_kept():
    result = run("addradii", layer([(0, 0)], R_PARALLEL=["mine"], r_parall_2=["too"]))
    row = result.rows[0]
    assert (row["R_PARALLEL"], row["r_parall_2"], row["r_parall_3"]) == ("mine", "too", 6378137)
    assert "r_parall_3" in result.warnings


def test_a_long_prefix_in_a_shapefile(tmp_path):
    result = run("addecef", layer([(90, 0)]), PREFIX="station_", OUTPUT=str(tmp_path / "o.shp"))
    assert result.rows == [{"station_ec": 0, "station__2": 6378137, "station__3": 0}]


@pytest.mark.parametrize("name", ["addecef", "addradii", "addarcs"])
def test_a_shapefile_loses_no_digit(name, tmp_path):
    points = layer([(-170.123456789, -0.0123456789, 35786000.123)], small=[1.2345678901234567e-8])
    stored = run(name, points, OUTPUT=str(tmp_path / "o.shp")).rows[0]
    # QGIS rounds to a field's precision by multiplying and dividing, which can flip the last bit.
    assert stored == pytest.approx(run(name, points).rows[0], rel=2**-52, abs=0)


def test_selected_features_only():
    points = layer([(1, 1), (2, 2), (3, 3)], n=[1, 2, 3])
    QgsProject.instance().addMapLayer(points)
    points.selectByIds([2])
    result = run("addecef", QgsProcessingFeatureSourceDefinition(points.id(), True))
    assert [row["n"] for row in result.rows] == [2]


def test_geometry_that_is_not_a_single_point():
    assert run("addecef", layer(["MultiPoint ((0 0))"])).rows[0]["ecef_x"] == 6378137
    assert "Multipart to singleparts" in refusal("addecef", layer(["MultiPoint ((0 0), (1 1))"]))
    assert "Extract vertices" in refusal("addecef", layer(["LineString (0 0, 1 1)"]))
    assert "Extract vertices" in refusal("addecef", layer(["GeometryCollection (Point (0 0))"]))
    assert "no geometry" in refusal("addecef", layer([None], kind="None"))


def test_cancelling_stops_between_batches():
    feedback = Feedback()
    feedback.progressChanged.connect(feedback.cancel)
    result = run("addecef", layer([(1, 2)] * 9000), feedback)
    assert 0 < result.output().featureCount() < 9000
    assert "incomplete" in result.warnings


@pytest.mark.parametrize("suffix", ["geojson", "gml", "fgb", "sqlite", "csv"])
def test_other_formats(suffix, tmp_path):
    result = run("addecef", layer([(0, 0)] * 3), OUTPUT=str(tmp_path / f"o.{suffix}"))
    assert result.columns("ecef_x").tolist() == [[6378137]] * 3
