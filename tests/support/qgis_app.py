"""Real QGIS for the tests: layers in, algorithm runs, features out."""

import re
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsProperty,
    QgsRemappingSinkDefinition,
    QgsSettings,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QCoreApplication

from geodesy_toolbox.host.compat import is_null, new_field
from geodesy_toolbox.provider.plugin import install_translator


def by_ids(text):
    """A message without the labels that follow the parameters' ids."""
    return re.sub(r" \(“[^”]*”\)", "", text)


class Feedback(QgsProcessingFeedback):
    """Keeps the log, so that tests can read it."""

    def __init__(self):
        super().__init__(False)
        self.notes, self.warnings, self.errors = [], [], []

    def pushInfo(self, text):
        self.notes.append(by_ids(text))

    def pushWarning(self, text):
        self.warnings.append(by_ids(text))

    def reportError(self, text, fatalError=False):
        self.errors.append(text)


def layer(geometries, crs="EPSG:4258", kind=None, name="input", **columns):
    """A memory layer from WKT, or from tuples for points; None is a missing geometry."""
    texts = [
        f"Point{'Z' * (len(g) == 3)} ({' '.join(map(repr, map(float, g)))})"
        if isinstance(g, (tuple, list, np.ndarray))
        else g
        for g in geometries
    ]
    kind = kind or next(filter(None, texts)).split("(")[0].replace(" ", "")
    result = QgsVectorLayer(kind, name, "memory")
    result.setCrs(QgsCoordinateReferenceSystem(crs) if isinstance(crs, str) else crs)
    columns = {k: v.tolist() if isinstance(v, np.ndarray) else v for k, v in columns.items()}
    types = {k: next((type(v) for v in vs if v is not None), float) for k, vs in columns.items()}
    result.dataProvider().addAttributes([new_field(k, t) for k, t in types.items()])
    result.updateFields()
    features = [QgsFeature(result.fields()) for _ in texts]
    for row, (feature, text) in enumerate(zip(features, texts)):
        feature.setAttributes([values[row] for values in columns.values()])
        if text:
            feature.setGeometry(QgsGeometry.fromWkt(text))
    assert result.dataProvider().addFeatures(features)[0]
    return result


def save(source, path, table=None, options=(), dataset_options=(), encoding="UTF-8"):
    """Write a layer to a file, and return the path."""
    settings = QgsVectorFileWriter.SaveVectorOptions()
    settings.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    settings.layerName = table or path.stem
    settings.layerOptions = list(options)
    settings.fileEncoding = encoding
    settings.datasourceOptions = list(dataset_options)
    context = QgsProject.instance().transformContext()
    assert QgsVectorFileWriter.writeAsVectorFormatV3(source, str(path), context, settings)[0] == 0
    return str(path)


def appending(text, names, crs="", fields=None):
    """The output that appends to a layer. ``names`` are those to map, or each one's source."""
    mapping, definition = QgsRemappingSinkDefinition(), QgsProcessingOutputLayerDefinition(text)
    mapping.setSourceCrs(QgsCoordinateReferenceSystem(crs))
    if fields:
        mapping.setDestinationFields(fields)
    for name in names:
        source = names[name] if isinstance(names, dict) else name
        mapping.addMappedField(name, QgsProperty.fromField(source))
    definition.setRemappingDefinition(mapping)
    return definition


def rows(source):
    """The attributes of each feature, with None for NULL."""
    names = source.fields().names()
    return [
        {name: None if is_null(value) else value for name, value in zip(names, f.attributes())}
        for f in source.getFeatures()
    ]


def vertices(source):
    """X, Y, Z of every vertex."""
    return np.array(
        [(v.x(), v.y(), v.z()) for f in source.getFeatures() for v in f.geometry().vertices()]
    )


@dataclass
class Outcome:
    results: dict
    feedback: Feedback
    context: QgsProcessingContext

    def __getitem__(self, name):
        return self.results[name]

    def output(self, name="OUTPUT"):
        found = QgsProcessingUtils.mapLayerFromString(self.results[name], self.context)
        found.keeps_alive = self.context
        return found

    @property
    def rows(self):
        return rows(self.output())

    @property
    def xyz(self):
        return vertices(self.output())

    def columns(self, *names, output="OUTPUT"):
        """An array with a row per feature, and NaN for NULL."""
        return np.array([[row[n] for n in names] for row in rows(self.output(output))], dtype=float)

    @property
    def notes(self):
        return "\n".join(self.feedback.notes)

    @property
    def warnings(self):
        return "\n".join(self.feedback.warnings)


def algorithm(name):
    full = name if ":" in name else f"geodesy:{name}"
    return QgsApplication.processingRegistry().createAlgorithmById(full)


def run(name, source=None, feedback=None, **parameters):
    """Validate and run an algorithm as Processing does."""
    chosen = algorithm(name) if isinstance(name, str) else name
    context, feedback = QgsProcessingContext(), feedback or Feedback()
    context.setProject(QgsProject.instance())
    if source is not None:
        parameters["INPUT"] = source
    if chosen.parameterDefinition("OUTPUT"):
        parameters.setdefault("OUTPUT", "memory:")
    valid, reason = chosen.checkParameterValues(parameters, context)
    if not valid:
        raise QgsProcessingException(reason)
    results, succeeded = chosen.run(parameters, context, feedback, {}, False)
    assert succeeded, feedback.errors
    return Outcome(results, feedback, context)


def refusal(name, source=None, **parameters):
    """The message of a run that must fail, without a traceback."""
    with pytest.raises(QgsProcessingException) as caught:
        run(name, source, **parameters)
    assert "Traceback" not in str(caught.value)
    return by_ids(str(caught.value))


@contextmanager
def speaking(locale):
    QgsSettings().setValue("locale/userLocale", locale)
    translator = install_translator()
    try:
        yield
    finally:
        QCoreApplication.removeTranslator(translator)
        QgsSettings().setValue("locale/userLocale", "en_US")


def assert_close(got, expected, tolerance):
    np.testing.assert_allclose(got, expected, rtol=0, atol=tolerance)
