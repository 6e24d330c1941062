"""The server as any gRPC client sees it."""

import threading
import time

import grpc
import pytest
from grpc import StatusCode
from grpc_health.v1 import health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha.proto_reflection_descriptor_database import ProtoReflectionDescriptorDatabase

from nachweis import Interrupted, UnavailableError
from nachweis.app import application
from nachweis.limits import MAX_CHECKS, MAX_REQUEST_BYTES
from nachweis.server.server import Server
from nachweis.server.services import SERVICES
from nachweis.server.settings import Settings
from nachweis.v1.audit_service_pb2 import GetRecordRequest, ListRecordsRequest
from nachweis.v1.audit_service_pb2_grpc import AuditServiceStub
from nachweis.v1.check_service_pb2 import VERDICT_ERROR, VERDICT_PASS, CheckRequest
from nachweis.v1.check_service_pb2_grpc import CheckServiceStub
from tests.audit.entries import tamper
from tests.samples import BEAM
from tests.server.scraping import page

FORCE = {"quantity": {"value": 18.51, "unit": "kN"}}


def check(**changes):
    inputs = {name: {"text": text} for name, text in BEAM.items()}
    return {"rule": "concrete.shear", "inputs": {**inputs, "V_Ed": FORCE, **changes}}


GOOD = CheckRequest(ruleset="en", checks=[check()])


@pytest.fixture
def server():
    with Server(Settings(metrics_port=0)) as server:
        yield server


@pytest.fixture
def channel(server):
    with grpc.insecure_channel(server.address, [("grpc.enable_http_proxy", 0)]) as channel:
        yield channel


@pytest.fixture
def stub(channel):
    return CheckServiceStub(channel)


@pytest.fixture
def slow_check(monkeypatch):
    """Makes each check wait, as a long solve does, until it is released or interrupted."""
    begun, release, interrupted = threading.Event(), threading.Event(), threading.Event()
    real = application.run_alone

    def run_alone(ruleset, check, request, call):
        begun.set()
        try:
            for _ in range(2000):
                call.watch()
                if release.wait(0.01):
                    break
        except Interrupted:
            interrupted.set()
            raise
        return real(ruleset, check, request, call)

    monkeypatch.setattr(application, "run_alone", run_alone)
    return begun, release, interrupted


def refusal(method, *arguments, **options):
    with pytest.raises(grpc.RpcError) as caught:
        method(*arguments, **options)
    return caught.value.code()


def test_health_and_reflection(server, channel):
    assert server.address.startswith("127.0.0.1:") and server.metrics_address.startswith("127.0.0.1:")
    assert set(SERVICES) < set(ProtoReflectionDescriptorDatabase(channel).get_services())
    for service in ("", *SERVICES):
        answer = health_pb2_grpc.HealthStub(channel).Check(health_pb2.HealthCheckRequest(service=service))
        assert answer.status == answer.SERVING


def test_what_a_client_left_unset_is_an_error_and_no_zero(stub):
    checks = [
        check(V_Ed={"quantity": {"unit": "kN"}}),
        check(N_t_Ed={}),
        check(V_Ed={"quantity": {"value": 0, "unit": "kN"}}),
    ]
    results = stub.Check(CheckRequest(ruleset="en", checks=checks)).results
    assert [result.verdict for result in results] == [VERDICT_ERROR, VERDICT_ERROR, VERDICT_PASS]
    assert [result.HasField("utilisation") for result in results] == [False, False, True]
    assert "N_t_Ed" in results[1].messages[0]


def test_status_codes(stub, channel):
    audit = AuditServiceStub(channel)
    too_many = CheckRequest(ruleset="en", checks=[{}] * (MAX_CHECKS + 1))
    too_large = CheckRequest(ruleset="en", project="x" * MAX_REQUEST_BYTES)
    assert refusal(stub.Check, CheckRequest(ruleset="en")) is StatusCode.INVALID_ARGUMENT
    assert refusal(stub.Check, CheckRequest(ruleset="en@" + "𝄞" * 9000, checks=[{}])) is StatusCode.NOT_FOUND
    assert refusal(stub.Check, too_many) is StatusCode.RESOURCE_EXHAUSTED
    assert refusal(stub.Check, too_large) is StatusCode.RESOURCE_EXHAUSTED
    assert refusal(list, stub.CheckStream(iter([GOOD, CheckRequest()]))) is StatusCode.INVALID_ARGUMENT
    assert refusal(audit.GetRecord, GetRecordRequest(audit_id="abc")) is StatusCode.NOT_FOUND
    assert (
        refusal(audit.ListRecords, ListRecordsRequest(filter={"verdict": 9})) is StatusCode.INVALID_ARGUMENT
    )


