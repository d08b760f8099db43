"""Awkward layers through every way of writing. Each difference is absent, or named in a warning.

The cases are a seeded sample, in which every trait meets every destination. With NET=whole in the
environment, each such pair is tried from every format.
"""

import os
import random

import pytest
from qgis.core import Qgis, QgsProcessingException

from support.awkward_layers import FORMATS, TRAITS, awkward_layer
from support.net import DESTINATIONS, MOVED, layers_of, through_algorithm, unannounced
from support.project_runs import holding, migrate

IS_OLD_QGIS = Qgis.QGIS_VERSION_INT < 33000
SPATIALITE = ["spatialite", "spatialite keyed by built"]
POSTGIS = ["postgis", "postgis keyed by built", "append to postgis"]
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


@pytest.mark.parametrize(("trait", "kind", "destination", "work"), list(cases()))
def test_through_an_algorithm(trait, kind, destination, work, tmp_path, postgis):
    layer, rows = awkward_layer(trait, kind, tmp_path, postgis)
    try:
        found = through_algorithm(layer, rows, work == "migrate", destination, tmp_path, postgis)
    except QgsProcessingException as error:
        assert any(trait in t and destination in d and kind in k for t, d, k in REFUSALS), str(
            error
        )
        assert "Could not write" in str(error)
    else:
        assert found == []


@pytest.mark.parametrize("trait", TRAITS)
def test_through_a_project(trait, project, tmp_path, postgis):
    made = {kind: awkward_layer(trait, kind, tmp_path, postgis) for kind in FORMATS}
    holding(project, *(layer for layer, _ in made.values()))
    result = migrate(tmp_path)
    after = layers_of(result["PROJECT"])
    for kind, (_, rows) in made.items():
        warnings = [text for text in result.feedback.warnings if f"'{kind}'" in text]
        found = unannounced(rows, after[kind], warnings, **MOVED)
        assert found == [], kind
