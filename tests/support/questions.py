"""The labelled questions in tests/parsing/questions, and what the parser and the solver make of a text."""

import tomllib
from pathlib import Path

from calc.outcome import Solution
from calc.solver import settle
from parsing.reader import read
from parsing.reading import Question

FOLDER = Path(__file__).parents[1] / "parsing" / "questions"
LABELLED = {
    text: values
    for path in sorted(FOLDER.glob("*.toml"))
    for text, values in tomllib.loads(path.read_text("utf-8")).items()
}


def outcome_of(text):
    (part,) = read(text).parts
    return settle(part.readings) if isinstance(part, Question) else part


def values_of(text):
    """None where the text gets no answer."""
    outcome = outcome_of(text)
    return [float(answer.value) for answer in outcome.answers] if isinstance(outcome, Solution) else None
