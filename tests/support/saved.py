"""Saved transformations for the tests, and ways to tamper with them."""

import hashlib
import json
from pathlib import Path

import numpy as np

from support.qgis_app import layer, run
from support.sheets import CORNER

#: In układ 1965, zone IV, among the points of ``sheets.control``.
PLACES = CORNER + np.random.default_rng(5).uniform(0, 1000, (60, 2)) * [1, -1]
#: In a local grid, among those of ``local_control``.
LOCAL = np.random.default_rng(6).uniform(100, 900, (60, 2))
_CHECKED = "source target datum_change correction epoch heights fit models proof_points"


def with_z(points, z=150.0):
    return np.column_stack([points, z + np.arange(len(points))])


def saving(folder, points=PLACES, crs="EPSG:2174", name="t.json", **options):
    """Migrate some points, and return the saved file's path and where they went."""
    result = run("migrate", layer(points, crs), SAVE_TRANSFORMATION=str(folder / name), **options)
    return result["SAVE_TRANSFORMATION"], result.xyz


def local_control(folder, error=0.03):
    """The options that take a local grid to PL-2000."""
    old = np.indices((4, 4)).reshape(2, -1).T * 330.0 + [3, 7]
    turn = np.array([(np.cos(0.3), np.sin(0.3)), (-np.sin(0.3), np.cos(0.3))])
    new = old @ turn + (6430000, 5660000) + np.random.default_rng(1).normal(0, error, old.shape)
    np.savetxt(folder / "local.txt", np.column_stack([np.arange(16), old, new]), "%.3f")
    columns = "id,old_east,old_north,new_east,new_north"
    return {"CONTROL": str(folder / "local.txt"), "COLUMNS": columns, "TARGET_CRS": "EPSG:2177"}


def content(path):
    return json.loads(Path(path).read_text("utf-8"))


def forged(path, place, value, *, sealed=True):
    """A copy with another value at a place such as fit/points/0/id, and the manual's checksum."""
    whole = part = json.loads(Path(path).read_text("utf-8"), parse_int=float)
    *way, last = (int(key) if key.isdigit() else key for key in place.split("/"))
    for key in way:
        part = part[key]
    part[last] = value(part[last]) if callable(value) else value
    if sealed:
        values = json.loads(json.dumps([whole[key] for key in _CHECKED.split()]), parse_int=float)
        text = json.dumps(values, sort_keys=True, separators=(",", ":"))
        whole["content_sha256"] = hashlib.sha256(text.encode()).hexdigest()
    copy = Path(path).with_name("forged.json")
    copy.write_text(json.dumps(whole))
    return str(copy)


def places_in(value, place=""):
    """Every place in a file's content; of a list, only its first entry."""
    parts = value.items() if isinstance(value, dict) else ()
    for key, one in enumerate(value[:1]) if isinstance(value, list) else parts:
        yield f"{place}{key}"
        yield from places_in(one, f"{place}{key}/")
