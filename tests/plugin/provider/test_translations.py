import os
import re
import subprocess

import pytest
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QTranslator

import translations
from geodesy_toolbox.host.translate import CONTEXT, QGIS_ALGORITHMS
from geodesy_toolbox.provider.provider import ALGORITHMS
from support.paths import ROOT
from support.qgis_app import algorithm, layer, refusal, run, speaking

PLACEHOLDER = re.compile(r"\{[^}]*\}|\n")
QUOTED = re.compile(r"(?<!\w)'([A-Z][^'{}]+)'")
IDENTIFIER = re.compile(
    r"\b[A-Z]+_[A-Z_]+\b|\b(?:OPERATION|REVERSE|COLUMNS|EXCLUDE|GEOID|SCALE|EPOCH)\b"
)


@pytest.mark.parametrize("language", translations.LANGUAGES)
def test_complete_fresh_and_faithful(language):
    known, compiled = translations.read(language), QTranslator()
    assert set(known) == set(translations.templates()), "run `make translations`"
    assert compiled.load(str(translations.catalogue_path(language).with_suffix(".qm")))
    for template, text in known.items():
        assert text, f"not translated: {template}"
        assert sorted(PLACEHOLDER.findall(text)) == sorted(PLACEHOLDER.findall(template)), text
        assert set(IDENTIFIER.findall(text)) == set(IDENTIFIER.findall(template)), text
        assert compiled.translate(CONTEXT, template.encode()) == text, "run `make translations`"


@pytest.mark.parametrize(
    ("locale", "title", "error"),
    [
        ("pl_PL", "Dodaj promienie krzywizny", "nie jest kątem"),
        ("uk", "Додати радіуси кривини", "не є кутом"),
        ("hr_HR", "Dodaj radijuse zakrivljenosti", "nije kut"),
    ],
)
def test_text_is_translated_and_names_are_not(locale, title, error):
    with speaking(locale):
        assert algorithm("addradii").displayName() == title
        assert error in refusal("addradii", layer([(0, 0)]), AZIMUTH="x")
        assert run("addradii", layer([(0, 0)])).rows[0]["r_prime"] == 6378137


@pytest.mark.parametrize("language", translations.LANGUAGES)
def test_an_algorithm_that_a_message_names_can_be_found_by_that_name(language):
    known, titles = translations.read(language), {one.TITLE.template for one in ALGORITHMS}
    for template, text in known.items():
        for name in set(QUOTED.findall(template)) - {"EPSG:2177", "Left out"}:
            assert name in titles or name in QGIS_ALGORITHMS, template
            assert (known[name] if name in titles else name) in text


def test_ukrainian_has_no_latin_units(tmp_path):
    examples, path = ROOT / "examples", tmp_path / "report.html"
    given = {"CONTROL": str(examples / "control_1965_2000.txt"), "REPORT": str(path)}
    with speaking("uk"):
        done = run("migrate", QgsVectorLayer(str(examples / "parcels_1965.geojson")), **given)
        texts = [algorithm(one.ID).shortHelpString() for one in ALGORITHMS]
    texts += [done.notes, re.sub(r"(?s)<style>.*?</style>|<[^>]*>", " ", path.read_text("utf-8"))]
    assert " мм" in texts[-1]
    assert re.findall(r"[\d(\[] ?(?:[kcm]?m|rad|gon)\b(?!=)", "\n".join(texts)) == []


def test_the_installed_zip_speaks_the_systems_language(command_line):
    command = [command_line.folder / "bin" / "qgis_process", "help", "geodesy:addradii"]
    environment = {**os.environ, "LC_ALL": "pl_PL.UTF-8"}
    assert (
        b"Dodaj promienie" in subprocess.run(command, env=environment, capture_output=True).stdout
    )


@pytest.mark.parametrize(
    "call", ["tr('a {}'.format(b))", "Message(a.b)", "GeodesyError(a())", "log.warn(f'{a}')"]
)
def test_text_that_cannot_be_extracted_is_refused(call, tmp_path, monkeypatch):
    (tmp_path / "package").mkdir()
    (tmp_path / "package" / "__init__.py").write_text(call)
    monkeypatch.setattr(translations, "ROOT", tmp_path)
    with pytest.raises(SystemExit, match="must be a plain string"):
        translations.templates()
