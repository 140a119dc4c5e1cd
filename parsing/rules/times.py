"""Times told without dates: "for 2 years", "a further 5 years", "at the end of the year"."""

from quicktions import Fraction

from calc.model import Num, Scheme
from parsing.compose.dates import is_calendar_year
from parsing.sheet import Mention, Relative, Sheet
from parsing.tokens import PLURAL_ENDINGS, Kind

COUNTED_FROM_THE_START = "END | (?<= AFTER DURATION) [FROM OF] (TIME? ORDINAL | START)"


def time_after_another(sheet: Sheet, index: int) -> bool:
    """As in "a further 5 years", which counts on from the time before, even one left open ("at some time")."""
    earlier = [time for time in sheet.given("TIME") if time.at < index]
    last = earlier[-1] if earlier else None
    is_further = sheet.before(index, "[NEXT OTHER] (TIME OF)?")
    if last:
        follows = bool(is_further) or _is_too_short_to_stand_alone(sheet, index, last)
    else:
        is_later = is_further or sheet.after(index, "[AFTER END]") or sheet.before(index, "AFTER")
        follows = bool(is_later) and _follows_an_open_time(sheet, index)
    if not follows or sheet[index].sense == "nth" or _starts_afresh(sheet, index, last):
        return False
    more = sheet.figure(index)
    if last and isinstance(last.value, Num) and isinstance(more, Num):
        sheet.note(Mention(Kind.TIME, index, Num(last.value.value + more.value, more.per_year), nth=last.nth))
    else:
        sheet.note(Mention(Kind.TIME, index, Relative(Kind.TIME, plus=more, earlier=True)))
    return True


def _is_too_short_to_stand_alone(sheet: Sheet, index: int, last: Mention) -> bool:
    """In "₹8,400 after 7 years and ₹9,156 after 1 year" the larger amount cannot have come sooner."""
    amounts = [amount.value.value for amount in sheet.given("AMOUNT") if isinstance(amount.value, Num)]
    is_later = sheet.after(index, "AFTER") and sheet.before(index, "AND") and not sheet.has("PERCENT")
    return (
        bool(is_later) and len(amounts) == 2 and amounts[0] < amounts[1] and sheet[index].value < sheet[last.at].value
    )


def _follows_an_open_time(sheet: Sheet, index: int) -> bool:
    names = "TIME UNIT" if sheet.before(index, "NEXT") else "TIME"
    if any(sheet.is_a(word + 1, names) for word in sheet.where("CERTAIN", range(index))):
        return True
    ratios = sheet.where("RATIO")
    if len(ratios) == 2 and sheet.where("DURATION") == [index] and ratios[0] < index:
        return True
    return bool(sheet.before(index, "NEXT") and (sheet.comparisons or sheet.has("INSTEAD")))


def _starts_afresh(sheet: Sheet, index: int, last: Mention | None) -> bool:
    """Money passed on to a new account counts its time from there."""
    if last and sheet.before(index, "AND [MONEY NUMBER] FOR NEXT"):
        return True
    passed_on = [mention.at for mention in sheet.given("PRINCIPAL PART") if isinstance(mention.value, Relative)]
    is_the_last_time = sheet.where("DURATION")[-1:] == [index]
    return any(
        at in sheet.sentence(index) or (last and last.at < at and (at < index or is_the_last_time)) for at in passed_on
    )


def started_apart(sheet: Sheet, index: int) -> bool:
    """As in "equal sums at 8% and 7%, one repaid 6 months earlier, bring the same amount". Only one order can hold."""
    is_the_only_time = sheet.where("DURATION") == [index] and len(sheet.where("PERCENT")) == 2
    is_an_offset = sheet.after(index, "AGO") or (sheet.after(index, "AFTER") and sheet.has("EACH BOTH ORDINAL"))
    if not (is_the_only_time and is_an_offset and sheet.has("EQUAL SAME") and len(sheet.given("AMOUNT")) == 1):
        return False
    apart = sheet[index].value * sheet.fork(1, -1)
    sheet.use(index + 1, *sheet.where("THAN"))
    second = sheet.where("PERCENT")[1]
    sheet.mentions.append(
        Mention(Kind.TIME, second, Relative(Kind.TIME, plus=Num(apart, sheet[index].per_year), earlier=True))
    )
    sheet.given("AMOUNT")[0].each = True
    sheet.use(index)
    return True


