"""Asks of a sum in parts: for the whole, for one part or for each."""

from functools import reduce
from operator import add

from calc.model import Ask, Expr, Num, Quantity, Role
from parsing.accounts import Ledger
from parsing.referents import referents
from parsing.rules.noted import compares_sums
from parsing.sheet import Mention, Sheet
from parsing.tokens import PLURAL_ENDINGS, Kind, Token

WORDS_OF_SIZE = (
    "smaller",
    "smallest",
    "larger",
    "largest",
    "bigger",
    "biggest",
    "greater",
    "छोटा",
    "छोटी",
    "बड़ा",
    "बडा",
    "बडी",
)
ASKS_FOR_BOTH = "OF AND FULL_STOP | RESPECTIVELY FIND | PLACE? [IN TO OF] AND RESPECTIVELY"
MOST_PARTS_TRIED = 3


def whole_or_parts(ledger: Ledger, wanted: Mention, words: range, whole: Expr, parts: list[Expr]) -> list[Ask]:
    sheet = ledger.sheet
    places = _parts_named(ledger, words)
    if len(places) > 1 and _are_added(sheet, wanted.at):
        return [Ask(Quantity.PRINCIPAL, reduce(add, (parts[place] for place in places)), Role.TOTAL)]
    if sheet.before(wanted.at, "WHAT PERCENT") and sheet.after(wanted.at, "BECOME"):
        raise sheet.unplaced(wanted.at, wanted.at + 1)
    wants_each = _wants_each_part(ledger, wanted, words)
    wants_a_part = bool(places) or wants_each or wanted.slot is Kind.PART
    wants_a_fraction = sheet[wanted.at].text.startswith("fraction")
    says_total = any(word == wanted.at - 1 or _is_the_total_asked(sheet, word) for word in sheet.where("TOTAL", words))
    if not wants_a_part and not says_total and _names_a_holder(sheet, wanted):
        raise sheet.unplaced(wanted.at)  # the name was not traced to a part
    wants_the_whole = not wants_a_part or (says_total and not wants_a_fraction)
    if wants_the_whole and not isinstance(whole, Num):
        return [Ask(Quantity.PRINCIPAL, whole, Role.TOTAL)]
    is_clear_which = len(places) == 1 or (places and sheet.where("AND", words))
    if not wants_each and not is_clear_which:
        raise sheet.unplaced(wanted.at)
    names_them_all = (
        sheet.where("EACH", words)
        or sheet.after(wanted.at, "DIVIDE FULL_STOP")
        or (len(parts) == 2 and sheet.after(wanted.at, ASKS_FOR_BOTH))
    )
    chosen = places if places and not names_them_all else ledger.places
    if wants_a_fraction:
        return [Ask(Quantity.OTHER, parts[place] / whole) for place in chosen]
    return [Ask(Quantity.PRINCIPAL, parts[place], Role.PART) for place in chosen]


def _is_the_total_asked(sheet: Sheet, word: int) -> bool:
    """It is not in "so as to earn 8% on the whole"."""
    is_a_base = sheet.after(word, "CAPITAL? PAR | AMOUNT PAR") or sheet.before(word, "PERCENT EVERY? [OF ON]")
    return not is_a_base and not sheet.after(word, "FREQUENCY? INTEREST")


def _are_added(sheet: Sheet, name: int) -> bool:
    """As in "the sum of the first and third parts" and "how much do B and C get together?"."""
    is_their_sum = sheet[name].text == "sum" and sheet.after(name, "OF ORDINAL PART? AND")
    return bool(is_their_sum or sheet.after(name, "AND (GET TOTAL | TOTAL GET) FULL_STOP"))


def _parts_named(ledger: Ledger, words: range) -> list[int]:
    sheet = ledger.sheet
    places = _by_share(ledger, words) or referents(sheet, ledger.drafts, words) or _by_outcome(ledger, words)
    if untraced := sheet.free("YOUNGER ELDER", words):
        raise sheet.unplaced(*untraced)
    return places


def _wants_each_part(ledger: Ledger, wanted: Mention, words: range) -> bool:
    sheet = ledger.sheet
    if (
        sheet.where("EACH RESPECTIVELY DIVIDE", words)
        or _is_plural(sheet[wanted.at])
        or sheet.after(wanted.at, "OF AND FULL_STOP")
    ):
        return True
    return bool(sheet.where("BOTH COUNT", words)) and (wanted.slot is Kind.PART or isinstance(ledger.whole, Num))


def _names_a_holder(sheet: Sheet, wanted: Mention) -> bool:
    """As in "the sum lent by Ravi"."""
    is_named_first = compares_sums(sheet) and sheet.after(wanted.at, "PLACE FULL_STOP") and sheet[wanted.at + 1].words
    is_named = is_named_first or sheet.after(wanted.at, "PLACE [BY IN AT] FULL_STOP | IN SUM FULL_STOP")
    return bool(is_named) and not sheet.has("PART REST")


def _is_plural(name: Token) -> bool:
    return name.text.endswith(PLURAL_ENDINGS) and name.text.split()[-1] not in ("savings", "was", "is")


def _by_share(ledger: Ledger, words: range) -> list[int]:
    """As in "The smaller part", where a ratio or shares fix the sizes."""
    sheet, shares = ledger.sheet, ledger.shares
    sizes = sheet.free("MORE LESS YOUNGER ELDER", words[:-1])
    if len(sizes) != 1 or not shares or not sheet.after(sizes[0], "[PART CAPITAL]"):
        return []
    sheet.use(*sizes)
    return [shares.index(max(shares) if sheet.is_a(sizes[0], "MORE ELDER") else min(shares))]


def _by_outcome(ledger: Ledger, words: range) -> list[int]:
    """As in "the smaller part", where only the working can tell which that is: each is tried."""
    sheet, parts = ledger.sheet, ledger.principals or []
    sizes = [word for word in sheet.free("MORE LESS YOUNGER ELDER", words[:-1]) if sheet[word].text in WORDS_OF_SIZE]
    if len(sizes) != 1 or not sheet.after(sizes[0], "[PART CAPITAL]") or len(parts) > MOST_PARTS_TRIED:
        return []
    sheet.use(*sizes)
    place, order = sheet.fork(*ledger.places), -1 if sheet.is_a(sizes[0], "MORE ELDER") else 1
    sheet.ordered += [(parts[place], other) if order == 1 else (other, parts[place]) for other in parts]
    return [place]
