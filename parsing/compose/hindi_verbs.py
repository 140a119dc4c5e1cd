"""Hindi verbs whose meaning turns on their neighbours."""

from parsing.compose.rewrite import Rewrites, retagged
from parsing.patterns import Hit, hits
from parsing.tokens import Kind, Token

HINDI_VERBS = Rewrites()
TERMS = (
    "([PERCENT FREQUENCY RATE KA] | [SIMPLE COMPOUND]? INTEREST [PAR SE] | (?<= [PERCENT FREQUENCY RATE]) [PAR SE])*"
)
A_SUM_AFTER_A_TIME = f"[MONEY NUMBER] (KA SUM)? (?! KA) {TERMS} DURATION [MEIN AFTER] {TERMS} [MONEY NUMBER TIMES] $"


@HINDI_VERBS.dropping("(?<= [COMPOUNDED PAYABLE]) BECOME (?= PAR)")
def on_being_compounded(hit: Hit) -> bool:
    """As in "संयोजित होने पर"."""
    return True


@HINDI_VERBS.meaning(Kind.FIND, "(?<= HEAD) WITHDRAW (?= FULL_STOP* $ | [COMMA WHILE IF])")
def work_it_out(hit: Hit) -> bool:
    """As in "मूल्य निकाले"."""
    return hit.first.hindi and not hit.elsewhere("CUE")


@HINDI_VERBS.dropping("(?<= INTEREST) WITHDRAW (?= DIFFERENCE)")
def having_worked_them_out(hit: Hit) -> bool:
    """As in "ब्याज निकालकर अंतर लिखिए"."""
    return hit.first.hindi


@HINDI_VERBS.dropping("[RISE FALL] (?= PERCENT (LEND | [AND COMMA FULL_STOP]))")
def having_moved_it_to(hit: Hit) -> bool:
    """As in "दर बढ़ाकर 10% कर दी"."""
    return hit.first.text.endswith("ाकर")


@HINDI_VERBS.meaning(Kind.RISE, "(?<= RATE MEIN PERCENT) AND? ADD")
def added_to_the_rate(hit: Hit) -> bool:
    """As in "दर में 2% और जोड़ दिया"."""
    return True


@HINDI_VERBS.meaning(Kind.PAY, "(?<= COMPOUND INTEREST) ADD (?= IS)")
def charges_interest(hit: Hit) -> bool:
    """As in "चक्रवृद्धि ब्याज जोड़ता है"."""
    return hit.first.hindi


@HINDI_VERBS.dropping("(?<= MONEY) PAR (?= BECOME)")
def reaches_a_sum(hit: Hit) -> bool:
    """As in "₹900 पर पहुँच गया"."""
    return hit.next.text.startswith(("पहु", "मैच्योर", "परिपक्व"))


@HINDI_VERBS.meaning(
    Kind.REPAY, "((?<= END MEIN [MONEY NUMBER]) | (?<= AFTER [MONEY NUMBER])) (LEND | LOAN [PAY LEND])"
)
def paid_into_a_loan(hit: Hit) -> bool:
    """दिए and जमा किए repay a debt, as in "वर्ष के अंत में ₹500 जमा किए"."""
    earlier = hit.tokens[: hit.span.start]
    has_a_debt = any(token.kind is Kind.BORROW or token.sense == "debt" for token in earlier)
    has_one_rate = hit.count_in_text(Kind.PERCENT) == 1
    return hit.first.text.startswith(("जमा", "दि")) and has_a_debt and has_one_rate


@HINDI_VERBS.on("<cue: HOW_MUCH> <verb: [RISE FALL]>")
def how_much_of_a_rise(hit: Hit) -> list[Token] | None:
    """As in "ब्याज में कितनी वृद्धि होगी"."""
    word = Kind.MORE if hit["verb"].kind is Kind.RISE else Kind.LESS
    return [hit["cue"], retagged(hit["verb"], word)] if hit.preceded_by("[INTEREST EARN] [MEIN SE]") else None


@HINDI_VERBS.on("(?<= [MONEY NUMBER]) ([DURATION FOR PERCENT FREQUENCY RATE KA SE PAR]* LOAN) PAY (?= PAR)")
def on_lending(hit: Hit) -> list[Token]:
    """As in "₹500 उधार देने पर"."""
    return [*hit.matched[:-2], retagged(hit.matched[-1], Kind.LEND)]


@HINDI_VERBS.meaning(Kind.ADD, "(?<= [MONEY NUMBER]) AND TOTAL")
def adding_so_much_more(hit: Hit) -> bool:
    """As in "₹2,000 और जोड़कर"."""
    return hit.matched[-1].sense == "with"


@HINDI_VERBS.on("(?<= PERCENT) BECOME")
def having_moved_by_a_percent(hit: Hit) -> list[Token] | None:
    """As in "हर साल 10% घटकर"."""
    kind = {"घटकर": Kind.FALL, "बढकर": Kind.RISE}.get(hit.first.text)
    return [retagged(hit.first, kind)] if kind else None


