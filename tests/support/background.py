"""Runs on QGIS's worker threads, and what they leave behind."""

import os
import time
from contextlib import suppress

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsPointXY,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProject,
)
from qgis.PyQt.QtCore import QEvent, QThreadPool

from support.qgis_app import Feedback, Outcome, algorithm

Source = QgsProcessingModelChildParameterSource


def serve_events():
    QgsApplication.processEvents()
    QgsApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def wait_until(condition, seconds=120):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline
        serve_events()
        time.sleep(0.002)


def start_task(name, feedback=None, **parameters):
    """Start a run as the dialog does. The outcome gets ``succeeded`` when it ends."""
    outcome = Outcome({}, feedback or Feedback(), QgsProcessingContext())
    outcome.context.setProject(QgsProject.instance())
    # The dialog has had the project cache its variables. A model would, racing the main thread.
    serve_events()
    QgsProject.instance().createExpressionContextScope()
    outcome.algorithm = algorithm(name) if isinstance(name, str) else name
    task = QgsProcessingAlgRunnerTask(
        outcome.algorithm, parameters, outcome.context, outcome.feedback
    )
    ended = vars(outcome)
    task.executed.connect(lambda ok, results: ended.update(succeeded=ok, results=results))
    QgsApplication.taskManager().addTask(task)
    return outcome


def in_background(name, feedback=None, **parameters):
    outcome = start_task(name, feedback, **parameters)
    wait_until(lambda: hasattr(outcome, "succeeded") and not QgsApplication.taskManager().count())
    return outcome


def model_of(*steps):
    """Algorithms with their parameters, each fed by the one before. The last has the outputs."""
    model = QgsProcessingModelAlgorithm("chain")
    for number, (name, parameters) in enumerate(steps):
        chosen = algorithm(name)
        child = QgsProcessingModelChildAlgorithm(chosen.id())
        child.setChildId(f"step{number}")
        outputs = {one.name() for one in chosen.destinationParameterDefinitions()}
        for key in parameters.keys() - outputs:
            child.addParameterSources(key, [Source.fromStaticValue(parameters[key])])
        if number:
            earlier = Source.fromChildOutput(f"step{number - 1}", "OUTPUT")
            child.addParameterSources("INPUT", [earlier])
        made = {key: QgsProcessingModelOutput(key) for key in parameters.keys() & outputs}
        for key, output in made.items():
            output.setChildId(child.childId())
            output.setChildOutputName(key)
        child.setModelOutputs(made)
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    given = {f"{child.childId()}:{key}": parameters[key] for key in made}
    return model, given


def end_workers():
    """As Qt does when they have been idle for 30 s."""
    pools = [QThreadPool.globalInstance(), *QgsApplication.taskManager().findChildren(QThreadPool)]
    for pool in pools:
        pool.waitForDone()
    time.sleep(0.05)  # a thread's own data goes a moment after the thread is reported as ended


def transforms(crs):
    """Whether QGIS still moves a point between the map of the web and a CRS."""
    web, point = QgsCoordinateReferenceSystem("EPSG:3857"), QgsPointXY(1.9e6, 6.6e6)
    moved = QgsCoordinateTransform(web, crs, QgsCoordinateTransformContext()).transform(point)
    return bool(crs.toWkt()) and moved.distance(point) > 1000


def open_files(*folders):
    """The files under some folders that this process holds."""
    serve_events()  # QGIS closes its own connections later
    found = set()
    for number in os.listdir("/proc/self/fd"):
        with suppress(OSError):
            found.add(os.readlink(f"/proc/self/fd/{number}"))
    return sorted(path for path in found if path.startswith(tuple(map(str, folders))))
