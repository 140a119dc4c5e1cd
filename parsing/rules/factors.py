"""Multiples and shares: "doubles", "a fifth of the sum", "twice as much as", "the rate is 4 times the years"."""

from dataclasses import dataclass, replace
from fractions import Fraction

from calc.model import Num
from parsing.rules.changes import compared_quantity
from parsing.rules.grammar import CASH, subject_of
from parsing.sheet import Comparison, Mention, Relative, Sheet
from parsing.tokens import Kind

BASES = "CAPITAL AMOUNT INTEREST EXCESS RATE TIME ITSELF REST MONEY VALUE PART"
AS_THE_SUM = "CAPITAL ITSELF MONEY VALUE PART"


@dataclass(frozen=True, slots=True)
class Factor:
    """`subject` is `size` times `base`; the text may leave out either."""

    at: int
    size: Fraction
    subject: int | None
    base: int | None


def read_factors(sheet: Sheet) -> None:
    for index in sheet.free("TIMES SHARE PERCENT"):
        base = _base_of(sheet, index)
        is_percent = sheet.is_a(index, "PERCENT")
        is_a_share = base is not None or not is_percent or _is_percent_of_it(sheet, index)
        if is_a_share and not sheet[index].symbol and index not in sheet.used:
            subject = (
                None
                if _goes_on_comparing(sheet, index)
                else subject_of(sheet, index if base is None else min(index, base))
            )
            factor = Factor(index, sheet[index].value / (100 if is_percent else 1), subject, base)
            if sheet.first_of(RULES, factor):
                sheet.use(index)


def _goes_on_comparing(sheet: Sheet, figure: int) -> bool:
    """As the second figure does in "C is 150% of A and 240% of B"."""
    follows_another = any(other.at in sheet.clause(figure) and other.times != 1 for other in sheet.comparisons)
    return follows_another and bool(sheet.before(figure, "AND"))


def _base_of(sheet: Sheet, figure: int) -> int | None:
    hindi = sheet.before(figure, f"<base: [{BASES}]> (KA | (?<= [INTEREST ITSELF]) SE)")
    if not sheet.is_a(figure, "PERCENT"):
        named = sheet.after(
            figure,
            f"(OF | AS | MORE? THAN)? (ITSELF (?= AMOUNT))? [SAME CERTAIN TOTAL ORIGINAL ORDINAL]{{0,2}} <base: [{BASES}]>",
        )
    else:
        named = sheet.after(figure, f"OF [SAME CERTAIN TOTAL ORIGINAL ORDINAL]{{0,2}} <base: [{BASES}]>")
        beside = sheet.after(figure, "<base: [CAPITAL PART]> (?! [LINK MONEY NUMBER QUERY CUE])")
        named = named or (beside if beside and beside["base"].hindi and sheet.has("REST") else None)
        is_a_rate = figure in sheet.periods or sheet.after(figure, "[PAR SE RATE SCHEME] | KA RATE")
        if is_a_rate or (hindi and sheet.is_a(hindi.at("base"), "MONEY RATE INTEREST TIME")):
            hindi = None
    found = hindi or named
    return found.at("base") if found else None


def _is_percent_of_it(sheet: Sheet, figure: int) -> bool:
    """As in "Puts 80% of it into…": the pronoun is gone from the tokens."""
    is_listed_with_shares = sheet.given("PART") and sheet.after(figure, "IN? AT? PERCENT")
    is_followed_by_the_rest = sheet.after(figure, "IS PLACE AT PERCENT | AND PLACE REST") and not sheet.before(
        figure, "AT | RATE [OF LINK]* | [PAY EARN]"
    )
    return bool(
        is_followed_by_the_rest or sheet.after(figure, "OF [IN AT IS PLACE COMMA AND]") or is_listed_with_shares
    )


def _slot(sheet: Sheet, name: int | None) -> Kind | None:
    if name is None:
        return None
    return Kind.PRINCIPAL if sheet.is_a(name, AS_THE_SUM) else sheet[name].kind


def share_of_the_answer(sheet: Sheet, factor: Factor) -> bool:
    """As in "Find 40% of the sum"."""
    for ask in sheet.asks:
        if ask.at == factor.base and (
            sheet.before(factor.at, "CUE IS? | [FULL_STOP THEN COMMA]") or sheet[ask.at].hindi
        ):
            ask.value = Relative(ask.slot, factor.size)
            return True
    return False


def share_of_the_rest(sheet: Sheet, factor: Factor) -> bool:
    if _slot(sheet, factor.base) is not Kind.REST:
        return False
    sheet.note(Mention(Kind.PART, factor.at, Relative(Kind.REST, factor.size), factor.base))
    return True


