"""Whether a sum of money is the principal, the interest, the amount or a difference."""

from collections.abc import Callable

from calc.model import Num
from parsing.compose.dates import is_calendar_year
from parsing.rules.grammar import CASH, subject_of, verb_of
from parsing.sheet import Comparison, Mention, Sheet
from parsing.tokens import Kind

Role = tuple[Kind, int | None]
SMALLEST_BARE_SUM = 50
NAMES = "INTEREST EXCESS PRINCIPAL LOAN AMOUNT DIFFERENCE GAIN VALUE"
SLOTS = {Kind.LOAN: Kind.PRINCIPAL, Kind.SUM: Kind.PRINCIPAL, Kind.VALUE: Kind.PRINCIPAL, Kind.PART: Kind.PRINCIPAL}


def read_money(sheet: Sheet) -> None:
    for index in sheet.free("NUMBER"):
        if is_calendar_year(sheet[index]) and sheet.before(index, "IN | UNIT") and not sheet.is_a(index - 2, CASH):
            sheet.use(index) if len(sheet.where(CASH)) > 1 and len([i for i in sheet.where("NUMBER") if is_calendar_year(sheet[i])]) == 1 else None
    rules: tuple[Callable[[Sheet, int], Role | None], ...] = (
        named_just_before, named_just_after, charged_on, object_of_a_verb, next_in_a_list, subject_of_a_verb,
    )  # fmt: skip
    for rule in rules:
        for index in sheet.free(CASH):
            if role := rule(sheet, index):
                _note(sheet, rule.__name__, index, *role)
    by_elimination(sheet)
    named_interest_is_the_sum(sheet)
    second_sum_is_the_amount(sheet)


def _note(sheet: Sheet, rule: str, index: int, slot: Kind, head: int | None) -> None:
    slot = SLOTS.get(slot, slot)
    if slot is Kind.GAIN:
        slot = Kind.DIFFERENCE if sheet.has("BORROW") and sheet.has("LEND") or sheet.has("INSTEAD") else Kind.INTEREST
    if slot is Kind.DIFFERENCE:
        sheet.use(head)
        sheet.comparisons.append(Comparison(compared_by(sheet, index if head is None else head), index, plus=sheet.figure(index), directed=False))
        sheet.fired.append(rule)
        return
    periods = [sheet.periods[at] for at in (index, head, index - 1, index - 2) if at in sheet.periods and not sheet.is_a(at or 0, "PERCENT RATE")]
    mention = Mention(slot, index, sheet.figure(index), head)
    if periods:
        mention.per_year, mention.one_period = periods[0], True
    sheet.note(rule, mention)


def compared_by(sheet: Sheet, difference: int) -> Kind:
    """What a difference is a difference of."""
    names = sheet.where("INTEREST AMOUNT SUM RATE PRINCIPAL PART", sheet.clause(difference))
    following = [name for name in names if name > difference and sheet.is_a(difference + 1, "OF IN")]
    leading = [name for name in names if name < difference and sheet[difference].hindi]
    name = following[0] if following else leading[-1] if leading else None
    if name is None:
        return Kind.INTEREST
    return {Kind.SUM: Kind.AMOUNT, Kind.PART: Kind.PRINCIPAL}.get(sheet[name].kind, sheet[name].kind)


def _is_open(sheet: Sheet, name: int) -> bool:
    return name not in sheet.used


def named_just_before(sheet: Sheet, index: int) -> Role | None:
    """ "Interest of ₹400", "P = 5000"."""
    hit = sheet.before(index, f"<name: [{NAMES}]> [EARN GET PAY REPAY]? [LINK OF BY]{{0,3}} FREQUENCY? TOTAL?")
    if not hit or not _is_open(sheet, hit.at("name")) or sheet.after(index, "PAR") and not sheet.is_a(hit.at("name"), "CAPITAL"):
        return None
    name = hit.at("name")
    if sheet[index].words and not hit.all("LINK OF BY") and len(sheet[index].words) > 1:
        return None
    if hit.all("IS") or hit.all("EARN GET PAY REPAY"):
        subject = subject_of(sheet, index)
        if subject is not None and subject != name and sheet.is_a(subject, "DIFFERENCE EXCESS INTEREST"):
            name = subject
        elif sheet.is_a(name, "CAPITAL") and (subject != name or hit.all("EARN GET PAY REPAY")):
            return None
    if sheet.is_a(name, "LOAN VALUE PRINCIPAL") and (sheet.after(index, "[INTEREST BECOME]") and (sheet[index + 1].hindi) or sheet.before(name, "DURATION [AFTER END]") and sheet.is_a(name, "VALUE LOAN")):
        return None
    if sheet.is_a(name, "AMOUNT") and sheet.after(index, "IS? [PLACE DIVIDE]"):
        return Kind.PRINCIPAL, name
    return sheet[name].kind, name


