"""Notes each sum of money in its role, and each difference or gain as a comparison."""

from itertools import product

from quicktions import Fraction

from calc.model import Num
from parsing.compose.dates import is_calendar_year
from parsing.rules.corrections import CORRECTIONS
from parsing.rules.grammar import CASH
from parsing.rules.roles import RULES
from parsing.rules.roles.by_others import SMALLEST_BARE_SUM
from parsing.rules.roles.figure import Figure
from parsing.rules.schemes import names_two_schemes
from parsing.rules.times import between_calendar_years
from parsing.sheet import Comparison, Mention, Relative, Sheet
from parsing.tokens import Kind

SUMS_EARN_ALIKE = "^ COUNT CAPITAL ~* [EQUAL SAME] INTEREST"
LENT_ON_IN_TURN = "LEND ~* AND LEND (SAME | TO AT) | LEND FULL_STOP [SAME UNIT]* TOTAL [AMOUNT SUM] KO PERCENT"
SLOTS = dict.fromkeys((Kind.LOAN, Kind.SUM, Kind.PART), Kind.PRINCIPAL) | {Kind.GAIN: Kind.INTEREST}


def read_money(sheet: Sheet) -> None:
    sheet.each_of((between_calendar_years, lone_calendar_year, fee_on_top))
    figures = [Figure(sheet, index) for index in sheet.free(CASH) if not _counts_things(sheet, index)]
    for rule, figure in product(RULES, figures):
        if figure.at not in sheet.used and (role := rule(sheet, figure)):
            if role[0] is Kind.PRINCIPAL and _is_bare_and_small(sheet, figure.at):
                continue
            sheet.fired.append(rule.__name__)
            _note(sheet, figure.at, *role)
    sheet.each_of(CORRECTIONS)


def _counts_things(sheet: Sheet, figure: int) -> bool:
    """As in "a group of 12 women"."""
    return _is_bare_and_small(sheet, figure) and bool(sheet[figure + 1].words)


def _is_bare_and_small(sheet: Sheet, figure: int) -> bool:
    """Bare where other sums of money have their signs."""
    return sheet.is_a(figure, "NUMBER") and sheet[figure].value < SMALLEST_BARE_SUM and sheet.has("MONEY")


def lone_calendar_year(sheet: Sheet) -> bool:
    """In "in 2019 Asha lent…" one year alone measures no time."""
    years = [at for at in sheet.free("NUMBER") if is_calendar_year(sheet[at]) and sheet.before(at, "[IN UNIT]")]
    if len(years) != 1 or not sheet.has("MONEY"):
        return False
    sheet.use(*years)
    return True


def fee_on_top(sheet: Sheet) -> bool:
    """As in "plus a processing fee of ₹200"."""
    hits = list(
        sheet.find(f"(?<= [INCLUDING AND PLUS PAY BORROW IF]) (FEE [OF LINK]* [{CASH}] | [{CASH}] [AS KA]? FEE)")
    )
    for hit in hits:
        (figure,), (name,) = sheet.where(CASH, hit.span), sheet.where("FEE", hit.span)
        sheet.note(Mention(Kind.FEE, figure, sheet.figure(figure), name))
    return bool(hits)


def _note(sheet: Sheet, figure: int, slot: Kind, name: int | None) -> None:
    holders = (figure, name, *sheet.where("EARN", sheet.phrase(figure)))
    per_year = next((sheet.periods[at] for at in holders if at in sheet.periods), None)
    is_lent_on = len(sheet.where(CASH)) == 1 and sheet.contains("BORROW .* LEND .* [MONEY NUMBER]")
    if slot is Kind.INTEREST and name is None and is_lent_on:
        slot = Kind.GAIN  # what one who lends on "earns"
    if slot is Kind.DIFFERENCE or (slot is Kind.GAIN and _is_lent_on(sheet)):
        _note_a_gap(sheet, figure, slot, name, per_year)
        return
    mention = sheet.note(Mention(SLOTS.get(slot, slot), figure, sheet.figure(figure), name))
    if per_year:
        mention.per_year, mention.one_period = per_year, True


def _note_a_gap(sheet: Sheet, figure: int, slot: Kind, name: int | None, per_year: Fraction | None) -> None:
    compared = compared_by(sheet, name) if slot is Kind.DIFFERENCE and name is not None else Kind.INTEREST
    is_directed = slot is Kind.GAIN and not per_year and _is_surely_a_profit(sheet)
    size = sheet.figure(figure)
    if is_directed and isinstance(size, Num) and _lending_is_told_first(sheet):
        size = Num(-size.value)
    sheet.comparisons.append(Comparison(compared, figure, size, than=range(0), directed=is_directed, per_year=per_year))
    sheet.use(name)


def _is_surely_a_profit(sheet: Sheet) -> bool:
    is_a_profit = (sheet.has("BORROW") and sheet.has("LEND")) or sheet.contains(LENT_ON_IN_TURN)
    is_a_profit = is_a_profit and not sheet.says("lose")
    return is_a_profit and (bool(sheet.asked("RATE")) or sheet.has("ADD"))


def _lending_is_told_first(sheet: Sheet) -> bool:
    """The rate asked for is the later account's; here that is the borrowing."""
    return any(sheet.after(ask.at, "IS* BORROW") and not sheet[ask.at].hindi for ask in sheet.asked("RATE"))


def _is_lent_on(sheet: Sheet) -> bool:
    """Then a gain is the gap between two interests."""
    has_two_rates = len({sheet[rate].expr for rate in sheet.where("PERCENT")}) > 1
    is_supposed = sheet.has("IF") or sheet.contains("GAIN BY | PERCENT [SE TO] PERCENT")
    if is_supposed and (has_two_rates or names_two_schemes(sheet)) and not sheet.has("PART REST DIVIDE EACH"):
        return True
    if len(sheet.where("PERCENT")) > 2 and not sheet.has("BORROW"):
        return False
    if (has_two_rates or sheet.asked("RATE")) and sheet.contains(LENT_ON_IN_TURN):
        return True
    if is_supposed and any(isinstance(rate.value, Relative) for rate in sheet.given("RATE")):
        return True
    return sheet.has("INSTEAD") or (sheet.has("BORROW") and (has_two_rates or sheet.has("LEND")))


def compared_by(sheet: Sheet, difference: int) -> Kind:
    """What a difference is a difference of."""
    if sheet.after(difference, "[OF IN] COUNT? [LEND LOAN]") and not sheet.where(
        "INTEREST AMOUNT", sheet.clause(difference)
    ):
        return Kind.PRINCIPAL
    names = sheet.where("INTEREST AMOUNT SUM RATE PRINCIPAL PART", sheet.clause(difference))
    if sheet[difference].filler == "their" and sheet.contains(SUMS_EARN_ALIKE):
        return Kind.PRINCIPAL
    following = [name for name in names if name > difference and sheet.is_a(difference + 1, "OF IN")]
    leading = [
        name
        for name in reversed(names)
        if name < difference and sheet.after(name, "MEIN | KA? DIFFERENCE") and not sheet.before(name, "ON WHAT")
    ]
    if not (found := following or leading):
        names_only_amounts = {sheet[name].kind for name in names} == {Kind.AMOUNT}
        return Kind.AMOUNT if names_only_amounts else Kind.INTEREST
    if sheet[found[0]].text in ("sum", "sums") or (sheet[found[0]].text == "राशियों" and sheet.has("AMOUNT")):
        return Kind.PRINCIPAL
    return {Kind.SUM: Kind.AMOUNT, Kind.PART: Kind.PRINCIPAL}.get(sheet[found[0]].kind, sheet[found[0]].kind)
