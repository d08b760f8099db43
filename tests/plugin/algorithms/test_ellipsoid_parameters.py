from decimal import Decimal

import pytest

from support.paths import reference
from support.qgis_app import refusal, run

NAME = "ellipsoidparameters"
# Hećimović (2002), Table 1: GRS80, WGS84, Bessel.
TABLE = """
f 0.0033528106812 0.0033528106647 0.0033427731816
rf 298.25722210 298.257223563 299.152812850
b 6356752.3141 6356752.3142 6356078.9628
E_lin 521854.0097 521854.0084 521013.1390
c 6399593.6259 6399593.6258 6398786.8481
e2 0.006694380023 0.006694379990 0.006674372231
e 0.081819191042 0.081819190843 0.081696831216
ep2 0.006739496775 0.006739496742 0.006719218798
ep 0.082094438152 0.082094437950 0.081970841145
J2 0.00108263 0.00108262982126 0.00107634545902
Q 10001965.7293 10001965.7294 10000855.7645
R1 6371008.7714 6371008.7714 6370291.0909
R2 6371007.1809 6371007.1810 6370289.5102
R3 6371000.7900 6371000.7900 6370283.1582
U0 62636860.8500 62636851.7146 62643883.4720
m 0.00344978600308 0.00344978650684 0.00344862088261
gamma_e 9.7803267715 9.7803253359 9.7825135428
gamma_p 9.8321863685 9.8321849379 9.8344545940
f_star 0.005302440112 0.005302441399 0.005309581323
k 0.001931851353 0.001931852653 0.001949059415
J4 -0.00000237091222 -0.00000237091120 -0.00000233931924
J6 0.00000000608347 0.00000000608346 0.00000000593208
J8 -0.00000000001427 -0.00000000001427 -0.00000000001355
"""


def last_digits(got, printed):
    return abs(Decimal(got) - Decimal(printed)).scaleb(-Decimal(printed).as_tuple().exponent)


@pytest.mark.parametrize(
    ("column", "parameters"),
    [
        (0, {"REF_ELLIPSOID": "GRS80"}),
        (1, {"REF_ELLIPSOID": "wgs84"}),
        (0, {"A": 6378137, "J2": "0,00108263", "GM": "3.986005e14", "OMEGA": 7.292115e-5}),
        (2, {"A": 6377397.155, "INVERSE_FLATTENING": 299.15281285}),
    ],
)
def test_the_four_modes_of_paramet(column, parameters):
    result = run(NAME, **parameters)
    off = {
        symbol: float(last_digits(result[symbol], printed[column]))
        for symbol, *printed in map(str.split, TABLE.strip().splitlines())
    }
    # The table's derived J2 is up to 5.4e-14 off, as the closed form of q0 is in doubles. The
    # published C20bar of WGS84, and 200-digit arithmetic in the core's tests, decide its digits.
    assert off.pop("J2") < (1.2 if column == 0 else 6)
    assert {symbol: units for symbol, units in off.items() if units > 1.2} == {}
    assert all(row["value"] == result[row["symbol"]] for row in result.rows)
    assert ("borrows" in result.notes) == (column == 2)


def test_published_constants():
    results = {system: run(NAME, REF_ELLIPSOID=system) for system in ("GRS80", "WGS84")}
    for row in reference("level_ellipsoid_constants.csv"):
        got = results[row["system"]][
            {"E": "E_lin", "fstar": "f_star"}.get(row["name"], row["name"])
        ]
        limit = 5 if (row["system"], row["name"]) == ("WGS84", "k") else 1.2
        assert last_digits(got, row["value"]) <= limit, row


def test_other_ways_to_give_the_shape():
    assert run(NAME, A=6378245, B=6356863.01877)["rf"] == pytest.approx(298.3, abs=1e-7)
    assert run(NAME, A=6378245, E2=0.006693421623)["rf"] == pytest.approx(298.3, abs=1e-7)
    sphere = run(NAME, A=6371000, INVERSE_FLATTENING=0, OMEGA=0)
    assert (sphere["rf"], sphere["J2"], sphere["gamma_p"]) == (None, 0, 3.986004418e14 / 6371000**2)


def test_report(tmp_path):
    run(NAME, REF_ELLIPSOID="Krasowski", REPORT=str(tmp_path / "r.html"))
    html = (tmp_path / "r.html").read_text("utf-8")
    assert all(text in html for text in ("Krasowski", "Semi-minor axis", "6356863.01877", "m/s²"))


@pytest.mark.parametrize(
    ("parameters", "start"),
    [
        ({"A": 0, "B": 1}, "A:"),
        ({"A": 6e6, "B": 7e6}, "B:"),
        ({"A": 6e6, "E2": 1.5}, "E2:"),
        ({"A": 6e6, "INVERSE_FLATTENING": 0.003}, "INVERSE_FLATTENING:"),
        ({"A": 6e6, "B": 5e6, "E2": 0.1}, "Given now: A, B, E2"),
        ({"B": 5e6}, "Given now: B"),
        ({"A": 6e6, "B": 5e6, "REF_ELLIPSOID": "GRS80"}, "Given now: REF_ELLIPSOID"),
        ({"A": 6e6, "J2": 0.4}, "J2 = 0.4"),
        ({"A": 6e6, "J2": -0.01}, "J2 = -0.01"),
        ({"GM": -1}, "GM must"),
        ({"GM": 398600.5}, "GM is in"),
        ({"OMEGA": 7.29}, "OMEGA must"),
    ],
)
def test_impossible_input(parameters, start):
    assert start in refusal(NAME, **parameters)
