"""importcoordinates and adddms."""

import csv
import itertools
import random

import numpy as np
import pyproj
import pytest
from qgis.core import QgsProcessingException

from support.paths import ROOT
from support.qgis_app import assert_close, layer, refusal, rows, run

NAME, SAMPLES = "importcoordinates", ROOT / "tests" / "samples"
with open(SAMPLES / "expected.csv", encoding="utf-8") as stream:
    EXPECTED = list(csv.DictReader(stream))

PLANE = [(6429197.5956, 5664613.7882, 153.126), (6600518.6514, 5737112.4102, 238.4)]
A, B = "5664613.7882 6429197.5956 153.126", "5737112.4102 6600518.6514 238.400"
ANGLES = [(16.99, 51.11, 153.1), (19.45, 51.75, 38.4)]


def ids(result):
    return [row["point_id"] for row in result.rows]


@pytest.mark.parametrize("name", sorted({row["file"] for row in EXPECTED}))
def test_samples(name):
    expected = [row for row in EXPECTED if row["file"] == name]
    parameters = dict([expected[0]["parameters"].split("=")] if expected[0]["parameters"] else [])
    result = run(NAME, str(SAMPLES / name), CRS=expected[0]["crs"], **parameters)
    crs = pyproj.CRS(result.output().crs().authid())
    got = pyproj.Transformer.from_crs(crs, crs.geodetic_crs, always_xy=True).transform(
        *result.xyz.T
    )
    wanted = [[float(row[key]) for key in ("lon", "lat", "h")] for row in expected]
    assert_close((np.transpose(got) - wanted) * [1e5, 1e5, 1], 0, 1e-3)
    assert ids(result) == [row["point_id"] or None for row in expected]
    assert (result["FAILED"], result.warnings) == (0, "")
    assert all(word in result.notes for word in ("Encoding", "Separator", "Columns"))


def test_every_way_to_save_one_list(listed):
    headers = {
        "utf-8": None,
        "utf-8-sig": ["Point", "Northing (m)", "Easting (m)", "HEIGHT", "Address"],
        "utf-16": ["Broj točke", "N", "E", "Visina", "Mjesto"],
        "utf-16-le": ["nr", "X", "Y", "Z", "opis"],
        "cp1250": ["Nr punktu", "X [m]", "Y [m]", "Wysokość", "Miejscowość"],
        "cp1251": ["№", "Х", "У", "Висота, м", "Місто"],
    }
    ends = itertools.cycle(["\n", "\r\n", "\r"])
    for (encoding, header), separator, mark, quote in itertools.product(
        headers.items(), ["\t", ",", ";", " | ", "   "], ".,", ["", '"']
    ):
        quote = quote or '"' * (separator == "," and (mark == "," or encoding == "cp1251"))
        place = "Біла Церква" if encoding == "cp1251" else "Łódź Górna"
        body = [[n, *v.replace(".", mark).split(), place] for n, v in (("007", A), ("12a", B))]
        lines = [
            separator.join(f"{quote}{c}{quote}" for c in row)
            for row in [header] * bool(header) + body
        ]
        text = next(ends).join(
            ["Wykaz 12 z 2020", "", "# note", *lines[:-1], "-----", lines[-1], ""]
        )
        result = run(NAME, listed(text, encoding), CRS="EPSG:2177")
        assert (result.xyz.tolist(), ids(result)) == ([list(p) for p in PLANE], ["007", "12a"]), (
            text
        )
        assert (result["FAILED"], result.rows[1]["line"]) == (0, 6 + bool(header)), text
        assert place in " ".join(map(str, result.rows[0].values())), text


