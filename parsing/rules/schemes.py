"""Simple or compound, and how often."""

from quicktions import Fraction

from calc.model import YEARLY, Convention, Scheme
from parsing.doubt import DoubtError
from parsing.reading import Reason
from parsing.rules.noted import varies
from parsing.rules.periods import is_said_to_be_simple
from parsing.sheet import Mention, Sheet
from parsing.tokens import Kind

Plan = tuple[Scheme, Fraction]

QUARTERLY = Fraction(4)
UNSTATED = Fraction(0)
LENT_ON = (
    "(BORROW ~* FULL_STOP | [SCHEME RATE] PAR CAPITAL{0,2} BORROW [^PERCENT FULL_STOP]* AND)"
    " <lent: LEND AT PERCENT | PERCENT>"
)
FOLDED_IN = "PRINCIPAL MEIN | BECOME ~{0,2} PRINCIPAL | [INTEREST AMOUNT] ON [INTEREST SCHEME] | TOTAL EARN PERCENT"
SAID_OF_THE_INTEREST = "DURATION COMMA? IF INTEREST (IS | BECOME | INTEREST) FULL_STOP"


def read_schemes(sheet: Sheet) -> None:
    """Notes a mention for each scheme named; `per_year` is UNSTATED for compound interest with no frequency."""
    _doubt_denials(sheet)
    plans = _plans(sheet)
    plans |= _unnamed_borrowing(sheet, plans)
    has_two_frequencies = len({per_year for scheme, per_year in plans.values() if scheme is Scheme.COMPOUND}) > 1
    if_unstated = YEARLY if has_two_frequencies else UNSTATED
    last = None
    for index, (scheme, per_year) in sorted(plans.items()):
        # "Compounded yearly" is one mention; as two, it might be dealt out to two accounts.
        if last is not None and plans[last] == plans[index] and not sheet.where("FIGURE FULL_STOP", range(last, index)):
            continue
        last = index
        sheet.mentions.append(Mention(Kind.SCHEME, index, scheme, per_year=per_year or if_unstated))


def names_two_schemes(sheet: Sheet) -> bool:
    return len({token.scheme for token in sheet.tokens} - {None}) > 1


def _doubt_denials(sheet: Sheet) -> None:
    """As in "not compounded"."""
    for hit in sheet.find("NOT AT? [SCHEME COMPOUNDED INTEREST] | [SCHEME INTEREST] NOT"):
        if hit.is_unbroken and any(token.scheme or token.kind is Kind.COMPOUNDED for token in hit.matched):
            raise sheet.unplaced(*hit.span)


def _plans(sheet: Sheet) -> dict[int, Plan]:
    compound = [
        at for at, token in enumerate(sheet.tokens) if token.scheme is Scheme.COMPOUND or token.kind is Kind.COMPOUNDED
    ]
    simple = [at for at, token in enumerate(sheet.tokens) if token.scheme is Scheme.SIMPLE]
    if simple and _simple_is_only_said(sheet):
        simple = []
    # "Simple interest, payable half-yearly" is still simple.
    stated = {} if simple and not compound else _frequencies(sheet)
    compound_plans = {at: _plan_near(sheet, at, stated) for at in compound}
    return stated | dict.fromkeys(simple, (Scheme.SIMPLE, YEARLY)) | compound_plans


def _unnamed_borrowing(sheet: Sheet, plans: dict[int, Plan]) -> dict[int, Plan]:
    """In "borrows at 4%. He lends it at 6% compounded half-yearly" the scheme is the lending's alone."""
    rates, lending = sheet.where("PERCENT"), next(sheet.find(LENT_ON), None)
    if len(rates) != 2 or not plans or not lending or sheet.has("BOTH"):
        return {}
    is_the_lendings = all(at in sheet.sentence(rates[1]) and at >= lending.at("lent") for at in plans)
    if not is_the_lendings or any(scheme is Scheme.SIMPLE for scheme, _ in plans.values()):
        return {}
    sheet.conventions.add(Convention.SIMPLE_ASSUMED)
    return {rates[0]: (Scheme.SIMPLE, YEARLY)}


def _simple_is_only_said(sheet: Sheet) -> bool:
    """Where only CI − SI is spoken of, each account is compound; so is one whose interest joins its principal."""
    if any(_is_added_back(sheet, period) for period in sheet.compounding):
        return True
    if not sheet.has("EXCESS"):
        return False
    return not (sheet.given("INTEREST AMOUNT") or sheet.asked("INTEREST AMOUNT") or sheet.contains("SUM BECOME"))


