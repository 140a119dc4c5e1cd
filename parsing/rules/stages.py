"""Different rates in different years, read into one rate with earlier stages."""

from fractions import Fraction

from calc.model import Expr, Num, Stage
from parsing.sheet import Mention, Sheet
from parsing.tokens import Kind

ONE_YEAR = Fraction(1)
MOST_STEPS = 30


def read_stages(sheet: Sheet) -> None:
    rates = sheet.free("PERCENT")
    is_one_sum = (
        len({m.value for m in sheet.given("PRINCIPAL")}) < 2
        and not sheet.has("PART DIVIDE")
        and not sheet.given("PART")
    )
    if rates and is_one_sum:
        sheet.first_of((rate_steps_up, stages_named, one_rate_a_year), rates)
    for step in sheet.given("RISE"):
        raise sheet.unplaced(step.at)


def rate_steps_up(sheet: Sheet, rates: list[int]) -> bool:
    """ "The rate rises by 1% every year"."""
    steps, terms = sheet.given("RISE"), sheet.free("DURATION")
    if len(steps) != 1 or len(rates) != 1 or len(terms) != 1:
        return False
    first, step, years = sheet[rates[0]].value, steps[0].value, sheet[terms[0]].value
    if (
        not isinstance(step, Num)
        or years.denominator > 1
        or not 1 < years <= MOST_STEPS
        or first + step.value * years < 0
    ):
        return False
    sheet.mentions.remove(steps[0])
    sheet.use(*(year for year in sheet.free("NTH_YEAR") if sheet[year].value == 1))
    _note(sheet, rates[0], [Num(first + step.value * year) for year in range(int(years))], [ONE_YEAR] * int(years))
    return True


def stages_named(sheet: Sheet, rates: list[int]) -> bool:
    """ "6% for the first two years, 9% for the next three and 14% after that"."""
    spans = [index for index in sheet.free("NTH_YEAR DURATION") if _is_a_stage(sheet, index)]
    if not spans or len(rates) < 2:
        return False
    later = [rate for rate in rates if rate >= sheet.sentence(spans[0]).start]
    is_another_loan = sheet.where("PLACE", range(sheet.sentence(spans[0]).start, spans[0]))
    rates = later if len(later) == len(spans) > 1 and is_another_loan else rates
    spans = [*_unmarked_first_stage(sheet, rates, spans), *spans]
    lengths = _lengths(sheet, spans)
    open_end = sheet.where("REST AFTER NEXT", range(spans[-1] + 1, sheet.sentence(rates[-1]).stop))
    if not lengths or len(spans) + bool(open_end and len(spans) < len(rates)) != len(rates):
        return False
    if len(spans) < len(rates):
        sheet.use(
            *open_end, *(i for i in sheet.free("DURATION", sheet.phrase(rates[-1])) if sheet[i].value == sum(lengths))
        )
    sheet.use(*spans, *sheet.where("REST", [span - 1 for span in spans]))
    _note(sheet, rates[0], [sheet.figure(rate) for rate in rates], lengths)
    return True


def _is_a_stage(sheet: Sheet, index: int) -> bool:
    is_marked = (
        sheet.before(index, "(?<! SAME) [ORDINAL NEXT REST]")
        and not sheet[index].words
        and sheet[index - 1].sense != "beyond"
    )
    return sheet.is_a(index, "NTH_YEAR") or bool(is_marked)


def _unmarked_first_stage(sheet: Sheet, rates: list[int], spans: list[int]) -> list[int]:
    """ "6% for 2 years and 8% for the next 3"."""
    starts_at_one = sheet.before(spans[0], "ORDINAL") or (
        sheet.is_a(spans[0], "NTH_YEAR") and sheet[spans[0]].value == 1
    )
    first = sheet.nearest(rates[0], sheet.free("DURATION", range(sheet.sentence(rates[0]).start, spans[0])))
    return [] if starts_at_one or first is None or len(spans) >= len(rates) else [first]


def _lengths(sheet: Sheet, spans: list[int]) -> list[Fraction]:
    """Empty where the years named do not follow one another."""
    lengths: list[Fraction] = []
    for span in spans:
        token = sheet[span]
        length = 1 / token.per_year if token.kind is Kind.NTH_YEAR else token.value
        if token.kind is Kind.NTH_YEAR and token.value != sum(lengths) + length:
            return []
        lengths.append(length)
    return lengths


def one_rate_a_year(sheet: Sheet, rates: list[int]) -> bool:
    """ "For two years at 5% and 10% respectively", "4% and 5% in successive years"."""
    terms = {sheet[index].value for index in sheet.free("DURATION")}
    is_listed = not sheet.where("FIGURE HEAD", [i for i in range(rates[0], rates[-1]) if i not in rates])
    has_two_accounts = (
        sheet.has("DIFFERENCE BOTH EQUAL COUNT GAIN REST MORE LESS EACH FROM INSTEAD RATIO OTHER")
        or len(sheet.given("INTEREST AMOUNT")) > 1
    )
    could_be_parts = sheet.given("PRINCIPAL") and sheet.asked("PRINCIPAL SUM")
    is_implied = terms == {len(rates)} and is_listed and not has_two_accounts and not could_be_parts
    if len(rates) < 2 or not (sheet.has("SUCCESSIVE") or is_implied):
        return False
    _note(sheet, rates[0], [sheet.figure(rate) for rate in rates], [ONE_YEAR] * len(rates))
    return True


def _note(sheet: Sheet, at: int, rates: list[Expr], lengths: list[Fraction]) -> None:
    """With a length for every rate, the stages also give the term."""
    earlier = tuple(Stage(rate, Num(length)) for rate, length in zip(rates[:-1], lengths, strict=False))
    sheet.note(Mention(Kind.RATE, at, rates[-1], earlier=earlier))
    if len(lengths) == len(rates):
        term = sum(lengths, Fraction(0))
        sheet.use(*(index for index in sheet.free("DURATION") if sheet[index].value == term))
        sheet.note(Mention(Kind.TIME, at, Num(term)))
