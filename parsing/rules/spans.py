"""Which years each rate holds for: "6% for the first two years, 9% for the next three and 14% after that"."""

from quicktions import Fraction

from parsing.sheet import Sheet
from parsing.tokens import Kind

RATE_FOR = "PERCENT FREQUENCY? FOR"
SUBJECTS = ("पहला", "दूसरा", "पहली", "दूसरी")  # "the first pays for 2 years"; the first 2 years are पहले
GOING_ON = ("thereafter", "afterwards", "after which", "from then on", "revised", "उसके बाद", "uske baad")


def spans_of(sheet: Sheet, rates: list[int]) -> tuple[list[int], list[Fraction]] | None:
    """The rates in the order they run, and for how long. The last has no length if it runs to the end."""
    marked = _marked_stages(sheet, rates)
    rates = _rates_in_stages(sheet, rates, marked)
    if len(rates) < 2:
        return None
    spans = [*_unmarked_first_stage(sheet, rates, marked), *marked]
    onwards = (
        [spans.pop()]
        if len(spans) > 1 and sheet.is_a(spans[-1], "NTH_YEAR") and sheet.before(spans[-1], "FROM")
        else []
    )
    groups = _grouped(sheet, spans, len(rates) - len(onwards))
    if len(groups) == len(rates) and sheet.says("beyond"):
        groups = _grouped(sheet, spans, len(rates) - 1)
    open_end = onwards + _open_end(sheet, spans[-1], rates[-1]) if len(groups) == len(rates) - 1 else []
    if len(groups) != len(rates) and not open_end:
        return None
    if not open_end and all(sheet.is_a(span, "NTH_YEAR") for span in spans):
        in_order = sorted(zip(groups, rates, strict=True), key=lambda pair: sheet[pair[0][0]].value)
        groups, rates = [group for group, _ in in_order], [rate for _, rate in in_order]
    if not (lengths := lengths_of(sheet, groups)):
        return None
    if onwards and sheet[onwards[0]].value != sum(lengths) + 1:
        return None
    if open_end:
        times = sheet.free("DURATION", [*sheet.phrase(rates[-1]), *(word + 1 for word in open_end)])
        sheet.use(*open_end, *(time for time in times if sheet[time].value == sum(lengths)))
    sheet.use(*spans, *sheet.where("REST", [span - 1 for span in spans]))
    sheet.use(*(word for word in sheet.where("REST", range(spans[0], spans[-1])) if sheet[word].text in GOING_ON))
    return rates, lengths


def _marked_stages(sheet: Sheet, rates: list[int]) -> list[int]:
    spans = [index for index in sheet.free("NTH_YEAR DURATION") if is_a_stage(sheet, index)]
    if len(spans) > len(rates):
        spans = [span for span in spans if not _is_the_year_of_a_result(sheet, span, spans)]
    if len(spans) == 1 and len(rates) > 2 and starts_the_term(sheet, spans[0]):
        spans += [index for index in sheet.free("DURATION") if index > spans[0] and sheet.before(index, RATE_FOR)]
    return [span for span in spans if any(rate in sheet.sentence(span) for rate in rates)] or [
        span for span in spans if not sheet.after(span, "KA INTEREST")
    ]


def _is_the_year_of_a_result(sheet: Sheet, year: int, spans: list[int]) -> bool:
    is_named_twice = sum(sheet[span].expr == sheet[year].expr for span in spans) > 1
    is_a_results = sheet.before(year, "INTEREST [EARN PAY GET]? [IN FOR OF]") or sheet.after(year, "KA INTEREST")
    return is_named_twice and sheet.is_a(year, "NTH_YEAR") and bool(is_a_results)


def _rates_in_stages(sheet: Sheet, rates: list[int], spans: list[int]) -> list[int]:
    """Where the stages are of a loan told later, the rates before it are not theirs."""
    if len(spans) < 2:
        return rates
    start = sheet.sentence(spans[0]).start
    later = [rate for rate in rates if rate >= start]
    return later if len(later) == len(spans) and sheet.where("PLACE PAY", range(start, spans[0])) else rates


def _open_end(sheet: Sheet, last_span: int, last_rate: int) -> list[int]:
    """The words that let the last rate run to the end of the term: "thereafter", "in each later year"."""
    words = range(last_span + 1, sheet.sentence(last_rate).stop)
    later_years = [period for period in sheet.where("EVERY", words) if sheet[period].sense == "later"]
    return sheet.where("REST AFTER NEXT NEW", words) + later_years


def _grouped(sheet: Sheet, spans: list[int], rates: int) -> list[list[int]]:
    """The years in "9% for the 4th and 5th years" share a rate, unless there are rates enough for each."""
    groups: list[list[int]] = []
    for span in spans:
        joins = len(spans) > rates and sheet.is_a(span, "NTH_YEAR") and sheet.before(span, "NTH_YEAR [AND COMMA]+")
        if joins:
            groups[-1].append(span)
        else:
            groups.append([span])
    return groups


def is_a_stage(sheet: Sheet, index: int) -> bool:
    """As in "the third year" and "the next 2 years"."""
    if sheet.is_a(index, "NTH_YEAR"):
        return True
    is_marked = sheet.before(index, "(?<! SAME) [ORDINAL NEXT REST] KA? | ORDINAL DURATION ~* PERCENT EVERY? FOR OTHER")
    if sheet.before(index, "DURATION [COMMA AND]+ THEN AT? PERCENT FREQUENCY? FOR"):
        return True
    is_a_subject = sheet[index - 1].text in SUBJECTS
    return bool(is_marked) and not is_a_subject and not sheet[index].words and sheet[index - 1].sense != "beyond"


def _unmarked_first_stage(sheet: Sheet, rates: list[int], spans: list[int]) -> list[int]:
    """As in "6% for 2 years and 8% for the next 3", or "6% for 2 years and 8% thereafter"."""
    if len(spans) >= len(rates) and not sheet.is_a(spans[0], "NTH_YEAR"):
        return []
    if any(starts_the_term(sheet, span) for span in spans):
        return []
    words = range(sheet.sentence(rates[0]).start, spans[0] if spans else rates[1])
    goes_on = (
        spans
        or sheet.after(rates[1], "FREQUENCY? AFTER SAME")
        or any(sheet[word].text in GOING_ON or sheet[word].sense == "beyond" for word in sheet.sentence(rates[1]))
    )
    first = sheet.nearest(rates[0], sheet.free("DURATION", words))
    return [first] if goes_on and first is not None else []


def lengths_of(sheet: Sheet, groups: list[list[int]]) -> list[Fraction]:
    """Empty where the years named do not follow one another."""
    lengths: list[Fraction] = []
    for group in groups:
        lengths.append(Fraction(0))
        for token in (sheet[span] for span in group):
            lengths[-1] += 1 / token.per_year if token.kind is Kind.NTH_YEAR else token.value
            if token.kind is Kind.NTH_YEAR and token.value != sum(lengths):
                return []
    return lengths


def starts_the_term(sheet: Sheet, span: int) -> bool:
    is_the_first_year = sheet.is_a(span, "NTH_YEAR") and sheet[span].value * sheet[span].per_year == 1
    return is_the_first_year or bool(sheet.before(span, "ORDINAL"))
