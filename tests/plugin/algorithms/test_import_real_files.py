"""Lists with several blocks, pairs and heights; workbooks and typed text; refusals that help."""

import random
import re

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsProcessingOutputLayerDefinition, QgsProject

from geodesy_toolbox.formats.lists import sections
from geodesy_toolbox.formats.lists.rows import RegularLines
from geodesy_toolbox.layers.height_record import HeightType, read_record
from support.paths import ROOT
from support.qgis_app import assert_close, refusal, rows, run

NAME, FAULTS = "importcoordinates", ROOT / "tests" / "samples" / "faults"
FIRST = (7500200.21, 5790100.11, 101.31)
ROW = "5790100.11 7500200.21 101.31"


def typed(text, crs=2178, **options):
    return run(NAME, TEXT=text, CRS=crs and f"EPSG:{crs}", REJECTED="memory:", **options)


def ids(result):
    return [row["point_id"] for row in result.rows]


@pytest.mark.parametrize(
    ("name", "crs", "first", "names", "warning"),
    [
        ("two_sections.txt", 2178, FIRST, "OS1 OS2 1 2 3", ""),
        ("velocity_rows.ssc", 4936, (21.0102502, 52.2209681, 170.819), "ALFA BETA", "velocities"),
        ("height_in_capitals.csv", 4258, (20.971234, 51.187612, 211.4), "1 2 3", ""),
        ("two_heights.csv", 2178, FIRST, "K1 K2 K3", ""),
        ("two_heights.csv", 4258, (21.002931, 52.244488, 132.51), "K1 K2 K3", ""),
        ("spaced_commas.txt", 2178, FIRST[:2], "None None None", ""),
        ("metres_under_lon_lat.csv", 32633, (610100.21, 5810200.11), "T1 T2 T3", "hold metres"),
        ("georeferencer.points", 4326, (21.10123456, 52.28765432), "None None None", ""),
        ("close_points.csv", 4258, (19.871101, 50.123401), "1 2 3 4 5 6 7 8", ""),
        ("absurd_height.txt", 4258, (20.971, 51.187), "None None None", "over 20 km"),
        ("station_list.crd", 4936, (21.0102502, 52.2209681), "ALFA BETA GAMA", ""),
        ("rule_under_header.txt", 4258, (20.971234, 51.187612, 211.4), "A B C", ""),
    ],
)
def test_faults(name, crs, first, names, warning):
    result = run(NAME, str(FAULTS / name), CRS=f"EPSG:{crs}")
    assert_close((result.xyz[0, : len(first)] - first) * [1, 1, 1e-4][: len(first)], 0, 1e-7)
    assert " ".join(map(str, ids(result))) == names
    assert warning in result.warnings and bool(warning) == bool(result.warnings)
    assert ("heights are those of" in result.notes) == (name == "two_heights.csv")
    assert name != "rule_under_header.txt" or result.rows[0]["name"] == "Alfa"


@pytest.mark.parametrize(
    ("text", "crs", "cause"),
    [
        ((FAULTS / "two_pairs.txt").read_text(), 3912, "East, North; and Y, X"),
        ((FAULTS / "site_id.snx").read_text(), 4326, "SINEX"),
        ("110001+0000A110 81..00+00005387 82..00+00000992", 2178, "Leica GSI"),
        (f"nr X Y X Y\n1 {ROW[:21]} 5790100.21 7500200.31", 2178, "Two pairs"),
        (f"1 {ROW[:21]} 5790100.21 7500200.31", 2178, "2, 3; and 4, 5"),
        ("Pt Hz V SD\n1 51.1234 19.1234 10.123", 4258, "does not hold coordinates"),
        (f"1 {ROW}", 2176, "fit EPSG:2178"),
        ("1 5564619.58 3724579.85", 2177, "fit EPSG:2174"),
        ("1 5564619.58 3724579.85", 4258, "fit EPSG:2174"),
        ("1 1200.58 3400.85", 2177, "local grid"),
        ("1 362000.12 458000.34 100", 2180, "AXIS_ORDER"),
        ("1 1200.58 3400.85", None, "AXIS_ORDER"),
        ("", 2177, "either in INPUT or in TEXT"),
        ("".join(f"nr X Y k{n}\n1 {ROW}\n" for n in range(101)), 2178, "over 100"),
    ],
    ids=lambda value: ascii(value)[:30],
)
def test_refusals_lead_somewhere(text, crs, cause):
    assert cause in refusal(NAME, TEXT=text, CRS=crs and f"EPSG:{crs}")


