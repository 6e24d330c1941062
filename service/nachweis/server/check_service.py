"""Implements `nachweis.v1.CheckService`."""

from collections.abc import Iterator
from functools import partial

from grpc import ServicerContext

from nachweis.encoding.protobuf import from_message, to_message
from nachweis.model import Request
from nachweis.server.servicer import Servicer
from nachweis.v1.check_service_pb2 import CheckRequest, CheckResponse
from nachweis.v1.check_service_pb2_grpc import CheckServiceServicer

_to_message = partial(to_message, CheckResponse)


class CheckService(Servicer, CheckServiceServicer):
    def Check(self, request: CheckRequest, context: ServicerContext) -> CheckResponse:
        return self._answer("Check", request, context)

    def CheckStream(
        self, request_iterator: Iterator[CheckRequest], context: ServicerContext
    ) -> Iterator[CheckResponse]:
        for request in request_iterator:
            yield self._answer("CheckStream", request, context)

    def _answer(self, method: str, request: CheckRequest, context: ServicerContext) -> CheckResponse:
        with self.gate.call(method, context) as call:
            return self.application.check_into(_to_message, from_message(Request, request), call)
