"""What every algorithm is: names, help, and a run in two steps."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from pathlib import Path
from typing import Any, Callable, NamedTuple

from qgis.core import QgsProcessingAlgorithm, QgsProcessingException, QgsProcessingOutputDefinition
from qgis.PyQt.QtGui import QIcon

from ...core.messages import GeodesyError, Message
from ...host.log import Cancelled, Log
from ...host.threads import lasting_crss
from ...host.translate import ParameterNames, on_desktop, spelt, tr, translated, without_passwords
from ...layers.fields import Column
from .help_pages import SEARCH_WORDS, help_url
from .inputs import Inputs
from .outputs import Outputs
from .overwrites import refuse_overwrites

ICONS = Path(__file__).parents[2] / "provider" / "icons"

Work = Callable[[Outputs], object]


class Group(NamedTuple):
    """A folder in the toolbox."""

    id: str
    title: Message
    #: The toolbox sorts groups by their titles, so each starts with its place.
    place: int


MIGRATION = Group("migration", Message("Migrate old data"), 1)
MIGRATION_TOOLS = Group("migration_tools", Message("Prepare and check a migration"), 2)
DATUMS = Group("datums", Message("Datum transformations"), 3)
FITTING = Group("fitting", Message("Fitting"), 4)
COORDINATES = Group("coordinates", Message("Coordinates"), 5)
GEOMETRY = Group("geometry", Message("Ellipsoid geometry and gravity"), 6)


class GeodesyAlgorithm(QgsProcessingAlgorithm):
    """The base of every algorithm. A subclass has its texts, a ``declare`` and a ``plan``."""

    ID: str
    GROUP: Group
    TITLE: Message
    SUMMARY: Message
    HELP: Message
    #: Search words, separated by commas.
    TAGS: Message
    COLUMNS: Sequence[Column] = ()
    #: Whether an ordinary run adds them. If not, the dialog leaves them to the Help button.
    ADDS_COLUMNS = True

    def declare(self) -> list[Any]:
        """Return the definitions of the parameters and of further outputs."""
        raise NotImplementedError

    def plan(self, inputs: Inputs) -> Work:
        """Read the parameters, on the main thread, and return the work for the background."""
        raise NotImplementedError

    def createInstance(self) -> GeodesyAlgorithm:
        return type(self)()

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return translated(self.TITLE)

    def group(self) -> str:
        return f"{self.GROUP.place}. {translated(self.GROUP.title)}"

    def groupId(self) -> str:
        return self.GROUP.id

    def tags(self) -> list[str]:
        words = f"{self.TAGS},{translated(self.TAGS)},{SEARCH_WORDS.get(self.ID, '')}".split(",")
        return list(dict.fromkeys(filter(None, map(str.strip, words))))

    def helpUrl(self) -> str:
        return help_url(self.ID, self.GROUP.id)

    def svgIconPath(self) -> str:
        return str(ICONS / f"{self.GROUP.id}.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def shortDescription(self) -> str:
        return translated(self.SUMMARY)

    def shortHelpString(self) -> str:
        # The dialog shows this as HTML, with a paragraph for each line.
        lines = [self.shortDescription(), *translated(self.HELP).split("\n")]
        if self.COLUMNS and self.ADDS_COLUMNS:
            lines.append(tr("Fields:"))
            for name, unit, meaning, _ in self.COLUMNS:
                in_unit = f" [{spelt(unit.symbol)}]" if unit.symbol else ""
                lines.append(f"{name}{in_unit}: {translated(meaning)}")
        text = "\n".join(lines)
        return escape(self._names().labelled(text) if on_desktop() else text, quote=False)

    def initAlgorithm(self, configuration: Any = None) -> None:
        declared = self.declare()
        parameters = [d for d in declared if not isinstance(d, QgsProcessingOutputDefinition)]
        own_outputs = {d.name() for d in declared if isinstance(d, QgsProcessingOutputDefinition)}
        names = ParameterNames(parameters) if on_desktop() else None
        for definition in declared:
            if isinstance(definition, QgsProcessingOutputDefinition):
                self.addOutput(definition)
                continue
            if names:
                definition.setHelp(names.labelled(definition.help()))
            self.addParameter(definition, definition.name() not in own_outputs)

    def _names(self) -> ParameterNames:
        """A message may advise a parameter of another algorithm, for a later run."""
        others = self.provider().algorithms() if self.provider() else []
        theirs = (d for one in others for d in one.parameterDefinitions() if d.name() != "CRS")
        return ParameterNames([*self.parameterDefinitions(), *theirs])

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        valid, reason = super().checkParameterValues(parameters, context)
        return valid, without_passwords(reason)

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        self._log = Log(feedback, self._names())
        self._files: dict[str, str] = {}
        self._work: Work | None = None
        self._failure: Message | None = None
        try:
            inputs = Inputs(self, parameters, context, self._log, self._files)
            refuse_overwrites(inputs)
            self._work = self.plan(inputs)
        except GeodesyError as error:
            # Raised from here, its text would reach the log but not a calling script.
            self._failure = error.spent()
        return True

    def processAlgorithm(
        self, parameters: dict[str, Any], context: Any, feedback: Any
    ) -> dict[str, Any]:
        self._log.feedback = feedback or self._log.feedback
        outputs = Outputs(Inputs(self, parameters, context, self._log, self._files))
        # It covers the plan too, which a script or an older model makes on this same thread.
        with lasting_crss(outputs.crss):
            self._carry_out(outputs)
        if self._failure:
            raise QgsProcessingException(self._log.text(self._failure))
        if self._log.cancelled:
            self._log.warn("The run was cancelled, so the output is incomplete.")
        return outputs.results

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        if feedback is not None and not self._failure:
            self._log.conclude(feedback)
        return {}  # which leaves the results as they are

    def _carry_out(self, outputs: Outputs) -> None:
        work, self._work = self._work, None  # so that the inputs close when the run ends
        try:
            if work and not self._log.cancelled:
                with outputs:
                    work(outputs)
        except Cancelled:
            outputs.results.clear()
        except GeodesyError as error:
            self._failure = error.spent()
