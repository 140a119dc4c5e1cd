"""Roles given by a verb: "lends ₹500", "amounts to ₹900"."""

from parsing.rules.grammar import CASH
from parsing.rules.roles.figure import AMOUNT, INTEREST, PRINCIPAL, Figure, Role
from parsing.sheet import Sheet
from parsing.tokens import Kind

SAME_PHRASE = 12
ON_A_SUM_IN_HINDI = "CAPITAL PAR [^JOINT SCHEME INTEREST]* DURATION MEIN"


def does_the_growing(sheet: Sheet, figure: Figure) -> Role:
    """As in "₹800 amounts to…" and "₹9,600 produces…"."""
    hit = figure.after("(TO | IS (?= EARN PERCENT))? <verb: [BECOME EARN]> | PAY [PERCENT MONEY]")
    if not hit or hit.first.hindi:
        return None
    if hit.has("verb") and (hit["verb"].hindi or hit["verb"].sense == "income"):
        return None
    is_a_result = figure.before("[BECOME GET PAY] TO? | [INTEREST AMOUNT] OF") or figure.after("BECOME AS INTEREST")
    is_held = figure.sense == "have" and figure.after("EARN PERCENT")
    return None if is_a_result and not is_held else PRINCIPAL


def whole_of_the_parts(sheet: Sheet, figure: Figure) -> Role:
    """As in "the two parts together are ₹28,000" and "कुल रकम ₹9,000, दो भाग…"."""
    if figure.before("(?<! [ON OF FROM]) [COUNT BOTH] PART TOTAL IS"):
        return None if sheet.where("AFTER END", sheet.clause(figure.at)) else PRINCIPAL
    name = figure.before("TOTAL <name: AMOUNT> LINK?")
    is_a_plain_sum = name and name["name"].hindi and name["name"].text in ("रकम", "राशि", "धन", "rakam")
    is_the_only_sum = is_a_plain_sum and len(sheet.where(CASH)) == 1
    has_parts = sheet.where("PART", range(figure.at, len(sheet.tokens))) and sheet.contains("COUNT PART")
    return PRINCIPAL if is_the_only_sum and has_parts else None


def loans_added_up(sheet: Sheet, figure: Figure) -> Role:
    """As in "the two loans add up to ₹30,000"."""
    hit = figure.before("<name: [LOAN SUM]> COMMA? TOTAL? <verb: BECOME>")
    if not hit or not hit["name"].text.endswith("s") or sheet.where("AFTER END", sheet.phrase(figure.at)):
        return None
    is_a_total = hit.all("TOTAL") or hit["verb"].sense == "total"
    is_of_their_interest = hit.preceded_by("ON [COUNT BOTH]?") and not hit.all("COMMA")
    return PRINCIPAL if is_a_total and not is_of_their_interest and not figure.after("IN DURATION") else None


def clears_the_debt(sheet: Sheet, figure: Figure) -> Role:
    """As in "₹5,175 closed the loan"."""
    hit = figure.after("<verb: REPAY>")
    if figure.after("IS PAY TO REPAY") and len(sheet.where(CASH)) == 1:
        return AMOUNT
    if figure.before("PAY TOTAL") and figure.after("TO? [FOR TO] REPAY LOAN"):
        return AMOUNT
    if figure.after("IS REPAY (AFTER | AT END)") and figure.before("SAME") and len(sheet.where(CASH)) == 2:
        return AMOUNT
    is_the_subject = figure.before("(^ | [FULL_STOP COMMA AFTER])")
    return AMOUNT if hit and hit["verb"].sense == "settle" and not hit["verb"].hindi and is_the_subject else None


def grown_to(sheet: Sheet, figure: Figure) -> Role:
    """As in "₹800 amounts to ₹920"."""
    if figure.before("EARN TO") or (figure.before("EARN BECOME") and sheet[figure.at - 1].follows_the):
        return AMOUNT  # "brings it to", "brings the amount to"
    if figure.after("PAR"):
        return None
    if figure.before("BECOME FROM") and figure.after("(AT END OF | AFTER) DURATION TO"):
        return AMOUNT
    if figure.after("FOR BECOME") and sheet[figure.at + 1].text in ("तक", "tak"):
        return AMOUNT
    is_of_the_interest = figure.before(f"INTEREST [EARN PAY GET]? [ON OF] (CAPITAL OF)? [{CASH}] TO? BECOME TO?")
    return AMOUNT if figure.before(f"[{CASH}] TO? BECOME TO?") and not is_of_the_interest else None


