"""Sums lent at interest, one or several: most of the chapter."""

from dataclasses import replace

from parsing.builders.parts import is_in_parts, ledger_of_parts
from parsing.builders.scenarios import ledger_of_scenarios
from parsing.builders.statement import Statement
from parsing.builders.wanted import asks_of
from parsing.facts import facts_of
from parsing.rules.asking import read_cued_asks
from parsing.rules.chains import read_chain
from parsing.rules.changes import read_changes
from parsing.rules.factors import read_factors
from parsing.rules.money import read_money
from parsing.rules.multiples import a_sum_to_each, anothers_sum, count_is_no_sum
from parsing.rules.pairs import two_results_added
from parsing.rules.rate_and_time import rate_and_time_so_far_apart
from parsing.rules.schemes import read_schemes
from parsing.rules.shares import rate_borrowed_at
from parsing.rules.stages import read_stages
from parsing.rules.stems import read_uncued_asks
from parsing.rules.targets import interest_of_the_other_holder, result_against_a_figure, sum_already_there
from parsing.rules.tax import tax_on_the_interest
from parsing.rules.terms import read_rates, read_times
from parsing.rules.ties import larger_and_smaller_named, read_ties
from parsing.rules.vague import settle_vague_asks
from parsing.sheet import Sheet


def read_twists(sheet: Sheet) -> None:
    """These take their figures before the general rules can mistake them."""
    sheet.each_of(
        (
            tax_on_the_interest,
            result_against_a_figure,
            sum_already_there,
            interest_of_the_other_holder,
            two_results_added,
            count_is_no_sum,
            rate_and_time_so_far_apart,
        )
    )


def scale_the_sum(sheet: Sheet) -> None:
    sheet.first_of((a_sum_to_each, anothers_sum, larger_and_smaller_named))


STEPS = (
    read_cued_asks,
    read_twists,
    read_changes,
    read_factors,
    read_ties,
    read_chain,
    read_money,
    read_stages,
    read_rates,
    read_times,
    read_schemes,
    read_uncued_asks,
    settle_vague_asks,
    scale_the_sum,
)


def general(sheet: Sheet) -> Statement:
    for step in STEPS:
        step(sheet)
    cost = rate_borrowed_at(sheet)
    ledger = ledger_of_parts(sheet) if cost or is_in_parts(sheet) else ledger_of_scenarios(sheet)
    ledger.open_accounts()
    if cost and ledger.whole:
        ledger.borrowed = replace(ledger.accounts[0], principal=ledger.whole, rate=cost)
    facts = facts_of(ledger)
    return Statement(ledger.shown(), facts, asks_of(ledger, facts))
