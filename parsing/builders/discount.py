"""True discount, banker's discount and banker's gain on a sum due later."""

from dataclasses import replace

from calc.model import Account, Amount, Ask, Convention, Fact, Interest, Num, Quantity, Role, Scheme
from parsing.builders.single import only, only_plan, only_rate
from parsing.builders.statement import Statement
from parsing.doubt import DoubtError
from parsing.reading import Reason
from parsing.rules.asking import read_cued_asks
from parsing.rules.grammar import CASH
from parsing.rules.stems import read_uncued_asks
from parsing.rules.terms import read_rates, read_times
from parsing.sheet import Sheet
from parsing.tokens import Kind

ONE_A_SHARE_OF_THE_OTHER = "<subject: DISCOUNT> [^FULL_STOP DISCOUNT]* IS <share: [SHARE TIMES]> OF? <base: DISCOUNT>"
NAMES = "DISCOUNT INTEREST PRINCIPAL VALUE SUM AMOUNT DIFFERENCE"
MEANINGS = {
    Kind.INTEREST: "bankers",
    Kind.DIFFERENCE: "gain",
    Kind.MORE: "gain",
    Kind.RATE: "rate",
    Kind.TIME: "time",
    Kind.HOW_LONG: "time",
}


def is_about_discount(sheet: Sheet) -> bool:
    return sheet.has("DISCOUNT")


def discount(sheet: Sheet) -> Statement:
    read_cued_asks(sheet)
    read_rates(sheet)
    read_times(sheet)
    named = _named_figures(sheet)
    read_uncued_asks(sheet)
    time = only(sheet, "TIME") or sheet.unknown(Quantity.TIME)
    worth = Account(sheet.unknown(Quantity.PRINCIPAL), only_rate(sheet), time, *only_plan(sheet, Scheme.SIMPLE))
    sheet.conventions.discard(Convention.SIMPLE_ASSUMED)
    due = next((sheet.figure(figure) for figure, meaning in named.items() if meaning == "due"), Amount(worth))
    bankers = Interest(replace(worth, principal=due))
    meanings = {
        "true": Ask(Quantity.OTHER, Interest(worth), Role.TRUE_DISCOUNT),
        "bankers": Ask(Quantity.OTHER, bankers, Role.BANKERS_DISCOUNT),
        "gain": Ask(Quantity.OTHER, bankers - Interest(worth), Role.BANKERS_GAIN),
        "worth": Ask(Quantity.PRINCIPAL, worth.principal),
        "due": Ask(Quantity.AMOUNT, Amount(worth)),
        "rate": Ask(Quantity.RATE, worth.rate),
        "time": Ask(Quantity.TIME, worth.time),
    }
    facts = [Fact(meanings[meaning].expr, sheet.figure(figure)) for figure, meaning in named.items()]
    for hit in sheet.find(ONE_A_SHARE_OF_THE_OTHER):
        subject, base = (meanings[_meaning(sheet, hit.at(name))].expr for name in ("subject", "base"))
        facts.append(Fact(subject, base * sheet.figure(hit.at("share"))))
        sheet.use(hit.at("subject"), hit.at("base"))
    for hit in sheet.find("DIFFERENCE OF DISCOUNT AND DISCOUNT | DISCOUNT ~* MORE THAN? DISCOUNT BY HOW_MUCH"):
        if {name.sense for name in hit.all("DISCOUNT")} == {"true", "bankers"}:
            sheet.use(*sheet.where("DIFFERENCE DISCOUNT", hit.span))
    asks = [meanings[_meaning(sheet, ask.at)] for ask in sheet.asks]
    asks = [ask for ask in asks if all(ask.expr != fact.left for fact in facts if isinstance(fact.right, Num))]
    if not asks:
        raise DoubtError(Reason.NO_QUESTION)
    return Statement([worth], facts, asks)


def _meaning(sheet: Sheet, name: int) -> str:
    token = sheet[name]
    if (token.kind is Kind.VALUE and sheet.is_a(name - 1, "NOW")) or token.sense == "worth":
        return "worth"
    if token.kind is Kind.DISCOUNT:
        return token.sense
    return MEANINGS.get(token.kind, "due")


def _named_figures(sheet: Sheet) -> dict[int, str]:
    """A sum that something is charged on is the sum due. The other figures take the names before them, in order."""
    named = {}
    for figure in sheet.free(CASH):
        leading = range(sheet.sentence(figure).start, figure)
        names = [name for name in sheet.free(NAMES, leading) if _meaning(sheet, name) != "due"]
        if sheet.after(figure, "IS DISCOUNT") and not names:
            names = [figure + 2]
        if sheet.before(figure, "ON OF? | SUM OF") or sheet.after(figure, "[DUE PAR KA]") or not names:
            named[figure] = "due"
        else:
            named[figure] = _meaning(sheet, names[0])
            sheet.use(*(names if sheet.is_a(names[0], "DIFFERENCE") else names[:1]))
    sheet.use(*named)
    return named
