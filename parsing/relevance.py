"""Whether a message is about interest at all. "SI" is also a police post, and "principal" a head teacher."""

from dataclasses import dataclass

from parsing.sheet import Sheet
from parsing.tokens import Kind, Token

TERMS_OF_ART = "EXCESS COMPOUNDED FD RD ANNUITY EMI DEPRECIATE DISCOUNT RULE_OF_72"
INTEREST_WORDS = ("interest", "ब्याज", "व्याज", "byaj", "byaaj")
FEW_WORDS = 2


@dataclass(frozen=True, slots=True)
class Evidence:
    sheet: Sheet

    @property
    def asks(self) -> bool:
        return self.sheet.has("CUE QUERY BLANK") or any(self.sheet.find("[IS BECOME OF] [COLON MINUS RESPECTIVELY STOP]* $"))

    @property
    def stray_words(self) -> int:
        return sum(len(token.words) for token in self.sheet.tokens)

    @property
    def names_interest(self) -> bool:
        is_an_effective_rate = self.sheet.has("EFFECTIVE") and self.sheet.has("RATE") and self.sheet.has("OFTEN")
        return self.sheet.has(f"INTEREST {TERMS_OF_ART}") or is_an_effective_rate or any(map(_names_interest, self.sheet.tokens))

    @property
    def spells_out_a_scheme(self) -> bool:
        """ "Simple interest" in full, as against "SI" or "compound"."""
        return any(token.scheme and len(token.text) > len("compound") for token in self.sheet.tokens)

    @property
    def has_rate(self) -> bool:
        return self.sheet.has("PERCENT RATE SHARE")

    @property
    def has_time(self) -> bool:
        return self.sheet.has("DURATION NTH_YEAR DATE HOW_LONG TIME AGE FREQUENCY") or any(self.sheet.find("END OF UNIT"))

    @property
    def kinds_of_figure(self) -> int:
        return sum(map(self.sheet.has, ("MONEY NUMBER", "PERCENT", "DURATION DATE NTH_YEAR", "TIMES SHARE RATIO")))


def _names_interest(token: Token) -> bool:
    return any(word in token.text for word in INTEREST_WORDS) or token.scheme is not None


def is_about_interest(tokens: list[Token]) -> bool:
    evidence = Evidence(Sheet(tokens))
    if evidence.sheet.has("FOREIGN"):
        return _outweighs_another_subject(evidence)
    if evidence.names_interest and not (evidence.kinds_of_figure < 3 and all(t.kind is Kind.SCHEME and t.text in ("simple", "compound") for t in tokens if _names_interest(t)) and not evidence.sheet.has(TERMS_OF_ART) and any(map(_names_interest, tokens))):
        return _is_a_question_on_interest(evidence)
    return any(rule(evidence) for rule in (_is_growth, _is_a_loan, _is_bare_figures))


def _outweighs_another_subject(evidence: Evidence) -> bool:
    """A salary or a discount may be part of an interest story."""
    sheet = evidence.sheet
    if sheet.has("DISCOUNT DEPRECIATE") or (evidence.spells_out_a_scheme and sheet.has("PERCENT MONEY TIMES")):
        return True
    is_news = any(sheet[index].sense == "news" for index in sheet.where("FOREIGN"))
    if _is_growth(evidence) and evidence.asks and any(sheet.find("[RISE FALL] [BY AT]? PERCENT FREQUENCY")) and not is_news:
        return True
    return evidence.names_interest and evidence.asks and sheet.has("PERCENT") and sheet.has("PLACE LOAN") and not is_news


def _is_a_question_on_interest(evidence: Evidence) -> bool:
    sheet = evidence.sheet
    if not sheet.has("FIGURE"):
        return sheet.has("CUE QUERY") and evidence.stray_words <= 2 * FEW_WORDS
    tells_a_story = sheet.has("PLACE BECOME COMPOUNDED DEPRECIATE DIVIDE") or evidence.spells_out_a_scheme
    is_terse = evidence.stray_words <= FEW_WORDS and not sheet.has("NOT")
    return is_terse or (tells_a_story and sheet.has("PERCENT MONEY TIMES SHARE")) or (evidence.asks and (evidence.kinds_of_figure > 1 or sheet.has("MONEY TIMES LOAN FD SUM") or tells_a_story))


def _is_growth(evidence: Evidence) -> bool:
    sheet = evidence.sheet
    changes = sheet.has("RISE FALL LESS") or any(sheet[verb].sense for verb in sheet.where("BECOME GAIN"))
    is_steady = sheet.has("FREQUENCY NTH_YEAR SUCCESSIVE") or (sheet.has("POPULATION") and evidence.has_time)
    has_subject = sheet.has("POPULATION VALUE BUY SUM BECOME MONEY")
    return has_subject and changes and is_steady and (evidence.has_rate or sheet.has("PERCENT_SIGN")) and sheet.has("DURATION NTH_YEAR HOW_LONG POPULATION")


def _is_a_loan(evidence: Evidence) -> bool:
    sheet = evidence.sheet
    if sheet.has("GAIN") and not (sheet.has("PLACE") and len(sheet.where("PERCENT")) > 1):
        return False
    if not sheet.has("MONEY PERCENT") and (any(sheet[i].per_year > 365 for i in sheet.where("DURATION")) or sheet.has("UNSUPPORTED")):
        return False
    is_lent = sheet.has("PLACE LOAN AMOUNT INSTALMENT DOWN_PAYMENT") or (sheet.has("PRINCIPAL") and (evidence.stray_words <= 2 * FEW_WORDS))
    grows = sheet.has("BECOME TIMES GET REPAY") and sheet.has("SUM MONEY NUMBER") and sheet.has("FREQUENCY RATE SUM")
    is_owed = evidence.has_rate and (evidence.has_time or sheet.has("EARN INSTALMENT DOWN_PAYMENT"))
    is_owed = is_owed or (evidence.has_time and sheet.has("TIMES") and sheet.has("SUM LOAN PRINCIPAL") and not sheet.has("OLD"))
    is_owed = is_owed or (sheet.has("LOAN BORROW") and sheet.has("MONEY") and (sheet.has("PERCENT") or len(sheet.where("DURATION")) > 1))
    return (is_lent or grows) and is_owed and (evidence.asks or sheet.has("PLACE BECOME") or evidence.stray_words <= FEW_WORDS)


def _is_bare_figures(evidence: Evidence) -> bool:
    """ "5000 8% 3 years"."""
    return evidence.stray_words <= (1 if evidence.asks else 0) and evidence.sheet.has("PERCENT RATE") and evidence.has_time and evidence.kinds_of_figure > 1
