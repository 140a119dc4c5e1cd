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
    "HOW_MUCH [OF INTEREST SUM IS GET]{0,3} <word: REST> FULL_STOP | HOW_MUCH SUM? IS <kept: GET> FULL_STOP"
    " | HOW_MUCH <more: MORE> SUM? IS? GET FULL_STOP | BY HOW_MUCH FALL <short: LESS>"
)
HOW_MUCH_TO_ADD = "HOW_MUCH [CURRENCY SUM]? <word: MORE> [SUM TO IS]* [ADD PLACE LOAN GET]"
HOW_MUCH_WAS_THERE = "<word: HOW_MUCH> SUM? IS IN AGO? FULL_STOP"
THE_OTHERS_INTEREST = (
    f"INTEREST [^JOINT {CASH}]{{0,4}} IS {FIGURE} FULL_STOP"
    " CUE IS? [ORDINAL OTHER YOUNGER ELDER]? (PART OF)? <word: INTEREST>"
)
A_PURCHASE = f"(BUY (VALUE OF? | FOR)? | WITHDRAW ON VALUE) {FIGURE}"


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
    if asked.has("kept") and asked["kept"].text != "left with":
        return None
    return next(asked.at(name) for name in ("word", "kept", "more", "short") if asked.has(name)), bought.at("target")


def sum_already_there(sheet: Sheet) -> bool:
    """As in "she needs ₹9,000 and already has ₹2,000. How much more must she put in?", or the other way about."""
    marks = [at for at, token in enumerate(sheet.tokens) if "already" in token.words]
    if not marks or len(sheet.where(CASH)) != 2 or len(sheet.where("PERCENT")) != 1:
        return False
    if held := sheet.after(marks[0] - 1, f"GET {FIGURE}"):
        asked, target = next(sheet.find(HOW_MUCH_TO_ADD), None), held.at("target")
    elif held := sheet.after(marks[0] - 1, f"{FIGURE} IN ~* FULL_STOP LEND CERTAIN SUM"):
        asked, target = next(sheet.find("<word: HOW_MUCH> PRINCIPAL? LEND"), None), held.at("target")
    else:
        is_left_open = sheet.after(marks[0] - 1, "CERTAIN SUM") and sheet.after(-1, "MONEY IS [ADD LEND]")
        asked, target = next(sheet.find(HOW_MUCH_WAS_THERE), None) if is_left_open else None, 0
    if not asked:
        return False
    sheet.use(asked.at("word"))
    sheet.asks = [Mention(Kind.PRINCIPAL, asked.at("word"), target=sheet.figure(target))]
    return True


def interest_of_the_other_holder(sheet: Sheet) -> bool:
    """As in "two partners lend ₹20,000 in all. One's interest is ₹2,880. Find the other's"."""
    hit, holders = next(sheet.find(THE_OTHERS_INTEREST), None), sheet.after(-1, "COUNT (TOTAL LEND | LEND TOTAL)")
    has_one_set_of_terms = len(sheet.where("FIGURE")) == 4 and sheet.has("PERCENT") and sheet.has("DURATION")
    if not hit or not holders or holders.first.value != 2 or not has_one_set_of_terms:
        return False
    if sheet.where("FIGURE TOTAL", sheet.sentence(hit.at("word"))):
        return False
    sheet.use(*sheet.where("PART INTEREST"))
    sheet.asks = [Mention(Kind.INTEREST, hit.at("word"), target=sheet.figure(hit.at("target")))]
    return True
