"""One measurement, in a process of its own. It takes and prints JSON."""

from __future__ import annotations

import importlib
import importlib.util
import itertools
import json
import os
import re
import sys
import time
from pathlib import Path
from typing import Any, Callable

import numpy as np

ROOT = Path(__file__).resolve().parents[2]
G110 = (
    "+proj=pipeline +step +proj=cart +ellps=krass +step +inv +proj=helmert +x=-33.4297 "
    "+y=146.5746 +z=76.2865 +rx=-0.35867 +ry=-0.05283 +rz=0.84354 +s=0.8407728 "
    "+convention=coordinate_frame +step +inv +proj=cart +ellps=GRS80"
)


def load_package() -> Any:
    spec: Any = importlib.util.spec_from_file_location("geodesy_toolbox", ROOT / "__init__.py")
    sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules[spec.name])
    return sys.modules[spec.name]


def seconds(call: Callable[[], object]) -> float:
    start = time.perf_counter()
    call()
    return time.perf_counter() - start


def core() -> dict[str, list[float]]:
    """Our time and pyproj's, each the best of five."""
    import pyproj

    load_package()
    ours = importlib.import_module("geodesy_toolbox.core")
    rng = np.random.default_rng(1)
    lat, lon, h = (rng.uniform(*span, 2_000_000) for span in ((49, 55), (14, 24), (0, 900)))
    xyz = ours.geodetic_to_ecef(lat, lon, h)
    chain, cart = map(pyproj.Transformer.from_pipeline, (G110, "+proj=cart +ellps=GRS80"))
    pairs: dict[str, list[Callable[[], object]]] = {
        "krasowski_to_grs80": [
            lambda: ours.krasowski_to_grs80(lat, lon, h),
            lambda: chain.transform(lon, lat, h),
        ],
        "geodetic_to_ecef": [
            lambda: ours.geodetic_to_ecef(lat, lon, h),
            lambda: cart.transform(lon, lat, h),
        ],
        "ecef_to_geodetic": [
            lambda: ours.ecef_to_geodetic(*xyz),
            lambda: cart.transform(*xyz, direction="INVERSE"),
        ],
    }
    return {name: [min(seconds(f) for _ in range(5)) for f in pair] for name, pair in pairs.items()}


def bare_loop(qgis: Any, path: str) -> None:
    """The least that Python must do to move a layer into memory: take each WKB, and put it back."""
    source, geometry = qgis.QgsVectorLayer(path), qgis.QgsGeometry()
    shape = source.fields(), source.wkbType(), source.crs()
    copy, remaining = (
        qgis.QgsMemoryProviderUtils.createMemoryLayer("", *shape),
        source.getFeatures(),
    )
    while features := list(itertools.islice(remaining, 4096)):
        wkbs = map(qgis.QgsGeometry.asWkb, map(qgis.QgsFeature.geometry, features))
        for feature, wkb in zip(features, [one.data() for one in wkbs]):
            geometry.fromWkb(wkb)
            feature.setGeometry(geometry)
        copy.dataProvider().addFeatures(features)


def save_project(qgis: Any, files: list[str], path: str) -> None:
    project = qgis.QgsProject()
    for file in files:
        kind = qgis.QgsRasterLayer if file.endswith(".tif") else qgis.QgsVectorLayer
        layer = project.addMapLayer(kind(file, Path(file).stem))
        layer.setCrs(qgis.QgsCoordinateReferenceSystem("EPSG:2174"))
    project.write(path)


def run(qgis: Any, algorithm: str, parameters: dict[str, Any]) -> float:
    """With control points, return the seconds from the progress bar's first step to the end."""
    chosen = qgis.QgsApplication.processingRegistry().createAlgorithmById(algorithm)
    context, feedback = qgis.QgsProcessingContext(), qgis.QgsProcessingFeedback(False)
    context.setProject(qgis.QgsProject.instance())
    context.setEllipsoid("EPSG:7019")
    steps: list[float] = []
    if parameters.get("CONTROL"):  # a call into Python would slow the peers
        feedback.progressChanged.connect(lambda _: steps.append(time.perf_counter()))
    chosen.run(parameters, context, feedback, {}, False)
    return time.perf_counter() - steps[0] if steps else 0.0


