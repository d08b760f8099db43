"""Awkward circumstances, and the standard of finish, for every algorithm."""

import os

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException, QgsVectorLayer
from qgis.PyQt.QtSvg import QSvgRenderer

from geodesy_toolbox.provider.provider import ALGORITHMS
from support.every_algorithm import LARGE, NAMES, parameters_for
from support.qgis_app import Feedback, algorithm, refusal, rows, run

#: The first two report no progress, and the others are cancelled in tests of their own.
NOT_CANCELLED = ("ellipsoidparameters", "estimatehelmert", "exportgrid", "installmodels")


@pytest.mark.parametrize(
    ("case", "suffix"),
    [
        ("non-ASCII path", "gpkg"),
        ("non-ASCII path", "shp"),
        ("cancelled at once", "gpkg"),
        ("unwritable", "gpkg"),
        ("empty", "gpkg"),
        ("invalid", "gpkg"),
    ],
)
@pytest.mark.parametrize("name", NAMES)
def test_circumstances(name, case, suffix, tmp_path):
    folder = tmp_path / "Łódź Київ #1 50%"
    folder.mkdir()
    parameters = parameters_for(name, folder, case, suffix)
    main = "RESIDUALS" if name == "estimatehelmert" else "OUTPUT"
    generates = name in ("creategraticule", "ellipsoidparameters")

    if case == "unwritable":
        (folder / "file").write_text("")  # not even root can write below a file
        chosen = algorithm(name)
        for output in chosen.destinationParameterDefinitions():
            blocked = {output.name(): str(folder / "file" / "out.gpkg")}
            assert "Could not write" in refusal(name, **{**parameters, **blocked})
    elif case == "cancelled at once":
        feedback = Feedback()
        feedback.cancel()
        result = run(name, feedback=feedback, **parameters)
        assert "cancelled" in result.warnings
        assert main not in result.results or result.output(main).featureCount() == 0
    elif case == "empty" and name in ("estimatehelmert", "importcoordinates"):
        with pytest.raises(QgsProcessingException, match=r"no ids in common|No usable row"):
            run(name, **parameters)
    elif name == "comparelayers":
        result = run(name, **parameters)
        assert (result.rows, result["CHANGED"], result.warnings) == ([], 0, "")
    elif name == "identifycrs":
        (row,) = run(name, **parameters).rows
        assert (row["path"], row["status"]) == ("dane ż.gpkg", "agrees")
    elif generates:
        assert len(run(name, **parameters).rows) == (4 if name == "creategraticule" else 33)
    else:
        result = run(name, **parameters)
        needs_geometry = name not in ("importcoordinates", "pointsfromecef")
        failed = int(case == "invalid" and needs_geometry)
        count = 0 if case == "empty" else 5 - failed * (name == "estimatehelmert")
        ids = [row.get("id") or row["point_id"] for row in rows(result.output(main))]
        assert (ids, result["FAILED"]) == ([f"Ż{n}" for n in range(count)], failed)


@pytest.mark.parametrize("name", [one.ID for one in ALGORITHMS if one.ID not in NOT_CANCELLED])
def test_cancelling_in_the_middle_of_the_work(name, tmp_path, models):
    """A new layer is left incomplete, and any other output is taken back."""
    parameters, feedback, reached = parameters_for(name, tmp_path, "large"), Feedback(), []
    feedback.progressChanged.connect(reached.append)
    feedback.progressChanged.connect(lambda percent: percent > 0 and feedback.cancel())
    result = run(name, feedback=feedback, **parameters)
    assert 0 < max(reached) < 100 and "cancelled" in result.warnings
    if name in NAMES and name != "comparelayers":  # a part of its table would mislead
        assert len(result.rows) < LARGE
    else:
        assert not os.path.exists(parameters["OUTPUT"]) and "OUTPUT" not in result.results
    assert not [*tmp_path.glob("*.html"), *tmp_path.glob(".geodesy-*")]


@pytest.mark.parametrize("name", [one.ID for one in ALGORITHMS])
def test_finish(name):
    chosen = algorithm(name)
    assert chosen.group()
    assert len(chosen.tags()) > 3
    assert "\n" not in chosen.shortDescription()
    assert QSvgRenderer(chosen.svgIconPath()).isValid()
    assert all(definition.help() for definition in chosen.parameterDefinitions())
    for column in chosen.COLUMNS:
        assert len(column.name) <= 10
        assert (f"\n{column.name}" in chosen.shortHelpString()) == chosen.ADDS_COLUMNS
    declared = {d.name() for d in chosen.declare()}
    assert declared <= {
        d.name() for d in [*chosen.parameterDefinitions(), *chosen.outputDefinitions()]
    }


#: As docs/rules.md lists them, given control points as two layers and X, Y and Z as fields.
TAKE_NO_CRS = {"comparelayers", "estimatehelmert", "exportcoordinates", "identifycrs"}
TAKE_NO_CRS |= {"migrate", "pointsfromecef"}


@pytest.mark.parametrize("name", [*NAMES, "exportcoordinates"])
def test_which_algorithms_take_a_layer_with_no_crs(name, tmp_path):
    parameters = parameters_for(name, tmp_path)
    given = [key for key in ("INPUT", "LAYER", "SOURCE") if ".gpkg" in parameters.get(key, "")]
    for key in given:
        parameters[key] = QgsVectorLayer(parameters[key])
        parameters[key].setCrs(QgsCoordinateReferenceSystem())
    if name in TAKE_NO_CRS or not given:
        assert run(name, **parameters).results
    else:
        assert "has no CRS" in refusal(name, **parameters)
