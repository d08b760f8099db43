"""The files that runs are writing to. Two that shared a GeoPackage could undo each other."""

from __future__ import annotations

import os
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from .errors import busy_error

_claimed: set[str] = set()
_lock = threading.Lock()


@contextmanager
def output_locks(paths: Iterable[str]) -> Iterator[None]:
    """Keep some files for one run, or refuse it if another has any of them."""
    own = {os.path.normcase(os.path.realpath(path)): path for path in paths}
    with _lock:
        if taken := _claimed.intersection(own):
            raise busy_error(own[taken.pop()])
        _claimed.update(own)
    try:
        yield
    finally:
        with _lock:
            _claimed.difference_update(own)
