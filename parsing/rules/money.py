"""Whether a sum of money is the principal, the interest, the amount or a difference.

The rules run from the surest evidence to the weakest; each gives a role, and the word that names it, or nothing.
"""

from calc.model import Num
from parsing.compose.dates import is_calendar_year
from parsing.rules.grammar import CASH, is_oblique, subject_of, verb_of
from parsing.sheet import Comparison, Mention, Sheet
from parsing.tokens import Kind

Role = tuple[Kind, int | None] | None
PRINCIPAL, AMOUNT, INTEREST = ((slot, None) for slot in (Kind.PRINCIPAL, Kind.AMOUNT, Kind.INTEREST))
SMALLEST_BARE_SUM = 50
NAMES = "INTEREST EXCESS PRINCIPAL LOAN AMOUNT DIFFERENCE GAIN"
RESULTS = "INTEREST EXCESS DIFFERENCE GAIN AMOUNT"


def read_money(sheet: Sheet) -> None:
    lone_calendar_year(sheet)
    fee_on_top(sheet)
    for rule in RULES:
        for figure in sheet.free(CASH):
            if role := rule(sheet, figure):
                sheet.fired.append(rule.__name__)
                _note(sheet, figure, *role)
    sheet.each_of((interest_above_the_sum, named_result_is_the_sum, sum_handed_over, first_of_two_is_the_sum))


def lone_calendar_year(sheet: Sheet) -> None:
    """ "In 2019 Asha lent…": one year alone measures no time."""
    years = [index for index in sheet.free("NUMBER") if is_calendar_year(sheet[index]) and sheet.before(index, "[IN UNIT]")]
    if len(years) == 1 and sheet.has("MONEY"):
        sheet.use(*years)


def fee_on_top(sheet: Sheet) -> None:
    """ "…with a processing fee of ₹500"."""
    for hit in sheet.find(f"FEE [OF LINK]* [{CASH}] | [{CASH}] [AS KA]? FEE"):
        (figure,) = sheet.where(CASH, hit.span)
        sheet.note(Mention(Kind.FEE, figure, sheet.figure(figure), sheet.where("FEE", hit.span)[0]))


def _note(sheet: Sheet, figure: int, slot: Kind, name: int | None) -> None:
    is_lent_on = sheet.has("INSTEAD") or len({sheet[rate].expr for rate in sheet.where("PERCENT")}) > 1
    if slot is Kind.DIFFERENCE or (slot is Kind.GAIN and sheet.has("BORROW INSTEAD") and (is_lent_on or sheet.has("LEND"))):
        compared = compared_by(sheet, name) if slot is Kind.DIFFERENCE and name is not None else Kind.INTEREST
        periods = [sheet.periods[at] for at in (figure, name) if at in sheet.periods]
        sheet.comparisons.append(Comparison(compared, figure, sheet.figure(figure), directed=False, per_year=next(iter(periods), None)))
        sheet.use(name)
        return
    slot = Kind.INTEREST if slot is Kind.GAIN else Kind.PRINCIPAL if slot in (Kind.LOAN, Kind.SUM, Kind.PART) else slot
    mention = sheet.note(Mention(slot, figure, sheet.figure(figure), name))
    for at in (figure, name, *sheet.where("EARN", sheet.phrase(figure))):
        if at in sheet.periods:
            mention.per_year, mention.one_period = sheet.periods[at], True


def compared_by(sheet: Sheet, difference: int) -> Kind:
    """What a difference is a difference of."""
    names = sheet.where("INTEREST AMOUNT SUM RATE PRINCIPAL PART", sheet.clause(difference))
    following = [name for name in names if name > difference and sheet.is_a(difference + 1, "OF IN")]
    leading = [name for name in reversed(names) if name < difference and sheet.after(name, "MEIN | KA? DIFFERENCE")]
    if not (found := following or leading):
        return Kind.INTEREST
    return {Kind.SUM: Kind.AMOUNT, Kind.PART: Kind.PRINCIPAL}.get(sheet[found[0]].kind, sheet[found[0]].kind)


