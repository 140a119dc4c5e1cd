"""A row of a textbook's table, pasted under its headings."""

from parsing.compose.rewrite import Rewrites, retagged
from parsing.patterns import Hit, kinds
from parsing.tokens import Kind, Token

TABLES = Rewrites()
COLUMNS = "PRINCIPAL RATE TIME INTEREST AMOUNT SUM"
CELLS = "MONEY NUMBER PERCENT DURATION BLANK QUERY"
FITTING = {Kind.PERCENT: Kind.RATE, Kind.DURATION: Kind.TIME}


@TABLES.on(f"^ [^FIGURE]*? <headings: ([{COLUMNS}] FREQUENCY? COMMA*){{4,5}}> ([{CELLS}] COMMA*){{4,5}} STOP* $")
def row_under_its_headings(hit: Hit) -> list[Token] | None:
    """Each cell joins its heading, as in "P = 500", and the instruction above the table goes."""
    row = hit.tokens[hit.at("headings") :]
    headings, cells = ([token for token in row if token.kind in kinds(names)] for names in (COLUMNS, CELLS))
    if len(headings) != len(cells) or any(token.value != 1 for token in row if token.kind in kinds("FREQUENCY")):
        return None
    pairs = list(zip(headings, cells, strict=True))
    if not all(_fits(heading, cell) for heading, cell in pairs):
        return None
    stop = hit.matched[-1]
    return [
        token for heading, cell in pairs for token in (heading, retagged(heading, Kind.EQUALS, words=()), cell, stop)
    ]


def _fits(heading: Token, cell: Token) -> bool:
    if cell.kind in (Kind.BLANK, Kind.QUERY):
        return True
    return FITTING.get(cell.kind) is (heading.kind if heading.kind in FITTING.values() else None)
