"""The outputs of a run, which reach their places together, and how they look when loaded."""

from __future__ import annotations

import os
from contextlib import ExitStack
from functools import partial
from typing import Any, Callable, NamedTuple

from qgis.core import (
    QgsExpression,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsReadWriteContext,
)
from qgis.PyQt import sip
from qgis.PyQt.QtXml import QDomDocument

from ...core.messages import ParameterId
from ...host import compat
from ...host.threads import on_main_thread
from ...host.translate import tr
from ...jobs.checksums import Checksum, checksums, files_of
from ...layers.output.errors import write_error
from ...layers.output.losses import appending_losses
from ...layers.output.pending_files import PendingFile, PendingFolder, PendingOutput, output_locks
from ...layers.output.pending_layers import Appending, NewTable, PendingLayer, pending_layer
from ...layers.output.schema import OutputSchema
from ...layers.output.sink import Sink, without_feedback
from ...layers.storage.addresses import Address, File
from ...layers.storage.destination import resolve, tell_of_renaming
from ...layers.storage.layer_addresses import reopen
from ...layers.write import NewFeatures, NewLayer, write_layer
from .inputs import FOLDER, Inputs, missing_error
from .overwrites import written

_STYLE = ("Symbology", "Labeling", "Diagrams", "Rendering", "Fields", "Forms", "MapTips")
# QGIS owns a post-processor, but its Python half is lost unless something here holds it too.
_alive: list[Any] = []


