"""The interpolations on national tie points, against PROJ and scipy, and by brute force."""

import json

import numpy as np
import pyproj
import pytest
from scipy.interpolate import RBFInterpolator
from scipy.spatial import Delaunay

from geodesy_toolbox.core import fit_similarity
from geodesy_toolbox.core.fitting import spline
from geodesy_toolbox.core.fitting.triangulation import Triangulation
from geodesy_toolbox.transform.fits.plane_fit import InterpolatedFit, Interpolation
from support.paths import reference
from support.qgis_app import Feedback, assert_close, layer, refusal, rows, run

HAUSBRANDT, TRIANGULATION, SPLINE, NONE = Interpolation
CRSS = {"finland": ("EPSG:2393", "EPSG:3067"), "oslo": ("EPSG:27393", "EPSG:25832")}


def tie_points(name):
    table = reference(f"{name}_common_points.csv")
    return (
        np.array([[r[f"east_{s}"], r[f"north_{s}"]] for r in table], float) for s in ("old", "new")
    )


def fitted(data, old, new, method, crss=("EPSG:2177", "EPSG:2177"), name="localfit", **options):
    ids = list(range(len(old)))
    control = {"SOURCE": layer(old, crss[0], nr=ids), "TARGET": layer(new, crss[1], nr=ids)}
    options.update(SOURCE_ID="nr", TARGET_ID="nr", INTERPOLATION=int(method), RESIDUALS="memory:")
    return run(name, layer(data, crss[0]), **control, **options)


def rms(differences):
    return np.sqrt((differences**2).sum(axis=1).mean())


def distorted(count, seed=1):
    random = np.random.default_rng(seed)
    old = random.uniform(0, 9000, (count, 2))
    new = old + 0.3 * np.sin(old[:, ::-1] / 2500) + random.normal(0, 0.01, old.shape)
    return np.add(old, (6.43e6, 5.66e6)), np.add(new, (6.43e6 + 2, 5.66e6 - 1))


@pytest.mark.parametrize(
    ("name", "method", "limit"),
    [
        ("finland", TRIANGULATION, 0.11),
        ("finland", SPLINE, 0.08),
        ("oslo", TRIANGULATION, 0.05),
        ("oslo", SPLINE, 0.025),
    ],
)
@pytest.mark.parametrize("algorithm", ["localfit", "migrate"])
def test_every_tenth_point_held_out(algorithm, name, method, limit):
    old, new = tie_points(name)
    held = np.arange(len(old)) % 10 == 9
    result = fitted(old[held], old[~held], new[~held], method, CRSS[name], algorithm)
    inside = (Delaunay(old[~held]).find_simplex(old[held]) >= 0) | (method is SPLINE)
    error = rms((result.xyz[:, :2] - new[held])[inside])
    print(algorithm, name, method.name, error, "CV_RMS", result["CV_RMS"])
    assert error <= limit


def test_the_triangulation_is_projs_tinshift(tmp_path):
    old, new = tie_points("finland")
    mesh = Delaunay(old - old.mean(axis=0))
    model = {
        "file_type": "triangulation_file",
        "format_version": "1.0",
        "transformed_components": ["horizontal"],
        "vertices_columns": ["source_x", "source_y", "target_x", "target_y"],
        "triangles_columns": ["idx_vertex1", "idx_vertex2", "idx_vertex3"],
        "vertices": np.hstack([old, new]).tolist(),
        "triangles": mesh.simplices.tolist(),
    }
    (tmp_path / "tin.json").write_text(json.dumps(model))
    weights = np.random.default_rng(1).dirichlet([1, 1, 1], len(mesh.simplices))
    points = np.einsum("nk,nkj->nj", weights, old[mesh.simplices])  # one in every triangle
    proj = pyproj.Transformer.from_pipeline(f"+proj=tinshift +file={tmp_path}/tin.json")
    moved = fitted(points, old, new, TRIANGULATION, CRSS["finland"]).xyz[:, :2]
    assert_close(moved.T, proj.transform(*points.T), 1e-6)


