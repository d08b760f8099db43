"""The file of a saved transformation: it repeats a run, goes back, or says that it cannot."""

import hashlib
import json
import os
import shutil
from pathlib import Path

import numpy as np
import pyproj
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException

from geodesy_toolbox.crs.definition import same_crs
from support.paths import ROOT
from support.qgis_app import assert_close, layer, refusal, run
from support.saved import (
    LOCAL,
    PLACES,
    content,
    forged,
    local_control,
    places_in,
    saving,
    with_z,
)
from support.sheets import CORNER, control

ZAGREB = PLACES - CORNER + (5575000, 5074000)
KYIV = PLACES - CORNER + (6324000, 5590000)
DEGREES = (PLACES - CORNER) / 1e4 + (19, 52)
SK63 = "PROJ:+proj=tmerc +lon_0=29.5 +x_0=4300000 +y_0=-9214.69 +ellps=krass"
TO_UTM = {"OPERATION": "EPSG:15865", "TARGET_CRS": "EPSG:32635"}
BADEKAS = "+proj=molobadekas +x=3 +y=-2 +rx=1 +rz=2 +s=3 +px=3e6 +py=1e6 +pz=5e6"
CASES = {
    "1965": ("EPSG:2174", PLACES, {}),
    "no correction": ("EPSG:2174", PLACES, {"CORRECTION": 0}),
    "heights": ("EPSG:2174", PLACES, {"VERTICAL": 1}),
    "heights alone": ("EPSG:2174", PLACES, {"VERTICAL": 2, "TARGET_CRS": "EPSG:2174"}),
    "to 1965": ("EPSG:4258", DEGREES, {"TARGET_CRS": "EPSG:3120"}),
    "croatia": ("EPSG:31275", ZAGREB, {}),
    "ukraine": ("EPSG:28406", KYIV, {}),
    "no code": (SK63, KYIV - (2e6, 0), TO_UTM),
    "one datum": ("EPSG:4258", DEGREES, {"TARGET_CRS": "EPSG:2180"}),
    "geocentric": ("EPSG:4179", DEGREES, {"TARGET_CRS": "EPSG:4936"}),
    "epoch": ("EPSG:7912", DEGREES, {"TARGET_CRS": "EPSG:7931", "EPOCH": 2024.5}),
    "compound": ("EPSG:2174", PLACES, {"TARGET_CRS": "EPSG:9657", "VERTICAL": 1}),
    "feet": ("EPSG:26745", PLACES - CORNER + (2e6, 2e5), {"TARGET_CRS": "EPSG:32611"}),
    "heights in feet": ("EPSG:8700", PLACES - CORNER + (7e5, 9e5), {"TARGET_CRS": "EPSG:4326"}),
    "typed": (
        "EPSG:4179",
        DEGREES,
        {"TARGET_CRS": "EPSG:4258", "OPERATION": BADEKAS + " +convention=coordinate_frame"},
    ),
}


def again(path, points, crs="EPSG:2174", **options):
    return run("migrate", layer(points, crs), TRANSFORMATION=path, **options)


def refused(path, points=PLACES, crs="EPSG:2174", **options):
    return refusal("migrate", layer(points, crs), TRANSFORMATION=str(path), **options)


def assert_both_ways(path, points, crs, first):
    there = again(path, points, crs)
    assert_close(there.xyz, first, 1e-9)
    report = str(Path(path).with_name("back.html"))
    back = run("migrate", there.output(), TRANSFORMATION=path, REVERSE=True, REPORT=report)
    in_metres = 111_000 if np.abs(points[:, :2]).max() < 360 else 1
    assert_close((back.xyz[:, :2] - points[:, :2]) * in_metres, 0, 2e-5)
    assert_close(back.xyz[:, 2], points[:, 2], 1e-6)
    assert same_crs(back.output().crs(), QgsCoordinateReferenceSystem(crs))
    return there, back


@pytest.mark.parametrize("case", CASES)
def test_it_repeats_a_run_and_undoes_it(case, models, tmp_path):
    crs, points, options = CASES[case]
    path, first = saving(tmp_path, with_z(points), crs, **options)
    assert_both_ways(path, with_z(points), crs, first)
    text = Path(path).read_text("utf-8")
    assert len(text) < 12_000 and str(tmp_path) not in text and models not in text
    assert len(content(path)["proof_points"]) >= 16


