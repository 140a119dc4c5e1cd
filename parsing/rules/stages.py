"""Different rates in different years, read into one rate with earlier stages."""

from math import ceil

from quicktions import Fraction

from calc.model import Expr, Num, Quantity, Stage, Unknown
from parsing.rules.noted import compares_sums
from parsing.rules.periods import is_said_to_be_simple
from parsing.rules.schemes import names_two_schemes
from parsing.rules.spans import is_a_stage, lengths_of, spans_of, starts_the_term
from parsing.sheet import Mention, Relative, Sheet
from parsing.tokens import Kind

ONE_YEAR = Fraction(1)
MOST_STEPS = 30
CHANGE_OF_RATE = (
    "(AFTER <before: DURATION> | <after: DURATION> AFTER) [^JOINT FIGURE]{0,3} RATE [^JOINT FIGURE]{0,3} PERCENT"
)
LATER_INTEREST_ALONE = (
    "(?<! TOTAL) INTEREST [EARN GET PAY]? [FOR IN OF] NEXT DURATION | NEXT DURATION [KA MEIN] INTEREST"
)
UNDATED_CHANGE = "AFTER CERTAIN [UNIT TIME] ~{0,2} (RATE | IS TO PERCENT) | CERTAIN [UNIT TIME] AFTER RATE"
OF_TWO_ACCOUNTS = "DIFFERENCE BOTH EQUAL COUNT GAIN REST MORE LESS EACH FROM INSTEAD RATIO OTHER"


def read_stages(sheet: Sheet) -> None:
    rates = sheet.free("PERCENT")
    sums = [mention.value for mention in sheet.given("PRINCIPAL")]
    is_one_sum = len(set(sums)) < 2 and not sheet.has("PART DIVIDE") and not sheet.given("PART")
    if (
        rates
        and is_one_sum
        and not sheet.contains("MEIN SE CERTAIN | BORROW ~* PERCENT .* LEND .* GAIN")
        and not any(isinstance(value, Relative) for value in sums)
    ):
        sheet.first_of(RULES, rates)
    if steps := sheet.given("RISE"):
        raise sheet.unplaced(steps[0].at)


def scheme_changes_midway(sheet: Sheet, rates: list[int]) -> bool:
    """As in "simple for the first two years and compound for the next two": the second account takes over the first."""
    spans = [index for index in sheet.free("NTH_YEAR DURATION") if is_a_stage(sheet, index)]
    turns_compound = sheet.has("COMPOUNDED") and is_said_to_be_simple(sheet)
    has_two_plans = names_two_schemes(sheet) or turns_compound or len(set(sheet.compounding.values())) > 1
    is_unmarked = len(spans) == 1 and len(rates) == 2 and sheet.before(spans[0], "NEXT")
    spans = [*sheet.free("DURATION", range(rates[0], rates[-1])), *spans] if is_unmarked else spans
    if len(spans) == 1 and has_two_plans and len(rates) <= 2:
        return _changes_for_the_rest_of_the_term(sheet, spans[0])
    if len(spans) != 2 or not has_two_plans or len(rates) > 2 or sheet.has("DIFFERENCE EXCESS THAN"):
        return False
    if paid_out := sheet.where("REPAY WITHDRAW", range(*spans)):
        raise sheet.unplaced(*paid_out)
    if not (is_unmarked or starts_the_term(sheet, spans[0])) or not (
        lengths := lengths_of(sheet, [[span] for span in spans])
    ):
        return False
    sheet.use(*(index for index in sheet.free("DURATION") if sheet[index].value == sum(lengths)), *sheet.where("REST"))
    for span, length in zip(spans, lengths, strict=True):
        sheet.note(Mention(Kind.TIME, span, Num(length)))
    return _taken_over(sheet, spans[1])


def _changes_for_the_rest_of_the_term(sheet: Sheet, first: int) -> bool:
    """As in "for 5 years: simple for the first two, and compound thereafter"."""
    turn = sheet.after(first, "COMMA? AND (REST | AFTER SAME)")
    terms = [term for term in sheet.free("DURATION") if term != first]
    if not turn or len(terms) != 1 or not starts_the_term(sheet, first) or sheet[terms[0]].value <= sheet[first].value:
        return False
    later = turn.span.stop - 1
    sheet.use(*terms)
    sheet.note(Mention(Kind.TIME, first, Num(sheet[first].value)))
    sheet.note(Mention(Kind.TIME, later, Num(sheet[terms[0]].value - sheet[first].value)))
    return _taken_over(sheet, later)


def _taken_over(sheet: Sheet, at: int) -> bool:
    sheet.mentions.append(Mention(Kind.PRINCIPAL, at, Relative(Kind.AMOUNT, earlier=True)))
    sheet.is_in_stages = True
    return True


