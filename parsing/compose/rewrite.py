"""Declares and runs rules that replace a run of tokens."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property, wraps
from typing import Any

from parsing.doubt import DoubtError
from parsing.patterns import CODES, Hit, compiled, encoded, needs_of
from parsing.tokens import Kind, Token

Production = Callable[[Hit], Token | list[Token] | None]
Test = Callable[[Hit], bool]
ANY_CODE = frozenset(CODES.values())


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

    @cached_property
    def _with_needs(self) -> list[tuple[frozenset[str], frozenset[str], str, Production]]:
        """Each rule after the codes that must all be present, and those of which one must."""
        rules = []
        for pattern, production in self.rules:
            needs = needs_of(pattern)
            each = frozenset(code for need in needs if len(need) == 1 for code in need)
            rules.append((each, next((need for need in needs if len(need) > 1), ANY_CODE), pattern, production))
        return rules

    def apply(self, tokens: list[Token], fired: list[str], doubting: bool = True) -> list[Token]:
        """Rewrites `tokens` in place, a rule at a time. Unless `doubting`, a rule in doubt just does not fit."""
        code = encoded(tokens)
        present = set(code)
        for each, one, pattern, production in self._with_needs:
            if not each <= present or one.isdisjoint(present):
                continue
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
                code = code[:start] + encoded(made) + code[match.end() :]
                present = set(code)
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
    return replace(base or matched[0], kind=kind, start=matched[0].start, end=matched[-1].end, words=words, **changes)


def retagged(token: Token, kind: Kind, **changes: Any) -> Token:
    return replace(token, kind=kind, **changes)
