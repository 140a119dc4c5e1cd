import pytest
from quicktions import Fraction as F

from bot.wording.numbers import duration, money, number, rate, stated
from parsing.reading import Language

EN, HI, HINGLISH = Language


@pytest.mark.parametrize(
    "value, currency, shown",
    [
        ("1576.25", "₹", "₹1,576.25"),
        ("150000", "₹", "₹1,50,000"),
        ("1020304050.5", "", "1,02,03,04,050.50"),
        ("1500000", "$", "$1,500,000"),
        ("2.665", "£", "≈ £2.67"),
        ("99999.995", "₹", "≈ ₹1,00,000"),
        ("0.0004", "₹", "₹0.0004"),
        ("-20", "€", "−€20"),
        ("0", "₹", "₹0"),
        ("138000", "¤", "138,000"),
    ],
)
def test_money(value, currency, shown):
    assert money(F(value), currency) == shown


@pytest.mark.parametrize(
    "value, shown", [("12.5", "12.5"), ("100/3", "33⅓"), ("100/7", "14 2/7"), ("1/6", "1/6"), ("1000/97", "≈ 10.31")]
)
def test_number(value, shown):
    assert number(F(value)) == shown


@pytest.mark.parametrize(
    "years, language, per_year, shown",
    [
        ("1", EN, 1, "1 year"),
        ("3/2", EN, 1, "1½ years"),
        ("7/3", EN, 1, "2 years 4 months"),
        ("1/2", HINGLISH, 1, "6 mahine"),
        ("3/2", HI, 12, "18 महीने"),
        ("1/5", EN, 365, "73 days"),
        ("665/292", EN, 1, "2 years 3 months 10 days"),
        ("12/5", EN, 1, "2.4 years"),
        ("100/365", EN, 1, "100 days"),
    ],
)
def test_duration(years, language, per_year, shown):
    assert duration(F(years), language, per_year) == shown


def test_rate():
    assert rate(F(24), HI, 12) == "2% मासिक"
    assert stated("R", rate(F(10), EN)) == "R = 10% a year"
    assert stated("R", rate(F(10), EN, exact=False)) == "R ≈ 10% a year"
