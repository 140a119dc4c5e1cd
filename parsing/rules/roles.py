"""Whether a sum of money is the principal, the interest, the amount or a difference.

RULES runs from the surest evidence to the weakest. Each gives a role and the word that names it, or nothing.
"""

from dataclasses import dataclass

from parsing.patterns import Hit
from parsing.rules.grammar import CASH, is_oblique, subject_of, verb_of
from parsing.sheet import Sheet
from parsing.tokens import Kind

Role = tuple[Kind, int | None] | None
PRINCIPAL, AMOUNT, INTEREST = ((slot, None) for slot in (Kind.PRINCIPAL, Kind.AMOUNT, Kind.INTEREST))
RESULTS = "INTEREST EXCESS DIFFERENCE GAIN AMOUNT"
NAMES = f"{RESULTS} PRINCIPAL LOAN"
SMALLEST_BARE_SUM = 50
MOST_STRAY_WORDS = 5
SAME_PHRASE, NEXT_SENTENCE = 12, 150


@dataclass(frozen=True, slots=True)
class Figure:
    sheet: Sheet
    at: int
    verb: int | None

    @property
    def subject(self) -> int | None:
        return subject_of(self.sheet, self.at)

    def before(self, pattern: str) -> Hit | None:
        return self.sheet.before(self.at, pattern)

    def after(self, pattern: str) -> Hit | None:
        return self.sheet.after(self.at, pattern)

    def verb_is(self, names: str) -> bool:
        """A far English "is" belongs to something else."""
        is_far = self.verb is not None and self.verb < self.at - 3 and self.sheet.is_a(self.verb, "IS")
        return self.sheet.is_a(self.verb, names) and not is_far

    @property
    def sense(self) -> str:
        return "" if self.verb is None else self.sheet[self.verb].sense

    @property
    def up_to_its_verb(self) -> range:
        """Empty in English, where the verb comes first."""
        return range(self.at, self.verb or 0)


def figure_at(sheet: Sheet, index: int) -> Figure:
    return Figure(sheet, index, verb_of(sheet, index))


def due_later(sheet: Sheet, figure: Figure) -> Role:
    """The sum in "the present worth of ₹845 due in 2 years" is the amount."""
    worth = figure.before("<name: PRINCIPAL> OF (SUM OF)?") or figure.after("KA <name: PRINCIPAL>")
    is_due = figure.after("IS? [DUE PAYABLE] [IN AFTER AT]? (END OF)? DURATION")
    is_due = is_due or figure.before("DURATION [MEIN AFTER] PAYABLE")
    if (worth and worth["name"].sense == "worth") or (is_due and not figure.before("INTEREST OF")):
        return AMOUNT
    return None


def does_the_growing(sheet: Sheet, figure: Figure) -> Role:
    """As in "₹800 amounts to…" and "₹9,600 produces…"."""
    hit = figure.after("(TO | IS (?= EARN PERCENT))? <verb: [BECOME EARN]> | <verb_of_a_rate: PAY> PERCENT")
    if not hit or hit.first.hindi or (hit.has("verb") and (hit["verb"].hindi or hit["verb"].sense == "income")):
        return None
    is_a_result = figure.before("[BECOME GET PAY] TO? | INTEREST OF") or figure.after("BECOME AS INTEREST")
    return None if is_a_result else PRINCIPAL


def grown_to(sheet: Sheet, figure: Figure) -> Role:
    if figure.before("EARN TO"):
        return AMOUNT  # "brings it to"
    is_of_the_interest = figure.before(f"INTEREST [ON OF] [{CASH}] BECOME TO?")
    return AMOUNT if figure.before(f"[{CASH}] TO? BECOME TO?") and not is_of_the_interest else None


