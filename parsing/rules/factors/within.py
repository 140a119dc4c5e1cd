"""Shares and multiples within one account: "a third of the sum", "doubles"."""

from dataclasses import replace

from calc.model import Num
from parsing.rules.factors.between import compare
from parsing.rules.factors.factor import Factor, is_placed, slot_of
from parsing.rules.grammar import CASH, is_called_amount
from parsing.sheet import Comparison, Mention, Relative, Sheet
from parsing.tokens import Kind

SUM_AS_THE_SUBJECT = (
    "(^ | [JOINT COMMA MEIN AFTER]) <name: [CAPITAL AMOUNT]> (IS | COMMA? (DURATION KA)? [INTEREST AMOUNT] KA)"
)


def share_of_the_answer(sheet: Sheet, factor: Factor) -> bool:
    """As in "find 40% of the sum"."""
    ask = next((ask for ask in sheet.asks if ask.at == factor.base), None)
    if not ask or not (sheet[ask.at].hindi or sheet.before(factor.at, "CUE IS? | [FULL_STOP THEN COMMA]")):
        return False
    ask.value = Relative(ask.slot, factor.size)
    return True


def share_of_the_rest(sheet: Sheet, factor: Factor) -> bool:
    """As in "half of the remainder"."""
    if slot_of(sheet, factor.base) is not Kind.REST:
        return False
    sheet.note(Mention(Kind.PART, factor.at, Relative(Kind.REST, factor.size), factor.base))
    return True


def joins_the_change_before(sheet: Sheet, factor: Factor) -> bool:
    """As in "the interest is ₹900 more than a quarter of the sum", and "₹800 more than twice that"."""
    if not sheet.before(factor.at, f"[{CASH}] [MORE LESS] THAN") or slot_of(sheet, factor.base) not in (
        Kind.PRINCIPAL,
        None,
    ):
        return False
    for interest in sheet.given("INTEREST"):
        if interest.at == factor.at - 3 and isinstance(interest.value, Relative):
            interest.value = replace(interest.value, times=factor.size)
            return True
    if (
        not sheet.comparisons
        or sheet.comparisons[-1].slot is not Kind.PRINCIPAL
        or not sheet.after(factor.at, "SAME | OF AT")
    ):
        return False
    compare(sheet, Comparison(Kind.PRINCIPAL, factor.at, times=factor.size, than=range(0)))
    return True


def interest_as_a_share_of_the_amount(sheet: Sheet, factor: Factor) -> bool:
    """As in "the interest on a sum is 2/5 of the amount"."""
    base = factor.base
    if base is None or slot_of(sheet, factor.subject) is not Kind.INTEREST:
        return False
    if not _names_the_total(sheet, base) or sheet.after(base, "ON"):
        return False
    sheet.use(base)
    sheet.note(Mention(Kind.INTEREST, factor.at, Relative(Kind.AMOUNT, factor.size), factor.subject))
    return True


def sum_as_a_share_of_its_result(sheet: Sheet, factor: Factor) -> bool:
    """As in "the principal is 80% of the amount" and "the amount is 5 times the interest"."""
    base = factor.base
    if base is None or not factor.size or not sheet.is_a(base, "AMOUNT INTEREST") or sheet.after(base, "ON MONEY"):
        return False
    hit = sheet.before(factor.at, SUM_AS_THE_SUBJECT)
    if not hit or sheet.where("PERCENT", range(factor.at)):
        return False
    is_the_total = _names_the_total(sheet, hit.at("name")) and not hit["name"].words
    slot = Kind.AMOUNT if is_the_total else Kind.PRINCIPAL
    if slot is sheet[base].kind:
        return False
    sheet.note(Mention(sheet[base].kind, factor.at, Relative(slot, 1 / factor.size), base))
    return True


def _names_the_total(sheet: Sheet, base: int) -> bool:
    """With "sum" for the principal, "amount" is the total."""
    if sheet.is_a(base, "AMOUNT"):
        return True
    if not is_called_amount(sheet, base) or sheet.before(base, "[SAME CERTAIN]"):
        return False
    return all("amount" not in sheet[name].text for name in sheet.where("SUM PRINCIPAL") if name != base)


def interest_as_a_share(sheet: Sheet, factor: Factor) -> bool:
    """As in "the interest is 1/9 of the sum"."""
    name = _interest_named(sheet, factor)
    is_of_it = factor.base is None and sheet.after(factor.at, "OF [AND COMMA FULL_STOP]")
    is_of_the_sum = is_of_it or slot_of(sheet, factor.base) is Kind.PRINCIPAL
    if name is None or not is_of_the_sum or sheet.before(factor.at, "BY PLACE") or _is_said_of_the_sum(sheet, factor):
        return False
    slot = Kind.EXCESS if sheet.is_a(name, "EXCESS") else Kind.INTEREST
    sheet.note(Mention(slot, factor.at, Relative(Kind.PRINCIPAL, factor.size), name))
    return True