def sum_due_later(sheet: Sheet, figure: int) -> Role:
    """ "The present worth of ₹845 due in 2 years"."""
    worth = sheet.before(figure, "<name: PRINCIPAL> OF (SUM OF)?") or sheet.after(figure, "KA <name: PRINCIPAL>")
    is_due = sheet.after(figure, "IS? [DUE PAYABLE] [IN AFTER AT]? (END OF)? DURATION") or sheet.before(figure, "DURATION [MEIN AFTER] PAYABLE")
    return AMOUNT if (worth and worth["name"].sense == "worth") or (is_due and not sheet.before(figure, "INTEREST OF")) else None


def does_the_growing(sheet: Sheet, figure: int) -> Role:
    """ "₹800 amounts to…", "₹9,600 produces…"."""
    verb = sheet.after(figure, "TO? <verb: [BECOME EARN]>")
    is_a_result = sheet.before(figure, "[BECOME GET PAY] TO? | INTEREST OF")
    return PRINCIPAL if verb and not verb["verb"].hindi and not is_a_result and verb["verb"].sense != "income" else None


def grown_to(sheet: Sheet, figure: int) -> Role:
    """ "…amounts to ₹900", said of such a sum."""
    return AMOUNT if sheet.before(figure, f"[{CASH}] TO? BECOME TO?") and not sheet.before(figure, f"INTEREST [ON OF] [{CASH}] BECOME TO?") else None


def held_at_the_start(sheet: Sheet, figure: int) -> Role:
    """ "A man has ₹40,000. He lends…"."""
    verb = verb_of(sheet, figure)
    is_first = figure == sheet.where(CASH)[0] and not sheet.where("DURATION AFTER END", sheet.phrase(figure))
    is_lent_later = sheet.where("PLACE DIVIDE", range(figure, len(sheet.tokens)))
    return PRINCIPAL if verb is not None and sheet[verb].sense == "have" and is_first and is_lent_later else None


def put_at_a_rate(sheet: Sheet, figure: int) -> Role:
    """ "₹8,000 at 6%"."""
    is_a_result = sheet.before(figure, "[BECOME GET PAY REPAY EARN IS TO] | [INTEREST AMOUNT] OF") or verb_of(sheet, figure) is not None
    verb = verb_of(sheet, figure)
    is_given = verb is not None and sheet[verb].sense == "give" and sheet.after(figure, "(TO ORDINAL?)? [AT ON] (RATE OF)? PERCENT")
    return PRINCIPAL if is_given or (sheet.after(figure, "AT (RATE OF)? PERCENT") and not is_a_result) else None


def grows_into_the_next(sheet: Sheet, figure: int) -> Role:
    """ "8,400 रुपये कुछ समय में 11,046 बन गए"."""
    amounts = [m.at for m in sheet.given("AMOUNT") if figure < m.at < sheet.phrase(figure).stop]
    return PRINCIPAL if amounts and not sheet.where("INSTEAD", range(figure, amounts[0])) else None


def named_just_before(sheet: Sheet, figure: int) -> Role:
    """ "Interest of ₹400", "P = 5000"."""
    hit = sheet.before(figure, f"<name: [{NAMES}]> <verb: [EARN GET PAY REPAY]>? <link: [LINK OF BY]{{0,3}}> FREQUENCY? TOTAL?")
    if not hit or hit.at("name") in sheet.used or (sheet[figure].words and not hit.has("link") and not hit.has("verb")):
        return None
    if hit.has("verb") and hit["verb"].hindi:
        return None
    name = hit.at("name")
    is_a_sentence = hit.has("verb") or bool(hit.all("IS"))
    subject = subject_of(sheet, figure) if is_a_sentence else name
    if subject is not None and sheet.is_a(subject, "DIFFERENCE EXCESS INTEREST"):
        name = subject
    if not sheet.is_a(name, "CAPITAL"):
        is_put_in = sheet.after(figure, "PAR") or (sheet.is_a(name, "AMOUNT") and sheet.after(figure, "IS? [PLACE DIVIDE]"))
        return None if is_put_in else (sheet[name].kind, name)
    has_grown = sheet.after(figure, "[INTEREST BECOME]") and sheet[figure + 1].hindi
    return None if has_grown or hit.has("verb") or subject != name else (Kind.PRINCIPAL, name)


