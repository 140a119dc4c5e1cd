"""Words that look as if they mattered and here do not. Each rule says whether its match can go."""

from parsing.compose.rewrite import Rewrites
from parsing.patterns import Hit
from parsing.tokens import Kind

IDLE = Rewrites()
A_PAYMENT = "[MONEY NUMBER PERCENT SHARE] (OF VALUE?)?"


@IDLE.dropping("THEN (?= [DIVIDE PLACE] ~* SAME)")
def so_divided(hit: Hit) -> bool:
    """As in "is so divided that the interest is the same"."""
    return hit.first.text == "so" and hit.preceded_by("IS")


@IDLE.dropping("MORE (?= HEAD)")
def said_above(hit: Hit) -> bool:
    """As in "the above amount"."""
    return hit.first.text == "above" and (hit.first.follows_the or hit.previous.text.endswith(" the"))


@IDLE.dropping("(?<= BY PERCENT EVERY) REST")
def every_year_thereafter(hit: Hit) -> bool:
    """As in "rises by 1% every year thereafter"."""
    return hit.first.text == "thereafter"


@IDLE.dropping("(?<= [^FULL_STOP COMMA WHILE]) IF")
def had_he_in_a_question(hit: Hit) -> bool:
    """As in "how much had he borrowed?"."""
    return hit.first.sense == "had" or (hit.first.text == "had it" and hit.preceded_by("HOW_MUCH HEAD?"))


@IDLE.dropping("((?<= HOW_LONG) | (?<= HOW_MUCH UNIT)) BORROW (?= TO [BECOME GAIN] | FOR)")
def takes_time(hit: Hit) -> bool:
    """As in "how long will it take to reach…"."""
    return hit.first.text == "take"


@IDLE.dropping("(?<= FOR) FEE (?= [FULL_STOP COMMA IN AFTER])", "FEE (?= FOR)")
def fees_as_a_purpose(hit: Hit) -> bool:
    """As in "saved for school fees"."""
    return hit.next.hindi if hit.followed_by("FOR") else bool(hit.first.words)


@IDLE.dropping("COMMA (?= COMMA)", "(?<= [RATE TIME SUM PRINCIPAL INTEREST]) COMMA (?= IS FULL_STOP)")
def commas_around_an_aside(hit: Hit) -> bool:
    """As in "the rate, to two places, is", once the aside is gone."""
    return not hit.next.words


@IDLE.dropping("(?<= CERTAIN) MORE (?= CAPITAL | RATE | AT PERCENT)")
def some_more_money(hit: Hit) -> bool:
    """As in "some more money"."""
    return True


@IDLE.dropping("(?<! PERCENT) (?<! PERCENT FREQUENCY) FLAT (?! PERCENT)")
def flat_as_a_home(hit: Hit) -> bool:
    """As in "buys a flat"."""
    return hit.first.text in ("flat", "फ्लैट")


@IDLE.dropping("EARN")
def make_in_any_other_sense(hit: Hit) -> bool:
    """Only a sum of money, or someone "on" it, makes interest."""
    if (
        hit.first.sense != "make"
        or hit.followed_by("ON [MONEY NUMBER] | MONEY ON CERTAIN? CAPITAL")
        or hit.preceded_by("INTEREST SAME MONEY")
    ):
        return False
    is_asked = hit.preceded_by("[HOW_MUCH WHAT] [INTEREST MONEY NUMBER GET]?")
    return not is_asked or hit.followed_by("[INSTALMENT PAY LOAN]")


@IDLE.dropping("(?<= AT) MORE (?= RATE)")
def at_a_higher_rate(hit: Hit) -> bool:
    """As in "lends it at a higher rate and gains ₹50"."""
    return hit.first.words[-1:] == ("a",) and hit.elsewhere("GAIN")


@IDLE.dropping("(?<= [IS BECOME VALUE]) MORE THAN (?= MONEY)")
def first_passes_a_sum(hit: Hit) -> bool:
    """The least time to be "worth more than" a sum is rounded up in any case."""
    return hit.elsewhere("LEAST")


@IDLE.dropping("EQUAL (?= [RISE FALL DIFFERENCE] | CAPITAL BORROW | INTEREST ~* THAN MONEY [MORE LESS])")
def jitna_without_utna(hit: Hit) -> bool:
    """As in "जितनी राशि उधार ली"."""
    return hit.first.text.startswith(("जित", "jit"))


