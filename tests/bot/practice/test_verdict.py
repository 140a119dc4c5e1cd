import pytest

from bot.answer import answer
from bot.wording.catalogue import catalogue
from calc.slips import Slip
from parsing.reading import Language

MY_ANSWER = ("{}. My answer is {}", "{}। मेरा उत्तर {} है", "{}. Mera {} aa raha hai")

CI = (
    "Find the CI on 1000 at 10% for 2 years",
    "1000 रुपये पर 10% की दर से 2 वर्ष का चक्रवृद्धि ब्याज ज्ञात कीजिए",
    "1000 pe 10% se 2 saal ka CI kitna hoga",
)
SI = tuple(text.replace("CI", "SI").replace("चक्रवृद्धि", "साधारण") for text in CI)
AMOUNT = (
    "What will 1000 amount to in 3 years at 10% compound interest",
    "1000 रुपये का 10% चक्रवृद्धि ब्याज से 3 वर्ष में मिश्रधन कितना होगा",
    "1000 ka 10% CI se 3 saal me amount kitna hoga",
)
HALF_YEARLY = (
    "Find the CI on 10000 at 20% for 2 years, compounded half-yearly",
    "10000 रुपये पर 20% वार्षिक दर से 2 वर्ष का चक्रवृद्धि ब्याज ज्ञात कीजिए, ब्याज छमाही संयोजित होता है",
    "10000 pe 20% se 2 saal ka half-yearly CI kitna hoga",
)
MACHINE = (
    "A machine worth 10000 depreciates at 10% a year. Find its value after 2 years",
    "10000 रुपये की मशीन का मूल्य हर वर्ष 10% घटता है। 2 वर्ष बाद उसका मूल्य ज्ञात कीजिए",
    "10000 ki machine ki keemat har saal 10% ghatti hai. 2 saal baad keemat kya hogi",
)
RATE = (
    "At what rate of simple interest will 1000 amount to 1250 in 2 years",
    "साधारण ब्याज की किस दर से 1000 रुपये 2 वर्ष में 1250 रुपये हो जाएँगे",
    "SI ke kis rate se 1000 rupaye 2 saal me 1250 ho jayenge",
)


def si_for(*times):
    return tuple(
        text.replace(old, new) for text, old, new in zip(SI, ("2 years", "2 वर्ष", "2 saal"), times, strict=True)
    )


def set_question(key, **figures):
    """A quiz wording, with "2 years" and the like put into each language."""

    def in_language(figure, language):
        return figure.replace("years", {"en": "years", "hi": "वर्ष", "hinglish": "saal"}[language])

    return tuple(
        catalogue("questions", language)(key, **{name: in_language(text, language) for name, text in figures.items()})
        for language in Language
    )


DEPOSITS = set_question("yearly_deposits.2", P="₹1000", R="10%", T="2 years")
SLIPS = {
    Slip.GAVE_AMOUNT: (CI, "1210", 210),
    Slip.GAVE_INTEREST: (AMOUNT, "331", 1331),
    Slip.GREW: (MACHINE, "12100", 8100),
    Slip.MONTHS_AS_YEARS: (si_for("6 months", "6 महीने", "6 mahine"), "600", 50),
    Slip.DAYS_AS_YEARS: (si_for("73 days", "73 दिन", "73 din"), "7300", 20),
    Slip.MONTHLY_RATE_AS_YEARLY: (set_question("si_monthly_rate.1", P="₹1000", R="2%", T="2 years"), "40", 480),
    Slip.COMPOUNDED_YEARLY: (HALF_YEARLY, "4400", 4641),
    Slip.RATE_NOT_DIVIDED: (HALF_YEARLY, "10736", 4641),
    Slip.PERIODS_NOT_MULTIPLIED: (HALF_YEARLY, "2100", 4641),
    Slip.WHOLE_TERM: (
        (
            "Find the compound interest for the second year on 1000 at 10%",
            "1000 रुपये पर 10% की दर से दूसरे वर्ष का चक्रवृद्धि ब्याज ज्ञात कीजिए",
            "1000 pe 10% se doosre saal ka CI kitna hoga",
        ),
        "210",
        110,
    ),
    Slip.NO_POWER: (AMOUNT, "1100", 1331),
    Slip.SIMPLE_FOR_COMPOUND: (CI, "200", 210),
    Slip.COMPOUND_FOR_SIMPLE: (SI, "210", 200),
    Slip.AMOUNT_AS_INTEREST: (RATE, "62.5%", 12.5),
    Slip.INTEREST_AS_AMOUNT: (set_question("si_principal.2", G="₹600", R="10%", T="2 years"), "500", 3000),
    Slip.RATE_ON_AMOUNT: (RATE, "10%", 12.5),
    Slip.FIRST_AMOUNT_AS_PRINCIPAL: (
        set_question("si_two_amounts_rate.1", G="₹1200", T="2 years", G2="₹1500", T2="5 years"),
        "8.33%",
        10,
    ),
    Slip.OTHER_PART: (set_question("two_parts.1", S="₹5000", R="5%", R2="10%", T="2 years", G="₹800"), "3000", 2000),
    Slip.ONE_SIDE: (set_question("difference.1", P="₹1000", R="10%", T="2 years"), "210", 10),
    Slip.FIRST_RATE_ONLY: (
        set_question("two_rates_amount.1", P="₹1000", T="2 years", R1="10%", R2="20%"),
        "1210",
        1320,
    ),
    Slip.BROKEN_PERIOD_DROPPED: (set_question("ci_broken_period.1", P="₹2000", R="10%", T="2½ years"), "420", 541),
    Slip.TIME_LEFT_OUT: (SI, "100", 200),
    Slip.INTEREST_LEFT_OUT: (DEPOSITS, "2000", 2310),
    Slip.WRONG_END: (DEPOSITS, "2100", 2310),
    Slip.DEBT_AT_WRONG_DATE: (set_question("loan_instalment.1", G="₹2100", R="10%", N="2"), "1000", 1210),
    Slip.BOTH_DAYS_COUNTED: (
        set_question("dates_interest.1", P="₹7300", R="10%", D="1/3/2025", D2="21/3/2025"),
        "42",
        40,
    ),
    Slip.PERIOD_TOO_MANY: (CI, "331", 210),
    Slip.PERIOD_TOO_FEW: (AMOUNT, "1210", 1331),
    Slip.NOT_DIVIDED_BY_100: (SI, "20000", 200),
}


