"""Ties between quantities that need no figure of their own: "the rate equals the years", "he reinvests it all"."""

from calc.model import Expr, Num, Quantity, Unknown
from parsing.rules.grammar import CASH, is_oblique, subject_of
from parsing.sheet import Comparison, Mention, Relative, Sheet
from parsing.tokens import Kind

RATE_AND_TIME = (
    "<first: [RATE TIME]> [FREQUENCY IN UNIT]* AND? FREQUENCY? <second: [RATE TIME UNIT]>"
    " [FREQUENCY IN UNIT OF LOAN BOTH KA]* IS? [EQUAL SAME]",
    "<first: [RATE TIME]> [FREQUENCY IN UNIT FOR PLACE SUM PRINCIPAL]* [IS EQUALS]{1,3} FREQUENCY? <second: [RATE TIME]>",
    "<first: [RATE TIME]> [COMMA FREQUENCY]* <second: [RATE TIME]> IS (?! FIGURE)",
    "AS <first: UNIT> AS <second: RATE>",
)


def read_ties(sheet: Sheet) -> None:
    sheet.each_of(
        (rate_equals_time, interest_equals_the_sum, principal_to_amount, terms_in_a_ratio, ratio_of_two_results, own_money_added, result_passed_on)
    )


def rate_equals_time(sheet: Sheet) -> bool:
    if not sheet.has("RATE") or not sheet.has("TIME UNIT"):
        return False
    for hit in (hit for pattern in RATE_AND_TIME for hit in sheet.find(pattern)):
        says_equal = hit.all("EQUAL EQUALS AS") or any(token.sense == "equal" for token in hit.matched)
        means_as_before = hit.all("SAME") and sheet.has("DURATION") and sheet.has("PERCENT")
        if (hit["first"].kind is Kind.RATE) != (hit["second"].kind is Kind.RATE) and says_equal and not means_as_before:
            sheet.use(*hit.span)
            sheet.note(Mention(Kind.TIME, hit.at("second"), Relative(Kind.RATE)))
            return True
    return False


def interest_equals_the_sum(sheet: Sheet) -> bool:
    for hit in sheet.find(
        "(?<! [COUNT ON]) <sign: [IS EQUAL]> <sum: CAPITAL> (?! [OF LINK]? FIGURE) | <hindi: CAPITAL> <hindi_sign: IS>"
    ):
        sign = hit.at("sign" if hit.has("sign") else "hindi_sign")
        subject = subject_of(sheet, hit.span.start)
        if subject is None and sheet.given("INTEREST") and sheet.before(sign, "[COMMA THEN] IS"):
            subject = sheet.given("INTEREST")[-1].head
        if sheet[sign].sense == "equal" and subject is not None and sheet.is_a(subject, "INTEREST"):
            sheet.use(*hit.span)
            sheet.note(Mention(Kind.INTEREST, sign, Relative(Kind.PRINCIPAL), subject))
            return True
    return False


def principal_to_amount(sheet: Sheet) -> bool:
    """ "The principal and the amount are in the ratio 5 : 8"."""
    if not sheet.has("RATIO"):
        return False
    pair = next(
        sheet.find(
            "<first: [CAPITAL AMOUNT INTEREST]> PLACE? [AND TO COLON] ITSELF? <second: [CAPITAL AMOUNT INTEREST]>"
        ),
        None,
    )
    first, second = (_slot_in_a_ratio(sheet, pair.at(name)) for name in ("first", "second")) if pair else (None, None)
    if not pair or not first or not second or (first is Kind.PRINCIPAL) == (second is Kind.PRINCIPAL):
        return False
    for ratio in sheet.free("RATIO"):
        if len(sheet[ratio].terms) == 2:
            top, bottom = sheet[ratio].terms
            slot, size = (second, bottom / top) if first is Kind.PRINCIPAL else (first, top / bottom)
            sheet.use(*pair.span, *sheet.where("RATIO_WORD", sheet.sentence(ratio)))
            sheet.note(Mention(slot, ratio, Relative(Kind.PRINCIPAL, size)))
    return True


def terms_in_a_ratio(sheet: Sheet) -> bool:
    """As in "their rates are in the ratio 4 : 3"."""
    hits = list(sheet.find("<name: [RATE TIME]> [^FULL_STOP HEAD FIGURE]{0,4} <ratio: RATIO>"))
    for hit in (hit for hit in hits if len(hit["ratio"].terms) == 2):
        (first, second), slot = hit["ratio"].terms, hit["name"].kind
        sheet.use(*hit.span, *sheet.where("RATIO_WORD", sheet.phrase(hit.at("ratio"))))
        sheet.note(Mention(slot, hit.at("ratio"), Relative(slot, second / first, earlier=True)))
    return bool(hits)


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
    """ "The ratio of the amounts after 2 years and 3 years is 10 : 11"."""
    for ratio in sheet.free("RATIO"):
        sentence = sheet.sentence(ratio)
        names = sheet.where("INTEREST AMOUNT EXCESS SUM PRINCIPAL PART RATE TIME", range(sentence.start, ratio))
        names = [
            name
            for name in names
            if sheet.before(name, "RATIO_WORD OF TOTAL?")
            or not is_oblique(sheet, name)
            or sheet.after(name, "KA RATIO_WORD")
        ]
        slots = {_slot_in_a_ratio(sheet, name) for name in names}
        if (
            len(slots) != 1
            or len(sheet[ratio].terms) != 2
            or (sheet.where("PLACE DIVIDE", sentence)
            and slots != {Kind.INTEREST})
        ):
            continue
        (slot,), (top, bottom) = slots, sheet[ratio].terms
        if slot in (Kind.INTEREST, Kind.AMOUNT, Kind.EXCESS):
            sheet.use(ratio, *names, *sheet.where("RATIO_WORD", sentence))
            sheet.comparisons.append(Comparison(slot, ratio, times=bottom / top, than=range(0)))
            return True
    return False


