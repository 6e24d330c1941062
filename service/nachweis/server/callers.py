"""Finds out who calls, and with which roles."""

import logging
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import unquote

import grpc

from nachweis.access.roles import Role
from nachweis.access.tokens import Token, hash_of, read_tokens
from nachweis.errors import DocumentError, UnauthenticatedError, UnavailableError
from nachweis.server.logs import log
from nachweis.server.settings import Access

_ALL_ROLES = frozenset(Role)


class Caller(NamedTuple):
    name: str
    """As the audit log has it: `token:NAME`, `certificate:NAME` or `anonymous@ADDRESS`."""
    roles: frozenset[Role]


class Callers:
    """A token comes before a certificate, which may be that of a proxy."""

    def __init__(self, access: Access) -> None:
        self._access = access
        self._tokens = _TokenFile(access.tokens) if access.tokens else None

    def identify(self, context: grpc.ServicerContext) -> Caller:
        headers = [value for key, value in context.invocation_metadata() if key == "authorization"]
        if headers:
            return self._by_token(headers)
        if self._access.open:
            return _anyone_at(context.peer())
        if self._access.grants:
            return self._by_certificate(context)
        raise UnauthenticatedError("This server needs a token, in the header 'authorization: Bearer TOKEN'.")

    def _by_token(self, headers: list[str | bytes]) -> Caller:
        if self._tokens is None:
            raise UnauthenticatedError("This server takes no tokens. Call it without one.")
        scheme, _, secret = str(headers[0]).partition(" ")
        if len(headers) > 1 or scheme.lower() != "bearer":
            raise UnauthenticatedError("Send one header 'authorization: Bearer TOKEN'.")
        token = self._tokens.find(secret.strip())
        if token is None:
            raise UnauthenticatedError("The token is unknown or revoked.")
        return Caller(f"token:{token.name}", token.roles)

    def _by_certificate(self, context: grpc.ServicerContext) -> Caller:
        shown: Any = context.auth_context()  # Its published type is wrong.
        names = [name.decode(errors="replace") for name in shown.get("x509_common_name", ())]
        if len(names) != 1 or not names[0] or not names[0].isprintable():
            raise UnauthenticatedError("The client's certificate needs a common name (CN) of printable text.")
        granted = (roles for name, roles in self._access.grants if name in ("*", names[0]))
        return Caller(f"certificate:{names[0]}", frozenset().union(*granted))


def anonymous(context: grpc.ServicerContext) -> str:
    return _anyone_at(context.peer()).name


@lru_cache(1024)
def _anyone_at(peer: str) -> Caller:
    """Named without the port, which changes with each connection."""
    return Caller(f"anonymous@{unquote(peer.rpartition(':')[0])}", _ALL_ROLES)


class _TokenFile:
    """Follows the file. While it cannot be read no token holds, because any of them may be revoked."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._known: tuple[object, dict[str, Token]] = (None, self._read())

    def find(self, secret: str) -> Token | None:
        try:
            status = self._path.stat()
            state, known = (status.st_ino, status.st_ctime_ns, status.st_size), self._known
            if known[0] != state:
                known = self._known = (state, self._read())
        except (OSError, DocumentError) as error:
            log(logging.ERROR, "no tokens", details=str(error))
            raise UnavailableError("The server cannot read its tokens; its log says why.") from None
        return known[1].get(hash_of(secret))

    def _read(self) -> dict[str, Token]:
        return {token.sha256: token for token in read_tokens(self._path) if not token.revoked}
