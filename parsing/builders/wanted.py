"""What is asked, as expressions over a ledger's accounts."""

from calc.model import Ask, Convention, Expr, Fact, Num, Quantity, Role, Scheme, Unknown, WholeYears
from calc.structure import unknowns_in
from parsing.accounts import QUANTITIES, Ledger
from parsing.doubt import DoubtError
from parsing.facts import gap_between, pair_meant, places_meant, result_of
from parsing.reading import Reason
from parsing.referents import referents
from parsing.rules.money import compared_by
from parsing.sheet import Mention, Relative
from parsing.tokens import Kind

RESULTS = {Kind.INTEREST: Quantity.INTEREST, Kind.AMOUNT: Quantity.AMOUNT, Kind.EXCESS: Quantity.DIFFERENCE}


def asks_of(ledger: Ledger, facts: list[Fact]) -> list[Ask]:
    sheet = ledger.sheet
    asks = [_scaled(wanted, ask) for wanted in sheet.asks for ask in _asks_for(ledger, wanted)]
    asks = list(dict.fromkeys(asks or nothing_asked(ledger, facts)))
    given = [ask for ask in asks if isinstance(ask.expr, Num) or any(f.left == ask.expr and isinstance(f.right, Num) for f in facts)]
    if len(given) == len(asks):
        raise DoubtError(Reason.UNPLACED, *(sheet[wanted.at] for wanted in sheet.asks))
    idle = [place for place in ledger.places if place not in ledger.touched]
    if idle and (facts or ledger.principals is None) and ledger.touched:
        raise DoubtError(Reason.TWO_VALUES, *(sheet[at] for draft in ledger.drafts for at in draft.anchors[:1]))
    return [ask for ask in asks if ask not in given]


def _scaled(wanted: Mention, ask: Ask) -> Ask:
    """ "Find 40% of the sum"."""
    return Ask(Quantity.OTHER, wanted.value.applied(ask.expr)) if isinstance(wanted.value, Relative) else ask


def _asks_for(ledger: Ledger, wanted: Mention) -> list[Ask]:
    if wanted.slot not in BY_SLOT:
        raise DoubtError(Reason.UNPLACED, ledger.sheet[wanted.at])
    return BY_SLOT[wanted.slot](ledger, wanted)


def _words_of(ledger: Ledger, wanted: Mention) -> range:
    sheet = ledger.sheet
    clause = sheet.clause(wanted.at)
    later = [other.at for other in sheet.asks if wanted.at < other.at < clause.stop]
    earlier = [other.at for other in sheet.asks if clause.start <= other.at < wanted.at]
    return range(earlier[-1] + 1 if earlier else clause.start, later[0] if later else clause.stop + 1)


def result(ledger: Ledger, wanted: Mention) -> list[Ask]:
    places = places_meant(ledger, wanted)
    quantity = RESULTS[wanted.slot]
    if len(places) > 1:
        return [Ask(quantity, result_of(ledger, wanted, places), Role.TOTAL, wanted.per_year)]
    if len(ledger.sheet.asked(wanted.slot.name)) == 1 and ledger.principals is None and _lists_several(ledger, places[0]):
        places = [place for place in ledger.places if place in places or place not in ledger.touched]
    return [Ask(quantity, result_of(ledger, wanted, [place]), per_year=wanted.per_year) for place in places]


def _lists_several(ledger: Ledger, place: int) -> bool:
    """ "The interest for 2 years and for 3 years"."""
    from parsing.drafts import are_listed

    drafts = ledger.drafts
    return ledger.sheet.has("EACH RESPECTIVELY") and ledger.holds_several_sums or any(are_listed(ledger.sheet, drafts[a], drafts[a + 1]) for a in (place - 1, place) if 0 <= a < len(drafts) - 1)


def principal(ledger: Ledger, wanted: Mention) -> list[Ask]:
    sheet = ledger.sheet
    if ledger.principals is None or ledger.whole is None:
        is_total = sheet.before(wanted.at, "TOTAL") and ledger.holds_several_sums and not sheet.given("AMOUNT")
        return [Ask(Quantity.PRINCIPAL, ledger.total(Kind.PRINCIPAL), Role.TOTAL)] if is_total else figure(ledger, wanted, Kind.PRINCIPAL)
    words = _words_of(ledger, wanted)
    places = referents(sheet, ledger.drafts, words)
    wants_whole = not isinstance(ledger.whole, Num) and (sheet.where("TOTAL", words) or not (places or sheet.where("EACH PART RESPECTIVELY BOTH COUNT", words)))
    if wants_whole:
        return [Ask(Quantity.PRINCIPAL, ledger.whole, Role.TOTAL)]
    wants_all = sheet.where("EACH RESPECTIVELY BOTH COUNT DIVIDE", words) or sheet[wanted.at].text.endswith(("s", "ों"))
    if not places and not wants_all and wanted.slot is not Kind.PART:
        raise DoubtError(Reason.UNPLACED, sheet[wanted.at])
    chosen = places if places and not sheet.where("EACH", words) else ledger.places
    return [Ask(Quantity.PRINCIPAL, ledger.principals[place], Role.PART) for place in chosen]


