"""`identifycrs`: what each dataset declares, what its numbers fit, and that it never guesses."""

import os
import zipfile

import numpy as np
import pytest
from osgeo import gdal
from qgis import core as q

from geodesy_toolbox.core.bounding_box import BoundingBox
from geodesy_toolbox.crs.candidates import CrsSearch, national_search
from geodesy_toolbox.jobs.archive import folder_tree
from geodesy_toolbox.jobs.archive.file_samples import FoundLayer
from geodesy_toolbox.jobs.archive.identification import Identifier
from support.archives import OLD, PLACES, at, contents, drawing, inventory, listing, scan, vector
from support.office import SPELT
from support.project_runs import holding, migrate
from support.qgis_app import layer, refusal, rows, run
from support.simulation import SYSTEMS, simulated, spellings

WROCLAW = "16.8,17.2,51.0,51.2 [EPSG:4326]"
FIELDS = ["path", "layer", "kind", "declared", "crs", "status", "candidates", "reason"]


def only(points, crs="", **options):
    (row,) = run("identifycrs", LAYER=layer(points, crs), **options).rows
    return row


def codes(row):
    return (row["candidates"] or "").split(", ")


def test_a_row_for_each_dataset_and_none_for_other_files(tmp_path):
    vector(tmp_path / "1997" / "działki.shp")
    vector(tmp_path / "1997" / "bare.SHP", crs="")
    vector(tmp_path / "two.gpkg", table="a")
    vector(tmp_path / "two.gpkg", at(17, 51.1, "EPSG:2180"), "EPSG:2180", "b")
    vector(tmp_path / "sieci.gml")
    drawing(tmp_path / "cad" / "mapa.dxf")
    scan(tmp_path / "skan.tif")
    scan(tmp_path / "skan2.png")
    listing(tmp_path / "wykaz.txt")
    gdal.Translate(str(tmp_path / "photo.jpg"), gdal.GetDriverByName("MEM").Create("", 9, 9))
    (tmp_path / "notes.txt").write_text("Sheet 5 of 12, from 1997.\nScale 1:2000\n")
    (tmp_path / "owners.csv").write_text(
        "id;name;area;value\n1;A;0,4512;125000,50\n2;B;1,2;98000,00\n"
    )
    before = contents(tmp_path, times=True)
    found = inventory(tmp_path, NEAR=WROCLAW)
    assert contents(tmp_path, times=True) == before
    assert {key.lower(): [row[name] for name in FIELDS[2:6]] for key, row in found.items()} == {
        "1997/bare.shp": ["vector", None, OLD, "identified"],
        "1997/działki.shp": ["vector", OLD, OLD, "agrees"],
        "cad/mapa.dxf": ["drawing", None, OLD, "identified"],
        "sieci.gml": ["vector", OLD, OLD, "agrees"],
        "skan.tif": ["raster", OLD, OLD, "agrees"],
        "skan2.png": ["raster", None, OLD, "identified"],
        "two.gpkg|a": ["vector", OLD, OLD, "agrees"],
        "two.gpkg|b": ["vector", "EPSG:2180", "EPSG:2180", "agrees"],
        "wykaz.txt": ["list", None, OLD, "identified"],
    }
    assert list(found["wykaz.txt"]) == FIELDS


@pytest.mark.parametrize("country", SYSTEMS)
def test_the_truth_is_among_the_candidates_and_identified_is_never_wrong(country):
    random, statuses = np.random.default_rng(7), set()
    for system in SYSTEMS[country].values():
        for number, (code, (lon, lat), points) in enumerate(simulated(country, system, 25, random)):
            near = [CrsSearch(BoundingBox(lon, lat, lon, lat).grown(0.15))] if number < 2 else []
            for search in (national_search(), *near):
                for spelt in spellings(code, points):
                    identity = Identifier(search).identify(FoundLayer("vector", [spelt]))
                    assert code in [one.code for one in identity.candidates], (code, lon, lat)
                    assert identity.crs == (code if identity.status == "identified" else "")
                    statuses.add(identity.status)
    assert statuses == {"identified", "ambiguous"}


