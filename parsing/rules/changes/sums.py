"""Changes given as money: "₹90 more than the simple interest"."""

from calc.model import Expr, Num
from parsing.rules.changes.change import Change, is_against_the_sum, signed_size
from parsing.rules.grammar import CASH, is_called_amount
from parsing.sheet import Comparison, Mention, Relative, Sheet
from parsing.tokens import Kind

BEYOND_THE_SUM = "THAN? [PRINCIPAL LOAN] [IF COMMA FULL_STOP]"
VERBS = "PLACE OWE GET PAY EARN BECOME"


def interest_beside_the_sum(sheet: Sheet, change: Change) -> bool:
    """As in "the interest is ₹340 less than the sum lent"."""
    interests = sheet.where("INTEREST", sheet.clause(change.figure))
    if sheet.after(change.word, "CAPITAL") and sheet[change.word].hindi:
        return False
    if not interests or not is_against_the_sum(sheet, change) or sheet.is_a(change.subject, "CAPITAL AMOUNT PART"):
        return False
    interest = Relative(Kind.PRINCIPAL, plus=signed_size(sheet, change))
    sheet.note(Mention(Kind.INTEREST, change.figure, interest, interests[0]))
    return True


def sum_beside_its_interest(sheet: Sheet, change: Change) -> bool:
    """As in "the principal is ₹3,000 more than the interest"."""
    other = sheet.after(change.word, "(THAN | BY MONEY)? ITSELF? <name: INTEREST> (?! ON [MONEY NUMBER])")
    is_of_the_sum = sheet.before(min(change.figure, change.word), "(^ | [JOINT COMMA]) CAPITAL PLACE? IS?")
    if not other or sheet[change.figure].symbol or not is_of_the_sum:
        return False
    if any(name.text == "amount" and name.follows_the for name in is_of_the_sum.matched):
        return False
    size = sheet[change.figure].value * (-1 if sheet.is_a(change.word, "MORE") else 1)
    sheet.note(Mention(Kind.INTEREST, change.figure, Relative(Kind.PRINCIPAL, plus=Num(size)), other.at("name")))
    return True


def amount_beside_the_sum(sheet: Sheet, change: Change) -> bool:
    """As in "the amount exceeds the principal by ₹700"."""
    if sheet.before(change.figure, "[GET REPAY PAY]") and sheet.after(change.word, BEYOND_THE_SUM):
        if sheet.has("INTEREST"):
            return False
        sheet.note(Mention(Kind.INTEREST, change.figure, signed_size(sheet, change)))
        return True
    if change.subject is None or not sheet.after(change.word, "THAN? [PRINCIPAL SUM] ITSELF? [BY COMMA FULL_STOP]"):
        return False
    if not sheet.is_a(change.subject, "AMOUNT") and not is_called_amount(sheet, change.subject):
        return False
    if any(is_called_amount(sheet, name) for name in sheet.where("SUM", change.than or ())):
        return False
    sheet.use(change.subject)
    sheet.note(Mention(Kind.INTEREST, change.figure, signed_size(sheet, change)))
    return True


def sum_changed_in_a_new_case(sheet: Sheet, change: Change) -> bool:
    """As in "if the principal is increased by ₹2,000"."""
    is_supposed = sheet.before(min(change.word, change.figure), "IF CAPITAL IS+") and change.than is None
    is_supposed = is_supposed or bool(sheet.before(change.figure, "[RISE FALL] CAPITAL BY") and sheet.says("equal"))
    if not (is_supposed or _is_lent_in_its_place(sheet, change)) or sheet.has("PART REST"):
        return False
    changed = Relative(Kind.PRINCIPAL, plus=signed_size(sheet, change), earlier=True)
    sheet.note(Mention(Kind.PRINCIPAL, change.figure, changed))
    return True


def _is_lent_in_its_place(sheet: Sheet, change: Change) -> bool:
    """As in "had he invested ₹500 more"."""
    if sheet.before(change.figure, "IF") and sheet.after(change.word, "IS PLACE | PLACE IS"):
        return True
    if sheet.before(change.figure, "FULL_STOP (IF | NEXT TIME) PLACE") and change.than is None:
        return True
    if not sheet.before(change.figure, "PLACE"):
        return False
    if change.than is None:
        return (
            len(sheet.where("PERCENT")) <= 1 and len(sheet.where("PLACE", range(sheet.sentence(change.word).stop))) == 1
        )
    return not change.than and bool(sheet.after(change.word, "THAN PRINCIPAL"))


def amount_grows_further(sheet: Sheet, change: Change) -> bool:
    """As in "it is ₹900 after 2 years, and in the next year it grows by ₹90"."""
    if not sheet.is_a(change.word, "RISE") or sheet.is_a(change.subject, "INTEREST") or sheet.has("PERCENT"):
        return False
    if not sheet.before(change.word, "IN NEXT DURATION COMMA?") or len(sheet.where(CASH, range(change.figure))) != 1:
        return False
    (before,) = sheet.where(CASH, range(change.figure))
    grown: Expr | Relative = Relative(Kind.AMOUNT, plus=sheet.figure(change.figure), earlier=True)
    if sheet.before(before, "BECOME TO?") and not sheet[before].symbol and not sheet[change.figure].symbol:
        grown = Num(sheet[before].value + sheet[change.figure].value)
    sheet.note(Mention(Kind.AMOUNT, change.figure, grown))
    return True


