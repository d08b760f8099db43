import math
import random
from fractions import Fraction

import pytest

from geodesy_toolbox import core
from geodesy_toolbox.core.angles import parse_latitude, parse_longitude


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("0,84", 0.84),
        (" −1.5e3 ", -1500),
        ("1,234", 1.234),
        ("5\u00a0664\u00a0613,5", 5664613.5),
        ("5,664,613.5", 5664613.5),
        ("5.664.613,5", 5664613.5),
        (",5", 0.5),
    ],
)
def test_numbers(text, value):
    assert core.parse_number(text) == value


@pytest.mark.parametrize(
    "text", ["", "nan", "inf", "1e999", "1_000", "1.2.3", "1,234,567", "12 34", "0x10", "٣", "5 m"]
)
def test_not_numbers(text):
    with pytest.raises(core.GeodesyError):
        core.parse_number(text)


@pytest.mark.parametrize(
    "text",
    [
        "-33:15:36",
        "−33.26",
        "–33,26°",
        "33°15'36\"S",
        "S33°15′36″",
        "33º 15’ 36” s",
        "33°15'36''S",
        "33°15'36\".0 S",
        "33 15 36 W",
        "-33-15-36",
        "33d15m36sS",
        "-33d15m36s",
        "S 33 15,6",
        "33°15.6'W",
        "33°15'36\" пд. ш.",
        "зх. д. 33 15 36",
        "33.26 ю.ш.",
    ],
)
def test_forms_of_one_angle(text):
    assert core.parse_angle(text) == pytest.approx(-33.26, abs=1e-14)


@pytest.mark.parametrize(
    ("text", "form", "value"),
    [
        ("-0:30:36", 0, -0.51),
        ("33d15m36s", 0, 33.26),
        ("-3036", 2, -0.51),
        ("331536.0S", 2, -33.26),
        ("51.3", 3, 51.5),
        ("-0,3036", 3, -0.51),
        ("50g", 4, 45),
        ("1.5707963267948966", 5, 90),
    ],
)
def test_signs_and_packed_forms(text, form, value):
    assert core.parse_angle(text, core.AngleFormat(form)) == pytest.approx(value, abs=1e-14)


@pytest.mark.parametrize(
    "text",
    [
        "1 60 0",
        "1:0:60",
        "-1 2 3 S",
        "N 1 S",
        "1.5 30",
        "1 -2 3",
        "1 2 3 4",
        '15°36"',
        "1.2.3",
        "N",
    ],
)
def test_not_angles(text):
    with pytest.raises(core.GeodesyError):
        core.parse_angle(text)


def test_an_angle_must_suit_its_axis():
    for parse, text in [(parse_latitude, "5E"), (parse_latitude, "91"), (parse_longitude, "5N")]:
        with pytest.raises(core.GeodesyError):
            parse(text)


def test_rounding_carries():
    assert core.format_dms(51 - 1e-10) == "51°00'00.00000\"N"
    assert core.format_dms(-0.5, 0, core.AngleStyle.SPACES) == "-0 30 00"
    assert core.format_dms(-1e-12, 2, core.AngleStyle.COLONS) == "0:00:00.00"


def test_what_is_written_reads_back():
    rng = random.Random(1)
    for _ in range(5000):
        value = rng.choice([rng.uniform(-180, 180), rng.randrange(-99, 99) / 60 - 1e-11])
        decimals, style = rng.randrange(9), core.AngleStyle(rng.randrange(4))
        back = core.parse_angle(core.format_dms(value, decimals, style, "EW"))
        assert abs(Fraction(back) - Fraction(value)) <= 0.5 / 3600 / 10**decimals + 3e-14


def test_any_text_gives_a_value_or_our_error():
    rng, values = random.Random(2), 0
    pieces = [
        *"0123456789" * 3,
        *" .,:-+−°'\"eEdmsNSW_\t\n²٣{}",
        "пн. ш.",
        "9" * 90,
        "e999",
        " " * 50,
    ]
    for _ in range(30000):
        text = "".join(rng.choices(pieces, k=rng.randrange(9)))
        form = core.AngleFormat(rng.randrange(6))
        for parse in (core.parse_number, lambda text, form=form: core.parse_angle(text, form)):
            try:
                assert math.isfinite(parse(text))
                values += 1
            except core.GeodesyError:
                pass
    assert values > 5000
