"""The base of algorithms that can edit a layer in place."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsFeature

from ...core.messages import GeodesyError, Message
from ...host import compat
from ...host.translate import translated
from ...layers.job import Job
from ...layers.source import Source, batches_of
from ...layers.stream import finished_features
from ..base.algorithm import Work
from ..base.features import FeatureAlgorithm

_NO_EDIT = Message("Editing in place changes Z alone. Leave HEIGHT_FIELD empty.")


class InPlaceAlgorithm(FeatureAlgorithm):
    """For jobs that change vertices and keep the CRS.

    Processing finds ``processFeature`` by name, and then keeps the features' ids. Nothing is
    raised from it, because Processing would roll back the user's own unsaved edits too.
    """

    _planned: tuple[Source, Job] | None = None

    def flags(self) -> Any:
        return super().flags() | compat.IN_PLACE

    def work_on(self, source: Source, job: Job) -> Work:
        self._planned = (source, job) if self._in_place else None
        if self._in_place and job.height_record not in (None, source.height_record):
            self._log.warn(
                "Editing in place cannot record the new type of the heights. Set HEIGHT_TYPE "
                "when you work on this layer."
            )
        return super().work_on(source, job)

    def initAlgorithm(self, configuration: Any = None) -> None:
        self._in_place = bool(configuration and configuration.get("IN_PLACE"))
        super().initAlgorithm(configuration)

    def outputFields(self, fields: Any) -> Any:
        return fields

    def outputWkbType(self, wkb_type: Any) -> Any:
        return wkb_type

    def outputCrs(self, crs: Any) -> Any:
        return crs

    def processFeature(self, feature: QgsFeature, context: Any, feedback: Any) -> list[QgsFeature]:
        """Return the edited feature; one that fails stays as it was."""
        if self._planned is None or not self._planned[1].moves:
            return _stopped(feature, self._failure or _NO_EDIT, feedback)
        source, job = self._planned
        try:
            batch = next(batches_of([QgsFeature(feature)]))
            edited = finished_features(batch, replace(job, columns=()), source)
        except GeodesyError as error:
            return _stopped(feature, error.message, feedback)
        for _, cause in batch.causes():
            self._log.warn("Feature {id} is left unchanged: {cause}.", id=feature.id(), cause=cause)
        return [feature] if batch.failed[0] else edited


def _stopped(feature: QgsFeature, cause: Message, feedback: Any) -> list[QgsFeature]:
    feedback.reportError(translated(cause), True)
    feedback.cancel()
    return [feature]
