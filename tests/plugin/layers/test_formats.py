"""What a format cannot hold is kept some other way, or gets a warning."""

import csv
import json
import math

import pyproj
import pytest
from osgeo import ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsProcessingOutputLayerDefinition,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QTextCodec

from support.every_algorithm import NAMES, parameters_for
from support.own_reader import read, reads_fields_of
from support.qgis_app import assert_close, layer, refusal, rows, run, save
from support.spellings import CS2000_ESRI

OLD = [(3720000.123, 5560000.456), (3721000.789, 5559000.012), (3719000.345, 5561000.678)]
TO_2000 = {"TARGET_CRS": "EPSG:2177"}


def migrated(path, source=None, **parameters):
    source = layer(OLD, "EPSG:2174", n=[1, 2, 3]) if source is None else source
    return run("krasowskitogrs80", source, OUTPUT=str(path), **{**TO_2000, **parameters})


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "ods"])
@pytest.mark.parametrize(
    ("target", "names"),
    [("EPSG:2177", "east north z"), ("EPSG:4258", "lon lat z"), ("EPSG:4936", "x y z")],
)
def test_points_in_a_table(suffix, target, names, tmp_path):
    source = layer([(*OLD[0], 120.5), None, (*OLD[1], 7)], "EPSG:2174", n=[1, 2, 3])
    result = migrated(tmp_path / f"o.{suffix}", source, TARGET_CRS=target)
    found = [[float(row[name] or "nan") for name in names.split()] for row in result.rows]
    assert_close(found[::2], migrated("memory:", source, TARGET_CRS=target).xyz, 1e-8)
    assert str(found[1]) == "[nan, nan, nan]"
    assert target in result.notes
    assert "old coordinates" not in result.warnings


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_other_geometry_in_a_table(suffix, tmp_path):
    line = "LineStringM (3720000.5 5560000.5 1, 3720100 5560100 2)"
    source = layer([line, None], "EPSG:2174")
    text = migrated(tmp_path / f"o.{suffix}", source).rows
    expected = next(migrated("memory:", source).output().getFeatures()).geometry()
    written = next(value for row in text for value in row.values() if "(" in str(value))
    assert QgsGeometry.fromWkt(written).asWkb() == expected.asWkb()


@pytest.mark.parametrize("name", [one for one in NAMES if one != "comparelayers"])
def test_whatever_makes_or_moves_geometry_writes_it_to_a_table(name, tmp_path):
    expected = {
        "convertheights": "east north z_2",
        "creategraticule": "wkt",
        "estimatehelmert": "east north",
        "helmert": "lon lat z_2",
        "importcoordinates": "east north",
        "krasowskitogrs80": "lon lat z_2",
        "localfit": "east north z_2",
        "migrate": "east north z_2",
        "pointsfromecef": "lat lon h_ell z_2",
    }.get(name, "").split()
    result = run(name, **parameters_for(name, tmp_path, suffix="csv"))
    with open(result.results.get("OUTPUT") or result["RESIDUALS"], encoding="utf-8") as stream:
        header, first, *_ = csv.reader(stream)
    assert header[len(header) - len(expected) :] == expected
    assert all(first[len(header) - len(expected) :])
    assert expected or not {"east", "lon", "wkt"} & set(header)


def test_old_coordinates_among_the_attributes(tmp_path):
    east, north = zip(*OLD)
    columns = {"X": list(north), "wsp_y": [f"{v:.2f}".replace(".", ",") for v in east]}
    source = layer(OLD, "EPSG:2174", lat=[51.0] * 3, area=[1.5] * 3, **columns)
    assert "not transformed: lat, X, wsp_y." in migrated(tmp_path / "o.csv", source).warnings


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "gml", "fgb"])
def test_an_esri_spelling_gets_its_code(suffix, tmp_path):
    for name in ("ETRS_1989_Poland_CS2000_Zone_6", "unnamed"):
        target = QgsCoordinateReferenceSystem.fromWkt(CS2000_ESRI.replace("NAME", name))
        source = layer(OLD[:1], "EPSG:2174")
        result = migrated(tmp_path / f"{name}.{suffix}", source, TARGET_CRS=target)
        assert result.warnings == ""
        # QGIS itself finds ESRI's own code for the unnamed one, which only some formats can hold.
        same = ["EPSG:2177", *[target.authid()] * (suffix in ("gpkg", "shp", "fgb"))]
        assert result.output().crs().authid() in filter(None, same)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "gml", "sqlite", "tab", "dxf"])
