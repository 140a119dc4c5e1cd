"""Which of several separate accounts a result belongs to."""

from parsing.accounts import Ledger
from parsing.holders.pointing import place_said_outright, words_around
from parsing.referents import referents
from parsing.rules.grammar import CASH
from parsing.rules.schemes import names_two_schemes
from parsing.sheet import Mention, Relative, Sheet
from parsing.tokens import Kind

ONE_SUM_TWICE = "|".join(
    (
        "PLACE SAME [SUM PRINCIPAL]",
        "EQUAL [CAPITAL LEND]",
        "[MONEY NUMBER] IN? EACH",
        "[FROM ON IN] BOTH",
        "BOTH [SE KA]",
        "(^ | AND) ON SAME SUM",
        "DURATION KA AND ~* DURATION KA TOTAL INTEREST",
    )
)
YEARS_ADDED_UP = "TOTAL OF | BOTH INTEREST | TOTAL INTEREST [OF FOR IN] NTH_YEAR AND"
LISTED_AND_ADDED = (
    "NTH_YEAR AND (INTEREST [OF FOR])? NTH_YEAR (KA INTEREST KO?)? TOTAL"
    " | NTH_YEAR PLUS INTEREST [OF FOR IN] NTH_YEAR"
    " | INTEREST (COMMA COMPOUNDED OFTEN COMMA)? AND INTEREST [^JOINT INTEREST]{0,12} [BECOME TOTAL] IS? [MONEY NUMBER]"
)
PRONOUNS = ("he", "she", "his", "her")


def scenarios_meant(ledger: Ledger, mention: Mention) -> list[int]:
    """A result is its own account's, unless it is the only one for several sums."""
    sheet, everywhere = ledger.sheet, list(ledger.places)
    stated = sheet.given("INTEREST AMOUNT EXCESS")
    is_the_only_one = len(stated) + len(sheet.asked("INTEREST AMOUNT EXCESS DIFFERENCE")) == 1
    is_called_a_total = _is_called_a_total(ledger, words_around(sheet, mention)[:-1])
    if is_the_only_one and sheet.contains("TOTAL OF [SUM AMOUNT] AFTER DURATION AND | AVERAGE OF INTEREST"):
        return everywhere
    if is_the_only_one and not is_called_a_total and _follows_a_supposition(ledger, mention):
        replaced = [at for at in ledger.drafts[1].dealt if sheet.before(at, "INSTEAD [OF AT FOR]*")]
        actual = 1 if replaced and not sheet[sheet.where("INSTEAD")[0]].hindi else 0
        return [actual if sheet.where("ORIGINAL", sheet.sentence(mention.at)) else sheet.fork(0, 1)]
    if is_the_only_one and sheet.is_in_stages and mention.slot is Kind.INTEREST:
        return everywhere
    if is_the_only_one and ledger.is_chained and (not is_called_a_total or _is_of_the_last_link(ledger, mention)):
        return [everywhere[-1]]
    if mention.value is None and (place := place_said_outright(ledger, mention)) is not None:
        return [place]
    if years := _years_added_up(ledger, mention):
        return years
    if stated == [mention] and sheet.contains("INTEREST ON ~* INCLUDING [SAME INTEREST] ON"):
        return everywhere
    is_from_both = stated == [mention] and _is_said_to_be_from_both(sheet, mention)
    if is_called_a_total and (is_the_only_one or is_from_both or not stated) and not sheet.given("ADD"):
        return everywhere
    if is_the_only_one and mention in stated and _is_a_figure_for_several_sums(ledger, mention):
        return everywhere
    if is_the_only_one and mention in stated and _is_from_equal_sums(ledger, mention):
        return everywhere
    if is_the_only_one and _is_asked_of_the_one_lender(ledger, mention):
        return everywhere
    return _holder_named(ledger, mention) or [ledger.place_of(mention)]


def _years_added_up(ledger: Ledger, result: Mention) -> list[int]:
    """As in "the total of the interests of the third and fourth years"."""
    sheet, name = ledger.sheet, result.at if result.head is None else result.head
    years = sheet.before(name, "TOTAL OF? | BOTH") and sheet.after(name, "[OF FOR IN] NTH_YEAR AND NTH_YEAR")
    years = years or sheet.before(name, "NTH_YEAR AND NTH_YEAR KA TOTAL")
    if not years:
        return []
    return [place for place in ledger.places if any(at in years.span for at in ledger.drafts[place].dealt)]


def _is_said_to_be_from_both(sheet: Sheet, result: Mention) -> bool:
    is_joint = sheet.before(
        result.at, "FULL_STOP TOTAL [PAY REPAY GET EARN] | [FULL_STOP IF] TOTAL INTEREST IS"
    ) or sheet.contains(LISTED_AND_ADDED)
    return bool(is_joint or sheet.after(result.at, "(AS INTEREST)? [FROM ON] BOTH"))