def _interest_named(sheet: Sheet, factor: Factor) -> int | None:
    if sheet.is_a(factor.subject, "INTEREST EXCESS"):
        return factor.subject
    if sheet.before(factor.at, "CAPITAL EARN") and sheet[factor.at - 1].text.startswith("earn"):
        return factor.at - 1
    later = sheet.after(factor.end, "(IS [PAY GET]?)? [AS KA]? <name: INTEREST> (?! PAR)")
    return later.at("name") if later else None


def _is_said_of_the_sum(sheet: Sheet, factor: Factor) -> bool:
    """As in "simple interest doubles a sum" and "…for a sum to be 3 times itself"."""
    if factor.base is None:
        return False
    is_a_verb = sheet[factor.at].text.endswith("les")
    is_itself = sheet[factor.base].text == "itself" and sheet.before(
        factor.at, "(?<! ON) (?<! ON CERTAIN) CAPITAL TO? [IS BECOME]"
    )
    is_made_so = factor.size > 1 and sheet.before(factor.at, "INTEREST CAPITAL")  # "interest makes a loan 5/4 of…"
    return is_a_verb or bool(is_itself or is_made_so)


def _is_what_it_grew_to(sheet: Sheet, factor: Factor) -> bool:
    """As in "…for two years, and then puts half of the amount in…"."""
    is_the_amount = factor.base is not None and sheet[factor.base].sense == "amount"
    return is_the_amount and bool(sheet.before(factor.at, "DURATION [COMMA AND FULL_STOP]* THEN PLACE"))


def share_of_the_sum(sheet: Sheet, factor: Factor) -> bool:
    """As in "lends a third of his money at 7%"."""
    if not _is_a_part(sheet, factor):
        return False
    if sheet.before(factor.at, "[MORE LESS] THAN") and sheet.comparisons:
        compare(sheet, Comparison(Kind.PRINCIPAL, factor.at, times=factor.size, than=range(0)))
        return True
    base = slot_of(sheet, factor.base)
    if _is_what_it_grew_to(sheet, factor):
        base = Kind.AMOUNT
    has_earned = base is Kind.INTEREST or bool(sheet.where("PERCENT", range(factor.at)))
    whole = base if (base is Kind.AMOUNT or base is Kind.INTEREST) and has_earned else Kind.PRINCIPAL
    sheet.note(Mention(Kind.PART, factor.at, Relative(whole, factor.size, earlier=True)))
    return True


def _is_a_part(sheet: Sheet, factor: Factor) -> bool:
    if factor.size < 1 and sheet.given("PART") and sheet.before(factor.at, "AND OTHER?"):
        return True
    if factor.size < 1 and (sheet.after(factor.at, "OF IS AT PERCENT") or sheet.before(factor.at, "BY PLACE")):
        return True
    if factor.size < 1:
        return not sheet.before(factor.at, "BECOME | EARN IS") and not sheet.is_a(factor.subject, "INTEREST")
    if factor.base is None or not is_placed(sheet, factor) or sheet.before(factor.at, "[REPAY GET] | INTEREST CAPITAL"):
        return False
    return factor.size == 1 or sheet.has("PLACE DIVIDE")


def sum_multiplied(sheet: Sheet, factor: Factor) -> bool:
    """As in "a sum doubles", "becomes 7/5 of itself"."""
    if _is_said_of_the_interest(sheet, factor) or slot_of(sheet, factor.base) not in (Kind.PRINCIPAL, None):
        return False
    if sheet.before(factor.at, "IF SUM IS") and sheet.after(factor.at, "[AND COMMA] [RATE TIME] IS? [SHARE TIMES]"):
        sheet.note(Mention(Kind.PRINCIPAL, factor.at, Relative(Kind.PRINCIPAL, factor.size, earlier=True)))
        return True
    sheet.use(*sheet.where("MORE", range(factor.at - 2, factor.at)))
    if sheet.after(factor.at, "SE MORE"):
        sheet.use(factor.at + 2)
    if restated := sheet.after(factor.at, f"TO <amount: [{CASH}]>"):
        sheet.note(Mention(Kind.AMOUNT, restated.at("amount"), Num(restated["amount"].value)))
        if factor.size and not sheet.where(CASH, range(factor.at)):
            sheet.note(Mention(Kind.PRINCIPAL, factor.at, Num(restated["amount"].value / factor.size)))
    else:
        name = factor.subject if sheet.is_a(factor.subject, "AMOUNT") else None
        sheet.note(Mention(Kind.AMOUNT, factor.at, Relative(Kind.PRINCIPAL, factor.size), name))
    return True


def _is_said_of_the_interest(sheet: Sheet, factor: Factor) -> bool:
    if not sheet.is_a(factor.subject, "INTEREST EXCESS"):
        return False
    return not sheet.before(factor.at, "(?<! [ON CERTAIN]) CAPITAL") and not _is_said_of_the_sum(sheet, factor)