@pytest.mark.parametrize(
    "text",
    [
        "sep=;\nid;lat;lon;h\n1;51,11;16,99;153,1\n;;;\n2;51,75;19,45;38,4;;",
        "1 51.11 16.99 153.1\n2 51.75 19.45 38.4",
        "1 16,99 51,11 153,1\n2 19,45 51,75 38,4",
        "1.1 51.11000 16.99000 153.1\n1.2 51.75000 19.45000 38.4",
        "40.1 51.11 16.99 153.1\n41.1 51.75 19.45 38.4",
        "Układ 2000 strefa 6\nNr B L H\n1 51,11 16,99 153,1\n2 51,75 19,45 38,4",
        "Nr L B H kod\n1 16.99 51.11 153.1 stary mur\n2 19.45 51.75 38.4 nowy mur",
        "# nr φ λ h\n1 51.11 16.99 153.1\n2 51.75 19.45 38.4",
        "ID,X,Y,Z\n1,16.99,51.11,153.1\n2,19.45,51.75,38.4",
        "Točka;Geografska širina;Geografska dužina;Visina\n1;51.11;16.99;153.1\n2;51.75;19.45;38.4",
        "nr B L H\n1 51 06 36.0 16 59 24.0 153.1\n2 51 45 00.0 19 27 00.0 38.4",
        "1 51 06 36.0 16 59 24.0 153.1\n2 51 45 00.0 19 27 00.0 38.4",
        "nr;B;;;L;;;H\n1;51;6;36;16;59;24;153,1\n2;51;45;0;19;27;0;38,4",
        "nr,lat_d,lat_m,lon_d,lon_m,h\n1,51,6.6,16,59.4,153.1\n2,51,45,19,27,38.4",
        "1 51° 6′ 36″ 16° 59′ 24″ 153.1\n2 51° 45′ 0″ 19° 27′ 0″ 38.4",
        "1 16 59 24.0 E 51 06 36.0 N 153.1\n2 19 27 00.0 E 51 45 00.0 N 38.4",
        "1 N 51.11 E 16.99 153.1\n2 N 51.75 E 19.45 38.4",
        "1 51°6'36\" пн. ш. 16°59'24\" сх. д. 153.1\n2 51°45'0\" пн. ш. 19°27'0\" сх. д. 38.4",
        'id,lat,lon,h\n1,"51°6\'36""","16°59\'24""",153.1\n2,51°45\'0",19°27\'0",38.4',
        "1\t51.11\t\t16.99 153.1\n2\t51.75\t19.45\t38.4",
        "id;lat;lon;h\n;[°];[°];[cm]\n1;51.11;16.99;15310\n2;51.75;19.45;3840",
        "B [gon];L [gon];h\n56.788888888889;18.877777777778;153.1\n57.5;21.611111111111;38.4",
        'id;a;lat;lon;h\n1;"two\nlines";51.11;16.99;153.1\nid;a;lat;lon;h\n2;;51.75;19.45;38.4',
        "id name lat lon h\n1 Wrocław 51.11 16.99 153.1\n2 Łódź 51.75 19.45 38.4\x1a",
        "id,lat,lat_error,lon,h\n1,51.11,0.5,16.99,153.1\n2,51.75,0.5,19.45,38.4",
        "# comment\n" * 3000 + "1 51.11 16.99 153.1\n2 51.75 19.45 38.4",
    ],
    ids=lambda text: ascii(text[:40]),
)
def test_kinds_of_geographic_list(text, listed):
    result = run(NAME, listed(text), CRS="EPSG:4258")
    assert_close(result.xyz, ANGLES, 1e-10)
    assert (result["FAILED"], result.warnings) == (0, "")


def test_hemispheres_in_their_own_columns(listed):
    result = run(NAME, listed("lat,ns,lon,ew\n33.26,S,0.51,W\n1.5,N,2.5,E"), CRS="EPSG:4326")
    assert result.xyz[:, :2].tolist() == [[-0.51, -33.26], [2.5, 1.5]]


@pytest.mark.parametrize("crs", ["EPSG:4936", "EPSG:4258", "EPSG:2177"])
def test_geocentric_lists_land_on_the_map(crs, listed):
    result = run(NAME, listed("7 3837326.2724 1172372.3668 4941506.9238"), CRS=crs)
    assert_close((result.xyz[0] - [16.9888568611, 51.11216175, 153.126]) * [1e5, 1e5, 1], 0, 2e-4)
    assert (result.output().crs().isGeographic(), ids(result)) == (True, ["7"])


