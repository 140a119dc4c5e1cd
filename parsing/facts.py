"""The facts about a ledger's accounts: stated results, comparisons and equalities."""

from dataclasses import replace
from functools import reduce
from operator import add

from calc.model import Expr, Fact, Gap, Interest, Num, Scheme
from parsing.accounts import Ledger
from parsing.doubt import DoubtError
from parsing.drafts import RESULTS, distance_to
from parsing.reading import Reason
from parsing.referents import referents
from parsing.sheet import Comparison, Mention, Relative, Sheet
from parsing.rules.grammar import has_its_figure, is_oblique
from parsing.tokens import Kind


def facts_of(ledger: Ledger) -> list[Fact]:
    sheet = ledger.sheet
    facts = [fact for result in sheet.given("INTEREST AMOUNT EXCESS") for fact in stated_result(ledger, result)]
    facts += [compared(ledger, comparison) for comparison in sheet.comparisons]
    facts += equal_results(ledger)
    if ledger.blended_rate and ledger.whole:
        facts.append(Fact(ledger.total(Kind.INTEREST), ledger.whole * ledger.blended_rate * ledger.accounts[0].time / 100))
    return list(dict.fromkeys(facts))


def places_meant(ledger: Ledger, mention: Mention) -> list[int]:
    """The accounts whose results add up to this figure."""
    sheet, everywhere = ledger.sheet, list(ledger.places)
    words = sheet.phrase(mention.at)
    if mention.head is not None:
        words = range(min(words.start, mention.head), words.stop)
    totals = sheet.where("TOTAL BOTH", [i for i in words if abs(i - mention.at) < 9 or abs(i - (mention.head or mention.at)) < 3])
    if ledger.principals is not None:
        pointed = [] if sheet.where("BOTH", words) else referents(sheet, ledger.drafts, range(words.start, words.stop + 1))
        is_one_of_several = len(sheet.given(mention.slot.name)) == len(everywhere)
        if is_one_of_several and mention.value is not None:
            return [sheet.given(mention.slot.name).index(mention)]
        return pointed if len(pointed) == 1 and not totals and mention.value is None or len(pointed) == 1 and len(sheet.given("INTEREST AMOUNT")) + len(sheet.asked("INTEREST AMOUNT")) > 1 else everywhere
    results = len(sheet.given("INTEREST AMOUNT EXCESS")) + len(sheet.asked("INTEREST AMOUNT EXCESS DIFFERENCE"))
    is_chained = any(isinstance(m.value, Relative) and m.value.base is Kind.AMOUNT for m in sheet.given("PRINCIPAL"))
    if is_chained and mention.slot is Kind.AMOUNT and results == 1:
        return everywhere[-1:]
    if results == 1 and len(everywhere) > 1 and (totals or (ledger.holds_several_sums and not sheet.comparisons)):
        if totals and (ledger.holds_several_sums or sheet.has("BOTH EACH EQUAL COUNT OTHER") or sheet.where("LEND BORROW")[1:]) or mention.value is not None and not totals:
            return everywhere
    return [ledger.place_of(mention)]


def result_of(ledger: Ledger, mention: Mention, places: list[int]) -> Expr:
    def one(place: int) -> Expr:
        account = ledger.accounts[place]
        whole_term = ledger.quantity(place, mention.slot)
        if mention.one_period and mention.slot is Kind.INTEREST and account.scheme is Scheme.SIMPLE:
            return Interest(replace(account, time=Num(1 / mention.per_year, mention.per_year)))
        if mention.one_period and mention.per_year != 1:
            raise DoubtError(Reason.UNPLACED, ledger.sheet[mention.at])
        return whole_term

    return reduce(add, map(one, places))


def stated_result(ledger: Ledger, result: Mention) -> list[Fact]:
    sheet = ledger.sheet
    is_each = len(ledger.drafts) > 1 and len(sheet.given(result.slot.name)) == 1 and sheet.where("EACH", sheet.phrase(result.at))
    groups = [[place] for place in ledger.places] if is_each and not sheet.where("PLACE", sheet.phrase(result.at)) else [places_meant(ledger, result)]
    facts = []
    for places in groups:
        value = result.value
        if isinstance(value, Relative):
            value = value.applied(reduce(add, (ledger.accounts[place].principal for place in places)))
        assert isinstance(value, Expr)
        facts.append(Fact(result_of(ledger, result, places), value))
    return facts


def pair_meant(ledger: Ledger, index: int) -> tuple[int, int]:
    """The two accounts that a comparison or a difference speaks of."""
    sheet, drafts = ledger.sheet, ledger.drafts
    if len(drafts) == 2:
        return 0, 1
    pointed = referents(sheet, drafts, sheet.sentence(index))
    if len(pointed) == 2:
        return pointed[0], pointed[1]
    bare = [place for place in ledger.places if not any(slot in drafts[place].mentions for slot in RESULTS)]
    if len(bare) != 2 or ledger.principals is not None:
        raise DoubtError(Reason.UNPLACED, sheet[index])
    return bare[0], bare[1]