def rate_tied_to_time(sheet: Sheet, factor: Factor) -> bool:
    slot, base = _slot(sheet, factor.subject), _slot(sheet, factor.base)
    if not slot or not base or {slot, base} != {Kind.RATE, Kind.TIME} or sheet.after(factor.base or 0, "PAR"):
        return False
    sheet.note(Mention(slot, factor.at, Relative(base, factor.size), factor.subject))
    return True


def rate_or_time_scaled(sheet: Sheet, factor: Factor) -> bool:
    """As in "At double the rate", "the time is halved"."""
    name = factor.subject if factor.base is None else factor.base
    if sheet.before(factor.at, "AT RATE"):
        name = factor.at - 1
    slot = _slot(sheet, name)
    if slot not in (Kind.RATE, Kind.TIME) or slot is None or sheet.after(factor.at, "BECOME [IS FULL_STOP]* HOW_LONG"):
        return False
    if (
        factor.base is None
        and sheet.before(name or 0, "AT")
        and sheet.where("CAPITAL", range(sheet.clause(factor.at).start, factor.at))
        and sheet.after(factor.at, "IN DURATION")
    ):
        return False
    if factor.base is not None and sheet.is_a(factor.base, "ITSELF"):
        return False
    if factor.base is None and (
        sheet.before(name or 0, "CUE")
        or any(
            sheet[i].sense not in ("rise", "fall") for i in sheet.where("CAPITAL BECOME", range(name or 0, factor.at))
        )
    ):
        return False
    sheet.note(Mention(slot, factor.at, Relative(slot, factor.size, earlier=True), name))
    return True


def sum_scaled_in_a_new_case(sheet: Sheet, factor: Factor) -> bool:
    """As in "the interest is ₹960. If the sum is doubled, what is the interest?"."""
    is_supposed = sheet.before(factor.at, "IF CAPITAL IS+") and not sheet.where(
        "DURATION HOW_LONG", sheet.phrase(factor.at)
    )
    is_another_sum = (sheet.before(factor.at, "[ON WHAT]") and sheet.is_a(factor.base, "CAPITAL")) or sheet.after(
        factor.at, "CAPITAL? PAR"
    )
    has_no_terms = not sheet.has("DURATION PERCENT HOW_LONG") and sheet.where("CAPITAL", (factor.at - 1, factor.at + 1))
    is_scaled = (
        is_another_sum or (is_supposed and sheet.asked("INTEREST")) or (has_no_terms and not sheet.asked("RATE TIME"))
    )
    if not is_scaled or not sheet.where("INTEREST", range(factor.at)) or not sheet.where(CASH, range(factor.at)):
        return False
    sheet.note(Mention(Kind.PRINCIPAL, factor.at, Relative(Kind.PRINCIPAL, factor.size, earlier=True)))
    return True


def principal_changed_midway(sheet: Sheet, factor: Factor) -> bool:
    """As in "If the principal is trebled after 5 years", "half the principal was repaid after 4 years"."""
    clause = sheet.clause(factor.at)
    times = [
        time
        for time in sheet.free("DURATION", clause)
        if sheet.before(time, "AFTER | END OF") or sheet.after(time, "[AFTER END]")
    ]
    is_repaid = sheet.where("REPAY WITHDRAW", clause) and factor.size < 1
    is_remade = (
        sheet.where("PRINCIPAL", clause) and sheet.before(clause.start, "IF") and not sheet.where("BECOME", clause)
    )
    if not times or not (is_repaid or is_remade) or not sheet.where("INTEREST", range(clause.start)):
        return False
    added = Relative(
        Kind.PRINCIPAL, -factor.size if is_repaid else factor.size - 1, plus=sheet.figure(times[0]), earlier=True
    )
    sheet.use(*sheet.where("WITHDRAW", clause))
    sheet.note(Mention(Kind.ADD, factor.at, added, factor.subject))
    return True


def equal_shares_of_two_sums(sheet: Sheet, factor: Factor) -> bool:
    """As in "A quarter of the first sum equals a fifth of the second"."""
    clause = sheet.clause(factor.at)
    others = sheet.free("SHARE TIMES", range(factor.at + 1, clause.stop))
    signs = [sign for sign in sheet.where("IS EQUAL", range(factor.at, clause.stop)) if sheet[sign].sense == "equal"]
    if len(others) != 1 or not signs or _slot(sheet, factor.base) not in (Kind.PRINCIPAL, None):
        return False
    sheet.use(others[0], *signs)
    than = range(others[0], clause.stop + 1)
    sheet.comparisons.append(
        Comparison(Kind.PRINCIPAL, factor.at, times=sheet[others[0]].value / factor.size, than=than)
    )
    return True


