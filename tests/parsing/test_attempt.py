import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from quicktions import Fraction

from parsing.attempt import Figure, find_attempt

QUESTION = "CI on 1000 at 10% for 2 years"
CLAIMS = [
    "my answer is 1210",
    "My ans: Rs. 1,210",
    "my answer = ₹1210/-",
    "my answer is coming 1210",
    "is my answer 1210 correct?",
    "1210 is my answer",
    "I got 1210",
    "I got 1210, is it right?",
    "i'm getting CI = 1210. where did I go wrong?",
    "I got 1210 but the book says 210",
    "I got 1210 but answer is 210",
    "is 1210 correct?",
    "is it 1210?",
    "I think it's 1210",
    "my solution gives 1210",
    "I tried and got 1210 but the answer is 210",
    "1210, right?",
    "my answer is 1000 × 1.1² = 1210",
    "mera 1210 aaraha hai",
    "1210 hoga na?",
    "maine solve kiya to 1210 aaya",
    "मैंने हल किया तो 1210 आया",
    "mera 1210 aa raha hai",
    "mera answer 1210 aaya, sahi hai kya?",
    "mera to 1210 aa rha h lekin book me 210 diya hai",
    "answer 1210 aa raha hai",
    "kya 1210 sahi hai?",
    "mere hisaab se 1210 hoga",
    "मेरा उत्तर 1210 आया",
    "मेरा उत्तर १२१० है, गलती कहाँ है?",
    "मेरा 1210 आ रहा है",
    "क्या 1210 सही है?",
    "मैंने 1210 निकाला",
]


def found(text, **options):
    attempt = find_attempt(text, **options)
    return attempt and ([figure.value for figure in attempt.figures], attempt.rest)


@pytest.mark.parametrize("claim", CLAIMS)
def test_the_figure_is_taken_out_wherever_it_stands(claim):
    assert found(f"{QUESTION}, {claim}") == ([1210], QUESTION)
    assert found(f"{claim}\n{QUESTION}") == ([1210], QUESTION)
    assert found(claim) == ([1210], "")


@pytest.mark.parametrize(
    "text",
    [
        "I invested 1000 for 2 years and I got 1210. Find the rate",
        "Find the rate if I lent 1000 for 2 years and I got 1210",
        "1000 for 2 years, I got 1210. What is the rate?",
        "I got 1210 on 1000 in 2 years, rate?",
        "After 2 years I got 1210, on a deposit of 1000. Find the rate",
        "I got 200 as interest on 1000 in 2 years. What was the rate?",
        "I got 500, on a deposit of 5000 for 2 years. Rate?",
        "Ram put in 5000 for 2 years and got 6000",
        "Ram lent 5000 for 2 years. Got 6000. Find the rate",
        "mera answer 2 saal me galat aata hai",
        "He got 1210 after 2 years at 10%",
        "mera 200 aa raha hai har mahine 10000 pe, rate kya hai",
        "maine 1000 diye the 2 saal me mera byaj 200 aaya",
        "mujhe 1000 pe 200 byaj mila 2 saal me",
        "Find the CI on 1000 at 10% for 2 years and give the answer to 2 places",
        "is it 10% simple or 9% compound that pays more?",
        "my answer is 5/0",
    ],
)
def test_a_figure_of_the_story_is_left_as_data(text):
    assert find_attempt(text) is None


def test_a_story_keeps_its_own_figure_when_an_answer_follows():
    story = "I lent 1000 and after 2 years I got 1210. Find the rate"
    assert found(f"{story}. Is 10% right?") == ([10], story)


@pytest.mark.parametrize("text", ["thanks, I got 1200 too", "mera bhi 1200 aaya bhai"])
def test_chatter_holds_no_question(text):
    assert found(text) == ([1200], "")
    assert find_attempt(text).in_passing
    assert not find_attempt(f"{text}, is it right?").in_passing


@pytest.mark.parametrize("ending", [" = 1210", " 1210", ", 1210", "? 1210", " ans 1210", " is ₹1,210?", "\n1210"])
def test_after_check_the_last_figure_is_the_attempt(ending):
    assert found(QUESTION + ending, invited=True) == ([1210], QUESTION)


@pytest.mark.parametrize("text", [QUESTION, "CI at 10% for 2 years on 1000", "si p=1000 r=10 t=2", "", "hello"])
def test_after_check_a_figure_of_the_question_is_not_the_attempt(text):
    assert find_attempt(text, invited=True) is None


@pytest.mark.parametrize(
    ("typed", "figure"),
    [
        ("1,576.25", Figure(Fraction("1576.25"), Fraction(1, 100))),
        ("1.5 lakh", Figure(150_000, 10_000)),
        ("12½%", Figure(Fraction(25, 2), 0, is_percent=True)),
        ("16 2/3 percent", Figure(Fraction(50, 3), 0, is_percent=True)),
        ("18 महीने", Figure(18, 1, per_year=12)),
        ("2 years 6 months", Figure(Fraction(5, 2), 0, per_year=1)),
        ("2:3", Figure(Fraction(2, 3), 0)),
        ("-210", Figure(-210, 1)),
    ],
)
def test_figures_keep_their_unit_and_precision(typed, figure):
    assert find_attempt(f"my answer is {typed}").figures == (figure,)


@pytest.mark.parametrize("claim", ["got 1210, correct?", "1210 aa raha hai"])
def test_a_claim_with_no_subject_counts_after_the_question(claim):
    assert found(f"{QUESTION}? {claim}") == ([1210], QUESTION)


def test_the_scheme_stays_with_the_question():
    assert found("1000 pe 10% 2 saal ka CI 210 sahi hai?") == ([210], "1000 pe 10% 2 saal ka CI")
    assert found("1000 at 10% for 2 years, I got CI = 210") == ([210], "1000 at 10% for 2 years. ci?")


def test_two_figures():
    assert found(f"{QUESTION}. I got amount 1210 and CI 210") == ([1210, 210], QUESTION)


PIECES = ["my answer is", "I got", "mera", "aaya", "1", "२", "0", "/", ":", ".", ",", "½", " ", "-", "years", "%", "k"]


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.lists(st.sampled_from(PIECES) | st.text(max_size=2), max_size=12), st.booleans())
def test_no_text_raises_and_an_attempt_always_has_a_figure(pieces, invited):
    attempt = find_attempt("my answer is " + "".join(pieces), invited=invited)
    assert attempt is None or attempt.figures