def placed_just_before(sheet: Sheet, figure: Figure) -> Role:
    """As in "on ₹5000", and "लिए 20000", where the Hindi verb has come first."""
    verb = figure.before("<verb: PLACE> IS?")
    is_inverted = (
        verb
        and verb["verb"].hindi
        and not sheet.before(verb.at("verb"), f"[{CASH}] ~{{0,4}}")
        and not figure.after("INTEREST")
    )
    is_next = not sheet[figure.at].words
    stands_alone = figure.after("IS? [FULL_STOP COMMA]")
    if (
        is_next
        and stands_alone
        and (repaid := figure.before("[FULL_STOP COMMA] <verb: REPAY>"))
        and repaid["verb"].hindi
    ):
        return AMOUNT
    return (
        PRINCIPAL
        if is_next and (figure.before("ON") or (is_inverted and (stands_alone or figure.before("BORROW IS?"))))
        else None
    )


def result_named_before(sheet: Sheet, figure: Figure) -> Role:
    """As in "an interest of ₹400" and "A = 5000"."""
    hit = _name_before(sheet, figure, RESULTS)
    if not hit or figure.after("PAR") or (hit["name"].kind is Kind.AMOUNT and figure.after("IS? [PLACE DIVIDE]")):
        return None
    # In "the difference between the two interests is ₹20" the last noun is not the subject.
    subject = figure.subject if hit.all("IS") else None
    name = subject if subject is not None and sheet.is_a(subject, "DIFFERENCE EXCESS INTEREST") else hit.at("name")
    return sheet[name].kind, name


def principal_named_before(sheet: Sheet, figure: Figure) -> Role:
    hit = _name_before(sheet, figure, "PRINCIPAL LOAN")
    if not hit or hit.has("verb") or hit.all("KA") or (hit.all("IS") and figure.subject != hit.at("name")):
        return None
    has_grown = figure.after("[INTEREST BECOME]") and sheet[figure.at + 1].hindi
    has_grown = has_grown or (
        hit.all("IS") and hit["name"].kind is Kind.LOAN and figure.after("(AT END OF? | AFTER) DURATION")
    )
    return None if has_grown else (Kind.PRINCIPAL, hit.at("name"))


def _name_before(sheet: Sheet, figure: Figure, names: str) -> Hit | None:
    hit = figure.before(
        f"<name: [{names}]> <verb: [EARN GET PAY REPAY]>? <link: [LINK OF BY KA RESPECTIVELY]{{0,3}}> FREQUENCY? TOTAL?"
    )
    if not hit or hit.at("name") in sheet.used or (hit.has("verb") and hit["verb"].hindi):
        return None
    return hit if hit.has("link") or hit.has("verb") or not sheet[figure.at].words else None


def named_after(sheet: Sheet, figure: Figure) -> Role:
    """As in "₹81 as interest" and "₹500 का ऋण"; but "5000 का ब्याज" is the interest on 5000."""
    hit = figure.after(
        f"FREQUENCY? <link: BECOME? AS | [IN KA OF ON IS]>? [TOTAL FREQUENCY ITSELF]{{0,2}} <name: [{NAMES}]>"
    )
    if not hit or hit.at("name") in sheet.used or hit.followed_by(f"LINK* [{CASH}] (?! SE)"):
        return None
    name = hit["name"]
    is_apart = name.kind is Kind.INTEREST and name.words and not hit.has("link")
    if hit.all("IS") and (hit.all("IS")[0].hindi or not figure.before("^ | [JOINT AND COMMA] OF?")):
        return None
    is_on_it = (
        hit.all("KA") and sheet.is_a(hit.at("name"), RESULTS) and not hit.followed_by("[GET PAY EARN BECOME IS REPAY]")
    )
    return None if is_apart or is_on_it else (name.kind, hit.at("name"))


def income_of(sheet: Sheet, figure: Figure) -> Role:
    return INTEREST if figure.after("KA EARN") else None


def charged_on(sheet: Sheet, figure: Figure) -> Role:
    """As in "on ₹5000", "5000 पर" and "find the interest of ₹5000"."""
    is_after_the_ask = figure.before("OF") and any(
        ask.at == figure.at - 2 for ask in sheet.asked("INTEREST AMOUNT SUM")
    )
    english = figure.before("[LOAN SUM] TOTAL | [ON FROM] ([CERTAIN SAME]? SUM OF?)? | INTEREST FOR (SUM OF)? | ^ OF")
    hindi = figure.after("(KA CAPITAL)? [PAR KO SE] | KA (?! SUM)")
    return PRINCIPAL if is_after_the_ask or english or hindi else None


