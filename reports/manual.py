"""The manual's Markdown as pages for a browser. It knows only the marks that the manual uses."""

from __future__ import annotations

import re
from html import escape
from pathlib import Path

from .page import element, page

_BLOCK = re.compile(r"^```\w*\n((?s:.*?))^```$|((?:^(?!```).+\n?)+)", re.MULTILINE)
_ITEM = re.compile(r"^(?:-|\d+\.) ", re.MULTILINE)
_INLINE = re.compile(r"`([^`]+)`|(!?)\[([^\]]*)\]\(([^)]+)\)|(\*\*?)(\S[^*]*)\5")


def manual_page(markdown: str, folder: Path) -> str:
    """Return a document. Its first line is its title, and its pictures are in the folder."""
    title, _, body = markdown.partition("\n")
    blocks = (
        f"<pre>{escape(code)}</pre>" if code else _block(text.strip(), folder)
        for code, text in _BLOCK.findall(body)
    )
    return page(title.lstrip("# "), *blocks)


def _block(text: str, folder: Path) -> str:
    if heading := re.fullmatch(r"(#+) (.*)", text):
        tag, anchor = f"h{len(heading[1])}", re.sub(r"[^\w -]", "", heading[2].lower())
        return f'<{tag} id="{anchor.replace(" ", "-")}">{_inline(heading[2], folder)}</{tag}>'
    if text.startswith("|"):
        head, _, *body = (re.split(r"(?<!\\)\|", line)[1:-1] for line in text.split("\n"))
        rows = (
            "".join(f"<{tag}>{_inline(cell.strip(), folder)}</{tag}>" for cell in cells)
            for tag, cells in [("th", head), *(("td", row) for row in body)]
        )
        return '<table class="manual">' + "".join(f"<tr>{row}</tr>" for row in rows) + "</table>"
    if _ITEM.match(text):
        tag = "ul" if text[0] == "-" else "ol"
        items = "".join(f"<li>{_inline(item, folder)}</li>" for item in _ITEM.split(text)[1:])
        return f"<{tag}>{items}</{tag}>"
    return f"<p>{_inline(text, folder)}</p>"


def _inline(text: str, folder: Path) -> str:
    parts, done = [], 0
    for found in _INLINE.finditer(text):
        code, is_picture, label, link, stars, stressed = found.groups()
        parts.append(escape(text[done : found.start()]))
        if code:
            parts.append(element("code", code))
        elif stars:
            tag = "b" if len(stars) == 2 else "i"
            parts.append(f"<{tag}>{_inline(stressed, folder)}</{tag}>")
        elif is_picture:
            parts.append(f'<img src="{(folder / link).as_uri()}" alt="{escape(label)}">')
        else:
            target = escape(re.sub(r"\.md\b", ".html", link))
            parts.append(f'<a href="{target}">{_inline(label, folder)}</a>')
        done = found.end()
    return "".join(parts) + escape(text[done:])