def _slot_in_a_ratio(sheet: Sheet, name: int) -> Kind:
    if sheet.is_a(name, "SUM") and sheet[name].sense == "amount":
        return Kind.AMOUNT
    return Kind.PRINCIPAL if sheet.is_a(name, "CAPITAL") else sheet[name].kind


def result_passed_on(sheet: Sheet) -> bool:
    """ "He then put the whole amount into another scheme": one account's result is the next one's principal."""
    rates = sheet.free("PERCENT")
    if sheet.asked("ADD") or not rates or len(rates) + len(sheet.where("DURATION")) < 3 or sheet.has("PART REST DIVIDE"):
        return False
    for verb in sheet.where("LEND COMPOUNDED", range(rates[0], len(sheet.tokens))):
        leading = range(max(sheet.sentence(verb).start, rates[0] + 1), verb + (1 if sheet[verb].hindi else 4))
        source = _subject_passed_on(sheet, verb)
        if source is None:
            source = _source_of_the_money(sheet, verb, [index for index in leading if index < len(sheet.tokens)])
        if source is None:
            continue
        slot = Kind.INTEREST if sheet.is_a(source, "INTEREST") else Kind.AMOUNT
        shares = [
            share for share in sheet.given("PART") if abs(share.at - verb) < 3 and isinstance(share.value, Relative)
        ]
        size = sheet.withdraw(shares[0]).times if shares else 1
        sheet.use(*sheet.where("WITHDRAW", leading[:-1]))
        sheet.note(
            Mention(
                Kind.PRINCIPAL,
                max(source, rates[0] + 1) if source > rates[0] else verb,
                Relative(slot, size, _put_in_or_kept_back(sheet, source, verb), earlier=True),
                source,
            )
        )
        return True
    return False


def _is_an_adjustment(sheet: Sheet, figure: int) -> bool:
    return bool(sheet.before(figure, "[ADD WITHDRAW] [OTHER MORE]? | INCLUDING [OTHER MORE] (SUM OF)?") or sheet.after(figure, "AND? [ADD WITHDRAW]"))


def _put_in_or_kept_back(sheet: Sheet, source: int, verb: int) -> Expr | None:
    """As in "adds ₹600 to the amount and lends it all"."""
    for figure in sheet.free(CASH, sheet.sentence(verb)):
        if _is_an_adjustment(sheet, figure) and not sheet[figure].symbol:
            words = sheet.where("ADD WITHDRAW MORE", range(figure - 3, figure + 3))
            sheet.use(figure, *words)
            return Num(sheet[figure].value * (-1 if sheet.where("WITHDRAW", words) else 1))
    return None


def _subject_passed_on(sheet: Sheet, verb: int) -> int | None:
    """ "The amount got on ₹5,000 at 10% is then lent at 8%"."""
    start = sheet.sentence(verb).start
    is_got = sheet.is_a(start, "AMOUNT INTEREST") and sheet.after(start, "[GET EARN]")
    return start if is_got and sheet.before(verb, "IS THEN?") and sheet.where("PERCENT", range(start, verb)) else None


def _source_of_the_money(sheet: Sheet, verb: int, words: list[int]) -> int | None:
    is_reinvested = sheet[verb].sense == "again"
    if (sheet.is_a(verb, "COMPOUNDED") and not is_reinvested) or sheet.before(verb, "IF ~{0,4}"):
        return None
    has_new_terms = sheet.where(
        "PERCENT DURATION", sheet.sentence(verb) if sheet[verb].hindi else range(verb, sheet.sentence(verb).stop)
    )
    if not has_new_terms:
        return None
    stated = [index for index in sheet.where(f"{CASH} CUE", words) if not _is_an_adjustment(sheet, index)]
    for index in (index for index in words if not stated or stated[-1] < min(index, verb)):
        is_got = sheet.before(index, "GET") or sheet.after(index, "[GET EARN KO]")
        is_lent = sheet.before(index, "LEND") and index == verb + 1 and not sheet[verb].hindi
        if sheet.is_a(index, "INTEREST") and (is_got or is_lent) and index not in sheet.used:
            return index
        if sheet.is_a(index, "AMOUNT") or (
            sheet.is_a(index, "SUM PRINCIPAL") and is_got and not sheet.before(index, "SAME")
        ):
            return index
        if sheet.is_a(index, "TOTAL") and sheet.before(index, "[WITHDRAW GET] | THEN LEND"):
            return index
    return verb if is_reinvested and not stated else None
