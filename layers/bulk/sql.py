"""SQL text that holds the names of users' tables and columns."""

from __future__ import annotations

from collections.abc import Sequence


def statement(template: str, *names: str | Sequence[str]) -> str:
    """Put quoted identifiers, or lists of them, in the place of each ``{}``."""

    def quoted(name: str) -> str:
        return '"' + name.replace('"', '""') + '"'

    lists = ([name] if isinstance(name, str) else name for name in names)
    return template.format(*(", ".join(map(quoted, items)) for items in lists))