def as_much_as_another(sheet: Sheet, factor: Factor) -> bool:
    """As in "Invests twice as much at 6% as at 4%"."""
    marks = sheet.where("AS THAN", range(factor.at + 2, sheet.clause(factor.at).stop))
    if sheet.before(factor.at, "AND") and sheet.after(factor.at, "AS AT PERCENT") and not marks:
        sheet.comparisons.append(Comparison(Kind.PRINCIPAL, factor.at, times=factor.size, than=range(0)))
        return True
    if not sheet.is_a(factor.at + 1, "AS") or not marks:
        return False
    than = range(marks[0] + 1, sheet.phrase(marks[0] + 1).stop + 1)
    is_lent = sheet.where("PLACE", range(factor.at, marks[0])) or (
        sheet.before(factor.at, "GET") and sheet[factor.at - 1].sense == "have"
    )
    is_lent = is_lent or (_goes_on_comparing(sheet, factor.at) and sheet.comparisons[-1].slot is Kind.PRINCIPAL)
    slot = Kind.PRINCIPAL if is_lent else compared_quantity(sheet, factor.at, factor.subject)
    sheet.use(*sheet.where("INTEREST", range(factor.at, marks[0])))
    _compare(sheet, Comparison(slot, factor.at, times=factor.size, than=than))
    return True


def _compare(sheet: Sheet, comparison: Comparison) -> None:
    """In "₹200 more than twice…" the multiple joins the comparison just before it."""
    if sheet.before(comparison.at, "[MORE LESS] THAN") and sheet.comparisons:
        comparison = replace(comparison, plus=sheet.comparisons.pop().plus)
    sheet.comparisons.append(comparison)


def interest_as_a_share_of_the_amount(sheet: Sheet, factor: Factor) -> bool:
    """As in "The interest on a sum is 2/5 of the amount": with "sum" for the principal, "amount" is the total."""
    base = factor.base
    if base is None or _slot(sheet, factor.subject) is not Kind.INTEREST:
        return False
    others = [name for name in sheet.where("SUM PRINCIPAL") if name != base]
    is_the_total = (
        sheet[base].sense == "amount"
        and not sheet.before(base, "[SAME CERTAIN]")
        and all("amount" not in sheet[name].text for name in others)
    )
    if not (sheet.is_a(base, "AMOUNT") or (is_the_total and sheet.is_a(base, "SUM"))) or sheet.after(base, "ON"):
        return False
    sheet.use(base)
    sheet.note(Mention(Kind.INTEREST, factor.at, Relative(Kind.AMOUNT, factor.size), factor.subject))
    return True


def times_another(sheet: Sheet, factor: Factor) -> bool:
    """As in "The SI on one sum is half the CI on another"; "the sum in C is 150% of the sum in A"."""
    slot, base = _slot(sheet, factor.base), factor.base
    if base is None or not slot or _is_placed(sheet, factor):
        return False
    is_between_sums = slot is Kind.PRINCIPAL and _is_a_particular_sum(sheet, factor)
    if slot not in (Kind.INTEREST, Kind.EXCESS, Kind.AMOUNT) and not is_between_sums:
        return False
    if sheet.before(base, "SAME") and slot is Kind.PRINCIPAL:
        than = range(0)
    elif base < factor.at:
        than = range(max(base - 3, sheet.phrase(base).start), base + 1)
    else:
        than = None if sheet[base].hindi else range(base, sheet.phrase(base).stop + 1)
    sheet.use(base, factor.subject if _slot(sheet, factor.subject) is slot else None)
    _compare(sheet, Comparison(slot, factor.at, times=factor.size, than=than))
    return True


def _is_a_particular_sum(sheet: Sheet, factor: Factor) -> bool:
    base = factor.base or 0
    is_pointed_to = sheet.after(base, "PLACE [IN AT] | AT PERCENT") or sheet.before(base, "MEIN PLACE | ORDINAL")
    follows_another = any(
        other.slot is Kind.PRINCIPAL and other.at in sheet.clause(factor.at) for other in sheet.comparisons
    )
    return (
        bool(is_pointed_to)
        and (follows_another or _slot(sheet, factor.subject) in (Kind.PRINCIPAL, None))
        and len(sheet.where("PERCENT")) > 1
    )


