"""Which set is taken, for which datum, and how accurate it is said to be."""

import pyproj
import pytest

from support.qgis_app import Feedback, assert_close, layer, refusal, run
from support.spellings import esri, in_crs, mapinfo

NAME = "krasowskitogrs80"
KYIV, USTYLUH = (30.52, 50.45), (24.15, 50.86)
SK42_BOUND = "PROJ:+proj=longlat +ellps=krass +towgs84=23.92,-141.27,-80.9,0,0.35,0.82,-0.12"
MILLIMETRE = 1e-3 / 111000


def by_proj(code, lon, lat):
    return [pyproj.Transformer.from_pipeline(code).transform(lat, lon)[::-1]]


def test_ucs_2000_to_etrs89_is_the_defining_link_and_then_eurefs():
    xyz = pyproj.Transformer.from_pipeline("+proj=cart +ellps=krass").transform(*KYIV, 150)
    for code in ("EPSG:7817", "EPSG:7941"):  # to ITRF2000, then to ETRF2000
        xyz = pyproj.Transformer.from_pipeline(code).transform(*xyz[:3], 2005.0)[:3]
    expected = pyproj.Transformer.from_pipeline("+inv +proj=cart +ellps=GRS80").transform(*xyz)
    source = layer([(*KYIV, 150)], "EPSG:5561")
    there = run(NAME, source, TARGET_CRS="EPSG:4258")
    assert_close(there.xyz[0, :2], expected[:2], 0.2 * MILLIMETRE)
    assert_close(there.xyz[0, 2], expected[2], 2e-4)
    assert ("Accuracy: 0.1 m" in there["OPERATION_USED"], there.warnings) == (True, "")
    assert_close(run(NAME, there.output(), REVERSE=True).xyz, [(*KYIV, 150)], 1e-7)
    assert_close(run("helmert", source, OPERATION="ucs2000-etrs89").xyz, there.xyz, 0)

    former = run(NAME, source, TARGET_CRS="EPSG:4258", OPERATION="EPSG:7817")
    apart = pyproj.Geod(ellps="GRS80").inv(*former.xyz[0, :2], *expected[:2])[2]
    assert 0.4 < apart < 0.47 < accuracy(former)


def accuracy(result):
    return float(result["OPERATION_USED"].rpartition("Accuracy: ")[2].removesuffix(" m."))


def test_a_datum_that_is_taken_as_another_counts_in_the_accuracy():
    point = layer([(17, 51)], "EPSG:4179")
    # EPSG gives 0 m from ETRS89 to Poland's own frame, and 1 m to WGS84.
    assert accuracy(run(NAME, point, TARGET_CRS="EPSG:2177")) == 1
    assert accuracy(run(NAME, point, TARGET_CRS="EPSG:4326")) == 2
    assert accuracy(run(NAME, layer([(21, 52.2)], "EPSG:4284"))) > 1 + 4.5
    # Greece's datum is on GRS80, but 330 m from WGS84.
    greek = run("helmert", layer([(23, 38)], "EPSG:4230"), OPERATION="1133", TARGET_CRS="EPSG:4121")
    assert accuracy(greek) > 300
    assert "taken as the same" in greek.warnings


@pytest.mark.parametrize(
    ("place", "code"),
    [
        (KYIV, "EPSG:15865"),
        ((34.1, 44.95), "EPSG:15865"),  # Simferopol
        ((33.52, 44.6), "EPSG:15865"),  # Sevastopol
        ((36.47, 45.35), "EPSG:15865"),  # Kerch
        ((39.3, 48.57), "EPSG:15865"),  # Luhansk
        ((22.29, 48.62), "EPSG:15865"),  # Uzhhorod
        (USTYLUH, "EPSG:15865"),
        ((27.56, 53.9), "EPSG:15865"),  # Minsk
        ((36.72, 45.2), "EPSG:5044"),  # Taman
        ((37.6, 55.75), "EPSG:5044"),  # Moscow
    ],
)
def test_sk_42_takes_a_set_that_names_the_country(place, code):
    result = run(NAME, layer([place], "EPSG:4284"))
    assert_close(result.xyz[:, :2], by_proj(code, *place), 0.1 * MILLIMETRE)
    in_ukraine = code == "EPSG:15865" and place[1] < 53
    assert ["control points" in line for line in result.feedback.warnings] == [True] * in_ukraine


