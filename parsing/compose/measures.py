"""A number and its unit: money, percents, durations, multiples and ratios."""

from itertools import pairwise

from quicktions import Fraction

from calc.model import MONTHLY, Convention, Num
from parsing.compose.rewrite import Rewrites, merged, retagged
from parsing.compose.symbols import letter_unknown
from parsing.patterns import Hit
from parsing.tokens import Kind, Token

MEASURES = Rewrites()
AMOUNT = "[NUMBER NUMBER_WORD SHARE SYMBOL LETTER]"
PLAIN = "[NUMBER NUMBER_WORD SHARE]"
# Copying flattens 2½ into 212.
COLLAPSED_HALVES = {Fraction(100 * whole + 12): whole + Fraction(1, 2) for whole in range(1, 10)}
DAYS = Fraction(365)
FIGURE_LETTERS = "xyzprtnkqms"
MOST_MONTHS_APART = 24
RATIO_TERM_LIMIT = 1000
PAISE_PER_RUPEE = 100
ROUND_SUMS = (1, 10, 50, 200, 500, 1000)


def _measured(hit: Hit, kind: Kind, scale: Fraction = Fraction(1), **changes: object) -> Token:
    number = hit["number"]
    symbol = letter_unknown(number) if number.kind is Kind.LETTER else number.symbol
    if symbol and scale != 1:
        symbol = symbol * Num(scale)
    rival = number.rival and number.rival * scale
    return merged(hit, kind, number, **{"value": number.value * scale, "symbol": symbol, "rival": rival, **changes})


def _is_stray_letter(hit: Hit) -> bool:
    letter = hit["number"]
    is_asked = hit.has("currency") and sum(token.text == letter.text for token in hit.tokens) > 1
    is_asked = is_asked or (hit.matched[-1].text == "%" and hit.matched[-1].start == letter.end)
    return letter.kind is Kind.LETTER and letter.text not in FIGURE_LETTERS and not is_asked


@MEASURES.on(
    "OPEN IN? [CURRENCY PERCENT_SIGN] MEIN? CLOSE",
    "IN CURRENCY (?! [NUMBER SYMBOL])",
    "OPEN LETTER CLOSE (?= [EQUALS COLON])",
)
def unit_of_the_answer(hit: Hit) -> list[Token]:
    """As in "the interest (in ₹)"."""
    return []


@MEASURES.on("(?<= NUMBER) <open: OPEN> [SIMPLE COMPOUND] INTEREST CLOSE")
def scheme_in_brackets(hit: Hit) -> list[Token] | None:
    """In "amounted to ₹5,750 (simple interest)" the figure is no interest."""
    is_reached = hit.preceded_by("BECOME TO? CURRENCY? NUMBER")
    return [retagged(hit["open"], Kind.AT), *hit.matched[1:-1]] if is_reached else None


@MEASURES.on(f"CURRENCY? <number: {PLAIN}> CURRENCY? PER? SAIKDA")
def rupees_per_hundred(hit: Hit) -> Token:
    """As in "2 रुपये सैकड़ा"."""
    return _measured(hit, Kind.PERCENT, convention=Convention.SAIKDA)


@MEASURES.on(f"CURRENCY? <number: {PLAIN}> <unit: [CURRENCY PAISE]> <hundred: PERCENT_SIGN> CURRENCY?")
def money_per_hundred(hit: Hit) -> Token | None:
    """As in "3 rupees per hundred"."""
    scale = Fraction(1, PAISE_PER_RUPEE if hit["unit"].kind is Kind.PAISE else 1)
    return _measured(hit, Kind.PERCENT, scale) if hit["hundred"].text == "per hundred" else None


@MEASURES.on(
    f"<number: {PLAIN}> PAISE ([PER ARTICLE IN] ARTICLE? | ON EACH?) CURRENCY (?! NUMBER)",
    f"PER CURRENCY <number: {PLAIN}> PAISE",
)
def paise_per_rupee(hit: Hit) -> Token:
    """As in "5 paise per rupee"."""
    return _measured(hit, Kind.PERCENT, convention=Convention.PAISE_PER_RUPEE)


@MEASURES.on("<number: NUMBER> PER <base: SCALE>", "(?<! NUMBER) PER <base: SCALE> <number: NUMBER>")
def per_thousand(hit: Hit) -> Token:
    """As in "25 per thousand"."""
    return _measured(hit, Kind.PERCENT, 100 / hit["base"].value)


@MEASURES.on("<sign: PERCENT_SIGN>")
def percent_per_annum(hit: Hit) -> list[Token] | None:
    return [hit["sign"], retagged(hit["sign"], Kind.EVERY)] if hit["sign"].value else None


@MEASURES.on(
    f"<number: {AMOUNT}> (MINUS | (?<= SHARE) OF? ARTICLE)? PERCENT_SIGN+",
    "(?<= [AT EARN OF PAY RATE]) PERCENT_SIGN <number: NUMBER>",
)
def percent(hit: Hit) -> Token | None:
    """As in "8%"."""
    is_a_misread_sign = hit.first.kind is Kind.PERCENT_SIGN and hit["number"].value >= 100
    return (
        None
        if _is_stray_letter(hit) or is_a_misread_sign
        else _measured(hit, Kind.PERCENT, sense=hit.matched[-1].sense)
    )


