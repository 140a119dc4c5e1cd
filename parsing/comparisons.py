"""Facts that set one account against another."""

from dataclasses import replace
from functools import reduce
from operator import add

from calc.model import Amount, Expr, Fact, Gap, Interest, Num, Scheme
from parsing.accounts import Ledger
from parsing.drafts import RESULTS, distance_to
from parsing.referents import referents
from parsing.sheet import Comparison, Relative
from parsing.tokens import Kind

SAME_CLAUSE = 40


def compared(ledger: Ledger, comparison: Comparison) -> Fact:
    slot, change = comparison.slot, Relative(comparison.slot, comparison.times, comparison.plus)
    if ledger.borrowed and not comparison.directed and comparison.plus:
        return Fact(ledger.total(Kind.INTEREST) - Interest(ledger.borrowed), comparison.plus)
    if swapped := swapped_result(ledger, comparison.at, slot):
        return Fact(swapped, change.applied(ledger.total(slot)))
    sides = _sides(ledger, comparison)
    pair = sides or pair_meant(ledger, comparison.at)
    _refuse_terms_from_a_later_question(ledger, comparison, pair)
    if comparison.plus is not None and comparison.times == 1 and (not sides or _only_one_way_fits(ledger, pair)):
        gap = gap_between(ledger, (min(pair), max(pair)), slot, comparison.at)
        if comparison.per_year:
            gap = gap / (ledger.accounts[0].time * comparison.per_year)
        return Fact(gap, Num(abs(comparison.plus.value)) if isinstance(comparison.plus, Num) else comparison.plus)
    if not sides:
        raise ledger.sheet.unplaced(comparison.at)
    return Fact(ledger.quantity(sides[0], slot), change.applied(ledger.quantity(sides[1], slot)))


def _refuse_terms_from_a_later_question(ledger: Ledger, comparison: Comparison, pair: tuple[int, int]) -> None:
    """A rate or a time that the question brings in afterwards was no part of what was compared."""
    sheet = ledger.sheet
    questions = [
        sheet.sentence(ask.at) for ask in sheet.asked("INTEREST AMOUNT") if ask.at > sheet.sentence(comparison.at).stop
    ]
    for draft in (ledger.drafts[place] for place in pair):
        for at in sheet.where("PERCENT DURATION", draft.dealt):
            if any(at in question for question in questions):
                raise sheet.unplaced(comparison.at)


def _only_one_way_fits(ledger: Ledger, pair: tuple[int, int]) -> bool:
    """One sum on terms that are not asked for: the solver can tell which result is the larger."""
    first, second = (ledger.accounts[place] for place in pair)
    asks_what_differs = (first.rate != second.rate and ledger.sheet.asked("RATE")) or (
        first.time != second.time and ledger.sheet.asked("TIME")
    )
    return first.principal == second.principal and not asks_what_differs


def pair_meant(ledger: Ledger, index: int) -> tuple[int, int]:
    """The two accounts that a comparison or a difference speaks of."""
    sheet, drafts = ledger.sheet, ledger.drafts
    if len(drafts) == 2:
        return 0, 1
    places = referents(sheet, drafts, sheet.sentence(index))
    if len(places) != 2 and ledger.principals is None:
        places = [place for place in ledger.places if not any(slot in drafts[place].mentions for slot in RESULTS)]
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
    if comparison.than == range(0) and len(ledger.places) == 2:
        return 1, 0
    bases = [] if sheet.where("OTHER", than[:2]) else referents(sheet, ledger.drafts, than)
    clause = sheet.clause(comparison.at)
    leading = [index for index in range(clause.start, comparison.at + 1) if index not in than]
    following = [index for index in range(comparison.at + 1, clause.stop + 1) if index not in than]
    if len(ledger.places) > 2:
        named = referents(sheet, ledger.drafts, _first_subject(ledger, leading))
        named = named or referents(sheet, ledger.drafts, range(comparison.at + 1, than.start))
        subjects = [place for place in named if place not in bases]
        return (subjects[0], bases[0]) if len(bases) == 1 == len(subjects) else None
    if len(bases) == 1:
        return 1 - bases[0], bases[0]
    phrase = sheet.phrase(comparison.at)
    for words in ([i for i in following if i <= phrase.stop], [i for i in leading if i in phrase], following, leading):
        if len(subjects := referents(sheet, ledger.drafts, words)) == 1:
            return subjects[0], 1 - subjects[0]
    first, second = (distance_to(sheet, draft, comparison.at) for draft in ledger.drafts)
    asked = [ledger.place_of(ask) for ask in sheet.asked("RATE TIME") if ask.at in clause]
    if asked == [1]:
        return 1, 0
    return (1, 0) if second < min(first, SAME_CLAUSE) else None


def _first_subject(ledger: Ledger, leading: list[int]) -> list[int]:
    """In "C is 150% of A and 240% of B", both are said of C."""
    firsts = [comparison.at for comparison in ledger.sheet.comparisons if comparison.at in leading]
    earlier = [other.than.start for other in ledger.sheet.comparisons if other.than and other.than.start in leading]
    return [index for index in leading if index <= min(firsts + earlier)]


def swapped_result(ledger: Ledger, at: int, slot: Kind) -> Expr | None:
    """As in "Had the two sums been interchanged, the interest would be…": each part at the other's rate."""
    sheet = ledger.sheet
    swaps = sheet.where("SWAP", range(sheet.sentence(at).start, at))
    if not swaps or len(ledger.places) != 2 or slot not in (Kind.INTEREST, Kind.AMOUNT):
        return None
    sheet.use(*swaps)
    first, second = ledger.accounts
    if sheet.where("RATE", sheet.phrase(swaps[0])):
        accounts = replace(first, rate=second.rate), replace(second, rate=first.rate)
    else:
        accounts = replace(first, principal=second.principal), replace(second, principal=first.principal)
    return reduce(add, map(Interest if slot is Kind.INTEREST else Amount, accounts))
