import pytest

from bot.answer import Status, answer
from parsing.reading import Language

QUESTION = "Find the simple interest on Rs 5000 at 8% per annum for 3 years"


@pytest.mark.parametrize(
    "text, language, first_line",
    [
        (QUESTION, Language.EN, "Simple interest = ₹1,200"),
        ("₹5000 पर 8% वार्षिक दर से 3 वर्ष का साधारण ब्याज कितना है?", Language.HI, "साधारण ब्याज = ₹1,200"),
        ("5000 par 8% se 3 saal ka sadharan byaj kitna hoga", Language.HINGLISH, "Sadharan byaj (SI) = ₹1,200"),
    ],
)
def test_answers_in_the_askers_language(text, language, first_line):
    result = answer(text)
    assert (result.status, result.language, result.answers[0].value) == (Status.ANSWERED, language, 1200)
    assert result.reply.plain().splitlines()[0] == first_line


def test_a_chosen_language_wins():
    assert answer(QUESTION, Language.HI).reply.plain().startswith("साधारण ब्याज = ₹1,200")


@pytest.mark.parametrize(
    "text, status",
    [
        ("Find the simple interest on Rs 5000 at 8% per annum", Status.NEEDS_INPUT),
        ("SI on 7-9 lakh at 8% for 2 years", Status.NEEDS_INPUT),
        ("What is compound interest?", Status.CONCEPT),
        ("SI on 5000 at 8/0% for 2 years", Status.INVALID),
        ("CI on 5000 at 10% for 5000 years", Status.INVALID),
        (QUESTION + " please" * 1000, Status.INVALID),
        ("good morning everyone", Status.IGNORED),
    ],
    ids=lambda value: value[:40],
)
def test_gives_no_number_unless_it_has_answered(text, status):
    result = answer(text)
    assert (result.status, result.answers) == (status, ())


@pytest.mark.parametrize("language", Language)
@pytest.mark.parametrize("text", ["good morning everyone", "simple interest question"])
def test_the_example_that_it_offers_is_one_that_it_solves(text, language):
    example = answer(text, language).reply.plain().rpartition(": ")[2]
    assert [found.value for found in answer(example).answers] == [1200]


@pytest.mark.parametrize(
    "options, option, remark",
    [
        ("(a) 1000 (b) 1200 (c) 1400 (d) 1600", 1, "Option (b): 1200"),
        ("(a) 1000 (b) 1100 (c) 1400 (d) 1600", None, "None of the options matches this."),
    ],
)
def test_names_the_matching_option_or_says_that_none_matches(options, option, remark):
    result = answer(f"{QUESTION}?\n{options}")
    assert (result.option, result.reply.plain().splitlines()[1]) == (option, remark)


def test_numbered_questions_are_each_answered():
    result = answer(f"1. {QUESTION}.\n2. Find the compound interest on Rs 1000 at 10% per annum for 2 years.")
    assert [found.value for found in result.answers] == [1200, 210]
    assert "Question 2\nCompound interest = ₹210" in result.reply.plain()


def test_a_students_own_answer_is_marked_and_not_read_as_data():
    result = answer(f"{QUESTION}. My answer is 6200")
    assert [found.value for found in result.answers] == [1200]
    assert "6200" in result.reply.plain().splitlines()[0]


def test_one_years_interest_has_steps_when_compounding_is_rarer_than_yearly():
    reply = answer("Interest for the 2nd year on ₹6,000 at 5%, compounded every 4 years").reply.plain()
    assert "600 − 300 = ₹300" in reply