@pytest.mark.parametrize("crs", ["EPSG:7825", ".prj"])
@pytest.mark.parametrize("place", [USTYLUH, (24.1, 50.86)], ids=["Ustyluh", "across the Bug"])
def test_a_ukrainian_crs_never_takes_polands_set(crs, place):
    crs = esri(7825) if crs == ".prj" else crs
    there = run(NAME, layer([in_crs(7825, *place)], crs))
    assert_close(there.xyz[:, :2], by_proj("EPSG:15865", *place), 0.1 * MILLIMETRE)
    back = run(NAME, there.output(), REVERSE=True, TARGET_CRS=crs)
    assert_close(back.xyz[:, :2], [in_crs(7825, *place)], 1e-5)


def test_a_set_for_another_country_is_said_to_be():
    assert "the data is in Czechia" in run(NAME, layer([(16.6, 49.2)], "EPSG:4179")).notes


@pytest.mark.parametrize(
    "place",
    [(18.632, 49.748), (15.001, 51.150), (14.563, 52.352), (14.247, 53.908), (16.244, 50.443)],
    ids=["Cieszyn", "Zgorzelec", "Słubice", "Świnoujście", "Kudowa-Zdrój"],
)
def test_a_polish_border_town_is_not_said_to_be_abroad(place):
    result = run(NAME, layer([place], "EPSG:4179"))
    assert "the data is in" not in result.notes + result.warnings


def test_at_another_border_both_countries_are_named():
    notes = run(NAME, layer([(18.06, 49.05)], "EPSG:4179")).notes  # in the Vlára pass
    assert "Czechia / Slovakia" in notes or "Slovakia / Czechia" in notes


@pytest.mark.parametrize(
    ("crs", "code"),
    [
        (lambda: mapinfo("9999,3,23.57,-140.95,-79.8,0,-0.35,-0.79,-0.22,0"), "EPSG:15865"),
        (lambda: mapinfo("999,3,28,-130,-95"), "EPSG:15865"),
        (lambda: mapinfo("999,3,24.322,-121.372,-75.847"), "EPSG:7817"),
        (lambda: esri(28406, D_Pulkovo_1942="D_UCS-2000"), "EPSG:7817"),
        (lambda: esri(28406, D_Pulkovo_1942="D_SK-42"), "EPSG:15865"),
    ],
)
def test_foreign_spellings_of_a_datum(crs, code):
    result = run(NAME, layer([in_crs(28406, *KYIV)], crs()))
    assert result["OPERATION_USED"].startswith(code)
    reference = run(NAME, layer([KYIV], "EPSG:4284"), OPERATION=code)
    assert_close(result.xyz[:, :2], reference.xyz[:, :2], 0.1 * MILLIMETRE)
    assert ("Ukraine 2000" if code == "EPSG:7817" else "Pulkovo 1942") in result.feedback.notes[0]


def test_a_proj_string_is_recognised_by_its_towgs84():
    result = run(NAME, layer([KYIV], SK42_BOUND))
    assert_close(result.xyz[:, :2], by_proj("EPSG:15865", *KYIV), 0.1 * MILLIMETRE)
    shared = run(NAME, layer([KYIV], "PROJ:+proj=longlat +ellps=krass +towgs84=25,-141,-78.5"))
    assert shared["OPERATION_USED"].startswith("EPSG:15865")
    assert "in use for Ukraine 2000" in shared.warnings


@pytest.mark.parametrize("name", ["D_Krassowsky_1940", "D_User_Defined", "D_Something", "999"])
def test_a_datum_that_cannot_be_told(name):
    crs = mapinfo("999,3,0,0,0") if name == "999" else esri(28406, D_Pulkovo_1942=name)
    message = refusal(NAME, layer([in_crs(28406, *KYIV)], crs))
    assert message.endswith("OPERATION: EPSG:15865 (Pulkovo 1942); EPSG:7817 (Ukraine 2000).")
    assert "axes" not in message
    if name != "999":
        point = [in_crs(2174, 17, 51)]
        polish = run(NAME, layer(point, esri(2174, D_Pulkovo_1942_Adj_1958=name)))
        assert_close(polish.xyz, run(NAME, layer(point, "EPSG:2174")).xyz, 1e-12)
        assert bool(polish.warnings) == (name == "D_Something")


