"""A sum in parts: each part is an account, and shares, ratios and the total tie their principals together."""

from functools import reduce
from operator import add, sub

from quicktions import Fraction

from calc.model import YEARLY, Convention, Expr, Fact, Num, Quantity
from parsing.accounts import Ledger
from parsing.builders.whole import whole_and_parts
from parsing.drafts import Draft, count_accounts, sort_into_drafts
from parsing.referents import order_of_a_ratio
from parsing.rules.money import SUMS_EARN_ALIKE
from parsing.rules.noted import compares_sums, varies
from parsing.rules.shares import blended_rate, is_called_the_whole, shares_of, times_from_ages
from parsing.sheet import Mention, Relative, Sheet
from parsing.tokens import Kind

TERMS = (Kind.RATE, Kind.TIME, Kind.SCHEME)
EQUAL_TO_ANOTHER_SUMS = (
    "CERTAIN CAPITAL ~* [IS AS] (?! FIGURE) | ON OTHER SUM"
    " | INTEREST [^FULL_STOP MONEY]* ON CAPITAL [AT FOR] ~* INTEREST ~* ON (CAPITAL OF)? MONEY"
)
EARNS_AS_ANOTHER_DOES = (
    "[SAME EQUAL] INTEREST ~* AS [MONEY NUMBER WHAT] | GET SAME INTEREST ~* FROM | MONEY PAR ~* INTEREST ~* INTEREST IS"
)
GAP_BETWEEN_PARTS = "(COUNT SUM | ^ AND) TOTAL PLACE? MONEY | PRINCIPAL LEND IN IS HOW_MUCH [MORE LESS] THAN"
REST_OF_A_LOAN_LENT_ON = "BORROW MONEY AT PERCENT [^PERCENT]* LEND REST"
RATIO_OF_RESULTS = "RATIO_WORD OF [INTEREST AMOUNT] | [INTEREST AMOUNT] (KA | IS IN) RATIO_WORD"


def is_in_parts(sheet: Sheet) -> bool:
    if not _has_several_accounts(sheet) or any(isinstance(given.value, Relative) for given in sheet.given("PRINCIPAL")):
        return False
    rules = (
        said_to_be_divided,
        shared_to_come_out_equal,
        sums_compared,
        total_given_and_a_part_asked,
        sums_asked_in_a_ratio,
        total_at_two_rates_earns_alike,
        total_and_some_of_its_parts,
        two_sums_earn_alike,
    )
    return sheet.first_of(rules)


def _has_several_accounts(sheet: Sheet) -> bool:
    has_several_terms = count_accounts(sheet, {slot: sheet.given(slot.name) for slot in TERMS}) > 1
    counts_its_parts = sheet.has("DIVIDE PART") and sheet.has("COUNT BOTH RATIO")
    asks_the_rate_of_the_rest = sheet.has("REST") and sheet.asked("RATE") and len(sheet.given("PRINCIPAL")) == 2
    return any((has_several_terms, sheet.has("AGE"), counts_its_parts, asks_the_rate_of_the_rest))


def said_to_be_divided(sheet: Sheet) -> bool:
    """As in "lent in two parts", "a third at 5% and the rest at 8%"."""
    is_lent_on = sheet.asked("GAIN") and sheet.has("BORROW") and not sheet.has("PART")
    if is_lent_on:
        return False
    shares, sums = sheet.given("PART"), sheet.given("PRINCIPAL")
    is_named = sheet.free("RATIO REST AGE") or (sheet.has("PART DIVIDE") and not sheet.asked("TIMES"))
    swaps_open_sums = sheet.has("SWAP") and len(sums) < 2
    is_a_share_of_a_total = shares and any(sheet.before(mention.at, "TOTAL CAPITAL? OF") for mention in sums)
    return any((is_named, swaps_open_sums, len(shares) > 1, is_a_share_of_a_total))


def shared_to_come_out_equal(sheet: Sheet) -> bool:
    """One sum at one rate cannot reach the same result in two different times, so it must be in parts."""
    if sheet.given("INTEREST AMOUNT") or sheet.has("CERTAIN") or sheet.asked("RATE TIME INTEREST DIFFERENCE"):
        return False
    has_one_of_each = all(len({m.value for m in sheet.given(slot)}) == 1 for slot in ("PRINCIPAL", "RATE", "SCHEME"))
    return has_one_of_each and sheet.says("equal") and sheet.contains("IF ~* (IS | [GET EARN] [SAME EQUAL])")


def sums_compared(sheet: Sheet) -> bool:
    """As in "₹500 more at 8% than at 6%"."""
    return any(comparison.slot is Kind.PRINCIPAL for comparison in sheet.comparisons)


