"""Users and chats, acting as they would in the app."""

import itertools

_ids = itertools.count(100_001)

ANONYMOUS = {"id": 1087968824, "is_bot": True, "first_name": "Group", "username": "GroupAnonymousBot"}
STICKER = {
    **{"file_id": "f", "file_unique_id": "u", "width": 1, "height": 1},
    **{"type": "regular", "is_animated": False, "is_video": False},
}
PHOTO = [{"file_id": "f", "file_unique_id": "u", "width": 1, "height": 1}]


def person(name="Asha", locale="en"):
    return {"id": next(_ids), "is_bot": False, "first_name": name, "language_code": locale}


class Chat:
    """Each chat has a new id, so tests can share a bot. `user` acts wherever no `by` is given."""

    def __init__(self, api, *, group=False, user=None, admins=()):
        self.api = api
        self.user = user or person()
        self.id = -next(_ids) if group else self.user["id"]
        self._read = len(api.calls_to[self.id])
        api.state.admins[self.id] = list(admins)

    def compose(self, text=None, *, by=None, reply_to=None, topic=None, **fields):
        """A message that has yet to be delivered. `reply_to` is a message, or one of the bot's calls."""
        if text is not None:
            fields["text"] = text
            if text.startswith("/"):
                fields["entities"] = [{"type": "bot_command", "offset": 0, "length": len(text.split()[0])}]
        if reply_to:
            original = getattr(reply_to, "message", reply_to)
            fields["reply_to_message"] = {name: value for name, value in original.items() if name != "reply_to_message"}
        if by is ANONYMOUS:
            fields["sender_chat"] = {"id": self.id, "type": "supergroup", "title": "Study group"}
        with self.api.changed:
            return self.api.state.add_message(self.id, by or self.user, topic, fields)

    def update(self, text):
        """A message as an update, for a webhook."""
        return {"update_id": next(self.api.update_ids), "message": self.compose(text)}

    def say(self, text=None, **options):
        message = self.compose(text, **options)
        self.api.push(message=message)
        return message

    def ask(self, text=None, **options):
        self.say(text, **options)
        return self.next()

    def next(self):
        """Wait for the bot's next message, edit, picture, poll or closing of a poll in this chat."""
        self.api.wait_for(lambda: len(self._calls()) > self._read)
        self._read += 1
        return self._calls()[self._read - 1]

    def unread(self):
        """The calls that `next` has not returned. After `bot.settle()`, none means the bot kept silent."""
        calls = self._calls()[self._read :]
        self._read += len(calls)
        return calls

    def edit(self, message, text):
        self.api.push(edited_message=message | {"text": text, "edit_date": message["date"] + 1})

    def delete(self, message):
        del self.api.state.messages[self.id, getattr(message, "message", message)["message_id"]]

    def press(self, call, label=None, *, data=None, by=None):
        """Press the button whose label contains `label`, or forge `data`. Returns the acknowledgement."""
        return _press(self.api, call, label, data, by or self.user, message=call.message)

    def vote(self, poll_call, option, *, by=None):
        poll = poll_call.message["poll"]
        assert not poll["is_anonymous"] and not poll["is_closed"]
        answer = {"poll_id": poll["id"], "option_ids": [option], "option_persistent_ids": [str(option)]}
        voter = {"voter_chat": {"id": self.id, "type": "supergroup"}} if by is ANONYMOUS else {"user": by or self.user}
        self.api.push(poll_answer=answer | voter)

    def become_supergroup(self):
        old_id, new_id = self.id, self.id - 10**12
        self.api.state.migrated[old_id] = new_id
        self.api.state.admins[new_id] = self.api.state.admins[old_id]
        self.say(migrate_to_chat_id=new_id)
        self.id, self._read = new_id, 0
        self.say(migrate_from_chat_id=old_id)

    def remove_bot(self):
        self.api.state.blocked.add(self.id)
        member = {"user": {"id": 4242, "is_bot": True, "first_name": "Byaj"}}
        change = {"chat": self.compose()["chat"], "from": self.user, "date": 1}
        change["old_chat_member"] = member | {"status": "member"}
        change["new_chat_member"] = member | {"status": "kicked", "until_date": 0}
        self.api.push(my_chat_member=change)

    def _calls(self):
        return [call for call in self.api.calls_to[self.id] if call.method != "getChatAdministrators"]


def ask_inline(api, text, by=None):
    query = str(next(_ids))
    api.push(inline_query={"id": query, "from": by or person(), "query": text, "offset": ""})
    return api.wait_for_call("answerInlineQuery", inline_query_id=query)


def ask_as_guest(api, text, **options):
    query = str(next(_ids))
    api.push(guest_message=Chat(api, group=True).compose(text, guest_query_id=query, **options))
    return api.wait_for_call("answerGuestQuery", guest_query_id=query)


def press_inline(api, call, label=None, *, data=None, by=None, inline_message_id="inline-1"):
    """Press a button under an inline or guest answer. Returns the acknowledgement."""
    return _press(api, call, label, data, by or person(), inline_message_id=inline_message_id)


def _press(api, call, label, data, user, **where):
    if data is None:
        [data] = [value for text, value in call.buttons.items() if label in text]
    query = str(next(_ids))
    api.push(callback_query={"id": query, "from": user, "chat_instance": "1", "data": data} | where)
    return api.wait_for_call("answerCallbackQuery", callback_query_id=query)
