"""The Bot API's methods, and the chats that they act on."""

import itertools
import time
from collections import defaultdict
from dataclasses import dataclass, field

from tests.support import rules
from tests.support.rules import Refusal, require

BOT_NAME = "byaj_test_bot"
ME = {"id": 4242, "is_bot": True, "first_name": "Byaj", "username": BOT_NAME}


@dataclass
class Call:
    """A call that the server accepted. `text` is what a user sees: the text, caption, poll question or notice."""

    method: str
    params: dict
    text: str = ""
    buttons: dict = field(default_factory=dict)
    message: dict | None = None
    at: float = field(default_factory=time.monotonic)

    @property
    def html(self):
        return self.params["text"]

    @property
    def reply_to(self):
        return self.params.get("reply_parameters", {}).get("message_id")

    @property
    def options(self):
        return [option["text"] for option in self.params["options"]]

    @property
    def correct(self):
        return self.params["correct_option_ids"][0]


class Methods:
    def __init__(self):
        self.message_ids = defaultdict(lambda: itertools.count(1))
        self.messages = {}
        self.admins = {}
        self.blocked = set()
        self.migrated = {}
        self.webhook = None
        self._contents = {}
        self._poll_ids = itertools.count(9000)

    def apply(self, call):
        chat_id = call.params.get("chat_id")
        if chat_id in self.blocked:
            raise Refusal("Forbidden: bot was blocked by the user", 403)
        if new_id := self.migrated.get(chat_id):
            raise Refusal("Bad Request: group chat was upgraded to a supergroup chat", migrate_to_chat_id=new_id)
        if not hasattr(self, call.method):
            raise Refusal("Not Found", 404)
        call.buttons = rules.buttons_of(call.params)
        result = getattr(self, call.method)(call, **call.params)
        return True if result is None else result

    def getMe(self, call):
        return ME

    def deleteWebhook(self, call, drop_pending_updates=False):
        require(not drop_pending_updates, "pending updates would be lost")
        self.webhook = None

    def setWebhook(self, call, **params):
        self.webhook = params

    def setMyCommands(self, call, commands, **_):
        rules.check_commands(commands)

    def getChatAdministrators(self, call, chat_id):
        return [{"status": "creator", "is_anonymous": False, "user": user} for user in self.admins.get(chat_id, ())]

    def sendMessage(self, call, text, parse_mode=None, **_):
        call.text = rules.shown_text(text, parse_mode)
        message = self._post(call, text=call.text)
        self._contents[call.params["chat_id"], message["message_id"]] = hash((text, *call.buttons.items()))
        return message

    def sendPhoto(self, call, photo, caption=None, parse_mode=None, **_):
        require(photo.startswith(b"\x89PNG"), "IMAGE_PROCESS_FAILED")
        call.text = rules.shown_text(caption, parse_mode, limit=1024) if caption else ""
        size = {"file_id": "f", "file_unique_id": "u", "width": 1, "height": 1}
        return self._post(call, photo=[size], caption=call.text)

    def sendPoll(self, call, question, is_anonymous=True, **_):
        rules.check_poll(call.params)
        call.text = question
        options = [{"text": o, "voter_count": 0, "persistent_id": str(i)} for i, o in enumerate(call.options)]
        poll = {"id": str(next(self._poll_ids)), "question": question, "options": options, "type": "quiz"}
        flags = dict.fromkeys(("is_closed", "allows_multiple_answers", "allows_revoting", "members_only"), False)
        return self._post(call, poll=poll | flags | {"is_anonymous": is_anonymous, "total_voter_count": 0})

    def stopPoll(self, call, chat_id, message_id, **_):
        call.message = self.messages.get((chat_id, message_id))
        require(call.message and "poll" in call.message, "message with poll to stop not found")
        require(not call.message["poll"]["is_closed"], "poll has already been closed")
        call.message["poll"]["is_closed"] = True
        return call.message["poll"]

    def editMessageText(self, call, text, parse_mode=None, chat_id=None, message_id=None, inline_message_id=None, **_):
        call.text = rules.shown_text(text, parse_mode)
        where = inline_message_id or (chat_id, message_id)
        if not inline_message_id:
            call.message = self.messages.get(where)
            require(call.message, "message to edit not found")
            require("text" in call.message, "there is no text in the message to edit")
            call.message["text"] = call.text
        content = hash((text, *call.buttons.items()))
        require(self._contents.get(where) != content, "message is not modified")
        self._contents[where] = content
        return call.message

    def answerCallbackQuery(self, call, text="", **_):
        require(rules.length(text) <= 200, "MESSAGE_TOO_LONG")
        call.text = text

    def answerInlineQuery(self, call, results, **_):
        require(len(results) <= 50, "RESULTS_TOO_MUCH")
        call.text = "\n\n".join(map(rules.article_text, results))
        call.buttons = rules.buttons_of(results[0]) if results else {}

    def answerGuestQuery(self, call, guest_query_id, result):
        call.text, call.buttons = rules.article_text(result), rules.buttons_of(result)
        return {"inline_message_id": f"guest-{guest_query_id}"}

    def _post(self, call, **content):
        chat_id, topic = call.params["chat_id"], call.params.get("message_thread_id")
        require(topic != 1, "message thread not found")
        if call.reply_to and not call.params["reply_parameters"].get("allow_sending_without_reply"):
            require((chat_id, call.reply_to) in self.messages, "message to be replied not found")
        call.message = self.add_message(chat_id, ME, topic, content)
        return call.message

    def add_message(self, chat_id, sender, topic, content):
        chat = {"id": chat_id, "type": "private" if chat_id > 0 else "supergroup"}
        message = {
            "message_id": next(self.message_ids[chat_id]),
            "date": int(time.time()),
            "chat": chat,
            "from": sender,
        }
        if topic:
            message |= {"message_thread_id": topic, "is_topic_message": True}
        message |= content
        self.messages[chat_id, message["message_id"]] = message
        return message
