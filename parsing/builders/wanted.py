"""What is asked, as expressions over a ledger's accounts."""

from collections.abc import Callable

from calc.model import Ask, Convention, Expr, Fact, Gap, Interest, Num, Op, Quantity, Role, Scheme, Unknown, WholeYears
from calc.structure import parts_of, unknowns_in
from parsing.accounts import QUANTITIES, Ledger
from parsing.comparisons import gap_between, pair_meant
from parsing.doubt import DoubtError
from parsing.drafts import are_listed
from parsing.facts import places_meant, result_of
from parsing.reading import Reason
from parsing.referents import referents
from parsing.rules.money import compared_by
from parsing.sheet import Mention, Relative
from parsing.tokens import PLURAL_ENDINGS, Kind, Token

RESULTS = {Kind.INTEREST: Quantity.INTEREST, Kind.AMOUNT: Quantity.AMOUNT, Kind.EXCESS: Quantity.DIFFERENCE}
MOST_STRAY_WORDS = 5


def asks_of(ledger: Ledger, facts: list[Fact]) -> list[Ask]:
    sheet = ledger.sheet
    asks = [ask for wanted in sheet.asks for ask in _asks_for(ledger, wanted)] or nothing_asked(ledger, facts)
    stated = {fact.left for fact in facts if isinstance(fact.right, Num)}
    asks = [ask for ask in dict.fromkeys(asks) if not _is_only_the_given_figures(ask.expr) and ask.expr not in stated]
    if not asks:
        raise sheet.unplaced(*(wanted.at for wanted in sheet.asks))
    for fee in sheet.given("FEE"):
        if (
            facts
            or len(asks) > 1
            or asks[0].quantity is not Quantity.AMOUNT
            or not isinstance(fee.value, Num)
            or not sheet.has("BORROW LOAN")
        ):
            raise sheet.unplaced(fee.at)
        asks = [Ask(Quantity.AMOUNT, asks[0].expr + fee.value, Role.TOTAL)]
    passed_over = {
        p for p in ledger.places if any(sheet.before(at, "INSTEAD [OF AT FOR]*") for at in ledger.drafts[p].dealt)
    }
    if (
        ledger.touched
        and ledger.touched | (passed_over if facts else set()) != set(ledger.places)
        and (facts or ledger.principals is None)
    ):
        raise DoubtError(Reason.TWO_VALUES, *(sheet[at] for draft in ledger.drafts for at in draft.dealt[:1]))
    return asks


def _is_only_the_given_figures(expr: Expr) -> bool:
    """An answer that needs no interest worked out is a sign of a misreading."""
    return isinstance(expr, Num) or (
        isinstance(expr, Op | Gap) and all(map(_is_only_the_given_figures, parts_of(expr)))
    )


def _asks_for(ledger: Ledger, wanted: Mention) -> list[Ask]:
    if isinstance(wanted.value, Expr):
        return [Ask(QUANTITIES[wanted.slot], wanted.value, per_year=wanted.per_year)]
    if wanted.slot not in BY_SLOT:
        raise ledger.sheet.unplaced(wanted.at)
    asks = BY_SLOT[wanted.slot](ledger, wanted)
    share = wanted.value
    return [Ask(Quantity.OTHER, share.applied(ask.expr)) for ask in asks] if isinstance(share, Relative) else asks


def _words_of(ledger: Ledger, wanted: Mention) -> range:
    """The part of the question's clause that belongs to this ask."""
    sheet = ledger.sheet
    clause = sheet.clause(wanted.at)
    cues = [cue for cue in sheet.where("CUE", range(clause.start, wanted.at + 1)) if not sheet[cue].hindi]
    earlier = [other.at + 1 for other in sheet.asks if clause.start <= other.at < wanted.at]
    later = [other.at for other in sheet.asks if wanted.at < other.at < clause.stop]
    cues = cues or [
        comma for comma in sheet.where("COMMA", range(clause.start, wanted.at)) if not sheet[wanted.at].hindi
    ]
    if sheet[wanted.at].sense == "order":
        return range(wanted.at, wanted.at + 1)
    return range(max(clause.start, *cues, *earlier, 0), min(later, default=clause.stop + 1))


