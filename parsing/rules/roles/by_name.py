"""Roles given by a noun: "an interest of ₹400", "the sum is ₹500"."""

from parsing.patterns import Hit
from parsing.rules.grammar import CASH, is_called_amount, is_oblique
from parsing.rules.roles.figure import AMOUNT, INTEREST, NAMES, RESULTS, Figure, Role
from parsing.sheet import Sheet
from parsing.tokens import Kind

STATED_BY_A_VERB = "[GET PAY EARN BECOME REPAY] | IS (?! [MINUS COLON BLANK]+ FULL_STOP* $)"
A_DEBT_SOME_TIME_ON = "(AFTER | END OF) [NEXT OTHER]? DURATION COMMA? LOAN IS"
LINKS = "[LINK OF BY KA RESPECTIVELY]{0,3} | SUCCESSIVE DURATION END MEIN"
OPENS_A_PHRASE = f"^ | [JOINT AND COMMA] [OF SAME]? | [{CASH}] OF"


def result_named_before(sheet: Sheet, figure: Figure) -> Role:
    """As in "an interest of ₹400" and "A = 5000"."""
    hit = _name_before(sheet, figure, RESULTS)
    if (
        not hit
        or figure.after("PAR | KA SUM KA LEND")
        or figure.before("INTEREST [IS PAYABLE EARN PAY IN FOR ORDINAL DURATION NTH_YEAR]* ON AMOUNT OF")
        or (hit["name"].kind is Kind.AMOUNT and figure.after("IS? [PLACE DIVIDE]"))
    ):
        return None
    # In "the difference between the two interests is ₹20" the last noun is not the subject.
    subject = figure.subject if hit.all("IS") else None
    name = subject if subject is not None and sheet.is_a(subject, "DIFFERENCE EXCESS INTEREST") else hit.at("name")
    return sheet[name].kind, name


def principal_named_before(sheet: Sheet, figure: Figure) -> Role:
    """As in "a loan of ₹5000" and "P = 5000"."""
    hit = _name_before(sheet, figure, "PRINCIPAL LOAN")
    if not hit or hit.has("verb") or hit.all("KA"):
        return None
    if hit.all("IS") and figure.subject != hit.at("name"):
        return None
    if figure.after("[INTEREST BECOME] | KA INTEREST EARN") and sheet[figure.at + 1].hindi:
        return None
    is_a_balance = hit.all("IS") and hit["name"].kind is Kind.LOAN
    if is_a_balance and (figure.after("(AT END OF? | AFTER) DURATION") or figure.before(A_DEBT_SOME_TIME_ON)):
        return None
    return Kind.PRINCIPAL, hit.at("name")


def _name_before(sheet: Sheet, figure: Figure, names: str) -> Hit | None:
    hit = figure.before(f"<name: [{names}]> <verb: [EARN GET PAY REPAY]>? <link: {LINKS}> FREQUENCY? TOTAL?")
    hit = hit or figure.before(
        f"(^ | FULL_STOP) <name: [{names}]> [FOR IN AFTER] [DURATION NTH_YEAR] <link: [COLON MINUS]>"
    )
    if not hit or hit.at("name") in sheet.used or (hit.has("verb") and hit["verb"].hindi):
        return None
    return hit if hit.has("link") or hit.has("verb") or not sheet[figure.at].words else None


def named_after(sheet: Sheet, figure: Figure) -> Role:
    """As in "₹81 as interest" and "₹500 का ऋण"; but "5000 का ब्याज" is the interest on 5000."""
    hit = figure.after(
        f"FREQUENCY? <link: BECOME? AS | OF IS | [IN KA OF ON IS]>? [TOTAL FREQUENCY ITSELF]{{0,2}} <name: [{NAMES}]>"
    )
    if not hit or hit.at("name") in sheet.used or hit.followed_by(f"LINK* [{CASH}] (?! SE)"):
        return None
    if hit.all("IS") and (hit.all("IS")[0].hindi or not figure.before(OPENS_A_PHRASE)):
        return None
    name = hit["name"]
    is_apart = name.kind is Kind.INTEREST and name.words and (not hit.has("link") or name.words == ("a",))
    if name.follows_the and not hit.has("link") and figure.before("ON (SUM? OF)?"):
        return None
    is_another_loan = name.kind is Kind.LOAN and hit.all("ON") and (name.filler or name.words)
    is_charged_on_it = name.kind is Kind.PRINCIPAL and hit.all("ON") and figure.verb_is("IS BECOME")
    is_its_result = hit.all("KA") and sheet.is_a(hit.at("name"), RESULTS)
    if is_apart or is_another_loan or is_charged_on_it or (is_its_result and not _is_stated_by_a_verb(sheet, hit)):
        return None
    return name.kind, hit.at("name")


