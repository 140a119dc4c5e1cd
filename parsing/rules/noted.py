"""Questions that several rules put to what has been noted so far."""

from parsing.sheet import Sheet
from parsing.tokens import Kind


def varies(sheet: Sheet, slots: str) -> bool:
    """One of these quantities is given two different values."""
    return any(len({mention.value for mention in sheet.given(slot)}) > 1 for slot in slots.split())


def compares_sums(sheet: Sheet) -> bool:
    return any(comparison.slot is Kind.PRINCIPAL for comparison in sheet.comparisons)
