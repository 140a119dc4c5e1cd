"""Reading, solving and wording, with no Telegram and no storage. Times are CPU time."""

import statistics
import time

from benchmarks.questions import questions
from bot.answer import answer

LENGTHS = (256, 512, 1024, 2048, 4096)
QUESTION = " Find the simple interest on Rs 5000 at 8% for 3 years."
PADDINGS = {
    "a story": "Ravi went to the market with his sister and they talked on the way. ",
    "Hindi": "राम अपनी बहन के साथ बाज़ार गया और रास्ते भर बातें करता रहा। ",
    "figures": "Rs 700 at 5% for 2 years and ",
    "digits": "1,2 3/4 5.6 ",
    "one word": "a",
    "questions": QUESTION,
}


def milliseconds(text):
    started = time.process_time()
    result = answer(text)
    result.reply.html()
    return 1000 * (time.process_time() - started), result.status


def report_questions():
    times, statuses = zip(*map(milliseconds, questions(1_000)), strict=True)
    assert set(statuses) == {"answered"}, "a refusal is quicker than an answer, and would flatter every figure"
    median, slow = statistics.median(times), statistics.quantiles(times, n=100)[-1]
    print(f"read, solve and word: median {median:.2f} ms (target: at most 3), 99th percentile {slow:.2f} ms")


def report_lengths():
    print(f"{'ms by characters':18}" + "".join(f"{length:8}" for length in LENGTHS) + "  (target: in step, under 250)")
    for name, padding in PADDINGS.items():
        texts = [(padding * length)[: length - len(QUESTION)] + QUESTION for length in LENGTHS]
        medians = [statistics.median(milliseconds(text)[0] for _ in range(5)) for text in texts]
        print(f"  {name:16}" + "".join(f"{median:8.1f}" for median in medians))
