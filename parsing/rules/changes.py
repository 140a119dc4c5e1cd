"""More and less: "2% higher", "3 years longer", "₹90 more than the simple interest"."""

from dataclasses import dataclass

from calc.model import Expr, Num
from parsing.rules.grammar import CASH, subject_of
from parsing.sheet import Comparison, Mention, Relative, Sheet
from parsing.tokens import Kind

UP, DOWN = "MORE RISE", "LESS FALL"
CHANGE = f"{UP} {DOWN}"
MANY_POINTS = 20


@dataclass(frozen=True, slots=True)
class Change:
    figure: int
    word: int
    subject: int | None
    than: range | None
    """The words that name what is compared with; empty for "than that", the one before."""


def read_changes(sheet: Sheet) -> None:
    sheet.first_of([rates_so_far_apart])
    if not sheet.has(CHANGE):
        return
    for figure in sheet.free(f"PERCENT SHARE DURATION {CASH}"):
        word = _word_of(sheet, figure)
        if word is None:
            continue
        change = Change(figure, word, subject_of(sheet, min(figure, word)), _than(sheet, figure, word))
        rules = BY_FIGURE.get(sheet[figure].kind, MONEY_RULES)
        if sheet.first_of(rules, change):
            sheet.use(figure, word)


def rates_so_far_apart(sheet: Sheet) -> bool:
    """As in "the rates of two banks differ by 2%". With one sum, it does not matter which is the higher."""
    hit = next(
        sheet.find(
            "RATE [^FULL_STOP FIGURE HEAD]{0,4} (DIFFERENCE [BY OF IS] PERCENT | PERCENT FREQUENCY? KA DIFFERENCE) | DIFFERENCE [OF IN] RATE [^FULL_STOP FIGURE HEAD]{0,4} IS PERCENT"
        ),
        None,
    )
    if not hit or len(sheet.where("PERCENT")) > 1 or sheet.asked("RATE") or len(sheet.where(CASH)) > 1:
        return False
    (gap,) = sheet.where("PERCENT", hit.span)
    sheet.use(*hit.span, *(word for word in sheet.where("MORE LESS") if sheet.after(word, "RATE")))
    sheet.note(Mention(Kind.RATE, gap, Relative(Kind.RATE, plus=sheet.figure(gap), earlier=True)))
    return True


def _word_of(sheet: Sheet, figure: int) -> int | None:
    """The "more" or "decreases" whose size the figure is."""
    after = sheet.after(figure, f"FREQUENCY? [KA INTEREST SCHEME]? <word: [{CHANGE}]>")
    if sheet.before(figure, "ON") and sheet.is_a(figure, CASH):
        return None
    if after and after.at("word") not in sheet.used and _follows_its_size(sheet, figure, after.at("word")):
        is_a_later_loan = sheet.after(after.at("word"), "AT") and sheet.before(
            figure, "(AFTER DURATION | DURATION AFTER) COMMA? PLACE"
        )
        return None if is_a_later_loan or sheet.after(after.at("word"), "IS PLACE") else after.at("word")
    if sheet.before(figure, f"BY | [{CHANGE}] OF") or (
        sheet.before(figure, "MORE") and not sheet.is_a(figure, "DURATION") and sheet[figure - 1].sense != "exceed"
    ):
        words = sheet.free(CHANGE, range(sheet.sentence(figure).start, figure))
        return words[-1] if words else None
    return None


def _follows_its_size(sheet: Sheet, figure: int, word: int) -> bool:
    """As in "2% more" and "2% increase" do; in "₹500 increases…" and "in 2 years exceeds…" the figure is no size."""
    if sheet[word].hindi:
        return True
    if sheet.before(figure, "FROM PERCENT TO") or sheet.after(word, "FREQUENCY? INTEREST BY"):
        return False
    is_a_verb = sheet[word].sense == "exceed" or (sheet.is_a(word, "RISE FALL") and not sheet.is_a(figure, "PERCENT"))
    return not is_a_verb and not sheet[word].words


def _than(sheet: Sheet, figure: int, word: int) -> range | None:
    clause = sheet.clause(figure)
    if marks := [mark for mark in sheet.where("THAN SE", range(clause.start, figure)) if sheet[mark].hindi]:
        mark = (sheet.where("THAN", marks) or marks)[-1]
        if sheet[mark].sense == "that":
            return range(0)
        return range(mark - (not sheet[mark].words and mark > 0), mark + 1)
    if marks := sheet.where("THAN", range(word, clause.stop)):
        if sheet.after(marks[0], "SAME (?! [OF ON FROM] | IN (?! PERCENT))") or sheet[marks[0] + 1].text.startswith(
            ("original", "initial")
        ):
            return range(0)
        if sheet[marks[0] + 1].filler in ("her", "him", "he", "she") and sheet.after(marks[0], "AT"):
            return range(0)
        if sheet.after(marks[0], "[COMMA AND JOINT]") or (
            sheet.after(marks[0], "[AT IN FOR]") and sheet[marks[0] + 1].words
        ):
            return range(marks[0] + 1, marks[0] + 2)  # "than Asha": the name is in the next token's words
        if sheet.after(marks[0], "TIMES"):
            return None
        return range(marks[0] + 1, (figure if figure > marks[0] else sheet.phrase(marks[0] + 1).stop) + 1)
    return range(word + 1, figure) if sheet[word].sense == "exceed" and figure > word + 2 else None


def _signed_size(sheet: Sheet, change: Change) -> Expr:
    size = sheet.figure(change.figure)
    if sheet.is_a(change.word, UP):
        return size
    return Num(-size.value, size.per_year) if isinstance(size, Num) else size * -1


def _scaled(sheet: Sheet, change: Change, base: Kind, earlier: bool = False) -> Relative:
    share = sheet[change.figure].value / (100 if sheet.is_a(change.figure, "PERCENT") else 1)
    return Relative(base, 1 + share if sheet.is_a(change.word, UP) else 1 - share, earlier=earlier)


def _is_against_the_sum(sheet: Sheet, change: Change) -> bool:
    """As in "…less than the principal", "मूलधन से … कम"."""
    names = sheet.where("HEAD ITSELF MONEY", change.than or ())
    if not names or sheet.before(names[0], "[ON AT FOR FROM] (SAME | PERCENT | ORDINAL)?"):
        return False
    return sheet.is_a(names[0], "CAPITAL ITSELF") or sheet[names[0]].symbol is not None


def _subject_is(sheet: Sheet, change: Change, names: str) -> bool:
    return change.subject is not None and sheet.is_a(change.subject, names)


def longer_or_shorter(sheet: Sheet, change: Change) -> bool:
    if sheet.is_a(change.word, "RISE FALL") and not sheet.where("TIME", sheet.clause(change.figure)):
        return False
    sheet.note(Mention(Kind.TIME, change.figure, Relative(Kind.TIME, plus=_signed_size(sheet, change), earlier=True)))
    return True


def rate_by_a_share_of_itself(sheet: Sheet, change: Change) -> bool:
    """As in "The rate rises by 25% of itself". Without those words a large rise may be that, or points."""
    if not _subject_is(sheet, change, "RATE") and not sheet.before(change.figure, "RATE MEIN"):
        return False
    is_certain = (
        sheet.is_a(change.figure, "SHARE")
        or sheet.after(change.figure, "OF ITSELF")
        or sheet.before(change.figure, "ITSELF KA?")
    )
    if not is_certain and not (sheet[change.figure].value >= MANY_POINTS and sheet.fork(False, True)):
        return False
    sheet.note(Mention(Kind.RATE, change.figure, _scaled(sheet, change, Kind.RATE, earlier=True), change.subject))
    return True


def rate_by_points(sheet: Sheet, change: Change) -> bool:
    if (
        sheet.is_a(change.figure, "SHARE")
        or _is_against_the_sum(sheet, change)
        or sheet.after(change.word, "THAN TIMES")
    ):
        return False
    if sheet.before(change.figure, "IF CAPITAL IS"):
        return False
    is_named = (
        _subject_is(sheet, change, "RATE")
        or sheet.after(change.word, "SCHEME | [IN OF ITSELF]? RATE")
        or sheet.after(change.figure, "IN RATE")
    )
    is_implied = sheet.is_a(change.word, "MORE LESS") and not _subject_is(sheet, change, "TIME AMOUNT")
    is_lone = change.subject is None and sheet.where("RATE", range(sheet.clause(change.figure).start, change.word))
    if not (is_named or is_implied or is_lone):
        return False
    if sheet.is_a(change.word, "RISE FALL") and _is_repeated(sheet, change):
        sheet.note(Mention(Kind.RISE, change.figure, _signed_size(sheet, change)))
    else:
        sheet.note(
            Mention(Kind.RATE, change.figure, Relative(Kind.RATE, plus=_signed_size(sheet, change), earlier=True))
        )
    return True


def _is_repeated(sheet: Sheet, change: Change) -> bool:
    periods = [
        index
        for index in sheet.where("FREQUENCY", sheet.phrase(change.figure))
        if sheet[index].sense in ("each", "later") or (sheet.is_a(index, "OFTEN") and index > change.word)
    ]
    return any(sheet[index].value <= 1 for index in periods) and not sheet.before(change.word, "IF RATE IS")


def input_by_a_percent(sheet: Sheet, change: Change) -> bool:
    """As in "If the principal is raised by 20%"."""
    has_a_term = sheet.where("DURATION", sheet.phrase(change.figure))
    is_supposed = sheet.before(change.figure, "IF CAPITAL IS ([RISE FALL] BY)?")
    if (
        not (is_supposed or _subject_is(sheet, change, "TIME PRINCIPAL"))
        or has_a_term
        or _is_against_the_sum(sheet, change)
    ):
        return False
    slot = Kind.TIME if _subject_is(sheet, change, "TIME") else Kind.PRINCIPAL
    sheet.note(Mention(slot, change.figure, _scaled(sheet, change, slot, earlier=True), change.subject))
    return True


