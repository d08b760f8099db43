"""The manual is fresh, and what it shows works."""

import doctest
import os
import re
import shutil
import subprocess

import pytest

import reference
from support.paths import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
TEXT = "\n".join(page.read_text("utf-8") for page in PAGES)
#: A block of commands, and the block of output after it, if one is shown.
COMMANDS = re.findall(r"```sh\n(qgis_process .*?)```(?:\n\n```text\n(.*?)```)?", TEXT, re.DOTALL)


def test_the_reference_is_fresh():
    assert reference.REFERENCE.read_text("utf-8") == reference.reference(), "run `make reference`"


def test_few_rows_of_the_reference_are_repeats():
    rows = re.findall(r"^\| `.*", reference.reference(), re.MULTILINE)
    assert len(set(rows)) > 0.9 * len(rows)


@pytest.mark.one_version
@pytest.mark.parametrize(("script", "shown"), COMMANDS, ids=[s.split()[2] for s, _ in COMMANDS])
def test_commands(script, shown, command_line, tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    environment = {**os.environ, "PATH": f"{command_line.folder}/bin:{os.environ['PATH']}"}
    done = subprocess.run(
        ["bash", "-ec", script], cwd=tmp_path, env=environment, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout + done.stderr
    assert [line for line in shown.splitlines() if line not in done.stdout] == []


def test_python_examples():
    blocks = "\n".join(re.findall(r"```pycon\n(.*?)```", TEXT, re.DOTALL))
    examples = doctest.DocTestParser().get_doctest(blocks, {}, "docs", None, 0)
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert (failed, attempted > 0) == (0, True)


def test_make_targets_exist():
    targets = set(re.findall(r"(?:^|`)make ([a-z0-9-]+)", TEXT, re.MULTILINE))
    assert {"demo", "test", "zip"} <= targets
    subprocess.run(["make", "--dry-run", *targets], cwd=ROOT, check=True, capture_output=True)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    links = re.findall(r"\]\(([^)#]+)", page.read_text("utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []
