"""Roles that follow from those of the other figures."""

from parsing.compose.dates import is_calendar_year
from parsing.rules.grammar import CASH
from parsing.rules.roles.figure import AMOUNT, INTEREST, NAMES, PRINCIPAL, Figure, Role
from parsing.sheet import Sheet
from parsing.tokens import Kind

SMALLEST_BARE_SUM = 50
MOST_STRAY_WORDS = 5
NEXT_SENTENCE = 150
IN_A_LIST_OF_LOANS = f"PLACE (LOAN OF)? ([{CASH}] [COMMA AND]+)+"
BEFORE_A_LOAN = f"([COMMA AND]+ KO? [{CASH}])+ [^JOINT {CASH} INTEREST AMOUNT]* PLACE"


def said_again(sheet: Sheet, figure: Figure) -> Role:
    """As the second ₹500 is in "he lends ₹500… what does the ₹500 earn?"."""
    is_repeated = any(m.at < figure.at and m.value == sheet[figure.at].expr for m in sheet.given("PRINCIPAL"))
    return PRINCIPAL if is_repeated and not figure.before("(?<! WHAT RATE) [IS BECOME GET PAY EARN]") else None


def result_said_again(sheet: Sheet, figure: Figure) -> Role:
    """As in "she needs ₹900 in interest… how much in each, to get ₹900?", or "if swapped, she would get ₹950"."""
    interests = [interest for interest in sheet.given("INTEREST") if interest.at < figure.at]
    if len(interests) != 1 or not figure.verb_is("GET PAY"):
        return None
    is_swapped = sheet.where("SWAP", range(sheet.sentence(figure.at).start, figure.at))
    return INTEREST if is_swapped or interests[0].value == sheet[figure.at].expr else None


def it_on_other_terms(sheet: Sheet, figure: Figure) -> Role:
    """As in "the interest is ₹600. In how many years will it be ₹900?"."""
    earlier = [result for result in sheet.given("INTEREST EXCESS") if result.at < figure.at]
    if len(earlier) != 1 or earlier[0].head != 0 or not figure.before("IS") or sheet[figure.at - 1].filler != "it":
        return None
    return earlier[0].slot, None


def in_hand_for_a_need(sheet: Sheet, figure: Figure) -> Role:
    """As in "he needs ₹1,180 after 2 years, and now has ₹1,000"."""
    is_needed = any(sheet[verb].text.startswith(("need", "want")) for verb in sheet.where("GET", range(figure.at)))
    is_held = figure.before("[NOW WHILE] GET") and not sheet[figure.at - 1].text.startswith(("need", "want"))
    return PRINCIPAL if is_needed and is_held and len(sheet.where(CASH)) == 2 else None


def next_in_a_list(sheet: Sheet, figure: Figure) -> Role:
    """In "…to ₹815 in 3 years and to ₹854 in 4" a role carries across "and", either way."""
    for mention in sorted(sheet.given("PRINCIPAL AMOUNT INTEREST EXCESS"), key=lambda m: abs(m.at - figure.at)):
        between = range(min(figure.at, mention.at) + 1, max(figure.at, mention.at))
        if mention.head is not None and mention.head in between[:2] and figure.before("NTH_YEAR AND"):
            between = range(mention.head + 1, figure.at)  # "₹90 as interest in the first year and ₹99…"
        if sheet.is_a(mention.at, CASH) and _joins_a_list(sheet, figure, between):
            carries = mention.slot is not Kind.PRINCIPAL or _has_several_accounts(sheet, figure)
            return (mention.slot, None) if carries else None
    return None


def listed_after_an_aside(sheet: Sheet, figure: Figure) -> Role:
    """As the second figure is in "the interest, if compounded, is ₹400 for one year and ₹480 for the next"."""
    return next_in_a_list(sheet, figure) if sheet.fired[-1] == "stated_after_an_aside" else None


def _joins_a_list(sheet: Sheet, figure: Figure, between: range) -> bool:
    if sheet[figure.at].filler == "given":
        return False
    own_verb = sheet.where("EARN BECOME", between[:1]) if figure.verb is None else []  # Hindi's follows its figure
    if sheet.where(f"FULL_STOP THEN {CASH} {NAMES} EARN BECOME PLACE", between[len(own_verb) :]):
        return False
    is_parallel = sheet.where("DURATION TIME", between) and figure.before("[DURATION TIME] [AFTER MEIN END]+")
    has_commas = sheet.where("COMMA", between) and sheet.where("AND", sheet.clause(figure.at))
    return bool(sheet.where("AND WHILE", between) or has_commas or is_parallel)


