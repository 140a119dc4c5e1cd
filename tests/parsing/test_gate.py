"""What cannot be read with certainty gets no number."""

import pytest

from calc.outcome import Impossible, Missing, Rivals
from parsing.language import detect
from parsing.reading import Reason, Unclear
from tests.support.questions import LABELLED, outcome_of, values_of

CLAUSES = (
    "After 1 year ₹500 is withdrawn.",
    "A tax of 10% is deducted from the interest.",
    "The rate rises by 1% every year.",
    "Half of the interest is waived.",
    "No interest is charged for the first 6 months.",
    "₹200 more is added every month.",
    "1 वर्ष बाद ₹500 निकाल लिए गए।",
    "Har saal 300 rupaye fees katti hai.",
)
SAME_AT_ANY_RATE = (
    "Ram borrows Rs 4000 more than Shyam, both at 6% for 2 years. Ram pays twice as much interest as Shyam. How much "
    "did Ram borrow?",
)


@pytest.mark.parametrize("clause", CLAUSES)
def test_a_clause_that_changes_the_maths_changes_the_answer_or_stops_it(clause):
    sample = [text for text in LABELLED if detect(text) is detect(clause)][::2]
    sample = [text for text in sample if "rate" not in clause or text not in SAME_AT_ANY_RATE]
    assert sample
    assert [text for text in sample if values_of(f"{text} {clause}") == values_of(text)] == []


@pytest.mark.parametrize(
    ("text", "reason", "quotes"),
    [
        ("SI on 7-9 lakh at 8% for 3 years", Reason.RANGE, ("7-9 lakh",)),
        ("SI on 5000 at 5/0 % for 3 years", Reason.ZERO_DENOMINATOR, ("5/0",)),
        ("SI on 5000 at -8% for 3 years", Reason.NEGATIVE, ("-8",)),
        ("SI on 5000 at 8% from 31/2/2024 to 5/6/2024", Reason.BAD_DATE, ("31/2/2024",)),
        ("$500 amounts to ₹600 in 2 years at SI. Find the rate.", Reason.MIXED_CURRENCIES, ("$500", "₹600")),
        ("Find the SI on ₹5000 at 8% for 3 years after TDS", Reason.UNPLACED, ("TDS",)),
        ("Ravi borrows ₹9,000 at 10% and repays it in 3 yearly instalments. Find each.", Reason.NO_SCHEME, ()),
        ("₹800 is kept in a bank that adds 5% to it yearly. Find the amount after 3 years.", Reason.NO_SCHEME, ()),
    ],
)
def test_the_cause_is_named_in_the_askers_words(text, reason, quotes):
    assert outcome_of(text) == Unclear(reason, quotes)


@pytest.mark.parametrize(
    ("text", "outcome"),
    [
        ("Find the simple interest on ₹5,000 at 8%.", Missing),
        ("Find the CI on a sum at 10% for 2 years.", Missing),
        ("SI on ₹4,000 at 21/2 % for 2 years", Rivals),
        ("The CI on a sum at 8% for 1000 years is ₹2,496. Find the amount.", Impossible),
        ("In how many years does a sum double at 0% simple interest?", Impossible),
        ("A van worth ₹9,000 depreciates 20% a year. In how many years will its value be ₹0?", Impossible),
        ("₹1,000 at 10% simple interest for 2 years gives an interest of ₹500. Find the amount.", Impossible),
    ],
)
def test_figures_that_do_not_settle_it(text, outcome):
    assert isinstance(outcome_of(text), outcome)


@pytest.mark.parametrize(
    "text",
    [
        "An aunt pays 7 cents a year as simple interest for every dollar saved. Find the interest on $120 in 2 years.",
        "A town of 50,000 people grew 4% in the first year, but dwindled 5% in the second. Find its population.",
        "The rate on ₹9,000 is 1% less than twice the rate on ₹4,000. The yearly interest is ₹1,010. Find each rate.",
        "The SI on a sum is ₹900 in 6 years. If the principal is doubled after 4 years, find the 4th year's SI.",
        "Ira borrows ₹8,000 at 10% CI and repays ₹2,000 after 18 months. Find the interest for the second year.",
        "A sum is shared between P and Q. At 10% P's amount equals Q's amount after 5 years. Find P's share to Q's.",
        "एक गाँव की जनसंख्या पहले वर्ष 10% बढ़ी और दूसरे वर्ष 5% घटी। अब है। दर कितनी थी?",
        "Find the interest on ₹5,000 at 8% for 3 years, not simple interest.",
        "at 20 5k | on 5000 | p=5000 | amount interest the 2 years fls short of the split between a 6 % CD and a 4.5 % "
        "duration(8) together with 4 years' simple the sum lent by rs . 4200 ent ?",
    ],
)
def test_a_shape_that_no_rule_knows(text):
    assert values_of(text) is None
