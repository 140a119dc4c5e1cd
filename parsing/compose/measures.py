"""A number and its unit: money, percents, durations, frequencies, multiples and ratios."""

from fractions import Fraction

from calc.model import MONTHLY, Convention, Num
from parsing.compose.numbers import letter_unknown
from parsing.compose.rewrite import Rewrites, merged, retagged
from parsing.patterns import Hit
from parsing.tokens import Kind, Token

MEASURES = Rewrites()
AMOUNT = "[NUMBER NUMBER_WORD SHARE SYMBOL LETTER]"
PLAIN = "[NUMBER NUMBER_WORD SHARE]"
COLLAPSED_HALVES = {Fraction(100 * whole + 12): whole + Fraction(1, 2) for whole in range(1, 10)}
DAYS = Fraction(365)
ROMAN = ("i", "ii", "iii", "iv")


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
    return letter.kind is Kind.LETTER and letter.text not in "xyzprtnkqms" and not is_asked


@MEASURES.on(
    "OPEN IN? [CURRENCY PERCENT_SIGN] MEIN? CLOSE",
    "IN CURRENCY (?! [NUMBER SYMBOL])",
    "OPEN LETTER CLOSE (?= [EQUALS COLON])",
)
def unit_of_the_answer(hit: Hit) -> list[Token]:
    return []


@MEASURES.on(f"CURRENCY? <number: {PLAIN}> CURRENCY? PER? SAIKDA")
def rupees_per_hundred(hit: Hit) -> Token:
    return _measured(hit, Kind.PERCENT, convention=Convention.SAIKDA)


@MEASURES.on(
    f"<number: {PLAIN}> PAISE ([PER ARTICLE IN] ARTICLE? | ON EACH) CURRENCY", f"PER CURRENCY <number: {PLAIN}> PAISE"
)
def paise_per_rupee(hit: Hit) -> Token:
    return _measured(hit, Kind.PERCENT, convention=Convention.PAISE_PER_RUPEE)


@MEASURES.on("<number: NUMBER> PER <base: SCALE>")
def per_thousand(hit: Hit) -> Token:
    return _measured(hit, Kind.PERCENT, 100 / hit["base"].value)


@MEASURES.on("<sign: PERCENT_SIGN>")
def percent_per_annum(hit: Hit) -> list[Token] | None:
    return [hit["sign"], retagged(hit["sign"], Kind.EVERY)] if hit["sign"].value else None


@MEASURES.on(f"<number: {AMOUNT}> MINUS? PERCENT_SIGN+", "(?<= [AT EARN]) PERCENT_SIGN <number: NUMBER>")
def percent(hit: Hit) -> Token | None:
    return None if _is_stray_letter(hit) else _measured(hit, Kind.PERCENT)


@MEASURES.on("<first: PERCENT> <second: PERCENT>")
def repeated_percent(hit: Hit) -> Token | None:
    return merged(hit, Kind.PERCENT) if hit["first"].expr == hit["second"].expr else None


@MEASURES.on("<number: [NUMBER NUMBER_WORD]> MINUS? <often: OFTEN> (?! [INSTALMENT PAY EQUAL LOAN LEND EMI])")
def every_so_many_months(hit: Hit) -> Token | None:
    """As in "8-monthly"."""
    months = hit["number"].value
    if hit["often"].value != MONTHLY or not 1 < months <= 24 or months.denominator > 1:
        return None
    return merged(hit, Kind.OFTEN, value=MONTHLY / months)


@MEASURES.on(
    "<number: [NUMBER NUMBER_WORD]> TIMES_WORD [PER ARTICLE IN EACH] ARTICLE? <unit: UNIT>",
    "<number: TIMES> [PER ARTICLE IN EACH] ARTICLE? <unit: UNIT>",
    "<unit: UNIT> MEIN <number: [NUMBER NUMBER_WORD]> <word: TIMES_WORD>",
)
def times_a_year(hit: Hit) -> Token | None:
    number = hit["number"]
    is_growth = number.kind is Kind.TIMES and number.text not in ("twice", "thrice")
    if is_growth or not number.value or (hit.has("word") and hit["word"].text not in ("बार", "baar", "bar")):
        return None
    return merged(hit, Kind.OFTEN, value=number.value * hit["unit"].value)