@IDLE.dropping("MORE (?! ~* BY)")
def ahead_of_in_time(hit: Hit) -> bool:
    """As in "ahead of time"."""
    return hit.first.text == "ahead of"


@IDLE.dropping("(?<! [VALUE IS]) GAIN")
def gone_somewhere(hit: Hit) -> bool:
    """Only a value that is "gone" is lost."""
    return hit.first.text == "gone"


@IDLE.dropping("SIMPLE (?= SIMPLE)")
def plain_and_simple(hit: Hit) -> bool:
    """As in "plain simple interest"."""
    return True


@IDLE.dropping("VALUE OF (?= OFTEN? [RATE TIME])")
def value_of_a_term(hit: Hit) -> bool:
    """As in "the numerical value of the rate"."""
    return hit.first.text == "value" and not hit.next.words


@IDLE.dropping("FIND")
def state_as_a_noun(hit: Hit) -> bool:
    """As in "the population of a state"."""
    return hit.first.text == "state" and (hit.first.words[-1:] == ("a",) or hit.first.follows_the)


@IDLE.dropping("RISE (?= IS COMPOUNDED | RATE)")
def growth_as_a_mere_name(hit: Hit) -> bool:
    """As in "the growth is compounded" and "the compound growth rate"."""
    is_a_name = hit.first.text in ("growth", "वृद्धि") and hit.elsewhere("COMPOUNDED COMPOUND")
    return is_a_name and not hit.elsewhere("POPULATION VALUE")


@IDLE.dropping("^ MORE (?= MONEY)")
def an_extra_sum_to_lend(hit: Hit) -> bool:
    """As in "Walt made an extra $9,000. He lent part of it…"."""
    return hit.first.words[-1:] == ("an",)


@IDLE.dropping("STOP (?= AND)", "(?<= FIND) [STOP COLON] (?= .* AND)")
def break_between_labelled_parts(hit: Hit) -> bool:
    """As in "Find: (i) the interest. (ii) the amount". A later label has become "&"."""
    is_a_label = [token.text == "&" and token.kind is Kind.AND for token in hit.tokens[hit.span.stop :]]
    return any(is_a_label) if hit.preceded_by("FIND") else is_a_label[0] and not hit.followed_by(". [CUE IN AT]")


@IDLE.dropping("FIND (?= [HOW_MUCH HOW_LONG])")
def find_how_much(hit: Hit) -> bool:
    """As in "find how much each gets"."""
    return not hit.first.hindi


@IDLE.dropping("(?<= ORDINAL) TIMES_WORD")
def nth_time_round(hit: Hit) -> bool:
    """As in "दूसरी बार"."""
    return hit.first.hindi


@IDLE.dropping("(?<= HOW_MUCH) CURRENCY [OF IN] (?= [INTEREST SIMPLE COMPOUND])")
def so_many_dollars_of(hit: Hit) -> bool:
    """As in "how many dollars of interest"."""
    return True


@IDLE.dropping("GET (?= [PLACE GET PAY REPAY EARN BECOME IS RISE FALL DEPRECIATE BUY SWAP TO])")
def have_as_an_auxiliary(hit: Hit) -> bool:
    """As in "would have earned"."""
    has_a_name_between = hit.preceded_by("HOW_MUCH") and hit.followed_by("PLACE FULL_STOP")
    return hit.first.sense == "have" and (not hit.next.words or has_a_name_between)


@IDLE.dropping(
    "[RISE FALL] (?= TO PERCENT) | (?<= TIME) [RISE FALL] (?= TO DURATION)",
    "(?<= TIME IS) [RISE FALL] (?= [TO FROM] DURATION (?! TO DURATION AND))",
    "RISE (?= TO DURATION) | (?<= DURATION SE) [RISE FALL] (?= DURATION)",
    "(?<= PERCENT SE) [RISE FALL BECOME] (?= PERCENT)",
    "[RISE FALL] (?= [IN OF RATE INTEREST FREQUENCY ITSELF SIMPLE COMPOUND]{0,6} (FROM PERCENT | PERCENT TO PERCENT))",
)
def rate_moves_to(hit: Hit) -> bool:
    """In "falls from 9% to 8%" the figures say it all."""
    return True