def named_just_after(sheet: Sheet, figure: int) -> Role:
    """ "₹81 as interest", "₹500 का ऋण"."""
    hit = sheet.after(figure, f"FREQUENCY? <link: [AS IN KA OF ON]>? [TOTAL FREQUENCY]{{0,2}} <name: [{NAMES}]>")
    if not hit or hit.at("name") in sheet.used:
        return None
    name = hit.at("name")
    if sheet.after(name, f"LINK* [{CASH}] (?! SE)") or (sheet[name].words and not hit.has("link") and sheet.is_a(name, "INTEREST")):
        return None
    is_possessive = hit.all("KA") and sheet.is_a(name, RESULTS) and not sheet.after(name, "[GET PAY EARN BECOME IS REPAY]")
    return None if is_possessive else (sheet[name].kind, name)


def charged_on(sheet: Sheet, figure: int) -> Role:
    """ "On ₹5000", "5000 पर"."""
    if sheet.before(figure, "[LOAN SUM] TOTAL | [ON FROM] ([CERTAIN SAME]? SUM OF?)? | INTEREST FOR (SUM OF)? | ^ OF"):
        return PRINCIPAL
    if sheet.before(figure, "OF") and any(ask.at == figure - 2 for ask in sheet.asked("INTEREST AMOUNT SUM")):
        return PRINCIPAL
    if sheet.after(figure, "KA EARN"):
        return INTEREST
    return PRINCIPAL if sheet.after(figure, "(KA CAPITAL)? [PAR KO SE] | KA (?! SUM)") else None


def lent_or_borrowed(sheet: Sheet, figure: int) -> Role:
    verb = verb_of(sheet, figure)
    if sheet.before(figure, "[BECOME PAY] TO?"):
        return None
    if sheet.after(figure, "IS{0,2} [PLACE DIVIDE] (?<! TO .)") and not sheet.before(figure, "IS"):
        return PRINCIPAL
    if verb is None or not sheet.is_a(verb, "PLACE BUY DIVIDE OWE") or (sheet.before(figure, "TO") and not sheet[verb].hindi):
        return None
    subject = subject_of(sheet, figure)
    if sheet[verb].hindi and subject is not None and sheet.is_a(subject, "INTEREST"):
        return Kind.INTEREST, subject
    return None if sheet.is_a(verb, "OWE") and sheet.where("AFTER END", sheet.clause(figure)) else PRINCIPAL


def said_again(sheet: Sheet, figure: int) -> Role:
    earlier = [m for m in sheet.given("PRINCIPAL") if m.at < figure and m.value == sheet[figure].expr]
    return PRINCIPAL if earlier and not sheet.before(figure, "[IS BECOME GET PAY EARN]") else None


def said_of_a_result(sheet: Sheet, figure: int) -> Role:
    """ "The interest on a sum for 2 years is ₹400"."""
    verb, subject = verb_of(sheet, figure), subject_of(sheet, figure)
    if verb is None or subject is None or not sheet.is_a(subject, f"{RESULTS} SCHEME") or _is_grown_in_the_question(sheet, figure):
        return None
    if sheet.is_a(verb, "IS") and not sheet[verb].hindi and verb < figure - 3:
        return None
    if (sheet.is_a(verb, "BECOME") and _a_sum_is_the_subject(sheet, subject, verb)) or (sheet.is_a(subject, "SCHEME") and (not sheet.is_a(verb, "IS") or sheet.free(RESULTS, range(sheet.sentence(subject).start, subject)))):
        return None
    return Kind.INTEREST if sheet.is_a(subject, "SCHEME") else sheet[subject].kind, subject