def named_just_after(sheet: Sheet, index: int) -> Role | None:
    """ "₹81 as interest", "₹500 का ऋण"."""
    hit = sheet.after(index, f"FREQUENCY? [AS IN KA OF]? [TOTAL FREQUENCY]{{0,2}} <name: [{NAMES}]>")
    if not hit or not _is_open(sheet, hit.at("name")) or sheet.is_a(hit.at("name"), "VALUE"):
        return None
    name = hit.at("name")
    if sheet.after(name, f"LINK* [{CASH}]") or (sheet[name].words and not hit.all("AS IN KA") and sheet.is_a(name, "INTEREST")):
        return None
    if hit.all("KA") and sheet.is_a(name, "INTEREST EXCESS AMOUNT") and not sheet.after(name, "[GET PAY EARN BECOME IS REPAY]"):
        return None
    return sheet[name].kind, name


def charged_on(sheet: Sheet, index: int) -> Role | None:
    """ "On ₹5000", "5000 पर"."""
    if sheet.before(index, "ON ([CERTAIN SAME]? SUM OF?)?") or sheet.after(index, "(KA CAPITAL)? [PAR KO] | KA (?! [SUM])"):
        return Kind.PRINCIPAL, None
    return None


def object_of_a_verb(sheet: Sheet, index: int) -> Role | None:
    if sheet.after(index, "IS{0,2} [PLACE DIVIDE]") and not sheet.before(index, "[BECOME GET PAY] TO?"):
        return Kind.PRINCIPAL, None
    verb = verb_of(sheet, index)
    if verb is None:
        return None
    kind = sheet[verb].kind
    subject = subject_of(sheet, index)
    if kind in (Kind.LEND, Kind.BORROW, Kind.BUY, Kind.DIVIDE, Kind.OWE) or sheet[verb].text in ("has", "had", "needed"):
        if sheet.before(index, "TO") and not sheet[verb].hindi:
            return None
        return (Kind.PRINCIPAL, None) if subject is None or not sheet.is_a(subject, "INTEREST") or not sheet[verb].hindi else (Kind.INTEREST, subject)
    if sheet.after(index, "[BECOME EARN]") and not sheet[index + 1].hindi or (sheet[verb].hindi and sheet.where("HOW_MUCH", range(index, verb)) and not sheet.where("HOW_LONG", range(index, verb))):
        return Kind.PRINCIPAL, None
    if kind is Kind.IS and not sheet[verb].hindi and verb < index - 3:
        return None
    if subject is not None and sheet.is_a(subject, "INTEREST EXCESS DIFFERENCE GAIN AMOUNT"):
        return sheet[subject].kind, subject
    if kind is Kind.IS:
        return _stated_to_be(sheet, index, subject)
    return (Kind.INTEREST if kind is Kind.EARN or sheet.where("EARN", sheet.phrase(index)) else Kind.AMOUNT), None


def _stated_to_be(sheet: Sheet, index: int, subject: int | None) -> Role | None:
    phrase = sheet.bounded(index, "JOINT AND")
    is_later = sheet.where("AFTER END", phrase) or (sheet.where("IN MEIN", phrase) and sheet.where("DURATION", phrase))
    if subject is None:
        earlier = sheet.free("INTEREST EXCESS DIFFERENCE", range(sheet.sentence(index).start, index))
        if earlier and not sheet[index].hindi:
            return sheet[earlier[0]].kind, earlier[0]
        return (Kind.AMOUNT, None) if is_later else None
    if sheet.is_a(subject, "RATE TIME"):
        return None
    is_the_amount = sheet[subject].text in ("amount", "amt") and sheet.is_a(subject, "SUM")
    if is_the_amount and (sheet.given("PRINCIPAL") or sheet.asked("PRINCIPAL") or sheet.has("PRINCIPAL")):
        return Kind.AMOUNT, subject
    return (Kind.AMOUNT, subject) if is_later and not sheet.is_a(subject, "PRINCIPAL") else (sheet[subject].kind, subject) if sheet.is_a(subject, "CAPITAL PART") else None