class Outputs:
    """The outputs of one run, for a ``with`` block. An error in it takes back all of them."""

    def __init__(self, inputs: Inputs) -> None:
        self._inputs = inputs
        self.context, self.log = inputs.context, inputs.log
        self.results: dict[str, Any] = {}
        #: By output, for a layer that QGIS will load.
        self.styles: dict[str, LayerStyle] = {}
        self._pending: dict[str, PendingOutput] = {}
        self._folders: dict[str, PendingFolder] = {}
        #: Those of the layers that are written.
        self.crss: list[Any] = []
        #: Outputs that are not worth loading.
        self.unloaded: set[str] = set()
        #: What to do once all are in their places.
        self.afterwards: list[Callable[[], None]] = []

    def wanted(self, name: str) -> bool:
        """Tell whether an optional output was asked for."""
        return self._inputs.raw(name) is not None or self._inputs.has_file(name)

    def declares(self, name: str) -> bool:
        """Tell whether the algorithm has an output."""
        return self._inputs.algorithm.outputDefinition(name) is not None

    def layer(self, name: str, has_geometry: bool, prefixed: bool = True) -> NewLayer:
        """Begin an output layer. ``prefixed`` says that any PREFIX applies to its new fields."""
        inputs, options = self._inputs, self._definition(name).createOptions
        destination = resolve(inputs.destination(name), has_geometry)
        destination = destination.with_options(options.get("layerOptions") or ())
        pending = self._pending[name] = pending_layer(destination, inputs.appends(name))
        if pending.address is None:
            pending.label = ParameterId(name)
        prefixed = prefixed and inputs.algorithm.parameterDefinition("PREFIX") is not None
        prefix = inputs.text("PREFIX") if prefixed else ""
        return NewLayer(pending, partial(self._create, name, pending), prefix)

    def write(self, name: str, features: NewFeatures, prefixed: bool = True) -> None:
        """Write an output layer whose features come from no input layer."""
        output = self.layer(name, features.wkb_type != compat.WkbType.NoGeometry, prefixed)
        write_layer(features, features.job, output, self.log)

    def _create(self, name: str, pending: PendingLayer, schema: OutputSchema) -> Sink:
        inputs, definition = self._inputs, self._definition(name)
        self.crss.append(schema.crs)
        if isinstance(pending, Appending):
            self._aim_mapping(definition, schema, pending)

        definition.sink, definition.destinationProject = QgsProperty.fromValue(pending.text), None
        encoding = definition.createOptions.get("fileEncoding") or self.context.defaultEncoding()
        if not schema.format.any_encoding:
            encoding = "UTF-8"
            definition.createOptions = {**definition.createOptions, "fileEncoding": encoding}
        geometry = pending.type_for_qgis(schema.wkb_type), pending.crs_for_qgis(schema.crs)
        try:
            with without_feedback(self.context):
                sink, made = inputs.algorithm.parameterAsSink(
                    {name: definition}, name, self.context, schema.written_fields, *geometry
                )
        except QgsProcessingException as error:
            reason = str(error).replace(pending.text, pending.label)
            raise write_error(pending.label, reason) from None
        if sink is None:
            raise missing_error(name)
        self.results[name] = pending.opened(made)
        return Sink(sink, schema, pending, self.context, encoding, self.log)

    def file(self, name: str) -> PendingFile:
        """Begin an output that is one file."""
        self.results[name] = self._inputs.output_file(name)
        file = self._pending[name] = PendingFile(self.results[name])
        return file

    def folder(self, name: str) -> PendingFolder:
        """Return an output that is a folder."""
        self.results[name] = self._inputs.output_file(name)
        self._pending[name] = self._folders[name]
        return self._folders[name]

    def label(self, name: str) -> str:
        """Return the short name of an output that has been begun, for the report."""
        output = self._pending[name]
        if isinstance(output, PendingLayer) and output.address is None:
            return tr("a temporary layer")
        return os.path.basename(output.label)

    def checksums(self, name: str) -> list[Checksum]:
        """Return those of a finished output's files.

        A file has none while a new table in it has still to take an older one's place.
        """
        pending = self._pending.values()
        changing = {
            path
            for one in pending
            if isinstance(one, NewTable) and one.replaces
            for path in one.files()
        }
        files = self._pending[name].files()
        if not files or changing.intersection(files.values()):
            return [Checksum(os.path.abspath(place), "") for place in files]
        place, path = map(os.path.dirname, next(iter(files.items())))  # all share their folder
        return checksums(files_of(*files.values()), self.log, path, place)

    def report(self, html: str) -> None:
        """Write REPORT."""
        self.file("REPORT").write(html.encode(errors="replace"))

    def __enter__(self) -> Outputs:
        """Check every destination before any is touched."""
        definitions = self._inputs.algorithm.destinationParameterDefinitions()
        wanted = [one for one in definitions if self.wanted(one.name())]
        addresses = [address for one in wanted for address in written(self._inputs, one.name())]
        with ExitStack() as stack:
            stack.enter_context(
                output_locks(one.path for one in addresses if isinstance(one, File))
            )
            for name, kind in ((one.name(), one.type()) for one in wanted):
                if kind == FOLDER:
                    self._folders[name] = PendingFolder(self._inputs.output_file(name))
                    stack.callback(self._folders[name].discard)
                else:
                    self._check_early(name, is_layer=kind == "sink")
            self._claim = stack.pop_all()
        return self

    def __exit__(self, error: type | None, *_: object) -> None:
        with self._claim:
            try:
                if error is None:
                    self._commit(is_whole=not self.log.cancelled)
            finally:
                for output in self._pending.values():
                    output.discard()

    def _check_early(self, name: str, is_layer: bool) -> None:
        output: PendingOutput
        if is_layer:
            destination = resolve(self._inputs.destination(name))
            output = pending_layer(destination, self._inputs.appends(name))
            tell_of_renaming(destination, self.log)
        else:
            output = PendingFile(self._inputs.output_file(name))
        try:
            output.check_early()
        finally:
            output.discard()

    def _commit(self, is_whole: bool) -> None:
        """Of a cancelled run, only new layers are kept. A report would pass for a whole run's."""
        tables_last = sorted(self._pending.items(), key=lambda one: isinstance(one[1], NewTable))
        replaced: list[Address] = []
        for name, output in tables_last:
            if is_whole or (isinstance(output, PendingLayer) and not output.replaces):
                output.commit()
                replaced += written(self._inputs, name) if output.replaces else ()
                del self._pending[name]
                self._load_on_completion(name)
            else:
                del self.results[name]
                if output.replaces:
                    self.log.info("{target} is left as it was.", target=output.label)
        if replaced and (project := self.context.project()) is not None:
            on_main_thread(partial(reopen, project, replaced))
        for call in self.afterwards if is_whole else ():
            call()

    def _definition(self, name: str) -> QgsProcessingOutputLayerDefinition:
        """Return a copy of an output's options."""
        value = self._inputs.values.get(name)
        has_options = isinstance(value, QgsProcessingOutputLayerDefinition)
        return QgsProcessingOutputLayerDefinition(value if has_options else "")

    def _aim_mapping(self, definition: Any, schema: OutputSchema, pending: Appending) -> None:
        """QGIS reprojects from the mapping's CRS, which the dialog cannot know before the run."""
        mapping = definition.remappingDefinition()
        mapping.setSourceCrs(schema.crs)
        definition.setRemappingDefinition(mapping)
        # For a provider's table QGIS sets these too late, and every mapped value would be NULL.
        self.context.expressionContext().setFields(schema.written_fields)
        given = {name: one for name, one in mapping.fieldMap().items() if one.isActive()}
        pending.mapping = {name: _plain_field(one) for name, one in given.items()}
        for loss in appending_losses(schema, pending.before):
            self.log.warn(loss)

    def _load_on_completion(self, name: str) -> None:
        """As QGIS's own sink would have asked, had it known the lasting name."""
        definition = self._definition(name)
        parameter = self._inputs.algorithm.parameterDefinition(name)
        hint = compat.LAYER_HINTS.get(parameter.type())
        if hint is not None and definition.destinationProject and name not in self.unloaded:
            look = self.styles.get(name)
            title = definition.destinationName or (look and look.name) or parameter.description()
            details = QgsProcessingContext.LayerDetails(
                title, definition.destinationProject, name, hint
            )
            details.forceName = bool(look and look.name)  # or a file's own name would win
            self.context.addLayerToLoadOnCompletion(self.results[name], details)
            if look and look.style:
                loading = self.context.layerToLoadOnCompletionDetails(self.results[name])
                loading.setPostProcessor(post_processor(look.style))