@pytest.mark.parametrize(
    ("crs", "x_axis"),
    [
        ("EPSG:4805", "greenwich"),
        ("EPSG:31281", "greenwich"),
        ("PROJ:+proj=geocent +ellps=bessel +pm=ferro", "ferro"),
    ],
)
def test_geocentric_lists_and_a_prime_meridian(crs, x_axis, listed):
    xyz = (4131458.547, 1249984.020, 4679097.375)
    result = run(NAME, listed("7 {} {} {}".format(*xyz)), CRS=crs)
    meridian = pyproj.CRS(result.output().crs().toWkt()).prime_meridian.name.lower()
    proj = pyproj.Transformer.from_crs(
        f"+proj=geocent +ellps=bessel +pm={x_axis}", f"+proj=longlat +ellps=bessel +pm={meridian}"
    )
    assert_close(result.xyz[0, :2], proj.transform(*xyz)[:2], 1e-9)


def test_bad_rows_are_rejected_and_nothing_shifts(listed, tmp_path):
    bad = [f"1 {A[:9]}x{A[9:]}", B, f"P 4 {A}", "5 5664613.7882 6429197.5956", "Razem: 3"]
    good = [f"6 {A}", f"7 {B} stone cross", f"Old mill {A}", f"8 {A}", f"9 {A}"]
    both = {
        n: f"ogr:dbname='{tmp_path}/o.gpkg' table=\"{n}\" (geom)" for n in ("OUTPUT", "REJECTED")
    }
    result = run(NAME, listed("\n".join(bad[:4] + good + bad[4:])), CRS="EPSG:2177", **both)
    assert ids(result) == ["6", "7", "Old mill", "8", "9"]
    assert result.rows[1]["field_5"] == "stone cross"
    rejected = rows(result.output("REJECTED"))
    assert [(row["line"], row["text"]) for row in rejected] == list(zip([1, 2, 3, 4, 10], bad))
    assert "not a number" in rejected[0]["reason"]
    assert result["FAILED"] == 5


@pytest.mark.parametrize(
    ("row", "reason"),
    [
        ("3;51 60 00;17.1;5.5", "60 or more"),
        ("3;91.5;17.1;5.5", "not a latitude"),
        ("3;17.1E;51.5N;5.5", "not a longitude"),
        ("3;51.5;17.1;1,234", "thousands"),
        ("3;51.5;;5.5", "missing"),
        ("Razem:;51.5;17.1;5.5", "totals"),
        ("#N/A;#N/A;17.1;5.5", "not an angle"),
        ("3;51;5;17;1", "too many"),
        ('"3;51.5;17.1;5.5', "missing"),
    ],
)
def test_reasons(row, reason, listed):
    result = run(
        NAME, listed(f"id;lat;lon;h\n1;51.1;17.1;5.5\n{row}\n2;51.2;17.2;5.5"), CRS="EPSG:4258"
    )
    assert (ids(result), result["FAILED"]) == (["1", "2"], 1)
    assert reason in result.warnings


@pytest.mark.parametrize(
    ("content", "crs", "cause"),
    [
        ("1 362000.12 458000.34 100", 2180, "COLUMNS"),
        ("nr;X;Y\n1;362000.12;458000.34", 2180, "COLUMNS"),
        ("1 51.11 16.99", 4326, "COLUMNS"),
        (f"1 {A}", 2179, "COLUMNS"),
        ("1,51,11,16,99\n2,51,75,19,45", 4258, "COLUMNS"),
        ("51 6.6 16 59.4\n51 45.0 19 27.0", 4258, "COLUMNS"),
        ("id,lat,lon\n1,51,11,16,99", 4258, "No usable row"),
        ("id;lat;lon;h;H\n1;51.1;17.1;140;100", 4258, "COLUMNS"),
        ("id lat lon\n1 510643.78 165919.88", 4258, "ANGLE_FORMAT"),
        ("id;B [DD.MMSS];L [DD.MMSS]\n1;51.0643;16.5919", 4258, "ANGLE_FORMAT"),
        ("lat lon\n50.1 1.1", 4807, "ANGLE_FORMAT"),
        ("id lat lon\n1 51.1 17.1", 2180, "projected"),
        ("", 4258, "No usable row"),
        ("lat;lon;n\n51.1;17.1;Świętokrzyska Dąbrowa".encode("iso-8859-2"), 4258, "ENCODING"),
        (b"PK\x03\x04" + bytes(99), 4258, "Save the sheet as CSV"),
        (b"SQLite format 3\x00" + bytes(range(256)), 4258, "binary"),
        ("1 51.1 17.1\n" + "9" * 70000, 4258, "Line 2 is longer than 64 KB"),
    ],
    ids=lambda value: ascii(value)[:30],
)
def test_refusals(content, crs, cause, listed):
    assert cause in refusal(NAME, listed(content), CRS=f"EPSG:{crs}")


