"""What a question word asks for. A slot of SUM ("how much?") is settled later, by what turns out to be known."""

from parsing.rules.asking_more import (
    by_how_much_the_rate_moves,
    by_what_percent,
    gain_percent,
    how_much_beyond_the_sum,
    how_much_more,
    how_much_more_to_lend,
    the_increase,
    what_percent_more,
)
from parsing.rules.clauses import by_the_verb, name_in_the_clause
from parsing.rules.grammar import CASH, has_its_figure
from parsing.rules.names import NAMES, ask, ask_name
from parsing.rules.stems import read_english_stem
from parsing.sheet import Sheet
from parsing.tokens import Kind

WHAT_IT_WILL_BE = "(SAME SUM)? IS IN | IS? (AFTER DURATION | AT END) | IS (ORIGINAL | AT START)"


def read_cued_asks(sheet: Sheet) -> None:
    for cue in sheet.where("CUE"):
        sheet.first_of(RULES, cue)
    if not sheet.asked("RATIO_WORD"):
        sheet.first_of([name_equals_what])
    if not sheet.asks:
        sheet.first_of([name_with_a_question_mark])
    if not sheet.asks:
        read_english_stem(sheet)


def name_equals_what(sheet: Sheet) -> bool:
    """As in "SI = ?"."""
    hits = list(sheet.find(f"[{NAMES}] EQUALS ([QUERY BLANK] | STOP $)"))
    return bool(hits) and all(ask_name(sheet, hit.span.start) for hit in hits)


def name_with_a_question_mark(sheet: Sheet) -> bool:
    """As in "5000, 8%, 3 years, interest?"."""
    hit = next(
        sheet.find(f"(^ | [FIGURE FREQUENCY COMMA FULL_STOP]) <name: [{NAMES}]> [PAYABLE DUE EARN]? QUERY"), None
    )
    return hit is not None and ask_name(sheet, hit.at("name"))


def how_long(sheet: Sheet, cue: int) -> bool:
    """As in "in how many years?"."""
    return sheet.is_a(cue, "HOW_LONG") and ask(sheet, Kind.TIME, cue)


def how_many_times(sheet: Sheet, cue: int) -> bool:
    """As in "how many times will it become?"."""
    if not sheet.after(cue, "TIMES_WORD | PART OF ITSELF IS [AFTER IN]"):
        return False
    sheet.use(cue + 1)
    return ask(sheet, Kind.TIMES, cue)


def how_much_is_saved(sheet: Sheet, cue: int) -> bool:
    """As in "how much interest is saved?"."""
    hit = sheet.after(cue, "[INTEREST SUM] IS? <verb: GAIN>")
    return hit is not None and not sheet[cue].hindi and ask(sheet, Kind.GAIN, hit.at("verb"))


def what_part_of_the_sum(sheet: Sheet, cue: int) -> bool:
    """As in "what fraction of the principal is the interest?"."""
    is_asked = sheet.after(cue, "PART OF CAPITAL") or (sheet.before(cue, "CAPITAL KA") and sheet.after(cue, "PART"))
    if not is_asked or not sheet.where("INTEREST", sheet.phrase(cue)):
        return False
    is_one_account = not sheet.has("REST") and len(sheet.where("PERCENT")) == 1
    return is_one_account and ask(sheet, Kind.TIMES, cue)


def how_to_divide(sheet: Sheet, cue: int) -> bool:
    """As in "how should it divide the money?"."""
    return sheet[cue].text == "how" and bool(sheet.after(cue, "DIVIDE SUM")) and ask(sheet, Kind.PART, cue)


def as_a_percent_of(sheet: Sheet, cue: int) -> bool:
    """As in "express the interest as a percentage of the sum"."""
    hit = sheet.after(cue, "[^JOINT CUE]* <word: AS> PERCENT_SIGN OF")
    return hit is not None and ask(sheet, Kind.PERCENT, hit.at("word"))


def how_much_now(sheet: Sheet, cue: int) -> bool:
    """As in "how much must he hand in now so that…", whatever the verb."""
    return bool(sheet.after(cue, "TO? NOW IF")) and not sheet[cue].hindi and ask(sheet, Kind.PRINCIPAL, cue)


def what_a_sum_will_be(sheet: Sheet, cue: int) -> bool:
    """As in "what will ₹5,000 be in 3 years?"."""
    is_asked = sheet.is_a(cue, "WHAT HOW_MUCH") and sheet.after(cue, f"[{CASH}] IS (?! PLACE)")
    return bool(is_asked) and ask(sheet, Kind.AMOUNT, cue)


def paid_out_each_period(sheet: Sheet, cue: int) -> bool:
    """As in "how much does he get every quarter?", of one sum with no term."""
    hit = sheet.after(cue, "[GET PAY] <period: EVERY> FULL_STOP")
    if not hit or sheet.has("DURATION") or len(sheet.where(CASH)) != 1:
        return False
    if not sheet.contains(f"LEND [{CASH}]" if hit.all("GET") else "PAY INTEREST"):
        return False
    sheet.periods[cue] = hit["period"].value
    sheet.use(hit.at("period"))
    return ask(sheet, Kind.INTEREST, cue)


