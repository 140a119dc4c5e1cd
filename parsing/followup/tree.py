"""Walking and rewriting a problem, which is a tree of frozen dataclasses."""

from collections.abc import Callable, Iterator
from dataclasses import fields, is_dataclass, replace
from typing import Any, TypeVar

Node = TypeVar("Node")


def nodes(tree: Any, kind: type[Node], *, outside: tuple[type, ...] = ()) -> Iterator[Node]:
    """Every node of a kind, without looking into those of the kinds in `outside`."""
    if isinstance(tree, kind):
        yield tree
    if isinstance(tree, outside):
        return
    parts = [getattr(tree, field.name) for field in fields(tree)] if is_dataclass(tree) else tree
    if isinstance(parts, list | tuple):
        for part in parts:
            yield from nodes(part, kind, outside=outside)


def rewritten(tree: Node, change: Callable[[Any], Any]) -> Node:
    """`change` sees every node, leaves first, and returns it or what takes its place."""
    rebuilt: Any = tree
    if isinstance(tree, tuple):
        rebuilt = tuple(rewritten(part, change) for part in tree)
    elif is_dataclass(tree):
        rebuilt = replace(
            rebuilt, **{field.name: rewritten(getattr(tree, field.name), change) for field in fields(tree)}
        )
    changed: Node = change(rebuilt)
    return changed
