"""Seeded GeoPackages and lists for the benchmark."""

from __future__ import annotations

import itertools
import shutil
import sqlite3
import struct
from pathlib import Path
from typing import Any

import numpy as np
import pyproj
from osgeo import gdal, ogr, osr

gdal.UseExceptions()
CHUNK = 50_000
#: The corners between which the data of each CRS lies.
CORNERS = {
    4179: ((14.2, 49.1), (24.1, 54.8)),
    2174: ((3.7e6, 5.5e6), (3.8e6, 5.7e6)),
    2177: ((6.42e6, 5.6e6), (6.58e6, 5.9e6)),
}


def points(path: Path, count: int, epsg: int = 4179) -> None:
    """Points with Z, by default all over Poland."""
    rng, (low, high) = np.random.default_rng(1), CORNERS[epsg]
    with _Table(path, epsg, ogr.wkbPoint25D) as table:
        header = b"GP\0\1" + struct.pack("<iBI", epsg, 1, 1001)
        for _ in range(count // CHUNK):
            xyz = rng.uniform([*low, 0], [*high, 900], (CHUNK, 3))
            table.add([header + row.tobytes() for row in xyz])


def parcels(path: Path, count: int, epsg: int = 2174) -> None:
    """Polygons of 20 vertices, by default in układ 1965, zone IV."""
    _polygons(path, epsg, np.random.default_rng(2).uniform(*CORNERS[epsg], (count, 2)), 20)


def _polygons(path: Path, epsg: int, middles: np.ndarray, vertices: int) -> None:
    angles = np.append(np.linspace(0, 6, vertices - 1), 0)
    ring = 30 * np.column_stack([np.cos(angles), np.sin(angles)])
    start, polygon = b"GP\0\3" + struct.pack("<i", epsg), struct.pack("<BIII", 1, 3, 1, vertices)
    with _Table(path, epsg, ogr.wkbPolygon) as table:
        for first in range(0, len(middles), CHUNK):
            rings = middles[first : first + CHUNK, None] + ring
            boxes = np.stack([rings.min(axis=1), rings.max(axis=1)], axis=2)
            table.add([start + b.tobytes() + polygon + r.tobytes() for b, r in zip(boxes, rings)])


def old_points(path: Path, count: int) -> None:
    points(path, count, 2174)


def grid_points(path: Path, count: int) -> None:
    points(path, count, 2177)


def new_parcels(path: Path, count: int) -> None:
    parcels(path, count, 2177)


def coordinate_list(path: Path, count: int) -> None:
    """The usual `nr X Y H`, in EPSG:2177."""
    xyz = np.random.default_rng(3).uniform([5.6e6, 6.42e6, 0], [5.9e6, 6.58e6, 900], (count, 3))
    np.savetxt(path, np.column_stack([np.arange(count), xyz]), "%d %.3f %.3f %.3f")


def _in_county(count: int, seed: int, has_town: bool) -> np.ndarray:
    """Places in a square of 40 km in zone IV; with a town, half within some 2 km of its middle."""
    rng = np.random.default_rng(seed)
    places = rng.uniform([3.72e6, 5.56e6], [3.76e6, 5.6e6], (count, 2))
    if has_town:
        places[::2] = rng.normal([3.73e6, 5.58e6], 1000, places[::2].shape)
    return places


def county(path: Path, count: int, has_town: bool = False) -> None:
    """Parcels of 12 vertices."""
    _polygons(path, 2174, _in_county(count, 2, has_town), 12)


def network(path: Path, count: int, has_town: bool = False) -> None:
    """The county's control points, with a smooth distortion and noise."""
    old = _in_county(count, 4, has_town)[:, ::-1]
    new = np.column_stack(pyproj.Transformer.from_crs(2174, 2177).transform(*old.T))
    new += 0.3 * np.sin(old / 5e3) + np.random.default_rng(5).normal(0, 0.02, old.shape)
    np.savetxt(path, np.column_stack([np.arange(count), old, new]), "%d" + " %.3f" * 4)


def town_county(path: Path, count: int) -> None:
    county(path, count, has_town=True)


def town_network(path: Path, count: int) -> None:
    network(path, count, has_town=True)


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


def _sheet(path: Path, side: int, bands: int, kind: int, options: list[str], draw: Any) -> None:
    sheet = gdal.GetDriverByName("GTiff").Create(str(path), side, side, bands, kind, options)
    sheet.SetGeoTransform([3724500, 0.1, 0, 5565500, 0, -0.1])
    sheet.SetProjection(osr.GetUserInputAsWKT("EPSG:2174"))
    for top in range(0, side, 500):
        y, x = np.ogrid[top : top + 500, :side]
        relief = np.sin(x / 310) * np.cos(y / 470) + np.sin((x + y) / 830)
        sheet.WriteRaster(0, top, side, 500, draw(relief).tobytes() * bands)


def scan(path: Path, side: int) -> None:
    """Contour lines in one bit."""
    options = ["NBITS=1", "COMPRESS=CCITTFAX4"]
    _sheet(path, side, 1, gdal.GDT_Byte, options, lambda relief: relief % 0.2 < 0.01)


def colour_sheet(path: Path, side: int) -> None:
    _sheet(path, side, 3, gdal.GDT_Byte, [], lambda relief: np.uint8(128 + 60 * relief))


def terrain(path: Path, side: int) -> None:
    _sheet(path, side, 1, gdal.GDT_Float32, [], lambda relief: np.float32(200 + 9 * relief))


def base_map(path: Path, megabytes: int) -> None:
    """Lines, polylines, text, symbols and arcs in układ 1965, zone IV, as R2000 writes them."""
    rng, records = np.random.default_rng(5), []
    for handle, (x, y) in enumerate(rng.uniform([3.72e6, 5.56e6], [3.73e6, 5.57e6], (6000, 2))):
        at = f" 10 {x:.3f} 20 {y:.3f} 30 0.0"
        ring = "".join(f" 10 {x + n:.3f} 20 {y + n * n:.3f}" for n in range(8))
        kind, data = (
            ("LINE", f"AcDbLine{at} 11 {x + 9:.3f} 21 {y + 5:.3f} 31 0.0"),
            ("LWPOLYLINE", f"AcDbPolyline 90 8 70 1{ring}"),
            ("TEXT", f"AcDbText{at} 40 1.25 1 {handle}/2 50 12.5 100 AcDbText"),
            ("INSERT", f"AcDbBlockReference 2 MARK{at}"),
            ("POINT", f"AcDbPoint{at}"),
            ("ARC", f"AcDbCircle{at} 40 6.0 100 AcDbArc 50 10.0 51 40.0"),
        )[handle % 6]
        records.append(f"0 {kind} 5 %X 330 1F 100 AcDbEntity 8 Granice 62 3 100 {data}")
    _drawing(path, megabytes, "AC1015", records)


def contours(path: Path, megabytes: int) -> None:
    """Polylines of 200 vertices there, each vertex a record, as R12 writes them."""
    places = np.random.default_rng(6).uniform([3.72e6, 5.56e6], [3.73e6, 5.57e6], (50, 200, 2))
    records = []
    for line in places:
        records.append("0 POLYLINE 5 %X 8 Warstwice 66 1 10 0.0 20 0.0 30 120.0")
        records += [f"0 VERTEX 5 %X 8 Warstwice 10 {x:.3f} 20 {y:.3f} 30 120.0" for x, y in line]
        records.append("0 SEQEND 5 %X 8 Warstwice")
    _drawing(path, megabytes, "AC1009", records)


def _drawing(path: Path, megabytes: int, version: str, records: list[str]) -> None:
    """Repeat some records, each with a new handle."""

    def lines(text: str) -> str:
        words = text.split()
        return "".join(f"{code:>3}\n{value}\n" for code, value in zip(words[::2], words[1::2]))

    mark = "0 BLOCK 2 MARK 10 0 20 0 0 LINE 8 0 10 -1 20 0 11 1 21 0 0 ENDBLK"
    template, handles = lines(" ".join(records)), itertools.count(0x100)
    with open(path, "w", encoding="ascii", newline="\r\n") as stream:
        stream.write(lines(f"0 SECTION 2 HEADER 9 $ACADVER 1 {version} 0 ENDSEC"))
        stream.write(lines(f"0 SECTION 2 BLOCKS {mark} 0 ENDSEC 0 SECTION 2 ENTITIES"))
        while stream.tell() < megabytes * 10**6:
            stream.write(template % tuple(itertools.islice(handles, len(records))))
        stream.write(lines("0 ENDSEC 0 EOF"))


def sheet_control(path: Path, count: int) -> None:
    """Around those sheets, with errors of 3 cm."""
    random = np.random.default_rng(1)
    old = np.add(random.uniform(-200, 1200, (count, 2)), (5564500, 3724500))
    new = np.column_stack(pyproj.Transformer.from_crs(2174, 2177).transform(*old.T))
    np.savetxt(path, np.column_stack([range(count), old, random.normal(new, 0.03)]), "%.3f")


def copies(paths: list[str], folder: Path) -> list[str]:
    """Give each of some datasets a name of its own in a folder."""
    for number, path in enumerate(map(Path, paths)):
        for ending in (".shp", ".shx", ".dbf", ".prj") if path.suffix == ".shp" else [path.suffix]:
            shutil.copy(path.with_suffix(ending), folder / f"layer{number}{ending}")
    return [str(folder / f"layer{n}{Path(path).suffix}") for n, path in enumerate(paths)]


def archive(folder: Path, count: int) -> list[str]:
    """Small datasets in folders of 50. Half are shapefiles, and each other kind has a tenth."""
    (kinds := folder / "kinds").mkdir(parents=True)
    parcels(kinds / "a.gpkg", 20)
    for ending in ("shp", "tab"):
        gdal.VectorTranslate(str(kinds / f"a.{ending}"), str(kinds / "a.gpkg"))
    gdal.VectorTranslate(
        str(kinds / "a.dxf"), str(kinds / "a.gpkg"), SQLStatement="SELECT geom FROM data"
    )
    scan(kinds / "a.tif", 500)
    places = np.random.default_rng(1).uniform([5.56e6, 3.72e6], [5.57e6, 3.73e6], (50, 2))
    np.savetxt(kinds / "a.txt", np.column_stack([range(50), places]), ["%d", "%.2f", "%.2f"])
    parts = {".shp": (".shx", ".dbf", ".prj"), ".tab": (".map", ".dat", ".id")}
    endings, paths = itertools.cycle([*[".shp"] * 5, ".gpkg", ".tab", ".dxf", ".tif", ".txt"]), []
    for number, ending in zip(range(count), endings):
        path = folder / "old" / str(number // 50) / f"{number}{ending}"
        path.parent.mkdir(parents=True, exist_ok=True)
        for part in (ending, *parts.get(ending, ())):
            shutil.copy(kinds / f"a{part}", path.with_suffix(part))
        paths.append(str(path))
    return paths


def tables(paths: list[str], folder: Path) -> list[str]:
    """Make each of some datasets a table of one GeoPackage, and return the layers' sources."""
    path = str(folder / "all.gpkg")
    package = gdal.GetDriverByName("GPKG").Create(path, 0, 0, 0, gdal.GDT_Unknown)
    for number, one in enumerate(paths):
        gdal.VectorTranslate(package, one, layerName=f"table{number}")
    return [f"{path}|layername=table{number}" for number in range(len(paths))]