def checked(question, figure, language=Language.EN):
    result = answer(MY_ANSWER[list(Language).index(language)].format(question, figure))
    assert result.language is language
    return result.answers[0].value, result.reply.plain().partition("\n\n")[0].split("\n")


@pytest.mark.parametrize("language", Language)
@pytest.mark.parametrize("slip", Slip)
def test_each_slip_is_named_and_the_figure_is_not_read_as_data(slip, language):
    questions, figure, right = SLIPS[slip]
    value, (opening, *named) = checked(questions[list(Language).index(language)], figure, language)
    assert value == right
    assert opening.startswith(f"❌ {figure} ")
    assert named == [catalogue("practice", language)(f"slip.{slip}")]


@pytest.mark.parametrize("language", Language)
def test_a_right_answer_is_confirmed(language):
    _, lines = checked(CI[list(Language).index(language)], "210", language)
    assert lines == [{"en": "✅ 210 is right.", "hi": "✅ 210 सही है।", "hinglish": "✅ 210 sahi hai."}[language]]


def test_the_amount_does_not_pass_for_the_interest_when_no_verb_asks_for_it():
    reply = answer("CI on 1000 at 10% for 2 years, my answer is 1210").reply.plain()
    assert reply.startswith("❌ 1210 is not right") and "Subtract the principal" in reply


def test_two_slips_together_are_both_named():
    _, (_, first, second) = checked(CI[0], "1200")
    assert "as simple interest" in first and "You gave the amount" in second


def test_a_figure_that_no_slip_gives_is_said_to_be_so_and_the_steps_follow():
    reply = answer(f"{CI[0]}. My answer is 777").reply.plain()
    assert "none of the usual slips" in reply and "1,210 − 1,000 = ₹210" in reply


def test_a_machine_is_not_said_to_have_a_principal():
    assert checked(MACHINE[0], "1900")[1][1] == "You gave the change alone. The question asks for the final figure."


PAISE = "Find the CI on 10000 at 5% for 3 years"
TIME = "In what time will 1000 amount to 1150 at 10% simple interest"


@pytest.mark.parametrize(
    ("question", "figure", "said"),
    [
        (PAISE, "1576.25", "is right."),
        (PAISE, "1576", "is right, as a rounded"),
        (PAISE, "1576.3", "is right, as a rounded"),
        (PAISE, "1577", "is close, but not right"),
        (RATE[0], "12½%", "is right."),
        (RATE[0], "12%", "is not right"),
        (TIME, "18 months", "is right."),
        (TIME, "1.5", "is right."),
        (TIME, "1.5 months", "is not right"),
        (CI[0], "amount 1210", "is right so far"),
        (CI[0], "amount 1210 and CI 210", "is right."),
        ("Find the amount and the CI on 1000 at 10% for 2 years", "CI = 1210", "is not right"),
        (CI[0], "210%", "is not right"),
        (CI[0], "-210", "is not right"),
        ("Find the CI on 2500 at 2% for 2 years", "100", "is not right"),
        ("Find the amount and the CI on 1000 at 10% for 2 years", "1210 and 210", "is right."),
        ("Find the amount and the CI on 1000 at 10% for 2 years", "1210 and 200", "only one of these"),
    ],
)
def test_rounding_and_units(question, figure, said):
    assert said in checked(question, figure)[1][0]


def test_an_answer_cannot_stand_in_for_a_missing_figure():
    result = answer("CI on 1000 for 2 years, my answer is 210")
    assert (result.status, result.answers) == ("needs_input", ())


def test_where_two_things_are_asked_the_verdict_says_which_was_matched():
    _, lines = checked("Find the amount and the CI on 1000 at 10% for 2 years", "1210")
    assert lines == ["✅ 1210 is right.", "It matches this one: Amount = ₹1,210"]