@pytest.mark.parametrize("method", range(4))
def test_a_fit_with_an_excluded_point(method, models, tmp_path):
    options = {"CONTROL": control(tmp_path), "EXCLUDE": "12.000", "INTERPOLATION": method}
    path, first = saving(tmp_path, with_z(PLACES), **options, VERTICAL=1, TOLERANCE=0.5)
    os.remove(options["CONTROL"])
    there, back = assert_both_ways(path, with_z(PLACES), "EPSG:2174", first)
    assert (there.warnings, back.warnings, back["VERDICT"]) == ("", "", "complete")
    fit = content(path)["fit"]
    assert [one["id"] for one in fit["points"] if not one["used"]] == ["12.000"]
    assert (len(fit["points"]), fit["tolerance_m"]) == (25, 0.5)


@pytest.mark.parametrize("method", range(4))
def test_a_local_grid(method, models, tmp_path):
    options = {**local_control(tmp_path), "INTERPOLATION": method, "VERTICAL": 1}
    path, first = saving(tmp_path, with_z(LOCAL), "", **options)
    _, back = assert_both_ways(path, with_z(LOCAL), "", first)
    assert content(path)["source"] is None and not back.output().crs().isValid()


def test_the_first_version_of_the_format_opens(models):
    """The file must never change. Hausbrandt's correction takes each control point to its place."""
    path = ROOT / "tests" / "samples" / "transformation_version_1.json"
    points = [one for one in content(path)["fit"]["points"] if one["used"]]
    old, new = (np.array([one[key] for one in points]) for key in ("old", "new"))
    result = again(str(path), with_z(old))
    assert_close(result.xyz[:, :2], new, 1e-6)
    lon, lat = pyproj.Transformer.from_crs(2177, 9702, always_xy=True).transform(*new.T)
    first, second = (
        pyproj.Transformer.from_pipeline(
            f"+proj=vgridshift +grids={models}/pl_gugik_geoid2011-PL-{name}-NH.tif +multiplier=1"
        ).transform(lon, lat, 0 * lon)[2]
        for name in ("KRON86", "EVRF2007")
    )
    assert_close(result.xyz[:, 2], with_z(old)[:, 2] + first - second, 1e-4)
    assert not result.warnings


def test_the_files_own_numbers_count_and_not_epsgs(tmp_path):
    path, first = saving(tmp_path, ZAGREB, "EPSG:31275")
    changed = forged(path, "datum_change/parameter_set/code", "EPSG:0")
    changed = forged(changed, "target/code", "EPSG:2180")
    result = again(changed, ZAGREB, "EPSG:31275")
    assert_close(result.xyz, first, 1e-9)
    assert result.output().crs().authid() != "EPSG:2180"


def test_a_crs_that_this_database_lacks(tmp_path):
    path, first = saving(tmp_path)
    later = forged(path, "target/wkt", lambda wkt: wkt.replace('"EPSG",2177]', '"EPSG",99999]'))
    assert_close(again(forged(later, "target/code", "EPSG:99999"), PLACES).xyz, first, 1e-9)


def test_a_crs_in_words_of_a_later_proj(tmp_path):
    path, first = saving(tmp_path)
    later = forged(path, "target/wkt", lambda wkt: wkt.replace("PROJCRS", "FUTURECRS"))
    assert_close(again(later, PLACES).xyz, first, 1e-9)
    assert "cannot be repeated here" in refused(forged(later, "target/code", "EPSG:2180"))
    assert "cannot read its CRS EPSG:0" in refused(forged(later, "target/code", "EPSG:0"))


def test_what_was_not_installed_then_is_not_used_later(model_files, tmp_path):
    path, first = saving(tmp_path)
    run("installmodels", SOURCE=str(model_files))
    assert_close(again(path, PLACES).xyz, first, 1e-9)


def test_a_missing_or_different_model(models, tmp_path):
    path, _ = saving(tmp_path, VERTICAL=1)  # the layer itself is flat
    geoid = Path(models, "pl_gugik_geoid2011-PL-KRON86-NH.tif")
    listed = {one["name"]: one["sha256"] for one in content(path)["models"]}
    assert listed[geoid.name] == hashlib.sha256(geoid.read_bytes()).hexdigest()
    geoid.write_bytes(geoid.read_bytes() + b"\0")
    assert f"{geoid.name} is not the one that it was saved with. Run 'Set up" in refused(path)
    shutil.rmtree(models)
    assert "kod_korekta65.txt is not installed. Run 'Set up national models'" in refused(path)


@pytest.mark.parametrize(("metres", "is_refused"), [(0.00009, False), (0.00011, True)])
@pytest.mark.parametrize("axis", range(3))
def test_proof_points_must_agree(axis, metres, is_refused, tmp_path):
    path = forged(saving(tmp_path)[0], f"proof_points/3/after/{axis}", lambda old: old + metres)
    if is_refused:
        assert "cannot be repeated here: its proof points land up to 0.1 mm" in refused(path)
    else:
        assert "agree within 0.1 mm" in again(path, PLACES).notes


