"""Which of the sums stated is the whole, and which part each of the others is."""

from calc.model import Expr, Num, Unknown
from parsing.accounts import Ledger
from parsing.drafts import Draft, distance_to
from parsing.referents import referents
from parsing.rules.shares import is_called_a_part, is_called_the_whole
from parsing.sheet import Sheet


def whole_and_parts(ledger: Ledger) -> tuple[Expr | None, dict[int, Expr]]:
    sheet, drafts = ledger.sheet, ledger.drafts
    sums: dict[Expr, int] = {}
    for mention in sheet.given("PRINCIPAL"):
        if isinstance(mention.value, Expr):
            sums.setdefault(mention.value, mention.at)
    largest = max(sums, key=lambda value: value.value if isinstance(value, Num) else 0, default=None)
    whole = largest if largest and _is_the_whole(ledger, sums[largest], len(sums)) else None
    others = {value: at for value, at in sums.items() if value != whole}
    places = (
        range(len(drafts)) if len(others) == len(drafts) else [_place_of(sheet, drafts, at) for at in others.values()]
    )
    if len(set(places)) < len(others):
        raise sheet.unplaced(*others.values())
    return whole, dict(zip(places, others, strict=True))


def _is_the_whole(ledger: Ledger, at: int, sums: int) -> bool:
    sheet, count = ledger.sheet, len(ledger.drafts)
    if sheet.before(at, "ORDINAL ([PART CAPITAL] [IS COMMA] | IS OF) | IF PART (AT PERCENT)? IS"):
        return False
    if sums == 1 and (_is_one_accounts_own(ledger, at) or _is_the_whole_asked(sheet)):
        return False
    if sums > count or at == sheet.whole_at or is_called_the_whole(sheet, at):
        return True
    if any(mention.at == at and sheet.is_a(mention.head, "PART") for mention in sheet.given("PRINCIPAL")):
        return False
    is_beside_an_open_sum = any(
        isinstance(m.value, Unknown) and not sheet[m.at].symbol for m in sheet.given("PRINCIPAL")
    )
    if is_beside_an_open_sum or (sums == count and not sheet.has("REST ORDINAL")):
        return False
    has_shares = sheet.has("RATIO") or sheet.given("PART")
    if sums == 1 and has_shares and sheet.where("ORDINAL", sheet.phrase(at)):
        return False
    return not is_called_a_part(sheet, at, ledger.blended_rate is not None)


def _is_the_whole_asked(sheet: Sheet) -> bool:
    return any(sheet.before(ask.at, "CUE IS? TOTAL") for ask in sheet.asked("PRINCIPAL"))


def _is_one_accounts_own(ledger: Ledger, at: int) -> bool:
    """As in "…in three schemes. If ₹1,800 was lent at 8%, find the total sum"."""
    sheet, words = ledger.sheet, ledger.sheet.phrase(at)
    is_told_later = _is_told_later(sheet, ledger.drafts, at)
    if (
        not is_told_later
        or sheet.where("TOTAL BOTH COUNT DIVIDE CUE", words)
        or not sheet.where("PLACE PERCENT", words)
        or sheet.after(at, "IN [COMMA AND]+ IN RATIO_WORD")
    ):
        return False
    return len(_pointed_to(sheet, ledger.drafts, at)) == 1


def _pointed_to(sheet: Sheet, drafts: list[Draft], at: int) -> list[int]:
    """A name that ends the phrase is among the words of the token that follows it."""
    words = sheet.phrase(at)
    places = referents(sheet, drafts, words)
    return places or (referents(sheet, drafts, [words.stop]) if _is_told_later(sheet, drafts, at) else [])


def _is_told_later(sheet: Sheet, drafts: list[Draft], at: int) -> bool:
    return all(draft.dealt and min(draft.dealt) < sheet.sentence(at).start for draft in drafts)


def _place_of(sheet: Sheet, drafts: list[Draft], at: int) -> int:
    pointed = _pointed_to(sheet, drafts, at)
    return pointed[0] if len(pointed) == 1 else min(range(len(drafts)), key=lambda p: distance_to(sheet, drafts[p], at))
