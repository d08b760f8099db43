"""A report's verdict, and its sections on the data. The same rows make a CSV file."""

from __future__ import annotations

import csv
import io
import math
import os
from collections.abc import Iterable, Sequence

from ..core.messages import Message
from ..formats.lists.list_text import inert
from ..host.translate import tr, translated
from ..jobs.checksums import Checksum
from ..jobs.outcome import Outcome
from ..jobs.verdict import Verdict
from .page import element, figure, numbered, table
from .point_tables import map_coordinates

_COUNTS = ("features_before", "features_after", "without_geometry", "features_compared")
CSV_COLUMNS = (
    *("input", "output", "done", *_COUNTS, "values_compared", "values_changed"),
    *("fit_least_m", "fit_mean_m", "fit_most_m"),
    *("east_before", "north_before", "east_after", "north_after"),
    *("polygons", "area_before_m2", "area_after_m2", "areas_changed", "stayed_behind"),
    *("source_files", "source_sha256", "result_files", "result_sha256"),
)


def verdict_box(verdict: Verdict) -> str:
    """Return the verdict, with what to do next."""
    to_do = element("p", tr("There is nothing more to do."))
    if verdict.to_do:
        to_do = element("p", tr("What to do next:")) + numbered(map(translated, verdict.to_do))
    heading = element("p", translated(verdict.sentence), "verdict")
    return f'<div class="box {verdict.value}">{heading}{to_do}</div>'


def data_sections(outcomes: Sequence[Outcome], omissions: Sequence[str]) -> list[str]:
    """Return those on what was done, compared, left, moved and measured."""
    if not outcomes:
        return []
    return [
        *_results(outcomes),
        *_comparison([one for one in outcomes if one.tally]),
        *_left(outcomes, omissions),
        *_movement(outcomes),
        *_areas(outcomes),
    ]


def _results(outcomes: Sequence[Outcome]) -> list[str]:
    rows = [
        (one.name, one.output or "—", *map(_cell, (one.features, one.failed)), one.sentences)
        for one in outcomes
    ]
    header = tr("Input"), tr("Output"), tr("Features"), tr("Failed"), tr("What was done")
    are_lost = ((one.failed or 0) > (one.without_geometry or 0) or one.left for one in outcomes)
    styles = ["suspect" * bool(is_lost) for is_lost in are_lost]
    return [
        element("h2", tr("Results")),
        table(header, rows, numeric=(2, 3), styles=styles, kind="wide wordy"),
    ]


def _comparison(outcomes: Sequence[Outcome]) -> list[str]:
    text = tr(
        "Each result was opened afresh, and compared with its source and with what was computed. "
        "A geometry counts as one value, and so does a raster's sample pixel in each band. The "
        "changes that were asked for are listed under Results, and do not count as changed."
    )
    header = [tr("Input"), tr("Before"), tr("After"), tr("Had no geometry"), tr("Compared")]
    header += tr("Compared"), tr("Changed")
    groups = ("", 1), (tr("Features"), 4), (tr("Values"), 2)
    rows = [(one.name, *map(_cell, _counts(one))) for one in outcomes]
    styles = ["suspect" * bool(one.tally and one.tally.changed) for one in outcomes]
    return [
        element("h2", tr("Comparison with the source")),
        element("p", text),
        table(header, rows, range(1, 7), styles, groups),
    ]


def _counts(outcome: Outcome) -> list[int | None]:
    if (tally := outcome.tally) is None:
        return [None] * 6
    features = [tally.written, tally.stored, outcome.without_geometry, tally.compared]
    is_raster = outcome.features is None
    return [*([None] * 4 if is_raster else features), tally.values, tally.values_changed]


def _left(outcomes: Sequence[Outcome], omissions: Sequence[str]) -> list[str]:
    rows = [(one.name, translated(cause)) for one in outcomes for cause in one.left]
    rows += (("—", text) for text in omissions)
    listing = table((tr("Input"), tr("Cause")), rows, kind="wide wordy")
    return [
        element("h2", tr("What stayed behind")),
        listing if rows else element("p", tr("Nothing.")),
    ]


