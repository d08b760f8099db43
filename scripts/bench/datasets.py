"""Seeded GeoPackages and lists for the benchmark."""

from __future__ import annotations

import sqlite3
import struct
from pathlib import Path

import numpy as np
from osgeo import gdal, ogr, osr

gdal.UseExceptions()
CHUNK = 50_000


def points(path: Path, count: int) -> None:
    """Points with Z over Poland, in EPSG:4179."""
    rng = np.random.default_rng(1)
    with _Table(path, 4179, ogr.wkbPoint25D) as table:
        header = b"GP\0\1" + struct.pack("<iBI", 4179, 1, 1001)
        for _ in range(count // CHUNK):
            xyz = rng.uniform([14.2, 49.1, 0], [24.1, 54.8, 900], (CHUNK, 3))
            table.add([header + row.tobytes() for row in xyz])


def parcels(path: Path, count: int) -> None:
    """Polygons of 20 vertices in układ 1965, zone IV."""
    rng, angles = np.random.default_rng(2), np.append(np.linspace(0, 6, 19), 0)
    ring = 30 * np.column_stack([np.cos(angles), np.sin(angles)])
    with _Table(path, 2174, ogr.wkbPolygon) as table:
        start, polygon = b"GP\0\3" + struct.pack("<i", 2174), struct.pack("<BIII", 1, 3, 1, 20)
        for _ in range(count // CHUNK):
            rings = rng.uniform([3.7e6, 5.5e6], [3.8e6, 5.7e6], (CHUNK, 1, 2)) + ring
            boxes = np.stack([rings.min(axis=1), rings.max(axis=1)], axis=2)
            table.add([start + b.tobytes() + polygon + r.tobytes() for b, r in zip(boxes, rings)])


def coordinate_list(path: Path, count: int) -> None:
    """The usual `nr X Y H`, in EPSG:2177."""
    xyz = np.random.default_rng(3).uniform([5.6e6, 6.42e6, 0], [5.9e6, 6.58e6, 900], (count, 3))
    np.savetxt(path, np.column_stack([np.arange(count), xyz]), "%d %.3f %.3f %.3f")


def control_table(path: Path, count: int) -> None:
    """Common points over the parcels, with a smooth distortion and noise."""
    rng = np.random.default_rng(4)
    old = rng.uniform([5.5e6, 3.7e6], [5.7e6, 3.8e6], (count, 2))
    new = old + 0.3 * np.sin(old / 2e4) + rng.normal(0, 0.02, old.shape)
    np.savetxt(path, np.column_stack([np.arange(count), old, new]), "%d" + " %.3f" * 4)


class _Table:
    """A layer with a name and a number, filled through SQLite. Reading needs no spatial index."""

    def __init__(self, path: Path, epsg: int, kind: int) -> None:
        reference = osr.SpatialReference()
        reference.ImportFromEPSG(epsg)
        dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
        layer = dataset.CreateLayer("data", reference, kind, ["SPATIAL_INDEX=NO"])
        layer.CreateField(ogr.FieldDefn("name", ogr.OFTString))
        layer.CreateField(ogr.FieldDefn("value", ogr.OFTReal))
        del layer, dataset
        self._path, self._database = path, sqlite3.connect(path)

    def add(self, blobs: list[bytes]) -> None:
        rows = ((blob, f"P{n}", n / 7) for n, blob in enumerate(blobs))
        self._database.executemany("INSERT INTO data (geom, name, value) VALUES (?, ?, ?)", rows)

    def __enter__(self) -> _Table:
        return self

    def __exit__(self, *_: object) -> None:
        self._database.execute(
            "UPDATE gpkg_ogr_contents SET feature_count = (SELECT count(*) FROM data)"
        )
        self._database.commit()
        self._database.close()
        ogr.Open(str(self._path), 1).ExecuteSQL("RECOMPUTE EXTENT ON data")
