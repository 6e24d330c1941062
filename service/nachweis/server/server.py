"""Assembles the server, and starts and stops it."""

import errno
import socket
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from typing import Self

import grpc
from grpc_health.v1 import health, health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha import reflection

from nachweis.access.addresses import address
from nachweis.access.pem import read_authorities, read_key_pair
from nachweis.app.application import Application
from nachweis.app.registry import Registry
from nachweis.app.storage import open_store
from nachweis.app.trust import trusted_keys
from nachweis.audit.log import AuditLog
from nachweis.errors import UnavailableError
from nachweis.limits import MAX_REQUEST_BYTES
from nachweis.server.gate import Gate
from nachweis.server.handlers import add_service
from nachweis.server.metrics import Metrics
from nachweis.server.metrics_page import metrics_page
from nachweis.server.services import ANY, ROLES, SERVICES
from nachweis.server.settings import Access, Settings
from nachweis.server.watcher import Watcher

_SPARE_THREADS = 32
"""They answer health checks, and refuse calls, while all others are at work."""


class PortError(UnavailableError):
    def __init__(self, host: str, port: int) -> None:
        causes = "the port is taken, or the address is not this machine's"
        super().__init__(f"Cannot listen on {address(host, port)}: {causes}.")


class Server:
    """Serves inside a `with` block, at `address`."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._credentials = _credentials(settings.access)
        store = open_store(settings.data_dir)
        rulesets = Registry(store, trusted=trusted_keys(settings.trusted_keys))
        self.metrics = Metrics(rulesets)
        self._gate = Gate(self.metrics, settings.access, settings.limits)
        audit_log = AuditLog(store, self.metrics.committed)
        self.application = Application(rulesets, audit_log, self.metrics.counted)
        self.address = ""
        self.metrics_address = ""
        self.rulesets: list[str] = []
        """Those that were active at the start, as `NAME@VERSION`."""
        self._running = ExitStack()

    def __enter__(self) -> Self:
        """Load the rule sets and open the log first, so that a server that cannot work does not start."""
        with ExitStack() as stack:
            stack.callback(self.application.close)
            stack.enter_context(Watcher(self.application, self._settings.watch))
            for ruleset in self.application.rulesets.active():
                self.application.log.keep(ruleset)
                self.rulesets.append(f"{ruleset.id.name}@{ruleset.id.version}")
            self.metrics_address = stack.enter_context(metrics_page(self._settings, self.metrics.registry))
            self._start(stack)
            self._running = stack.pop_all()
        return self

    def __exit__(self, *_: object) -> None:
        """Refuse new calls, let running ones finish, and then close the log."""
        self._running.close()

    def _start(self, stack: ExitStack) -> None:
        settings = self._settings
        most = settings.limits.calls + _SPARE_THREADS
        threads = stack.enter_context(ThreadPoolExecutor(most, thread_name_prefix="call"))
        options = [
            ("grpc.max_receive_message_length", MAX_REQUEST_BYTES),
            ("grpc.so_reuseport", int(settings.shared_port)),
            ("grpc.keepalive_time_ms", 60_000),  # Frees the places of streams whose caller has vanished.
        ]
        server = grpc.server(threads, options=options, maximum_concurrent_rpcs=most)
        status = self._add_services(server)
        self._listen(server)
        server.start()
        stack.callback(lambda: server.stop(settings.grace).wait())
        stack.callback(status.enter_graceful_shutdown)

    def _add_services(self, server: grpc.Server) -> health.HealthServicer:
        """Only the health service is open to callers without a role."""
        for name, servicer in SERVICES.items():
            add_service(server, self._gate, name, servicer(self.application, self._gate), ROLES[servicer])
        mirror = reflection.ReflectionServicer([*SERVICES, health.SERVICE_NAME, reflection.SERVICE_NAME])
        add_service(server, self._gate, reflection.SERVICE_NAME, mirror, {"ServerReflectionInfo": ANY})
        status = health.HealthServicer()
        for name in ("", *SERVICES):
            status.set(name, health_pb2.HealthCheckResponse.SERVING)
        health_pb2_grpc.add_HealthServicer_to_server(status, server)
        return status

    def _listen(self, server: grpc.Server) -> None:
        host, port = self._settings.host, self._settings.port
        if not self._settings.shared_port and _is_taken(host, port):
            raise PortError(host, port)
        try:
            if self._credentials:
                port = server.add_secure_port(address(host, port), self._credentials)
            else:
                port = server.add_insecure_port(address(host, port))
        except RuntimeError:
            raise PortError(host, port) from None
        self.address = address(host, port)


def _is_taken(host: str, port: int) -> bool:
    """gRPC finds this too, but prints a cryptic line of its own about it."""
    try:
        with socket.socket(socket.AF_INET6 if ":" in host else socket.AF_INET) as probe:
            probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            probe.bind((host.strip("[]"), port))
    except (OSError, TypeError) as error:
        return isinstance(error, OSError) and error.errno == errno.EADDRINUSE
    return False


def _credentials(access: Access) -> grpc.ServerCredentials | None:
    if not (access.tls_key and access.tls_cert):
        return None
    pair = read_key_pair(access.tls_key, access.tls_cert)
    authorities = read_authorities(access.client_ca) if access.client_ca else None
    return grpc.ssl_server_credentials([pair], authorities, require_client_auth=authorities is not None)
