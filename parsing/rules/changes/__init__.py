"""More and less: "2% higher", "3 years longer", "₹90 more than the simple interest"."""

from parsing.rules.changes import sums, terms
from parsing.rules.changes.change import CHANGE, change_at
from parsing.rules.grammar import CASH
from parsing.sheet import Sheet
from parsing.tokens import Kind

MONEY_RULES = (
    sums.interest_beside_the_sum,
    sums.sum_beside_its_interest,
    sums.amount_beside_the_sum,
    sums.sum_changed_in_a_new_case,
    sums.amount_grows_further,
    sums.sum_grows_by,
    sums.more_than_another,
)
PERCENT_RULES = (
    terms.result_against_another,
    terms.sum_against_another,
    terms.rate_by_a_share_of_itself,
    terms.rate_by_points,
    terms.input_by_a_percent,
    terms.result_by_a_percent,
)
BY_FIGURE = {Kind.DURATION: (terms.longer_or_shorter,), Kind.PERCENT: PERCENT_RULES, Kind.SHARE: PERCENT_RULES}


def read_changes(sheet: Sheet) -> None:
    sheet.first_of([terms.rates_so_far_apart])
    if not sheet.has(CHANGE):
        return
    for figure in sheet.free(f"PERCENT SHARE DURATION {CASH}"):
        change = change_at(sheet, figure)
        if change and sheet.first_of(BY_FIGURE.get(sheet[figure].kind, MONEY_RULES), change):
            sheet.use(figure, change.word)
