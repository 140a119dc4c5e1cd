import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from quicktions import Fraction

from calc.outcome import Missing, Solution
from calc.solver import solve
from parsing.followup import completes, continues, fragment_of, revised
from parsing.reader import read

SI = "Find the SI on 5000 at 8% for 2 years"
CI = "Find the CI on 10000 at 10% for 2 years"
UNSAID = "Find the interest on 10000 at 10% for 2 years"
NO_TIME = "Find the SI on 5000 at 8%"
NO_RATE = "Find the SI on 5000 for 2 years"
NO_SUM = "Find the SI at 8% for 2 years"
FIND_RATE = "At what rate does 4000 amount to 5200 in 5 years at simple interest?"
MONTHLY = "40000 ka 2 rupaye saikda se 5 mahine ka byaj"
GAP = "Find the difference between CI and SI on 10000 at 10% for 2 years"
DOUBLING = "A sum doubles in 2.5 years at {} interest. In how many years will it become 8 times?"
EMI = "EMI on a loan of 100000 at 12% for 1 year"


def problem_in(question):
    [problem] = read(question).parts[0].readings
    return problem


def outcome_after(question, *follow_ups):
    problem = problem_in(question)
    for text in follow_ups:
        fragment = fragment_of(text)
        assert fragment and (continues(fragment) or completes(fragment, problem))
        problem = revised(problem, fragment)
    return problem and solve(problem)


APPLIED = [
    (NO_TIME, "2 years | do saal | do sal | दो साल | 2 | two | T=2 | 24 months | time 2 yrs | २ वर्ष", 800),
    (NO_TIME, "डेढ़ साल | 1 year 6 months | 1.5", 600),
    (NO_RATE, "8% | 8 | rate is 8 | r=8 | 8 percent per annum | दर 8% वार्षिक | aath pratishat", 800),
    (NO_RATE, "2% per month | 2 rupaye saikda | 2% monthly", 2400),
    (NO_SUM, "5000 | ₹5,000 | 5k | on 5000 | p=5000 | amount 5000 | paanch hazar | मूलधन 5000", 800),
    ("Find the rate of simple interest on 5000 for 2 years", "interest is 800 | ब्याज 800 | amount 5800 | 800 byaj", 8),
    (SI, "and for 3 years? | 3 saal ka? | और 3 साल का? | make it 3 years | teen sal | SI for 3 years", 1200),
    (SI, "agar 10% ho to? | what if the rate is 10% | अगर दर 10% हो तो? | at 10%", 1000),
    (SI, "what about 20000 | on 20000 | 20000 ka | ₹20,000", 3200),
    (SI, "10% for 3 years | and at 10% for 36 months", 1500),
    (SI, "compound me? | CI? | चक्रवृद्धि में | with compound interest", 832),
    (SI, "amount? | aur mishradhan? | what is the total amount", 5800),
    (CI, "half yearly | छमाही | half yearly ho to | compounded semi-annually", Fraction("2155.0625")),
    (CI, "quarterly | timahi | तिमाही", 10000 * Fraction("1.025") ** 8 - 10000),
    (CI, "simple interest se | SI", 2000),
    (CI, "20% compounded half yearly", 4641),
    (UNSAID, "half-yearly", Fraction("2155.0625")),
    (MONTHLY, "3% | 3 rupaye saikda | 36% saalana", 6000),
    (FIND_RATE, "in 3 years? | and if the amount is 6000", 10),
    (GAP, "for 3 years", 310),
    (GAP, "half yearly", Fraction("155.0625")),
    (EMI, "for 2 years", 1000 / (1 - Fraction("1.01") ** -24)),
    (EMI, "and for 2 lakh", 2000 / (1 - Fraction("1.01") ** -12)),
]


@pytest.mark.parametrize("question, text, value", [(q, t, v) for q, texts, v in APPLIED for t in texts.split(" | ")])
def test_a_follow_up_completes_or_changes_the_question(question, text, value):
    assert outcome_after(question, text).answers[0].value == value