@MEASURES.on(f"<number: {PLAIN}> TIMES_WORD", "<number: [NUMBER_WORD SHARE]> MINUS? [TIME TIMES_WORD] (?= [OF ITSELF])")
def multiple(hit: Hit) -> Token:
    return _measured(hit, Kind.TIMES, rival=None)


@MEASURES.on("(?<= RATIO_WORD) OF? NUMBER TO NUMBER")
def ratio_in_words(hit: Hit) -> Token | None:
    terms = tuple(token.value for token in hit.all("NUMBER"))
    return merged(hit, Kind.RATIO, terms=terms) if all(terms) else None


@MEASURES.on("NUMBER (COLON NUMBER)+ (?! [PERCENT_SIGN UNIT CURRENCY])")
def ratio(hit: Hit) -> Token | None:
    terms = tuple(token.value for token in hit.all("NUMBER"))
    return merged(hit, Kind.RATIO, terms=terms) if all(terms) and terms[0] < 1000 else None


@MEASURES.on(
    "<number: SHARE> OF? ARTICLE <unit: UNIT>",
    "<number: NUMBER> <more: AND> <unit: UNIT>",
    f"<number: {AMOUNT}> MINUS? <more: [MORE LEAST TOTAL SUCCESSIVE]>? <unit: UNIT>",
)
def duration(hit: Hit) -> list[Token] | None:
    number, unit = hit["number"], hit["unit"].value
    is_a_list = hit.has("more") and hit["more"].kind is Kind.AND and not hit["more"].hindi
    counts_payments = hit.followed_by("END [PAY INSTALMENT]") and hit["unit"].text == "year"
    if _is_stray_letter(hit) or _is_a_period_after_money(hit) or is_a_list or counts_payments:
        return None
    token = _measured(
        hit, Kind.DURATION, 1 / unit, per_year=unit, convention=Convention.YEAR_OF_365 if unit == DAYS else None
    )
    token.sense = "joined" if hit.all("MINUS") else token.sense
    if unit == 1 and number.value in COLLAPSED_HALVES:
        token.rival = COLLAPSED_HALVES[number.value]
    if not hit.has("more") or hit["more"].kind in (Kind.LEAST, Kind.TOTAL):
        return [token]
    return [retagged(hit["more"], Kind.NEXT) if hit["more"].kind in (Kind.MORE, Kind.AND) else hit["more"], token]


def _is_a_period_after_money(hit: Hit) -> bool:
    """As in "2000 महीना" is money a month."""
    return hit["unit"].text in ("महीना", "mahina") and hit["number"].value >= 100


@MEASURES.on("<first: DURATION> ([AND COMMA]? DURATION){1,2}")
def mixed_duration(hit: Hit) -> Token | None:
    parts = hit.all("DURATION")
    falling = all(b.per_year > a.per_year and b.value < 1 / a.per_year for a, b in zip(parts, parts[1:], strict=False))
    if not falling or any(part.symbol for part in parts):
        return None
    return merged(hit, Kind.DURATION, value=sum(part.value for part in parts), convention=parts[-1].convention)


@MEASURES.on("<unit: [DURATION UNIT]> AND <half: SHARE> (?! [OF CAPITAL])")
def and_a_half(hit: Hit) -> Token | None:
    """As in "A year and a half"."""
    unit = hit["unit"]
    per_year = unit.per_year if unit.kind is Kind.DURATION else unit.value
    whole = unit.value if unit.kind is Kind.DURATION else 1 / per_year
    if hit["half"].text != "half" or (
        hit.tokens[hit.span.stop :][:1] and hit.tokens[hit.span.stop].kind in (Kind.IN, Kind.AT)
    ):
        return None
    return merged(hit, Kind.DURATION, value=whole + 1 / per_year / 2, per_year=per_year)


