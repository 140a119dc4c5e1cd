"""Ties between quantities that need no figure of their own: "the interest equals the sum", "he added some money"."""

from itertools import chain

from calc.model import Num, Quantity, Unknown
from parsing.rules.grammar import CASH, is_called_amount, is_oblique, larger_and_smaller, subject_of
from parsing.rules.rate_and_time import rate_and_time_in_a_ratio, rate_equals_time
from parsing.sheet import Comparison, Mention, Relative, Sheet
from parsing.tokens import Kind

EQUALS_THE_SUM = "(?<! [COUNT ON AND]) <sign: [IS EQUAL]> CAPITAL (?! [OF LINK]? FIGURE) | CAPITAL <hindi_sign: IS>"
PAIR_OF_NAMES = (
    "<first: [CAPITAL AMOUNT INTEREST]> (PLACE | AFTER DURATION)? [AND TO COLON] ITSELF?"
    " (DURATION [KA AFTER]+ SCHEME?)? <second: [CAPITAL AMOUNT INTEREST]>"
)
AND_A_CERTAIN_SUM = (
    f"([PLACE COMMA] (PRINCIPAL OF)? [{CASH}] | [{CASH}] IS PLACE) [^FULL_STOP {CASH} CERTAIN]{{0,7}} AND"
    " (CERTAIN (SUM? [TO AT FROM IN] | MORE? FROM | PRINCIPAL (?= IS? PLACE AT)) | CERTAIN? OTHER SUM [AT IN]"
    " | (?<= DURATION AND) ORDINAL SUM FOR)"
    f" | ^ [{CASH}] AT PERCENT AND [CERTAIN OTHER] SUM AT"
    f" | [{CASH}] [^FULL_STOP {CASH} CERTAIN]{{0,6}} PAR AND CERTAIN OTHER? SUM [DURATION PERCENT]"
)


def read_ties(sheet: Sheet) -> None:
    sheet.each_of(
        (
            rate_equals_time,
            rate_and_time_in_a_ratio,
            interest_equals_the_sum,
            principal_to_amount,
            terms_in_a_ratio,
            ratio_of_two_results,
            own_money_added,
            sum_topped_up,
            another_sum_left_open,
        )
    )


def interest_equals_the_sum(sheet: Sheet) -> bool:
    """As in "the interest equals the principal"."""
    if pair := next(sheet.find("<name: INTEREST> AND PRINCIPAL [IS BECOME]? <sign: EQUAL> (?! FIGURE)"), None):
        sheet.use(*pair.span)
        sheet.note(Mention(Kind.INTEREST, pair.at("sign"), Relative(Kind.PRINCIPAL), pair.at("name")))
        return True
    for hit in sheet.find(EQUALS_THE_SUM):
        sign = hit.at("sign" if hit.has("sign") else "hindi_sign")
        subject = subject_of(sheet, hit.span.start)
        if subject is None and sheet.given("INTEREST") and sheet.before(sign, "[COMMA THEN] IS"):
            subject = sheet.given("INTEREST")[-1].head
        is_in_order = hit.has("sign") or sheet[sign].hindi
        if is_in_order and sheet[sign].sense == "equal" and sheet.is_a(subject, "INTEREST"):
            sheet.use(*hit.span)
            sheet.note(Mention(Kind.INTEREST, sign, Relative(Kind.PRINCIPAL), subject))
            return True
    return False


def principal_to_amount(sheet: Sheet) -> bool:
    """As in "the principal and the amount are in the ratio 5 : 8"."""
    if not sheet.has("RATIO"):
        return False
    pair = next(sheet.find(PAIR_OF_NAMES), None)
    if not pair:
        return False
    first, second = _slot_in_a_ratio(sheet, pair.at("first")), _slot_in_a_ratio(sheet, pair.at("second"))
    if first is second:
        return False
    base = Kind.PRINCIPAL if Kind.PRINCIPAL in (first, second) else Kind.AMOUNT
    for ratio in sheet.free("RATIO"):
        if len(sheet[ratio].terms) == 2:
            top, bottom = sheet[ratio].terms
            slot, size = (second, bottom / top) if first is base else (first, top / bottom)
            sheet.use(*sheet.where("HEAD", pair.span), *sheet.where("RATIO_WORD", sheet.sentence(ratio)))
            sheet.note(Mention(slot, ratio, Relative(base, size)))
    return True


def terms_in_a_ratio(sheet: Sheet) -> bool:
    """As in "their rates are in the ratio 4 : 3"."""
    hits = list(sheet.find("<name: [RATE TIME]> [^FULL_STOP HEAD FIGURE]{0,6} <ratio: RATIO>"))
    hits = [
        hit
        for hit in hits
        if not is_oblique(sheet, hit.at("name"))
        or sheet.before(hit.at("name"), "RATIO_WORD OF")
        or sheet.after(hit.at("name"), "KA RATIO_WORD")
        or (hit["name"].text.endswith("s") and sheet.after(hit.at("name"), "IS? IN RATIO_WORD RATIO"))
    ]
    hits = [hit for hit in hits if hit.at("ratio") not in sheet.used]
    for hit in (hit for hit in hits if len(hit["ratio"].terms) == 2):
        (first, second), slot = hit["ratio"].terms, hit["name"].kind
        sheet.use(*hit.span, *sheet.where("RATIO_WORD", sheet.phrase(hit.at("ratio"))))
        sheet.note(Mention(slot, hit.at("ratio"), Relative(slot, second / first, earlier=True)))
    return bool(hits)