def result_by_a_percent(sheet: Sheet, change: Change) -> bool:
    """As in "A sum grows by 60% in 6 years", "the interest is 25% less than the principal"."""
    is_interest = _subject_is(sheet, change, "INTEREST") and not sheet.after(change.word, "CAPITAL BY")
    if change.figure in sheet.periods or (is_interest and not _is_against_the_sum(sheet, change)):
        return False
    sheet.use(*(index for index in sheet.where("MONEY", change.than or ()) if sheet[index].symbol))
    slot = Kind.INTEREST if is_interest else Kind.AMOUNT
    sheet.note(Mention(slot, change.figure, _scaled(sheet, change, Kind.PRINCIPAL), change.subject))
    return True


def interest_beside_the_sum(sheet: Sheet, change: Change) -> bool:
    """As in "The interest is ₹340 less than the sum lent"."""
    interests = sheet.where("INTEREST", sheet.clause(change.figure))
    if not interests or not _is_against_the_sum(sheet, change) or _subject_is(sheet, change, "CAPITAL AMOUNT PART"):
        return False
    sheet.note(
        Mention(Kind.INTEREST, change.figure, Relative(Kind.PRINCIPAL, plus=_signed_size(sheet, change)), interests[0])
    )
    return True


def sum_changed_in_a_new_case(sheet: Sheet, change: Change) -> bool:
    """As in "if the principal is increased by ₹2,000"."""
    is_changed = sheet.before(change.word, "IF CAPITAL IS+") and sheet.is_a(change.word, "RISE FALL")
    is_one_sum = len(sheet.where("PERCENT")) <= 1 and len(sheet.where("PLACE")) == 1 and change.than is None
    is_changed = is_changed or (
        sheet.before(change.figure, "PLACE") and sheet.after(change.word, "THAN PRINCIPAL") and change.than == range(0)
    )
    if not (is_changed or (is_one_sum and sheet.before(change.figure, "PLACE"))) or sheet.has("PART REST"):
        return False
    sheet.note(
        Mention(Kind.PRINCIPAL, change.figure, Relative(Kind.PRINCIPAL, plus=_signed_size(sheet, change), earlier=True))
    )
    return True


def sum_grows_by(sheet: Sheet, change: Change) -> bool:
    """As in "A sum increases by ₹600 in 3 years", with no second case to compare."""
    has_two_cases = sheet.has("IF INSTEAD THAN") or any(
        len({sheet[i].expr for i in sheet.where(kind)}) > 1 for kind in ("PERCENT", "DURATION")
    )
    if has_two_cases or not sheet.is_a(change.word, "RISE") or _subject_is(sheet, change, "INTEREST"):
        return False
    sheet.note(Mention(Kind.INTEREST, change.figure, sheet.figure(change.figure)))
    return True


def more_than_another(sheet: Sheet, change: Change) -> bool:
    slot = compared_quantity(sheet, change.figure, change.subject)
    clause = sheet.clause(change.figure)
    if sheet.where(CASH, clause) == [change.figure]:
        sheet.use(*sheet.where("INTEREST AMOUNT", clause))
    sheet.use(change.subject)
    sheet.comparisons.append(Comparison(slot, change.figure, _signed_size(sheet, change), than=change.than))
    return True


def compared_quantity(sheet: Sheet, figure: int, subject: int | None) -> Kind:
    """Whether two sums lent, two amounts or two interests are being compared."""
    clause = sheet.clause(figure)
    if sheet.after(figure, "[MORE LESS AS]? IN? INTEREST") or (subject is not None and sheet.is_a(subject, "INTEREST")):
        return Kind.INTEREST
    verbs = "PLACE OWE GET PAY EARN BECOME"
    verb = sheet.nearest(
        figure,
        sheet.where(verbs, sheet.phrase(figure))
        or sheet.where(verbs, clause) * (subject is None or sheet.is_a(figure - 1, "AND")),
    )
    is_a_sum = subject is not None and sheet.is_a(subject, "CAPITAL PART")
    if sheet.is_a(verb, "PLACE OWE") if verb is not None else is_a_sum:
        return Kind.PRINCIPAL
    is_an_amount = subject is not None and sheet.is_a(subject, "AMOUNT VALUE")
    return (
        Kind.AMOUNT
        if is_an_amount or (sheet.where("AMOUNT SUM", clause) and not sheet.where("INTEREST", clause))
        else Kind.INTEREST
    )


MONEY_RULES = (interest_beside_the_sum, sum_changed_in_a_new_case, sum_grows_by, more_than_another)
PERCENT_RULES = (rate_by_a_share_of_itself, rate_by_points, input_by_a_percent, result_by_a_percent)
BY_FIGURE = {Kind.DURATION: (longer_or_shorter,), Kind.PERCENT: PERCENT_RULES, Kind.SHARE: PERCENT_RULES}