def total_given_and_a_part_asked(sheet: Sheet) -> bool:
    """As in "₹9,000 in two schemes… how much in the first?"."""
    results = sheet.given("INTEREST AMOUNT")
    asks_their_ratio = (
        results and sheet.contains("CUE IS? RATIO_WORD OF CAPITAL") and len(sheet.given("PRINCIPAL")) == 1
    )
    asks_their_gap = sheet.contains(GAP_BETWEEN_PARTS) and sheet.asked("DIFFERENCE")
    is_asked = sheet.asked("PRINCIPAL") or asks_their_ratio or asks_their_gap
    if not sheet.given("PRINCIPAL") or not is_asked or len(results) > 1:
        return False
    if sheet.contains(EQUAL_TO_ANOTHER_SUMS) and len(sheet.given("RATE")) < 3:
        return False  # "the SI on a certain sum equals that on ₹4,000"
    if not results and sheet.contains(EARNS_AS_ANOTHER_DOES) and not sheet.has("COUNT BOTH EACH TOTAL"):
        return False
    if sheet.comparisons and not results:
        return sheet.contains("COUNT (?! ORDINAL) | TOTAL (?! INTEREST)")
    return sheet.has("COUNT BOTH EACH RESPECTIVELY TOTAL AND") or len({rate.value for rate in sheet.given("RATE")}) > 1


def total_at_two_rates_earns_alike(sheet: Sheet) -> bool:
    """As in "took a total of ₹56,000 at 7% and 21%, and pays equal interest on both"."""
    sums = sheet.given("PRINCIPAL")
    is_of_both = sheet.has("COUNT") and sheet.has("BOTH") and not sheet.asked("RATE TIME") and not varies(sheet, "TIME")
    is_a_total = len(sums) == 1 and (is_of_both or is_called_the_whole(sheet, sums[0].at))
    return (
        is_a_total
        and sheet.contains("[EQUAL SAME] INTEREST")
        and len(sheet.given("RATE")) == 2
        and not sheet.given("INTEREST")
    )


def total_and_some_of_its_parts(sheet: Sheet) -> bool:
    """As in "a total of ₹9,000 at 5%, 8% and 10%; ₹2,000 in the first and ₹3,000 in the second"."""
    sums = sheet.given("PRINCIPAL")
    if len(sums) < 2 or len(sums) != len(sheet.given("RATE")):
        return False
    is_in_them_all = sheet.after(sums[0].at, "IS? PLACE? IN COUNT") and sheet.where("ORDINAL", sheet.phrase(sums[1].at))
    return bool(sheet.before(sums[0].at, "TOTAL OF") or (is_in_them_all and sheet.where("PERCENT", range(sums[1].at))))


def two_sums_earn_alike(sheet: Sheet) -> bool:
    """As in "two sums lent at 6% and 9% give equal interest", where neither is stated with its rate."""
    return sheet.contains(SUMS_EARN_ALIKE) and not sheet.contains("MONEY [AT FOR]")


def sums_asked_in_a_ratio(sheet: Sheet) -> bool:
    """As in "two sums earn the same interest… find their ratio"."""
    is_blended = sheet.contains("PERCENT ON TOTAL | TOTAL PAR PERCENT")
    if not sheet.asked("RATIO_WORD") or not (sheet.says("equal") or is_blended):
        return False
    return not sheet.contains(RATIO_OF_RESULTS) and not sheet.contains("(?<! GET) [EQUAL SAME] [SUM PRINCIPAL]")


def ledger_of_parts(sheet: Sheet) -> Ledger:
    if len(sheet.given("RATE")) == 2 and (lent_on := next(sheet.find(REST_OF_A_LOAN_LENT_ON), None)):
        raise sheet.unplaced(lent_on.span.stop - 1)  # the first rate is on all of the loan
    if multiples := [m.at for m in sheet.given("AMOUNT") if isinstance(m.value, Relative) and sheet.after(m.at, "AS")]:
        raise sheet.unplaced(*multiples)  # "twice as much" is a part, and no result
    sheet.first_of([only_the_rest_is_divided])
    sheet.first_of([times_from_ages])
    blended = blended_rate(sheet)
    sheet.first_of([one_year_assumed])
    if blended and not sheet.given("TIME") and not sheet.asked("TIME"):
        sheet.mentions.append(Mention(Kind.TIME, 0, Num(YEARLY)))  # any time would do
    ledger = Ledger(sheet, _drafts_of_parts(sheet), blended_rate=blended)
    whole, parts = whole_and_parts(ledger)
    ledger.shares = _shares_in_order(sheet, ledger.drafts)
    sheet.use(*sheet.where("PART DIVIDE"))
    if whole or ledger.shares or sheet.asked("PRINCIPAL SYMBOL PART RATIO_WORD"):
        sheet.use(*sheet.where("REST"))
    if ledger.shares:
        _tie_by_shares(ledger, whole, parts)
    else:
        _tie_by_the_total(ledger, whole, parts)
    return ledger


