import pytest

from parsing.patterns import CODES, needs_of

NAMES = {code: kind.name for kind, code in CODES.items()}


@pytest.mark.parametrize(
    ("pattern", "needs"),
    [
        ("LEND MONEY? [AT ON]", [{"LEND"}, {"AT", "ON"}]),
        ("(?<= IF) <sum: MONEY> (?! PAR) (?= FULL_STOP)", [{"IF"}, {"MONEY"}, {"STOP", "QUERY"}]),
        ("(AND (OF TO))? [^IF]+ [ON AT]{0,2} OR{1,2}", [{"OR"}]),
        ("(AND | OR) <more: MORE>? IF", [{"IF"}]),
        ("AND IF | OR", []),
    ],
)
def test_a_pattern_needs_only_what_every_match_holds(pattern, needs):
    assert [{NAMES[code] for code in need} for need in needs_of(pattern)] == needs