def what_percent_of(sheet: Sheet, cue: int) -> bool:
    """As in "what percent of the sum is the interest?"."""
    is_hindi = sheet.before(cue, "[CAPITAL INTEREST] KA") and sheet[cue + 1].sense == "sign"
    if not sheet.after(cue, "PERCENT_SIGN OF") and not (is_hindi and not sheet.after(cue, "RATE [PAR SE]")):
        return False
    sheet.use(cue + 1)
    return ask(sheet, Kind.PERCENT, cue)


def on_how_much(sheet: Sheet, cue: int) -> bool:
    """As in "कितने रुपये पर" and "on what amount"."""
    if sheet.before(cue, "ON") and sheet.after(cue, "[SUM AMOUNT] (?! IS REPAY)"):
        return ask(sheet, Kind.PRINCIPAL, cue + 1)
    if sheet.before(cue, "ON") and sheet.after(cue, "CURRENCY"):
        return ask(sheet, Kind.PRINCIPAL, cue)
    is_on = sheet.after(cue, "CURRENCY? [PAR KO] | CURRENCY KA (?! [IS BECOME INTEREST GAIN DIFFERENCE MORE])")
    is_asking = sheet[cue].hindi and not sheet.is_a(cue, "FIND")
    return bool(is_on) and is_asking and ask(sheet, Kind.PRINCIPAL, cue)


def share_of_a_name_in_hindi(sheet: Sheet, cue: int) -> bool:
    """As in "राशि का आधा कितना है"."""
    hit = sheet.before(cue, "<name: [CAPITAL AMOUNT INTEREST]> KA [PERCENT SHARE TIMES]")
    return hit is not None and bool(sheet.after(cue, "IS? FULL_STOP")) and ask_name(sheet, hit.at("name"))


def name_beside_a_hindi_cue(sheet: Sheet, cue: int) -> bool:
    """As in "कितना ब्याज" and "ब्याज में कितना"."""
    if not sheet[cue].hindi or sheet.is_a(cue, "FIND"):
        return False
    hit = sheet.after(cue, f"[CURRENCY TOTAL FREQUENCY SCHEME]{{0,2}} KA? <name: [{NAMES}]>")
    if not hit or (has_its_figure(sheet, hit.at("name"), "LINK*") and not sheet.is_a(hit.at("name"), "INTEREST")):
        hit = sheet.before(cue, "(?<! INTEREST AND) <name: INTEREST> [MEIN KA]")
    return hit is not None and ask_name(sheet, hit.at("name"))


def same_of_another_year(sheet: Sheet, cue: int) -> bool:
    """As in "the first year's interest is ₹500. What is the third year's?"."""
    is_of_a_year = sheet.after(cue, "IS FOR? NTH_YEAR FULL_STOP") or sheet.before(cue, "THEN NTH_YEAR [MEIN KA]")
    return bool(is_of_a_year and sheet.where("INTEREST", range(cue))) and ask(sheet, Kind.INTEREST, cue)


def how_much_for_the_term(sheet: Sheet, cue: int) -> bool:
    """As in "1 साल का कितना हुआ": what a term has is its interest."""
    is_asked = sheet.before(cue, "DURATION KA") and sheet.after(cue, "IS FULL_STOP") and len(sheet.where(CASH)) == 1
    return bool(is_asked) and not sheet.has("AMOUNT TOTAL") and ask(sheet, Kind.INTEREST, cue)


def how_much_is_at_a_rate(sheet: Sheet, cue: int) -> bool:
    """As in "how much is in the 10% account, and how much in the other?"."""
    is_one_of_several = len(sheet.where("HOW_MUCH")) > 1 and len(sheet.where("PERCENT")) > 2
    return is_one_of_several and bool(sheet.after(cue, "IS? [IN AT] PERCENT")) and ask(sheet, Kind.SUM, cue)


def just_how_much(sheet: Sheet, cue: int) -> bool:
    """As in "how much is in the account?"."""
    is_alone = not sheet.asks and sheet.where("WHAT HOW_MUCH") == [cue]
    goes_on = "[IS CURRENCY KA AT IN EACH FROM]" if sheet.is_a(cue, "HOW_MUCH") else WHAT_IT_WILL_BE
    return is_alone and bool(sheet.after(cue, goes_on)) and ask(sheet, Kind.SUM, cue)


RULES = (
    how_long,
    how_many_times,
    how_much_more_to_lend,
    by_how_much_the_rate_moves,
    by_what_percent,
    the_increase,
    gain_percent,
    what_percent_more,
    how_much_beyond_the_sum,
    how_much_more,
    how_much_is_saved,
    what_part_of_the_sum,
    how_to_divide,
    as_a_percent_of,
    how_much_now,
    what_a_sum_will_be,
    paid_out_each_period,
    what_percent_of,
    on_how_much,
    share_of_a_name_in_hindi,
    name_beside_a_hindi_cue,
    name_in_the_clause,
    same_of_another_year,
    by_the_verb,
    how_much_for_the_term,
    how_much_is_at_a_rate,
    just_how_much,
)
