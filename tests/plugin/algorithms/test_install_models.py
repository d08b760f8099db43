"""installmodels, from a folder and from a server of the test's own on loopback."""

import os
import shutil
import threading
from contextlib import suppress
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest
from qgis.core import QgsNetworkAccessManager, QgsProjUtils

from geodesy_toolbox.transform.models import published
from support.models import CORRECTION, GEOIDS
from support.paths import ROOT
from support.qgis_app import Feedback, layer, refusal, run

NAME = "installmodels"
POINT = [(3720000, 5560000)]


def contents(folder):
    return {path.name: path.read_bytes() for path in Path(folder).glob("*")}


@pytest.fixture
def copy(model_files, tmp_path):
    return shutil.copytree(model_files, tmp_path / "pliki ż")


@pytest.fixture
def server(copy, monkeypatch):
    """Serves the copy. `ways` says by file how it misbehaves; `asked` lists the requests."""
    ways, asked, released = {}, [], threading.Event()

    class Handler(SimpleHTTPRequestHandler):
        def __init__(self, *arguments):
            super().__init__(*arguments, directory=copy)

        def do_GET(self):
            asked.append(self.path)
            way = ways.pop(self.path[1:], None)
            if way is None:
                return super().do_GET()
            self.send_response(302 if way == "moved" else 200)
            self.send_header("Location", self.path)
            self.send_header("Content-Length", {"moved": 0, "huge": 10**9}.get(way, 10**6))
            self.end_headers()
            with suppress(OSError):
                for _ in range({"moved": 0, "huge": 64}.get(way, 1)):
                    self.wfile.write(bytes(1 << 18))
            return way == "stalls" and released.wait(30)

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as running:
        threading.Thread(target=running.serve_forever, args=[0.01]).start()
        base = f"http://127.0.0.1:{running.server_port}/"
        local = [model._replace(address=base + model.name) for model in published.MODELS]
        monkeypatch.setattr(published, "MODELS", local)
        running.ways, running.asked, running.base = ways, asked, base
        yield running
        released.set()
        running.shutdown()


def test_from_a_folder(copy, server):
    result = run(NAME, SOURCE=str(copy))
    assert (contents(result["FOLDER"]), result.warnings, server.asked) == (contents(copy), "", [])
    assert os.path.normpath(result["FOLDER"]) in map(os.path.normpath, QgsProjUtils.searchPaths())
    assert run(NAME).notes.count("installed already") == 4
    assert server.asked == []


def test_downloading(copy, server):
    server.ways[GEOIDS[0]] = "moved"
    feedback, steps = Feedback(), []
    feedback.progressChanged.connect(steps.append)
    assert contents(run(NAME, feedback=feedback)["FOLDER"]) == contents(copy)
    assert steps[-1] == 100 and len(steps) >= 4


@pytest.mark.parametrize(
    ("way", "cause"),
    [("absent", "failed"), ("cut", "failed"), ("huge", "larger than"), ("altered", "checksum")],
)
def test_a_failed_download_names_the_file_and_the_address(way, cause, copy, server):
    name = GEOIDS[1]
    if way == "absent":
        (copy / name).unlink()
    elif way == "altered":
        (copy / name).write_bytes((copy / name).read_bytes() + b"\0")
    else:
        server.ways[name] = way
    message = refusal(NAME)
    assert f"{name} was not installed" in message and server.base + name in message
    assert cause in message
    assert sorted(os.listdir(published.folder())) == sorted({CORRECTION, *GEOIDS} - {name})


def test_a_download_that_times_out(server):
    server.ways[GEOIDS[0]], usual = "stalls", QgsNetworkAccessManager.timeout()
    QgsNetworkAccessManager.setTimeout(1500)
    try:
        message = refusal(NAME)
    finally:
        QgsNetworkAccessManager.setTimeout(usual)
    assert "sent nothing for 1.5 s" in message and "cancel" not in message
    assert server.base + GEOIDS[0] in message


def test_cancelling_a_stalled_download(server):
    server.ways[GEOIDS[0]], feedback = "stalls", Feedback()
    feedback.progressChanged.connect(lambda percent: percent > 26 and feedback.cancel())
    assert "cancelled" in run(NAME, feedback=feedback).warnings
    assert os.listdir(published.folder()) == [CORRECTION]


@pytest.mark.parametrize("encoding", ["cp1250", "utf-8-sig", "utf-16"])
def test_a_copy_that_an_editor_has_saved(encoding, copy):
    text = (copy / CORRECTION).read_text("cp1250")
    (copy / CORRECTION).write_text(text, encoding)
    run(NAME, SOURCE=str(copy))
    assert run("migrate", layer(POINT, "EPSG:2174"), CORRECTION=1)["FAILED"] == 0


def test_a_damaged_correction_is_neither_installed_nor_used(copy, model_files):
    damaged = (copy / CORRECTION).read_bytes().replace(b"3.58936", b"3.58937")
    (copy / CORRECTION).write_bytes(damaged)
    assert "not those that were published" in refusal(NAME, SOURCE=str(copy))
    assert CORRECTION not in os.listdir(published.folder())
    Path(published.folder(), CORRECTION).write_bytes(damaged)
    assert "is damaged" in refusal("migrate", layer(POINT, "EPSG:2174"))
    assert contents(run(NAME, SOURCE=str(model_files))["FOLDER"]) == contents(model_files)


def test_a_folder_that_lacks_files(copy, tmp_path):
    assert CORRECTION in refusal(NAME, SOURCE=str(tmp_path))
    (copy / GEOIDS[2]).unlink()
    assert f"{GEOIDS[2]} is not in the folder" in run(NAME, SOURCE=str(copy)).warnings


def test_nothing_else_downloads(server):
    assert "installmodels" in run("migrate", layer(POINT, "EPSG:2174")).warnings
    assert "installmodels" in refusal("migrate", layer(POINT, "EPSG:2174"), CORRECTION=1)
    assert "installmodels" in refusal("migrate", layer([(*POINT[0], 1)], "EPSG:2174"), VERTICAL=1)
    assert server.asked == []
    source = [p for folder in ROOT.glob("*/__init__.py") for p in folder.parent.rglob("*.py")]
    words = ("Network", "urllib.request", "http.client", "socket", "host.download")
    users = {
        p.name
        for p in source
        if any(
            f"{w} import" in p.read_text("utf-8") or f"import {w}" in p.read_text("utf-8")
            for w in words
        )
    }
    assert users == {"download.py", "published.py"}
