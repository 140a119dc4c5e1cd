"""Multiples and shares: "doubles", "a fifth of the sum", "twice as much as", "the rate is 4 times the years"."""

from parsing.rules.factors import between, inputs, within
from parsing.rules.factors.factor import factor_at
from parsing.sheet import Sheet

RULES = (
    within.share_of_the_answer,
    within.share_of_the_rest,
    within.joins_the_change_before,
    inputs.rate_multiplied_each_year,
    inputs.rate_tied_to_time,
    inputs.several_terms_scaled,
    inputs.rate_or_time_scaled,
    inputs.sum_scaled_in_a_new_case,
    inputs.principal_changed_midway,
    between.equal_shares_of_two_sums,
    between.as_much_as_another,
    within.interest_as_a_share_of_the_amount,
    within.sum_as_a_share_of_its_result,
    between.times_the_other,
    between.times_another,
    within.interest_as_a_share,
    within.share_of_the_sum,
    within.sum_multiplied,
)


def read_factors(sheet: Sheet) -> None:
    for figure in sheet.free("TIMES SHARE PERCENT"):
        if figure in sheet.used:  # a rule for an earlier figure may have taken it
            continue
        factor = factor_at(sheet, figure)
        if factor and sheet.first_of(RULES, factor):
            sheet.use(figure)