def lent_or_borrowed(sheet: Sheet, figure: Figure) -> Role:
    if figure.before("[BECOME PAY] TO? | (?<! IS) TO"):
        return None
    if figure.after("MORE? IS{0,2} [PLACE DIVIDE]") and not figure.before("IS"):
        return PRINCIPAL
    if not figure.verb_is("PLACE BUY DIVIDE OWE") or figure.before("INTEREST KA"):
        return None
    if (figure.up_to_its_verb or figure.before("IS TO BUY COUNT? VALUE?")) and sheet.is_a(figure.subject, "INTEREST"):
        return Kind.INTEREST, figure.subject
    return None if figure.verb_is("OWE") and sheet.where("AFTER END", sheet.clause(figure.at)) else PRINCIPAL


def held_at_the_start(sheet: Sheet, figure: Figure) -> Role:
    """As in "a man has ₹40,000. He lends…"."""
    is_first = figure.at == sheet.where(CASH)[0] and not sheet.where("DURATION AFTER END", sheet.phrase(figure.at))
    is_lent_later = sheet.where("PLACE DIVIDE", range(figure.at, len(sheet.tokens)))
    return PRINCIPAL if figure.sense == "have" and is_first and is_lent_later else None


def put_at_a_rate(sheet: Sheet, figure: Figure) -> Role:
    """As in "₹8,000 at 6%" and "gives ₹500 to a friend at 8%"."""
    is_a_result = (figure.verb is not None and figure.sense not in ("give", "have")) or figure.before(
        "TO | [INTEREST AMOUNT] OF"
    )
    return (
        PRINCIPAL
        if figure.after("(IS | [TO FROM INCLUDING] ORDINAL?)? [AT ON] (RATE OF)? PERCENT") and not is_a_result
        else None
    )


def said_again(sheet: Sheet, figure: Figure) -> Role:
    is_repeated = any(m.at < figure.at and m.value == sheet[figure.at].expr for m in sheet.given("PRINCIPAL"))
    return PRINCIPAL if is_repeated and not figure.before("[IS BECOME GET PAY EARN]") else None


def asked_about(sheet: Sheet, figure: Figure) -> Role:
    """In "₹7500 चार वर्षों में कितने हो जाएंगे" the verb is the question word's."""
    words = figure.up_to_its_verb
    cues = sheet.where("HOW_MUCH WHAT", words)
    return (
        PRINCIPAL if cues and not sheet.where("RATE", range(cues[0], words.stop)) and not sheet.asked("RATE") else None
    )


def grows_into_a_blank(sheet: Sheet, figure: Figure) -> Role:
    """As in "2 वर्ष में ₹10,000 हो जाएँगे:"."""
    hangs = figure.up_to_its_verb and figure.after("BECOME+ IS? [COLON BLANK MINUS]+ FULL_STOP* $")
    return PRINCIPAL if hangs and sheet.where(CASH) == [figure.at] else None


def held_at_a_rate(sheet: Sheet, figure: Figure) -> Role:
    """As in "has ₹5,000 in an account that pays 4%"."""
    is_held = (figure.before("GET") and figure.sense == "have") or figure.before("AND")
    return (
        PRINCIPAL
        if is_held
        and figure.after("IN [COUNT OTHER]? SAME? [PAY EARN AT] PERCENT")
        and not sheet.before(figure.at - 1, "TO")
        and not sheet.asked("PRINCIPAL")
        else None
    )


def interest_moves(sheet: Sheet, figure: Figure) -> Role:
    """As in "the income fell from ₹900 to ₹800"."""
    moves = figure.before(f"BECOME FROM ([{CASH}] TO)?")
    return INTEREST if moves and sheet.is_a(figure.subject, "INTEREST") else None


def includes_the_interest(sheet: Sheet, figure: Figure) -> Role:
    return (
        AMOUNT
        if figure.after(
            f"(GET AFTER DURATION)? INCLUDING ([{CASH}] [AS OF IN]? INTEREST | INTEREST OF [{CASH}]) | AT AMOUNT (?! OF) | COMMA AMOUNT FULL_STOP"
        )
        and not figure.before("INTEREST ~{0,3}")
        else None
    )


