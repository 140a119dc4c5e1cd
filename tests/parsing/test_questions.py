"""Every rule has a phrasing in tests/parsing/questions, with the right answer."""

import pkgutil
from importlib import import_module

import pytest

from parsing import compose, rules
from parsing.compose.rewrite import Rewrites
from parsing.reader import Trace, read
from tests.support.questions import LABELLED, values_of


@pytest.mark.parametrize(("text", "expected"), LABELLED.items(), ids=range(len(LABELLED)))
def test_answer(text, expected):
    found = values_of(text) or []
    assert sorted(found[: len(expected)]) == pytest.approx(sorted(expected), abs=0.006)


def declared_rules():
    for package in (compose, rules):
        for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
            for name, value in vars(import_module(module.name)).items():
                if isinstance(value, Rewrites):
                    yield from (production for _, production in value.rules)
                elif name.endswith("RULES"):
                    yield from (rule[0] if isinstance(rule, tuple) else rule for rule in value)


def test_every_declared_rule_fires_on_some_question():
    trace = Trace()
    for text in LABELLED:
        read(text, trace)
    fired = {name for sheet in trace.sheets for name in sheet.fired}
    only_refuse = {"range_of_values", "negative_number"}
    assert {rule.__name__ for rule in declared_rules()} - fired == only_refuse