@MEASURES.on("<first: PERCENT> MINUS? <second: PERCENT>")
def repeated_percent(hit: Hit) -> Token | None:
    """As in "8% 8%"."""
    return merged(hit, Kind.PERCENT) if hit["first"].expr == hit["second"].expr else None


@MEASURES.on("<number: [NUMBER NUMBER_WORD]> MINUS? <often: OFTEN> (?! [INSTALMENT PAY EQUAL LOAN LEND EMI])")
def every_so_many_months(hit: Hit) -> Token | None:
    """As in "8-monthly"."""
    months = hit["number"].value
    if (
        hit["often"].value != MONTHLY
        or not 1 < months <= MOST_MONTHS_APART
        or (months.denominator > 1 and not hit.all("MINUS"))
    ):
        return None
    return merged(hit, Kind.OFTEN, value=MONTHLY / months)


@MEASURES.on(
    "<number: [NUMBER NUMBER_WORD]> TIMES_WORD [PER ARTICLE IN EACH] ARTICLE? <unit: UNIT>",
    "<number: TIMES> [PER ARTICLE IN EACH] ARTICLE? <unit: UNIT>",
    "<unit: UNIT> MEIN <number: [NUMBER NUMBER_WORD]> <word: TIMES_WORD>",
)
def times_a_year(hit: Hit) -> Token | None:
    """As in "4 times a year"."""
    number = hit["number"]
    is_growth = number.kind is Kind.TIMES and number.text not in ("twice", "thrice")
    is_a_multiple = hit.has("word") and hit["word"].text not in ("बार", "baar", "bar")
    if is_growth or is_a_multiple or not number.value:
        return None
    return merged(hit, Kind.OFTEN, value=number.value * hit["unit"].value)


@MEASURES.on(
    f"<number: {PLAIN}> MINUS? TIMES_WORD",
    "<number: [NUMBER_WORD SHARE]> MINUS? [TIME TIMES_WORD] (?= [OF ITSELF])",
    "(?<= BECOME) <number: NUMBER> TIME (?! [EQUALS COLON NUMBER NUMBER_WORD])",
)
def multiple(hit: Hit) -> Token:
    """As in "3 times"."""
    return _measured(hit, Kind.TIMES, rival=None)


@MEASURES.on("(?<= RATIO_WORD) OF? NUMBER TO NUMBER")
def ratio_in_words(hit: Hit) -> Token | None:
    """As in "the ratio of 2 to 3"."""
    terms = tuple(token.value for token in hit.all("NUMBER"))
    return merged(hit, Kind.RATIO, terms=terms) if all(terms) else None


@MEASURES.on("NUMBER (COLON NUMBER)+ (?! [PERCENT_SIGN UNIT CURRENCY])")
def ratio(hit: Hit) -> Token | None:
    """As in "2 : 3"."""
    terms = tuple(token.value for token in hit.all("NUMBER"))
    return merged(hit, Kind.RATIO, terms=terms) if all(terms) and terms[0] < RATIO_TERM_LIMIT else None


@MEASURES.on(
    "<number: SHARE> OF? ARTICLE <unit: UNIT>",
    "<number: NUMBER> <more: AND> <unit: UNIT>",
    f"<number: {AMOUNT}> MINUS? <more: [MORE LEAST TOTAL SUCCESSIVE]>? <unit: UNIT>",
)
def duration(hit: Hit) -> list[Token] | None:
    """As in "3 more years"."""
    is_a_list = hit.has("more") and hit["more"].kind is Kind.AND and not hit["more"].hindi
    counts_payments = hit.followed_by("END [PAY INSTALMENT]") and hit["unit"].text == "year"
    if any((is_a_list, counts_payments, _is_stray_letter(hit), _is_a_period_after_money(hit))):
        return None
    length = _length_of_time(hit)
    if hit.all("MORE AND"):
        return [retagged(hit["more"], Kind.NEXT), length]
    return [*hit.all("SUCCESSIVE"), length]


def _length_of_time(hit: Hit) -> Token:
    number, unit = hit["number"], hit["unit"].value
    convention = Convention.YEAR_OF_365 if unit == DAYS else None
    token = _measured(hit, Kind.DURATION, 1 / unit, per_year=unit, convention=convention)
    if hit.all("MINUS"):
        token.sense = "joined"
    if unit == 1 and number.value in COLLAPSED_HALVES:
        token.rival = COLLAPSED_HALVES[number.value]
    return token


def _is_a_period_after_money(hit: Hit) -> bool:
    """In "2000 महीना" the number is money a month."""
    return hit["unit"].text in ("महीना", "mahina") and hit["number"].value >= 100