def compared(ledger: Ledger, comparison: Comparison) -> Fact:
    pair = pair_meant(ledger, comparison.at)
    base = _base_of(ledger, comparison, pair)
    plus = comparison.plus
    first, second = (ledger.accounts[place] for place in pair)
    is_ordered_anyway = first.principal == second.principal and not (first.rate != second.rate and ledger.sheet.asked("RATE")) and not (first.time != second.time and ledger.sheet.asked("TIME"))
    if plus is not None and (base is None or is_ordered_anyway):
        size = Num(abs(plus.value)) if isinstance(plus, Num) else plus
        return Fact(gap_between(ledger, pair, comparison.slot), size)
    if base is None:
        raise DoubtError(Reason.UNPLACED, ledger.sheet[comparison.at])
    other = pair[0] if base == pair[1] else pair[1]
    wanted = Relative(comparison.slot, comparison.times, plus).applied(ledger.quantity(base, comparison.slot))
    return Fact(ledger.quantity(other, comparison.slot), wanted)


def gap_between(ledger: Ledger, pair: tuple[int, int], slot: Kind) -> Expr:
    earlier, later = (ledger.quantity(place, slot) for place in pair)
    if earlier == later:
        raise DoubtError(Reason.UNPLACED, *(ledger.sheet[index] for index in ledger.sheet.where("DIFFERENCE MORE LESS GAIN")))
    return Gap(earlier, later) if ledger.accounts[pair[1]].scheme is Scheme.SIMPLE is not ledger.accounts[pair[0]].scheme else Gap(later, earlier)


def _base_of(ledger: Ledger, comparison: Comparison, pair: tuple[int, int]) -> int | None:
    """The account after "than"."""
    sheet, than = ledger.sheet, comparison.than
    if not comparison.directed:
        return None
    if than:
        pointed = [place for place in referents(sheet, ledger.drafts, than) if place in pair]
        if len(pointed) == 1 and not sheet.where("OTHER", than):
            return pointed[0]
    clause = sheet.clause(comparison.at)
    subject = [p for p in referents(sheet, ledger.drafts, [i for i in clause if i not in (than or ())]) if p in pair]
    if len(subject) == 1:
        return pair[0] if subject[0] == pair[1] else pair[1]
    distances = [distance_to(sheet, ledger.drafts[place], comparison.at) for place in pair]
    return pair[0] if distances[1] < distances[0] and distances[1] < 40 else None


def equal_results(ledger: Ledger) -> list[Fact]:
    """ "Both give the same interest", "so that they get equal amounts"."""
    sheet = ledger.sheet
    for word in _equality_words(sheet) if len(ledger.drafts) > 1 else ():
        if slot := _what_is_equal(sheet, word):
            sheet.use(word)
            sheet.fired.append("equal_results")
            first, *others = (ledger.quantity(place, slot) for place in ledger.places)
            return [Fact(first, other) for other in others if other != first]
    return []


def _equality_words(sheet: Sheet) -> list[int]:
    return [index for index in sheet.free("EQUAL SAME IS") if sheet[index].kind is Kind.EQUAL or sheet[index].sense == "equal"]


def _what_is_equal(sheet: Sheet, word: int) -> Kind | None:
    if named := sheet.after(word, "FREQUENCY? <name: [INTEREST EARN AMOUNT]> (?! [MONEY NUMBER PAR])"):
        if sheet[word].kind is not Kind.IS and named.at("name") not in sheet.used:
            return Kind.AMOUNT if named["name"].kind is Kind.AMOUNT else Kind.INTEREST
    if sheet.after(word, "SUM") and (sheet.before(word, "[GET REPAY BECOME] TO?") or sheet.after(word, "SUM [GET REPAY]")):
        return Kind.AMOUNT
    is_predicate = sheet[word].kind is Kind.IS or sheet.before(word, "[IS BECOME]") or sheet.after(word, "[IS BECOME GET]")
    if not is_predicate or sheet.after(word, "TOTAL? [MONEY NUMBER SHARE PERCENT TIMES RATE TIME]") or sheet.before(word, "FIGURE"):
        return None
    names = [n for n in sheet.where("INTEREST EARN AMOUNT SUM RATE TIME PRINCIPAL", range(sheet.clause(word).start, word)) if not is_oblique(sheet, n) and not has_its_figure(sheet, n)]
    if not names or sheet.is_a(names[-1], "RATE TIME") or sheet.is_a(names[0], "PRINCIPAL") and len(names) == 1:
        return None
    if sheet.where("INTEREST EARN", names):
        return Kind.INTEREST
    return Kind.AMOUNT if sheet.where("AMOUNT", names) or sheet.where("GET BECOME REPAY LOAN AFTER HOW_LONG", sheet.clause(word)) else None
