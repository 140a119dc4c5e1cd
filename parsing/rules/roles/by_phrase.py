"""Roles given by the small words around a figure: "on ₹5000", "₹8,000 at 6%", "₹845 due in 2 years"."""

from parsing.rules.grammar import CASH
from parsing.rules.roles.figure import AMOUNT, PRINCIPAL, Figure, Role
from parsing.sheet import Sheet
from parsing.tokens import Kind

FOR_A_TERM = f"[{CASH}] FOR? DURATION (?! [MEIN AFTER END])"
WITH_THE_INTEREST = (
    f"(GET AFTER DURATION)? INCLUDING ([{CASH}] [AS OF IN]? INTEREST | INTEREST OF [{CASH}])"
    f" | TOTAL? COMMA? [OF SAME] [{CASH}] OF? IS INTEREST | MEIN SE? [{CASH}] INTEREST"
    " | IS WHAT? GET FULL_STOP"
    " | IS CERTAIN? CAPITAL BECOME"
    f" | (?<= OF [{CASH}]) SAME? [GET PAY REPAY] [^FULL_STOP {CASH}]* COMMA [{CASH}] IS INTEREST"
    " | AT AMOUNT (?! OF)"
    " | COMMA AMOUNT FULL_STOP"
)


def due_later(sheet: Sheet, figure: Figure) -> Role:
    """The sum in "the present worth of ₹845 due in 2 years" is the amount."""
    worth = figure.before("<name: PRINCIPAL> OF (SUM OF)?") or figure.after("KA <name: PRINCIPAL>")
    if worth and worth["name"].sense == "worth":
        return AMOUNT
    is_due_in_english = figure.after("(IS? [DUE PAYABLE] [IN AFTER AT]? | IF PAY AFTER) (END OF)? DURATION")
    is_due = is_due_in_english or figure.before("DURATION [MEIN AFTER] PAYABLE")
    is_due = is_due or (figure.after("FOR NOW") and figure.before("DURATION AFTER GET KA"))
    was_had_later = sheet[figure.at].filler == "had" and figure.after("(AT END OF | AFTER) DURATION")
    return AMOUNT if (is_due or was_had_later) and not figure.before("INTEREST OF") else None


def needed_later(sheet: Sheet, figure: Figure) -> Role:
    """As in "a bill of ₹900 must be met in two years. What sum should be put by now?"."""
    is_dated = figure.after("[TO IS]* IN? DURATION (FROM NOW)? FULL_STOP") and not sheet.where(
        "INTEREST EARN", sheet.sentence(figure.at)
    )
    asks_the_sum_now = any(sheet.after(ask.at, "[PLACE COMMA]* NOW") for ask in sheet.asked("PRINCIPAL"))
    return AMOUNT if is_dated and asks_the_sum_now and sheet.where(CASH) == [figure.at] else None


def worth_now(sheet: Sheet, figure: Figure) -> Role:
    """As in "दो साल पहले खोली गई एफडी आज ₹59,405 की है"."""
    began_long_ago = any(sheet.after(time, "AGO") for time in sheet.where("DURATION", range(figure.at)))
    return AMOUNT if began_long_ago and figure.before("NOW") and figure.after("KA IS") else None


def includes_the_interest(sheet: Sheet, figure: Figure) -> Role:
    """As in "₹5,600, including ₹600 as interest"."""
    return AMOUNT if figure.after(WITH_THE_INTEREST) and not figure.before("INTEREST ~{0,3}") else None


def sum_and_interest_together(sheet: Sheet, figure: Figure) -> Role:
    """As in "एक राशि और उसके ब्याज का योग ₹900 है"."""
    words = range(sheet.clause(figure.at).start, figure.at)
    is_a_pair = any(sheet.after(name, "AND [SAME ITSELF]") for name in sheet.where("CAPITAL", words))
    if not is_a_pair or not figure.before("TOTAL IS?"):
        return None
    if not sheet.where("INTEREST", words):
        raise sheet.unplaced(figure.at)
    return AMOUNT


def charged_on(sheet: Sheet, figure: Figure) -> Role:
    """As in "on ₹5000", "5000 पर" and "find the interest of ₹5000"."""
    asked = figure.before("<name: [INTEREST AMOUNT SUM]> (OF | [GET PAY EARN] [OF FOR AT]? (SUM OF)? | AT)")
    if asked and any(ask.at == asked.at("name") for ask in sheet.asked("INTEREST AMOUNT SUM")):
        return PRINCIPAL
    if figure.before("SAME INTEREST AS | CUE [INTEREST AMOUNT] ON COLON | (^ | FULL_STOP) OF TOTAL OF"):
        return PRINCIPAL
    if figure.before("[WHAT HOW_MUCH] IS") and figure.after("LOAN? VALUE [AFTER IN AT]"):
        return PRINCIPAL
    is_changed = figure.before("IF CAPITAL IS BECOME TO") and sheet[figure.at - 2].sense in ("rise", "fall")
    if is_changed and sheet.where(CASH)[0] < figure.at:
        return PRINCIPAL
    if figure.before("ON SAME") and sheet[figure.at - 1].text == "same":
        return PRINCIPAL
    english = figure.before(
        "[LOAN SUM] TOTAL | [ON FROM] ([CERTAIN SAME]? SUM OF? | AMOUNT OF)?"
        " | INTEREST (FOR | IS? EARN? BY) (SUM OF)? | ^ OF"
    )
    hindi = figure.after("(KA CAPITAL)? ([PAR KO SE] | MEIN SE) | KA (?! SUM | BECOME)")
    return PRINCIPAL if english or hindi else None


