"""Chains on bare arrays: forward against PROJ, and back to where they began."""

import numpy as np
import pyproj
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer

from geodesy_toolbox.core import fit_similarity
from geodesy_toolbox.crs.definition import Crs
from geodesy_toolbox.crs.geoids.geoid_files import raster_geoid
from geodesy_toolbox.host.log import Log
from geodesy_toolbox.transform.chain import Chain, Points
from geodesy_toolbox.transform.datum_chain import datum_chain
from geodesy_toolbox.transform.fits.plane_fit import InterpolatedFit, Interpolation, PlaneFit
from geodesy_toolbox.transform.sets.given_set import named_set
from geodesy_toolbox.transform.steps.datum_change import DatumChange
from support.grids import egm96
from support.qgis_app import assert_close, layer, run

RANDOM = np.random.default_rng(1)
X, Y, Z = RANDOM.uniform([3.70e6, 5.55e6, 0], [3.73e6, 5.58e6, 1500], (200, 3)).T


def chain_to(target, code="1644", **heights):
    ends = (Crs(QgsCoordinateReferenceSystem(crs)) for crs in ("EPSG:2174", target))
    return datum_chain(DatumChange(named_set(code), *ends, **heights), Log(None))


def test_forward_is_projs_pipeline():
    proj = pyproj.Transformer.from_pipeline("EPSG:1644")
    lon, lat = pyproj.Transformer.from_crs(2174, 4179, always_xy=True).transform(X, Y)
    lat, lon = proj.transform(lat, lon)
    moved = chain_to("EPSG:2177").forward(Points.at(X, Y))
    assert_close(moved[:2], pyproj.Proj("EPSG:2177")(lon, lat), 1e-6)


@pytest.mark.parametrize("target", ["EPSG:2177", "EPSG:4258", "EPSG:4936"])
@pytest.mark.parametrize("kind", ["assumed", "ellipsoidal", "above sea", "with a geoid"])
def test_the_inverse_undoes_it(kind, target):
    geoid = raster_geoid(QgsRasterLayer(egm96()), Log(None)) if "geoid" in kind else None
    above_sea = kind in ("above sea", "with a geoid")
    chain = chain_to(target, "G-1.10", above_sea=above_sea, geoid=geoid, z_is_height=True)
    points = Points.at(X, Y) if kind == "assumed" else Points(X, Y, Z, Z, np.zeros(X.size, bool))
    back = chain.inverse(chain.forward(points))
    assert_close(back[:2], (X, Y), 1e-6)
    if kind == "ellipsoidal" or (above_sea and target != "EPSG:4936"):
        assert_close(back.z, Z, 1e-6)


@pytest.mark.parametrize("method", Interpolation)
def test_a_fit_after_a_change_of_datum(method):
    first = chain_to("EPSG:2177")
    old = np.column_stack(first.forward(Points.at(X[:12], Y[:12]))[:2])
    new = old @ [[0.8, 0.6], [-0.6, 0.8]] + RANDOM.normal(0, 0.3, old.shape)
    chain = Chain(
        (*first.steps, PlaneFit(InterpolatedFit(fit_similarity(old, new), old, new), method))
    )
    moved = chain.forward(Points.at(np.append(X, np.nan), np.append(Y, 0)))
    assert (np.abs(np.column_stack(moved[:2])[:12] - new).max() < 2e-9) == (
        method < Interpolation.SPLINE
    )
    assert_close(chain.inverse(moved).x, [*X, np.nan], 1e-6)


def test_the_log_and_the_output_take_their_words_from_the_steps():
    result = run("krasowskitogrs80", layer([(X[0], Y[0])], "EPSG:2174"), TARGET_CRS="EPSG:2177")
    sentences = [str(step.describe()) for step in chain_to("EPSG:2177", "G-1.10").steps]
    assert "\n".join(sentences) in result.notes
    assert result["OPERATION_USED"] == f"{sentences[1]} Accuracy: 1 m."
