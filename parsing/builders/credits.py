"""Percents paid on set dates and left in: "2% at the end of 4 months, 3% at the end of 12, each reinvested"."""

from itertools import accumulate, pairwise

from quicktions import Fraction

from calc.model import Account, Amount, Ask, Expr, Num, Quantity
from parsing.builders.single import chosen_asks
from parsing.builders.statement import Statement
from parsing.patterns import Hit
from parsing.rules.asking import read_cued_asks
from parsing.rules.grammar import CASH
from parsing.sheet import Sheet
from parsing.tokens import Kind

A_CREDIT = "<percent: PERCENT> [SCHEME INTEREST]? AT END OF [ORDINAL NEXT]? <time: DURATION>"


def _credits(sheet: Sheet) -> list[Hit]:
    return list(sheet.find(A_CREDIT))


def is_about_credits(sheet: Sheet) -> bool:
    if not sheet.has("END") or len(sheet.where(CASH)) != 1 or sheet.has("FREQUENCY RISE FALL DEPRECIATE"):
        return False
    are_left_in = sheet.has("COMPOUNDED ADD") or sheet.says("again")
    return are_left_in and 1 < len(_credits(sheet)) == len(sheet.where("PERCENT"))


def credits(sheet: Sheet) -> Statement:
    """Each stretch is an account at simple interest, at the yearly rate that pays its percent."""
    read_cued_asks(sheet)
    paid = _credits(sheet)
    times = [hit["time"].value for hit in paid]
    ends = list(accumulate(times)) if any(hit.all("NEXT") for hit in paid) else times
    lengths = [end - start for start, end in pairwise([Fraction(0), *ends])]
    if min(lengths) <= 0:
        raise sheet.unplaced(*(hit.at("time") for hit in paid))
    sheet.use(
        *(at for hit in paid for at in hit.span), *(at for at in sheet.where("DURATION") if sheet[at].value == ends[-1])
    )
    first = sheet.figure(sheet.where(CASH)[0])
    grown: Expr = first
    accounts = []
    for hit, length in zip(paid, lengths, strict=True):
        rate = Num(hit["percent"].value / length, 1 / length)
        accounts.append(Account(grown, rate, Num(length, hit["time"].per_year)))
        grown = Amount(accounts[-1])
    offered = dict.fromkeys((Kind.AMOUNT, Kind.SUM, Kind.VALUE), Ask(Quantity.AMOUNT, grown))
    offered[Kind.INTEREST] = Ask(Quantity.INTEREST, grown - first)
    return Statement(accounts, [], chosen_asks(sheet, offered))
