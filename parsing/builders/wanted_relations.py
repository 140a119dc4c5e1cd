"""Asks that set one quantity against another: a difference, a gain, a ratio, a multiple or a percent."""

from calc.model import Ask, Expr, Gap, Interest, Quantity, Role
from parsing.accounts import Ledger
from parsing.comparisons import gap_between, pair_meant, supposed_result
from parsing.referents import referents
from parsing.rules.money import compared_by
from parsing.sheet import Mention, Sheet
from parsing.tokens import Kind

SIGNS_OF_A_MARGIN = "BORROW LOAN PAY GET IF INSTEAD THAN MORE OR"


def difference(ledger: Ledger, wanted: Mention) -> list[Ask]:
    """As in "How much more does he earn?"."""
    if swapped := supposed_result(ledger, wanted.at, Kind.INTEREST):
        return [Ask(Quantity.DIFFERENCE, Gap(swapped, ledger.total(Kind.INTEREST)))]
    if len(ledger.places) == 1 or ledger.accounts[0] == ledger.accounts[-1]:
        return [_interest_against_the_sum(ledger, wanted.at)]
    slot = _slot_that_differs(ledger, wanted.at)
    gap = gap_between(ledger, pair_meant(ledger, wanted.at), slot, wanted.at)
    return [Ask(Quantity.RATE if slot is Kind.RATE else Quantity.DIFFERENCE, gap)]


def _interest_against_the_sum(ledger: Ledger, at: int) -> Ask:
    """As in "by how much is the interest less than the principal?"."""
    sheet = ledger.sheet
    names_the_sum = sheet.after(at, "THAN? CAPITAL") or sheet.before(
        at, "CAPITAL SE HOW_MUCH | HOW_MUCH [MONEY CAPITAL]"
    )
    if not names_the_sum or not sheet.where("INTEREST", sheet.clause(at)):
        raise sheet.unplaced(at)
    ledger.touched |= set(ledger.places)
    return Ask(Quantity.DIFFERENCE, Gap(ledger.accounts[0].principal, ledger.quantity(0, Kind.INTEREST)))


def _slot_that_differs(ledger: Ledger, at: int) -> Kind:
    sheet = ledger.sheet
    if sheet.is_a(at, "RATE") or "two_rates_apart" in sheet.fired:
        return Kind.RATE
    if not sheet.is_a(at, "MORE LESS RISE FALL"):
        return compared_by(sheet, at)
    if ledger.principals and sheet.before(at, "HOW_MUCH [COUNT ORDINAL] PART"):
        return Kind.PRINCIPAL
    words = sheet.clause(at) if sheet.has("PART") or ledger.principals else sheet.sentence(at)
    if ledger.principals and "equal_results" in sheet.fired and not sheet.where("INTEREST EARN", words):
        return Kind.PRINCIPAL
    if not ledger.holds_several_sums or sheet.where("INTEREST", words) or sheet.before(at, "EARN"):
        return Kind.INTEREST
    return Kind.PRINCIPAL if sheet.where("PLACE PART LOAN", sheet.clause(at)) else Kind.AMOUNT


def gain(ledger: Ledger, wanted: Mention) -> list[Ask]:
    """Of one who borrows and lends on."""
    sheet = ledger.sheet
    if sheet.says("sell"):
        raise sheet.unplaced(wanted.at)  # a price got is no sum lent on
    if sheet.is_a(wanted.at, "PERCENT_SIGN"):
        return [_gain_percent(ledger, wanted)]
    if ledger.is_chained:
        if ledger.accounts[0].time == ledger.accounts[-1].time and not sheet.has("AFTER THEN NEXT END GET"):
            raise sheet.unplaced(wanted.at)  # it may have been lent on at once
        return [Ask(Quantity.INTEREST, ledger.total(Kind.INTEREST), Role.TOTAL)]
    if ledger.borrowed:
        gap = ledger.total(Kind.INTEREST) - Interest(ledger.borrowed)
    elif ledger.holds_several_sums and len(sheet.where("LEND")) == 1 and not _has_a_margin(sheet, wanted):
        gap = ledger.total(Kind.INTEREST)
    else:
        gap = gap_between(ledger, pair_meant(ledger, wanted.at), Kind.INTEREST, wanted.at)
    period = sheet.after(wanted.at, "[^JOINT PERCENT]{0,3} <period: EVERY>")
    period = period or sheet.before(wanted.at, "FULL_STOP <period: EVERY> MEIN?")
    if not wanted.one_period and not period:
        return [Ask(Quantity.DIFFERENCE, gap, Role.GAIN)]
    per_year, time = period["period"].value if period else wanted.per_year, ledger.accounts[0].time
    return [Ask(Quantity.DIFFERENCE, gap / (time if per_year == 1 else time * per_year), Role.GAIN_A_YEAR, per_year)]