def _movement(outcomes: Sequence[Outcome]) -> list[str]:
    moved = [(one.name, one.movement) for one in outcomes if one.movement]
    rows, headings = [], []
    for name, movement in moved:
        if movement.vertex is not None:
            ends = zip((movement.old_crs, movement.new_crs), movement.vertex[:, None])
            old, new = (map_coordinates(*end) for end in ends)
            headings = [*old.headings, *new.headings]
            distances = (figure(one, 3) for one in (movement.least, movement.mean, movement.most))
            rows.append((name, *old.cells()[0], *new.cells()[0], *distances))
    if not rows:
        return []
    header = [tr("Input"), *headings, tr("Least"), tr("Mean"), tr("Most")]
    groups = [("", 1), (tr("One vertex before"), 2), (tr("The same vertex after"), 2)]
    if any(not math.isnan(movement.mean) for _, movement in moved):
        groups.append((tr("Moved by the fit (m)"), 3))
    else:
        header, rows = header[:5], [row[:5] for row in rows]
    return [
        element("h2", tr("Movement")),
        table(header, rows, range(1, len(header)), groups=groups, kind="wide"),
    ]


def _areas(outcomes: Sequence[Outcome]) -> list[str]:
    rows = []
    for name, areas in ((one.name, one.areas) for one in outcomes if one.areas and one.areas.count):
        sizes = areas.before, areas.after, areas.after - areas.before
        rows.append((name, areas.count, *(figure(size, 2) for size in sizes), areas.changed))
    text = tr(
        "Areas change, though the ground does not, because each projection has its own scale at "
        "each place, and a fit corrects the scale of the old network. These are areas on the map; "
        "in a geographic CRS they are on the ellipsoid."
    )
    header = [tr("Input"), tr("Polygons"), tr("Before (m²)"), tr("After (m²)")]
    header += tr("Difference (m²)"), tr("Polygons that change in whole m²")
    listing = table(header, rows, range(1, 6), kind="wide")
    return [element("h2", tr("Areas")), element("p", text), listing] if rows else []


def project_section(contents: Sequence[tuple[Message, int, int]]) -> list[str]:
    """Return the counts of a project's parts, before and after."""
    rows = [(translated(part), *counts) for part, *counts in contents]
    return [element("h2", tr("Project")), table(("", tr("Before"), tr("After")), rows, (1, 2))]


def files_section(sources: Iterable[Checksum], results: Iterable[Checksum]) -> list[str]:
    """Return every file with its checksum, folder by folder."""
    folders: dict[str, dict[str, str]] = {}
    for role, files in ((tr("Source"), sources), (tr("Result"), results)):
        for path, sha256 in files:
            folder, name = os.path.split(path)
            folders.setdefault(f"{role}: {folder}", {})[name] = sha256 or "—"
    if not folders:
        return []
    text = tr(
        "A checksum is that of the file at the end of this run. QGIS may change a few bytes of a "
        "GeoPackage whenever it opens or closes one, so archive a copy before you open the result."
    )
    tables = (
        table((one, "SHA-256"), files.items(), kind="files") for one, files in folders.items()
    )
    return [element("h2", tr("Files")), element("p", text), *tables]


def _cell(count: int | None) -> object:
    return "—" if count is None else count


def csv_file(outcomes: Sequence[Outcome], omissions: Sequence[str]) -> bytes:
    """Return a row for each input. Its header and its numbers are the same in every language."""
    stream = io.StringIO(newline="")
    writer = csv.DictWriter(stream, CSV_COLUMNS, quoting=csv.QUOTE_NONNUMERIC)
    writer.writeheader()
    rows = [dict(zip(CSV_COLUMNS, _csv_row(one))) for one in outcomes]
    rows += ({"stayed_behind": text} for text in omissions)
    for row in rows:
        writer.writerow(
            {key: inert(one) if isinstance(one, str) else one for key, one in row.items()}
        )
    return stream.getvalue().encode("utf-8-sig", "replace")


def _csv_row(outcome: Outcome) -> list[object]:
    movement, areas = outcome.movement, outcome.areas
    row: list[object] = [outcome.name, outcome.output, outcome.sentences, *_counts(outcome)]
    if movement and movement.vertex is not None:
        row += (_rounded(one, 4) for one in (movement.least, movement.mean, movement.most))
        for crs, place in zip((movement.old_crs, movement.new_crs), movement.vertex.tolist()):
            row += (_rounded(axis, 9 if crs.isGeographic() else 4) for axis in place)
    else:
        row += [None] * 7
    if areas and areas.count:
        row += areas.count, _rounded(areas.before, 2), _rounded(areas.after, 2), areas.changed
    else:
        row += [None] * 4
    row.append(" ".join(map(translated, outcome.left)))
    return [*row, *_file_cells(outcome.sources), *_file_cells(outcome.results)]


def _rounded(value: float, decimals: int) -> float | None:
    return None if math.isnan(value) else round(float(value), decimals)


def _file_cells(files: Sequence[Checksum]) -> tuple[str, str]:
    return "|".join(one.path for one in files), "|".join(one.sha256 for one in files)
