"""The rate tied to the number of years: equal to it, in a ratio with it, or so much more."""

from calc.model import Num
from parsing.sheet import Mention, Relative, Sheet
from parsing.tokens import Kind

RATE_AND_TIME = (
    "<first: [RATE TIME]> [FREQUENCY IN UNIT]* AND? FREQUENCY? <second: [RATE TIME UNIT]>"
    " [FREQUENCY IN MEIN UNIT OF LOAN BOTH KA VALUE]* IS? [EQUAL SAME]",
    "<first: [RATE TIME]> [FREQUENCY IN UNIT FOR PLACE SUM PRINCIPAL]* [IS EQUALS]{1,3}"
    " FREQUENCY? <second: [RATE TIME]>",
    "<first: [RATE TIME]> [COMMA FREQUENCY]* <second: [RATE TIME]> (KA VALUE | UNIT MEIN)? IS (?! FIGURE)",
    "<first: [RATE TIME]> AND <second: [RATE TIME]> FIND? COMMA? IF BOTH IS? [EQUAL SAME]",
    "<first: RATE> FREQUENCY? COMMA? IF IS+ <second: TIME>",
    "[AS FOR] <first: UNIT> AS IS? ITSELF? <second: RATE>",
    "SAME <first: UNIT> [^JOINT FIGURE]{0,6} AS KA? FREQUENCY? <second: RATE>",
)
RATE_OR_TIME = "<first: [RATE TIME]> [FREQUENCY IN UNIT]*"
RATE_AND_TIME_APART = (
    f"{RATE_OR_TIME} IS <gap: [NUMBER COUNT]> [MORE LESS] THAN FREQUENCY? <second: [RATE TIME]>",
    f"{RATE_OR_TIME} <second: [RATE TIME]> SE <gap: [NUMBER COUNT]> [MORE LESS]",
)


def rate_equals_time(sheet: Sheet) -> bool:
    """As in "the rate equals the number of years"."""
    hindi = next(sheet.find("OFTEN? [PERCENT_SIGN RATE] ~{0,5} SAME <time: UNIT>"), None)
    if hindi and any("जितने" in token.words for token in hindi.matched):
        sheet.note(Mention(Kind.TIME, hindi.at("time"), Relative(Kind.RATE)))
        return True
    if not sheet.has("RATE") or not sheet.has("TIME UNIT"):
        return False
    for hit in (hit for pattern in RATE_AND_TIME for hit in sheet.find(pattern)):
        says_equal = hit.all("EQUAL EQUALS AS") or any(token.sense == "equal" for token in hit.matched)
        means_as_before = hit.all("SAME") and sheet.where("DURATION", range(sheet.sentence(hit.span.start).stop))
        if (hit["first"].kind is Kind.RATE) != (hit["second"].kind is Kind.RATE) and says_equal and not means_as_before:
            sheet.use(*hit.span)
            sheet.note(Mention(Kind.TIME, hit.at("second"), Relative(Kind.RATE)))
            return True
    return False


def rate_and_time_in_a_ratio(sheet: Sheet) -> bool:
    """As in "the rate and the number of years are in the ratio 5 : 2"."""
    hit = next(sheet.find(f"{RATE_OR_TIME} [AND TO] <second: [RATE TIME]> [^FULL_STOP HEAD FIGURE]{{0,6}} RATIO"), None)
    if not hit or hit["first"].kind is hit["second"].kind or len(terms := hit.matched[-1].terms) != 2:
        return False
    sheet.use(*hit.span, *sheet.where("RATIO_WORD", sheet.sentence(hit.span.start)))
    sheet.note(Mention(hit["second"].kind, hit.span.stop - 1, Relative(hit["first"].kind, terms[1] / terms[0])))
    return True


def rate_and_time_so_far_apart(sheet: Sheet) -> bool:
    """As in "the rate is 3 more than the number of years"."""
    for hit in (hit for pattern in RATE_AND_TIME_APART for hit in sheet.find(pattern)):
        if hit["first"].kind is not hit["second"].kind:
            gap = Num(hit["gap"].value if hit.all("MORE") else -hit["gap"].value)
            sheet.use(*hit.span)
            sheet.note(Mention(hit["first"].kind, hit.at("gap"), Relative(hit["second"].kind, plus=gap)))
            return True
    return False
