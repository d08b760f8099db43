"""The rewriting of DXF files by itself: their bytes, as programs write and damage them."""

import io
import random
import re
from pathlib import Path

import numpy as np
import pytest

from geodesy_toolbox.core.messages import NOT_FINITE, GeodesyError
from geodesy_toolbox.formats.dxf import dxf_file
from geodesy_toolbox.formats.dxf.drawing import Drawing
from geodesy_toolbox.formats.dxf.rewriting import Rewriting
from support.drawings import MIRRORED, TILTED, UP, every_entity, saved


class Similarity:
    """By default: a quarter turn, twice the size, and 1000 to the east."""

    def __init__(self, factor=2j, shift=1000):
        self.factor, self.shift = factor, shift

    def probe(self, points):
        moved = (points[:, 0] + 1j * points[:, 1]) * self.factor + self.shift
        return np.column_stack([moved.real, moved.imag, points[:, 2]])

    def place(self, points):
        return self.probe(points), np.full(len(points), NOT_FINITE, object)


@pytest.fixture
def rewrite(tmp_path):
    def call(content, mapping=None):
        (tmp_path / "given.dxf").write_bytes(content)
        with dxf_file.DxfFile(str(tmp_path / "given.dxf")) as file:
            drawing, output = Drawing(file, bool), io.BytesIO()
            rewriting = Rewriting(drawing, mapping or Similarity(), middle=np.zeros(3), tolerance=1)
            rewriting.write(output, io.BytesIO(), bool, lambda *_: None)
        return output.getvalue(), rewriting.findings

    return call


@pytest.fixture(scope="module")
def whole(tmp_path_factory):
    folder = tmp_path_factory.mktemp("drawings")
    forms = {"R12": ("R12", UP), "R2000": ("R2000", MIRRORED), "R2018": ("R2018", TILTED)}
    paths = {k: saved(every_entity((500, 300), *form), folder / k) for k, form in forms.items()}
    return {name: Path(path).read_bytes() for name, path in paths.items()}


def file_of(entities):
    """From codes and values with spaces between."""
    return "\n".join(f"0 SECTION 2 ENTITIES {entities} 0 ENDSEC 0 EOF".split()).encode() + b"\n"


def tags_of(content):
    lines = content.splitlines()
    return list(zip(map(int, lines[::2]), lines[1::2]))


@pytest.mark.parametrize("version", ["R12", "R2000", "R2018"])
def test_only_numbers_change(version, whole, rewrite):
    old, new = tags_of(whole[version]), tags_of(rewrite(whole[version])[0])

    def is_measure(code):
        return 10 <= code < 60 or 110 <= code < 150 or 210 <= code < 240

    assert [t for t in old if not is_measure(t[0])] == [t for t in new if not is_measure(t[0])]
    remaining = iter(code for code, _ in new)
    assert all(code in remaining for code, _ in old)
    assert "działka".encode("utf-8" if version == "R2018" else "cp1250") in b"".join(
        v for _, v in new
    )


@pytest.mark.parametrize("newline", [b"\r\n", b"\r"])
def test_line_ends_and_what_surrounds_the_sections(newline, whole, rewrite):
    def dressed(content):
        return (b"\xef\xbb\xbf999\nby hand\n" + content).replace(b"\n", newline) + b"\x1a\0 more"

    assert rewrite(dressed(whole["R2018"]))[0] == dressed(rewrite(whole["R2018"])[0])


def test_the_size_of_a_run_makes_no_difference(whole, rewrite, monkeypatch):
    at_once = {name: rewrite(content)[0] for name, content in whole.items()}
    monkeypatch.setattr(dxf_file, "RUN", 700)
    assert {name: rewrite(content)[0] for name, content in whole.items()} == at_once


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("0 LINE 10 1 11 3 20 2 21 4", "0 LINE 10 996 11 992 20 2 21 6"),
        (
            "0 line 8 a 10 1,5 20 2.0 30 7.50 11 3 21 4",
            "0 line 8 a 10 996 20 3 30 7.50 11 992 21 6",
        ),
        ("0 LINE 10 1 20 2 1001 A", "0 LINE 10 996 20 2 11 1000 1001 A"),
        ("0 INSERT 2 B", "0 INSERT 2 B 10 1000 41 2 42 2 43 2 50 90"),
        ("0 TEXT 10 1 20 1 40 3 1 a 11 0 21 0", "0 TEXT 10 998 20 2 40 6 1 a 50 90 11 0 21 0"),
        (
            "0 TEXT 10 0 20 0 50 300 72 1 11 1 21 1",
            "0 TEXT 10 0 20 0 50 30 72 1 11 998 21 2",
        ),
        ("0 CIRCLE 10 1 20 1 40 3 230 -1", "0 CIRCLE 10 -998 20 -2 40 6 230 -1"),
        ("0 RAY 10 1 20 1 11 1 21 0", "0 RAY 10 998 20 2 11 0 21 1"),
        ("0 SHAPE 10 1 20 1 40 3 2 A", "0 SHAPE 10 998 20 2 40 6 2 A 50 90"),
        ("0 TOLERANCE 10 1 20 1 1 a", "0 TOLERANCE 10 998 20 2 1 a 11 0 21 1"),
        ("0 LIGHT 10 1 20 1 11 2 21 2 40 5", "0 LIGHT 10 998 20 2 11 996 21 4 40 5"),
        (
            "0 PDFUNDERLAY 10 1 20 1 11 5 21 5",
            "0 PDFUNDERLAY 10 998 20 2 41 2 42 2 50 90 11 5 21 5",
        ),
        (
            "0 ACAD_TABLE 10 1 20 1 11 1 21 0 91 2 11 7",
            "0 ACAD_TABLE 10 998 20 2 11 0 21 1 91 2 11 7",
        ),
        (
            "0 HELIX 40 1 10 1 20 1 90 29 10 2 20 2 40 3",
            "0 HELIX 40 1 10 998 20 2 90 29 10 996 20 4 40 6",
        ),
        (
            "0 MTEXT 10 1 20 1 50 5 1 %d 101 E 10 1 20 0 11 1 21 1 44 9",
            "0 MTEXT 10 998 20 2 50 95 1 %d 101 E 10 0 20 1 11 998 21 2 44 18",
        ),
        (
            "0 ATTDEF 10 1 20 1 50 5 101 E 10 1 20 1 40 2 11 1 21 0",
            "0 ATTDEF 10 998 20 2 50 95 101 E 10 998 20 2 40 4 11 0 21 1",
        ),
        ("0 POINT 67 1 10 1 20 1", "0 POINT 67 1 10 1 20 1"),
        ("0 POLYLINE 66 1 0 SEQEND", "0 POLYLINE 66 1 0 SEQEND"),
    ],
)
def test_as_other_programs_write_it(old, new, rewrite):
    content, findings = rewrite(file_of(old))
    assert (tags_of(content), findings.failed) == (tags_of(file_of(new)), {})


