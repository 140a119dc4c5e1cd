import pytest

from bot.wording.unsolved import impossible_reply, missing_reply, rivals_reply, unclear_reply
from calc.model import Account, Amount, Gap, Interest
from calc.outcome import Cause, Impossible
from calc.solver import settle, solve
from parsing.reading import Language, Reason, Unclear
from tests.calc.steps.kinds import COMPOUND, P, R, T, n, problem

EN, HI, HINGLISH = Language
NO_TIME = problem(Interest(Account(n(14000), n(5), T)))


@pytest.mark.parametrize(
    "question, language, text",
    [
        (NO_TIME, EN, "I have P = ₹14,000 and R = 5% a year. For how long?"),
        (NO_TIME, HI, "दिया है: मूलधन ₹14,000 और दर 5% वार्षिक। समय कितना है?"),
        (NO_TIME, HINGLISH, "Diya hai: P = ₹14,000 aur R = 5% saalana. Kitne samay ke liye?"),
        (problem(Interest(Account(P, R, n(3)))), EN, "I have T = 3 years. Please tell me the principal and the rate."),
        (
            problem(R, Amount(Account(n(500), R, n(2)))),
            EN,
            "I have P = ₹500 and T = 2 years. What is the interest, or the amount?",
        ),
        (
            problem(R, facts=[(Interest(Account(P, R, n(2))), n(80))]),
            EN,
            "I have T = 2 years and SI = ₹80. What is the principal?",
        ),
    ],
)
def test_says_what_it_has_and_asks_for_the_rest(question, language, text):
    assert missing_reply(solve(question), language).plain() == text


def test_a_difference_takes_no_side_before_the_figures_are_known():
    gap = Gap(Interest(Account(P, R, n(2))), Interest(Account(P, n(5), n(3))))
    assert "SI₁ ~ SI₂ = ₹72" in missing_reply(solve(problem(P, facts=[(gap, n(72))])), EN).plain()


def test_rival_readings_are_shown_without_their_answers():
    simple = Account(n(1000), n(10), n(2))
    rivals = settle([problem(Interest(simple)), problem(Interest(Account(n(1000), n(10), n(2), COMPOUND)))])
    text = rivals_reply(rivals, EN).plain()
    assert "A) P = ₹1,000" in text and "To find: Simple interest" in text and "To find: Compound interest" in text
    assert "₹200" not in text and "₹210" not in text


def test_an_amount_below_its_principal_is_named():
    outcome = solve(problem(R, facts=[(Amount(Account(n(5000), R, n(2))), n(4000))]))
    assert impossible_reply(outcome, EN).plain().startswith("The amount is less than the principal")


@pytest.mark.parametrize("language", Language)
def test_each_cause_and_each_reason_has_a_message_of_its_own(language):
    causes = [impossible_reply(Impossible(NO_TIME, cause), language).plain() for cause in Cause]
    reasons = [unclear_reply(Unclear(reason, ("7-9",)), language).plain() for reason in Reason]
    assert len({*causes, *reasons}) == len(Cause) + len(Reason)
    assert all("“7-9”" in text for text in reasons)


def test_quoted_words_stay_text_and_stay_short():
    html = unclear_reply(Unclear(Reason.UNPLACED, ("<b>{x}", "a" * 5000)), EN).html()
    assert "“&lt;b&gt;{x}”" in html and len(html) < 300
