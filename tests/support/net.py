"""Runs an awkward layer into a destination, and lists the differences that no warning names."""

import re
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pyproj
from osgeo import gdal, ogr
from qgis.core import QgsWkbTypes

from support.awkward_layers import LABEL, OLD
from support.own_reader import differences, read, read_temporary
from support.qgis_app import appending, run

#: PROJ's own way to PL-2000 is within a metre of ours, and the rows are 100 m apart.
MOVED = {"moved": pyproj.Transformer.from_crs(OLD, 2177, always_xy=True).transform, "tolerance": 2}
FILES = ["gpkg", "sqlite", "gdb", "shp", "geojson", "gml", "fgb", "tab", "csv", "xlsx"]
TABLES = ["gpkg table", "sqlite table", "spatialite", "postgis"]
TABLES += ["spatialite keyed by built", "postgis keyed by built"]
APPENDED = [f"append to {name}" for name in ("gpkg", "sqlite", "gpkg table", "postgis")]
DESTINATIONS = ["memory", *FILES, *TABLES, *APPENDED]
#: These words alone stand in warnings about other things too.
_WORDS_FOR = {"rows": "has gained", "coordinates": "rounds the coordinates"}
_NEW_NAME = re.compile(r"name (.+?)(?: for itself.*)?\. The values are kept in the field (.+?)\.")


def unannounced(before, after, warnings, **options):
    """The differences whose subject is in none of some warnings."""
    names = dict(_NEW_NAME.findall("\n".join(warnings)))
    found = differences(before, after, LABEL.name, names=names, **options)
    # A new name is no excuse for a wrong value.
    text = "\n".join(one for one in warnings if not _NEW_NAME.search(one))
    return [one for one in found if not _names(text, one.subject)]


def _names(text, subject):
    in_any_case = re.IGNORECASE * (subject not in ("Z", "M"))
    words = re.escape(_WORDS_FOR.get(subject, subject))
    return re.search(rf"(?<![\w/.]){words}\b", text, in_any_case)


def through_algorithm(layer, before, moves, destination, folder, postgis):
    """Run `migrate`, or the field algorithm that suits the layer."""
    kind = destination.removeprefix("append to ")
    output, address, table = _output(kind, folder, postgis)
    name = "migrate" if moves else _field_algorithm(layer)
    given = {"CORRECTION": 0} if moves else {}
    result = run(name, layer, OUTPUT=output, **given)
    # That a key sorts the rows is a note: there is nothing to do about it.
    warnings = result.feedback.warnings + re.findall("in the order of", result.notes)
    if kind != destination:
        fields, renamed = result.output().fields(), dict(_NEW_NAME.findall(result.warnings))
        del result
        _empty(address, table)
        stored = {old: fields.lookupField(renamed.get(old, old)) for old in layer.fields().names()}
        names = {fields.at(index).name(): old for old, index in stored.items() if index >= 0}
        result = run(name, layer, OUTPUT=appending(output, names, fields=fields), **given)
        warnings = warnings + result.feedback.warnings
    after = read(address, table) if address else read_temporary(result.output())
    if kind in ("csv", "xlsx", "shp", "gml"):
        before, after = ([_blank_as_null(row) for row in rows] for rows in (before, after))
    if kind in ("shp", "tab", "gdb", "fgb", "xlsx"):
        after = [_with_lists(row) for row in after]
    if kind in ("csv", "xlsx"):
        after = [_with_geometry(row) for row in after]
        before = [row if moves else row._replace(geometry=None) for row in before]
    return unannounced(before, after, warnings, **(MOVED if moves else {}))


def layers_of(project):
    """By their names, the rows of a saved project's vector layers."""
    with zipfile.ZipFile(project) as archive:
        text = archive.read(next(name for name in archive.namelist() if name.endswith(".qgs")))
    found = {}
    for layer in ElementTree.fromstring(text).iterfind(".//maplayer[@type='vector']"):
        path, *options = layer.findtext("datasource").split("|")
        table = dict(option.split("=", 1) for option in options).get("layername")
        found[layer.findtext("layername")] = list(
            map(_with_lists, read(Path(project).parent / path, table))
        )
    return found


def _field_algorithm(layer):
    kind = QgsWkbTypes.geometryDisplayString(layer.geometryType())
    return {"Point": "addarcs", "Line": "addlinemetrics", "Polygon": "addareas"}[kind]


def _output(kind, folder, postgis):
    """The text of OUTPUT, and the address and the table that OGR reads it by."""
    if kind == "memory":
        return "memory:", None, None
    key = " key='built'" * kind.endswith("built")
    if kind.startswith("postgis"):
        text = postgis.table("net").replace(" table=", f"{key} table=")
        return text, f"PG:{postgis.address()}", "net"
    path = f"{folder}/result.{kind.split()[0].replace('spatialite', 'sqlite')}"
    if kind.startswith("spatialite"):
        options = ["SPATIALITE=YES", "INIT_WITH_EPSG=NO"]
        ogr.GetDriverByName("SQLite").CreateDataSource(path, options)
        return f"spatialite://dbname='{path}'{key} table=\"t\" (geom)", path, "t"
    if kind in TABLES:
        return f"ogr:dbname='{path}' table=\"t\" (geom)", path, "t"
    return path, path, None


def _empty(address, table):
    dataset = gdal.OpenEx(address, gdal.OF_VECTOR | gdal.OF_UPDATE)
    dataset.ExecuteSQL(f'DELETE FROM "{dataset.GetLayer(table or 0).GetName()}"')


def _blank_as_null(row):
    """Some formats have one spelling for NULL and for empty text."""
    return row._replace(values={k: None if v == "" else v for k, v in row.values.items()})


def _with_lists(row):
    """Where there are neither lists nor JSON, QGIS writes the items with commas between them."""
    text = row.values.get("sheets")
    is_bare = isinstance(text, str) and re.fullmatch(r"[\d,]+", text)
    return row._replace(values={**row.values, "sheets": f"[{text}]"}) if is_bare else row


def _with_geometry(row):
    """A table has the geometry in its last fields."""
    values = {name.casefold(): value for name, value in row.values.items()}
    wkt = values.get("wkt_2", values.get("wkt") if "wkt" in row.values else None)
    if values.get("east"):
        axes = [name for name in ("east", "north", "z", "m") if name in values]
        numbers = " ".join(str(values[name]) for name in axes)
        wkt = f"POINT {''.join(axes[2:]).upper()} ({numbers})"
    return row._replace(geometry=ogr.CreateGeometryFromWkt(wkt) if wkt else None)
