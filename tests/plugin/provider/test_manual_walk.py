"""The how-to, followed in the desktop: whole in English, and by country in their languages."""

import re
import shutil

import numpy as np
import pyproj
import pytest
from qgis.core import QgsVectorLayer

from support.desktop import on_the_desktop
from support.exact import P_XYZ
from support.grids import egm96
from support.paths import ROOT
from support.qgis_app import assert_close, layer, save, vertices
from support.sheets import sheet

EXAMPLES = ROOT / "examples"
HOW_TO = (ROOT / "docs" / "how-to.md").read_text("utf-8")
#: Control point 105, which is the first corner of the parcels, in PL-2000.
CORNER = (6428945.59, 5664736.49)
KYIV = np.array([(30.4, 50.4), (30.6, 50.4), (30.6, 50.5), (30.4, 50.5), (30.52, 50.45)])


def projected(degrees, code):
    crs = pyproj.CRS(code)
    forward = pyproj.Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True)
    return np.column_stack(forward.transform(*np.transpose(degrees)))


def example(name):
    return vertices(QgsVectorLayer(str(EXAMPLES / f"{name}.geojson")))[:, :2]


def control_table(path, header, old, new):
    cells = np.column_stack([np.arange(len(old)), old[:, ::-1], new[:, ::-1]])
    np.savetxt(
        path, cells, ["%d"] + ["%.4f"] * 4, ";", header=header, comments="", encoding="utf-8"
    )


def the_readers_data(folder, model_files):
    shutil.copytree(model_files, folder / "models")
    shutil.copy(egm96(), folder / "egm96.gtx")
    table = (EXAMPLES / "control_1965_2000.txt").read_text()
    (folder / "mistaken.txt").write_text(table.replace("5665203.55", "5665230.55"))
    save(layer([(3725000, 5565000, 110)], "EPSG:2174", H=[110.0]), folder / "benchmarks.shp")
    save(layer([], "EPSG:2174", "Polygon"), folder / "empty.shp")
    sheet(
        folder / "terrain.tif", np.full((50, 50), 110, "float32"), [3725000, 1, 0, 5565000, 0, -1]
    )
    old, new = projected(KYIV, 7827), projected(KYIV, 9864)
    save(layer(old, "EPSG:7827"), folder / "sk63.shp")
    control_table(folder / "kyiv.txt", "№;X СК-63;Y СК-63;X МСК;Y МСК", old, new)
    old, new = example("control_hdks"), example("control_htrs96")
    control_table(folder / "zagreb.txt", "broj;X HDKS;Y HDKS;N HTRS96;E HTRS96", old, new)


def plane(result):
    return np.array(result["xyz"])[:, :2]


def check_poland(found):
    assert (found["suspects"], found["first report"]) == ("104", "first")
    assert found["offers"] == [
        [["first/office_1965.qgz", "Critical"]],  # its fit is outside the tolerance
        [["second/office_1965.qgz", "Success"]],
    ]
    for name in ("parcels", "later", "fitted"):
        assert found[name]["crs"] == "EPSG:2177"
        assert_close(plane(found[name])[0], CORNER, 1e-6)
    assert_close(plane(found["back"]), example("parcels_1965"), 1e-6)
    (benchmark,) = found["benchmarks"]["rows"]
    assert 110.13 < benchmark["H_new"] < 110.21
    assert_close(found["benchmarks"]["xyz"][0][2], benchmark["H_new"], 1e-6)
    assert (found["printed"], found["drawing"], found["raster"]) == (True, True, "EPSG:2177")
    assert found["batch"] == [[2, "EPSG:2177"], [1, "EPSG:2177"], [0, "EPSG:2177"]]
    assert found["logs"]["batch"].count("PL-EVRF2007-NH") == 2  # a note and a result, of one layer
    assert "transformation.json" in found["warnings"]["moved areas"][0]  # which ran without it
    for row in found["areas"]["rows"]:
        assert round(1e4 * (row["new_area_grid"] / row["area_grid"] - 1)) == 3
        assert 0 < 1 - row["new_area_ell"] / row["area_ell"] < 2e-5