@pytest.mark.parametrize("target", ["EPSG:2174", "PROJ:+proj=tmerc +lon_0=16.5 +ellps=krass"])
def test_a_crs_reads_back_or_there_is_a_warning(suffix, target, tmp_path):
    source = layer([(17, 51)], n=[1])
    result = migrated(tmp_path / f"o.{suffix}", source, REVERSE=True, TARGET_CRS=target)
    found, wanted = result.output().crs(), QgsCoordinateReferenceSystem(target)
    kept = found.isValid() and pyproj.CRS(found.toProj()) == pyproj.CRS(wanted.toProj())
    kept = kept and found.authid() == wanted.authid()
    assert ("does not keep its CRS" in result.warnings) != kept
    assert kept or suffix not in ("gpkg", "shp")


@pytest.mark.parametrize("suffix", ["kml", "geojsonl"])
def test_formats_that_hold_only_wgs84(suffix, tmp_path):
    assert "only WGS84" in migrated(tmp_path / f"a.{suffix}").warnings
    warnings = migrated(tmp_path / f"b.{suffix}", TARGET_CRS="EPSG:4258").feedback.warnings
    assert ["are left out: n." in one for one in warnings] == [True] * (not reads_fields_of(suffix))


def test_mapinfo_rounds_and_drops_z(tmp_path):
    source = layer([(*place, 100) for place in OLD], "EPSG:2174", n=[1, 2, 3])
    result = migrated(tmp_path / "o.tab", source)
    moved = max(map(math.hypot, *(result.xyz - migrated("memory:", source).xyz).T[:2]))
    assert f"moved by {moved * 1000:.1f} mm" in result.warnings
    assert "parts of the geometry: Z." in result.warnings


def test_a_shapefile_straightens_arcs_and_turns_rings(tmp_path):
    arc = layer(["CircularString (17 51, 18 52, 19 51)"], "EPSG:4179")
    assert "CircularString" in migrated(tmp_path / "a.shp", arc, TARGET_CRS="EPSG:2180").warnings
    ring = layer(["Polygon ((17 51, 18 51, 18 52, 17 51))"], "EPSG:4179")
    assert migrated(tmp_path / "b.shp", ring, TARGET_CRS="EPSG:2180").warnings == ""


@pytest.mark.parametrize("suffix", ["shp", "tab"])
@pytest.mark.parametrize(("letters", "cut"), [(127, False), (128, True)])
def test_long_text(suffix, letters, cut, tmp_path):
    source = layer([(17, 51)] * 2, note=["a", "ż" * letters])
    result = run("addarcs", source, OUTPUT=str(tmp_path / f"o.{suffix}"))
    assert (result.rows[1]["note"] != "ż" * letters) == cut
    assert ("note is too long" in result.warnings) == cut


def encoded(path, encoding):
    output = QgsProcessingOutputLayerDefinition(str(path))
    output.createOptions = {"fileEncoding": encoding}
    return output


def test_letters_that_the_encoding_lacks(tmp_path):
    output = encoded(tmp_path / "o.shp", "windows-1250")
    result = run("addarcs", layer([(17, 51)], pl=["ż" * 240], uk=["Київ"]), OUTPUT=output)
    assert result.rows[0]["pl"] == "ż" * 240
    assert ["field uk do not exist" in line for line in result.feedback.warnings] == [True]


@pytest.fixture
def western_windows():
    """Qt writes the ANSI code page for "System", while Python's own encoding is UTF-8."""
    before = QTextCodec.codecForLocale()
    QTextCodec.setCodecForLocale(QTextCodec.codecForName("windows-1252"))
    yield
    QTextCodec.setCodecForLocale(before)


def in_system_encoding(path, **columns):
    return run("addarcs", layer([(17, 51)], **columns), OUTPUT=encoded(path, "System"))


