"""The examples in the docs are what the bot says."""

import re
from pathlib import Path

import pytest

from bot.answer import Status, answer

ROOT = Path(__file__).parents[1]
SOLVED, UNSOLVED = (ROOT / "docs/questions.md").read_text("utf-8").split("## What gets no number")
ROW = re.compile(r"^\|.*\| `(.+)` \| (.+) \|$", re.MULTILINE)
EXCHANGES = re.findall(r"^> (.+)\n((?:(?!> |```).*\n)+)", (ROOT / "README.md").read_text("utf-8"), re.MULTILINE)


def test_the_examples_were_found():
    assert (len(ROW.findall(SOLVED)), len(ROW.findall(UNSOLVED)), len(EXCHANGES)) == (35, 5, 2)


@pytest.mark.parametrize(("text", "shown"), ROW.findall(SOLVED))
def test_example(text, shown):
    result = answer(text)
    assert result.status is Status.ANSWERED
    assert shown in result.reply.plain().split("\n\n")[0]


@pytest.mark.parametrize(("text", "shown"), ROW.findall(UNSOLVED))
def test_example_with_no_number(text, shown):
    result = answer(text)
    assert not result.answers
    assert shown in result.reply.plain()


@pytest.mark.parametrize(("text", "reply"), EXCHANGES)
def test_readme_exchange(text, reply):
    assert answer(text).reply.plain() == reply.strip()
