"""Small layers with one awkward trait each, which OGR writes in the formats that people have."""

import re
from typing import NamedTuple

from osgeo import gdal, ogr, osr
from qgis.core import QgsCoordinateReferenceSystem, QgsFeatureRequest, QgsVectorLayer

from support.own_reader import read, read_temporary

TEXT, WHOLE, LONG, REAL = ogr.OFTString, ogr.OFTInteger, ogr.OFTInteger64, ogr.OFTReal
OLD = 2174


class Field(NamedTuple):
    name: str
    kind: int
    values: list
    subtype: int = ogr.OFSTNone


#: Every layer has these. The first pairs the rows, and no two share a value.
LABEL = Field("nr", TEXT, ["12/1", "12/2", "13/1"])
PLAIN = [
    LABEL,
    Field("owner", TEXT, ["Ala", "Łękawica", "Київ"]),
    Field("share", REAL, [0.5, 0.25, 0.125]),
    Field("built", WHOLE, [1961, 1975, 1998]),
]


class Trait(NamedTuple):
    """``shapes`` are WKT, in which x0, x1, y0 and y1 stand for a row's own coordinates."""

    fields: list = PLAIN
    shapes: tuple = ("POINT (x0 y0)",) * 3


def _amid(*fields):
    return Trait([*PLAIN[:2], *fields, *PLAIN[2:]])


def _shaped(wkt):
    return Trait(shapes=(wkt,) * 3)


KEYS = [7, 8, 20]
TRAITS = {
    "plain": Trait(),
    "fid first": Trait([Field("fid", WHOLE, KEYS), *PLAIN]),
    "fid last": Trait([*PLAIN, Field("fid", WHOLE, KEYS)]),
    "FID in capitals": _amid(Field("FID", LONG, KEYS)),
    "ogc_fid": _amid(Field("ogc_fid", WHOLE, KEYS)),
    "OBJECTID": _amid(Field("OBJECTID", WHOLE, KEYS)),
    "id and pk": _amid(Field("id", WHOLE, KEYS), Field("pk", WHOLE, [3, 2, 1])),
    "keys of text": _amid(*(Field(n, TEXT, list("abc")) for n in ("fid", "ogc_fid", "OBJECTID"))),
    "keys that repeat": _amid(
        *(Field(n, WHOLE, [4, 4, 5]) for n in ("fid", "ogc_fid", "OBJECTID"))
    ),
    "keys from 0": _amid(*(Field(n, LONG, [0, 1, 2]) for n in ("fid", "ogc_fid", "OBJECTID"))),
    "keys with a NULL": _amid(
        *(Field(n, WHOLE, [4, 9, None]) for n in ("fid", "ogc_fid", "OBJECTID"))
    ),
    "geom": _amid(*(Field(n, TEXT, [n + c for c in "abc"]) for n in ("geom", "geometry", "Shape"))),
    "case": _amid(Field("town", TEXT, list("abc")), Field("TOWN", TEXT, list("def"))),
    "long names": _amid(
        Field("land_register_number_of_the_parcel_then", TEXT, list("abc")),
        Field("land_register_number_of_the_parcel_now", TEXT, list("def")),
        Field("właściciel", TEXT, list("ghi")),
        Field("nr-ark 2", TEXT, list("jkl")),
    ),
    "long text": _amid(Field("remark", TEXT, ["ż" * 300, 'it\'s "so",\nhe; said', "007"])),
    "NULLs": _amid(
        Field("remark", TEXT, ["a", None, "c"]),
        Field("floors", WHOLE, [0, None, 2]),
        Field("price", REAL, [0.0, None, 2.5]),
    ),
    "64 bits": _amid(Field("teryt", LONG, [4610136600, 2**53 + 1, -(2**62)])),
    "flags": _amid(Field("listed", WHOLE, [1, 0, 1], ogr.OFSTBoolean)),
    "dates": _amid(Field("entered", ogr.OFTDate, ["1998-03-12", "1899-01-01", "2024-02-29"])),
    "zones": _amid(
        Field(
            "surveyed",
            ogr.OFTDateTime,
            ["2024-05-01T12:30:15+02:00", "2024-05-01T12:30:15.250Z", "1998-03-12T23:59:59Z"],
        )
    ),
    "JSON": _amid(Field("info", TEXT, ['{"a": [1, "ż"]}', '{"b": null}', "[1, 2]"], ogr.OFSTJSON)),
    "lists": _amid(Field("sheets", ogr.OFTIntegerList, [[1, 2], [3], [4, 5, 6]])),
    "blobs": _amid(
        Field("photo", ogr.OFTBinary, ["00FF10", "89504E47", "C5BC"]),
        Field("scan", ogr.OFTBinary, ["FFD8", None, "FFD8"]),
    ),
    "Z and M": _shaped("POINT ZM (x0 y0 101.5 7)"),
    "lines with M": _shaped("LINESTRING M (x0 y0 1, x1 y1 2)"),
    "polygons with Z": _shaped("POLYGON Z ((x0 y0 1, x0 y1 2, x1 y1 3, x0 y0 1))"),
    "parts": _shaped("MULTILINESTRING ((x0 y0, x1 y1), (x1 y0, x0 y1))"),
    "arcs": _shaped("COMPOUNDCURVE (CIRCULARSTRING (x0 y0, x0 y1, x1 y1))"),
    "arcs with Z": _shaped("COMPOUNDCURVE Z (CIRCULARSTRING Z (x0 y0 1, x0 y1 2, x1 y1 3))"),
    "no geometry": Trait(shapes=("POINT (x0 y0)", None, "POINT (x0 y0)")),
}


