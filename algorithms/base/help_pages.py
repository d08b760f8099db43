"""Finding out about an algorithm: the words that it is found by, and its Help button's pages."""

from __future__ import annotations

import re
from contextlib import suppress
from functools import partial
from pathlib import Path

from qgis.core import QgsProcessingUtils

DOCS = Path(__file__).resolve().parents[2] / "docs"
#: The chapter that follows an algorithm's own part of the reference: by its id, else its group's.
CHAPTERS = {
    "migration": "migration",
    "comparelayers": "checking",
    "identifycrs": "archives",
    "installmodels": "poland",
    "migratefolder": "archives",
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
#: A line of the reference that names rows of a shared table.
_SHARED = re.compile(r"^\[(Shared \w+)\]\(.*?\): (.*)\.$", re.MULTILINE)
_OLD_AND_NEW = (
    "układ 1965,układ 1942,układ 1992,układ 2000,PL-1992,PL-2000,PUWG,transformacja,przeliczenie,"
    "СК-42,СК-63,УСК-2000,SK-42,SK-63,перерахунок,трансформація"
)
_MIGRATION = f"{_OLD_AND_NEW},МСК,HDKS,HTRS96,transformacija"
_FIT = "wpasowanie,punkty dostosowania,transformacja,опорні точки,identične točke,transformacija"
_GEOID = "geoida,quasigeoida,геоїд,квазігеоїд,model geoida"
_LIST = "wykaz współrzędnych,каталог координат,popis koordinata,BLH,XYH"
SEARCH_WORDS = {
    "addareas": "pole powierzchni,działka,poprawka odwzorowawcza,EGiB,площа,ділянка,površina",
    "addecef": "BLH,XYZ,geocentryczne,геоцентричні,geocentrične",
    "adddms": "BLH,stopnie minuty sekundy,градуси мінути секунди",
    "addscalefactor": "zniekształcenie,zbieżność południków,зближення меридіанів,mjerilo",
    "comparelayers": "porównanie,kontrola,odbiór,порівняння,перевірка,usporedba,provjera",
    "convertheights": f"{_GEOID},BLH,wysokości normalne,нормальні висоти,nadmorska visina",
    "estimatehelmert": f"{_FIT},7 parametrów,7 параметрів,7 parametara",
    "exportcoordinates": _LIST,
    "exportgrid": f"{_MIGRATION},siatka,сітка,mreža",
    "helmert": "transformacja,трансформація,transformacija,HDKS,HTRS96",
    "identifycrs": f"{_OLD_AND_NEW},HDKS,HTRS96,jaki układ,rozpoznaj,визначити,prepoznaj",
    "importcoordinates": f"{_LIST},xlsx,ods,excel",
    "installmodels": f"{_GEOID},korekta globalna,Kronsztadt",
    "krasowskitogrs80": f"{_OLD_AND_NEW},Krasowskiego,Красовського",
    "localfit": f"{_FIT},korekta Hausbrandta",
    "migrate": f"{_MIGRATION},{_FIT},korekta globalna,Kronsztadt",
    "migratedxf": f"{_MIGRATION},wpasowanie,mapa zasadnicza,rysunek,креслення,топоплан,crtež",
    "migratefolder": f"{_MIGRATION},{_FIT},archiwum,katalog,архів,тека,arhiva,mapa",
    "migrateproject": f"{_MIGRATION},{_FIT},projekt,проєкт,проект",
    "migrateraster": f"{_MIGRATION},wpasowanie,skan,NMT,растр,sken",
    "pointsfromecef": "BLH,XYZ,geocentryczne,геоцентричні,geocentrične",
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


def _shared_table(reference: str, mention: re.Match[str]) -> str:
    """Return the rows of the shared parameters, fields or outputs that a line of names lists."""
    title, names = mention.groups()
    table = reference.partition(f"\n## {title}\n\n")[2].partition("\n\n")[0]
    header, rule, *rows = table.split("\n")
    by_name = {row.split()[1]: row for row in rows}
    return "\n".join([header, rule, *(by_name[name] for name in names.split(", "))])


def _write(path: Path, name: str, chapter: str) -> None:
    from ...reports.manual import manual_page  # on first use

    texts = {source.stem: source.read_text("utf-8") for source in DOCS.glob("*.md")}
    reference = texts.get("reference", "")
    own = re.search(rf"^### {name}\n+\*\*(.*?)\.\*\* (.*?)^##", reference, re.M | re.S)
    if own is None:
        raise FileNotFoundError
    details = _SHARED.sub(partial(_shared_table, reference), own[2])
    links = "[How to](how-to.md) · [Glossary](glossary.md) · [Shared rules](rules.md)"
    links += " · [Reference](reference.md)"
    lowered = re.sub(r"^#", "##", texts[chapter], flags=re.MULTILINE)
    pages = {} if path.parent.exists() else texts
    pages[path.stem] = f"# {own[1]}\n\n{links}\n\n{details}\n{lowered}"
    path.parent.mkdir(parents=True, exist_ok=True)
    for stem, text in pages.items():
        path.with_name(f"{stem}.html").write_text(manual_page(text, DOCS), "utf-8")
