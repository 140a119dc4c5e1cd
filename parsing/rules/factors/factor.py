"""A multiple or a share, and what the rules need to know of its place in the sentence."""

from dataclasses import dataclass

from quicktions import Fraction

from parsing.rules.grammar import CASH, subject_of
from parsing.sheet import Sheet
from parsing.tokens import Kind

BASES = "CAPITAL AMOUNT INTEREST EXCESS RATE TIME ITSELF REST MONEY VALUE PART"
AS_THE_SUM = "CAPITAL ITSELF MONEY VALUE PART"
BASE = f"[SAME CERTAIN TOTAL ORIGINAL ORDINAL]{{0,2}} <base: [{BASES}]>"
THEN_LENT = (
    f"(OF [{CASH}])? PART? IS? ([PLACE DIVIDE] (?! [IN AT] [^JOINT COMMA]* IS) | (AT | DURATION FOR | MEIN)? PERCENT)"
)


@dataclass(frozen=True, slots=True)
class Factor:
    """`subject` is `size` times `base`; the text may leave out either."""

    at: int
    size: Fraction
    subject: int | None
    base: int | None

    @property
    def end(self) -> int:
        """The figure or its base, whichever comes later."""
        return max(self.at, self.base or 0)


def factor_at(sheet: Sheet, figure: int) -> Factor | None:
    """Nothing for a letter, or for a percent that is a rate."""
    base = _base_of(sheet, figure)
    is_percent = sheet.is_a(figure, "PERCENT")
    is_a_rate = is_percent and base is None and not _is_percent_of_it(sheet, figure)
    if is_a_rate or sheet[figure].symbol:
        return None
    start = figure if base is None else min(figure, base)
    subject = None if goes_on_comparing(sheet, figure) else subject_of(sheet, start)
    return Factor(figure, sheet[figure].value / (100 if is_percent else 1), subject, base)


def _base_of(sheet: Sheet, figure: int) -> int | None:
    if sheet.is_a(figure, "SHARE TIMES") and sheet[figure].hindi and sheet.after(figure, "RATE [SE PAR]"):
        return figure + 1
    hindi = sheet.before(figure, f"<base: [{BASES}]> (KA | (?<= [INTEREST ITSELF PRINCIPAL]) SE)")
    if hindi and not _is_a_rate_on(sheet, figure, hindi.at("base")):
        return hindi.at("base")
    if sheet.is_a(figure, "PERCENT"):
        return _base_after_a_percent(sheet, figure)
    named = sheet.after(figure, f"(OF | AS | MORE? THAN)? (ITSELF (?= [AMOUNT TIME RATE INTEREST]))? {BASE}")
    return named.at("base") if named else None


def _is_a_rate_on(sheet: Sheet, figure: int, name: int) -> bool:
    """As in "₹500 का 5% वार्षिक", where the percent is no share of the word before it."""
    if not sheet.is_a(figure, "PERCENT"):
        return False
    is_a_rate = figure in sheet.periods or sheet.after(figure, "[PAR SE RATE SCHEME] | KA RATE")
    return bool(is_a_rate) or sheet.is_a(name, "MONEY RATE INTEREST TIME")


def _base_after_a_percent(sheet: Sheet, figure: int) -> int | None:
    if named := sheet.after(figure, f"OF {BASE}"):
        return named.at("base")
    beside = sheet.after(figure, "<base: [CAPITAL PART]> (?! [LINK MONEY NUMBER QUERY CUE])")
    return beside.at("base") if beside and beside["base"].hindi and sheet.has("REST") else None


def _is_percent_of_it(sheet: Sheet, figure: int) -> bool:
    """As in "puts 80% of it into…": the pronoun is gone from the tokens."""
    if sheet.after(figure, "OF [IN AT IS PLACE COMMA AND TO FULL_STOP] | (?<= WITHDRAW PERCENT) OF ON"):
        return True
    if (sheet.given("PART") or sheet.before(figure, "COMMA OF")) and sheet.after(
        figure, "(IS? IN? AT? | FD? MEIN) PERCENT"
    ):
        return True
    is_lent = sheet.after(figure, "IS PLACE AT PERCENT | AND PLACE REST")
    return bool(is_lent) and not sheet.before(figure, "AT | RATE [OF LINK]* | [PAY EARN]")


def goes_on_comparing(sheet: Sheet, figure: int) -> bool:
    """As the second figure does in "C is 150% of A and 240% of B"."""
    follows_another = any(other.at in sheet.clause(figure) and other.times != 1 for other in sheet.comparisons)
    return follows_another and bool(sheet.before(figure, "AND (MEIN PLACE CAPITAL KA)?"))


def slot_of(sheet: Sheet, name: int | None) -> Kind | None:
    if name is None:
        return None
    return Kind.PRINCIPAL if sheet.is_a(name, AS_THE_SUM) else sheet[name].kind


def is_placed(sheet: Sheet, factor: Factor) -> bool:
    """The share is something that is lent: "puts half of it", "1/3 of the sum at 7%"."""
    if goes_on_comparing(sheet, factor.at) or sheet.before(factor.at, "[THAN IS BECOME]"):
        return False
    if sheet.is_a(factor.base, "SUM PRINCIPAL") and sheet.after(factor.end, "TIMES"):
        return True
    return bool(sheet.before(factor.at, "[PLACE DIVIDE]") or sheet.after(factor.end, THEN_LENT))