def _a_sum_is_the_subject(sheet: Sheet, name: int, verb: int) -> bool:
    """In "a sum invested under compound interest grows to ₹900" it is the sum that grows."""
    words = range(sheet.bounded(name, "JOINT AND").start, verb)
    sums = [index for index in sheet.where(f"CAPITAL {CASH}", words) if not is_oblique(sheet, index) and index != verb - 1]
    is_of_that_sum = sheet.before(name, "[KA PAR] TOTAL?") or sheet.after(name, "[ON EARN GET PAY] | COMMA BECOME")
    return sheet.is_a(name, "INTEREST") and not is_of_that_sum and bool(sums or sheet.before(name, "IN"))


def _is_grown_in_the_question(sheet: Sheet, figure: int) -> bool:
    """ "₹7500 चार वर्षों में कितने हो जाएंगे": the verb is the question word's."""
    verb = verb_of(sheet, figure)
    return verb is not None and verb > figure and bool(sheet.where("HOW_MUCH WHAT", range(figure, verb)))


def got_or_paid(sheet: Sheet, figure: int) -> Role:
    verb = verb_of(sheet, figure)
    if _is_grown_in_the_question(sheet, figure) and not sheet.where("RATE", range(figure, verb or 0)):
        return PRINCIPAL
    if verb is None or not sheet.is_a(verb, "BECOME GET PAY REPAY EARN OWE WITHDRAW"):
        return None
    if sheet.is_a(verb, "BECOME") and verb > figure and sheet.after(verb, f"[{CASH}]"):
        return PRINCIPAL
    clause = sheet.clause(figure)
    interests = [name for name in sheet.free("INTEREST", clause) if not sheet.is_a(verb, "BECOME")]
    if interests and (name := sheet.nearest(figure, interests)) is not None and sheet.distance(name, figure) < 12:
        return Kind.INTEREST, name
    if sheet.is_a(verb, "WITHDRAW"):
        sheet.use(verb)
    is_yearly = figure in sheet.periods
    is_earned = sheet.where("EARN", sheet.phrase(figure)) and not sheet.is_a(verb, "BECOME") or sheet.before(verb, "EARN")
    return INTEREST if is_yearly or is_earned else AMOUNT


def stated_to_be(sheet: Sheet, figure: int) -> Role:
    verb, subject = verb_of(sheet, figure), subject_of(sheet, figure)
    if verb is None or not sheet.is_a(verb, "IS") or (not sheet[verb].hindi and verb < figure - 3):
        return None
    words = sheet.bounded(figure, "JOINT AND")
    words = range(min(words.start, subject or words.start), words.stop)
    is_later = sheet.where("AFTER END", words) or (sheet.where("IN MEIN", words) and sheet.where("DURATION", words))
    if sheet.before(figure, "TOTAL IS") and sheet.where("REPAY", sheet.sentence(figure)):
        return AMOUNT
    if subject is None and (listed := next_in_a_list(sheet, figure)):
        return listed
    if subject is None:
        names = sheet.free("INTEREST EXCESS DIFFERENCE", range(sheet.sentence(figure).start, figure))
        if sheet.where("EARN", words):
            return INTEREST
        return (sheet[names[0]].kind, names[0]) if names and not sheet[figure].hindi else AMOUNT if is_later else None
    if not sheet.is_a(subject, "CAPITAL PART VALUE"):
        return None
    is_the_amount = _is_amount_beside_a_principal(sheet, subject) or (is_later and not sheet[subject].text.startswith(("princ", "मूल")))
    return (Kind.AMOUNT if is_the_amount else Kind.PRINCIPAL), subject


def _is_amount_beside_a_principal(sheet: Sheet, name: int) -> bool:
    """English "amount" is the total where something else is the principal."""
    has_principal = sheet.given("PRINCIPAL") or sheet.asked("PRINCIPAL") or sheet.has("PRINCIPAL")
    return sheet.is_a(name, "SUM") and sheet[name].sense == "amount" and bool(has_principal) and not sheet.before(name, "PRINCIPAL STOP")


