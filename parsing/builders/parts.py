"""A sum in parts: each part is an account, and shares, ratios and the total tie their principals together."""

from fractions import Fraction
from functools import reduce
from operator import add, sub

from calc.model import Expr, Fact, Num, Quantity
from parsing.accounts import Ledger
from parsing.drafts import Draft, count_accounts, distance_to, sort_into_drafts
from parsing.referents import referents
from parsing.sheet import Mention, Relative, Sheet
from parsing.tokens import Kind

OLDEST_HEIR = 60
BESIDE = 6


def is_in_parts(sheet: Sheet) -> bool:
    columns = {slot: sheet.given(slot.name) for slot in (Kind.RATE, Kind.TIME, Kind.SCHEME)}
    has_several = (
        count_accounts(sheet, columns) > 1 or sheet.has("AGE") or (sheet.has("DIVIDE PART") and sheet.has("COUNT BOTH"))
    )
    if not has_several or any(isinstance(m.value, Relative) for m in sheet.given("PRINCIPAL")):
        return False
    compares_sums = any(comparison.slot is Kind.PRINCIPAL for comparison in sheet.comparisons)
    if sheet.free("RATIO REST AGE") or sheet.has("PART DIVIDE") or len(sheet.given("PART")) > 1 or compares_sums:
        return True
    is_a_share_of_a_total = sheet.given("PART") and any(
        sheet.before(m.at, "TOTAL CAPITAL? OF") for m in sheet.given("PRINCIPAL")
    )
    return bool(is_a_share_of_a_total) or _has_a_total_and_asks_a_part(sheet)


def _has_a_total_and_asks_a_part(sheet: Sheet) -> bool:
    """ "₹9,000 in two schemes… how much in the first?" """
    sums = {mention.value for mention in sheet.given("PRINCIPAL")}
    if not sums or not sheet.asked("PRINCIPAL") or len(sheet.given("INTEREST AMOUNT")) > 1:
        return False
    if len(sheet.given("RATE")) > 2 and not sheet.given("INTEREST AMOUNT") and sheet.has("TOTAL AVERAGE"):
        return True
    is_shared_out = (
        sheet.has("COUNT BOTH EACH RESPECTIVELY TOTAL") or len({rate.value for rate in sheet.given("RATE")}) > 1
    )
    compares_two_sums = sheet.comparisons and not sheet.given("INTEREST AMOUNT") and not sheet.has("COUNT TOTAL")
    return is_shared_out and not compares_two_sums and not any(sheet.find("CERTAIN CAPITAL ~* [IS AS] (?! FIGURE)"))


def ledger_of_parts(sheet: Sheet) -> Ledger:
    sheet.first_of([times_from_ages])
    blended = _blended_rate(sheet)
    columns = {slot: _first_mentions(sheet, slot) for slot in (Kind.RATE, Kind.TIME, Kind.SCHEME)}
    columns[Kind.RATE] += [ask for ask in sheet.asked("RATE") if _wants_the_rate_of_the_rest(sheet, ask)]
    ratios = sheet.free("RATIO")
    count = max(count_accounts(sheet, columns), 2, *(len(sheet[ratio].terms) for ratio in ratios))
    drafts = sort_into_drafts(sheet, columns, count)
    ledger = Ledger(sheet, drafts, blended_rate=blended)
    whole, parts = _whole_and_parts(sheet, drafts, blended is not None)
    has_a_whole = whole is not None or sheet.given("PART") or sheet.asked("PRINCIPAL SYMBOL PART RATIO_WORD")
    sheet.use(*sheet.where("PART REST DIVIDE" if has_a_whole else "PART DIVIDE"))
    if shares := _shares(sheet, count, ratios):
        ledger.shares = shares
        ledger.whole = whole or sheet.unknown(Quantity.PRINCIPAL)
        ledger.principals = [ledger.whole * share for share in shares]
        ledger.facts += [Fact(ledger.principals[place], part) for place, part in parts.items()]
    else:
        ledger.principals = _principals(sheet, count, whole, parts)
        ledger.whole = whole or reduce(add, ledger.principals)
        ledger.facts += [Fact(reduce(add, ledger.principals), whole)] if whole and len(parts) == count else []
    sheet.fired.append("sum_in_parts")
    return ledger


def _wants_the_rate_of_the_rest(sheet: Sheet, ask: Mention) -> bool:
    rests = sheet.where("REST")
    return bool(rests) and not any(sheet.where("PERCENT", sheet.bounded(rest, "JOINT COMMA AND")) for rest in rests)


def _first_mentions(sheet: Sheet, slot: Kind) -> list[Mention]:
    """A figure repeated after the parts are set out ("how much at 8%?") points to one, and makes no new one."""
    mentions = sheet.given(slot.name)
    start = min((sheet.clause(m.at).start for m in (*sheet.asks, *sheet.comparisons)), default=len(sheet.tokens))
    return [m for i, m in enumerate(mentions) if m.at < start or all(m.value != other.value for other in mentions[:i])]


def _principals(sheet: Sheet, count: int, whole: Expr | None, parts: dict[int, Expr]) -> list[Expr]:
    """With a total, the last open part is what the others leave."""
    open_places = [place for place in range(count) if place not in parts]
    last = open_places.pop() if whole and open_places else None
    known = parts | {place: sheet.unknown(Quantity.PRINCIPAL) for place in open_places}
    if whole and last is not None:
        known[last] = reduce(sub, known.values(), whole)
    return [known[place] for place in range(count)]


