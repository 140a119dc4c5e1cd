"""Whether a message is about interest at all. "SI" is also a police post, and "principal" a head teacher."""

from dataclasses import dataclass

from parsing.sheet import Sheet
from parsing.tokens import Kind, Token

TERMS_OF_ART = "EXCESS COMPOUNDED FD RD ANNUITY EMI DEPRECIATE DISCOUNT RULE_OF_72"
INTEREST_WORDS = ("interest", "ब्याज", "व्याज", "byaj", "byaaj")
SCHEME_WORDS = ("simple", "compound", "sample", "comp", "component", "cumulative")
FIGURES = ("MONEY NUMBER", "PERCENT", "DURATION DATE NTH_YEAR", "TIMES SHARE RATIO")
STEADY_CHANGES = (
    "[RISE FALL] [BY AT]? PERCENT FREQUENCY",
    "[RISE FALL] FREQUENCY BY [PERCENT SHARE]",
    "POPULATION [OF NUMBER]{0,3} TIMES EVERY",
    "EVERY ~{0,4} [PERCENT SHARE] PART? [RISE FALL]",
)
STEADY_CHANGE = " | ".join(STEADY_CHANGES)
BETWEEN_TWO_YEARS = "MONEY IN UNIT? NUMBER ~* IN UNIT? NUMBER | IN NUMBER IS MONEY ~* IN NUMBER"
ONE_SUM_EARNS_ANOTHER = "[MONEY NUMBER] EARN [MONEY NUMBER] .* [MONEY NUMBER] EARN"
FEW_WORDS = 2
SEVERAL_WORDS = 4
FULL_SET = 3  # kinds of figure
DAILY = 365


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
        hangs = sheet.contains("([IS BECOME OF IN AFTER] TO? | IN RATIO_WORD) [COLON MINUS RESPECTIVELY STOP]* $")
        stray_words = sum(len(token.words) for token in tokens)
        return cls(sheet, sheet.has("CUE QUERY BLANK") or hangs, stray_words, sum(map(sheet.has, FIGURES)))

    @property
    def names_interest(self) -> bool:
        sheet = self.sheet
        if any(sheet[name].sense != "income" for name in sheet.where("INTEREST")):
            return True
        if sheet.has(TERMS_OF_ART) or _has_each(sheet, "EFFECTIVE", "RATE", "OFTEN"):
            return True
        return self.spells_out_a_word or any(map(self._names_a_scheme, sheet.tokens))

    def _names_a_scheme(self, token: Token) -> bool:
        """The word "simple" or "compound" alone counts only among a full set of figures."""
        if not token.scheme:
            return False
        is_alone = token.kind is Kind.SCHEME and not token.hindi and token.text.strip(" .") in SCHEME_WORDS
        return self.has_a_full_set or not is_alone

    @property
    def has_a_full_set(self) -> bool:
        return self.kinds_of_figure >= FULL_SET

    @property
    def spells_out_a_scheme(self) -> bool:
        """The words "simple interest" in full, as against "SI"."""
        return any(token.scheme and len(token.text) > len("compound") for token in self.sheet.tokens)

    @property
    def spells_out_a_word(self) -> bool:
        """The word "interest" in full, as against "SI"."""
        return any(word in token.text for token in self.sheet.tokens for word in INTEREST_WORDS)

    @property
    def has_time(self) -> bool:
        sheet = self.sheet
        return sheet.has("DURATION NTH_YEAR DATE HOW_LONG TIME AGE FREQUENCY") or sheet.contains("(END OF | FOR) UNIT")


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
    is_a_deposit = sheet.has("RD FD ANNUITY") and evidence.has_a_full_set
    is_at_interest = evidence.spells_out_a_scheme and sheet.has("PERCENT MONEY TIMES")
    if sheet.has("DISCOUNT DEPRECIATE") or is_a_deposit or is_at_interest:
        return True
    if not evidence.asks or sheet.says("news"):
        return False
    if _changes_steadily(evidence) or (sheet.has("POPULATION") and _is_growth(evidence)):
        return True
    if evidence.spells_out_a_word and _has_each(sheet, "PERCENT", "SCHEME COMPOUNDED", "MONEY NUMBER"):
        return True
    return evidence.names_interest and _has_each(sheet, "PERCENT RATE", "PLACE LOAN POPULATION")


def _is_a_question_on_interest(evidence: Evidence) -> bool:
    sheet = evidence.sheet
    if not sheet.has("FIGURE"):
        return sheet.has("CUE QUERY") and evidence.stray_words <= SEVERAL_WORDS
    if evidence.stray_words <= FEW_WORDS and not sheet.has("NOT"):
        return True
    if evidence.has_a_full_set and (evidence.spells_out_a_word or sheet.has(TERMS_OF_ART)):
        return True
    if _has_each(sheet, "EFFECTIVE", "PERCENT", "FREQUENCY DEDUCT"):
        return True
    if sheet.has("PLACE BECOME COMPOUNDED DEPRECIATE DIVIDE") or evidence.spells_out_a_scheme:
        return evidence.asks or sheet.has("PERCENT MONEY TIMES SHARE")
    return evidence.asks and _has_figures_to_work_on(evidence)


