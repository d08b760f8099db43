"""Awkward layers through every way of writing. Each difference is absent, or named in a warning.

The cases are a seeded sample, in which every trait meets every destination. With NET=whole in the
environment, each such pair is tried from every format.
"""

import os
import random
from typing import NamedTuple

import pytest
from qgis.core import Qgis, QgsProcessingException

from support.awkward_layers import FORMATS, PLAIN, TRAITS, awkward_layer
from support.net import DESTINATIONS, MOVED, layers_of, through_algorithm, unannounced
from support.project_runs import holding, migrate

PROJECT = "project"
IS_OLD_QGIS = Qgis.QGIS_VERSION_INT < 33000
SPATIALITE = ["spatialite", "spatialite keyed by built"]
POSTGIS = ["postgis", "postgis keyed by built", "append to postgis"]
GPKG_TABLES = ["gpkg table", "append to gpkg table"]
STREAMED = [one for one in DESTINATIONS if one != "gpkg"]
TIMES = ["zones", "dates"]


class Loss(NamedTuple):
    """What is still lost without a warning. The first trait, format and destination show it."""

    what: str
    traits: list
    destinations: list = (*DESTINATIONS, PROJECT)
    formats: list = ("geojson", *FORMATS)
    applies: bool = True

    def covers(self, trait, kind, destination):
        is_its_case = trait in self.traits and kind in self.formats
        return self.applies and is_its_case and destination in self.destinations


LOSSES = [
    Loss("time zones and milliseconds", TIMES, STREAMED, applies=IS_OLD_QGIS),
    Loss("the same from no file", TIMES[:1], ["gpkg", PROJECT], ["postgis", "memory"], IS_OLD_QGIS),
    Loss("lists", ["lists"], ["gpkg table", *STREAMED], applies=IS_OLD_QGIS),
    Loss("lists from no file", ["lists"], ["gpkg", PROJECT], ["postgis"], IS_OLD_QGIS),
    Loss("an M that the layer's type lacks", ["lines with M"], ["shp", *STREAMED], ["sqlite"]),
    Loss("NULL in a TAB", ["NULLs", "keys with a NULL", "blobs"], ["tab"]),
    Loss("64-bit integers", ["64 bits"], ["shp", "tab", "gdb", "geojson"], ["gpkg", *FORMATS]),
    # These sources have made real numbers of them, of which 15 digits are written.
    Loss("64-bit integers as real ones", ["64 bits"], ["csv", "gml"], ["gdb", "geojson"]),
    Loss("curves with Z", ["arcs with Z"], ["geojson", "tab"], ["gpkg", *FORMATS], IS_OLD_QGIS),
    Loss("times and zones", TIMES, ["shp", "tab", "gdb", "xlsx", *SPATIALITE, *POSTGIS]),
    Loss("times with no zone", TIMES, GPKG_TABLES, ["tab", "fgb", "memory"]),
]
#: What a destination may refuse, and from which sources. Nothing is lost then.
REFUSALS = [
    (["case"], ["csv"], FORMATS),
    (["blobs"], ["shp", "tab"], FORMATS),
    (["lists"] * IS_OLD_QGIS, ["append to gpkg"], FORMATS),
    (["no geometry"], ["fgb"], FORMATS),
    (["flags", "Z and M", "lines with M", "arcs", "arcs with Z"], SPATIALITE, FORMATS),
    # The features of these are not of their layer's type.
    (["Z and M", "lines with M"], POSTGIS, ["sqlite"]),
    (["parts"], ["fgb", *SPATIALITE, *POSTGIS], ["tab"]),
    (["arcs", "arcs with Z"], ["fgb"], ["gdb"]),
    # A name that is no longer UTF-8, and a number that is wider than its field.
    (["long names"], ["gml"], ["tab"]),
    (["64 bits"], ["tab"], ["gml"]),
]


def cases():
    chance, with_geometry = random.Random(63320), [kind for kind in FORMATS if kind != "xlsx"]
    for trait in TRAITS:
        # OGR cannot tell PostgreSQL's names apart by case. test_postgis.py asks psql.
        for destination in (one for one in DESTINATIONS if trait != "case" or one not in POSTGIS):
            is_whole = os.environ.get("NET") == "whole"
            for kind in with_geometry if is_whole else [chance.choice(with_geometry)]:
                yield trait, kind, destination, chance.choice(["migrate", "fields"])


def unexpected(found, *case):
    """A known loss excuses the awkward fields alone. The plain ones must stay in their columns."""
    if any(loss.covers(*case) for loss in LOSSES):
        return [one for one in found if one.subject in ("rows", *(field.name for field in PLAIN))]
    return found


@pytest.mark.parametrize(("trait", "kind", "destination", "work"), list(cases()))
def test_through_an_algorithm(trait, kind, destination, work, tmp_path, postgis):
    layer, rows = awkward_layer(trait, kind, tmp_path, postgis)
    try:
        found = through_algorithm(layer, rows, work == "migrate", destination, tmp_path, postgis)
    except QgsProcessingException as error:
        assert any(trait in t and destination in d and kind in k for t, d, k in REFUSALS), error
        assert "Could not write" in str(error)
    else:
        assert unexpected(found, trait, kind, destination) == []


@pytest.mark.parametrize("trait", TRAITS)
def test_through_a_project(trait, project, tmp_path, postgis):
    made = {kind: awkward_layer(trait, kind, tmp_path, postgis) for kind in FORMATS}
    holding(project, *(layer for layer, _ in made.values()))
    result = migrate(tmp_path)
    after = layers_of(result["PROJECT"])
    for kind, (_, rows) in made.items():
        warnings = [text for text in result.feedback.warnings if f"'{kind}'" in text]
        found = unannounced(rows, after[kind], warnings, **MOVED)
        assert unexpected(found, trait, kind, PROJECT) == [], kind


@pytest.mark.xfail(strict=True, raises=AssertionError, reason="still lost without a warning")
@pytest.mark.parametrize("loss", [one for one in LOSSES if one.applies], ids=lambda one: one.what)
def test_a_known_loss(loss, tmp_path, postgis):
    """Once this passes, take the loss off the list, so that it excuses nothing."""
    layer, rows = awkward_layer(loss.traits[0], loss.formats[0], tmp_path, postgis)
    assert through_algorithm(layer, rows, True, loss.destinations[0], tmp_path, postgis) == []
