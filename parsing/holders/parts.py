"""Which parts of a divided sum a result belongs to."""

from parsing.accounts import Ledger
from parsing.comparisons import supposed_result
from parsing.drafts import are_listed
from parsing.holders.pointing import place_said_outright, words_around
from parsing.referents import referents
from parsing.sheet import Mention, Sheet

FROM_ONE_SOURCE = "[EARN GET PAY]? [BY FROM] (?! [TOTAL BOTH COUNT])"


def parts_meant(ledger: Ledger, mention: Mention) -> list[int]:
    """A result is the whole sum's, unless each part has one or the words point to one part."""
    sheet = ledger.sheet
    column = sheet.given(mention.slot.name)
    if mention in column and len(column) == len(ledger.places):
        is_rearranged = any(supposed_result(ledger, result.at, result.slot) for result in column)
        return list(ledger.places) if is_rearranged or sheet.has("SWAP") else [column.index(mention)]
    if mention.value is None and sheet.says("equal") and _is_of_each_part(sheet, mention.at):
        return [0]
    if named := _parts_named_as_the_source(ledger, mention):
        return named
    pointed = _parts_pointed_to(ledger, mention)
    if len(pointed) == 1:
        return pointed
    if (
        mention.value is None
        and not pointed
        and sheet.after(mention.at, FROM_ONE_SOURCE)
        and not sheet.before(mention.at, "TOTAL")
    ):
        raise sheet.unplaced(mention.at)
    terms = {(account.rate, account.time, account.scheme, account.per_year) for account in ledger.accounts}
    if len(terms) == 1 and not sheet.where("BOTH", words_around(sheet, mention)) and not sheet.contains("BOTH PLACE"):
        raise sheet.unplaced(mention.at)  # with one set of terms, it may be that only one part is lent
    return list(ledger.places)


def _parts_named_as_the_source(ledger: Ledger, ask: Mention) -> list[int]:
    """As in "the total interest from A" and "from B and C together": a total need not be of all the parts."""
    sheet = ledger.sheet
    source = sheet.after(ask.at, "[GET EARN]? TOTAL? [FROM ON] <names: [AND COMMA]* TOTAL? FULL_STOP>")
    if ask.value is not None or not source:
        return []
    names = range(source.at("names"), source.span.stop)
    letters = [word for at in names for word in sheet[at].words if len(word) == 1]
    if not letters or len(letters) == len(ledger.places):
        return []
    places = referents(sheet, ledger.drafts, names)
    if len(places) != len(letters):
        raise sheet.unplaced(ask.at)
    return places


def _is_of_each_part(sheet: Sheet, result: int) -> bool:
    """As in "the interest on each" and "this equal interest"."""
    return bool(sheet.after(result, "[ON FROM] EACH") or sheet.before(result, "CUE IS? SAME? EQUAL"))


def _parts_pointed_to(ledger: Ledger, mention: Mention) -> list[int]:
    sheet = ledger.sheet
    words = words_around(sheet, mention)
    results = sheet.given("INTEREST AMOUNT") + sheet.asked("INTEREST AMOUNT")
    is_the_only_result = mention.value is not None and len(results) <= 1
    if mention.value is not None and _is_told_before_the_other_parts(ledger, mention):
        return [0]
    verb = sheet.after(mention.at, "[GET PAY REPAY] TOTAL") if mention.value is None else None
    if verb and set(verb.first.words) - set(sheet[0].words) and not sheet.where("FIGURE", words):
        return referents(sheet, ledger.drafts, verb.span)
    if sheet.before(mention.at, "FULL_STOP REST PART? [SE PAR] (UNIT MEIN | DURATION MEIN)?"):
        return [ledger.places[-1]]
    if mention.value is not None and (place := place_said_outright(ledger, mention)) is not None:
        return [place]
    ends_a_list = are_listed(sheet, *ledger.drafts[-2:]) and any(at in words for at in ledger.drafts[-1].dealt)
    if is_the_only_result or ends_a_list or sheet.where("TOTAL BOTH", words[:-1]):
        return []
    return referents(sheet, ledger.drafts, words)


def _is_told_before_the_other_parts(ledger: Ledger, result: Mention) -> bool:
    """As in "a third of it is lent at 8% and brings ₹900. The rest is lent at 10%"."""
    sheet, (first, *others) = ledger.sheet, ledger.drafts
    sentence = sheet.sentence(result.at)
    is_the_firsts = any(at in range(sentence.start, result.at) for at in sheet.where("PERCENT", first.dealt))
    are_later = all(draft.dealt and min(draft.dealt) > sentence.stop for draft in others)
    return is_the_firsts and are_later and not sheet.where("TOTAL BOTH REST COUNT OTHER", sentence)
