import json
import math
from dataclasses import replace

import pytest

from nachweis import NotFoundError, RecordFilter, Request, Response, Result, Value, Verdict
from nachweis.audit.checks import check_entry
from nachweis.audit.differences import difference
from nachweis.audit.record import new_record_id
from tests.audit.entries import entry
from tests.audit.office import hanger, publish_weaker, run

one_store = pytest.mark.parametrize("url", ["sqlite"], indirect=True)


def differences(records):
    return [each for record in records for each in record.differences]


def test_the_stored_rule_set_is_used_whatever_is_active_and_nothing_is_logged(client, tmp_path):
    publish_weaker(client, tmp_path)
    client.activate_ruleset("office@2.0.0")
    before = client.verify_log()
    replayed = [(each.project, each.checks, each.differences, each.problem) for each in client.replay()]
    assert replayed == [("Brücke", 2, (), ""), ("Hall", 3, (), ""), ("Table", 4, (), "")]
    assert client.verify_log() == before


@one_store
def test_the_impact_of_half_the_capacity(client, remote, tmp_path):
    publish_weaker(client, tmp_path)
    records = list(client.replay(ruleset="office@2.0.0"))
    assert list(remote.replay(ruleset="office@2.0.0")) == records
    found, capacity = differences(records), math.pi * 10**2 * 200 / 1000
    assert [(each.id, each.logged_verdict, each.verdict) for each in found] == [
        ("H20", "pass", "pass"),
        ("H50", "pass", "fail"),
        ("H70", "fail", "fail"),
        ("row 2", "pass", "fail"),
        ("row 3", "fail", "fail"),
    ]
    for each, force in zip(found, (20, 50, 70, 40, 70), strict=True):
        assert (each.logged_utilisation, each.utilisation) == pytest.approx(
            (force / capacity, 2 * force / capacity)
        )
        assert "N_Rd" in each.changed
        assert client.get_checks(each.audit_id).results[0].id == each.id
    with pytest.raises(NotFoundError):
        list(remote.replay(ruleset="office@3.0.0"))


@one_store
def test_under_a_set_without_the_rule_every_check_says_so(client):
    found = differences(client.replay(ruleset="en"))
    assert len(found) == 8  # The ninth was an error before.
    assert all(each.verdict == "error" and "no rule" in each.messages[0] for each in found)


@one_store
def test_filters_and_exit_codes(client, tmp_path):
    publish_weaker(client, tmp_path)
    client.run(Request("office", [hanger(1), replace(hanger(2), rule="office.other")]))
    for options, code, checks in [
        ([], 1, 11),
        (["--project", "Hall"], 0, 3),
        (["--project", "Table"], 1, 4),
        (["--rule", "office.other"], 0, 1),
        (["--logged-under", "office@2.0.0"], 0, 0),
        (["--until", "2001-01-01"], 0, 0),
    ]:
        done = run("audit", "replay", "--ruleset", "office@2.0.0", "--format", "json", *options)
        assert (done.exit_code, json.loads(done.stdout)["totals"]["checks"]) == (code, checks)
    assert sum(each.checks for each in client.replay(RecordFilter(verdict=Verdict.FAIL))) == 2
    assert "pass 0.796 -> fail 1.592" in run("audit", "replay", "--ruleset", "office@2.0.0").stdout
    assert run("audit", "replay").stdout.endswith(
        "11 checks of 4 records with the stored rule sets: no difference.\n"
    )


@one_store
def test_a_result_that_this_software_does_not_reproduce_is_reported(client, log):
    request = Request("office", [hanger(70)], project="old")
    response = client.run(replace(request, project=""))
    [true] = response.results
    for wrong, code, words in [
        (replace(true, values={**true.values, "A": Value(314.2, "mm2")}), 0, "Differs in A"),
        (replace(true, verdict=Verdict.PASS, utilisation=0.9), 1, "pass 0.900 -> fail 1.114"),
    ]:
        answer, counts = Response(response.ruleset, (wrong,)), {(wrong.rule, wrong.verdict): 1}
        log.append(check_entry(new_record_id(), "local:anna", request, answer, counts))
        done = run("audit", "replay", "--project", "old")
        assert (done.exit_code, words in done.stdout) == (code, True)


@one_store
@pytest.mark.parametrize(
    ("script", "problems"),
    [
        ("UPDATE records SET kind = 'publish', summary = '[]' WHERE sequence = 3", 1),
        ("UPDATE rulesets SET content = replace(content, '200[MPa]', '900[MPa]')", 3),
    ],
)
def test_what_was_altered_is_not_replayed_and_not_passed_over(client, tamper, script, problems):
    tamper(script)
    done = run("audit", "replay")
    assert (done.exit_code, done.stdout.count("NOT REPLAYED"), "altered" in done.stdout) == (
        2,
        problems,
        True,
    )


@one_store
def test_checks_in_a_record_of_an_unknown_kind_are_not_passed_over(client, log):
    log.append(replace(entry(ruleset=client.get_ruleset("office").id), kind="later"))
    assert "kind 'later'" in list(client.replay())[-1].problem


@pytest.mark.parametrize(
    ("one", "other", "same"),
    [
        (Value(1e6), Value(1e6 * (1 + 5e-10)), True),
        (Value(1e-2), Value(1e-2 * (1 + 2e-9)), False),
        (Value(0.0), Value(1e-14), True),
        (Value(1.0, "kN"), Value(1.0, "N"), False),
        (Value(math.inf), Value(math.inf), True),
        (Value(math.inf), Value(1e300), False),
        (Value((0.0, 500.0)), Value((1e-10, 500.0)), True),
        (Value((0.0, 500.0)), Value((0.0, 500.0, 0.0)), False),
        (Value({"a": Value("x")}), Value({"a": Value("y")}), False),
    ],
)
def test_tolerance(one, other, same):
    logged, result = (Result("", "r", Verdict.COMPUTED, values={"x": value}) for value in (one, other))
    assert (difference(logged, result, outcome_only=False) is None) == same


@one_store
def test_show_serves_every_kind_of_record(client):
    table, *_, publication = (header.id for header in client.list_records())
    assert "office@1.0.0" in run("audit", "show", publication).stdout
    assert json.loads(run("audit", "show", publication, "--format", "json").stdout)["body"]
    assert "Rows 1 to 4 of 4" in run("audit", "show", table).stdout
    assert "Inputs of row 3" in run("audit", "show", f"{table}-3").stdout
    assert len(json.loads(run("audit", "show", table, "--format", "json").stdout)["results"]) == 4
