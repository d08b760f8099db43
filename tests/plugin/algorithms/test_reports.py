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
    QgsSettings,
)
from qgis.PyQt.QtCore import QCoreApplication, QSize

from geodesy_toolbox.provider.translations import install_translator
from support.paths import ROOT, reference
from support.qgis_app import assert_close, layer, refusal, run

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
            "Accepted",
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
    assert "Not accepted" in text and "over TOLERANCE" in result.warnings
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


@pytest.mark.parametrize("locale", ["pl", "uk", "hr"])
def test_no_label_stays_in_english(locale, tmp_path):
    def labels():
        report("migrate", layer(OLD, "EPSG:2174"), tmp_path, CONTROL=str(CONTROL), EXCLUDE="101")
        html = (tmp_path / "r.html").read_text("utf-8").partition("</style>")[2]
        return {text for text in re.findall(r">([^<]+)<", html) if re.search("[a-z]{4}", text)}

    english = labels()
    QgsSettings().setValue("locale/userLocale", locale)
    translator = install_translator()
    try:
        same = english & labels()
    finally:
        QCoreApplication.removeTranslator(translator)
        QgsSettings().setValue("locale/userLocale", "en_US")
    names = ("EPSG:", "Geodesy Toolbox", "control_1965", "input", "Sigma0")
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
