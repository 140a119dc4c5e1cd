"""Simple or compound, and how often."""

from fractions import Fraction

from calc.model import YEARLY, Convention, Scheme
from parsing.doubt import DoubtError
from parsing.reading import Reason
from parsing.sheet import Mention, Sheet
from parsing.tokens import Kind

QUARTERLY = Fraction(4)
UNSTATED = Fraction(0)


def read_schemes(sheet: Sheet) -> None:
    """Notes a mention for each scheme named; `per_year` is UNSTATED for compound interest with no frequency."""
    for hit in sheet.find("NOT AT? [SCHEME COMPOUNDED INTEREST] | [SCHEME INTEREST] NOT"):
        if any(token.scheme or token.kind is Kind.COMPOUNDED for token in hit.matched) and not hit.matched[-1].words:
            raise DoubtError(Reason.UNPLACED, *hit.matched)
    continuous = sheet.where("CONTINUOUS") if sheet.has("COMPOUNDED") or not sheet.has("RISE FALL") else []
    plans = {index: (Scheme.COMPOUND, per_year) for index, per_year in sheet.compounding.items()}
    plans |= dict.fromkeys(continuous, (Scheme.CONTINUOUS, YEARLY))
    named = [index for index, token in enumerate(sheet.tokens) if token.scheme or token.kind is Kind.COMPOUNDED]
    simple = [index for index in named if sheet[index].scheme is Scheme.SIMPLE]
    if sheet.has("EXCESS") and not sheet.given("INTEREST") and not sheet.asked("INTEREST"):
        named, simple = [index for index in named if index not in simple], []
    is_added_back = any(sheet.after(index, "[FOR TO IN] PRINCIPAL") for index in sheet.compounding)
    if is_added_back:
        named, simple = [index for index in named if index not in simple], []
    elif simple and len(simple) == len(named):
        plans = {}  # "simple interest, payable half-yearly" is still simple
    for index in named:
        nearest = sheet.nearest(index, [at for at in plans if at not in named])
        if index in simple:
            plans[index] = Scheme.SIMPLE, YEARLY
        else:
            plans[index] = (
                (Scheme.COMPOUND, UNSTATED)
                if nearest is None or _is_changed_later(sheet, index, nearest)
                else plans[nearest]
            )
    for index, (scheme, per_year) in sorted(plans.items()):
        sheet.mentions.append(Mention(Kind.SCHEME, index, scheme, per_year=per_year))
    if len({m.per_year for m in sheet.given("SCHEME") if m.value is Scheme.COMPOUND}) > 1:
        for mention in sheet.given("SCHEME"):
            mention.per_year = mention.per_year or YEARLY


def _is_changed_later(sheet: Sheet, index: int, frequency: int) -> bool:
    """ "…is ₹820. What would it be if compounded half-yearly?" """
    is_later = frequency >= sheet.sentence(index).stop and sheet.where("IF", sheet.sentence(frequency))
    has_result = any(mention.at in sheet.sentence(index) for mention in sheet.given("INTEREST AMOUNT EXCESS"))
    return bool(is_later and has_result and sheet.asked("INTEREST AMOUNT EXCESS") and len(sheet.compounding) == 1)


def plan_of(sheet: Sheet, mention: Mention | None, default: Scheme = Scheme.SIMPLE) -> tuple[Scheme, Fraction]:
    """The scheme and its frequency, with the conventions that fill in what the text leaves out."""
    if mention is None:
        scheme = Scheme.COMPOUND if sheet.has("FD") else default
        sheet.conventions.add(Convention.SIMPLE_ASSUMED if scheme is Scheme.SIMPLE else Convention.COMPOUND_ASSUMED)
    else:
        assert isinstance(mention.value, Scheme)
        scheme = mention.value
        if mention.per_year:
            return scheme, mention.per_year
    if scheme is Scheme.SIMPLE:
        return scheme, YEARLY
    rate_periods = {period for index, period in sheet.periods.items() if sheet.is_a(index, "PERCENT")}
    if len(rate_periods) == 1 and rate_periods != {YEARLY}:
        return scheme, rate_periods.pop()
    if sheet.has("FD") and mention is None:
        sheet.conventions.add(Convention.FD_QUARTERLY)
        return scheme, QUARTERLY
    sheet.conventions.add(Convention.YEARLY_ASSUMED)
    return scheme, YEARLY
