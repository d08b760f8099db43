"""What a surveyor needs in a report, and the arrows of the residual layer."""

import re
from html import unescape

import numpy as np
import pytest
from qgis.core import (
    Qgis,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QSize

from support.paths import ROOT, reference
from support.qgis_app import assert_close, layer, refusal, run, speaking
from support.sheets import migrated

CONTROL = ROOT / "examples" / "control_1965_2000.txt"
TABLE = np.loadtxt(CONTROL, skiprows=1)
OLD, NEW = TABLE[:, 2:0:-1], TABLE[:, :2:-1]


def report(name, source, folder, **options):
    """The run, the report's text, and the rows of its tables by their first cells."""
    result = run(name, source, REPORT=str(folder / "r.html"), **options)
    html, cells = (folder / "r.html").read_text("utf-8"), {}
    for row in re.findall(r"<tr.*?</tr>", html):
        first, *others = map(unescape, re.findall(r"<t[dh][^>]*>(.*?)</t[dh]>", row))
        cells.setdefault(first, []).append(others)
    return result, unescape(re.sub(r"<style>.*</style>|<[^>]*>", " ", html, flags=re.DOTALL)), cells


def number(cells, name, row=0, column=0):
    return float(cells[name][row][column])


def test_a_migration_with_control_points(models, tmp_path):
    source = layer(
        np.column_stack([OLD + 5, TABLE[:, 0]]), "EPSG:2174", nr=[f"A{n}" for n in range(len(OLD))]
    )
    options = {"CONTROL": str(CONTROL), "VERTICAL": 1, "TOLERANCE": 0.1, "RESIDUALS": "memory:"}
    result, text, cells = report("migrate", source, tmp_path, **options)
    for words in (
        *(
            "układ 1965, zone IV",
            "Kadaj",
            "G-1.10",
            "-33.4297",
            "EPSG:2174",
            "EPSG:2177",
            "The fit is accepted",
        ),
        *(
            "Geodesy Toolbox 1.",
            f"QGIS {Qgis.version().split('-')[0]}",
            "PROJ ",
            "kod_korekta65.txt",
        ),
        *("geoid2011-PL-KRON86", "Job number", "signature", "The best here"),
    ):
        assert words in text
    assert_close(np.array(cells["101"][0], float), TABLE[0, 1:], 0)
    v = result.columns("v_north", "v_east", output="RESIDUALS")
    mx, my = np.sqrt((v**2).mean(axis=0))
    found = [
        number(cells, next(k for k in cells if k.startswith(s)))
        for s in ("mx", "my", "Mean", "Largest")
    ]
    assert_close(found, [mx, my, np.hypot(mx, my), np.hypot(*v.T).max()], 5e-5)
    assert_close(number(cells, "Hausbrandt's correction"), result["CV_RMS"], 5e-5)
    assert_close(np.array(cells["A0"][0][3:6], float), result.xyz[0, [1, 0, 2]], 5e-4)
    assert len(cells["A0"][0]) == 10  # and the two corrections


def test_the_fit_about_its_centroids_reproduces_the_result(tmp_path):
    options = {"CONTROL": str(CONTROL), "INTERPOLATION": 3, "TOLERANCE": "0,001"}
    result, text, cells = report("localfit", layer(OLD + 50, "EPSG:2174"), tmp_path, **options)
    before, after = (
        complex(*(number(cells, f"Centroid {when} the fit, {axis}") for axis in ("east", "north")))
        for when in ("before", "after")
    )
    turn = np.exp(1j * np.pi / 200 * number(cells, "Rotation, anticlockwise", 1))
    expected = after + number(cells, "Scale factor") * turn * ((OLD + 50) @ [1, 1j] - before)
    assert_close(result.xyz[:, :2] @ [1, 1j], expected, 2e-4)
    assert number(cells, "Centroid after the fit, north", column=1) < result["SIGMA0"]
    assert "The fit is not accepted" in text and "over TOLERANCE" in result.warnings
    assert result.output().crs().authid() == "EPSG:2177"
    assert "above 0" in refusal("localfit", layer(OLD, "EPSG:2174"), **{**options, "TOLERANCE": 0})


def test_without_control_points_and_with_many_points(models, tmp_path):
    source = layer(OLD[0] + np.arange(1400).reshape(-1, 2), "EPSG:2174")
    _, text, cells = report("migrate", source, tmp_path)
    assert "first 500 points" in text and "500" in cells and "501" not in cells
    plain = run("migrate", source, CORRECTION=0).xyz[0, :2]
    shift = np.array(cells["1"][0], float)
    assert_close(shift[4:], shift[2:4] - plain[::-1], 0.01)  # the two grids are turned by 1°
    lines = layer(["LineString (3725000 5565000, 3725001 5565001)"], "EPSG:2174")
    assert "Transformed points" not in report("migrate", lines, tmp_path)[1]


def test_an_estimate_in_space(tmp_path):
    table = np.array([list(row.values())[1:] for row in reference("stuttgart7.csv")], float)
    ids = [f"S{n}" for n in range(7)]
    layers = {"SOURCE": layer(table[:, :3], "", nr=ids), "TARGET": layer(table[:, 3:], "", nr=ids)}
    options = {**layers, "SOURCE_ID": "nr", "TARGET_ID": "nr", "RESIDUALS": "memory:"}
    result, _, cells = report("estimatehelmert", None, tmp_path, **options)
    assert_close(np.array(cells["S0"][0], float), table[0], 5e-4)
    assert_close(number(cells, "Shift C′ − C, X"), (table[:, 3] - table[:, 0]).mean(), 5e-5)
    assert_close(number(cells, "Shift C′ − C, X", column=1), 0.077234 / 7**0.5, 5e-5)
    assert_close(number(cells, "Rotation about X", 1), 0.9985 / 3240, 2e-8)
    errors = result.columns("cv_error", "tau", output="RESIDUALS")
    for n, name in enumerate(ids):
        without = run("estimatehelmert", EXCLUDE=name, **options)
        assert_close(errors[n, 0], without.columns("end_error", output="RESIDUALS")[n, 0], 1e-6)
        dropped = 14 * result["SIGMA0"] ** 2 - 11 * without["SIGMA0"] ** 2
        assert_close(errors[n, 1], (dropped / 3) ** 0.5 / result["SIGMA0"], 1e-5)


def network(folder, blunder=0.9):
    """Forty points with 2 cm of noise, of which 7.1 is wrong."""
    random = np.random.default_rng(5)
    old = OLD[0] + random.uniform(0, 3000, (40, 2))
    new = migrated(old) + random.normal(0, 0.02, old.shape)
    new[7, 0] += blunder
    lines = (
        f"{n}.1 {a[1]:.3f} {a[0]:.3f} {b[1]:.3f} {b[0]:.3f}\n"
        for n, (a, b) in enumerate(zip(old, new))
    )
    (folder / "network.txt").write_text("nr x_old y_old x_new y_new\n" + "".join(lines))
    return {"CONTROL": str(folder / "network.txt"), "EXCLUDE": "7.1,8.1,9.1", "TOLERANCE": 0.1}


@pytest.mark.parametrize("blunder", [0.2, 0.9, 9000])
def test_a_rejected_point_is_no_check_point(blunder, tmp_path):
    options = {**network(tmp_path, blunder), "RESIDUALS": "memory:"}
    result, text, cells = report("migrate", layer(OLD[:1] + 900, "EPSG:2174"), tmp_path, **options)
    assert (cells["Check points"], cells["Rejected points"]) == ([["2"]], [["1"]])
    assert [cells[name][1][-1] for name in ("7.1", "8.1")] == ["Rejected", "Check point"]
    assert number(cells, "RMS of the errors at check points (m)") < 0.06
    stated = re.search(r"Rejected as blunders.*?: 7\.1 \(([\d.]+) m\)", text)
    assert_close(float(stated[1]), blunder, 0.06)
    assert np.flatnonzero(result.columns("rejected", output="RESIDUALS")).tolist() == [7]
    arrows = np.array(re.findall(r'd="M0 0h([\d.]+)', (tmp_path / "r.html").read_text()), float)
    assert arrows[7] == 0 and np.median(arrows[:40]) > 15


def test_a_point_is_rejected_if_the_test_would_flag_it(tmp_path):
    source, verdicts = layer(OLD[:1] + 900, "EPSG:2174"), set()
    for blunder in np.arange(0.05, 0.17, 0.01):
        table = {"CONTROL": network(tmp_path, blunder)["CONTROL"], "RESIDUALS": "memory:"}
        is_suspect = run("migrate", source, **table)["SUSPECTS"] == "7.1"
        excluded = run("migrate", source, EXCLUDE="7.1", **table)
        verdicts.add((is_suspect, bool(excluded.columns("rejected", output="RESIDUALS")[7, 0])))
    assert verdicts == {(True, True), (False, False)}


def test_a_check_point_over_the_tolerance_is_named(tmp_path):
    options = {**network(tmp_path, 0), "TOLERANCE": 0.001}
    text = report("migrate", layer(OLD[:1] + 900, "EPSG:2174"), tmp_path, **options)[1]
    assert "Check points over the tolerance: 7.1 (0.0" in text


@pytest.mark.parametrize(
    ("options", "accuracy"),
    [
        ({}, "0.03 m, at most 0.20 m, as published for the global correction"),
        ({"CORRECTION": 0}, "1 m, as published for G-1.10"),
        ({"CONTROL": str(CONTROL)}, "{CV_RMS:.3f} m, the RMS of the leave-one-out errors"),
    ],
)
def test_one_accuracy_national_names_and_the_counts(options, accuracy, models, tmp_path):
    source, output = layer([*OLD, None], "EPSG:2174"), str(tmp_path / "new.gpkg")
    result, text, cells = report("migrate", source, tmp_path, OUTPUT=output, **options)
    assert cells["Accuracy of the result"] == [[accuracy.format(**result.results)]]
    assert "Accuracy:" not in text
    stated = [line for line in result.notes.splitlines() if "Accuracy" in line]
    assert set(stated) == {f"Accuracy of the result: {accuracy.format(**result.results)}."}
    assert result.notes.index(stated[0]) < result.notes.index("to latitude and longitude")
    assert result["OPERATION_USED"].count("Accuracy") == 1
    assert cells["Input layer"][0][1].startswith("układ 1965, strefa IV (EPSG:2174 ")
    assert cells["Result"][0][1].startswith("PL-2000, strefa 6 (EPSG:2177 ")
    assert cells["input"][0] == ["new.gpkg", str(len(OLD) + 1), "1", "Moved."]


@pytest.mark.parametrize("locale", ["pl", "uk", "hr"])
def test_one_decimal_mark_and_ids_as_they_are(locale, models, tmp_path):
    options = {**network(tmp_path), "TOLERANCE": 0.01}
    with speaking(locale):
        _, text, cells = report("migrate", layer(OLD, "EPSG:2174"), tmp_path, **options)
    names = r"G-1\.10|(Toolbox|QGIS|PROJ|GDAL) [\d.]+|\b\d+\.1\b"
    assert re.findall(r"\d+\.\d+", re.sub(names, "", text)) == []
    assert "7.1" in cells and "(-33,4297; 146,5746; 76,2865)" in text


@pytest.mark.parametrize("locale", ["pl", "uk", "hr"])
def test_no_label_stays_in_english(locale, tmp_path):
    def labels():
        report("migrate", layer(OLD, "EPSG:2174"), tmp_path, CONTROL=str(CONTROL), EXCLUDE="101")
        html = (tmp_path / "r.html").read_text("utf-8").partition("</style>")[2]
        return {text for text in re.findall(r">([^<]+)<", html) if re.search("[a-z]{4}", text)}

    english = labels()
    with speaking(locale):
        same = english & labels()
    names = (
        "układ 1965, strefa",
        "PL-2000, strefa",
        "Geodesy Toolbox",
        "control_1965",
        "input",
        "Sigma0",
    )
    assert [text for text in same if not text.startswith(names)] == []


@pytest.mark.parametrize("rotation", [0, 30])
def test_arrows_are_drawn_at_the_scale_that_the_legend_states(rotation):
    loading = QgsProcessingOutputLayerDefinition("memory:", QgsProject.instance())
    result = run("localfit", layer(OLD, "EPSG:2174"), CONTROL=str(CONTROL), RESIDUALS=loading)
    residuals = result.output("RESIDUALS")
    details = result.context.layerToLoadOnCompletionDetails(result["RESIDUALS"])
    details.postProcessor().postProcessLayer(residuals, result.context, result.feedback)
    residuals.setLabelsEnabled(False)
    stated = re.search(r"1 cm is ([\d.]+) mm", residuals.renderer().categories()[0].label())
    vectors = result.columns("v_east", "v_north", output="RESIDUALS")
    longest = np.hypot(*vectors.T).argmax()

    settings = QgsMapSettings()
    settings.setLayers([residuals])
    settings.setOutputSize(QSize(601, 601))
    settings.setOutputDpi(254)  # 100 pixels to a centimetre
    settings.setExtent(QgsRectangle(*(NEW[longest] - 1), *(NEW[longest] + 1)))
    settings.setRotation(rotation)
    scopes = QgsExpressionContext()
    scopes.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
    settings.setExpressionContext(scopes)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    pixels = np.frombuffer(image.constBits().asstring(601 * 601 * 4), np.uint8).reshape(601, 601, 4)
    drawn = (np.argwhere(pixels[..., 0] < 200)[:, ::-1] - 300) * [1, -1]
    tip = drawn[np.hypot(*drawn.T).argmax()]
    expected = vectors[longest] @ [1, 1j] * np.exp(-1j * np.radians(rotation))
    assert_close(tip, np.array([expected.real, expected.imag]) * 1000 / float(stated[1]) * 100, 5)
