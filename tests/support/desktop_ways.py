"""Runs inside the QGIS desktop: each run of runs.json, and a look at what it leaves behind."""

import gc
import json

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsVectorLayer,
)

from support.desktop_user import FOLDER, findings, play, project, run_batch, wait


def carry_out(way, name, parameters):
    """Return the results, if the way shows them, and the CRSs of the layers that it made."""
    from support.background import in_background, model_of  # they need the plugin

    if way == "batch":
        log = run_batch(name, [parameters])
        assert "correctly executed" in log and "failed" not in log.replace("FAILED", ""), log
        return {}, [layer.crs() for layer in project.mapLayers().values()]
    chosen, given = model_of((name, parameters)) if way == "model" else (name, parameters)
    outcome = in_background(chosen, **given)
    assert outcome.succeeded, (way, name, outcome.feedback.errors)
    texts = [value for value in outcome.results.values() if isinstance(value, str)]
    layers = [QgsProcessingUtils.mapLayerFromString(t, outcome.context, False) for t in texts]
    layers += [QgsVectorLayer(text) for text in texts if text.endswith(".gpkg")]
    layers += [QgsRasterLayer(text) for text in texts if text.endswith(".tif")]
    return outcome.results, [layer.crs() for layer in layers if layer is not None]


def session():
    from support.background import end_workers, open_files, transforms

    gc.disable()  # a file that waits for the collector counts as open
    for way, name, parameters in json.loads((FOLDER / "runs.json").read_text()):
        QgsCoordinateReferenceSystem.invalidateCache()  # as in a QGIS that has just started
        results, crss = carry_out(way, name, parameters)
        crss = [crs for crs in crss if crs.isValid()]
        crss += [QgsCoordinateReferenceSystem(crs.authid()) for crs in crss]
        project.removeAllMapLayers()
        wait()
        end_workers()
        if way == "batch":
            gc.collect()  # the dialog holds its layers in cycles of its own
        findings.setdefault(name, {})[way] = {
            "results": {k: v for k, v in results.items() if isinstance(v, (int, float, str))},
            "crss": {crs.authid(): all(map(transforms, crss)) for crs in crss},
            "open": open_files(FOLDER / "data", FOLDER / "profiles" / "default" / "proj"),
        }


play(session)