@pytest.mark.parametrize(("suffix", "part"), [("shp", "dbf"), ("tab", "dat"), ("csv", "csv")])
def test_letters_that_the_systems_code_page_lacks(suffix, part, tmp_path, western_windows):
    result = in_system_encoding(tmp_path / f"o.{suffix}", town=["Łękawica Київ"], fr=["Orléans"])
    written = (tmp_path / f"o.{part}").read_bytes()
    assert b"??kawica ????" in written and b"Orl\xe9ans" in written
    assert "field town do not exist" in result.warnings and "field fr" not in result.warnings


def test_new_rows_in_a_csv_that_lacks_their_letters(tmp_path):
    output = encoded(tmp_path / "o.csv", "windows-1250")
    result = run(
        "importcoordinates", TEXT="Київ 50.4 30.5", CRS="EPSG:4258", AXIS_ORDER=1, OUTPUT=output
    )
    assert "do not exist in the encoding windows-1250" in result.warnings


def test_fields_that_qgis_drops_from_a_geojson_named_as_a_table(tmp_path):
    result = run("addarcs", layer([(17, 51)], town=["a"]), OUTPUT=f"ogr:{tmp_path}/o.geojson")
    is_kept = read(tmp_path / "o.geojson")[0].values.get("town") == "a"
    assert is_kept != ("so they are left out: town" in result.warnings)


@pytest.mark.parametrize("suffix", ["sqlite", "gdb", "kml"])
def test_formats_that_are_always_unicode(suffix, tmp_path, western_windows):
    text = "Łękawica Київ"
    result = in_system_encoding(tmp_path / f"o.{suffix}", town=[text])
    assert "letters" not in result.warnings
    if reads_fields_of(suffix):
        assert text in read(result["OUTPUT"])[0].values.values()
    else:
        assert text in (tmp_path / "o.kml").read_text("utf-8")


@pytest.mark.parametrize("encoding", ["UTF-8", "windows-1250"])
def test_only_the_names_that_change_get_a_warning(encoding, tmp_path):
    output = encoded(tmp_path / "o.shp", encoding)
    result = run("addarcs", layer([(17, 51)], obręb=["a"], land_register=["b"]), OUTPUT=output)
    (warning,) = result.feedback.warnings
    assert "name land_register. The values are kept in the field land_regis." in warning


@pytest.mark.parametrize("suffix", ["sqlite", "tab", "kml", "geojsonl"])
def test_a_missing_point_stays_missing_or_gets_a_warning(suffix, tmp_path):
    source = layer([(17, 51), None], "EPSG:4326", n=[1, 2])
    result = run("addarcs", source, OUTPUT=str(tmp_path / f"o.{suffix}"))
    point = read(result["OUTPUT"])[1].geometry
    assert (point is None or point.IsEmpty()) != ("at (0, 0)" in result.warnings)


def test_flatgeobuf(tmp_path):
    assert "another order" in migrated(tmp_path / "a.fgb").warnings
    message = refusal("addarcs", layer([(17, 51), None]), OUTPUT=str(tmp_path / "b.fgb"))
    assert "without geometry" in message
    assert not (tmp_path / "b.fgb").exists()


@pytest.mark.parametrize(
    "values",
    [["a", "b", "c"], ["1", "2", "3"], [1.5, 2.5, 3.5], [4, 4, 5], [-1, 1, 2], [None, 1, 2]],
)
@pytest.mark.parametrize("name", ["fid", "FID"])
def test_a_fid_that_cannot_be_the_key(name, values, tmp_path):
    result = migrated(tmp_path / "o.gpkg", layer(OLD, "EPSG:2174", **{name: values}))
    assert result.rows == [{"fid": n, f"{name}_2": v} for n, v in enumerate(values, 1)]
    assert f"{name}_2" in result.warnings


@pytest.mark.parametrize("values", [[5, 7, 9], [9, 5, 7], [5.0, 7.0, 9.0]])
def test_a_fid_that_can(values, tmp_path):
    result = migrated(tmp_path / "o.gpkg", layer(OLD, "EPSG:2174", fid=values))
    assert (result.rows, result.warnings) == ([{"fid": n} for n in (5, 7, 9)], "")
    assert ("in the order of fid" in result.notes) == (values[0] == 9)


