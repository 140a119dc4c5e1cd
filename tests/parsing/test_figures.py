from datetime import date

import pytest
from quicktions import Fraction

from parsing.tokenize import tokenize
from parsing.tokens import Kind

HINDI_NUMBERS = """
एक दो तीन चार पाँच छह सात आठ नौ दस ग्यारह बारह तेरह चौदह पंद्रह सोलह सत्रह अठारह उन्नीस बीस इक्कीस बाईस तेईस चौबीस पच्चीस छब्बीस
सत्ताईस अट्ठाईस उनतीस तीस इकतीस बत्तीस तैंतीस चौंतीस पैंतीस छत्तीस सैंतीस अड़तीस उनतालीस चालीस इकतालीस बयालीस तैंतालीस चौवालीस
पैंतालीस छियालीस सैंतालीस अड़तालीस उनचास पचास इक्यावन बावन तिरपन चौवन पचपन छप्पन सत्तावन अट्ठावन उनसठ साठ इकसठ बासठ तिरसठ चौंसठ
पैंसठ छियासठ सड़सठ अड़सठ उनहत्तर सत्तर इकहत्तर बहत्तर तिहत्तर चौहत्तर पचहत्तर छिहत्तर सतहत्तर अठहत्तर उन्यासी अस्सी इक्यासी बयासी
तिरासी चौरासी पचासी छियासी सत्तासी अट्ठासी नवासी नब्बे इक्यानवे बानवे तिरानवे चौरानवे पचानवे छियानवे सत्तानवे अट्ठानवे निन्यानवे
"""


def only(text, *kinds):
    (token,) = (token for token in tokenize(text) if token.kind in kinds)
    return token


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("₹1,25,000", 125000),
        ("Rs. 125,000.50", "125000.5"),
        ("Rs 7400/-", 7400),
        ("INR 9k", 9000),
        ("2.5 lakh rupees", 250000),
        ("1 crore 20 lakh", 12000000),
        ("three lakh forty-five thousand rupees", 345000),
        ("४५०० रु", 4500),
        ("रु0 640", 640),
        ("डेढ़ लाख", 150000),
        ("ढाई हज़ार", 2500),
        ("सवा लाख", 125000),
        ("साढ़े तीन हजार", 3500),
        ("पौने दो लाख", 175000),
        ("bhai sadhe char hazar rupaye", 4500),
        ("dedh lakh ka byaj", 150000),
        ("rs . 1 , 40,000", 140000),
        ("Rs 34OO", 3400),
        ("12 rupees 50 paise", "12.5"),
        ("$\\text{Rs } 8{,}100$", 8100),
    ],
)
def test_money(text, value):
    assert only(text, Kind.MONEY, Kind.NUMBER).value == Fraction(value)


@pytest.mark.parametrize(("number", "word"), list(enumerate(HINDI_NUMBERS.split(), 1)))
def test_every_hindi_number_to_ninety_nine(number, word):
    assert only(f"{word} हजार रुपये", Kind.MONEY).value == number * 1000


@pytest.mark.parametrize(("text", "currency"), [("Rs 5", "₹"), ("$5", "$"), ("5 pounds", "£"), ("€5", "€")])
def test_currency(text, currency):
    assert only(text, Kind.MONEY).currency == currency


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("7.25%", "7.25"),
        ("6¼ per cent", "6.25"),
        ("8 1/3 %", "25/3"),
        ("8(1/3)%", "25/3"),
        ("162/3%", "50/3"),
        ("$7\\frac{1}{2}\\%$", "7.5"),
        ("twelve and a half percent", "12.5"),
        ("4 point 5 percent", "4.5"),
        ("9 pcpa", 9),
        ("साढ़े सात प्रतिशत", "7.5"),
        ("3 rupaye saikda", 3),
        ("6 paise per rupee", 6),
        ("प्रति रुपया 2 पैसे", 2),
        ("Rs 9 on every Rs 100", 9),
        ("25 per thousand", "2.5"),
    ],
)
def test_percent(text, value):
    assert only(text, Kind.PERCENT).value == Fraction(value)


@pytest.mark.parametrize(
    ("text", "years"),
    [
        ("4y", 4),
        ("2½ yrs", "2.5"),
        ("18 months", "1.5"),
        ("26 weeks", "0.5"),
        ("146 days", "0.4"),
        ("3 years and 4 months", "10/3"),
        ("1 year 73 days", "1.2"),
        ("a year and a half", "1.5"),
        ("two and a half years", "2.5"),
        ("half a year", "0.5"),
        ("ढाई साल", "2.5"),
        ("sawa do saal ka byaj", "2.25"),
        ("नौ महीने", "0.75"),
    ],
)
def test_duration(text, years):
    assert only(text, Kind.DURATION).value == Fraction(years)


@pytest.mark.parametrize(
    ("text", "times_a_year"),
    [
        ("semi-annually", 2),
        ("thrice a year", 3),
        ("6 times a year", 6),
        ("every 4 months", 3),
        ("8-monthly", "1.5"),
        ("छमाही", 2),
        ("साल में चार बार", 4),
        ("har mahine", 12),
    ],
)
def test_frequency(text, times_a_year):
    assert only(text, Kind.EVERY, Kind.OFTEN).value == Fraction(times_a_year)


@pytest.mark.parametrize(
    "text", ["17/3/25", "17-03-2025", "2025-03-17", "17th March 2025", "March 17, 2025", "१७ मार्च २०२५"]
)
def test_date(text):
    assert only(text, Kind.DATE).day == date(2025, 3, 17)


def test_digits_that_may_be_a_flattened_fraction_keep_both_values():
    token = only("21/2 %", Kind.PERCENT)
    assert {token.value, token.rival} == {Fraction(21, 2), Fraction(5, 2)}


@pytest.mark.parametrize("word", ["intrest", "interset", "lnterest", "व्याज", "byaaj"])
def test_a_slip_in_spelling(word):
    assert only(f"mera {word} hai", Kind.INTEREST)
