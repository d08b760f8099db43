"""Reads layers and compares them, with OGR and sqlite3 and none of the plugin's code."""

import json
import re
import sqlite3
from contextlib import closing, suppress
from datetime import date, datetime, time, timedelta, timezone
from typing import NamedTuple

import numpy as np
from osgeo import gdal, ogr
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, Qt, QTime, QVariant

#: Of OGR's flag for a time zone: the value for UTC, and what one more adds.
UTC_FLAG, ZONE_STEP = 100, timedelta(minutes=15)


class Row(NamedTuple):
    values: dict
    geometry: ogr.Geometry


class Difference(NamedTuple):
    """``subject`` is a field's name, or a part of the geometry, or "rows" or "order"."""

    subject: str
    before: object
    after: object


def read(address, table=None):
    """The rows of a file's layer or of a PostGIS table, with the key among their values."""
    dataset = gdal.OpenEx(str(address), gdal.OF_VECTOR)
    layer = dataset.GetLayer(table or 0)
    key, rows = layer.GetFIDColumn(), []
    in_sqlite = dataset.GetDriver().ShortName in ("GPKG", "SQLite")
    for feature in layer:
        values = {key: feature.GetFID()} if key else {}
        values.update({_name(f): _value(feature, n) for n, f in enumerate(layer.schema)})
        if in_sqlite:
            values = _as_stored(address, layer.GetName(), feature.GetFID())
            values.pop(layer.GetGeometryColumn(), None)
        geometry = feature.GetGeometryRef()
        rows.append(Row(values, None if geometry is None else geometry.Clone()))
    return rows


def read_temporary(layer):
    """The rows of a layer in memory, which only QGIS can read."""
    rows = []
    for feature in layer.getFeatures():
        values = dict(zip(layer.fields().names(), map(_from_qt, feature.attributes())))
        wkb = bytes(feature.geometry().asWkb())
        rows.append(Row(values, ogr.CreateGeometryFromWkb(wkb) if wkb else None))
    return rows


def _name(field):
    """A name that a format has cut within a letter is no longer UTF-8."""
    return field.GetName().encode(errors="surrogateescape").decode(errors="replace")


def _value(feature, index):
    kind = feature.GetFieldType(index)
    if not feature.IsFieldSetAndNotNull(index):
        return None
    if kind == ogr.OFTBinary:
        return bytes(feature.GetFieldAsBinary(index))
    if kind not in (ogr.OFTDate, ogr.OFTTime, ogr.OFTDateTime):
        return feature.GetField(index)
    year, month, day, hour, minute, seconds, flag = feature.GetFieldAsDateTime(index)
    zone = timezone((flag - UTC_FLAG) * ZONE_STEP) if flag > 1 else None
    clock = time(hour, minute, int(seconds), round(seconds % 1 * 1000) * 1000, zone)
    if kind == ogr.OFTTime:
        return clock
    day = date(year, month, day)
    return day if kind == ogr.OFTDate else datetime.combine(day, clock)


def _as_stored(path, table, rowid):
    """OGR converts what it finds in SQLite to the column's type. sqlite3 does not."""
    with closing(sqlite3.connect(path)) as database:
        cursor = database.execute(f'SELECT * FROM "{table}" WHERE _rowid_ = ?', [rowid])
        return dict(zip([column[0] for column in cursor.description], cursor.fetchone()))


def _from_qt(value):
    if isinstance(value, (QVariant, QByteArray, QDate, QTime, QDateTime)) and value.isNull():
        return None
    if isinstance(value, (QDate, QTime, QDateTime)):
        return value.toString(Qt.DateFormat.ISODateWithMs)
    return bytes(value) if isinstance(value, QByteArray) else value


def same_value(before, after):
    """Tell whether a value has survived. Text that spells it exactly counts as the value."""
    if before is None or after is None:
        return before is after
    if isinstance(before, str) and isinstance(after, str) and before == after:
        return True
    if isinstance(before, str) and isinstance(after, (int, float)):
        return before == str(after)
    if type(_meaning(before)) is date and isinstance(_meaning(after), datetime):
        return _meaning(after).replace(tzinfo=None) == datetime.combine(_meaning(before), time())
    if isinstance(before, bytes) and isinstance(after, str):
        return before.hex() == after.lower()
    return _meaning(before) == _meaning(after)


