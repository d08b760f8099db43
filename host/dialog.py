"""Processing's dialogs, told from a script or a model that runs the same algorithm."""

from __future__ import annotations

from typing import Any, Callable

from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer

from .threads import is_main_thread
from .translate import on_desktop


def is_in_dialog(algorithm: Any) -> bool:
    """Tell whether this very instance of an algorithm is the one that an open dialog shows."""
    if not (on_desktop() and is_main_thread()):
        return False
    from qgis.PyQt.QtWidgets import QApplication  # only the desktop is sure to have widgets

    windows = QApplication.topLevelWidgets()
    dialogs = (one for one in windows if one.inherits("QgsProcessingAlgorithmDialogBase"))
    # A closed dialog that Python has let go of comes back as a plain QDialog.
    return any(hasattr(one, "algorithm") and one.algorithm() is algorithm for one in dialogs)


def after_results(feedback: Any, call: Callable[[], None]) -> bool:
    """Make a call once a dialog has listed a run's results in its log, if a dialog is to do so.

    Any other feedback may be gone by then, so False is returned for it, and no call is made.
    """
    is_of_dialog = feedback.inherits("QgsProcessingAlgorithmDialogFeedback")
    if not (is_of_dialog and sip.ispyowned(feedback) and is_main_thread()):
        return False
    QTimer.singleShot(0, call)
    return True