def said_of_a_result(sheet: Sheet, figure: Figure) -> Role:
    """As in "the interest on a sum for 2 years is ₹400"."""
    subject = figure.subject
    if subject is None or not figure.verb_is("IS BECOME GET PAY REPAY EARN"):
        return None
    if sheet.is_a(subject, "SCHEME"):
        is_the_only_name = not sheet.free(RESULTS, range(sheet.sentence(subject).start, subject))
        return (Kind.INTEREST, subject) if figure.verb_is("IS") and is_the_only_name else None
    if not sheet.is_a(subject, RESULTS) or (figure.verb_is("BECOME") and _a_sum_is_what_grows(sheet, subject, figure)):
        return None
    return sheet[subject].kind, subject


def _a_sum_is_what_grows(sheet: Sheet, name: int, figure: Figure) -> bool:
    """As in "a sum kept with compound interest grows to ₹900"."""
    words = range(sheet.bounded(name, "JOINT AND").start, figure.at)
    has_a_sum = any(not is_oblique(sheet, index) for index in sheet.where(f"CAPITAL {CASH}", words))
    is_on_that_sum = sheet.before(name, "[KA PAR] TOTAL?") or sheet.after(
        name, "[ON EARN GET PAY] | COMMA BECOME | FOR DURATION"
    )
    return sheet.is_a(name, "INTEREST") and not is_on_that_sum and bool(has_a_sum or sheet.before(name, "IN"))


def got_or_paid(sheet: Sheet, figure: Figure) -> Role:
    if figure.verb is None or not figure.verb_is("BECOME GET PAY REPAY EARN OWE WITHDRAW"):
        return None
    if figure.before("FOR") and not figure.up_to_its_verb:
        return None
    if figure.verb_is("BECOME"):
        is_made_to_grow = figure.sense == "grow" and not figure.before("TO") and figure.after("[FOR AT]")
        if is_made_to_grow and not figure.up_to_its_verb:
            return None
        if figure.up_to_its_verb and sheet.after(figure.verb, f"[{CASH}]"):
            return PRINCIPAL
        return INTEREST if sheet.before(figure.verb, "EARN") else AMOUNT
    name = sheet.nearest(figure.at, sheet.free("INTEREST", sheet.clause(figure.at)))
    if name is not None and sheet.distance(name, figure.at) < SAME_PHRASE:
        return Kind.INTEREST, name
    sheet.use(figure.verb)
    return INTEREST if figure.at in sheet.periods or sheet.where("EARN", sheet.phrase(figure.at)) else AMOUNT


def stated_of_a_sum(sheet: Sheet, figure: Figure) -> Role:
    """As in "the sum is ₹500"; but "after 2 years the sum is ₹600" is the amount."""
    subject = figure.subject
    if subject is None and figure.after("IS") and figure.up_to_its_verb:
        subject = next(iter(sheet.free("SUM", sheet.clause(figure.at))), None)
    if subject is None or not figure.verb_is("IS") or not sheet.is_a(subject, "CAPITAL PART VALUE"):
        return None
    is_repaid = figure.before("TOTAL IS") and sheet.where("REPAY", sheet.sentence(figure.at))
    is_worth_it_later = (
        figure.before("IS VALUE")
        and sheet.where("AFTER END", sheet.sentence(figure.at))
        and sheet.where("LOAN", sheet.clause(figure.at))
    )
    has_grown = (is_worth_it_later or _is_later(sheet, figure, subject)) and (
        bool(figure.before("DURATION MEIN")) or not sheet[subject].text.startswith(("princ", "मूल"))
    )
    return (Kind.AMOUNT if is_repaid or has_grown or _means_the_total(sheet, subject) else Kind.PRINCIPAL), subject


def _is_later(sheet: Sheet, figure: Figure, start: int) -> bool:
    words = sheet.bounded(figure.at, "JOINT AND")
    words = range(min(words.start, start), words.stop)
    is_marked = sheet.where("IN MEIN", words) or (
        sheet.is_a(start, "SUM") and sheet[start].sense == "amount" and not sheet.where("PLACE", words)
    )
    return bool(sheet.where("AFTER END", words) or (is_marked and sheet.where("DURATION TIME HOW_LONG", words)))


