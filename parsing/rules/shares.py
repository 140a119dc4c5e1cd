"""What a divided sum's question says besides its rates: shares, the total, ages and the rate on the whole."""

from collections.abc import Sequence

from quicktions import Fraction

from calc.model import Expr, Num
from parsing.rules.grammar import larger_and_smaller
from parsing.rules.noted import compares_sums, varies
from parsing.sheet import Mention, Relative, Sheet
from parsing.tokens import Kind

OLDEST_HEIR = 60
BESIDE = 9
SOME_OTHER_MONEY = "HOW_MUCH MORE | AND NEXT SUM AT PERCENT"
EVENLY = "[COUNT IN] EQUAL PART | EQUAL (PART MEIN | DIVIDE) | DIVIDE [MONEY NUMBER CAPITAL]? EQUAL"


def shares_of(sheet: Sheet, count: int) -> list[Fraction]:
    """Each part as a fraction of the whole, where the text gives that."""
    stated = [share.value for share in sheet.given("PART") if isinstance(share.value, Relative)]
    ratios = sheet.free("RATIO")
    if ratios and (later := [share.at for share in sheet.given("PART") if share.at > sheet.sentence(ratios[0]).stop]):
        raise sheet.unplaced(*later)  # a share of one of the parts
    if len(ratios) == 1 and len(stated) <= 1 and len(terms := sheet[ratios[0]].terms) == count:
        sheet.use(*ratios, *sheet.where("RATIO_WORD", sheet.sentence(ratios[0])))
        lent = stated[0].times if stated else Fraction(1)
        if stated and sheet.contains("[PLACE DIVIDE] REST ~* RATIO | REST [CAPITAL IS]* [PLACE DIVIDE KO] ~* RATIO"):
            lent = 1 - lent
        return [term / sum(terms) * lent for term in _in_the_order_lent(sheet, terms)]
    if stated:
        return _stated_shares(sheet, stated, count)
    if even := next(sheet.find(EVENLY), None):
        sheet.use(*sheet.where("EQUAL", even.span))
        return [Fraction(1, count)] * count
    return []


def _in_the_order_lent(sheet: Sheet, terms: tuple[Fraction, ...]) -> Sequence[Fraction]:
    """As in "the smaller part is lent at 6% and the larger at 8%"."""
    sizes = larger_and_smaller(sheet)
    if len(terms) != 2 or not sizes:
        return terms
    sheet.use(*sizes)
    return sorted(terms, reverse=sheet.is_a(sizes[0], "MORE"))


def _stated_shares(sheet: Sheet, stated: list[Relative], count: int) -> list[Fraction]:
    shares: list[Fraction] = []
    is_repaid = any(sheet.after(share.at, "KA? REPAY") for share in sheet.given("PART")) and sheet.has("BORROW")
    if is_repaid or any(share.base in (Kind.INTEREST, Kind.AMOUNT) for share in stated):
        raise sheet.unplaced(*(share.at for share in sheet.given("PART")))
    for share in stated:
        shares.append(share.times * (1 - sum(shares) if share.base is Kind.REST else 1))
    if len(shares) == count - 1 and sum(shares) < 1:
        shares.append(1 - sum(shares, Fraction(0)))
    if len(shares) != count or sum(shares) != 1:
        raise sheet.unplaced(*(share.at for share in sheet.given("PART")))
    return shares


def is_called_the_whole(sheet: Sheet, at: int) -> bool:
    return bool(
        sheet.before(
            at,
            "TOTAL [CAPITAL OF LINK]{0,3} | BECOME | DIVIDE | TO BUY | REST OF"
            " | (^ | FULL_STOP | PART) OF (CAPITAL OF)?",
        )
        or sheet.after(at, "KO? IS? DIVIDE | MEIN SE | COMMA (OF PERCENT | CERTAIN AT)")
    )