def check_ukraine(found):
    crss = [pyproj.CRS(found[name]["crs"]).name for name in ("ucs", "regional", "itrf")]
    assert [name.split()[0] for name in crss] == ["UCS-2000", "UCS-2000", "ITRF2000"]
    assert_close(plane(found["regional"]), projected(KYIV, 9864), 1e-3)


def check_croatia(found):
    for name, tolerance in (("national", 1), ("zagreb", 0.06), ("seven", 0.06)):
        assert found[name]["crs"] == "EPSG:3765"
        assert_close(plane(found[name]), example("control_htrs96"), tolerance)


def check_archive(found):
    assert found["statuses"]["surveys_2015/points.txt"] == "ambiguous"
    assert found["statuses"]["south/wells.shp"] == "contradicted"
    (warning,) = found["warnings"]["first archive"]
    assert "surveys_2015/points.txt" in warning and "Complete: " in found["logs"]["archive"]
    assert found["archive"] == ["report.html", "archive"]
    for name in ("north/1997/parcels.shp", "south/1997/parcels.shp", "south/wells.shp"):
        assert found[name]["crs"] == "EPSG:2177"
        assert_close(plane(found[name]).mean(axis=0), CORNER, 250)


def check_everything(found):
    for check in (check_archive, check_poland, check_ukraine, check_croatia):
        check(found)
    assert "has nothing to convert" not in found["logs"]["batch"]
    assert found["first jobs"] == found["chained"]
    point = found["first jobs"]["rows"][0]
    assert_close([point[f"ecef_{axis}"] for axis in "xyz"], P_XYZ, 1e-3)
    parcel = found["areas"]["rows"][0]
    assert_close(parcel["formula3"], parcel["new_area_pl"], 1e-6)
    assert_close(parcel["formula2"], 9.812, 1e-3)
    assert found["sheets"] == 18 * 21
    named = {" ".join(words.split()) for words in re.findall(r"\*([^*]+)\*", HOW_TO)}
    assert named - set(found["read"]) == set()


@pytest.mark.parametrize(
    ("language", "check", "steps_that_warn", "phrase"),
    [
        (
            "en",
            check_everything,
            ["first project", "moved areas", "ucs", "seven", "first archive"],
            "“Points to exclude”",
        ),
        pytest.param(
            "pl",
            check_poland,
            ["first project", "moved areas"],
            "„Punkty",
            marks=pytest.mark.one_version,
        ),
        pytest.param("uk", check_ukraine, ["ucs"], "СК-42 і СК-63", marks=pytest.mark.one_version),
        pytest.param(
            "hr", check_croatia, ["seven"], "„Model geoida”", marks=pytest.mark.one_version
        ),
    ],
    ids=["en", "pl", "uk", "hr"],
)
def test_the_how_to(language, check, steps_that_warn, phrase, tmp_path, model_files):
    the_readers_data(tmp_path, model_files)
    found = on_the_desktop("desktop_manual.py", tmp_path, language)
    check(found)
    assert list(found["warnings"]) == steps_that_warn, found["warnings"]
    assert phrase in found["logs"][steps_that_warn[0]]


def test_ukraines_systems_have_the_codes_that_the_manual_gives():
    listed = re.findall(r"\| (\d\d) [\w -]+ \| (\d{4}) ", HOW_TO)
    assert len(listed) == 27
    for number, code in listed:
        assert pyproj.CRS(int(code)).name.startswith(f"UCS-2000 / LCS-{number} ")
    zones = [pyproj.CRS(code).name for code in range(7825, 7832)]
    assert zones == [f"Pulkovo 1942 / CS63 zone X{number}" for number in range(1, 8)]
