"""`make bench`: times and peak memory beside the peers, as Markdown tables."""

from __future__ import annotations

import importlib
import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

import datasets

REPEATS = int(os.environ.get("REPEATS", 3))
POINTS, PARCELS = (datasets.points, 200_000), (datasets.parcels, 50_000)
#: Title, data, our algorithm, the native one, and the CRS that it is given.
LAYER_CASES: tuple[Any, ...] = (
    ("`addecef`, points", POINTS, "addecef", "addxyfields", {"CRS": "EPSG:4179"}),
    (
        "`krasowskitogrs80`, points",
        POINTS,
        "krasowskitogrs80",
        "reprojectlayer",
        {"TARGET_CRS": "EPSG:4258"},
    ),
    ("`migrate`, parcels", PARCELS, "migrate", "reprojectlayer", {"TARGET_CRS": "EPSG:2177"}),
)
#: Title, the input's ending, and the output if it is not a GeoPackage.
ROUTES: tuple[Any, ...] = (
    ("GeoPackage", ".gpkg", {}),
    ("from a shapefile", ".shp", {}),
    ("to a temporary layer", ".gpkg", {"OUTPUT": "memory:"}),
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
            "PYTHONWARNINGS": "ignore::FutureWarning",
            # QGIS keeps compiled modules, so the time to load is measured with them.
            "PYTHONDONTWRITEBYTECODE": "",
        }
        command = [sys.executable, str(Path(__file__).with_name("worker.py")), json.dumps(task)]
        return json.loads(subprocess.check_output(command, env=environment))

    def best(
        self,
        algorithm: str,
        parameters: dict[str, Any],
        streamed: bool = False,
        repeats: int = REPEATS,
    ) -> dict[str, float]:
        output = Path(parameters.get("OUTPUT", self.folder / "output.gpkg"))
        task = {"algorithm": algorithm, "streamed": streamed}
        runs = []
        for _ in range(repeats):
            runs.append(self.call({**task, "parameters": {"OUTPUT": str(output), **parameters}}))
            shutil.rmtree(output) if output.is_dir() else output.unlink(missing_ok=True)
        return {key: (max if key == "peak" else min)(run[key] for run in runs) for key in runs[0]}

    def in_turns(self, *tasks: tuple[str, dict[str, Any]]) -> list[dict[str, float]]:
        """The best run of each. They take turns, so that a slow minute falls on all alike."""
        rounds = [[self.best(*task, repeats=1) for task in tasks] for _ in range(REPEATS)]
        return [min(runs, key=lambda run: run["seconds"]) for runs in zip(*rounds)]

    def data(self, make: Any, count: int, suffix: str = ".gpkg") -> dict[str, str]:
        path = self.folder / f"{make.__name__}{count}{suffix}"
        if suffix in (".shp", ".geojson") and not path.exists():
            datasets.gdal.VectorTranslate(str(path), self.data(make, count)["INPUT"])
        elif not path.exists():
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
    for path, streamed in (("copied", False), ("streamed", True)):
        off, on = (
            bench.best("geodesy:migrate", {**small, "CORRECTION": n}, streamed) for n in (0, 1)
        )
        tenfold = bench.best("geodesy:migrate", {**large, "CORRECTION": 1}, streamed, 1)
        times = (f"{run['seconds']:.2f} s" for run in (off, on))
        peaks = (f"{run['peak']:.0f} MB" for run in (on, tenfold))
        row(path, *times, f"{on['seconds'] / off['seconds']:.2f}", *peaks)


def comparison(bench: Bench) -> None:
    """What the comparison of every feature adds to `migrate`. Both are timed in the same run."""
    header("`migrate`", "the rest", "the comparison", "it adds", "peak", "at 10×")
    for title, make, count in (("parcels", *PARCELS), ("points", datasets.old_points, 200_000)):
        for route, suffix, _ in ROUTES[:2]:
            (run,) = bench.in_turns(("geodesy:migrate", bench.data(make, count, suffix)))
            tenfold = bench.best("geodesy:migrate", bench.data(make, 10 * count, suffix), repeats=1)
            rest, own = run["seconds"] - run["comparing"], run["comparing"]
            peaks = (f"{one['peak']:.0f} MB" for one in (run, tenfold))
            row(f"{title}, {route}", f"{rest:.2f} s", f"{own:.2f} s", f"{own / rest:.0%}", *peaks)


def fits(bench: Bench) -> None:
    """A county's parcels through `migrate`, with leave-one-out errors and without a report."""
    _county(bench, "even", datasets.county, datasets.network)
    _county(bench, "half in a town", datasets.town_county, datasets.town_network)