@MEASURES.on(
    f"<currency: CURRENCY> [STOP COLON]? <number: {AMOUNT}> (CURRENCY (?! NUMBER))?",
    f"<number: {AMOUNT}> <currency: CURRENCY>",
)
def money(hit: Hit) -> Token | None:
    if _is_stray_letter(hit) or _closes_the_number_before(hit):
        return None
    return _measured(hit, Kind.MONEY, currency=hit["currency"].currency)


def _closes_the_number_before(hit: Hit) -> bool:
    """In "500 रुपये 600 रुपये" the first mark belongs to 500."""
    currency, start = hit["currency"], hit.span.start
    if hit.at("currency") != start:
        return False
    follows_number = start > 0 and hit.tokens[start - 1].kind in (
        Kind.NUMBER,
        Kind.NUMBER_WORD,
        Kind.SYMBOL,
        Kind.LETTER,
    )
    is_a_word = currency.hindi and len(currency.text) > 3
    return (follows_number and is_a_word) or (hit["number"].kind is Kind.NUMBER_WORD and currency.hindi)


@MEASURES.on("<first: MONEY> MINUS <second: MONEY>")
def repeated_sum(hit: Hit) -> list[Token] | None:
    """Hindi says "₹500-₹500" for ₹500 each."""
    is_twice = hit["first"].expr == hit["second"].expr
    return [merged(hit, Kind.MONEY)] if is_twice else None


@MEASURES.on("<number: MONEY> (PER | ON PER) <base: [MONEY NUMBER]>")
def rupees_on_a_hundred(hit: Hit) -> Token | None:
    return _measured(hit, Kind.PERCENT) if hit["base"].value == 100 else None


@MEASURES.on("(?<= KA) <nth: ORDINAL> PART")
def nth_part(hit: Hit) -> Token | None:
    """As in "दाम का दसवाँ हिस्सा"."""
    return merged(hit, Kind.SHARE, value=1 / hit["nth"].value) if hit["nth"].value > 3 else None


@MEASURES.on("<rupees: MONEY>? AND? <number: NUMBER> PAISE")
def paise(hit: Hit) -> Token | None:
    if hit["number"].value >= 100:
        return _measured(hit, Kind.MONEY) if hit.matched[-1].hindi and not hit.has("rupees") else None
    return merged(hit, Kind.MONEY, value=(hit["rupees"].value if hit.has("rupees") else 0) + hit["number"].value / 100)


@MEASURES.on("((?<= [END START] OF) | (?<= END)) <each: EACH> <of: OF> NEXT? <term: DURATION>")
def each_of_so_many_years(hit: Hit) -> list[Token]:
    every = retagged(hit["each"], Kind.EVERY, value=hit["term"].per_year)
    return [every, retagged(hit["of"], Kind.FOR), hit["term"]]


@MEASURES.on("[PER EACH] [NEXT AFTER] <unit: UNIT>")
def each_later_year(hit: Hit) -> Token:
    return merged(hit, Kind.EVERY, value=hit["unit"].value, sense="later")


@MEASURES.on(
    "[PER EACH] <period: [UNIT DURATION OFTEN EVERY]>",
    "(?<= [PERCENT MONEY INTEREST FLAT]) ARTICLE <period: UNIT> (?! [AFTER AGO])",
    "(?<= PERCENT) <period: UNIT> KA?",
    "(?<! [ORDINAL AGO NEXT]) <period: UNIT> KA (?= PERCENT)",
)
def per_period(hit: Hit) -> Token | None:
    period = hit["period"]
    if not period.value:
        return None
    return merged(hit, Kind.EVERY, value=1 / period.value if period.kind is Kind.DURATION else period.value)