@MEASURES.on("<first: DURATION> ([AND COMMA]? DURATION){1,2}")
def mixed_duration(hit: Hit) -> Token | None:
    """As in "2 years and 6 months"."""
    parts = hit.all("DURATION")
    falling = all(b.per_year > a.per_year and b.value < 1 / a.per_year for a, b in pairwise(parts))
    if not falling or any(part.symbol for part in parts):
        return None
    return merged(hit, Kind.DURATION, value=sum(part.value for part in parts), convention=parts[-1].convention)


@MEASURES.on("<unit: [DURATION UNIT]> AND <half: SHARE> (?! [OF CAPITAL AS])")
def and_a_half(hit: Hit) -> Token | None:
    """As in "a year and a half"."""
    unit = hit["unit"]
    per_year = unit.per_year if unit.kind is Kind.DURATION else unit.value
    whole = unit.value if unit.kind is Kind.DURATION else 1 / per_year
    if hit["half"].text != "half" or (hit.followed_by("[IN AT]") and hit.elsewhere("SHARE REST")):
        return None
    return merged(hit, Kind.DURATION, value=whole + 1 / per_year / 2, per_year=per_year)


@MEASURES.on("(<whole: DURATION> | ARTICLE <year: UNIT>) AND ARTICLE <unit: UNIT> (?! [AFTER AGO])")
def and_a_quarter(hit: Hit) -> Token | None:
    """As in "a year and a quarter" and "2 years and a month"."""
    first, unit = hit["whole" if hit.has("whole") else "year"], hit["unit"].value
    per_year, whole = (first.per_year, first.value) if hit.has("whole") else (first.value, 1 / first.value)
    return merged(hit, Kind.DURATION, value=whole + 1 / unit) if per_year == 1 < unit else None


@MEASURES.on(
    f"<currency: CURRENCY> [STOP COLON]? <number: {AMOUNT}> (CURRENCY (?! NUMBER))?",
    f"<number: {AMOUNT}> <currency: CURRENCY>",
)
def money(hit: Hit) -> Token | None:
    """As in "₹500"."""
    if _is_stray_letter(hit) or _closes_the_number_before(hit):
        return None
    return _measured(hit, Kind.MONEY, currency=hit["currency"].currency, filler=hit.first.filler)


def _closes_the_number_before(hit: Hit) -> bool:
    """In "500 रुपये 600 रुपये" the first mark belongs to 500."""
    currency = hit["currency"]
    if hit.at("currency") != hit.span.start:
        return False
    if not currency.hindi:
        return hit.preceded_by("NUMBER") and hit.followed_by("PAISE")
    if hit["number"].kind is Kind.NUMBER_WORD:
        return True
    is_spelt_out = len(currency.text) > 3
    return is_spelt_out and hit.preceded_by("[NUMBER NUMBER_WORD SYMBOL LETTER]")


@MEASURES.on("<first: MONEY> MINUS <second: [MONEY NUMBER]>")
def repeated_sum(hit: Hit) -> list[Token] | None:
    """Hindi says "₹500-₹500" for ₹500 each."""
    is_twice = hit["first"].expr == hit["second"].expr
    return [merged(hit, Kind.MONEY, sense="each")] if is_twice else None


@MEASURES.on("<number: NUMBER> PART? (?= OF [PRINCIPAL SUM ITSELF FULL_STOP])")
def share_as_a_decimal(hit: Hit) -> Token | None:
    """As in "0.36 of the principal"."""
    return _measured(hit, Kind.SHARE) if 0 < hit["number"].value < 1 else None


@MEASURES.on("(?<= KA) <nth: ORDINAL> PART", "(?<= SHARE PERCENT PAR COMMA) <nth: ORDINAL> PART")
def nth_part(hit: Hit) -> Token | None:
    """As in "दाम का दसवाँ हिस्सा"."""
    return merged(hit, Kind.SHARE, value=1 / hit["nth"].value) if hit["nth"].value > 3 else None


@MEASURES.on("<rupees: MONEY>? AND? <number: NUMBER> PAISE")
def paise(hit: Hit) -> Token | None:
    """As in "₹12 and 50 paise"."""
    number = hit["number"].value
    if number >= PAISE_PER_RUPEE:
        means_money = hit.matched[-1].hindi and not hit.has("rupees")
        return _measured(hit, Kind.MONEY) if means_money else None
    rupees = hit["rupees"].value if hit.has("rupees") else 0
    return merged(hit, Kind.MONEY, value=rupees + number / PAISE_PER_RUPEE)


@MEASURES.on("<number: MONEY> (AS? INTEREST)? [ON FOR]? PER <base: [MONEY NUMBER]> <period: [FOR IN] ARTICLE UNIT>?")
def rupees_on_a_hundred(hit: Hit) -> list[Token] | None:
    """As in "₹2 per ₹100"."""
    period = [retagged(hit.matched[-1], Kind.EVERY)] if hit.has("period") else []
    base = hit["base"]
    is_a_round_sum = base.value == 100 or (base.kind is Kind.MONEY and base.value in ROUND_SUMS)
    return [_measured(hit, Kind.PERCENT, 100 / base.value, currency=""), *period] if is_a_round_sum else None
