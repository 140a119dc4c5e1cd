"""The words beside a result that point to one account."""

from parsing.accounts import Ledger
from parsing.sheet import Mention, Sheet


def one_of_two_named(ledger: Ledger, ask: Mention) -> list[int]:
    """As in "Asha and Ravi borrow… How much does Ravi repay in all?"."""
    sheet = ledger.sheet
    if (
        ask.value is not None
        or len(ledger.places) != 2
        or not sheet.after(-1, "AND EACH? [PLACE GET]")
        or ledger.is_chained
    ):
        return []
    question = sheet.bounded(ask.at, "JOINT COMMA")
    said = {word for token in sheet.tokens[question.start : question.stop + 1] for word in token.words}
    named = [place for place in (0, 1) if said.intersection(sheet[place].words[-1:]) - {"a"}]
    return named if len(named) == 1 and not sheet.where("BOTH AND FIGURE", question) else []


def words_around(sheet: Sheet, mention: Mention) -> range:
    phrase = sheet.bounded(mention.at, "JOINT COMMA" if mention.value is None else "JOINT COMMA AND")
    return range(min(phrase.start, mention.head - 1 if mention.head else phrase.start), phrase.stop + 1)


def place_said_outright(ledger: Ledger, result: Mention) -> int | None:
    """As in "the interest on the second part" and "the interest at the old rate"."""
    sheet, name = ledger.sheet, result.at if result.head is None else result.head
    if sheet.after(name, "[^JOINT COMMA AND FIGURE INTEREST AMOUNT]* AT [NOW ORIGINAL] RATE") or sheet.before(
        name, "ORIGINAL RATE PAR"
    ):
        return 0
    verb = sheet.after(name, "[PAY GET] FULL_STOP")
    if verb and not verb.first.words and len(ledger.places) == 2 and sheet.contains("^ BORROW ~* LEND .* GAIN"):
        return 0 if verb.all("PAY") else 1
    hit = sheet.after(name, "[GET EARN PAY]? [ON FROM] <nth: ORDINAL> [CAPITAL PART]? [IS FULL_STOP]") or sheet.before(
        name, "(^ | JOINT) <nth: ORDINAL> [CAPITAL PART] [KA PAR SE] (DURATION KA)? FREQUENCY?"
    )
    return int(hit["nth"].value) - 1 if hit and 1 <= hit["nth"].value <= len(ledger.places) else None