class Format(NamedTuple):
    driver: str
    ending: str
    options: tuple = ()
    dataset_options: tuple = ()
    #: Whether it can hold two names that differ in case alone.
    minds_case: bool = False


#: With these, a field named like the usual key or geometry column is an ordinary one.
OWN_NAMES = ("FID=own_key", "GEOMETRY_NAME=own_shape")
FORMATS = {
    "gpkg": Format("GPKG", "gpkg", OWN_NAMES),
    "gpkg keyed by fid": Format("GPKG", "gpkg", OWN_NAMES[1:]),
    "sqlite": Format("SQLite", "sqlite", (*OWN_NAMES[1:], "LAUNDER=NO")),
    "shp": Format("ESRI Shapefile", "shp", ("ENCODING=UTF-8",)),
    "geojson": Format("GeoJSON", "geojson", minds_case=True),
    "csv": Format("CSV", "csv", ("GEOMETRY=AS_WKT", "CREATE_CSVT=YES")),
    "xlsx": Format("XLSX", "xlsx"),
    "tab": Format("MapInfo File", "tab"),
    "gml": Format("GML", "gml"),
    "fgb": Format("FlatGeobuf", "fgb", ("SPATIAL_INDEX=NO",), minds_case=True),
    "gdb": Format("OpenFileGDB", "gdb", OWN_NAMES),
    "postgis": Format("PostgreSQL", "", (*OWN_NAMES, "LAUNDER=NO", "OVERWRITE=YES")),
    "memory": Format("FlatGeobuf", "fgb", ("SPATIAL_INDEX=NO",), minds_case=True),
}


def awkward_layer(trait, kind, folder, postgis):
    """Return a layer in układ 1965, and its rows: whatever its format has made of the trait."""
    form, name = FORMATS[kind], "from_" + kind.replace(" ", "_")
    address = f"PG:{postgis.address()}" if kind == "postgis" else f"{folder}/{name}.{form.ending}"
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        _write(TRAITS[trait], form, address, name)
    finally:
        gdal.PopErrorHandler()
    if kind == "postgis":
        uri = f'{postgis.address()} key=\'own_key\' table="public"."{name}" (own_shape)'
        layer, rows = QgsVectorLayer(uri, kind, "postgres"), read(address, name)
    else:
        layer, rows = QgsVectorLayer(address, kind), read(address)
    if kind == "memory":
        layer = layer.materialize(QgsFeatureRequest())
        rows = read_temporary(layer)
    assert layer.isValid() and len(rows) >= 2
    layer.setCrs(QgsCoordinateReferenceSystem(f"EPSG:{OLD}"))
    return layer, rows


def _write(trait, form, address, name):
    driver = ogr.GetDriverByName(form.driver)
    dataset = driver.CreateDataSource(address, list(form.dataset_options))
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(OLD)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    texts = trait.shapes
    if not dataset.TestCapability(ogr.ODsCCurveGeometries):
        texts = [text and re.sub(r"COMPOUND.*CIRCULAR(.*)\)", r"LINE\1", text) for text in texts]
    shapes = [_placed(wkt, row) for row, wkt in enumerate(texts)]
    layer = dataset.CreateLayer(name, crs, shapes[0].GetGeometryType(), list(form.options))
    created = [field for field in trait.fields if _create(layer, field, form)]
    first = layer.GetLayerDefn().GetFieldCount() - len(created)  # a CSV's WKT comes before them
    for row, shape in enumerate(shapes):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(shape)
        for index, field in enumerate(created, first):
            if field.values[row] is None:
                feature.SetFieldNull(index)
            elif field.kind == ogr.OFTBinary:
                feature.SetFieldBinaryFromHexString(index, field.values[row])
            else:
                feature[index] = field.values[row]
        layer.CreateFeature(feature)


def _create(layer, field, form):
    """Add a field, and tell whether the format has taken it."""
    is_key = field.name.casefold() == layer.GetFIDColumn().casefold()
    if is_key and (field.kind == TEXT or len(set(field.values) - {None}) < 3):
        return False
    if layer.GetLayerDefn().GetFieldIndex(field.name) >= 0 and not form.minds_case:
        return False
    definition = ogr.FieldDefn(field.name, field.kind)
    definition.SetSubType(field.subtype)
    if field.kind == ogr.OFTIntegerList and form.driver == "FlatGeobuf":
        return False  # it would take the field, and then refuse the rows
    return layer.CreateField(definition) == ogr.OGRERR_NONE


def _placed(wkt, row):
    if wkt is None:
        return None
    x, y = 3725000.125 + 100 * row, 5565000.375 + 50 * row
    for name, value in {"x0": x, "x1": x + 30, "y0": y, "y1": y + 20}.items():
        wkt = wkt.replace(name, str(value))
    return ogr.CreateGeometryFromWkt(wkt)
