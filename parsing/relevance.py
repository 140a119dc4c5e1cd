"""Whether a message is about interest at all. "SI" is also a police post, and "principal" a head teacher."""

from dataclasses import dataclass

from parsing.sheet import Sheet
from parsing.tokens import Kind, Token

TERMS_OF_ART = "EXCESS COMPOUNDED FD RD ANNUITY EMI DEPRECIATE DISCOUNT RULE_OF_72"
INTEREST_WORDS = ("interest", "ब्याज", "व्याज", "byaj", "byaaj")
SCHEME_WORDS = ("simple", "compound", "sample", "comp", "component", "cumulative")
FIGURES = ("MONEY NUMBER", "PERCENT", "DURATION DATE NTH_YEAR", "TIMES SHARE RATIO")
FEW_WORDS = 2


@dataclass(frozen=True, slots=True)
class Evidence:
    sheet: Sheet
    asks: bool
    stray_words: int
    """Words that no lexicon lists."""
    kinds_of_figure: int

    @classmethod
    def of(cls, tokens: list[Token]) -> "Evidence":
        sheet = Sheet(tokens)
        hangs = any(sheet.find("[IS BECOME OF IN AFTER] TO? [COLON MINUS RESPECTIVELY STOP]* $"))
        stray_words = sum(len(token.words) for token in tokens)
        return cls(sheet, sheet.has("CUE QUERY BLANK") or hangs, stray_words, sum(map(sheet.has, FIGURES)))

    @property
    def names_interest(self) -> bool:
        """As in "Simple" or "compound" alone counts only among a full set of figures."""
        sheet = self.sheet
        is_interest = any(sheet[name].sense != "income" for name in sheet.where("INTEREST"))
        if is_interest or sheet.has(TERMS_OF_ART) or all(map(sheet.has, ("EFFECTIVE", "RATE", "OFTEN"))):
            return True
        return any(
            any(word in token.text for word in INTEREST_WORDS)
            or (
                token.scheme
                and (
                    self.kinds_of_figure > 2
                    or token.kind is not Kind.SCHEME
                    or token.hindi
                    or token.text.strip(" .") not in SCHEME_WORDS
                )
            )
            for token in sheet.tokens
        )

    @property
    def spells_out_a_scheme(self) -> bool:
        """As in "Simple interest" in full, as against "SI"."""
        return any(token.scheme and len(token.text) > len("compound") for token in self.sheet.tokens)

    @property
    def spells_out_a_word(self) -> bool:
        """The word "interest" in full, as against "SI"."""
        return any(word in token.text for token in self.sheet.tokens for word in INTEREST_WORDS)

    @property
    def has_time(self) -> bool:
        return self.sheet.has("DURATION NTH_YEAR DATE HOW_LONG TIME AGE FREQUENCY") or any(
            self.sheet.find("(END OF | FOR) UNIT")
        )


def is_about_interest(tokens: list[Token]) -> bool:
    evidence = Evidence.of(tokens)
    if evidence.sheet.has("FOREIGN"):
        return _outweighs_another_subject(evidence)
    if evidence.names_interest:
        return _is_a_question_on_interest(evidence)
    return _is_growth(evidence) or _changes_steadily(evidence) or _is_a_loan(evidence) or _is_bare_figures(evidence)


def _outweighs_another_subject(evidence: Evidence) -> bool:
    """A salary or a discount may be part of an interest story; news of the repo rate is not."""
    sheet = evidence.sheet
    if (
        sheet.has("DISCOUNT DEPRECIATE")
        or (sheet.has("RD FD ANNUITY") and evidence.kinds_of_figure > 2)
        or (evidence.spells_out_a_scheme and sheet.has("PERCENT MONEY TIMES"))
    ):
        return True
    if not evidence.asks or any(token.sense == "news" for token in sheet.tokens):
        return False
    return _changes_steadily(evidence) or (
        evidence.names_interest and sheet.has("PERCENT RATE") and sheet.has("PLACE LOAN POPULATION")
    )


