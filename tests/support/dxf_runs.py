"""Runs of migratedxf whose right results are known."""

import ezdxf
import numpy as np
import pyproj

from support.drawings import saved
from support.qgis_app import run

TO_2000 = {"SOURCE_CRS": "EPSG:2180", "TARGET_CRS": "EPSG:2177"}
#: A local grid is turned by 53°, and scaled.
FACTOR, LOCAL_ORIGIN = 1.003 * (0.6 + 0.8j), 6432000 + 5664000j


def by_proj(points):
    x, y = pyproj.Transformer.from_crs(2180, 2177, always_xy=True).transform(
        *np.transpose(points)[:2]
    )
    return np.column_stack([x, y])


def from_local(points):
    moved = np.asarray(points)[:, :2] @ [1, 1j] * FACTOR + LOCAL_ORIGIN
    return np.column_stack([moved.real, moved.imag])


def control(folder, old, new):
    lines = (
        f"P{n} {a[1]:.8f} {a[0]:.8f} {b[1]:.8f} {b[0]:.8f}\n"
        for n, (a, b) in enumerate(zip(old, new))
    )
    (folder / "control.txt").write_text("".join(lines))
    return {"CONTROL": str(folder / "control.txt"), "TARGET_CRS": "EPSG:2177"}


def local_grid(folder):
    old = np.array([(-300, -300), (500, -250), (450, 400), (-280, 380), (90, 60)])
    return control(folder, old, from_local(old))


def migrated(doc, folder, **parameters):
    result = run(
        "migratedxf", saved(doc, folder / "old.dxf"), OUTPUT=str(folder / "new.dxf"), **parameters
    )
    return result, ezdxf.readfile(result["OUTPUT"])
