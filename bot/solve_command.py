"""`byaj solve`: one question to one reply, or JSON lines to JSON lines."""

import codecs
import io
import logging
import sys
from collections.abc import Iterable
from typing import TextIO

from pydantic import BaseModel, ValidationError
from quicktions import Fraction

from bot.answer import Result, Status, answer
from bot.wording.catalogue import catalogue
from bot.wording.document import Reply
from calc.model import Quantity
from calc.outcome import Answer
from parsing import reader
from parsing.reading import Language
from parsing.topics import Topic

log = logging.getLogger(__name__)
MAX_EXACT_DIGITS = 40
BAD_USAGE = 2
BOMS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Stands for bytes that would not decode. Unlike U+FFFD, it is never part of a text that decoded well.
UNDECODED = "\uffff"
codecs.register_error("mark", lambda error: (UNDECODED, getattr(error, "end", 0)))
NOT_UNICODE = "The text is not UTF-8 or UTF-16. Save it as UTF-8 and try again."


class Request(BaseModel):
    text: str


class ReportedAnswer(BaseModel):
    quantity: Quantity
    value: float
    exact: str | None


class Report(BaseModel):
    status: Status
    language: Language
    reply: str
    topic: Topic | None
    option: int | None
    answers: list[ReportedAnswer]


def solve_command(text: str | None, *, jsonl: bool = False, explain: bool = False) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="replace")
    if jsonl:
        _solve_lines(standard_input())
        return 0
    if text is None:
        text = standard_input().read()
        if UNDECODED in text:
            print(f"byaj: {NOT_UNICODE}", file=sys.stderr)
            return BAD_USAGE
    if not text.strip():
        print('byaj: give a question, as in: byaj solve "SI on 5000 at 8% for 3 years"', file=sys.stderr)
        return BAD_USAGE
    if explain:
        print(reader.explain(text), end="\n\n")
    print(_safe_answer(text).reply.plain())
    return 0


def report(result: Result) -> Report:
    return Report(
        status=result.status,
        language=result.language,
        reply=result.reply.plain(),
        topic=result.topic,
        option=result.option,
        answers=[
            ReportedAnswer(quantity=a.ask.quantity, value=float(a.value), exact=_exact(a)) for a in result.answers
        ],
    )


def _exact(found: Answer) -> str | None:
    value: Fraction = found.value
    return str(value) if found.exact and max(value.numerator, value.denominator) < 10**MAX_EXACT_DIGITS else None


def _solve_lines(lines: Iterable[str]) -> None:
    for line in lines:
        print(report(_answer_line(line)).model_dump_json(), flush=True)


def _answer_line(line: str) -> Result:
    if UNDECODED in line:
        return _refusal(Status.INVALID, NOT_UNICODE)
    try:
        text = Request.model_validate_json(line.lstrip("\ufeff")).text
    except ValidationError:
        return _refusal(Status.INVALID, catalogue("answers", Language.EN)("bad_line"))
    return _safe_answer(text)


def _safe_answer(text: str) -> Result:
    try:
        return answer(text)
    except Exception as error:
        log.error("could not answer a question: %s", type(error).__name__)
        return _refusal(Status.UNSUPPORTED, catalogue("answers", Language.EN)("failure"))


def _refusal(status: Status, reason: str) -> Result:
    return Result(status, Language.EN, Reply.of(reason))


def standard_input() -> TextIO:
    """Decoded as its first bytes say, with any line ending. Only peeks, so that lines are answered as they come."""
    stream = sys.stdin.buffer
    start = stream.peek(4)[:4] if isinstance(stream, io.BufferedReader) else b""
    return io.TextIOWrapper(stream, encoding=_encoding(start), errors="mark")


def _encoding(start: bytes) -> str:
    for mark, name in BOMS:
        if start.startswith(mark):
            return name
    # With no mark, UTF-16 still shows in the high byte of a Latin or a Devanagari letter.
    if start[1:2] == b"\0" or start[1::2] == b"\t\t":
        return "utf-16-le"
    if start[:1] == b"\0" or start[::2] == b"\t\t":
        return "utf-16-be"
    return "utf-8-sig"
