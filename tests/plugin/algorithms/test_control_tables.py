"""Control tables are read by their headings."""

from pathlib import Path

import numpy as np
import pytest

from support.paths import ROOT
from support.qgis_app import assert_close, layer, refusal, rows, run, save

FAULTS = ROOT / "tests" / "samples" / "faults"
#: Eastings and northings. In Ukraine, both pairs fit both CRSs.
LOCAL = np.array([(1000, 2000), (3100, 2150), (2900, 4300), (850, 4050), (1950, 3100)], float)
SK_42 = LOCAL + np.array([6323000, 5588000])
UCS_2000, PL_2000 = SK_42 + np.array([0.9, -1.1]), LOCAL + np.array([6427000, 5662000])
NEW_FIRST, OLD_FIRST = "{id} {X} {Y} {x} {y}", "{id} {x} {y} {X} {Y}"


def lines(row, old=SK_42, new=UCS_2000, ids="abcde"):
    """Small letters are old, and x is the northing."""
    values = (dict(zip("yxYX", (f"{v:.2f}" for v in point))) for point in np.hstack([old, new]))
    return "".join(
        row.format(id=name, n=n, big=1200 + 7 * n, **point) + "\n"
        for n, (name, point) in enumerate(zip(ids, values), 1)
    )


def in_ukraine(path, **options):
    return run("migrate", layer(SK_42, "EPSG:28406"), CONTROL=path, **options)


def from_local(path, name="migrate", **options):
    return run(name, layer(LOCAL, ""), CONTROL=path, TARGET_CRS="EPSG:2177", **options)


def assert_sound(result, expected, tolerance=1e-4):
    assert_close(result.xyz[:, :2], expected, tolerance)
    assert result.warnings == ""


@pytest.mark.parametrize("order", [0, 1])
@pytest.mark.parametrize("name", ["running_number.txt", "residual_columns.txt", "control.points"])
@pytest.mark.parametrize("algorithm", ["migrate", "localfit"])
def test_samples_in_a_local_grid(algorithm, name, order):
    assert_sound(from_local(str(FAULTS / name), algorithm, AXIS_ORDER=order), PL_2000)


def test_ukrainian_samples():
    assert_sound(in_ukraine(str(FAULTS / "new_first.txt")), UCS_2000)
    source, path = layer([(4212415.13, 5552865.47)], "EPSG:7828"), FAULTS / "control_cp1251.txt"
    result = run("migrate", source, CONTROL=str(path), TARGET_CRS="EPSG:9821")
    assert_close(result.xyz[:, :2], [(355262.09, 5561645.96)], 1e-4)
    assert result["SUSPECTS"] == "п4"


@pytest.mark.parametrize(
    ("head", "encoding"),
    [
        ("nr;Xw;Yw;Xp;Yp", "utf-8"),
        ("Nr;X wtórny;Y wtórny;X pierwotny;Y pierwotny", "cp1250"),
        ("Nr;X_nowe [m];Y_nowe [m];X_stare [m];Y_stare [m]", "utf-16"),
        ("Broj;X novi;Y novi;X stari;Y stari", "utf-8"),
        ("Пункт;X нова;Y нова;X стара;Y стара", "cp1251"),
        ("N;Xуск;Yуск;Xск42;Yск42", "cp1251"),
        ("N;X (УСК-2000);Y (УСК-2000);X (СК-42);Y (СК-42)", "cp1251"),
        ("id;X2000;Y2000;X42;Y42", "utf-8"),
        ("id;X2000;Y2000;X;Y", "utf-8"),
        ("id;X EPSG:5564;Y EPSG:5564;X EPSG:28406;Y EPSG:28406", "utf-8"),
        ("id;X';Y';X;Y", "utf-8"),
        ("id;TargetNorthing;TargetEasting;SourceNorthing;SourceEasting", "utf-8"),
        ("id;N_new;E_new;N_old;E_old", "utf-8"),
        ("Nr;Układ wtórny;;Układ pierwotny;\n;X;Y;X;Y", "utf-8"),
        ("Nr   УСК-2000    СК-42\nNr X Y X Y", "utf-8"),
        ("Nr X wtórny Y wtórny X pierwotny Y pierwotny", "utf-8"),
        ("Nr new X new Y old X old Y", "utf-8"),
        ("Nr X 2000 Y 2000 X 42 Y 42", "utf-8"),
        ("# nr x_new y_new x_old y_old", "utf-8"),
        ("Xw Yw Xp Yp", "utf-8"),
    ],
)
def test_the_new_pair_first(head, encoding, listed):
    row = NEW_FIRST.replace(" ", ";") if ";" in head else NEW_FIRST
    result = in_ukraine(listed(f"{head}\n{lines(row)}", encoding))
    assert_sound(result, UCS_2000)
    assert "Either pair" not in result.notes


