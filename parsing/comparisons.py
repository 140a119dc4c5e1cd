"""Facts that set one account against another."""

from dataclasses import replace
from functools import reduce
from operator import add

from calc.model import Account, Amount, Expr, Fact, Gap, Interest, Num, Scheme
from parsing.accounts import Ledger
from parsing.drafts import distance_to
from parsing.referents import order_of_a_ratio, referents
from parsing.sheet import Comparison, Relative, Sheet
from parsing.tokens import Kind

SAME_CLAUSE = 40


def compared(ledger: Ledger, comparison: Comparison) -> Fact:
    slot, plus = comparison.slot, comparison.plus
    change = Relative(slot, comparison.times, plus)
    if ledger.borrowed and not comparison.directed and plus:
        return Fact(ledger.total(Kind.INTEREST) - Interest(ledger.borrowed), plus)
    if supposed := supposed_result(ledger, comparison.at, slot):
        return Fact(supposed, change.applied(ledger.total(slot)))
    sheet = ledger.sheet
    if ledger.principals and sheet[sheet.sentence(comparison.at).start].sense == "had":
        raise sheet.unplaced(comparison.at)  # the parts are supposed to be arranged in some other way
    sides = _sides(ledger, comparison)
    pair = sides or pair_meant(ledger, comparison.at)
    _refuse_terms_from_a_later_question(ledger, comparison, pair)
    if plus is not None and comparison.times == 1 and (not sides or _only_one_way_fits(ledger, pair)):
        return Fact(_gap_compared(ledger, comparison, pair), Num(abs(plus.value)) if isinstance(plus, Num) else plus)
    if not sides:
        raise sheet.unplaced(comparison.at)
    subject, base = sides
    return Fact(ledger.quantity(subject, slot), change.applied(ledger.quantity(base, slot)))


def _gap_compared(ledger: Ledger, comparison: Comparison, pair: tuple[int, int]) -> Expr:
    gap = gap_between(ledger, (min(pair), max(pair)), comparison.slot, comparison.at)
    return gap / (ledger.accounts[0].time * comparison.per_year) if comparison.per_year else gap


def _refuse_terms_from_a_later_question(ledger: Ledger, comparison: Comparison, pair: tuple[int, int]) -> None:
    """A rate or a time that the question brings in afterwards was no part of what was compared."""
    sheet = ledger.sheet
    end = sheet.sentence(comparison.at).stop
    questions = [sheet.sentence(ask.at) for ask in sheet.asked("INTEREST AMOUNT") if ask.at > end]
    terms = [at for place in pair for at in sheet.where("PERCENT DURATION", ledger.drafts[place].dealt)]
    stated = {(sheet[at].kind, sheet[at].value) for at in sheet.where("PERCENT DURATION", range(end))}
    is_told_by_its_scheme = {ledger.accounts[place].scheme for place in pair} == {Scheme.SIMPLE, Scheme.COMPOUND}
    new = [at for at in terms if not is_told_by_its_scheme or (sheet[at].kind, sheet[at].value) not in stated]
    if any(at in question for at in new for question in questions):
        raise sheet.unplaced(comparison.at)


def _only_one_way_fits(ledger: Ledger, pair: tuple[int, int]) -> bool:
    """One sum on terms that are not asked for, or two on the same terms: the solver can tell which is larger."""
    first, second = (ledger.accounts[place] for place in pair)
    if isinstance(first.principal, Num) and isinstance(second.principal, Num) and first.principal != second.principal:
        return replace(first, principal=second.principal) == second
    asks_a_rate_that_differs = first.rate != second.rate and ledger.sheet.asked("RATE")
    asks_a_time_that_differs = first.time != second.time and ledger.sheet.asked("TIME")
    return first.principal == second.principal and not (asks_a_rate_that_differs or asks_a_time_that_differs)


def pair_meant(ledger: Ledger, index: int) -> tuple[int, int]:
    """The two accounts that a comparison or a difference speaks of."""
    sheet, drafts = ledger.sheet, ledger.drafts
    if len(drafts) == 2:
        return 0, 1
    places = referents(sheet, drafts, sheet.sentence(index))
    if len(places) != 2 and ledger.principals is None:
        places = [place for place in ledger.places if not drafts[place].has_a_result]
    if len(places) != 2:
        raise sheet.unplaced(index)
    return places[0], places[1]


def gap_between(ledger: Ledger, pair: tuple[int, int], slot: Kind, at: int) -> Expr:
    """Compound first, or else the later one, as a teacher would write it."""
    earlier, later = (ledger.quantity(place, slot) for place in pair)
    if earlier == later:
        raise ledger.sheet.unplaced(at)
    schemes = [ledger.accounts[place].scheme for place in pair]
    return Gap(earlier, later) if schemes == [Scheme.COMPOUND, Scheme.SIMPLE] else Gap(later, earlier)


