"""Only a portion of the money is lent: the rest after spending, or a share."""

from calc.model import Expr, Quantity, Unknown
from parsing.rules.noted import varies
from parsing.sheet import Mention, Relative, Sheet
from parsing.tokens import Kind


def only_the_rest_is_lent(sheet: Sheet) -> bool:
    """As in "has ₹9,000, spends ₹2,000 and lends the rest"."""
    rests = [hit.at("rest") for hit in sheet.find("PLACE <rest: REST>")]
    rests += [hit.span.start for hit in sheet.find("REST CAPITAL? (IS PLACE | KO | DURATION FOR PERCENT)")]
    figures, rates = sheet.given("PRINCIPAL AMOUNT PART"), sheet.given("RATE")
    if len(rests) != 1 or len(figures) != 2 or len(rates) != 1:
        return False
    (rest,), (held, spent) = rests, figures
    is_in_order = spent.at <= rest <= rates[0].at
    if not is_in_order or not isinstance(held.value, Expr) or not isinstance(spent.value, Expr | Relative):
        return False
    sheet.mentions.remove(spent)
    sheet.use(rest, *sheet.where("WITHDRAW", range(rest)))
    outlay = spent.value.applied(held.value) if isinstance(spent.value, Relative) else spent.value
    held.slot, held.value = Kind.PRINCIPAL, held.value - outlay
    return True


def only_a_share_is_lent(sheet: Sheet) -> bool:
    """As in "three-fourths of his ₹32,000 is lent at 15%"."""
    shares, sums = sheet.given("PART"), sheet.given("PRINCIPAL")
    if len(shares) != 1 or sheet.before(shares[0].at, "AFTER DURATION ~{0,2}"):
        return False
    opens_a_chain = len(sums) == 2 and isinstance(sums[1].value, Relative) and shares[0].at < sums[1].at
    if not opens_a_chain and not _has_only_one_loan(sheet):
        return False
    if not isinstance(sums[0].value, Expr) or (sheet.given("INTEREST AMOUNT") and not sheet.asked("RATE TIME SYMBOL")):
        return False
    sheet.use(*(rest for rest in sheet.where("REST") if not sheet.where("FIGURE", sheet.phrase(rest))))
    sums[0].value = sheet.withdraw(shares[0]).applied(sums[0].value)
    return True


def share_of_an_unknown_sum(sheet: Sheet) -> bool:
    """As in "a third of a sum earns ₹900. Find the whole sum"."""
    shares, asks = sheet.given("PART"), sheet.asked("PRINCIPAL")
    if len(shares) != 1 or len(asks) != 1 or sheet.given("PRINCIPAL") or varies(sheet, "RATE TIME SCHEME"):
        return False
    is_named_again = (
        sheet[asks[0].at].text == sheet[min(shares[0].at + 2, asks[0].at)].text not in ("sum", "money", "amount")
    )
    if (
        not is_named_again
        and not sheet.before(asks[0].at, "TOTAL")
        and not sheet[asks[0].at].text.startswith(("पूर", "कुल"))
    ):
        raise sheet.unplaced(shares[0].at)
    whole = asks[0].value = Unknown("x", Quantity.PRINCIPAL)
    share = sheet.withdraw(shares[0]).times
    if sheet.before(shares[0].at, "WITHDRAW") and (rest := next(sheet.find("LEND REST"), None)):
        sheet.use(shares[0].at - 1, *rest.span)
        share = 1 - share
    sheet.note(Mention(Kind.PRINCIPAL, shares[0].at, whole * share))
    return True


def _has_only_one_loan(sheet: Sheet) -> bool:
    return len(sheet.given("PRINCIPAL")) == 1 and not varies(sheet, "RATE TIME") and not sheet.has("REPAY WITHDRAW IF")