@pytest.mark.parametrize("seed", range(40))
def test_every_line_of_data_is_a_point_or_a_rejected_row(seed, monkeypatch):
    rng, lines, right, wrong = random.Random(seed), [], {}, set()
    monkeypatch.setattr(sections, "CHUNK", rng.choice([60, 200_000]))
    layouts = ["Nr X Y H", "Nr Y X H Kod", "Point East North Height", "H X Y Nr", "Pt Hz V SD"]
    for block in range(rng.randint(1, 5)):
        names, separator = rng.choice(layouts[: 5 if block else 4]).split(), rng.choice(" \t;,")
        lines += rng.choice([[], [""], ["Wykaz 12 z 2020"], ["# note"], ["-----"]])
        if not block and rng.random() < 0.3:
            lines.append("Origin 5790000.00 7500000.00")
            wrong.add(len(lines))
        if block or lines or rng.random() < 0.7 or names[0] != "Nr":
            lines.append(separator.join(names))
        for row in range(rng.randint(3, 9)):
            east, north, h = (round(v + rng.uniform(0, 99), 2) for v in FIRST)
            numbers = {"X": north, "North": north, "Y": east, "East": east, "H": h, "Height": h}
            cells = {k: f"{v:.2f}" for k, v in {**numbers, "Hz": h, "V": h, "SD": h}.items()}
            cells = [
                cells.get(name, "drz" if name == "Kod" else f"P{len(lines)}") for name in names
            ]
            is_bad = row == 2 and rng.random() < 0.5
            if is_bad:
                cells[rng.choice([1, 2])] += rng.choice(["x", ".5.5", '"'])
            lines.append(
                rng.choice(['"', ""]) * (is_bad and separator != " ") + separator.join(cells)
            )
            if is_bad or "Hz" in names:
                wrong.add(len(lines))
            else:
                right[len(lines)] = [east, north, h], f"P{len(lines) - 1}"
    text = "\n".join(lines)
    result, skipped = typed(text), len(re.match(r"\n*", text)[0])  # TEXT is trimmed
    found = {
        r["line"] + skipped: (xyz, r["point_id"])
        for r, xyz in zip(result.rows, result.xyz.tolist())
    }
    assert found == right, text
    assert wrong <= {row["line"] + skipped for row in rows(result.output("REJECTED"))}, text


def test_blocks_keep_their_own_columns():
    text = "Nr X Y\nA 362000.1 458000.3\nNr X Y H Kod\nB 362001.1 458001.3 5.5 drz\n"
    text += "Id E N\nC 458002.3 362002.1"
    result = typed(text, 2180, COLUMNS="id,north,east")
    assert result.xyz[:, 0].tolist() == [458000.3, 458001.3, 458002.3]
    assert [row["Kod"] for row in result.rows] == [None, "drz", None]
    result = typed(text, 2180, AXIS_ORDER=1)
    assert_close(result.xyz[:, 2], [np.nan, 5.5, np.nan], 0)
    assert "has no heights" in result.warnings and "names the axes" in result.warnings
    unheaded = typed(f"1 {ROW}\n2 {ROW}\n3 123.4567 99.1234 45.12")
    assert ids(unheaded) == ["1", "2"] and "observations" in unheaded.warnings


@pytest.mark.parametrize(
    "header",
    [
        *(
            f"Nr;X;Y;{name}"
            for name in ("RZĘDNA", "Wys. n.p.m.", "H_EVRF2007", "Elev.", "OrthoHeight")
        ),
        *(f"Nr;X;Y;{name}" for name in ("Nadm. vis.", "ВІДМІТКА", "Height above sea level", "Hn")),
        "#Label;Y/Northing;X/Easting;Z/Altitude",
        "Nr;X;Y;Z;Ellipsoidal height",
        "Nr;X;Y;Ellipsoidal height;Elevation",
    ],
)
def test_headings(header):
    result = typed(f"{header}\n1;{ROW.replace(' ', ';')}" + ";135.2" * ("Z;" in header))
    assert (result.xyz.tolist(), result.warnings) == ([list(FIRST)], "")
    kind = HeightType.ELLIPSOIDAL if header.endswith("Elevation") else HeightType.AUTOMATIC
    assert read_record(result.output(), None).kind is kind


