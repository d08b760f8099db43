"""What a style takes from fields, what repeats the geometry, and `migrate`'s warnings of both."""

import math

import pytest
from qgis import core as q

from geodesy_toolbox.algorithms.base.outputs import style_of
from geodesy_toolbox.jobs.datasets.style_fields import StyleFields
from support.office import OLD, SYMBOL, X, Y, box, labelled, spots
from support.qgis_app import layer, run


def found_in(source):
    return StyleFields([style_of(source).documentElement()])


def with_labels(**properties):
    source = layer(spots(1), OLD, a=[1.0], b=[2.0], c=[3.0], d=[4.0])
    labelled(source, "a", **properties)
    return source


@pytest.mark.parametrize(
    ("expression", "angles", "unclear"),
    [
        ("a", {"a": 1}, ""),
        ("90 - a", {"a": -1}, ""),
        ("a * 0.9", {"a": 1 / 0.9}, ""),
        ("-degrees(a)", {"a": -math.pi / 180}, ""),
        ("(coalesce(a, 0) + 90) % 360", {"a": 1}, ""),
        ("coalesce(a, -b)", {"a": 1, "b": -1}, ""),
        ("line_interpolate_angle($geometry, 0) + a", {}, ""),
        ("coalesce(a, 0) + coalesce(b, 0)", {}, "ab"),
        ("if(b > 0, a, 0)", {}, "ab"),
        ("a * a", {}, "a"),
        ("env('a') + a", {}, "a"),
    ],
)
def test_angles(expression, angles, unclear):
    found = found_in(with_labels(LabelRotation=expression))
    assert (found.angles, found.unclear_angles) == (pytest.approx(angles), set(unclear))
    assert not found.unclear_positions


@pytest.mark.parametrize(
    ("x", "y", "positions", "unclear"),
    [
        ("a", "b", [("a", "b")], ""),
        ("coalesce(c, a)", "coalesce(d, b)", [("c", "d"), ("a", "b")], ""),
        ("$x + a", "$y + b", [], ""),
        ("a / 100", "b / 100", [], "ab"),
        ("a", "$y", [], "a"),
    ],
)
def test_positions(x, y, positions, unclear):
    found = found_in(with_labels(PositionX=x, PositionY=y))
    assert (found.positions, found.unclear_positions) == (positions, set(unclear))
    assert not found.unclear_angles


def test_one_field_that_turns_two_ways_is_unclear():
    source = with_labels(LabelRotation="-a")
    source.renderer().symbol().setDataDefinedAngle(q.QgsProperty.fromField("a"))
    found = found_in(source)
    assert (found.angles, found.unclear_angles) == ({}, {"a"})
    assert not found.unclear_positions


def test_gons_callouts_and_diagrams():
    source = with_labels(LabelRotation="a")
    labels, callout = source.labeling().settings(), q.QgsSimpleLineCallout()
    labels.setRotationUnit(q.QgsUnitTypes.AngleGon)
    diagram, field = q.QgsDiagramLayerSettings(), q.QgsProperty.fromField
    for key, name in ((q.QgsCallout.OriginX, "b"), (q.QgsCallout.OriginY, "c")):
        callout.dataDefinedProperties().setProperty(key, field(name))
    for key, name in ((diagram.PositionX, "c"), (diagram.PositionY, "d")):
        diagram.dataDefinedProperties().setProperty(key, field(name))
    labels.setCallout(callout)
    source.setLabeling(q.QgsVectorLayerSimpleLabeling(labels))
    pies = q.QgsSingleCategoryDiagramRenderer()
    pies.setDiagram(q.QgsPieDiagram())
    pies.setDiagramSettings(q.QgsDiagramSettings())
    source.setDiagramRenderer(pies)
    source.setDiagramLayerSettings(diagram)
    found = found_in(source)
    assert found.angles == {"a": pytest.approx(400 / 360)}
    assert found.positions == [("b", "c"), ("c", "d")]


@pytest.mark.parametrize("follows", [True, False])
def test_a_marker_that_follows_its_line_keeps_its_angle(follows):
    source = layer([f"LineString ({X} {Y}, {X + 9} {Y})"], OLD, a=[1.0])
    markers = q.QgsMarkerLineSymbolLayer(follows)
    marker = markers.subSymbol().symbolLayer(0)
    marker.setDataDefinedProperty(SYMBOL.PropertyAngle, q.QgsProperty.fromField("a"))
    source.renderer().symbol().changeSymbolLayer(0, markers)
    assert found_in(source).angles == ({} if follows else {"a": 1})


def test_migrate_warns_of_what_it_leaves():
    columns = {"wsp": [Y + 9, Y + 9], "opis": [box(0, 0)] * 2, "kat": [5.0, 6.0], "x": [1, 2]}
    source = layer([box(0, 0)] * 2, OLD, **columns)
    labelled(source, "x", LabelRotation="-kat")
    source.setSubsetString("x = 1")
    first, second, third = run("migrate", source, CORRECTION=0).feedback.warnings
    assert "has a filter" in first and "moved: kat." in second and ": wsp, opis." in third
    assert (
        run("migrate", layer([box(0, 0)], OLD, x=[1], area=[8100.0]), CORRECTION=0).warnings == ""
    )