@MEASURES.on("(?<= [MONEY NUMBER]) <period: UNIT> (?! [END MEIN KA])")
def money_a_month(hit: Hit) -> Token | None:
    return merged(hit, Kind.EVERY) if hit["period"].hindi else None


@MEASURES.on("<ago: AGO> (?= [UNIT DURATION PART CAPITAL AND COMMA] | KA PERCENT | WORD [PAR MEIN SE] | KA ~* ORDINAL)")
def pehle_as_first(hit: Hit) -> Token | None:
    """पहले is "ago" after a duration, and "first" before one."""
    start = hit.span.start
    follows_duration = start > 0 and hit.tokens[start - 1].kind is Kind.DURATION
    return None if follows_duration or not hit["ago"].hindi else merged(hit, Kind.ORDINAL, value=Fraction(1))


@MEASURES.on("[LETTER WORD] (?= ([COMMA AND]{1,2} WORD)* UNIT)")
def roman_ordinal(hit: Hit) -> Token | None:
    if hit.first.text not in ROMAN or not any(token.text == "ii" for token in hit.tokens):
        return None
    return merged(hit, Kind.ORDINAL, value=Fraction(ROMAN.index(hit.first.text) + 1))


@MEASURES.on(
    "(ORDINAL [COMMA AND]{0,2})* ORDINAL MINUS? <unit: UNIT>",
    "(?<! [NUMBER PER]) <unit: UNIT> NUMBER (?= [COMMA AND STOP CLOSE COLON] | $)",
    "(?<= [IN OF]) <unit: UNIT> NUMBER_WORD",
)
def nth_year(hit: Hit) -> list[Token] | None:
    unit = hit["unit"]
    places = hit.all("ORDINAL NUMBER NUMBER_WORD")
    if any(not 0 < place.value < 100 or place.value.denominator > 1 for place in places):
        return None
    return [
        retagged(
            token, Kind.NTH_YEAR, value=token.value / unit.value, per_year=unit.value, end=max(token.end, unit.end)
        )
        if token in places
        else token
        for token in hit.matched
        if token.kind not in (Kind.UNIT, Kind.MINUS)
    ]


@MEASURES.on("(<bare: [NUMBER NUMBER_WORD]> [COMMA AND]{1,2})+ <last: [DURATION PERCENT]>")
def unit_shared_by_a_list(hit: Hit) -> list[Token] | None:
    """As in "3, 4 and 5 years"."""
    last = hit["last"]
    bare = hit.all("NUMBER NUMBER_WORD")
    labelled = hit.span.start > 0 and hit.tokens[hit.span.start - 1].kind in (
        Kind.EQUALS,
        Kind.RATE,
        Kind.TIME,
        Kind.LETTER,
    )
    labelled = labelled or hit.preceded_by("NEXT")
    if (
        labelled
        or not hit.all("AND")
        or any(token.value >= 50 or (token.text == "one" and last.kind is Kind.PERCENT) for token in bare)
    ):
        return None
    scale = 1 / last.per_year
    return [
        retagged(t, last.kind, value=t.value * scale, per_year=last.per_year) if t in bare else t for t in hit.matched
    ]


@MEASURES.on("<age: DURATION> MINUS? OLD", "OLD [OF IS]? <age: [DURATION NUMBER]>")
def age(hit: Hit) -> Token | None:
    return merged(hit, Kind.AGE, hit["age"]) if hit["age"].value < 100 else None


@MEASURES.on(
    "<number: [NUMBER NUMBER_WORD]> (?= [EQUAL OTHER SAME]{0,2} OFTEN? [EQUAL SAME]? [INSTALMENT PART EMI])",
    "<number: NUMBER> (?= (EQUAL OFTEN? | OFTEN EQUAL?) PAY)",
    "<number: NUMBER_WORD>",
)
def count(hit: Hit) -> Token | None:
    number = hit["number"].value
    return merged(hit, Kind.COUNT) if number.denominator == 1 and number <= 600 else None
