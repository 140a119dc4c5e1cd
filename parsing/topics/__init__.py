"""Which lesson a question without figures asks for."""

from parsing.topics.rules import Topic, topic_of

__all__ = ["Topic", "topic_of"]
