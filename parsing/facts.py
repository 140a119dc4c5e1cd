"""The facts about a ledger's accounts: stated results and equalities."""

from dataclasses import replace
from functools import reduce
from operator import add

from calc.model import Expr, Fact, Interest, Num, Scheme
from parsing.accounts import Ledger
from parsing.comparisons import compared, swapped_result
from parsing.referents import referents
from parsing.rules.grammar import CASH, has_its_figure, is_oblique
from parsing.sheet import Mention, Relative, Sheet
from parsing.tokens import Kind

ONE_SUM_TWICE = "PLACE SAME [SUM PRINCIPAL] | EQUAL [SUM PRINCIPAL LEND] | [MONEY NUMBER] IN? EACH | [FROM ON IN] BOTH | BOTH [SE KA]"


def facts_of(ledger: Ledger) -> list[Fact]:
    sheet = ledger.sheet
    facts = [fact for result in sheet.given("INTEREST AMOUNT EXCESS") for fact in stated_result(ledger, result)]
    facts += [compared(ledger, comparison) for comparison in sheet.comparisons]
    facts += equal_results(ledger)
    if ledger.blended_rate and ledger.whole:
        on_the_whole = replace(ledger.accounts[0], principal=ledger.whole, rate=ledger.blended_rate)
        facts.append(Fact(ledger.total(Kind.INTEREST), Interest(on_the_whole)))
    return list(dict.fromkeys(facts + ledger.facts))


def places_meant(ledger: Ledger, mention: Mention) -> list[int]:
    """The accounts whose results add up to this one."""
    if len(ledger.places) == 1:
        return [0]
    return (_parts_meant if ledger.principals is not None else _scenarios_meant)(ledger, mention)


def _words_around(sheet: Sheet, mention: Mention) -> range:
    phrase = sheet.bounded(mention.at, "JOINT COMMA" if mention.value is None else "JOINT COMMA AND")
    return range(min(phrase.start, mention.head or phrase.start), phrase.stop + 1)


def _parts_meant(ledger: Ledger, mention: Mention) -> list[int]:
    """A result is the whole sum's, unless each part has one or the words point to one part."""
    sheet, everywhere = ledger.sheet, list(ledger.places)
    column = sheet.given(mention.slot.name)
    if mention in column and len(column) == len(everywhere) and not sheet.has("SWAP"):
        return [column.index(mention)]
    words = _words_around(sheet, mention)
    is_one_of_several = (
        mention.value is None or len(sheet.given("INTEREST AMOUNT")) + len(sheet.asked("INTEREST AMOUNT")) > 1
    )
    pointed = (
        referents(sheet, ledger.drafts, words)
        if is_one_of_several and not sheet.where("TOTAL BOTH", words[:-1])
        else []
    )
    if (
        mention.value is None
        and not pointed
        and sheet.after(mention.at, "[EARN GET PAY]? [BY FROM] (?! [TOTAL BOTH COUNT])")
    ):
        raise sheet.unplaced(mention.at)
    if len(pointed) != 1 and len({(a.rate, a.time, a.scheme, a.per_year) for a in ledger.accounts}) == 1:
        raise sheet.unplaced(mention.at)  # with one set of terms, it may be that only one part is lent
    return pointed if len(pointed) == 1 else everywhere


def _scenarios_meant(ledger: Ledger, mention: Mention) -> list[int]:
    """A result is its own account's, unless it is the only one for several sums."""
    sheet, everywhere = ledger.sheet, list(ledger.places)
    stated = sheet.given("INTEREST AMOUNT EXCESS")
    is_the_only_one = len(stated) + len(sheet.asked("INTEREST AMOUNT EXCESS DIFFERENCE")) == 1
    is_called_a_total = _is_called_a_total(ledger, _words_around(sheet, mention)[:-1])
    if sheet.is_in_stages and mention.slot is Kind.INTEREST and is_the_only_one:
        return everywhere
    if (
        ledger.is_chained
        and is_the_only_one
        and (mention.slot is Kind.AMOUNT or not is_called_a_total or _names_the_last_scheme(ledger, mention))
    ):
        return everywhere[-1:]
    if is_called_a_total and (is_the_only_one or not stated) and not sheet.given("ADD"):
        return everywhere
    is_of_several_sums = (
        mention in stated and ledger.holds_several_sums and not sheet.comparisons and not sheet.says("equal")
    )
    return (
        everywhere
        if is_the_only_one and is_of_several_sums and sheet.is_a(mention.at, CASH)
        else [ledger.place_of(mention)]
    )


def _names_the_last_scheme(ledger: Ledger, mention: Mention) -> bool:
    """The "total simple interest" leaves out a compound account."""
    scheme = ledger.sheet[mention.head or mention.at].scheme
    return [account.scheme is scheme for account in ledger.accounts] == [False, True]


