"""The way out of every layer when the text cannot be read with certainty."""

from parsing.reading import Reason
from parsing.tokens import Token


class DoubtError(Exception):
    def __init__(self, reason: Reason, *tokens: Token) -> None:
        super().__init__(reason)
        self.reason = reason
        self.tokens = tokens
