"""The rates of a growth question: which way each goes, and in which years."""

from quicktions import Fraction

from calc.model import (
    Num,
)
from parsing.rules.spans import spans_of
from parsing.rules.stages import MOST_STEPS
from parsing.sheet import Sheet


def change_words(sheet: Sheet) -> list[int]:
    verbs = [verb for verb in sheet.where("BECOME GAIN") if sheet[verb].sense in ("grow", "rise", "fall", "lose")]
    verbs += [verb for verb in sheet.where("GAIN") if verb not in verbs and sheet.after(verb, "PERCENT IN VALUE")]
    return sorted(sheet.where("RISE FALL DEPRECIATE LESS") + verbs)


def signed_rates(sheet: Sheet) -> list[Num]:
    """One steady rate, or one for each year; negative for a fall."""
    stated = [index for index in sheet.free("PERCENT SHARE") if not sheet.before(index + 1, "[THAN BECOME] SHARE")]
    rates = [_signed_rate(sheet, index) for index in _year_by_year(sheet, stated)]
    for hit in sheet.find("<times: TIMES> <period: EVERY>"):
        sheet.use(*hit.span)
        rates.append(Num((hit["times"].value - 1) * 100 * hit["period"].value, hit["period"].value))
    if sheet.says("births") and sheet.says("deaths") and len(rates) == 2:
        first, second = (abs(rate.value) for rate in rates)
        return [Num(first - second if _births_come_first(sheet) else second - first)]
    return _one_for_each_period(sheet, rates) if len(set(rates)) > 1 or sheet.has("NTH_YEAR") else rates[:1]


def _one_for_each_period(sheet: Sheet, rates: list[Num]) -> list[Num]:
    """The rates of "the first month" and "the second month" are monthly, and the term must be those months."""
    periods = {sheet[nth].per_year for nth in sheet.where("NTH_YEAR")} | ({rate.per_year for rate in rates} - {1})
    periods |= {sheet.periods[rate] for rate in sheet.where("PERCENT SHARE") if rate in sheet.periods}
    if len(rates) < 2 or periods <= {1}:
        return rates
    period, times = max(periods), sheet.where("DURATION")
    if len(periods) > 1 or any(sheet[time].value * period not in (1, len(rates)) for time in times):
        raise sheet.unplaced(*sheet.where("PERCENT SHARE DURATION"))
    return [Num(rate.value * period / rate.per_year, period) for rate in rates]


def _signed_rate(sheet: Sheet, index: int) -> Num:
    rate = sheet.figure(index)
    if not isinstance(rate, Num) or (sheet.before(index, "COMMA OF") and sheet.after(index, "IS")):
        raise sheet.unplaced(index)
    percent = rate.value * 100 if sheet.is_a(index, "SHARE") else rate.value
    if sheet.before(index, "TO") and sheet.after(index, "OF"):
        return Num(percent - 100 * rate.per_year, rate.per_year)  # "falls to 90% of its value"
    if not change_words(sheet) and sheet.before(index, "BY") and sheet[index - 1].words:
        raise sheet.unplaced(index)  # an unlisted verb may go either way
    return Num(-percent if falls(sheet, index) else percent, rate.per_year)


def _births_come_first(sheet: Sheet) -> bool:
    return next(token.sense for token in sheet.tokens if token.sense in ("births", "deaths")) == "births"


def _year_by_year(sheet: Sheet, rates: list[int]) -> list[int]:
    """A rate that holds "for the first two years" or "thereafter" is listed once for each year."""
    years = {sheet[year].value for year in sheet.where("NTH_YEAR")}
    if len(years) != len(rates) and (spans := spans_of(sheet, rates)):
        return _repeated(sheet, *spans)
    is_of_one_year = len(rates) > 1 and sheet.after(rates[-1], "SAME UNIT") and sheet.has("NUMBER") and not years
    if is_of_one_year or (len(rates) > 1 and max(years, default=0) > len(rates)):
        raise sheet.unplaced(*rates)
    return rates


def _repeated(sheet: Sheet, rates: list[int], lengths: list[Fraction]) -> list[int]:
    term = max((sheet[index].value for index in sheet.free("DURATION")), default=sum(lengths, Fraction(0)))
    lengths += [term - sum(lengths)] * (len(rates) - len(lengths))
    if max(term, sum(lengths)) > MOST_STEPS or any(length.denominator > 1 or length < 1 for length in lengths):
        raise sheet.unplaced(*rates)
    return [rate for rate, length in zip(rates, lengths, strict=True) for _ in range(int(length))]


def falls(sheet: Sheet, rate: int) -> bool:
    word = _change_word_of(sheet, rate)
    if word is None:
        return False
    is_a_share_of_it = word not in sheet.sentence(rate) and sheet.after(rate, "OF [POPULATION VALUE ITSELF]")
    if is_a_share_of_it or sheet.where("WHILE", range(min(word, rate), max(word, rate))):
        raise sheet.unplaced(rate)
    return sheet.is_a(word, "FALL DEPRECIATE LESS") or sheet[word].sense in ("fall", "lose")


def _change_word_of(sheet: Sheet, rate: int) -> int | None:
    """An English verb comes before its rate and a Hindi one after, unless it is right beside it ("a 5% fall")."""
    gains = [word for word in sheet.where("EARN GAIN") if sheet.after(word, "OF? PERCENT")]
    words = sorted(change_words(sheet) + gains)
    if rate + 1 in words and not sheet[rate + 1].words:
        return rate + 1
    in_order = [word for word in words if (word > rate) == sheet[word].hindi]
    return min(in_order, key=lambda word: abs(word - rate), default=sheet.nearest(rate, words))