def test_a_record_is_given_typed_unless_it_was_altered(stub, channel, data_dir):
    result = stub.Check(CheckRequest(ruleset="en", checks=[{}, check()])).results[1]
    get, question = AuditServiceStub(channel).GetRecord, GetRecordRequest(audit_id=result.audit_id)
    logged = get(question).checks
    assert (logged.request, list(logged.results)) == (GOOD, [result])
    tamper(data_dir / "audit.sqlite", "UPDATE records SET body = replace(body, '18.51', '10.00')")
    assert refusal(get, question) is StatusCode.DATA_LOSS


def test_no_answer_leaves_if_the_log_cannot_be_written(stub, data_dir):
    tamper(
        data_dir / "audit.sqlite",
        "CREATE TRIGGER full BEFORE INSERT ON records BEGIN SELECT RAISE(FAIL, 'full'); END",
    )
    assert refusal(stub.Check, GOOD) is StatusCode.UNAVAILABLE
    tamper(data_dir / "audit.sqlite", "DROP TRIGGER full")
    assert stub.Check(GOOD).results[0].verdict == VERDICT_PASS


def test_a_fault_of_the_server_is_internal_and_shows_the_caller_nothing(server, stub, monkeypatch, caplog):
    monkeypatch.setattr(server.application, "check_into", lambda *_: {}["a detail"])
    error = stub.Check.future(GOOD).exception()
    assert error.code() is StatusCode.INTERNAL
    assert "a detail" in caplog.text and "a detail" not in error.details()


@pytest.mark.parametrize("timeout", [None, 1.0], ids=["cancelled", "deadline"])
def test_work_stops_when_the_caller_no_longer_waits(server, stub, slow_check, timeout):
    begun, _, interrupted = slow_check
    call = stub.Check.future(GOOD, timeout=timeout)
    assert begun.wait(20)
    if timeout is None:
        call.cancel()
    assert interrupted.wait(20)
    assert server.application.log.verify().records == 0


def test_stopping_refuses_new_calls_and_finishes_running_ones(server, stub, channel, slow_check):
    begun, release, _ = slow_check
    running = stub.Check.future(GOOD)
    assert begun.wait(20)
    stopping = threading.Thread(target=server.__exit__)
    stopping.start()
    health = health_pb2_grpc.HealthStub(channel)
    for _ in range(2000):
        if health.Check.future(health_pb2.HealthCheckRequest()).exception():
            break
        time.sleep(0.01)
    assert refusal(stub.Check, GOOD) is StatusCode.UNAVAILABLE
    release.set()
    assert running.result().results[0].verdict == VERDICT_PASS
    stopping.join()


def test_metrics_count_checks_without_taking_a_callers_text(server, stub):
    stub.Check(CheckRequest(ruleset="en", checks=[check(), check(), {"rule": "made.up"}]))
    text = page(server.metrics_address)
    for line in (
        'nachweis_checks_total{rule="concrete.shear",ruleset="en",verdict="pass"} 2.0',
        'nachweis_checks_total{rule="unknown",ruleset="en",verdict="error"} 1.0',
        'nachweis_call_seconds_count{code="OK",method="Check"} 1.0',
        "nachweis_audit_commits_total 1.0",
        f'nachweis_ruleset_active{{digest="{server.application.rulesets.named("at").id.digest}",ruleset="at"',
    ):
        assert line in text
    assert "made.up" not in text


def test_a_port_that_is_taken_is_refused(server):
    port, metrics_port = (int(at.rpartition(":")[2]) for at in (server.address, server.metrics_address))
    for settings in (Settings(port=port), Settings(metrics_port=metrics_port)):
        with pytest.raises(UnavailableError, match="Cannot"), Server(settings):
            pass
    with Server(Settings(metrics_port=metrics_port, metrics_optional=True)) as second:
        assert second.metrics_address == ""