def test_an_edit_is_noticed_and_a_new_layout_is_not(tmp_path):
    path, first = saving(tmp_path, CONTROL=control(tmp_path))
    assert "has been edited" in refused(forged(path, "fit/points/0/used", False, sealed=False))
    whole = {**content(path), "adopted by": "the county"}
    for encoding in ("utf-8-sig", "utf-16"):
        text = json.dumps(whole, indent=8, sort_keys=True).replace("\n", "\r\n")
        Path(path).write_text(text, encoding)
        assert_close(again(path, PLACES).xyz, first, 1e-9)


@pytest.mark.parametrize(
    "text",
    ["", "{", "[]", "null", '{"type": "Feature"}', "[" * 200_000, "\0\xff\xfe", "9" * 100_000],
    ids=range(8),
)
def test_another_file(text, tmp_path):
    (tmp_path / "t.json").write_bytes(text.encode("latin-1"))
    assert "t.json: It is damaged, or is no saved transformation" in refused(tmp_path / "t.json")


def test_a_later_huge_cut_or_absent_file(tmp_path):
    path, _ = saving(tmp_path)
    assert "version 2 of the format" in refused(forged(path, "version", 2))
    os.truncate(path, 900)
    assert "damaged" in refused(path)
    os.truncate(path, 1 << 33)
    assert "over 32 MB" in refused(path)
    assert "Could not read" in refused(tmp_path / "absent.json")
    assert "no saved transformation" in refused(tmp_path)


def test_no_wrong_value_gives_a_traceback_or_a_wrong_place(models, tmp_path):
    path, first = saving(tmp_path, with_z(PLACES), CONTROL=control(tmp_path), VERTICAL=1)
    values = [None, "{x}", -1e12, 0, float("nan"), True, [], {}]
    random = np.random.default_rng(2)
    for place in places_in(content(path)):
        for value in [None, *(values[n] for n in random.choice(len(values), 2, replace=False))]:
            try:
                result = again(forged(path, place, value), with_z(PLACES))
            except QgsProcessingException as error:
                assert "Traceback" not in str(error), (place, value)
            else:
                assert_close(result.xyz, first, 1e-4)


@pytest.mark.parametrize(
    ("place", "form"),
    [
        ("source/wkt", "{}"),
        ("source/wkt", 'BOUNDCRS[PARAMETERFILE["Latitude and longitude difference file","{}"]]'),
        ("target/wkt", 'PROJCS["a",EXTENSION["PROJ4","+proj=merc +nadgrids={}"]]'),
        ("target/wkt", 'PROJCRS["a",REMARK["PROJ CRS string: +init={}:1"]]'),
        ("target/code", "{}"),
        ("models/0/name", "{}"),
    ],
)
def test_no_path_in_it_is_opened(place, form, models, tmp_path):
    os.mkfifo(tmp_path / "trap")  # opening it would never return
    path = forged(saving(tmp_path)[0], place, form.format(tmp_path / "trap"))
    assert "forged.json: " in refused(path)


@pytest.mark.parametrize("key", ["nadgrids", "geoidgrids"])
def test_a_crs_that_is_bound_to_a_grid_is_saved_without_its_path(key, tmp_path):
    crs = SK63 + f" +{key}={tmp_path}/old.gsb"
    points = KYIV - (2e6, 0)
    path, first = saving(tmp_path, points, crs, **TO_UTM)
    assert "old.gsb" not in Path(path).read_text("utf-8")
    assert_close(again(path, points, crs).xyz, first, 1e-9)


def test_a_grid_is_found_beside_the_file_or_given(tmp_path):
    extent = "3720000,3730000,5560000,5570000"
    grids = [
        run("exportgrid", SOURCE_CRS="EPSG:2174", EXTENT=extent, OUTPUT=str(tmp_path / name), **how)
        for name, how in (("a.gsb", {}), ("b.gsb", {"OPERATION": "EPSG:1644"}))
    ]
    own, other = (grid["OUTPUT"] for grid in grids)
    path, first = saving(tmp_path, with_z(PLACES), SHIFT_GRID=own)
    assert_both_ways(path, with_z(PLACES), "EPSG:2174", first)
    moved = shutil.move(own, tmp_path / "renamed.gsb")
    assert "needs the grid a.gsb" in refused(path) and "grid is missing" in refused(path)
    assert_close(again(path, with_z(PLACES), SHIFT_GRID=str(moved)).xyz, first, 1e-9)
    assert "another checksum" in refused(path, SHIFT_GRID=other)
    pointing = forged(forged(path, "datum_change/grid", str(moved)), "models/0/name", str(moved))
    assert "grid is missing" in refused(pointing)


