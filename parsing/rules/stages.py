"""Different rates in different years, read into one rate with earlier stages."""

from fractions import Fraction

from calc.model import Expr, Num, Stage
from parsing.sheet import Mention, Sheet
from parsing.tokens import Kind

STAGE_WORD = "ORDINAL NEXT REST AFTER SUCCESSIVE"


def read_stages(sheet: Sheet) -> None:
    rates = sheet.free("PERCENT")
    if len(rates) < 2 or len(sheet.given("PRINCIPAL")) > 1 or sheet.has("PART DIVIDE") or sheet.given("PART"):
        return
    spans = [index for index in sheet.free("NTH_YEAR DURATION") if _is_a_stage(sheet, index)]
    if spans:
        stages_named(sheet, rates, spans)
    elif sheet.has("SUCCESSIVE") or _is_a_rate_a_year(sheet, rates):
        one_rate_a_year(sheet, rates)


def _is_a_stage(sheet: Sheet, index: int) -> bool:
    if sheet.is_a(index, "NTH_YEAR"):
        return True
    word = sheet.before(index, "<word: [ORDINAL NEXT REST]>")
    return word is not None and not sheet[index].words and not sheet.is_a(index - 2, "SAME")


def _is_a_rate_a_year(sheet: Sheet, rates: list[int]) -> bool:
    """ "For two years at 5% and 10% respectively"."""
    terms = {sheet[index].value for index in sheet.free("DURATION")}
    is_listed = not sheet.where("FIGURE HEAD", [i for i in range(rates[0], rates[-1]) if i not in rates])
    is_one_sum = not sheet.has("DIFFERENCE BOTH EQUAL COUNT GAIN REST MORE LESS") and len(sheet.given("INTEREST AMOUNT")) < 2
    return terms == {len(rates)} and is_listed and is_one_sum and not (sheet.given("PRINCIPAL") and sheet.asked("PRINCIPAL SUM"))


def one_rate_a_year(sheet: Sheet, rates: list[int]) -> None:
    _note(sheet, "one_rate_a_year", rates, [Fraction(1)] * len(rates))


def stages_named(sheet: Sheet, rates: list[int], spans: list[int]) -> None:
    spans = _with_plain_terms(sheet, rates, spans)
    if len(spans) not in (len(rates), len(rates) - 1):
        return
    lengths: list[Fraction] = []
    for span in spans:
        start = sum(lengths)
        length = sheet[span].value - start if sheet.is_a(span, "NTH_YEAR") else sheet[span].value
        if length <= 0 or (sheet.is_a(span, "NTH_YEAR") and length != 1 / sheet[span].per_year):
            return
        lengths.append(length)
    if len(spans) < len(rates):
        open_end = sheet.where("REST AFTER NEXT", range(spans[-1] + 1, sheet.sentence(rates[-1]).stop))
        if not open_end:
            return
        sheet.use(*open_end)
        sheet.use(*(i for i in sheet.free("DURATION", sheet.phrase(rates[-1])) if sheet[i].value == sum(lengths)))
    sheet.use(*spans, *(span - 1 for span in spans if sheet.is_a(span - 1, STAGE_WORD)))
    _note(sheet, "stages_named", rates, lengths)


def _with_plain_terms(sheet: Sheet, rates: list[int], spans: list[int]) -> list[int]:
    """The first stage may be unmarked: "6% for 2 years and 8% for the next 3"."""
    if len(spans) < len(rates):
        plain = [i for i in sheet.free("DURATION", sheet.phrase(rates[0])) if i not in spans and i < spans[0]]
        if plain and not sheet.where("ORDINAL NTH_YEAR", sheet.phrase(rates[0])):
            return [sheet.nearest(rates[0], plain) or plain[0], *spans]
    return spans


def _note(sheet: Sheet, rule: str, rates: list[int], lengths: list[Fraction]) -> None:
    values: list[Expr] = [sheet.figure(rate) for rate in rates]
    earlier = tuple(Stage(rate, Num(length)) for rate, length in zip(values[:-1], lengths, strict=False))
    sheet.use(*sheet.where("RISE FALL SUCCESSIVE", range(rates[0], rates[-1])))
    sheet.note(rule, Mention(Kind.RATE, rates[0], values[-1], earlier=earlier))
    if len(lengths) == len(rates):
        stated = sheet.free("DURATION")
        if all(sheet[index].value == sum(lengths) for index in stated):
            sheet.use(*stated)
            sheet.note(rule, Mention(Kind.TIME, rates[0], Num(sum(lengths, Fraction(0)))))
        elif any(sheet[index].value > sum(lengths) for index in stated):
            sheet.used.discard(rates[-1])