def _gain_percent(ledger: Ledger, wanted: Mention) -> Ask:
    """Of the one sum, whether it is only lent, or borrowed and lent on."""
    if ledger.holds_several_sums or len(ledger.places) > 2:
        raise ledger.sheet.unplaced(wanted.at)
    is_lent_on = len(ledger.places) == 2
    gained = gap_between(ledger, (0, 1), Kind.INTEREST, wanted.at) if is_lent_on else ledger.quantity(0, Kind.INTEREST)
    return _as_a_percent(gained, ledger.accounts[0].principal)


def _has_a_margin(sheet: Sheet, wanted: Mention) -> bool:
    return any(word != wanted.at + 1 for word in sheet.where(SIGNS_OF_A_MARGIN))


def ratio(ledger: Ledger, wanted: Mention) -> list[Ask]:
    """Of two quantities of one account, or of one quantity of two."""
    sheet, clause = ledger.sheet, ledger.sheet.clause(wanted.at)
    sheet.use(*sheet.where("RATIO_WORD EXCESS", clause))
    slots = _slots_in_the_ratio(ledger, wanted.at, clause)
    pointed = referents(sheet, ledger.drafts, clause)
    is_of_one_account = len(ledger.places) == 1 or (len(pointed) == 1 and not ledger.holds_several_sums)
    if is_of_one_account and len(set(slots[:2])) == 2:
        place = pointed[0] if len(ledger.places) > 1 else 0
        return [Ask(Quantity.RATIO, ledger.quantity(place, slots[0]) / ledger.quantity(place, slots[1]))]
    slot = slots[0] if slots else Kind.PRINCIPAL
    if len(ledger.places) != 2 and len(pointed) != 2:
        raise sheet.unplaced(wanted.at)
    is_turned = referents(sheet, ledger.drafts, _words_of_the_first_term(sheet, wanted.at)) == [1]
    top, bottom = pointed if len(pointed) == 2 else (1, 0) if is_turned else (0, 1)
    are_unlike_results = slots in ([Kind.INTEREST, Kind.AMOUNT], [Kind.AMOUNT, Kind.INTEREST])
    first, second = ledger.quantity(top, slot), ledger.quantity(bottom, slots[1] if are_unlike_results else slot)
    if first == second or (are_unlike_results and sheet[wanted.at].hindi):
        raise sheet.unplaced(wanted.at)
    return [Ask(Quantity.RATIO, first / second)]


def _words_of_the_first_term(sheet: Sheet, ratio: int) -> range:
    if hindi := sheet.before(ratio, "(?<= FULL_STOP) AND KA HEAD KA"):
        return hindi.span[:1]
    english = sheet.after(ratio, "OF [^TO FULL_STOP]+ TO")
    return english.span if english else range(0)


def _slots_in_the_ratio(ledger: Ledger, at: int, clause: range) -> list[Kind]:
    sheet = ledger.sheet
    is_hindi = sheet[at].hindi or sheet.before(at, "KA")
    is_named_before = is_hindi or sheet.before(at, "IS IN WHAT?")
    words = range(clause.start, at) if is_named_before else range(at, clause.stop)
    slots = [
        _slot_compared(ledger, name) for name in sheet.where("INTEREST EXCESS AMOUNT CAPITAL PART RATE TIME", words)
    ]
    if not is_hindi:
        return slots
    if sheet.before(at, "KA SCHEME SE"):
        slots.append(Kind.INTEREST)
    return slots[-2:] if len(ledger.places) == 1 else slots[::-1]


def _slot_compared(ledger: Ledger, name: int) -> Kind:
    sheet = ledger.sheet
    if sheet.is_a(name, "SUM") and (ledger.principals is None or ledger.shares) and sheet[name].sense == "amount":
        return Kind.AMOUNT
    return Kind.PRINCIPAL if sheet.is_a(name, "CAPITAL PART") else sheet[name].kind


def multiple(ledger: Ledger, wanted: Mention) -> list[Ask]:
    place = ledger.nearest(wanted.at)
    is_interest = ledger.sheet.free("INTEREST", ledger.sheet.phrase(wanted.at))
    grown = ledger.quantity(place, Kind.INTEREST if is_interest else Kind.AMOUNT)
    base = Kind.AMOUNT if is_interest and _is_of_the_amount(ledger.sheet, wanted.at) else Kind.PRINCIPAL
    return [Ask(Quantity.MULTIPLE, grown / ledger.quantity(place, base))]


