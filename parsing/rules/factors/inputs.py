"""Multiples of the rate, the time or the principal: "at double the rate", "if the sum is trebled"."""

from parsing.rules.factors.factor import Factor, slot_of
from parsing.rules.grammar import CASH
from parsing.sheet import Mention, Relative, Sheet
from parsing.tokens import Kind

A_TERM = "[CAPITAL RATE TIME]"


def rate_multiplied_each_year(sheet: Sheet, factor: Factor) -> bool:
    """As in "the rate is 5% in the first year and doubles every year"."""
    if not sheet.after(factor.at, "IN? EVERY") or not sheet.before(
        factor.at, "PERCENT [IN FOR] NTH_YEAR AND [AFTER REST]? RATE? [GET IS]?"
    ):
        return False
    sheet.use(*sheet.where("REST", range(factor.at - 3, factor.at)))
    sheet.note(Mention(Kind.RISE, factor.at, Relative(Kind.RATE, factor.size)))
    return True


def rate_tied_to_time(sheet: Sheet, factor: Factor) -> bool:
    """As in "the rate is 4 times the number of years"."""
    slot, base = slot_of(sheet, factor.subject), slot_of(sheet, factor.base)
    if not slot or not base or {slot, base} != {Kind.RATE, Kind.TIME}:
        return False
    if sheet.after(factor.base or 0, "PAR"):
        return False
    sheet.note(Mention(slot, factor.at, Relative(base, factor.size), factor.subject))
    return True


def several_terms_scaled(sheet: Sheet, factor: Factor) -> bool:
    """As in "if the rate and the time are both doubled"."""
    hit = sheet.before(factor.at, f"[IF BOTH] ({A_TERM} COMMA)? {A_TERM} AND {A_TERM} [BOTH EACH IS KO BECOME]*")
    if not hit or factor.base is not None:
        return False
    for name in sheet.where("CAPITAL RATE TIME", hit.span):
        slot = Kind.PRINCIPAL if sheet.is_a(name, "CAPITAL") else sheet[name].kind
        sheet.note(Mention(slot, factor.at, Relative(slot, factor.size, earlier=True), name))
    return True


def rate_or_time_scaled(sheet: Sheet, factor: Factor) -> bool:
    """As in "at double the rate", "the time is halved"."""
    name = factor.subject if factor.base is None else factor.base
    if sheet.before(factor.at, "AT RATE"):
        name = factor.at - 1
    if own := sheet.before(factor.at, "IF <name: [RATE TIME]> [BECOME IS]+"):
        slot = own["name"].kind
        sheet.note(Mention(slot, factor.at, Relative(slot, factor.size, earlier=True), own.at("name")))
        return True
    if name is None or not sheet.is_a(name, "RATE TIME"):
        return False
    if sheet.after(factor.at, "BECOME [IS FULL_STOP]* HOW_LONG") or sheet.is_a(factor.base, "ITSELF"):
        return False
    if factor.base is None and _the_sum_is_what_multiplies(sheet, factor, name):
        return False
    slot = sheet[name].kind
    sheet.note(Mention(slot, factor.at, Relative(slot, factor.size, earlier=True), name))
    return True


def _the_sum_is_what_multiplies(sheet: Sheet, factor: Factor, name: int) -> bool:
    """As in "at what rate will a sum double in 8 years?"."""
    if sheet.before(name, "CUE") or sheet.where("HOW_LONG", range(name, factor.at)):
        return True
    has_a_sum = sheet.where("CAPITAL", range(sheet.clause(factor.at).start, factor.at))
    if has_a_sum and sheet.before(name, "AT") and sheet.after(factor.at, "IN DURATION"):
        return True
    between = sheet.where("CAPITAL BECOME", range(name, factor.at))
    return any(sheet[word].sense not in ("rise", "fall") for word in between)


def sum_scaled_in_a_new_case(sheet: Sheet, factor: Factor) -> bool:
    """As in "the interest is ₹960. If the sum is doubled, what is the interest?"."""
    leading = range(factor.at)
    follows_a_case = (
        sheet.where("INTEREST EXCESS", leading) and sheet.where(CASH, leading) and _scales_the_sum(sheet, factor)
    )
    has_no_term = not sheet.has("DURATION HOW_LONG") and sheet.asked("INTEREST") and not sheet.asked("RATE TIME")
    is_a_second_case = sheet.before(factor.at, "[TO AND] INTEREST ON") and sheet.is_a(factor.base, "CAPITAL")
    if not follows_a_case and not is_a_second_case and not (has_no_term and sheet.before(factor.at, "CAPITAL IS")):
        return False
    sheet.note(Mention(Kind.PRINCIPAL, factor.at, Relative(Kind.PRINCIPAL, factor.size, earlier=True)))
    return True


def _scales_the_sum(sheet: Sheet, factor: Factor) -> bool:
    at = factor.at
    if sheet.after(at, "CAPITAL? PAR | SAME CAPITAL EARN | CAPITAL DURATION FOR") or (
        sheet.before(at, "[ON WHAT]") and sheet.is_a(factor.base, "CAPITAL")
    ):
        return True
    is_supposed = sheet.before(at, "IF CAPITAL (IS+ | KO) | IF PRINCIPAL") and not sheet.where(
        "DURATION HOW_LONG", sheet.phrase(at)
    )
    if is_supposed and (sheet.asked("INTEREST") or sheet.contains("CUE [PAY EARN] IF")):
        return True
    has_terms = sheet.has("DURATION PERCENT HOW_LONG") or sheet.asked("RATE TIME")
    return not has_terms and bool(sheet.where("CAPITAL", (at - 1, at + 1)))


def principal_changed_midway(sheet: Sheet, factor: Factor) -> bool:
    """As in "if the principal is trebled after 5 years", "half the principal was repaid after 4 years"."""
    clause = sheet.clause(factor.at)
    times = [time for time in sheet.free("DURATION", clause) if _is_a_moment(sheet, time)]
    if not times or not sheet.where("INTEREST", range(clause.start)):
        return False
    is_repaid = sheet.where("REPAY WITHDRAW", clause) and factor.size < 1
    is_supposed = sheet.where("PRINCIPAL", clause) and (
        sheet.before(clause.start, "IF") or sheet.after(factor.at, "LEND THEN")
    )
    is_done_to_it = sheet[factor.at].text.endswith(("les", "led")) and sheet.after(factor.at, "PRINCIPAL")
    is_made_so = sheet.before(factor.at, "DURATION PRINCIPAL") and sheet.after(factor.at, "FULL_STOP")
    is_remade = (is_supposed or is_done_to_it or is_made_so) and (
        not sheet.where("BECOME", clause) or sheet.contains("CUE IS? TOTAL INTEREST")
    )
    if not (is_repaid or is_remade):
        return False
    share = -factor.size if is_repaid else factor.size - 1
    added = Relative(Kind.PRINCIPAL, share, plus=sheet.figure(times[0]), earlier=True)
    sheet.use(*sheet.where("WITHDRAW", clause))
    sheet.note(Mention(Kind.ADD, factor.at, added, factor.subject))
    return True


def _is_a_moment(sheet: Sheet, time: int) -> bool:
    return bool(sheet.before(time, "AFTER ORDINAL? | END OF") or sheet.after(time, "[AFTER END]"))
