"""Different rates in different years, read into one rate with earlier stages."""

from fractions import Fraction

from calc.model import Expr, Num, Quantity, Stage
from parsing.sheet import Mention, Relative, Sheet
from parsing.tokens import Kind

ONE_YEAR = Fraction(1)
MOST_STEPS = 30
GOING_ON = ("thereafter", "afterwards", "after that", "after which", "revised", "उसके बाद", "uske baad")


def read_stages(sheet: Sheet) -> None:
    rates = sheet.free("PERCENT")
    is_one_sum = (
        len({m.value for m in sheet.given("PRINCIPAL")}) < 2
        and not sheet.has("PART DIVIDE")
        and not sheet.given("PART")
        and not any(isinstance(m.value, Relative) for m in sheet.given("PRINCIPAL"))
    )
    if rates and is_one_sum:
        sheet.first_of((rate_steps_up, stages_named, rate_of_one_year_asked, one_rate_a_year), rates)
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
    """As in "6% for the first two years, 9% for the next three and 14% after that"."""
    spans = [index for index in sheet.free("NTH_YEAR DURATION") if _is_a_stage(sheet, index)]
    later = [rate for rate in rates if spans and rate >= sheet.sentence(spans[0]).start]
    if len(later) == len(spans) > 1 and sheet.where("PLACE", range(sheet.sentence(spans[0]).start, spans[0])):
        rates = later
    if len(rates) < 2:
        return False
    spans = [*_unmarked_first_stage(sheet, rates, spans), *spans]
    groups = _grouped(sheet, spans, len(rates))
    groups = _grouped(sheet, spans, len(rates) - 1) if len(groups) == len(rates) and sheet.says("beyond") else groups
    open_end = _open_end(sheet, spans[-1], rates[-1]) if len(groups) == len(rates) - 1 and spans else []
    if len(groups) + bool(open_end) != len(rates):
        return False
    if not open_end and all(sheet.is_a(span, "NTH_YEAR") for span in spans):
        in_order = sorted(zip(groups, rates, strict=True), key=lambda pair: sheet[pair[0][0]].value)
        groups, rates = [group for group, _ in in_order], [rate for _, rate in in_order]
    if not (lengths := _lengths(sheet, groups)):
        return False
    if open_end:
        sheet.use(*open_end, *(i for i in sheet.free("DURATION", sheet.phrase(rates[-1])) if sheet[i].value == sum(lengths)))
    sheet.use(*spans, *sheet.where("REST", [span - 1 for span in spans]))
    _note(sheet, min(rates), [sheet.figure(rate) for rate in rates], lengths)
    return True


def rate_of_one_year_asked(sheet: Sheet, rates: list[int]) -> bool:
    """As in "the first year's rate was 8%. What was the second year's?"."""
    years, asks = sheet.free("NTH_YEAR"), sheet.asked("RATE")
    if len(asks) != 1 or len(years) != len(rates) + 1 or len(sheet.given("INTEREST AMOUNT")) != 1:
        return False
    if not (lengths := _lengths(sheet, [[year] for year in years])) or years[-1] not in sheet.sentence(asks[0].at):
        return False
    sheet.use(*years)
    _note(sheet, rates[0], [*map(sheet.figure, rates), sheet.unknown(Quantity.RATE)], lengths)
    return True


def _open_end(sheet: Sheet, last_span: int, last_rate: int) -> list[int]:
    """The words that let the last rate run to the end of the term: "thereafter", "in each later year"."""
    words = range(last_span + 1, sheet.sentence(last_rate).stop)
    return sheet.where("REST AFTER NEXT NEW", words) + [i for i in sheet.where("EVERY", words) if sheet[i].sense == "later"]


def _grouped(sheet: Sheet, spans: list[int], rates: int) -> list[list[int]]:
    """The years in "9% for the 4th and 5th years" share a rate, unless there are rates enough for each."""
    groups: list[list[int]] = []
    for span in spans:
        joins = len(spans) > rates and sheet.is_a(span, "NTH_YEAR") and sheet.before(span, "NTH_YEAR [AND COMMA]+")
        groups += [] if joins else [[]]
        groups[-1].append(span)
    return groups


def _is_a_stage(sheet: Sheet, index: int) -> bool:
    is_marked = (
        sheet.before(index, "(?<! SAME) [ORDINAL NEXT REST]")
        and not sheet[index].words
        and sheet[index - 1].sense != "beyond"
    )
    return sheet.is_a(index, "NTH_YEAR") or bool(is_marked)


def _unmarked_first_stage(sheet: Sheet, rates: list[int], spans: list[int]) -> list[int]:
    """As in "6% for 2 years and 8% for the next 3", or "6% for 2 years and 8% thereafter"."""
    if len(spans) >= len(rates) and not sheet.is_a(spans[0], "NTH_YEAR"):
        return []
    if any(sheet.before(span, "ORDINAL") or (sheet.is_a(span, "NTH_YEAR") and sheet[span].value * sheet[span].per_year == 1) for span in spans):
        return []
    words = range(sheet.sentence(rates[0]).start, spans[0] if spans else rates[1])
    goes_on = spans or any(sheet[word].text in GOING_ON or sheet[word].sense == "beyond" for word in sheet.sentence(rates[1]))
    first = sheet.nearest(rates[0], sheet.free("DURATION", words))
    return [first] if goes_on and first is not None else []


def _lengths(sheet: Sheet, groups: list[list[int]]) -> list[Fraction]:
    """Empty where the years named do not follow one another."""
    lengths: list[Fraction] = []
    for group in groups:
        lengths.append(Fraction(0))
        for token in (sheet[span] for span in group):
            lengths[-1] += 1 / token.per_year if token.kind is Kind.NTH_YEAR else token.value
            if token.kind is Kind.NTH_YEAR and token.value != sum(lengths):
                return []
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