def _has_several_accounts(sheet: Sheet, figure: Figure) -> bool:
    if len(sheet.where("PERCENT")) > 1 or len(sheet.where("DURATION")) > 1 or sheet.has("OTHER"):
        return True
    return bool(
        sheet.given("RATE")
        or figure.after("AT | [TO FROM] [AT FOR]")
        or figure.before(IN_A_LIST_OF_LOANS)
        or figure.after(BEFORE_A_LOAN)
    )


def result_of_another_year(sheet: Sheet, figure: Figure) -> Role:
    """As in "the first year's interest is ₹750 and the second year's ₹795"."""
    earlier = [result for result in sheet.given("INTEREST AMOUNT") if result.at < figure.at]
    return (earlier[-1].slot, None) if earlier and figure.before("NTH_YEAR [KA IS MEIN]?") else None


def in_place_of_a_result(sheet: Sheet, figure: Figure) -> Role:
    """As the second figure is in "the interest would be ₹900 instead of ₹800"."""
    results = [result for result in sheet.given("INTEREST AMOUNT") if result.at == figure.at - 2]
    return (results[0].slot, None) if results and figure.before("INSTEAD") else None


def grows_into_the_next(sheet: Sheet, figure: Figure) -> Role:
    """As in "8,400 रुपये कुछ समय में 11,046 बन गए"."""
    amounts = [m.at for m in sheet.given("AMOUNT") if figure.at < m.at < sheet.phrase(figure.at).stop]
    return PRINCIPAL if amounts and not sheet.where("INSTEAD", range(figure.at, amounts[0])) else None


def one_for_each_term(sheet: Sheet, figure: Figure) -> Role:
    """Two sums, two times and no rate: what one sum stands at, twice."""
    terms = {sheet[index].value for index in sheet.where("DURATION")}
    is_paired = len(sheet.where(CASH)) == len(terms) == 2 and not sheet.has("PERCENT TIMES SHARE")
    has_a_start = sheet.given("PRINCIPAL INTEREST") or figure.before("SUM OF")
    return AMOUNT if is_paired and not has_a_start and not sheet.comparisons else None


def by_elimination(sheet: Sheet, figure: Figure) -> Role:
    """A figure with no word to place it takes the role that is left; where two are left, both are tried."""
    if sheet.is_a(figure.at, "NUMBER") and sheet[figure.at].value < SMALLEST_BARE_SUM:
        return None
    may_be_a_year = is_calendar_year(sheet[figure.at]) and figure.before("[IN BY DATE]")
    if sheet.stray_words > MOST_STRAY_WORDS or may_be_a_year:
        return None
    has_a_result = sheet.given("INTEREST AMOUNT EXCESS") or sheet.comparisons
    is_after_its_name = figure.before("(^ | FULL_STOP) INTEREST") and figure.at - 1 not in sheet.used
    if is_after_its_name and not has_a_result and len(sheet.free(CASH)) > 1:
        return Kind.INTEREST, figure.at - 1
    wants_the_sum = _wants_the_whole_sum(sheet)
    wants_a_result = sheet.asked("INTEREST AMOUNT SUM") and not wants_the_sum
    if not sheet.given("PRINCIPAL") and (has_a_result or not wants_the_sum or len(sheet.free(CASH)) > 1):
        return PRINCIPAL
    if not has_a_result and not wants_a_result:
        return _result_left_over(sheet, figure)
    is_by_the_question = any(sheet.distance(figure.at, ask.at) < NEXT_SENTENCE for ask in sheet.asks)
    return PRINCIPAL if has_a_result and wants_a_result and is_by_the_question else None


def _wants_the_whole_sum(sheet: Sheet) -> bool:
    wants_a_sum = any(sheet[ask.at].sense != "amount" for ask in sheet.asked("PRINCIPAL SUM"))
    return wants_a_sum and not sheet.has("PART REST DIVIDE COUNT")


def _result_left_over(sheet: Sheet, figure: Figure) -> Role:
    names = sheet.free("EXCESS DIFFERENCE INTEREST AMOUNT")
    is_larger = all(sheet[figure.at].value > sheet[mention.at].value for mention in sheet.given("PRINCIPAL"))
    if len({sheet[name].kind for name in names}) == 1 and names[0] in sheet.sentence(figure.at):
        may_name_the_scheme = is_larger and sheet.given("PRINCIPAL") and sheet[names[0]].scheme
        named = sheet[names[0]].kind, sheet.nearest(figure.at, names)
        return sheet.fork(AMOUNT, named) if may_name_the_scheme else named
    is_surely_grown = is_larger and (sheet.given("PRINCIPAL") or sheet.where("NOW END AFTER", sheet.clause(figure.at)))
    return AMOUNT if is_surely_grown and not names and not sheet.has("EARN ADD") else sheet.fork(AMOUNT, INTEREST)