def test_parameters_settle_what_is_ambiguous(listed):
    path = listed("1;Dąbrowa;362000.12;458000.34", "iso-8859-2")
    result = run(NAME, path, CRS="EPSG:2180", COLUMNS="id,-,north,east", ENCODING="iso-8859-2")
    assert result.xyz[0, :2].tolist() == [458000.34, 362000.12]
    assert result.rows == [{"point_id": "1", "line": 1, "field_2": "Dąbrowa"}]
    text = refusal(NAME, path, CRS="EPSG:2180", COLUMNS="nr,x,y,h")
    assert "id,north,east,h" in text and "id,east,north,h" in text
    assert "ENCODING" in refusal(NAME, path, CRS="EPSG:2180", ENCODING="rot13")
    assert "overwrite" in refusal(NAME, path, CRS="EPSG:2180", REJECTED=path)


def test_a_code_page_that_shows_late(listed):
    text = "id;lat;lon;n\n" + "1;51.7;17.7;a\n" * 9000 + "2;51.7;17.7;Київ"
    assert run(NAME, listed(text, "cp1251"), CRS="EPSG:4258").rows[-1]["n"] == "Київ"


def test_warnings(listed):
    packed = "lat lon\n" + "\n".join(f"51.{m:02d}15 17.{m:02d}45" for m in range(5, 60, 5))
    assert "DD.MMSS" in run(NAME, listed(packed), CRS="EPSG:4258").warnings
    assert run(NAME, listed(packed), CRS="EPSG:4258", ANGLE_FORMAT=1).warnings == ""
    swapped = run(NAME, listed("lat lon\n17.1 51.1\n#17.2 51.2"), CRS="EPSG:4258")
    assert "outside the area" in swapped.warnings
    assert "is a comment" in swapped.warnings


def test_a_damaged_file_gives_points_or_our_error(listed):
    rng, outcomes = random.Random(1), []
    for _ in range(400):
        row = rng.choice(EXPECTED)
        data = bytearray((SAMPLES / row["file"]).read_bytes())
        for _ in range(rng.randrange(1, 9)):
            at = rng.randrange(len(data))
            data[at : at + rng.randrange(9)] = bytes(
                rng.choices(b' ,;\t\n"|#-.e9N\xb0', k=rng.randrange(3))
            )
        try:
            outcomes.append(
                np.isfinite(run(NAME, listed(bytes(data)), CRS=row["crs"]).xyz[:, :2]).all()
            )
        except QgsProcessingException as error:
            assert "Traceback" not in str(error), bytes(data)
    assert len(outcomes) > 100
    assert all(outcomes)


@pytest.mark.parametrize("style", range(4))
def test_dms_fields_import_again(style, listed):
    points = [(-0.5, -0.51), (179.9999999999, 59.99999999999), (17.123456789, 51.1), (350, 0)]
    written = run("adddms", layer([*points, None], "EPSG:4326"), STYLE=style).rows
    assert written[-1] == {"lat_dms": None, "lon_dms": None}
    if style == 0:
        assert list(written[1].values()) == ["60°00'00.00000\"N", "180°00'00.00000\"E"]
    text = "lat_dms;lon_dms\n" + "\n".join(";".join(row.values()) for row in written[:-1])
    result = run(NAME, listed(text), CRS="EPSG:4326")
    assert_close(result.xyz[:, :2], [*points[:-1], (-10, 0)], 0.5e-5 / 3600)


def test_a_shapefile_does_not_cut_text_short(listed, tmp_path):
    path = listed("lat;lon;note\n51.1;17.1;" + "ż" * 200)
    assert "too long" in refusal(NAME, path, CRS="EPSG:4258", OUTPUT=str(tmp_path / "o.shp"))


def test_a_list_with_no_ending(tmp_path):
    (tmp_path / "WYKAZ").write_text("1 51.5 17.5\n")
    result = run("importcoordinates", str(tmp_path / "WYKAZ"), CRS="EPSG:4258")
    assert_close(result.xyz[:, :2], [[17.5, 51.5]], 0)