def _county(bench: Bench, title: str, county: Any, network: Any) -> None:
    def task(parcels: int, points: int, method: int = 0) -> tuple[str, dict[str, Any]]:
        control = bench.data(network, points, ".txt")["INPUT"] if points else None
        given = {**bench.data(county, parcels), "CONTROL": control, "INTERPOLATION": method}
        return "geodesy:migrate", {**given, "TARGET_CRS": "EPSG:2177"}

    header(f"3,000 control points, {title}", "time", "share of the triangulation's", "peak")
    runs = bench.in_turns(task(100_000, 0), *(task(100_000, 3000, n) for n in range(3)))
    for name, run in zip(("no points", "Hausbrandt", "triangulation", "spline"), runs):
        share = run["seconds"] / runs[2]["seconds"]
        row(name, f"{run['seconds']:.1f} s", f"{share:.2f}", f"{run['peak']:.0f} MB")
    header(f"Hausbrandt, {title}", "before the vertices", "the vertices", "peak")
    counts = 300, 3000, 30_000
    for count, run in zip(counts, bench.in_turns(*(task(100_000, n) for n in counts))):
        times = (f"{seconds:.1f} s" for seconds in (run["seconds"] - run["moving"], run["moving"]))
        row(f"{count:,} points", *times, f"{run['peak']:.0f} MB")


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
        beside(title, ours, peer)


def drawings(bench: Bench) -> None:
    """ogr2ogr writes a DXF too, with its blocks exploded, as it does by default."""
    header("a drawing", "ours", "ogr2ogr", "share of its time", "peak", "its peak")
    words = "-f DXF -s_srs EPSG:2174 -t_srs EPSG:2177"
    for title, make, megabytes in (
        ("a base map", datasets.base_map, 20),
        ("a base map", datasets.base_map, 200),
        ("contours in R12", datasets.contours, 20),
    ):
        output = bench.folder / "output.dxf"
        given = {**bench.data(make, megabytes, ".dxf"), "OUTPUT": str(output)}
        ours = bench.best("geodesy:migratedxf", {**given, "SOURCE_CRS": "EPSG:2174"})
        beside(f"{title}, {megabytes} MB", ours, bench.best("ogr2ogr", {**given, "words": words}))


def projects(bench: Bench) -> None:
    """The peer is each file's own run, into the same format, all in one process."""
    header("a project", "ours", "own runs", "share of their time", "peak", "their peak")
    package, shapes, other = (
        bench.data(datasets.parcels, 50_000, ending)["INPUT"]
        for ending in (".gpkg", ".shp", ".geojson")
    )
    scan = bench.data(datasets.scan, 10_000, ".tif")["INPUT"]
    drawing = bench.data(datasets.base_map, 20, ".dxf")["INPUT"]
    small = str(bench.folder / "small.gpkg")
    datasets.gdal.VectorTranslate(small, package, limit=100)
    for title, paths in (
        ("3 GeoPackages", [package] * 3),
        ("30 GeoPackages", [package] * 30),
        ("3 shapefiles", [shapes] * 3),
        ("3 GeoJSON files", [other] * 3),
        ("a scan and a drawing", [scan, drawing]),
        ("30 layers of 100 parcels", [small] * 30),
        ("300 layers of 100 parcels", [small] * 300),
    ):
        folder = Path(tempfile.mkdtemp(dir=bench.folder))
        given = {"FILES": datasets.copies(paths, folder), "OUTPUT": str(bench.folder / "new")}
        bench.call({"algorithm": "save", "parameters": {**given, "INPUT": f"{folder}/p.qgz"}})
        ours = bench.best("geodesy:migrateproject", {**given, "INPUT": f"{folder}/p.qgz"})
        beside(title, ours, bench.best("each", given))
        shutil.rmtree(folder)


def tables(bench: Bench) -> None:
    """A project of many tables in one GeoPackage. The peer has each in a file of its own."""
    header("tables of 100 parcels", "in one file", "in as many", "share", "peak", "their peak")
    small = str(bench.folder / "hundred.gpkg")
    datasets.gdal.VectorTranslate(small, bench.data(datasets.parcels, 50_000)["INPUT"], limit=100)
    for count in (30, 100, 300):
        runs = []
        for place in (datasets.tables, datasets.copies):
            folder = Path(tempfile.mkdtemp(dir=bench.folder))
            given = {"FILES": place([small] * count, folder), "INPUT": f"{folder}/p.qgz"}
            bench.call({"algorithm": "save", "parameters": given})
            runs.append(bench.best("geodesy:migrateproject", {**given, "OUTPUT": f"{folder}/new"}))
        beside(str(count), *runs)