def test_settings_may_agree_and_must_not_contradict(models, tmp_path):
    table = control(tmp_path)
    settings = {"CONTROL": table, "EXCLUDE": "3.000", "INTERPOLATION": 2, "TOLERANCE": 0.5}
    settings |= {"TARGET_CRS": "EPSG:2177", "CORRECTION": 1, "OPERATION": "G-1.10", "VERTICAL": 1}
    path, first = saving(tmp_path, with_z(PLACES), **settings)
    for agreeing in (settings, {"CONTROL": table}, {"INTERPOLATION": 0, "CORRECTION": 2}):
        assert_close(again(path, with_z(PLACES), **agreeing).xyz, first, 1e-9)
    (tmp_path / "other").mkdir()
    others = {"CONTROL": control(tmp_path / "other", 0.05), "EXCLUDE": "4.000", "INTERPOLATION": 1}
    others |= {"TOLERANCE": 0.4, "TARGET_CRS": "EPSG:2180", "CORRECTION": 0, "EPOCH": 2020}
    others |= {"OPERATION": "EPSG:1644", "VERTICAL": 2}
    for name, value in others.items():
        assert f"{name} contradicts the saved transformation t.json" in refused(
            path, **{name: value}
        )
    back = {"REVERSE": True, "TARGET_CRS": "EPSG:2174", "VERTICAL": 2}
    assert_close(again(path, first, "EPSG:2177", **back).xyz, with_z(PLACES), 1e-5)


def test_data_in_another_crs_or_in_none(models, tmp_path):
    path, first = saving(tmp_path)
    new = first[:, :2]
    unnamed = again(path, PLACES, "")
    assert_close(unnamed.xyz, first, 1e-9)
    assert "taken as in EPSG:2174" in unnamed.notes and not unnamed.warnings
    assert_close(again(path, new, "", REVERSE=True).xyz[:, :2], PLACES, 1e-5)
    for crs in ("EPSG:2177", ""):
        assert "To take it back by t.json, turn REVERSE on" in refused(path, new, crs)
    for crs in ("EPSG:2174", ""):
        assert "turn REVERSE off" in refused(path, PLACES, crs, REVERSE=True)
    assert "is not in EPSG:2174, where t.json starts. It is in EPSG:3120" in refused(
        path, crs="EPSG:3120"
    )
    assert "they fit EPSG:3120" in refused(path, [(4637000, 5467000)], "")
    assert_close(again(path, PLACES, "EPSG:3120", SOURCE_CRS="EPSG:2174").xyz, first, 1e-9)
    assert "Give its file in TRANSFORMATION" in refusal(
        "migrate", layer(new, "EPSG:2177"), REVERSE=True
    )


def test_its_heights_pass_over_data_that_has_none(models, tmp_path):
    path, first = saving(tmp_path, with_z(PLACES), VERTICAL=1)
    assert np.all(first[:, 2] - with_z(PLACES)[:, 2] > 0.1)
    assert not again(path, PLACES).warnings
    zeros = again(path, with_z(PLACES) * (1, 1, 0))
    assert not zeros.warnings and not zeros.xyz[:, 2].any()
    source = layer(PLACES[:1], "EPSG:2174", cover=[150.0])
    converted = run("migrate", source, TRANSFORMATION=path, HEIGHT_FIELDS="cover")
    assert_close(converted.columns("cover_new")[0], first[0, 2], 1e-6)


def test_a_failed_run_saves_nothing_and_the_file_is_not_overwritten(tmp_path):
    path, _ = saving(tmp_path)
    before = Path(path).read_bytes()
    assert "would overwrite TRANSFORMATION" in refused(path, SAVE_TRANSFORMATION=path)
    refusal("migrate", layer(PLACES, "EPSG:2174"), SAVE_TRANSFORMATION=path, OPERATION="nonsense")
    copy = again(path, PLACES, SAVE_TRANSFORMATION=str(tmp_path / "copy"))["SAVE_TRANSFORMATION"]
    assert Path(path).read_bytes() == before == Path(copy).read_bytes() and copy.endswith(".json")


def test_an_empty_layer_saves_one_too(tmp_path):
    empty = layer([], "EPSG:2174", kind="Point")
    path = str(tmp_path / "t.json")
    run("migrate", empty, TARGET_CRS="EPSG:2177", SAVE_TRANSFORMATION=path)
    assert_close(again(path, PLACES).xyz, run("migrate", layer(PLACES, "EPSG:2174")).xyz, 1e-9)
