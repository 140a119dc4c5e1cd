"""Notes each sum of money in its role, then checks the roles against one another."""

from calc.model import Num
from parsing.compose.dates import is_calendar_year
from parsing.rules.grammar import CASH
from parsing.rules.roles import RULES
from parsing.rules.roles.figure import Figure, figure_at
from parsing.sheet import Comparison, Mention, Sheet
from parsing.tokens import Kind

SLOTS = dict.fromkeys((Kind.LOAN, Kind.SUM, Kind.PART), Kind.PRINCIPAL) | {Kind.GAIN: Kind.INTEREST}


def read_money(sheet: Sheet) -> None:
    sheet.each_of((lone_calendar_year, fee_on_top))
    figures = [figure_at(sheet, index) for index in sheet.free(CASH)]
    for rule in RULES:
        for figure in figures:
            if figure.at not in sheet.used and (role := rule(sheet, figure)):
                sheet.fired.append(rule.__name__)
                _note(sheet, figure.at, *role)
    sheet.each_of(
        (
            too_small_for_an_amount,
            got_from_several_sums,
            too_large_for_an_interest,
            named_result_is_the_sum,
            sum_handed_over,
            two_sums_on_one_set_of_terms,
        )
    )


def lone_calendar_year(sheet: Sheet) -> bool:
    """In "in 2019 Asha lent…" one year alone measures no time."""
    years = [at for at in sheet.free("NUMBER") if is_calendar_year(sheet[at]) and sheet.before(at, "[IN UNIT]")]
    if len(years) != 1 or not sheet.has("MONEY"):
        return False
    sheet.use(*years)
    return True


def fee_on_top(sheet: Sheet) -> bool:
    hits = list(sheet.find(f"(?<= [INCLUDING AND PLUS PAY]) (FEE [OF LINK]* [{CASH}] | [{CASH}] [AS KA]? FEE)"))
    for hit in hits:
        (figure,), (name,) = sheet.where(CASH, hit.span), sheet.where("FEE", hit.span)
        sheet.note(Mention(Kind.FEE, figure, sheet.figure(figure), name))
    return bool(hits)


def _note(sheet: Sheet, figure: int, slot: Kind, name: int | None) -> None:
    holders = (figure, name, *sheet.where("EARN", sheet.phrase(figure)))
    per_year = next((sheet.periods[at] for at in holders if at in sheet.periods), None)
    if slot is Kind.DIFFERENCE or (slot is Kind.GAIN and _is_lent_on(sheet)):
        compared = compared_by(sheet, name) if slot is Kind.DIFFERENCE and name is not None else Kind.INTEREST
        is_a_profit = slot is Kind.GAIN and sheet.has("BORROW") and sheet.has("LEND") and not sheet.says("lose")
        is_directed = is_a_profit and not per_year and (bool(sheet.asked("RATE")) or sheet.has("ADD"))
        size = sheet.figure(figure)
        if is_directed and isinstance(size, Num) and _lending_is_told_first(sheet):
            size = Num(-size.value)
        sheet.comparisons.append(
            Comparison(compared, figure, size, than=range(0), directed=is_directed, per_year=per_year)
        )
        sheet.use(name)
        return
    mention = sheet.note(Mention(SLOTS.get(slot, slot), figure, sheet.figure(figure), name))
    if per_year:
        mention.per_year, mention.one_period = per_year, True


def _lending_is_told_first(sheet: Sheet) -> bool:
    """The rate asked for is the later account's; here that is the borrowing."""
    return any(sheet.after(ask.at, "IS* BORROW") and not sheet[ask.at].hindi for ask in sheet.asked("RATE"))


def _is_lent_on(sheet: Sheet) -> bool:
    """Then a gain is the gap between two interests."""
    has_two_rates = len({sheet[rate].expr for rate in sheet.where("PERCENT")}) > 1
    has_two_schemes = len({token.scheme for token in sheet.tokens} - {None}) > 1
    if (
        (sheet.has("IF") or any(sheet.find("GAIN BY")))
        and (has_two_rates or has_two_schemes)
        and not sheet.has("PART REST DIVIDE")
    ):
        return True
    if len(sheet.where("PERCENT")) > 2 and not sheet.has("BORROW"):
        return False
    return sheet.has("INSTEAD") or (sheet.has("BORROW") and (has_two_rates or sheet.has("LEND")))


def compared_by(sheet: Sheet, difference: int) -> Kind:
    """What a difference is a difference of."""
    names = sheet.where("INTEREST AMOUNT SUM RATE PRINCIPAL PART", sheet.clause(difference))
    following = [name for name in names if name > difference and sheet.is_a(difference + 1, "OF IN")]
    leading = [name for name in reversed(names) if name < difference and sheet.after(name, "MEIN | KA? DIFFERENCE")]
    if not (found := following or leading):
        return Kind.INTEREST
    if sheet[found[0]].text in ("sum", "sums"):
        return Kind.PRINCIPAL
    return {Kind.SUM: Kind.AMOUNT, Kind.PART: Kind.PRINCIPAL}.get(sheet[found[0]].kind, sheet[found[0]].kind)


def _stated(sheet: Sheet, slots: str) -> list[tuple[Mention, Figure]]:
    mentions = (m for m in sheet.given(slots) if sheet.is_a(m.at, CASH) and isinstance(m.value, Num))
    return [(mention, figure_at(sheet, mention.at)) for mention in mentions]


