"""Which of a list's columns is the height, and whether one is being passed over."""

from __future__ import annotations

from collections.abc import Sequence

from ..messages import GeodesyError, Message
from .headers import height_kind, is_no_height


def choose_height(
    names: Sequence[str], filled: Sequence[int], above_sea: bool
) -> tuple[int, list[Message]]:
    """Return the one of some columns that suits a CRS's usual heights, and a note of it."""
    suited = [i for i in filled if (height_kind(names[i]) is not False) == above_sea]
    chosen = filled if len(filled) == 1 else suited
    if len(chosen) != 1:
        raise same_meaning([names[index] for index in filled])
    return chosen[0], [Message("The heights are those of '{name}'.", name=names[chosen[0]])]


def same_meaning(names: Sequence[str]) -> GeodesyError:
    """Return the error for columns of which any could be meant."""
    return GeodesyError(
        "The columns {names} mean the same. Say which to use in COLUMNS.", names=", ".join(names)
    )


def passed_over(names: Sequence[str], numeric: Sequence[int]) -> list[Message]:
    """Warn of the first of some unused columns that could be a list's missing heights."""
    headings = {index: "".join(names[index : index + 1]) for index in numeric}
    return [
        Message(
            "The column {name} holds numbers, and is not read as the height. If it is, name it h "
            "in COLUMNS; if not, put - for it there.",
            name=f"'{heading}'" if heading else index + 1,
        )
        for index, heading in headings.items()
        if not is_no_height(heading)
    ][:1]