def _sides(ledger: Ledger, comparison: Comparison) -> tuple[int, int] | None:
    """The account spoken of and the one after "than", where the text tells them apart."""
    sheet, than = ledger.sheet, comparison.than or range(0)
    if not comparison.directed:
        return None
    if comparison.place is not None:
        if comparison.place not in ledger.places:
            raise sheet.unplaced(comparison.at)
        return comparison.place, 0
    if comparison.than == range(0) and len(ledger.places) == 2:
        is_turned = sheet.is_a(comparison.at, "RATIO") and order_of_a_ratio(sheet, ledger.drafts, comparison.at)[0]
        return (0, 1) if is_turned else (1, 0)
    if comparison.than == range(0) and sheet.is_a(comparison.at, "RATIO"):
        first, second = pair_meant(ledger, comparison.at)
        return second, first
    if len(ledger.places) == 2 and sheet.before(comparison.at, "FULL_STOP WHAT CAPITAL EARN"):
        return 1, 0
    bases = [] if sheet.where("OTHER", than[:2]) else referents(sheet, ledger.drafts, than)
    if len(ledger.places) > 2:
        subjects = [place for place in _subjects_among_many(ledger, comparison.at, than) if place not in bases]
        return (subjects[0], bases[0]) if len(bases) == len(subjects) == 1 else None
    if len(bases) == 1:
        return 1 - bases[0], bases[0]
    subject = _subject_of_two(ledger, comparison.at, than)
    return None if subject is None else (subject, 1 - subject)


def _words_either_side(sheet: Sheet, at: int, than: range) -> tuple[list[int], list[int]]:
    """The clause up to a comparison and the clause after it, less the words that name its base."""
    clause = sheet.clause(at)
    leading = [index for index in range(clause.start, at + 1) if index not in than]
    following = [index for index in range(at + 1, clause.stop + 1) if index not in than]
    return leading, following


def _subjects_among_many(ledger: Ledger, at: int, than: range) -> list[int]:
    sheet, drafts = ledger.sheet, ledger.drafts
    leading, _ = _words_either_side(sheet, at, than)
    own = [index for index in leading if index in sheet.phrase(at)]
    named_before = referents(sheet, drafts, own if sheet.where("HEAD", own) else _first_subject(ledger, leading))
    return named_before or referents(sheet, drafts, range(at + 1, than.start))


def _subject_of_two(ledger: Ledger, at: int, than: range) -> int | None:
    """The account named nearest to the comparison; failing that, the second, if it is asked about or close by."""
    sheet, phrase = ledger.sheet, ledger.sheet.phrase(at)
    asked = [ledger.place_of(ask) for ask in sheet.asked("RATE TIME") if ask.at in sheet.clause(at)]
    if asked == [1] and not than:
        return 1
    leading, following = _words_either_side(sheet, at, than)
    just_after = [index for index in following if index <= phrase.stop]
    just_before = [index for index in leading if index in phrase]
    for words in (just_after, just_before, following, leading):
        subjects = referents(sheet, ledger.drafts, words)
        if len(subjects) == 1:
            return subjects[0]
    to_first, to_second = (distance_to(sheet, draft, at) for draft in ledger.drafts)
    return 1 if asked == [1] or to_second < min(to_first, SAME_CLAUSE) else None


def _first_subject(ledger: Ledger, leading: list[int]) -> list[int]:
    """In "C is 150% of A and 240% of B", both are said of C."""
    firsts = [comparison.at for comparison in ledger.sheet.comparisons if comparison.at in leading]
    earlier = [other.than.start for other in ledger.sheet.comparisons if other.than and other.than.start in leading]
    return [index for index in leading if index <= min(firsts + earlier, default=-1)]


def supposed_result(ledger: Ledger, at: int, slot: Kind) -> Expr | None:
    """The total of the accounts, had they been arranged in another way."""
    if slot not in (Kind.INTEREST, Kind.AMOUNT):
        return None
    accounts = _swapped(ledger, at) or _all_at_one_rate(ledger, at)
    return reduce(add, map(Interest if slot is Kind.INTEREST else Amount, accounts)) if accounts else None


def _all_at_one_rate(ledger: Ledger, at: int) -> list[Account]:
    """As in "Had the whole been lent at 15%…"."""
    sheet = ledger.sheet
    hits = sheet.find("IF TOTAL CAPITAL? IS? PLACE AT PERCENT")
    hit = next((hit for hit in hits if hit.span.start in range(sheet.sentence(at).start, at)), None)
    if not hit or ledger.principals is None:
        return []
    return [replace(account, rate=sheet.figure(hit.span.stop - 1)) for account in ledger.accounts]


def _swapped(ledger: Ledger, at: int) -> list[Account]:
    """As in "Had the two sums been interchanged, the interest would be…": each part at the other's rate."""
    sheet = ledger.sheet
    swaps = sheet.where("SWAP", range(sheet.sentence(at).start, at))
    if not swaps or len(ledger.places) != 2:
        return []
    sheet.use(*swaps)
    first, second = ledger.accounts
    if sheet.where("RATE", sheet.phrase(swaps[0])):
        return [replace(first, rate=second.rate), replace(second, rate=first.rate)]
    return [replace(first, principal=second.principal), replace(second, principal=first.principal)]
