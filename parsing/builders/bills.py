"""Two discounts on different sums or terms: "the banker's discount on ₹2,400 equals the true on ₹2,496"."""

from dataclasses import dataclass, replace

from calc.model import Account, Amount, Ask, Convention, Expr, Fact, Interest, Quantity, Role, Scheme
from parsing.builders.single import chosen_asks, lacking, only_rate
from parsing.builders.statement import Statement
from parsing.rules.asking import read_cued_asks
from parsing.rules.grammar import CASH
from parsing.rules.stems import read_uncued_asks
from parsing.rules.terms import read_rates
from parsing.sheet import Sheet
from parsing.tokens import Kind

SCALED_TIME = "<factor: [TIMES SHARE]> OF? ORDINAL? TIME"


@dataclass(frozen=True, slots=True)
class Bill:
    face: Expr
    time: Expr
    is_true: bool
    """Its discount is the true one, and not the banker's or the simple interest."""
    discount: Expr | None


def _names(sheet: Sheet) -> list[int]:
    return [at for at in sheet.where("DISCOUNT INTEREST") if sheet.after(at, "PAY? ON")]


def is_about_two_bills(sheet: Sheet) -> bool:
    if not sheet.has("DISCOUNT") or len(_names(sheet)) != 2 or sheet.says("gain"):
        return False
    has_two_faces = len({hit.matched[-1].value for hit in sheet.find(f"ON OF? [{CASH}]")}) == 2
    return has_two_faces or len({sheet[at].value for at in sheet.where("DURATION")}) == 2 or sheet.contains(SCALED_TIME)


def two_bills(sheet: Sheet) -> Statement:
    read_cued_asks(sheet)
    read_rates(sheet)
    one, other = _names(sheet)
    first = _bill(sheet, one, range(other), None)
    second = _bill(sheet, other, range(other, len(sheet.tokens)), first)
    read_uncued_asks(sheet)
    sheet.use(*sheet.where("DISCOUNT"))
    rate, facts, accounts = only_rate(sheet), [], []
    for bill in (first, second):
        principal = sheet.unknown(Quantity.PRINCIPAL) if bill.is_true else bill.face
        accounts.append(Account(principal, rate, bill.time, Scheme.SIMPLE))
        facts += [Fact(Amount(accounts[-1]), bill.face)] if bill.is_true else []
        facts += [Fact(Interest(accounts[-1]), bill.discount)] if bill.discount else []
    if not first.discount and not second.discount and sheet.says("equal"):
        facts.append(Fact(*map(Interest, accounts)))
    sheet.conventions.discard(Convention.SIMPLE_ASSUMED)
    wanted = Ask(Quantity.OTHER, Interest(accounts[1]), Role.TRUE_DISCOUNT if second.is_true else Role.BANKERS_DISCOUNT)
    terms = {Kind.RATE: Ask(Quantity.RATE, rate), Kind.TIME: Ask(Quantity.TIME, first.time)}
    return Statement(accounts, facts, chosen_asks(sheet, {**terms, Kind.DISCOUNT: wanted}, lacking(*terms.values())))


def _bill(sheet: Sheet, name: int, words: range, earlier: Bill | None) -> Bill:
    """What its own words leave out is as in the earlier bill."""
    faces = [at for at in sheet.where(CASH, words) if sheet.before(at, "ON OF?")]
    others = [at for at in sheet.where(CASH, words) if at not in faces]
    times = sheet.where("DURATION", words)
    if max(map(len, (faces, others, times))) > 1:
        raise sheet.unplaced(*faces, *others, *times)
    bill = earlier or Bill(sheet.unknown(Quantity.PRINCIPAL), sheet.unknown(Quantity.TIME), False, None)
    bill = replace(bill, is_true=sheet[name].sense == "true", discount=sheet.figure(others[0]) if others else None)
    scaled = next((hit for hit in sheet.find(SCALED_TIME) if hit.span.start in words), None)
    time = bill.time * sheet.figure(scaled.at("factor")) if scaled else bill.time
    return replace(
        bill, face=sheet.figure(faces[0]) if faces else bill.face, time=sheet.figure(times[0]) if times else time
    )