def run_each(qgis: Any, files: list[str], folder: Path) -> None:
    folder.mkdir()
    for file in map(Path, files):
        name = {".tif": "migrateraster", ".dxf": "migratedxf"}.get(file.suffix, "migrate")
        output = str(folder / re.sub(r"\.(geojson|tab)$", ".gpkg", file.name))
        given = {"INPUT": str(file), "SOURCE_CRS": "EPSG:2174", "OUTPUT": output}
        run(qgis, f"geodesy:{name}", given)


def time_comparison() -> list[float]:
    """Return a list that gains the seconds of each step that records rows or compares them."""
    write, spent = importlib.import_module("geodesy_toolbox.layers.write"), []

    def timed(step: Any) -> Any:
        def call(*given: Any) -> Any:
            start, result = time.perf_counter(), step(*given)
            spent.append(time.perf_counter() - start)
            return result

        return call

    write.WrittenRows.add_batch = timed(write.WrittenRows.add_batch)
    write.NewLayer.compare = timed(write.NewLayer.compare)
    return spent


def in_qgis(algorithm: str, parameters: dict[str, Any], streamed: bool = False) -> dict[str, float]:
    """The time to load the provider, that of one run, and the peak memory in MB."""
    from qgis import core as qgis
    from qgis.analysis import QgsNativeAlgorithms

    app, native = qgis.QgsApplication([], False), QgsNativeAlgorithms()
    app.initQgis()
    app.processingRegistry().addProvider(native)
    if algorithm.startswith("qgis:") and not app.processingRegistry().algorithmById(algorithm):
        sys.path.append(f"{app.pkgDataPath()}/python/plugins")
        importlib.import_module("processing.core.Processing").Processing.initialize()
    plugins: list[Any] = []
    loading = seconds(lambda: plugins.append(load_package().classFactory(None)))
    loading += seconds(plugins[0].initProcessing)
    if algorithm == "simulation":
        shares = importlib.import_module("identification").shares(Path(parameters["FOLDER"]))
        print(json.dumps(list(shares)), flush=True)
        os._exit(0)
    if streamed:  # a limit, though never reached, keeps the file from being copied
        parameters["INPUT"] = qgis.QgsProcessingFeatureSourceDefinition(
            parameters["INPUT"], False, 10**9
        )
    running, moving, comparing = 0.0, [0.0], time_comparison()
    if algorithm in ("gdalwarp", "ogr2ogr"):  # each program is one call
        from osgeo import gdal

        gdal.UseExceptions()
        program = gdal.Warp if algorithm == "gdalwarp" else gdal.VectorTranslate
        files = parameters["OUTPUT"], parameters["INPUT"]
        running = seconds(lambda: program(*files, options=parameters["words"]))
    elif algorithm == "loop":
        running = seconds(lambda: bare_loop(qgis, parameters["INPUT"]))
    elif algorithm == "save":
        save_project(qgis, parameters["FILES"], parameters["INPUT"])
    elif algorithm == "each":
        running = seconds(lambda: run_each(qgis, parameters["FILES"], Path(parameters["OUTPUT"])))
    elif algorithm:
        running = seconds(lambda: moving.append(run(qgis, algorithm, parameters)))
    # Not getrusage, whose peak is inherited from the parent process.
    peak = int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) / 1024
    found = {"loading": loading, "seconds": running, "moving": moving[-1], "peak": peak}
    found["comparing"] = sum(comparing)
    print(json.dumps(found), flush=True)
    os._exit(0)


if __name__ == "__main__":
    task = json.loads(sys.argv[1])
    print(json.dumps(in_qgis(**task) if task else core()))
