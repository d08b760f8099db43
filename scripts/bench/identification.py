"""How often `identifycrs` names the CRS of simulated files. It runs within a started QGIS."""

from __future__ import annotations

import importlib
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

sys.path.insert(0, str(Path(__file__).parents[2] / "tests"))
archives, simulation = map(importlib.import_module, ("support.archives", "support.simulation"))
PLACES = 100
#: Degrees from a dataset's middle to each side of NEAR, which is thus about a county.
NEAR = 0.15


def shares(scratch: Path) -> Iterator[list[object]]:
    """Yield a table's row for each family of systems."""
    random = np.random.default_rng(1)
    for country, systems in simulation.SYSTEMS.items():
        for name, codes in systems.items():
            alone, placed = [], []
            for code, (lon, lat), points in simulation.simulated(country, codes, PLACES, random):
                folder = Path(tempfile.mkdtemp(dir=scratch))
                for number, spelt in enumerate(simulation.spellings(code, points)):
                    archives.vector(folder / f"{number}.shp", spelt, "")
                near = f"{lon - NEAR},{lon + NEAR},{lat - NEAR},{lat + NEAR} [EPSG:4326]"
                alone += [(code, row) for row in archives.inventory(folder).values()]
                placed += [(code, row) for row in archives.inventory(folder, NEAR=near).values()]
            missed = sum(
                code not in (row["candidates"] or "").split(", ") for code, row in alone + placed
            )
            wrong = sum(row["crs"] not in (None, code) for code, row in alone + placed)
            yield [name, len(alone), _identified(alone), _identified(placed), missed, wrong]


def _identified(rows: list[tuple[str, Any]]) -> str:
    return f"{np.mean([row['status'] == 'identified' for _, row in rows]):.0%}"