def _is_asked_of_the_one_lender(ledger: Ledger, ask: Mention) -> bool:
    """As in "Asha lends ₹300 at 5% and ₹500 at 8%. How much interest does she get?"."""
    sheet = ledger.sheet
    verb = sheet.after(ask.at, "[GET EARN PAY] ([IN AFTER FOR] DURATION)? FULL_STOP")
    if not verb and sheet.after(ask.at, "([IN AFTER FOR] DURATION)? FULL_STOP"):
        verb = sheet.before(ask.at + 1, "OFTEN? INTEREST")
    if not verb or ask.value is not None or len(sheet.given("PRINCIPAL")) != len(ledger.places):
        return False
    is_the_lender = verb.first.words == sheet[0].words if verb.first.words else verb.first.filler in PRONOUNS
    is_the_one_holder = sheet.where("PLACE") == [0] or (sheet[0].sense == "have" and not sheet.has("PLACE"))
    return is_the_lender and is_the_one_holder and not sheet.has("IF OR EACH INSTEAD")


def _follows_a_supposition(ledger: Ledger, ask: Mention) -> bool:
    """After "at 10% it would have earned ₹900 more", a bare "what is the interest?" may mean either case."""
    sheet = ledger.sheet
    if ask.value is not None or len(ledger.places) != 2 or not sheet.comparisons or ledger.holds_several_sums:
        return False
    question = sheet.sentence(ask.at)
    has_terms = sheet.where("FIGURE FREQUENCY IF NEW ORDINAL", question)
    names_a_scheme = sheet[ask.at].scheme or not sheet.where("ORIGINAL", question)
    return not has_terms and not (names_two_schemes(sheet) and names_a_scheme)


def _holder_named(ledger: Ledger, ask: Mention) -> list[int]:
    """As in "how much interest did Asha pay?", where each of several sums has its owner."""
    sheet = ledger.sheet
    question = sheet.bounded(ask.at, "JOINT COMMA")
    if (
        ask.value is not None
        or len(sheet.given("PRINCIPAL")) < 2
        or ledger.is_chained
        or sheet.where("FIGURE", question)
    ):
        return []
    places = referents(sheet, ledger.drafts, range(question.start, question.stop + 1))
    return places if len(places) == 1 and len(sheet.asks) == 1 else []


def _is_a_figure_for_several_sums(ledger: Ledger, mention: Mention) -> bool:
    sheet = ledger.sheet
    are_compared = sheet.comparisons or sheet.says("equal")
    is_supposed = any(isinstance(given.value, Relative) for given in sheet.given("PRINCIPAL")) and sheet.has(
        "MORE LESS"
    )
    return ledger.holds_several_sums and not are_compared and not is_supposed and sheet.is_a(mention.at, CASH)


def _is_from_equal_sums(ledger: Ledger, result: Mention) -> bool:
    """As in "lends two equal sums at 8% and 6%. The interest is ₹1,400"."""
    sheet, words = ledger.sheet, ledger.sheet.clause(result.at)
    points_to_one = sheet.where("PERCENT ORDINAL OTHER EACH ON FROM COUNT", words)
    return sheet.contains("COUNT EQUAL CAPITAL") and not sheet.comparisons and not points_to_one


def _is_of_the_last_link(ledger: Ledger, total: Mention) -> bool:
    """A chain's amount is its last account's, and its "total simple interest" leaves out a compound account."""
    if total.slot is Kind.AMOUNT:
        return True
    scheme = ledger.sheet[total.head or total.at].scheme
    return [account.scheme is scheme for account in ledger.accounts] == [False, True]


def _is_called_a_total(ledger: Ledger, words: range) -> bool:
    """Of one sum, "the total interest" is only the whole term's."""
    sheet = ledger.sheet
    if any(hit.first.text == "sum" or hit.followed_by("AND INTEREST") for hit in sheet.find("BOTH INTEREST")):
        return True
    if not _speaks_of_all(ledger, words):
        return False
    if any(sheet[index].sense == "sum" for index in words):
        return True
    adds_up_years = sheet.has("NTH_YEAR") and (sheet.says("total") or sheet.contains(YEARS_ADDED_UP))
    has_a_sum_each = len(sheet.given("PRINCIPAL")) == len(ledger.places) and not sheet.has("IF")
    are_listed_and_added = sheet.contains(LISTED_AND_ADDED) and not sheet.has("EXCESS")
    return (
        are_listed_and_added
        or adds_up_years
        or has_a_sum_each
        or ledger.holds_several_sums
        or sheet.contains(ONE_SUM_TWICE)
    )


def _speaks_of_all(ledger: Ledger, words: range) -> bool:
    sheet = ledger.sheet
    if sheet.where("TOTAL BOTH PLUS", words) or any(sheet[index].sense == "total" for index in words):
        return True
    return any(sheet[count].value == len(ledger.places) for count in sheet.where("COUNT", words))