def _drafts_of_parts(sheet: Sheet) -> list[Draft]:
    columns = {slot: _first_mentions(sheet, slot) for slot in TERMS}
    if _the_rest_has_no_rate(sheet):
        columns[Kind.RATE] += sheet.asked("RATE")
    count = max(count_accounts(sheet, columns), 2, *(len(sheet[ratio].terms) for ratio in sheet.free("RATIO")))
    return sort_into_drafts(sheet, columns, count)


def _shares_in_order(sheet: Sheet, drafts: list[Draft]) -> list[Fraction]:
    ratios = sheet.free("RATIO")
    shares = shares_of(sheet, len(drafts))
    if not shares or len(ratios) != 1:
        return shares
    return [share for _, share in sorted(zip(order_of_a_ratio(sheet, drafts, ratios[0]), shares, strict=True))]


def _tie_by_shares(ledger: Ledger, whole: Expr | None, parts: dict[int, Expr]) -> None:
    ledger.whole = whole or ledger.sheet.unknown(Quantity.PRINCIPAL)
    ledger.principals = [ledger.whole * share for share in ledger.shares]
    ledger.facts += [Fact(ledger.principals[place], part) for place, part in parts.items()]


def _tie_by_the_total(ledger: Ledger, whole: Expr | None, parts: dict[int, Expr]) -> None:
    ledger.principals = _principals(ledger.sheet, len(ledger.drafts), whole, parts)
    total = reduce(add, ledger.principals)
    ledger.whole = whole or total
    if whole and len(parts) == len(ledger.drafts):
        ledger.facts.append(Fact(total, whole))


def only_the_rest_is_divided(sheet: Sheet) -> bool:
    """As in "gave half of his ₹84,000 to his wife and divided the rest"."""
    rest = next(sheet.find("AND [DIVIDE LEND] REST"), None)
    figures = [m for m in sheet.given("PRINCIPAL AMOUNT PART") if rest and m.at < rest.span.start]
    if not rest or len(figures) != 2 or any(rate.at < rest.span.start for rate in sheet.given("RATE")):
        return False
    held, spent = sorted(figures, key=lambda m: -m.value.value if isinstance(m.value, Num) else 0)
    if not isinstance(held.value, Num) or not isinstance(spent.value, Num | Relative):
        return False
    sheet.mentions.remove(spent)
    outlay = held.value.value * spent.value.times if isinstance(spent.value, Relative) else spent.value.value
    held.slot, held.value = Kind.PRINCIPAL, Num(held.value.value - outlay)
    sheet.whole_at = held.at
    return True


def one_year_assumed(sheet: Sheet) -> bool:
    """Books that give the interest of parts and no term mean a year's."""
    interests = sheet.given("INTEREST")
    interests += [
        Mention(Kind.INTEREST, other.at) for other in sheet.comparisons if other.slot is Kind.INTEREST and other.plus
    ]
    interests += sheet.asked("INTEREST") if sheet.says("equal") else []
    if not interests or sheet.given("TIME") or sheet.asked("TIME") or sheet.has("TIME UNIT AGE"):
        return False
    sheet.conventions.add(Convention.ONE_YEAR)
    sheet.mentions.append(Mention(Kind.TIME, interests[0].at, Num(YEARLY)))
    return True


def _the_rest_has_no_rate(sheet: Sheet) -> bool:
    rates = [rate.at for rate in sheet.given("RATE")]
    if len(rates) == 1 and sheet.has("RATIO") and sheet.says("equal"):
        return True
    if (
        len(rates) == 1
        and compares_sums(sheet)
        and any(sheet.where("ORDINAL OTHER", sheet.clause(ask.at)) for ask in sheet.asked("RATE"))
    ):
        return True
    return sheet.has("REST") and not any(at in sheet.phrase(rest) for rest in sheet.where("REST") for at in rates)


def _first_mentions(sheet: Sheet, slot: Kind) -> list[Mention]:
    """A figure repeated after the parts are set out ("how much at 8%?") points to one, and makes no new one."""
    mentions = sheet.given(slot.name)
    places = [ask.at for ask in sheet.asks] + [comparison.at for comparison in sheet.comparisons]
    start = min((sheet.clause(at).start for at in places), default=len(sheet.tokens))
    return [m for i, m in enumerate(mentions) if m.at < start or all(m.value != other.value for other in mentions[:i])]


def _principals(sheet: Sheet, count: int, whole: Expr | None, parts: dict[int, Expr]) -> list[Expr]:
    """With a total, the last open part is what the others leave."""
    open_places = [place for place in range(count) if place not in parts]
    last = open_places.pop() if whole and open_places else None
    known = parts | {place: sheet.unknown(Quantity.PRINCIPAL) for place in open_places}
    if whole and last is not None:
        known[last] = reduce(sub, known.values(), whole)
    return [known[place] for place in range(count)]
