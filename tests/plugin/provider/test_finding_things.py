"""The Help button, the toolbox's search, and the names in messages."""

import re
from pathlib import Path
from urllib.parse import urlparse
from urllib.request import url2pathname

import pytest
from qgis.core import QgsApplication, QgsProcessingException
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

import translations
from geodesy_toolbox.host.translate import QGIS_ALGORITHMS
from geodesy_toolbox.provider.provider import ALGORITHMS
from support.paths import ROOT
from support.qgis_app import Feedback, algorithm, layer, refusal, run


def local(url):
    assert url.startswith("file:")
    return Path(url2pathname(urlparse(url).path))


@pytest.mark.parametrize("name", [one.ID for one in ALGORITHMS])
def test_help_is_a_local_page_with_every_parameter(name):
    chosen = algorithm(name)
    html = local(chosen.helpUrl()).read_text("utf-8")
    assert f"<h1>{chosen.displayName()}</h1>" in html
    for one in chosen.parameterDefinitions():
        assert html.count(f"<tr><td><code>{one.name()}</code></td><td>{one.type()}</td>") == 1


def test_the_pages_have_no_markdown_and_no_dead_link():
    pages = list(local(algorithm("migrate").helpUrl()).parent.glob("*.html"))
    assert len(pages) > 10
    for page in pages:
        html = page.read_text("utf-8")
        prose = re.sub(r"<(pre|code|style)>.*?</\1>", "", html, flags=re.DOTALL)
        assert not re.findall(r"`|\*\*|\]\(|\|---|^#", prose, re.MULTILINE), page.name
        for file, anchor in re.findall(r'href="([^"#]*)#?([^"]*)"', html):
            target = (page.parent / (file or page.name)).read_text("utf-8")
            assert not anchor or f'id="{anchor}"' in target, (page.name, anchor)
        assert all(local(url).exists() for url in re.findall(r'src="([^"]*)"', html))


@pytest.mark.parametrize(
    ("words", "name"),
    [
        ("1992 PL-2000 transformacja HTRS96 HDKS СК-42 СК-63 wpasowanie", "migrate"),
        ("BLH", "addecef"),
        ("wpasowanie", "localfit"),
        ("geoida", "convertheights"),
    ],
)
def test_surveyors_words(words, name):
    tags = " ".join(algorithm(name).tags())
    assert [word for word in words.split() if word not in tags] == []


def test_messages_give_the_label_and_leave_the_users_text_alone():
    with pytest.raises(QgsProcessingException) as caught:
        run("importcoordinates", TEXT="1 2 3", CRS="EPSG:2177", COLUMNS="SHEET")
    assert str(caught.value).startswith("COLUMNS (“Columns”): 'SHEET' is not")
    with pytest.raises(QgsProcessingException, match=r"AZIMUTH \(“.*”\): 'INPUT' is not"):
        run("addradii", layer([(0, 0)]), AZIMUTH="INPUT")
    with pytest.raises(QgsProcessingException, match=r"Its fields are: PREFIX\.$"):
        run("addecef", layer([(0, 0)], PREFIX=[1]), HEIGHT_FIELD="h")


def test_a_type_of_entity_is_not_taken_for_a_parameter(tmp_path):
    class Verbatim(Feedback):
        def pushWarning(self, text):
            self.warnings.append(text)

    drawing, output = ROOT / "tests/samples/faults/text_on_control.dxf", tmp_path / "o.dxf"
    result = run("migratedxf", str(drawing), Verbatim(), SOURCE_CRS="EPSG:2174", OUTPUT=str(output))
    assert "TEXT on the layer 'CONTROL' (handle" in result.warnings


def test_qgiss_algorithms_go_by_its_own_translations():
    theirs = QTranslator()
    assert theirs.load("qgis_pl", QgsApplication.i18nPath())
    QCoreApplication.installTranslator(theirs)
    try:
        assert "'Przypisz odwzorowanie'" in refusal("addecef", layer([(0, 0)], ""))
    finally:
        QCoreApplication.removeTranslator(theirs)
    for language in translations.LANGUAGES:
        for template, text in translations.read(language).items():
            assert all(name in text for name in QGIS_ALGORITHMS if f"'{name}'" in template)


def test_the_raster_formats_that_qgis_4_asks_for():
    provider = QgsApplication.processingRegistry().providerById("geodesy")
    pairs = provider.supportedOutputRasterLayerFormatAndExtensions()
    assert pairs == [("GTiff", "tif"), ("GTiff", "tiff")]