def _is_stated_by_a_verb(sheet: Sheet, named: Hit) -> bool:
    """A message that ends "₹8,400 का ब्याज होगा", and speaks of no other sum, asks for that interest."""
    is_the_question = named.followed_by("IS+ STOP* $") and sheet.where(f"{CASH} CAPITAL CUE") == [named.span.start - 1]
    return named.followed_by(STATED_BY_A_VERB) and not is_the_question


def income_of(sheet: Sheet, figure: Figure) -> Role:
    """As in "₹600 की आय"."""
    is_named_first = figure.before("EARN") and sheet[figure.at - 1].sense == "income"
    is_a_target = figure.before("EARN TOTAL? FREQUENCY? INTEREST TO")
    return INTEREST if figure.after("KA TOTAL? OFTEN? EARN") or is_named_first or is_a_target else None


def interest_moves(sheet: Sheet, figure: Figure) -> Role:
    """As in "the income fell from ₹900 to ₹800"."""
    moves = figure.before(f"BECOME FROM [{CASH}] TO") or (figure.before("BECOME FROM") and figure.after("TO"))
    if figure.before(f"INTEREST [{CASH}] [SE INSTEAD]") and sheet[figure.at - 1].hindi and figure.after("[BECOME GET]"):
        return INTEREST
    return INTEREST if moves and sheet.is_a(figure.subject, "INTEREST") else None


def said_of_a_result(sheet: Sheet, figure: Figure) -> Role:
    """As in "the interest on a sum for 2 years is ₹400"."""
    subject = figure.subject
    if subject is None or not (figure.verb_is("IS BECOME GET PAY REPAY EARN") or _lacks_its_is(sheet, figure, subject)):
        return None
    if figure.before("ADD TO MONEY ~{0,2} TOTAL IS"):
        return AMOUNT
    if sheet.is_a(subject, "SCHEME"):
        is_the_only_name = not sheet.free(RESULTS, range(sheet.sentence(subject).start, subject))
        return (Kind.INTEREST, subject) if figure.verb_is("IS") and is_the_only_name else None
    if not sheet.is_a(subject, RESULTS) or (figure.verb_is("BECOME") and _a_sum_is_what_grows(sheet, subject, figure)):
        return None
    return sheet[subject].kind, subject


def _lacks_its_is(sheet: Sheet, figure: Figure, subject: int) -> bool:
    """As in "the interest on a sum for 2 years at 5% = ₹400"."""
    has_its_sum = any(
        sheet.after(word, f"CERTAIN? CAPITAL (?! OF) | (SUM OF)? [{CASH}]") and word + 1 < figure.at - 1
        for word in sheet.where("ON", range(subject, figure.at))
    )
    closes_the_terms = figure.before("[PERCENT DURATION FREQUENCY NTH_YEAR CAPITAL] [COLON EQUALS]?") and figure.after(
        "[JOINT COMMA]"
    )
    is_only_named = figure.before("ON CERTAIN? CAPITAL")
    return has_its_sum and bool(closes_the_terms) and not is_only_named and figure.verb is None


def _a_sum_is_what_grows(sheet: Sheet, name: int, figure: Figure) -> bool:
    """As in "a sum kept with compound interest grows to ₹900"."""
    if not sheet.is_a(name, "INTEREST") or sheet.before(name, "[KA PAR TOTAL]"):
        return False
    if sheet.after(name, "[ON EARN GET PAY] | COMMA BECOME | FOR DURATION"):
        return False
    words = range(sheet.bounded(name, "JOINT AND").start, figure.at)
    has_a_sum = any(not is_oblique(sheet, index) for index in sheet.where(f"CAPITAL {CASH}", words))
    return has_a_sum or bool(sheet.before(name, "IN"))


