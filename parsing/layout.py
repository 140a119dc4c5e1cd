"""The layout of a message: several numbered questions, or one question in two scripts."""

import re

from parsing.text import DEVANAGARI, Text

NUMBERED = re.compile(
    r"(?:^|(?<=[\s.?।]))(?:(?:q|que|ques|question|प्रश्न|प्र)[ .-]{0,2}(\d\d?)[ .):-]|\(?(\d\d?) ?(?:\)|\.(?!\d)))"
)
FIGURES = re.compile(r"\d[\d,]*(?:\.\d+)?")
LATIN_WORD = re.compile(r"[a-z]{2,}")
HINDI_WORD = re.compile(f"[{DEVANAGARI}]+")
SENTENCE_END = re.compile(r"[?:>।\n]|\.(?!\d)(?<!rs\.)|/ ")
FEWEST_WORDS = 6
FIRST_LABELS_TRIED = 3
LONGEST_NON_QUESTION = 40


def numbered_questions(text: Text) -> list[Text]:
    """Labels count only if they run in order, and if each is followed by figures of its own."""
    labels = [(int(hit[1] or hit[2]), hit) for hit in NUMBERED.finditer(text.chars)]
    for first, (number, hit) in enumerate(labels[:FIRST_LABELS_TRIED]):
        run = [hit]
        for later_number, later in labels[first + 1 :]:
            if later_number == number + len(run) and _holds_a_question(text.chars[run[-1].end() : later.start()]):
                run.append(later)
        stem = text.chars[: hit.start()]
        if len(run) > 1 and _holds_a_question(text.chars[run[-1].end() :]) and not FIGURES.search(stem):
            ends = [label.start() for label in run[1:]] + [len(text.chars)]
            parts = [text.cut(label.end(), end) for label, end in zip(run, ends, strict=True)]
            return [text.cut(0, hit.start()).joined(part) for part in parts] if stem.strip() else parts
    return [text]


def _holds_a_question(chars: str) -> bool:
    return len(FIGURES.findall(chars)) >= 2 or (len(chars) > LONGEST_NON_QUESTION and FIGURES.search(chars) is not None)


def translations(text: Text) -> list[Text]:
    """The two halves of a question given in both scripts, or else the text alone."""
    chars = text.chars
    gap = _gap_between_scripts(chars)
    if gap is None:
        return [text]
    sentence_ends = [hit.end() for hit in SENTENCE_END.finditer(chars, *gap)]
    for cut in [*sentence_ends, gap[0]]:
        if _agree(_figures(chars[:cut]), _figures(chars[cut:])):
            return [text.cut(0, cut), text.cut(cut)]
    return [text]


def _gap_between_scripts(chars: str) -> tuple[int, int] | None:
    hindi = list(HINDI_WORD.finditer(chars))
    if len(hindi) < FEWEST_WORDS:
        return None
    latin = [hit for hit in LATIN_WORD.finditer(chars) if hit[0] != "rs"]
    before = [hit for hit in latin if hit.end() <= hindi[0].start()]
    if len(before) >= FEWEST_WORDS:
        return before[-1].end(), hindi[0].start()
    after = [hit for hit in latin if hit.start() >= hindi[-1].end()]
    if len(after) >= FEWEST_WORDS:
        return hindi[-1].end(), after[0].start()
    return None


def _agree(first: set[str], second: set[str]) -> bool:
    """One half may spell out a figure that the other gives in digits."""
    if first == second:
        return bool(first)
    return len(first & second) > 1 and (first <= second or second <= first)


def _figures(chars: str) -> set[str]:
    return {figure.replace(",", "") for figure in FIGURES.findall(chars)}
