"""A sum in parts: each part is an account, and shares, ratios and the total tie their principals together."""

from fractions import Fraction
from functools import reduce
from operator import add

from calc.model import Expr, Fact, Num, Quantity
from parsing.accounts import Ledger
from parsing.doubt import DoubtError
from parsing.drafts import Draft, count_accounts, distance_to, sort_into_drafts
from parsing.reading import Reason
from parsing.referents import referents
from parsing.sheet import Mention, Relative, Sheet
from parsing.tokens import Kind


def is_in_parts(sheet: Sheet) -> bool:
    rates, times = ({mention.value for mention in sheet.given(slot)} for slot in ("RATE", "TIME"))
    if len(rates) < 2 and len(times) < 2 and not (sheet.has("AGE DIVIDE PART") and sheet.has("AND COUNT BOTH")):
        return False
    if sheet.free("DIVIDE RATIO REST AGE") or sheet.has("PART") or len(sheet.given("PART")) > 1:
        return True
    if any(comparison.slot is Kind.PRINCIPAL for comparison in sheet.comparisons):
        return True
    principals = sheet.given("PRINCIPAL")
    has_one_sum = len({mention.value for mention in principals}) == 1 and isinstance(principals[0].value, Num)
    is_a_total = has_one_sum and (sheet.has("COUNT BOTH EACH") or sheet.where("TOTAL", sheet.phrase(principals[0].at)))
    if is_a_total and sheet.asked("PRINCIPAL"):
        return True
    return has_one_sum and bool(sheet.asked("PRINCIPAL")) and len(sheet.given("INTEREST AMOUNT")) == 1 and len(rates) > 1


def ledger_of_parts(sheet: Sheet) -> Ledger:
    times_from_ages(sheet)
    blended = blended_rate(sheet)
    columns = {slot: _first_mentions(sheet, slot) for slot in (Kind.RATE, Kind.TIME, Kind.SCHEME)}
    ratios = sheet.free("RATIO")
    count = max(count_accounts(sheet, columns), 2, *(len(sheet[ratio].terms) for ratio in ratios))
    drafts = sort_into_drafts(sheet, columns, count)
    ledger = Ledger(sheet, drafts, blended_rate=blended)
    sheet.use(*sheet.where("PART REST DIVIDE"))
    whole, parts = _whole_and_parts(sheet, drafts)
    shares = _shares(sheet, drafts, ratios)
    if shares:
        ledger.whole = whole or sheet.unknown(Quantity.PRINCIPAL)
        ledger.principals = [ledger.whole * share for share in shares]
        ledger.facts += [Fact(ledger.principals[place], part) for place, part in parts.items()]
    else:
        ledger.principals = _principals(sheet, count, whole, parts)
        ledger.whole = whole or reduce(add, ledger.principals)
        if whole and len(parts) == count:
            ledger.facts.append(Fact(reduce(add, ledger.principals), whole))
    sheet.fired.append("sum_in_parts")
    return ledger


def _first_mentions(sheet: Sheet, slot: Kind) -> list[Mention]:
    """A figure repeated in the question ("how much at 8%?") points to a part and makes no new one."""
    start = min((sheet.clause(ask.at).start for ask in sheet.asks), default=len(sheet.tokens))
    mentions = sheet.given(slot.name)
    return [m for i, m in enumerate(mentions) if m.at < start or all(m.value != other.value for other in mentions[:i])]


def _principals(sheet: Sheet, count: int, whole: Expr | None, parts: dict[int, Expr]) -> list[Expr]:
    """With a total, the last open part is what the others leave."""
    open_places = [place for place in range(count) if place not in parts]
    last = open_places.pop() if whole and open_places else None
    known = parts | {place: sheet.unknown(Quantity.PRINCIPAL) for place in open_places}
    if whole and last is not None:
        known[last] = reduce(lambda left, part: left - part, known.values(), whole)
    return [known[place] for place in range(count)]


def _whole_and_parts(sheet: Sheet, drafts: list[Draft]) -> tuple[Expr | None, dict[int, Expr]]:
    sums: dict[Expr, Mention] = {}
    for mention in sheet.given("PRINCIPAL"):
        if not isinstance(mention.value, Expr):
            raise DoubtError(Reason.UNPLACED, sheet[mention.at])
        sums.setdefault(mention.value, mention)
    whole = next((value for value, mention in sums.items() if _is_the_whole(sheet, drafts, mention, len(sums))), None)
    others = [mention for value, mention in sums.items() if value != whole]
    parts: dict[int, Expr] = {}
    for order, mention in enumerate(others):
        pointed = referents(sheet, drafts, sheet.phrase(mention.at))
        nearest = min(range(len(drafts)), key=lambda place: distance_to(sheet, drafts[place], mention.at))
        place = order if len(others) == len(drafts) else pointed[0] if len(pointed) == 1 else nearest
        if place in parts:
            raise DoubtError(Reason.UNPLACED, sheet[mention.at])
        assert isinstance(mention.value, Expr)
        parts[place] = mention.value
    return whole, parts