def _is_a_question_on_interest(evidence: Evidence) -> bool:
    sheet = evidence.sheet
    if not sheet.has("FIGURE"):
        return sheet.has("CUE QUERY") and evidence.stray_words <= 2 * FEW_WORDS
    if evidence.stray_words <= FEW_WORDS and not sheet.has("NOT"):
        return True
    tells_a_story = sheet.has("PLACE BECOME COMPOUNDED DEPRECIATE DIVIDE") or evidence.spells_out_a_scheme
    is_a_full_set = evidence.kinds_of_figure > 2 and (evidence.spells_out_a_word or sheet.has(TERMS_OF_ART))
    if (
        is_a_full_set
        or all(map(sheet.has, ("EFFECTIVE", "PERCENT", "OFTEN")))
        or (tells_a_story and sheet.has("PERCENT MONEY TIMES SHARE"))
    ):
        return True
    has_a_sum = sheet.has("MONEY TIMES LOAN FD SUM") or (evidence.kinds_of_figure > 1 and sheet.has("NUMBER"))
    return evidence.asks and (has_a_sum or tells_a_story or (evidence.kinds_of_figure > 1 and not sheet.has("NOT")))


def _changes_steadily(evidence: Evidence) -> bool:
    sheet = evidence.sheet
    is_steady = any(
        sheet.find(
            "[RISE FALL] [BY AT]? PERCENT FREQUENCY | [RISE FALL] FREQUENCY BY [PERCENT SHARE] | EVERY ~{0,4} [PERCENT SHARE] PART? [RISE FALL]"
        )
    )
    return is_steady and evidence.asks and sheet.has("DURATION HOW_LONG POPULATION") and sheet.has("MONEY NUMBER")


def _is_growth(evidence: Evidence) -> bool:
    sheet = evidence.sheet
    changes = sheet.has("RISE FALL LESS") or any(sheet[verb].sense for verb in sheet.where("BECOME GAIN"))
    is_steady = sheet.has("FREQUENCY NTH_YEAR SUCCESSIVE") or (sheet.has("POPULATION") and evidence.has_time)
    has_terms = sheet.has("PERCENT RATE SHARE PERCENT_SIGN") and sheet.has("DURATION NTH_YEAR HOW_LONG POPULATION AGE")
    return changes and is_steady and has_terms and sheet.has("POPULATION VALUE BUY SUM BECOME MONEY")


def _is_a_loan(evidence: Evidence) -> bool:
    """Money lent or growing, on terms, though the word "interest" is never said."""
    sheet = evidence.sheet
    is_a_trade = sheet.has("GAIN") and not (sheet.has("PLACE DIVIDE") and len(sheet.where("PERCENT")) > 1)
    is_in_hours = any(
        token.per_year > 365 or (token.kind is Kind.EVERY and token.value > 365) for token in sheet.tokens
    )
    if is_a_trade or is_in_hours:
        return False
    is_held = sheet.has("MONEY") and any(sheet.find("[PAY EARN] PERCENT")) and sheet.has("EARN INTEREST")
    is_lent = (
        is_held
        or sheet.has("PLACE LOAN AMOUNT INSTALMENT DOWN_PAYMENT")
        or (sheet.has("PRINCIPAL") and evidence.stray_words <= 2 * FEW_WORDS)
    )
    grows = all(map(sheet.has, ("BECOME TIMES GET REPAY", "SUM MONEY NUMBER", "FREQUENCY RATE SUM"))) and sheet.has(
        "PERCENT RATE TIMES"
    )
    is_a_question = (
        evidence.asks or evidence.stray_words <= FEW_WORDS or (sheet.has("PLACE BECOME") and sheet.has("MONEY NUMBER"))
    )
    return (is_lent or grows) and _has_terms(evidence) and is_a_question


def _has_terms(evidence: Evidence) -> bool:
    sheet = evidence.sheet
    at_a_rate = sheet.has("PERCENT RATE SHARE") and (
        evidence.has_time or sheet.has("EARN INTEREST INSTALMENT DOWN_PAYMENT") or _has_two_rates(sheet)
    )
    multiplies = evidence.has_time and sheet.has("TIMES") and sheet.has("CAPITAL") and not sheet.has("OLD")
    is_owed = (
        sheet.has("LOAN BORROW") and sheet.has("MONEY") and (sheet.has("PERCENT") or len(sheet.where("DURATION")) > 1)
    )
    return at_a_rate or multiplies or is_owed


def _has_two_rates(sheet: Sheet) -> bool:
    return sheet.has("PLACE DIVIDE") and sheet.has("MONEY") and len(list(sheet.find("AT PERCENT"))) > 1


def _is_bare_figures(evidence: Evidence) -> bool:
    """As in "5000 8% 3 years"."""
    is_bare = evidence.stray_words <= (1 if evidence.asks else 0)
    return is_bare and evidence.sheet.has("PERCENT RATE") and evidence.has_time and evidence.kinds_of_figure > 1
