"""Settles what "the sum", "the amount" and "how much" ask for, once the figures are read."""

from calc.model import Quantity
from parsing.rules.grammar import CASH
from parsing.rules.roles.figure import Figure
from parsing.rules.sum_asked import same_sum_on_new_terms, slot_meant, verb_after
from parsing.sheet import Mention, Sheet
from parsing.tokens import Kind

AGAINST_A_FIGURE = "MORE [MONEY NUMBER] | HOW_MUCH [MONEY CAPITAL] MORE INTEREST | SE HOW_MUCH [MORE LESS]"


def settle_vague_asks(sheet: Sheet) -> None:
    sheet.first_of([two_rates_apart])
    for ask in sheet.asks:
        if sheet.is_a(ask.at, "MORE") and sheet.given("EXCESS") and not sheet.where("HEAD", sheet.clause(ask.at)):
            ask.slot = Kind.EXCESS
        elif _extra_means_interest(sheet, ask) or _echoes_an_interest(sheet, ask):
            ask.slot = Kind.INTEREST
        elif ask.slot is Kind.GAIN and sheet.is_a(ask.at, "PERCENT_SIGN") and not _has_two_cases(sheet):
            ask.slot = Kind.MORE
        elif _earning_means_gain(sheet, ask):
            ask.slot = Kind.GAIN
        elif _is_vague(sheet, ask):
            ask.slot = slot_meant(sheet, ask)
            if ask.slot is Kind.AMOUNT and (sheet.before(ask.at, "ORIGINAL") or _is_the_open_sum(sheet, ask)):
                raise sheet.unplaced(ask.at)


def _is_the_open_sum(sheet: Sheet, ask: Mention) -> bool:
    """If "a certain sum… find the sum" seems to ask for an amount, some figure has been taken for the principal."""
    if (
        not sheet.is_a(ask.at, "SUM")
        or sheet[ask.at].sense == "amount"
        or not sheet.after(ask.at, "[IS FIND HOW_MUCH WHAT COLON]* FULL_STOP")
    ):
        return False
    if same_sum_on_new_terms(sheet, ask):
        return False
    first = sheet.where(f"CAPITAL {CASH}")[0]
    is_open = sheet.before(first, "CERTAIN") or sheet[first].words[-1:] == ("a",)
    has_its_figure = sheet.is_a(first, CASH) or sheet.after(first, f"[OF SUM COMMA]* [{CASH}]")
    return bool(is_open) and not has_its_figure and not sheet.where("DURATION AFTER END", sheet.phrase(ask.at))


def _extra_means_interest(sheet: Sheet, ask: Mention) -> bool:
    """As in "how much extra does he pay?", with nothing to compare."""
    is_extra = ask.slot in (Kind.GAIN, Kind.DIFFERENCE) and not sheet.is_a(ask.at, "DIFFERENCE PERCENT_SIGN")
    is_against_a_figure = sheet.is_a(ask.at, "LESS") or sheet.contains(AGAINST_A_FIGURE)
    return is_extra and not _has_two_cases(sheet) and not is_against_a_figure


def _echoes_an_interest(sheet: Sheet, ask: Mention) -> bool:
    """In "it gives ₹840 as interest at 7%; what will it give at 10%?" the verb keeps its meaning."""
    verb, interests = verb_after(sheet, ask), sheet.given("INTEREST")
    if ask.slot is not Kind.AMOUNT or not sheet.is_a(ask.at, "CUE") or not sheet.is_a(verb, "PAY") or not interests:
        return False
    is_a_total = sheet.given("AMOUNT") or sheet.where("TOTAL", sheet.clause(ask.at)) or sheet.has("BORROW")
    return not is_a_total and Figure(sheet, interests[0].at).sense == "give"


def _earning_means_gain(sheet: Sheet, ask: Mention) -> bool:
    """As in "how much does he make?", of one who borrows and lends."""
    is_a_sum_earned = ask.slot in (Kind.SUM, Kind.AMOUNT) and sheet.after(ask.at, "[EARN GAIN]")
    if not is_a_sum_earned and (ask.slot is not Kind.INTEREST or not sheet.is_a(ask.at, "CUE")):
        return False
    return sheet.contains("BORROW .* LEND") and len(sheet.given("PRINCIPAL")) == 1 and _has_two_cases(sheet)


def _is_vague(sheet: Sheet, ask: Mention) -> bool:
    if ask.added or ask.target:
        return False
    if ask.slot is Kind.AMOUNT:
        return sheet[ask.at].sense == "amount" or sheet.is_a(ask.at, "CUE")
    return ask.slot in (Kind.SUM, Kind.VALUE)


def _has_two_cases(sheet: Sheet) -> bool:
    columns = [{(m.value, m.per_year) for m in sheet.given(slot)} for slot in ("PRINCIPAL", "RATE", "TIME", "SCHEME")]
    has_a_change = any(
        sheet.before(m.at, "BY") or sheet.after(m.at, "FREQUENCY? [MORE LESS]") for m in sheet.given("RATE TIME")
    )
    return any(len(column) > 1 for column in columns) or has_a_change or sheet.has("THAN INSTEAD DIVIDE")


def two_rates_apart(sheet: Sheet) -> bool:
    """To ask "the difference between their rates" is to give each account a rate of its own."""
    if sheet.given("RATE"):
        return False
    for at in (ask.at for ask in sheet.asked("DIFFERENCE")):
        is_named = sheet.after(at, "[OF IN] ITSELF? COUNT? RATE") or sheet.before(at, "RATE [MEIN KA] HOW_MUCH?")
        words = sheet.clause(at)
        is_all_that_is_named = sheet.where("RATE", words) and not sheet.where("INTEREST AMOUNT SUM", words)
        if is_named or is_all_that_is_named or sheet.is_a(at, "RATE"):
            sheet.use(*(word for word in sheet.where("MORE LESS") if sheet.after(word, "RATE")))
            sheet.mentions += [Mention(Kind.RATE, place, sheet.unknown(Quantity.RATE)) for place in (at - 1, at)]
            return True
    return False
