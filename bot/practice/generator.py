"""Makes a new multiple-choice question of a given form, level and language."""

from dataclasses import dataclass
from itertools import count, takewhile
from random import Random

from quicktions import Fraction

from bot.practice.forms import Form
from bot.practice.options import Option, wrong_options
from bot.practice.setter import Draft, Level, Setter
from bot.wording.catalogue import catalogue
from bot.wording.numbers import duration, money, number, percent
from calc.model import Problem, Quantity, Subject
from parsing.reading import Language


@dataclass(frozen=True, slots=True)
class Exercise:
    text: str
    problem: Problem
    options: tuple[Option, ...]
    labels: tuple[str, ...]
    correct: int


def generate(form: Form, level: Level, language: Language, dice: Random) -> Exercise:
    draft = form.draft(Setter(dice, level))
    options = wrong_options(draft.problem, draft.answer, dice)
    dice.shuffle(options)
    correct = dice.randint(0, len(options))
    options.insert(correct, Option(draft.answer))
    labels = tuple(_label(option.value, draft.problem, language) for option in options)
    return Exercise(dice.choice(wordings(form, draft, language, dice)), draft.problem, tuple(options), labels, correct)


def wordings(form: Form, draft: Draft, language: Language, dice: Random) -> list[str]:
    words = catalogue("questions", language)
    keys = takewhile(words.__contains__, (f"{form.name}.{index}" for index in count(1)))
    fields = {name: phrase(language) for name, phrase in draft.phrases.items()}
    return [words(key, name=dice.choice(words("names").split(", ")), **fields) for key in keys]


def _label(value: Fraction, problem: Problem, language: Language) -> str:
    match problem.asks[0].quantity:
        case Quantity.RATE:
            return percent(value)
        case Quantity.TIME:
            return duration(value, language)
    return number(value) if problem.subject is Subject.POPULATION else money(value)
