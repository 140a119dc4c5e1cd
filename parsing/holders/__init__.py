"""Which accounts a result belongs to: one of them, some, or all together."""

from parsing.accounts import Ledger
from parsing.holders.parts import parts_meant
from parsing.holders.pointing import one_of_two_named
from parsing.holders.scenarios import scenarios_meant
from parsing.sheet import Mention


def places_meant(ledger: Ledger, mention: Mention) -> list[int]:
    """The accounts whose results add up to this one."""
    if len(ledger.places) == 1:
        return [0]
    if holder := one_of_two_named(ledger, mention):
        return holder
    if ledger.principals is None:
        return scenarios_meant(ledger, mention)
    return parts_meant(ledger, mention)
