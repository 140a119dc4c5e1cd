"""`make fuzz`: looks for a message that makes the bot raise or take too long.

python -m benchmarks.fuzz SECONDS, or python -m benchmarks.fuzz FILE to replay what it found.
"""

import logging
import random
import re
import subprocess
import sys
import time
from pathlib import Path

import atheris

from benchmarks.questions import FORMS, questions

with atheris.instrument_imports(include=["bot", "calc", "parsing"]):
    from bot.answer import answer

FOLDER = Path("build/fuzz")
LIMIT_SECONDS = 0.25
SEEDS = questions(len(FORMS))
NUMBERS = ("0", "1", "100", "-5", "0.0001", "1/0", "2½", "९९९", "1000", "365", "999999999999999", "1e9", "31/2/24", "x")
TIME_PLAINLY = """
import sys, time
from bot.answer import answer
text = sys.stdin.buffer.read().decode()
answer(text)
started = time.process_time()
answer(text).reply.html()
print(time.process_time() - started)
"""


class Alarm(logging.Handler):
    """A fault that the bot survives, and only logs, is a finding too."""

    def emit(self, record):
        raise RuntimeError(record.getMessage())


def known_phrasings():
    """The texts in the parser's tests, which between them use every rule."""
    sources = (
        path.read_text("utf-8")
        for path in sorted(Path("tests/parsing").rglob("*.*"))
        if path.suffix in (".py", ".toml")
    )
    return [text for source in sources for text in re.findall(r'"([^"\n]{12,})"', source)]


def mutate(data, max_size, seed):
    """Mostly by whole words, since a changed byte seldom makes another word that the parser knows."""
    dice = random.Random(seed)
    if dice.random() < 0.2:
        return atheris.Mutate(data, max_size)
    words = data.decode(errors="ignore").split(" ")
    start = dice.randrange(len(words))
    end = start + dice.randint(0, 4)
    other = dice.choice(SEEDS).split(" ")
    graft = other[dice.randrange(len(other)) :][: dice.randint(1, 12)]
    words[start:end] = dice.choice(
        [[], graft, graft, [dice.choice(NUMBERS)], words[start:end] * dice.choice([2, 9, 200])]
    )
    return " ".join(words).encode()[:max_size]


def check(data):
    text = data.decode(errors="ignore")
    started = time.process_time()
    answer(text).reply.html()
    if time.process_time() - started > LIMIT_SECONDS:
        # Tracing slows the code several times over, so the verdict comes from a warm process without it.
        plain = subprocess.run(
            [sys.executable, "-c", TIME_PLAINLY], input=text.encode(), capture_output=True, check=True
        )
        if (seconds := float(plain.stdout)) > LIMIT_SECONDS:
            raise TimeoutError(f"{seconds:.2f} s for {text!r}")


def main(argument):
    logging.getLogger().addHandler(Alarm(logging.ERROR))
    SEEDS.extend(known_phrasings())
    corpus = FOLDER / "corpus"
    corpus.mkdir(parents=True, exist_ok=True)
    for number, text in enumerate(SEEDS):
        (corpus / f"seed-{number}").write_text(text, "utf-8")
    target = [f"-max_total_time={argument}", str(corpus)] if argument.isdigit() else [argument]
    options = ["-max_len=12288", "-len_control=0", "-timeout=30", f"-artifact_prefix={FOLDER}/"]
    atheris.Setup([sys.argv[0], *options, *target], check, custom_mutator=mutate)
    atheris.Fuzz()


if __name__ == "__main__":
    main(sys.argv[1])
