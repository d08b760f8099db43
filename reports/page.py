"""Building blocks of a report. Every piece of text is escaped on its way in."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape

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
.warning { border-left: 3px solid #c8500f; padding-left: .6em; }
tr, svg { break-inside: avoid; } svg { width: 100%; max-height: 20cm; }
code { overflow-wrap: anywhere; }
@page { margin: 18mm; } @media print { body { margin: 0; max-width: none; font-size: 9.5pt; } }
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
) -> str:
    """Return a table, with some columns aligned as numbers and a style class for each row."""

    def line(tag: str, cells: Sequence[object], style: str = "") -> str:
        parts = (element(tag, cell, "number" * (i in numeric)) for i, cell in enumerate(cells))
        return (f'<tr class="{style}">' if style else "<tr>") + "".join(parts) + "</tr>\n"

    body = "".join(line("td", row, styles[i] if styles else "") for i, row in enumerate(rows))
    head = f"<thead>{line('th', header)}</thead>" if header else ""
    return f"<table>{head}<tbody>\n{body}</tbody></table>"


def page(title: str, *blocks: str) -> str:
    """Return a whole document."""
    head = f'<meta charset="utf-8">{element("title", title)}<style>{STYLE}</style>'
    body = "\n".join([element("h1", title), *blocks])
    return f"<!DOCTYPE html>\n<html><head>{head}</head><body>\n{body}\n</body></html>\n"