def _is_called_a_total(ledger: Ledger, words: range) -> bool:
    """Of one sum, "the total interest" is only the whole term's."""
    sheet = ledger.sheet
    is_of_all = (
        sheet.where("TOTAL BOTH", words)
        or any(sheet[i].sense == "total" for i in words)
        or any(sheet[i].value == len(ledger.places) for i in sheet.where("COUNT", words))
    )
    is_lent_twice = (len(sheet.given("PRINCIPAL")) == len(ledger.places) and not sheet.has("IF")) or any(
        sheet.find(ONE_SUM_TWICE)
    )
    if any(sheet.find("BOTH INTEREST AND INTEREST")):
        return True
    if (
        is_of_all
        and sheet.has("NTH_YEAR")
        and (
            sheet.says("total") or any(sheet.find("TOTAL OF | BOTH INTEREST | TOTAL INTEREST [OF FOR IN] NTH_YEAR AND"))
        )
    ):
        return True
    return bool(is_of_all) and (ledger.holds_several_sums or is_lent_twice)


def result_of(ledger: Ledger, mention: Mention, places: list[int]) -> Expr:
    return reduce(add, (_one_result(ledger, mention, place) for place in places))


def _one_result(ledger: Ledger, mention: Mention, place: int) -> Expr:
    account, whole_term = ledger.accounts[place], ledger.quantity(place, mention.slot)
    if not mention.one_period or mention.slot is not Kind.INTEREST:
        return whole_term
    period = Num(1 / mention.per_year, mention.per_year)
    if account.scheme is not Scheme.SIMPLE and account.time != period:
        raise ledger.sheet.unplaced(mention.at)
    return Interest(replace(account, time=period))


def stated_result(ledger: Ledger, result: Mention) -> list[Fact]:
    sheet = ledger.sheet
    if swapped := swapped_result(ledger, result.at, result.slot):
        assert isinstance(result.value, Expr)
        return [Fact(swapped, result.value)]
    words = sheet.phrase(result.at)
    is_each = result.each or (
        len(sheet.given(result.slot.name)) == 1 and sheet.where("EACH", words) and not sheet.where("PLACE", words)
    )
    facts = []
    for places in [[place] for place in ledger.places] if is_each else [places_meant(ledger, result)]:
        value = result.value
        if isinstance(value, Relative):
            value = value.applied(reduce(add, (ledger.quantity(place, value.base) for place in places)))
        assert isinstance(value, Expr)
        facts.append(Fact(result_of(ledger, result, places), value))
    return facts


def equal_results(ledger: Ledger) -> list[Fact]:
    """As in "Both give the same interest", "so that they get equal amounts"."""
    sheet = ledger.sheet
    asks_for_one_rate = sheet.has("EFFECTIVE AVERAGE") and sheet.asked("RATE") and ledger.holds_several_sums
    for word in sheet.free("EQUAL SAME IS") if len(ledger.places) > 1 and not asks_for_one_rate else ():
        slot = (_named_after(sheet, word) or _named_before(sheet, word)) if sheet[word].sense == "equal" else None
        if slot:
            sheet.use(word)
            sheet.fired.append(equal_results.__name__)
            first, *others = (ledger.quantity(place, slot) for place in ledger.places)
            return [Fact(first, other) for other in others if other != first]
    return []


def _named_after(sheet: Sheet, word: int) -> Kind | None:
    named = sheet.after(word, "FREQUENCY? <name: [INTEREST EARN AMOUNT SCHEME]> (?! [MONEY NUMBER PAR OFTEN])")
    is_got = sheet.before(word, "[GET REPAY BECOME EARN PAY BOTH OWE] TO?") or (
        sheet[word].hindi and sheet.after(word, ". [GET REPAY EARN]")
    )
    if (
        named
        and not sheet.is_a(word, "IS")
        and (is_got or named["name"].kind is not Kind.SCHEME)
        and not sheet.before(word, "[AT ON]")
    ):
        return Kind.AMOUNT if named["name"].kind is Kind.AMOUNT else Kind.INTEREST
    return Kind.AMOUNT if sheet.after(word, "SUM") and is_got else None


def _named_before(sheet: Sheet, word: int) -> Kind | None:
    is_said_of_them = (
        sheet.is_a(word, "IS") or sheet.before(word, "[IS BECOME]") or sheet.after(word, "[IS BECOME GET PART]")
    )
    if not is_said_of_them or sheet.after(
        word, "TOTAL? [MONEY NUMBER SHARE PERCENT TIMES RATE TIME CURRENCY BLANK COLON]"
    ):
        return None
    leading = sheet.where("INTEREST EARN AMOUNT SUM RATE TIME PRINCIPAL PART", range(sheet.clause(word).start, word))
    names = [name for name in leading if not is_oblique(sheet, name) and not has_its_figure(sheet, name)]
    if not names and sheet.is_a(word, "IS") and sheet.before(word, "BECOME"):
        return Kind.AMOUNT
    if not names or sheet.is_a(names[-1], "RATE TIME"):
        return None
    if sheet.where("INTEREST EARN", names):
        return Kind.INTEREST
    has_grown = sheet.where("AMOUNT", names) or sheet.where("GET BECOME REPAY AFTER END HOW_LONG", sheet.clause(word))
    is_dated = any(sheet[name].sense == "amount" for name in names) and sheet.where("DURATION", sheet.clause(word))
    return (
        Kind.AMOUNT
        if has_grown or is_dated or sheet.where("SCHEME", [i + 1 for i in sheet.where("INCLUDING", sheet.clause(word))])
        else None
    )