def placed_just_before(sheet: Sheet, figure: Figure) -> Role:
    """As in "on ₹5000", and "लिए 20000", where the Hindi verb has come first."""
    if sheet[figure.at].words:
        return None
    stands_alone = figure.after("IS? [FULL_STOP COMMA]")
    repaid = stands_alone and figure.before("[FULL_STOP COMMA] <verb: REPAY>")
    if repaid and repaid["verb"].hindi:
        return AMOUNT
    if figure.before("ON"):
        return PRINCIPAL
    is_lent = _follows_its_hindi_verb(sheet, figure) and (stands_alone or figure.before("BORROW IS? | DATE KO LEND"))
    return PRINCIPAL if is_lent else None


def _follows_its_hindi_verb(sheet: Sheet, figure: Figure) -> bool:
    hit = figure.before("<verb: PLACE> IS?")
    if not hit or not hit["verb"].hindi:
        return False
    return not sheet.before(hit.at("verb"), f"[{CASH}] ~{{0,4}}") and not figure.after("INTEREST")


def lent_or_borrowed(sheet: Sheet, figure: Figure) -> Role:
    """As in "he borrowed ₹5000" and "₹5000 is invested"."""
    if figure.before("[BECOME PAY] TO? | (?<! IS) TO") or (figure.before("AND") and figure.after("IS [GET REPAY]")):
        return None
    if figure.after("(MORE | (?<= AND [MONEY NUMBER]) COMMA (?= IS))? IS{0,2} [PLACE DIVIDE]") and not figure.before(
        "IS"
    ):
        return PRINCIPAL
    if figure.after("DATE KO LOAN"):
        return PRINCIPAL  # जमा is a noun too
    if not figure.verb_is("PLACE BUY DIVIDE OWE") or figure.before("INTEREST KA"):
        return None
    may_be_paid = (figure.up_to_its_verb and not figure.before("GET FOR")) or figure.before("IS TO BUY COUNT? VALUE?")
    if may_be_paid and sheet.is_a(figure.subject, "INTEREST"):
        return Kind.INTEREST, figure.subject
    is_owed_later = figure.verb_is("OWE") and sheet.where("AFTER END", sheet.clause(figure.at))
    return None if is_owed_later and not figure.after("AT (OFTEN? RATE OF)? PERCENT") else PRINCIPAL


def held_at_the_start(sheet: Sheet, figure: Figure) -> Role:
    """As in "a man has ₹40,000. He lends…"."""
    is_first = figure.at == sheet.where(CASH)[0] and not sheet.where("DURATION AFTER END", sheet.phrase(figure.at))
    is_lent_later = sheet.where("PLACE DIVIDE", range(figure.at, len(sheet.tokens))) and not figure.is_a_goal
    is_had = figure.sense == "have" or any("पास" in token.words for token in sheet.tokens[: figure.at + 1])
    return PRINCIPAL if is_had and is_first and is_lent_later and figure.at not in sheet.periods else None


def held_at_a_rate(sheet: Sheet, figure: Figure) -> Role:
    """As in "has ₹5,000 in an account that pays 4%"."""
    is_held = (figure.before("GET") and figure.sense == "have") or figure.before("AND")
    if figure.before("BECOME") and sheet[figure.at - 1].text in ("held", "holds", "hold"):
        return None if sheet.where("AFTER END NOW DURATION", sheet.clause(figure.at)) else PRINCIPAL
    if not is_held or not figure.after("IN ([COUNT OTHER]? SAME? [PAY EARN AT] PERCENT | [COUNT ORDINAL OTHER])"):
        return None
    return None if sheet.before(figure.at - 1, "TO") or sheet.asked("PRINCIPAL") else PRINCIPAL


def asked_about(sheet: Sheet, figure: Figure) -> Role:
    """In "₹7500 चार वर्षों में कितने हो जाएंगे" the verb is the question word's."""
    words = figure.up_to_its_verb
    cues = [] if figure.before("BECOME") and figure.after("MINUS") else sheet.where("HOW_MUCH WHAT", words)
    if not cues or sheet.where("RATE", range(cues[0], words.stop)) or sheet.asked("RATE"):
        return None
    return PRINCIPAL