def test_figures_can_come_one_at_a_time():
    assert isinstance(outcome_after("Find the CI on 10000", "10%"), Missing)
    assert outcome_after("Find the CI on 10000", "10%", "2").answers[0].value == 2100


@pytest.mark.parametrize(
    "question, text, whole",
    [
        (UNSAID, "compound", CI),
        (DOUBLING.format("simple"), "compound", DOUBLING.format("compound")),
        (DOUBLING.format("compound"), "simple", DOUBLING.format("simple")),
        ("interest on 10000 at 2% per month for 3 months", "compound", "CI on 10000 at 2% per month for 3 months"),
        ("CI on 10000 for 3 months", "2% per month", "CI on 10000 at 2% per month for 3 months"),
        ("SI on 7300 at 5% from 1 March 2023 to 31 March 2023", "60 days", "SI on 7300 at 5% for 60 days"),
    ],
)
def test_a_follow_up_gives_what_the_whole_question_would(question, text, whole):
    changed, expected = outcome_after(question, text), solve(problem_in(whole))
    assert changed.answers[0].value == expected.answers[0].value
    assert changed.problem.dates == expected.problem.dates


@pytest.mark.parametrize(
    "question, text",
    [
        *((SI, text) for text in ("3", "1200", "2% more", "2 more years", "monthly", "per month", "interest 900")),
        ("Find the SI on 5000", "8"),
        ("40000 ka 2 rupaye saikda se byaj kitna hoga", "5"),
        ("Find the rate of simple interest on 5000 for 2 years", "5800"),
        (FIND_RATE, "what if 10%"),
        (FIND_RATE, "what about 6000"),
        (GAP, "simple"),
        ("At r% compounded, money doubles in 72/r years. What is the value of $500 at 9% after 16 years?", "at 6%"),
        ("₹5,000 earns 10% SI for 2 years. 20% of the interest is deducted as tax. Find the interest.", "amount?"),
        (EMI, "quarterly"),
        ("RD of 500 per month for 2 years at 8%. Find the interest.", "3 years"),
        ("The SI on a sum for 2 years at 8% is 2400. Find the sum.", "CI?"),
        ("The SI on a sum for 2 years at 8% is 2400. Find the CI on it for the same time and rate.", "for 3 years"),
        ("A sum doubles in 5 years at SI. In how many years will it triple?", "and in 6 years?"),
        ("Find the CI on 10000 for 2 years at 10% in the first year and 20% in the second year", "at 5%"),
    ],
)
def test_a_follow_up_that_could_mean_two_things_is_not_applied(question, text):
    assert outcome_after(question, text) is None


@pytest.mark.parametrize(
    "text",
    [
        "si 7000 9%",
        "if 7000 is lent at 9%, find the interest",
        "interest on 7000",
        "7000 for 3 years",
        "3 rupaye saikda 6 mahine ka byaj",
    ],
)
def test_a_new_incomplete_question_borrows_no_figures(text):
    assert not continues(fragment_of(text))


@pytest.mark.parametrize(
    "text",
    [
        *("thanks", "ok", "", "3 years after tax", "2 years of coaching", "7-9 years", "3 years and 5 years"),
        *("what is compound interest", "how to calculate simple interest", "byaj kya hota hai", "in the 3rd year"),
    ],
)
def test_other_texts_are_no_follow_up(text):
    assert fragment_of(text) is None


WORDS = "and 0 2 1/2 5000 8% years months quarterly simple compound amount interest on rate per saal ka if".split()  # noqa: SIM905


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.sampled_from([SI, NO_TIME, FIND_RATE, GAP, EMI]), st.lists(st.sampled_from(WORDS), min_size=1, max_size=4))
def test_no_figure_of_an_applied_follow_up_is_dropped(question, words):
    fragment = fragment_of(" ".join(words))
    problem = fragment and revised(problem_in(question), fragment)
    if problem and isinstance(solve(problem), Solution):
        for figure in fragment.figures:
            assert repr(figure.value * (figure.per_year or 1 if figure.quantity == "rate" else 1)) in repr(problem)
