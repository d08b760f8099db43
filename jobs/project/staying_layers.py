"""The layers of a project that stay as they are: why each does, and the warnings that say so."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager, suppress
from itertools import groupby

import numpy as np

from ...core.arrays import Array
from ...core.messages import GeodesyError, Message, joined, listed
from ...crs.candidates import numbers_fit
from ...crs.definition import Crs, crs_label, on_ellipsoid
from ...crs.zones import Zone
from ...host.log import Log
from ...layers.output.errors import OutputError
from ..datasets.dataset_copy import DatasetCopy, not_moved
from ..datasets.geopackages import GeoPackage
from ..datasets.rasters_and_drawings import sample_of, sheet_of
from ..datasets.source_crs import SourceCrs
from ..datasets.stored_layer import BrokenSource, DatasetLayer, StorageKind, StoredLayer

#: The layers with no CRS for which one warning names candidates.
_JUDGED = 5
_BROKEN = Message("It is missing, or cannot be opened.")
_VIRTUAL = Message(
    "They are virtual layers that may not follow the moved ones. Check their queries and their CRS."
)
_FIXED = Message(
    "They are services, meshes or the like, which cannot be copied. QGIS draws them by its own "
    "transformation, which may be a metre or more off."
)
_NO_CRS = Message(
    "They have no CRS, or a local one. If they are in the source CRS, assign it to them and run "
    "this again."
)
_OTHER_ZONE = Message(
    "They are on an old datum, in another zone or CRS than the source. To move them too, turn "
    "ALL_ZONES on and run this again."
)
_OTHER_OLD_CRS = Message(
    "They are on an old datum, in another CRS. Run this on the new project, with that SOURCE_CRS."
)


class StayingLayers:
    """The layers that ought to move and do not. Any one of them makes a migration incomplete."""

    def __init__(self, log: Log) -> None:
        self._log = log
        #: Why each stays.
        self.reasons: dict[DatasetLayer, Message] = {}
        self._broken: list[DatasetLayer] = []
        self._refusals: list[Message] = []

    def add_broken(self, layers: Iterable[DatasetLayer]) -> None:
        """Take in some whose data is missing or cannot be opened. They will share one warning."""
        for layer in (one for one in layers if one not in self.reasons):
            self.reasons[layer] = _BROKEN
            self._broken.append(layer)

    def add_refused(self, layers: Iterable[DatasetLayer], warning: Message) -> None:
        """Take in those that show some data which cannot be moved."""
        self._log.warn(warning)
        self._refusals.append(warning)
        self.reasons.update(dict.fromkeys(layers, warning))

    def add_those_of(self, dataset: DatasetCopy) -> None:
        """Take in those that a dataset's own check has left out."""
        self.add_broken(dataset.broken)
        for layer, warning in dataset.misplaced.items():
            self.add_refused([layer], warning)

    @contextmanager
    def left_on_error(self, layers: Sequence[DatasetLayer]) -> Iterator[None]:
        """Wrap work on some layers' data. A fault in that data ends the block, not the run."""
        try:
            yield
        except OutputError:
            raise
        except BrokenSource:
            self.add_broken(layers)
        except GeodesyError as error:
            names = ", ".join(layer.name for layer in layers)
            self.add_refused(layers, not_moved(names, error.message))

    def check_others(self, layers: Iterable[DatasetLayer]) -> None:
        """Look at some that claim another CRS, for any that are broken or fit another grid.

        Only local files and temporary layers are opened.
        """
        placed = (one for one in layers if one.has_geometry and on_ellipsoid(one.crs))
        unknown = (one for one in placed if one not in self.reasons)
        local = (one for one in unknown if one.path or one.is_temporary)
        for (path, store), group in groupby(sorted(local, key=_file_of), _file_of):
            users, is_package = list(group), store == StorageKind.GEOPACKAGE.value
            with self._broken_on_error(users), ExitStack() as stack:
                package = stack.enter_context(closing(GeoPackage(path))) if is_package else None
                for layer in users:
                    self._log.stop_if_cancelled()
                    with self._broken_on_error([layer]):
                        self._check_place(layer, _sample(layer, package))

    def refuse_if_any(self) -> None:
        """Where nothing can move, any of these layers is the likely cause."""
        for cause in (*self._refusals, *self._broken_warning()):
            raise GeodesyError("Nothing in the project can be moved. {cause}", cause=cause)

    def warn(
        self, unmoved: Iterable[DatasetLayer], stale: Iterable[DatasetLayer], crs: SourceCrs
    ) -> None:
        """Name the broken ones, and those of ``unmoved`` that will not line up with the rest.

        The ``stale`` ones are virtual layers that go on reading old files.
        """
        for warning in self._broken_warning():
            self._log.warn(warning)
        found = {**{one: _cause(one, crs) for one in unmoved}, **dict.fromkeys(stale, _VIRTUAL)}
        causes = {one: cause for one, cause in found.items() if one not in self.reasons}
        for cause in (_VIRTUAL, _FIXED, _NO_CRS, _OTHER_ZONE, _OTHER_OLD_CRS):
            if named := [layer for layer, own in causes.items() if own is cause]:
                names = listed(layer.name for layer in named)
                why = joined([cause, *(candidates_of(named) if cause is _NO_CRS else ())])
                self._log.warn("These layers stay: {names}. {why}", names=names, why=why)
                self.reasons.update(dict.fromkeys(named, cause))

    def _broken_warning(self) -> list[Message]:
        names = [layer.name for layer in self._broken]
        return [BrokenSource.named(*names).message] if names else []

    def _check_place(self, layer: DatasetLayer, sample: Array) -> None:
        zone = Zone(Crs(layer.crs))
        if sample.size and (cause := zone.contradiction(*sample.T, must_fit_another=True)):
            self.add_refused([layer], not_moved(layer.name, cause))

    @contextmanager
    def _broken_on_error(self, layers: Sequence[DatasetLayer]) -> Iterator[None]:
        """Data that is not to move need only open. No other fault of it matters."""
        try:
            yield
        except GeodesyError as error:
            self.add_broken(layers if isinstance(error, BrokenSource) else ())