def grows_into_a_blank(sheet: Sheet, figure: Figure) -> Role:
    """As in "2 वर्ष में ₹10,000 हो जाएँगे:"."""
    hangs = figure.up_to_its_verb and figure.after("BECOME+ IS? [COLON BLANK MINUS]+ FULL_STOP* $")
    is_the_subject = figure.after("DURATION MEIN ~* BECOME IS? STOP* $") and not sheet.has("CAPITAL CUE CERTAIN")
    return PRINCIPAL if (hangs or is_the_subject) and sheet.where(CASH) == [figure.at] else None


def got_or_paid(sheet: Sheet, figure: Figure) -> Role:
    """As in "he paid back ₹900" and "she earns ₹60"."""
    if figure.verb is None or not figure.verb_is("BECOME GET PAY REPAY EARN OWE WITHDRAW"):
        return None
    if figure.before("FOR") and not figure.up_to_its_verb:
        return None
    if (
        figure.before("ORIGINAL GET")
        and not sheet.where("INTEREST", sheet.clause(figure.at))
        and len(sheet.where(CASH)) == 2
    ):
        return PRINCIPAL
    if figure.verb_is("BECOME"):
        return _role_in_becoming(sheet, figure, figure.verb)
    if figure.after("REPAY GET"):
        return AMOUNT  # वापस आए
    name = sheet.nearest(figure.at, sheet.free("INTEREST", sheet.clause(figure.at)))
    if name is not None and sheet.distance(name, figure.at) < SAME_PHRASE:
        return Kind.INTEREST, name
    sheet.use(figure.verb)
    is_earned = any(not sheet.after(verb, "PERCENT") for verb in sheet.where("EARN", sheet.phrase(figure.at)))
    is_a_years = figure.before("(?<! [DURATION CERTAIN]) UNIT [MEIN KA]") and figure.verb_is("GET")
    is_a_yield = (
        figure.sense == "give"
        and figure.before("(^ | [FULL_STOP SCHEME COMMA]) CERTAIN? SUM PAY")
        and not sheet.has("AMOUNT TOTAL")
    )
    is_a_yield = is_a_yield or figure.before("ON WHAT SUM [TO GET]* PAY")
    is_a_charge = figure.sense == "charge" or (figure.before("REPAY INCLUDING") and figure.sense != "settle")
    if any((figure.at in sheet.periods, is_a_years, is_a_yield, is_earned, is_a_charge)):
        return INTEREST
    return sheet.fork(AMOUNT, INTEREST) if _may_be_a_yield(sheet, figure) else AMOUNT


def _may_be_a_yield(sheet: Sheet, figure: Figure) -> bool:
    """As in "he gets ₹600 on a sum" and "the deposit pays ₹600", with no other sum to measure it by."""
    if figure.before("SCHEME SE") and figure.verb_is("GET") and sheet.contains("CAPITAL PAR"):
        return True
    if len(sheet.where(CASH)) > 1 or sheet.where("AFTER END TOTAL AMOUNT", sheet.sentence(figure.at)):
        return False
    is_paid_by_the_sum = figure.before("PAY") and sheet.is_a(sheet.sentence(figure.at).start, "LOAN")
    return bool(is_paid_by_the_sum or figure.before(ON_A_SUM_IN_HINDI) or figure.after("ON CERTAIN? CAPITAL"))


def _role_in_becoming(sheet: Sheet, figure: Figure, verb: int) -> Role:
    is_made_to_grow = figure.sense == "grow" and not figure.before("TO") and figure.after("[FOR AT]")
    if is_made_to_grow and not figure.up_to_its_verb:
        return None
    if figure.up_to_its_verb and (sheet.after(verb, f"[{CASH}]") or sheet.before(verb, "TIMES")):
        return PRINCIPAL
    if sheet.before(verb, f"EARN | INTEREST ON [{CASH}] TO"):
        return INTEREST
    return sheet.fork(AMOUNT, INTEREST) if figure.up_to_its_verb and _may_be_a_yield(sheet, figure) else AMOUNT