def test_thin_triangles_along_the_hull_are_put_back():
    points = distorted(300)[0]
    whole = Delaunay(points - points.mean(axis=0))
    inner = whole.simplices[(whole.neighbors >= 0).all(axis=1)]
    mended = Triangulation(points, lambda _: inner).triangles
    assert sorted(map(sorted, mended.tolist())) == sorted(map(sorted, whole.simplices.tolist()))


@pytest.mark.parametrize("shape", ["scattered", "grid", "line"])
def test_the_triangulation_is_continuous_across_the_hull_and_beyond(shape):
    old, new = distorted(36)
    grid = np.indices((6, 6)).reshape(2, -1).T * 1500.0
    regular = {"scattered": old - old[0], "grid": grid, "line": np.arange(36)[:, None] * [200.0, 0]}
    old, new = regular[shape] + old[0], regular[shape] + old[0] + (new - old)
    mapping, turn = InterpolatedFit(fit_similarity(old, new), old, new), np.linspace(0, 40, 400_000)
    spiral = old.mean(axis=0) + 300 * turn[:, None] * np.column_stack([np.cos(turn), np.sin(turn)])
    correction = mapping.apply(TRIANGULATION, spiral) - mapping.apply(NONE, spiral)
    assert np.abs(np.diff(correction, axis=0)).max() < 0.01
    assert_close(mapping.apply(TRIANGULATION, old), new, 2e-9)


def test_the_spline_is_scipys():
    (old, new), points = distorted(80), distorted(200, 2)[0]
    ours = spline.Spline(old, new - old)
    # scipy's kernel, r²·ln r, is half of ours.
    theirs = RBFInterpolator(old - old[0], new - old, smoothing=ours.smoothing / 2)
    assert_close(ours(points), theirs(points - old[0]), 1e-7)


def test_a_contradictory_pair_does_not_throw_the_spline():
    old, new = tie_points("oslo")
    held = np.arange(len(old)) % 10 == 9
    for twin in (5, 40, 100):
        pair = (
            np.vstack([old[~held], old[twin] + (0.6, 0)]),
            np.vstack([new[~held], new[twin] + (0.6, 0.8)]),
        )
        moved = fitted(old[held], *pair, SPLINE, CRSS["oslo"]).xyz[:, :2]
        unsmoothed = RBFInterpolator(pair[0], pair[1] - pair[0])(old[held]) + old[held]
        print(twin, rms(moved - new[held]), rms(unsmoothed - new[held]))
        assert rms(moved - new[held]) < 0.1 < 1 < rms(unsmoothed - new[held])


@pytest.mark.parametrize("method", Interpolation)
@pytest.mark.parametrize("layout", ["scattered", "ring"])
def test_leave_one_out_by_brute_force(layout, method):
    old, new = distorted(40)
    if layout == "ring":  # the first point has many neighbours
        turn, radius = np.arange(40) * np.pi / 20, 3000 + 10 * (new - old)[:, :1]
        ring = old[0] + radius * np.column_stack([np.cos(turn), np.sin(turn)])
        ring[0] = old[0] + (70, 30)
        old, new = ring, ring + (new - old)
    smoothing = spline.Spline(old, new - old).smoothing
    expected = []
    for point in range(len(old)):
        others = np.delete(old, point, 0), np.delete(new, point, 0)
        if method is SPLINE:
            theirs = RBFInterpolator(
                others[0] - old[point], others[1] - others[0], smoothing=smoothing / 2
            )
            found = old[point] + theirs([[0, 0]])
        else:
            found = InterpolatedFit(fit_similarity(*others), *others).apply(
                method, old[point : point + 1]
            )
        expected.append(np.linalg.norm(found - new[point]))
    result = fitted(old[:1], old, new, method)
    assert_close(result.columns("cv_error", output="RESIDUALS")[:, 0], expected, 1e-6)
    assert_close(result["CV_RMS"], np.sqrt(np.mean(np.square(expected))), 1e-6)


