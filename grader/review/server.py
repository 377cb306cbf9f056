"""Listens on one address and runs the app there."""

import gc
import ipaddress
import socket
import ssl
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import uvicorn

from grader.exam import Exam
from grader.review.access import LOOPBACK, Person, Site
from grader.review.app import build_app
from solutions.errors import InputError

_GRACE_SECONDS = 5


@dataclass(frozen=True, slots=True)
class Certificate:
    chain: Path
    key: Path | None = None  # None if `chain` holds the key too


class Server:
    """Listens from the moment it is made, so its links work as soon as they are shown."""

    def __init__(
        self,
        exam: Exam,
        people: Sequence[Person],
        host: str = LOOPBACK,
        port: int = 0,
        certificate: Certificate | None = None,
    ) -> None:
        if certificate:
            _check(certificate)
        self._socket = _listen(host, port)
        self.site = Site(host, self._socket.getsockname()[1], people, certificate is not None)
        exam.mark()
        # Searching a large class for cycles again and again would stall a key for a second.
        gc.collect()
        gc.freeze()
        config = uvicorn.Config(
            build_app(exam, self.site),
            ssl_certfile=certificate.chain if certificate else None,
            ssl_keyfile=certificate.key if certificate else None,
            log_level="warning",
            access_log=False,  # it would hold the tokens
            proxy_headers=False,
            server_header=False,
            ws="none",
            lifespan="on",
            timeout_graceful_shutdown=_GRACE_SECONDS,
        )
        self._server = uvicorn.Server(config)

    def run(self) -> None:
        """Until Ctrl-C, or until another thread calls `stop`."""
        with self._socket:
            self._server.run([self._socket])

    def stop(self) -> None:
        self._server.should_exit = True


def _listen(host: str, port: int) -> socket.socket:
    try:
        found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)
        family, _, _, _, address = min(found, key=lambda entry: entry[0] != socket.AF_INET)
        if ipaddress.ip_address(address[0]).is_unspecified:
            raise InputError(
                f"--share {host}: no link can lead there. Give the name or address under which "
                "the tutors reach this computer."
            )
        listener = socket.create_server((str(address[0]), port), family=family)
    except (OSError, UnicodeError) as error:
        raise InputError(
            f"{host}:{port}: the app cannot listen there ({error}). Check that the address is "
            "this computer's, and that no other program uses the port."
        ) from None
    # Without this a reply in two writes waits some 40 ms for the browser's acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _check(certificate: Certificate) -> None:
    try:
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        context.load_cert_chain(certificate.chain, certificate.key, password="")
    except OSError as error:
        raise InputError(
            f"{certificate.chain}: the certificate cannot be used ({error.strerror}). Give it "
            "and its key as PEM files without a passphrase, with --cert and --key."
        ) from None
