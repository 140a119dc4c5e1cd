"""Mends English words that a scanner, or a copy from a PDF, has broken or run together."""

import re

from parsing.lexicon import ENGLISH
from parsing.text import Substitutions

TERMS = (
    "rupees?|annum|interest|years?|months|amounts?|principal|compounded|percent|annually|find|what|sum|rate|lent|grow"
)
SMALL_WORDS = "simple|compound|into|must|will|per|out|for|and|the|of|at|on|is|in|to"
PIECE = re.compile(f"{TERMS}|{SMALL_WORDS}")
SHORTEST_RUN = 6


def _if_listed(word: str, hit: re.Match[str]) -> str:
    return word if word in ENGLISH.spellings else hit[0]


def _across_a_line(hit: re.Match[str]) -> str:
    return _if_listed(hit[1] + hit[2], hit)


def _apart(hit: re.Match[str]) -> str:
    run, pieces = hit[0], PIECE.findall(hit[0])
    is_a_run = len(run) >= SHORTEST_RUN and run not in ENGLISH.spellings and "".join(pieces) == run
    return " ".join(pieces) if is_a_run and re.search(TERMS, run) else run


BROKEN_WORDS = Substitutions(
    r"[a-z](?:- |1)",
    {
        "hyphen at the end of a line": (r"(?<![a-z])([a-z]{2,9})- ([a-z]{2,9})(?![a-z])", _across_a_line),
        "one for the letter l": (
            r"(?<![a-z\d])[a-z]{2,9}1[a-z1]{1,5}(?![a-z\d])",
            lambda hit: _if_listed(hit[0].replace("1", "l"), hit),
        ),
    },
)
RUN_TOGETHER = Substitutions(
    r"[a-z]{6}", {"words with no gap": (rf"(?<![a-z])(?:{PIECE.pattern}){{2,4}}(?![a-z])", _apart)}
)