@pytest.mark.parametrize("method", Interpolation)
def test_check_points_show_their_final_error(method):
    old, new = distorted(40)
    result = fitted(old, old, new, method, EXCLUDE="3,17")
    table = rows(result.output("RESIDUALS"))
    assert_close([row["end_error"] for row in table], np.hypot(*(result.xyz[:, :2] - new).T), 1e-8)
    assert [n for n, row in enumerate(table) if row["cv_error"] is None] == [3, 17]
    assert_close(table[3]["v_length"], np.hypot(table[3]["v_north"], table[3]["v_east"]), 1e-12)


@pytest.mark.parametrize("method", Interpolation)
def test_shared_vertices_stay_identical(method):
    (old, new), points = distorted(30), distorted(4500, 2)[0] * 1.0001
    points[:30] = old
    moved = fitted(np.vstack([points, points[:0:-1], points[:1]]), old, new, method).xyz[:, :2]
    assert np.array_equal(moved[:4500], moved[:4499:-1])


@pytest.mark.parametrize(("method", "folds"), list(zip(Interpolation, (True, True, False, False))))
def test_folding(method, folds):
    old, new = distorted(40)
    assert "folds" not in fitted(old, old, new, method).warnings
    old, new = np.vstack([old, old[7] + (0.6, 0)]), np.vstack([new, new[7] - (0.2, 0)])
    warnings = fitted(old, old, new, method).warnings
    assert ("folds the plane over" in warnings) == folds
    assert not folds or "40" in warnings.partition("between the points")[2]


def test_few_points_and_too_many(tmp_path):
    old, new = distorted(5001)
    assert fitted(old[:9], old[:2], new[:2], TRIANGULATION)["CV_RMS"] is None
    three = fitted(old[:3], old[:3], new[:3], SPLINE, REPORT=str(tmp_path / "r.html"))
    assert_close(three.xyz[:, :2], new[:3], 1e-7)
    for count, cause in ((2, "three points or more"), (5001, "at most 5000")):
        path = tmp_path / "control.txt"
        np.savetxt(path, np.column_stack([np.arange(count), old[:count], new[:count]]), "%.3f")
        options = {"CONTROL": str(path), "INTERPOLATION": 2}
        assert cause in refusal("localfit", layer(old[:1], "EPSG:2177"), **options)


def test_hausbrandt_decides_only_without_interpolation():
    old, new = distorted(9)
    control = {
        "SOURCE": layer(old, "EPSG:2177", nr=[*range(9)]),
        "SOURCE_ID": "nr",
        "TARGET_ID": "nr",
    }
    control.update(TARGET=layer(new, "EPSG:2177", nr=[*range(9)]), HAUSBRANDT=False)
    assert np.abs(run("localfit", control["SOURCE"], **control).xyz[:, :2] - new).max() > 0.05
    assert_close(run("localfit", control["SOURCE"], INTERPOLATION=0, **control).xyz[:, :2], new, 0)


@pytest.mark.parametrize("method", [HAUSBRANDT, SPLINE])
def test_a_large_network_keeps_layers_joined(method):
    (old, new), points = distorted(400), distorted(5000, 2)[0]
    points[:400] = old
    whole = fitted(points, old, new, method).xyz[:, :2]
    assert np.array_equal(fitted(points[::-7], old, new, method).xyz[:, :2], whole[::-7])
    assert method is SPLINE or np.array_equal(whole[:400], new)


def test_cancel_ends_the_splines_fit(tmp_path):
    """It is asked all through the fit, and no more once it has said yes."""
    (old, new), feedback, asked = distorted(1200), Feedback(), []
    feedback.isCanceled = lambda: asked.append(True) or len(asked) > 5
    output = tmp_path / "moved.gpkg"
    result = fitted(old, old, new, SPLINE, feedback=feedback, OUTPUT=str(output))
    assert "cancelled" in result.warnings
    assert (result.results, output.exists(), len(asked) < 10) == ({}, False, True)