def second_loan_starts_late(sheet: Sheet) -> bool:
    """As in "after 8 months he lends ₹400 more… at the end of the year": the second runs for what is left."""
    sums = sheet.given("PRINCIPAL")
    delay = next(sheet.find("FULL_STOP ((AFTER | AT END OF) <before: DURATION> | <after: DURATION> AFTER)"), None)
    if len(sums) != 2 or not delay:
        return False
    if sums[1].at not in sheet.sentence(delay.span.stop) or not sheet.where("PLACE", sheet.sentence(sums[1].at)):
        return False
    late = delay.at("before" if delay.has("before") else "after")
    ends = [
        index
        for index in sheet.free("DURATION UNIT")
        if index > sums[1].at and (sheet.before(index, "END OF? | NEXT") or sheet.after(index, COUNTED_FROM_THE_START))
    ]
    if sheet.asked("TIME") and sheet.free("DURATION") == [late]:
        sooner = Relative(Kind.TIME, plus=Num(-sheet[late].value, sheet[late].per_year), earlier=True)
        sheet.note(Mention(Kind.TIME, late, sooner))
        return True
    if len(ends) != 1 or len(sheet.free("DURATION")) > 2:
        return False
    term = sheet[ends[0]].value if sheet.is_a(ends[0], "DURATION") else 1 / sheet[ends[0]].value
    if sheet.before(ends[0], "NEXT"):
        term += sheet[late].value
    sheet.use(late, *ends)
    sheet.mentions += [
        Mention(Kind.TIME, sums[0].at, Num(term)),
        Mention(Kind.TIME, late, Num(term - sheet[late].value, sheet[late].per_year)),
    ]
    return True


def term_not_kept(sheet: Sheet) -> bool:
    """As in "lent for 5 years but repaid after 3", or "but repaid 2 years early", or "late"."""
    times = sheet.free("DURATION")
    if len(times) != 2 or len(sheet.where("PERCENT")) != 1 or len(sheet.where("MONEY NUMBER")) != 1:
        return False
    agreed, actual = times
    is_early = bool(sheet.after(actual, "AGO"))
    is_repaid = sheet.where("REPAY WITHDRAW", sheet.clause(actual)) and sheet.where("WHILE", range(agreed, actual))
    if not is_repaid or sheet[actual].value >= sheet[agreed].value or sheet.has("PART SHARE"):
        return False
    if sheet.has("GAIN") and not sheet.asked("GAIN"):
        return False
    kept = sheet[agreed].value - sheet[actual].value if is_early else sheet[actual].value
    if _is_a_delay(sheet, actual):
        kept += sheet[agreed].value
    sheet.note(Mention(Kind.TIME, actual, Num(kept, sheet[actual].per_year)))
    if not sheet.asked("GAIN DIFFERENCE"):
        sheet.use(agreed)
    return True


def _is_a_delay(sheet: Sheet, time: int) -> bool:
    words = {*sheet[time - 1].words, *sheet[time + 1].words}
    return bool(words & {"late", "overdue", "delay", "देर", "देरी"} or sheet.after(time, "AFTER DUE"))


def debt_settled_early(sheet: Sheet) -> bool:
    """As in "₹10,900 is due in a year, and he settles after 3 months": its worth then is asked."""
    due, settled = next(sheet.find("MONEY DUE IN? DURATION"), None), next(sheet.find("REPAY AFTER DURATION"), None)
    if not due or not settled or len(sheet.where("DURATION")) != 2 or len(sheet.asked("AMOUNT SUM")) != 1:
        return False
    left = due.matched[-1].value - settled.matched[-1].value
    if left <= 0:
        return False
    sheet.note(Mention(Kind.TIME, due.span.stop - 1, Num(left, settled.matched[-1].per_year), settled.span.stop - 1))
    sheet.asks[0].slot = Kind.PRINCIPAL
    return True