def _is_the_whole(sheet: Sheet, drafts: list[Draft], mention: Mention, sums: int) -> bool:
    if sheet.before(mention.at, "TOTAL [CAPITAL OF LINK]{0,3}") or sheet.after(mention.at, "IS? DIVIDE") or sheet.before(mention.at, "DIVIDE"):
        return True
    if sums == len(drafts) and not sheet.has("REST"):
        return False
    anchor = sheet.nearest(mention.at, [d.mentions[Kind.RATE].at for d in drafts if Kind.RATE in d.mentions])
    if anchor is None or sheet.distance(anchor, mention.at) > 15:
        return len(referents(sheet, drafts, sheet.phrase(mention.at))) != 1
    between = range(min(anchor, mention.at), max(anchor, mention.at))
    is_shared_out = any(share.at in sheet.phrase(mention.at) for share in sheet.given("PART"))
    return bool(sheet.where("PART COUNT CERTAIN RATIO", between) or is_shared_out or sheet.where("PART", sheet.phrase(mention.at)) or not sheet.has("REST") and not sheet.comparisons)


def _shares(sheet: Sheet, drafts: list[Draft], ratios: list[int]) -> list[Fraction]:
    """Each part as a fraction of the whole, where the text gives that."""
    stated = [m.value for m in sheet.given("PART") if isinstance(m.value, Relative)]
    if len(ratios) == 1 and len(stated) <= 1 and len(sheet[ratios[0]].terms) == len(drafts):
        terms = sheet[ratios[0]].terms
        sheet.use(*ratios, *sheet.where("RATIO_WORD", sheet.sentence(ratios[0])))
        return [term / sum(terms) * (stated[0].times if stated else 1) for term in terms]
    if not stated:
        is_even = next(sheet.find("DIVIDE [^FULL_STOP]{0,3} (EQUAL (?! [INTEREST AMOUNT SUM])| COUNT EQUAL PART) | COUNT EQUAL PART | EQUAL DIVIDE"), None)
        sheet.use(*(is_even.span if is_even else ()) if is_even and not is_even.all("MONEY NUMBER") else sheet.where("EQUAL", is_even.span) if is_even else ())
        return [Fraction(1, len(drafts))] * len(drafts) if is_even else []
    shares: list[Fraction] = []
    for share in stated:
        shares.append(share.times * (1 - sum(shares) if share.base is Kind.REST else 1))
    if len(shares) == len(drafts) - 1 and sum(shares) < 1:
        shares.append(1 - sum(shares, Fraction(0)))
    if len(shares) != len(drafts) or sum(shares) != 1:
        raise DoubtError(Reason.UNPLACED, *(sheet[share.at] for share in sheet.given("PART")))
    return shares


def times_from_ages(sheet: Sheet) -> None:
    """ "Sons of 13 and 15 get equal amounts at 18": each part runs until the greatest age."""
    if not sheet.has("AGE OLD") and not (len(sheet.where("DURATION")) == 3 and sheet.where("KA", [i + 1 for i in sheet.where("DURATION")])):
        return
    ages = [i for i in sheet.where("AGE DURATION NUMBER COUNT") if 0 < sheet[i].value < 60 and (not sheet.is_a(i, "COUNT") or sheet.before(i, "OLD"))]
    if len(ages) < 3 or not sheet.has("EQUAL SAME") and not sheet.where("IS"):
        return
    last = max(ages, key=lambda index: sheet[index].value)
    sheet.mentions = [mention for mention in sheet.mentions if mention.at not in ages]
    sheet.use(last, *sheet.where("OLD"))
    for age in ages:
        if sheet[age].value != sheet[last].value:
            sheet.note("times_from_ages", Mention(Kind.TIME, age, Num(sheet[last].value - sheet[age].value)))


def blended_rate(sheet: Sheet) -> Expr | None:
    """ "9.2% on the whole" is a result, not a part's rate."""
    if len({rate.value for rate in sheet.given("RATE")}) < 3 or sheet.given("INTEREST AMOUNT"):
        return None
    for rate in sheet.given("RATE"):
        marks = sheet.where("AVERAGE EFFECTIVE TOTAL", sheet.phrase(rate.at))
        if marks and isinstance(rate.value, Expr) and len(sheet.where("PERCENT", sheet.phrase(rate.at))) == 1:
            sheet.use(*marks)
            sheet.mentions.remove(rate)
            return rate.value
    return None
