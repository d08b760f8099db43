"""What a saved transformation's file holds, and the writing of one."""

from __future__ import annotations

import hashlib
import os

from ...core.messages import errors_named
from ...core.parameter_set import PULKOVO_58, ParameterSet
from ...crs.definition import Json
from ...host.compat import program_versions
from ...layers.common_points import CommonPoints
from ..fits.plane_fit import Interpolation
from ..migration import Migration
from ..models import published
from ..models.poland import Correction
from ..steps.datum_change import NO_SHIFT, DatumChange
from ..steps.grid_shift import GridShift
from . import entries
from .document import CHECKSUM, Entry, file_content, read_document, written_document
from .proof_points import ProofPoints

_MOST_MODELS = 20


class TransformationFile:
    """A file as it was read. Reading it needs no model, and opens no other file."""

    def __init__(self, path: str, content: bytes | None = None) -> None:
        self.path, self.name = path, os.path.basename(path)
        with errors_named(self.name):
            self.content = file_content(path) if content is None else content
            self._read(read_document(self.content))
        self.sha256 = hashlib.sha256(self.content).hexdigest()

    def _read(self, document: Entry) -> None:
        #: The same for two files that differ in their layout alone.
        self.identity = document[CHECKSUM].text()
        self.source_crs = entries.read_crs(document["source"])
        flag = document["source"] and document["source"].optional("all_zones")
        #: Whether it serves every CRS on the source's datum.
        self.all_zones = bool(flag and flag.flag())
        self.target_crs = entries.read_crs(document["target"])
        self.correction = Correction.ON if document["correction"].flag() else Correction.OFF
        self.epoch = document["epoch"].optional_number()
        self.vertical = document["heights"].choice(entries.HEIGHTS)
        if self.vertical:
            entries.require_ellipsoid(self.target_crs, document["heights"])
        #: By name, the checksum of each national model or grid.
        self.models = {
            one["name"].text(): one["sha256"].text()
            for one in document["models"].items(0, _MOST_MODELS)
        }
        self.proof_points = ProofPoints.read(document["proof_points"])
        self._read_change(document["datum_change"])
        self._read_fit(document["fit"])

    def _read_change(self, entry: Entry) -> None:
        #: Where a grid is used, this lacks it, and has no shift.
        self.change: DatumChange | None = None
        self.grid_name = ""
        if not entry:
            return
        parameters: ParameterSet = NO_SHIFT
        if entry["grid"]:
            self.grid_name = entry["grid"].text()
            if self.grid_name not in self.models:
                raise entry["grid"].error()
        elif entry["parameter_set"]:
            parameters = entries.read_set(entry["parameter_set"])
        self.change = DatumChange(
            parameters,
            entries.require_ellipsoid(self.source_crs, entry),
            entries.require_ellipsoid(self.target_crs, entry),
            reverse=entry["backwards"].flag(),
            at_height_zero=entry["at_height_zero"].flag(),
        )

    def _read_fit(self, entry: Entry) -> None:
        self.points: CommonPoints | None = None
        self.interpolation, self.tolerance = Interpolation.NONE, None
        if entry:
            self.points = entries.read_points(entry["points"], entry.optional("zones"))
            self.interpolation = entry["interpolation"].choice(entries.INTERPOLATIONS)
            self.tolerance = entry["tolerance_m"].optional_number()


def content_of(migration: Migration) -> bytes:
    """Return the file of a migration."""
    plan, settings = migration.plan, migration.plan.settings
    used = {name for step in migration.chain.steps for name in step.models}
    source = entries.crs_entry(plan.source_crs)
    if source and settings.other_zones is not None:
        source["all_zones"] = True
        used.update([published.CORRECTION.name] * _corrects_other_zones(migration))
    models = {one.name: one.fingerprint() for one in published.MODELS if one.name in used}
    if settings.grid:
        models[settings.grid.name] = settings.grid.sha256
    return written_document(
        {
            "software": program_versions(),
            "source": source,
            "target": entries.crs_entry(plan.target_crs),
            "datum_change": _change_entry(plan.change) if plan.change else None,
            "correction": published.CORRECTION.name in used or settings.correction is Correction.ON,
            "epoch": settings.epoch,
            "heights": entries.HEIGHTS[settings.vertical],
            "fit": _fit_entry(migration),
            "models": [{"name": name, "sha256": sha256} for name, sha256 in models.items()],
            "proof_points": ProofPoints.of(migration).entry(),
        }
    )


def _corrects_other_zones(migration: Migration) -> bool:
    """Tell whether data in układ 1965 would get the correction, whatever the source is in."""
    change, wanted = migration.plan.change, migration.plan.settings.correction
    is_polish = bool(change and change.source.on_datum(PULKOVO_58.datum))
    return is_polish and wanted is not Correction.OFF and bool(published.CORRECTION.installed())


def _change_entry(change: DatumChange) -> Json:
    grid = change.grid.name if isinstance(change, GridShift) else None
    has_set = not grid and change.parameters is not NO_SHIFT
    return {
        "parameter_set": entries.set_entry(change.parameters) if has_set else None,
        "grid": grid,
        "backwards": change.reverse,
        "at_height_zero": change.at_height_zero,
    }


def _fit_entry(migration: Migration) -> Json | None:
    if migration.fit is None:
        return None
    points = migration.fit.control.points
    zones = {"zones": entries.zones_entry(points)} if points.other_zones else {}
    return {
        "interpolation": entries.INTERPOLATIONS[migration.fit.step.method],
        "tolerance_m": migration.plan.settings.tolerance,
        "points": entries.points_entry(points),
        **zones,
    }
