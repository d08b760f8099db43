"""Which of a stored layer's fields holds each field that was written."""

from __future__ import annotations

from collections.abc import Collection, Sequence


def paired_names(
    written: Sequence[str], read: Sequence[str], own: Collection[str]
) -> dict[str, str]:
    """Return the stored name of each written field that is there.

    A format may cut a name, change its capitals or its signs, and have fields of its ``own``,
    which are given in lower case. It keeps the order of the fields that it renames.
    """
    lowered = {name.casefold() for name in written}
    others = [name for name in read if name.casefold() in lowered or name.casefold() not in own]
    if len(others) == len(written) and not lowered <= {name.casefold() for name in read}:
        is_moved = any(name.casefold() in own for name in written)
        if not is_moved:
            return dict(zip(written, others))
    paired = {name: name for name in written if name in others}
    spare = [name for name in others if name not in paired]
    for name in (one for one in written if one not in paired):
        if alike := [one for one in spare if one.casefold() == name.casefold()]:
            paired[name] = spare.pop(spare.index(alike[0]))
    lacking = [name for name in written if name not in paired]
    if 0 < len(lacking) <= len(spare):
        paired.update(zip(lacking, spare[-len(lacking) :]))
    return paired