def where_it_stays(layer: DatasetLayer) -> Message:
    """Return the report's words for a layer that is not copied."""
    if layer.crs.isValid() and layer.has_geometry:
        return Message("Stays where it is, in {crs}.", crs=crs_label(layer.crs))
    return Message("Stays where it is.")


def candidates_of(layers: Sequence[DatasetLayer]) -> list[Message]:
    """Say what the numbers of the first of some layers with no CRS fit."""
    sentences = []
    for layer in (one for one in layers[:_JUDGED] if one.path or one.is_temporary):
        with suppress(GeodesyError):
            if fit := numbers_fit(_sample(layer, None)):
                sentences.append(Message("'{layer}': {text}", layer=layer.name, text=fit))
    return sentences


def _cause(layer: DatasetLayer, crs: SourceCrs) -> Message | None:
    if crs.holds(layer.crs):
        return _VIRTUAL if layer.store is StorageKind.VIRTUAL else _FIXED
    if on_ellipsoid(layer.crs) is None:
        return _NO_CRS
    if not crs.leaves_old(layer.crs):
        return None
    return _OTHER_ZONE if crs.shares_datum(layer.crs) else _OTHER_OLD_CRS


def _file_of(layer: DatasetLayer) -> tuple[str, int]:
    return layer.path, layer.store.value


def _sample(layer: DatasetLayer, package: GeoPackage | None) -> Array:
    if layer.store is StorageKind.RASTER:
        return sample_of(sheet_of(layer))
    if package and (name := package.table_of(layer)) and name not in package.views:
        return package.source(name, layer.name).sample_points()
    if layer.store in (StorageKind.GEOPACKAGE, StorageKind.SHAPEFILE, StorageKind.OTHER):
        with StoredLayer(layer.name, layer.provider, layer.uri, [layer]).open(Log(None)) as source:
            return source.sample_points()
    return np.empty((0, 2))
