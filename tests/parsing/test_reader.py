"""Whole messages: their language, layout and options, and what stands around the question."""

import pytest

from parsing.choices import matching
from parsing.passages import MAX_SCANNED
from parsing.reader import Trace, explain, read
from parsing.reading import Language, OffTopic, Reason, Unclear
from tests.support.questions import outcome_of, values_of

QUESTION = "Find the simple interest on ₹6,400 at 5% a year for 3 years."


@pytest.mark.parametrize(
    ("text", "language"),
    [
        (QUESTION, Language.EN),
        ("si 6400 5% 3y", Language.EN),
        ("₹6,400 पर 5% से 3 साल का SI बताओ", Language.HI),
        ("6400 pe 5% se 3 saal ka byaj kitna hoga", Language.HINGLISH),
    ],
)
def test_language(text, language):
    assert read(text).language is language
    assert values_of(text)[0] == 960


@pytest.mark.parametrize(
    "frame",
    [
        "Q.17 {}",
        "23) {}",
        "Question ID : 630680 {}",
        "{} (SSC CGL 14/07/2023 Shift-2)",
        "{} RRB NTPC 2021",
        "{} (2 marks)",
        "{} Give the answer correct to 2 decimal places.",
        "{} (Hint: use 100 as the base)",
        "Class 8 doubt, please help sir. {} Thanks in advance",
        "{} https://example.org/paper/2024/7",
    ],
)
def test_what_stands_around_a_question_is_set_aside(frame):
    assert values_of(frame.format(QUESTION)) == [960]


@pytest.mark.parametrize(
    "text",
    [
        "A sum amounts to 9300 in 3 years at 8% simple interest What is the sum",
        "A sum amounts to 9300 in 3 years at 8% simple interest, What is the sum",
        "a sum amounts to 9300 in 3 years at 8% simple interest find the sum",
        "कोई धन 8% साधारण ब्याज से 3 वर्ष में 9300 रु हो जाता है मूलधन कितना है",
    ],
)
def test_missing_full_stops(text):
    assert values_of(text) == [7500]


def test_numbered_questions_are_each_read():
    message = read(f"1. {QUESTION}\n2. Find the CI on ₹2,000 at 10% for 2 years.")
    assert [len(part.readings) for part in message.parts] == [1, 1]


def test_one_question_in_two_scripts_is_read_once():
    assert values_of(f"{QUESTION}\n₹6,400 पर 5% वार्षिक दर से 3 वर्ष का साधारण ब्याज ज्ञात कीजिए।") == [960]


@pytest.mark.parametrize(
    ("options", "index"),
    [
        ("(a) ₹920 (b) ₹960 (c) ₹980 (d) ₹1,020", 1),
        ("\nA. 320\nB. 640\nC. 7360\nD. 960", 3),
        ("(1) Rs 960 (2) Rs 96 (3) Rs 9,600 (4) None of these", 0),
        ("(a) 900 (b) 950 (c) 1000 (d) 1050", None),
    ],
)
def test_options_are_matched_and_never_decide(options, index):
    text = f"{QUESTION} {options}"
    assert values_of(text) == [960]
    assert matching(read(text).parts[0].choices, [answer.value for answer in outcome_of(text).answers]) == index


@pytest.mark.parametrize(
    "text",
    [
        "good morning everyone",
        "SI bharti me 900 post hai, age limit 28 saal",
        "Our principal said 75% attendance is needed for 2 years",
        "A shirt bought for ₹400 is sold at 20% profit. Find the selling price.",
        "A train covers 120 km in 2 hours. What is its speed?",
        "RBI kept the repo rate at 6.5% for 2 years, will loan interest fall?",
        "I have no interest in cricket",
    ],
)
def test_other_subjects_are_left_alone(text):
    assert outcome_of(text) == OffTopic()


def test_too_long_and_too_many():
    assert outcome_of(QUESTION * 80) == Unclear(Reason.TOO_LONG)
    assert outcome_of("\n".join(f"{n}. {QUESTION}" for n in range(1, 13))) == Unclear(Reason.TOO_MANY_QUESTIONS)


def test_a_flood_of_figures_is_declined_before_any_rule_runs():
    trace = Trace()
    assert read(f"{QUESTION} He gained {'₹4,900 ' * 40}", trace).parts == (Unclear(Reason.UNPLACED),)
    assert trace.sheets == []


@pytest.mark.parametrize("flood", ["or " * MAX_SCANNED, "how much " * 40])
def test_a_flood_of_listed_words_is_declined_before_any_rule_runs(flood):
    trace = Trace()
    (part,) = read("Find the interest on ₹500 at 5% for 2 years " + flood, trace).parts
    assert (part, trace.sheets) == (Unclear(Reason.UNPLACED), [])


def test_explain_shows_tokens_rules_and_facts():
    shown = explain("A sum doubles in 8 years at simple interest. Find the rate.")
    assert "TIMES(2) IN DURATION(8)" in shown
    assert "sum_multiplied" in shown
    assert "fact: amount(a) = (P * 2)" in shown