def result(ledger: Ledger, wanted: Mention) -> list[Ask]:
    places, quantity = places_meant(ledger, wanted), RESULTS[wanted.slot]
    if len(places) > 1:
        return [Ask(quantity, result_of(ledger, wanted, places), Role.TOTAL, wanted.per_year)]
    if (
        len(ledger.sheet.asked(wanted.slot.name)) == 1
        and ledger.principals is None
        and _is_asked_of_each(ledger, wanted, places[0])
    ):
        places = [place for place in ledger.places if place in places or place not in ledger.touched]
    for hit in ledger.sheet.find("[MONEY NUMBER] [FOR TO IN] EACH OF COUNT") if len(ledger.places) == 1 else ():
        raise ledger.sheet.unplaced(*hit.span)
    return [Ask(quantity, result_of(ledger, wanted, [place]), per_year=wanted.per_year) for place in places]


def _is_asked_of_each(ledger: Ledger, wanted: Mention, place: int) -> bool:
    """As in "The interest for 2 years and for 3 years"."""
    sheet, drafts = ledger.sheet, ledger.drafts
    is_listed = any(are_listed(sheet, drafts[a], drafts[a + 1]) for a in (place - 1, place) if 0 <= a < len(drafts) - 1)
    return is_listed or bool(sheet.where("EACH", _words_of(ledger, wanted)[:-1]))


def principal(ledger: Ledger, wanted: Mention) -> list[Ask]:
    sheet, words = ledger.sheet, _words_of(ledger, wanted)
    if ledger.principals is None or ledger.whole is None:
        is_total = (
            sheet.before(wanted.at, "TOTAL (OF [COUNT BOTH])?")
            and (ledger.holds_several_sums or sheet.has("EQUAL EACH"))
            and not ledger.is_chained
        )
        if is_total and len(ledger.places) > 1 and (ledger.holds_several_sums or not sheet.given("AMOUNT")[1:]):
            return [Ask(Quantity.PRINCIPAL, ledger.total(Kind.PRINCIPAL), Role.TOTAL)]
        return figure(ledger, Mention(Kind.PRINCIPAL, wanted.at) if wanted.slot is Kind.PART else wanted)
    places = _by_share(ledger, words) or referents(sheet, ledger.drafts, words)
    if sheet.free("YOUNGER ELDER", words):
        raise sheet.unplaced(*sheet.free("YOUNGER ELDER", words))
    wants_each = sheet.where("EACH RESPECTIVELY DIVIDE", words) or _is_plural(sheet[wanted.at])
    wants_each = wants_each or (
        sheet.where("BOTH COUNT", words) and (wanted.slot is Kind.PART or isinstance(ledger.whole, Num))
    )
    is_total = [word for word in sheet.where("TOTAL", words) if not sheet.after(word, "CAPITAL? PAR | AMOUNT PAR")]
    wants_the_whole = (is_total and sheet[wanted.at].text != "fraction") or not (
        places or wants_each or wanted.slot is Kind.PART
    )
    if (
        wants_the_whole
        and not is_total
        and sheet.after(wanted.at, "PLACE [BY IN AT] FULL_STOP")
        and not sheet.has("PART REST")
    ):
        raise sheet.unplaced(wanted.at)  # it names a lender or a scheme, and the name was not traced
    if wants_the_whole and not isinstance(ledger.whole, Num):
        return [Ask(Quantity.PRINCIPAL, ledger.whole, Role.TOTAL)]
    if not wants_each and (not places or (len(places) > 1 and not sheet.where("AND", words))):
        raise sheet.unplaced(wanted.at)
    chosen = places if places and not sheet.where("EACH", words) else ledger.places
    if sheet[wanted.at].text == "fraction":
        return [Ask(Quantity.OTHER, ledger.principals[place] / ledger.whole) for place in chosen]
    return [Ask(Quantity.PRINCIPAL, ledger.principals[place], Role.PART) for place in chosen]


def _is_plural(name: Token) -> bool:
    return name.text.endswith(PLURAL_ENDINGS) and name.text != "savings"