def percent_of(ledger: Ledger, wanted: Mention) -> list[Ask]:
    """As in "The interest is what percent of the sum?", or of another interest."""
    sheet, clause = ledger.sheet, ledger.sheet.clause(wanted.at)
    names = sheet.free("INTEREST AMOUNT EXCESS", clause)
    sheet.use(*names)
    if not names and sheet[clause.start].text == "amount" and sheet.after(wanted.at, "PERCENT_SIGN OF PRINCIPAL"):
        place = ledger.nearest(wanted.at)
        return [_as_a_percent(ledger.quantity(place, Kind.AMOUNT), ledger.accounts[place].principal)]
    if not names and ledger.principals and ledger.whole and len(lent := referents(sheet, ledger.drafts, clause)) == 1:
        return [_as_a_percent(ledger.principals[lent[0]], ledger.whole)]
    if len(names) == 1 and sheet.after(wanted.at, "PERCENT_SIGN OF ORDINAL FULL_STOP"):
        names *= 2
    if len(names) == 1 and ledger.holds_several_sums and sheet.after(wanted.at, "PERCENT_SIGN OF TOTAL PRINCIPAL"):
        return [_as_a_percent(ledger.total(sheet[names[0]].kind), ledger.total(Kind.PRINCIPAL))]
    if len(names) == 1 and sheet.where("CAPITAL", clause):
        place = ledger.nearest(wanted.at)
        base = Kind.AMOUNT if _is_of_the_amount(sheet, wanted.at) else Kind.PRINCIPAL
        return [_as_a_percent(ledger.quantity(place, sheet[names[0]].kind), ledger.quantity(place, base))]
    places = referents(sheet, ledger.drafts, clause) if len(names) == 2 else []
    if len(places) != 2:
        raise sheet.unplaced(wanted.at)
    first, second = (ledger.quantity(place, sheet[name].kind) for place, name in zip(places, names, strict=True))
    is_base_first = sheet.after(wanted.at, "PERCENT_SIGN OF") and names[0] > wanted.at
    return [_as_a_percent(second, first) if is_base_first else _as_a_percent(first, second)]


def _is_of_the_amount(sheet: Sheet, cue: int) -> bool:
    """Unless "amount" is the text's word for the sum lent."""
    amounts = [name for name in sheet.where("SUM PRINCIPAL") if "amount" in sheet[name].text]
    return amounts == [cue + 3] and sheet.is_a(cue + 3, "SUM")


def percent_more(ledger: Ledger, wanted: Mention) -> list[Ask]:
    """How far a sum has grown, or how far one interest is above another, in percent."""
    sheet = ledger.sheet
    is_of_one_sum = len(ledger.places) == 1 or (not sheet.has("INTEREST IF") and not ledger.holds_several_sums)
    if is_of_one_sum and not sheet.has("THAN"):
        place = ledger.nearest(wanted.at)
        return [_as_a_percent(ledger.quantity(place, Kind.INTEREST), ledger.accounts[place].principal)]
    if len(ledger.places) == 2 and sheet.before(wanted.at, "BY WHAT RATE TOTAL? INTEREST") and sheet.has("IF"):
        return [_as_a_percent(gap_between(ledger, (0, 1), Kind.INTEREST, wanted.at), ledger.quantity(0, Kind.INTEREST))]
    bases = referents(sheet, ledger.drafts, _words_of_the_base(sheet, wanted.at))
    if len(bases) != 1:
        raise sheet.unplaced(wanted.at)
    gap = gap_between(ledger, pair_meant(ledger, wanted.at), Kind.INTEREST, wanted.at)
    return [_as_a_percent(gap, ledger.quantity(bases[0], Kind.INTEREST))]


def _words_of_the_base(sheet: Sheet, more: int) -> range:
    if hindi := sheet.before(more, "(NTH_YEAR? KA | KO GET)? [INTEREST SCHEME] [SE THAN] HOW_MUCH PERCENT_SIGN"):
        return hindi.span
    is_named = sheet.after(more, "THAN (INTEREST | ORDINAL FULL_STOP | SAME OF NTH_YEAR)")
    return range(more, sheet.clause(more).stop if is_named else more)


def _as_a_percent(part: Expr, base: Expr) -> Ask:
    return Ask(Quantity.OTHER, part * 100 / base, Role.PERCENT)
