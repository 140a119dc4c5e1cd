import re

import pytest
from quicktions import Fraction

from bot.answer import answer
from bot.conversation.drawing import Drawing
from bot.conversation.router import draw
from bot.conversation.tables import PHONE_COLUMNS, si_beside_ci, year_by_year
from bot.conversation.views import View, growth_in, views_of
from bot.wording.document import Pre
from parsing.reading import Language


def rows(question, table=year_by_year):
    [text] = [block.text for block in table(growth_in(answer(question)), Language.EN).blocks if isinstance(block, Pre)]
    assert max(map(len, text.splitlines())) <= PHONE_COLUMNS
    return [line.split() for line in text.splitlines()[1:]]


@pytest.mark.parametrize(
    "question, last",
    [
        ("SI on 5000 at 8% for 3 years", "3 5,000 400 6,200"),
        ("SI on 40000 at 2% per month for 5 months", "5 40,000 800 44,000"),
        ("CI on 8000 at 10% for 2.5 years compounded yearly", "2½ 9,680 484 10,164"),
        ("CI on 8000 at 10% for 1.5 years compounded half-yearly", "3 8,820 441 9,261"),
        ("At what rate does 1000 become 1331 in 3 years at CI?", "3 1,210 121 1,331"),
        ("A machine worth 625000 depreciates at 8% a year. Find its value after 2 years", "2 5,75,000 46,000 5,29,000"),
        (
            "Find the CI on 10000 for 2 years at 10% in the first year and 20% in the second year",
            "2 11,000 2,200 13,200",
        ),
    ],
)
def test_the_last_row_ends_on_the_amount(question, last):
    assert rows(question)[-1] == last.split()


def test_a_long_term_is_abridged_and_large_sums_still_fit():
    table = rows("CI on 2500000 at 7.5% for 30 years")
    assert [row[0] for row in table] == ["1", "2", "3", "4", "5", "⋮", "28", "29", "30"]
    assert Fraction(re.sub(",", "", table[-1][-1])) == round(2500000 * Fraction("1.075") ** 30, 2)


def test_the_comparison_keeps_the_questions_own_compounding():
    table = rows("CI on 8000 at 10% for 1.5 years compounded half-yearly", si_beside_ci)
    assert table[-1] == ["3", "1,200", "1,261", "61"]


@pytest.mark.parametrize(
    "question, views",
    [
        ("In how many years does a sum double at 10% simple interest?", []),
        ("SI on 5000 at 0% for 3 years", [View.TABLE]),
        ("SI on 5000 at 50% for 900 years", [View.TABLE]),
    ],
)
def test_views_need_a_definite_sum_and_a_compound_interest_within_the_limit(question, views):
    assert views_of(growth_in(answer(question))) == [View.STEPS, *views]


@pytest.mark.parametrize("question", ["CI on 1 at 0.01% for 2 years", "CI on 90 crore at 1% for 1000 years"])
def test_a_chart_is_drawn_at_any_scale(question):
    result = answer(question)
    drawing = Drawing.of(growth_in(result))
    assert drawing.compound[-1] == pytest.approx(result.answers[0].value)
    assert draw(drawing.dumps()).startswith(b"\x89PNG")
