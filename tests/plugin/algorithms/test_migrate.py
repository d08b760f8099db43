"""migrate without control points: the target, the set, the correction and the heights."""

import numpy as np
import pyproj
import pytest
from qgis.core import (
    QgsEditorWidgetSetup,
    QgsPalLayerSettings,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from geodesy_toolbox.host.compat import ADVANCED, new_field
from support.paths import reference, reference_file
from support.qgis_app import algorithm, assert_close, layer, refusal, run, save
from support.spellings import esri, in_crs

NAME = "migrate"
ZONES = {"1": 3120, "2": 2172, "3": 2173, "4": 2174, "5": 2175}
WROCLAW, KYIV, ZAGREB = (17.03, 51.11), (30.52, 50.45), (15.98, 45.81)


def test_it_follows_the_whole_project_at_the_top_of_the_toolbox():
    everything = algorithm(NAME).provider().algorithms()
    ordered = sorted(everything, key=lambda one: (one.group(), one.displayName().casefold()))
    assert [one.name() for one in ordered[:2]] == ["migrateproject", NAME]
    first_group = [one for one in ordered if one.group() == ordered[0].group()]
    assert first_group == [one for one in ordered if one.displayName().startswith("Migrate ")]


@pytest.mark.parametrize("name", [NAME, "krasowskitogrs80"])
def test_a_flat_layer_hears_nothing_of_heights(name, models):
    flat = layer([(3725000, 5565000)], "EPSG:2174")
    result = run(name, flat)
    assert "height" not in (result.notes + result.warnings).lower()
    assert "h_ell" not in algorithm(name).shortHelpString()
    assert "default height of 120 m" in run(name, flat, DEFAULT_HEIGHT=120).notes
    assert "default height of 0 m" in run(name, flat, TARGET_CRS="EPSG:4936").notes


@pytest.mark.parametrize("name", [NAME, "migrateproject", "migrateraster", "migratedxf"])
def test_what_only_poland_needs_is_under_advanced(name):
    chosen = algorithm(name)
    plain = {d.name() for d in chosen.parameterDefinitions() if not d.flags() & ADVANCED}
    assert "CONTROL" in plain
    assert not plain & {"VERTICAL", "HEIGHT_FIELDS", "TERRAINS", "CORRECTION"}


@pytest.mark.parametrize("name", [NAME, "krasowskitogrs80"])
def test_geonets_points_both_ways(name, models):
    """They have the height 0 on GRS80, and so the heights of the table on Krasowski."""
    for row in reference("poland/geonet_test_points.csv"):
        crs, real = f"EPSG:{ZONES[row['zone']]}", [row["y_empirical"], row["x_empirical"]]
        plane = in_crs(2180, float(row["lon_grs80"]), float(row["lat_grs80"]))
        options = {"CORRECTION": 1, "HEIGHT_TYPE": 1}
        there = run(
            name, layer([(*real, row["h_krasowski"])], crs), TARGET_CRS="EPSG:2180", **options
        )
        assert_close(there.xyz, [(*plane, 0)], 1.5e-3)
        options.update({"REVERSE": True} if name != NAME else {})
        back = run(name, layer([(*plane, 0)], "EPSG:2180"), TARGET_CRS=crs, **options)
        assert_close(back.xyz[0, :2], np.array(real, float), 1e-4)
        assert "Kadaj" in there["OPERATION_USED"] and there.warnings == back.warnings == ""


def test_from_one_zone_of_1965_to_another(models):
    table = reference("poland/geonet_test_points.csv")
    first, fourth, _ = (
        [float(r[f"{a}_empirical"]) for a in "yx"] for r in table if r["id"] == "40"
    )
    assert_close(
        run(NAME, layer([first], "EPSG:3120"), TARGET_CRS="EPSG:2174").xyz[0, :2], fourth, 1.5e-3
    )


def test_the_correction_is_on_once_installed_and_off_says_so(models, tmp_path):
    source = save(layer([in_crs(2174, *WROCLAW)], esri(2174)), tmp_path / "działki.shp")
    corrected, plain = run(NAME, source), run(NAME, source, CORRECTION=0)
    released = run("krasowskitogrs80", source, TARGET_CRS="EPSG:2177")
    assert 0.03 < np.abs(corrected.xyz - plain.xyz)[0, :2].max() < 1
    assert_close(plain.xyz, released.xyz, 0)
    assert "correction is off" in plain.notes and "correction is off" in released.notes
    assert (corrected.warnings, plain.warnings) == ("", "")


def test_outside_the_polynomials_domain_a_feature_fails(models):
    points = [in_crs(2172, 21, 52.2), in_crs(2172, 21.1, 52.2), in_crs(2172, 16.93, 52.41)]
    result = run(NAME, layer(points, "EPSG:2172"))
    assert (result["FAILED"], len(result.xyz)) == (1, 2)
    assert "Feature 3 failed: it lies outside the domain" in result.warnings


@pytest.mark.parametrize(
    ("source", "place", "target", "given", "operation"),
    [
        (2180, WROCLAW, 2177, False, None),
        (2176, (16.7, 51), 2177, False, None),
        (4326, (21, 52.2), 2178, False, None),
        (3334, (23.2, 53.1), 2179, False, "EPSG:1644"),
        (28406, KYIV, 5564, False, None),
        (7827, (29.5, 50.3), 5563, False, None),
        (7828, KYIV, 9821, True, None),
        (8677, ZAGREB, 3765, False, "EPSG:3963"),
        (8678, (18.7, 45.55), 3765, False, "EPSG:3963"),
        (31467, (9, 50), 25832, True, "any"),
        (2056, (8, 47), 25832, True, "any"),
        (27700, (-1, 52), 4326, True, "any"),
    ],
)
def test_the_national_grid_and_back(source, place, target, given, operation):
    start = in_crs(source, *place)
    there = run(
        NAME, layer([start], f"EPSG:{source}"), TARGET_CRS=f"EPSG:{target}" if given else None
    )
    assert there.output().crs().authid() == f"EPSG:{target}"
    if operation == "any":
        operation = there["OPERATION_USED"].split(",")[0]
    moved = (
        pyproj.Transformer.from_pipeline(operation).transform(*place[::-1])[::-1]
        if operation
        else place
    )
    # EPSG:1644 is a rounded copy of G-1.10.
    tolerance = 0.04 if operation == "EPSG:1644" else 1e-9 if target == 4326 else 1e-4
    assert_close(there.xyz[0, :2], in_crs(target, *moved), tolerance)
    back = run(NAME, there.output(), TARGET_CRS=f"EPSG:{source}")
    assert_close(back.xyz[0, :2], start, 1e-5 if source != 4326 else 1e-10)


def test_what_it_says_of_the_choices_it_makes():
    assert run(NAME, layer([in_crs(8677, *ZAGREB)], "EPSG:8677")).warnings == ""
    assert "control points" in run(NAME, layer([in_crs(28406, *KYIV)], "EPSG:28406")).warnings
    lodz = layer([in_crs(2180, 19.46, 51.76)], "EPSG:2180")
    assert "county is in EPSG:2178" in run(NAME, lodz).warnings
    assert run(NAME, lodz, TARGET_CRS="EPSG:2177").warnings == ""
    german = run(NAME, layer([in_crs(31467, 9, 50)], "EPSG:31467"), TARGET_CRS="EPSG:25832")
    assert "more accurate grid here: EPSG:" in german.warnings


def test_a_set_that_changes_with_time():
    source, options = layer([(17, 51, 100)], "EPSG:7912"), {"TARGET_CRS": "EPSG:7931"}
    result = run(NAME, source, EPOCH=2024.5, **options)
    cart = pyproj.Transformer.from_pipeline("+proj=cart +ellps=GRS80")
    expected = pyproj.Transformer.from_pipeline("EPSG:8405").transform(
        *cart.transform(17, 51, 100), 2024.5
    )
    assert_close(cart.transform(*result.xyz[0]), expected[:3], 1e-4)


@pytest.mark.parametrize(
    ("crs", "point", "parameters", "cause"),
    [
        ("EPSG:2177", (6.43e6, 5.66e6), {}, "nothing to do"),
        ("EPSG:4326", (2, 48), {}, "Set TARGET_CRS"),
        ("EPSG:4277", (-1, 52), {"TARGET_CRS": "EPSG:4267"}, "no Helmert set"),
        ("EPSG:2171", (4.55e6, 5.4e6), {}, "EPSG:3120"),
        ("", (1, 2), {}, "Assign projection"),
        ("EPSG:2180", (5e5, 5e5, 1), {"VERTICAL": 1, "HEIGHT_TYPE": 1}, "Convert heights"),
    ],
)
def test_refusals(crs, point, parameters, cause):
    assert cause in refusal(NAME, layer([point], crs), **parameters)


def by_proj(lon, lat, heights):
    old, new = (
        reference_file(f"poland/pl_gugik_geoid2011-PL-{n}-NH.tif") for n in ("KRON86", "EVRF2007")
    )
    steps = f"+step +proj=vgridshift +grids={old} +multiplier=1 +step +proj=vgridshift +grids={new}"
    return pyproj.Transformer.from_pipeline(f"+proj=pipeline {steps}").transform(lon, lat, heights)[
        2
    ]


@pytest.mark.parametrize("crs", [2180, 2174, 4258])
@pytest.mark.parametrize("target", ["same", "EPSG:2177"])
def test_heights(crs, target, models):
    lon, lat, h = np.random.default_rng(1).uniform([16.6, 50.8, 0], [18, 52, 900], (50, 3)).T
    source = layer(np.column_stack([*in_crs(crs, lon, lat), h]), f"EPSG:{crs}", rzędna=h + 1)
    target = f"EPSG:{crs}" if target == "same" else target
    there = run(NAME, source, TARGET_CRS=target, VERTICAL=1, HEIGHT_FIELDS=["rzędna"])
    if crs == 2174:
        lat, lon = pyproj.Transformer.from_pipeline("EPSG:1644").transform(lat, lon)
    expected = by_proj(lon, lat, h)
    assert_close(there.xyz[:, 2], expected, 1e-4)
    assert_close(there.columns("rzędna", "rzędna_new").T, [h + 1, expected + 1], 1e-4)
    assert np.all((expected - h > 0.128) & (expected - h < 0.207)) and there.warnings == ""
    assert_close(run(NAME, there.output(), TARGET_CRS=f"EPSG:{crs}", VERTICAL=2).xyz[:, 2], h, 1e-6)


@pytest.mark.parametrize("target", ["EPSG:2177", "EPSG:2180"])
def test_a_flat_layer_is_moved_though_heights_are_asked_for(target):
    source = layer([(4e5, 4e5)], "EPSG:2180")
    result = run(NAME, source, TARGET_CRS=target, VERTICAL=1, REPORT="TEMPORARY_OUTPUT")
    expected = pyproj.Transformer.from_crs(2180, target, always_xy=True).transform(4e5, 4e5)
    assert_close(result.xyz[0, :2], expected, 1e-6)
    assert "nothing to convert" in result.warnings and "KRON86" not in result["OPERATION_USED"]


def test_missing_and_impossible_heights(models):
    places = [WROCLAW] * 4 + [(30, 50)] * 2
    source = layer(places, a=["100,5", None, " ", "x", "1", None], b=[None, 2.0, *[None] * 4])
    result = run(
        NAME, source, TARGET_CRS="EPSG:2180", VERTICAL=1, HEIGHT_FIELD="a", HEIGHT_FIELDS="b"
    )
    gain = by_proj(*WROCLAW, 0)
    assert_close(
        result.columns("a_new", "b_new")[:3],
        [[100.5 + gain, np.nan], [np.nan, 2 + gain], [np.nan] * 2],
        1e-4,
    )
    assert [f.hasGeometry() for f in result.output().getFeatures()] == [True] * 3 + [
        False,
        False,
        True,
    ]
    assert "outside Poland's quasigeoids" in result.warnings


@pytest.mark.parametrize("output", ["memory:", "wynik.gpkg"])
def test_the_result_looks_like_the_input(output, tmp_path):
    source = layer([in_crs(2180, *WROCLAW)], "EPSG:2180", name="Osnowa", nr=["7"], typ=[1])
    source.renderer().symbol().setColor(QColor("#123456"))
    labels = QgsPalLayerSettings()
    labels.fieldName = "nr"
    source.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    source.setLabelsEnabled(True)
    source.setFieldAlias(0, "Numer punktu")
    source.setEditorWidgetSetup(1, QgsEditorWidgetSetup("ValueMap", {"map": {"słup": "1"}}))
    source.addExpressionField("typ * 2", new_field("twice", int))
    text = output if ":" in output else str(tmp_path / output)
    result = run(
        NAME, source, OUTPUT=QgsProcessingOutputLayerDefinition(text, QgsProject.instance())
    )

    loaded, details = (
        result.output(),
        result.context.layerToLoadOnCompletionDetails(result["OUTPUT"]),
    )
    details.setOutputLayerName(loaded)
    details.postProcessor().postProcessLayer(loaded, result.context, result.feedback)
    fields = loaded.fields()
    assert (loaded.name(), loaded.crs().authid(), result.warnings) == ("Osnowa", "EPSG:2177", "")
    assert loaded.renderer().symbol().color().name() == "#123456"
    assert loaded.labelsEnabled() and loaded.labeling().settings().fieldName == "nr"
    assert fields.field("nr").alias() == "Numer punktu"
    assert fields.field("typ").editorWidgetSetup().config() == {"map": {"słup": "1"}}
    assert fields.names().count("twice") == 1
