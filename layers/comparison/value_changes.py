"""Telling a value that a format could not hold from one that is wrong."""

from __future__ import annotations

import math
import re
from datetime import timedelta
from typing import Any

from qgis.core import QgsField

from ...host.text_encoding import Encoding
from ..storage.vector_formats import Format
from .changes import Change
from .plain_values import LAST_DIGITS, Moment, is_blank, moment_of, number_of, same_value

#: No change of zone, and no loss of the time of day, moves a time by more.
_A_DAY_OR_SO = timedelta(hours=39)
_LARGEST_SHORT = 2**31 - 1
#: What formats trim, replace, or cannot spell.
_SPACING = re.compile(r"[\s\x00-\x1f\x7f\ufeff?]|_x[0-9A-F]{4}_")
_NOT_ASCII = re.compile(r"[^ -~]|\?")


def value_change(
    before: Any, after: Any, field: QgsField, form: Format, encoding: Encoding
) -> Change | None:
    """Return what has become of a value in a field of some format; None if it is the same."""
    if same_value(before, after) or (form.blank_is_null and is_blank(before) and is_blank(after)):
        return None
    if isinstance(before, str) and isinstance(after, str) and not isinstance(before, Moment):
        change = _text_change(before, after, field, form, encoding)
    elif before is None:
        is_key = field.name().casefold() == form.key
        is_zero = is_blank(after) or not str(after).strip("0.:/-TZ ") or after is False
        change = Change.NULL_FILLED if is_key or (is_zero and not form.null_values) else None
    elif isinstance(before, Moment):
        change = _time_change(before, after, form)
    elif isinstance(before, (int, float)):
        change = _number_change(before, number_of(after), field, form)
    else:
        change = _change_of_type(before, after, field)
    is_free = form.any_change or field.name().casefold() in form.own_fields
    return change or (Change.VALUE_NOT_HELD if is_free else Change.WRONG_VALUE)


def text_limit(field: QgsField, form: Format) -> float:
    """Return the bytes of text that a format keeps in a field."""
    width = field.length() if form.fixed_width and field.length() > 0 else math.inf
    return min(form.text_bytes or math.inf, width)


def _text_change(
    before: str, after: str, field: QgsField, form: Format, encoding: Encoding
) -> Change | None:
    try:
        size = len(encoding.encode(before))
    except UnicodeError:
        old, new = (_NOT_ASCII.sub("", text).strip() for text in (before, after))
        return Change.LETTERS_LOST if old.startswith(new) else None
    if size > text_limit(field, form) and before.lstrip().startswith(after.rstrip("\ufffd")):
        return Change.TEXT_CUT
    if form.is_exact:  # C's text ends at a zero byte
        return Change.VALUE_NOT_HELD if after == before.partition("\0")[0] else None
    kept = {_SPACING.sub("", text) for text in (before, before.partition("\0")[0])}
    return Change.VALUE_NOT_HELD if _SPACING.sub("", after) in kept else None


def _time_change(before: Moment, after: Any, form: Format) -> Change | None:
    old, new = moment_of(before), moment_of(after)
    if old is None or (new is None and not form.is_exact):  # as before the year 1, or in no column
        return Change.VALUE_NOT_HELD if old is None or is_blank(after) else None
    if new is None:
        return None
    is_near = abs(old.replace(tzinfo=None) - new.replace(tzinfo=None)) <= _A_DAY_OR_SO
    is_other_day = ":" not in before and ":" not in after and form.is_exact
    return Change.TIME_CHANGED if is_near and not is_other_day else None


def _number_change(
    before: float, after: float | None, field: QgsField, form: Format
) -> Change | None:
    if not math.isfinite(before):
        return Change.VALUE_NOT_HELD
    if after is not None and math.isfinite(after):
        declared = (field.precision() > 0 or field.length() > 0) and not form.is_exact
        rounding = 0.5 * 10.0 ** -max(field.precision(), 0) if declared else 0.0
        if abs(before - after) <= rounding + LAST_DIGITS * abs(before):
            return Change.DIGITS_LOST
    if form.is_exact:
        return None
    is_too_wide = 0 < field.length() < len(f"{before:.0f}")
    is_too_long = isinstance(before, int) and abs(before) > _LARGEST_SHORT
    is_clipped = after is None or abs(after) <= _LARGEST_SHORT + 1
    return Change.DIGITS_LOST if is_too_wide or (is_too_long and is_clipped) else None


def _change_of_type(before: Any, after: Any, field: QgsField) -> Change | None:
    """Many formats have no blobs, lists or JSON, and no format has text in a field of numbers."""
    if isinstance(before, str):
        is_empty = not _SPACING.sub("", before)
        is_out_of_place = field.isNumeric() or field.isDateOrTime()
        is_blob = before.startswith("\\x") and isinstance(after, bytes)
        is_as_number = after is not None and number_of(before) == after
        is_explained = (is_empty or is_out_of_place or is_as_number) and not is_blob
        return Change.VALUE_NOT_HELD if is_explained else None
    return Change.VALUE_NOT_HELD if is_blank(after) or type(after) is not type(before) else None
