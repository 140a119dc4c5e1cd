"""One account's result becomes the next one's principal: "he then put the whole amount into another scheme"."""

from quicktions import Fraction

from calc.model import Expr, Num
from parsing.rules.grammar import CASH
from parsing.rules.noted import compares_sums
from parsing.sheet import Mention, Relative, Sheet
from parsing.tokens import Kind

OBJECT_REACH = 4
BESIDE = 3
MADE_A_LOAN = "[AMOUNT INTEREST] (FOR TIME)? AS [LOAN PRINCIPAL] | [SE AND] GET AMOUNT (?= KO? (DURATION FOR)? PERCENT)"
ON_THAT_RESULT = (
    "(INTEREST ON | IF) <this: SAME> <name: [SUM PRINCIPAL INTEREST SCHEME]> (?= (IS LEND)? [FOR AT] FIGURE)"
)
LENT_AGAIN = (
    "AND TOTAL AMOUNT REST? (?= [AT IN FOR]) | (?<= [DURATION COMMA]) AND THEN [SUM AMOUNT] (?= AT PERCENT)"
    " | [AFTER THEN] TOTAL AMOUNT (?= EARN PERCENT) | CAPITAL AND SAME INTEREST IS TOTAL (?= LEND)"
)


def read_chain(sheet: Sheet) -> None:
    rates = sheet.free("PERCENT")
    if sheet.given("PRINCIPAL") or compares_sums(sheet):
        return
    if sheet.first_of([interest_on_that_result]):
        return
    has_terms_for_two = rates and len(rates) + len(sheet.where("DURATION")) > 2
    if has_terms_for_two and not sheet.has("PART DIVIDE") and not sheet.asked("ADD"):
        sheet.first_of((what_is_left_passed_on, result_passed_on, result_made_a_loan), rates[0])


def interest_on_that_result(sheet: Sheet) -> bool:
    """As in "the interest on this interest". "This amount" may be the result or the sum lent, and both are tried."""
    hit = next(sheet.find(ON_THAT_RESULT), None)
    if not hit or hit["this"].text != "this":
        return False
    earlier = range(hit.span.start)
    if hit["name"].text == "interest" and sheet.where("INTEREST", earlier):
        slot = Kind.INTEREST
    elif hit["name"].text == "amount" and sheet.where("BECOME", earlier) and sheet.fork(False, True):
        slot = Kind.AMOUNT
    else:
        return False
    sheet.note(Mention(Kind.PRINCIPAL, hit.at("name"), Relative(slot, earlier=True)))
    return True


def what_is_left_passed_on(sheet: Sheet, first_rate: int) -> bool:
    """As in "from the maturity amount he spent ₹9,000 and lent the rest"."""
    for hit in sheet.find("LEND IS? REST | [AND WITHDRAW] REST (?= CAPITAL? KO? (DURATION FOR)? PERCENT ~* LEND)"):
        leading = range(sheet.sentence(hit.span.start).start, hit.span.start + 1)
        if leading.start <= first_rate:
            continue
        if left := _left_after_a_share(sheet, leading) or _left_after_a_sum(sheet, leading):
            sheet.note(Mention(Kind.PRINCIPAL, hit.span.stop - 1, left))
            return True
    return False


def _left_after_a_share(sheet: Sheet, words: range) -> Relative | None:
    shares = [share for share in sheet.given("PART") if share.at in words]
    if len(shares) != 1 or not sheet.before(shares[0].at, "WITHDRAW"):
        return None
    sheet.use(shares[0].at - 1)
    return Relative(Kind.AMOUNT, 1 - sheet.withdraw(shares[0]).times, earlier=True)


def _left_after_a_sum(sheet: Sheet, words: range) -> Relative | None:
    spent, marks = sheet.free(CASH, words), sheet.where("AMOUNT WITHDRAW", words)
    if len(spent) != 1 or not marks or sheet.where("PERCENT", words):
        return None
    sheet.use(*spent, *marks)
    return Relative(Kind.AMOUNT, plus=Num(-sheet[spent[0]].value), earlier=True)


def result_passed_on(sheet: Sheet, first_rate: int) -> bool:
    """As in "he then put the whole amount into another scheme"."""
    if sheet.has("REST"):
        return False
    for verb in sheet.where("LEND COMPOUNDED BUY", range(first_rate, len(sheet.tokens))):
        reach = 1 if sheet[verb].hindi else OBJECT_REACH
        words = range(max(sheet.sentence(verb).start, first_rate + 1), min(verb + reach, len(sheet.tokens)))
        source = _subject_passed_on(sheet, verb)
        if source is None:
            source = _source_of_the_money(sheet, verb, words)
        is_for_a_gain = sheet.where("BORROW", range(verb if sheet[verb].hindi else first_rate)) or sheet.has("GAIN")
        is_lent_on_at_once = is_for_a_gain and not sheet.where("DURATION", range(verb))
        if source is not None and not is_lent_on_at_once:
            slot = Kind.INTEREST if sheet.is_a(source, "INTEREST") else Kind.AMOUNT
            passed = Relative(slot, _share_passed_on(sheet, verb), _put_in_or_kept_back(sheet, verb), earlier=True)
            sheet.use(*sheet.where("WITHDRAW", words[:-1]))
            sheet.note(Mention(Kind.PRINCIPAL, source if source > first_rate else verb, passed, source))
            return True
    return False


