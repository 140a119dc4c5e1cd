"""A figure with its "more" or "less", and what it is compared with."""

from dataclasses import dataclass

from calc.model import Expr, Num
from parsing.rules.grammar import CASH, subject_of
from parsing.sheet import Relative, Sheet
from parsing.tokens import Kind

UP, DOWN = "MORE RISE", "LESS FALL"
CHANGE = f"{UP} {DOWN}"
PRONOUNS = ("her", "him", "he", "she", "it")


@dataclass(frozen=True, slots=True)
class Change:
    figure: int
    word: int
    subject: int | None
    than: range | None
    """The words that name what is compared with; empty for "than that", the one before."""


def change_at(sheet: Sheet, figure: int) -> Change | None:
    word = _word_of(sheet, figure)
    if word is None:
        return None
    return Change(figure, word, subject_of(sheet, min(figure, word)), _than(sheet, figure, word))


def _word_of(sheet: Sheet, figure: int) -> int | None:
    """The "more" or "decreases" whose size the figure is."""
    if sheet.before(figure, "ON") and sheet.is_a(figure, CASH):
        return None
    if after := sheet.after(figure, f"FREQUENCY? [KA INTEREST SCHEME]? <word: [{CHANGE}]>"):
        word = after.at("word")
        if word not in sheet.used and _follows_its_size(sheet, figure, word):
            return None if _is_a_further_loan(sheet, figure, word) else word
    if not _follows_its_word(sheet, figure):
        return None
    return max(sheet.free(CHANGE, range(sheet.sentence(figure).start, figure)), default=None)


def _follows_its_size(sheet: Sheet, figure: int, word: int) -> bool:
    """The word does in "2% more"; in "₹500 increases…" and "in 2 years exceeds…" the figure is no size."""
    if sheet[word].hindi:
        return True
    if sheet.before(figure, "AT") and sheet.before(word, "SCHEME") and sheet.is_a(word, "RISE FALL"):
        return False
    if sheet.before(figure, "FROM PERCENT TO") or sheet.after(word, "FREQUENCY? INTEREST BY"):
        return False
    is_a_verb = sheet[word].sense == "exceed" or (sheet.is_a(word, "RISE FALL") and not sheet.is_a(figure, "PERCENT"))
    return not is_a_verb and not sheet[word].words


def _is_a_further_loan(sheet: Sheet, figure: int, word: int) -> bool:
    """As in "after 8 months he lends ₹400 more at 6%"."""
    if sheet.before(figure, "WHAT RATE PLACE"):
        return True
    if sheet.after(word, "IS PLACE"):
        return not sheet.before(figure, "(^ | FULL_STOP) IF") or len(sheet.where("PERCENT")) > 1
    return bool(sheet.after(word, "AT") and sheet.before(figure, "(AFTER DURATION | DURATION AFTER) COMMA? PLACE"))


def _follows_its_word(sheet: Sheet, figure: int) -> bool:
    """As in "rises by 2%" and "an increase of 2%"."""
    if sheet.before(figure, f"BY NEXT? | [{CHANGE}] OF | [RATE INTEREST SCHEME CAPITAL MONEY AND] IS? [RISE FALL]"):
        return True
    if not sheet.before(figure, "MORE"):
        return False
    return not sheet.is_a(figure, "DURATION") and sheet[figure - 1].sense != "exceed"


def _than(sheet: Sheet, figure: int, word: int) -> range | None:
    clause = sheet.clause(figure)
    if marks := [mark for mark in sheet.where("THAN SE", range(clause.start, figure)) if sheet[mark].hindi]:
        return _hindi_than(sheet, (sheet.where("THAN", marks) or marks)[-1])
    if marks := sheet.where("THAN", range(word, clause.stop)):
        return _english_than(sheet, figure, marks[0])
    if sheet[word].text == "above" and sheet.after(word, "[ORDINAL INTEREST]"):
        return _english_than(sheet, figure, word)
    return range(word + 1, figure) if sheet[word].sense == "exceed" and figure > word + 2 else None


def _hindi_than(sheet: Sheet, mark: int) -> range:
    if sheet[mark].sense == "that":
        return range(0)
    if described := sheet.before(
        mark, "(PERCENT FREQUENCY? | ORDINAL [CAPITAL PART]?) KA [CAPITAL PART]? (KA? FREQUENCY? INTEREST)?"
    ):
        return range(described.span.start, mark + 1)
    own_sums = sheet.where(CASH, range(sheet.phrase(mark).start, mark))
    if own_sums and sheet.after(own_sums[-1], "[KA PAR]") and sheet.before(mark, "[INTEREST AMOUNT]"):
        return range(own_sums[-1], mark + 1)
    results = sheet.where("INTEREST AMOUNT", range(sheet.clause(mark).start, mark))
    if len(results) == 2 and results[1] == mark - 1 and sheet.where("ORDINAL REST PERCENT", range(*results)):
        return range(results[0] + 1, mark + 1)
    start = mark if sheet[mark].words else max(mark - 1, 0)
    return range(start, mark + 1)


def _english_than(sheet: Sheet, figure: int, mark: int) -> range | None:
    if _points_back(sheet, mark):
        return range(0)
    start = mark + 1
    if sheet.after(mark, "[COMMA AND JOINT]") or (sheet.after(mark, "[AT IN FOR]") and sheet[start].words):
        return range(start, start + 1)  # "than Asha": the name is in the next token's words
    if sheet.after(mark, "TIMES"):
        return None
    last = figure if figure > mark else sheet.phrase(start).stop
    return range(start, last + 1)


def _points_back(sheet: Sheet, than: int) -> bool:
    """As in "than that" and "than the original sum"."""
    if sheet.after(than, "SAME (?! [PAY GET EARN]? [OF ON FROM] | IN (?! PERCENT))"):
        return True
    if sheet.after(than, "SAME") and sheet.before(than, "[AND PLACE] [MONEY NUMBER] [MORE LESS]"):
        return True  # in "and ₹500 more than that in scheme B", B is where the larger sum goes
    following = sheet[than + 1]
    is_a_pronoun = following.filler in PRONOUNS and following.kind in (Kind.AT, Kind.PRINCIPAL)
    return is_a_pronoun or following.text.startswith(("original", "initial"))


def signed_size(sheet: Sheet, change: Change) -> Expr:
    size = sheet.figure(change.figure)
    if sheet.is_a(change.word, UP):
        return size
    return Num(-size.value, size.per_year) if isinstance(size, Num) else size * -1


def scaled(sheet: Sheet, change: Change, base: Kind, earlier: bool = False) -> Relative:
    share = sheet[change.figure].value / (100 if sheet.is_a(change.figure, "PERCENT") else 1)
    return Relative(base, 1 + share if sheet.is_a(change.word, UP) else 1 - share, earlier=earlier)


def is_against_the_sum(sheet: Sheet, change: Change) -> bool:
    """As in "…less than the principal", "मूलधन से … कम"."""
    names = sheet.where("HEAD ITSELF MONEY", change.than or ())
    if not names or sheet.before(names[0], "[ON AT FOR FROM] (SAME | PERCENT | ORDINAL)?"):
        return False
    if sheet.after(names[0], "PAR") or (sheet.is_a(names[0], "ITSELF") and sheet.after(names[0], "INTEREST")):
        return False
    return sheet.is_a(names[0], "CAPITAL ITSELF") or sheet[names[0]].symbol is not None
