import re
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from bot.events import Sender
from bot.store.database import connect
from bot.terminal import Terminal
from tests.support.process import environment


@pytest.fixture
def terminal():
    with closing(connect("sqlite://")) as db:
        yield Terminal(db, Sender(1, "You"))


@pytest.fixture
def say(terminal, capsys):
    def typed(line):
        terminal.type(line)
        return capsys.readouterr().out

    return typed


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_the_command_holds_a_conversation_on_a_pipe(tmp_path, encoding):
    lines = "SI on 5000 at 8%\r\n\r\nदो साल\r\n/quit\r\nSI on 100 at 7% for 1 year\r\n".encode(encoding)
    command = (sys.executable, "-m", "bot", "chat")
    done = subprocess.run(command, input=lines, capture_output=True, cwd=tmp_path, env=environment(), check=True)
    assert "साधारण ब्याज = ₹800" in done.stdout.decode() and "₹7" not in done.stdout.decode()
    assert not done.stderr and not list(tmp_path.iterdir())


def test_a_number_is_a_figure_where_one_was_asked_for_and_else_a_button(say):
    say("CI on 1000 at 10%")
    assert "[1] Year by year  [2] SI vs CI" in say("2")
    assert "Difference = ₹10" in say("2")
    assert "2  1,100  110  1,210" in say("year by year")


def test_the_chart_is_saved_to_a_file(say, tmp_path, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    say("CI on 1000 at 10% for 2 years")
    assert Path(re.search(r"is in (.*)", say("chart"))[1]).read_bytes().startswith(b"\x89PNG")


def test_a_round_is_played_with_letters(terminal, say):
    assert re.search(r"A\) .*\n  B\) .*\n  C\) .*\n  D\) ", say("/quiz 2"))
    assert "✅" in say("abcd"[terminal.quiz.correct])
    assert "❌" in say("ABCD"[terminal.quiz.correct - 1])
    assert terminal.quiz is None
