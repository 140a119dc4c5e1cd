"""Facts from words that call the results of all the accounts equal."""

from calc.model import Fact
from parsing.accounts import Ledger
from parsing.rules.grammar import has_its_figure, is_oblique
from parsing.sheet import Sheet
from parsing.tokens import Kind

A_FIGURE_OR_A_TERM = "TOTAL? [MONEY NUMBER SHARE PERCENT TIMES RATE TIME CURRENCY BLANK COLON]"


def equal_results(ledger: Ledger) -> list[Fact]:
    """As in "Both give the same interest", "so that they get equal amounts"."""
    sheet = ledger.sheet
    asks_for_one_rate = sheet.has("EFFECTIVE AVERAGE") and sheet.asked("RATE") and ledger.holds_several_sums
    if len(ledger.places) == 1 or asks_for_one_rate:
        return []
    for word in sheet.free("EQUAL SAME IS"):
        if sheet[word].sense != "equal":
            continue
        if slot := _named_after(sheet, word) or _named_before(sheet, word):
            sheet.use(word)
            sheet.fired.append(equal_results.__name__)
            first, *others = (ledger.quantity(place, slot) for place in ledger.places)
            return [Fact(first, other) for other in others if other != first]
    return []


def _named_after(sheet: Sheet, word: int) -> Kind | None:
    """As in "the same interest"."""
    named = sheet.after(word, "FREQUENCY? <name: [INTEREST EARN AMOUNT SCHEME]> (?! [MONEY NUMBER PAR OFTEN])")
    if named and not sheet.is_a(word, "IS") and not sheet.before(word, "[AT ON]"):
        kind = named["name"].kind
        if kind is not Kind.SCHEME or _is_received(sheet, word):
            return Kind.AMOUNT if kind is Kind.AMOUNT else Kind.INTEREST
    return Kind.AMOUNT if sheet.after(word, "SUM") and _is_received(sheet, word) else None


def _is_received(sheet: Sheet, word: int) -> bool:
    if sheet.before(word, "[GET REPAY BECOME EARN PAY BOTH OWE] TO?"):
        return True
    return sheet[word].hindi and bool(sheet.after(word, ". [GET REPAY EARN]"))


def _named_before(sheet: Sheet, word: int) -> Kind | None:
    """As in "the interests are equal"."""
    if not _is_the_predicate(sheet, word) or sheet.after(word, A_FIGURE_OR_A_TERM):
        return None
    leading = sheet.where("INTEREST EARN AMOUNT CAPITAL RATE TIME PART", range(sheet.clause(word).start, word))
    names = [name for name in leading if not is_oblique(sheet, name) and not has_its_figure(sheet, name)]
    if not names and sheet.before(word, "BECOME") and not sheet.where("INTEREST", leading):
        return Kind.AMOUNT
    if not names or sheet.is_a(names[-1], "RATE TIME"):
        return None
    if sheet.where("INTEREST EARN", names):
        return Kind.INTEREST
    return Kind.AMOUNT if _have_grown(sheet, names, sheet.clause(word)) else None


def _is_the_predicate(sheet: Sheet, word: int) -> bool:
    return bool(
        sheet.is_a(word, "IS") or sheet.before(word, "[IS BECOME]") or sheet.after(word, "[IS BECOME GET PART]")
    )


def _have_grown(sheet: Sheet, names: list[int], clause: range) -> bool:
    """The sums named are those at the end of the term."""
    amounts = [name for name in names if sheet[name].sense == "amount"]
    is_dated = amounts and (
        sheet.where("DURATION", clause)
        or sheet.before(amounts[0], "DURATION RESPECTIVELY IF")
        or sheet.after(amounts[0], "OF [TOTAL COUNT BOTH]+ PART")
    )
    includes_interest = any(sheet.is_a(word + 1, "SCHEME") for word in sheet.where("INCLUDING", clause))
    has_a_word_of_growth = sheet.where("AMOUNT", names) or sheet.where("GET BECOME REPAY AFTER END HOW_LONG", clause)
    return any((is_dated, includes_interest, has_a_word_of_growth))