def _is_placed(sheet: Sheet, factor: Factor) -> bool:
    """The share is something that is lent: "puts half of it", "1/3 of the sum at 7%"."""
    end = max(factor.at, factor.base or 0)
    return (
        not _goes_on_comparing(sheet, factor.at)
        and not sheet.before(factor.at, "THAN")
        and bool(
            sheet.before(factor.at, "[PLACE DIVIDE]")
            or (sheet.is_a(factor.base, "SUM PRINCIPAL") and sheet.after(end, "TIMES"))
            or sheet.after(
                end, f"(OF [{CASH}])? PART? IS? ([PLACE DIVIDE] (?! [IN AT] [^JOINT COMMA]* IS) | AT? PERCENT)"
            )
        )
        and not sheet.before(factor.at, "[IS BECOME]")
    )


def _is_said_of_the_sum(sheet: Sheet, factor: Factor) -> bool:
    """As in "simple interest doubles a sum" and "…for a sum to be 3 times itself"."""
    is_a_verb = sheet[factor.at].text.endswith("les") and factor.base is not None
    is_itself = (
        factor.base is not None
        and sheet[factor.base].text == "itself"
        and bool(sheet.before(factor.at, "CAPITAL TO? [IS BECOME]"))
    )
    return is_a_verb or is_itself


def interest_as_a_share(sheet: Sheet, factor: Factor) -> bool:
    """As in "The interest is 1/9 of the sum"."""
    later = sheet.after(max(factor.at, factor.base or 0), "IS? [AS KA]? <name: INTEREST> (?! PAR)")
    is_named_first = _slot(sheet, factor.subject) in (Kind.INTEREST, Kind.EXCESS)
    name = factor.subject if is_named_first else later.at("name") if later else None
    if name is None or _slot(sheet, factor.base) is not Kind.PRINCIPAL or _is_said_of_the_sum(sheet, factor):
        return False
    sheet.note(Mention(sheet[name].kind, factor.at, Relative(Kind.PRINCIPAL, factor.size), name))
    return True


def share_of_the_sum(sheet: Sheet, factor: Factor) -> bool:
    is_said_to_grow = (
        sheet.where("BECOME", sheet.clause(factor.at)) and factor.size > 1 and not _is_placed(sheet, factor)
    )
    if is_said_to_grow or not (factor.size < 1 or (_is_placed(sheet, factor) and factor.base is not None)):
        return False
    if factor.size > 1 and not sheet.has("PLACE DIVIDE"):
        return False
    if factor.size < 1 and (
        sheet.before(factor.at, "BECOME | EARN IS") or _slot(sheet, factor.subject) is Kind.INTEREST
    ):
        return False
    base = _slot(sheet, factor.base)
    passed_on = base if base in (Kind.AMOUNT, Kind.INTEREST) else None
    if sheet.before(factor.at, "[MORE LESS] THAN") and sheet.comparisons:
        _compare(sheet, Comparison(Kind.PRINCIPAL, factor.at, times=factor.size, than=range(0)))
    else:
        sheet.note(Mention(Kind.PART, factor.at, Relative(passed_on or Kind.PRINCIPAL, factor.size, earlier=True)))
    return True


def sum_multiplied(sheet: Sheet, factor: Factor) -> bool:
    """As in "A sum doubles", "becomes 7/5 of itself"."""
    is_of_interest = _slot(sheet, factor.subject) in (Kind.INTEREST, Kind.EXCESS) and not sheet.before(
        factor.at, "(?<! [ON CERTAIN]) CAPITAL"
    )
    if (is_of_interest and not _is_said_of_the_sum(sheet, factor)) or _slot(sheet, factor.base) not in (
        Kind.PRINCIPAL,
        None,
    ):
        return False
    sheet.use(
        *sheet.where("MORE", [*range(factor.at - 2, factor.at), *[factor.at + 2] * sheet.is_a(factor.at + 1, "SE")])
    )
    if restated := sheet.after(factor.at, f"TO <amount: [{CASH}]>"):
        sheet.note(Mention(Kind.AMOUNT, restated.at("amount"), Num(restated["amount"].value)))
    else:
        name = factor.subject if _slot(sheet, factor.subject) is Kind.AMOUNT else None
        sheet.note(Mention(Kind.AMOUNT, factor.at, Relative(Kind.PRINCIPAL, factor.size), name))
    return True


RULES = (
    share_of_the_answer,
    share_of_the_rest,
    rate_tied_to_time,
    rate_or_time_scaled,
    sum_scaled_in_a_new_case,
    principal_changed_midway,
    equal_shares_of_two_sums,
    as_much_as_another,
    interest_as_a_share_of_the_amount,
    times_another,
    interest_as_a_share,
    share_of_the_sum,
    sum_multiplied,
)