def _plain_field(value: QgsProperty) -> str:
    """Return the field that a mapping takes as it is; nothing for any other expression."""
    expression = QgsExpression(value.asExpression())
    return next(iter(expression.referencedColumns())) if expression.isField() else ""


class _PostProcessor(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Callable[[Any], None]) -> None:
        super().__init__()
        self._style = style

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        self._style(layer)
        layer.triggerRepaint()


class LayerStyle(NamedTuple):
    """How a result looks when it is loaded: a function that styles it, and any name of its own."""

    style: Callable[[Any], None] | None
    name: str = ""


def post_processor(style: Callable[[Any], None]) -> Any:
    """Return one for QGIS to own."""
    _alive[:] = [one for one in _alive if not sip.isdeleted(one)] + [_PostProcessor(style)]
    return _alive[-1]


def style_of(layer: Any) -> QDomDocument:
    """Copy a layer's style, labels, aliases and widgets, on the main thread."""
    document = QDomDocument()
    layer.exportNamedStyle(document, QgsReadWriteContext(), _categories())
    return document


def style_for_result(layer: Any) -> LayerStyle:
    """Return a layer's style and name, for its result."""
    document = style_of(layer)
    # Virtual fields have become real ones.
    root = document.documentElement()
    root.removeChild(root.firstChildElement("expressionfields"))
    return LayerStyle(partial(_import_style, document), layer.name())


def _import_style(document: QDomDocument, layer: Any) -> None:
    layer.importNamedStyle(document, _categories())


def _categories() -> Any:
    first, *others = (getattr(QgsMapLayer.StyleCategory, name) for name in _STYLE)
    for other in others:
        first = first | other
    return first
