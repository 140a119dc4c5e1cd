"""One account's interest or amount, shared out: "the interest is given as 5 equal prizes"."""

from quicktions import Fraction

from calc.model import YEARLY, Account, Amount, Ask, Fact, Interest, Num, Quantity, Role, Scheme
from parsing.builders.single import only, only_plan, only_rate, only_time
from parsing.builders.statement import Statement
from parsing.rules.grammar import CASH
from parsing.rules.terms import read_rates, read_times
from parsing.sheet import Sheet
from parsing.tokens import Kind

MOST_SHARERS = 100
SHARERS = "<count: [COUNT NUMBER]>"
SHARED_EQUALLY = (
    f"{SHARERS} OF? EQUAL",
    f"[DIVIDE PART] ~{{0,3}} EQUAL [BY OF IN AS]? {SHARERS}",
    f"{SHARERS} [MEIN KO] EQUAL",
    f"{SHARERS} PART EQUAL",
    f"^ OF? {SHARERS} (?= TOTAL? BORROW .* REPAY EQUAL)",
)
SHARED_IN_A_RATIO = (
    "INTEREST IS [DIVIDE AS] ~{0,4} IN RATIO_WORD RATIO | INTEREST COUNT MEIN RATIO KA RATIO_WORD MEIN DIVIDE"
)
THE_SHARE_ASKED = (
    "(CUE IS? (VALUE OF)? | FULL_STOP) <which: [ORDINAL MORE LESS ELDER YOUNGER]>"
    " (PART | (?<= ORDINAL) GET | (?<= VALUE OF .))"
    " [HOW_MUCH IS]* [COLON FULL_STOP]"
)
A_REPAYMENT_PLAN = "BORROW LOAN DUE EMI DOWN_PAYMENT REPAY BUY"


def _sharers(sheet: Sheet) -> int | None:
    counts = (hit.at("count") for pattern in SHARED_EQUALLY for hit in sheet.find(pattern))
    return next((at for at in counts if 1 < sheet[at].value <= MOST_SHARERS), None)


def _sums(sheet: Sheet, count: int) -> list[int]:
    return [at for at in sheet.where(CASH) if at != count]


def _is_of_the_interest(sheet: Sheet, count: int) -> bool | None:
    """None where the sentence names no result, as when it is the sum itself that is divided."""
    words = sheet.sentence(count)
    if sheet.where("INTEREST", words) or sheet.before(count, "PAY PERCENT OFTEN? SCHEME OFTEN? COMMA? IN"):
        return True
    is_called_the_amount = sheet[words.start].text == "amount" and not sheet.where(CASH, words)
    if is_called_the_amount or sheet.where("AMOUNT", words) or sheet.contains("REPAY EQUAL [COMMA FULL_STOP]"):
        return False
    return None


def is_about_interest_in_a_ratio(sheet: Sheet) -> bool:
    is_one_account = all(len(sheet.where(kinds)) == 1 for kinds in ("RATIO", "PERCENT", CASH))
    return is_one_account and sheet.contains(SHARED_IN_A_RATIO)


def interest_in_a_ratio(sheet: Sheet) -> Statement:
    (ratio,), (figure,), asked = sheet.where("RATIO"), sheet.where(CASH), next(sheet.find(THE_SHARE_ASKED), None)
    terms = sheet[ratio].terms
    if not asked or asked["which"].value > len(terms):
        raise sheet.unplaced(ratio)
    read_rates(sheet)
    read_times(sheet)
    sheet.use(ratio, asked.at("which"), *sheet.where("RATIO_WORD"))
    account = Account(sheet.figure(figure), only_rate(sheet), only_time(sheet), *only_plan(sheet, Scheme.SIMPLE))
    _refuse_other_questions(sheet, ratio, figure, account.time == Num(YEARLY))
    if asked["which"].kind is Kind.ORDINAL:
        term = terms[int(asked["which"].value) - 1]
    else:
        term = max(terms) if sheet.is_a(asked.at("which"), "MORE ELDER") else min(terms)
    return Statement([account], [], [Ask(Quantity.INTEREST, Interest(account) * (term / sum(terms)), Role.PART)])


def is_about_a_shared_result(sheet: Sheet) -> bool:
    if not sheet.has("EQUAL") or len(sheet.where("PERCENT")) != 1 or (count := _sharers(sheet)) is None:
        return False
    if sheet.has("INSTALMENT") and sheet.has(A_REPAYMENT_PLAN):
        return False
    speaks_of_one = sheet.has("EACH") or sheet.contains("(CUE IS? (VALUE OF)? | FULL_STOP) COUNT [^HEAD]")
    return speaks_of_one and len(_sums(sheet, count)) == 1 and _is_of_the_interest(sheet, count) is not None


def shared_result(sheet: Sheet) -> Statement:
    count = _sharers(sheet)
    assert count is not None
    (figure,) = _sums(sheet, count)
    read_rates(sheet)
    read_times(sheet)
    sheet.use(count, *sheet.where("INSTALMENT"))
    is_yearly = any(sheet[at].value == 1 for at in sheet.where("FREQUENCY", sheet.sentence(count)))
    time = only(sheet, "TIME") or (Num(YEARLY) if is_yearly else sheet.unknown(Quantity.TIME))
    is_one_share = bool(sheet.before(figure, "EACH GET"))
    principal = sheet.unknown(Quantity.PRINCIPAL) if is_one_share else sheet.figure(figure)
    account = Account(principal, only_rate(sheet), time, *only_plan(sheet, Scheme.SIMPLE))
    _refuse_other_questions(sheet, count, figure, time == Num(YEARLY))
    is_interest = _is_of_the_interest(sheet, count)
    share = (Interest(account) if is_interest else Amount(account)) / Fraction(sheet[count].value)
    if is_one_share:
        return Statement([account], [Fact(share, sheet.figure(figure))], [Ask(Quantity.PRINCIPAL, principal)])
    return Statement([account], [], [Ask(Quantity.INTEREST if is_interest else Quantity.AMOUNT, share, Role.EACH)])


def _refuse_other_questions(sheet: Sheet, count: int, figure: int, is_for_one_year: bool) -> None:
    is_a_result = sheet.before(figure, "[INTEREST AMOUNT] [OF LINK]* | BECOME | EARN")
    is_shared_yearly = sheet.after(count, "EQUAL INSTALMENT? EVERY") or sheet.contains("EVERY DIVIDE | EVERY INTEREST")
    if is_a_result or (is_shared_yearly and not is_for_one_year):
        raise sheet.unplaced(figure, count)
