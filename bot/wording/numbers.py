"""Figures as a reader sees them. One that had to be rounded (half up) starts with ≈."""

from quicktions import Fraction

from bot.wording.catalogue import catalogue
from calc.steps.periods import in_whole_units
from parsing.reading import Language

ABOUT = "≈ "
PLACES = 2
MAX_EXACT_PLACES = 4
MAX_PLACES = 40
MAX_DENOMINATOR = 20
LAKH_CURRENCIES = ("₹", "")
NO_SYMBOL = "¤"
"""Stands for a currency that has no one symbol, such as the peso."""
VULGAR = {"1/2": "½", "1/3": "⅓", "2/3": "⅔", "1/4": "¼", "3/4": "¾"}
PERIODS = {1: "year", 2: "half_year", 4: "quarter", 12: "month", 52: "week", 360: "day", 365: "day", 8760: "hour"}
UNITS = {per_year: f"{period}s" for per_year, period in PERIODS.items()}


def rounded(value: Fraction, places: int = PLACES) -> Fraction:
    return Fraction(_scaled(value, places) * (-1 if value < 0 else 1), 10**places)


def fits(value: Fraction, places: int) -> bool:
    """Whether so many decimal places show it in full."""
    return not 10**places % value.denominator


def places_to_show(value: Fraction, places: int = PLACES) -> int:
    """So many, or more for a figure that they would show as nothing."""
    if not value or _scaled(value, places):
        return places
    return next((more for more in range(places, MAX_PLACES) if _scaled(value, more)), places)


def digits(value: Fraction, places: int = PLACES, currency: str = "₹", *, pad: bool = False) -> str:
    """Rounded and grouped, with no ≈ and no symbol. `pad` writes 12.5 as 12.50, but leaves 12 as it is."""
    if value.denominator == 1:
        return ("−" if value.numerator < 0 else "") + _grouped(abs(value.numerator), currency)
    whole, part = divmod(_scaled(value, places), 10**places)
    decimals = f"{part:0{places}}".rstrip("0")
    if decimals and pad:
        decimals = decimals.ljust(PLACES, "0")
    sign = "−" if value < 0 and (whole or part) else ""
    return sign + _grouped(whole, currency) + (f".{decimals}" if decimals else "")


def money(value: Fraction, currency: str = "₹", *, exact: bool = True) -> str:
    places = places_to_show(value)
    shown = currency.strip(NO_SYMBOL) + digits(abs(value), places, currency, pad=True)
    return _marked(("−" if value < 0 else "") + shown, exact and fits(value, places))


def number(value: Fraction, currency: str = "₹", *, exact: bool = True) -> str:
    """A short decimal, or a mixed fraction such as 33⅓, or else rounded. The currency only chooses the grouping."""
    if exact and fits(value, MAX_EXACT_PLACES):
        return digits(value, MAX_EXACT_PLACES, currency)
    if exact and is_mixed(value):
        return mixed(value, currency)
    return ABOUT + digits(value, places_to_show(value), currency)


def is_mixed(value: Fraction) -> bool:
    """Whether it is best written as a mixed fraction."""
    return value.denominator <= MAX_DENOMINATOR and not fits(value, MAX_EXACT_PLACES)


def mixed(value: Fraction, currency: str = "₹") -> str:
    whole, part = divmod(abs(value), 1)
    start = _grouped(whole, currency) if whole or not part else ""
    fraction = VULGAR.get(str(part), f" {part}") if part else ""
    return ("−" if value < 0 else "") + (start + fraction).strip()


def percent(value: Fraction, *, exact: bool = True) -> str:
    return number(value, exact=exact) + "%"


def rate(percent_a_year: Fraction, language: Language, per_year: Fraction | int = 1, *, exact: bool = True) -> str:
    """24 is "24% a year" or, with `per_year` 12, "2% a month"."""
    if per_year > 1 and per_year not in PERIODS:
        per_year = 1
    return per_period(percent(percent_a_year / per_year, exact=exact), language, per_year)


def per_period(shown: str, language: Language, per_year: Fraction | int) -> str:
    units = catalogue("units", language)
    if per_year in PERIODS:
        return units(f"per_{PERIODS[int(per_year)]}", figure=shown)
    return units("per_span", figure=shown, span=duration(1 / Fraction(per_year), language))


def duration(years: Fraction, language: Language, per_year: Fraction | int = 1, *, exact: bool = True) -> str:
    """In the unit that `per_year` names (12 for months); otherwise in years, with months or days if they are whole."""
    if per_year != 1 and per_year in UNITS:
        return _counted(years * per_year, language, Fraction(per_year), exact)
    if exact and (counts := in_whole_units(years)):
        return " ".join(_counted(Fraction(count), language, Fraction(unit), exact) for count, unit in counts)
    return _counted(years, language, Fraction(1), exact)


def counted(shown: str, count: Fraction, language: Language, per_year: Fraction) -> str:
    """A count of periods, already written out, with the name of the period."""
    count = Fraction(0) if "." in shown else count
    return catalogue("units", language).plural(
        UNITS[int(per_year)] if per_year in UNITS else "periods", count, count=shown
    )


def stated(label: str, shown: str) -> str:
    """Joins with "=", unless the figure brings its own ≈."""
    return f"{label} {shown}" if shown.startswith(ABOUT) else f"{label} = {shown}"


def _counted(count: Fraction, language: Language, per_year: Fraction, exact: bool) -> str:
    shown = mixed(count) if exact and count.denominator in (2, 4) else number(count, exact=exact)
    return counted(shown, count, language, per_year)


def _marked(shown: str, exact: bool) -> str:
    return shown if exact else ABOUT + shown


def _scaled(value: Fraction, places: int) -> int:
    scale: int = 10**places
    return (2 * abs(value.numerator) * scale + value.denominator) // (2 * value.denominator)


def _grouped(whole: int, currency: str) -> str:
    if currency not in LAKH_CURRENCIES or whole < 100_000:
        return f"{whole:,}"
    groups = [f"{whole % 1000:03}"]
    whole //= 1000
    while whole >= 100:
        whole, pair = divmod(whole, 100)
        groups.append(f"{pair:02}")
    return ",".join([str(whole), *reversed(groups)])