def stated_of_a_sum(sheet: Sheet, figure: Figure) -> Role:
    """As in "the sum is ₹500"; but "after 2 years the sum is ₹600" is the amount."""
    subject = figure.subject
    if subject is None and figure.after("IS") and figure.up_to_its_verb:
        sums = sheet.free("SUM", sheet.clause(figure.at))
        subject = next((name for name in sums if not sheet.after(name, "[KA PAR]")), None)
    if subject is None or not figure.verb_is("IS") or not sheet.is_a(subject, "CAPITAL PART VALUE"):
        return None
    if sheet.before(subject, "AMOUNT [OF FOR IN] SUCCESSIVE? DURATION [OF ON] CERTAIN?"):
        return AMOUNT
    is_repaid = figure.before("TOTAL IS") and sheet.where("REPAY", sheet.sentence(figure.at))
    if is_repaid or _has_grown(sheet, figure, subject) or _means_the_total(sheet, subject):
        return Kind.AMOUNT, subject
    return Kind.PRINCIPAL, subject


def _has_grown(sheet: Sheet, figure: Figure, subject: int) -> bool:
    if sheet[subject].sense == "worth":
        return False
    is_the_principal = sheet[subject].text.startswith(("princ", "मूल")) and not sheet.is_a(subject, "VALUE")
    if is_the_principal and not figure.before("DURATION MEIN"):
        return False
    is_a_loans_worth = figure.before("IS VALUE") and sheet.where("LOAN", sheet.clause(figure.at))
    if figure.before("NOW VALUE?") and sheet.has("AGO"):
        return True
    if is_a_loans_worth and sheet.where("AFTER END", sheet.sentence(figure.at)):
        return True
    return _is_later(sheet, figure, subject)


def _is_later(sheet: Sheet, figure: Figure, start: int) -> bool:
    clause = sheet.bounded(figure.at, "JOINT AND WHAT FIND")
    words = range(min(clause.start, start), clause.stop)
    if sheet.where("AFTER END", words):
        return True
    is_an_amount = is_called_amount(sheet, start) and not sheet.where("PLACE", words)
    is_marked = is_an_amount or sheet.where("IN MEIN", words)
    return bool(is_marked and sheet.where("DURATION TIME HOW_LONG", words))


def _means_the_total(sheet: Sheet, name: int) -> bool:
    """English "amount" does, where something else is the principal."""
    if not is_called_amount(sheet, name) or sheet.before(name, "PRINCIPAL STOP"):
        return False
    says_sum = any(sheet[other].text == "sum" for other in sheet.where("SUM"))
    if says_sum and not sheet.before(name, "[SAME CERTAIN]"):
        return True
    return bool(sheet.has("PRINCIPAL") or sheet.given("PRINCIPAL") or sheet.asked("PRINCIPAL"))


def stated_after_an_aside(sheet: Sheet, figure: Figure) -> Role:
    """In "the interest, if compounded yearly, is ₹410" the subject is before the aside."""
    if not figure.verb_is("IS"):
        return None
    if sheet.where("EARN", sheet.bounded(figure.at, "JOINT AND")):
        return INTEREST
    leading = range(sheet.sentence(figure.at).start, figure.at)
    names = sheet.free("INTEREST EXCESS DIFFERENCE", leading) or sheet.free("AMOUNT", leading[:1])
    if names and not figure.up_to_its_verb:
        return sheet[names[0]].kind, names[0]
    return AMOUNT if _is_later(sheet, figure, figure.at) else None


def called_a_sum(sheet: Sheet, figure: Figure) -> Role:
    """As in "a sum of ₹800" and "₹500 की राशि"."""
    hit = figure.before("<name: [SUM VALUE]> [OF LINK AT]*") or figure.after("KA? <name: SUM>")
    if not hit or hit.at("name") in sheet.used:
        return None
    is_the_total = _means_the_total(sheet, hit.at("name")) and not hit.all("OF")
    return (Kind.AMOUNT if is_the_total else Kind.PRINCIPAL), hit.at("name")
