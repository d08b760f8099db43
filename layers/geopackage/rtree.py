"""Filling an SQLite R-tree at once, which older GDAL does row by row, and several times slower.

Boxes are packed into nodes by sort-tile-recursive and written to the R-tree's own tables, as
newer GDAL does too. A node is its depth (in the root alone) and its count, then for each entry
an id and four float32 values, all big-endian.
"""

from __future__ import annotations

import math
import sqlite3
import struct
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...host.sql import ROWS, run_with_rows, statement

#: Features that are sorted together. It bounds the memory.
CHUNK = 1 << 18
ENTRY = np.dtype([("id", ">i8"), ("box", ">f4", 4)])
ROOT = 1


class RtreeWriter:
    """Replaces an R-tree's content with boxes given as columns of min x, max x, min y, max y."""

    def __init__(self, database: sqlite3.Connection, name: str) -> None:
        self._database, self._name = database, name
        size = statement("SELECT length(data) FROM {}", f"{name}_node")
        self._size: int = database.execute(size).fetchone()[0]
        for table in ("node", "rowid", "parent"):
            database.execute(statement("DELETE FROM main.{}", f"{name}_{table}"))
        self._capacity = (self._size - 4) // ENTRY.itemsize
        self._waiting: list[Array] = []
        self._leaves: list[Array] = []
        self._next = ROOT + 1

    def add(self, ids: Array, boxes: Array) -> None:
        """Add features, but for those with NaN."""
        known = ~np.isnan(boxes).any(axis=0)
        exact = boxes[:, known].T
        with np.errstate(over="ignore"):
            rounded = exact.astype(np.float32)
        outward = np.array([-np.inf, np.inf] * 2, np.float32)
        inside = np.where(outward < 0, rounded > exact, rounded < exact)
        entries = np.empty(len(exact), ENTRY)
        entries["id"] = ids[known]
        entries["box"] = np.where(inside, np.nextafter(rounded, outward), rounded)
        self._waiting.append(entries)
        if sum(map(len, self._waiting)) >= CHUNK:
            self._leaves.append(self._pack(_joined(self._waiting), 0))
            self._waiting = []

    def finish(self) -> None:
        """Write the remaining leaves and the levels above them."""
        entries, depth = _joined(self._waiting), 0
        if self._leaves:
            entries, depth = _joined([*self._leaves, self._pack(entries, 0)]), 1
        while len(entries) > self._capacity:
            entries, depth = self._pack(entries, depth), depth + 1
        self._write("node", [ROOT], [self._node(entries, depth)])
        self._link(entries, np.full(len(entries), ROOT), depth)

    def _pack(self, entries: Array, depth: int) -> Array:
        """Write entries into nodes of neighbours, and return the entries for those nodes."""
        if not len(entries):
            return entries
        capacity, place = self._capacity, np.arange(len(entries))
        strip = capacity * math.ceil(math.sqrt(len(entries) / capacity))
        strips = np.empty(place.size, np.int16)
        strips[np.argsort(entries["box"][:, 0].astype(np.float32))] = place // strip
        by_north = np.argsort(entries["box"][:, 2].astype(np.float32))
        entries = entries.take(by_north[np.argsort(strips[by_north], kind="stable")])
        starts, boxes = place[::capacity], entries["box"].astype(np.float32)
        parents = np.empty(starts.size, ENTRY)
        parents["id"] = self._next + np.arange(starts.size)
        parents["box"][:, ::2] = np.minimum.reduceat(boxes[:, ::2], starts)
        parents["box"][:, 1::2] = np.maximum.reduceat(boxes[:, 1::2], starts)
        nodes = [self._node(entries[start : start + capacity], 0) for start in starts.tolist()]
        self._write("node", parents["id"].tolist(), nodes)
        self._link(entries, self._next + place // capacity, depth)
        self._next += starts.size
        return parents

    def _node(self, entries: Array, depth: int) -> bytes:
        return (struct.pack(">HH", depth, len(entries)) + entries.tobytes()).ljust(
            self._size, b"\0"
        )

    def _link(self, entries: Array, nodes: Array, depth: int) -> None:
        ids = entries["id"].astype(np.int64)
        order = np.argsort(ids)
        self._write("parent" if depth else "rowid", ids[order].tolist(), nodes[order].tolist())

    def _write(self, table: str, *columns: list[Any]) -> None:
        insert = statement("INSERT INTO {} ", f"{self._name}_{table}")
        run_with_rows(self._database, insert + ROWS, columns)


def _joined(parts: list[Array]) -> Array:
    # Without the dtype, numpy would change to the machine's own byte order.
    return np.concatenate([np.empty(0, ENTRY), *parts], dtype=ENTRY)