def archives(bench: Bench) -> None:
    """The peer is each file's own run, all in one process. The lists have none."""
    header("a folder", "ours", "own runs", "share of their time", "peak", "their peak")
    for count in (200, 2000):
        folder = Path(tempfile.mkdtemp(dir=bench.folder))
        files = [one for one in datasets.archive(folder, count) if not one.endswith(".txt")]
        given = {"FILES": files, "SOURCE_CRS": "EPSG:2174", "OUTPUT": str(folder / "new")}
        old = str(folder / "old")
        ours, peer, inventory = bench.in_turns(
            ("geodesy:migratefolder", {**given, "INPUT": old}),
            ("each", given),
            ("geodesy:identifycrs", {"FOLDER": old}),
        )
        beside(f"{count:,} datasets", ours, peer)
        row(
            "its inventory",
            f"{inventory['seconds']:.1f} s",
            "",
            "",
            f"{inventory['peak']:.0f} MB",
            "",
        )


def identification(bench: Bench) -> None:
    """No times: how often `identifycrs` names the CRS of simulated files, and whether rightly."""
    header(
        "system",
        "files",
        "identified",
        "with `NEAR`",
        "truth not a candidate",
        "wrongly identified",
    )
    for cells in bench.call(
        {"algorithm": "simulation", "parameters": {"FOLDER": str(bench.folder)}}
    ):
        row(*cells)


def beside(title: str, ours: dict[str, float], peer: dict[str, float]) -> None:
    times = (f"{run['seconds']:.2f} s" for run in (ours, peer))
    peaks = (f"{run['peak']:.0f} MB" for run in (ours, peer))
    row(title, *times, f"{ours['seconds'] / peer['seconds']:.2f}", *peaks)


def core(bench: Bench) -> None:
    header("core, 2 million points", "ours", "pyproj", "times as fast")
    for name, (ours, peer) in bench.call({}).items():
        row(f"`{name}`", f"{ours:.3f} s", f"{peer:.3f} s", f"{peer / ours:.1f}")
    print(f"\nLoading the plugin: {bench.best('', {})['loading'] * 1000:.0f} ms")


def layers(bench: Bench) -> None:
    header("layers", "ours", "native", "share of its time", "peak", "its peak")
    for title, (make, count), name, native, options in LAYER_CASES:
        for route, suffix, output in ROUTES:
            given = {**bench.data(make, count, suffix), **output}
            tasks = [(f"geodesy:{name}", given), (f"native:{native}", {**given, **options})]
            has_floor = bool(output) and make is datasets.points
            ours, peer, *floor = bench.in_turns(*tasks, *[("loop", given)] * has_floor)
            beside(f"{title}, {route}", ours, peer)
            if floor:
                beside("the same, against the floor", ours, *floor)


def measures(bench: Bench) -> None:
    """The peer is 'Add geometry attributes', which measures on the ellipsoid if it is told to."""
    on_ellipsoid = {"CALC_METHOD": 2, "METHOD": 2}  # newer QGIS has renamed it
    header("fields", "ours", "native", "share of its time", "peak", "its peak")
    for title, name, make, count in (
        ("`addscalefactor`, points", "addscalefactor", datasets.grid_points, 200_000),
        ("`addareas`, parcels in 1965", "addareas", datasets.parcels, 50_000),
        ("`addareas`, parcels in PL-2000", "addareas", datasets.new_parcels, 50_000),
    ):
        for route, _, output in ROUTES[::2]:
            given = {**bench.data(make, count), **output}
            peer = bench.best("qgis:exportaddgeometrycolumns", {**given, **on_ellipsoid})
            beside(f"{title}, {route}", bench.best(f"geodesy:{name}", given), peer)


def lists(bench: Bench) -> None:
    """The peer is QGIS's delimited-text provider, told the columns, and a copy of its layer."""
    header(
        "`importcoordinates`, 200,000 rows",
        "ours",
        "native",
        "share of its time",
        "peak",
        "its peak",
    )
    given = bench.data(datasets.coordinate_list, 200_000, ".txt")
    query = "delimiter=%20&useHeader=no&xField=field_3&yField=field_2&zField=field_4&crs=EPSG:2177"
    text = {"INPUT": f"delimitedtext://file://{given['INPUT']}?{query}", "EXPRESSION": "true"}
    for route, _, output in ROUTES[::2]:
        ours = bench.best("geodesy:importcoordinates", {**given, "CRS": "EPSG:2177", **output})
        copy = "extractbyexpression" if output else "savefeatures"
        beside(route, ours, bench.best(f"native:{copy}", {**text, **output}))


PARTS = {
    part.__name__: part
    for part in (
        core,
        layers,
        measures,
        lists,
        rasters,
        drawings,
        projects,
        tables,
        archives,
        identification,
        migration,
        comparison,
        fits,
    )
}

if __name__ == "__main__":
    with tempfile.TemporaryDirectory(prefix="geodesy-bench-") as temporary:
        for wanted in sys.argv[1:] or PARTS:
            PARTS[wanted](Bench(Path(temporary)))