def _is_added_back(sheet: Sheet, period: int) -> bool:
    if any(sheet[verb].text.startswith("मूल") for verb in sheet.where("COMPOUNDED", sheet.clause(period))):
        return sheet.has("EFFECTIVE")
    return bool(sheet.after(period, "[FOR TO IN] PRINCIPAL") or sheet.before(period, "[TO IN] PRINCIPAL AFTER?"))


def _frequencies(sheet: Sheet) -> dict[int, Plan]:
    continuous = sheet.where("CONTINUOUS") if sheet.has("COMPOUNDED") or not sheet.has("RISE FALL") else []
    stated: dict[int, Plan] = {index: (Scheme.COMPOUND, per_year) for index, per_year in sheet.compounding.items()}
    return stated | dict.fromkeys(continuous, (Scheme.CONTINUOUS, YEARLY))


def _plan_near(sheet: Sheet, index: int, stated: dict[int, Plan]) -> Plan:
    nearest = index + 1 if index + 1 in stated else sheet.nearest(index, list(stated))
    if nearest is None or (len(stated) == 1 and _is_changed_later(sheet, index, nearest)):
        return Scheme.COMPOUND, UNSTATED
    return stated[nearest]


def _is_changed_later(sheet: Sheet, index: int, frequency: int) -> bool:
    """As in "…is ₹820. What would it be if compounded half-yearly?"."""
    is_later = frequency >= sheet.sentence(index).stop and sheet.where("IF", sheet.sentence(frequency))
    if not is_later or is_said_to_be_simple(sheet):
        return False
    has_a_result = any(mention.at in sheet.sentence(index) for mention in sheet.given("INTEREST AMOUNT EXCESS"))
    if has_a_result and sheet.asked("INTEREST AMOUNT EXCESS"):
        return True
    is_compared = sheet.asked("DIFFERENCE") or any(other.at in sheet.sentence(frequency) for other in sheet.comparisons)
    return bool(is_compared) and not varies(sheet, "RATE TIME")


def plan_of(sheet: Sheet, mention: Mention | None, default: Scheme = Scheme.SIMPLE) -> Plan:
    """The scheme and its frequency, with the conventions that fill in what the text leaves out."""
    if mention and isinstance(mention.value, Scheme):
        return mention.value, mention.per_year or _usual_frequency(sheet, is_an_fd=False)
    is_paid_out = any(interest.one_period for interest in sheet.given("INTEREST") + sheet.asked("INTEREST"))
    if (sheet.has("FD") and not is_paid_out) or default is Scheme.COMPOUND:
        sheet.conventions.add(Convention.COMPOUND_ASSUMED)
        has_a_rate_a_year = any(rate.earlier for rate in sheet.given("RATE"))
        return Scheme.COMPOUND, _usual_frequency(sheet, sheet.has("FD") and not has_a_rate_a_year)
    if _hints_at_compounding(sheet):
        raise DoubtError(Reason.NO_SCHEME)
    sheet.conventions.add(Convention.SIMPLE_ASSUMED)
    return Scheme.SIMPLE, YEARLY


def _hints_at_compounding(sheet: Sheet) -> bool:
    """Something happens to the balance each year, told in words that no rule knows."""
    has_a_routine = any(sheet[at].sense == "each" and not sheet.before(at, "PERCENT") for at in sheet.where("EVERY"))
    is_folded_in = sheet.has("ADD") or sheet.contains(f"{FOLDED_IN} | {SAID_OF_THE_INTEREST}")
    is_one_account = (
        len(sheet.given("RATE")) == 1 and not sheet.has("INSTALMENT RD ANNUITY") and "deposits" not in sheet.fired
    )
    is_paid_out = sheet.given("INTEREST")
    return is_one_account and not is_paid_out and (is_folded_in or (has_a_routine and sheet.stray_words > 1))


def _usual_frequency(sheet: Sheet, is_an_fd: bool) -> Fraction:
    """A rate a month is compounded a month."""
    periods = {period for index, period in sheet.periods.items() if sheet.is_a(index, "PERCENT")}
    if len(periods) == 1 and periods != {YEARLY}:
        return periods.pop()
    sheet.conventions.add(Convention.FD_QUARTERLY if is_an_fd else Convention.YEARLY_ASSUMED)
    return QUARTERLY if is_an_fd else YEARLY