def figure(ledger: Ledger, wanted: Mention, slot: Kind | None = None) -> list[Ask]:
    sheet, slot = ledger.sheet, slot or wanted.slot
    own = [place for place in ledger.places if ledger.drafts[place].mentions.get(slot) is wanted]
    open_places = [place for place in ledger.places if unknowns_in(ledger.quantity(place, slot))]
    if not open_places and slot is Kind.RATE and ledger.whole is not None:
        return blended_rate(ledger, wanted)
    words = _words_of(ledger, wanted)
    if len({ledger.quantity(place, slot) for place in open_places}) > 1 and not own:
        own = open_places if sheet.where("EACH RESPECTIVELY BOTH", words) else referents(sheet, ledger.drafts, words)
        if not own and sheet.where("NEXT", words):
            own = open_places[-1:]
    asks = []
    for place in own or open_places[:1] or [0]:
        expr = ledger.quantity(place, slot)
        if slot is Kind.RATE and wanted.per_year != 1:
            expr = expr / wanted.per_year
        if slot is Kind.TIME and (least := sheet.where("LEAST", words)):
            sheet.use(*least)
            expr = WholeYears(expr)
        if slot is Kind.TIME and place and sheet.before(wanted.at, "NEXT"):
            expr = expr - ledger.quantity(place - 1, slot)
        asks.append(Ask(QUANTITIES[slot], expr, per_year=wanted.per_year))
    return asks


def blended_rate(ledger: Ledger, wanted: Mention) -> list[Ask]:
    """The one rate that gives the same interest on the whole sum."""
    times = {account.time for account in ledger.accounts}
    if len(times) > 1 or ledger.whole is None or any(a.scheme is not Scheme.SIMPLE for a in ledger.accounts):
        raise DoubtError(Reason.UNPLACED, ledger.sheet[wanted.at])
    ledger.sheet.use(*ledger.sheet.where("AVERAGE EFFECTIVE"))
    return [Ask(Quantity.RATE, ledger.total(Kind.INTEREST) * 100 / (ledger.whole * times.pop()), Role.EFFECTIVE_RATE)]


def difference(ledger: Ledger, wanted: Mention) -> list[Ask]:
    sheet = ledger.sheet
    slot = Kind.INTEREST if wanted.slot is Kind.GAIN or sheet.is_a(wanted.at, "MORE LESS") else compared_by(sheet, wanted.at)
    pair = pair_meant(ledger, wanted.at)
    if slot is Kind.INTEREST and sheet.is_a(wanted.at, "MORE LESS") and ledger.holds_several_sums and not sheet.where("INTEREST", sheet.sentence(wanted.at)):
        slot = Kind.PRINCIPAL if sheet.where("PLACE", sheet.clause(wanted.at)) else Kind.AMOUNT
    gap = gap_between(ledger, pair, slot)
    if wanted.slot is not Kind.GAIN:
        return [Ask(Quantity.RATE if slot is Kind.RATE else Quantity.DIFFERENCE, gap)]
    yearly = sheet.where("EVERY", range(wanted.at, sheet.phrase(wanted.at).stop)) if not sheet.where("PERCENT", sheet.phrase(wanted.at)) else []
    if wanted.one_period or yearly:
        per_year = sheet[yearly[0]].value if yearly else wanted.per_year
        time = ledger.accounts[0].time
        return [Ask(Quantity.DIFFERENCE, gap / (time if per_year == 1 else time * per_year), Role.GAIN_A_YEAR, per_year)]
    return [Ask(Quantity.DIFFERENCE, gap, Role.GAIN)]


