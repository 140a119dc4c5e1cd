"""What a builder hands back."""

from collections.abc import Sequence
from dataclasses import dataclass

from calc.model import Account, Ask, Fact, Series, Subject


@dataclass(frozen=True, slots=True)
class Statement:
    accounts: Sequence[Account | Series]
    facts: Sequence[Fact]
    asks: Sequence[Ask]
    subject: Subject = Subject.MONEY
