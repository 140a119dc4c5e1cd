from dataclasses import replace
from datetime import date

import pytest

from bot.answer import answer
from bot.wording import solution as wording
from bot.wording.catalogue import catalogue
from calc.model import Account, Accumulated, Amount, Ask, Convention, Gap, Interest, Quantity, Role, Series, Subject
from calc.solver import solve
from calc.steps.step import Note
from parsing.reading import Language
from tests.calc.steps.kinds import COMPOUND, KINDS, SIMPLE, F, P, R, T, n, problem

EN, HI, HINGLISH = Language
HALF_YEARLY = problem(Interest(Account(n(10000), n(10), n("3/2"), COMPOUND, F(2))))


def reply(question, language=EN):
    return wording.solution_reply(solve(question), language).plain().splitlines()


def test_the_answer_comes_first_then_the_reading_then_the_steps():
    assert reply(HALF_YEARLY) == [
        "Compound interest = ₹1,576.25",
        "P = ₹10,000 · R = 10% a year · T = 1½ years · compounded half-yearly",
        "",
        "1. Each half-year: r = 10 ÷ 2 = 5%, n = 1.5 × 2 = 3",
        "2. A = P(1 + r/100)ⁿ = 10,000 × 1.05³ = ₹11,576.25",
        "3. CI = A − P = 11,576.25 − 10,000 = ₹1,576.25",
    ]


def test_hindi_writes_its_formulas_in_words():
    account = Account(n(150000), n(24, 12), n("8/12", 12))
    question = replace(problem(Interest(account), Amount(account)), conventions=frozenset({Convention.SAIKDA}))
    assert reply(question, HI) == [
        "साधारण ब्याज = ₹24,000",
        "मिश्रधन = ₹1,74,000",
        "मूलधन ₹1,50,000 · दर 2% मासिक · समय 8 महीने",
        "“रुपये सैकड़ा” का अर्थ प्रतिशत मासिक लिया है।",
        "",
        "1. ब्याज = मूलधन × दर × समय ÷ 100 = 1,50,000 × 2 × 8 ÷ 100 = ₹24,000",
        "2. मिश्रधन = मूलधन + ब्याज = 1,50,000 + 24,000 = ₹1,74,000",
    ]


def test_several_accounts_are_read_out_one_to_a_line():
    assert reply(KINDS["two_parts"](n(8000), n(10), n(2)), HINGLISH)[:5] == [
        "Mooldhan = ₹8,000",
        "T = 2 saal · sadharan byaj",
        "① P = ? · R = 10% saalana",
        "② P₂ = 24,000 − P · R = 12% saalana",
        "SI₁ + SI₂ = ₹5,440",
    ]


@pytest.mark.parametrize(
    "kind, line",
    [
        ("rate from simple amount", "R = SI × 100 ÷ (P × T) = 1,600 × 100 ÷ (8,000 × 2) = 10%"),
        ("principal from yearly amount", "P = 9,680 ÷ 1.21 = ₹8,000"),
        ("rate from yearly amount", "(1 + R/100)² = A ÷ P = 9,680 ÷ 8,000 = 1.21 = 1.1²"),
        ("time from yearly amount", "1.1ⁿ = A ÷ P = 9,680 ÷ 8,000 = 1.21 = 1.1² ⇒ n = 2"),
        ("yearly interest", "Shortcut, net change by successive percentages: 10 + 10 + 10 × 10/100 = 21%"),
        ("falling amount", "A = P(1 − R/100)ⁿ = 8,000 × 0.9² = ₹6,480"),
        ("varying compound amount", "A = 8,000 × 1.04 × 1.1 = ₹9,152"),
        ("difference over 2", "For 2 years: CI − SI = P(R/100)² = 8,000 × (10/100)² = ₹80"),
        ("rate from difference over 2", "R = 100 × √0.01 = 10%"),
        ("both_interests", "A year's interest on that ₹800: 1,680 − 2 × 800 = ₹80"),
        ("two_simple_amounts", "Interest for 3 years: 12,000 − 9,600 = ₹2,400"),
        ("two_compound_amounts", "(1 + R/100)² = A₂ ÷ A₁ = 11,712.80 ÷ 9,680 = 1.21 = 1.1²"),
        ("two_compound_interests", "(R − 10)(21R + 3,200) = 0 ⇒ R = 10%"),
        ("triples", "SI = A − P = 3P − P = 2P"),
        ("compound_multiples", "2ⁿ = A ÷ P = 8P ÷ P = 8 = 2³ ⇒ n = 3"),
        ("higher_rate", "0.04P = 8,000 ⇒ P = 8,000 ÷ 0.04 = ₹2,00,000"),
        ("amount_at_a_higher_rate", "Interest at 2%: 8,000 × 2 × 2 ÷ 100 = ₹320"),
        ("discount_from_bankers_gain", "BD = TD + Gain = 40,000 + 8,000 = ₹48,000"),
        ("third_year", "At the start of the 3rd year: 8,000 × 1.1² = ₹9,680"),
        ("two_parts", "0.2P + 5,760 − 0.24P = 5,440"),
        ("three_equal_interests", "P₁ : P₂ : P₃ = 1/0.2 : 1/0.3 : 1/0.4 = 6 : 4 : 3"),
        ("payment from debt", "Payments with their interest: 3x + 0.3x = 26,400"),
        ("payment from loan", "Present worth of the payments: x ÷ 1.1 + x ÷ 1.1² + x ÷ 1.1³ = 19,894.82"),
        ("time from school deposit", "(n − 36)(n + 277) = 0 ⇒ n = 36"),
        ("last_repayment", "After 2 years: 8,700 × 1.1 − 200 = ₹9,370"),
        ("effective_rate", "That is the interest on 100, so the rate is ≈ 10.38%"),
        ("both_discounts", "The sum that earns ₹8,000: P = 8,000 × 8,000 ÷ 100 = ₹6,40,000"),
    ],
)
def test_each_kind_has_its_textbook_step(kind, line):
    assert line in wording.working(solve(KINDS[kind](n(8000), n(10), n(2))), EN)


