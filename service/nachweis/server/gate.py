"""What every call passes through: caller, role, limits, deadline, status code, metric and log line."""

import logging
import time
from typing import NoReturn

import grpc
from google.protobuf.message import Message
from grpc import StatusCode

from nachweis.access.roles import Role
from nachweis.access.tokens import without_tokens
from nachweis.app.application import Call
from nachweis.encoding.status import status_of
from nachweis.errors import ForbiddenError, Interrupted, LimitError, NachweisError
from nachweis.server.callers import Callers, anonymous
from nachweis.server.load import Places, Rate
from nachweis.server.logs import log, logger
from nachweis.server.metrics import Metrics
from nachweis.server.settings import Access, Limits

LONG_PROCESSOR_SECONDS = 0.25
LONG_SECONDS = 2.0
"""A call is long after either time. The second catches work that is done in other processes."""

_MAX_DETAILS = 600
"""A status travels in a header, where clients allow 8 kB and one character can take 12 bytes."""

_LEVELS = {
    StatusCode.INTERNAL: logging.ERROR,
    StatusCode.UNAVAILABLE: logging.ERROR,
    StatusCode.DATA_LOSS: logging.ERROR,
}


class Gate:
    def __init__(self, metrics: Metrics, access: Access, limits: Limits) -> None:
        self.metrics = metrics
        self.callers = Callers(access)
        self._calls = Places(limits.calls, "calls")
        self.long_calls = Places(limits.long_calls, "long computations")
        self.rate = Rate(limits.rate) if limits.rate else None
        self._response_bytes = limits.response_bytes

    def enter(self, method: str, roles: frozenset[Role], context: grpc.ServicerContext) -> None:
        """Let a call in if its caller has one of the roles and there is room. `leave` must follow."""
        name = ""
        try:
            name, held = self.callers.identify(context)
            if not roles:
                raise ForbiddenError(f"No role is declared for {method}, so nobody may call it.")
            if not roles & held:
                raise ForbiddenError(
                    f"{method} needs the role {' or '.join(sorted(roles))}; {name} lacks it."
                )
            self._calls.take()
        except NachweisError as error:
            self.fail(method, context, name, 0.0, error)

    def leave(self) -> None:
        self._calls.give_back()

    def call(self, method: str, context: grpc.ServicerContext) -> "_Passage":
        """Wraps the work of one call, or of one message of a stream, whose token may be revoked by now."""
        return _Passage(self, method, context)

    def serialised(self, method: str, response: Message, context: grpc.ServicerContext) -> bytes:
        content = response.SerializeToString()
        if len(content) > self._response_bytes:
            sizes = f"{len(content):,} bytes; the limit is {self._response_bytes:,}"
            self.fail(
                method, context, "", 0.0, LimitError(f"The response has {sizes}. Ask for less at once.")
            )
        return content

    def fail(
        self, method: str, context: grpc.ServicerContext, caller: str, seconds: float, error: Exception
    ) -> NoReturn:
        if isinstance(error, Interrupted | grpc.RpcError) and not isinstance(error, LimitError):
            # A client cancels at its deadline, an instant before the server's copy of it runs out.
            late = context.time_remaining() < 0.05
            code, details = StatusCode.DEADLINE_EXCEEDED if late else StatusCode.CANCELLED, str(error)
        elif isinstance(error, NachweisError):
            code, details = status_of(error), without_tokens(str(error))[:_MAX_DETAILS]
        else:
            logger.error("fault", exc_info=error, extra={"fields": {"method": method}})
            code, details = StatusCode.INTERNAL, "The server failed; its log says why."
        self.metrics.called(method, code.name, seconds)
        level, caller = _LEVELS.get(code, logging.INFO), caller or anonymous(context)
        log(level, "call", method=method, code=code.name, caller=caller, seconds=seconds, details=details)
        context.abort(code, details)


class _Passage:
    """One call's way through the gate."""

    __slots__ = ("_caller", "_context", "_gate", "_is_long", "_method", "_started", "_worked_before")

    def __init__(self, gate: Gate, method: str, context: grpc.ServicerContext) -> None:
        self._gate, self._method, self._context = gate, method, context
        self._started, self._worked_before = time.perf_counter(), time.thread_time()
        self._caller, self._is_long = "", False

    def __enter__(self) -> Call:
        gate = self._gate
        try:
            self._caller = gate.callers.identify(self._context).name
            if gate.rate:
                gate.rate.admit(self._caller)
        except Exception as error:
            gate.fail(self._method, self._context, self._caller, time.perf_counter() - self._started, error)
        return Call(self._caller, self._watch)

    def __exit__(self, _: object, error: BaseException | None, __: object) -> None:
        gate, method, seconds = self._gate, self._method, time.perf_counter() - self._started
        if self._is_long:
            gate.long_calls.give_back()
        if isinstance(error, Exception):
            gate.fail(method, self._context, self._caller, seconds, error)
        if error is None:
            gate.metrics.called(method, "OK", seconds)
            if logger.isEnabledFor(logging.DEBUG):
                log(logging.DEBUG, "call", method=method, code="OK", caller=self._caller, seconds=seconds)

    def _watch(self) -> None:
        """Stops work that nobody waits for, and work that turns out long while there is no place for that."""
        if not self._context.is_active():
            raise Interrupted("The caller no longer waits.")
        seconds = time.perf_counter() - self._started
        if self._is_long or seconds < LONG_PROCESSOR_SECONDS:
            return
        if seconds > LONG_SECONDS or time.thread_time() - self._worked_before > LONG_PROCESSOR_SECONDS:
            try:
                self._gate.long_calls.take()
            except LimitError as error:
                raise _Crowded(str(error)) from None
            self._is_long = True


class _Crowded(Interrupted, LimitError):
    """Ends the whole call, as `Interrupted` does, with the status of a limit."""