def test_the_first_line_says_from_what_to_what():
    feedback, lines = Feedback(), []
    feedback.pushInfo = feedback.pushWarning = lines.append
    # QGIS gives this string the code of a UCS-2000 zone.
    crs = SK42_BOUND.replace("longlat", "tmerc +lon_0=33 +x_0=6500000")
    run(NAME, layer([in_crs(28406, *KYIV)], crs), feedback)
    assert lines[0].startswith("From EPSG:5564, on the datum Ukraine 2000, to EPSG:8997")
    lines.clear()
    run(NAME, layer([KYIV], "EPSG:4284"), feedback)  # its warning is found first
    assert lines[0].startswith("From EPSG:4284, on the datum Pulkovo 1942, to EPSG:4326")


def test_a_sound_run_has_no_warning_and_no_word_of_reversing():
    result = run(NAME, layer([(*in_crs(2174, 17, 51), 120)], "EPSG:2174"), TARGET_CRS="EPSG:2177")
    assert (result.warnings, "reverse" in result.notes) == ("", False)
    assert "few millimetres" in result.notes


def test_helmert_lists_the_sets_that_fit():
    zagreb = layer([in_crs(8677, 15.98, 45.81)], "EPSG:8677")
    listed = refusal("helmert", zagreb, TARGET_CRS="EPSG:3765").partition("best first: ")[2]
    first = listed.split(",")[0]
    assert "Croatia" in listed.split(";")[0]
    result = run("helmert", zagreb, TARGET_CRS="EPSG:3765", OPERATION=first)
    assert "(551.7, 162.9, 467.9)" in result["OPERATION_USED"]
    assert "no Helmert set" in refusal("helmert", zagreb, TARGET_CRS="EPSG:4267")


def test_a_superseded_set_does_not_win_a_tie():
    result = run("migrate", layer([(155000, 463000)], "EPSG:28992"), TARGET_CRS="EPSG:32631")
    assert_close(result.xyz[:, :2], [(663303.9, 5780984.3)], 0.1)


def test_kosovos_misprinted_set_is_passed_over():
    """EPSG:9143 lands 1.6 km from Serbia's set, and near it in the other convention."""
    pristina = 21.16, 42.66
    result = run("migrate", layer([pristina], "EPSG:3906"), TARGET_CRS="EPSG:4326")
    assert_close(result.xyz[:, :2], by_proj("EPSG:7676", *pristina), 10_000 * MILLIMETRE)


#: A classical datum, and a place in a country that used it.
EUROPE = [
    (4289, 5.4, 52.2, "Netherlands"),
    (4313, 4.4, 50.8, "Belgium"),
    (4181, 6.1, 49.6, "Luxembourg"),
    (4275, 2.3, 47.0, "France"),
    (4277, -1.5, 52.5, "United Kingdom"),
    (4300, -8.0, 53.3, "Ireland"),
    (4314, 9.7, 52.4, "Germany"),
    (4149, 8.3, 46.9, "Switzerland"),
    (4312, 14.5, 47.5, "Austria"),
    (4265, 12.5, 42.0, "Italy"),
    (4230, -3.7, 40.4, "Spain"),
    (4274, -8.0, 39.6, "Portugal"),
    (4207, -8.0, 39.6, "Portugal"),
    (4124, 15.0, 60.0, "Sweden"),
    (4273, 10.0, 61.0, "Norway"),
    (4123, 25.5, 63.0, "Finland"),
    (4658, -19.0, 65.0, "Iceland"),
    (4156, 15.0, 49.9, "Czechia"),
    (4237, 19.5, 47.2, "Hungary"),
    (4179, 25.0, 45.8, "Romania"),
    (4121, 22.0, 39.5, "Greece"),
    (3906, 14.8, 46.1, "Slovenia"),
    (3906, 20.9, 44.2, "Serbia"),
]


@pytest.mark.parametrize(("code", "lon", "lat", "country"), EUROPE)
def test_europes_datums_against_projs_choice(code, lon, lat, country):
    """PROJ goes by boxes, so a neighbour's set may head its list, and is passed over."""
    here = pyproj.aoi.AreaOfInterest(lon, lat, lon, lat)
    group = pyproj.transformer.TransformerGroup(code, 4326, always_xy=True, area_of_interest=here)
    sets = [one for one in group.transformers if "grid" not in one.definition]
    best = next(one for one in sets if country in one.area_of_use.name)
    result = run("migrate", layer([(lon, lat)], f"EPSG:{code}"), TARGET_CRS="EPSG:4326")
    _, _, apart = pyproj.Geod(ellps="WGS84").inv(*result.xyz[0, :2], *best.transform(lon, lat))
    assert apart < best.accuracy, (result["OPERATION_USED"], best.description)