def result_made_a_loan(sheet: Sheet, first_rate: int) -> bool:
    """As in "the lender treated the dues as a fresh loan" and "he included the interest as principal"."""
    for hit in sheet.find(f"{MADE_A_LOAN} | {LENT_AGAIN}"):
        if hit.span.start > first_rate:
            sheet.use(*hit.span)
            sheet.note(Mention(Kind.PRINCIPAL, hit.span.stop - 1, Relative(Kind.AMOUNT, earlier=True)))
            return True
    return False


def _subject_passed_on(sheet: Sheet, verb: int) -> int | None:
    """As in "the amount got on ₹5,000 at 10% is then lent at 8%"."""
    start = sheet.sentence(verb).start
    is_a_result = sheet.is_a(start, "AMOUNT INTEREST") or sheet[start].text == "amount"
    is_got = is_a_result and sheet.after(start, "[GET EARN FROM ON]")
    return start if is_got and sheet.before(verb, "IS THEN?") and sheet.where("PERCENT", range(start, verb)) else None


def _source_of_the_money(sheet: Sheet, verb: int, words: range) -> int | None:
    is_reinvested = sheet[verb].sense == "again"
    if (sheet.is_a(verb, "COMPOUNDED") and not is_reinvested) or sheet.before(verb, "IF (?! BECOME) ~{0,4}"):
        return None
    if sheet.after(verb, "PRINCIPAL AT") and sheet[verb + 1].text.startswith(("original", "initial", "principal")):
        return None
    sentence = sheet.sentence(verb)
    has_new_terms = sheet.where("PERCENT DURATION", sentence if sheet[verb].hindi else range(verb, sentence.stop))
    if not has_new_terms and not sheet.before(verb, "AMOUNT IS"):
        return None
    stated = [index for index in sheet.where(f"{CASH} CUE", words) if not _is_an_adjustment(sheet, index)]
    sources = (
        index for index in words if (not stated or stated[-1] < min(index, verb)) and _is_a_result(sheet, index, verb)
    )
    return next(sources, verb if is_reinvested and not stated else None)


def _is_a_result(sheet: Sheet, name: int, verb: int) -> bool:
    is_got = sheet.before(name, "GET IS?") or sheet.after(name, "[GET EARN] | (?<= INTEREST) KO")
    is_the_object = (name == verb + 1 and not sheet[verb].hindi) or sheet.after(name, "TO [BUY LEND]")
    if sheet.is_a(name, "INTEREST"):
        is_matched = sheet.before(name, "[LEND PRINCIPAL] IS") and sheet[name - 1].sense == "equal"
        return bool(is_got or is_the_object or is_matched) and name not in sheet.used
    if sheet.is_a(name, "TOTAL"):
        is_lent_again = is_the_object and not sheet.has("BORROW") and not sheet.after(name, f"OF [{CASH}] | CAPITAL")
        return bool(sheet.before(name, "[WITHDRAW GET] IN? | THEN LEND?") or is_lent_again)
    if sheet.is_a(name, "SUM PRINCIPAL"):
        return _is_what_it_came_to(sheet, name) or (bool(is_got) and not sheet.before(name, "SAME"))
    return sheet.is_a(name, "AMOUNT")


def _is_what_it_came_to(sheet: Sheet, name: int) -> bool:
    """As in "then the amount is invested" and "this amount is then invested"."""
    if sheet[name].text != "amount":
        return False
    if sheet.before(name, "THEN SAME? TOTAL?") and sheet.after(name, "IS LEND"):
        return True
    points_back = sheet[name - 1].text == "this" and sheet.where("BECOME", range(name))
    return bool((points_back or sheet.before(name, "[AND FULL_STOP COMMA]")) and sheet.after(name, "IS THEN LEND"))


def _share_passed_on(sheet: Sheet, verb: int) -> Fraction:
    reach = sheet.phrase(verb) if sheet[verb].hindi else range(verb - BESIDE + 1, verb + BESIDE)
    shares = [share for share in sheet.given("PART") if share.at in reach and isinstance(share.value, Relative)]
    return sheet.withdraw(shares[0]).times if shares else Fraction(1)


def _is_an_adjustment(sheet: Sheet, figure: int) -> bool:
    is_named_first = sheet.before(figure, "[ADD WITHDRAW] [OTHER MORE]? | INCLUDING [OTHER MORE] (SUM OF)?")
    return bool(is_named_first or sheet.after(figure, "AND? [ADD WITHDRAW]"))


def _put_in_or_kept_back(sheet: Sheet, verb: int) -> Expr | None:
    """As in "adds ₹600 to the amount and lends it all"."""
    for figure in sheet.free(CASH, sheet.sentence(verb)):
        if _is_an_adjustment(sheet, figure):
            words = sheet.where("ADD WITHDRAW MORE", range(figure - BESIDE, figure + BESIDE))
            sheet.use(figure, *words)
            if not sheet.where("WITHDRAW", words):
                return sheet[figure].expr
            return sheet[figure].expr * -1 if sheet[figure].symbol else Num(-sheet[figure].value)
    return None
