"""What a heading says of its coordinates' system: old or new, or its name, year or code."""

from __future__ import annotations

import re

from ...core.numbers import MAX_LENGTH
from .words import folded

OLD, NEW, LOCAL, ANGLES, UKLAD_1965 = "old", "new", "local", "angles", "1965"
#: Patterns of folded words. The systems' are also those of EPSG's names for their CRSs.
_MARKS = {
    OLD: r"old|source|src|from|before|orig\w*|initial|input|pixel"
    r"|pierw\w*|star(?:[aeioy]\w*)?|st|przed|zrodl\w*|wejsc\w*|prije|izvor\w*|polaz\w*"
    r"|стар\w*|ст|вих\w*|вхід\w*|исх\w*|почат\w*",
    NEW: r"new|target|tgt|dest|destination|dst|to|after|output|map"
    r"|wtor\w*|wt|no[vw](?:[aeioy]\w*)?|po|docel\w*|aktual\w*|poslije|cilj\w*"
    r"|нов\w*|ціль\w*",
    LOCAL: r"local|loc|lokal\w*|lok|miejsk\w*|mjesn\w*|лок\w*|місц\w*|умов\w*",
    "1942": r"(?:19)?42|pulkovo|пулково",
    "1963": r"(?:19)?63",
    UKLAD_1965: r"(?:19)?65",
    "1992": r"(?:19)?92",
    "2000": r"2000|ucs|usk|уск",
    "regional": r"мск|msk|lcs",
    "HDKS": r"hdks|1901|mgi|bessel",
    "HTRS96": r"htrs|96",
    "WGS84": r"wgs|84",
    "ETRS89": r"etrs|etrf|89",
}
#: Words that only say that there is a system.
_SYSTEM = (
    r"uklad\w*|ukl|u|system|sustav\w*|систем\w*|sk|ск|ck|cs|epsg|pl|puwg|gk|tm|тм|strefa|zon[ae]"
)
_AXIS = r"[xyхуbl]|north(?:ing)?|east(?:ing)?|lat|lon|[ne]"
#: A mark may be joined to its axis, as in Xold and sourceX.
_JOINED = {
    mark: re.compile(rf"({_AXIS})??(?:{pattern})({_AXIS})?")
    for mark, pattern in {**_MARKS, "": _SYSTEM}.items()
}
#: Xp and Xw, for pierwotny and wtórny; Xs and Xn, for stary and nowy; Xs and Xt; X and X′.
_INITIALS = {**dict.fromkeys("psс", OLD), **dict.fromkeys("wntн'′’", NEW)}
_WITH_INITIAL = re.compile(rf"\s*([xyху])[\s_.(-]*([{''.join(_INITIALS)}])\)?(?![^\W\d_])")


def split_marks(heading: str) -> tuple[str, frozenset[str]]:
    """Return what is left of a heading without its marks, and the marks.

    >>> [(rest.split(), sorted(marks)) for rest, marks in map(split_marks, ["Xw [m]", "Y_СК-42"])]
    [(['x', '[m]'], ['new']), (['y_', '-'], ['1942'])]
    """
    text, marks = folded(heading[:MAX_LENGTH]), set()
    if initial := _WITH_INITIAL.match(text):
        text, marks = initial[1] + text[initial.end() :], {_INITIALS[initial[2]]}

    def unmarked(word: re.Match[str]) -> str:
        for mark, pattern in _JOINED.items():
            if found := pattern.fullmatch(word[0]):
                marks.add(mark)
                return f" {found[1] or ''} {found[2] or ''} "
        if re.fullmatch(r"\d{4,5}", word[0]):  # an EPSG code
            marks.add(word[0])
        return word[0]

    return re.sub(r"[^\W\d_]+|\d+", unmarked, text), frozenset(marks - {""})


def marks_in(text: str) -> frozenset[str]:
    """Return the marks of a heading, or of a CRS's name."""
    return split_marks(text)[1]
