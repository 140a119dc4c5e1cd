"""Different rates in different years, read into one rate with earlier stages."""

from fractions import Fraction

from calc.model import Expr, Num, Quantity, Stage
from parsing.rules.spans import is_a_stage, lengths_of, spans_of, starts_the_term
from parsing.sheet import Mention, Relative, Sheet
from parsing.tokens import Kind

ONE_YEAR = Fraction(1)
MOST_STEPS = 30


def read_stages(sheet: Sheet) -> None:
    rates = sheet.free("PERCENT")
    sums = [mention.value for mention in sheet.given("PRINCIPAL")]
    is_one_sum = len(set(sums)) < 2 and not sheet.has("PART DIVIDE") and not sheet.given("PART")
    if rates and is_one_sum and not any(isinstance(value, Relative) for value in sums):
        sheet.first_of(RULES, rates)
    for step in sheet.given("RISE"):
        raise sheet.unplaced(step.at)


def scheme_changes_midway(sheet: Sheet, rates: list[int]) -> bool:
    """As in "simple for the first two years and compound for the next two": the second account takes over the first."""
    spans = [index for index in sheet.free("NTH_YEAR DURATION") if is_a_stage(sheet, index)]
    has_two_plans = len({token.scheme for token in sheet.tokens} - {None}) > 1 or len(set(sheet.compounding.values())) > 1
    if len(spans) != 2 or not has_two_plans or len(rates) > 2 or sheet.has("DIFFERENCE EXCESS THAN"):
        return False
    if not starts_the_term(sheet, spans[0]) or not (lengths := lengths_of(sheet, [[span] for span in spans])):
        return False
    sheet.use(*(index for index in sheet.free("DURATION") if sheet[index].value == sum(lengths)), *sheet.where("REST"))
    for span, length in zip(spans, lengths, strict=True):
        sheet.note(Mention(Kind.TIME, span, Num(length)))
    sheet.mentions.append(Mention(Kind.PRINCIPAL, spans[1], Relative(Kind.AMOUNT, earlier=True)))
    sheet.is_in_stages = True
    return True


def rate_changes_midway(sheet: Sheet, rates: list[int]) -> bool:
    """As in "after 3 years the rate was cut to 6%"."""
    hit = next(sheet.find("(AFTER <before: DURATION> | <after: DURATION> AFTER) [^JOINT FIGURE]{0,3} RATE [^JOINT FIGURE]{0,3} PERCENT"), None)
    if not hit or len(rates) != 2 or hit.span.stop - 1 != rates[1] or sheet.where("PLACE", hit.span):
        return False
    change = hit.at("before" if hit.has("before") else "after")
    sheet.use(change, *sheet.where("RISE FALL", range(change, sheet.phrase(rates[1]).stop)))
    _note(sheet, rates[0], [sheet.figure(rate) for rate in rates], [sheet[change].value])
    return True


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
    if not (found := spans_of(sheet, rates)):
        return False
    _note(sheet, min(found[0]), [sheet.figure(rate) for rate in found[0]], found[1])
    return True


def rate_of_one_year_asked(sheet: Sheet, rates: list[int]) -> bool:
    """As in "the first year's rate was 8%. What was the second year's?"."""
    years, asks = sheet.free("NTH_YEAR"), sheet.asked("RATE")
    if len(asks) != 1 or len(years) != len(rates) + 1 or len(sheet.given("INTEREST AMOUNT")) != 1:
        return False
    if not (lengths := lengths_of(sheet, [[year] for year in years])) or years[-1] not in sheet.sentence(asks[0].at):
        return False
    sheet.use(*years)
    _note(sheet, rates[0], [*map(sheet.figure, rates), sheet.unknown(Quantity.RATE)], lengths)
    return True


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
        stated = {sheet[index].value for index in sheet.free("DURATION")}
        term = min((time for time in stated if term - lengths[-1] < time < term), default=term)
        sheet.use(*(index for index in sheet.free("DURATION") if sheet[index].value == term))
        sheet.note(Mention(Kind.TIME, at, Num(term)))


RULES = (scheme_changes_midway, rate_changes_midway, rate_steps_up, stages_named, rate_of_one_year_asked, one_rate_a_year)