def too_small_for_an_amount(sheet: Sheet) -> bool:
    """What someone "gets" or "pays" on a sum is the interest, if it is less than the sum."""
    sums, amounts = _stated(sheet, "PRINCIPAL"), _stated(sheet, "AMOUNT")
    if not sums or len(amounts) != 1 or (sheet.asked("PRINCIPAL") and not sheet.has("PART REST DIVIDE COUNT")):
        return False
    (mention, figure), largest = amounts[0], max(sheet[figure.at].value for _, figure in sums)
    if mention.head is not None or not figure.verb_is("GET PAY") or sheet[figure.at].value >= largest:
        return False
    if (sheet.given("INTEREST") and not sheet.asked("RATE TIME")) or sheet.asked("INTEREST AMOUNT"):
        return False
    mention.slot = Kind.INTEREST
    return True


def got_from_several_sums(sheet: Sheet) -> bool:
    """What accounts of unknown size "pay" is their interest; what someone "gets" from them may be either."""
    amounts = _stated(sheet, "AMOUNT")
    is_divided = sheet.given("PART") or any(other.slot is Kind.PRINCIPAL for other in sheet.comparisons)
    if len(amounts) != 1 or not is_divided or sheet.given("PRINCIPAL INTEREST") or sheet.has("BORROW AMOUNT"):
        return False
    mention, figure = amounts[0]
    is_plain = mention.head is None and figure.verb_is("GET PAY") and "back" not in sheet[figure.verb or 0].text
    if is_plain and (figure.verb_is("PAY") or sheet.fork(True, False)):
        mention.slot = Kind.INTEREST
    return mention.slot is Kind.INTEREST


def too_large_for_an_interest(sheet: Sheet) -> bool:
    """What a sum "becomes" is seldom the interest if it is more than the sum: both are tried."""
    sums = _stated(sheet, "PRINCIPAL")
    for mention, figure in _stated(sheet, "INTEREST") if len(sums) == 1 else ():
        name = mention.head
        may_name_the_scheme = name is not None and sheet[name].scheme and not sheet.before(name, "[KA PAR]")
        is_larger = sheet[figure.at].value > sheet[sums[0][1].at].value and not sums[0][1].after("PAR")
        if figure.verb_is("BECOME") and may_name_the_scheme and is_larger and sheet.fork(False, True):
            mention.slot = Kind.AMOUNT
            return True
    return False


def named_result_is_the_sum(sheet: Sheet) -> bool:
    """Both "SI 5000 8% 3y" and "the interest of ₹5000 at 8%" ask for the interest on that sum."""
    stated = _stated(sheet, "PRINCIPAL INTEREST AMOUNT EXCESS")
    if len(stated) != 1 or sheet.asks or sheet.comparisons or sheet.free("CAPITAL"):
        return False
    only = stated[0][0]
    if only.head is None or only.slot is Kind.PRINCIPAL:
        return False
    if sheet.where("IS EQUALS AS GET EARN PAY BECOME", range(min(only.head, only.at), max(only.head + 2, only.at))):
        return False
    sheet.asks.append(Mention(only.slot, only.head))
    only.slot, only.head = Kind.PRINCIPAL, None
    return True


def sum_handed_over(sheet: Sheet) -> bool:
    """What someone "has", "gives" or "gets from a bank" is the principal, if nothing else is."""
    amounts = _stated(sheet, "AMOUNT")
    wants_the_sum = sheet.asked("PRINCIPAL") and not sheet.has("PART REST DIVIDE COUNT")
    if not amounts or sheet.given("PRINCIPAL") or wants_the_sum:
        return False
    mention, figure = amounts[0]
    if mention.head is not None or figure.verb_is("BECOME REPAY") or figure.before("TOTAL OF?"):
        return False
    comes_first = figure.verb_is("GET") and not sheet.where(
        "PLACE LOAN PERCENT INTEREST SCHEME SUM", range(sheet.phrase(figure.at).stop)
    )
    is_handed = figure.sense in ("have", "give") or figure.after("[FROM TO]") or comes_first
    is_at_the_start = not sheet.where("AFTER END TOTAL", sheet.clause(figure.at))
    is_the_only_sum = (
        (sheet.asked("INTEREST") or not sheet.asks)
        and len(sheet.where(CASH)) == 1
        and not sheet.free("CAPITAL CERTAIN")
    )
    if (is_handed and is_at_the_start) or (is_the_only_sum and (figure.sense == "give" or sheet.fork(False, True))):
        mention.slot = Kind.PRINCIPAL
    return mention.slot is Kind.PRINCIPAL


def two_sums_on_one_set_of_terms(sheet: Sheet) -> bool:
    """Where both were taken for principals, or both for amounts, the first and smaller grew into the other."""
    stated = _stated(sheet, "PRINCIPAL AMOUNT INTEREST")
    if len(stated) < 2:
        return False
    (first, earlier), (second, later) = stated[:2]
    words = sheet.clause(later.at) if len(stated) > 2 else range(len(sheet.tokens))
    has_one_term = (
        earlier.at in words
        and not sheet.where("NEXT", words)
        and len({sheet[at].expr for at in sheet.where("DURATION NTH_YEAR PERCENT", words)}) <= 1
    )
    are_alternatives = sheet.where("INSTEAD", words) and sheet.has("PERCENT")
    if first.slot is not second.slot or first.slot is Kind.INTEREST or not has_one_term or are_alternatives:
        return False
    is_compared = (
        sheet.comparisons
        or sheet.has("RESPECTIVELY BOTH")
        or sheet.given("RATE TIME")
        or sheet[earlier.at].value >= sheet[later.at].value
    )
    if (
        is_compared
        or (first.slot is Kind.PRINCIPAL and len(stated) > 2)
        or (sheet.before(later.at, "BECOME") and sheet.before(earlier.at, "BECOME"))
    ):
        return False
    first.slot, second.slot = Kind.PRINCIPAL, Kind.AMOUNT
    return True