@IDLE.dropping("DOWN_PAYMENT")
def down_without_a_sum(hit: Hit) -> bool:
    """As in "write down", "lends it at once" and "needs ₹50,000 for a down payment"."""
    if hit.first.sense == "now":
        follows_a_payment = hit.preceded_by(f"PAY {A_PAYMENT} | {A_PAYMENT} IS PAY")
        return not (follows_a_payment or hit.followed_by("PAY [MONEY NUMBER]"))
    if (hit.first.text == "down" and hit.followed_by("TO")) or hit.preceded_by("EVERY END MEIN"):
        return True
    follows_a_sum = hit.preceded_by(f"{A_PAYMENT} [AS IN FOR KA CASH]{{0,2}}")
    has_a_sum = follows_a_sum or hit.followed_by("[OF LINK]* [MONEY NUMBER] | OF PERCENT")
    return not has_a_sum or hit.preceded_by("GET [MONEY NUMBER] FOR")


@IDLE.dropping("NEW (?! [RATE TIME PRINCIPAL])")
def new_as_an_adjective(hit: Hit) -> bool:
    """As in "a new car"."""
    return True


@IDLE.dropping("ITSELF (?! [KA SE PERCENT TIMES SHARE BLANK] | DURATION AND? [AFTER END])")
def own_as_a_possessive(hit: Hit) -> bool:
    """अपने is "itself" only before a multiple."""
    return hit.first.hindi


@IDLE.dropping("NOT [MORE OTHER]? [INSTALMENT WITHDRAW LEND ADD LOAN] ([OR NOT AND] [INSTALMENT WITHDRAW LEND LOAN])?")
def nothing_moves(hit: Hit) -> bool:
    """As in "with no further deposits or withdrawals"."""
    is_said_flatly = not hit.first.hindi or hit.preceded_by("CERTAIN")
    return is_said_flatly and not hit.followed_by("SUM? FIGURE | AT PERCENT")


@IDLE.dropping("THAN (?! FIGURE? FREQUENCY? [MORE LESS])")
def from_him(hit: Hit) -> bool:
    """उससे is "than that" only before a comparison."""
    return hit.first.sense == "that"


@IDLE.dropping("NOT [SIMPLE COMPOUND] INTEREST? COMMA? WHILE (?= [SIMPLE COMPOUND])")
def not_one_scheme_but_the_other(hit: Hit) -> bool:
    """As in "not simple but compound interest"."""
    return not hit.first.hindi


@IDLE.dropping("(?<= AS INTEREST) MORE PRINCIPAL")
def over_and_above_the_principal(hit: Hit) -> bool:
    return hit.first.text == "over and above"


@IDLE.dropping("(?<= PRINCIPAL) [WHILE COMMA AND]? (NOT INTEREST | INTEREST NOT)")
def principal_but_not_interest(hit: Hit) -> bool:
    """A repayment goes to the principal in any case."""
    return True


@IDLE.dropping("([MORE LESS] SUM | IS LESS OF [CASH SUM]) (?= [COMMA STOP])")
def short_of_money(hit: Hit) -> bool:
    """As in "since she had less money, …" and "as she was short of cash, …"."""
    return hit.preceded_by("^ | [FULL_STOP AS] GET?") and not hit.first.follows_the


@IDLE.dropping("NOT REPAY (?= AT TIME)")
def nothing_was_repaid(hit: Hit) -> bool:
    """As in "could not repay it at the agreed time"."""
    return True


@IDLE.dropping("INCLUDING? NOT OTHER? FEE")
def no_penalty(hit: Hit) -> bool:
    return True


@IDLE.dropping("(?<! [DURATION UNIT]) AGO")
def back_or_early_with_no_time(hit: Hit) -> bool:
    """As in "gave back ₹500"."""
    return hit.first.text in ("back", "early") or (hit.first.text.startswith("पुरा") and not hit.followed_by("RATE"))


@IDLE.dropping("[SIMPLE COMPOUND] (?! [INTEREST RATE AND FREQUENCY])")
def sample_in_its_own_sense(hit: Hit) -> bool:
    """Only before "interest" are "sample" and "component" slips for the scheme."""
    return hit.first.text in ("sample", "component")