def rate_changes_midway(sheet: Sheet, rates: list[int]) -> bool:
    """As in "after 3 years the rate was cut to 6%"."""
    hit = next(sheet.find(CHANGE_OF_RATE), None)
    if not hit or len(rates) != 2 or hit.span.stop - 1 != rates[1] or sheet.where("PLACE", hit.span):
        return False
    change = hit.at("before" if hit.has("before") else "after")
    sheet.use(change, *sheet.where("RISE FALL", range(change, sheet.phrase(rates[1]).stop)))
    _note(sheet, rates[0], [sheet.figure(rate) for rate in rates], _lengths_around(sheet, change))
    return True


def rate_moves_midway(sheet: Sheet, rates: list[int]) -> bool:
    """As in "after 2 years the rate was cut by 3%"."""
    hit, changes = next(sheet.find(CHANGE_OF_RATE), None), sheet.given("RATE")
    if not hit or len(rates) != 1 or [change.at for change in changes] != [hit.span.stop - 1]:
        return False
    if sheet.where("IF FREQUENCY", sheet.sentence(changes[0].at)):
        return False
    when, first = hit.at("before" if hit.has("before") else "after"), sheet[rates[0]].value
    if sheet.periods.get(rates[0], 1) != 1 or len(sheet.where("DURATION")) != 2:
        return False
    sheet.mentions.remove(changes[0])
    sheet.use(when)
    _note(sheet, rates[0], [Num(first), Num(_moved(sheet, first, changes[0]))], _lengths_around(sheet, when))
    return True


def _lengths_around(sheet: Sheet, change: int) -> list[Fraction]:
    """The time up to a change of rate, and the time after it if that is told as "3 more years"."""
    if alone := next(sheet.find(LATER_INTEREST_ALONE), None):
        raise sheet.unplaced(*sheet.where("NEXT DURATION", alone.span))
    further = [time for time in sheet.free("DURATION") if time > change and sheet.before(time, "[NEXT OTHER]")]
    sheet.use(*further[:1])
    return [sheet[time].value for time in (change, *further[:1])]


def rate_steps_up(sheet: Sheet, rates: list[int]) -> bool:
    """As in "the rate rises by 1% every year", or every two years."""
    steps, terms = sheet.given("RISE"), sheet.free("DURATION")
    if len(steps) != 1 or len(rates) != 1 or len(terms) != 1:
        return False
    periods = sheet.where("FREQUENCY", sheet.phrase(steps[0].at))
    length = 1 / min(sheet[period].value for period in periods)
    count = ceil(max(sheet[time].value for time in (*terms, *sheet.free("NTH_YEAR"))) / length)
    if not 1 < count <= MOST_STEPS:
        return False
    stepped = [sheet[rates[0]].value]
    while len(stepped) < count:
        stepped.append(_moved(sheet, stepped[-1], steps[0]))
    sheet.mentions.remove(steps[0])
    sheet.use(
        *periods, *(year for year in sheet.free("NTH_YEAR") if sheet[year].value == 1 or _opens_the_steps(sheet, year))
    )
    _note(sheet, rates[0], [Num(rate) for rate in stepped], [length] * (count - 1))
    return True


def _opens_the_steps(sheet: Sheet, year: int) -> bool:
    return sheet[year].value == 2 and bool(sheet.before(year, "EVERY FROM"))


def _moved(sheet: Sheet, rate: Fraction, change: Mention) -> Fraction:
    match change.value:
        case Num(value=step) | Relative(plus=Num(value=step)) if rate + step >= 0:
            return rate + step
        case Relative(plus=None, times=times):
            return rate * times
    raise sheet.unplaced(change.at)


def later_rate_told_as_a_change(sheet: Sheet, rates: list[int]) -> bool:
    """As in "8% in the first year, and 2% more in the second"."""
    changes = [change for change in sheet.given("RATE") if isinstance(change.value, Relative)]
    years = [sheet[year].value for year in sheet.free("NTH_YEAR")]
    if len(rates) != 1 or len(changes) != 1 or years != [1, 2] or (sheet.has("IF") and sheet.given("INTEREST AMOUNT")):
        return False
    first = sheet[rates[0]].value
    sheet.mentions.remove(changes[0])
    sheet.use(*sheet.free("NTH_YEAR"))
    _note(sheet, rates[0], [Num(first), Num(_moved(sheet, first, changes[0]))], [ONE_YEAR, ONE_YEAR])
    return True


def free_of_interest_at_first(sheet: Sheet, rates: list[int]) -> bool:
    """As in "9% for 4 years, but no interest for the first 6 months"."""
    free = sheet.after(rates[-1], "[FOR IN] (ORDINAL DURATION | NTH_YEAR)")
    if len(rates) != 2 or sheet[rates[1]].sense != "none" or not free or not starts_the_term(sheet, free.span.stop - 1):
        return False
    terms = [term for term in sheet.free("DURATION") if term not in free.span]
    if len(terms) != 1 or sheet.given("INTEREST AMOUNT") or not sheet.asked("INTEREST AMOUNT SUM"):
        return False
    sheet.use(*free.span)
    _note(sheet, rates[0], [sheet.figure(rate) for rate in reversed(rates)], [free.matched[-1].value])
    return True