@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_is_worded_in_full_in_every_language(kind, caplog):
    solution = solve(KINDS[kind](n(8000), n(10), n(2)))
    assert all(wording.solution_reply(solution, language).plain().count("\n") >= 3 for language in Language)
    assert not caplog.records


@pytest.mark.parametrize("years, line", [((4, 7), "SI₂ − SI₁ = ₹72"), ((7, 4), "SI₁ − SI₂ = ₹72")])
def test_a_difference_is_read_out_with_its_larger_side_first(years, line):
    gap = Gap(*(Interest(Account(P, n(12), n(time))) for time in years))
    assert line in reply(problem(P, facts=[(gap, n(72))]))


def test_the_interest_of_a_recurring_deposit_takes_one_line():
    series = Series(n(1200), n(7), n("15/12", 12), SIMPLE, F(12), in_advance=True)
    assert wording.working(solve(problem(Accumulated(series) - n(1200) * 15)), EN) == [
        "Interest on 15 payments: x × n(n + 1)/2 × R/1,200 = 1,200 × 15 × (15 + 1)/2 × 7/1,200 = ₹840"
    ]


def test_a_broken_period_states_its_convention():
    lines = reply(problem(Amount(Account(n(8000), n(12), n("7/3"), COMPOUND))))
    assert lines[2:] == [
        "Whole periods are compounded; the part left over is at simple interest.",
        "",
        "1. Rate for the last 4 months: 12 × 1/3 = 4%",
        "2. A = 8,000 × 1.12² × 1.04 ≈ ₹10,436.61",
    ]


def test_days_between_dates_are_counted_month_by_month():
    question = problem(Interest(Account(n(7300), n(10), n("61/365", 365))))
    lines = reply(replace(question, dates=(date(2024, 1, 31), date(2024, 4, 1))))
    assert "1. Days after 31 Jan 2024, up to and including 1 Apr 2024: 29 + 31 + 1 = 61 days" in lines


@pytest.mark.parametrize(
    "question, first_line",
    [
        (replace(HALF_YEARLY, currency="$"), "Compound interest = $1,576.25"),
        (
            replace(problem(Amount(Account(n(43000), n(13), n(3), COMPOUND))), subject=Subject.POPULATION),
            "Final population ≈ 62,045",
        ),
        (problem(R, facts=[(Interest(Account(n(1100), R, n(1))), n(100))]), "Rate = 9 1/11% a year (≈ 9.09%)"),
        (
            problem(Ask(Quantity.TIME, T, per_year=F(12)), facts=[(Interest(Account(n(1000), n(10), T)), n(150))]),
            "Time = 18 months",
        ),
        (problem(Ask(Quantity.RATIO, Interest(Account(P, R, n(6))) / Interest(Account(P, R, n(9))))), "Ratio = 2 : 3"),
    ],
)
def test_an_answer_is_shown_in_its_own_unit(question, first_line):
    assert reply(question)[0] == first_line


def test_an_answer_outlives_a_fault_in_its_steps(monkeypatch, caplog):
    monkeypatch.setattr(wording, "steps_for", lambda solution, names: 1 / 0)
    assert reply(HALF_YEARLY)[0] == "Compound interest = ₹1,576.25"
    assert "ZeroDivisionError" in caplog.text


def test_every_convention_role_quantity_and_note_has_its_words():
    keys = [f"convention_{name}" for name in Convention] + [f"label_{name}" for name in (*Role, *Quantity)]
    keys += [f"step_{note}" for note in Note if note is not Note.ASKED]
    assert [key for key in keys if key not in catalogue("answers", EN)] == []


def test_a_fall_by_the_hour_is_told_in_hours():
    lines = answer("There are 10000 bacteria, falling 10% per hour. Find the count after 3 hours.").reply.plain()
    assert "T = 3 hours · falling each period" in lines