def _meaning(value):
    """Text as the number, the JSON or the time that it spells. Zones differ from no zone."""
    if isinstance(value, str):
        with suppress(ValueError):
            return json.loads(value)
        iso = re.sub(r"^(\d{4})/(\d\d)/", r"\1-\2-", value)
        for kind in (date, time, datetime):
            with suppress(ValueError):
                return kind.fromisoformat(iso)
    return value


def differences(before, after, label, *, names=None, moved=None, tolerance=1e-6):
    """List how the rows after differ from those before. The field ``label`` pairs them.

    ``names`` gives the new names of any fields, and ``moved`` where arrays of x and y belong.
    """
    labels = [[_lookup(row, label) for row in rows] for rows in (before, after)]
    if sorted(map(str, labels[0])) != sorted(map(str, labels[1])):
        return [Difference("rows", *labels)]
    found = [Difference("order", *labels)] * (labels[0] != labels[1])
    paired = dict(zip(labels[1], after))
    for old, new in zip(before, map(paired.get, labels[0])):
        for name, value in old.values.items():
            stored = _lookup(new, (names or {}).get(name, name))
            if not same_value(value, stored):
                found.append(Difference(name, value, stored))
        found += _of_geometry(old.geometry, new.geometry, moved, tolerance)
    return found


def _lookup(row, name):
    """Names are alike in any case, as they are to QGIS and to SQL."""
    in_any_case = {key.casefold(): value for key, value in row.values.items()}
    return row.values.get(name, in_any_case.get(name.casefold(), "no such field"))


def _of_geometry(old, new, moved, tolerance):
    old, new = (None if one is None or one.IsEmpty() else _one_part(one) for one in (old, new))
    if old is None or new is None:
        return [] if old is new else [Difference("missing geometry", str(old), str(new))]
    texts = old.ExportToIsoWkt(), new.ExportToIsoWkt()
    if old.HasCurveGeometry(True) != new.HasCurveGeometry(True):
        return [Difference("CircularString", *texts)]
    first, second = _vertices(old), _vertices(new)
    if old.GetGeometryName() != new.GetGeometryName() or first.shape != second.shape:
        return [Difference("kind of geometry", *texts)]
    if moved:
        first[:, :2] = np.column_stack(moved(*first[:, :2].T))
    if np.abs(first - second)[:, :2].max() > np.abs(first - second[::-1])[:, :2].max():
        second = second[::-1]  # formats turn rings round
    gaps = np.abs(first - second).max(axis=0)
    agreements = {
        "coordinates": gaps[:2].max() <= tolerance,
        "Z": old.Is3D() == new.Is3D() and gaps[2] < 1e-6,
        "M": old.IsMeasured() == new.IsMeasured() and gaps[3] < 1e-6,
    }
    return [Difference(subject, *texts) for subject, agrees in agreements.items() if not agrees]


def _one_part(geometry):
    """A shapefile or a FileGDB does not tell a line from a multi-line of one part."""
    wrappers = ("MULTILINESTRING", "MULTIPOLYGON", "MULTICURVE", "MULTISURFACE", "COMPOUNDCURVE")
    while geometry.GetGeometryName() in wrappers and geometry.GetGeometryCount() == 1:
        geometry = geometry.GetGeometryRef(0).Clone()
    return geometry


def _vertices(geometry):
    if parts := [geometry.GetGeometryRef(n) for n in range(geometry.GetGeometryCount())]:
        return np.vstack([_vertices(part) for part in parts])
    return np.array([geometry.GetPointZM(n) for n in range(geometry.GetPointCount())])


def reads_fields_of(ending):
    """Debian's newest GDAL has no libkml. It writes a KML file's fields, and cannot read them."""
    return ending != "kml" or ogr.GetDriverByName("LIBKML") is not None
