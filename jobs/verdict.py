"""The one judgement of a whole run, fit and data, and what its user must do next."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..core.messages import Message, listed
from ..host.log import Log
from ..transform.fits.control_fit import ControlFit
from .outcome import Outcome

#: The values of the output VERDICT, which are never translated.
COMPLETE, REMARKS, INCOMPLETE = "complete", "remarks", "incomplete"
SENTENCES = {
    COMPLETE: Message("Complete: everything has moved, and reads back as it should."),
    REMARKS: Message("Complete, with remarks: everything has moved, but there are warnings."),
    INCOMPLETE: Message("Incomplete: do not use the result in place of the old data yet."),
}
#: The datasets that one instruction names.
_NAMED = 10


class Verdict(NamedTuple):
    """One of those values, and the instructions that go with it."""

    value: str
    to_do: Sequence[Message]

    @classmethod
    def of(cls, outcomes: Sequence[Outcome], fit: ControlFit | None, log: Log) -> Verdict:
        """Judge a run that has nothing more to warn of."""
        to_do = list(_faults(outcomes, fit, log))
        value = INCOMPLETE if to_do else REMARKS if log.warnings else COMPLETE
        if log.warnings:
            to_do.append(Message("Read the warnings, and do what each of them advises."))
        return cls(value, to_do)

    @property
    def sentence(self) -> Message:
        """The verdict in the user's words."""
        return SENTENCES[self.value]


def _faults(outcomes: Sequence[Outcome], fit: ControlFit | None, log: Log) -> Iterator[Message]:
    if log.cancelled:
        yield Message("The run was cancelled. Run it again.")
    if fit and fit.adjustment.is_over_tolerance:
        yield Message(
            "The fit is outside its tolerance. Check the control points, exclude any that are "
            "wrong, and run this again."
        )
    if names := [one.name for one in outcomes if one.left or (one.tally and one.tally.changed)]:
        yield Message(
            "Some or all of this data is not in the result as it should be: {names}. Remove the "
            "cause and run this again, or keep the old data for what stayed behind.",
            names=listed(names, _NAMED),
        )
    if log.omissions:
        yield Message("Some old data stayed behind. Move it separately, or keep the old files.")
    if names := [one.name for one in outcomes if one.tally and one.tally.is_unreadable]:
        yield Message(
            "This data could not be read back, so check it yourself: {names}.",
            names=listed(names, _NAMED),
        )