def _means_the_total(sheet: Sheet, name: int) -> bool:
    """English "amount" does, where something else is the principal."""
    is_amount = sheet.is_a(name, "SUM") and sheet[name].sense == "amount" and not sheet.before(name, "PRINCIPAL STOP")
    has_a_sum = any(sheet[other].text == "sum" for other in sheet.where("SUM")) and not sheet.before(
        name, "[SAME CERTAIN]"
    )
    return is_amount and bool(
        has_a_sum or sheet.has("PRINCIPAL") or sheet.given("PRINCIPAL") or sheet.asked("PRINCIPAL")
    )


def next_in_a_list(sheet: Sheet, figure: Figure) -> Role:
    """In "…to ₹815 in 3 years and to ₹854 in 4" a role carries across "and", either way."""
    for mention in sorted(sheet.given("PRINCIPAL AMOUNT INTEREST"), key=lambda m: abs(m.at - figure.at)):
        between = range(min(figure.at, mention.at) + 1, max(figure.at, mention.at))
        if sheet.is_a(mention.at, CASH) and _joins_a_list(sheet, figure, between):
            has_several_terms = len(sheet.where("PERCENT")) > 1 or len(sheet.where("DURATION")) > 1
            has_several_terms = (
                has_several_terms
                or sheet.has("OTHER")
                or bool(sheet.given("RATE") or figure.after("AT") or figure.before(f"PLACE [{CASH}] AND"))
            )
            return (mention.slot, None) if mention.slot is not Kind.PRINCIPAL or has_several_terms else None
    return None


def _joins_a_list(sheet: Sheet, figure: Figure, between: range) -> bool:
    own_verb = sheet.where("EARN BECOME", between[:1]) if figure.verb is None else []  # Hindi's follows its figure
    if sheet.where(f"FULL_STOP THEN {CASH} {NAMES} EARN BECOME PLACE", between[len(own_verb) :]):
        return False
    is_parallel = sheet.where("DURATION TIME", between) and figure.before("[DURATION TIME] [AFTER MEIN END]+")
    has_commas = sheet.where("COMMA", between) and sheet.where("AND", sheet.clause(figure.at))
    return bool(sheet.where("AND", between) or has_commas or is_parallel)


def stated_after_an_aside(sheet: Sheet, figure: Figure) -> Role:
    """In "the interest, if compounded yearly, is ₹410" the subject is before the aside."""
    if not figure.verb_is("IS"):
        return None
    if sheet.where("EARN", sheet.bounded(figure.at, "JOINT AND")):
        return INTEREST
    names = sheet.free("INTEREST EXCESS DIFFERENCE", range(sheet.sentence(figure.at).start, figure.at))
    if names and not figure.up_to_its_verb:
        return sheet[names[0]].kind, names[0]
    return AMOUNT if _is_later(sheet, figure, figure.at) else None


def reached_later(sheet: Sheet, figure: Figure) -> Role:
    """As in "…and to ₹900", "₹2,760 after three years" and "2 वर्ष बाद ₹2420"."""
    if figure.before("TO | AND IN") and sheet.where("BECOME", range(sheet.sentence(figure.at).start, figure.at)):
        return AMOUNT
    is_dated = figure.before("DURATION [AFTER END] MEIN?") or figure.after("AFTER DURATION | DURATION AFTER")
    wants_an_input = not sheet.asked("INTEREST AMOUNT") and len(sheet.where(f"{CASH} TIMES")) > 1
    return AMOUNT if is_dated and wants_an_input and not figure.before("SUM OF") else None


def one_for_each_term(sheet: Sheet, figure: Figure) -> Role:
    """Two sums, two times and no rate: what one sum stands at, twice."""
    terms = {sheet[index].value for index in sheet.where("DURATION")}
    is_paired = len(sheet.where(CASH)) == len(terms) == 2 and not sheet.has("PERCENT TIMES SHARE")
    has_a_start = sheet.given("PRINCIPAL INTEREST") or figure.before("SUM OF")
    return AMOUNT if is_paired and not has_a_start and not sheet.comparisons else None