@HINDI_VERBS.dropping("BECOME (?= [WHAT HOW_MUCH] CURRENCY? BECOME)")
def having_grown_to_what(hit: Hit) -> bool:
    """As in "बढ़कर क्या हो जाते हैं"."""
    return hit.first.text == "बढकर"


@HINDI_VERBS.on("<time: DURATION> <verb: ADD> (?= IS? THEN)")
def kept_so_much_longer(hit: Hit) -> list[Token] | None:
    """As in "2 वर्ष और जमा रहते"."""
    verb = hit["verb"]
    return [retagged(verb, Kind.NEXT), hit["time"], retagged(verb, Kind.LEND)] if verb.text == "और जमा" else None


@HINDI_VERBS.meaning(Kind.LEND, "(?<= INTEREST PAR) PAY (?= IS)")
def gives_at_interest(hit: Hit) -> bool:
    """As in "ब्याज पर देता है"."""
    return hit.first.sense == "give"


@HINDI_VERBS.meaning(Kind.MORE, "(?<= IF MONEY) AND (?= LEND IS)")
def had_lent_more(hit: Hit) -> bool:
    """As in "यदि ₹500 और लगाए होते"."""
    return hit.first.hindi


@HINDI_VERBS.dropping("(?<= REPAY) LEND")
def helper_after_repaying(hit: Hit) -> bool:
    """As in "लौटा दिया"."""
    return hit.first.text.startswith(("दि", "दी")) and not hit.first.words


@HINDI_VERBS.on("(?<= IF MONEY) ADD (?= THEN)")
def had_deposited_more(hit: Hit) -> list[Token] | None:
    """As in "अगर ₹2,000 और जमा करता"."""
    words = [retagged(hit.first, kind) for kind in (Kind.MORE, Kind.LEND, Kind.IS)]
    return words if hit.first.text == "और जमा" else None


@HINDI_VERBS.dropping("(?<= RATE PERCENT) AND (?= [RISE FALL])")
def raised_by_so_much_more(hit: Hit) -> bool:
    """As in "दर 2% और बढ़ा दें"."""
    return hit.first.hindi


@HINDI_VERBS.dropping("(?<= DURATION MEIN) BECOME (?= MONEY BECOME)")
def grows_and_becomes(hit: Hit) -> bool:
    """As in "2 वर्ष में ₹900 और अगले 3 वर्ष में बढ़कर ₹1,200 हो जाता है", where the last verb serves both."""
    return hit.preceded_by("MEIN MONEY AND NEXT? DURATION MEIN")


@HINDI_VERBS.dropping("(?<= INTEREST [MONEY NUMBER] AND [MONEY NUMBER]) GET (?= IS)")
def two_interests_got(hit: Hit) -> bool:
    """As in "CI 500 aur 550 aaya hai", where the verb is of both figures."""
    return hit.first.hindi


@HINDI_VERBS.dropping("LEND (?= IS? FULL_STOP)")
def began_to(hit: Hit) -> bool:
    """After an infinitive, as in "दिखने लगे", लगना lends nothing."""
    return hit.first.text in ("लगा", "लगे", "लगी") and "".join(hit.first.words[-1:]).endswith("ने")


@HINDI_VERBS.meaning(Kind.FALL, "(?<= RATE MEIN PERCENT KA) DEDUCT")
def cut_in_the_rate(hit: Hit) -> bool:
    """As in "दर में 2% की कटौती"."""
    return True


@HINDI_VERBS.meaning(Kind.PAY, "(?<= INTEREST HOW_MUCH) UNSUPPORTED")
def interest_is_debited(hit: Hit) -> bool:
    """As in "byaj kitna katega"."""
    return hit.first.text == "katega" and not hit.elsewhere("TAX")


@HINDI_VERBS.meaning(Kind.BECOME, "(?<= [MONEY NUMBER TIMES]) IS")
def is_for_becomes(hit: Hit) -> bool:
    """As in "₹800 दो वर्ष में ₹900 होता है", where a sum is the subject."""
    if not hit.first.is_hota:
        return False
    return any(hits(A_SUM_AFTER_A_TIME, hit.tokens, hit.match.string[: hit.span.start]))


@HINDI_VERBS.dropping("(?<= INTEREST) PAY KA (?= MEIN)")
def scheme_that_pays(hit: Hit) -> bool:
    """As in "6% ब्याज देने वाली योजना में"."""
    return hit.matched[1].is_wala and hit.preceded_by("PERCENT FREQUENCY? [SIMPLE COMPOUND]? INTEREST")


@HINDI_VERBS.dropping("PLACE TIME (?= RATE)")
def at_the_time_of_lending(hit: Hit) -> bool:
    """As in "जमा करते समय दर 6% थी"."""
    return "करते" in (*hit.first.text.split(), *hit.matched[1].words)
