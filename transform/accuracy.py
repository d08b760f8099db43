"""The one accuracy that holds for a transformation's result, of those that its steps have."""

from __future__ import annotations

import math
from typing import NamedTuple

from ..core.messages import LocalisedNumber, Message
from .chain import Chain
from .fits.adjustment import Errors, rms
from .fits.control_fit import ControlFit
from .steps.catalogue_correction import ACCURACY, CatalogueCorrection
from .steps.datum_change import NO_SHIFT, DatumChange


class Accuracy(NamedTuple):
    """How good a result is, and where that figure comes from, if it is a figure."""

    figure: Message
    basis: Message | None = None

    @classmethod
    def of(cls, chain: Chain, fit: ControlFit | None = None) -> Accuracy:
        """A fit absorbs the errors of the steps before it, so its own figure is the result's.

        The correction of układ 1965 was fitted after G-1.10, and so replaces that set's figure.
        """
        if fit:
            return cls.of_fit(fit.errors)
        sets = (step.parameters for step in chain.steps if isinstance(step, DatumChange))
        used = next(sets, NO_SHIFT)
        is_corrected = any(step.models == CatalogueCorrection.models for step in chain.steps)
        if is_corrected and (used is NO_SHIFT or used.is_g110):
            return cls(ACCURACY, Message("as published for the global correction"))
        if used is NO_SHIFT:
            return cls(Message("that of the input: the datum does not change"))
        if used.accuracy is None:
            return cls(Message("not stated"))
        basis = Message("as published for {code}", code=used.code)
        return cls(_metres(f"{used.accuracy:g}"), basis)

    @classmethod
    def of_fit(cls, errors: Errors) -> Accuracy:
        """Return that of a fit to control points."""
        if math.isnan(error := rms(errors.left_out)):
            return cls(Message("unknown: nothing checks the control points"))
        return cls(_metres(f"{error:.3f}"), Message("the RMS of the leave-one-out errors"))

    @property
    def text(self) -> Message:
        """The figure with its basis."""
        if self.basis is None:
            return self.figure
        return Message("{accuracy}, {basis}", accuracy=self.figure, basis=self.basis)

    @property
    def sentence(self) -> Message:
        """What the log says."""
        return Message("Accuracy of the result: {accuracy}.", accuracy=self.text)


def _metres(figure: str) -> Message:
    return Message("{metres} m", metres=LocalisedNumber(figure))
