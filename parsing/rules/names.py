"""Asking for a quantity by its name, and for the others joined to it."""

from calc.model import YEARLY
from parsing.rules.grammar import CASH, FIGURE_OF, has_its_figure
from parsing.sheet import Mention, Sheet
from parsing.tokens import Kind

NAMES = "HEAD SYMBOL RATIO_WORD EMI PART"
SLOTS = {Kind.LOAN: Kind.PRINCIPAL, Kind.EMI: Kind.INSTALMENT}
BEFORE_A_JOINED_NAME = "([TOTAL FREQUENCY AT ITSELF ORIGINAL EFFECTIVE EACH]{0,2} | NTH_YEAR KA)"
INNER_NAMES = (
    "OF [TOTAL FREQUENCY EFFECTIVE ORDINAL]{0,2} <name: [SYMBOL RATE TIME EXCESS DIFFERENCE RATIO_WORD]>",
    "OF [EACH SAME EQUAL FREQUENCY TOTAL]{0,2} <name: [INSTALMENT EMI INTEREST]>",
    "IS <name: INTEREST> FULL_STOP",
    "(OF [MONEY NUMBER])? [GET PAY EARN GAIN IS]{0,3} (AS | IN | BY OF) <name: INTEREST>",
)


def slot_named(sheet: Sheet, name: int) -> Kind:
    may_grow = sheet.is_a(name, "LOAN") or sheet[name].text == "capital"
    if may_grow and sheet.after(name, "(AT END OF | AFTER) DURATION | HOW_MUCH? BECOME"):
        return Kind.SUM
    return SLOTS.get(sheet[name].kind, sheet[name].kind)


def ask(sheet: Sheet, slot: Kind, at: int) -> bool:
    if any(earlier.at == at for earlier in sheet.asks):
        return True
    per_year = sheet.periods.get(at - 2 if sheet.before(at + 1, "RATE HOW_MUCH RATE") else at, YEARLY)
    if slot is Kind.TIME:
        unit = sheet.after(at, "IN <unit: UNIT>")
        per_year = unit["unit"].value if unit else sheet[at].per_year
    sheet.asks.append(Mention(slot, at, per_year=per_year, one_period=at in sheet.periods))
    sheet.use(at)
    return True


def ask_name(sheet: Sheet, name: int) -> bool:
    names = [_meant_by(sheet, name)]
    if not sheet.is_a(name, "DIFFERENCE RATIO_WORD"):
        names = [*_joined_before(sheet, names[0]), *names, *_joined_after(sheet, names[0])]
    return all(ask(sheet, slot_named(sheet, index), index) for index in names)


def is_stated(sheet: Sheet, name: int) -> bool:
    """In "find the amount of ₹500" the amount is still asked; in "find: P = 500" the principal is not."""
    if sheet[name].sense == "worth":
        return has_its_figure(sheet, name, "LINK+")
    if _introduces_a_sum(sheet, name):
        return has_its_figure(sheet, name, "[LINK OF]*")
    if sheet[name].kind in FIGURE_OF or sheet.is_a(name, "PRINCIPAL LOAN"):
        return has_its_figure(sheet, name, "LINK*" if sheet.before(name, "CUE IS?") else "[LINK OF]*")
    return has_its_figure(sheet, name, "[EQUALS IS]+")


def _introduces_a_sum(sheet: Sheet, name: int) -> bool:
    """As in "a sum of ₹500" and "an amount of ₹500"."""
    article = sheet[name].words[-1] if sheet[name].words else ""
    if sheet.is_a(name, "SUM") and (sheet[name].sense != "amount" or article == "an"):
        return True
    return sheet.is_a(name, "CAPITAL") and article in ("a", "an") and not sheet.after(name, f"OF [{CASH}] IS VALUE")


def _meant_by(sheet: Sheet, name: int) -> int:
    """In "the value of each instalment" and "how much money as interest", the second noun is the one meant."""
    if sheet.is_a(name, "CAPITAL") and (worth := sheet.after(name, f"(OF [{CASH}])? IS <name: VALUE>")):
        return worth.at("name")
    if sheet.is_a(name, "CAPITAL") and sheet.before(name, "CUE IS") and sheet.after(name, "VALUE [AFTER IN AT]"):
        return name + 1
    if sheet.is_a(name, "VALUE") and (inner := sheet.after(name, "OF TOTAL? <name: PRINCIPAL> (?! ~* [AFTER END])")):
        return inner.at("name")
    if not sheet.is_a(name, "VALUE SUM AMOUNT PART"):
        return name
    is_one_of_the_parts = sheet.is_a(name, "PART") and len(sheet.where("PERCENT")) > 1
    hindi = None if is_one_of_the_parts else sheet.before(name, "<name: [SYMBOL INSTALMENT EMI INTEREST]> KA")
    inner = next(filter(None, (sheet.after(name, pattern) for pattern in INNER_NAMES)), hindi)
    return inner.at("name") if inner else name


def _joined_before(sheet: Sheet, name: int) -> list[int]:
    if sheet.before(name, "CUE [^FULL_STOP AND]*"):
        return []
    hit = sheet.before(
        name,
        f"([{NAMES}] COMMA)* [{NAMES}] COMMA? AND (DURATION (AFTER | END MEIN))? (ITSELF SE)?"
        " ([PAY REPAY GET] KA? | NTH_YEAR KA)? [TOTAL FREQUENCY]? PAYABLE?",
    )
    return [index for index in sheet.where(NAMES, hit.span) if _is_open(sheet, index)] if hit else []


def _joined_after(sheet: Sheet, name: int) -> list[int]:
    hit = sheet.after(name, f"COMMA <name: [{NAMES}]> (?= [AND COMMA])") or sheet.after(
        name, f"[^JOINT CUE AND SAME]*? AND {BEFORE_A_JOINED_NAME} <name: [{NAMES}]>"
    )
    if not hit or not _is_open(sheet, hit.at("name")):
        return []
    return [_meant_by(sheet, hit.at("name")), *_joined_after(sheet, hit.at("name"))]


def _is_open(sheet: Sheet, name: int) -> bool:
    follows_its_figure = sheet.before(name, f"(?<! EQUALS) [{CASH}] AS? | PERCENT FREQUENCY?") and not sheet[name].words
    is_described = sheet.after(
        name, "(AND [RATE TIME])? IS? [SAME EQUAL] | [PAR SE] | IS [COMPOUNDED PAYABLE] | ~{0,3} IS IN RATIO_WORD"
    )
    return not (has_its_figure(sheet, name, "LINK*") or follows_its_figure or is_described or name in sheet.used)
