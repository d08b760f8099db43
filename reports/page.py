"""Building blocks of a report. Every piece of text is escaped on its way in."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from html import escape

from ..host.translate import spelt

STYLE = """
body { font: 10.5pt/1.4 sans-serif; color: #111; background: #fff; max-width: 52em;
       margin: 2em auto; padding: 0 1em; }
h1 { font-size: 1.6em; } h2 { font-size: 1.15em; margin-top: 1.6em; break-after: avoid; }
table { border-collapse: collapse; width: 100%; }
th, td { text-align: left; vertical-align: top; padding: .2em .6em; border-bottom: 1px solid #ccc;
         overflow-wrap: anywhere; }
th { border-bottom: 1.5px solid #111; overflow-wrap: normal; }
.number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
.suspect { color: #b3001b; font-weight: bold; } .check { color: #24608f; font-style: italic; }
.rejected { color: #8a4b00; } .warning { border-left: 3px solid #c8500f; padding-left: .6em; }
tr, svg, .short { break-inside: avoid; } svg { width: 99%; max-height: 20cm; }
code { overflow-wrap: anywhere; } pre { overflow-x: auto; background: #f4f4f4; padding: .6em; }
.command { white-space: pre-wrap; overflow-wrap: anywhere; font-size: .85em; break-inside: avoid; }
img { max-width: 100%; } .manual td, .manual code { overflow-wrap: normal; }
.group { text-align: center; border: solid #ccc; border-width: 0 0 0 1px; }
.group:first-child { border: 0; } th.number { white-space: normal; }
.wide { font-size: .78em; } .wide th, .wide td { padding: .25em .35em; }
td:first-child { min-width: 9.5em; } .wide td:first-child { min-width: 4em; }
.wordy td:first-child { min-width: 16em; } .wordy .number { padding-right: 1em; }
td:nth-child(2):not(.number) { min-width: 12em; } .verdict { font-weight: bold; }
.verdict, p.rejected, p:has(+ table) { break-after: avoid; }
.box { border: 2px solid #1d7a36; padding: 0 1em; break-inside: avoid; }
.box .verdict { font-size: 1.15em; } .remarks { border-color: #c8500f; }
.incomplete { border: 4px double #b3001b; }
.files { font-size: .72em; line-height: 1.2; margin-bottom: 1.5em; }
.files th, .files td { padding: .1em .35em; overflow-wrap: anywhere; }
.files td:last-child { font-family: monospace; white-space: nowrap; width: 64ch; }
.form { display: flex; gap: 3em; margin: 3.5em 0 1em; break-inside: avoid; }
.form span { flex: 1; border-top: 1px dotted #111; font-size: .85em; }
@page { size: A4; margin: 18mm;
        @bottom-center { content: counter(page) " / " counter(pages); font: 8.5pt sans-serif; } }
@media print { body { margin: 0; max-width: none; font-size: 9.5pt; } }
"""


def element(tag: str, text: object, style: str = "") -> str:
    """Return an element that holds text."""
    attribute = f' class="{style}"' if style else ""
    return f"<{tag}{attribute}>{escape(str(text))}</{tag}>"


def table(
    header: Sequence[str],
    rows: Iterable[Sequence[object]],
    numeric: Sequence[int] = (),
    styles: Sequence[str] = (),
    groups: Sequence[tuple[str, int]] = (),
    kind: str = "",
) -> str:
    """Return a table, with some columns aligned as numbers and a style class for each row.

    ``groups`` are titles above the header, each with the number of columns that it spans. ``kind``
    has the table's own classes: "wide" is set small, and "wordy" has sentences in it.
    """

    def line(tag: str, cells: Sequence[object], style: str = "") -> str:
        parts = (element(tag, cell, "number" * (i in numeric)) for i, cell in enumerate(cells))
        return (f'<tr class="{style}">' if style else "<tr>") + "".join(parts) + "</tr>\n"

    lines = [line("td", row, styles[i] if styles else "") for i, row in enumerate(rows)]
    spans = "".join(f'<th class="group" colspan="{n}">{escape(title)}</th>' for title, n in groups)
    above = f"<tr>{spans}</tr>" if groups else ""
    head = f"<thead>{above}{line('th', header)}</thead>" if header else ""
    style = (kind or "wide" * (len(header) > 6)) + " short" * (len(lines) < 16)
    return f'<table class="{style}">{head}<tbody>\n{"".join(lines)}</tbody></table>'


def figure(value: float, decimals: int) -> str:
    """Return a number for a table; a dash if it is unknown."""
    return "—" if math.isnan(value) else number(round(value, decimals) + 0.0, f".{decimals}f")


def metres(value: float, decimals: int) -> str:
    """Return that with its unit, for a text."""
    return f"{figure(value, decimals)} {spelt('m')}"


def number(value: float, form: str = "g") -> str:
    """Return a number with the language's decimal mark."""
    return spelt(format(value, form))


def numbered(items: Iterable[str]) -> str:
    """Return a numbered list."""
    return "<ol>" + "".join(element("li", item) for item in items) + "</ol>"


def form_lines(*labels: str) -> str:
    """Return lines to fill in by hand, side by side."""
    return '<div class="form">' + "".join(element("span", label) for label in labels) + "</div>"


def page(title: str, *blocks: str) -> str:
    """Return a whole document."""
    head = f'<meta charset="utf-8">{element("title", title)}<style>{STYLE}</style>'
    body = "\n".join([element("h1", title), *blocks])
    return f"<!DOCTYPE html>\n<html><head>{head}</head><body>\n{body}\n</body></html>\n"