def test_other_names_that_a_geopackage_cannot_take(tmp_path):
    source = layer(OLD[:1], "EPSG:2174", geom=["a"], town=["b"], TOWN=["c"])
    found = migrated(tmp_path / "o.gpkg", source).rows
    assert found == [{"fid": 1, "geom_2": "a", "town": "b", "TOWN_2": "c"}]


def test_dxf(tmp_path):
    source = layer([*OLD, None], "EPSG:2174", nr=[1, 2, 3, 4], Layer=list("abcd"))
    result = migrated(tmp_path / "o.dxf", source)
    assert_close(result.xyz[:, :2], migrated("memory:", source).xyz[:, :2], 1e-7)
    assert [row["Layer"] for row in result.rows] == list("abc")
    assert "left out: nr." in result.warnings
    assert "without geometry are left out" in result.warnings


@pytest.mark.parametrize("values", [[{"a": [1, None]}, None], [{"a": "ż"}, [1, "b"]]])
@pytest.mark.parametrize("output", ["memory:", "o.gpkg", "o.geojson", "o.shp"])
def test_json_from_a_file(output, values, tmp_path):
    point = {"type": "Point", "coordinates": [17, 51]}
    features = [{"type": "Feature", "geometry": point, "properties": {"j": v}} for v in values]
    path = tmp_path / "in.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    result = run("addarcs", str(path), OUTPUT=output if ":" in output else str(tmp_path / output))
    found = [row["j"] for row in result.rows]
    assert [json.loads(v) if isinstance(v, str) else v for v in found] == values


def test_spatialite(tmp_path):
    path = save(
        layer([(30.5, 50.4)], "EPSG:5561", n=[1]),
        tmp_path / "d.sqlite",
        "old",
        (),
        ["SPATIALITE=YES"],
    )
    source = QgsVectorLayer(f"dbname='{path}' table=\"old\" (geometry)", "old", "spatialite")
    run("krasowskitogrs80", source, OUTPUT=f"spatialite://dbname='{path}' table=\"new\" (geom)")
    dataset = ogr.Open(path)
    written = pyproj.CRS(dataset.GetLayer("new").GetSpatialRef().ExportToWkt())
    assert (written.to_epsg(), dataset.GetLayer("new").GetFeatureCount()) == (8997, 1)
    assert rows(source)[0]["n"] == 1


def test_a_name_that_qgis_changes_is_told(tmp_path):
    source = layer([(17, 51)], "EPSG:4326")
    result = run("addarcs", source, OUTPUT=str(tmp_path / "x.mif"))
    assert f"x.mif under that name, so the result is {result['OUTPUT']}" in result.warnings
    for name in ("x", "survey_2024.05", "x.GPKG"):
        assert run("addarcs", source, OUTPUT=str(tmp_path / name)).warnings == ""


def test_quoted_text_cannot_run_in_a_spreadsheet(tmp_path):
    ids = ["=1+1", "@SUM(A1)", "-2+3", "+A1", "a;=1+1", "-7"]
    old = [(n * 100.0, n % 2 * 300.0) for n in range(len(ids))]
    sides = {side: layer(old, "EPSG:2180", id=ids) for side in ("INPUT", "SOURCE", "TARGET")}
    options = {**sides, "SOURCE_ID": "id", "TARGET_ID": "id"}
    expected = ["'=1+1", "'@SUM(A1)", "'-2+3", "'+A1", "a;'=1+1", "-7"]

    def column(path, name):
        with open(path, encoding="utf-8-sig", newline="") as stream:
            return [row[name] for row in csv.DictReader(stream)]

    result = run("localfit", **options, RESIDUALS=str(tmp_path / "r.csv"))
    assert column(result["RESIDUALS"], "point_id") == expected
    result = run("localfit", **options, RESIDUALS=str(tmp_path / "r.gpkg"))
    assert [row["point_id"] for row in rows(result.output("RESIDUALS"))] == ids
    text = "1 51.5 17.5\n2 51.6 17.6\n3 51.7 17.7\n=1+1 51.8 x"
    result = run("importcoordinates", TEXT=text, CRS="EPSG:4258", REJECTED=str(tmp_path / "x.csv"))
    assert column(result["REJECTED"], "text") == ["'=1+1 51.8 x"]
