"""The pages that an algorithm's Help button opens, written from the manual when first asked for."""

from __future__ import annotations

import re
from contextlib import suppress
from pathlib import Path

from qgis.core import QgsProcessingUtils

DOCS = Path(__file__).resolve().parents[2] / "docs"
#: The chapter that follows an algorithm's own part of the reference: by its id, else its group's.
CHAPTERS = {
    "migration": "migration",
    "installmodels": "poland",
    "migratedxf": "drawings",
    "migrateproject": "projects",
    "migrateraster": "rasters-and-grids",
    "exportgrid": "rasters-and-grids",
    "datums": "datums-and-heights",
    "convertheights": "datums-and-heights",
    "fitting": "fitting",
    "importcoordinates": "coordinate-lists",
    "exportcoordinates": "coordinate-lists",
    "coordinates": "rules",
    "geometry": "formulas",
}


def help_url(name: str, group: str) -> str:
    """Return the address of a local file; nothing if it cannot be written.

    Each algorithm has a page of its own, since some systems drop the anchor of a file's address.
    """
    path = Path(QgsProcessingUtils.tempFolder()) / "geodesy-manual" / f"help-{name}.html"
    with suppress(OSError):
        if not path.exists():
            _write(path, name, CHAPTERS.get(name) or CHAPTERS[group])
        return path.as_uri()
    return ""


def _write(path: Path, name: str, chapter: str) -> None:
    from ...reports.manual import manual_page  # on first use

    texts = {source.stem: source.read_text("utf-8") for source in DOCS.glob("*.md")}
    own = re.search(
        rf"^### {name}\n+\*\*(.*?)\.\*\* (.*?)^##", texts.get("reference", ""), re.M | re.S
    )
    if own is None:
        raise FileNotFoundError
    links = "[How to](how-to.md) · [Shared rules](rules.md) · [Reference](reference.md)"
    lowered = re.sub(r"^#", "##", texts[chapter], flags=re.MULTILINE)
    pages = {} if path.parent.exists() else texts
    pages[path.stem] = f"# {own[1]}\n\n{links}\n\n{own[2]}\n{lowered}"
    path.parent.mkdir(parents=True, exist_ok=True)
    for stem, text in pages.items():
        path.with_name(f"{stem}.html").write_text(manual_page(text, DOCS), "utf-8")
