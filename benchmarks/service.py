"""Times one audited gRPC call beside a bare echo, and one `nachweis check` beside importing NumPy."""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import grpc

from nachweis import connect
from nachweis.client.channel import open_channel
from nachweis.encoding.protobuf import to_message
from nachweis.model import Check, Input, Quantity, Request
from nachweis.v1.check_service_pb2 import VERDICT_PASS, CheckRequest
from nachweis.v1.check_service_pb2_grpc import CheckServiceStub

EXAMPLE = Path(__file__).parent.parent / "examples" / "concrete_beam.yaml"
NACHWEIS = str(Path(sys.executable).with_name("nachweis"))
SIZES = {"b_w": Quantity(150, "mm"), "h": Quantity(300, "mm"), "d": Quantity(250, "mm")}
INPUTS: dict[str, Input] = {
    "concrete": "C25/30",
    **SIZES,
    "A_sl": Quantity(4.02, "cm2"),
    "V_Ed": Quantity(18.51, "kN"),
}
REQUEST = Request("en", [Check("concrete.shear", INPUTS)])

ROUNDS, CALLS_A_ROUND, COMMANDS = 20, 100, 15


def serve_echo() -> None:
    """The least that grpcio can do, and the least that a durable call can: one block overwritten in place."""
    file = os.open(Path(os.environ["NACHWEIS_DATA_DIR"], "flushed"), os.O_WRONLY | os.O_CREAT | os.O_DSYNC)

    def flush(request: bytes, _: object) -> bytes:
        os.pwrite(file, request, 0)
        return request

    handlers: Any = {
        "Echo": grpc.unary_unary_rpc_method_handler(lambda request, _: request),
        "Flush": grpc.unary_unary_rpc_method_handler(flush),
    }
    server = grpc.server(ThreadPoolExecutor(8))
    server.add_generic_rpc_handlers([grpc.method_handlers_generic_handler("Bare", handlers)])
    port = server.add_insecure_port("127.0.0.1:0")
    server.start()
    print(json.dumps({"address": f"127.0.0.1:{port}"}), file=sys.stderr, flush=True)
    server.wait_for_termination()


@contextmanager
def serving(*command: str) -> Iterator[str]:
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        try:
            assert process.stderr is not None
            yield json.loads(process.stderr.readline())["address"]
        finally:
            process.terminate()


def medians(works: dict[str, Callable[[], object]], rounds: int, each: int) -> dict[str, float]:
    """The works take turns, so that a busy machine slows all alike. The first round warms up."""
    seconds: dict[str, list[float]] = {name: [] for name in works}
    for _ in range(rounds + 1):
        for name, work in works.items():
            for _ in range(each):
                started = time.perf_counter()
                work()
                seconds[name].append(time.perf_counter() - started)
    return {name: statistics.median(found[each:]) for name, found in seconds.items()}


def report(seconds: dict[str, float], target: float) -> None:
    """The first entry is the yardstick, and the target holds for the second."""
    base, measured, *_ = seconds.values()
    for name, value in seconds.items():
        print(f"{name:48} {value * 1e3:8.3f} ms {value / base:6.2f} x")
    print(f"Target: at most {target} x. {'Met' if measured <= target * base else 'MISSED'}.\n")


@contextmanager
def watching_the_host() -> Iterator[None]:
    """Says how much of a virtual machine's time its host took away, where Linux knows that."""

    def ticks() -> list[int]:
        return [int(count) for count in Path("/proc/stat").read_text().split()[1:9]]

    before = ticks() if sys.platform == "linux" else None
    yield
    if before:
        spent = [now - then for now, then in zip(ticks(), before, strict=True)]
        print(f"Steal time during the calls: {spent[-1] / sum(spent):.1%}")


def time_calls() -> None:
    message = to_message(CheckRequest, REQUEST)
    payload = message.SerializeToString()
    with (
        serving(sys.executable, __file__, "--echo") as bare,
        serving(NACHWEIS, "serve", "--port", "0", "--metrics-port", "0") as address,
        open_channel(bare) as bare_channel,
        open_channel(address) as channel,
        connect(address) as client,
    ):
        echo: Any = bare_channel.unary_unary("/Bare/Echo")
        flush: Any = bare_channel.unary_unary("/Bare/Flush")
        check = CheckServiceStub(channel).Check
        assert echo(payload) == flush(payload) == payload
        assert check(message).results[0].verdict == VERDICT_PASS

        works: dict[str, Callable[[], object]] = {
            "bare grpcio echo": lambda: echo(payload),
            "audited check, generated stub": lambda: check(message),
            "audited check, Python API": lambda: client.run(REQUEST),
            "bare echo that flushes its request to disk": lambda: flush(payload),
        }
        with watching_the_host():
            seconds = medians(works, ROUNDS, CALLS_A_ROUND)
        report(seconds, target=2.5)
        verdict = client.verify_log()
        assert verdict.intact
        assert verdict.records == 2 * (ROUNDS + 1) * CALLS_A_ROUND + 1


def time_command() -> None:
    def running(*command: str) -> Callable[[], object]:
        return lambda: subprocess.run(command, check=True, stdout=subprocess.DEVNULL)

    works = {
        'python -c "import numpy"': running(sys.executable, "-c", "import numpy"),
        f"nachweis check {EXAMPLE.name}": running(NACHWEIS, "check", str(EXAMPLE)),
    }
    report(medians(works, COMMANDS, 1), target=3)


def main() -> None:
    # The system's temporary folder may lie in memory, where a commit costs nothing.
    with tempfile.TemporaryDirectory(dir=Path(__file__).parent) as folder:
        os.environ["NACHWEIS_DATA_DIR"] = folder
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # An installed package has its bytecode.
        time_calls()
        time_command()


if __name__ == "__main__":
    serve_echo() if sys.argv[1:] == ["--echo"] else main()