@pytest.mark.parametrize(
    "entity",
    [
        "0 LINE 10 1 20 x 11 3 21 4",
        "0 LINE 10 1 20 1 11 1e999 21 4",
        "0 LWPOLYLINE 10 1 20 1 10 2 10 3 20 3",
        "0 CIRCLE 10 1 20 1 40 nan",
        "0 INSERT 2 B 10 1 20 1 66 1 0 ATTRIB 10 1 20 ? 0 SEQEND",
        "0 POLYLINE 0 VERTEX 10 1 20 1 0 VERTEX 10 - 20 1 0 SEQEND",
        "0 HATCH 91 1 92 1 93 2 72 1 10 1 20 1 11 2 21 2 72 9 10 1 20 1",
        "0 CIRCLE 10 1 20 1 30 1 40 1 210 1",
    ],
)
def test_a_damaged_entity_stays_whole(entity, rewrite):
    content, findings = rewrite(file_of(f"{entity} 0 POINT 10 0 20 0"))
    assert content == file_of(f"{entity} 0 POINT 10 1000 20 0")
    assert (findings.failed, findings.moved) == ({entity.split()[1]: 1}, {"POINT": 1})


def test_a_model_space_that_is_kept_in_its_block(rewrite):
    text = b"0 SECTION 2 BLOCKS 0 BLOCK 2 *Model_Space 0 POINT 10 %s 20 0 0 ENDBLK 0 BLOCK 2 B "
    text = (text + b"0 POINT 10 0 20 0 0 ENDBLK 0 ENDSEC 0 EOF").replace(b" ", b"\n")
    assert rewrite(text % b"0")[0] == text % b"1000"


def test_a_cut_anywhere_is_an_error(whole, rewrite):
    content, chance = whole["R12"], random.Random(1)
    ends = [match.end() for match in re.finditer(b"ENDSEC\n", content)]
    for end in [
        *ends,
        len(content) - 2,
        *(chance.randrange(9, len(content) - 2) for _ in range(40)),
    ]:
        with pytest.raises(GeodesyError, match="is cut short"):
            rewrite(content[:end])


def test_a_lost_line_is_named(whole, rewrite):
    lines = whole["R12"].split(b"\n")
    at = lines.index(b"CIRCLE")
    with pytest.raises(GeodesyError, match=f"line {at} should be a group code, and is 'CIRCLE'"):
        rewrite(b"\n".join(lines[: at - 1] + lines[at:]))


def test_an_entity_past_the_limit(rewrite, monkeypatch):
    monkeypatch.setattr(dxf_file, "LARGEST_ENTITY", 2 << 20)
    with pytest.raises(GeodesyError, match="entity of over 2 MB"):
        rewrite(file_of("0 POINT 1 " + "x" * (3 << 20)))


ODD_VALUES = (
    b"",
    b"nan",
    b"-1",
    b"0",
    b"1e308",
    b"1e-320",
    b"9" * 400,
    b"\xff\0",
    b"SECTION",
    b"EOF",
)
ODD_VALUES += (b"VERTEX", b"HATCH", b"BLOCK", b"POLE", b"VIEWPORT", b"DIMENSION", b"\\U+D800")


@pytest.mark.parametrize("version", ["R12", "R2000", "R2018"])
def test_fuzz(version, whole, rewrite):
    """It gives a clear error, or a drawing that holds the same names and no new non-number."""
    chance, lines = random.Random(version), whole[version].split(b"\n")
    pairs, written = list(zip(lines[::2], lines[1::2])), 0
    for _ in range(60):
        tags = pairs.copy()
        for _ in range(chance.choice((1, 10, 100))):
            at, other = chance.randrange(len(tags)), chance.choice(tags)
            code, value = tags[at]
            odd = (code, chance.choice(ODD_VALUES))
            tags[at : at + 1] = chance.choice(([], [odd], [(other[0], value)], [other, tags[at]]))
        content = b"\n".join(line for tag in tags for line in tag) + b"\n"
        if chance.random() < 0.1:
            at = chance.randrange(len(content))
            content = content[:at] + chance.randbytes(5) + content[at + 5 :]
        try:
            result = rewrite(content)[0]
        except GeodesyError:
            continue
        written += 1
        old, new = (re.findall(rb"(?mi)^.*[a-df-z].*$", one) for one in (content, result))
        assert new == old
    assert written > 30
