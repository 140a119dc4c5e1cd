"""What to answer when the text gives figures and asks nothing."""

from calc.model import Ask, Convention, Fact, Quantity, Unknown
from parsing.accounts import QUANTITIES, RESULT_QUANTITIES, Ledger
from parsing.doubt import DoubtError
from parsing.reading import Reason
from parsing.sheet import Sheet
from parsing.tokens import Kind

MOST_STRAY_WORDS = 5
MOST_STRAY_WORDS_FOR_A_GUESS = 2
MOST_STRAY_WORDS_WITHOUT_NAMES = 1


def nothing_asked(ledger: Ledger, facts: list[Fact]) -> list[Ask]:
    """The figure that is lacking; with none lacking, the interest and the amount."""
    sheet = ledger.sheet
    lacking = _figures_lacking(ledger)
    if _may_ask_something_else(ledger, facts, lacking):
        raise DoubtError(Reason.NO_QUESTION)
    if facts and lacking:
        return lacking
    sheet.conventions.add(Convention.NOTHING_ASKED)
    places = ledger.places if len({account.scheme for account in ledger.accounts}) > 1 else [0]
    opens_with_it = sheet[0].text == "amount" and not sheet[0].words and sheet.has("IS") and not sheet.has("PLACE")
    leans_to_the_amount = (sheet.has("BECOME REPAY OWE END TOTAL") or opens_with_it) and not sheet.free("INTEREST")
    slots = (Kind.AMOUNT, Kind.INTEREST) if leans_to_the_amount else (Kind.INTEREST, Kind.AMOUNT)
    return [Ask(RESULT_QUANTITIES[slot], ledger.quantity(place, slot)) for slot in slots for place in places]


def _figures_lacking(ledger: Ledger) -> list[Ask]:
    figures = {
        ledger.quantity(place, slot): quantity for slot, quantity in QUANTITIES.items() for place in ledger.places
    }
    lacking = [Ask(quantity, expr) for expr, quantity in figures.items() if isinstance(expr, Unknown)]
    return [ask for ask in lacking if ask.quantity is not Quantity.PRINCIPAL or ledger.sheet.has("MONEY NUMBER")]


def _may_ask_something_else(ledger: Ledger, facts: list[Fact], lacking: list[Ask]) -> bool:
    """Bare figures speak for themselves. A story has a question, and it was not found."""
    sheet = ledger.sheet
    if any(sheet[cue].text == "how many" and sheet[cue + 1].words for cue in sheet.where("HOW_MUCH")):
        return True
    if "share_of_the_sum" in sheet.fired and len(ledger.places) == 1 and sheet.contains("FIND FULL_STOP"):
        return True
    if len(ledger.places) > 1:
        is_open_ended = len(lacking) != 1 if facts else bool(ledger.principals)
        is_open_ended |= bool(ledger.principals) and sheet.has("QUERY")
        return is_open_ended or _is_a_story(sheet)
    if not facts:
        is_wordy = sheet.stray_words > MOST_STRAY_WORDS_FOR_A_GUESS or sheet.has("TO FROM")
        return "by_elimination" in sheet.fired and is_wordy
    if not lacking:
        return any(token.symbol for token in sheet.tokens)
    return _names_no_sum(sheet) and sheet.stray_words > MOST_STRAY_WORDS_WITHOUT_NAMES


def _is_a_story(sheet: Sheet) -> bool:
    return sheet.has("WHAT HOW_MUCH") or sheet.stray_words > MOST_STRAY_WORDS or bool(sheet.free("PRINCIPAL"))


def _names_no_sum(sheet: Sheet) -> bool:
    are_results_unnamed = all(result.head is None for result in sheet.given("INTEREST AMOUNT"))
    return are_results_unnamed and not sheet.given("PRINCIPAL") and not sheet.free("CAPITAL")
