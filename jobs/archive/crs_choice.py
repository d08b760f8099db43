"""The CRS that each layer of a folder is taken in: the inventory's, its own, or SOURCE_CRS."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.messages import Message, joined
from ...crs.candidates import national_search, numbers_fit
from ...crs.definition import crs_label, on_ellipsoid
from ...crs.grid_areas import without_zone_digit, zone_offset
from ...crs.misprints import surely_meant, taken_as_meant
from ..datasets.source_crs import SourceCrs, is_old
from .file_samples import LIST, FoundLayer
from .folder_contents import FoundFile
from .identification import AGREES, CONTRADICTED, UNKNOWN, Identifier, Identity
from .inventory import Inventory

#: Degrees between two readings of the same numbers.
_ANOTHER_REGION = 1.0
_NO_CRS = Message("It declares no CRS.")
_TO_SETTLE = Message(
    "Give its CRS in INVENTORY, which 'Recognise CRS' (geodesy:identifycrs) writes."
)


@dataclass(eq=False)
class Choice:
    """A layer with the CRS that it is taken in; which is None for one that is in ``doubt``."""

    file: FoundFile
    layer: FoundLayer
    identity: Identity
    crs: Any = None
    doubt: Message | None = None
    #: For the report, where a CRS that the file does not declare comes from; and a warning of it.
    notes: list[Message] = field(default_factory=list)
    warning: Message | None = None
    #: Whether SOURCE_CRS may still settle it, or has.
    is_open: bool = False

    @property
    def label(self) -> str:
        """Its name in messages."""
        return self.file.label(self.layer)


class CrsChoices:
    """The choices for all of a folder's layers. Those by SOURCE_CRS are made in two later steps."""

    def __init__(self, files: Sequence[FoundFile], inventory: Inventory) -> None:
        self._identifier = Identifier(national_search())
        self._without_digit: dict[str, Any] = {}
        self.by_file = {
            file.name: [self._first(file, one, inventory.crs_of(file, one)) for one in file.layers]
            for file in files
        }

    def __iter__(self) -> Iterator[Choice]:
        return (choice for choices in self.by_file.values() for choice in choices)

    def assume(self, source: Any) -> None:
        """Take the layers that are still open as in SOURCE_CRS, if their numbers fit that.

        Those of a local grid are known only by fitting nothing else.
        """
        test = self._identifier.test_of(source)
        for choice in (one for one in self if one.is_open):
            if test.fits(choice.layer) if test.known else choice.identity.status == UNKNOWN:
                choice.crs = source
        named = SourceCrs(source)
        for choice in (one for one in self if one.warning and named.holds(one.crs)):
            choice.warning = None  # which asked for this very confirmation

    def settle(self, target: Any) -> None:
        """Take back each assumption whose numbers fit the target too, and word the others."""
        test = self._identifier.test_of(target)
        for choice in (one for one in self if one.is_open and one.crs is not None):
            names = {"source": crs_label(choice.crs), "target": crs_label(target)}
            if test.fits(choice.layer):
                choice.crs = None
                choice.doubt = Message(
                    "Its numbers fit both {source} and the target, {target}, so it may have been "
                    "moved already. {remedy}",
                    remedy=_TO_SETTLE,
                    **names,
                )
                continue
            choice.doubt = None
            choice.notes.append(Message("Its CRS is SOURCE_CRS, which its numbers fit."))
            if choice.identity.status == CONTRADICTED:
                choice.warning = Message(
                    "It declares {crs}, which cannot be right, and is taken as in {source}. Check "
                    "it on a map, or confirm that in INVENTORY.",
                    crs=choice.identity.declared,
                    source=names["source"],
                )

    def doubt_modern(self, source: SourceCrs) -> None:
        """Doubt a modern CRS that a file declares, if the source would put it in another region.

        The numbers of układ 1965 have a place in Web Mercator too, and those of zone V in PL-1992.
        """
        old = self._identifier.test_of(source.qgis)
        for choice in (one for one in self if one.crs is one.layer.declared):
            is_other_grid = not (choice.crs.isGeographic() or source.holds(choice.crs))
            if not (is_other_grid and old.fits(choice.layer)) or is_old(choice.crs):
                continue
            own = self._identifier.test_of(choice.crs)
            if np.abs(own.middle(choice.layer) - old.middle(choice.layer)).max() > _ANOTHER_REGION:
                choice.crs = None
                choice.doubt = Message(
                    "It declares {crs}, but its numbers fit {source} too, in another region. "
                    "{remedy}",
                    crs=own.label,
                    source=old.label,
                    remedy=_TO_SETTLE,
                )

    def samples(self, source: SourceCrs) -> Iterator[tuple[SourceCrs, Array]]:
        """Yield the points of each layer that is to move, with their zone."""
        for choice in (one for one in self if one.crs is not None and source.holds(one.crs)):
            rows = self._identifier.test_of(choice.crs).reading(choice.layer)
            own = np.vstack([np.empty((0, 2)), *choice.layer.samples[:1]])
            yield source.zone_of(choice.crs), own if rows is None else rows

    def _first(self, file: FoundFile, layer: FoundLayer, listed: Any) -> Choice:
        identity = self._identifier.identify(layer)
        choice = Choice(file, layer, identity._replace(candidates=()))
        if layer.unreadable or layer.crs_fault:
            choice.doubt = identity.finding
        elif listed is not None:
            self._as_listed(choice, listed)
        elif identity.status == AGREES and len(layer.samples) <= 1:
            choice.crs = layer.declared
        elif identity.crs and (meant := surely_meant(layer.declared)):
            choice.crs, choice.warning = meant, taken_as_meant(choice.label, meant)
        elif any(rows.size for rows in layer.samples):
            choice.is_open = len(layer.samples) == 1
            choice.doubt = joined(
                ["" if identity.declared else _NO_CRS, identity.finding, _TO_SETTLE]
            )
        return choice

    def _as_listed(self, choice: Choice, crs: Any) -> None:
        """A CRS that the numbers contradict is a slip, whoever has typed it."""
        test, layer = self._identifier.test_of(crs), choice.layer
        if not test.contradiction(layer):
            choice.crs = crs
            if test.label != choice.identity.declared:
                choice.notes.append(Message("Its CRS, {crs}, is the inventory's.", crs=test.label))
            return
        if test.known and zone_offset(test.known):
            if test.label not in self._without_digit:
                self._without_digit[test.label] = without_zone_digit(test.known)
            if self._identifier.test_of(short := self._without_digit[test.label]).fits(layer):
                choice.crs = short
                note = Message("{crs} without the zone's leading digit", crs=test.label)
                choice.notes.append(Message("Its CRS, {crs}, is the inventory's.", crs=note))
                return
        swapped = replace(layer, samples=[rows[:, ::-1] for rows in layer.samples])
        remedy = Message("Correct the inventory.")
        if test.fits(swapped):
            remedy = Message("Exchange X and Y first, as with 'Swap X and Y coordinates'.")
        choice.doubt = Message(
            "The inventory gives it {crs}, which would put it in the wrong place. {others} "
            "{remedy}",
            crs=test.label,
            others=numbers_fit(layer.samples[0], in_any_order=layer.kind == LIST),
            remedy=remedy,
        )


def why_it_stays(crs: Any, source: SourceCrs) -> Message | None:
    """Say why data in a known CRS that does not move ought to; None if it is modern."""
    if on_ellipsoid(crs) is None:
        return Message("It is in a local grid. Move it with 'Migrate layer' and control points.")
    if not source.leaves_old(crs):
        return None
    if source.shares_datum(crs):
        return Message("It is in {crs}. To move it too, turn ALL_ZONES on.", crs=crs_label(crs))
    return Message(
        "It is in {crs}, on another old datum. Run this on the new folder, with that SOURCE_CRS.",
        crs=crs_label(crs),
    )
