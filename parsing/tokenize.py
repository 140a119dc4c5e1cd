"""From text to the tokens that rules read."""

from parsing.asides import without_asides
from parsing.clean import clean
from parsing.compose.arithmetic import ARITHMETIC
from parsing.compose.balances import BALANCES
from parsing.compose.compounding import COMPOUNDING
from parsing.compose.counting import COUNTING
from parsing.compose.dates import DATES
from parsing.compose.endings import ENDINGS
from parsing.compose.excess import EXCESS
from parsing.compose.hindi import HINDI
from parsing.compose.hindi_verbs import HINDI_VERBS
from parsing.compose.idle import IDLE
from parsing.compose.incidentals import INCIDENTALS
from parsing.compose.interest import INTEREST
from parsing.compose.letters import LETTERS
from parsing.compose.loose_english import LOOSE_ENGLISH
from parsing.compose.measures import MEASURES
from parsing.compose.numbers import NUMBERS
from parsing.compose.paraphrases import PARAPHRASES
from parsing.compose.payments import PAYMENTS
from parsing.compose.pronouns import PRONOUNS
from parsing.compose.schedules import SCHEDULES
from parsing.compose.senses import SENSES
from parsing.compose.sentences import SENTENCES
from parsing.compose.shorthand import SHORTHAND
from parsing.compose.symbols import SYMBOLS
from parsing.compose.tables import TABLES
from parsing.compose.terms import TERMS
from parsing.compose.translated_hindi import TRANSLATED_HINDI
from parsing.compose.verbs import VERBS
from parsing.compose.with_or_without import WITH_OR_WITHOUT
from parsing.compose.word_order import WORD_ORDER
from parsing.compose.year_ends import YEAR_ENDS
from parsing.language import detect
from parsing.patterns import kinds
from parsing.reading import Language
from parsing.scan import scan
from parsing.text import Text
from parsing.tokens import Kind, Token

FIGURES = DATES + NUMBERS + SYMBOLS + MEASURES + COUNTING + LETTERS
NOISE = SENTENCES + TRANSLATED_HINDI + HINDI_VERBS + HINDI + LOOSE_ENGLISH + INCIDENTALS + IDLE + PRONOUNS + WORD_ORDER
MEANINGS = WITH_OR_WITHOUT + PARAPHRASES + SENSES + VERBS + BALANCES + ARITHMETIC + PAYMENTS + SCHEDULES + COMPOUNDING
WORDS = NOISE + MEANINGS + TERMS + TABLES + EXCESS + INTEREST + YEAR_ENDS + ENDINGS
UNPLACED_WORDS = kinds("WORD ARTICLE LETTER MONTH_NAME POINT")


def tokenize(text: str) -> list[Token]:
    """Raises DoubtError on a figure that cannot be read, such as a range."""
    cleaned = without_asides(clean(text))
    return composed(scanned(cleaned), [])


def scanned(text: Text) -> list[Token]:
    return scan(text, hinglish=detect(text.chars) is not Language.EN)


def composed(tokens: list[Token], fired: list[str], doubting: bool = True) -> list[Token]:
    tokens = SHORTHAND.apply(FIGURES.apply(tokens, fired, doubting), fired, doubting)
    return WORDS.apply(_without_plain_words(tokens), fired, doubting)


def _without_plain_words(tokens: list[Token]) -> list[Token]:
    """Words that no lexicon lists move into the next token's `words`. A full stop is added to hold the last ones."""
    end = tokens[-1].end if tokens else 0
    kept, words = [], []
    for token in [*tokens, Token(Kind.STOP, end, end, "")]:
        if token.kind in UNPLACED_WORDS:
            words.append(token.text)
        elif token.kind not in (Kind.OPEN, Kind.CLOSE):
            token.words = tuple(words)
            kept.append(token)
            words = []
    return kept
