"""Two results of one account added up: "the sum of the principal and the amount is ₹21,520"."""

from parsing.rules.grammar import CASH
from parsing.sheet import Mention, Sheet
from parsing.tokens import Kind

NAME = "[PRINCIPAL SUM AMOUNT INTEREST]"
ADDED_UP = (
    f"<word: [SUM TOTAL]> OF <first: {NAME}> AND ITSELF? <second: {NAME}>",
    f"<first: {NAME}> AND ITSELF? <second: {NAME}> (ON CERTAIN? CAPITAL)? [^JOINT {CASH} HEAD]{{0,7}}"
    f"? <word: [TOTAL BECOME]> (?= [IS BECOME]? [{CASH} CUE])",
)


def two_results_added(sheet: Sheet) -> bool:
    for hit in (hit for pattern in ADDED_UP for hit in sheet.find(pattern)):
        slots = {_slot(sheet, hit.at("first")), _slot(sheet, hit.at("second"))}
        word = hit["word"]
        is_a_sum = word.text in ("sum", "total", "together") or word.sense in ("sum", "total")
        if not is_a_sum or len(slots) != 2 or Kind.AMOUNT not in slots:
            continue
        (other,) = slots - {Kind.AMOUNT}
        sentence = sheet.sentence(hit.span.start)
        stated = [
            at for at in sheet.free(CASH, sentence) if sheet.before(at, "[IS TOTAL BECOME]") and at >= hit.span.stop
        ]
        asked = [ask for ask in sheet.asks if ask.at in hit.span]
        if asked and not stated:
            sheet.asks = [ask for ask in sheet.asks if ask not in asked]
            sheet.asks.append(Mention(Kind.AMOUNT, hit.at("second"), added=other))
        elif stated and not asked:
            sheet.note(Mention(Kind.AMOUNT, stated[0], sheet.figure(stated[0]), added=other))
        else:
            continue
        sheet.use(hit.at("first"), hit.at("second"), hit.at("word"))
        return True
    return False


def _slot(sheet: Sheet, name: int) -> Kind:
    if sheet.is_a(name, "SUM"):
        return Kind.AMOUNT if sheet[name].sense == "amount" else Kind.PRINCIPAL
    return sheet[name].kind