def successive_years(sheet: Sheet) -> bool:
    """The results of one year and of the next fix a compound rate, whichever years they are."""
    is_compound = any(token.scheme is Scheme.COMPOUND for token in sheet.tokens)
    interests = sheet.given("INTEREST") or (sheet.given("AMOUNT") if is_compound else [])
    hit = next(sheet.find("SUCCESSIVE DURATION | CERTAIN UNIT ~* NEXT DURATION"), None)
    if not hit or len(interests) != 2 or sheet.has("NTH_YEAR") or sheet.asked("PRINCIPAL SUM"):
        return False
    sheet.use(*sheet.where("DURATION", hit.span))
    for year, interest in enumerate(interests, 1):
        sheet.note(Mention(Kind.TIME, interest.at, Num(Fraction(year)), nth=True))
    return True


def doubling_period(sheet: Sheet) -> bool:
    """As in "doubles every 15 years"."""
    periods = [
        index for index in sheet.free("EVERY") if sheet[index].value < 1 and sheet.where("TIMES", sheet.clause(index))
    ]
    for index in periods:
        sheet.note(Mention(Kind.TIME, index, Num(1 / sheet[index].value)))
    return bool(periods)


def between_two_ages(sheet: Sheet) -> bool:
    """As in "deposited when she was 12… at the age of 18"."""
    if not sheet.has("AGE OLD") or sheet.has("EQUAL DIVIDE"):
        return False
    ages = [*sheet.free("AGE"), *(at for at in sheet.free("DURATION COUNT NUMBER") if sheet.before(at, "IF IS | OLD"))]
    if len(ages) != 2 or any(time not in ages for time in sheet.where("DURATION")):
        return False
    younger, older = sorted(sheet[at].value for at in ages)
    sheet.note(Mention(Kind.TIME, ages[0], Num(older - younger), ages[1]))
    return True


def between_calendar_years(sheet: Sheet) -> bool:
    """As in "lent in 2015 and repaid in 2021", or "from the start of 2017 to the end of 2020"."""
    years = [at for at in sheet.free("NUMBER") if is_calendar_year(sheet[at]) and _is_a_date(sheet, at)]
    if len(years) != 2 or not sheet.has("MONEY TIMES") or sheet.has("DATE"):
        return False
    first, last = sorted(years, key=lambda at: sheet[at].value)
    term = sheet[last].value - sheet[first].value
    if _is_a_year_end(sheet, last) and not _is_a_year_end(sheet, first):
        term += 1
    sheet.note(Mention(Kind.TIME, last, Num(term), first))
    return True


def _is_a_year_end(sheet: Sheet, year: int) -> bool:
    return bool(sheet.before(year, "END OF?") or sheet.after(year, "END"))


def _is_a_date(sheet: Sheet, year: int) -> bool:
    return bool(
        sheet.before(year, "IN UNIT? | [START END] OF? | FROM (NUMBER TO)?")
        or sheet.after(year, "KA? MEIN | [START END]")
    )


def the_year(sheet: Sheet) -> bool:
    """As in "at the end of the year", "साल में". A bare वर्ष is more often a figure lost in copying."""
    for hit in sheet.find("[END FOR IN NEXT] OF? TOTAL? UNIT | UNIT (IS? END (?! INSTALMENT) | [MEIN KA INTEREST])"):
        (at,) = sheet.where("UNIT", hit.span)
        unit = sheet[at]
        is_qualified = bool(unit.words) and unit.words[-1] not in ("a", "last", "full") and not unit.hindi
        is_qualified = is_qualified or bool(sheet.after(at, "OF ORDINAL"))
        is_surely_one = hit.all("END") or (hit.preceded_by("SE") and hit.followed_by("TOTAL? MONEY INTEREST"))
        if not unit.text.endswith(PLURAL_ENDINGS) and not is_qualified and (unit.text != "वर्ष" or is_surely_one):
            sheet.note(Mention(Kind.TIME, at, Num(1 / unit.value, unit.value)))
            return True
    return False


def period_of_the_interest(sheet: Sheet) -> bool:
    """As in "the annual income", "₹5000 interest a month"."""
    named = [(at, per_year) for at, per_year in sheet.periods.items() if sheet.is_a(at, "INTEREST EARN GAIN CUE")]
    named += [(m.at, m.per_year) for m in sheet.given("INTEREST") if m.one_period]
    named += [(other.at, sheet.periods[other.at]) for other in sheet.comparisons if other.at in sheet.periods]
    if not named:
        return False
    at, per_year = named[0]
    sheet.mentions.append(Mention(Kind.TIME, at, Num(1 / per_year, per_year)))
    return True
