"""Whether a question is of one running account, and which of its figures are moves."""

from parsing.rules.grammar import CASH
from parsing.rules.moves import Move, moves_in, repeating_period
from parsing.sheet import Sheet

ASKS_TO_COMPARE = "HOW_MUCH MORE ~{0,2} GET | (?<! SE) EQUAL"
LISTED_INSTALMENTS = f"INSTALMENT (OF | MEIN REPAY RESPECTIVELY) ([{CASH}] COMMA)* [{CASH}] COMMA? AND [{CASH}]"
A_RATE_A_YEAR = "SUCCESSIVE | PERCENT [FOR IN] NTH_YEAR AND PERCENT [FOR IN] NTH_YEAR"
DUE_LATER = f"[{CASH}] DUE ON? [IN AFTER] DURATION | DURATION AFTER PAYABLE [{CASH}]"
CLEARED_BY_EQUAL_PAYMENTS = f"REPAY BY PAY [{CASH}] AT END OF EVERY FOR DURATION [FULL_STOP COMMA]"
OR_ANOTHER_SUM = f"(AFTER | AT END OF) DURATION OR [INCLUDING BY FOR]? [{CASH}]"
ASKS_FOR_THE_LAST_PAYMENT = "HOW_MUCH TO? PAY AT END OF DURATION TO REPAY"


def is_about_flows(sheet: Sheet) -> bool:
    if not sheet.has("AFTER END INSTALMENT"):
        return False
    if sheet.has("EMI THAN DIFFERENCE EXCESS") or sheet.contains(ASKS_TO_COMPARE):
        return False
    if sheet.contains(f"COUNT ~{{0,2}} INSTALMENT OF [{CASH}] EACH"):
        return False
    moves = later_moves(sheet)
    if sheet.has("DOWN_PAYMENT") and len({sheet[move.figure].value for move in moves}) < 2:
        return False
    if sheet.contains("^ INTEREST ON") and not any(sheet.is_a(move.figure, CASH) for move in moves):
        return False  # the interest is known, and a share of the principal goes midway
    rates = {sheet[index].value for index in sheet.where("PERCENT") if not sheet.after(index, "OF")}
    if not moves or (len(rates) > 1 and not has_a_rate_a_year(sheet, moves)):
        return False
    if repeating_period(sheet, moves) is not None:
        return not sheet.contains(f"{DUE_LATER} | {CLEARED_BY_EQUAL_PAYMENTS}")
    if sheet.has("INSTALMENT"):
        return _differ_in_size(sheet, moves) or (sheet.contains(ASKS_FOR_THE_LAST_PAYMENT) and not sheet.has("EQUAL"))
    if len(moves) == 1 and sheet.has("BORROW") and sheet.contains("[HOW_MUCH WHAT] IS? REST? OWE"):
        return True
    if sheet.has("DOWN_PAYMENT"):
        return _has_several_times(sheet)
    return _has_several_times(sheet) and _is_one_running_account(sheet, moves) and not _are_alternatives(sheet, moves)


def has_a_rate_a_year(sheet: Sheet, moves: list[Move]) -> bool:
    return len(moves) == 1 and len(sheet.where("PERCENT")) == 2 and sheet.contains(A_RATE_A_YEAR)


def _differ_in_size(sheet: Sheet, moves: list[Move]) -> bool:
    first = moves[0].figure
    starts_with_the_loan = sheet.where("LOAN", range(first - 2, first))
    return len({sheet[move.figure].value for move in moves}) > 1 and not starts_with_the_loan


def _has_several_times(sheet: Sheet) -> bool:
    return len({sheet[index].value for index in sheet.where("DURATION NTH_YEAR")}) > 1 or sheet.contains(
        "NEXT | OTHER DURATION"
    )


def later_moves(sheet: Sheet) -> list[Move]:
    moves = _unequal_instalments(sheet) or moves_in(sheet)
    is_paid_down = "[AS IN FOR]? CASH? DOWN_PAYMENT"
    return [
        m for m in moves if not sheet.after(m.figure, is_paid_down) and not sheet.before(m.figure, "DOWN_PAYMENT OF")
    ]


def _unequal_instalments(sheet: Sheet) -> list[Move]:
    """As in "instalments of ₹2,000 and ₹3,000"."""
    hit = next(sheet.find(LISTED_INSTALMENTS), None)
    return [Move(figure, is_in=False) for figure in sheet.where(CASH, hit.span)] if hit else []


def _is_one_running_account(sheet: Sheet, moves: list[Move]) -> bool:
    is_off_the_principal = any(
        sheet.after(m.figure, "OF? PRINCIPAL") or sheet.before(m.figure, "PRINCIPAL MEIN") for m in moves
    )
    is_repaid = is_off_the_principal or (sheet.has("BORROW LOAN") and sheet.has("REPAY"))
    is_repaid = is_repaid or (len(moves) > 1 and _are_repayments(sheet, moves))
    has_a_balance = sheet.has("OWE REST ADD WITHDRAW MORE OTHER") or sheet.says("settle")
    return is_repaid or has_a_balance or any(move.is_in for move in moves)


def _are_repayments(sheet: Sheet, moves: list[Move]) -> bool:
    follow_a_loan = sheet.contains(f"BORROW [{CASH}] AT PERCENT") and not sheet.has("IF")
    pay_for_a_purchase = sheet.has("BUY") and len(moves) == len(sheet.where(CASH))
    return follow_a_loan or pay_for_a_purchase or sheet.contains("REPAY BY MONEY ~* RESPECTIVELY")


def _are_alternatives(sheet: Sheet, moves: list[Move]) -> bool:
    """As in "₹4,000 if she repays in 3 years and ₹5,000 if in 5"."""
    conditions = [sheet.sentence(hit.span.start) for hit in sheet.find("REPAY PAR")]
    if any(sheet.after(m.figure, OR_ANOTHER_SUM) or any(m.figure in words for words in conditions) for m in moves):
        return True
    if len(moves) == 1:
        return False
    if sheet.where("OR", range(moves[0].figure, moves[-1].figure)):
        return True
    each_has_a_condition = all(sheet.where("IF OR", sheet.sentence(move.figure)) for move in moves)
    return each_has_a_condition and len(sheet.where("IF OR")) > 1 and not sheet.has("END")
