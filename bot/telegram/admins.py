"""Who runs a group."""

from time import monotonic

from bot.events import Chat, Sender
from bot.telegram.api import Api

FRESH_SECONDS = 5


class AdminsUnknown(BaseException):
    """Unwinds the router so that Telegram can be asked. Not an `Exception`, so nothing on the way catches it."""

    def __init__(self, chat_id: int) -> None:
        self.chat_id = chat_id


class Admins:
    def __init__(self, api: Api) -> None:
        self._api = api
        self._known: dict[int, tuple[float, frozenset[int]]] = {}

    def include(self, chat: Chat, sender: Sender) -> bool:
        if not chat.is_group or sender.id == chat.id:
            return True
        stale_at, ids = self._known.get(chat.id, (0.0, frozenset()))
        if stale_at <= monotonic():
            raise AdminsUnknown(chat.id)
        return sender.id in ids

    async def look_up(self, chat_id: int) -> None:
        # Asking about the one member is assured to work only where the bot is an admin itself.
        members = await self._api.call("getChatAdministrators", {"chat_id": chat_id})
        now = monotonic()
        self._known = {chat: entry for chat, entry in self._known.items() if entry[0] > now}
        self._known[chat_id] = (now + FRESH_SECONDS, frozenset(member["user"]["id"] for member in members))
