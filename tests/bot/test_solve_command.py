import io
import json
import sys

import pytest

from bot import solve_command as command

QUESTION = "CI on 10000 at 10% for 1.5 years compounded half-yearly"
HINDI = "साधारण ब्याज बताइए: मूलधन ₹5000,\r\nदर 8%, समय 3 वर्ष\r\n"


@pytest.fixture
def solve(monkeypatch, capsys):
    def run(text=None, stdin=b"", **flags):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BufferedReader(io.BytesIO(stdin))))
        return command.solve_command(text, **flags), *capsys.readouterr()

    return run


def results(solve, *lines, encoding="utf-8"):
    code, out, _ = solve(stdin="".join(f"{line}\r\n" for line in lines).encode(encoding), jsonl=True)
    assert code == 0
    return [json.loads(line) for line in out.split("\n")[:-1]]


def request(text):
    return json.dumps({"text": text})


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_reads_standard_input_however_it_was_saved(solve, encoding):
    code, out, _ = solve(stdin=HINDI.encode(encoding))
    assert (code, out.splitlines()[0]) == (0, "साधारण ब्याज = ₹1,200")
    assert results(solve, request(QUESTION), encoding=encoding)[0]["status"] == "answered"


@pytest.mark.parametrize("stdin, cause", [(b" \n", "give a question"), ("SI on £500, 2½ y".encode("cp1252"), "UTF-8")])
def test_input_that_cannot_be_read_is_refused_with_its_cause(solve, stdin, cause):
    code, out, err = solve(stdin=stdin)
    assert (code, out) == (2, "")
    assert cause in err


def test_a_result_has_the_public_fields(solve):
    (result,) = results(solve, request(QUESTION))
    assert result.pop("reply").startswith("Compound interest = ₹1,576.25\n")
    assert result == {
        "status": "answered",
        "language": "en",
        "topic": None,
        "option": None,
        "answers": [{"quantity": "interest", "value": 1576.25, "exact": "6305/4"}],
    }


@pytest.mark.parametrize("terms", ["2 years compounded continuously", "30 years compounded monthly"])
def test_exact_is_null_where_irrational_or_very_long(solve, terms):
    (result,) = results(solve, request(f"CI on 1000 at 7% for {terms}"))
    assert result["answers"][0]["exact"] is None


def test_a_bad_line_is_invalid_and_the_next_is_answered(solve):
    bad = ["", "not json", "[1]", '{"text": 5}', '{"question": "x"}', "[" * 100_000]
    assert [result["status"] for result in results(solve, *bad, request(QUESTION))] == ["invalid"] * 6 + ["answered"]


def test_a_line_that_is_not_unicode_is_invalid_rather_than_misread(solve):
    _, out, _ = solve(stdin='{"text": "SI on 500 at 4% for 2½ years"}\n'.encode("cp1252"), jsonl=True)
    assert json.loads(out)["status"] == "invalid"


def test_a_fault_on_one_line_does_not_stop_the_rest(solve, monkeypatch):
    real = command.answer
    monkeypatch.setattr(command, "answer", lambda text: real(text) if text == QUESTION else 1 / 0)
    statuses = [result["status"] for result in results(solve, request("boom"), request(QUESTION))]
    assert statuses == ["unsupported", "answered"]


def test_explain_prints_the_reading_before_the_reply(solve):
    explained, plain = solve(QUESTION, explain=True)[1], solve(QUESTION)[1]
    assert explained.endswith(f"\n\n{plain}") and "PERCENT" in explained.upper()
