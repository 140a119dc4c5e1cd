"""Declares and runs rules that replace a run of tokens."""

from collections.abc import Callable
from dataclasses import dataclass, field, fields
from functools import cached_property, wraps
from operator import attrgetter
from typing import Any

from parsing.doubt import DoubtError
from parsing.patterns import Hit, Sieve, compiled, encoded
from parsing.tokens import Kind, Token

Production = Callable[[Hit], Token | list[Token] | None]
Test = Callable[[Hit], bool]
TOKEN_FIELDS = attrgetter(*(field.name for field in fields(Token)))


@dataclass
class Rewrites:
    rules: list[tuple[str, Production]] = field(default_factory=list)

    def on(self, *patterns: str) -> Callable[[Production], Production]:
        """The production returns what replaces the match, or None where it does not fit after all."""

        def declare(production: Production) -> Production:
            self.rules += [(pattern, production) for pattern in patterns]
            return production

        return declare

    def dropping(self, *patterns: str) -> Callable[[Test], Production]:
        """For a rule that only says whether its match can go."""
        return self._testing(patterns, lambda hit: [])

    def meaning(self, kind: Kind, *patterns: str) -> Callable[[Test], Production]:
        """For a rule that only says whether its match is a word of this kind."""
        return self._testing(patterns, lambda hit: merged(hit, kind))

    def _testing(self, patterns: tuple[str, ...], production: Production) -> Callable[[Test], Production]:
        return lambda test: self.on(*patterns)(wraps(test)(lambda hit: production(hit) if test(hit) else None))

    def __add__(self, later: "Rewrites") -> "Rewrites":
        return Rewrites(self.rules + later.rules)

    @cached_property
    def _sieve(self) -> Sieve:
        return Sieve([pattern for pattern, _ in self.rules])

    def apply(self, tokens: list[Token], fired: list[str], doubting: bool = True) -> list[Token]:
        """Rewrites `tokens` in place, a rule at a time. Unless `doubting`, a rule in doubt just does not fit."""
        code = encoded(tokens)
        waiting, done = self._sieve.passed(code), 0
        while waiting:
            skipped = (waiting & -waiting).bit_length()
            waiting, done = waiting >> skipped, done + skipped
            pattern, production = self.rules[done - 1]
            search, start = compiled(pattern).search, 0
            while match := search(code, start):
                made = _produced(production, Hit(match, tokens), doubting)
                start = match.start()
                if made is None:
                    start += 1
                    continue
                if not made and match.end() < len(tokens):
                    tokens[match.end()].words = (*tokens[start].words, *tokens[match.end()].words)
                tokens[start : match.end()] = made
                new = encoded(made)
                has_a_new_kind = bool(new.strip(code))
                code = code[:start] + new + code[match.end() :]
                if has_a_new_kind:
                    waiting = self._sieve.passed(code) >> done
                start += len(made)
                fired.append(production.__name__)
        return tokens


def _produced(production: Production, hit: Hit, doubting: bool) -> list[Token] | None:
    try:
        made = production(hit)
    except DoubtError:
        if doubting:
            raise
        return None
    return [made] if isinstance(made, Token) else made


def merged(hit: Hit, kind: Kind, base: Token | None = None, **changes: Any) -> Token:
    """One token over the whole match, with the fields of `base` (by default the first token) but for `changes`."""
    matched = hit.matched
    words = tuple(word for token in matched for word in token.words)
    return retagged(base or matched[0], kind, start=matched[0].start, end=matched[-1].end, words=words, **changes)


def retagged(token: Token, kind: Kind, **changes: Any) -> Token:
    """Like `dataclasses.replace`, in a third of its time."""
    copy = Token(*TOKEN_FIELDS(token))
    copy.kind = kind
    for name, value in changes.items():
        setattr(copy, name, value)
    return copy