def _has_figures_to_work_on(evidence: Evidence) -> bool:
    sheet = evidence.sheet
    if sheet.has("MONEY TIMES LOAN FD SUM"):
        return True
    return evidence.kinds_of_figure > 1 and (sheet.has("NUMBER") or not sheet.has("NOT"))


def _changes_steadily(evidence: Evidence) -> bool:
    sheet = evidence.sheet
    has_terms = _has_each(sheet, "DURATION HOW_LONG POPULATION", "MONEY NUMBER") or sheet.contains(BETWEEN_TWO_YEARS)
    return evidence.asks and has_terms and sheet.contains(STEADY_CHANGE)


def _is_growth(evidence: Evidence) -> bool:
    sheet = evidence.sheet
    changes = sheet.has("RISE FALL LESS") or any(sheet[verb].sense for verb in sheet.where("BECOME GAIN"))
    is_steady = sheet.has("FREQUENCY NTH_YEAR SUCCESSIVE") or (sheet.has("POPULATION") and evidence.has_time)
    has_terms = _has_each(sheet, "PERCENT RATE SHARE PERCENT_SIGN", "DURATION NTH_YEAR HOW_LONG POPULATION AGE")
    return all((changes, is_steady, has_terms, sheet.has("POPULATION VALUE BUY SUM BECOME MONEY")))


def _is_a_loan(evidence: Evidence) -> bool:
    """Money lent or growing, on terms, though the word "interest" is never said."""
    sheet = evidence.sheet
    if _is_a_trade(sheet) or any(map(_is_in_hours, sheet.tokens)):
        return False
    grows = _has_each(sheet, "BECOME TIMES GET REPAY", "SUM MONEY NUMBER", "FREQUENCY RATE SUM", "PERCENT RATE TIMES")
    tells_a_story = _has_each(sheet, "PLACE BECOME", "MONEY NUMBER")
    is_a_question = evidence.asks or evidence.stray_words <= FEW_WORDS or tells_a_story
    if evidence.asks and evidence.has_time and sheet.contains(ONE_SUM_EARNS_ANOTHER):
        return True
    return is_a_question and (grows or _is_lent(evidence)) and _has_terms(evidence)


def _is_a_trade(sheet: Sheet) -> bool:
    is_lent_at_two_rates = sheet.has("PLACE DIVIDE") and len(sheet.where("PERCENT")) > 1
    return sheet.has("GAIN") and not is_lent_at_two_rates


def _is_in_hours(token: Token) -> bool:
    return token.per_year > DAILY or (token.kind is Kind.EVERY and token.value > DAILY)


def _is_lent(evidence: Evidence) -> bool:
    sheet = evidence.sheet
    if sheet.has("PLACE LOAN AMOUNT INSTALMENT DOWN_PAYMENT"):
        return True
    if sheet.has("PRINCIPAL") and evidence.stray_words <= SEVERAL_WORDS:
        return True
    return _has_each(sheet, "MONEY", "EARN INTEREST") and sheet.contains("[PAY EARN] PERCENT")


def _has_terms(evidence: Evidence) -> bool:
    sheet = evidence.sheet
    multiplies = evidence.has_time and _has_each(sheet, "TIMES", "CAPITAL") and not sheet.has("OLD")
    is_a_hire_purchase = _has_each(sheet, "DOWN_PAYMENT", "INSTALMENT", "CASH", "MONEY")
    return multiplies or is_a_hire_purchase or _is_at_a_rate(evidence) or _is_owed(sheet)


def _is_at_a_rate(evidence: Evidence) -> bool:
    sheet = evidence.sheet
    if not sheet.has("PERCENT RATE SHARE"):
        return False
    return evidence.has_time or sheet.has("EARN INTEREST INSTALMENT DOWN_PAYMENT") or _has_two_rates(sheet)


def _is_owed(sheet: Sheet) -> bool:
    return _has_each(sheet, "LOAN BORROW", "MONEY") and (sheet.has("PERCENT") or len(sheet.where("DURATION")) > 1)


def _has_two_rates(sheet: Sheet) -> bool:
    is_blended = sheet.has("PLACE") and sheet.contains("PERCENT ON TOTAL | TOTAL PAR PERCENT | AVERAGE RATE")
    if is_blended and len(sheet.where("PERCENT")) > 1:
        return True
    return sheet.has("PLACE DIVIDE") and sheet.has("MONEY") and len(list(sheet.find("[AT PAY EARN] PERCENT"))) > 1


def _is_bare_figures(evidence: Evidence) -> bool:
    """As in "5000 8% 3 years"."""
    if evidence.stray_words > (1 if evidence.asks else 0):
        return False
    return evidence.sheet.has("PERCENT RATE") and evidence.has_time and evidence.kinds_of_figure > 1


def _has_each(sheet: Sheet, *groups: str) -> bool:
    """There is a token from each group of kinds."""
    return all(map(sheet.has, groups))