def test_a_column_that_may_be_the_height():
    text = f"Nr X Y poziom\n1 {ROW}"
    assert "'poziom' holds numbers" in typed(text).warnings
    assert not typed(text, COLUMNS="id,north,east,-").warnings
    assert not typed(text.replace("poziom", "kod")).warnings


def test_the_pair_that_fits_is_taken():
    text = "nr X65 Y65 X2000 Y2000\n1 5564619.58 3724579.85 5664303.72 6428477.42"
    assert [typed(text, crs).xyz[0, 0] for crs in (2174, 2177)] == [3724579.85, 6428477.42]


@pytest.mark.parametrize(
    ("row", "lat", "lon"),
    [
        ("T1 45°30'00\"S 16°15'00\"I 5.5 Z", 45.5, 16.25),
        ("br;širina;;dužina;;H;kod\nT1;45,5;S;16,25;I;5,5;Z", 45.5, 16.25),
        ("T1 J 45.5 Z 16.25 5.5 Z", -45.5, -16.25),
        ("T1 45 30 00 S 16 15 00 E 5.5 Z", -45.5, 16.25),
    ],
)
def test_croatian_letters(row, lat, lon):
    result = typed(row, 4326)
    assert result.xyz[0, :2].tolist() == [lon, lat] and list(result.rows[0].values())[-1] == "Z"


def test_a_local_grid_and_an_empty_table_of_rejects():
    loading = QgsProcessingOutputLayerDefinition("memory:", QgsProject.instance())
    for more, loaded in (("", 0), ("\n2 12x0.58 3400.85 5.25", 1)):
        result = run(NAME, TEXT="1 1200.58 3400.85 5.25" + more, AXIS_ORDER=1, REJECTED=loading)
        assert result.xyz.tolist() == [[3400.85, 1200.58, 5.25]]
        assert not result.output().crs().isValid()
        assert len(result.context.layersToLoadOnCompletion()) == loaded


@pytest.mark.parametrize("driver", ["XLSX", "ODS"])
def test_workbooks(driver, tmp_path):
    path = str(tmp_path / f"wykaz ż.{driver.lower()}")
    book = ogr.GetDriverByName(driver).CreateDataSource(path)
    for title, name in (("Osnowa", "007"), ("Pikiety", 'a;"b')):
        sheet = book.CreateLayer(title)
        for heading in ("Nr", "Y", "X", "Wysokość"):
            sheet.CreateField(
                ogr.FieldDefn(heading, ogr.OFTString if heading == "Nr" else ogr.OFTReal)
            )
        row = ogr.Feature(sheet.GetLayerDefn())
        for index, value in enumerate((name, *FIRST)):
            row.SetField(index, value)
        sheet.CreateFeature(row)
    book = sheet = row = None
    result = run(NAME, path, CRS="EPSG:2178")
    assert (result.rows, result.xyz.tolist()) == ([{"point_id": "007", "line": 2}], [list(FIRST)])
    assert "Set SHEET for Pikiety" in result.warnings
    for sheet in ("pikiety", 2):
        assert ids(run(NAME, path, CRS="EPSG:2178", SHEET=str(sheet))) == ['a;"b']
    assert "Osnowa, Pikiety" in refusal(NAME, path, CRS="EPSG:2178", SHEET="x")
    with open(path, "r+b") as stream:
        stream.truncate(300)
    assert "cannot be read" in refusal(NAME, path, CRS="EPSG:2178")


