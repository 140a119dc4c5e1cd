"""Words that narrow a figure to one part, period or holder, where the reading took it for the whole."""

from parsing.sheet import Sheet

PART_OF_A_PAYMENT = (
    "HOW_MUCH OF [ORDINAL NEXT EACH] INSTALMENT | OWE AGO ORDINAL [PAY INSTALMENT]"
    " | ORDINAL INSTALMENT AFTER HOW_MUCH SUM? OWE | INTEREST IS? [IN OF] ORDINAL INSTALMENT"
    " | ORDINAL INSTALMENT MEIN HOW_MUCH? INTEREST"
)
ONE_OF_THE_STAGES = "INTEREST [EARN PAY GET]? [IN FOR OF] [ORDINAL AFTER NEXT] TIME"
LENT_ON_LATER = "BORROW ~* AND (AFTER DURATION LEND AT | DURATION AFTER PERCENT)"
SOME_OF_THE_PARTS = "INTEREST [EARN GET]? [ON FROM] [ORDINAL NEXT] COUNT [PART CAPITAL]"


def some_of_the_parts(sheet: Sheet) -> list[int]:
    """As in "the interest on the last two parts" and "the larger part's interest"."""
    found = [word for word in sheet.free("YOUNGER ELDER") if sheet.after(word, "PART")]
    found += [hit.span.stop - 2 for hit in sheet.find(SOME_OF_THE_PARTS)]
    return found if found and sheet.asked("INTEREST AMOUNT") else []


def the_other_part(sheet: Sheet) -> list[int]:
    """As in "how much is not lent at 8%?" and "how much must be moved from the bank to the fund?"."""
    return [hit.span.stop - 1 for hit in sheet.find("HOW_MUCH SUM? IS? (NOT (?= PLACE) | LEND FROM TO)")]


def one_of_the_stages(sheet: Sheet) -> list[int]:
    """As in "the interest of the later period", and stages told from last to first."""
    if not sheet.is_in_stages and not any(rate.earlier for rate in sheet.given("RATE")):
        return []
    found = [hit.span.stop - 1 for hit in sheet.find(f"{ONE_OF_THE_STAGES} | PERCENT EVERY? AGO SAME")]
    return found + [ask.at for ask in sheet.asked("INTEREST") if sheet.is_a(ask.at, "MORE LESS")]


def part_of_a_result(sheet: Sheet) -> list[int]:
    """As in "how much of it is from the first loan?" and "ब्याज में से ₹90"."""
    found = [hit.span.stop - 1 for hit in sheet.find(PART_OF_A_PAYMENT)]
    found += [at for hit in sheet.find("TOTAL WHILE (NTH_YEAR | NEXT UNIT) (?= FULL_STOP)") for at in hit.span]
    found += [ask.at for ask in sheet.asked("AMOUNT") if sheet.after(ask.at, "OF [BECOME IS] FROM")]
    return found + [lent.at for lent in sheet.given("PRINCIPAL") if sheet.before(lent.at, "INTEREST MEIN SE")]


def one_of_several_holders(sheet: Sheet) -> list[int]:
    """As in "equal sums to four friends bring ₹900 in all. How much had each?", worked as one account."""
    if len(sheet.where("PERCENT")) > 1:
        return [hit.span.stop - 1 for hit in sheet.find("PERCENT ~* AND DIVIDE [SUM AMOUNT] EQUAL COUNT")]
    if not (sheet.has("EACH") and sheet.has("TOTAL") and "general" in sheet.fired):
        return []
    if len(sheet.given("TIME")) != 1 or len({plan.value for plan in sheet.given("SCHEME")}) > 1:
        return []
    return [count for count in sheet.free("COUNT") if sheet[count].value > 1 and sheet[count + 1].words]


def result_shared_equally(sheet: Sheet) -> list[int]:
    """As in "…and the amount is shared equally among 50 families. What does each get?", with more than one term."""
    counts = [hit.span.stop - 1 for hit in sheet.find("DIVIDE EQUAL COUNT")]
    is_of_a_result = counts and "general" in sheet.fired and sheet.has("EACH") and sheet.asked("AMOUNT INTEREST")
    return [count for count in counts if sheet[count].value > len(sheet.given("RATE"))] if is_of_a_result else []


def only_some_of_it_lent(sheet: Sheet) -> list[int]:
    """As in "out of ₹9,000 he lends ₹4,000", where both were taken as lent."""
    is_at_one_rate = len(sheet.where("PERCENT")) == 1 and not sheet.has("REST")
    return [hit.span.start for hit in sheet.find("^ OF MONEY COMMA LEND MONEY") if is_at_one_rate]


def only_the_share_lent_counted(sheet: Sheet) -> list[int]:
    """After "she lends 60% and keeps the rest", what she has includes the rest."""
    if "only_a_share_is_lent" not in sheet.fired:
        return []
    verbs = [verb for ask in sheet.asked("AMOUNT") for verb in sheet.where("GET", sheet.phrase(ask.at))]
    return sheet.where("REST") if any(sheet[verb].sense == "have" for verb in verbs) else []


def interest_shared_out(sheet: Sheet) -> list[int]:
    """As in "lends… and shares the interest equally"."""
    return [hit.span.start + 1 for hit in sheet.find("AND [PART DIVIDE] INTEREST EQUAL")]


def interest_on_the_interest(sheet: Sheet) -> list[int]:
    """As in "what is the interest earned on the interest?"."""
    names = [hit.span.stop - 1 for hit in sheet.find("CUE IS? INTEREST EARN? ON SCHEME")]
    return [name for name in names if sheet[name].text == "interest" and sheet[name].follows_the]


def lent_on_late(sheet: Sheet) -> list[int]:
    """As in "borrows… and after a year lends it at 9%": the second account runs for part of the term."""
    delays = [hit.span.stop - 3 for hit in sheet.find(LENT_ON_LATER)]
    return delays if delays and sheet.asked("GAIN") else []


def price_of_one_of_many(sheet: Sheet) -> list[int]:
    """As in "sells 30 sacks at ₹700 a sack"."""
    counted = {word for count in sheet.where("COUNT NUMBER") for word in sheet[count + 1].words[:1]}
    priced = [(at, sheet[at + 1].words) for at in sheet.where("MONEY") if counted]
    return [at for at, words in priced if words[:1] == ("a",) and f"{''.join(words[1:2])}s" in counted]


RULES = (
    some_of_the_parts,
    the_other_part,
    one_of_the_stages,
    part_of_a_result,
    one_of_several_holders,
    result_shared_equally,
    only_some_of_it_lent,
    only_the_share_lent_counted,
    interest_shared_out,
    interest_on_the_interest,
    lent_on_late,
    price_of_one_of_many,
)