def _by_share(ledger: Ledger, words: range) -> list[int]:
    """As in "The smaller part", where a ratio or shares fix the sizes."""
    sizes = ledger.sheet.free("MORE LESS YOUNGER ELDER", words[:-1])
    if len(sizes) != 1 or not ledger.shares or not ledger.sheet.after(sizes[0], "[PART CAPITAL]"):
        return []
    ledger.sheet.use(*sizes)
    return [ledger.shares.index((max if ledger.sheet.is_a(sizes[0], "MORE ELDER") else min)(ledger.shares))]


def figure(ledger: Ledger, wanted: Mention) -> list[Ask]:
    """The principal, the rate or the time."""
    sheet, slot = ledger.sheet, wanted.slot
    open_places = [place for place in ledger.places if unknowns_in(ledger.quantity(place, slot))]
    if not open_places and slot is Kind.RATE and ledger.holds_several_sums:
        return blended_rate(ledger, wanted)
    places = [place for place in ledger.places if ledger.drafts[place].mentions.get(slot) is wanted]
    if not places and len({ledger.quantity(place, slot) for place in open_places}) > 1:
        words = _words_of(ledger, wanted)
        places = open_places if sheet.where("EACH RESPECTIVELY BOTH", words) else referents(sheet, ledger.drafts, words)
        places = places or open_places[-1:] * bool(sheet.where("NEW", words))
    return [_in_its_unit(ledger, wanted, place) for place in places or open_places[:1] or [0]]


def _in_its_unit(ledger: Ledger, wanted: Mention, place: int) -> Ask:
    sheet, slot = ledger.sheet, wanted.slot
    expr = ledger.quantity(place, slot)
    if slot is Kind.RATE and wanted.per_year != 1:
        expr = expr / wanted.per_year
    if slot is Kind.TIME and sheet.where("LEAST", sheet.clause(wanted.at)):
        expr = WholeYears(expr)
    if slot is Kind.TIME and place and sheet.before(wanted.at, "NEXT"):
        expr = expr - ledger.quantity(place - 1, slot)
    if slot is Kind.RATE and place and sheet.after(wanted.at, "IS [RISE FALL]"):
        expr = Gap(expr, ledger.quantity(place - 1, slot))
    return Ask(QUANTITIES[slot], expr, per_year=wanted.per_year)


def blended_rate(ledger: Ledger, wanted: Mention) -> list[Ask]:
    """The one rate that gives the same interest on the whole sum."""
    times = {account.time for account in ledger.accounts}
    if len(times) > 1 or ledger.is_chained or any(account.scheme is not Scheme.SIMPLE for account in ledger.accounts):
        raise ledger.sheet.unplaced(wanted.at)
    ledger.sheet.use(*ledger.sheet.where("AVERAGE EFFECTIVE"))
    whole = ledger.whole or ledger.total(Kind.PRINCIPAL)
    return [Ask(Quantity.RATE, ledger.total(Kind.INTEREST) * 100 / (whole * times.pop()), Role.EFFECTIVE_RATE)]


def difference(ledger: Ledger, wanted: Mention) -> list[Ask]:
    sheet, slot = ledger.sheet, Kind.INTEREST
    if sheet.is_a(wanted.at, "RATE"):
        slot = Kind.RATE
    elif not sheet.is_a(wanted.at, "MORE LESS RISE FALL"):
        slot = compared_by(sheet, wanted.at)
    elif ledger.holds_several_sums and not sheet.where(
        "INTEREST", sheet.clause(wanted.at) if sheet.has("PART") else sheet.sentence(wanted.at)
    ):
        slot = Kind.PRINCIPAL if sheet.where("PLACE PART", sheet.clause(wanted.at)) else Kind.AMOUNT
    gap = gap_between(ledger, pair_meant(ledger, wanted.at), slot, wanted.at)
    return [Ask(Quantity.RATE if slot is Kind.RATE else Quantity.DIFFERENCE, gap)]


