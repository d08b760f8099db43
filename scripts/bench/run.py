"""`make bench`: times and peak memory beside the peers, as Markdown tables."""

from __future__ import annotations

import importlib
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import datasets

REPEATS = int(os.environ.get("REPEATS", 3))
#: Title, data, count, our algorithm and its parameters, the native one and its parameters.
LAYER_CASES: tuple[Any, ...] = (
    (
        "addecef, points",
        datasets.points,
        1_000_000,
        "addecef",
        {},
        "addxyfields",
        {"CRS": "EPSG:4179"},
    ),
    (
        "krasowskitogrs80, points",
        datasets.points,
        1_000_000,
        "krasowskitogrs80",
        {},
        "reprojectlayer",
        {"TARGET_CRS": "EPSG:4258"},
    ),
    (
        "krasowskitogrs80, parcels",
        datasets.parcels,
        100_000,
        "krasowskitogrs80",
        {"TARGET_CRS": "EPSG:2177"},
        "reprojectlayer",
        {"TARGET_CRS": "EPSG:2177"},
    ),
)


class Bench:
    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def call(self, task: dict[str, Any]) -> Any:
        environment = {
            **os.environ,
            "QT_QPA_PLATFORM": "offscreen",
            "QGIS_CUSTOM_CONFIG_PATH": str(self.folder),
            "XDG_RUNTIME_DIR": str(self.folder),
            "XDG_CONFIG_HOME": str(self.folder),
            "OPENBLAS_NUM_THREADS": "1",
            # QGIS keeps compiled modules, so the time to load is measured with them.
            "PYTHONDONTWRITEBYTECODE": "",
        }
        command = [sys.executable, str(Path(__file__).with_name("worker.py")), json.dumps(task)]
        return json.loads(subprocess.check_output(command, env=environment))

    def best(
        self,
        algorithm: str,
        parameters: dict[str, Any],
        ordinary: bool = False,
        repeats: int = REPEATS,
    ) -> dict[str, float]:
        output = self.folder / "output.gpkg"
        task = {"algorithm": algorithm, "ordinary": ordinary}
        runs = []
        for _ in range(repeats):
            runs.append(self.call({**task, "parameters": {"OUTPUT": str(output), **parameters}}))
            output.unlink(missing_ok=True)
        return {key: (max if key == "peak" else min)(run[key] for run in runs) for key in runs[0]}

    def data(self, make: Any, count: int, suffix: str = ".gpkg") -> dict[str, str]:
        path = self.folder / f"{make.__name__}{count}{suffix}"
        if not path.exists():
            make(path, count)
        return {"INPUT": str(path)}


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def header(*cells: str) -> None:
    print()
    row(*cells)
    print("|---" * len(cells) + "|")


def migration(bench: Bench) -> None:
    """The cost of the global correction, which needs the reference data to make its file."""
    sys.path.insert(0, str(Path(__file__).parents[2] / "tests"))
    files = importlib.import_module("support.models").published_files(bench.folder / "published")
    bench.best("geodesy:installmodels", {"SOURCE": str(files)}, repeats=1)
    header("migrate, a million vertices", "without correction", "with", "ratio", "peak", "at 10×")
    small, large = (bench.data(datasets.parcels, count) for count in (50_000, 500_000))
    for path, ordinary in (("bulk", False), ("ordinary", True)):
        off, on = (
            bench.best("geodesy:migrate", {**small, "CORRECTION": n}, ordinary) for n in (0, 1)
        )
        tenfold = bench.best("geodesy:migrate", {**large, "CORRECTION": 1}, ordinary, 1)
        times = (f"{run['seconds']:.2f} s" for run in (off, on))
        peaks = (f"{run['peak']:.0f} MB" for run in (on, tenfold))
        row(path, *times, f"{on['seconds'] / off['seconds']:.2f}", *peaks)


def fits(bench: Bench) -> None:
    """Each interpolation once, with its leave-one-out errors and without a report."""
    header("5,000 control points, a million vertices", "time", "share of Hausbrandt's", "peak")
    given = {
        **bench.data(datasets.parcels, 50_000),
        "CONTROL": bench.data(datasets.control_table, 5000, ".txt")["INPUT"],
    }
    runs = [
        bench.best("geodesy:localfit", {**given, "INTERPOLATION": n}, repeats=1) for n in range(3)
    ]
    for name, run in zip(("Hausbrandt", "triangulation", "spline"), runs):
        share = run["seconds"] / runs[0]["seconds"]
        row(name, f"{run['seconds']:.1f} s", f"{share:.2f}", f"{run['peak']:.0f} MB")


