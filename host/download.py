"""Fetching a small file through QGIS's network manager, with its proxy and its time limit."""

from __future__ import annotations

from typing import Callable

from qgis.core import QgsNetworkAccessManager
from qgis.PyQt.QtCore import QEventLoop, QTimer, QUrl
from qgis.PyQt.QtNetwork import QNetworkReply, QNetworkRequest

from ..core.messages import GeodesyError, LocalisedNumber

_POLL_MILLISECONDS = 50


def download(
    address: str, limit: int, progress: Callable[[float], None], cancelled: Callable[[], bool]
) -> bytes:
    """Return the content. It stops early, with what it has, on cancelling or past the limit."""
    request, attribute = QNetworkRequest(QUrl(address)), QNetworkRequest.Attribute
    policy = QNetworkRequest.RedirectPolicy.NoLessSafeRedirectPolicy
    request.setAttribute(attribute.RedirectPolicyAttribute, policy)
    request.setAttribute(attribute.CacheSaveControlAttribute, False)
    reply, loop, timer = QgsNetworkAccessManager.instance().get(request), QEventLoop(), QTimer()
    reply.setReadBufferSize(limit)
    for signal in (reply.readyRead, reply.finished, timer.timeout):
        signal.connect(loop.quit)
    timer.start(_POLL_MILLISECONDS)
    data = bytearray()
    try:
        while len(data) <= limit and not cancelled():
            is_finished = reply.isFinished()
            if is_finished and reply.error() != QNetworkReply.NetworkError.NoError:
                raise _failure(reply)
            data += reply.readAll().data()
            size = reply.header(QNetworkRequest.KnownHeaders.ContentLengthHeader) or limit
            progress(min(len(data) / size, 1))
            if is_finished:
                break
            loop.exec()
    finally:
        timer.stop()
        reply.abort()
        reply.deleteLater()
    return bytes(data)


def _failure(reply: QNetworkReply) -> GeodesyError:
    errors = QNetworkReply.NetworkError
    # QGIS ends a silent request by aborting it, which Qt reports as a cancellation.
    if reply.error() in (errors.OperationCanceledError, errors.TimeoutError):
        return GeodesyError(
            "The server sent nothing for {seconds} s. Check the connection, and the proxy and the "
            "timeout in Settings > Options > Network.",
            seconds=LocalisedNumber(f"{QgsNetworkAccessManager.timeout() / 1000:g}"),
        )
    return GeodesyError("The download failed: {reason}.", reason=reply.errorString())
