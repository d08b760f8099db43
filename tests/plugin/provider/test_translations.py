import os
import re
import subprocess

import pytest
from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

import translations
from geodesy_toolbox.host.translate import CONTEXT
from geodesy_toolbox.provider.translations import install_translator
from support.qgis_app import algorithm, layer, refusal, run

PLACEHOLDER = re.compile(r"\{[^}]*\}|\n")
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
    QgsSettings().setValue("locale/userLocale", locale)
    translator = install_translator()
    try:
        assert algorithm("addradii").displayName() == title
        assert error in refusal("addradii", layer([(0, 0)]), AZIMUTH="x")
        assert run("addradii", layer([(0, 0)])).rows[0]["r_prime"] == 6378137
    finally:
        QCoreApplication.removeTranslator(translator)
        QgsSettings().setValue("locale/userLocale", "en_US")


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
