"""One account's result set against a figure: "by how much will it exceed ₹20,000?", "how much is left?"."""

from parsing.rules.grammar import CASH
from parsing.sheet import Mention, Sheet
from parsing.tokens import Kind

FIGURE = f"<target: [{CASH}]>"
NAMED_IN_THE_QUESTION = (
    f"HOW_MUCH <word: [MORE LESS]> THAN {FIGURE}",
    f"BY HOW_MUCH [^JOINT {CASH}]{{0,4}} <word: [MORE LESS]> THAN? {FIGURE}",
    f"{FIGURE} SE HOW_MUCH <word: [MORE LESS]>",
    f"HOW_MUCH <word: MORE> SUM? IS? ADD ~{{0,6}} {FIGURE}",
)
LEFT_OR_LACKING = (
    "HOW_MUCH [OF INTEREST SUM IS GET]{0,3} <word: REST> FULL_STOP"
    " | HOW_MUCH <more: MORE> SUM? IS? GET FULL_STOP | BY HOW_MUCH FALL <short: LESS>"
)
A_PURCHASE = f"(BUY (VALUE OF?)? | WITHDRAW ON VALUE) {FIGURE}"


def result_against_a_figure(sheet: Sheet) -> bool:
    sums = {sheet[at].expr for at in sheet.where(CASH)}
    terms = {sheet[at].expr for at in sheet.where("DURATION")}
    if len(sums) != 2 or len(terms) != 1 or len(sheet.where("PERCENT")) != 1:
        return False
    if not (found := _named_in_the_question(sheet) or _spent_on_a_purchase(sheet)):
        return False
    word, target = found
    words = sorted({*sheet.sentence(word), *sheet.sentence(target)})
    is_the_interest = sheet.where("INTEREST", words) and not sheet.where("AMOUNT BECOME", words)
    value = sheet.figure(target)
    sheet.use(word, *(at for at in sheet.where(CASH) if sheet[at].expr == value), *sheet.where("WITHDRAW FALL MORE"))
    sheet.asks = [Mention(Kind.INTEREST if is_the_interest else Kind.AMOUNT, word, target=value)]
    return True


def _named_in_the_question(sheet: Sheet) -> tuple[int, int] | None:
    """The lent sum itself is no target: "how much more than ₹5,000 will it become?" asks for the interest."""
    for hit in (hit for pattern in NAMED_IN_THE_QUESTION for hit in sheet.find(pattern)):
        if not hit.followed_by("[EARN PLACE] | IS PLACE | AT PERCENT") and not hit.elsewhere("INSTEAD"):
            return hit.at("word"), hit.at("target")
    return None


def _spent_on_a_purchase(sheet: Sheet) -> tuple[int, int] | None:
    asked, bought = next(sheet.find(LEFT_OR_LACKING), None), next(sheet.find(A_PURCHASE), None)
    if not asked or not bought or sheet.has("BORROW"):
        return None
    return next(asked.at(name) for name in ("word", "more", "short") if asked.has(name)), bought.at("target")
