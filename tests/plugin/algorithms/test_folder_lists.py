"""A coordinate list in a folder stays the same list, with only its coordinates changed."""

import numpy as np
import pytest

from support.archives import NEW, OLD, PLACES, at, corrected, migrate, vector
from support.qgis_app import assert_close, layer, save
from support.sheets import migrated

#: Each text, with {n0} and {e0} for the first northing and easting; and how it spells them.
FORMS = {
    "bare": ("1 {n0} {e0} 120.51\n2 {n1} {e1} 121.00\n", "{:.2f}"),
    "east first": ("a,{e0},{n0}\r\nb,{e1},{n1}", "{:.3f}"),
    "decimal comma": (
        "Wykaz\r\n\r\nNr;X;Y;H;Opis\r\n007;{n0};{e0};120,5;słup\r\n"
        "8;{n1};{e1};;żółty\r\nRazem: 2\r\n",
        "{:.2f},",
    ),
    "quotes": (
        'nr,opis,x,y\n"1","a, ""b""","{n0}","{e0}"\n2,"two\nlines 5565163",{n1},{e1}\n',
        "{:.4f}",
    ),
    "aligned": (
        "# lista\nnr        X             Y\n 1    {n0}    {e0}   kamień  graniczny\n"
        "12    {n1}    {e1}\n\x1a",
        "{:.2f}",
    ),
    "tabs": ("nr\tnorth\teast\rP 1\t{n0}\t{e0}\rP 2\t{n1}\t{e1}\r", "{:.1f}"),
    "thousands": ("nr;x;y\n1;{n0};{e0}\n2;{n1};{e1}\n", "{:_.2f},"),
    "two blocks": ("nr x y\n1 {n0} {e0}\n\nnr east north\n2 {e1} {n1}\n", "{:.2f}"),
    "id like a coordinate": ("nr x y\n{same} {n0} {e0}\n2 {n1} {e1}\n", "{:.0f}"),
}


def spelt(points, template, number):
    def text(value):
        plain = number.removesuffix(",").format(value).replace("_", " ")
        return plain.replace(".", ",") if number.endswith(",") else plain

    values = {f"{axis}{n}": text(v) for n, row in enumerate(points) for axis, v in zip("en", row)}
    return template.format(same=5565061, **values)


def moved(tmp_path, content, **options):
    (tmp_path / "old").mkdir()
    (tmp_path / "old" / "a.txt").write_bytes(content)
    result = migrate(tmp_path, **{"SOURCE_CRS": OLD, "TARGET_CRS": NEW, **options})
    return (tmp_path / "new" / "a.txt").read_bytes(), result


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(
    ("encoding", "mark"),
    [("cp1250", ""), ("utf-8", "\ufeff"), ("utf-16-be", "\ufeff"), ("cp852", "")],
)
def test_only_the_coordinates_change(tmp_path, form, encoding, mark):
    old = PLACES[:2].round()
    before, after = (mark + spelt(one, *FORMS[form]) for one in (old, migrated(old, CORRECTION=0)))
    new, result = moved(tmp_path, before.encode(encoding))
    assert new.decode(encoding) == after
    assert (result["VERDICT"], result.warnings) == ("complete", "")


def test_a_number_that_lost_its_last_zeros_gets_the_decimals_of_its_column(tmp_path):
    new, _ = moved(tmp_path, b"1;5565060,55;3725040,12\n2;5565163;3725195,4\n")
    east, north = migrated([(3725195.4, 5565163)], CORRECTION=0)[0]
    assert new.decode().splitlines()[1] == f"2;{north:.2f};{east:.2f}".replace(".", ",")


def test_shorter_numbers_keep_a_table_aligned(tmp_path):
    new, _ = moved(tmp_path, b" 1   5565060.55   3725040.12   x\n", TARGET_CRS="EPSG:2180")
    east, north = migrated(PLACES[:1], TARGET_CRS="EPSG:2180", CORRECTION=0)[0]
    assert new.decode() == f" 1{north:13.2f}{east:13.2f}   x\n"


def test_lines_that_cannot_move_stay_and_are_named(tmp_path):
    lines = [f"{n} {y:.2f} {x:.2f}" for n, (x, y) in enumerate(at(17, 51.1, OLD), 1)]
    lines[3], lines[6] = "4 5565O60.55 3725040.12", "7 5467000.00 4637000.00"
    new, result = moved(tmp_path, "\n".join(lines).encode())
    same = [
        n for n, pair in enumerate(zip(lines, new.decode().splitlines()), 1) if len({*pair}) == 1
    ]
    assert (same, result["FAILED"], result["VERDICT"]) == ([4, 7], 2, "incomplete")
    assert "old coordinates (2): 4, 7." in result.warnings


def test_a_title_that_names_the_old_system_gets_a_warning(tmp_path):
    _, result = moved(tmp_path, "Układ 1965\n1 5565060.55 3725040.12\n".encode())
    assert result["VERDICT"] == "remarks" and "“Układ 1965”" in result.warnings


def test_axes_that_fit_either_way_need_axis_order(tmp_path):
    points = at(26, 49.5, "EPSG:28405")
    content = "".join(f"{n} {y:.3f} {x:.3f}\n" for n, (x, y) in enumerate(points)).encode()
    options = {"SOURCE_CRS": "EPSG:28405", "TARGET_CRS": "EPSG:6383"}
    new, result = moved(tmp_path, content, **options)
    assert new == content and "AXIS_ORDER" in result.warnings
    migrate(tmp_path, AXIS_ORDER=1, OUTPUT=str(tmp_path / "told"), **options)
    expected = migrated(points.round(3), "EPSG:28405", TARGET_CRS="EPSG:6383")
    assert_close(np.loadtxt(tmp_path / "told" / "a.txt")[:, :0:-1], expected, 5.01e-4)


def test_degrees_stay_degrees(tmp_path):
    content = b"nr,lat,lon\n1,51.10000000,17.03000000\n"
    new, result = moved(tmp_path, content, SOURCE_CRS="EPSG:4179")
    assert new == content and "between degrees and metres" in result.warnings
    table = corrected(tmp_path / "i.csv", {"a.txt": "EPSG:4179"})
    migrate(tmp_path, INVENTORY=table, TARGET_CRS="EPSG:4258", OUTPUT=str(tmp_path / "2"))
    lon, lat = migrated([(17.03, 51.1)], "EPSG:4179", TARGET_CRS="EPSG:4258")[0]
    assert (tmp_path / "2" / "a.txt").read_text() == f"nr,lat,lon\n1,{lat:.8f},{lon:.8f}\n"


def test_a_workbook_stays_with_a_warning(tmp_path):
    vector(tmp_path / "old" / "a.shp")
    save(
        layer([None] * 3, kind="None", nr=[1, 2, 3], x=PLACES[:, 1], y=PLACES[:, 0]),
        tmp_path / "old" / "b.xlsx",
    )
    result = migrate(tmp_path, SOURCE_CRS=OLD)
    assert result["VERDICT"] == "incomplete" and "Save its sheet as CSV" in result.warnings