@pytest.mark.parametrize(
    ("head", "row"),
    [
        ("nr X_old X_new Y_old Y_new", "{id} {x} {X} {y} {Y}"),
        ("nr Yp Xp Xw Yw", "{id} {y} {x} {X} {Y}"),
        ("Lp Nr Xp Yp Hp Xw Yw Hw vx vy", "{n} {id} {x} {y} 120.55 {X} {Y} 120.71 0.01 0.02"),
        ("X2000 Y2000 Xlok Ylok Nr", "{X} {Y} {x} {y} {id}"),
        ("dx dy Xp Yp Xw Yw Name", "0 0 {x} {y} {X} {Y} {id}"),
        ("", "{id} {big} {x} {y} {X} {Y}"),
        ("", "{id} {x} {y} 120.55 {X} {Y} 0.01 0.02"),
    ],
)
def test_other_columns_beside_a_local_grid(head, row, listed):
    result = from_local(listed(f"{head}\n{lines(row, LOCAL, PL_2000)}"), RESIDUALS="memory:")
    assert_sound(result, PL_2000)
    assert [one["point_id"] for one in rows(result.output("RESIDUALS"))] == list("abcde")


def test_names_of_systems_serve_the_way_back(listed):
    path = listed("nr X_SK42 Y_SK42 X_UCS Y_UCS\n" + lines(OLD_FIRST))
    result = run("migrate", layer(UCS_2000, "EPSG:5564"), CONTROL=path, TARGET_CRS="EPSG:28406")
    assert_sound(result, SK_42)


@pytest.mark.parametrize("head", ["", "nr X Y X Y", "Координати УСК-2000 з СК-42\nnr X Y X Y"])
def test_with_nothing_to_tell_the_pairs_apart(head, listed, tmp_path):
    result = in_ukraine(listed(f"{head}\n{lines(OLD_FIRST)}"), REPORT=str(tmp_path / "r.html"))
    assert_sound(result, UCS_2000)
    for text in (result.notes, Path(result["REPORT"]).read_text("utf-8")):
        assert "the first is taken as the old one" in text


def test_swapped_pairs_and_columns(listed):
    path = listed(lines(NEW_FIRST, LOCAL, PL_2000))
    options = {"CONTROL": path, "TARGET_CRS": "EPSG:2177"}
    assert "look swapped" in refusal("migrate", layer(LOCAL, ""), **options)
    assert_sound(from_local(path, COLUMNS="id,new_north,new_east,old_north,old_east"), PL_2000)
    for columns, cause in [
        ("id,north,east", "not a full list"),
        ("id,id,new_north,new_east,old_north,old_east", "not a full list"),
        ("id,-,new_north,new_east,old_north,old_east", "more columns"),
        ("id,old_north,old_east,new_north,new_east", "new coordinates do not lie"),
    ]:
        assert cause in refusal("migrate", layer(LOCAL, ""), COLUMNS=columns, **options)


@pytest.mark.parametrize(
    ("head", "columns"),
    [("nr x_old y_old x_new y_new use", ""), ("", "id,old_north,old_east,new_north,new_east,use")],
)
def test_the_column_use(head, columns, listed):
    text = f"{head}\n{lines(OLD_FIRST + ' 1')}bad 5590100.00 6324100.00 5590108.90 6324100.90 "
    result = in_ukraine(listed(text + "0"), COLUMNS=columns, EXCLUDE="e", RESIDUALS="memory:")
    assert_sound(result, UCS_2000)
    excluded = [one["point_id"] for one in rows(result.output("RESIDUALS")) if one["excluded"]]
    assert excluded == ["e", "bad"]
    assert "'O' in the column use" in in_ukraine(listed(text + "O"), COLUMNS=columns).warnings


def test_a_georeferencers_file_with_a_point_turned_off(listed):
    text = (FAULTS / "control.points").read_text() + "6428100,5664100,9,9,0,0,0,0\n"
    result = from_local(listed('#CRS: PROJCRS["ETRF2000-PL / CS2000/18",ID["EPSG",2177]]\n' + text))
    assert_sound(result, PL_2000)
    assert (result["DOF"], "numbered from 1" in result.notes) == (8, True)


def test_encoding(listed):
    path = listed(lines(OLD_FIRST, ids=["Пункт", *"bcde"]), "koi8-u")
    assert "Set ENCODING" in refusal("migrate", layer(SK_42, "EPSG:28406"), CONTROL=path)
    assert in_ukraine(path, ENCODING="koi8-u", EXCLUDE="Пункт")["DOF"] == 4


def test_a_workbook(tmp_path):
    columns = dict(zip(["Yw", "Xw", "Yp", "Xp"], np.hstack([UCS_2000, SK_42]).T))
    table = layer([None] * 5, kind="None", nr=list("abcde"), **columns)
    assert_sound(in_ukraine(save(table, tmp_path / "points.xlsx")), UCS_2000)


def test_blocks_with_their_pairs_in_different_places(listed):
    first, second = lines(OLD_FIRST), lines(NEW_FIRST, ids="fghij")
    path = listed(f"nr Xp Yp Xw Yw\n{first}nr Xw Yw Xp Yp\n{second}")
    assert "different headers" in refusal("migrate", layer(SK_42, "EPSG:28406"), CONTROL=path)
