"""A sum divided so that the parts earn the same interest, or come to the same amount."""

from itertools import permutations

from calc.model import Amount, Expr, Fact, Interest, Num, Op, Scheme, Unknown
from calc.steps.forward import on_one
from calc.steps.names import leaves
from calc.steps.sheet import Sheet
from calc.steps.step import Note, equation, result
from calc.steps.terms import ONE, Proportion, Term, Unit, is_one, lowest_terms, product, total, worked_out


def equal_shares(sheet: Sheet) -> bool:
    """The parts are in inverse ratio to what 1 earns, or becomes, in each."""
    facts = [fact for fact in sheet.progress.facts if _equates_two_sums(sheet, fact)]
    sides = (side for fact in facts for side in (fact.left, fact.right) if isinstance(side, Amount | Interest))
    measures = sorted(dict.fromkeys(sides), key=lambda measure: sheet.names.index(measure.account))
    parts = [measure.account.principal for measure in measures]
    if len(facts) != len(measures) - 1 or len(set(parts)) != len(parts):
        return False
    factors = [on_one(sheet, measure) for measure in measures]
    names = [sheet.names.word("P", m.account, sheet.figure(m.account.principal)) for m in measures]
    ratio = lowest_terms(1 / factor.value for factor in factors)
    if not all(factor.exact for factor in factors) or ratio.parts[0].value > 10**6:
        return False
    sheet.add(equation(*map(product, names, factors)), note=Note.EQUAL_SHARES)
    least = min(factor.value for factor in factors) if measures[0].account.scheme is not Scheme.SIMPLE else 1
    sizes = [worked_out(factor / least) for factor in factors]
    inverses = Proportion(tuple(size if is_one(size) else ONE.over(size) for size in sizes))
    sheet.add(result(Proportion(tuple(names)), inverses, ratio))
    for fact in facts:
        sheet.progress.facts.remove(fact)
    whole = _whole(sheet, parts)
    if whole is None:
        for first, second in permutations(parts, 2):
            sheet.progress.worked[first / second] = sheet.figure(first / second)
        return len(parts) == 2 and sheet.has_answers()
    shares = worked_out(total(ratio.parts))
    asked = {leaf for ask in sheet.problem.asks for leaf in leaves(ask.expr)} | {a.expr for a in sheet.problem.asks}
    for part, name, share in zip(parts, names, ratio.parts, strict=True):
        value = sheet.progress.worked[part] = sheet.figure(part, Unit.MONEY)
        if part in asked or not asked & set(parts):
            sheet.add(result(name, whole * share.over(shares), value))
    return True


def _equates_two_sums(sheet: Sheet, fact: Fact) -> bool:
    return all(
        isinstance(side, Amount | Interest)
        and not side.account.flows
        and sheet.knows(side.account.rate, side.account.time)
        and not sheet.knows(side.account.principal)
        for side in (fact.left, fact.right)
    )


def _whole(sheet: Sheet, parts: list[Expr]) -> Term | None:
    """The sum that was divided: stated as the total of the parts, or as what the last part is the rest of."""
    for clue in sheet.clues():
        if set(leaves(clue.sought)) == set(parts) and all(isinstance(part, Unknown) for part in parts):
            return sheet.take(clue)
    stated = [leaf for part in parts if isinstance(part, Op) for leaf in leaves(part) if isinstance(leaf, Num)]
    return sheet.term(stated[0]) if len(stated) == 1 else None