@pytest.mark.parametrize(
    ("place", "twins"),
    [((30.5, 50.45), ["EPSG:28406", "EPSG:5564"]), ((17.0, 51.1), ["EPSG:2177", "EPSG:3330"])],
)
def test_numbers_cannot_tell_two_datums_apart(place, twins):
    lon, lat = place
    near = f"{lon - 0.1},{lon + 0.1},{lat - 0.1},{lat + 0.1} [EPSG:4326]"
    for true in twins:
        row = only(at(*place, true), NEAR=near)
        assert (row["status"], row["crs"]) == ("ambiguous", None) and {*twins} <= {*codes(row)}
        assert "only in their datum" in row["reason"] and "orthophoto" in row["reason"]


def test_two_names_of_one_grid_are_not_guessed_between():
    row = only(at(27.0, 49.4, "EPSG:9860"), NEAR="26.9,27.1,49.3,49.5 [EPSG:4326]")
    assert (row["status"], {*codes(row)}) == ("ambiguous", {"EPSG:9860", "EPSG:6383"})
    assert "any of them will do" in row["reason"]


def test_without_near_several_zones_fit_and_the_likeliest_is_first():
    zagreb = at(15.97, 45.8, "EPSG:8677")
    row = only(zagreb)
    assert (row["status"], codes(row)[0]) == ("ambiguous", "EPSG:8677") and "NEAR" in row["reason"]
    assert only(zagreb, NEAR="15.8,16.1,45.7,45.9 [EPSG:4326]")["crs"] == "EPSG:8677"


@pytest.mark.parametrize(
    ("code", "place"),
    [("EPSG:27700", (-1.5, 52.5)), ("EPSG:5514", (14.4, 50.1)), ("EPSG:2263", (-73.9, 40.7))],
)
def test_near_brings_in_the_crss_of_any_place(code, place):
    lon, lat = place
    near = f"{lon - 0.1},{lon + 0.1},{lat - 0.1},{lat + 0.1} [EPSG:4326]"
    row = only(at(*place, code), NEAR=near)
    assert code in codes(row) and row["crs"] in (None, code)
    assert code not in codes(only(at(*place, code)))


def test_swapped_axes_and_a_missing_digit_are_named():
    assert (
        "EPSG:2174 (Pulkovo 1942(58) / Poland zone IV) with X and Y swapped"
        in only(PLACES[:, ::-1])["reason"]
    )
    short = only(at(17, 51.1, "EPSG:2177") - (6e6, 0), NEAR=WROCLAW)
    assert codes(short)[0] == "EPSG:2177" and "without the zone's leading digit" in short["reason"]


@pytest.mark.parametrize(
    ("points", "declared", "crs"),
    [
        (PLACES, "EPSG:2177", OLD),
        (PLACES, "EPSG:2173", OLD),
        (PLACES, "EPSG:4326", OLD),
        (PLACES, SPELT.partition(" +ellps")[0] + " +datum=WGS84", OLD),
        (PLACES[:, ::-1], OLD, None),
        ([(17.03, 51.11)], "EPSG:2180", None),
    ],
)
def test_a_declared_crs_that_cannot_be_right(points, declared, crs):
    given = q.QgsCoordinateReferenceSystem.fromProj(declared) if declared[0] == "+" else declared
    row = only(points, given, NEAR=WROCLAW)
    assert (row["status"], row["crs"]) == ("contradicted", crs) and row["declared"]


def test_a_local_grid_is_unknown():
    row = only([(12000.5, 31000.25), (12100, 31050)])
    assert (row["status"], row["candidates"]) == ("unknown", None) and "local grid" in row["reason"]