def gain(ledger: Ledger, wanted: Mention) -> list[Ask]:
    """Of one who borrows and lends on."""
    sheet = ledger.sheet
    if ledger.is_chained:
        return [Ask(Quantity.INTEREST, ledger.total(Kind.INTEREST), Role.TOTAL)]
    if ledger.borrowed:
        gap = ledger.total(Kind.INTEREST) - Interest(ledger.borrowed)
    else:
        gap = gap_between(ledger, pair_meant(ledger, wanted.at), Kind.INTEREST, wanted.at)
    period = sheet.after(wanted.at, "[^JOINT PERCENT]{0,3} <period: EVERY>")
    if not wanted.one_period and not period:
        return [Ask(Quantity.DIFFERENCE, gap, Role.GAIN)]
    per_year, time = period["period"].value if period else wanted.per_year, ledger.accounts[0].time
    return [Ask(Quantity.DIFFERENCE, gap / (time if per_year == 1 else time * per_year), Role.GAIN_A_YEAR, per_year)]


def ratio(ledger: Ledger, wanted: Mention) -> list[Ask]:
    sheet, clause = ledger.sheet, ledger.sheet.clause(wanted.at)
    sheet.use(*sheet.where("RATIO_WORD", clause))
    is_named_before = sheet[wanted.at].hindi or sheet.before(wanted.at, "IS IN")
    words = range(clause.start, wanted.at) if is_named_before else range(wanted.at, clause.stop)
    slots = [_slot_compared(ledger, name) for name in sheet.where("INTEREST AMOUNT CAPITAL PART RATE TIME", words)]
    if sheet[wanted.at].hindi:
        slots = slots[-2:] if len(ledger.places) == 1 else slots[::-1]
    if len(ledger.places) == 1 and len(set(slots[:2])) == 2:
        return [Ask(Quantity.RATIO, ledger.quantity(0, slots[0]) / ledger.quantity(0, slots[1]))]
    slot = slots[0] if slots else Kind.PRINCIPAL
    if len(ledger.places) != 2 or ledger.quantity(0, slot) == ledger.quantity(1, slot):
        raise sheet.unplaced(wanted.at)
    pointed = referents(sheet, ledger.drafts, clause)
    top, bottom = pointed if len(pointed) == 2 else (0, 1)
    return [Ask(Quantity.RATIO, ledger.quantity(top, slot) / ledger.quantity(bottom, slot))]


def _slot_compared(ledger: Ledger, name: int) -> Kind:
    sheet = ledger.sheet
    if sheet.is_a(name, "SUM") and ledger.principals is None and sheet[name].sense == "amount":
        return Kind.AMOUNT
    return Kind.PRINCIPAL if sheet.is_a(name, "CAPITAL PART") else sheet[name].kind


def multiple(ledger: Ledger, wanted: Mention) -> list[Ask]:
    place = ledger.nearest(wanted.at)
    is_interest = ledger.sheet.free("INTEREST", ledger.sheet.phrase(wanted.at))
    grown = ledger.quantity(place, Kind.INTEREST if is_interest else Kind.AMOUNT)
    return [Ask(Quantity.MULTIPLE, grown / ledger.accounts[place].principal)]


def percent_of(ledger: Ledger, wanted: Mention) -> list[Ask]:
    """As in "The interest is what percent of the sum?", or of another interest."""
    sheet, clause = ledger.sheet, ledger.sheet.clause(wanted.at)
    names = sheet.free("INTEREST AMOUNT EXCESS", clause)
    if len(names) == 1 and sheet.where("CAPITAL", clause):
        place = ledger.nearest(wanted.at)
        top, bottom = ledger.quantity(place, sheet[names[0]].kind), ledger.accounts[place].principal
    elif len(names) == 2 == len(places := referents(sheet, ledger.drafts, clause)):
        top, bottom = (ledger.quantity(place, sheet[name].kind) for place, name in zip(places, names, strict=True))
        if sheet.after(wanted.at, "PERCENT_SIGN OF") and names[0] > wanted.at:
            top, bottom = bottom, top
    else:
        raise sheet.unplaced(wanted.at)
    sheet.use(*names)
    return [Ask(Quantity.OTHER, top * 100 / bottom, Role.PERCENT)]