def next_in_a_list(sheet: Sheet, figure: int) -> Role:
    """ "…to ₹815 in 3 years and to ₹854 in 4": a role carries across "and", either way."""
    several_terms = len(sheet.where("PERCENT")) > 1 or len(sheet.where("DURATION")) > 1
    for mention in sorted(sheet.given("PRINCIPAL AMOUNT INTEREST"), key=lambda m: abs(m.at - figure)):
        between = range(min(figure, mention.at) + 1, max(figure, mention.at))
        is_joined = sheet.where("AND", between) or (sheet.where("COMMA", between) and sheet.where("AND", sheet.clause(figure)))
        is_parallel = sheet.where("DURATION", between) and sheet.before(figure, "DURATION [AFTER MEIN END]+")
        is_broken = sheet.where(f"FULL_STOP THEN {CASH} {NAMES} EARN BECOME PLACE", between)
        if sheet.is_a(mention.at, CASH) and (is_joined or is_parallel) and not is_broken:
            return (mention.slot, None) if mention.slot is not Kind.PRINCIPAL or several_terms else None
    return None


def reached_later(sheet: Sheet, figure: int) -> Role:
    """ "…and to ₹900", "₹2,760 after three years", "2 वर्ष बाद ₹2420"."""
    if sheet.before(figure, "TO") and sheet.where("BECOME", range(sheet.sentence(figure).start, figure)):
        return AMOUNT
    is_dated = sheet.before(figure, "DURATION [AFTER END] MEIN?") or sheet.after(figure, "AFTER DURATION | DURATION AFTER")
    wants_an_input = not sheet.asked("INTEREST AMOUNT") and len(sheet.where(CASH)) > 1
    return AMOUNT if is_dated and wants_an_input and not sheet.before(figure, "SUM OF") else None


def called_a_sum(sheet: Sheet, figure: int) -> Role:
    """ "A sum of ₹800", "₹500 की राशि"."""
    hit = sheet.before(figure, "<name: [SUM VALUE]> [OF LINK AT]*") or sheet.after(figure, "KA? <name: SUM>")
    if not hit or hit.at("name") in sheet.used:
        return None
    is_the_amount = _is_amount_beside_a_principal(sheet, hit.at("name")) and not hit.all("OF")
    return (Kind.AMOUNT if is_the_amount else Kind.PRINCIPAL), hit.at("name")


def by_elimination(sheet: Sheet, figure: int) -> Role:
    """A figure with no word to place it takes the role that is left; where two are left, both are tried."""
    if sheet.is_a(figure, "NUMBER") and sheet[figure].value < SMALLEST_BARE_SUM:
        return None
    has_result = sheet.given("INTEREST AMOUNT EXCESS") or sheet.comparisons
    wants_the_sum = any(sheet[ask.at].sense != "amount" for ask in sheet.asked("PRINCIPAL SUM")) and not sheet.has("PART REST DIVIDE COUNT")
    if not sheet.given("PRINCIPAL") and (not wants_the_sum or has_result or len(sheet.free(CASH)) > 1):
        return PRINCIPAL
    wants_a_result = sheet.asked("INTEREST AMOUNT SUM") and not wants_the_sum
    if not has_result and not wants_a_result:
        names = sheet.free("EXCESS DIFFERENCE INTEREST AMOUNT")
        if len({sheet[name].kind for name in names}) == 1:
            return sheet[names[0]].kind, sheet.nearest(figure, names)
        return sheet.fork(AMOUNT, INTEREST)
    is_beside_the_question = any(sheet.distance(figure, ask.at) < 150 for ask in sheet.asks)
    return PRINCIPAL if has_result and wants_a_result and is_beside_the_question else None