def gap_by_another_word(sheet: Sheet, figure: Figure) -> Role:
    """In "CI overshoots SI by ₹244" the verb may be any."""
    names = sheet.free("INTEREST", range(sheet.sentence(figure.at).start, figure.at))
    has_both = len({sheet[name].scheme for name in names} - {None}) == 2
    if not has_both or not figure.before("(?<! DIFFERENCE) BY"):
        return None
    return Kind.DIFFERENCE, None


def grows_into_the_next(sheet: Sheet, figure: Figure) -> Role:
    """As in "8,400 रुपये कुछ समय में 11,046 बन गए"."""
    amounts = [m.at for m in sheet.given("AMOUNT") if figure.at < m.at < sheet.phrase(figure.at).stop]
    return PRINCIPAL if amounts and not sheet.where("INSTEAD", range(figure.at, amounts[0])) else None


def called_a_sum(sheet: Sheet, figure: Figure) -> Role:
    """As in "a sum of ₹800" and "₹500 की राशि"."""
    hit = figure.before("<name: [SUM VALUE]> [OF LINK AT]*") or figure.after("KA? <name: SUM>")
    if not hit or hit.at("name") in sheet.used:
        return None
    is_the_total = _means_the_total(sheet, hit.at("name")) and not hit.all("OF")
    return (Kind.AMOUNT if is_the_total else Kind.PRINCIPAL), hit.at("name")


def by_elimination(sheet: Sheet, figure: Figure) -> Role:
    """A figure with no word to place it takes the role that is left; where two are left, both are tried."""
    if sheet.is_a(figure.at, "NUMBER") and sheet[figure.at].value < SMALLEST_BARE_SUM:
        return None
    if sheet.stray_words > MOST_STRAY_WORDS:
        return None
    has_a_result = sheet.given("INTEREST AMOUNT EXCESS") or sheet.comparisons
    wants_the_sum = any(sheet[ask.at].sense != "amount" for ask in sheet.asked("PRINCIPAL SUM"))
    wants_the_sum = wants_the_sum and not sheet.has("PART REST DIVIDE COUNT")
    wants_a_result = sheet.asked("INTEREST AMOUNT SUM") and not wants_the_sum
    if not sheet.given("PRINCIPAL") and (has_a_result or not wants_the_sum or len(sheet.free(CASH)) > 1):
        return PRINCIPAL
    if not has_a_result and not wants_a_result:
        return _result_left_over(sheet, figure)
    is_by_the_question = any(sheet.distance(figure.at, ask.at) < NEXT_SENTENCE for ask in sheet.asks)
    return PRINCIPAL if has_a_result and wants_a_result and is_by_the_question else None


def _result_left_over(sheet: Sheet, figure: Figure) -> Role:
    names = sheet.free("EXCESS DIFFERENCE INTEREST AMOUNT")
    if len({sheet[name].kind for name in names}) == 1 and names[0] in sheet.sentence(figure.at):
        return sheet[names[0]].kind, sheet.nearest(figure.at, names)
    is_larger = all(sheet[figure.at].value > sheet[mention.at].value for mention in sheet.given("PRINCIPAL"))
    is_surely_grown = is_larger and (sheet.given("PRINCIPAL") or sheet.where("NOW END AFTER", sheet.clause(figure.at)))
    return AMOUNT if is_surely_grown and not names and not sheet.has("EARN ADD") else sheet.fork(AMOUNT, INTEREST)


RULES = (
    due_later,
    grows_into_a_blank,
    includes_the_interest,
    held_at_a_rate,
    interest_moves,
    does_the_growing,
    grown_to,
    placed_just_before,
    gap_by_another_word,
    result_named_before,
    principal_named_before,
    named_after,
    income_of,
    charged_on,
    lent_or_borrowed,
    held_at_the_start,
    put_at_a_rate,
    said_again,
    asked_about,
    said_of_a_result,
    got_or_paid,
    stated_of_a_sum,
    next_in_a_list,
    stated_after_an_aside,
    reached_later,
    grows_into_the_next,
    one_for_each_term,
    called_a_sum,
    by_elimination,
)
