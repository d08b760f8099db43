"""The syntax of PROJ strings. Users' strings are parsed here and never handed on to PROJ."""

from __future__ import annotations

import re

from .messages import GeodesyError, excerpt

MAX_LENGTH = 4096


def split_proj_string(text: str) -> dict[str, str]:
    """Return the keys, in lower case, and their values; a flag has an empty value.

    >>> split_proj_string("+proj=helmert +x=1 +exact")
    {'proj': 'helmert', 'x': '1', 'exact': ''}
    """
    if len(text) > MAX_LENGTH:
        raise GeodesyError("The text is longer than {limit} characters.", limit=MAX_LENGTH)
    words: dict[str, str] = {}
    for word in re.sub(r" ?([=,]) ?", r"\1", " ".join(text.split())).split():
        key, _, value = word.lstrip("+").partition("=")
        if key.lower() in words:
            raise GeodesyError("+{key} is given twice. Give it once.", key=excerpt(key))
        words[key.lower()] = value
    return words


def grid_step(path: str) -> str:
    """Return the step of a pipeline that shifts radians by the grid in a file.

    >>> grid_step("my grid.gsb")
    '+proj=hgridshift +grids="my grid.gsb"'
    """
    is_plain = re.fullmatch(r"[\w./\\:-]+", path)
    return "+proj=hgridshift +grids=" + (path if is_plain else '"' + path.replace('"', '""') + '"')
