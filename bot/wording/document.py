"""A reply that knows no transport: it renders to plain text and to Telegram's HTML."""

from __future__ import annotations

from dataclasses import dataclass
from html import escape

MAX_LENGTH = 4096
MAX_ENTITIES = 100
CUT_MARK = "…"


@dataclass(frozen=True, slots=True)
class Bold:
    text: str


Line = str | Bold | tuple[str | Bold, ...]


@dataclass(frozen=True, slots=True)
class Pre:
    """Fixed-width text, for a table."""

    text: str


@dataclass(frozen=True, slots=True)
class Fold:
    """Lines that a chat app may fold away. They are the first to go from a reply that is too long."""

    lines: tuple[Line, ...]


Block = Line | Pre | Fold


@dataclass(frozen=True, slots=True)
class Reply:
    """Blocks, each starting a new line; an empty string is a blank line."""

    blocks: tuple[Block, ...] = ()

    @classmethod
    def of(cls, *blocks: Block) -> Reply:
        return cls(blocks)

    def __add__(self, other: Reply) -> Reply:
        return Reply(self.blocks + other.blocks)

    def unfolded(self) -> Reply:
        return Reply(tuple(line for block in self.blocks for line in _unfolded(block)))

    def plain(self) -> str:
        return _encodable("\n".join(map(_text, self.blocks)))

    def html(self) -> str:
        """Escaped, and within Telegram's limits on length and on entities."""
        return _encodable("\n".join(map(_Markup().block, _fitted(self.blocks))))


def _unfolded(block: Block) -> tuple[Block, ...]:
    return block.lines if isinstance(block, Fold) else (block,)


def _text(block: Block) -> str:
    match block:
        case str():
            return block
        case Bold() | Pre():
            return block.text
        case Fold():
            return "\n".join(map(_text, block.lines))
    return "".join(map(_text, block))


def _encodable(text: str) -> str:
    """JSON can carry half a surrogate pair into a quoted word, and UTF-8 cannot carry it out."""
    return text.encode(errors="replace").decode()


def _length(text: str) -> int:
    return len(text.encode("utf-16-le", errors="replace")) // 2


def _fitted(blocks: tuple[Block, ...]) -> list[Block]:
    kept = list(blocks)
    excess = sum(_length(_text(block)) + 1 for block in kept) - 1 - MAX_LENGTH
    for index in reversed(range(len(kept))):
        if excess > 0 and isinstance(kept[index], Fold):
            excess -= _length(_text(kept[index])) - len(CUT_MARK)
            kept[index] = CUT_MARK
    return kept if excess <= 0 else _head(kept)


def _head(blocks: list[Block]) -> list[Block]:
    room = MAX_LENGTH - len(CUT_MARK)
    kept: list[Block] = []
    for block in blocks:
        text = _text(block)
        if _length(text) >= room:
            if start := _whole_start(text, room - 1):
                kept.append(Pre(start) if isinstance(block, Pre) else start)
            break
        kept.append(block)
        room -= _length(text) + 1
    return [*kept, CUT_MARK]


def _whole_start(text: str, room: int) -> str:
    """Cuts between lines, or else between words, since part of a number reads as another number."""
    start = text.encode("utf-16-le", errors="replace")[: 2 * max(room, 0)].decode("utf-16-le", errors="ignore")
    return start.rpartition("\n")[0] or start.rpartition(" ")[0]


class _Markup:
    def __init__(self) -> None:
        self.entities_left = MAX_ENTITIES

    def block(self, block: Block) -> str:
        match block:
            case str():
                return escape(block, quote=False)
            case Bold():
                return self.tagged("<b>", self.block(block.text), "</b>")
            case Pre():
                return self.tagged("<pre>", self.block(block.text), "</pre>")
            case Fold():
                return self.tagged("<blockquote expandable>", "\n".join(map(self.block, block.lines)), "</blockquote>")
        return "".join(map(self.block, block))

    def tagged(self, opening: str, inner: str, closing: str) -> str:
        if not inner.strip() or not self.entities_left:
            return inner
        self.entities_left -= 1
        return opening + inner + closing