@pytest.mark.parametrize("seed", range(24))
def test_the_quick_paths_give_what_the_careful_one_does(seed, listed, tmp_path, monkeypatch):
    rng = random.Random(seed)
    separator, mark = [(" ", "."), ("\t", ","), (";", ","), (",", ".")][seed % 4]
    crs, centre = [("EPSG:2178", (5790100, 7500200)), ("EPSG:4258", (51, 17))][seed // 4 % 2]
    odd = [
        "",
        "Razem",
        "#1",
        "N",
        '"a b"',
        "'=1",
        " a",
        "(m)",
        "1,234",
        "1.5",
        "1e3",
        "95.5",
        "a b",
        "%",
        "5°",
    ]
    lines = [separator.join(["nr", *(("X", "Y") if centre[0] > 90 else "BL"), "H", "kod"])]
    for number in range(1500):
        cells = [f"{v + rng.random():.6f}".replace(".", mark) for v in (*centre, 100)]
        cells = [f"Ż{number}", *cells, "drz"]
        if rng.random() < 0.05:
            cells[rng.randrange(5)] = rng.choice(odd)
        lines.append(separator.join(cells))
    monkeypatch.setattr(sections, "CHUNK", 300)
    path, read, quickly = listed("\n".join(lines)), RegularLines.read, []
    monkeypatch.setattr(RegularLines, "read", lambda *a: quickly.append(read(*a)) or quickly[-1])
    quick = run(NAME, path, CRS=crs, OUTPUT=str(tmp_path / "o.gpkg"), REJECTED="memory:")
    monkeypatch.setattr(RegularLines, "read", lambda *_: None)
    careful = run(NAME, path, CRS=crs, REJECTED="memory:")
    assert sum(map(bool, quickly)) > len(quickly) / 2
    assert [{k: v for k, v in row.items() if k != "fid"} for row in quick.rows] == careful.rows
    assert np.array_equal(quick.xyz, careful.xyz) and quick.warnings == careful.warnings
    assert rows(quick.output("REJECTED")) == rows(careful.output("REJECTED"))
    assert quick.output().extent() == careful.output().extent()


def test_ellh_is_an_ellipsoidal_height(listed):
    path = listed("Name,Northing,Easting,Ellh\nA,5664613.79,6429169.52,153.126\n")
    result = run("importcoordinates", path, CRS="EPSG:2177")
    assert (result.xyz[0, 2], result.warnings) == (153.126, "")
    assert result.output().metadata().keywords("GEODESY_HEIGHT_TYPE") == ["ellipsoidal"]


@pytest.mark.parametrize(
    ("unit", "system", "metres"),
    [
        ("ft", "Global CS", 0.3048),
        ("ft", "NAD83(2011) / Texas Central (ftUS) + NAVD88 height (ftUS)", 1200 / 3937),
        ("m", "NAD83(2011) / Texas Central (ftUS) + NAVD88 height", 1),
        ("m", "Global CS", 1),
    ],
)
def test_an_emlid_export_states_its_unit_in_other_columns(unit, system, metres, listed):
    head = "Name,Longitude,Latitude,Ellipsoidal height,Antenna height,Antenna height units,CS name"
    path = listed(f"{head}\nA,-97.74301234,30.26711234,412.345,6.562,{unit},{system}\n")
    result = run("importcoordinates", path, CRS="EPSG:6318")
    assert result.xyz[0, 2] == pytest.approx(412.345 * metres, abs=1e-9)


def test_the_ids_of_a_leica_idx_file(listed):
    path = listed(
        "DATABASE\n\tPOINTS(PointNo, PointID, East, North, Elevation, Code, Date, CLASS)\n"
        '\t\t1,\t"ST1",\t6429169.520000,\t5664613.790000,\t120.500000,\t"a, b",\t\t,\tFIX;\n'
        '\t\t2,\t"007",\t6429269.520000,\t5664713.790000,\t121.500000,\t"",\t\t,\tFIX;\n'
        "\tEND POINTS\nEND DATABASE\n"
    )
    result = run("importcoordinates", path, CRS="EPSG:2177")
    assert [(row["point_id"], row["Code"]) for row in result.rows] == [
        ("ST1", "a, b"),
        ("007", None),
    ]
    assert result.xyz[0].tolist() == [6429169.52, 5664613.79, 120.5]


def test_marked_columns_give_way_to_plain_ones(listed):
    path = listed("nr X Y x_old y_old\n1 2000.25 1000.25 10.25 20.25\n")
    assert run("importcoordinates", path, AXIS_ORDER=1).xyz[0, :2].tolist() == [1000.25, 2000.25]


def test_marked_columns_alone_are_told_by_their_values(listed):
    path = listed("nr X_old Y_old Z_old\nP 3837326.2724 1172372.3668 4941506.9238\n")
    assert_close(run("importcoordinates", path, CRS="EPSG:4936").xyz[0, 2], 153.126, 1e-3)
