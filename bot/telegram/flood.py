"""Deciding whose requests are too many."""

from bot.events import GuestMessage, Message, Press
from bot.telegram.pacing import Limit

REQUESTS_A_MINUTE = 60
"""For each person. Only what the bot responds to counts, so chatter in a group does not."""
REPLIES_WAITING = 100
"""For each chat: five minutes' worth in a group."""

Request = Message | Press | GuestMessage


class FloodGuard:
    def __init__(self) -> None:
        self._requests = Limit(REQUESTS_A_MINUTE, 60)
        self._refusals = Limit(1, 60)

    def culprit(self, request: Request, replies_waiting: int, now: float) -> int | None:
        """The person or chat that is over its limit."""
        if self._requests.wait(request.sender.id, now):
            return request.sender.id
        if replies_waiting >= REPLIES_WAITING and not isinstance(request, GuestMessage) and request.chat:
            return request.chat.id
        return None

    def was_warned(self, culprit: int, now: float) -> bool:
        """A flood is over, and another may be warned of, after a minute with nothing refused."""
        return self._refusals.wait(culprit, now) > 0

    def note_served(self, request: Request, now: float) -> None:
        self._requests.note(request.sender.id, now)

    def note_refused(self, culprit: int, now: float) -> None:
        self._refusals.note(culprit, now)