def stages_named(sheet: Sheet, rates: list[int]) -> bool:
    """As in "6% for the first two years and 9% for the next three"."""
    if not (found := spans_of(sheet, rates)):
        return False
    in_order, lengths = found
    _note(sheet, min(in_order), [sheet.figure(rate) for rate in in_order], lengths)
    return True


def last_rate_asked(sheet: Sheet, rates: list[int]) -> bool:
    """As in "the rate was 8% in the first year. What was it in the second?"."""
    asks = sheet.asked("RATE")
    if len(asks) != 1 or len(sheet.given("INTEREST AMOUNT")) != 1:
        return False
    question = sheet.sentence(asks[0].at)
    spans = [
        span
        for span in sheet.free("NTH_YEAR DURATION")
        if is_a_stage(sheet, span) or sheet.before(span, "PERCENT FREQUENCY? FOR")
    ]
    asked, rest = _stage_with_no_rate(sheet, spans, question), sheet.where("REST", question)
    known = [span for span in spans if asked is None or sheet[span].value != sheet[asked].value]
    lengths = lengths_of(sheet, [[span] for span in (*known, asked) if span is not None])
    if len(known) != len(rates) or not lengths:
        return False
    if asked is None and not (rest and starts_the_term(sheet, known[0])):
        return False
    sheet.use(*spans, *rest)
    _note(sheet, rates[0], [*map(sheet.figure, rates), sheet.unknown(Quantity.RATE)], lengths)
    return True


def _stage_with_no_rate(sheet: Sheet, spans: list[int], question: range) -> int | None:
    bare = (
        span for span in spans if span in question and not sheet.where("PERCENT", sheet.bounded(span, "JOINT COMMA"))
    )
    return max(bare, default=None)


def time_of_the_change_asked(sheet: Sheet, rates: list[int]) -> bool:
    """As in "after some years the rate was raised to 9%. For how long was it 6%?"."""
    asks, terms = sheet.asked("TIME"), sheet.free("DURATION")
    if len(asks) != 1 or len(terms) != 1 or len(rates) not in (2, 3):
        return False
    if not sheet.contains(UNDATED_CHANGE):
        return False
    first, second, *asked = map(sheet.figure, rates)
    if first == second:
        return False
    change = Unknown("x", Quantity.TIME)
    asks[0].value = sheet[terms[0]].expr - change if asked == [second] else change
    sheet.use(*sheet.where("RISE FALL"))
    sheet.note(Mention(Kind.RATE, rates[0], second, earlier=(Stage(first, change),)))
    return True


def one_rate_a_year(sheet: Sheet, rates: list[int]) -> bool:
    """As in "for two years at 5% and 10% respectively", "4% and 5% in successive years"."""
    if len(rates) < 2 or not (sheet.has("SUCCESSIVE") or _implies_a_rate_a_year(sheet, rates)):
        return False
    _note(sheet, rates[0], [sheet.figure(rate) for rate in rates], [ONE_YEAR] * len(rates))
    return True


def _implies_a_rate_a_year(sheet: Sheet, rates: list[int]) -> bool:
    terms = [
        index for index in sheet.free("DURATION") if sheet[index].sense != "nth" or sheet[index].value >= len(rates)
    ]
    if {sheet[index].value for index in terms if not sheet.before(index, "FULL_STOP ORDINAL")} != {len(rates)}:
        return False
    is_listed = not sheet.where("FIGURE HEAD TO", [i for i in range(rates[0], rates[-1]) if i not in rates])
    has_two_accounts = sheet.has(OF_TWO_ACCOUNTS) or compares_sums(sheet) or len(sheet.given("INTEREST AMOUNT")) > 1
    has_two_accounts = has_two_accounts or bool(sheet.where("BORROW", range(rates[0], rates[-1])))
    could_be_parts = sheet.given("PRINCIPAL") and sheet.asked("PRINCIPAL SUM")
    return is_listed and not has_two_accounts and not could_be_parts


def _note(sheet: Sheet, at: int, rates: list[Expr], lengths: list[Fraction]) -> None:
    """With a length for every rate, the stages also give the term."""
    earlier = tuple(Stage(rate, Num(length)) for rate, length in zip(rates[:-1], lengths, strict=False))
    sheet.note(Mention(Kind.RATE, at, rates[-1], earlier=earlier))
    if len(lengths) == len(rates):
        term = sum(lengths, Fraction(0))
        stated = {sheet[index].value for index in sheet.free("DURATION")}
        sheet.use(*(at for at in sheet.free("DURATION") if sheet[at].value == term and sheet.before(at, "SUCCESSIVE")))
        term = min((time for time in stated if term - lengths[-1] < time < term), default=term)
        sheet.use(*(index for index in sheet.free("DURATION") if sheet[index].value == term))
        sheet.note(Mention(Kind.TIME, at, Num(term)))


RULES = (
    scheme_changes_midway,
    rate_changes_midway,
    rate_moves_midway,
    rate_steps_up,
    later_rate_told_as_a_change,
    free_of_interest_at_first,
    last_rate_asked,
    stages_named,
    time_of_the_change_asked,
    one_rate_a_year,
)