def is_called_a_part(sheet: Sheet, at: int, has_a_blended_rate: bool) -> bool:
    """A sum beside one rate is a part, if the text goes on to some other money."""
    if compares_sums(sheet) and not sheet.has("DIVIDE PART"):
        return bool(sheet.before(at, "PLACE") or sheet.after(at, "PLACE")) and not sheet.after(at, "IN COUNT")
    rate = sheet.nearest(at, [mention.at for mention in sheet.given("RATE")])
    if rate is None or abs(rate - at) > BESIDE or sheet.where("FULL_STOP", range(min(rate, at), max(rate, at))):
        return False
    words = range(at, max(rate, sheet.phrase(at).stop))
    has_a_share = any(share.at in sheet.phrase(at) for share in sheet.given("PART"))
    if has_a_share or sheet.where("PART COUNT CERTAIN RATIO RESPECTIVELY", words):
        return False
    if sheet.before(at, "COUNT IS") and sheet.contains("CUE IS? OTHER CAPITAL"):
        return True
    if has_a_blended_rate and sheet.after(at, "IS? PLACE? AT? PERCENT"):
        return True
    is_lent_already = "already" in sheet[at - 1].words
    return (
        is_lent_already
        or sheet.has("REST")
        or sheet.contains(SOME_OTHER_MONEY)
        or _asks_for_the_other_sums(sheet, rate)
    )


def _asks_for_the_other_sums(sheet: Sheet, rate: int) -> bool:
    """As in "how much must he invest at 9%?", for every rate but this one."""
    others = [other.at for other in sheet.given("RATE") if other.at != rate]
    if not others or sheet.contains("PART | DIVIDE | HOW_MUCH OF"):
        return False
    return all(sheet.where("HOW_MUCH", sheet.clause(other)) for other in others)


def times_from_ages(sheet: Sheet) -> bool:
    """For "sons of 13 and 15 get equal amounts at 18", each part runs until the greatest age."""
    figures = [
        *sheet.where("AGE DURATION NUMBER"),
        *(at for at in sheet.where("COUNT") if sheet.before(at, "OLD | AGE AND")),
    ]
    ages = [index for index in sorted(figures) if 0 < sheet[index].value < OLDEST_HEIR]
    if len(ages) < 3 or not (
        sheet.has("AGE OLD") or sheet.contains("DURATION KA BECOME | [YOUNGER ELDER] (?! (AND [YOUNGER ELDER])? PART)")
    ):
        return False
    if not sheet.has("AGE OLD") and any(sheet.after(age, "MEIN") for age in ages):
        return False
    last = max(sheet[age].value for age in ages)
    sheet.mentions = [mention for mention in sheet.mentions if mention.at not in ages]
    sheet.use(*ages)
    sheet.mentions += [Mention(Kind.TIME, age, Num(last - sheet[age].value)) for age in ages if sheet[age].value < last]
    return True


def rate_borrowed_at(sheet: Sheet) -> Expr | None:
    """For one who borrows at one rate and lends the money on in parts, under one scheme and for one term."""
    rates, lending = sheet.given("RATE"), sheet.where("LEND")
    is_lent_in_parts = len(rates) > 2 and lending and (sheet.has("REST PART") or sheet.given("PART"))
    if not is_lent_in_parts or not sheet.has("GAIN") or varies(sheet, "TIME SCHEME"):
        return None
    cost = rates[0].value
    turn = sheet.where("BORROW") if sheet[lending[0]].hindi else lending
    if not turn or not rates[0].at < turn[0] < rates[1].at or not isinstance(cost, Expr):
        return None
    sheet.mentions.remove(rates[0])
    sheet.whole_at = next((borrowed.at for borrowed in sheet.given("PRINCIPAL") if borrowed.at < turn[0]), None)
    return cost


def _is_the_base_of_a_rate(sheet: Sheet, whole: int) -> bool:
    """The word is not in "a total of ₹900", "the whole year" or "a third of the total"."""
    is_shared_out = any(share.at == whole - 2 for share in sheet.given("PART"))
    return not is_shared_out and not sheet.after(whole, "CAPITAL? OF? [MONEY NUMBER] | UNIT")


def blended_rate(sheet: Sheet) -> Expr | None:
    """The rate in "9.2% on the whole" is a result, not a part's."""
    rates = sheet.given("RATE")
    if len({rate.value for rate in rates}) + len(sheet.asked("RATE")) < 3 or sheet.given("INTEREST AMOUNT"):
        return None
    totals = [word for word in sheet.where("TOTAL") if _is_the_base_of_a_rate(sheet, word)]
    for word in sheet.where("AVERAGE EFFECTIVE") + totals:
        beside = [rate for rate in rates if rate.at in sheet.phrase(word)]
        if not beside:
            continue
        rate = next((rate for rate in beside if rate.at > word), beside[-1])
        if isinstance(rate.value, Expr):
            sheet.use(word, *sheet.where("AVERAGE EFFECTIVE"))
            sheet.mentions.remove(rate)
            return rate.value
    return None