def ratio(ledger: Ledger, wanted: Mention) -> list[Ask]:
    sheet = ledger.sheet
    sheet.use(*sheet.where("RATIO_WORD"))
    names = sheet.where("INTEREST AMOUNT CAPITAL PART RATE TIME", sheet.clause(wanted.at))
    names = [name for name in names if name > wanted.at] if not sheet[wanted.at].hindi else names[::-1]
    slots = [_slot_compared(ledger, name) for name in names]
    if len(ledger.drafts) == 1 and len(set(slots[:2])) == 2:
        first, second = slots[:2] if not sheet[wanted.at].hindi else slots[1::-1]
        return [Ask(Quantity.RATIO, ledger.quantity(0, first) / ledger.quantity(0, second))]
    if len(ledger.drafts) != 2:
        raise DoubtError(Reason.UNPLACED, sheet[wanted.at])
    pointed = referents(sheet, ledger.drafts, sheet.clause(wanted.at))
    top, bottom = pointed if len(pointed) == 2 else (0, 1)
    slot = slots[0] if slots else Kind.PRINCIPAL
    return [Ask(Quantity.RATIO, ledger.quantity(top, slot) / ledger.quantity(bottom, slot))]


def _slot_compared(ledger: Ledger, name: int) -> Kind:
    sheet = ledger.sheet
    if sheet.is_a(name, "SUM") and ledger.principals is None and sheet[name].text.startswith("amount"):
        return Kind.AMOUNT
    return Kind.PRINCIPAL if sheet.is_a(name, "CAPITAL PART") else sheet[name].kind


def multiple(ledger: Ledger, wanted: Mention) -> list[Ask]:
    place = ledger.nearest(wanted.at)
    is_interest = ledger.sheet.free("INTEREST", ledger.sheet.phrase(wanted.at))
    grown = ledger.quantity(place, Kind.INTEREST if is_interest else Kind.AMOUNT)
    return [Ask(Quantity.MULTIPLE, grown / ledger.accounts[place].principal)]


def percent_of_the_sum(ledger: Ledger, wanted: Mention) -> list[Ask]:
    sheet = ledger.sheet
    names = sheet.free("INTEREST AMOUNT EXCESS", sheet.clause(wanted.at))
    if len(names) != 1 or not sheet.where("CAPITAL", sheet.clause(wanted.at)):
        raise DoubtError(Reason.UNPLACED, sheet[wanted.at])
    sheet.use(*names)
    place = ledger.nearest(wanted.at)
    return [Ask(Quantity.OTHER, ledger.quantity(place, sheet[names[0]].kind) * 100 / ledger.accounts[place].principal, Role.PERCENT)]


def symbol(ledger: Ledger, wanted: Mention) -> list[Ask]:
    letter = ledger.sheet[wanted.at].expr
    for slot, quantity in QUANTITIES.items():
        if any(ledger.quantity(place, slot) == letter for place in ledger.places):
            return [Ask(quantity, letter)]
    return [Ask(Quantity.OTHER, letter)]


def nothing_asked(ledger: Ledger, facts: list[Fact]) -> list[Ask]:
    """The figure that is lacking; with none lacking, the interest and then the amount."""
    ledger.sheet.conventions.add(Convention.NOTHING_ASKED)
    if not facts:
        schemes = {account.scheme for account in ledger.accounts}
        if len(ledger.drafts) > 1 and len(schemes) == 1:
            return [Ask(Quantity.INTEREST, ledger.quantity(0, Kind.INTEREST))]
        return [Ask(RESULTS[slot], ledger.quantity(p, slot)) for slot in (Kind.INTEREST, Kind.AMOUNT) for p in ledger.places]
    lacking: dict[Expr, Quantity] = {
        ledger.quantity(place, slot): quantity
        for slot, quantity in QUANTITIES.items()
        for place in ledger.places
        if isinstance(ledger.quantity(place, slot), Unknown)
    }
    if not ledger.sheet.has("MONEY NUMBER"):
        lacking = {expr: quantity for expr, quantity in lacking.items() if quantity is not Quantity.PRINCIPAL}
    if len(ledger.drafts) > 1 and len(lacking) != 1:
        raise DoubtError(Reason.NO_QUESTION)
    if lacking:
        ledger.sheet.conventions.discard(Convention.NOTHING_ASKED)
    asks = [Ask(quantity, expr) for expr, quantity in lacking.items()]
    return asks or [Ask(RESULTS[slot], ledger.quantity(0, slot)) for slot in (Kind.INTEREST, Kind.AMOUNT)]


BY_SLOT = {
    **dict.fromkeys(RESULTS, result),
    **dict.fromkeys((Kind.PRINCIPAL, Kind.PART), principal),
    **dict.fromkeys((Kind.RATE, Kind.TIME), figure),
    **dict.fromkeys((Kind.DIFFERENCE, Kind.GAIN), difference),
    Kind.RATIO_WORD: ratio,
    Kind.TIMES: multiple,
    Kind.PERCENT: percent_of_the_sum,
    Kind.SYMBOL: symbol,
}
