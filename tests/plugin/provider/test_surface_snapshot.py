"""Scripts and saved models keep working: the public surface only grows."""

import reference


def test_nothing_promised_is_gone_and_nothing_new_is_unrecorded():
    promised, current = (
        set(reference.SURFACE.read_text("utf-8").splitlines()),
        set(reference.surface()),
    )
    assert promised - current == set(), "this breaks released scripts and models"
    assert current - promised == set(), "run `make reference` to record the additions"