def percent_more(ledger: Ledger, wanted: Mention) -> list[Ask]:
    """How far a sum has grown, or how far one interest is above another, in percent."""
    sheet = ledger.sheet
    if len(ledger.places) == 1 and not sheet.has("THAN"):
        return [
            Ask(Quantity.OTHER, ledger.quantity(0, Kind.INTEREST) * 100 / ledger.accounts[0].principal, Role.PERCENT)
        ]
    bases = referents(sheet, ledger.drafts, range(wanted.at, sheet.clause(wanted.at).stop))
    if len(bases) != 1 or not sheet.after(wanted.at, "THAN INTEREST"):
        raise sheet.unplaced(wanted.at)
    gap = gap_between(ledger, pair_meant(ledger, wanted.at), Kind.INTEREST, wanted.at)
    return [Ask(Quantity.OTHER, gap * 100 / ledger.quantity(bases[0], Kind.INTEREST), Role.PERCENT)]


def money_added(ledger: Ledger, wanted: Mention) -> list[Ask]:
    return [Ask(Quantity.PRINCIPAL, added) for added in unknowns_in(ledger.accounts[-1].principal) if added.name == "x"]


def symbol(ledger: Ledger, wanted: Mention) -> list[Ask]:
    letter = ledger.sheet[wanted.at].expr
    held = (
        quantity for slot, quantity in QUANTITIES.items() for p in ledger.places if ledger.quantity(p, slot) == letter
    )
    return [Ask(next(held, Quantity.OTHER), letter)]


def nothing_asked(ledger: Ledger, facts: list[Fact]) -> list[Ask]:
    """The figure that is lacking; with none lacking, the interest and the amount."""
    sheet = ledger.sheet
    figures = {
        ledger.quantity(place, slot): quantity for slot, quantity in QUANTITIES.items() for place in ledger.places
    }
    lacking = [Ask(quantity, expr) for expr, quantity in figures.items() if isinstance(expr, Unknown)]
    lacking = [ask for ask in lacking if ask.quantity is not Quantity.PRINCIPAL or sheet.has("MONEY NUMBER")]
    if _may_ask_something_else(ledger, facts, lacking):
        raise DoubtError(Reason.NO_QUESTION)
    if facts and lacking:
        return lacking
    sheet.conventions.add(Convention.NOTHING_ASKED)
    places = ledger.places if len({account.scheme for account in ledger.accounts}) > 1 else [0]
    leans_to_the_amount = sheet.has("BECOME REPAY OWE END TOTAL") and not sheet.free("INTEREST")
    slots = (Kind.AMOUNT, Kind.INTEREST) if leans_to_the_amount else (Kind.INTEREST, Kind.AMOUNT)
    return [Ask(RESULTS[slot], ledger.quantity(place, slot)) for slot in slots for place in places]


def _may_ask_something_else(ledger: Ledger, facts: list[Fact], lacking: list[Ask]) -> bool:
    """Bare figures speak for themselves. A story has a question, and it was not found."""
    sheet = ledger.sheet
    if len(ledger.places) > 1:
        is_a_story = (
            sheet.has("WHAT HOW_MUCH")
            or sheet.stray_words > MOST_STRAY_WORDS
            or sheet.free("PRINCIPAL")
            or (ledger.principals and not facts)
        )
        return bool(is_a_story or (facts and len(lacking) != 1))
    if facts and not lacking:
        return any(token.symbol for token in sheet.tokens)
    if facts:
        is_unnamed = all(result.head is None for result in sheet.given("INTEREST AMOUNT"))
        return is_unnamed and not sheet.given("PRINCIPAL") and not sheet.free("CAPITAL") and sheet.stray_words > 1
    return "by_elimination" in sheet.fired and (sheet.stray_words > 2 or sheet.has("TO FROM"))


BY_SLOT: dict[Kind, Callable[[Ledger, Mention], list[Ask]]] = {
    **dict.fromkeys(RESULTS, result),
    **dict.fromkeys((Kind.PRINCIPAL, Kind.PART), principal),
    **dict.fromkeys((Kind.RATE, Kind.TIME), figure),
    Kind.DIFFERENCE: difference,
    Kind.GAIN: gain,
    Kind.RATIO_WORD: ratio,
    Kind.TIMES: multiple,
    Kind.PERCENT: percent_of,
    Kind.SYMBOL: symbol,
    Kind.ADD: money_added,
    Kind.MORE: percent_more,
}