RULES = (
    sum_due_later,
    does_the_growing,
    grown_to,
    named_just_before,
    named_just_after,
    charged_on,
    lent_or_borrowed,
    held_at_the_start,
    put_at_a_rate,
    said_again,
    said_of_a_result,
    got_or_paid,
    stated_to_be,
    next_in_a_list,
    reached_later,
    grows_into_the_next,
    called_a_sum,
    by_elimination,
)


def _only_sum(sheet: Sheet) -> Mention | None:
    sums = [m for m in sheet.given("PRINCIPAL INTEREST AMOUNT EXCESS") if sheet.is_a(m.at, CASH)]
    return sums[0] if len(sums) == 1 and not sheet.comparisons else None


def interest_above_the_sum(sheet: Sheet) -> bool:
    """What something "becomes" is seldom the interest if it is more than the principal: both are tried."""
    sums = [sheet[mention.at].value for mention in sheet.given("PRINCIPAL")]
    for mention in sheet.given("INTEREST"):
        is_reached = sheet.is_a(mention.at, CASH) and sheet.is_a(verb_of(sheet, mention.at), "BECOME")
        is_scheme_named = mention.head is not None and sheet[mention.head].scheme and not sheet.before(mention.head, "KA | PAR")
        if is_reached and is_scheme_named and len(sums) == 1 and sums[0] < sheet[mention.at].value and sheet.fork(False, True):
            mention.slot = Kind.AMOUNT
            return True
    return False


def named_result_is_the_sum(sheet: Sheet) -> bool:
    """ "SI 5000 8% 3y" and "the interest of ₹5000 at 8%" ask for the interest on that sum."""
    only = _only_sum(sheet)
    if not only or only.head is None or only.slot is Kind.PRINCIPAL or sheet.asks or sheet.free("CAPITAL"):
        return False
    if sheet.where("IS EQUALS AS GET EARN PAY BECOME", range(min(only.head, only.at), max(only.head + 2, only.at))):
        return False
    sheet.asks.append(Mention(only.slot, only.head))
    only.slot, only.head = Kind.PRINCIPAL, None
    return True


def sum_handed_over(sheet: Sheet) -> bool:
    """What someone "has", "gives" or "gets from a bank" is the principal, if nothing else is and a result is asked."""
    if sheet.given("PRINCIPAL") or (sheet.asked("PRINCIPAL") and not sheet.has("PART REST DIVIDE COUNT")):
        return False
    names_a_sum = sheet.free("CAPITAL CERTAIN")
    for mention in sheet.given("AMOUNT")[:1]:
        verb = verb_of(sheet, mention.at)
        if sheet.is_a(verb, "BECOME REPAY") or mention.head is not None or not isinstance(mention.value, Num):
            return False
        is_later = sheet.where("AFTER END TOTAL", sheet.clause(mention.at))
        sense = "" if verb is None else sheet[verb].sense
        is_handed = sense in ("have", "give") or sheet.after(mention.at, "[FROM TO]")
        could_be_either = sheet.asked("INTEREST") and len(sheet.where(CASH)) == 1 and not names_a_sum and not sheet.before(mention.at, "TOTAL OF?")
        if (is_handed and (not is_later or (could_be_either and sense == "give"))) or (could_be_either and sheet.fork(False, True)):
            mention.slot = Kind.PRINCIPAL
            return True
    return False


def first_of_two_is_the_sum(sheet: Sheet) -> bool:
    """ "3050 रुपये बढ़कर 4026 हुए": of two amounts with one term, the first and smaller is what was put in."""
    amounts = sheet.given("AMOUNT")[:2]
    if len(amounts) < 2 or not all(sheet.is_a(amount.at, CASH) for amount in amounts):
        return False
    first, second = (amount.at for amount in amounts)
    verb = verb_of(sheet, second)
    has_one_term = second in sheet.clause(first) and len(sheet.where("DURATION", sheet.clause(first))) <= 1
    if verb is None or not sheet[verb].hindi or not has_one_term or sheet.where("AND INSTEAD" if sheet.has("PERCENT") else "AND", range(first, second)):
        return False
    amounts[0].slot = Kind.PRINCIPAL
    return True