def sum_grows_by(sheet: Sheet, change: Change) -> bool:
    """As in "a sum increases by ₹600 in 3 years", with no second case to compare."""
    if _has_two_cases(sheet, change) or sheet.is_a(change.subject, "INTEREST"):
        return False
    comes_back_larger = sheet.is_a(change.word, "MORE") and not sheet.after(change.word, "INTEREST | IS? PLACE")
    if not (sheet.is_a(change.word, "RISE") or (comes_back_larger and _is_what_came_back(sheet, change))):
        return False
    sheet.note(Mention(Kind.INTEREST, change.figure, sheet.figure(change.figure)))
    return True


def _has_two_cases(sheet: Sheet, change: Change) -> bool:
    has_two_terms = any(len({sheet[i].expr for i in sheet.where(kind)}) > 1 for kind in ("PERCENT", "DURATION"))
    has_two_schemes = len({token.scheme for token in sheet.tokens} - {None}) > 1 or len(sheet.compounding) > 1
    has_a_later_year = sheet.contains("IN UNIT SAME | NEXT")
    has_another_time = sheet.asked("TIME") and sheet.has("DURATION")
    has_another_rate = sheet.asked("RATE") and sheet.has("PERCENT")
    signs = (has_two_terms, has_two_schemes, has_a_later_year, has_another_time, has_another_rate)
    is_supposed = sheet.contains("IF (?! (SCHEME IS)? COMPOUNDED)" if sheet.is_a(change.word, "RISE") else "IF")
    return is_supposed or sheet.has("INSTEAD") or sheet.contains("THAN (?! SAME AFTER)") or any(signs)


def _is_what_came_back(sheet: Sheet, change: Change) -> bool:
    """As in "₹7,200 became ₹900 more", with no other change for that to be the result of."""
    is_the_only_change = sheet.where("MORE LESS RISE FALL TIMES") == [change.word]
    return is_the_only_change and bool(sheet.where("BECOME GET PAY REPAY VALUE", sheet.clause(change.figure)))


def more_than_another(sheet: Sheet, change: Change) -> bool:
    """As in "it would have fetched ₹90 more"."""
    slot = compared_quantity(sheet, change.figure, change.subject)
    clause = sheet.clause(change.figure)
    if sheet.where(CASH, clause) == [change.figure]:
        sheet.use(*sheet.where("INTEREST AMOUNT", clause))
    sheet.use(change.subject)
    size, period = signed_size(sheet, change), sheet.after(change.figure, "[MORE LESS] IN? INTEREST? EVERY")
    is_each_periods = period and len(sheet.where("DURATION")) == 1 and not sheet.has("COMPOUNDED")
    per_year = period.matched[-1].value if period and is_each_periods else None
    sheet.comparisons.append(Comparison(slot, change.figure, size, than=change.than, per_year=per_year))
    return True


def compared_quantity(sheet: Sheet, figure: int, subject: int | None) -> Kind:
    """Whether two sums lent, two amounts or two interests are being compared."""
    is_a_share_got = sheet.has("DIVIDE") and sheet.says("equal") and sheet.before(figure, "IF GET")
    if sheet.after(figure, "[MORE LESS] SUM PERCENT") or (is_a_share_got and sheet.after(figure, "[MORE LESS] THAN")):
        return Kind.PRINCIPAL
    if sheet.before(figure, "[FULL_STOP COMMA AND IF] [ORDINAL COUNT]? PART (COMMA? IS | MORE ORDINAL PART? BY)"):
        return Kind.PRINCIPAL
    if sheet.after(figure, "[MORE LESS AS]? IN? INTEREST") or sheet.is_a(subject, "INTEREST"):
        return Kind.INTEREST
    amounts = [name for name in sheet.where("SUM", sheet.clause(figure)) if is_called_amount(sheet, name)]
    if len(amounts) == 2 and all(sheet.after(name, "ON | FROM ORDINAL") for name in amounts):
        return Kind.AMOUNT
    if _is_a_sum_lent(sheet, figure, subject):
        return Kind.PRINCIPAL
    if sheet.before(figure, "[EARN REPAY]"):
        return Kind.INTEREST if sheet.before(figure, "EARN") else Kind.AMOUNT
    clause = sheet.clause(figure)
    names_only_amounts = sheet.where("AMOUNT SUM", clause) and not sheet.where("INTEREST", clause)
    return Kind.AMOUNT if sheet.is_a(subject, "AMOUNT VALUE") or names_only_amounts else Kind.INTEREST


def _is_a_sum_lent(sheet: Sheet, figure: int, subject: int | None) -> bool:
    verbs = sheet.where(VERBS, sheet.phrase(figure))
    if not verbs and (subject is None or sheet.is_a(figure - 1, "AND")):
        verbs = sheet.where(VERBS, sheet.clause(figure))
    if verbs:
        is_held = sheet[figure - 1].sense == "have" and bool(
            sheet.after(figure, "[MORE LESS] [IN LEND] (?! AT END | AFTER)")
        )
        return is_held or sheet.is_a(sheet.nearest(figure, verbs), "PLACE OWE")
    if (
        subject is not None
        and is_called_amount(sheet, subject)
        and (sheet.where("HOW_LONG", sheet.clause(figure)) or sheet.has("RATIO") or sheet.contains("IF [RATE TIME] IS"))
    ):
        return False
    return sheet.is_a(subject, "CAPITAL PART")