def next_in_a_list(sheet: Sheet, index: int) -> Role | None:
    """ "…to ₹815 in 3 years and to ₹854 in 4": a role carries across "and", either way."""
    for mention in sorted(sheet.given("PRINCIPAL AMOUNT INTEREST"), key=lambda m: abs(m.at - index)):
        between = range(min(index, mention.at) + 1, max(index, mention.at))
        if sheet.is_a(mention.at, CASH) and sheet.where("AND COMMA", between) and not sheet.where(f"JOINT {CASH} HEAD EARN BECOME", [i for i in between if not sheet.is_a(i, "SUM RATE")]):
            if mention.slot is not Kind.PRINCIPAL or len(sheet.where("PERCENT")) > 1 or len(sheet.where("DURATION")) > 1:
                if sheet.where("AND", between) or sheet.where("AND", sheet.clause(index)):
                    return mention.slot, None
    return None


def subject_of_a_verb(sheet: Sheet, index: int) -> Role | None:
    """ "A sum of ₹800 …", "… to ₹900"."""
    if sheet.before(index, "TO") and sheet.where("BECOME RISE", range(sheet.sentence(index).start, index)):
        sheet.use(*sheet.where("RISE", sheet.clause(index)))
        return Kind.AMOUNT, None
    name = sheet.before(index, "<name: SUM> [OF LINK]*") or sheet.after(index, "KA? <name: SUM>")
    if not name or not _is_open(sheet, name.at("name")):
        return None
    is_the_amount = name["name"].text in ("amount", "amt") and not name.all("OF") and (sheet.given("PRINCIPAL") or sheet.asked("PRINCIPAL"))
    return (Kind.AMOUNT if is_the_amount else Kind.PRINCIPAL), name.at("name")


def by_elimination(sheet: Sheet) -> None:
    """A figure with no word to place it takes the role that is left, and where two are left, both are tried."""
    loose = [i for i in sheet.free(CASH) if sheet.is_a(i, "MONEY") or sheet[i].value >= SMALLEST_BARE_SUM]
    for index in loose:
        wants_principal = sheet.asked("PRINCIPAL SUM") and not sheet.has("PART REST DIVIDE COUNT")
        amount_asked = any(sheet[ask.at].text in ("amount", "amt") for ask in sheet.asked("SUM"))
        if not sheet.given("PRINCIPAL") and (not wants_principal or amount_asked or sheet.given("INTEREST AMOUNT") or len(loose) > 1 and index == loose[0]):
            _note(sheet, "by_elimination", index, Kind.PRINCIPAL, None)
        elif not sheet.given("INTEREST AMOUNT EXCESS") and not sheet.comparisons and not sheet.asked("INTEREST AMOUNT"):
            names = sheet.free("EXCESS DIFFERENCE INTEREST AMOUNT")
            name = sheet.nearest(index, names)
            slot = sheet[name].kind if name is not None and len({sheet[i].kind for i in names}) == 1 else sheet.fork(Kind.AMOUNT, Kind.INTEREST)
            _note(sheet, "by_elimination", index, slot, name)
        elif sheet.given("PRINCIPAL") and sheet.given("INTEREST AMOUNT") and sheet.asked("INTEREST AMOUNT SUM") and sheet.distance(index, sheet.asks[0].at) < 50:
            _note(sheet, "by_elimination", index, Kind.PRINCIPAL, None)


def named_interest_is_the_sum(sheet: Sheet) -> None:
    """ "SI 5000 8% 3y" and "the interest of ₹5000 at 8%" ask for the interest on that sum."""
    moneys = sheet.given("PRINCIPAL INTEREST AMOUNT EXCESS")
    if len(moneys) != 1 or sheet.asks or sheet.comparisons or sheet.free("CAPITAL"):
        return
    (mention,) = moneys
    is_stated = mention.head is None or sheet.where("IS EQUALS AS GET EARN PAY BECOME", range(min(mention.head, mention.at), max(mention.head + 2, mention.at)))
    if mention.slot is not Kind.PRINCIPAL and isinstance(mention.value, Num) and not is_stated:
        assert mention.head is not None
        sheet.asks.append(Mention(mention.slot, mention.head))
        mention.slot, mention.head = Kind.PRINCIPAL, None
        sheet.fired.append("named_interest_is_the_sum")


def second_sum_is_the_amount(sheet: Sheet) -> None:
    """ "1000 ka 1331 ho jayega": of two amounts with one term, the first and smaller is what was put in."""
    amounts = [m for m in sheet.given("AMOUNT") if isinstance(m.value, Num)]
    if len(amounts) == 2 and not sheet.given("PRINCIPAL") and len(sheet.where("DURATION PERCENT")) == 1:
        if sheet[amounts[0].at].value < sheet[amounts[1].at].value:
            amounts[0].slot = Kind.PRINCIPAL