def rasters(bench: Bench) -> None:
    """gdalwarp has the same resampling, pixel and creation options, and marks the corners too."""
    header("10,000 × 10,000 pixels", "ours", "gdalwarp", "share of its time", "peak", "its peak")
    output = bench.folder / "output.tif"
    control = {"CONTROL": bench.data(datasets.sheet_control, 25, ".txt")["INPUT"]}
    packed = "-r near -co COMPRESS=DEFLATE -co NBITS=2 -dstnodata 2"
    for title, make, options, own in (
        ("1-bit scan", datasets.scan, packed, {}),
        ("1-bit scan, 25 control points", datasets.scan, packed, control),
        ("colour", datasets.colour_sheet, "-r bilinear -dstalpha", {}),
        ("terrain", datasets.terrain, "-r bilinear -dstnodata nan", {}),
    ):
        given = bench.data(make, 10_000, ".tif")
        ours = bench.best("geodesy:migrateraster", {**given, **own, "OUTPUT": str(output)})
        words = f"-t_srs EPSG:2177 -tr 0.1 0.1 -co TILED=YES -overwrite {options}"
        peer = bench.best("gdalwarp", {**given, "OUTPUT": str(output), "words": words})
        times = (f"{run['seconds']:.1f} s" for run in (ours, peer))
        peaks = (f"{run['peak']:.0f} MB" for run in (ours, peer))
        row(title, *times, f"{ours['seconds'] / peer['seconds']:.2f}", *peaks)


def main(bench: Bench) -> None:
    header("core, 2 million points", "ours", "pyproj", "times as fast")
    for name, (ours, peer) in bench.call({}).items():
        row(f"`{name}`", f"{ours:.3f} s", f"{peer:.3f} s", f"{peer / ours:.1f}")

    header("layers", "path", "ours", "native", "share of its time", "peak", "at 10×", "native peak")
    for title, make, count, name, options, native, native_options in LAYER_CASES:
        small, large = bench.data(make, count), bench.data(make, 10 * count)
        for path, ordinary, output in (
            ("bulk", False, {}),
            ("ordinary", True, {}),
            ("to memory", False, {"OUTPUT": "memory:"}),
        ):
            if not ordinary:
                peer = bench.best(f"native:{native}", {**small, **native_options, **output})
            ours = bench.best(f"geodesy:{name}", {**small, **options, **output}, ordinary)
            tenfold = "—"
            if not output:
                peak = bench.best(f"geodesy:{name}", {**large, **options}, ordinary, 1)["peak"]
                tenfold = f"{peak:.0f} MB"
            times = (f"{run['seconds']:.2f} s" for run in (ours, peer))
            share = f"{ours['seconds'] / peer['seconds']:.2f}"
            row(
                title,
                path,
                *times,
                share,
                f"{ours['peak']:.0f} MB",
                tenfold,
                f"{peer['peak']:.0f} MB",
            )

    migration(bench)
    fits(bench)
    rasters(bench)
    idle = bench.best("", {}, repeats=5)
    listed = {**bench.data(datasets.coordinate_list, 1_000_000, ".txt"), "CRS": "EPSG:2177"}
    imported = bench.best("geodesy:importcoordinates", listed, repeats=1)
    header("other work", "time", "memory above QGIS's own")
    row("loading the plugin", f"{idle['loading'] * 1000:.0f} ms", "—")
    above = imported["peak"] - idle["peak"]
    row("importcoordinates, 1 million rows", f"{imported['seconds']:.1f} s", f"{above:.0f} MB")


PARTS = {"all": main, "migration": migration, "fits": fits, "rasters": rasters}

if __name__ == "__main__":
    with tempfile.TemporaryDirectory(prefix="geodesy-bench-") as temporary:
        PARTS[sys.argv[1] if sys.argv[1:] else "all"](Bench(Path(temporary)))