def test_stray_points_do_not_mislead(tmp_path):
    good = at(17, 51.1, OLD, 1500)
    strays = [*[(0, 0)] * 700, *at(30.5, 50.45, "EPSG:28406", 100), (1e9, -1e9)]
    vector(tmp_path / "a.shp", [*strays, *good], "")
    drawing(tmp_path / "b.dxf", [*[(n, 20) for n in range(40)], *good[:20]])
    listing(tmp_path / "c.txt", [*strays[-3:], *good[:20]])
    assert [row["crs"] for row in inventory(tmp_path, NEAR=WROCLAW).values()] == [OLD] * 3


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("Nr;X;Y;H\n1;5565060,55;3725040,12;120,1\n2;5565163,10;3725195,40;121\n", OLD),
        ("100001 3725040.12 5565060.55\n100002 3725195.40 5565163.10\n", OLD),
        ("nr,lat,lon\n1,51.1,17.03\n2,51.2,17.04\n", "EPSG:9702"),
        ("1 51°06'43.8\" 16°59'19.9\"\n2 51°06'44.1\" 16°59'20.3\"\n", "EPSG:9702"),
        ("A 3835751.257 1177249.750 4941605.334\nB 3835851.2 1177349.7 4941505.3\n", "EPSG:9702"),
    ],
)
@pytest.mark.parametrize("encoding", ["cp1250", "utf-16"])
def test_the_forms_of_lists(tmp_path, text, first, encoding):
    (tmp_path / "a.txt").write_text(text + text.splitlines(True)[-1] * 2000, encoding)
    row = inventory(tmp_path)["a.txt"]
    assert (row["kind"], codes(row)[0]) == ("list", first)


def test_what_cannot_be_read_has_a_row_with_the_remedy(tmp_path):
    vector(tmp_path / "a.shp").with_suffix(".shx").unlink()
    for name in ("b.tif", "c.dxf", "d.gpkg", "e.dwg", "f.vrt"):
        (tmp_path / name).write_bytes(b"\x00\x01 not that")
    with zipfile.ZipFile(tmp_path / "g.zip", "w") as packed:
        packed.writestr("x.shp", "")
    found = inventory(tmp_path)
    assert [row["status"] for row in found.values()] == ["unreadable"] * 7
    assert "DXF" in found["e.dwg"]["reason"] and "Unpack" in found["g.zip"]["reason"]


def test_a_raster_layer_and_a_prj_beside_a_drawing(tmp_path):
    picture = q.QgsRasterLayer(str(scan(tmp_path / "a" / "skan.tif", crs="")), "scan")
    (row,) = rows(run("identifycrs", LAYER=picture, NEAR=WROCLAW).output())
    assert (row["path"], row["kind"], row["crs"]) == ("skan.tif", "raster", OLD)
    vector(tmp_path / "x.shp").with_suffix(".prj").rename(
        drawing(tmp_path / "b" / "m.dxf").with_suffix(".prj")
    )
    assert inventory(tmp_path / "b")["m.dxf"]["declared"] == OLD


def test_refusals(tmp_path, monkeypatch):
    folder = str(tmp_path)
    assert "either FOLDER or LAYER" in refusal("identifycrs")
    assert "either" in refusal("identifycrs", FOLDER=folder, LAYER=layer(PLACES, OLD))
    assert "not a folder" in refusal("identifycrs", FOLDER=os.path.join(folder, "no"))
    assert "30°" in refusal("identifycrs", FOLDER=folder, NEAR="0,90,0,60 [EPSG:4326]")
    assert "holds no layer" in run("identifycrs", FOLDER=folder).warnings
    assert folder_tree.MAX_FILES == 50_000
    monkeypatch.setattr(folder_tree, "MAX_FILES", 3)
    vector(tmp_path / "a.shp")
    assert "over 3 files" in refusal("identifycrs", FOLDER=folder)


def test_every_message_about_a_missing_crs_gives_candidates(project, tmp_path):
    bare, out = layer(PLACES, ""), {"OUTPUT": str(tmp_path / "out.tif")}
    messages = [
        refusal("migrate", bare),
        refusal("addecef", bare),
        refusal("migrateraster", str(scan(tmp_path / "a.tif", crs="")), **out),
        refusal("migratedxf", str(drawing(tmp_path / "a.dxf")), OUTPUT=str(tmp_path / "b.dxf")),
        refusal("importcoordinates", str(listing(tmp_path / "a.txt"))),
    ]
    holding(project, str(vector(tmp_path / "bare.shp", crs="")))
    messages.append(refusal("migrateproject", OUTPUT=str(tmp_path / "new")))
    holding(project, str(vector(tmp_path / "old.shp")))
    for message in (*messages, migrate(tmp_path).warnings):
        assert "The numbers fit EPSG:2174" in message
