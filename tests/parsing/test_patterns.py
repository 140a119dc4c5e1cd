import pytest

from parsing.clean import clean
from parsing.patterns import CODES, Sieve, compiled, encoded, needs_of
from parsing.tokenize import FIGURES, WORDS, scanned, tokenize
from tests.support.questions import LABELLED

NAMES = {code: kind.name for kind, code in CODES.items()}


@pytest.mark.parametrize(
    ("pattern", "needs"),
    [
        ("LEND MONEY? [AT ON]", [{"LEND"}, {"AT", "ON"}]),
        ("(?<= IF) <sum: MONEY> (?! PAR) (?= FULL_STOP)", [{"IF"}, {"MONEY"}, {"STOP", "QUERY"}]),
        ("(AND (OF TO))? [^IF]+ [ON AT]{0,2} OR{1,2}", [{"OR"}]),
        ("(AND | OR) <more: MORE>? IF", [{"IF"}, {"AND", "OR"}]),
        ("[AND TO] IF | OR", [{"IF", "OR"}]),
        ("AND IF | OR?", []),
        ("(^ | (?<= STOP)) IF", [{"IF"}]),
    ],
)
def test_a_pattern_needs_only_what_every_match_holds(pattern, needs):
    assert [{NAMES[code] for code in need} for need in needs_of(pattern)] == needs


def test_the_sieve_holds_back_no_rule_that_matches():
    patterns = [pattern for pattern, _ in (FIGURES + WORDS).rules]
    sieve = Sieve(patterns)
    for text in list(LABELLED)[::5]:
        for code in map(encoded, (scanned(clean(text)), tokenize(text))):
            passed = sieve.passed(code)
            assert [p for place, p in enumerate(patterns) if not passed >> place & 1 and compiled(p).search(code)] == []
            assert passed.bit_count() < len(patterns) / 2