def someones_own(sheet: Sheet, figure: Figure) -> Role:
    """As in "her ₹5,000", "an FD of ₹5,000", "a bill of ₹5,000" and "out of his bonus of ₹5,000"."""
    token = sheet[figure.at]
    is_owned = token.filler in ("his", "her", "their", "my") and not token.words
    is_owned = is_owned or (token.filler == "had" and bool(figure.after("AT START")))
    is_owned = is_owned or bool(figure.before("INCLUDING") and "opened" in sheet[max(figure.at - 2, 0)].words)
    is_owned = is_owned or bool(figure.before("SCHEME OF") and sheet[figure.at - 2].text.endswith("loan"))
    is_a_bill = figure.before("OF") and not {"bill", "invoice"}.isdisjoint(sheet[figure.at - 1].words)
    return (
        PRINCIPAL if is_owned or is_a_bill or figure.before("FD OF? | LOAN FOR COMMA | (^ | FULL_STOP) OF OF") else None
    )


def put_at_a_rate(sheet: Sheet, figure: Figure) -> Role:
    """As in "₹8,000 at 6%" and "gives ₹500 to a friend at 8%"."""
    if figure.verb_is("PAY") and figure.after("FOR DURATION AT PERCENT | PERCENT FREQUENCY? PAR [AND COMMA PAY]"):
        return PRINCIPAL
    if (
        figure.after("[COMMA DURATION]? PERCENT FREQUENCY? (PAR | KA? RATE [PAR SE]) (?! [MORE LESS])")
        and figure.verb is None
    ):
        return PRINCIPAL
    if figure.before("PERCENT FREQUENCY? PAR") and figure.after("[AND COMMA]") and not sheet.has("BECOME GET IS"):
        return PRINCIPAL
    if figure.after("IS IN PERCENT") or (figure.before("PERCENT GET") and figure.after("IN FULL_STOP")):
        return PRINCIPAL
    has_another_verb = figure.verb is not None and figure.sense not in ("give", "have")
    if has_another_verb or figure.before("TO | [INTEREST AMOUNT] OF"):
        return None
    return PRINCIPAL if figure.after("(IS | [TO FROM INCLUDING] ORDINAL?)? [AT ON] (RATE OF)? PERCENT") else None


def one_of_several_loans(sheet: Sheet, figure: Figure) -> Role:
    """As in "₹3,000 for 3 years, ₹4,500 for 4 years and…"."""
    loans = [
        hit.span.start
        for hit in sheet.find(f"(?<! [IS BECOME TO AND]) {FOR_A_TERM} | (?<= [DURATION FOR] AND) {FOR_A_TERM}")
    ]
    has_no_verb = (
        figure.verb is None or figure.sense == "have" or (figure.verb_is("IS") and bool(figure.up_to_its_verb))
    )
    is_their_total_given = len(sheet.where(CASH)) == len(loans) + 1 and sheet.asked("RATE")
    return PRINCIPAL if len(loans) > 1 and figure.at in loans and has_no_verb and is_their_total_given else None


def reached_later(sheet: Sheet, figure: Figure) -> Role:
    """As in "…and to ₹900", "₹2,760 after three years" and "2 वर्ष बाद ₹2420"."""
    if figure.before("TO | AND IN") and sheet.where("BECOME", range(sheet.sentence(figure.at).start, figure.at)):
        return AMOUNT
    if sheet[figure.at].filler == "had" and figure.before("END OF [UNIT DURATION] COMMA?"):
        return AMOUNT
    is_dated = figure.before("DURATION [AFTER END] MEIN?") or figure.after(
        "(AFTER | AT END OF) DURATION | DURATION AFTER"
    )
    has_another_figure = len(sheet.where(f"{CASH} TIMES")) > 1 or bool(sheet.given("AMOUNT"))
    wants_an_input = not sheet.asked("INTEREST AMOUNT") and has_another_figure
    is_what_grows = figure.before("SUM OF") or figure.after(f"DURATION AFTER [{CASH}] BECOME")
    return AMOUNT if is_dated and wants_an_input and not is_what_grows else None


def left_after_repaying(sheet: Sheet, figure: Figure) -> Role:
    """As in "borrows… lends it on… and after repaying the loan is left with ₹900"."""
    is_left = figure.before("AFTER REPAY LOAN? COMMA? IS? GET") and sheet.contains("BORROW ~* LEND")
    return (Kind.GAIN, None) if is_left else None


def gap_by_another_word(sheet: Sheet, figure: Figure) -> Role:
    """In "CI overshoots SI by ₹244" the verb may be any."""
    names = sheet.free("INTEREST", range(sheet.sentence(figure.at).start, figure.at))
    has_both = len({sheet[name].scheme for name in names} - {None}) == 2
    if not has_both or not figure.before("(?<! DIFFERENCE) BY"):
        return None
    return Kind.DIFFERENCE, None