def _whole_and_parts(sheet: Sheet, drafts: list[Draft], blended: bool) -> tuple[Expr | None, dict[int, Expr]]:
    sums = {mention.value: mention for mention in reversed(sheet.given("PRINCIPAL")) if isinstance(mention.value, Expr)}
    largest = max(sums, key=lambda value: sheet[sums[value].at].value, default=None)
    whole = largest if largest and _is_the_whole(sheet, drafts, sums[largest].at, len(sums), blended) else None
    others = [(value, mention.at) for value, mention in reversed(sums.items()) if value != whole]
    parts: dict[int, Expr] = {}
    for order, (value, at) in enumerate(sorted(others, key=lambda other: other[1])):
        pointed = referents(sheet, drafts, sheet.phrase(at))
        nearest = min(range(len(drafts)), key=lambda place: distance_to(sheet, drafts[place], at))
        place = order if len(others) == len(drafts) else pointed[0] if len(pointed) == 1 else nearest
        if place in parts:
            raise sheet.unplaced(at)
        parts[place] = value
    return whole, parts


def _is_the_whole(sheet: Sheet, drafts: list[Draft], at: int, sums: int, blended: bool) -> bool:
    if (
        sums > len(drafts)
        or sheet.before(at, "TOTAL [CAPITAL OF LINK]{0,3} | DIVIDE | (^ | PART) OF")
        or sheet.after(at, "KO? IS? DIVIDE")
    ):
        return True
    if sums == len(drafts) and not sheet.has("REST") and not sheet.where("ORDINAL"):
        return False
    rate = sheet.nearest(at, [draft.mentions[Kind.RATE].at for draft in drafts if Kind.RATE in draft.mentions])
    if rate is None or abs(rate - at) > BESIDE or sheet.where("FULL_STOP", range(min(rate, at), max(rate, at))):
        return (
            sums > 1
            or not (sheet.has("RATIO") or sheet.given("PART"))
            or len(referents(sheet, drafts, sheet.phrase(at))) != 1
        )
    is_shared_out = sheet.where("PART COUNT CERTAIN RATIO RESPECTIVELY", range(at, max(rate, sheet.phrase(at).stop)))
    has_a_share = any(share.at in sheet.phrase(at) for share in sheet.given("PART"))
    has_more_added = any(sheet.find("HOW_MUCH MORE")) or (blended and bool(sheet.after(at, "IS? PLACE? AT? PERCENT")))
    return bool(is_shared_out) or has_a_share or not (sheet.has("REST") or sheet.comparisons or has_more_added)


def _shares(sheet: Sheet, count: int, ratios: list[int]) -> list[Fraction]:
    """Each part as a fraction of the whole, where the text gives that."""
    stated = [share.value for share in sheet.given("PART") if isinstance(share.value, Relative)]
    if len(ratios) == 1 and len(stated) <= 1 and len(sheet[ratios[0]].terms) == count:
        terms = sheet[ratios[0]].terms
        sheet.use(*ratios, *sheet.where("RATIO_WORD", sheet.sentence(ratios[0])))
        return [term / sum(terms) * (stated[0].times if stated else 1) for term in terms]
    if not stated:
        even = next(
            sheet.find("[COUNT IN] EQUAL PART | EQUAL (PART MEIN | DIVIDE) | DIVIDE [MONEY NUMBER]? EQUAL"), None
        )
        sheet.use(*sheet.where("EQUAL", even.span) if even else ())
        return [Fraction(1, count)] * count if even else []
    shares: list[Fraction] = []
    for share in stated:
        shares.append(share.times * (1 - sum(shares) if share.base is Kind.REST else 1))
    if len(shares) == count - 1 and sum(shares) < 1:
        shares.append(1 - sum(shares, Fraction(0)))
    if len(shares) != count or sum(shares) != 1:
        raise sheet.unplaced(*(share.at for share in sheet.given("PART")))
    return shares


def times_from_ages(sheet: Sheet) -> bool:
    """ "Sons of 13 and 15 get equal amounts at 18": each part runs until the greatest age."""
    figures = [*sheet.where("AGE DURATION NUMBER"), *(i for i in sheet.where("COUNT") if sheet.before(i, "OLD"))]
    ages = [index for index in sorted(figures) if 0 < sheet[index].value < OLDEST_HEIR]
    are_ages = sheet.has("AGE OLD YOUNGER ELDER") or any(sheet.find("DURATION KA BECOME"))
    if len(ages) < 3 or not are_ages:
        return False
    last = max(sheet[age].value for age in ages)
    sheet.mentions = [mention for mention in sheet.mentions if mention.at not in ages]
    sheet.use(*ages)
    for age in ages:
        if sheet[age].value < last:
            sheet.note(Mention(Kind.TIME, age, Num(last - sheet[age].value)))
    return True


def _blended_rate(sheet: Sheet) -> Expr | None:
    """ "9.2% on the whole" is a result, not a part's rate."""
    rates = sheet.given("RATE")
    if len({rate.value for rate in rates}) + len(sheet.asked("RATE")) < 3 or sheet.given("INTEREST AMOUNT"):
        return None
    totals = sheet.where("AVERAGE EFFECTIVE TOTAL")
    for rate in sorted(
        rates,
        key=lambda rate: min(
            (abs(rate.at - total) + (sheet[total].hindi and rate.at < total) * 3 for total in totals), default=0
        ),
    ):
        words = sheet.bounded(rate.at, "JOINT AND COMMA PERCENT")
        marks = sheet.where("AVERAGE EFFECTIVE", words) or [
            i for i in sheet.where("TOTAL", words) if not sheet.after(i, "CAPITAL? OF? [MONEY NUMBER]")
        ]
        if marks and isinstance(rate.value, Expr):
            sheet.use(*marks)
            sheet.mentions.remove(rate)
            return rate.value
    return None