def sum_topped_up(sheet: Sheet) -> bool:
    """As in "when the rate falls he adds ₹5,000 to his deposit"."""
    to_keep_the_income = sheet.find(f"ADD <sum: [{CASH}]> TO [LOAN PRINCIPAL FULL_STOP]") if sheet.says("equal") else ()
    hit = next(chain(to_keep_the_income, sheet.find(f"IF PRINCIPAL MEIN <sum: [{CASH}]> [TOTAL ADD] ~* LEND")), None)
    if hit:
        more = Relative(Kind.PRINCIPAL, plus=sheet.figure(hit.at("sum")), earlier=True)
        sheet.note(Mention(Kind.PRINCIPAL, hit.at("sum"), more))
    return hit is not None


def another_sum_left_open(sheet: Sheet) -> bool:
    """As in "lends ₹3,000 to B and a certain sum to C"."""
    hit = next(sheet.find(AND_A_CERTAIN_SUM), None)
    first = next(sheet.find(f"^ LEND CERTAIN? <sum: PRINCIPAL> AT [^FULL_STOP {CASH}]* AND LEND [{CASH}] AT"), None)
    at = hit.span.stop - 2 if hit else first.at("sum") if first and len(sheet.where(CASH)) == 1 else None
    if at is not None:
        sheet.note(Mention(Kind.PRINCIPAL, at, sheet.unknown(Quantity.PRINCIPAL)))
    return at is not None


def own_money_added(sheet: Sheet) -> bool:
    """As in "he added some money to it and lent it all… how much did he add?"."""
    added = next(sheet.find("ADD CERTAIN SUM | CERTAIN AND? SUM ADD"), None)
    asks = [ask for ask in sheet.asks if sheet.where("ADD", range(ask.at, sheet.clause(ask.at).stop))]
    if not added or len(asks) != 1:
        return False
    asks[0].slot = Kind.ADD
    more = Relative(Kind.PRINCIPAL, plus=Unknown("x", Quantity.PRINCIPAL), earlier=True)
    sheet.note(Mention(Kind.PRINCIPAL, added.span.start, more))
    return True


def ratio_of_two_results(sheet: Sheet) -> bool:
    """As in "the ratio of the amounts after 2 years and 3 years is 10 : 11"."""
    for ratio in sheet.free("RATIO"):
        sentence = sheet.sentence(ratio)
        leading = sheet.where("INTEREST AMOUNT EXCESS SUM PRINCIPAL PART RATE TIME", range(sentence.start, ratio))
        names = [name for name in leading if _is_compared(sheet, name) or sheet.after(name, "KA RATIO_WORD")]
        if beside := sheet.before(ratio, "INTEREST IS? IN RATIO_WORD OF?"):
            names = [beside.span.start]
        slots = {_slot_in_a_ratio(sheet, name) for name in names}
        if len(slots) != 1:
            continue
        (slot,), (top, *others) = slots, sheet[ratio].terms
        is_lent = sheet.where("PLACE DIVIDE", sentence)
        if slot is Kind.INTEREST and sheet.after(ratio, "KA RATIO_WORD MEIN DIVIDE"):
            raise sheet.unplaced(ratio)  # it is the interest that is shared out
        if slot is Kind.INTEREST or (slot in (Kind.AMOUNT, Kind.EXCESS) and not is_lent):
            sheet.use(ratio, *names, *sheet.where("RATIO_WORD", sentence))
            sheet.comparisons += [
                Comparison(slot, ratio, times=term / top, than=range(0), place=place if len(others) > 1 else None)
                for place, term in enumerate(others, 1)
            ]
            return True
    return False


def larger_and_smaller_named(sheet: Sheet) -> bool:
    """As in "two sums differ by ₹400. The larger is lent at 6% and the smaller at 8%"."""
    words = larger_and_smaller(sheet)
    gaps = [gap for gap in sheet.comparisons if gap.slot is Kind.PRINCIPAL and gap.times == 1]
    if not words or len(gaps) != 1 or not isinstance(gaps[0].plus, Num):
        return False
    size = abs(gaps[0].plus.value) * (-1 if sheet.is_a(words[0], "MORE") else 1)
    sheet.comparisons[sheet.comparisons.index(gaps[0])] = Comparison(Kind.PRINCIPAL, gaps[0].at, Num(size), place=1)
    sheet.use(*words)
    return True


def _is_compared(sheet: Sheet, name: int) -> bool:
    return bool(sheet.before(name, "RATIO_WORD OF TOTAL?")) or not is_oblique(sheet, name)


def _slot_in_a_ratio(sheet: Sheet, name: int) -> Kind:
    if is_called_amount(sheet, name):
        return Kind.AMOUNT
    return Kind.PRINCIPAL if sheet.is_a(name, "CAPITAL") else sheet[name].kind
