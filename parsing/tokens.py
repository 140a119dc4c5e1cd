"""The typed tokens that all three languages are read into."""

from dataclasses import dataclass
from datetime import date
from enum import Enum, auto

from quicktions import Fraction

from calc.model import YEARLY, Convention, Expr, Num, Scheme

PLURAL_ENDINGS = ("s", "ों", "ो")


class Kind(Enum):
    __hash__ = object.__hash__  # Enum's own is Python code, and a question hashes a thousand kinds

    # Pieces of figures
    NUMBER = auto()
    NUMBER_WORD = auto()
    SCALE = auto()  # thousand, lakh
    OFFSET = auto()  # सवा, साढ़े, पौने
    DENOMINATOR = auto()  # thirds, चौथाई
    CURRENCY = auto()
    PAISE = auto()
    PERCENT_SIGN = auto()
    SAIKDA = auto()
    UNIT = auto()  # of time; its value is how many make a year
    POINT = auto()  # "4 point 5"
    PER = auto()
    TIMES_WORD = auto()
    MONTH_NAME = auto()
    LETTER = auto()
    ARTICLE = auto()
    SYMBOL = auto()  # (x + 2)

    # Figures
    COUNT = auto()  # the "two" of "two parts"
    MONEY = auto()
    PERCENT = auto()
    DURATION = auto()
    DATE = auto()
    TIMES = auto()
    SHARE = auto()
    RATIO = auto()
    ORDINAL = auto()
    NTH_YEAR = auto()
    AGE = auto()
    EVERY = auto()  # per month: names the period of a rate or a payment
    OFTEN = auto()  # monthly: may also name the compounding

    # Quantities by name
    INTEREST = auto()
    EXCESS = auto()  # CI − SI
    PRINCIPAL = auto()
    LOAN = auto()  # loan, deposit: the principal, or the account that grows
    SUM = auto()  # money, राशि: the principal or the amount
    AMOUNT = auto()
    RATE = auto()
    TIME = auto()
    VALUE = auto()
    POPULATION = auto()
    INSTALMENT = auto()
    DIFFERENCE = auto()
    GAIN = auto()
    RATIO_WORD = auto()
    DISCOUNT = auto()  # true discount, banker's discount, banker's gain

    # Schemes
    SIMPLE = auto()
    COMPOUND = auto()
    COMPOUNDED = auto()
    PAYABLE = auto()
    CONTINUOUS = auto()
    SCHEME = auto()  # "at simple interest": names the scheme and no quantity
    FD = auto()
    RD = auto()
    ANNUITY = auto()
    EMI = auto()
    FLAT = auto()
    REDUCING = auto()
    EFFECTIVE = auto()
    DEPRECIATE = auto()
    RULE_OF_72 = auto()

    # Verbs
    LEND = auto()
    BORROW = auto()
    BECOME = auto()
    GET = auto()
    PAY = auto()
    REPAY = auto()
    EARN = auto()
    OWE = auto()
    IS = auto()
    BUY = auto()
    ADD = auto()
    WITHDRAW = auto()
    DIVIDE = auto()
    RISE = auto()
    FALL = auto()
    SWAP = auto()

    # Asking
    FIND = auto()
    WHAT = auto()
    HOW_MUCH = auto()
    HOW_LONG = auto()
    BLANK = auto()

    # Relations
    MORE = auto()
    LESS = auto()
    THAN = auto()
    SAME = auto()
    EQUAL = auto()
    CERTAIN = auto()
    OTHER = auto()
    ITSELF = auto()
    TOTAL = auto()
    BOTH = auto()
    EACH = auto()
    PART = auto()
    REST = auto()
    RESPECTIVELY = auto()
    INSTEAD = auto()
    AVERAGE = auto()
    LEAST = auto()
    YOUNGER = auto()
    ELDER = auto()
    OLD = auto()
    INCLUDING = auto()
    NOT = auto()
    CASH = auto()
    DOWN_PAYMENT = auto()
    FEE = auto()
    TAX = auto()
    DEDUCT = auto()
    DUE = auto()

    # Time
    AFTER = auto()
    AGO = auto()
    NOW = auto()
    ORIGINAL = auto()
    END = auto()
    START = auto()
    NEXT = auto()
    NEW = auto()
    SUCCESSIVE = auto()

    # Prepositions, then Hindi's postpositions
    ON = auto()
    AT = auto()
    FOR = auto()
    IN = auto()
    OF = auto()
    TO = auto()
    BY = auto()
    FROM = auto()
    AS = auto()
    PAR = auto()
    SE = auto()
    KA = auto()
    MEIN = auto()
    KO = auto()

    # Joints and signs
    AND = auto()
    OR = auto()
    IF = auto()
    THEN = auto()
    WHILE = auto()
    COMMA = auto()
    STOP = auto()
    QUERY = auto()
    COLON = auto()
    EQUALS = auto()
    PLUS = auto()
    MINUS = auto()
    OPEN = auto()
    CLOSE = auto()

    # The rest
    UNSUPPORTED = auto()  # changes the maths in a way that no rule knows
    FOREIGN = auto()  # belongs to another subject
    FILLER = auto()
    WORD = auto()


@dataclass(slots=True)
class Token:
    kind: Kind
    start: int
    end: int
    text: str
    value: Fraction = Fraction(0)
    hindi: bool = False
    """A Hindi word follows what it governs; an English one comes before it."""
    sense: str = ""
    """A finer meaning from the lexicon, such as "equal" on an IS."""
    per_year: Fraction = YEARLY
    """The unit of a duration, or the period of a percent."""
    symbol: Expr | None = None
    """Stands for `value` where the figure holds a letter."""
    rival: Fraction | None = None
    """Another way to read the digits: 21/2 may be 2½."""
    scheme: Scheme | None = None
    currency: str = ""
    day: date | None = None
    terms: tuple[Fraction, ...] = ()
    convention: Convention | None = None
    filler: str = ""
    """The small word dropped just before it: "the" opens a phrase, and "he" or "should" marks a verb."""
    words: tuple[str, ...] = ()
    """Unlisted words just before the token, names among them."""

    @property
    def follows_the(self) -> bool:
        return self.filler == "the"

    @property
    def is_wala(self) -> bool:
        """The lexicon lists वाला with का, but it means "the one with"."""
        return self.text.startswith(("वाल", "wal"))

    @property
    def is_hota(self) -> bool:
        """The form of "to be" that tells a habit or a supposition."""
        return self.text in ("होता", "होती", "होते")

    @property
    def expr(self) -> Expr:
        return self.symbol or Num(self.value, self.per_year)
